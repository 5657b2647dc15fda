"""`shearwall openapi`."""

import sys
from argparse import ArgumentParser, Namespace

from shearwall.api.routes import openapi


def arguments(parser: ArgumentParser) -> None:
    parser.epilog = "To refresh the checked-in contract: shearwall openapi > openapi.yaml"


def run(given: Namespace) -> None:
    sys.stdout.buffer.write(openapi().encode())
