"""Running every method on the population."""

from collections import defaultdict

import numpy as np

from shearwall.accuracy.figures import MeasuredError
from shearwall.accuracy.population import SYSTEMS, population
from shearwall.documents.comparison import OPERATION

# These have no error of their own: one is the yardstick, and the other only scales it.
_DEPENDENT = ("modal", "openings")


def measure() -> dict[str, list[MeasuredError]]:
    """The errors of each "method variant", by system."""
    figures: dict[str, list[MeasuredError]] = defaultdict(list)
    for system in SYSTEMS:
        errors: dict[str, list[float]] = defaultdict(list)
        for building in population(system):
            for estimate in OPERATION.call({"building": building, "options": {"steps": False}}).estimates:
                if estimate.method not in _DEPENDENT:
                    errors[f"{estimate.method} {estimate.variant}"].append(100 * (estimate.ratio_to_recommended - 1))
        for name, values in errors.items():
            sizes = np.abs(values)
            summary = (round(float(value), 1) for value in (np.mean(values), sizes.mean(), np.percentile(sizes, 95)))
            figures[name].append(MeasuredError(system, len(values), *summary))
    return dict(figures)


def markdown(figures: dict[str, list[MeasuredError]]) -> str:
    """One row for each variant; each cell is bias / mean / 95th percentile, in percent."""
    lines = [f"| Method | {' | '.join(SYSTEMS)} |", "|---" * (len(SYSTEMS) + 1) + "|"]
    for name, errors in figures.items():
        cells = {e.system: f"{e.bias_percent:+z.0f} / {e.mean_percent:.0f} / {e.p95_percent:.0f}" for e in errors}
        lines.append(
            f"| `{name.removesuffix(' default')}` | {' | '.join(cells.get(system, '') for system in SYSTEMS)} |"
        )
    return "\n".join(lines)
