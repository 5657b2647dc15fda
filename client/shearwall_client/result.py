"""The base of every result."""

from __future__ import annotations

import re
import sys
from collections.abc import Iterator
from typing import TYPE_CHECKING, Any


class Result:
    """A reply, readable by attribute or by key. Fields that a newer service adds are readable too."""

    def __init__(self, raw: dict[str, Any]) -> None:
        self.raw = raw
        """The JSON as it came."""

    def __getitem__(self, name: str) -> Any:
        return self.raw[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self.raw)

    def __eq__(self, other: object) -> bool:
        return self.raw == (other.raw if isinstance(other, Result) else other)

    def get(self, name: str, default: Any = None) -> Any:
        return self.raw.get(name, default)

    def __repr__(self) -> str:
        return f"{type(self).__name__}({self.raw!r})"

    def __init_subclass__(cls) -> None:
        for name, annotation in getattr(cls, "__annotations__", {}).items():
            setattr(cls, name, _Field(name, annotation, cls.__module__))

    if not TYPE_CHECKING:

        def __getattr__(self, name: str) -> Any:
            if name not in self.__dict__.get("raw", ()):
                raise AttributeError(f"This {type(self).__name__} has no field {name!r}.")
            return _typed(self.raw[name], Result)


class _Field:
    """Gives a field as the type that its annotation names."""

    def __init__(self, name: str, annotation: str, module: str) -> None:
        self.name, self.module = name, module
        self.words = re.findall(r"[A-Z]\w+", annotation)

    def __get__(self, result: Result | None, owner: type) -> Any:
        if result is None:
            return self
        if self.name not in result.raw:
            raise AttributeError(self.name)
        kinds = [getattr(sys.modules[self.module], word) for word in self.words if word not in ("None", "Any")]
        return _typed(result.raw[self.name], kinds[0]) if kinds else result.raw[self.name]


def _typed(value: Any, kind: type[Result]) -> Any:
    if isinstance(value, list):
        return [_typed(item, kind) for item in value]
    return kind(value) if isinstance(value, dict) else value
