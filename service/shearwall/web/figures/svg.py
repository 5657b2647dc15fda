"""Just enough SVG. All text is escaped, and there are no styles, so it passes a strict content security policy."""

import math
import re
from collections.abc import Iterable

from markupsafe import Markup

INK, BLUE, RUST, GREEN, GREY, FAINT = "#1d2730", "#17466b", "#b4500f", "#2b7a4b", "#66727c", "#d9dee2"
_UNPRINTABLE = re.compile("[\x00-\x1f\ufffe\uffff]")


def tag(name: str, content: str = "", /, **attributes: float | str) -> Markup:
    """`stroke_width` becomes `stroke-width`. `content` is escaped unless it is Markup."""
    written = Markup("").join(
        Markup(' {}="{}"').format(key.replace("_", "-"), round(value, 1) if isinstance(value, float) else value)
        for key, value in attributes.items()
    )
    return Markup("<{0}{1}>{2}</{0}>").format(name, written, content)


def text(x: float, y: float, words: str, anchor: str = "start", fill: str = INK, **more: float | str) -> Markup:
    return tag("text", _UNPRINTABLE.sub("\ufffd", words), x=x, y=y, text_anchor=anchor, fill=fill, **more)


def line(x1: float, y1: float, x2: float, y2: float, stroke: str = INK, **more: float | str) -> Markup:
    return tag("line", x1=x1, y1=y1, x2=x2, y2=y2, stroke=stroke, **more)


def points(corners: Iterable[tuple[float, float]]) -> str:
    return " ".join(f"{x:.1f},{y:.1f}" for x, y in corners)


def figure(width: float, height: float, description: str, parts: Iterable[Markup]) -> Markup:
    return tag(
        "svg", Markup("").join(parts), xmlns="http://www.w3.org/2000/svg", viewBox=f"0 0 {width:.0f} {height:.0f}",
        role="img", aria_label=description, font_family="Helvetica, Arial, sans-serif", font_size=11,
    )  # fmt: skip


def round_step(rough: float) -> float:
    """The largest of 1, 2 or 5 times a power of ten that is at most `rough`."""
    power = 10.0 ** math.floor(math.log10(rough))
    return power * next((step for step in (5, 2) if step * power <= rough), 1)
