"""`shearwall estimate`."""

import sys
from argparse import ArgumentParser, Namespace
from contextlib import ExitStack
from pathlib import Path
from typing import IO

from shearwall.cli import stock
from shearwall.cli.files import as_request, open_input
from shearwall.cli.lines import documents
from shearwall.cli.period_table import print_periods
from shearwall.documents.decoding import decode
from shearwall.documents.operation import encode
from shearwall.documents.operations import OPERATIONS
from shearwall.methods.registry import METHODS

_SUFFIXES = {".csv": "csv", ".jsonl": "jsonl", ".ndjson": "jsonl", ".json": "json"}


def arguments(parser: ArgumentParser) -> None:
    parser.add_argument(
        "file", metavar="FILE", help="a building or a request as JSON, or many as JSON Lines; - for stdin"
    )
    parser.add_argument("--method", choices=["compare", *METHODS], default="compare", metavar="M", help="%(choices)s")
    parser.add_argument("--json", action="store_true", help="print the reply as JSON, or JSON Lines for many")
    parser.add_argument("--format", choices=["json", "jsonl", "csv"], help="by default a table, or CSV for many")
    parser.add_argument("--output", "-o", metavar="FILE", help="write here, in the format that its ending names")
    parser.epilog = "Exits with 1 if any building failed; the others are still written."


def _output(given: Namespace, stack: ExitStack) -> IO[bytes]:
    if not given.output:
        return sys.stdout.buffer
    if given.file != "-" and Path(given.output).exists() and Path(given.output).samefile(given.file):
        given.usage_error("--output would overwrite the input")
    return stack.enter_context(Path(given.output).open("wb"))


def run(given: Namespace) -> int:
    operation = OPERATIONS[given.method.replace("-", "_")]
    form = given.format or ("json" if given.json else None)
    if given.output and not form:
        form = _SUFFIXES.get(Path(given.output).suffix.lower(), "csv")
    with ExitStack() as stack:
        file = stack.enter_context(open_input(given.file))
        content = documents(file, _SUFFIXES.get(Path(given.file).suffix.lower()) == "jsonl")
        if not isinstance(content, bytes):
            size = Path(given.file).stat().st_size if given.file != "-" and file.seekable() else None
            found = stock.outcomes(operation, stock.with_progress(content, file, size))
            return int(stock.write(found, _output(given, stack), form in (None, "csv")) > 0)
        value, warnings = decode(content)
        reply = operation.call(as_request(value))
        reply.warnings[:0] = warnings
        if form is None:
            print_periods(reply)
        elif form == "json":
            _output(given, stack).write(encode(reply, indent=True) + b"\n")
        else:
            stock.write([(1, reply)], _output(given, stack), form == "csv")
    return 0
