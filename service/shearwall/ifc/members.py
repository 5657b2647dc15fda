"""Column and beam elements as the document's placed members."""

from collections import defaultdict

import shapely

from shearwall.ifc.levels import Levels, beam_level
from shearwall.ifc.solids import Ledger, Solid, as_point
from shearwall.ifc.walls import Entry, beam_entry

_SIZES = "Its section is too small or too large for a column or a beam."


def _place(solid: Solid) -> tuple[float, float]:
    x, y = solid.rectangle.centre
    return round(float(x), 1), round(float(y), 1)


def columns(solids: list[Solid], levels: Levels, ledger: Ledger) -> list[Entry]:
    stretches = defaultdict(list)
    for solid in solids:
        stretches[_place(solid)].append((solid.bottom, solid.top))
    entries = []
    for solid in solids:
        box = solid.rectangle
        storeys = [s for s in levels.storeys_of(solid.bottom, solid.top) if levels.fills(s, stretches[_place(solid)])]
        if not storeys:
            ledger.leave(solid, "It does not run from floor to floor above the base.")
        elif box.width < 0.1 or box.length > 10:
            ledger.leave(solid, _SIZES)
        else:
            size = {"size_x": round(box.length, 4), "size_y": round(box.width, 4), "angle": round(box.angle, 3)}
            if box.length < 1.05 * box.width and 0.7 < solid.hull.area / (box.length * box.width) < 0.85:
                size = {"diameter": round(2 * shapely.minimum_bounding_radius(solid.hull), 4)}
            span = {"from_storey": storeys[0] + 1, "to_storey": storeys[-1] + 1}
            entries.append({"id": solid.id, "at": as_point(box.centre), **size, **span})
    return entries


def beams(solids: list[Solid], levels: Levels, ledger: Ledger) -> list[Entry]:
    entries = []
    for solid in solids:
        box, depth = solid.rectangle, solid.top - solid.bottom
        floor, distance = min(
            levels.nearest(beam_level(solid)), levels.nearest(solid.bottom), key=lambda found: found[1]
        )
        if floor == 0 or distance > 0.6:
            ledger.leave(solid, "It is not at a floor above the base.")
        elif not (0.1 <= box.width <= 10 and 0.12 <= depth <= 10):
            ledger.leave(solid, _SIZES)
        else:
            entries.append(beam_entry(solid, box.width, floor))
    return entries
