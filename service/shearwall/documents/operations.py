"""Every job that takes or gives a document, by name."""

from shearwall.documents import catalogue, periods, validation
from shearwall.documents.operation import Operation

OPERATIONS: dict[str, Operation] = {
    operation.name: operation for operation in (*periods.OPERATIONS, catalogue.OPERATION, validation.OPERATION)
}
