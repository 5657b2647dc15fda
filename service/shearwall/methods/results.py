"""What a period method returns."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from shearwall.building.model import Direction
from shearwall.described import described
from shearwall.notices import Notice


@dataclass
class Step:
    """One line of working, for checking by hand."""

    symbol: str = described("Symbol by which later equations refer to this value.")
    label: str = described("What the value is.")
    equation: str = described("How it is found; empty for an input.")
    values: Sequence[float] = described("One value, or one for each of `items`.", "see `unit`")
    unit: str = described("Unit of the values; empty for a pure number.")
    items: list[str] | None = described("The wall, storey or mode that each value belongs to.")


@dataclass
class Estimate:
    """One period, by one variant of one method, in one direction."""

    method: str = described("Name of the method.")
    variant: str = described("Which of the method's formulas this is.")
    direction: Direction = described("Direction of sway, along the axes that `plan.angle` sets.")
    period_s: float = described("The period.", "s", above=0)
    lower_s: float | None = described("The method's lower bound, where it has one.", "s", above=0)
    upper_s: float | None = described(
        "The method's upper bound. For a code, its cap on a computed period.", "s", above=0
    )
    in_range: bool = described("False when the building is outside the method's range; a warning says how.")
    valid_range: str = described("The buildings that this variant is meant for.")
    source: str = described("Paper or code, with its equations or clause.")
    warnings: list[Notice] = described("What this estimate assumed, ignored or overstepped.")
    steps: list[Step] = described("The working; empty when option `steps` is false.")
    details: Any = described("Further results, typed by `method`.")
    ratio_to_recommended: float | None = described(
        "The period over its direction's recommended one; only in `compare`.", default=None, above=0
    )


@dataclass
class Skipped:
    """A variant or direction that could not be computed."""

    method: str = described("Name of the method.")
    variant: str = described("Which of the method's formulas this is.")
    direction: Direction = described("Direction of sway.")
    reason: str = described("Why there is no period.")
    missing: list[str] = described("JSON Pointers to the inputs that are lacking or at fault.")


@dataclass
class NoDetails:
    """This method has no further results."""
