"""What is welded to the steel near a joint, and the room that a connection leaves for its beam's stirrups."""

import math
from collections.abc import Iterator

from design.checks.joint.naming import member_name, part_name
from design.codes.src.ch08_construction import FIRST_STIRRUP
from design.editions import construction, src
from design.formula import Term
from design.layout.joint.cages import hoops_at_joint
from design.layout.joint.frame import Frame
from design.layout.joint.geometry import JointGeometry
from design.layout.joint.hinge_zone import hinge_zone
from design.layout.joint.placement import Placement
from design.layout.joint.solids import PrismSet
from design.results import Check, Rule
from design.shapes.hook_angles import hook_angle
from design.shapes.hoops import HOOP_GAP
from design.shapes.outline import Outline
from design.shapes.section import CONTACT
from design.units import mm
from resources.i18n import N_, Text

STUD = Rule("src.stud.hinge", N_("No studs in the hinge zone"), construction("C5.1"), "commentary")
TACK = Rule(
    "src.weld.tack",
    N_("Nothing tacked to flanges in the hinge zone"),
    construction("6.5"),
    note=N_(
        "The zone is 1.5 beam depths from the column's concrete face. Only attachments that are listed are checked."
    ),
)
BOX_SEAMS = Rule("src.weld.box", N_("Seams of a filled tube"), src("9.6.3(4)"))
STIRRUPS = Rule(
    "src.joint.stirrup-room",
    N_("Stirrups clear of the connection's plates"),
    src("4.4(2)"),
    note=N_("A stirrup that meets a wing, rib, cover plate or widened flange fails; nearer than 25 mm it is advice."),
)


def checks(joint: JointGeometry) -> Iterator[Check]:
    frame, column = joint.frame, joint.frame.column.section
    if column.is_bare_steel:
        return
    if column.steel and column.steel.profile.is_tube and column.is_filled and column.seismic:
        yield BOX_SEAMS.holds(
            frame.joint.frame.seams == "full",
            message=Text("The seams must be full-penetration welds over the column's whole length"),
            remedy=Text("Set the box seams to complete penetration throughout"),
        )
    for beam in frame.beams:
        if beam.section.steel and beam.section.seismic and not beam.is_pinned:
            yield from _welded_on(frame, beam)
        if beam.end and beam.end.kind.action == "reinforce":
            own = next(each.own for each in joint.passage.steelwork.sets if each.member == beam.member)
            yield from _stirrups(beam, own)
            yield from _stirrup_hooks(beam)


def _welded_on(frame: Frame, beam: Placement) -> Iterator[Check]:
    zone = hinge_zone(beam)
    for attachment in frame.entry(beam).connection.attachments:
        if attachment.kind != "hole":
            yield (STUD if attachment.kind == "stud" else TACK).at_least(
                attachment.at,
                zone,
                "mm",
                remedy=Text("Move it {x} further from the column", x=mm(zone - attachment.at)),
                parts=(f"{beam.member}/flange:top",),
                place=tuple(beam.to_joint(0.0, beam.depth / 2, beam.face + at) for at in (0.0, attachment.at)),
            )


def _stirrup_hooks(beam: Placement) -> Iterator[Check]:
    """The bar list has the section's stirrups, so the site must be told of any that differ."""
    cage, pieces = beam.geometry.cage, hoops_at_joint(beam)
    if cage and pieces != cage.hoops:
        angles = sorted({hook_angle(path) for piece in pieces for path in piece.towards_hooks})
        yield STIRRUPS.advice(
            message=Text(
                "The stirrups of {member} clear its connection's plates only with hooks of {angles}",
                member=member_name(beam.member),
                angles=", ".join(f"{angle}°" for angle in angles),
            ),
            remedy=Text("Bend the stirrups that lie over the plates so, as the joint's drawing shows"),
            parts=(f"{beam.member}/hoop:0.0",),
            place=(beam.to_joint(0.0, beam.depth / 2, beam.clear_of_column + FIRST_STIRRUP),),
        )


def _stirrups(beam: Placement, own: PrismSet) -> Iterator[Check]:
    """The plates narrow away from the column, so the first stirrup governs."""
    section, end = beam.section, beam.end
    if not (end and section.hoops and section.size and section.steel):
        return
    radius, (across, up) = section.hoops.bar.over_ribs / 2, section.steel.at
    x, y = (side / 2 - section.hoops.cover - radius for side in section.size)
    # A connection is symmetric, so the legs nearest its steel stand for all four.
    along = beam.clear_of_column + FIRST_STIRRUP
    distance, name, role = _to_plates(own, end.beam.bf, along - beam.face, x - abs(across), y - abs(up))
    if math.isfinite(gap := distance - radius):
        part = f"{beam.member}/{name}"
        fields = {
            "first": Text("a stirrup of {member}", member=member_name(beam.member)),
            "second": part_name(part, role),
        }
        check = STIRRUPS.gap(
            Term("s", gap, "mm"),
            HOOP_GAP,
            message=Text(
                "{gap} between {first} and {second}; at least {limit}", gap=mm(gap), limit=mm(HOOP_GAP), **fields
            ),
            remedy=Text("Enlarge the beam by {x} at this face, or use a smaller plate", x=mm(HOOP_GAP - gap)),
            parts=(part,),
            place=(beam.to_joint(0.0, y, along),),
        )
        yield check if gap < -CONTACT else check.as_advice()


def _to_plates(own: PrismSet, bf: float, along: float, across: float, up: float) -> tuple[float, str, str]:
    """From a stirrup's centreline to the nearest plate that it surrounds; negative where the plate reaches past it."""
    nearest = math.inf, "", ""
    for part in own.prisms:
        if (part.role == "plate" or part.id == "flange:top") and part.axis != "x":
            width = _reach_at(part.outline, along)
            reach = None if width is None else (width, part.high) if part.axis == "z" else (part.high, width)
            if reach and (part.role == "plate" or reach[0] > bf / 2):
                nearest = min(nearest, (min(across - reach[0], up - reach[1]), part.id, part.role))
    return nearest


def _reach_at(outline: Outline, x: float) -> float | None:
    """The highest point at which an outline crosses a vertical line."""
    points = outline.points.tolist()
    edges = zip(points, [*points[1:], points[0]], strict=True)
    crossing = (y0 + (y1 - y0) * (x - x0) / (x1 - x0) for (x0, y0), (x1, y1) in edges if (x0 <= x) != (x1 <= x))
    return max(crossing, default=None)
