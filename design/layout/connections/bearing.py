"""What stands behind each plate that a beam end brings to the column's face, and below a column's splice."""

from functools import lru_cache
from typing import NamedTuple

from design.layout.connections.resolve import BeamEnd
from design.layout.connections.solids import flanges
from design.layout.step import between, neck, upper_steel
from design.model.project import Assembly
from design.shapes.section import CONTACT
from design.shapes.solids import Prism
from design.shapes.steel import steel_geometry

FIT_UP = 0.1  # mm: more than the error of an arc's chords


class Overhang(NamedTuple):
    """The share of a flange or plate that has no steel behind it."""

    part: Prism
    width: float  # across the beam, mm
    modulus: float  # what the part adds to Zf over that width, mm³
    within_face: bool  # it falls between the tips of a weak axis, and not beside the column


def _at_face(part: Prism) -> tuple[float, float, float]:
    """Its right and left edges, and its plastic modulus for each mm between them."""
    edge = [v for u, v, _ in part.outline.vertices if u == 0]
    ranges = (min(edge), max(edge)), (part.low, part.high)
    (right, left), (bottom, top) = ranges if part.axis == "z" else ranges[::-1]
    return right, left, (top * abs(top) - bottom * abs(bottom)) / 2


@lru_cache(maxsize=128)
def overhangs(end: BeamEnd, has_continuity_plates: bool) -> tuple[Overhang, ...]:
    """On a weak axis only the tips of the column's flanges are there, and continuity plates at the flanges' levels."""
    face, b = end.face, end.beam
    tips = [(face.right, face.right + face.tip), (face.left - face.tip, face.left)]
    plates = [part for part in end.sized.plates if part.role == "plate"]
    # The handbook counts less than the whole of a side plate or an inner stiffener, so less is lost too.
    drawn = sum((left - right) * modulus for right, left, modulus in map(_at_face, plates))
    counted = (end.kind.face_modulus(b, end.dims) - b.Zb) / drawn if plates else 0.0
    found = []
    for part in (*flanges(end, end.length), *plates):
        right, left, modulus = _at_face(part)
        is_backed = face.form != "tips" or (has_continuity_plates and part.axis == "z")
        steel = [(face.right, face.left)] if is_backed else tips
        width = left - right - sum(max(min(left, high) - max(right, low), 0.0) for low, high in steel)
        if width > CONTACT:
            share = counted if part.role == "plate" else 1.0
            found.append(Overhang(part, width, width * modulus * share, face.right <= right and left <= face.left))
    return tuple(found)


def unborne_at_splice(assembly: Assembly) -> float:
    """The area of the upper column's steel that has none of the lower column's under it, in mm²."""
    narrow, upper = neck(assembly), upper_steel(assembly)
    lower = narrow or assembly.column.steel
    if lower is None or upper is None:
        return 0.0
    if narrow:  # A taper is built up from plates, and root fillets need nothing under them.
        upper = between(upper, upper, 0.0)
    return float(steel_geometry(upper).polygon.difference(steel_geometry(lower).polygon.buffer(FIT_UP)).area)
