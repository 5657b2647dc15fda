"""The first mode shapes of the modal analysis."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from markupsafe import Markup

from shearwall.methods.results import Estimate
from shearwall.web.figures.svg import BLUE, FAINT, GREEN, GREY, RUST, figure, line, points, tag, text

_PANEL, _HEIGHT, _SWING = 146, 215, 58
_STYLES = {"x": (BLUE, "none"), "y": (RUST, "6 2"), "twist": (GREEN, "2 2")}


class _Mode(NamedTuple):
    title: str
    mass: str
    shapes: dict[str, list[float]]


def _modes(estimates: Sequence[Estimate]) -> Iterator[_Mode]:
    """Where the directions are tied, the first estimate already holds every mode."""
    tied = estimates[0].details.cross_shapes is not None
    for estimate in estimates[:1] if tied else estimates:
        details, along = estimate.details, estimate.direction
        for index, period in enumerate(details.periods_s[: 6 if tied else 3]):
            shapes: dict[str, list[float]] = {along: details.mode_shapes[index]}
            if tied:
                shapes["y" if along == "x" else "x"] = details.cross_shapes[index]
            if details.twist_shapes:
                shapes["twist"] = details.twist_shapes[index]
            masses = (
                f"{e.details.effective_mass_ratios[index]:.0%} in {e.direction}"
                for e in (estimates if tied else [estimate])
            )
            yield _Mode(f"{period:.3f} s, {details.dominant[index]}", "Mass " + ", ".join(masses), shapes)


def modes(estimates: Sequence[Estimate], elevations: Sequence[float]) -> Markup | None:
    found = list(_modes(estimates)) if estimates else []
    if not found:
        return None
    parts = []
    for index, mode in enumerate(found):
        middle, top = _PANEL * (index % 3 + 0.5), _HEIGHT * (index // 3)
        base = top + _HEIGHT - 12
        levels = [base - (_HEIGHT - 50) * elevation / elevations[-1] for elevation in elevations]
        parts += [
            text(middle, top + 13, mode.title, "middle", font_weight="bold"),
            text(middle, top + 27, mode.mass, "middle", GREY, font_size=10),
        ]
        parts += [
            line(middle - _SWING, y, middle + _SWING, y, FAINT, stroke_width=0.5) for y in levels if len(levels) <= 30
        ]
        parts += [
            line(middle, base, middle, levels[-1], FAINT),
            line(middle - _SWING, base, middle + _SWING, base, stroke_width=1.5),
        ]
        for name, shape in mode.shapes.items():
            if max(map(abs, shape)) > 0.005:
                corners = [
                    (middle, base),
                    *((middle + _SWING * value, y) for value, y in zip(shape, levels, strict=True)),
                ]
                colour, dashes = _STYLES[name]
                parts.append(
                    tag(
                        "polyline",
                        points=points(corners),
                        fill="none",
                        stroke=colour,
                        stroke_width=2,
                        stroke_dasharray=dashes,
                    )
                )
    y = _HEIGHT * ((len(found) + 2) // 3) + 8
    for index, (name, (colour, dashes)) in enumerate(_STYLES.items()):
        if any(name in mode.shapes for mode in found):
            words = "Twist × radius of gyration" if name == "twist" else f"Sway along {name}"
            parts += [
                line(14 + 120 * index, y, 38 + 120 * index, y, colour, stroke_width=2, stroke_dasharray=dashes),
                text(44 + 120 * index, y + 4, words),
            ]
    return figure(3 * _PANEL, y + 10, "Mode shapes", parts)
