"""Tables and notices for a terminal. Users' text is shown as text, never as markup or control codes."""

import re
import shutil
import sys
from collections.abc import Iterable, Sequence

from rich import box
from rich.console import Console
from rich.table import Table

from shearwall.notices import Notice

_CONTROL = re.compile("[\x00-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069]")


def plain(text: str) -> str:
    return _CONTROL.sub(lambda match: ascii(match.group())[1:-1], text)


def print_table(headings: Sequence[str], rows: Iterable[Sequence[str]]) -> None:
    """A heading that starts with > marks a column of numbers. Empty columns are left out."""
    rows = list(rows)
    used = [index for index in range(len(headings)) if any(row[index] for row in rows)]
    headings, rows = [headings[index] for index in used], [[row[index] for index in used] for row in rows]
    table = Table(box=box.SIMPLE_HEAD, pad_edge=False, show_edge=False)
    for heading in headings:
        table.add_column(heading.lstrip(">"), justify="right" if heading.startswith(">") else "left", overflow="fold")
    for row in rows:
        table.add_row(*map(plain, row))
    width = shutil.get_terminal_size().columns if sys.stdout.isatty() else 200
    Console(markup=False, emoji=False, highlight=False, width=width).print(table)


def print_warnings(warnings: Iterable[Notice]) -> None:
    for notice in warnings:
        place = f" {notice.pointer}" if notice.pointer else ""
        print(plain(f"warning [{notice.code}]{place}: {notice.message}"))
