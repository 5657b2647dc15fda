"""Seeded building documents with ordinary proportions. docs/accuracy.md states the ranges."""

from collections.abc import Iterator
from random import Random
from typing import Any

SYSTEMS = ("walls", "coupled", "dual", "frames")
SIZE = 200


def _building(system: str, random: Random) -> dict[str, Any]:
    def between(low: float, high: float) -> float:
        return round(low + (high - low) * random.random(), 3)

    storeys = int(between(2, 13) if system == "frames" else between(4, 26))
    storey, bay = between(2.8, 3.6), between(5, 8)
    height = storeys * storey
    bays = {"x": int(between(3, 7)), "y": int(between(2, 5))}
    area = bays["x"] * bays["y"] * bay**2
    side = round(0.35 + 0.02 * storeys * between(0.8, 1.2), 3)
    beam = {"width": 0.3, "depth": round(bay / between(10, 14), 3)}
    walls: list[dict[str, Any]] = []
    frames: list[dict[str, Any]] = []
    for direction, across in ("xy", "yx"):
        if system in ("dual", "frames"):
            column = {"width": side, "depth": side}
            frame: dict[str, Any] = {
                "direction": direction,
                "bays": [bay] * bays[direction],
                "column": column,
                "beam": beam,
            }
            frames.append(frame | {"count": bays[across] + (1 if system == "frames" else -1)})
        if system == "frames":
            continue
        length = min(max(height / between(3, 9) / (2 if system == "coupled" else 1), 2.5), 12)
        thickness = between(0.2, 0.35)
        ratio = between(0.003, 0.012) if system == "dual" else between(0.01, 0.03)
        pairs = max(round(ratio * area / (2 * length * thickness)), 1)
        wall = {"direction": direction, "length": length, "thickness": thickness, "count": 2 * pairs}
        walls.append(wall | {"id": direction})
        if system == "dual":
            frames.append(frame | {"count": 2, "bays": frame["bays"][1:], "walls": [{"line": 0, "wall": direction}]})
        elif system == "coupled":
            lintel = {"width": thickness, "depth": between(0.4, 0.9)}
            lines = [{"line": line, "wall": direction} for line in (0, 1)]
            frames.append(
                {"direction": direction, "count": pairs, "bays": [between(1, 2.5)], "beam": lintel, "walls": lines}
            )
    return {
        "storeys": [{"height": round(storey * between(1, 1.4), 3)}, {"height": storey, "count": storeys - 1}],
        "plan": {"length_x": bays["x"] * bay, "length_y": bays["y"] * bay},
        "floor_load": between(8, 13),
        "concrete": {"modulus": between(25000, 35000)},
        "walls": walls,
        "frames": frames,
    }


def population(system: str) -> Iterator[dict[str, Any]]:
    random = Random(SYSTEMS.index(system))
    return (_building(system, random) for _ in range(SIZE))
