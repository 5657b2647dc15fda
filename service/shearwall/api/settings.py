"""Settings of the server, from SHEARWALL_* variables."""

import os
import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from ipaddress import ip_address


class SettingsError(ValueError):
    """A setting has a value that cannot be used."""


@dataclass(frozen=True)
class Settings:
    host: str = "127.0.0.1"
    port: int = 8000
    workers: int = min(os.cpu_count() or 1, 4)
    api_keys: tuple[str, ...] = field(default=(), repr=False)
    cors_origins: tuple[str, ...] = ()
    allow_open: bool = False

    def __post_init__(self) -> None:
        if not 1 <= self.port <= 65535:
            raise SettingsError(f"The port must be from 1 to 65535, not {self.port}.")
        if self.workers < 1:
            raise SettingsError(f"There must be at least one worker, not {self.workers}.")
        if not all(re.fullmatch(r"[!-~]+", key) for key in self.api_keys):
            raise SettingsError("SHEARWALL_API_KEYS must be printable ASCII without spaces, separated by commas.")
        for origin in self.cors_origins:
            if not re.fullmatch(r"\*|[a-z][a-z0-9+.-]*://[^/\s]+", origin):
                raise SettingsError(f"SHEARWALL_CORS_ORIGINS takes origins like https://example.com, not {origin!r}.")

    def check_exposure(self) -> None:
        """Refuse to serve a network without keys, unless that was asked for."""
        try:
            local = ip_address(self.host).is_loopback
        except ValueError:
            local = self.host == "localhost"
        if not (local or self.api_keys or self.allow_open):
            raise SettingsError(
                f"{self.host} is beyond loopback, and there are no keys. Set SHEARWALL_API_KEYS, "
                "or pass --allow-open (SHEARWALL_ALLOW_OPEN=1) to let anyone in."
            )

    @classmethod
    def from_environment(cls, environment: Mapping[str, str] = os.environ) -> "Settings":
        def whole(name: str, default: int) -> int:
            value = environment.get(name, "").strip()
            if value and not (value.isascii() and value.isdigit()):
                raise SettingsError(f"{name} must be a whole number, not {value!r}.")
            return int(value or default)

        def listed(name: str) -> tuple[str, ...]:
            return tuple(filter(None, map(str.strip, environment.get(name, "").split(","))))

        allow_open = environment.get("SHEARWALL_ALLOW_OPEN", "").strip().lower()
        if allow_open not in ("", "0", "false", "1", "true"):
            raise SettingsError(f"SHEARWALL_ALLOW_OPEN must be 1 or 0, not {allow_open!r}.")
        return cls(
            api_keys=listed("SHEARWALL_API_KEYS"),
            cors_origins=tuple(origin.lower().rstrip("/") for origin in listed("SHEARWALL_CORS_ORIGINS")),
            allow_open=allow_open in ("1", "true"),
            host=environment.get("SHEARWALL_HOST") or cls.host,
            port=whole("SHEARWALL_PORT", cls.port),
            workers=whole("SHEARWALL_WORKERS", cls.workers),
        )
