"""The names, main dimensions and zones that go with a see-through view of a joint."""

from collections import Counter
from collections.abc import Collection, Iterable, Iterator

from design.layout.joint.geometry import JointGeometry
from design.layout.joint.parts import Zone
from design.layout.joint.placement import Placement
from design.model.joint import BEAMS
from design.shapes.solids import member_of
from drawing.joint.see_through import SeeThrough
from drawing.joint.viewpoints import beyond_face, seen_end_on, seen_side_on, sides_of
from drawing.lettering import length_text
from drawing.marks import Box
from drawing.projection.eye import Eye
from drawing.section.words import bars_text, size_text
from drawing.view import Chain, View
from resources.i18n import N_, Text, tr

ROUTE_COUNTS = {
    "blocked": N_("{count} blocked"),
    "clear": N_("{count} pass clear"),
    "web-hole": N_("{count} through a web"),
    "coupler": N_("{count} on couplers"),
    "anchored": N_("{count} hooked"),
    "headed": N_("{count} headed"),
}
NOTE_REACH = 230.0  # mm from the column's face to a beam's dimensions


def route_words(routes: Iterable[str]) -> dict[str, str]:
    counts = Counter(routes)
    return {route: str(Text(words, count=counts[route])) for route, words in ROUTE_COUNTS.items() if counts[route]}


def member_name(geometry: JointGeometry, member: str) -> str:
    if member not in geometry.placements:
        return ""
    section = geometry.placements[member].section.id
    return f"{tr(BEAMS[member])} {section}" if member in BEAMS else section


def column_text(column: Placement) -> str:
    """Its mark and its overall size, which for bare steel is the shape's."""
    size = f"{length_text(column.width)}×{length_text(column.depth)}"
    return f"{column.section.id}  {size_text(column.section) if column.section.extent else size}"


def labelled_view(shown: SeeThrough, chosen: Collection[str] = ()) -> View:
    """A beam's offset or drop is dimensioned, under the beam's name, if it has one or is among the `chosen`."""
    view, geometry, eye = View(), shown.geometry, shown.eye
    for beam in seen_side_on(geometry.frame, eye):
        if eye.is_plan:
            _beam_in_plan(view, shown, beam, beam.member in chosen)
            continue
        u, _ = beyond_face(beam, eye, NOTE_REACH)
        if beam.top or beam.member in chosen:
            view.chains.append(Chain(((u, 0.0), (u, beam.top)), "left", beam.member))
        view.chains.append(Chain(((u, beam.bottom), (u, beam.top)), "left"))
        view.note(beyond_face(beam, eye, 0.0, beam.bottom), member_name(geometry, beam.member), part=beam.member)
    if eye.axis in ("x", "y"):  # seen aslant, the column's width would be no size of it
        level = geometry.bottom - NOTE_REACH - 50 if geometry.frame.beams else geometry.top + NOTE_REACH
        view.dimension([(u, level) for u in sides_of(geometry.frame.column, eye)], "below")
    return view


def _beam_in_plan(view: View, shown: SeeThrough, beam: Placement, is_chosen: bool) -> None:
    """Its name stands in the corner on its clockwise side, with its bars in this plan and the routes of all."""
    geometry, eye, name, edges = shown.geometry, shown.eye, beam.member, beam.geometry.bounds[::2]
    is_placed = bool(beam.offset) or is_chosen
    places = (-beam.offset, 0.0) if is_placed else edges
    ends = tuple(eye.point(beam.to_joint(x, 0.0, beam.concrete_face + NOTE_REACH)) for x in places)
    view.chains.append(Chain(ends, "left", name if is_placed else ""))
    if beam.offset:
        view.centre_line(*(eye.point(beam.to_joint(0.0, 0.0, along)) for along in (0.0, beam.reach)))
    right, up = eye.point(beam.direction)
    corners = (eye.point(beam.to_joint(x, 0.0, beam.concrete_face)) for x in edges)
    corner = max(corners, key=lambda at: at[0] * up - at[1] * right)
    view.note(corner, member_name(geometry, name), part=name)
    if bars := [bar for bar in beam.geometry.main_bars if (bar.y < 0) == shown.lower]:
        view.note(corner, bars_text(bars), part=name)
    for route, words in route_words(
        geometry.ending(part) for part in geometry.routes if member_of(part) == name
    ).items():
        view.note(corner, words, "warning" if route == "blocked" else "thin", name)


def zone_boxes(geometry: JointGeometry, eye: Eye) -> Iterator[tuple[Zone, Box, bool]]:
    """In an elevation: each zone, the stretch of its member that it covers, and whether that is a column."""
    end_on = seen_end_on(geometry.frame, eye)
    for zone in geometry.zones:
        member = geometry.placements[zone.member]
        if member.is_column:
            left, right = sides_of(member, eye)
            yield zone, (left, zone.start, right, zone.end), True
        elif member not in end_on:
            left, right = sorted(eye.point(member.to_joint(0.0, 0.0, abs(at)))[0] for at in (zone.start, zone.end))
            yield zone, (left, member.bottom, right, member.top), False
