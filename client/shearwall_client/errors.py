"""The SDK's one family of exceptions."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple


class FieldError(NamedTuple):
    """One fault. `pointer` is its place in the request, as a JSON Pointer."""

    pointer: str
    code: str
    message: str


class ShearwallError(Exception):
    """Anything that goes wrong in a call. `status`, `code` and `request_id` are None where there are none."""

    def __init__(
        self,
        message: str,
        status: int | None = None,
        code: str | None = None,
        request_id: str | None = None,
        errors: Sequence[FieldError] = (),
    ) -> None:
        super().__init__(message)
        self.status = status
        self.code = code
        self.request_id = request_id
        self.errors = list(errors)


class ConnectionFailed(ShearwallError):
    """No reply came: the service could not be reached, or took longer than the timeout."""


class ApiError(ShearwallError):
    """The reply was an error, or not one of the service's."""


class InvalidRequest(ApiError):
    """The service refused the input (400, 413 or 422). `errors` has every fault."""


class NoEstimate(ShearwallError, LookupError):
    """A reply has no period, or several, for what was asked."""


def from_problem(problem: Mapping[str, Any], status: int, request_id: str | None) -> ApiError:
    """The exception for an RFC 9457 problem document, which may be a proxy's and lack our fields."""
    listed = problem.get("errors")
    errors = [
        FieldError(*(str(entry.get(key, "")) for key in FieldError._fields))
        for entry in (listed if isinstance(listed, list) else ())
        if isinstance(entry, dict)
    ]
    request_id = problem.get("request_id") or request_id
    faults = "; ".join(f"{e.pointer}: {e.message}" if e.pointer else e.message for e in errors[:10])
    faults += f"; and {len(errors) - 10} more" if len(errors) > 10 else ""
    message = f"{status} {faults or problem.get('detail', '')} (request {request_id})"
    kind = InvalidRequest if status in (400, 413, 422) else ApiError
    return kind(message, status, problem.get("code"), request_id, errors)
