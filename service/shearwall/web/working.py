"""The API's steps, laid out for a sheet, with the numbers put into their equations."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field

from markupsafe import Markup

from shearwall.methods.results import Step
from shearwall.web.units import number

_SYMBOL = re.compile(r"[^\W\d]\w*(?:,\w+)?")
_FUNCTIONS = ("π", "min", "max")
_WIDEST = 10


@dataclass
class Block:
    """Steps that are shown together: `inputs`, `equations` with one value, or the columns of a `table`."""

    kind: str
    steps: list[tuple[Step, str | None]] = field(default_factory=list)

    @property
    def items(self) -> list[str]:
        return self.steps[0][0].items or []


def put_in(step: Step, known: dict[str, Step]) -> str | None:
    """The equation with the values of earlier steps, for its first item. None for a sum, or for words."""
    words = [word for word in _SYMBOL.findall(step.equation) if word not in _FUNCTIONS]
    if not words or words == [step.equation]:
        return None
    if not all(word in known and known[word].items in (None, step.items) for word in words):
        return None

    def value(match: re.Match[str]) -> str:
        if match[0] in _FUNCTIONS:
            return match[0]
        text = number(known[match[0]].values[0], 5)
        return f"({text})" if "×" in text or text.startswith("−") else text

    return _SYMBOL.sub(value, step.equation)


def blocks(steps: Sequence[Step]) -> list[Block]:
    """Inputs and equations in their order. Values by item wait, to fill few tables, until a symbol recurs."""
    found: list[Block] = []
    tables: list[Block] = []
    known: dict[str, Step] = {}
    since: set[str] = set()
    for step in steps:
        table = next((table for table in tables if table.items == step.items), None)
        if step.symbol in since or (table and len(table.steps) == _WIDEST):
            found += tables
            tables, table, since = [], None, set()
        if step.equation or step.items is None:
            kind = "equations" if step.equation else "inputs"
            if not found or found[-1].kind != kind:
                found.append(Block(kind))
            found[-1].steps.append((step, put_in(step, known)))
        if step.items is not None:
            if table is None:
                tables.append(table := Block("table"))
            table.steps.append((step, None))
        known[step.symbol] = step
        since.add(step.symbol)
    return found + tables


def typeset(text: str) -> Markup:
    """An equation or a symbol, with its subscripts and powers set as such."""
    marked = str(Markup.escape(text)).replace(" - ", " − ")
    marked = re.sub(r"\^(-?[\d.]+|\w+|\([^()]*\))", lambda match: f"<sup>{match[1].replace('-', '−')}</sup>", marked)
    return Markup(re.sub(r"(?<!\w)(\w{1,2})_([^\W_]+(?:,\w+)?)", r"\1<sub>\2</sub>", marked))
