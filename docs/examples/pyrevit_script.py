"""pyRevit button: the periods of the open model. Runs in IronPython 2.7 and in Python 3, without requests."""

import json
import os

from Autodesk.Revit import DB
from pyrevit import revit

try:
    from urllib.error import HTTPError
    from urllib.request import Request, urlopen
except ImportError:
    from urllib2 import HTTPError, Request, urlopen

URL = os.environ.get("SHEARWALL_URL", "http://127.0.0.1:8000")
KEY = os.environ.get("SHEARWALL_KEY")
FLOOR_LOAD_KPA = 10
STRENGTH_MPA = 30


def elements(category):
    # type: (object) -> list
    return list(DB.FilteredElementCollector(revit.doc).OfCategory(category).WhereElementIsNotElementType())


def point(xyz):
    # type: (DB.XYZ) -> dict
    return {"x": xyz.X, "y": xyz.Y}


def nearest(elevations, z):
    # type: (list, float) -> int
    return min(range(len(elevations)), key=lambda index: abs(elevations[index] - z))


def wall_entry(wall, elevations):
    # type: (DB.Wall, list) -> dict
    """None for a wall that is curved or lower than a storey."""
    curve, box = getattr(wall.Location, "Curve", None), wall.get_BoundingBox(None)
    first, last = nearest(elevations, box.Min.Z) + 1, nearest(elevations, box.Max.Z)
    if not isinstance(curve, DB.Line) or last < first:
        return None
    ends = {"start": point(curve.GetEndPoint(0)), "end": point(curve.GetEndPoint(1))}
    return dict(ends, id=wall.UniqueId, thickness=wall.Width, from_storey=first, to_storey=last)


def building():
    # type: () -> dict
    levels = elements(DB.BuiltInCategory.OST_Levels)
    storey = DB.BuiltInParameter.LEVEL_IS_BUILDING_STORY
    elevations = sorted(level.ProjectElevation for level in levels if level.get_Parameter(storey).AsInteger())
    areas = [0.0] * len(elevations)
    for floor in elements(DB.BuiltInCategory.OST_Floors):
        index = nearest(elevations, floor.get_BoundingBox(None).Max.Z)
        areas[index] += floor.get_Parameter(DB.BuiltInParameter.HOST_AREA_COMPUTED).AsDouble()
    walls = []
    for wall in elements(DB.BuiltInCategory.OST_Walls):
        flag = wall.get_Parameter(DB.BuiltInParameter.WALL_STRUCTURAL_SIGNIFICANT)
        entry = wall_entry(wall, elevations) if flag and flag.AsInteger() else None
        if entry:
            walls.append(entry)
        else:
            print("Left out: wall " + wall.UniqueId)
    return {
        "name": revit.doc.Title,
        # Revit's API gives feet, whatever the project displays. Loads and strengths stay in kPa and MPa.
        "units": {"length": "ft"},
        "storeys": [
            {"height": elevations[n] - elevations[n - 1], "floor_area": areas[n] or max(areas)}
            for n in range(1, len(elevations))
        ],
        "floor_load": FLOOR_LOAD_KPA,
        "concrete": {"strength": STRENGTH_MPA},
        "walls": walls,
    }


def main():
    # type: () -> None
    request = Request(URL + "/v1/periods/compare", json.dumps({"building": building()}).encode("utf-8"))
    request.add_header("Content-Type", "application/json")
    if KEY:
        request.add_header("Authorization", "Bearer " + KEY)
    try:
        reply = json.loads(urlopen(request, timeout=60).read().decode("utf-8"))
    except HTTPError as error:
        for fault in json.loads(error.read().decode("utf-8"))["errors"]:
            print(fault["pointer"] + ": " + fault["message"])
        return
    warnings = list(reply["warnings"])
    for best in reply["recommended"]:
        print("T" + best["direction"] + " = " + format(best["period_s"], ".3f") + " s. " + best["reason"])
        for estimate in reply["estimates"]:
            if all(estimate[key] == best[key] for key in ("method", "variant", "direction")):
                warnings += estimate["warnings"]
    for warning in warnings:
        print("Warning: " + warning["message"])


main()
