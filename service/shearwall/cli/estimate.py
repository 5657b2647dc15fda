"""`shearwall estimate`."""

from argparse import ArgumentParser, Namespace

from shearwall.cli.files import print_json, read_request
from shearwall.cli.period_table import print_periods
from shearwall.documents.operations import OPERATIONS
from shearwall.documents.periods import period_reply
from shearwall.documents.reading import read_building
from shearwall.methods.registry import METHODS
from shearwall.methods.view import Study


def arguments(parser: ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE", help="a building or a request, as JSON; - for standard input")
    parser.add_argument("--method", choices=list(METHODS), metavar="M", help=f"one of: {', '.join(METHODS)}")
    parser.add_argument("--json", action="store_true", help="print the reply as JSON, with its steps")


def run(given: Namespace) -> None:
    request, warnings = read_request(given.file)
    if given.method:
        reply = OPERATIONS[given.method.replace("-", "_")].call(request)
    else:
        schema = OPERATIONS["pledger"].request
        assert schema is not None
        study = Study(read_building(schema.shared().check(request)["building"]))
        reply = period_reply(study.building, [found for method in METHODS.values() for found in method.run(study)])
    reply.warnings[:0] = warnings
    (print_json if given.json else print_periods)(reply)
