"""Grasshopper Python 3 component (Rhino 8). Set shearwall-client's folder as a search path in the script editor.

Inputs: lines (list of Line), thickness, outline (Polyline), storeys (int), storey_height, url. All in model units.
Outputs: period_x, period_y, notes.
"""
# ruff: noqa: F821

import Rhino

from shearwall_client import Client, ShearwallError

UNITS = {"Meters": "m", "Centimeters": "cm", "Millimeters": "mm", "Feet": "ft", "Inches": "in"}


def point(given: "Rhino.Geometry.Point3d") -> dict[str, float]:
    return {"x": given.X, "y": given.Y}


building = {
    "units": {"length": UNITS[str(Rhino.RhinoDoc.ActiveDoc.ModelUnitSystem)]},
    "storeys": [{"height": storey_height, "count": storeys}],
    "plan": {"outline": [point(corner) for corner in outline]},
    "floor_load": 10,
    "concrete": {"strength": 30},
    "walls": [{"start": point(line.From), "end": point(line.To), "thickness": thickness} for line in lines],
}
try:
    reply = Client(url).compare(building, steps=False)
    period_x, period_y = reply.period("x"), reply.period("y")
    notes = [w.message for w in (*reply.warnings, *reply.estimate("x").warnings, *reply.estimate("y").warnings)]
except ShearwallError as error:
    period_x = period_y = None
    notes = [str(error)]
