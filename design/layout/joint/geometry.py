"""A joint's whole geometry. The checks, the canvases and the drawings all read this; each part is built on demand."""

from collections import Counter
from collections.abc import Iterator
from functools import cached_property, lru_cache
from typing import get_args

import numpy as np

from design.layout.joint import cages, fittings, web_plates
from design.layout.joint.bars import auxiliary_rods, main_rods
from design.layout.joint.clash_parts import joint_parts
from design.layout.joint.column_ends import ColumnEnd, column_ends
from design.layout.joint.crossing import cut_at_crossing
from design.layout.joint.diaphragms import Diaphragms
from design.layout.joint.distances import Lines
from design.layout.joint.frame import Frame, Placement
from design.layout.joint.holes import bar_holes, in_its_piece, plate_holes
from design.layout.joint.hooks import Hook, place_hooks, tails_of
from design.layout.joint.hoop_levels import JointHoops
from design.layout.joint.notes import joint_notes
from design.layout.joint.parts import Hole, InCore, Zone
from design.layout.joint.passage import Passage, bar_passage
from design.layout.joint.solids import Group, Kit, Solids
from design.layout.joint.splices import joint_zones
from design.layout.joint.steelwork import steel_prisms
from design.model.project import Assembly
from design.shapes.overlaps import Overlap, overlaps
from design.shapes.parts import Part
from design.shapes.solids import XYZ, Axis, Prism, Rod, Route
from resources.i18n import Text


class JointGeometry:
    def __init__(self, assembly: Assembly) -> None:
        self.assembly = assembly
        self.passage: Passage = bar_passage(assembly)
        self.frame: Frame = self.passage.frame
        self.placements: dict[str, Placement] = self.frame.placements
        self.top, self.bottom = self.frame.top, self.frame.bottom

    @cached_property
    def routes(self) -> dict[str, Route]:
        """Of each main bar, by its rod's id."""
        stuck: dict[str, Route] = {name: "blocked" for name, hook in self.hooks.items() if hook.is_blocked}
        return self.passage.routes | stuck

    @property
    def route_counts(self) -> dict[str, dict[str, int]]:
        """For each member, how many of its main bars take each route."""
        counted = Counter((run.owner.member, self.routes[run.id]) for run in self.passage.runs)
        return {name: {route: counted[name, route] for route in get_args(Route)} for name in self.placements}

    @cached_property
    def hooks(self) -> dict[str, Hook]:
        if not any(run.end == "hook" for run in self.passage.runs):
            return {}
        return place_hooks(self.passage, self.ties)

    @cached_property
    def tails(self) -> Lines:
        return tails_of(self.hooks.values())

    @cached_property
    def lines(self) -> Lines:
        """The straight runs, then the tails."""
        runs = self.passage.low, self.passage.high, self.passage.radii
        return Lines(*map(np.concatenate, zip(runs, self.tails, strict=True)))

    @cached_property
    def ties(self) -> list[InCore]:
        """With the hooks of the hoops."""
        return cages.within_ring(self.hoops) if self.hoops else []

    @cached_property
    def doublers(self) -> tuple[Prism, ...]:
        return tuple(web_plates.doublers(self.frame, self.diaphragms.spans))

    @cached_property
    def web_extensions(self) -> tuple[Prism, ...]:
        frame, levels = self.frame, self.diaphragms.spans
        return tuple(p for beam in frame.beams for p in web_plates.web_extensions(frame, beam, levels, self.doublers))

    @cached_property
    def doubler_room(self) -> Solids | None:
        """For the checks: on both sides of an open column's web, so that turning the joint changes nothing."""
        if not self.doublers:
            return None
        return Solids([Group("column", Kit(web_plates.doublers(self.frame, self.diaphragms.spans, True)))])

    @cached_property
    def column_ends(self) -> dict[str, ColumnEnd]:
        return column_ends(self.passage, self._parts)

    @cached_property
    def _parts(self) -> list[Part]:
        return list(joint_parts(self))

    @cached_property
    def clashes(self) -> list[Overlap]:
        """Every two parts that overlap and may not, the deepest first."""
        ends = (end.part for name, end in self.column_ends.items() if self.routes[name] != "blocked")
        return overlaps([*self._parts, *ends])

    @cached_property
    def diaphragms(self) -> Diaphragms:
        return Diaphragms(self.passage)

    @cached_property
    def base(self) -> fittings.Base | None:
        return fittings.column_base(self.frame, self.lines) if self.frame.joint.base else None

    @cached_property
    def hoops(self) -> JointHoops | None:
        hoops = self.frame.column.section.hoops
        return JointHoops(self.passage, hoops) if hoops and self.frame.beams else None

    @property
    def hoop_levels(self) -> tuple[float, ...]:
        return self.hoops.levels if self.hoops else ()

    @cached_property
    def bar_holes(self) -> list[tuple[int, int, Hole]]:
        return list(bar_holes(self.passage))

    @cached_property
    def upper_direction(self) -> Axis | None:
        """Whose top bars lie on top, where bars of both directions enter the column at different levels."""
        tops: dict[Axis, float] = {}
        for run in self.passage.runs:
            if run.owner.axis != "z" and not run.seat:
                tops[run.owner.axis] = max(tops.get(run.owner.axis, -np.inf), run.start[2])
        return max(tops, key=tops.__getitem__) if len(set(tops.values())) == 2 else None

    @cached_property
    def prisms(self) -> tuple[Prism, ...]:
        steel = [web_plates.slotted(self.frame, part, self.diaphragms.spans) for part in steel_prisms(self.frame)]
        return (
            *self._concrete(),
            *cut_at_crossing(self.frame, steel),
            *self.diaphragms.solids.prisms,
            *cages.relay_lugs(self.frame),
            *self.doublers,
            *self.web_extensions,
            *fittings.couplers(self.passage),
            *fittings.bearing_plates(self.frame),
            *(end.head for end in self.column_ends.values() if end.angle == 0),
            *([self.base.plate] if self.base else []),
        )

    @cached_property
    def rods(self) -> tuple[Rod, ...]:
        return (
            *main_rods(self.passage, self.hooks, self.column_ends),
            *auxiliary_rods(self.frame),
            *(cages.joint_hoop_rods(self.hoops) if self.hoops else ()),
            *cages.member_cages(self.frame),
            *(self.base.bolts if self.base else ()),
        )

    @cached_property
    def holes(self) -> tuple[Hole, ...]:
        for_bars = [hole for _, _, hole in self.bar_holes]
        for_hoops = cages.hoop_holes(self.hoops) if self.hoops else ()
        tabs = (prism for prism in self.prisms if prism.role == "tab" and prism.axis != "z")
        return (
            *(in_its_piece(hole, self.prisms) for hole in (*for_bars, *for_hoops)),
            *plate_holes((*self.doublers, *tabs), for_bars),
            *self.diaphragms.holes,
            *(self.base.holes if self.base else ()),
        )

    @cached_property
    def zones(self) -> tuple[Zone, ...]:
        return tuple(joint_zones(self.frame))

    @cached_property
    def notes(self) -> tuple[Text, ...]:
        return tuple(joint_notes(self))

    @cached_property
    def bounds(self) -> tuple[XYZ, XYZ]:
        """Of the members."""
        frame, steel = self.frame, self.passage.steelwork
        corners = [steel.low, steel.high]
        for member in self.placements.values():
            box = member.geometry.bounds
            start, end = (frame.low, frame.high) if member.axis == "z" else (member.face, member.reach)
            corners.append(np.array([member.to_joint(*box[:2], start), member.to_joint(*box[2:], end)]))
        points = np.vstack(corners)
        (x0, y0, z0), (x1, y1, z1) = points.min(axis=0).tolist(), points.max(axis=0).tolist()
        return (x0, y0, z0), (x1, y1, z1)

    def _concrete(self) -> Iterator[Prism]:
        frame = self.frame
        for member in self.placements.values():
            name, steel, outline = f"{member.member}/concrete", member.geometry.steel, member.geometry.concrete
            if member.axis != "z":
                if outline:
                    ends = sorted(member.sign * along for along in (concrete_start(frame, member), member.reach))
                    yield Prism(
                        name, "concrete", outline.moved(member.offset, member.level), member.axis, ends[0], ends[1]
                    )
                continue
            outline = outline or (steel.bore if steel and member.section.is_filled else None)
            low = frame.top if member is frame.above else frame.low
            if outline:
                yield Prism(name, "concrete", outline, "z", low, frame.high if member is frame.upper else frame.top)


def concrete_start(frame: Frame, beam: Placement) -> float:
    """A beam's concrete runs on until both its sides meet a round column."""
    diameter = frame.column.section.diameter
    if diameter is None:
        return beam.concrete_face
    return max((diameter / 2) ** 2 - (abs(beam.offset) + beam.width / 2) ** 2, 0.0) ** 0.5


@lru_cache(maxsize=32)
def joint_geometry(assembly: Assembly) -> JointGeometry:
    return JointGeometry(assembly)
