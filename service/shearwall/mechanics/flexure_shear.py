"""Exact modes of a uniform cantilever that obeys EI w'''' - GA w'' = μ ω² w.

With z from 0 to 1 and b² = a² + (αH)², a mode mixes cos az, sin az and e^±bz, and ω H² √(μ/EI) = a b.
Everything is written with decaying exponentials, so it stays finite for any αH.
"""

import math

import numpy as np
from scipy.optimize import brentq

from shearwall.mechanics.plane import Array


def wave_numbers(alpha_h: float, mode: int) -> tuple[float, float]:
    """a and b of a mode, counted from 1."""

    def determinant(a: float) -> float:
        b = math.hypot(a, alpha_h)
        ratio, decay = alpha_h**2 / (a * b), math.exp(-b)
        return 4 * decay / (1 + decay**2) + (2 + ratio**2) * math.cos(a) + ratio * math.sin(a) * math.tanh(b)

    a = float(brentq(determinant, max((mode - 1) * math.pi, 1.0), mode * math.pi, xtol=1e-13))
    return a, math.hypot(a, alpha_h)


def mode_shape(a: float, b: float, levels: Array) -> Array:
    """The shape at `levels`, to any scale: fixed at z = 0, with no moment at z = 1."""
    decay, r = math.exp(-b), a / b
    conditions = [[1, 1, decay], [0, -1, decay], [-(r**2) * math.cos(a), decay, 1]]
    cosine, falling, rising = np.linalg.solve(conditions, [0, -r, r**2 * math.sin(a)])
    shape: Array = np.sin(a * levels) + cosine * np.cos(a * levels)
    return shape + falling * np.exp(-b * levels) + rising * np.exp(b * (levels - 1))  # type: ignore[no-any-return]
