"""Where the pages and their assets are."""

from functools import cache
from importlib.util import find_spec
from pathlib import Path

STATIC = Path(__file__).parent / "static"
_OWN = "default-src 'self'; base-uri 'none'; form-action 'none'; object-src 'none'; frame-ancestors 'none'"
# Content security policies by route. Swagger UI needs inline styles and images; a sheet needs nothing else.
POLICIES = {
    "page": _OWN,
    "docs": f"{_OWN}; style-src 'self' 'unsafe-inline'; img-src 'self' data:",
    "report": "default-src 'none'; style-src 'unsafe-inline'",
}


@cache
def page_text(name: str) -> str:
    return (STATIC / name).read_text(encoding="utf-8")


def swagger_folder() -> Path:
    """Swagger UI's files, which the flask-swagger-ui package carries."""
    spec = find_spec("flask_swagger_ui")
    assert spec is not None and spec.origin is not None
    return Path(spec.origin).parent / "dist"
