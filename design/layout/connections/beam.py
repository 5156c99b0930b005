"""The beam that a connection is sized for, and the helpers that let one formula serve two ends.

Sizing runs the formulas on plain numbers, for speed. The checks run the same formulas on `Term`s, which can be shown.
"""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from design.formula import Term
from design.units import factor

FloatOrTerm = Any
Sizes = Mapping[str, FloatOrTerm]
"""A connection's dims by name, in mm. A dim that is a list is a tuple."""


_CM = factor("mm", "cm")


def in_unit(value: FloatOrTerm, unit: str, to: str) -> FloatOrTerm:
    return value.to(to) if type(value) is Term else value * factor(unit, to)


def in_cm(length: FloatOrTerm) -> FloatOrTerm:
    return length.to("cm") if type(length) is Term else length * _CM


def as_step(value: FloatOrTerm, symbol: str, unit: str = "", to: str | None = None) -> FloatOrTerm:
    """Names a Term, as a step of the working. A float stays a float."""
    if type(value) is Term:
        return value.named(symbol, unit).to(to) if to else value.named(symbol, unit)
    return value * factor(unit, to) if to else value


_UNITS = {
    "d": "mm", "bf": "mm", "tw": "mm", "tf": "mm", "r": "mm", "Zb": "mm³", "Fy": "kgf/cm²", "Fu": "kgf/cm²",
    "Ry": "", "Cpr": "", "Ln": "mm", "w": "tf/m", "FEXX": "kgf/cm²", "phi": "", "phi_y": "",
}  # fmt: skip
_SYMBOLS = {"phi": "φ", "phi_y": "φy"}


@dataclass(frozen=True)
class Beam:
    d: FloatOrTerm
    bf: FloatOrTerm
    tw: FloatOrTerm
    tf: FloatOrTerm
    r: FloatOrTerm  # root fillet
    Zb: FloatOrTerm
    Fy: FloatOrTerm
    Fu: FloatOrTerm
    Ry: FloatOrTerm
    Cpr: FloatOrTerm
    Ln: FloatOrTerm  # between the steel column faces
    w: FloatOrTerm  # gravity load
    FEXX: FloatOrTerm  # tensile strength of the weld metal
    phi: FloatOrTerm  # for bolts, fillet welds and rupture
    phi_y: FloatOrTerm  # for yielding
    tab_reach: float = 0.0  # from the column face to the far edge of the shear tab

    @cached_property
    def shown(self) -> "Beam":
        """The same beam with a Term for each number."""
        terms: dict[str, FloatOrTerm] = {
            name: Term(_SYMBOLS.get(name, name), getattr(self, name), unit) for name, unit in _UNITS.items()
        }
        return Beam(**terms, tab_reach=self.tab_reach)

    @cached_property
    def plain(self) -> "Beam":
        """The same beam with a float for each number."""
        numbers: dict[str, FloatOrTerm] = {name: float(getattr(self, name)) for name in _UNITS}
        return Beam(**numbers, tab_reach=self.tab_reach) if isinstance(self.d, Term) else self

    def symbol(self, symbol: str, value: float, unit: str = "") -> FloatOrTerm:
        """A further input of a formula, of the same sort as the beam's own numbers."""
        return Term(symbol, value, unit) if isinstance(self.d, Term) else value

    @property
    def clear_depth(self) -> FloatOrTerm:
        return self.d - 2 * self.tf

    def flange_modulus(self, width: FloatOrTerm) -> FloatOrTerm:
        """The plastic modulus of this much width in both flanges."""
        return width * self.tf * (self.d - self.tf)
