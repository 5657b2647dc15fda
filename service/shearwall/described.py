"""Dataclass fields that carry their own description, unit and bounds.

Options and results are declared once, with these, and their schemas are derived from the declaration.
"""

from dataclasses import MISSING, dataclass, field
from typing import Any


@dataclass(frozen=True)
class About:
    """What a field means. `low` and `high` are inclusive bounds; `above` is exclusive."""

    text: str
    unit: str = "1"
    low: float | None = None
    high: float | None = None
    above: float | None = None
    most: int | None = None
    quantity: str | None = None
    choices: tuple[str, ...] = ()
    pattern: str | None = None


def described(text: str, unit: str = "1", *, default: Any = MISSING, **limits: Any) -> Any:
    """Declare a field. `most` caps a list; `quantity` names an entry of `building.units.QUANTITIES`."""
    return field(default=default, metadata={"about": About(text, unit, **limits)})
