"""Settings of the server, from SHEARWALL_* variables."""

import os
from collections.abc import Mapping
from dataclasses import dataclass


class SettingsError(ValueError):
    """A setting has a value that cannot be used."""


@dataclass(frozen=True)
class Settings:
    host: str = "127.0.0.1"
    port: int = 8000
    workers: int = min(os.cpu_count() or 1, 4)

    def __post_init__(self) -> None:
        if not 1 <= self.port <= 65535:
            raise SettingsError(f"The port must be from 1 to 65535, not {self.port}.")
        if self.workers < 1:
            raise SettingsError(f"There must be at least one worker, not {self.workers}.")

    @classmethod
    def from_environment(cls, environment: Mapping[str, str] = os.environ) -> "Settings":
        def whole(name: str, default: int) -> int:
            value = environment.get(name, "").strip()
            if value and not (value.isascii() and value.isdigit()):
                raise SettingsError(f"{name} must be a whole number, not {value!r}.")
            return int(value or default)

        return cls(
            host=environment.get("SHEARWALL_HOST") or cls.host,
            port=whole("SHEARWALL_PORT", cls.port),
            workers=whole("SHEARWALL_WORKERS", cls.workers),
        )
