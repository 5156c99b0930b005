"""Where a bar may go in a joint: legal in its own section, and clear of all that crosses its way."""

from collections.abc import Iterator, Sequence
from operator import itemgetter

import numpy as np
import shapely
from shapely import affinity
from shapely.geometry.base import BaseGeometry

from design.layout.edits.bars import mirror_twins, mirrors
from design.layout.edits.legal import OUTSIDE_THE_CHORDS, legal_region
from design.layout.joint.askew import seen_along
from design.layout.joint.concrete import least_gap_across
from design.layout.joint.geometry import joint_geometry
from design.layout.joint.passage import BLOCKING, HALFWAY, Passage
from design.layout.joint.placement import Placement
from design.layout.joint.runs import IN_LINE
from design.layout.joint.solids import PlacedSet, PrismSet, Solids
from design.members.gaps import least_steel_gap
from design.model.project import Assembly
from design.shapes.outline import XY
from design.shapes.solids import INDEX, PLANE, Axis, Prism, turned

BAND = 450.0  # mm: how far past the joint the room is shaded along a bar seen from the side
_SEEN = {axis: itemgetter(*plane) for axis, plane in PLANE.items()}


def room_for_bars(assembly: Assembly, name: str, moving: Sequence[int], axis: Axis, turn: float = 0.0) -> BaseGeometry:
    """For the centre of the first bar, as seen along `axis` once that is turned in plan by `turn` degrees."""
    geometry = joint_geometry(assembly)
    passage, plates = geometry.passage, [prism for prism in geometry.prisms if prism.role == "diaphragm"]
    member = passage.frame.placements[name]
    region, bars = legal_region(member.section, moving, assembly.basis), member.geometry.bars
    lead = bars[moving[0]]
    if not lead.auxiliary:  # which stops short of the joint
        users = (each for each in passage.frame.placements.values() if each.section.id == member.section.id)
        barred = shapely.union_all(
            [shape for user in users for shape in _obstacles(passage, plates, user, lead.radius)]
        )
        led: set[int] = set()
        for bar in (bars[index] for index in moving):
            if bar.index not in led:
                # As in `move_bars`: this one follows the lead, and its twins mirror it.
                twins = {n: way for n, way in mirror_twins(bars, bar, mirrors(member.section)).items() if n in moving}
                led |= twins.keys()
                for sx, sy in ((1, 1), *twins.values()):
                    region -= affinity.affine_transform(barred, (sx, 0, 0, sy, lead.x - bar.x, lead.y - bar.y))
    if (member.axis, member.skew) == (axis, turn):
        return affinity.translate(region, member.offset, member.level)
    return _bands(region, passage, member, lead.at, axis, turn)


def _obstacles(passage: Passage, plates: Sequence[Prism], member: Placement, radius: float) -> list[BaseGeometry]:
    """Where a bar of this member meets something in the joint, in its section's coordinates."""
    shapes = (*_steel_in_the_way(passage, plates, member, radius), *_bars_in_the_way(passage, member, radius))
    return [affinity.translate(shape, -member.offset, -member.level) for shape in shapes]


def _bar_ends(passage: Passage, member: Placement) -> str:
    return "through" if member.axis == "z" else passage.frame.entry(member).bars


def _stretch(passage: Passage, member: Placement) -> XY:
    """Of a member, in which its bars may meet something."""
    if member.is_column:
        return passage.frame.low, passage.frame.high
    return member.face if _bar_ends(passage, member) == "coupler" else -member.concrete_face, member.reach


def _steel_in_the_way(
    passage: Passage, plates: Sequence[Prism], member: Placement, radius: float
) -> Iterator[BaseGeometry]:
    steelwork, ends, view = passage.steelwork, _bar_ends(passage, member), _SEEN[member.axis]
    gap = least_steel_gap(passage.frame.assembly.basis).value

    def grown(prism: Prism, by: float) -> BaseGeometry:
        low, high = prism.bounds
        seen = prism.polygon if prism.axis == member.axis else shapely.box(*view(low), *view(high))
        if prism.turn != member.skew:
            alone = Solids([PlacedSet("", PrismSet([prism]), skew=prism.turn)])
            seen = seen_along(member, alone, 0, _stretch(passage, member))
        return seen.buffer((radius + by) * OUTSIDE_THE_CHORDS)

    holed = steelwork.having("web", "tab") & (np.abs(steelwork.normals @ member.direction) >= HALFWAY)
    own = np.isin(steelwork.members, ("column", "above") if member.axis == "z" else (member.member,))
    # The section's own region already keeps clear of its own shape. Couplers end a bar on the column's steel.
    met = ~holed & ~(own & steelwork.having("flange", "web", "wall"))
    met &= own if ends == "coupler" else (steelwork.members != "column") | (ends == "through")
    needs_gap = steelwork.having(*BLOCKING, "web")
    for n in np.flatnonzero(met).tolist():
        yield grown(steelwork.prism(n), gap if needs_gap[n] else 0.0)
    for plate in plates if ends == "through" else ():
        yield grown(plate, 0.0 if member.axis == "z" else gap)


def _bars_in_the_way(passage: Passage, member: Placement, radius: float) -> Iterator[BaseGeometry]:
    """Bars that cross may touch. One in the opposite beam is either met exactly in line or passed by."""
    frame, ends, view = passage.frame, _bar_ends(passage, member), _SEEN[member.axis]
    n, opposite = INDEX[member.axis], None if member.is_column else frame.opposite(member)
    if ends == "coupler" or (opposite and opposite.section.id == member.section.id):
        opposite = None  # its bars are out of reach, or move along
    for number, run in enumerate(passage.runs):
        reach = run.bar.radius + radius
        start, stop = turned(run.start, -member.skew), turned(run.stop, -member.skew)
        if run.owner.skew != member.skew and not member.is_column:
            near, far = _stretch(passage, member)
            yield seen_along(member, passage.lines, number, (near - reach, far)).buffer(reach * OUTSIDE_THE_CHORDS)
        elif run.owner.axis != member.axis:
            outermost = max(member.sign * start[n], member.sign * stop[n]) + run.bar.radius
            if ends != "coupler" or outermost > member.face:
                yield shapely.LineString([view(start), view(stop)]).buffer(reach * OUTSIDE_THE_CHORDS)
        elif run.owner is opposite and not run.seat:
            reach += least_gap_across(frame, member, run.owner, max(run.bar.size.diameter, 2 * radius)).value
            centre = shapely.Point(view(start))
            yield centre.buffer(reach * OUTSIDE_THE_CHORDS) - centre.buffer(IN_LINE)


def _bands(region: BaseGeometry, passage: Passage, member: Placement, at: XY, axis: Axis, turn: float) -> BaseGeometry:
    """Seen from the side a bar moves one way only, and each free stretch of that way is a band along the member."""
    frame, far = passage.frame, 1e6
    moves_in_x = axis == ("y" if member.is_column else "z")
    way = shapely.LineString([(-far, at[1]), (far, at[1])] if moves_in_x else [(at[0], -far), (at[0], far)])
    along = (frame.bottom - BAND, frame.top + BAND) if member.axis == "z" else (0.0, member.concrete_face + BAND)
    bands = []
    for stretch in shapely.get_parts(way.intersection(region.buffer(1e-3))):
        if not stretch.is_empty:
            x0, y0, x1, y1 = stretch.bounds
            corners = (member.to_joint(*at, end) for at in ((x0, y0), (x1, y1)) for end in along)
            seen = shapely.MultiPoint([_SEEN[axis](turned(corner, -turn)) for corner in corners])
            bands.append(seen.convex_hull if axis == "z" else shapely.box(*seen.bounds))
    return shapely.MultiPolygon([band for band in bands if isinstance(band, shapely.Polygon)])
