"""One function for each period method."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any, Literal, Optional, Union

from shearwall_client.inputs import Building
from shearwall_client.results import PeriodReply
from shearwall_client.transport import Transport, encode

AnyBuilding = Union[Building, Mapping[str, Any]]
Directions = Optional[Sequence[Literal["x", "y"]]]


def given(**values: Any) -> dict[str, Any]:
    """The arguments that the caller set; the service has the defaults."""
    return {name: value for name, value in values.items() if value is not None}


class PeriodRoutes:
    """Every function takes `directions` (default both) and `steps` (default true: return the working)."""

    _transport: Transport

    def _periods(
        self, method: str, building: AnyBuilding, directions: Directions, steps: bool | None, **options: Any
    ) -> PeriodReply:
        body = {"building": building, "options": given(directions=directions, steps=steps, **options)}
        return PeriodReply(self._transport.document(f"/v1/periods/{method}", encode(body)))

    def code(
        self,
        building: AnyBuilding,
        *,
        codes: Sequence[str] | None = None,
        system: Literal["walls", "dual", "concrete-frame"] | None = None,
        sd1: float | None = None,
        zone: int | None = None,
        av: float | None = None,
        fv: float | None = None,
        squared_bracket: bool | None = None,
        limit_state: Literal["ultimate", "serviceability"] | None = None,
        directions: Directions = None,
        steps: bool | None = None,
    ) -> PeriodReply:
        """Design periods of the `codes` (default all), as variants such as "asce7-22/walls".

        The caps need `sd1` (ASCE 7), `zone` (UBC 97), or `av` and `fv` (NSR-10).
        """
        return self._periods(
            "code", building, directions, steps, codes=codes, system=system, sd1=sd1, zone=zone, av=av, fv=fv,
            squared_bracket=squared_bracket, limit_state=limit_state,
        )  # fmt: skip

    def goel_chopra(
        self, building: AnyBuilding, *, directions: Directions = None, steps: bool | None = None
    ) -> PeriodReply:
        """Goel and Chopra's design period and upper bound, for uncoupled walls."""
        return self._periods("goel-chopra", building, directions, steps)

    def kazaz(
        self,
        building: AnyBuilding,
        *,
        rigid_wall_arms: bool | None = None,
        alpha_h: float | None = None,
        directions: Directions = None,
        steps: bool | None = None,
    ) -> PeriodReply:
        """Kazaz and Yakut's wall-frame period. `alpha_h` replaces the computed αH."""
        return self._periods("kazaz", building, directions, steps, rigid_wall_arms=rigid_wall_arms, alpha_h=alpha_h)

    def pledger(
        self, building: AnyBuilding, *, directions: Directions = None, steps: bool | None = None
    ) -> PeriodReply:
        """Pledger, Pujol and Chandramohan's period, with the mode shape and participation in `details`."""
        return self._periods("pledger", building, directions, steps)

    def openings(
        self,
        building: AnyBuilding,
        *,
        base_period: float | None = None,
        base_method: str | None = None,
        f: float | None = None,
        directions: Directions = None,
        steps: bool | None = None,
    ) -> PeriodReply:
        """`base_period` (s), or the period by `base_method`, lengthened for windows by Fares and Touqan."""
        return self._periods(
            "openings", building, directions, steps, base_period=base_period, base_method=base_method, f=f
        )
