"""A beam's design strength in bending."""

import numpy as np
from numpy.typing import NDArray

from design.formula import Term
from design.members.bare_steel import bending_strength, braced_strength
from design.members.capacity import flexural_factor
from design.members.member import Member
from design.members.superposition import LIMIT, φb
from design.model.project import Basis
from design.shapes.properties import Array


def rc_factor(member: Member, basis: Basis, sign: float) -> Term:
    if member.steel or not member.bars:
        return Term("φ", φb)
    strain = np.array(member.bending_strain(sign))
    return Term("φ", float(flexural_factor(strain, member.rc.yield_strain, 0.65, basis)))


def design_moment(member: Member, basis: Basis, sign: float, Mns: Term | None = None) -> Term:
    """5.4-1. `Mns` replaces that of the unholed steel."""
    rc = rc_factor(member, basis, sign) * member.Mnrc("x", sign)
    return (φb * (Mns or bending_strength(member, "x")) + rc if member.steel else rc).named("φMn", "tf·m")


def flexure_ratios(member: Member, basis: Basis, Mx: Array) -> Array:
    sagging, hogging = (max(design_moment(member, basis, sign).value, 1e-9) for sign in (1, -1))
    return np.abs(Mx) / np.where(Mx >= 0, sagging, hogging)


def awaits_braces(member: Member, Mx: Array) -> NDArray[np.bool_]:
    """Which moments a bare beam carries only with lateral braces, of which nothing is said."""
    section = member.section
    if section.is_column or section.brace_spacing or not section.is_bare_steel:
        return np.zeros(len(Mx), dtype=bool)
    most, unbraced = (LIMIT * φb * strength(member, "x").value for strength in (braced_strength, bending_strength))
    return (unbraced < np.abs(Mx)) & (np.abs(Mx) <= most)


def least_strain(member: Member, basis: Basis) -> Term | float:
    newer = basis.concrete_code >= 2023
    return (Term("εty", member.rc.yield_strain) + 0.003).named("εt,min") if newer else 0.004
