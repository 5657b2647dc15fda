"""Options for several methods at once, and naming one variant among them all."""

from dataclasses import dataclass, make_dataclass, replace
from functools import cached_property
from typing import TYPE_CHECKING, Any

from shearwall.described import described
from shearwall.methods.method import Method, Options, Variant
from shearwall.methods.registry import METHODS

# `kazaz` names a method's first variant, and `kazaz/simplified` a particular one.
VARIANTS: dict[str, tuple[Method, Variant]] = {name: (method, method.variants[0]) for name, method in METHODS.items()}
VARIANTS |= {f"{m.name}/{v.name}": (m, v) for m in METHODS.values() for v in m.variants if len(m.variants) > 1}

if TYPE_CHECKING:
    _ByMethod = Options
else:
    _ByMethod = make_dataclass(
        "ByMethod",
        [
            (name.replace("-", "_"), method.options | None, described(f"Options of `{name}`.", default=None))
            for name, method in METHODS.items()
        ],
        bases=(Options,),
        frozen=True,
        kw_only=True,
    )


@dataclass(frozen=True, kw_only=True)
class MethodOptions(_ByMethod):
    """`directions` and `steps` for all methods, and each method's own options under its name."""

    def of(self, method: Method) -> Any:
        """The method's options, with the shared `directions` and `steps` where it has none of its own."""
        own = getattr(self, method.name.replace("-", "_"))
        if own is None:
            return method.options(directions=self.directions, steps=self.steps)
        shared = {name: getattr(self, name) for name in ("directions", "steps") if getattr(own, name) is None}
        return replace(own, **shared)

    @cached_property
    def given(self) -> dict[str, Any]:
        """The options of each method that has its own, for a method that builds on it."""
        return {m.name: self.of(m) for m in METHODS.values() if getattr(self, m.name.replace("-", "_"))}
