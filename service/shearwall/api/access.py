"""Who may call: bearer keys, and browsers on other origins."""

import hashlib
import hmac

from shearwall.api.settings import Settings

Headers = list[tuple[str, str]]

PREFLIGHT: Headers = [
    ("Access-Control-Allow-Methods", "GET, POST"),
    ("Access-Control-Allow-Headers", "Authorization, Content-Type, X-Request-ID"),
    ("Access-Control-Max-Age", "600"),
]


def needs_key(path: str) -> bool:
    """Health, the contract and the pages stay open; a page must load before it can ask for a key."""
    return path not in ("/", "/healthz", "/docs", "/openapi.yaml") and not path.startswith(("/static/", "/swagger/"))


def _digest(key: str) -> bytes:
    return hashlib.sha256(key.encode("utf-8", "replace")).digest()


class Access:
    def __init__(self, settings: Settings) -> None:
        self._keys = [_digest(key) for key in settings.api_keys]
        self.origins = settings.cors_origins

    def admits(self, path: str, authorization: str) -> bool:
        """Digests of one length are compared with every key, so the time tells nothing about any of them."""
        if not self._keys or not needs_key(path):
            return True
        scheme, _, key = authorization.partition(" ")
        given = _digest(key.strip())
        return sum(hmac.compare_digest(given, known) for known in self._keys) > 0 and scheme.lower() == "bearer"

    def cors(self, origin: str | None) -> Headers:
        """The headers that let a listed origin read the reply; none for any other."""
        if not origin or not (origin in self.origins or "*" in self.origins):
            return []
        allowed = origin if origin in self.origins else "*"
        return [("Access-Control-Allow-Origin", allowed), ("Access-Control-Expose-Headers", "X-Request-ID")]
