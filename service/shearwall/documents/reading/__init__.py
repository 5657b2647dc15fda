"""From a document that passed its schema to the building in SI, refusing one that contradicts itself."""

from shearwall.documents.reading.building import read_building

__all__ = ["read_building"]
