"""SRC 4.2.3: holes for bars, and what they take from the steel."""

from collections import defaultdict
from collections.abc import Iterator
from functools import lru_cache

import numpy as np
import shapely

from design.checks.joint.gaps import from_hole, lowest
from design.checks.joint.naming import member_name, part_name, solid_name
from design.codes.src.ch08_construction import FLANGE_HOLE_FACTOR, SCALLOP_GAP, WELD_GAP
from design.editions import construction, src
from design.formula import Term
from design.layout.joint.frame import Frame
from design.layout.joint.geometry import JointGeometry
from design.layout.joint.holes import drilled, scallop_distances
from design.layout.joint.parts import Hole
from design.layout.joint.placement import Placement
from design.layout.joint.solids import Solids
from design.model.section import Steel
from design.results import Check, Rule
from design.shapes.boxes import Boxes, entries
from design.shapes.properties import Array, area_properties
from design.shapes.section import CONTACT
from design.shapes.solids import INDEX, XYZ, turned
from design.shapes.steel import steel_geometry
from design.units import mm, number
from resources.i18n import N_, Text

FLANGE = Rule("src.hole.flange", N_("No bar holes in flanges"), src("4.2.3(2)"), "commentary")
FLANGE_LOSS = Rule(
    "src.hole.flange-loss",
    N_("Loss of section if the flanges were holed"),
    src("4.2.3(3)"),
    note=N_(
        "It only advises, because no such hole is drawn: the bars count as blocked, which fails by itself, and "
        "article 509 of the building regulations bans the holes."
    ),
)
WEB_LOSS = Rule(
    "src.hole.web-loss",
    N_("Loss of section at the web holes"),
    src("4.2.3(3)"),
    note=N_(
        "Holes that overlap in level count at full diameter in one cut. Both axes are checked. Hole sizes are defaults."
    ),
)
SINGLE = Rule("src.hole.single", N_("One bar to a hole"), src("4.2.3(4)"))
WELD = Rule(
    "src.hole.weld",
    N_("Holes clear of welds and access holes"),
    src("4.2.3(5)"),
    note=N_(
        "A hole that cuts a weld, a root fillet or an access hole fails; nearer than 15 mm or 25 mm it is advice. "
        "The leg of the column's fillet welds is a default."
    ),
)
HINGE_ZONE = Rule("src.hole.hinge-zone", N_("Bar holes near a joint"), construction("C4.3.4"), "commentary")

Cut = tuple[float, float, float, float]


def checks(joint: JointGeometry) -> Iterator[Check]:
    yield from _flanges(joint)
    if not joint.bar_holes:
        return
    holes = [hole for _, _, hole in joint.bar_holes]
    yield HINGE_ZONE.advice(
        message=Text("{count} bar holes are at the joint; the designer must approve them in writing", count=len(holes)),
        parts=tuple(hole.rod for hole in holes),
        place=(holes[0].centre,),
    ).as_note()
    yield from _losses(joint, WEB_LOSS, [(plate, hole) for _, plate, hole in joint.bar_holes], 1.0)
    yield from one_bar_each(holes)
    yield from _welds(joint)


def _ends(steel: Solids, plate: int, hole: Hole, grown: float = 0.0) -> tuple[XYZ, XYZ]:
    """Of a hole's axis, on the two faces of its plate. With `grown`, they are the corners of a box round it."""
    centre, n, beyond = turned(hole.centre, -hole.turn), INDEX[hole.axis], 0.01 if grown else 0.0
    low, high = [at - grown for at in centre], [at + grown for at in centre]
    low[n], high[n] = steel.low.item(plate, n) - beyond, steel.high.item(plate, n) + beyond
    return turned(low, hole.turn), turned(high, hole.turn)


@lru_cache(maxsize=1024)
def net_share(steel: Steel, cuts: frozenset[Cut]) -> tuple[float, float]:
    """Zn and Z about whichever axis loses the greater share."""
    geometry = steel_geometry(steel)
    rest = geometry.polygon.difference(shapely.union_all(shapely.box(*np.array(sorted(cuts)).T)))
    gross = geometry.properties
    if rest.area < 1:
        return 0.0, gross.Zx
    net = area_properties(rest)
    return min((net.Zx, gross.Zx), (net.Zy, gross.Zy), key=lambda pair: pair[0] / pair[1])


def section_loss(
    rule: Rule, frame: Frame | None, member: Placement, cuts: list[tuple[float, float, Cut, str]], factor: float
) -> Iterator[Check]:
    """`cuts`: each hole's station along the member, its diameter, its box in the section, and its bar."""
    steel = member.section.steel
    assert steel is not None
    steel_at = frame.taper.at if frame and frame.taper and member is frame.column else lambda _: steel
    stations = {(at, size) for at, size, _, _ in cuts}
    groups = {
        frozenset(cut for other, width, cut, _ in cuts if abs(other - at) < (size + width) / 2): at
        for at, size in sorted(stations)
    }
    (net, gross), at = min(
        ((net_share(steel_at(at), group), at) for group, at in groups.items()), key=lambda e: e[0][0] / e[0][1]
    )
    limit = Term("νY", steel.material.hole_limit)
    limit = (factor * limit).named("limit") if factor != 1 else limit
    yield rule.at_least(
        (Term("Zn", net, "mm³").to("cm³") / Term("Z", gross, "mm³").to("cm³")).named("Zn/Z"),
        limit,
        message=Text(
            "The holes leave {member} {share} of its plastic modulus; at least {limit}",
            member=member_name(member.member),
            share=number(net / gross, 3),
            limit=number(limit.value, 3),
        ),
        remedy=Text(
            "Use fewer holes at one level, or couplers: {x}% more must remain",
            x=number(100 * (limit.value - net / gross), 2),
        ),
        parts=tuple(dict.fromkeys(rod for station, _, _, rod in cuts if station == at)),
    )


def _losses(joint: JointGeometry, rule: Rule, holes: list[tuple[int, Hole]], factor: float) -> Iterator[Check]:
    """One check for each member. Each hole comes with the number of its plate in the steelwork."""
    steel, cuts = joint.passage.steelwork, defaultdict(list)
    for plate, hole in holes:
        member = joint.placements[str(steel.members[plate])]
        low, high = map(member.to_section, _ends(steel, plate, hole, hole.diameter / 2))
        station = turned(_ends(steel, plate, hole)[0], -member.skew)[INDEX[member.axis]]
        cuts[member].append((station, hole.diameter, (*low, *high), hole.rod))
    for member, found in cuts.items():
        yield from section_loss(rule, joint.frame, member, found, factor)


def _flanges(joint: JointGeometry) -> Iterator[Check]:
    passage, steel = joint.passage, joint.passage.steelwork
    if not passage.runs or not len(steel):
        return
    across = passage.head_on | (steel.is_pipe & passage.foreign)
    met = entries(passage.stops & across & steel.having("flange", "wall"))
    if not met:
        yield FLANGE.holds(True, message=Text("No bar needs a hole in a flange"))
        return
    bar, plate = met[0]
    yield FLANGE.holds(
        False,
        message=Text(
            "A hole in {plate} would be needed for {bar}",
            bar=part_name(passage.runs[bar].id),
            plate=solid_name(steel, plate),
        ),
        remedy=Text("Do not drill it: move the bar, or use couplers"),
        parts=tuple(dict.fromkeys(passage.runs[n].id for n, _ in met)),
        place=passage.lines.place(bar, steel, plate),
    )
    holes = [(plate, drilled(passage, bar, plate, passage.runs[bar].bar.radius)) for bar, plate in met]
    yield from (check.as_advice() for check in _losses(joint, FLANGE_LOSS, holes, FLANGE_HOLE_FACTOR))


def one_bar_each(holes: list[Hole]) -> Iterator[Check]:
    centres, radii = np.array([hole.centre for hole in holes]), np.array([hole.diameter / 2 for hole in holes])
    plates = np.array([hole.prism for hole in holes])
    gaps = np.linalg.norm(centres[:, None] - centres, axis=2) - radii[:, None] - radii
    gaps[(plates[:, None] != plates) | np.eye(len(holes), dtype=bool)] = np.inf
    first, second = (holes[n] for n in lowest(gaps))
    yield SINGLE.holds(
        gaps.min() > 0,
        message=Text("Each bar has a hole of its own") if gaps.min() > 0 else Text("Two holes run into each other"),
        remedy=Text("Move the bars more than {x} further apart", x=mm(max(-gaps.min(), 0.0))),
        parts=(first.rod, second.rod),
        place=(first.centre,),
    )


def _welds(joint: JointGeometry) -> Iterator[Check]:
    passage, steel, leg = joint.passage, joint.passage.steelwork, joint.frame.defaults.column_weld
    bars, plates, holes = zip(*joint.bar_holes, strict=True)
    radii, rows = np.array([hole.diameter / 2 for hole in holes]), np.array(bars)
    ends = [_ends(steel, plate, hole) for plate, hole in zip(plates, holes, strict=True)]
    axes = Boxes.between(ends, turns=[hole.turn for hole in holes])
    # Whatever is joined to the holed web has a weld or a root fillet along it.
    joined = steel[list(plates)].gaps(steel) < CONTACT
    joined &= ~passage.head_on[rows] & steel.having("flange", "web", "plate") | steel.having("weld", "bolt")
    roots = {
        name: member.geometry.steel.shape.main.r for name, member in joint.placements.items() if member.geometry.steel
    }
    legs = np.array([roots[member] or leg for member in steel.members.tolist()])
    legs = np.where(steel.having("weld", "bolt"), 0.0, np.where(steel.having("flange"), legs, leg))
    gaps = np.where(joined, axes.gaps(steel) - legs, np.inf).min(axis=1)
    if len(diaphragms := joint.diaphragms.solids):
        to_plates = axes.gaps(diaphragms).min(axis=1) - leg
        gaps = np.where(steel.members[list(plates)] == "column", np.minimum(gaps, to_plates), gaps)
    yield from from_edges(holes, gaps - radii, WELD_GAP, Text("a weld, a root fillet or a bolt"))
    to_scallops = [
        scallop_distances(joint.placements[steel.members[plate]], hole.centre[:2], np.array(hole.centre[2:]))[0]
        if not steel.is_box[plate]
        else np.inf
        for plate, hole in zip(plates, holes, strict=True)
    ]
    yield from from_edges(holes, np.array(to_scallops) - radii, SCALLOP_GAP, Text("an access hole"))


def from_edges(holes: tuple[Hole, ...], gaps: Array, limit: float, obstacle: Text) -> Iterator[Check]:
    worst = int(np.argmin(gaps))
    gap = round(float(gaps[worst]), 6)
    if np.isfinite(gap):
        parts = tuple(holes[n].rod for n in dict.fromkeys((worst, *np.flatnonzero(gaps < limit - CONTACT).tolist())))
        remedy = Text("Move the bar by {x}", x=mm(limit - gap))
        yield from_hole(WELD, gap, limit, obstacle, remedy, parts).changed(place=(holes[worst].centre,))
