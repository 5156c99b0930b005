"""How the girder carries a secondary beam: the place, the shear tab, the stirrups and the hangers."""

import math
from collections.abc import Iterator
from itertools import pairwise

from design.checks.section import hoop_spacing, rc_hoops
from design.checks.steel import pins
from design.checks.steel.shear import SHEAR
from design.codes.src.ch08_construction import weld_free_length
from design.editions import concrete, construction, plain_rc, src
from design.formula import Term
from design.layout.secondary.geometry import SecondaryGeometry
from design.layout.secondary.stirrups import hanger_area
from design.members.scope import basis_of
from design.results import Check, Rule, Status
from design.shapes.section import CONTACT, section_geometry
from design.units import mm
from resources.i18n import N_, Text

PLACE = Rule("src.secondary.place", N_("The girder can take the secondary beam"), src("8.4") | plain_rc(None, "9.7"))
HINGE = Rule(
    "src.secondary.hinge",
    N_("Secondary beam outside the girder's hinge zone"),
    construction("C4.3.4, C5.1"),
    "commentary",
    N_("Applied to a tab or a hole in the web of a seismic girder, within 1.5 depths of the column's face."),
)
STIRRUPS = Rule(
    "src.secondary.stirrups",
    N_("The girder's stirrups at a secondary beam"),
    src("4.3.5") | plain_rc(None, "9.7.6.2"),
    note=N_("The widest gap that the beam's steel and bars leave is held to the girder's own limits on spacing."),
)
HANGERS = Rule(
    "rc.secondary.hangers",
    N_("Hanger stirrups"),
    concrete(None, "R9.7.6.2.1"),
    "commentary",
    N_(
        "The commentary gives no amount. The whole reaction is hung, on two legs of each stirrup that is added within "
        "half the girder's depth of the beam's sides."
    ),
)


def place(geometry: SecondaryGeometry) -> Iterator[Check]:
    girder, beam, near = geometry.assembly.girder, geometry.assembly.beam, geometry.from_column
    parts = ("secondary/concrete" if beam.size else "secondary/web",)
    if near < 0:
        message, remedy = Text("The beam lies beyond the end of the girder"), Text("Move it {x} in", x=mm(-near))
        yield PLACE.holds(False, message=message, remedy=remedy, parts=parts)
    elif beam.size and not girder.size:
        message = Text("A girder of bare steel takes only steel beams")
        yield PLACE.holds(False, message=message, remedy=Text("Use a steel beam, or encase the girder"), parts=parts)
    elif beam.size and (below := geometry.girder.bottom - geometry.beam.bottom) > CONTACT:
        message, remedy = Text("The beam hangs below the girder"), Text("Deepen the girder by {x}", x=mm(below))
        yield PLACE.holds(False, message=message, remedy=remedy, parts=parts)
    elif girder.length is None:
        yield PLACE.not_checked(Text("The member's length is not given"))
    else:
        yield PLACE.holds(True, message=Text("The beam meets the girder {x} from the column", x=mm(near)))
    if not (beam.steel or geometry.crossings):
        yield PLACE.not_checked(Text("There are no main bars"))
    yield from (check.changed(parts=parts) for check in _openings(geometry))
    if girder.seismic and (geometry.ends or geometry.holes):
        zone = float(weld_free_length(geometry.girder.depth))
        remedy = Text("Move it {x} further from the column", x=mm(zone - near))
        yield HINGE.at_least(Term("s", max(near, 0.0), "mm"), zone, "mm", remedy=remedy, parts=parts)


def _openings(geometry: SecondaryGeometry) -> Iterator[Check]:
    """The girder's own checks of an opening know nothing of a beam beside it, nor of its hangers."""
    girder, beam = geometry.girder, geometry.beam
    for opening in geometry.assembly.girder.openings:
        along, z = max(abs(opening.at - geometry.item.at) - geometry.half, 0.0), girder.level + opening.level
        if math.hypot(along, max(z - beam.top, beam.bottom - z, 0.0)) < opening.diameter / 2:
            message = Text("The beam meets an opening in the girder")
            yield PLACE.holds(False, message=message, remedy=Text("Move the beam or the opening"))
        elif along - opening.diameter / 2 < girder.depth / 2:
            yield PLACE.not_checked(Text("An opening within half the girder's depth of the beam is not allowed for"))


def tab(geometry: SecondaryGeometry) -> Iterator[Check]:
    beam, end = geometry.assembly.beam, geometry.ends.get("secondary")
    if end is None:
        if beam.steel:
            yield SHEAR.not_checked(Text("A shear tab needs an upright H in both the beam and the girder"))
        return
    for check in pins.strength_checks(end, beam, geometry.basis):
        yield check.changed(parts=tuple(f"secondary/{part}" for part in check.parts))
    steel, own = geometry.girder.geometry.steel, geometry.beam
    assert steel is not None and end.tab is not None
    main, middle = steel.shape.main, geometry.girder.level + (steel.bounds[1] + steel.bounds[3]) / 2
    over = abs(own.level + end.steel.at[1] - middle) + end.tab.height / 2 - (main.d / 2 - main.tf - main.r)
    if over > CONTACT:
        message = Text("The tab does not lie wholly on the girder's web")
        remedy = Text("Change the beam's drop by {x}, or use fewer bolts in a line", x=mm(over))
        yield PLACE.holds(False, message=message, remedy=remedy, parts=("secondary/tab",))
    elif end.shear:
        yield pins.supporting_web(end, geometry.assembly.girder, len(geometry.beams)).changed(parts=("secondary/tab",))


def stirrups(geometry: SecondaryGeometry) -> Iterator[Check]:
    section, stations = geometry.girder.section, geometry.stirrups.stations
    if section.size is None:
        return
    if section.hoops is None or not stations:
        yield STIRRUPS.not_checked(Text("No hoops are given"))
        return
    first, second = max(pairwise(stations), key=lambda pair: pair[1] - pair[0])
    widest = round(second - first, 6)
    wider = section_geometry(section.changed(hoops=section.hoops.changed(spacing=widest)))
    basis = basis_of(section, geometry.basis)
    for check in (*hoop_spacing.beam(wider, basis), *rc_hoops.beam(wider, basis)):
        if check.relation == "≤" and check.value == widest and check.limit is not None:
            message = Text("{gap} between two stirrups; at most {limit}", gap=mm(widest), limit=mm(check.limit))
            remedy = Text("Use a narrower beam, move it towards mid-span, or close up the girder's stirrups")
            yield check.changed(
                rule=STIRRUPS,
                message=message,
                remedy=None if check.status is Status.PASS else remedy,
                clause=check.cite(basis),
                parts=(),
                place=tuple((x, 0.0, geometry.girder.level) for x in (first, second)),
            )


def hangers(geometry: SecondaryGeometry) -> Iterator[Check]:
    hoops = geometry.girder.section.hoops
    if hoops is None or geometry.assembly.beam.size is None:
        return
    needed = hanger_area(geometry)
    if not geometry.shear and geometry.beam.bottom <= geometry.girder.level:
        yield HANGERS.not_checked(Text("The shear of the secondary beam is not given"))
    elif needed is None:
        yield HANGERS.holds(True, message=Text("None are needed: the shear is small, or the beam ends above mid-depth"))
    else:
        area = (2 * Term("n", geometry.stirrups.hangers) * 2 * Term("Ab", hoops.bar.area, "mm²").to("cm²")).named(
            "A", "cm²"
        )
        remedy = Text("Use more close stirrups, or give the girder larger ones")
        yield HANGERS.at_least(area, needed, "cm²", remedy=remedy, place=((0.0, 0.0, geometry.girder.level),))
