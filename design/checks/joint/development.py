"""Concrete code of 2023, 18.5.5 and 25.4: the length that a hooked or headed bar needs in the joint."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import combinations

from design.codes.concrete import ch18_joints
from design.codes.concrete import ch25_development as code
from design.editions import Clause, concrete, plain_rc
from design.formula import Term, cm
from design.layout.joint.concrete import basis_of, joint_basis, joint_fc, joint_lightness
from design.layout.joint.geometry import JointGeometry
from design.layout.joint.runs import Run
from design.results import Check, Place, Rule, Status
from design.shapes.bars import Bar
from design.units import mm
from resources.i18n import N_, Text

DEVELOPMENT = Rule(
    "rc.dev.hook",
    N_("Development length of hooked bars"),
    concrete("5.6", "25.4.3"),
    note=N_(
        "A bar that ends in a seismic column's confined core takes the seismic length (2023: 18.5.5). Others take the "
        "general one: in 2023 the shorter of 25.4.3.1 and 25.4.3.7, or 25.4.4.2 for an anchor head. Bars are taken as "
        "uncoated, and the reductions of 25.4.3.8 are not used."
    ),
)
COMPRESSION = Rule(
    "rc.dev.compression",
    N_("Development in compression of bars that end in the joint"),
    plain_rc(None, "18.5.2.2, 25.4.9"),
    note=N_("Only the straight part counts. ψr is 0.75 if the joint's hoops are on average at most 100 mm apart."),
)

DEEPER_COLUMN = N_("{x} more is needed: use smaller bars or a deeper column")
DEEPER_BEAMS = N_("{x} more is needed: use smaller bars, or deepen the beams or the foundation")


@dataclass(frozen=True, slots=True)
class Anchored:
    """A bar that ends in the joint or the foundation. Lengths are in mm from where it enters."""

    run: Run
    length: float  # to the outside of its hook, or to its head
    straight: float
    side_cover: float
    place: Place
    is_headed: bool = False


def development_checks(joint: JointGeometry, end: Anchored) -> Iterator[Check]:
    frame, owner, bar = joint.frame, end.run.owner, end.run.bar
    column = frame.column.section
    is_column = owner.is_column
    basis = joint_basis(frame) if is_column else basis_of(frame, owner)
    seismic = column.seismic and owner.section.seismic
    in_confined_core = column.hoops is not None and not frame.joint.base and bar.size.number <= code.LARGEST_BAR

    def check(rule: Rule, found: float, needed: Term, clause: Clause) -> Check:
        needed = needed.to("mm")
        remedy = Text(DEEPER_BEAMS if is_column else DEEPER_COLUMN, x=mm(needed.value - found))
        length = Term("l", found, "mm")
        return rule.at_least(length, needed, "mm", remedy=remedy, parts=(end.run.id,), place=end.place, clause=clause)

    fy, db, λ = Term("fy", bar.fy), cm("db", bar.size.diameter), Term("λ", joint_lightness(frame))
    root_fc = code.root_fc(Term("f'c", _fc(joint)))
    if not (seismic and in_confined_core):
        yield check(DEVELOPMENT, end.length, *_general_length(joint, end, basis.concrete_code))
    when_yielding = []
    if bar.size.number <= code.LARGEST_BAR:
        ldh = ch18_joints.ldh(fy, db, λ, root_fc)
        when_yielding.append(check(DEVELOPMENT, end.length, ldh, _clause("18.5.5.2" if end.is_headed else "18.5.5.1")))
    elif seismic and basis.plain_rc and not frame.joint.base:
        why = Text("The code gives no seismic anchorage for bars larger than D36")
        yield DEVELOPMENT.not_checked(why).changed(clause=_clause("18.5.5.1"))
    has_newer_rules = basis.plain_rc and basis.concrete_code == 2023 and not frame.joint.base
    if has_newer_rules:
        ldc = code.ldc(fy, Term("ψr", code.ψr_compression(_has_close_hoops(joint))), db, λ, root_fc)
        when_yielding.append(check(COMPRESSION, end.straight, ldc, COMPRESSION.cite(basis)))
    if seismic:
        yield from when_yielding
    elif has_newer_rules:
        yield from advised(when_yielding)


def advised(checks: Iterator[Check] | list[Check]) -> Iterator[Check]:
    """Seismic rules for plain RC outside the seismic frame. They bind only if the drift makes it yield."""
    for check in checks:
        if check.status is Status.FAIL:
            message = Text("Unless the members stay elastic at the design drift: {found}", found=check.message)
            yield check.as_advice().changed(message=message, clause=_clause("18.11.3.3"))


def _clause(number: str) -> Clause:
    return plain_rc(None, number)["rc-2023"]


def _fc(joint: JointGeometry) -> float:
    """A column of bare steel anchors nothing, and fails for that; its lengths need only stay finite."""
    return max(joint_fc(joint.frame), 100.0)


def _general_length(joint: JointGeometry, end: Anchored, year: int) -> tuple[Term, Clause]:
    bar, has_cover = end.run.bar, end.side_cover >= code.SIDE_COVER
    is_apart = _is_apart_or_confined(joint, end.run)
    # The code of 2011 has no length for a head. A column's takes that of a hook.
    if not (end.is_headed and (year == 2023 or end.run.end == "head")):
        return hook_length(bar, _fc(joint), joint_lightness(joint.frame), year, is_apart, has_cover)
    is_tested, fc = bar.size.number <= code.LARGEST_BAR, Term("f'c", _fc(joint))
    ψp, ψo = Term("ψp", code.ψr(is_tested and is_apart)), Term("ψo", code.ψo(is_tested and has_cover))
    db = cm("db", bar.size.diameter)
    return code.ldt(Term("fy", bar.fy), ψp, ψo, code.ψc(fc), db, code.root_fc(fc)), _clause("25.4.4.2")


def hook_length(
    bar: Bar, strength: float, lightness: float, year: int, is_apart: bool, has_cover: bool
) -> tuple[Term, Clause]:
    """Outside a seismic joint's core, in concrete of this strength and λ."""
    fc, λ = Term("f'c", strength), Term("λ", lightness)
    fy, db, is_light = Term("fy", bar.fy), cm("db", bar.size.diameter), lightness < 1
    if year == 2011:
        return code.ldh_former(fy, db, is_light, code.root_fc(fc)), DEVELOPMENT.clauses["rc-2011"]
    is_tested = bar.size.number <= code.LARGEST_BAR
    ψr, ψo = Term("ψr", code.ψr(is_tested and is_apart)), Term("ψo", code.ψo(is_tested and has_cover))
    lengths = [(code.ldh(fy, ψr, ψo, code.ψc(fc), db, λ, code.root_fc(fc)), _clause("25.4.3.1"))]
    if is_tested:
        counted = Term("f'c", min(fc.value, code.MOST_FC_FOR_FORMER_HOOK[max(bar.size.number, 8)]))
        lengths.append((code.ldh_former(fy, db, is_light, code.root_fc(counted)), _clause("25.4.3.7")))
    return min(lengths, key=lambda pair: pair[0].value)


def ending_with(joint: JointGeometry, run: Run) -> list[Bar]:
    """The bars that are anchored together: all of a column's that end here, or those of one face of a beam."""
    alike = (other.bar for other in joint.passage.runs if other.owner is run.owner and other.end == run.end)
    return [bar for bar in alike if run.owner.is_column or (bar.y > 0) == (run.bar.y > 0)]


def closest_spacing(bars: list[Bar]) -> float:
    return min((math.dist(a.at, b.at) for a, b in combinations(bars, 2)), default=math.inf)


def _is_apart_or_confined(joint: JointGeometry, run: Run) -> bool:
    """25.4.3.3(c) and 25.4.4.4. Only a beam's hooks and heads have hoops along them, and two legs of each count."""
    bars, db = ending_with(joint, run), run.bar.size.diameter
    if closest_spacing(bars) >= code.WIDE_SPACING * db:
        return True
    if run.owner.is_column or joint.hoops is None:
        return False
    inward = -math.copysign(1, run.bar.y)
    levels = [inward * (z - run.start[2]) for z in joint.hoops.levels]
    Ah, Ahs = 2 * joint.hoops.size.area, sum(bar.size.area for bar in bars)
    if run.end == "head":
        return code.confines_heads(levels, Ah, Ahs, db, run.bar.size.number)
    return code.confines_hooks(levels, Ah, Ahs, db)


def _has_close_hoops(joint: JointGeometry) -> bool:
    return len(joint.hoop_levels) * code.CLOSE_HOOPS >= joint.top - joint.bottom
