"""`compare` on 60 storeys, 200 walls and 20 ten-bay frames with torsion, against OpenSeesPy on the same model."""

import json
import math

from tests.benchmarks.buildings import tower
from tests.benchmarks.timing import Figure, milliseconds, request, seconds
from tests.opensees import spatial_periods


def figures():
    building, periods = tower(), []
    job = request("compare", {"building": building})
    (ours,) = seconds(job, rounds=3)
    (peer,) = seconds(lambda: periods.extend(spatial_periods(building)), rounds=1)
    details = json.loads(job())["estimates"][0]["details"]
    assert details["torsion"]
    assert all(math.isclose(a, b, rel_tol=1e-3) for a, b in zip(details["periods_s"], periods, strict=True))
    yield Figure(
        "`compare` on a tower over OpenSeesPy, in time",
        ours / peer,
        "≤ 0.1",
        ours <= peer / 10,
        milliseconds(ours, peer),
    )
