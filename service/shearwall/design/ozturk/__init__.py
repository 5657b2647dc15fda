"""Öztürk, Öztürk and Öztürk (2015): six criteria for the length of a shear wall. Preliminary sizing only.

The paper's charts are replaced by solving the criteria. docs/sizing.md lists the departures from it.
"""
