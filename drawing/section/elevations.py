"""A beam from the side: its web openings, and the truss of a deep beam."""

import math

import shapely

from design.members.deep_beam import Truss
from design.model.loads import DeepBeam
from design.shapes.outline import Outline
from design.shapes.section import SectionGeometry
from design.units import Quantity
from drawing.layers import Layer
from drawing.lettering import length_text
from drawing.view import View
from resources.i18n import Text


def _side(title: Text, geometry: SectionGeometry, start: float, stop: float, broken: bool) -> View:
    view = View(title)
    _, bottom, _, top = geometry.bounds
    view.keep_text_off(Outline.box(start, bottom, stop, top))
    levels: dict[Layer, list[float]] = {"concrete": [bottom, top] if geometry.concrete else []}
    if geometry.steel:
        plates = (plate.outline.bounds for plate in geometry.steel.plates if plate.role != "fillet")
        levels["steel"] = sorted({box[n] for box in plates for n in (1, 3)})
    for layer, heights in levels.items():
        if heights:
            for y in heights:
                view.draw(Outline.through([(start, y), (stop, y)], closed=False), layer)
            for x in (start,) if broken else (start, stop):
                view.draw(Outline.through([(x, heights[0]), (x, heights[-1])], closed=False), layer)
    if broken:
        view.break_line((stop, bottom), (stop, top))
    return view


def openings_view(geometry: SectionGeometry) -> View:
    """x runs from the beam's left end. Without a length, the beam is broken off past the last opening."""
    section, (_, bottom, _, top) = geometry.section, geometry.bounds
    length = section.length or max(each.at + each.diameter for each in section.openings) + top - bottom
    view = _side(Text("Web openings of {id}", id=section.id), geometry, 0.0, length, not section.length)
    for opening in section.openings:
        x, y, radius = opening.at, (bottom + top) / 2 + opening.level, opening.diameter / 2
        view.draw(Outline.circle((x, y), radius), "hole")
        view.centre_line((x - radius, y), (x + radius, y))
        view.centre_line((x, y - radius), (x, y + radius))
        view.diameter((x, y), opening.diameter)
        view.dimension([(0, bottom), (x, y), (0, top)], "left")
        if opening.plate:
            words = Text("Web plates, {t} in all", t=length_text(opening.plate))
            view.note([(x, y + radius), (x, y - radius)], words)
    ends = [(0.0, bottom), *([(length, bottom)] if section.length else [])]
    view.dimension([*ends, *((each.at, (bottom + top) / 2 + each.level) for each in section.openings)], "below")
    view.dimension(ends, "below")
    return view


def truss_view(geometry: SectionGeometry, deep: DeepBeam, truss: Truss) -> View:
    """One shear span under a sagging moment, from the support at x = 0 to past the load."""
    (_, bottom, _, top), a, half = geometry.bounds, deep.shear_span, deep.bearing / 2
    start, stop, plate = -2 * half, a + 2 * half, (top - bottom) / 25
    view = _side(Text("Strut and tie of {id}", id=geometry.section.id), geometry, start, stop, broken=True)
    tie = bottom + truss.tie_height
    head, slope = tie + truss.lever_arm, math.radians(truss.angle)
    x, y = -math.sin(slope) * truss.strut_width / 2, math.cos(slope) * truss.strut_width / 2
    strut = Outline.through([(x, tie + y), (a + x, head + y), (a - x, head - y), (-x, tie - y)])
    within = shapely.clip_by_rect(strut.polygon, start, bottom, stop, top)
    if not within.is_empty:
        view.hatch(Outline.through(shapely.get_coordinates(within)[:-1].tolist()))
    view.draw(Outline.through([(stop, tie), (0, tie), (a, head), (stop, head)], closed=False), "border")
    view.fill(Outline.box(-half, bottom - plate, half, bottom), "plate")
    view.fill(Outline.box(a - half, top, a + half, top + plate), "plate")
    view.dimension([(0, tie), (a, top + plate)], "above")
    view.dimension([(-half, bottom - plate), (half, bottom - plate)], "below")
    view.dimension([(stop, bottom), (stop, tie), (stop, head), (stop, top)], "right")
    shape = f"θ = {truss.angle:.1f}°, ws = {Quantity(truss.strut_width, 'mm')}"
    view.note((a / 2, (tie + head) / 2), f"Fns = {Quantity(truss.strut.value, 'tf')}\n{shape}")
    view.note((a, tie), f"Fnt = {Quantity(truss.tie.value, 'tf')}")
    view.note((-half, bottom), f"Fnn = {Quantity(truss.node.value, 'tf')}")
    return view
