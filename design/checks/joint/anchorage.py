"""SRC 8.7.2, 9.5.3 and 9.7.2: bars that end in the joint, and the depth that those passing through need."""

from collections.abc import Iterator

import numpy as np

from design.checks.joint.development import Anchored, development_checks
from design.checks.joint.gaps import tightest
from design.checks.joint.naming import hook_name, member_name, part_name
from design.checks.joint.shear import concrete_size
from design.codes.concrete import ch18_joints
from design.codes.concrete.ch25_development import SIDE_COVER
from design.codes.src import ch08_joints, ch09_seismic_joints
from design.editions import concrete, plain_rc, src
from design.formula import Term, Value, greatest, named
from design.layout.joint.concrete import basis_of, joint_lightness
from design.layout.joint.frame import Frame, has_round_core, inside_hoops
from design.layout.joint.geometry import JointGeometry
from design.layout.joint.hooks import Hook, bend_radius
from design.layout.joint.placement import way_out
from design.layout.joint.runs import Run, far_side
from design.results import Check, Place, Rule, Status, cited
from design.shapes.outline import direction
from design.shapes.section import CONTACT
from design.shapes.solids import INDEX
from design.units import mm
from resources.i18n import N_, Text

ANCHOR = Rule(
    "src.joint.anchor",
    N_("Anchorage of beam bars"),
    src("8.7.2(5), 9.7.2", "8.6.2(5), 9.7.2") | plain_rc(None, "15.3.3.2, 18.5.2.2"),
    note=N_(
        "Tails are 12 db long. The core's far side has a depth, a default, within which hooks are staggered. "
        "A top and a bottom bar whose tails would reach each other are joined as one U."
    ),
)
HOOK_ROOM = Rule(
    "src.joint.hook",
    N_("Room for the hooks"),
    src("8.5.1(2)") | plain_rc(None, "15.3.3.2, 25.3.1"),
    note=N_(
        "A hook that fits only when turned away from the joint fails in plain RC under the concrete code of 2023, and "
        "is otherwise advice. So is a tail too near a column bar or another tail for aggregate to pass."
    ),
)
DEPTH = Rule(
    "src.joint.depth", N_("Column depth for bars passing through"), src("9.5.3(1)") | plain_rc(None, "18.5.2.3(a)")
)
DEPTH_2023 = Rule(
    "rc.joint.depth",
    N_("Column depth by the concrete code of 2023"),
    concrete(None, "18.5.2.3"),
    note=N_("Binding for an RC column that answers to that code; advice otherwise."),
)
IN_SLAB = Rule("src.bar.beam-in-slab", N_("Beam bars in the slab"), src("4.3.2(2)"))
IN_CORE = Rule(
    "rc.joint.core", N_("Beam bars within the column's core"), src("8.5.1(2)") | plain_rc(None, "18.5.3.3"), "practice"
)


def checks(joint: JointGeometry) -> Iterator[Check]:
    frame = joint.frame
    yield from _hooks(joint)
    for beam in frame.beams:
        runs = [run for run in joint.passage.runs if run.owner is beam and not run.seat]
        basis = basis_of(frame, beam)
        yield from cited(_in_core(frame, runs), basis)
        through = [run for run in runs if run.end == "through"]
        if through and frame.column.section.seismic and beam.section.seismic and frame.column.section.extent:
            yield from cited(_depth(frame, through), basis)


def outside_core(frame: Frame, run: Run) -> float:
    """How far across a beam's bar lies outside the column's hoops; not above 0 if within them."""
    section = frame.column.section
    width, across = frame.column_depth("y" if run.owner.axis == "x" else "x"), abs(run.owner.offset + run.bar.x)
    if section.extent and has_round_core(section):
        width = min(section.extent)
    elif run.owner.skew:  # halfway through the column, or at its hook if that is further out
        across = max(across / direction(run.owner.skew)[0], abs(run.stop[1 - INDEX[run.owner.axis]]))
    return across + run.bar.radius - (width / 2 - inside_hoops(section))


def _way_out(frame: Frame, run: Run, way: int) -> float:
    """Where a skewed bar's line leaves a rectangular column, which may be by a side: outward for 1, inward for -1."""
    half, beam = (frame.column.width / 2, frame.column.depth / 2), run.owner
    return way_out(half, False, beam.angle + (0 if way > 0 else 180), way * beam.left(run.bar.x))


def concrete_face(frame: Frame, run: Run) -> float:
    """Where a beam's bar enters the column."""
    diameter = frame.column.section.diameter
    if diameter is None:
        return _way_out(frame, run, 1) if run.owner.skew else run.owner.concrete_face_at(run.bar.x)
    return max((diameter / 2) ** 2 - (run.owner.offset + run.bar.x) ** 2, 0.0) ** 0.5


def side_cover(frame: Frame, run: Run) -> float:
    """Square to the plane of the bar's hook."""
    return inside_hoops(frame.column.section) - outside_core(frame, run)


def _hooks(joint: JointGeometry) -> Iterator[Check]:
    frame = joint.frame
    # Of bars alike, the one that is set back furthest governs.
    worst: dict[tuple[object, ...], Hook] = {}
    # A blocked bar gets no hook. It is tried at the far side, so that its block hides no lack of length.
    unplaced = (
        run for run in joint.passage.runs if run.end == "hook" and not run.owner.is_column and run.id not in joint.hooks
    )
    at_best = [Hook(run, run.owner.along(run.stop), run.stop[2], "", False) for run in unplaced]
    hooks = sorted((*joint.hooks.values(), *at_best), key=lambda hook: hook.along - concrete_face(frame, hook.run))
    for hook in hooks:
        run, bar, member = hook.run, hook.run.bar, hook.run.owner.member
        worst[member, bar.size.name, bar.fy, bar.y > 0, side_cover(frame, run) >= SIDE_COVER] = hook
        if (beyond := outside_core(frame, run)) > CONTACT or frame.column.section.extent is None:
            yield ANCHOR.holds(
                False,
                message=Text("A hook of {member} lies outside the column's core", member=member_name(member)),
                remedy=Text("Move the bar {x} towards the column's axis", x=mm(beyond))
                if frame.column.section.extent
                else Text("Encase the column, or end the bar in a coupler"),
                parts=(hook.run.id,),
                place=(hook.corner,),
            )
    for hook in worst.values():
        yield from cited(_anchor(joint, hook), basis_of(frame, hook.run.owner))
    if joint.hooks:
        yield from _hook_room(joint)
        yield from _beside_tails(joint)


def _anchor(joint: JointGeometry, hook: Hook) -> Iterator[Check]:
    frame, run, beam = joint.frame, hook.run, hook.run.owner
    face, db, basis = concrete_face(frame, run), run.bar.size.diameter, basis_of(frame, beam)
    parts, entry = (run.id,), beam.to_joint(*run.bar.at, face)
    bend = hook.along + bend_radius(run.bar.size)
    if basis.plain_rc:
        yield ANCHOR.holds(True, message=Text("The hooks lie in the column's core"))
    else:
        needed = ch08_joints.anchor_length(Term("db", db), Term("to the axis", face))
        remedy = Text(
            "{x} more is needed: use smaller bars, a deeper column or couplers", x=mm(needed.value - (face - bend))
        )
        place = entry, beam.to_joint(*run.bar.at, bend)
        yield ANCHOR.at_least(Term("l", face - bend, "mm"), needed, "mm", remedy=remedy, parts=parts, place=place)
    setback = hook.along + far_side(frame, beam, run.bar)
    needs_far_side = (frame.column.section.seismic and beam.section.seismic) or _is_rc_2023(frame, run)
    if needs_far_side and setback > frame.defaults.far_side + CONTACT:
        yield ANCHOR.at_most(
            Term("setback", setback, "mm"),
            frame.defaults.far_side,
            "mm",
            remedy=Text("Run the hooks {x} further, to the core's far side", x=mm(setback - frame.defaults.far_side)),
            parts=parts,
            place=(hook.corner,),
        )
    place = entry, beam.to_joint(*run.bar.at, hook.along - db / 2)
    yield from development_checks(
        joint, Anchored(run, face - hook.along + db / 2, face - bend, side_cover(frame, run), place)
    )


def _is_rc_2023(frame: Frame, run: Run) -> bool:
    """Chapter 15 of that code holds for every joint of plain RC, seismic or not."""
    basis = basis_of(frame, run.owner)
    return basis.plain_rc and basis.concrete_code == 2023


def _hook_room(joint: JointGeometry) -> Iterator[Check]:
    yield HOOK_ROOM.holds(True, message=Text("{count} hooks fit", count=len(joint.hooks)))
    for hook in joint.hooks.values():
        name, place = part_name(hook.run.id), (hook.corner, hook.end)
        # The test of all parts finds the rest. This also keeps a tail out of the cover, and from between two ties.
        if hook.gap < -CONTACT:
            yield HOOK_ROOM.gap(
                Term("s", hook.gap, "mm"),
                0.0,
                message=Text("The hook of {bar} meets {obstacle}", bar=name, obstacle=part_name(hook.obstacle)),
                remedy=Text("Move the bar {x} sideways, or end it in a coupler", x=mm(-hook.gap)),
                parts=(hook.run.id,),
                place=place[:1],
            )
        elif hook.outward:
            turned = HOOK_ROOM.holds(
                False,
                message=Text("The hook of {bar} fits only when turned away from the joint", bar=name),
                remedy=Text("Move the bar {x} sideways, or end it in a coupler", x=mm(2 * hook.run.bar.radius)),
                parts=(hook.run.id,),
                place=place[:1],
            )
            yield turned if _is_rc_2023(joint.frame, hook.run) else turned.as_advice()


def _beside_tails(joint: JointGeometry) -> Iterator[Check]:
    """A tail is parallel to the column's bars and to the other tails."""
    passage, hooks, tails = joint.passage, list(joint.hooks.values()), joint.tails
    upright = np.flatnonzero(passage.upright)
    names = [*joint.hooks, *(passage.runs[n].id for n in upright)]
    others = tails + passage.lines[upright]
    gaps, low, high = tails.gaps(others), others.low, others.high
    alongside = (tails.low[:, 2, None] < high[:, 2] - CONTACT) & (tails.high[:, 2, None] > low[:, 2] + CONTACT)
    gaps[~alongside | (gaps < -CONTACT)] = np.inf

    def describe(row: int, n: int) -> tuple[Text, Text, Place]:
        return hook_name(names[row]), part_name(names[n]), tails.place(row, others, n)

    found = tightest(HOOK_ROOM, gaps, passage.near, lambda row, _: (hooks[row].run.id,), describe)
    yield from (check.as_advice() for check in found if check.remedy)


def _in_core(frame: Frame, runs: list[Run]) -> Iterator[Check]:
    if frame.column.section.extent is None:
        return
    for run in runs:
        is_plain = basis_of(frame, run.owner).plain_rc
        in_slab = run.owner.geometry.in_slab(run.bar) and not is_plain
        beyond = outside_core(frame, run)
        if is_plain and beyond > CONTACT and run.end == "through" and not _is_within_cross_beam(frame, run):
            why = Text("A bar outside the column's core needs stirrups through the column, which are not drawn")
            yield IN_CORE.not_checked(why).changed(parts=(run.id,))
        elif in_slab or (beyond > CONTACT and run.end == "through"):
            yield (IN_SLAB if in_slab else IN_CORE).holds(
                beyond <= CONTACT,
                message=Text("The bar passes outside the column's core")
                if beyond > CONTACT
                else Text("The bars in the slab enter the column's core"),
                remedy=Text("Move the bar {x} towards the column's axis", x=mm(beyond)),
                parts=(run.id,),
                place=(run.owner.to_joint(*run.bar.at, 0.0),),
            )


def _is_within_cross_beam(frame: Frame, run: Run) -> bool:
    """Or needs no confinement, outside the seismic frame (concrete code of 2023, 18.5.3.3)."""
    if not (frame.column.section.seismic and run.owner.section.seismic):
        return True
    side = run.owner.offset + run.bar.x
    across = (beam for beam in frame.beams if beam.axis != run.owner.axis and beam.sign * side > 0)
    return any(beam.section.size and beam.bottom < run.start[2] < beam.top for beam in across)


def _depth(frame: Frame, through: list[Run]) -> Iterator[Check]:
    beam = through[0].owner
    run = max(through, key=lambda run: run.bar.size.diameter)
    is_plain, λ = basis_of(frame, beam).plain_rc, Term("λ", joint_lightness(frame))
    # The concrete code takes a round column as the square of equal area.
    depth = Term("h", concrete_size(frame, beam.axis)[1] if is_plain else frame.column_depth(beam.axis), "mm")
    if beam.skew and frame.column.section.diameter is None:  # a bar that cuts across a corner is held for less
        chords = (_way_out(frame, each, 1) + _way_out(frame, each, -1) for each in through)
        depth = Term("h", max(min(depth.value, *chords), 0.0), "mm")
    db = Term("db", run.bar.size.diameter)
    place = tuple(beam.to_joint(*run.bar.at, sign * depth.value / 2) for sign in (1, -1))

    def check(rule: Rule, needed: Value) -> Check:
        remedy = Text("Deepen the column by {x}, or use smaller bars", x=mm(float(needed) - depth.value))
        return rule.at_least(depth, named("h,min", needed, "mm"), "mm", remedy=remedy, parts=(run.id,), place=place)

    yield check(DEPTH, ch18_joints.h_min_2011(db, λ) if is_plain else ch09_seismic_joints.h_min(db))
    for_bars = max(
        (ch18_joints.h_min(each.bar.fy, Term("db", each.bar.size.diameter), λ) for each in through), key=float
    )
    newer = [check(DEPTH_2023, greatest(for_bars, ch18_joints.h_min_for_beam(Term("hb", beam.depth))))]
    if λ.value < 1 and any(each.bar.fy > ch18_joints.HIGHEST_FY_IN_LIGHTWEIGHT for each in through):
        message = Text("Bars stronger than 4200 kgf/cm² need a joint of normal-weight concrete")
        newer.append(DEPTH_2023.holds(False, message=message, remedy=Text("Use a lower grade"), parts=(run.id,)))
    binds = frame.column.section.is_plain_rc and basis_of(frame, beam).concrete_code == 2023
    yield from (each if binds else each.as_advice() for each in newer if each.status is not Status.PASS)
