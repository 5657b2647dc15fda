"""A wall element as straight plates in plan, each with its face in elevation."""

from functools import cached_property
from typing import Any

import numpy as np
import shapely

from shearwall.ifc.solids import Array, Rectangle, Solid, shadow

_THICKEST = 1.2


class Plate:
    """In `face`, x runs along the plate from its centre, and y is the elevation."""

    def __init__(self, solid: Solid, rectangle: Rectangle) -> None:
        self.solid, self.rectangle = solid, rectangle

    def _in_elevation(self, faces: Array) -> Array:
        return np.stack(((faces[..., :2] - self.rectangle.centre) @ self.rectangle.axis, faces[..., 2]), axis=-1)

    @cached_property
    def face(self) -> Any:
        """Without the openings that pass through it. A recess, or a neighbour's opening, takes nothing away."""
        solid, (centre, axis, length, width) = self.solid, self.rectangle
        face = shadow(self._in_elevation(solid.faces)) & shapely.box(-length / 2, solid.bottom, length / 2, solid.top)
        holes = []
        for opening in solid.openings:
            across = (opening[..., :2] - centre) @ (-axis[1], axis[0])
            if min(across.max(), width / 2) - max(across.min(), -width / 2) >= 0.6 * width - 0.01:
                holes.append(shapely.convex_hull(shapely.linestrings(self._in_elevation(opening).reshape(-1, 2))))
        return face - shapely.union_all(holes) if holes else face


def plates(solid: Solid) -> list[Plate]:
    """One plate for a straight wall, several for an L or a core, and none for a curved wall."""
    centre, axis, length, width = solid.rectangle
    if width < 0.01:
        return [Plate(solid, solid.rectangle)]
    shape = solid.hull if width <= 0.5 else solid.footprint
    if shape.area < 0.7 * length * width or width > _THICKEST * 2:
        return [Plate(solid, rectangle) for rectangle in _legs(shape)]
    # Mitred ends make the outside longer than the centre line.
    middle = centre + axis * ((shapely.get_coordinates(shape.centroid)[0] - centre) @ axis)
    return [Plate(solid, Rectangle(middle, axis, shape.area / width, width))]


def _legs(shape: Any) -> list[Rectangle]:
    """Rectangles between pairs of parallel edges that face each other across the material."""
    rings = shapely.get_rings(shapely.get_parts(shapely.orient_polygons(shape.simplify(0.005))))
    corners = [shapely.get_coordinates(ring) for ring in rings]
    starts, ends = np.concatenate([c[:-1] for c in corners]), np.concatenate([c[1:] for c in corners])
    lengths = np.hypot(*(ends - starts).T)
    axes = (ends - starts) / lengths[:, None]
    found = []
    for index in np.flatnonzero(lengths >= 0.5):
        start, axis = starts[index], axes[index]
        inward = np.array([-axis[1], axis[0]])
        widths = (starts - start) @ inward
        low, high = np.maximum((ends - start) @ axis, 0), np.minimum((starts - start) @ axis, lengths[index])
        facing = (
            (axes @ axis < -0.9999)
            & (widths > 0.02)
            & (widths <= _THICKEST)
            & (high - low >= np.maximum(2 * widths, 0.5))
        )
        for other in np.flatnonzero(facing & (np.arange(len(starts)) > index)):
            width, ends_at = float(widths[other]), [float(low[other]), float(high[other])]
            # Carry each end on to the centre line of the leg that it meets.
            for side, way in enumerate((-1, 1)):
                if shape.contains(shapely.Point(start + inward * width / 2 + axis * (ends_at[side] + way * width / 2))):
                    ends_at[side] += way * width / 2
            centre = start + inward * width / 2 + axis * sum(ends_at) / 2
            found.append(Rectangle(centre, axis, ends_at[1] - ends_at[0], width))
    return found
