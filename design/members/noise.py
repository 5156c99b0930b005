"""The traces of load that an analysis leaves in a member, which are too small to call for checks of their own."""

from dataclasses import replace

import numpy as np

from design.codes.concrete import ch21_reduction_factors as ch21
from design.codes.src.ch05_beams import φb
from design.formula import Term
from design.members.axial import axial_strength, tension_strength
from design.members.bare_steel import bending_strength
from design.members.combinations import Demands
from design.members.member import Member
from design.members.shear import Shears, share_shear, widest_spacing
from design.members.torsion import cracking_torque, steel_torsion
from design.model.loads import COMPONENTS
from design.model.project import Basis
from design.units import convert


def without_noise(member: Member, basis: Basis, demands: Demands) -> Demands:
    percent, rows, dropped = basis.defaults.sections.noise, demands.rows.copy(), []
    for symbol in ("P", "My", "Vx", "T") if member.section.is_beam else ("T",):
        values = rows[:, list(COMPONENTS).index(symbol)]
        if values.any():
            traces = (values != 0) & (np.abs(values) < convert(percent, "%", "") * _strength(member, basis, symbol))
            values[traces] = 0.0
            dropped += [symbol] if traces.any() else []
    return replace(demands, rows=rows, noise=tuple(dropped))


def _strength(member: Member, basis: Basis, symbol: str) -> float:
    """The design strength against this component alone, in its weaker sense."""
    if symbol == "P":
        return min(axial_strength(member, basis).φPn.value, tension_strength(member).value)
    if symbol == "T":
        steel = 0.0 if member.section.is_column and member.is_encased else steel_torsion(member).value
        return ch21.φ_TORSION * (steel + (cracking_torque(member) if member.is_encased else 0.0))
    Mnrc = min(member.Mnrc("y", sign).value for sign in (1, -1))
    if symbol == "My":
        return φb * (bending_strength(member, "y").value + Mnrc)
    unit = Shears("y", Term("Vu", np.ones(2)), Term("Mnrc", Mnrc), np.array([1, -1]), widest_spacing(member))
    return share_shear(member, unit).strength
