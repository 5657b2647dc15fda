"""Building documents as OpenSeesPy models, written without any of the service's code."""

import math
from itertools import accumulate, count, pairwise

import openseespy.opensees as ops

TINY = 1e-9


def _heights(building):
    return [storey["height"] for storey in building["storeys"] for _ in range(storey.get("count", 1))]


def _periods(modes):
    return [2 * math.pi / math.sqrt(value) for value in ops.eigen(modes)]


def plane_periods(building, modes=3):
    """One frame with a full-height wall, as a line, on line 0, under rigid floors: Pledger's regular model."""
    (frame,), (wall,), factors = building["frames"], building["walls"], building["stiffness_factors"]
    modulus, mass = building["concrete"]["modulus"] * 1e3, building["plan"]["area"] * building["floor_load"] / 9.80665
    places, lines, tags = list(accumulate(frame["bays"], initial=0)), len(frame["bays"]) + 1, count(1)
    sizes = [
        (wall["thickness"], wall["length"], "walls"),
        (*frame["column"].values(), "columns"),
        (*frame["beam"].values(), "beams"),
    ]
    walls, columns, beams = ((b * d, modulus, factors[kind] * b * d**3 / 12, 1) for b, d, kind in sizes)
    ops.wipe()
    ops.model("basic", "-ndm", 2, "-ndf", 3)
    ops.geomTransf("Linear", 1)
    for floor, level in enumerate(accumulate(_heights(building), initial=0)):
        for line, x in enumerate(places):
            node = floor * lines + line + 1
            ops.node(node, float(x), float(level))
            if not floor:
                ops.fix(node, 1, 1, 1)
                continue
            ops.element("elasticBeamColumn", next(tags), node - lines, node, *(columns if line else walls))
            if line:
                ops.element("elasticBeamColumn", next(tags), node - 1, node, *beams)
                ops.equalDOF(node - line, node, 1)
            else:
                ops.mass(node, mass, 0.0, 0.0)
    return _periods(modes)


class _Space:
    """A three-dimensional model whose members have almost no stiffness out of their own planes."""

    def __init__(self, building):
        self.levels = list(accumulate(_heights(building), initial=0.0))
        self.modulus, self.tags = building["concrete"]["modulus"] * 1e3, count(1)
        self.factors = {"walls": 1, "wall_shear": 1, "columns": 1, "beams": 1} | building.get("stiffness_factors", {})
        self.floors = [[] for _ in self.levels]
        ops.wipe()
        ops.model("basic", "-ndm", 3, "-ndf", 6)

    def nodes(self, x, y, top):
        made = []
        for floor in range(top + 1):
            made.append(next(self.tags))
            ops.node(made[-1], float(x), float(y), self.levels[floor])
            self.floors[floor].append(made[-1])
        ops.fix(made[0], 1, 1, 1, 1, 1, 1)
        return made

    def transform(self, axis, arms=(0, 0)):
        tag = next(self.tags)
        offsets = [arms[0] * axis[0], arms[0] * axis[1], 0.0, -arms[1] * axis[0], -arms[1] * axis[1], 0.0]
        ops.geomTransf(
            "Linear",
            tag,
            -float(axis[1]),
            float(axis[0]),
            0.0,
            *(["-jntOffset", *map(float, offsets)] if any(arms) else []),
        )
        return tag

    def bar(self, ends, width, depth, kind, transform, across=TINY):
        area, inertia, shear = width * depth, self.factors[kind] * width * depth**3 / 12, self.modulus / 2.4
        if kind == "walls":
            web = area * 5 / 6 * self.factors["wall_shear"]
            ops.element(
                "ElasticTimoshenkoBeam",
                next(self.tags),
                *ends,
                self.modulus,
                shear,
                area,
                TINY,
                TINY,
                inertia,
                web,
                web,
                transform,
            )
        else:
            ops.element(
                "elasticBeamColumn", next(self.tags), *ends, area, self.modulus, shear, TINY, across, inertia, transform
            )

    def frame(self, frame, walls):
        axis, top = ((1, 0) if frame["direction"] == "x" else (0, 1)), len(self.levels) - 1
        standing = {
            entry["line"]: (walls.pop(entry["wall"]), entry.get("column_above", True))
            for entry in frame.get("walls", [])
        }
        plain, at, lines = self.transform(axis), 0.0, []
        for line, bay in enumerate([0, *frame["bays"]]):
            wall, above = standing.get(line, ({"length": 0, "to_storey": 0}, True))
            first, last, half = wall.get("from_storey", 1), wall.get("to_storey", top), wall["length"] / 2
            at += bay + half
            nodes = self.nodes(*((at, frame["position"]) if axis[0] else (frame["position"], at)), top)
            at += half
            for storey in range(1, top + 1):
                ends = nodes[storey - 1 : storey + 1]
                if first <= storey <= last:
                    self.bar(ends, wall["thickness"], wall["length"], "walls", plain)
                elif above or storey < first:
                    self.bar(ends, *frame["column"].values(), "columns", plain)
            lines.append([(node, half if first - 1 <= floor <= last else 0) for floor, node in enumerate(nodes)])
        for left, right in pairwise(lines):
            for (a, arm_a), (b, arm_b) in zip(left[1:], right[1:], strict=True):
                transform = self.transform(axis, (arm_a, arm_b)) if arm_a or arm_b else plain
                self.bar((a, b), *frame["beam"].values(), "beams", transform)


def spatial_periods(building, modes=3, torsion=True):
    """Placed walls, frames with a position, and placed columns on a rectangular plan, under rigid diaphragms."""
    space = _Space(building)
    top, walls = len(space.levels) - 1, {wall["id"]: wall for wall in building["walls"]}
    for frame in building.get("frames", []):
        space.frame(frame, walls)
    for wall in walls.values():
        (x0, y0), (x1, y1) = wall["start"].values(), wall["end"].values()
        length = math.hypot(x1 - x0, y1 - y0)
        transform = space.transform(((x1 - x0) / length, (y1 - y0) / length))
        for ends in pairwise(space.nodes((x0 + x1) / 2, (y0 + y1) / 2, wall.get("to_storey", top))):
            space.bar(ends, wall["thickness"], length, "walls", transform)
    for column in building.get("columns", []):
        x, y, transform = column["size_x"], column["size_y"], space.transform((1, 0))
        for ends in pairwise(space.nodes(*column["at"].values(), top)):
            space.bar(ends, y, x, "columns", transform, space.factors["columns"] * x * y**3 / 12)
    a, b = building["plan"]["length_x"], building["plan"]["length_y"]
    mass = a * b * building["floor_load"] / 9.80665
    for level, nodes in zip(space.levels[1:], space.floors[1:], strict=True):
        master = next(space.tags)
        ops.node(master, *map(float, building["plan"].get("mass_centre", {"x": a / 2, "y": b / 2}).values()), level)
        ops.fix(master, 0, 0, 1, 1, 1, 0 if torsion else 1)
        ops.mass(master, mass, mass, 0.0, 0.0, 0.0, mass * (a * a + b * b) / 12)
        ops.rigidDiaphragm(3, master, *nodes)
    ops.constraints("Transformation")
    # The default profile storage overflows on a large model. The eigen solver is still the default one.
    ops.system("UmfPack")
    return _periods(modes)
