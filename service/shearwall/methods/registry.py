"""The one list of methods, which the routes, the catalogue and the command line all read."""

from shearwall.methods import codes, goel_chopra, kazaz, openings, pledger
from shearwall.methods.method import Method

METHODS: dict[str, Method] = {
    module.METHOD.name: module.METHOD for module in (codes, goel_chopra, kazaz, pledger, openings)
}
