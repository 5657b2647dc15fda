"""Period formulas of the design codes, one module per code."""

from shearwall.methods.codes import as1170, asce7, ec8, is1893, nbcc2020, nsr10, nzs1170, tbdy2018, tec1998, ubc97
from shearwall.methods.codes.formulas import CodeDetails, CodeOptions
from shearwall.methods.method import Method

_CODES = (asce7, ubc97, ec8, nzs1170, as1170, tec1998, tbdy2018, nbcc2020, nsr10, is1893)

METHOD = Method(
    "code",
    "Design codes",
    "Each code's design period, from the height or from the walls, with its cap on a computed period.",
    tuple(variant for code in _CODES for variant in code.VARIANTS),
    CodeOptions,
    CodeDetails,
    lambda variant, options: not options.codes or variant.name.partition("/")[0] in options.codes,
)
