"""Continuity plates and diaphragms: whether the steel code needs them, and how thick."""

from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from design.checks.steel.wording import leaving_out
from design.editions import steel
from design.formula import Term, greatest, sqrt
from design.layout.connections.beam import cm, named
from design.layout.connections.resolve import BeamEnd, beam_end, has_upright_h
from design.layout.connections.sizing import up
from design.model.project import Assembly
from design.model.section import Steel
from design.results import Check, Rule, Status
from design.units import mm
from resources.i18n import N_, Text

CONTINUITY = Rule(
    "steel.continuity-plate",
    N_("Continuity plates and diaphragms"),
    steel("13.6.4", "E3.6f"),
    note=N_(
        "A flange counts with its cover plate and wings. Rn is a default multiple of tcf² Fyc. A box, a pipe and a "
        "weak axis always need plates. They are of the column's grade, so an open column's are thicker by Fyb/Fy where "
        "that is weaker than the beam's. Their welds are complete-penetration, so they develop the plate."
    ),
)


class Need(NamedTuple):
    thickness: float  # of plates, if there are any
    is_needed: bool  # if not, the column's flange is enough
    working: tuple[Term, ...] = ()


@lru_cache(maxsize=32)
def _needs_plates(end: BeamEnd, column: Steel) -> tuple[bool, tuple[Term, ...]]:
    b, face = end.beam.shown, end.face
    if face.form != "flange":
        return True, ()
    # What reinforcement adds at the face reaches the column as more flange.
    added = (end.kind.face_modulus(end.beam, end.dims) - end.beam.Zb) / (end.beam.d - end.beam.tf)
    area = cm(b.bf) * cm(b.tf) + Term("ΔA", added, "mm²").to("cm²") if added else cm(b.bf) * cm(b.tf)
    tcf, Fyc = Term("tcf", face.thickness, "mm"), Term("Fyc", column.Fy, "kgf/cm²")
    if end.aisc:
        bending = (0.4 * sqrt(1.8 * area * b.Ry * b.Fy / (Term("Ryc", column.Ry) * Fyc))).named("tcf,1", "cm").to("mm")
        thinnest = greatest(bending, Term("bf", end.face_width) / 6).named("tcf,min", "mm")
        return face.thickness < thinnest.value, (thinnest,)
    Rn = named(end.defaults.flange_bending * cm(tcf) ** 2 * Fyc, "Rn", "kgf", "tf")
    force = named(1.8 * b.Fy * area, "Pbf", "kgf", "tf")
    return Rn.value < force.value, (Rn, force)


@lru_cache(maxsize=2)  # the checks and the values both ask
def _needs(assembly: Assembly) -> list[Need]:
    """Of each frame. The thickest is first: with no plates all fail alike, and the first is shown."""
    column, joint, needs = assembly.column.steel, assembly.joint, []
    for sides in ("EW", "NS"):
        ends = [end for side in sides if (end := beam_end(assembly, side))]
        if column and ends:
            is_needed, working = max((_needs_plates(end, column) for end in ends), key=lambda found: found[0])
            halved = ends[0].aisc and ends[0].face.form == "flange" and not all(map(joint.beam, sides))
            thickness = max(end.continuity_thickness(column) for end in ends) * (0.5 if halved else 1.0)
            needs.append(Need(thickness, is_needed, working))
    return sorted(needs, key=lambda need: -need.thickness)


def plate_thickness_needed(assembly: Assembly) -> float:
    """In mm, at the level of the beams' flanges; 0 if the steel code needs no plates."""
    return max((need.thickness for need in _needs(assembly) if need.is_needed), default=0.0)


def checks(assembly: Assembly, provided: float) -> Iterator[Check]:
    beams = (assembly.section(beam.section) for beam in assembly.joint.beams)
    if assembly.column.is_bare_steel and any(beam.steel and not has_upright_h(beam) for beam in beams):
        yield CONTINUITY.not_checked(Text("Only an H beam with an upright web is covered"))
    for need in _needs(assembly):
        yield _check(need, provided, assembly.basis.steel_rules == "aisc-341-10")


def _check(need: Need, provided: float, aisc: bool) -> Check:
    remedy = Text("Put plates {x} thick at the levels of the beams' flanges", x=mm(up(need.thickness, 1)))
    check = CONTINUITY.at_least(provided, need.thickness, "mm", remedy=remedy, working=need.working)
    if need.is_needed or check.status is Status.PASS:
        return leaving_out(check, Text("the plates' strength by AISC 360 J10")) if aisc else check
    if aisc:
        why = Text("The flange is thick enough alone, but the web needs the checks of AISC 360 J10")
        return CONTINUITY.not_checked(why)
    why = Text("The handbook lets this column flange do without plates; the code's 2010 text always wants them")
    return CONTINUITY.advice(message=why, remedy=remedy, working=need.working)
