"""As much of Revit's API as the example uses, in feet. It holds building R, and a partition."""

FOOT = 0.3048


class Thing:
    def __init__(self, **values):
        self.__dict__.update(values)


class Line(Thing):
    pass


BuiltInCategory = Thing(OST_Levels="levels", OST_Floors="floors", OST_Walls="walls")
BuiltInParameter = Thing(LEVEL_IS_BUILDING_STORY=1, HOST_AREA_COMPUTED=2, WALL_STRUCTURAL_SIGNIFICANT=3)


def _xyz(x, y, z=0):
    return Thing(X=x / FOOT, Y=y / FOOT, Z=z / FOOT)


def _element(parameters, bottom=0, top=0, **values):
    return Thing(
        get_Parameter=lambda key: Thing(AsInteger=lambda: parameters[key], AsDouble=lambda: parameters[key]),
        get_BoundingBox=lambda view: Thing(Min=_xyz(0, 0, bottom), Max=_xyz(0, 0, top)),
        **values
    )  # fmt: skip


def _wall(name, start, end, structural=1):
    curve = Line(GetEndPoint=[_xyz(*start), _xyz(*end)].__getitem__)
    return _element({3: structural}, 0, 24, UniqueId=name, Width=0.3 / FOOT, Location=Thing(Curve=curve))


_MODEL = {
    "levels": [_element({1: 1}, ProjectElevation=3 * n / FOOT) for n in range(9)]
    + [_element({1: 0}, ProjectElevation=1)],
    "floors": [_element({2: 400 / FOOT**2}, 3 * n - 0.2, 3 * n) for n in range(9)],
    "walls": [_wall("x", (7, 5 * n), (13, 5 * n)) for n in range(4)] + [_wall("partition", (1, 1), (4, 1), 0)],
}


def FilteredElementCollector(document):  # noqa: N802
    return Thing(OfCategory=lambda category: Thing(WhereElementIsNotElementType=lambda: _MODEL[category]))
