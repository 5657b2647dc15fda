"""The remaining formulas, against their papers' printed values or worked by hand for building R."""

import math

import numpy as np
import pytest

from tests.support import R, ask, changed, codes, estimate, faults, json_lines, outside_file, period, printed


@pytest.mark.parametrize(
    ("method", "variant", "expected"),
    [
        ("shatnawi", "height", "0.3251"),
        ("shatnawi", "walls", "0.4210"),
        ("sozen", "uncracked", "0.5173"),
        ("sozen", "wallace-moehle", "0.732"),
        ("sozen", "typical", "0.477"),
        ("sozen", "storeys", "0.400"),
        ("chalah", "default", "0.5853"),
        ("lee", "default", "2.583"),
    ],
)
def test_building_r(method, variant, expected):
    assert period(method, R, variant) == printed(expected)


@pytest.mark.parametrize(
    ("storeys", "c_w", "eq_15", "eq_18"), [(20, 0.01473, "1.38", "1.45"), (80, 0.001739, "17.18", "12.43")]
)
def test_shatnawis_table_6(storeys, c_w, eq_15, eq_18):
    """C_w is worked back from the table's Eq. 2 row. It prints 1.50 s for Eq. 18 at 20 storeys."""
    area = 100 * 7.2 / (1 + 0.83 * (storeys / 2) ** 2) / c_w
    building = changed(R, storeys__0__count=storeys, plan__area=area)
    assert estimate("shatnawi", building, "height")["lower_s"] == printed(eq_15)
    assert estimate("shatnawi", building, "walls")["lower_s"] == printed(eq_18)


def test_shatnawis_table_4_is_in_feet_for_the_second_form():
    found = estimate("shatnawi", R, "walls", layout="core")
    assert found["period_s"] == pytest.approx(0.0032 * (78.74 / 0.12605**0.5) ** 0.9, rel=1e-4)
    assert found["upper_s"] == pytest.approx(found["period_s"] * 10**0.043)
    assert period("shatnawi", R, "height", layout="corridor") == pytest.approx(0.0022 * 24**1.63)
    assert {s["variant"] for s in ask("shatnawi", R, layout="bay-width")["skipped"]} == {"walls"}


def test_sozen_is_out_of_range_for_slender_walls():
    assert estimate("sozen", changed(R, storeys__0__count=10))["in_range"]
    assert not estimate("sozen", changed(R, storeys__0__count=11))["in_range"]


@pytest.mark.parametrize(
    ("sides", "expected", "doubted"),
    [
        ((30, 12), 0.001 * 24**1.455 * 2.5**0.17 * 0.025**-0.485 * 0.02**-0.195 * 0.02**0.17 * 31320**-0.094, False),
        ((18, 20), 0.158 * 24**1.4 * (10 / 9) ** 0.972 * 0.02**0.812 * 0.025**1.165 * 0.02**-0.719 * 21720**0.13, True),
    ],
)
def test_balkaya_kalkan(sides, expected, doubted):
    across = {"direction": "y", "length": 6, "thickness": 0.3, "count": 5}
    building = changed(R, plan={"length_x": sides[0], "length_y": sides[1]}, walls=[*R["walls"], across])
    found = estimate("balkaya-kalkan", building)
    assert found["period_s"] == pytest.approx(expected)
    assert ("doubtful_fit" in codes(found)) is doubted


def test_lee_is_unverified_and_skipped_where_it_is_not_positive():
    assert "unverified_source" in codes(estimate("lee", R))
    dense = {"building": changed(R, walls__0__count=200), "options": {"directions": ["x"]}}
    assert "not a period" in faults("lee", dense)["/building"]


def test_rayleigh_of_one_spring_in_the_buildings_units():
    building = {"units": {"length": "in", "force": "kip"}, "storeys": [{"height": 120, "weight": 386.0886}]}
    assert period("rayleigh", building, forces=[100], displacements=[1]) == pytest.approx(2 * math.pi / 10)


def test_rayleigh_needs_a_value_for_each_floor():
    request = {"building": R, "options": {"forces": [1] * 8, "displacements": [0.01] * 7}}
    assert list(faults("rayleigh", request)) == ["/options/displacements"]


@pytest.mark.parametrize(
    ("alpha_h", "factor"), [(0, "3.516"), (1, "4.110"), (2, "5.421"), (4, "8.443"), (10, "17.61"), (20, "33.16")]
)
def test_heidebrechts_roots(alpha_h, factor):
    found = period("heidebrecht", R, "continuum", alpha_h=alpha_h)
    assert 2 * math.pi / found * 24**2 * (4000 / 9.80665 / 3 / 5.4e8) ** 0.5 == printed(factor)


def test_heidebrecht_at_its_two_closed_form_ends():
    bending, racking = (estimate("heidebrecht", R, alpha_h=value)["details"] for value in (0, 1000))
    assert bending["frequency_factors"] == pytest.approx([3.51602, 22.0345, 61.6972], rel=1e-5)
    assert [shape[3] for shape in bending["mode_shapes"]] == pytest.approx([0.3395, -0.7137, 0.0197], abs=1e-4)
    assert racking["frequency_factors"] == pytest.approx([500 * math.pi * n for n in (1, 3, 5)], rel=2e-3)
    assert racking["mode_shapes"][0] == pytest.approx(np.sin(np.arange(1, 9) * np.pi / 16), abs=2e-3)


@pytest.mark.outside_data
def test_lumped_heidebrecht_is_within_3_percent_of_opensees_from_six_storeys():
    rows = [row for row in json_lines(outside_file("data/pledger-301.jsonl")) if row["set"] == "regular"]
    tall = [row for row in rows if row["building"]["storeys"][0]["count"] >= 6]
    found = [period("heidebrecht", row["building"], "lumped", rigid_wall_arms=False) for row in tall]
    assert found == pytest.approx([row["rigid_floor_opensees_s"] for row in tall], rel=0.03)
