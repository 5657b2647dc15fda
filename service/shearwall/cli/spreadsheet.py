"""Tables as spreadsheets save them: any delimiter, decimal commas, title rows and legacy encodings."""

import csv
import io
import math
import re
import unicodedata
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from shearwall.documents.decoding import decode_text
from shearwall.documents.fields import printable
from shearwall.notices import Notice, Refusal

_UNIT = re.compile(r"(.*?)\s*(?:[(\[]\s*(?:in )?(.*?)\s*[)\]]|(?:[ _/,]| in )+(m|cm|mm|ft|s|sec|ms|hz))", re.IGNORECASE)
_SUMMARY = re.compile(r"((grand |sub-?)?totals?|sum(me)?|mean|average|median|gesamt|toplam|ortalama):?", re.IGNORECASE)
_NUMBER = re.compile(r"[-+]?(\d+[.,]?\d*|[.,]\d+)(e[-+]?\d+)?", re.IGNORECASE | re.ASCII)


@dataclass
class Table:
    """`columns` maps each field that was found to its index, and `units` to the unit in its heading."""

    headings: list[str]
    columns: dict[str, int]
    units: dict[str, str]
    rows: list[tuple[int, list[str]]]
    warnings: list[Notice]

    def place(self, row: int, field: str) -> str:
        return f'line {self.rows[row][0]}, column "{printable(self.headings[self.columns[field]])}"'

    def cells(self, field: str) -> list[str]:
        index = self.columns[field]
        return [cells[index] if index < len(cells) else "" for _, cells in self.rows]

    def numbers(self, field: str, faults: list[Notice]) -> list[float | None]:
        """A column's numbers, with None for an empty cell or one that adds to `faults`."""
        cells = [unicodedata.normalize("NFKC", cell).replace("−", "-") for cell in self.cells(field)]
        mixed = any("," in cell for cell in cells) and any("." in cell for cell in cells)
        values: list[float | None] = []
        for row, cell in enumerate(cells):
            cell = cell.removesuffix("%").strip() if field == "c_w" else cell
            problem = None
            if cell and not _NUMBER.fullmatch(cell):
                problem = "is not a plain number. Leave out units and thousands separators"
            elif mixed and "," in cell:
                problem = "has a comma, and other cells of its column have points. Use one decimal mark"
            if problem:
                faults.append(Notice("not_a_number", f'"{printable(cell)}" {problem}.', self.place(row, field)))
            values.append(float(cell.replace(",", ".")) if cell and not problem else None)
        return values

    def summary_rows(self, field: str) -> list[Notice]:
        """A fault for each row that is labelled as a total or a mean, and for a last row that sums the others."""
        rows = [row for row, (_, cells) in enumerate(self.rows) if _SUMMARY.fullmatch(next(filter(None, cells)))]
        columns = [[value or 0.0 for value in self.numbers(name, [])] for name in self.columns if name != "name"]
        if len(self.rows) > 3 and all(math.isclose(sum(values[:-1]), values[-1], rel_tol=1e-6) for values in columns):
            rows.append(len(self.rows) - 1)
        return [
            Notice("bad_table", "This looks like a total or a mean. Remove it.", self.place(row, field)) for row in rows
        ]


def _key(heading: str) -> str:
    return re.sub(r"[\W_]", "", unicodedata.normalize("NFKC", heading)).lower()


def _rows(text: str, delimiter: str) -> Iterator[tuple[int, list[str]]]:
    reader = csv.reader(io.StringIO(text, newline=None), delimiter=delimiter, skipinitialspace=True)
    try:
        for row in reader:
            if any(cells := [cell.strip() for cell in row]):
                yield reader.line_num, cells
    except csv.Error as error:
        raise Refusal.of("bad_table", f"Not a table: {error}.", f"line {reader.line_num}") from None


def _match(headings: list[str], names: Mapping[str, Sequence[str]]) -> list[tuple[str, int, str]]:
    """The field, index and unit of each heading that names a field."""
    found = []
    for index, heading in enumerate(headings):
        split = _UNIT.fullmatch(heading[:200])
        name, unit = (split[1], split[2] or split[3] or "") if split else (heading, "")
        for field, spellings in names.items():
            if {_key(name), _key(heading)} & set(map(_key, spellings)):
                found.append((field, index, unit.lower()))
    return found


def read_table(raw: bytes, names: Mapping[str, Sequence[str]], required: Sequence[str], encoding: str | None) -> Table:
    """The table under the first row that has a heading for each required field. `names` lists their spellings."""
    if raw.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
        raise Refusal.of("bad_table", "This is a workbook. Save its sheet as CSV.")
    text, warnings = decode_text(raw, encoding)
    for delimiter in ";\t,|":
        rows = list(_rows(text.rstrip("\x1a"), delimiter))
        for start, (line, headings) in enumerate(rows[:50]):
            found = _match(headings, names)
            if {field for field, _, _ in found} >= set(required):
                return _table(line, headings, found, rows[start + 1 :], warnings, required)
    wanted = " and ".join(f'"{names[field][0]}"' for field in required)
    raise Refusal.of("bad_table", f"No row has the headings {wanted}. Add them, or name your columns (see --help).")


def _table(
    line: int,
    headings: list[str],
    found: list[tuple[str, int, str]],
    rows: list[tuple[int, list[str]]],
    warnings: list[Notice],
    required: Sequence[str],
) -> Table:
    columns: dict[str, int] = {}
    for field, index, _ in found:
        if columns.setdefault(field, index) != index and field != "name":
            raise Refusal.of("bad_table", f"Two columns could be the {field}. Name one (see --help).", f"line {line}")
    width = max(index for index, heading in enumerate(headings) if heading) + 1
    message = "More cells than headings. Is a decimal comma unquoted in a comma-separated file?"
    if long := [Notice("bad_table", message, f"line {number}") for number, cells in rows if any(cells[width:])]:
        raise Refusal("bad_table", long)
    if unused := [
        printable(heading) for index, heading in enumerate(headings) if heading and index not in columns.values()
    ]:
        warnings.append(Notice("input_ignored", f"Columns not used: {', '.join(unused)}.", f"line {line}"))
    units = {field: unit for field, _, unit in found}
    if rows and all(
        re.fullmatch(r"[(\[]?[a-z]{1,7}[)\]]?", "".join(rows[0][1][columns[f] : columns[f] + 1]), re.I)
        for f in required
    ):
        units |= {field: rows[0][1][columns[field]].strip("()[]").lower() for field in required}
        rows = rows[1:]
    return Table(headings, columns, units, rows, warnings)
