"""The building in SI units, its plan geometry, and the units that it may be given in."""
