"""The child process: an IFC file on standard input, options as an argument, and JSON on standard output."""

import contextlib
import json
import os
import sys

import orjson

from shearwall import limits
from shearwall.ifc.options import ImportOptions
from shearwall.ifc.signature import unusable
from shearwall.notices import Refusal


def _confine() -> None:
    """Cap memory, and processor time too, so that a child whose parent has died still ends."""
    if sys.platform != "win32":
        import resource

        caps = {
            resource.RLIMIT_AS: limits.IFC_MEMORY,
            resource.RLIMIT_CPU: 2 * limits.IFC_SECONDS,
            resource.RLIMIT_CORE: 0,
        }
        for kind, cap in caps.items():
            with contextlib.suppress(ValueError, OSError):
                resource.setrlimit(kind, (cap, cap))


def main() -> None:
    _confine()
    # IfcOpenShell's own code may print.
    output = os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)
    from shearwall.ifc.convert import convert
    from shearwall.ifc.parsing import parse

    result: object
    try:
        result = convert(parse(sys.stdin.buffer.read()), ImportOptions(**json.loads(sys.argv[1])))
    except Refusal as refusal:
        result = {"code": refusal.code, "faults": refusal.faults}
    except Exception as error:
        damaged = unusable("damaged", f"The file could not be read ({type(error).__name__}); it may be damaged.")
        result = {"code": damaged.code, "faults": damaged.faults}
    output.write(orjson.dumps(result, option=orjson.OPT_SERIALIZE_NUMPY))
    output.flush()
    # Freeing a large model takes long, and nothing is left to save.
    os._exit(0)


if __name__ == "__main__":
    main()
