"""The plug-in examples against the real service, with their hosts faked.

Both describe building R with 30 MPa concrete, whose period is R's 0.5992 s times √(25000 / (4700 √30)).
"""

import os
import runpy
import sys
from types import SimpleNamespace as Thing

import pytest

from tests.support import ROOT, other_python, run

EXAMPLES = ROOT / "docs" / "examples"
PERIOD = 0.5992 * (25000 / 4700 / 30**0.5) ** 0.5


@pytest.mark.parametrize("version", ["2.7", None])
def test_pyrevit(version, server):
    python = other_python(version) if version else sys.executable
    if python is None:
        pytest.skip("needs Python 2.7")
    settings = {
        "PYTHONPATH": str(ROOT / "tests/docs/fake_revit"),
        "SHEARWALL_URL": server.url,
        "PYTHONIOENCODING": "utf-8",
    }
    output = run(python, "-B", EXAMPLES / "pyrevit_script.py", env=os.environ | settings)
    assert f"Tx = {PERIOD:.3f} s" in output
    assert "Left out: wall partition" in output


def test_grasshopper(server, monkeypatch):
    monkeypatch.setitem(sys.modules, "Rhino", Thing(RhinoDoc=Thing(ActiveDoc=Thing(ModelUnitSystem="Millimeters"))))

    def point(x, y):
        return Thing(X=1000 * x, Y=1000 * y)

    lines = [Thing(From=point(7, y), To=point(13, y)) for y in (0, 2, 18, 20)]
    lines += [Thing(From=point(x, 7), To=point(x, 13)) for x in (0, 2, 18, 20)]
    outline = [point(x, y) for x, y in ((0, 0), (20, 0), (20, 20), (0, 20), (0, 0))]
    inputs = {
        "lines": lines,
        "thickness": 300,
        "outline": outline,
        "storeys": 8,
        "storey_height": 3000,
        "url": server.url,
    }
    outputs = runpy.run_path(str(EXAMPLES / "grasshopper_component.py"), inputs)
    assert (outputs["period_x"], outputs["period_y"]) == pytest.approx((PERIOD, PERIOD), rel=2e-4)
