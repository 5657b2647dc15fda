"""The route that takes many buildings at once."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from typing import Any

import orjson

from shearwall import __version__, limits
from shearwall.building.units import Gauge
from shearwall.described import described
from shearwall.documents import examples
from shearwall.documents.building_schema import BuildingSchema
from shearwall.documents.comparison import OPTIONS, comparison, read_options
from shearwall.documents.decoding import too_large
from shearwall.documents.document import Document
from shearwall.documents.fields import Anything, Choice, Many, printable
from shearwall.documents.operation import Operation, encode
from shearwall.documents.periods import PeriodReply, period_reply, read_study
from shearwall.documents.problems import Problem, problem
from shearwall.documents.work import methods_work, reading_work
from shearwall.methods.registry import METHODS
from shearwall.notices import Findings, Notice, Refusal, check_work

_ANY_BUILDING = {"anyOf": [{"$ref": "#/components/schemas/Building"}, {"description": "Anything else fails alone."}]}


class BatchRequestSchema(Document):
    """Many buildings for the same methods."""

    buildings = Many("The buildings. A bad one fails alone.", Anything("", schema=_ANY_BUILDING), most=limits.BATCH)
    methods = Many(
        "Methods to run. `compare` runs all and adds a recommendation.",
        Choice("", ["compare", *METHODS]), ("compare",), least=1, most=20,
    )  # fmt: skip
    options = OPTIONS

    def check(self, data: Any, pointer: str = "") -> dict[str, Any]:
        for key, value in data.items() if isinstance(data, dict) else ():
            if key.lower() == "buildings" and isinstance(value, list) and len(value) > limits.BATCH:
                raise too_large(f"A batch of {len(value)}", f"{limits.BATCH} buildings")
        return super().check(data, pointer)


@dataclass
class BatchFailure:
    """A building that gave no periods."""

    name: str | None = described("The building's `name`, where it could be read.")
    id: str | None = described("The building's `id`, where it could be read.")
    error: Problem = described("Why. Pointers are as if the building had been posted alone.")


@dataclass
class BatchReply:
    """The outcome for each building."""

    results: list[Any] = described("In the order of `buildings`: a period reply, or a failure with `error`.")
    warnings: list[Notice] = described("Doubts about the request as a whole.")
    version: str = described("Version of the service.")


def failure(value: Any, refusal: Refusal) -> BatchFailure:
    given = {key.lower(): text for key, text in value.items()} if isinstance(value, dict) else {}
    name, key = (
        printable(str(given[k]), limits.TEXT) if type(given.get(k)) in (str, int) else None for k in ("name", "id")
    )
    return BatchFailure(name, key, problem(refusal))


def prepare(
    value: Any, names: tuple[str, ...], loaded_options: dict[str, Any] | None, spend: Callable[[float], object]
) -> Callable[[], PeriodReply]:
    """Read one building, and return the job that computes it. `spend` is told of the work before it is done."""
    document = BuildingSchema.shared().check(value, "/building")
    foreseen = check_work(reading_work(document))
    spend(foreseen)
    gauge = Gauge(document["units"], Findings())
    options = read_options(loaded_options, gauge, steps=False)
    try:
        study, reading = read_study({"building": document}, gauge)
    finally:
        spend(max(gauge.findings.work - foreseen, 0))
    runs = [
        (METHODS[name], options.of(METHODS[name])) for name in (METHODS if "compare" in names else dict.fromkeys(names))
    ]
    spend(check_work(reading + methods_work(study.building, runs)) - reading)
    if "compare" in names:
        return partial(comparison, study, options)
    options.apply(study)
    return lambda: period_reply(study.building, [found for method, own in runs for found in method.run(study, own)])


def _run(request: dict[str, Any]) -> BatchReply:
    """Every building is read first, so that a batch past the limit on work is refused before any is computed."""
    spent: list[float] = [0.0]
    jobs: list[Callable[[], PeriodReply] | BatchFailure] = []

    def spend(units: float) -> None:
        spent[0] += units
        check_work(spent[0])

    per_building = 20 * _values(request["options"])
    for value in request["buildings"]:
        try:
            spend(per_building)
            jobs.append(prepare(value, request["methods"], request["options"], spend))
        except Refusal as refusal:
            spend(150 + 150 * len(refusal.faults))
            jobs.append(failure(value, refusal))
    results = []
    jobs.reverse()
    for value in request["buildings"]:
        job = jobs.pop()
        try:
            outcome = job if isinstance(job, BatchFailure) else job()
        except Refusal as refusal:
            outcome = failure(value, refusal)
        # Encoded at once: a result's JSON is far smaller than its objects.
        results.append(orjson.Fragment(bytes(memoryview(encode(outcome)))))
    return BatchReply(results, [], __version__)


def _values(node: Any) -> float:
    """Roughly how many objects' worth of options each building converts to its own units."""
    if isinstance(node, dict):
        return 1 + sum(map(_values, node.values()))
    return len(node) / 5 if isinstance(node, tuple) else 0


OPERATION = Operation(
    "batch",
    "/v1/periods/batch",
    "Periods",
    "Run many buildings",
    "One result for each building, in order. `steps` is false unless it is asked for.",
    _run,
    BatchReply,
    BatchRequestSchema,
    {
        "buildings": [examples.DUAL, examples.PIERCED],
        "methods": ["modal", "pledger"],
        "options": {"modal": {"p_delta": True}},
    },
)
