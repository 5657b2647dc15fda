"""Reading a command's input, and writing JSON."""

import sys
from contextlib import AbstractContextManager, nullcontext
from pathlib import Path
from typing import IO, Any

from shearwall import limits
from shearwall.documents.decoding import decode
from shearwall.documents.operation import encode
from shearwall.notices import Notice


def open_input(name: str) -> AbstractContextManager[IO[bytes]]:
    """A file, or standard input for `-`."""
    return nullcontext(sys.stdin.buffer) if name == "-" else Path(name).open("rb")


def read_bytes(name: str) -> bytes:
    """Reads only far enough to tell that the input is past the size limit."""
    with open_input(name) as file:
        return file.read(limits.BODY_BYTES + 1)


def as_request(value: Any) -> Any:
    """A request as it is; a bare building wrapped as one."""
    if isinstance(value, dict) and not any(key.lower() == "building" for key in value):
        return {"building": value}
    return value


def read_request(name: str) -> tuple[Any, list[Notice]]:
    value, warnings = decode(read_bytes(name))
    return as_request(value), warnings


def print_json(reply: Any) -> None:
    sys.stdout.buffer.write(encode(reply, indent=True) + b"\n")
