"""What the service gives.

Written by client/generate.py from openapi.yaml; do not edit.
"""

from __future__ import annotations

from shearwall_client.periods import Periods
from shearwall_client.result import Result


class Catalogue(Result):
    """Every period method."""

    methods: list[MethodEntry]
    """The methods."""
    version: str
    """Version of the service."""


class Details(Result):
    """Further results of an estimate. Each method has only its own; see the contract."""

    code: str
    """The design code."""
    system: str
    """The lateral system that the formula was applied to."""
    cap_factor: float | None
    """`upper_s` over `period_s`, where the cap is known."""
    equivalent_shear_area_percent: float
    """Āe, as a share of the base area. [%]"""
    cap_s: float
    """Cap on a computed period: 1.4 times the lower bound. [s]"""
    alpha_h: float
    """αH: 0 for walls alone, large where the frames dominate."""
    mode_shape: list[float]
    """Floor displacements, bottom first, with the roof at 1."""
    participation_factor: float
    """Γ₁ of that shape (Eq. 24)."""
    roof_factor: float
    """Γ₁φ at the roof: roof over spectral displacement."""
    max_storey_step: float
    """Largest step of Γ₁φ between two floors."""
    wall_share: float
    """The walls' share of the first storey's stiffness."""
    storey_stiffness_kn_per_m: list[float]
    """Walls plus frames, bottom first. [kN/m]"""
    period_ratio: float
    """R_T: period with openings over that without."""
    opening_ratio_percent: float
    """R₀: openings over the walls' face. [%]"""
    f: float | None
    """F; null when there are neither columns nor openings."""
    base_period_s: float
    """Period with solid walls. [s]"""
    base_method: str | None
    """Method that gave it; null when it was given."""
    negligible: bool
    """Whether the openings change the period by under 5 % (Tables VI, VIII)."""
    negligible_for_displacement: bool
    """The same for roof displacement (Tables V, VII)."""


class Estimate(Result):
    """One period, by one variant of one method, in one direction."""

    method: str
    """Name of the method."""
    variant: str
    """Which of the method's formulas this is."""
    direction: str
    """Direction of sway, along the axes that `plan.angle` sets."""
    period_s: float
    """The period. [s]"""
    lower_s: float | None
    """The method's lower bound, where it has one. [s]"""
    upper_s: float | None
    """The method's upper bound. For a code, its cap on a computed period. [s]"""
    in_range: bool
    """False when the building is outside the method's range; a warning says how."""
    valid_range: str
    """The buildings that this variant is meant for."""
    source: str
    """Paper or code, with its equations or clause."""
    warnings: list[Notice]
    """What this estimate assumed, ignored or overstepped."""
    steps: list[Step]
    """The working; empty when option `steps` is false."""
    details: Details
    """Further results, typed by `method`."""


class Health(Result):
    """The service is up."""

    status: str
    """Always `ok`."""
    version: str
    """Version of the service."""


class MethodEntry(Result):
    """One method."""

    name: str
    """As `method` in an estimate."""
    title: str
    """Its authors or its kind."""
    summary: str
    """What it does."""
    path: str
    """Its route."""
    options: list[str]
    """Names of its options."""
    variants: list[VariantEntry]
    """Its formulas."""


class Notice(Result):
    """A warning or a fault, and the place that it concerns."""

    code: str
    """Stable name of the kind of warning or fault."""
    message: str
    """What is wrong or was assumed, for a person to read."""
    pointer: str
    """JSON Pointer into the request, with keys in snake case."""


class PeriodReply(Periods):
    """The periods of one building."""

    name: str | None
    """The building's `name`."""
    id: str | None
    """The building's `id`."""
    estimates: list[Estimate]
    """One for each variant and direction that could be computed."""
    skipped: list[Skipped]
    """The rest, with the reasons."""
    warnings: list[Notice]
    """Doubts and assumptions about the building as a whole."""
    version: str
    """Version of the service."""


class PlanPoint(Result):
    """A point in the request's plan coordinates."""

    x_m: float
    """Plan coordinate. [m]"""
    y_m: float
    """Plan coordinate. [m]"""


class Problem(Result):
    """An error, as RFC 9457 describes it."""

    type: str
    """Always `about:blank`; `code` tells the kinds apart."""
    title: str
    """The status in words."""
    status: int
    """The HTTP status."""
    detail: str
    """The first fault, and the number of others."""
    code: str
    """Kind of error. A 422 is `invalid_request` (breaks this contract), `impossible_input` (contradicts itself, or
    no building could be so) or `not_computable` (lacks what the method needs)."""
    request_id: str
    """As the `X-Request-ID` header, for finding the request in the logs."""
    errors: list[Notice]
    """Every fault, with its place."""


class Skipped(Result):
    """A variant or direction that could not be computed."""

    method: str
    """Name of the method."""
    variant: str
    """Which of the method's formulas this is."""
    direction: str
    """Direction of sway."""
    reason: str
    """Why there is no period."""
    missing: list[str]
    """JSON Pointers to the inputs that are lacking or at fault."""


class Step(Result):
    """One line of working, for checking by hand."""

    symbol: str
    """Symbol by which later equations refer to this value."""
    label: str
    """What the value is."""
    equation: str
    """How it is found; empty for an input."""
    values: list[float]
    """One value, or one for each of `items`. [see `unit`]"""
    unit: str
    """Unit of the values; empty for a pure number."""
    items: list[str] | None
    """The wall, storey or mode that each value belongs to."""


class UnderstoodBuilding(Result):
    """The building in SI, with every count and default worked out."""

    name: str | None
    """Its `name`."""
    id: str | None
    """Its `id`."""
    height_m: float
    """Height above the base. [m]"""
    weight_kn: float | None
    """Seismic weight of all floors. [kN]"""
    plan_area_m2: float | None
    """Area of the plan. [m²]"""
    angle_deg: float
    """Angle of the x axis. [degrees]"""
    outline: list[PlanPoint]
    """Corners of the plan, where it has a shape."""
    mass_centre: PlanPoint | None
    """Centre of mass."""
    modulus_mpa: float | None
    """Modulus of the concrete. [MPa]"""
    strength_mpa: float | None
    """Strength of the concrete. [MPa]"""
    stiffness_factors: UnderstoodFactors
    """Allowance for cracking."""
    systems: list[UnderstoodSystem]
    """The lateral system in each direction."""
    storeys: list[UnderstoodStorey]
    """Bottom first."""
    walls: list[UnderstoodWall]
    """Every wall, those in frames too."""
    frames: list[UnderstoodFrame]
    """Plane frames."""
    columns: list[UnderstoodColumn]
    """Columns that are in no frame."""


class UnderstoodColumn(Result):
    """A column that is in no frame."""

    id: str
    """Its `id`, or a name made from its place in the list."""
    pointer: str
    """Where it stands in the request."""
    count: int
    """Number of such columns."""
    area_m2: float
    """Gross area. [m²]"""
    from_storey: int
    """Lowest storey."""
    to_storey: int
    """Highest storey."""
    at: PlanPoint | None
    """Its centre, where it has a place."""


class UnderstoodFactors(Result):
    """Effective over gross stiffness."""

    walls: float
    """On the walls' second moment of area."""
    wall_shear: float
    """On the walls' shear area."""
    columns: float
    """On the columns' second moment of area."""
    beams: float
    """On the beams' second moment of area."""


class UnderstoodFrame(Result):
    """One plane frame."""

    id: str
    """Its `id`, or a name made from its place in the list."""
    pointer: str
    """Where it stands in the request."""
    count: int
    """Number of such frames."""
    angle_deg: float
    """Its angle to the plan's x coordinate axis. [degrees]"""
    bays_m: list[float]
    """Gaps between its lines, from the face of any wall. [m]"""
    walls: list[str]
    """The walls that stand in it."""
    members: list[str]
    """The placed columns and beams that it was found from."""
    start: PlanPoint | None
    """Its first line, where it has a place."""
    end: PlanPoint | None
    """Its last line."""
    columns: list[PlanPoint]
    """Its columns, where it has a place."""


class UnderstoodStorey(Result):
    """One storey and the floor on top of it."""

    number: int
    """Counted from 1."""
    name: str | None
    """Its `name`."""
    height_m: float
    """Floor-to-floor height. [m]"""
    elevation_m: float
    """Height of its floor above the base. [m]"""
    floor_area_m2: float | None
    """Area of its floor. [m²]"""
    weight_kn: float | None
    """Seismic weight of its floor. [kN]"""


class UnderstoodSystem(Result):
    """What resists sway in one direction."""

    direction: str
    """Direction of sway."""
    system: str | None
    """The kind of system; null when nothing lies that way."""
    wall_area_m2: float
    """First-storey wall area that way, by cos² for skew walls. [m²]"""


class UnderstoodWall(Result):
    """One wall, after its pieces were put together."""

    id: str
    """Its `id`, or a name made from its place in the list."""
    pointer: str
    """Where it stands in the request."""
    pieces: list[str]
    """The pieces that it was made from, when there were several."""
    count: int
    """Number of such walls."""
    angle_deg: float
    """Its angle to the plan's x coordinate axis. [degrees]"""
    length_m: float
    """Length in plan. [m]"""
    thickness_m: list[float]
    """Thickness on each of its storeys. [m]"""
    inertia_m4: float
    """Gross second moment of area at its foot. [m⁴]"""
    from_storey: int
    """Lowest storey."""
    to_storey: int
    """Highest storey."""
    opening_area_m2: float
    """Openings on all its storeys. [m²]"""
    start: PlanPoint | None
    """One end, where it has a place."""
    end: PlanPoint | None
    """The other end."""


class Validation(Result):
    """A building as it was understood."""

    building: UnderstoodBuilding
    """The building in SI."""
    methods: list[str]
    """The methods that give it at least one period with their default options."""
    skipped: list[Skipped]
    """The variants and directions that give none, with the reasons."""
    warnings: list[Notice]
    """Doubts and assumptions."""
    version: str
    """Version of the service."""


class VariantEntry(Result):
    """One of a method's formulas."""

    name: str
    """As `variant` in an estimate."""
    source: str
    """Paper or code, with its equations or clause."""
    valid_range: str
    """The buildings that it is meant for."""
    needs: list[str]
    """What the building must have, beside its storeys."""
