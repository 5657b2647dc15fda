"""Lateral stiffness of plane frames and cantilevers under rigid floors.

The result is in storey drifts, not floor displacements: K δ gives the storey shears. That keeps it well
conditioned in tall buildings, and puts each storey's P-delta on the diagonal. Node rotations (clockwise)
and vertical displacements are condensed out with LAPACK's banded solvers.
"""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray
from scipy.linalg import lapack

Array = NDArray[np.float64]

# A run of equal members: lines, first and stop storey, then EI and the rest.
# Upright: (line, line, first, stop, EI, EA, 1/GA_s, 0). Beam: (left, right, first, stop, EI, L, left arm, right arm).
Run = tuple[int, int, int, int, float, float, float, float]

_ROW, _COLUMN = np.triu_indices(4)
_DOF = np.array([0, 1, 0, 1])[:, None]
_NODE = np.array([0, 0, 1, 1])


class Unsupported(ArithmeticError):
    """Part of a frame can move with every floor held still. `floor` counts from 0."""

    def __init__(self, floor: int) -> None:
        super().__init__(floor)
        self.floor = floor


def _masters(floors: int, lines: int, joints: Sequence[tuple[int, int, int]]) -> NDArray[np.intp]:
    """For each node, the node whose rigid body it belongs to."""
    master = np.arange((floors + 1) * lines)
    for floor, first, second in joints:
        level = master[(floor + 1) * lines : (floor + 2) * lines]
        level[level == level[second]] = level[first]
    return master


def frame_stiffness(
    heights: Array,
    places: Sequence[float],
    uprights: Sequence[Run],
    beams: Sequence[Run],
    joints: Sequence[tuple[int, int, int]] = (),
) -> Array:
    """Drift stiffness (kN/m) of a frame whose lines stand at `places`. Each joint is (floor, line, line)."""
    floors, lines = len(heights), len(places)
    runs = np.array([*uprights, *beams]).T
    counts = (runs[3] - runs[2]).astype(np.intp)
    members = runs.repeat(counts, axis=1)
    storey = np.arange(members.shape[1]) + (runs[3].astype(np.intp) - counts.cumsum()).repeat(counts)
    split = sum([run[3] - run[2] for run in uprights])
    up, across = slice(0, split), slice(split, None)
    nodes = members[:2].astype(np.intp) + (storey + 1) * lines
    nodes[0, up] -= lines
    rigidity, height = members[4], heights[storey[up]]

    # A member stores energy in bending, (θa - θb)², and in one strain of (va, θa, vb, θb): an upright's
    # shortening or a beam's shear. An upright's shear, δ - h (θa + θb)/2, is added apart as it holds δ.
    length = members[5].copy()
    length[up] = height
    bending = rigidity / length
    shear = 12 * bending / (length * length)
    sway = shear[up] / (1 + shear[up] * height * members[6, up])
    shear[up] = members[5, up] / height
    strain = np.zeros((4, len(storey)))
    strain[0], strain[2] = -1.0, 1.0
    strain[1::2, across] = members[6:, across] + length[across] / 2
    if joints:
        masters = _masters(floors, lines, joints)[nodes]
        offsets = np.asarray(places)[nodes % lines] - np.asarray(places)[masters % lines]
        strain[1] += offsets[0]
        strain[3] -= offsets[1]
        nodes = masters
        rigid = nodes[0] == nodes[1]
        shear[rigid] = bending[rigid] = 0.0
    terms = (strain * shear)[_ROW] * strain[_COLUMN]
    coupling = sway * height / 2
    turning = coupling * height / 2
    terms[4::5] += bending
    terms[6] -= bending
    terms[(4, 6, 9), up] += turning

    dofs = 2 * nodes[_NODE] + _DOF
    first, second = dofs[_ROW], dofs[_COLUMN]
    distance = np.abs(first - second)
    size, base, width = 2 * lines * (floors + 1), 2 * lines, int(distance.max()) + 1
    band = np.bincount((np.minimum(first, second) * width + distance).ravel(), terms.ravel(), size * width)
    band = band.reshape(size, width)[base:]
    band[band[:, 0] == 0, 0] = 1.0
    factor, failed = lapack.dpbtrf(band.T, lower=1, overwrite_ab=1)
    if failed:
        raise Unsupported((failed - 1) // base)
    at = (dofs[1::2, up] + storey[up] * size).ravel()
    loads = np.bincount(at, np.concatenate((coupling, coupling)), floors * size).reshape(floors, size)
    reduced, _ = lapack.dtbtrs(factor, loads[:, base:].T, uplo="L")
    stiffness: Array = -(reduced.T @ reduced)
    stiffness.flat[:: floors + 1] += np.bincount(storey[up], sway, floors)
    return stiffness


def cantilever_stiffness(heights: Array, rigidity: Array, shear_flexibility: Array) -> Array:
    """Drift stiffness of each of several cantilevers, from rows of EI and 1/GA_s by storey (0 above its top)."""
    count, floors = rigidity.shape
    bending = rigidity / heights
    sway = 12 * bending / heights**2
    sway /= 1 + sway * heights * shear_flexibility
    coupling = sway * heights / 2
    turning = coupling * heights / 2
    diagonal, between = turning + bending, np.zeros((count, floors))
    diagonal[:, :-1] += (turning + bending)[:, 1:]
    diagonal[diagonal == 0] = 1.0
    between[:, :-1] = (turning - bending)[:, 1:]
    index = np.arange(floors)
    loads = np.zeros((floors, count, floors))
    loads[index, :, index] = coupling.T
    loads[index[1:], :, index[:-1]] = coupling.T[1:]
    if diagonal.size == 1:
        turns = loads / diagonal
    else:
        solved = lapack.dptsv(diagonal.ravel(), between.ravel()[:-1], loads.reshape(floors, -1).T, overwrite_b=1)[2]
        turns = solved.T.reshape(floors, count, floors)
    stiffness: Array = np.empty((count, floors, floors))
    turns = turns.transpose(1, 0, 2)
    stiffness[:, :, 0] = turns[:, :, 0]
    np.add(turns[:, :, 1:], turns[:, :, :-1], out=stiffness[:, :, 1:])
    stiffness *= -coupling[:, None, :]
    stiffness[:, index, index] += sway
    return stiffness
