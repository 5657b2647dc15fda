"""Writes wall-sections.json with concreteproperties (van Leeuwen): `python tests/data/make_wall_sections.py`.

Needs `pip install concreteproperties`. Bars are discrete here, ten to each end zone and twenty in the web.
"""

import json
from importlib.metadata import version
from itertools import product
from pathlib import Path

from concreteproperties import stress_strain_profile as profiles
from concreteproperties.concrete_section import ConcreteSection
from concreteproperties.material import Concrete, SteelBar
from concreteproperties.pre import add_bar
from sectionproperties.pre.library import rectangular_section

# Length and thickness (mm), f_ck and f_yk (MPa), and k_1 by TS 500.
WALLS = [(7400, 300, 25, 420, 0.85), (3900, 200, 20, 220, 0.85), (5000, 350, 45, 500, 0.73)]


def section(length, thickness, f_ck, f_yk, k_1, ratio):
    block = profiles.RectangularStressBlock(f_ck / 1.5, alpha=0.85, gamma=k_1, ultimate_strain=0.003)
    concrete = Concrete("concrete", 2.4e-6, profiles.ConcreteLinear(30e3), "grey", block, 0)
    steel = SteelBar("steel", 7.85e-6, profiles.SteelElasticPlastic(f_yk / 1.15, 200e3, 1.0), "black")
    geometry = rectangular_section(d=length, b=thickness, material=concrete)
    for start, share, bars, steel_ratio in ((0, 0.2, 10, ratio), (0.2, 0.6, 20, 0.0025), (0.8, 0.2, 10, ratio)):
        for bar in range(bars):
            area = steel_ratio * share * length * thickness / bars
            geometry = add_bar(geometry, area, steel, thickness / 2, (start + share * (bar + 0.5) / bars) * length)
    return ConcreteSection(geometry)


def rows():
    for wall, ratio in product(WALLS, (0.01, 0.025, 0.04)):
        length, thickness, f_ck, f_yk, _ = wall
        built = section(*wall, ratio)
        for level in (0.0, 0.1, 0.25, 0.4, 0.6):
            axial = level * length * thickness * f_ck / 1.5
            result = built.ultimate_bending_capacity(n=axial)
            yield {
                "length_m": length / 1e3, "thickness_m": thickness / 1e3, "f_ck_mpa": f_ck, "f_yk_mpa": f_yk,
                "end_zone_ratio": ratio, "axial_kn": round(axial / 1e3, 2),
                "moment_knm": round(result.m_x / 1e6, 1), "neutral_axis_m": round(result.d_n / 1e3, 4),
            }  # fmt: skip


if __name__ == "__main__":
    body = ",\n".join(json.dumps(row) for row in rows())
    text = f'{{"source": "concreteproperties {version("concreteproperties")}", "rows": [\n{body}\n]}}\n'
    Path(__file__).with_name("wall-sections.json").write_text(text)
