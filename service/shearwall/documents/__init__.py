"""JSON in and out: the schemas, and the step from a checked document to the building and back."""
