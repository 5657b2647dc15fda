"""Prometheus metrics. With PROMETHEUS_MULTIPROC_DIR set, as `shearwall serve` does, they sum over all workers."""

import os
from functools import cache
from typing import Any

from prometheus_client import CollectorRegistry, Counter, Histogram, generate_latest
from prometheus_client.multiprocess import MultiProcessCollector

_REGISTRY = CollectorRegistry()
_REQUESTS = Counter("shearwall_requests", "Requests answered.", ["method", "route", "status"], registry=_REGISTRY)
_SECONDS = Histogram(
    "shearwall_request_duration_seconds", "Time to read a request and work out its reply.", ["route"],
    buckets=(0.001, 0.005, 0.025, 0.1, 0.5, 2, 5, 20, 120), registry=_REGISTRY,
)  # fmt: skip


@cache
def _series(method: str, route: str, status: int) -> tuple[Any, Any]:
    return _REQUESTS.labels(method, route, status), _SECONDS.labels(route)


def observe(method: str, route: str, status: int, seconds: float) -> None:
    """`method` and `route` must come from fixed sets, or the series would grow without bound."""
    requests, durations = _series(method, route, status)
    requests.inc()
    durations.observe(seconds)


def exposition() -> str:
    registry = _REGISTRY
    if "PROMETHEUS_MULTIPROC_DIR" in os.environ:
        registry = CollectorRegistry()
        MultiProcessCollector(registry)  # type: ignore[no-untyped-call]
    return generate_latest(registry).decode()
