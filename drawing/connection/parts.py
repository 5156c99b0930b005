"""A beam end and its column as parts to colour, in plan or elevation. Parts are known by role, never by the type."""

from collections.abc import Iterator

from design.checks.steel.beams import opening_distance
from design.layout.connections.resolve import BeamEnd
from design.layout.joint.placement import Placement
from design.model.section import Section
from design.shapes.outline import Outline
from design.shapes.section import SectionGeometry
from design.shapes.solids import Prism
from drawing.view import Part

ATTACHMENT_SIZE = 10.0  # mm
COLUMN_REACH = 5000.0  # mm of column above and below the beam


def reach(end: BeamEnd, plan: bool) -> float:
    """How far the beam end stands out from its axis, up the view."""
    return max(abs(corner[1 if plan else 2]) for prism in end.parts for corner in prism.bounds)


def half_beam(end: BeamEnd, plan: bool) -> float:
    """Half the plain beam's width in plan, or half its depth in elevation."""
    return end.beam.bf / 2 if plan else end.beam.d / 2


def _from_above(end: BeamEnd) -> Iterator[tuple[Prism, str]]:
    """From the lowest to the highest, each with its role in the view. Then what the top flange hides."""
    soffit = end.beam.clear_depth / 2 + 0.01
    prisms = [prism for prism in end.parts if prism.role not in ("bolt", "backing") and "fillet" not in prism.id]
    for prism in sorted(prisms, key=lambda prism: (prism.role == "weld", prism.bounds[1][2])):
        if prism.bounds[1][2] > soffit:
            yield prism, "flange face" if prism.role == "flange" else prism.role
    for prism in prisms:
        if prism.role != "weld" and 0 < prism.bounds[1][2] <= soffit:
            yield prism, "hidden plate" if prism.role == "plate" else "hidden"


def _from_the_side(end: BeamEnd) -> Iterator[tuple[Prism, str]]:
    """From the furthest to the nearest, each with its role in the view. Bolts show through a plate before them."""
    prisms = [prism for prism in end.parts if prism.bounds[0][1] < 0 and "fillet" not in prism.id]
    for prism in sorted(prisms, key=lambda prism: (prism.role == "weld", -prism.bounds[0][1])):
        covers_web = prism.role == "plate" and prism.bounds[0][2] < end.beam.clear_depth / 2 - 1
        yield prism, "see-through plate" if covers_web else prism.role


def beam_parts(end: BeamEnd, plan: bool, side: str) -> Iterator[Part]:
    up = 1 if plan else 2
    for prism, role in _from_above(end) if plan else _from_the_side(end):
        name, (low, high) = f"{side}/{prism.id}", prism.bounds
        if prism.axis == ("z" if plan else "y"):
            yield Part(role, prism.outline, name, holes=prism.holes)
        else:
            yield Part(role, Outline.box(low[0], low[up], high[0], high[up]), name)


def face_parts(end: BeamEnd, plan: bool) -> Iterator[Part]:
    """The column as far as this beam end knows it."""
    face = end.face
    low, high = (face.right, face.left) if plan else (-COLUMN_REACH, COLUMN_REACH)
    if face.cover or face.form == "concrete":
        yield Part("column concrete", Outline.box(-face.depth, low, face.cover, high))
    if face.form != "concrete":
        yield Part("column beyond", Outline.box(-face.depth, low, 0.0, high))
        yield Part("column steel", Outline.box(-face.thickness, low, 0.0, high))


def _in_plan(outline: Outline, end: BeamEnd, beam: Placement) -> Outline:
    """Moves an outline from the column's section to the connection's plan."""
    return outline.turned(-beam.angle).moved(-beam.face, -end.face.shift)


def column_parts(end: BeamEnd, beam: Placement, column: SectionGeometry) -> Iterator[Part]:
    if column.concrete:
        yield Part("column concrete", _in_plan(column.concrete, end, beam))
    if steel := column.steel:
        bore = (_in_plan(steel.bore, end, beam),) if steel.bore else ()
        yield Part("column steel", _in_plan(steel.outline, end, beam), holes=bore)


def column_bars(end: BeamEnd, beam: Placement, column: SectionGeometry) -> Iterator[Part]:
    if bars := column.main_bars:
        centres = _in_plan(Outline.through([bar.at for bar in bars]), end, beam).vertices
        for bar, (x, y, _) in zip(bars, centres, strict=True):
            yield Part("bar", (x, y), f"column/{bar.id}", bar.radius)


def protected_zone(end: BeamEnd, plan: bool) -> Part:
    """A band that shows on both sides of the beam."""
    beyond = half_beam(end, plan) + end.length / 45
    return Part("protected zone", Outline.box(end.protected[0], -beyond, end.protected[1], beyond))


def fixtures(end: BeamEnd, plan: bool, beam: Section) -> Iterator[Part]:
    """What is fixed to the beam or cut into it. Those that begin in the protected zone have the id "intruder"."""

    def name(start: float) -> str:
        return "intruder" if start < end.protected[1] else ""

    for attachment in end.connection.attachments:
        is_hole = attachment.kind == "hole"
        at = attachment.at + ATTACHMENT_SIZE, 0.0 if plan or is_hole else end.beam.d / 2 + ATTACHMENT_SIZE
        yield Part("hole" if is_hole else "attachment", at, name(attachment.at), ATTACHMENT_SIZE)
    for opening in beam.openings:
        x, radius = opening_distance(end, beam, opening), opening.diameter / 2
        if x - radius >= end.length:
            continue
        if plan:
            web = Outline.box(x - radius, -end.beam.tw / 2, x + radius, end.beam.tw / 2)
            yield Part("hidden", web, name(x - radius))
        else:
            yield Part("hole", (x, opening.level - end.steel.at[1]), name(x - radius), radius)
