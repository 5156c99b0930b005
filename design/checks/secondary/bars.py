"""The secondary beam's bars in the girder: their passage, holes and anchorage, and every clash."""

import math
from collections.abc import Iterator

from design.checks.joint import holes as joint_holes
from design.checks.joint.clashes import CLASH, overlap_check
from design.checks.joint.development import DEVELOPMENT, closest_spacing, hook_length
from design.checks.joint.naming import part_name
from design.checks.section.clearances import BAR_STEEL
from design.codes.concrete.ch25_development import WIDE_SPACING
from design.codes.src.ch08_construction import WELD_GAP
from design.editions import plain_rc, src
from design.formula import Term
from design.layout.joint.concrete import lightness
from design.layout.joint.frame import PLAIN_COVER
from design.layout.secondary.geometry import SecondaryGeometry
from design.members.gaps import least_steel_gap
from design.members.scope import basis_of
from design.results import Check, Rule
from design.shapes.boxes import Boxes
from design.shapes.solids import member_of
from design.units import mm
from resources.i18n import N_, Text

PASSAGE = Rule(
    "src.secondary.passage",
    N_("Passage of a secondary beam's bars"),
    src("4.2.3, 4.4") | plain_rc(None, "25.2"),
    note=N_(
        "A bar passes over or under the girder's flanges, or through a hole in its web. It is blocked by a flange, a "
        "tube's wall or a bar of the girder, and must keep the cover of the girder's stirrups."
    ),
)


def passage(geometry: SecondaryGeometry) -> Iterator[Check]:
    crossings = geometry.crossings
    if not crossings:
        return
    if blocked := sorted((each for each in crossings if each.is_blocked), key=lambda each: each.gap):
        worst = blocked[0]
        message = Text(
            "Blocked: {count} of {total} main bars. The worst is {bar}, which meets {obstacle}",
            count=len(blocked),
            total=len(crossings),
            bar=part_name(worst.id),
            obstacle=part_name(worst.obstacle),
        )
        remedy = Text("Raise or lower the bar by at least {x}, or change the beam's drop", x=mm(-worst.gap))
        parts, gap = tuple(each.id for each in blocked), Term("s", worst.gap, "mm")
        found = PASSAGE.gap(gap, 0.0, message=message, remedy=remedy, parts=parts, place=(worst.at,))
        yield found.changed(ratio=1 - worst.gap / (2 * worst.bar.radius))
    else:
        yield PASSAGE.holds(True, message=Text("All {count} main bars pass or are anchored", count=len(crossings)))
    yield from _cover(geometry)
    yield from _beside_flanges(geometry)


def _cover(geometry: SecondaryGeometry) -> Iterator[Check]:
    girder = geometry.girder
    if girder.section.size is None:
        return
    needed = girder.section.hoops.cover if girder.section.hoops else PLAIN_COVER
    for each in geometry.crossings:
        levels = (each.z, hook.tip) if (hook := geometry.hooks.get(each.id)) else (each.z,)
        cover = min(min(girder.top - z, z - girder.bottom) for z in levels) - each.bar.radius
        if cover < needed:
            yield PASSAGE.gap(
                Term("c", cover, "mm"),
                needed,
                message=Text("{found} of the girder covers {bar}", found=mm(cover), bar=part_name(each.id)),
                remedy=Text("Bring the bar {x} further into the girder, or deepen the girder", x=mm(needed - cover)),
                parts=(each.id,),
                place=((each.bar.x, 0.0, each.z),),
            )


def _beside_flanges(geometry: SecondaryGeometry) -> Iterator[Check]:
    flanges = [
        prism for prism in geometry.steel if member_of(prism.id) == "girder" and prism.role in ("flange", "wall")
    ]
    limit = least_steel_gap(geometry.basis)
    for each in (each for each in geometry.crossings if flanges and not each.is_blocked):
        gap = min(max(p.bounds[0][2] - each.z, each.z - p.bounds[1][2]) for p in flanges) - each.bar.radius
        remedy = Text("Move the bar by {x}", x=mm(float(limit) - gap))
        place = ((each.bar.x, 0.0, each.z),)
        yield BAR_STEEL.gap(Term("s", gap, "mm"), limit, remedy=remedy, parts=(each.id,), place=place)


def holes(geometry: SecondaryGeometry) -> Iterator[Check]:
    found, girder = geometry.holes, geometry.girder
    if not (found and girder.section.steel):
        return
    main, cuts = girder.section.steel.profile.main, []
    for hole in found:
        (x, y, z), half = hole.centre, hole.diameter / 2
        level = z - girder.level
        cuts.append((x, hole.diameter, (y - main.tw, level - half, y + main.tw, level + half), hole.rod))
    yield from joint_holes.section_loss(joint_holes.WEB_LOSS, None, girder, cuts, 1.0)
    yield from joint_holes.one_bar_each(list(found))
    # The flanges have a weld or a root fillet along the web. The tab's own welds are solids.
    near = [p for p in geometry.steel if p.role == "weld" or (p.role == "flange" and member_of(p.id) == "girder")]
    legs = [0.0 if prism.role == "weld" else main.r or geometry.basis.defaults.joints.column_weld for prism in near]
    ends = [((x, y - main.tw, z), (x, y + main.tw, z)) for x, y, z in (hole.centre for hole in found)]
    gaps = (Boxes.between(ends).gaps(Boxes.between([prism.bounds for prism in near])) - legs).min(axis=1)
    to_edges = gaps - [hole.diameter / 2 for hole in found]
    yield from joint_holes.from_edges(found, to_edges, WELD_GAP, Text("a weld, a root fillet or a bolt"))


def anchorage(geometry: SecondaryGeometry) -> Iterator[Check]:
    """A blocked bar gets no hook. It is tried at the far side, so that its block hides no lack of length."""
    girder = geometry.assembly.girder
    if geometry.item.both_sides or girder.size is None:
        return
    year = basis_of(girder, geometry.basis).concrete_code
    for each in geometry.crossings:
        bar, hook = each.bar, geometry.hooks.get(each.id) or geometry.furthest_hook(each)
        face = [other.bar for other in geometry.crossings if (other.bar.y > 0) == (bar.y > 0)]
        is_apart = closest_spacing(face) >= WIDE_SPACING * bar.size.diameter
        needed, clause = hook_length(bar, girder.concrete_strength, lightness(girder), year, is_apart, True)
        needed, back = needed.to("mm"), hook.y + bar.size.diameter / 2
        length = geometry.beam.concrete_face + back
        remedy = Text("{x} more is needed: use smaller bars or a wider girder", x=mm(math.ceil(needed.value - length)))
        place = (bar.x, -geometry.beam.concrete_face, each.z), (bar.x, back, each.z)
        yield DEVELOPMENT.at_least(
            Term("l", length, "mm"), needed, "mm", remedy=remedy, parts=(each.id,), place=place, clause=clause
        )


def clashes(geometry: SecondaryGeometry) -> Iterator[Check]:
    if geometry.clashes:
        remedy = Text("Move the bars, change the beam's drop, or use a shorter tab")
        parts = (part.id for each in geometry.clashes for part in (each.one, each.other))
        yield overlap_check(CLASH, geometry.clashes).changed(remedy=remedy, parts=tuple(dict.fromkeys(parts)))
    else:
        yield CLASH.holds(True, message=Text("No two parts overlap"))
