"""Wall sizing, spectra and lateral forces."""
