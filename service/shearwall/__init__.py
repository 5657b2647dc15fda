"""Periods and wall sizes of reinforced-concrete shear-wall and wall-frame buildings.

Below `shearwall.documents` everything is in metres, kilonewtons, tonnes and seconds.
"""

__version__ = "0.1.0"
