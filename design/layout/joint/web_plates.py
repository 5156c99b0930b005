"""Upright plates inside the column: doublers, and the plates that carry a beam's web on to a weak axis."""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

import shapely

from design.layout.joint.frame import Frame, stock_thickness
from design.layout.joint.parts import outline_of
from design.layout.joint.placement import Placement
from design.shapes.outline import XY, Outline
from design.shapes.section import CONTACT
from design.shapes.solids import INDEX, Axis, Prism, member_of
from resources.i18n import N_

DOUBLER_REACH = 150.0  # mm past the beams, where no continuity plates stop a doubler (AISC 341-10 E3.6e)
NARROWEST = 20.0  # mm: a weld fills a smaller gap than this


def stretches(low: float, high: float, obstacles: Iterable[XY]) -> Iterator[XY]:
    """What the obstacles leave of a range."""
    for start, end in (*sorted(obstacles), (high, high)):
        if min(start, high) - low >= NARROWEST:
            yield low, min(start, high)
        low = max(low, end)


def _between_levels(low: float, high: float, levels: Sequence[XY]) -> list[XY]:
    """A plate stops at every continuity plate, and runs on to one that it nearly reaches. From the top down."""
    low = min([low, *(top for _, top in levels if top > low - NARROWEST)])
    high = max([high, *(bottom for bottom, _ in levels if bottom < high + NARROWEST)])
    return list(stretches(low, high, levels))[::-1]


def _across(axis: Axis) -> Axis:
    return "y" if axis == "x" else "x"


def doublers(frame: Frame, levels: Sequence[XY], either_side: bool = False) -> Iterator[Prism]:
    """Against each of the column's webs in a frame that asks for them; inside, if the column is a box.

    `levels` are the bottoms and tops of the continuity plates. With `either_side` this is the room kept for them.
    """
    steel, details, number = frame.column.geometry.steel, frame.joint.frame, 0
    if steel is None or steel.shape.family == "pipe":
        return
    in_the_way = [plate.outline.bounds for plate in steel.plates]
    frames: tuple[tuple[Axis, float], ...] = (("x", details.doubler_x), ("y", details.doubler_y))
    for axis, thickness in frames:
        beams = [(beam.level, beam.geometry.steel) for beam in frame.along(axis) if beam.geometry.steel]
        if not (thickness and beams):
            continue
        beyond = [-each.shape.main.tf if levels else DOUBLER_REACH for _, each in beams]
        low = min(level + each.bounds[1] - more for (level, each), more in zip(beams, beyond, strict=True))
        high = max(level + each.bounds[3] + more for (level, each), more in zip(beams, beyond, strict=True))
        heights = _between_levels(low, min(high, frame.steel_range[1]), levels)
        along, across = INDEX[axis], INDEX[_across(axis)]
        for web in (plate for plate in steel.plates if plate.role in ("web", "wall") and plate.along == axis):
            box = web.outline.bounds
            before, after = (box[across] - thickness, box[across]), (box[across + 2], box[across + 2] + thickness)
            if web.role == "wall":
                sides = [before if box[across + 2] == steel.bounds[across + 2] else after]
            else:
                sides = [before, after] if either_side else [after]
            for near, far in sides:
                met = (b for b in in_the_way if b[across] < far - CONTACT and b[across + 2] > near + CONTACT)
                for start, end in stretches(box[along], box[along + 2], [(b[along], b[along + 2]) for b in met]):
                    for bottom, top in heights:
                        name, face = f"column/doubler:{number}", Outline.box(start, bottom, end, top)
                        yield Prism(name, "plate", face, _across(axis), near, far, title=N_("Doubler plate"))
                        number += 1
                    if axis == "x" and not either_side:
                        in_the_way.append((start, near, end, far))


def web_extensions(
    frame: Frame, beam: Placement, levels: Sequence[XY] = (), added: Sequence[Prism] = (), either_side: bool = False
) -> Iterator[Prism]:
    """From the column's web, or from a doubler among `added`, out to its flange tips.

    A stock plate may be thicker than the beam's web. It is then flush on the side where the shear tab laps it.
    """
    column, steel = frame.column.geometry.steel, beam.geometry.steel
    if not (column and steel and beam.meets and beam.meets.form == "tips"):
        return
    webs = [plate for plate in steel.plates if plate.role in ("web", "wall") and plate.along == "y"]
    for number, web in enumerate(webs):
        near, low, far, high = web.outline.moved(beam.offset, beam.level).bounds
        more, tab_is_near = stock_thickness(frame, far - near) - (far - near), beam.hand > 0
        near -= more if either_side or not tab_is_near else 0.0
        far += more if either_side or tab_is_near else 0.0
        right, left = sorted((beam.hand * near, beam.hand * far))
        band = shapely.box(-1e6, right + CONTACT, 1e6, left - CONTACT)
        if not beam.seen([column.polygon])[0].intersects(band):
            continue
        end = beam.face + min(math.tan(math.radians(beam.skew)) * (y - beam.meets.shift) for y in (left, right))
        for piece, (bottom, top) in enumerate(_between_levels(low, high, levels)):
            level = (
                bounds for bounds in (plate.bounds for plate in added) if bounds[0][2] < top and bounds[1][2] > bottom
            )
            behind = beam.seen([column.polygon, *(shapely.box(*one[:2], *other[:2]) for one, other in level)])
            root = float(shapely.total_bounds(shapely.intersection(behind, band))[2])
            if end - root >= NARROWEST:
                start, stop = sorted((beam.sign * root, beam.sign * end))
                name = f"{beam.member}/filler:{number}" + (f".{piece}" if piece else "")
                outline, title = Outline.box(start, bottom, stop, top), N_("Web extension plate")
                yield Prism(name, "web", outline, _across(beam.axis), near, far, title=title, turn=beam.skew)


def slotted(frame: Frame, part: Prism, levels: Sequence[XY]) -> Prism:
    """A shear tab that laps a web extension is slotted round any continuity plate that it meets there."""
    beam = frame.placements[member_of(part.id)]
    if not (part.id.endswith("/tab") and beam.meets and beam.meets.form == "tips"):
        return part
    plates = (shapely.box(0.0, low, beam.sign * beam.face, high) for low, high in levels)
    rest = part.outline.polygon.difference(shapely.union_all(list(plates)))
    return replace(part, outline=outline_of(rest)) if rest.area < part.outline.polygon.area - CONTACT else part
