"""A building as one lateral spring per storey. Lists run from the bottom up.

Plain lists beat arrays at the few dozen values of a real building.
"""

import math
from collections.abc import Iterable, Sequence
from itertools import accumulate, repeat
from operator import add, mul


def by_storey(runs: Iterable[tuple[range, float]], count: int, factor: float) -> list[float]:
    """Each storey's sum, times `factor`, of values that hold over runs of storeys."""
    summed: dict[range, float] = {}
    for storeys, value in runs:
        summed[storeys] = summed.get(storeys, 0.0) + value
    totals = [0.0] * count
    for storeys, value in summed.items():
        run = slice(storeys.start, storeys.stop)
        totals[run] = map(add, totals[run], repeat(factor * value))
    return totals


def from_the_top(values: Sequence[float]) -> list[float]:
    """Each value plus all those above it: shears from forces, or moments from shear times height."""
    return list(accumulate(reversed(values)))[::-1]


def storey_steps(displacements: Sequence[float]) -> list[float]:
    """Each floor's displacement less that of the floor below."""
    return [top - bottom for top, bottom in zip(displacements, [0.0, *displacements], strict=False)]


def rayleigh(
    masses: Sequence[float], forces: Sequence[float], displacements: Sequence[float]
) -> tuple[float, float, float]:
    """Σ m δ² (t·m²), Σ F δ (kN·m) and the period (s) that Rayleigh's quotient gives."""
    kinetic = sum(map(mul, map(mul, masses, displacements), displacements))
    work = sum(map(mul, forces, displacements))
    return kinetic, work, 2 * math.pi * math.sqrt(kinetic / work)
