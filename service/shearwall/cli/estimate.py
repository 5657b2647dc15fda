"""`shearwall estimate`."""

from argparse import ArgumentParser, Namespace

from shearwall.cli.files import print_json, read_request
from shearwall.cli.period_table import print_periods
from shearwall.documents.operations import OPERATIONS
from shearwall.methods.registry import METHODS


def arguments(parser: ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE", help="a building or a request, as JSON; - for standard input")
    parser.add_argument(
        "--method", choices=["compare", *METHODS], default="compare", metavar="M", help="one of: %(choices)s"
    )
    parser.add_argument("--json", action="store_true", help="print the reply as JSON, with its steps")


def run(given: Namespace) -> None:
    request, warnings = read_request(given.file)
    reply = OPERATIONS[given.method.replace("-", "_")].call(request)
    reply.warnings[:0] = warnings
    (print_json if given.json else print_periods)(reply)
