from tests.benchmarks.buildings import frames, tower
from tests.benchmarks.timing import Figure, milliseconds, request, seconds


def figures():
    batches = [request("batch", {"buildings": list(frames(count)), "methods": ["modal"]}) for count in (200, 2000)]
    towers = [request("compare", {"building": tower(30, walls, 0)}) for walls in (200, 2000)]
    for what, jobs in (("2000 buildings over 200", batches), ("`compare` on 2000 walls over 200", towers)):
        small, large = seconds(*jobs, rounds=5)
        yield Figure(f"{what}, in time", large / small, "≤ 12", large <= 12 * small, milliseconds(large, small))
