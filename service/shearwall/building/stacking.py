"""Wall pieces on successive storeys, put together as the walls that they form."""

import math
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace

from shearwall.building.geometry import TOLERANCE, dot
from shearwall.building.model import Wall
from shearwall.notices import Findings, listing


def stack(walls: Sequence[Wall], findings: Findings) -> list[Wall]:
    """Join each piece to the one with the same ends that stops just below it."""
    if all(wall.storeys.start == 0 for wall in walls):
        return list(walls)
    stacks: dict[int, list[Wall]] = {}
    tops: dict[tuple[int, ...], list[list[Wall]]] = defaultdict(list)
    for index, wall in sorted(enumerate(walls), key=lambda entry: entry[1].storeys.start):
        pile = _take_pile_below(wall, tops)
        if pile is None:
            pile = stacks[index] = []
        pile.append(wall)
        tops[(wall.storeys.stop, *_cell(wall))].append(pile)
    return [_as_one(pile, findings) for _, pile in sorted(stacks.items())]


def _cell(wall: Wall) -> tuple[int, ...]:
    if wall.centre is None:
        return round(wall.length * 1000), round(abs(wall.axis[0]) * 1e6), wall.count
    return math.floor(wall.centre[0]), math.floor(wall.centre[1])


def _take_pile_below(wall: Wall, tops: dict[tuple[int, ...], list[list[Wall]]]) -> list[Wall] | None:
    cells = [_cell(wall)]
    if wall.centre is not None:
        x, y = ({math.floor(value - TOLERANCE), math.floor(value + TOLERANCE)} for value in wall.centre)
        cells = [(i, j) for i in x for j in y]
    for cell in cells:
        piles = tops.get((wall.storeys.start, *cell), [])
        for index, pile in enumerate(piles):
            if same_ends(pile[-1], wall):
                return piles.pop(index)
    return None


def same_ends(a: Wall, b: Wall) -> bool:
    """Whether two pieces coincide in plan, or are alike where neither has a place."""
    if a.centre is None or b.centre is None:
        return a.centre is b.centre and abs(dot(a.axis, b.axis)) > 0.999
    ends = b.ends if dot(a.axis, b.axis) > 0 else b.ends[::-1]
    return all(math.dist(p, q) <= TOLERANCE for p, q in zip(a.ends, ends, strict=True))


def _as_one(pile: list[Wall], findings: Findings) -> Wall:
    base = pile[0]
    if len(pile) == 1:
        return base
    pieces = tuple(dict.fromkeys(name for wall in pile for name in wall.pieces or (wall.id,)))
    if base.centre is None:
        message = f"Walls {listing(pieces)} are alike and on successive storeys, so they count as one wall."
        findings.warn("assumed_stacked", message, pile[1].pointer)
    return replace(
        base,
        storeys=range(base.storeys.start, pile[-1].storeys.stop),
        thickness=tuple(value for wall in pile for value in wall.thickness),
        inertia=tuple(value for wall in pile for value in wall.inertia),
        openings=tuple(opening for wall in pile for opening in wall.openings),
        pieces=pieces,
    )
