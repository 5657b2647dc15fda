"""The one list of methods, which the routes, the catalogue and the command line all read."""

from shearwall.methods import (
    balkaya_kalkan,
    chalah,
    codes,
    goel_chopra,
    heidebrecht,
    kazaz,
    lee,
    modal,
    openings,
    pledger,
    rayleigh,
    shatnawi,
    sozen,
)
from shearwall.methods.method import Method

METHODS: dict[str, Method] = {
    module.METHOD.name: module.METHOD
    for module in (
        modal,
        pledger,
        openings,
        heidebrecht,
        kazaz,
        goel_chopra,
        shatnawi,
        sozen,
        chalah,
        balkaya_kalkan,
        lee,
        rayleigh,
        codes,
    )
}
