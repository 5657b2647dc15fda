"""Writes spatial-reference.jsonl with OpenSeesPy: `python -m tests.data.make_spatial_reference`."""

import json
import math
from pathlib import Path
from random import Random

from tests.opensees import spatial_periods


def building(random):
    def between(low, high):
        return round(random.uniform(low, high), 2)

    def section():
        return {"width": between(0.3, 0.6), "depth": between(0.4, 0.8)}

    storeys, walls, frames = random.randint(5, 14), [], []
    for index, (x, y, turn) in enumerate([(4, 2, 0), (2, 9, 90), (21, 6, 90), (12, 10, between(10, 170))]):
        length, turn = between(3, 7), math.radians(turn)
        end = {"x": round(x + length * math.cos(turn), 3), "y": round(y + length * math.sin(turn), 3)}
        walls.append({"id": f"W{index}", "start": {"x": x, "y": y}, "end": end, "thickness": between(0.2, 0.35)})
    walls[3]["to_storey"] = random.randint(2, storeys)
    for direction in "xy":
        wall = {"id": direction, "direction": direction, "length": between(3, 6), "thickness": 0.25}
        walls.append(wall | {"from_storey": random.choice([1, 1, 3]), "to_storey": random.randint(3, storeys)})
        standing = {"line": random.randint(0, 3), "wall": direction, "column_above": random.random() < 0.5}
        bays = [between(3, 6) for _ in range(3)]
        # Just outside the corner where both start, so that the two frames never meet.
        frame = {"direction": direction, "position": between(-1, -0.8), "bays": bays, "walls": [standing]}
        frames.append(frame | {"column": section(), "beam": section()})
    return {
        "storeys": [{"height": between(3.5, 5)}, {"height": between(2.8, 3.5), "count": storeys - 1}],
        "plan": {"length_x": 24, "length_y": 20, "mass_centre": {"x": between(10, 14), "y": between(8, 12)}},
        "floor_load": between(8, 12),
        "concrete": {"modulus": 30000},
        "stiffness_factors": random.choice([{}, {"walls": 0.5, "wall_shear": 0.4, "columns": 0.7, "beams": 0.35}]),
        "walls": walls,
        "frames": frames,
        "columns": [{"size_x": between(0.5, 1.2), "size_y": between(0.5, 1.2), "at": {"x": 22, "y": 18}}],
    }


if __name__ == "__main__":
    random = Random(4)
    with Path(__file__).with_name("spatial-reference.jsonl").open("w") as file:
        for number in range(24):
            made, torsion = building(random), number % 4 > 0
            periods = [round(period, 6) for period in spatial_periods(made, torsion=torsion)]
            print(json.dumps({"building": made, "options": {"torsion": torsion}, "periods_s": periods}), file=file)
