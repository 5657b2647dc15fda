"""The floor plate."""

import shapely

from shearwall.building.geometry import Point, along, dot, heading, minus, normal, polygon_properties
from shearwall.building.model import Plan
from shearwall.building.units import Gauge
from shearwall.documents.reading.context import Loaded

# How far (m) a member may stand outside the plan's bounding rectangle.
_MARGIN = 1.0


def read_plan(building: Loaded, gauge: Gauge, root: str) -> Plan:
    document, pointer, findings = building["plan"], f"{root}/plan", gauge.findings
    if document is None:
        return Plan()
    area = gauge.optional(document["area"], "floor_area", f"{pointer}/area")
    angle, axis = document["angle"], heading(document["angle"])
    centre = document["mass_centre"] and gauge.point(document["mass_centre"], f"{pointer}/mass_centre")
    outline = _outline(building, gauge, axis, pointer)
    if outline is None:
        return Plan(area, angle, axis, None, centre)
    shape_area, centroid, polar = polygon_properties(outline)
    gauge.judge(shape_area, "floor_area", pointer)
    if shape_area <= 0:
        return Plan(area, angle, axis)
    if area is not None and not 0.5 <= area / shape_area <= 1.2:
        message = f"The area, {area:.5g} m², is far from the shape's, {shape_area:.5g} m². Is it all floors' area?"
        findings.warn("implausible_floor_area", message, f"{pointer}/area")
    plan = Plan(area or shape_area, angle, axis, outline, centre or centroid, polar, polar / shape_area)
    if centre and outside(outline, axis, [centre]):
        findings.warn("implausible_position", "The centre of mass is outside the plan.", f"{pointer}/mass_centre")
    return plan


def _outline(building: Loaded, gauge: Gauge, axis: Point, pointer: str) -> tuple[Point, ...] | None:
    document, findings = building["plan"], gauge.findings
    if document["length_x"] is None and document["length_y"] is None and not document["outline"]:
        return None
    sides = [gauge.optional(document[key], "plan_length", f"{pointer}/{key}") for key in ("length_x", "length_y")]
    if document["outline"]:
        if sides != [None, None]:
            findings.fault("contradiction", "Give an outline or length_x and length_y, not both.", pointer)
        corners = tuple(gauge.point(p, f"{pointer}/outline/{i}") for i, p in enumerate(document["outline"]))
        if len(set(corners)) < 3 or not shapely.Polygon([minus(p, corners[0]) for p in corners]).is_valid:
            message = "The outline crosses itself or encloses nothing. List its corners in order."
            findings.fault("contradiction", message, f"{pointer}/outline")
            return None
        return corners
    if sides[0] is None or sides[1] is None:
        absent = "length_x" if sides[0] is None else "length_y"
        findings.fault("missing_input", "A rectangle needs both length_x and length_y.", f"{pointer}/{absent}")
        return None
    turned, plain = (_rectangle(sides[0], sides[1], way) for way in (axis, (1.0, 0.0)))
    if turned == plain:
        return plain
    scale = gauge.factors["length"]
    ends = [(p["x"] * scale, p["y"] * scale) for w in building["walls"] for p in (w["start"], w["end"]) if p]
    unturned = len(outside(plain, (1.0, 0.0), ends)) < len(outside(turned, axis, ends))
    how = "unturned, because the walls lie in it so" if unturned else "turned about the origin by plan.angle"
    findings.warn("assumed_rectangle", f"The rectangle is taken as {how}. An outline leaves no doubt.", pointer)
    return plain if unturned else turned


def _rectangle(length_x: float, length_y: float, axis: Point) -> tuple[Point, ...]:
    base = ((0.0, 0.0), along((0.0, 0.0), axis, length_x))
    return (*base, *(along(corner, normal(axis), length_y) for corner in base[::-1]))


def outside(outline: tuple[Point, ...], axis: Point, points: list[Point]) -> list[int]:
    """Indices of the points that lie well outside the outline's bounding rectangle."""
    found: set[int] = set()
    for way in (axis, normal(axis)):
        reach = [dot(corner, way) for corner in outline]
        low, high = min(reach) - _MARGIN, max(reach) + _MARGIN
        found.update(index for index, point in enumerate(points) if not low <= dot(point, way) <= high)
    return sorted(found)
