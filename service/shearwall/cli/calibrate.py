"""`shearwall calibrate`."""

import re
from argparse import ArgumentParser, Namespace
from dataclasses import replace
from typing import Any

from shearwall import limits
from shearwall.building.units import FACTORS
from shearwall.cli.files import print_json, read_bytes
from shearwall.cli.spreadsheet import Table, read_table
from shearwall.cli.terminal import print_table, print_warnings
from shearwall.documents.calibration import OPERATION, Calibration
from shearwall.documents.decoding import too_large
from shearwall.notices import Notice, Refusal

_HEADINGS = {
    "height": ("height", "h", "h_n", "building height", "total height"),
    "period": ("period", "t", "t1", "measured period", "fundamental period"),
    "c_w": ("c_w",),
    "name": ("name", "building", "building name", "id"),
}
_UNIT_NAMES = {"feet": "ft", "metres": "m", "meters": "m", "sec": "s", "seconds": "s"}


def arguments(parser: ArgumentParser) -> None:
    parser.add_argument(
        "file", metavar="FILE", help="a CSV table with columns height, period and optionally c_w and name"
    )
    parser.add_argument("--form", choices=["height", "walls"], help="fit only this form")
    parser.add_argument(
        "--length", choices=list(FACTORS["length"]), help="unit of the heights, if not in their heading"
    )
    parser.add_argument("--encoding", help="code page of a file that is not Unicode, such as cp1254")
    for field in _HEADINGS:
        parser.add_argument(
            f"--{field.replace('_', '')}-column", dest=field, metavar="HEADING", help=f"column of the {field}"
        )
    parser.add_argument("--json", action="store_true", help="print the reply as JSON")


def _length_unit(table: Table, flag: str | None, faults: list[Notice]) -> str:
    height, period = (_UNIT_NAMES.get(table.units[field], table.units[field]) for field in ("height", "period"))
    if period not in ("", "s"):
        faults.append(Notice("bad_table", f'Periods must be in seconds, not "{period}".'))
    if height and flag and height != flag:
        faults.append(Notice("bad_table", f'The heading says heights are in "{height}", and --length says {flag}.'))
    if not (height or flag):
        table.warnings.append(Notice("assumed_value", "Heights are taken to be in metres; see --length."))
    return flag or height or "m"


def _request(table: Table, given: Namespace) -> dict[str, Any]:
    faults = [
        Notice("bad_table", f'No column is headed "{getattr(given, f)}".')
        for f in _HEADINGS
        if getattr(given, f) and f not in table.columns
    ]
    columns = {f: table.cells(f) if f == "name" else table.numbers(f, faults) for f in table.columns}
    faults += table.summary_rows("height")
    unit = _length_unit(table, given.length, faults)
    if faults:
        raise Refusal("bad_table", faults)
    points = [dict(zip(columns, row, strict=True)) for row in zip(*columns.values(), strict=True)]
    return {"points": points, "form": given.form, "units": {"length": unit}}


def _in_the_file(notice: Notice, table: Table) -> Notice:
    """The notice, pointing at the file's line and column."""
    match = re.fullmatch(r"/points/(\d+)/(\w+)", notice.pointer)
    return replace(notice, pointer=table.place(int(match[1]), match[2]) if match and match[2] in table.columns else "")


def _print(reply: Calibration) -> None:
    for fit in reply.fits:
        low, high = fit.height_range_m
        print(f"{fit.equation}   ({len(fit.residuals)} points, H from {low:.4g} to {high:.4g} m)")
        print(f"Bounds: α {fit.alpha_lower:.4g} to {fit.alpha_upper:.4g}; cap {fit.cap_ratio:.3f} times the lower")
        print(f"S_e {fit.standard_error:.4f}, R² {fit.r_squared:.4f}\n")
        rows = [[r.name or "", f"{r.period_s:.3f}", f"{r.fitted_s:.3f}", f"{r.residual:+.4f}"] for r in fit.residuals]
        print_table(["Name", ">Period (s)", ">Fitted (s)", ">log10 residual"], rows)
        print_warnings(replace(notice, pointer="") for notice in fit.warnings)
        print()
    print_warnings(reply.warnings)


def run(given: Namespace) -> None:
    raw = read_bytes(given.file)
    if len(raw) > limits.BODY_BYTES:
        raise too_large("The file size", f"{limits.BODY_BYTES} bytes")
    names = {field: [getattr(given, field)] if getattr(given, field) else known for field, known in _HEADINGS.items()}
    table = read_table(raw, names, ("height", "period"), given.encoding)
    request = _request(table, given)
    try:
        reply = OPERATION.call(request)
    except Refusal as refusal:
        raise Refusal(refusal.code, [_in_the_file(fault, table) for fault in refusal.faults]) from None
    reply.warnings = table.warnings + [_in_the_file(notice, table) for notice in reply.warnings]
    (print_json if given.json else _print)(reply)
