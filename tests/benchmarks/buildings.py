"""Seeded buildings for the benchmarks. No two are alike."""

from random import Random

PLAIN = {"wall_shear": False, "rigid_wall_arms": False}


def frames(count):
    """Four bays and one wall, over the ranges of Table 1 of Pledger et al. (2025)."""
    random = Random(1)

    def between(low, high):
        return round(random.uniform(low, high), 3)

    for _ in range(count):
        bay, column = between(5, 8), between(0.4, 1.2)
        yield {
            "storeys": [{"height": between(2.7, 3.6), "count": random.randint(2, 25)}],
            "plan": {"area": round(4 * bay**2, 2)},
            "floor_load": 8,
            "concrete": {"modulus": 28000},
            "stiffness_factors": {"walls": 0.333, "columns": 0.333, "beams": 0.333},
            "walls": [{"id": "W1", "direction": "x", "length": between(2, 12), "thickness": between(0.2, 0.4)}],
            "frames": [
                {
                    "direction": "x",
                    "bays": [bay] * 4,
                    "column": {"width": column, "depth": column},
                    "beam": {"width": between(0.2, 0.4), "depth": between(0.3, 0.9)},
                    "walls": [{"line": 0, "wall": "W1"}],
                }
            ],
        }


def tower(storeys=60, walls=200, frame_count=20, bays=10):
    """Placed walls on a grid of 12 m, and frames both ways."""
    random, across = Random(2), int(walls**0.5) + 1
    placed = []
    for index in range(walls):
        x, y, length = 12 * (index % across) + 1, 12 * (index // across) + 1, round(random.uniform(4, 9), 3)
        end = {"x": x + length, "y": y} if index % 2 else {"x": x, "y": y + length}
        placed.append({"id": f"W{index}", "start": {"x": x, "y": y}, "end": end, "thickness": 0.4})
    return {
        "storeys": [{"height": 3.2, "count": storeys}],
        "plan": {"length_x": min(12 * across, 990), "length_y": min(12 * across, 990)},
        "floor_load": 8,
        "concrete": {"modulus": 35000, "strength": 50},
        "walls": placed,
        "frames": [
            {
                "direction": "xy"[index % 2],
                "position": round(random.uniform(0, 12 * across), 3),
                "bays": [round(random.uniform(5, 8), 3) for _ in range(bays)],
                "column": {"width": 0.9, "depth": 0.9},
                "beam": {"width": 0.4, "depth": 0.7},
            }
            for index in range(frame_count)
        ],
    }
