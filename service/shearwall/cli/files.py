"""Reading a command's input, and writing JSON."""

import sys
from pathlib import Path
from typing import Any

from shearwall import limits
from shearwall.documents.decoding import decode
from shearwall.documents.operation import encode
from shearwall.notices import Notice


def read_bytes(name: str) -> bytes:
    """A file, or standard input for `-`, read only far enough to tell that it is past the size limit."""
    if name == "-":
        return sys.stdin.buffer.read(limits.BODY_BYTES + 1)
    with Path(name).open("rb") as file:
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
