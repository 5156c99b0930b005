"""The beam that a connection is sized for, and the helpers that let one formula serve two ends.

Sizing runs the formulas on plain numbers, for speed. The checks run the same formulas on `Term`s, which can be shown.
"""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache, cached_property
from typing import Any

from design.formula import Term, least
from design.units import factor

Value = Any
"""A float or a Term."""
Sizes = Mapping[str, Value]
"""A connection's dims by name, in mm. A dim that is a list is a tuple."""


_factor = cache(factor)
_CM = factor("mm", "cm")


def in_unit(value: Value, unit: str, to: str) -> Value:
    return value.to(to) if type(value) is Term else value * _factor(unit, to)


def cm(length: Value) -> Value:
    return length.to("cm") if type(length) is Term else length * _CM


def named(value: Value, symbol: str, unit: str = "", to: str | None = None) -> Value:
    if type(value) is Term:
        return value.named(symbol, unit).to(to) if to else value.named(symbol, unit)
    return value * _factor(unit, to) if to else value


def lesser(*values: Value) -> Value:
    return least(*values) if Term in map(type, values) else min(values)


_UNITS = {
    "d": "mm", "bf": "mm", "tw": "mm", "tf": "mm", "r": "mm", "Zb": "mm³", "Fy": "kgf/cm²", "Fu": "kgf/cm²",
    "Ry": "", "Cpr": "", "Ln": "mm", "w": "tf/m", "FEXX": "kgf/cm²", "phi": "", "phi_y": "",
}  # fmt: skip
_SYMBOLS = {"phi": "φ", "phi_y": "φy"}


@dataclass(frozen=True)
class Beam:
    d: Value
    bf: Value
    tw: Value
    tf: Value
    r: Value  # root fillet
    Zb: Value
    Fy: Value
    Fu: Value
    Ry: Value
    Cpr: Value
    Ln: Value  # between the steel column faces
    w: Value  # gravity load
    FEXX: Value  # tensile strength of the weld metal
    phi: Value  # for bolts, fillet welds and rupture
    phi_y: Value  # for yielding
    tab_reach: float = 0.0  # from the column face to the far edge of the shear tab

    @cached_property
    def shown(self) -> "Beam":
        """The same beam with a Term for each number."""
        terms: dict[str, Value] = {
            name: Term(_SYMBOLS.get(name, name), getattr(self, name), unit) for name, unit in _UNITS.items()
        }
        return Beam(**terms, tab_reach=self.tab_reach)

    @cached_property
    def plain(self) -> "Beam":
        """The same beam with a float for each number."""
        numbers: dict[str, Value] = {name: float(getattr(self, name)) for name in _UNITS}
        return Beam(**numbers, tab_reach=self.tab_reach) if isinstance(self.d, Term) else self

    def symbol(self, symbol: str, value: float, unit: str = "") -> Value:
        """A further input of a formula, of the same sort as the beam's own numbers."""
        return Term(symbol, value, unit) if isinstance(self.d, Term) else value

    @property
    def clear_depth(self) -> Value:
        return self.d - 2 * self.tf

    def flange_modulus(self, width: Value) -> Value:
        """The plastic modulus of this much width in both flanges."""
        return width * self.tf * (self.d - self.tf)
