"""Walls that touch in plan, and so would act together as a flanged section."""

from collections.abc import Sequence

import numpy as np
import shapely

from shearwall.building.geometry import TOLERANCE
from shearwall.building.model import Wall

_CHUNK = 50
_MOST_PAIRS = 200_000


def touching(walls: Sequence[Wall]) -> list[Wall]:
    """Some of the placed walls that touch another on a shared storey; none only if none do.

    The search stops at the first hits. Walls too crowded to search in good time count as touching.
    """
    placed = [wall for wall in walls if wall.centre]
    if len(placed) < 2:
        return []
    ends = np.array([wall.ends for wall in placed])
    reach = np.array([max(wall.thickness) + TOLERANCE for wall in placed]) / 2
    first, stop = np.array([(wall.storeys.start, wall.storeys.stop) for wall in placed]).T
    low, high = ends.min(axis=1) - reach[:, None], ends.max(axis=1) + reach[:, None]
    lines, boxes = shapely.linestrings(ends), shapely.box(*low.T, *high.T)
    tree, pairs = shapely.STRtree(boxes), 0
    for start in range(0, len(placed), _CHUNK):
        a, b = tree.query(boxes[start : start + _CHUNK])
        a += start
        pairs += len(a) // 20
        keep = (a < b) & (first[a] < stop[b]) & (first[b] < stop[a])
        a, b = a[keep], b[keep]
        pairs += len(a)
        if pairs <= _MOST_PAIRS:
            keep = shapely.dwithin(lines[a], lines[b], reach[a] + reach[b])
            a, b = a[keep], b[keep]
        if len(a):
            return [placed[index] for index in np.union1d(a, b)]
    return []
