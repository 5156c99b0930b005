"""SRC 7.4: second-order moments from first-order ones."""

from dataclasses import dataclass

import numpy as np

from design.formula import Term, greatest
from design.members.axial import euler_load, rc_buckling_load
from design.members.member import AXES, Axis, Member
from design.model.loads import Magnification
from design.model.project import Basis
from design.results import LARGEST_RATIO
from design.shapes.properties import Array
from design.units import convert


@dataclass(frozen=True, slots=True)
class Magnifiers:
    """About one axis. B1 is that of the heaviest load."""

    axis: Axis
    B1: Term
    B2: Term
    buckling: list[tuple[Term, Term]]  # the load and the buckling load of the member, and of a storey that sways
    growth: Array | None  # in an RC member, each load's moment over its first-order moment


def _margin(share: Term) -> Term:
    """1 − share, kept above zero so that a buckled member gives a huge moment and not a negative one."""
    return 1 - share if np.all(share.value < 1 - 1 / LARGEST_RATIO) else greatest(1 - share, 1 / LARGEST_RATIO)


def _bowing(member: Member, inputs: Magnification, n: int, margin: Term) -> Term:
    """B1 before its floor of 1. `margin` is 1 − Pu/Pe."""
    if inputs.span_load != "none":
        return Term("Cm", 0.85 if not member.is_rc and inputs.span_load == "restrained" else 1.0) / margin
    ratio = Term("M1/M2", inputs.end_ratio[n])
    if member.section.is_bare_steel:
        return 0.64 / margin * (1 - ratio) + 0.32 * ratio
    Cm = 0.6 - 0.4 * ratio
    return (greatest(Cm, 0.4) if member.is_rc else Cm).named("Cm") / margin


def magnified(member: Member, basis: Basis, rows: Array, lateral: Array) -> tuple[Array, tuple[Magnifiers, ...]]:
    """`rows` are the given loads and then the combinations; `lateral` is the part of the latter due to E and W."""
    section, inputs = member.section, member.section.magnify
    if inputs is None or section.length is None or not len(rows):
        return rows, ()
    rows, given, found = rows.copy(), len(section.loads), []
    Pu, compressed = Term("Pu", np.maximum(rows[:, 0], 0.0), "tf"), rows[:, 0] > 0
    worst = int(np.argmax(rows[:, 0]))
    for n, axis in enumerate(AXES):
        KL = (Term("K", min(section.k[n], 1.0)) * Term("L", section.length, "mm").to("cm")).named("KL", "cm")
        Pe = (rc_buckling_load if member.is_rc else euler_load)(member, basis, axis, KL)
        B1 = greatest(_bowing(member, inputs, n, _margin(Pu / Pe)), 1).named(f"B1{axis}")
        B2, stable = Term(f"B2{axis}", 1.0), [(Pu.at(worst), Pe)]
        if inputs.storey_buckling:
            load, limit = Term("ΣPu", inputs.storey_load, "tf"), Term("ΣPe2", inputs.storey_buckling[n], "tf")
            limit = (0.75 * limit).named("0.75ΣPc", "tf") if member.is_rc else limit  # concrete code 3.14.4.3
            B2 = (1 / _margin(load / limit)).named(f"B2{axis}")
            stable.append((load, limit))

        on_steady, on_swaying = np.where(compressed, B1.value, 1.0), np.where(compressed, B2.value, 1.0)
        if member.is_rc or not inputs.storey_buckling:  # concrete code 3.14.5
            on_swaying *= on_steady
        moments = rows[:, 1 + n]
        swaying = np.concatenate([np.where(on_swaying > on_steady, moments, 0.0)[:given], lateral[:, 1 + n]])
        steady = moments - swaying
        moments[:] = on_steady * steady + on_swaying * swaying
        growth = None
        if member.is_rc:
            eccentricity = convert(15 + 0.03 * member.across_and_along(axis)[1], "mm", "m")  # concrete code 3.13.3.2
            least = np.where(on_steady > 1, Pu.value * eccentricity, 0.0)
            moments[:] = np.copysign(np.maximum(np.abs(moments), on_steady * least), moments)
            # By the parts' sizes, since parts that nearly cancel would give a small moment a huge ratio.
            second = np.maximum(on_steady * np.abs(steady) + on_swaying * np.abs(swaying), on_steady * least)
            first = np.maximum(np.abs(steady) + np.abs(swaying), least)
            growth = second / np.maximum(first, 1e-9)
        found.append(Magnifiers(axis, B1.at(worst), B2, stable, growth))
    return rows, tuple(found)
