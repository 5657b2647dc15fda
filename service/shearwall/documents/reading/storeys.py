"""Storey heights, and the area and weight of each floor."""

from shearwall import limits
from shearwall.building.units import QUANTITIES, Gauge
from shearwall.documents.reading.context import Loaded
from shearwall.notices import Refusal

Column = tuple[float, ...]


def storey_count(building: Loaded, root: str) -> int:
    count: int = sum([storey["count"] for storey in building["storeys"]])
    if count > limits.STOREYS:
        message = f"{count} storeys are past the limit of {limits.STOREYS}."
        raise Refusal.of("impossible_input", message, f"{root}/storeys", "too_large")
    return count


def read_storeys(
    building: Loaded, gauge: Gauge, plan_area: float | None, root: str
) -> tuple[Column, Column | None, Column | None, tuple[str | None, ...]]:
    """Heights, floor areas, floor weights and names. Areas and weights are None unless every floor has one."""
    findings = gauge.findings
    general_load = gauge.optional(building["floor_load"], "floor_load", f"{root}/floor_load")
    heights: list[float] = []
    areas: list[float] = []
    weights: list[float] = []
    names: list[str | None] = []
    unweighed = []
    for index, storey in enumerate(building["storeys"]):
        pointer, count = f"{root}/storeys/{index}", storey["count"]
        heights += [gauge.take(storey["height"], "storey_height", f"{pointer}/height")] * count
        names += [storey["name"]] * count
        area, load, weight = plan_area, general_load, None
        if storey["floor_area"] is not None:
            area = gauge.take(storey["floor_area"], "floor_area", f"{pointer}/floor_area")
        if storey["floor_load"] is not None:
            load = gauge.take(storey["floor_load"], "floor_load", f"{pointer}/floor_load")
        if storey["weight"] is not None:
            weight = gauge.take(storey["weight"], "floor_weight", f"{pointer}/weight")
            if storey["floor_load"] is not None:
                findings.warn("input_ignored", "The storey's weight replaces its floor_load.", f"{pointer}/floor_load")
            low, high = QUANTITIES["floor_load"].usual
            if area and not low / 2 <= weight / area <= high:
                message = f"The weight is {weight / area:.3g} kPa of floor. Is it a mass, or in another unit?"
                findings.warn("implausible_floor_weight", message, f"{pointer}/weight")
        elif area is not None and load is not None:
            weight = area * load
        if area is not None:
            areas += [area] * count
        if weight is None:
            unweighed.append(pointer)
        else:
            weights += [weight] * count
    if weights and unweighed:
        message = "Other floors have a weight and this one has none, so methods that need mass cannot run."
        findings.warn("weight_incomplete", message, unweighed[0])
    whole = len(heights)
    return (
        tuple(heights),
        tuple(areas) if len(areas) == whole else None,
        None if unweighed else tuple(weights),
        tuple(names),
    )
