"""The base of every schema: keys in any spelling, nulls as defaults, and faults as JSON Pointers."""

from collections.abc import Iterator
from functools import cache
from itertools import islice, takewhile
from typing import Any, Self, cast

from marshmallow import Schema, ValidationError

from shearwall import limits
from shearwall.documents.fields import Complaint, Described, Settled, kind_of, printable, refuse, spellings, suggestion
from shearwall.notices import Notice, Refusal


class Document(Schema):
    """A JSON object. Its docstring is its description in the contract."""

    def __init__(self) -> None:
        super().__init__()
        self.title = type(self).__name__.removesuffix("Schema")
        self.parts = cast("dict[str, Described]", self.fields)
        self._defaults = {name: part.default for name, part in self.parts.items() if not part.required}
        self._readers = {name: part.read for name, part in self.parts.items()}
        self._names = {form: name for name in self.parts for form in spellings(name)}

    @classmethod
    @cache
    def shared(cls) -> Self:
        return cls()

    def read(self, data: Any) -> dict[str, Any]:
        """The checked object with every field present, or a ValidationError that holds all its faults."""
        if not isinstance(data, dict):
            raise refuse("wrong_type", f"Expected an object in {{ }}, not {kind_of(data)}.")
        if type(data) is dict and (loaded := self._read_valid(data)) is not None:
            return loaded
        return self.read_fully(data)

    def _read_valid(self, data: dict[str, Any]) -> dict[str, Any] | None:
        """The same fields without marshmallow's bookkeeping, which costs more than an analysis. None at any doubt."""
        readers, loaded = self._readers, self._defaults.copy()
        if not data.keys() <= readers.keys():
            named = {self._names.get(key.lower(), ""): value for key, value in data.items()}
            if "" in named or len(named) < len(data):
                return None
            data = named
        try:
            for name, value in data.items():
                if value is not None:
                    loaded[name] = readers[name](value)
        except ValidationError as error:
            # Pass on what has been read, or each level above would read it all again.
            done = {key: Settled(loaded[key]) for key in takewhile(name.__ne__, data) if data[key] is not None}
            return self.read_fully({**data, **done, name: Settled(error)})
        return loaded if len(loaded) == len(readers) else None

    def read_fully(self, data: dict[str, Any]) -> dict[str, Any]:
        """As `read`, through marshmallow."""
        named, errors = self._by_name(data)
        try:
            loaded: dict[str, Any] = self.load(named)
        except ValidationError as error:
            errors = error.messages_dict | errors
        if errors:
            raise ValidationError(errors)
        return loaded

    def _by_name(self, data: dict[str, Any]) -> tuple[dict[str, Any], dict[str, Any]]:
        """The values under their fields' own names, without nulls, and what is wrong with the keys."""
        named: dict[str, Any] = {}
        spelt: dict[str, str] = {}
        errors: dict[str, Any] = {}
        for key, value in data.items():
            name = self._names.get(key.lower())
            if name is None:
                errors[printable(key)] = [Complaint("unknown_key", self._unknown(key))]
                if len(errors) > limits.FAULTS:
                    break
            elif spelt.setdefault(name, key) != key:
                message = f'"{spelt[name]}" and "{key}" are two spellings of one key; keep one.'
                errors[name] = [Complaint("duplicate_key", message)]
            elif value is not None:
                named[name] = value
        for key in getattr(data, "repeats", ())[: limits.FAULTS]:
            if name := self._names.get(key.lower()):
                errors[name] = [Complaint("duplicate_key", f'"{key}" stands more than once; keep one.')]
        return named, errors

    def field_of(self, key: str) -> Described | None:
        return self.parts.get(self._names.get(key.lower(), ""))

    def _unknown(self, key: str) -> str:
        inner = getattr(self.parts.get("building"), "document", None)
        if inner and inner.field_of(key):
            return f'"{printable(key)}" belongs inside "building": post {{"building": {{…}}}}.'
        return f'Unknown key "{printable(key)}"; {suggestion(key, self.parts)}'

    def check(self, data: Any, pointer: str = "") -> dict[str, Any]:
        """As `read`, but raising a Refusal whose pointers start with `pointer`."""
        try:
            return self.read(data)
        except ValidationError as error:
            faults = list(islice(_faults(error.messages, pointer), limits.FAULTS + 1))
            raise Refusal("invalid_request", faults) from None


def _faults(messages: Any, pointer: str) -> Iterator[Notice]:
    if isinstance(messages, dict):
        for key, inner in messages.items():
            yield from _faults(inner, f"{pointer}/{str(key).replace('~', '~0').replace('/', '~1')}")
    else:
        for message in messages:
            yield Notice(getattr(message, "code", "invalid"), str(message), pointer)
