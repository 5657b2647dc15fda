"""A building given with `frames`, rewritten member by member as a BIM model would have it."""

import copy


def as_placed(building, per_storey=False, to_faces=False):
    """Each frame needs a `position`, and starts at 0 along its own axis. Its walls must not be placed."""
    result = copy.deepcopy(building)
    top = sum(storey.get("count", 1) for storey in building["storeys"])
    walls, columns, beams = {wall["id"]: wall for wall in result["walls"]}, result.setdefault("columns", []), []
    for frame in result.pop("frames"):
        along, across = ("x", "y") if frame["direction"] == "x" else ("y", "x")
        standing = {entry["line"]: entry for entry in frame.get("walls", [])}
        size = {f"size_{along}": frame["column"]["depth"], f"size_{across}": frame["column"]["width"]}

        def point(distance, frame=frame, along=along, across=across):
            return {along: distance, across: frame["position"]}

        at, previous = 0.0, None
        for line, bay in enumerate([0, *frame["bays"]]):
            at += bay
            half = frame["column"]["depth"] / 2
            if line in standing:
                wall = walls[standing[line]["wall"]]
                length, first, last = wall.pop("length"), wall.get("from_storey", 1), wall.get("to_storey", top)
                del wall["direction"]
                wall |= {"start": point(at), "end": point(at + length)}
                centre, at = at + length / 2, at + length
                if first > 1:
                    columns.append({"at": point(centre), "to_storey": first - 1} | size)
                if last < top and standing[line].get("column_above", True):
                    columns.append({"at": point(centre), "from_storey": last + 1} | size)
            else:
                centre = at
                columns.append({"at": point(at)} | size)
            inset = half * to_faces * (line not in standing)
            if previous is not None:
                beams.append({"start": point(previous + inset), "end": point(centre - inset)} | frame["beam"])
            previous = centre
    result["beams"] = beams
    for kind in ("walls", "columns", "beams"):
        members = [{"id": f"{kind[0]}{index}"} | member for index, member in enumerate(result[kind])]
        result[kind] = (
            members
            if not per_storey
            else [
                member | {"id": f"{member['id']}/{n}", "from_storey": n, "to_storey": n}
                for member in members
                for n in range(member.get("from_storey", 1), member.get("to_storey", top) + 1)
            ]
        )
    return result
