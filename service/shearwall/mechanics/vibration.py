"""Modes and static sway of a stack of rigid floors, from its drift stiffness.

Each storey has `parts` drifts in turn, such as x, y and twist. Twist is scaled by the floor's radius of
gyration, so that every part of a floor has the same mass.
"""

from itertools import pairwise
from typing import NamedTuple

import numpy as np
from scipy.linalg import lapack

from shearwall.mechanics.plane import Array

# A pivot this small beside its storey's stiffness is rounding error, not stiffness.
_SINGULAR = 1e-10


class Unstable(ArithmeticError):
    """The stiffness is not positive definite. `storey` and `part` count from 0."""

    def __init__(self, storey: int, part: int) -> None:
        super().__init__(storey, part)
        self.storey, self.part = storey, part


class Modes(NamedTuple):
    """Longest first. `shapes` is by mode, part and floor, with a largest value of 1; the rest by mode and part."""

    periods: Array
    shapes: Array
    participation: Array
    effective_mass: Array


def factorise(stiffness: Array, parts: int) -> Array:
    """The lower Cholesky factor."""
    factor, failed = lapack.dpotrf(stiffness, lower=1)
    scale = stiffness.diagonal().reshape(-1, parts).max(axis=1, keepdims=True)
    weak = factor.diagonal().reshape(-1, parts) ** 2 < _SINGULAR * scale
    if failed:
        weak.flat[failed - 1] = True
    if weak.any():
        raise Unstable(*divmod(int(weak.argmax()), parts))
    return factor  # type: ignore[no-any-return]


def sway(factor: Array, forces: Array) -> Array:
    """Floor displacements under floor forces, both by floor and part."""
    shears = forces[::-1].cumsum(axis=0)[::-1]
    drifts: Array = lapack.dpotrs(factor, shears.ravel(), lower=1)[0]
    return drifts.reshape(forces.shape).cumsum(axis=0)


def modes(factor: Array, masses: Array, count: int) -> Modes:
    """The `count` longest modes, as eigenvectors of the mass-weighted flexibility.

    Modes under a millionth of the first period are lost in rounding and are left out.
    """
    floors, size = len(masses), len(factor)
    parts, root = size // floors, np.sqrt(masses)
    lift = np.tri(floors) * root[:, None]
    half = lapack.dtrtrs(factor, (lift if parts == 1 else np.kron(lift, np.eye(parts))).T, lower=1)[0]
    if count < size:
        values, vectors = lapack.dsyevr(half.T @ half, range="I", il=size - count + 1, iu=size)[:2]
        values = values[:count]
    else:
        values, vectors = lapack.dsyevd(half.T @ half)[:2]
    lost = int(values.searchsorted(1e-12 * values[-1]))
    values = values[lost:][::-1]
    shapes = vectors.T[lost:][::-1].reshape(-1, floors, parts).transpose(0, 2, 1)
    if parts > 1:
        shapes = _separated(values, shapes.copy(), root)
    excitation = shapes @ root
    flat = (shapes / root).reshape(len(values), size)
    peak = flat[np.arange(len(values)), np.abs(flat).argmax(axis=1)][:, None]
    return Modes(2 * np.pi * np.sqrt(values), (flat / peak).reshape(shapes.shape), excitation * peak, excitation**2)


def _separated(values: Array, shapes: Array, root: Array) -> Array:
    """Any mix of modes with one period is a mode. Choose the mixes that lie along the axes."""
    edges = [0, *(np.flatnonzero(values[1:] < values[:-1] * (1 - 1e-7)) + 1), len(values)]
    for start, stop in pairwise(edges):
        if stop - start > 1:
            excitation = shapes[start:stop] @ root
            strong = np.linalg.norm(excitation, axis=0) > 1e-6 * np.linalg.norm(excitation)
            turn = np.linalg.qr(excitation[:, strong], mode="complete")[0]
            shapes[start:stop] = np.tensordot(turn.T, shapes[start:stop], axes=1)
    return shapes
