"""Where each member of a joint lies. x points east, y north and z up from the top of a beam with no drop."""

import math
from dataclasses import dataclass
from functools import cached_property

from design.codes.src.ch09_seismic_joints import CONFINING_WIDTH
from design.layout.connections.faces import Face, column_face
from design.layout.connections.resolve import BeamEnd, beam_end
from design.model.joint import SIDES, Joint, JointBeam, JointDefaults, Side
from design.model.project import Assembly
from design.model.section import Section
from design.shapes.outline import XY
from design.shapes.section import SectionGeometry, section_geometry
from design.shapes.solids import INDEX, XYZ, Axis

HEADINGS: dict[str, tuple[Axis, int, int]] = {
    "E": ("x", 1, 0),
    "N": ("y", 1, 90),
    "W": ("x", -1, 180),
    "S": ("y", -1, 270),
}
"""Each side's axis, the sign of the way out along it, and its turn from east."""
PLAIN_COVER = 40.0  # to the bars of a section that has no hoops
FOUNDATION_COVER = 75.0  # concrete cast on soil
SHOWN_BEYOND = 300.0  # of a member, past the last thing worth seeing
DEFAULT_FOUNDATION = 1000.0


@dataclass(frozen=True, eq=False)
class Placement:
    """A member in the joint. A beam section's x runs along plan y (E, W) or plan x (N, S), as its offset does."""

    member: str  # column, above, or a side
    geometry: SectionGeometry
    axis: Axis
    sign: int = 1
    offset: float = 0.0
    level: float = 0.0  # z of a beam section's origin
    face: float = 0.0  # from the column's axis to where a beam's steel starts
    concrete_face: float = 0.0  # and to where its concrete does
    reach: float = 0.0  # and to where it is cut off
    meets: Face | None = None  # the side of the column that a beam frames into
    end: BeamEnd | None = None  # its connection, if its steel is an upright H

    @cached_property
    def section(self) -> Section:
        return self.geometry.section

    def to_joint(self, x: float, y: float, along: float) -> XYZ:
        """`along` is z for a column, and the distance out from the column's axis for a beam."""
        if self.axis == "z":
            return x, y, along
        out, across, z = self.sign * along, self.offset + x, self.level + y
        return (out, across, z) if self.axis == "x" else (across, out, z)

    def to_section(self, point: XYZ) -> XY:
        if self.axis == "z":
            return point[0], point[1]
        return point[1 - INDEX[self.axis]] - self.offset, point[2] - self.level

    @property
    def top(self) -> float:
        return self.level + self.geometry.bounds[3]

    @property
    def bottom(self) -> float:
        return self.level + self.geometry.bounds[1]

    @property
    def width(self) -> float:
        return self.geometry.bounds[2] - self.geometry.bounds[0]

    @property
    def depth(self) -> float:
        return self.geometry.bounds[3] - self.geometry.bounds[1]


@dataclass(frozen=True, eq=False)
class Frame:
    assembly: Assembly
    column: Placement
    above: Placement | None  # only when it is another section
    beams: tuple[Placement, ...]  # in the order E, N, W, S
    top: float
    bottom: float

    @cached_property
    def joint(self) -> Joint:
        return self.assembly.joint

    @cached_property
    def defaults(self) -> JointDefaults:
        return self.assembly.basis.defaults.joints

    @cached_property
    def placements(self) -> dict[str, Placement]:
        return {each.member: each for each in (self.column, self.above, *self.beams) if each}

    @property
    def upper(self) -> Placement | None:
        """The column that rises from the joint."""
        return None if self.joint.roof else self.above or self.column

    def entry(self, beam: Placement) -> JointBeam:
        return self._entries[beam.member]

    @cached_property
    def _entries(self) -> dict[str, JointBeam]:
        return {entry.side: entry for entry in self.joint.beams}

    def clear_length(self, beam: Placement) -> float | None:
        """Between the columns' outer faces, taking the far column to be as deep as this one."""
        span = self.entry(beam).clear_span
        return span - 2 * (beam.concrete_face - beam.face) if span else beam.section.length

    def along(self, axis: Axis) -> list[Placement]:
        return [beam for beam in self.beams if beam.axis == axis]

    def confines(self, beam: Placement) -> bool:
        """SRC 9.7.1(3)."""
        across = self.column_depth("y" if beam.axis == "x" else "x")
        covered = min(beam.offset + beam.width / 2, across / 2) - max(beam.offset - beam.width / 2, -across / 2)
        return beam.section.size is not None and covered >= CONFINING_WIDTH * across

    def column_depth(self, axis: Axis) -> float:
        bounds, n = self.column.geometry.bounds, INDEX[axis]
        return bounds[n + 2] - bounds[n]

    @cached_property
    def clear_height(self) -> float | None:
        """Of the column that rises from the joint, taking the next floor's beams to be as deep as these."""
        if self.joint.storey_height and not self.joint.base:
            return max(self.joint.storey_height - (self.top - self.bottom), 1.0)
        return (self.upper or self.column).section.length or self.joint.storey_height

    def confined_length(self, column: Placement) -> float:
        """SRC 9.6.3(3)."""
        return max(column.width, column.depth, (self.clear_height or 0.0) / 6, 450.0)

    @cached_property
    def high(self) -> float:
        """Where the column is cut off above."""
        if self.upper is None:
            return self.top
        splices = self.joint.splices
        steel = splices.steel + splices.plate_length / 2 if self.column.section.steel else 0.0
        change = self.joint.transition.at if self.joint.transition else 0.0
        return self.top + max(steel, change, self.confined_length(self.upper)) + SHOWN_BEYOND

    @cached_property
    def low(self) -> float:
        """Where the column is cut off below; at a base, the foundation's underside."""
        base = self.joint.base
        if base is None:
            return self.bottom - self.confined_length(self.column) - SHOWN_BEYOND
        deepest = max(base.embedment + base.bolt_length, -self.bottom) + 2 * FOUNDATION_COVER
        return -(base.depth or max(deepest, DEFAULT_FOUNDATION))

    @cached_property
    def steel_range(self) -> tuple[float, float]:
        """Foot and head of the lower column's steel, which runs on to its splice."""
        joint = self.joint
        foot = joint.base.thickness - joint.base.embedment if joint.base else self.low
        if joint.roof:
            tops = [beam.level + beam.geometry.steel.bounds[3] for beam in self.beams if beam.geometry.steel]
            # A cover plate or a rib on the top flange needs the column behind it too.
            tops += [b.to_joint(*b.end.steel.at, 0.0)[2] + b.end.top for b in self.beams if b.end]
            return foot, max(tops, default=self.top - (125.0 if self.column.section.extent else 0.0))
        if self.above is None:
            return foot, self.high
        if self.above.section.steel:
            return foot, self.top + joint.splices.steel
        return foot, self.top + (joint.transition.at if joint.transition else joint.splices.steel)


def stock_thickness(frame: Frame, needed: float) -> float:
    stock = frame.assembly.basis.defaults.connections.stock
    return float(next((t for t in stock if t >= needed - 1e-6), math.ceil(needed / 5 - 1e-6) * 5))


def inside_hoops(section: Section) -> float:
    """The depth from the concrete face to the inside of the hoops."""
    return section.hoops.cover + section.hoops.bar.over_ribs if section.hoops else PLAIN_COVER


def has_round_core(section: Section) -> bool:
    return section.diameter is not None or (section.hoops is not None and section.hoops.form == "spiral")


def joint_frame(assembly: Assembly) -> Frame:
    joint = assembly.joint
    column = Placement("column", section_geometry(assembly.column), "z")
    above = None
    if joint.above and joint.above != joint.column:
        above = Placement("above", section_geometry(assembly.section(joint.above)), "z")
    entries = filter(None, map(joint.beam, SIDES))
    beams = tuple(_beam(assembly, entry, column) for entry in entries)
    top = max((beam.top for beam in beams), default=0.0)
    bottom = min((beam.bottom for beam in beams), default=0.0)
    return Frame(assembly, column, above, beams, 0.0 if joint.base else top, bottom)


def _outward(bounds: tuple[float, float, float, float], side: Side) -> float:
    axis, sign, _ = HEADINGS[side]
    return bounds[INDEX[axis] + 2] if sign > 0 else -bounds[INDEX[axis]]


def _beam(assembly: Assembly, entry: JointBeam, column: Placement) -> Placement:
    section = assembly.section(entry.section)
    geometry, end = section_geometry(section), beam_end(assembly, entry.side)
    steel_offset = entry.offset + (section.steel.at[0] if section.steel else 0.0)
    meets = end.face if end else column_face(column.section, entry.side, steel_offset)
    axis, sign, _ = HEADINGS[entry.side]
    concrete_face = _outward(column.geometry.bounds, entry.side)
    depth = geometry.bounds[3] - geometry.bounds[1]
    reach = max(concrete_face + 2 * depth + SHOWN_BEYOND / 3, meets.reach + (end.length if end else depth))
    level = -entry.drop - geometry.bounds[3]
    return Placement(
        entry.side, geometry, axis, sign, entry.offset, level, meets.reach, concrete_face, reach, meets, end
    )
