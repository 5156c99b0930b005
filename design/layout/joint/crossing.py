"""Steel beams that cross in a concrete column: those of one direction run through, and the others are cut to them."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import shapely

from design.layout.joint.frame import Frame
from design.layout.joint.parts import outline_of
from design.layout.joint.web_plates import stretches
from design.shapes.overlaps import overlaps
from design.shapes.parts import part_of
from design.shapes.solids import INDEX, Axis, Prism, member_of, turned


def through_axis(frame: Frame) -> Axis | None:
    """That of the deepest beam, if steel beams cross at all."""
    depths = [(b.geometry.steel.bounds, b.axis) for b in frame.beams if b.geometry.steel]
    if frame.column.section.steel or len({axis for _, axis in depths}) < 2:
        return None
    return max(depths, key=lambda pair: pair[0][3] - pair[0][1])[1]


def cut_at_crossing(frame: Frame, prisms: Sequence[Prism]) -> Iterator[Prism]:
    """The outermost piece of a plate keeps its id, and the others add .1, .2 and so on."""
    axis = through_axis(frame)
    through = [p for p in prisms if p.axis == axis and frame.placements[member_of(p.id)].axis == axis]
    for prism in prisms:
        beam = frame.placements[member_of(prism.id)]
        if axis is None or beam.axis in (axis, "z") or prism.axis != beam.axis or not prism.outline.is_box:
            yield prism
            continue
        pieces = sorted(_pieces(prism, through), key=lambda piece: -beam.sign * piece.bounds[0][INDEX[beam.axis]])
        yield from (replace(piece, id=f"{prism.id}.{n}") if n else piece for n, piece in enumerate(pieces))


def _pieces(plate: Prism, through: Sequence[Prism]) -> list[Prism]:
    near, bottom, far, top = plate.outline.bounds
    found = {overlap.other.id for overlap in overlaps([part_of(plate)], list(map(part_of, through)))}
    met = [each for each in through if each.id in found]
    if not met:
        return [plate]
    sections = [shapely.union(_section(each, plate, near), _section(each, plate, far)) for each in met]
    if far - near > top - bottom:  # a flange is cut square
        lengths = stretches(plate.low, plate.high, [each.bounds[::2] for each in sections])
        return [replace(plate, low=low, high=high) for low, high in lengths]
    rest = shapely.box(plate.low, bottom, plate.high, top).difference(shapely.union_all(sections))
    return [
        replace(plate, outline=outline_of(piece.exterior), axis=met[0].axis, low=near, high=far)
        for piece in shapely.get_parts(rest)
    ]


def _section(prism: Prism, plate: Prism, across: float) -> shapely.Geometry:
    """Of a prism that crosses a plate, in the upright plane along the plate at `across` in its outline."""
    start, next_mm = (turned(plate.point(across, 0.0, at), -prism.turn)[INDEX[plate.axis]] for at in (0.0, 1.0))
    return shapely.transform(prism.outline.polygon, lambda points: (points - (start, 0.0)) / (next_mm - start, 1.0))
