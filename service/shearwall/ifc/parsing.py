"""Bytes to an IfcOpenShell model."""

import json
import re
from typing import Any, NamedTuple

import ifcopenshell

from shearwall.ifc.signature import unusable

# Sound exports have a few dangling references; a file with a piece missing has many.
_FEW_ERRORS = 20


class Parsed(NamedTuple):
    model: Any
    errors: int


def parse(raw: bytes) -> Parsed:
    """The standard allows only ASCII, but exporters write names in UTF-8 or a code page; those are escaped."""
    try:
        text = raw.decode(json.detect_encoding(raw))
    except UnicodeDecodeError:
        text = raw.decode("cp1252", "replace")
    del raw
    if not text.isascii():
        text = re.sub(r"[^\x00-\x7f]+", lambda match: f"\\X2\\{match[0].encode('utf-16-be').hex().upper()}\\X0\\", text)
    ifcopenshell.get_log()  # type: ignore[no-untyped-call]
    model = ifcopenshell.file.from_string(text[text.index("ISO-10303-21") :])
    # The parser carries on past damage, which would quietly leave members out.
    log = ifcopenshell.get_log()  # type: ignore[no-untyped-call]
    dangling = log.count("Instance reference")
    if model.good().value() or dangling > _FEW_ERRORS:
        cause = f"{dangling} of its references lead nowhere" if dangling > _FEW_ERRORS else "it breaks the STEP syntax"
        raise unusable("damaged", f"The file is damaged: {cause}. Export it again.")
    return Parsed(model, log.lower().count("[error]"))
