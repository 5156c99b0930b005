"""The side of a column that a beam meets."""

from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Literal

from design.layout.step import ledge, neck
from design.model.project import Assembly
from design.model.section import Section, Steel
from design.shapes.outline import Outline, direction
from design.shapes.solids import turned
from design.shapes.steel import steel_geometry

OUTWARD = {"E": 0, "N": 90, "W": 180, "S": 270}
"""The turn that takes a connection's x onto each side's direction in plan."""


@dataclass(frozen=True, slots=True)
class Face:
    """Lengths in mm; `left` and `right` are its edges in the connection's y."""

    form: Literal["box", "flange", "tips", "pipe", "concrete"]  # tips: an H met on its weak axis
    family: str  # the column's: H, cross, T, box, pipe, or "" with no steel
    reach: float  # from the column's axis
    shift: float  # of the beam's steel, to the left of the column's axis
    cover: float  # from this face on to the concrete's; 0 with no outer concrete
    left: float
    right: float
    thickness: float  # of the flange or wall
    depth: float  # of the column's steel, along the beam
    webs: tuple[float, ...]  # the thickness of each web or wall that runs along the beam
    tip: float = 0.0  # on a weak axis: the thickness of the flange whose tip lies at each edge
    recess: float = 0.0  # and from the tips back to the web
    skew: float = 0.0  # degrees, of a beam that meets a flat face. Its edges and cover are then as the beam sees them
    ledge: float = 0.0  # how far a diaphragm stands out, to where the flanges are welded
    narrowed: float = 0.0  # what a taper has taken from `depth`

    @property
    def width(self) -> float:
        return self.left - self.right

    @property
    def offset(self) -> float:
        """Of the beam, to the left of the middle of this face."""
        return -(self.left + self.right) / 2

    @property
    def specimen_column(self) -> str:
        """The handbook's kind of column that is most like this one, if any; or that there is no steel."""
        return {"box": "box", "flange": "H", "concrete": "concrete"}.get(self.form, "")


def column_face(column: Section, side: str, offset: float = 0.0, skew: float = 0.0) -> Face:
    """`offset` is that of the beam's steel, along plan y for E and W and plan x for N and S."""
    shift = offset if side in "ES" else -offset
    face = _face(column.steel, column.extent, side, shift)
    return _seen_askew(face, column, side, skew) if skew else face


def _seen_askew(face: Face, column: Section, side: str, skew: float) -> Face:
    """A round column is the same from every direction, though an eccentric pipe then lies elsewhere."""
    (cos, sin), shift, outside = direction(skew), face.shift, face.reach + face.cover
    if column.steel and face.form == "pipe":
        pipe = column.steel.changed(at=turned((*column.steel.at, 0.0), -skew)[:2])
        face = _face(pipe, column.extent, side, shift)
        start = face.reach
    elif column.steel is None and column.diameter:
        return face
    else:
        left, right = (round((edge + shift) * cos - face.reach * sin - shift, 6) for edge in (face.left, face.right))
        face = replace(face, left=left, right=right, tip=face.tip * cos, skew=skew)
        start = (face.reach + shift * sin) / cos
    outside = outside if column.diameter else (outside + shift * sin) / cos
    return replace(face, cover=max(outside - start, 0.0)) if column.extent and column.steel else face


def joint_face(assembly: Assembly, side: str, offset: float = 0.0, skew: float = 0.0) -> Face:
    """A tapered column counts as far as it reaches, but only as wide and as deep as it is throughout."""
    face = column_face(assembly.column, side, offset, skew)
    if steel := neck(assembly):
        top = column_face(assembly.column.changed(steel=steel), side, offset, skew)
        left, right = min(face.left, top.left), max(face.right, top.right)
        face = replace(face, left=left, right=right, depth=top.depth, narrowed=face.depth - top.depth)
    return replace(face, ledge=plate.width) if (plate := ledge(assembly)) else face


@lru_cache(maxsize=512)
def _face(steel: Steel | None, extent: tuple[float, float] | None, side: str, shift: float) -> Face:
    along, across = (extent if side in "EW" else extent[::-1]) if extent else (0.0, 0.0)
    if steel is None:
        return Face("concrete", "", along / 2, shift, 0.0, across / 2 - shift, -across / 2 - shift, 0.0, along, ())
    geometry, turn = steel_geometry(steel), -OUTWARD[side]
    shape = geometry.shape
    back, right, reach, left = Outline.box(*geometry.bounds).turned(turn).bounds
    edges, cover = (left - shift, right - shift), max(along / 2 - reach, 0.0) if extent else 0.0
    # The side, as the unturned shape sees it.
    local = (OUTWARD[side] - steel.turn) % 360
    part = shape.main if local % 180 else shape.arm if shape.family == "cross" or local == 0 else None
    if shape.is_tube:
        wall, web = (shape.main.tf, shape.main.tw) if local % 180 else (shape.main.tw, shape.main.tf)
        form: Literal["box", "pipe"] = "box" if shape.family == "box" else "pipe"
        return Face(form, shape.family, reach, shift, cover, *edges, wall, reach - back, (web, web))
    if part is None:
        tips = shape.main.tf, (shape.main.bf - shape.main.tw) / 2
        return Face("tips", shape.family, reach, shift, cover, *edges, 0.0, reach - back, (), *tips)
    x, y = steel.at
    ahead, centre = {"E": (x, y), "N": (y, -x), "W": (-x, -y), "S": (-y, x)}[side]
    is_stem = shape.family == "T" and part is shape.arm
    depth = part.d + shape.main.tw / 2 if is_stem else part.d
    flange = ahead + (part.d if is_stem else part.d / 2)
    edges = centre + part.bf / 2 - shift, centre - part.bf / 2 - shift
    cover = max(along / 2 - flange, 0.0) if extent else 0.0
    return Face("flange", shape.family, flange, shift, cover, *edges, part.tf, depth, (part.tw,))
