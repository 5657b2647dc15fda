"""Hypothesis strategies for valid buildings, and changes that must not alter a period."""

import copy
import math

from hypothesis import strategies as st


def between(low, high):
    return st.integers(round(low * 100), round(high * 100)).map(lambda value: value / 100)


def sections(low=0.3, high=0.9):
    return st.fixed_dictionaries({"width": between(low, high), "depth": between(low, high)})


@st.composite
def buildings(draw, placed=None):
    """Braced both ways by full-height walls, with any of the other features."""
    placed = draw(st.booleans()) if placed is None else placed
    storeys = [{"height": draw(between(3, 5))}, {"height": draw(between(2.7, 4)), "count": draw(st.integers(1, 14))}]
    top = 1 + storeys[1]["count"]
    walls = []
    for index in range(draw(st.integers(4, 6))):
        length, direction = draw(between(2, 8)), "xy"[index % 2]
        wall = {"id": f"W{index}", "thickness": draw(between(0.2, 0.4))}
        if placed:
            x, y = [(6, 1), (1, 6), (14, 29), (29, 14), (10, 10), (18, 18)][index]
            turn = math.radians(90 * (index % 2) + (draw(st.sampled_from([0, 20, 40])) if index > 3 else 0))
            wall |= {
                "start": {"x": x, "y": y},
                "end": {"x": x + length * math.cos(turn), "y": y + length * math.sin(turn)},
            }
        else:
            wall |= {"direction": direction, "length": length, "count": draw(st.integers(1, 3))}
        if index > 3 and draw(st.booleans()):
            wall["to_storey"] = draw(st.integers(1, top))
        elif draw(st.booleans()):
            wall["changes"] = [{"from_storey": draw(st.integers(2, top)), "thickness": 0.18}]
        if draw(st.integers(0, 3)) == 0:
            wall["openings"] = [{"width": draw(between(0.5, 1.5)), "height": draw(between(0.5, 2))}]
        walls.append(wall)
    frames = []
    for index in range(draw(st.integers(0, 2))):
        frame = {
            "direction": "xy"[index],
            "bays": draw(st.lists(between(3, 7), min_size=1, max_size=3)),
            "column": draw(sections()),
            "beam": draw(sections()),
        }
        if draw(st.booleans()):
            frame["walls"] = [{"line": 0, "wall": f"W{index}"}]
        else:
            frame |= {"count": draw(st.integers(1, 3)), "position": draw(between(3, 27))}
        frames.append(frame)
    corners = [(0, 0), (30, 0), (30, 30), (0, 30)]
    return {
        "storeys": storeys,
        "plan": {"outline": [{"x": x, "y": y} for x, y in corners]},
        "floor_load": draw(between(6, 14)),
        "concrete": {"modulus": draw(st.integers(20000, 40000)), "strength": 30},
        "stiffness_factors": {"walls": draw(between(0.3, 1)), "beams": draw(between(0.3, 1))},
        "walls": walls,
        "frames": frames,
        "columns": [{"size_x": 0.4, "size_y": 0.5, "count": n} for n in draw(st.lists(st.integers(1, 9), max_size=1))],
    }


# Each unit in m, MPa or kPa, from NIST Special Publication 811.
LENGTHS = {"m": 1, "cm": 0.01, "mm": 0.001, "ft": 0.3048, "in": 0.0254}
STRESSES = {"MPa": 1, "GPa": 1000, "psi": 6.894757e-3, "ksi": 6.894757}
LOADS = {"kPa": 1, "psf": 4.788026e-2}
_LENGTH_KEYS = {"height", "length", "thickness", "width", "depth", "x", "y", "bays", "position", "size_x", "size_y"}


def in_units(building, length, stress="MPa", load="kPa"):
    scales = dict.fromkeys(_LENGTH_KEYS | {"length_x", "length_y"}, LENGTHS[length])
    scales |= {"area": LENGTHS[length] ** 2, "floor_load": LOADS[load]}
    scales |= dict.fromkeys(("modulus", "strength"), STRESSES[stress])

    def convert(node, key=None):
        if isinstance(node, dict):
            return {name: convert(value, name) for name, value in node.items()}
        if isinstance(node, list):
            return [convert(item, key) for item in node]
        return node / scales[key] if key in scales else node

    return convert(building) | {"units": {"length": length, "stress": stress, "load": load}}


def moved(building, degrees, dx=0.0, dy=0.0):
    """Shifted by (dx, dy), then turned about the origin, with the reporting axes turned too."""
    cos, sin = math.cos(math.radians(degrees)), math.sin(math.radians(degrees))

    def turn(node):
        if isinstance(node, list):
            return [turn(item) for item in node]
        if isinstance(node, dict) and set(node) == {"x", "y"}:
            x, y = node["x"] + dx, node["y"] + dy
            return {"x": x * cos - y * sin, "y": x * sin + y * cos}
        return {key: turn(value) for key, value in node.items()} if isinstance(node, dict) else node

    result = turn(copy.deepcopy(building))
    result["plan"]["angle"] = degrees
    for frame in result.get("frames", []):
        if "position" in frame:
            frame["position"] += dy if frame["direction"] == "x" else dx
    return result


def as_copies(building):
    """Every `count: n` written out n times."""
    result = copy.deepcopy(building)
    for key in ("storeys", "walls", "frames", "columns"):
        result[key] = [
            entry | {"count": 1} | ({"id": f"{entry['id']}+{n}"} if n and "id" in entry else {})
            for entry in result[key]
            for n in range(entry.get("count", 1))
        ]
    return result
