"""What an element is made of, from its materials' names and properties."""

import re
from dataclasses import dataclass
from functools import cache
from typing import Any, Literal

import ifcopenshell.util.element

Kind = Literal["concrete", "other", "unknown"]

# Tried in order: blocks and aerated concrete are not the concrete that is meant.
_KINDS: tuple[tuple[Kind, str], ...] = (
    (
        "other",
        r"masonry|block|\bcmu\b|aerated|\baac\b|(poren|gas|leicht)b[eé]ton|cellulaire|screed|estrich|砌|加气",
    ),
    (
        "concrete",
        r"concret|b[eé]t[oó]n|hormig[oó]n|calcestruzzo|cemento armato|бетон|混凝土|砼|コンクリート|콘크리트|"
        r"żelbet|\b(rc|stb|c ?\d\d(/\d\d)?|\d{4} ?psi)\b",
    ),
    (
        "other",
        r"steel|metal|stahl|acier|acero|staal|çelik|сталь|钢|\bs[234]\d\d\b|\ba(36|992)|alumin|brick|ziegel|"
        r"mauerwerk|kalksand|\bks\b|brique|ladrillo|tuğla|кирпич|砖|stone|stein|wood|timber|holz|bois|木|gyps|gips|"
        r"plaster|drywall|trockenbau|stud|partition|石膏|insul|dämm|isol|保温|隔热|glass|\bglas|玻璃|curtain|"
        r"paint|render|putz|mortar|砂浆|tile|\bair\b|luft|membrane|damp",
    ),
)
_GRADE = re.compile(r"\bC ?(\d\d)(?:/\d\d)?\b|(\d\d) ?MPa|(\d{4}) ?psi", re.IGNORECASE)
# Exporters often declare these units wrongly, and only one factor puts a concrete's value in range.
_TO_MPA = (1, 1e-6, 1e-3, 1e3, 6.894757e-3, 6.894757)


@dataclass(frozen=True)
class Material:
    """`finishes` is the share of a layered element's thickness that is not structure. Stresses are in MPa."""

    name: str = ""
    kind: Kind = "unknown"
    finishes: float = 0.0
    thickness: float | None = None
    modulus: float | None = None
    strength: float | None = None


@cache
def kind_of(name: str) -> Kind:
    name = name.replace("_", " ")
    return next((kind for kind, pattern in _KINDS if re.search(pattern, name, re.IGNORECASE)), "unknown")


def _in_range(value: object, low: float, high: float) -> float | None:
    if not isinstance(value, int | float):
        return None
    return next((value * factor for factor in _TO_MPA if low <= value * factor <= high), None)


class Materials:
    """Reads each of a file's material definitions once."""

    def __init__(self, model: Any, metres: float) -> None:
        self.metres = metres
        self._known: dict[int, Material] = {}
        self._properties: dict[int, dict[str, object]] = {}
        for group in model.by_type("IfcMaterialProperties"):
            values = group.get_info()
            for entry in values.get("Properties") or values.get("ExtendedProperties") or ():
                values[entry.Name] = getattr(getattr(entry, "NominalValue", None), "wrappedValue", None)
            if group.Material:
                self._properties.setdefault(group.Material.id(), {}).update(values)

    def of(self, element: Any) -> Material:
        """The element's material; where that says nothing, what its own name suggests."""
        definition = ifcopenshell.util.element.get_material(element, should_skip_usage=True)
        material = Material()
        if definition is not None:
            if definition.id() not in self._known:
                self._known[definition.id()] = self._read(definition)
            material = self._known[definition.id()]
        if material.kind == "unknown":
            label = f"{element.Name or ''} {element.ObjectType or ''}".strip()
            if (kind := kind_of(label)) != "unknown":
                return Material(label, kind, material.finishes, material.thickness)
        return material

    def _read(self, definition: Any) -> Material:
        parts = [definition]
        for attribute in ("MaterialLayers", "MaterialConstituents", "MaterialProfiles", "Materials"):
            parts = list(getattr(definition, attribute, None) or parts)
        shares = dict.fromkeys(("concrete", "other", "unknown"), 0.0)
        found: dict[str, Any] = {}
        for part in sorted(parts, key=lambda part: getattr(part, "LayerThickness", None) or 0):
            material = part if part.is_a("IfcMaterial") else getattr(part, "Material", None)
            kind = kind_of(material.Name or "") if material else "unknown"
            if kind == "unknown" and material:
                kind = kind_of(getattr(material, "Category", None) or "")
            shares[kind] += getattr(part, "LayerThickness", None) or 0.0
            found[kind] = material
        total = sum(shares.values())
        if total:
            # A thin skin of concrete is a finish too; the core then decides.
            solid = shares["concrete"] * self.metres >= 0.1 or shares["concrete"] >= total / 2
            kind = "concrete" if solid else "other" if shares["other"] > total / 2 else "unknown"
            structure = shares["concrete"] + (0 if solid else shares["unknown"])
            finishes = 0.0 if kind == "other" else 1 - structure / total
        else:
            kind, finishes = "concrete" if "concrete" in found else "other" if "other" in found else "unknown", 0.0
        name = getattr(found.get(kind), "Name", None) or ""
        return Material(
            name,
            kind,
            finishes,
            total * self.metres or None,
            *self._stresses(found.get("concrete") or found.get("unknown")),
        )

    def _stresses(self, material: Any) -> tuple[float | None, float | None]:
        if material is None:
            return None, None
        values = self._properties.get(material.id(), {})
        strength = _in_range(values.get("CompressiveStrength"), 12, 100)
        if strength is None and (grade := _GRADE.search(material.Name or "")):
            strength = _in_range(float(grade[1] or grade[2] or grade[3]), 12, 100)
        return _in_range(values.get("YoungModulus"), 15_000, 60_000), strength
