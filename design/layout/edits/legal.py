"""Where a bar may go without failing a cover or clearance rule of its section."""

from collections.abc import Sequence

import numpy as np
import shapely
from shapely import affinity
from shapely.geometry.base import BaseGeometry

from design.codes.concrete.ch25_details import LAYER_GAP
from design.layout.edits.bars import mirror_twins, mirrors
from design.members.gaps import least_steel_gap, needed_bar_gap, required_cover
from design.members.scope import is_rc
from design.model.project import Basis
from design.model.section import Section
from design.shapes.bars import Bar
from design.shapes.section import SectionGeometry, section_geometry

FAR = 1e6
SEGMENTS = 32  # to a quarter circle
OUTSIDE_THE_CHORDS = 1.001  # a keep-out circle's polygon must hold the true circle


def legal_region(section: Section, moving_indices: Sequence[int], basis: Basis) -> BaseGeometry:
    """For the centre of the first bar. Its twins among the others mirror it; the rest move with it."""
    geometry = section_geometry(section)
    lead = geometry.bars[moving_indices[0]]
    still = [bar for bar in geometry.bars if bar.index not in moving_indices]
    region = _free_places(geometry, lead, still, basis)
    mirrored = mirror_twins(geometry.bars, lead, mirrors(section))
    half_pitch = lead.radius + float(needed_bar_gap(section, lead.size.diameter, basis)) / 2
    for index in moving_indices[1:]:
        bar = geometry.bars[index]
        if index in mirrored:
            sx, sy = mirrored[index]
            region &= affinity.scale(_free_places(geometry, bar, still, basis), sx, sy, origin=(0, 0))
            if sx * sy < 0:
                half_x, half_y = (half_pitch, FAR) if sx < 0 else (FAR, half_pitch)
                region -= shapely.box(-half_x, -half_y, half_x, half_y)
        elif not any(index in mirror_twins(geometry.bars, geometry.bars[n], mirrors(section)) for n in moving_indices):
            region &= affinity.translate(_free_places(geometry, bar, still, basis), lead.x - bar.x, lead.y - bar.y)
    return region


def _free_places(geometry: SectionGeometry, bar: Bar, others: list[Bar], basis: Basis) -> BaseGeometry:
    section, steel = geometry.section, geometry.steel
    if geometry.concrete is None:
        region: BaseGeometry = steel.bore.polygon if steel and steel.bore and section.is_filled else shapely.Polygon()
    else:
        cover = required_cover(section, bar.size) + bar.radius
        region = geometry.concrete.polygon.buffer(-cover)
        if geometry.cage:
            region &= shapely.union_all([room.buffer(-bar.radius) for room in geometry.cage.rooms])
        for side, (soffit, top) in geometry.slabs.items():
            if top - soffit >= 2 * cover:
                face = side * geometry.bounds[2]
                region |= shapely.box(face, soffit + cover, 3 * face, top - cover)
    if steel:
        solid = steel.polygon if section.is_filled else steel.outline.polygon
        region -= solid.buffer((least_steel_gap(basis).value + bar.radius) * OUTSIDE_THE_CHORDS, quad_segs=SEGMENTS)
    if others:
        db = np.array([max(other.size.diameter, bar.size.diameter) for other in others])
        touching = bar.radius + np.array([other.radius for other in others])
        x, y = np.array([other.at for other in others]).T

        def within(gap: np.ndarray | float) -> np.ndarray:
            return shapely.buffer(shapely.points(x, y), (touching + gap) * OUTSIDE_THE_CHORDS, quad_segs=SEGMENTS)

        barred = within(needed_bar_gap(section, db, basis))
        if is_rc(section) and section.is_beam:  # the full gap holds only within a layer
            layer = shapely.box(x - FAR, y - touching, x + FAR, y + touching)
            barred = shapely.union(shapely.intersection(barred, layer), within(LAYER_GAP))
        region -= shapely.union_all(barred)
    return region
