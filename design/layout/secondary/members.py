"""The girder and the secondary beam in their places, and the shear tab between them.

The origin is on the girder's top, where the two axes cross. The girder runs along x, and the beam comes from the south.
"""

import math
from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property

from design.layout.connections.end import SizedEnd
from design.layout.connections.faces import OUTWARD
from design.layout.connections.pin import end_shear
from design.layout.connections.resolve import has_upright_h, pinned_end
from design.layout.connections.solids import solids
from design.layout.connections.to_face import stretched
from design.layout.joint.placement import Placement
from design.members.hoop_spacing import end_zone
from design.members.zones import zone_section, zones_at
from design.model.joint import JointBeam, Side
from design.model.loads import Zone
from design.model.project import SecondaryAssembly
from design.shapes.bars import Bar
from design.shapes.section import SectionGeometry, section_geometry
from design.shapes.solids import Prism

SHOWN_BEYOND = 450.0  # mm of each member, past the other's side
NAMES: dict[Side, str] = {"S": "secondary", "N": "opposite"}


class Members:
    def __init__(self, assembly: SecondaryAssembly) -> None:
        self.assembly, self.item, self.basis = assembly, assembly.item, assembly.basis
        own = section_geometry(assembly.beam)
        self.half = max(-own.bounds[0], own.bounds[2])  # of the beam's width
        geometry = section_geometry(zone_section(assembly.girder, self.zone))
        reach = self.half + max(SHOWN_BEYOND, geometry.bounds[3] + 100)
        entry = JointBeam(side="E", section=assembly.girder.id)
        self.girder = Placement("girder", geometry, entry, level=-geometry.bounds[3], reach=reach)
        sides: tuple[Side, ...] = ("S", "N") if self.item.both_sides else ("S",)
        self.beams = tuple(self._placed(own, side) for side in sides)
        self.beam = self.beams[0]
        self.shear = end_shear(self.item.as_pinned_beam("S"), assembly.beam, self.basis)  # of one side; 0 if unknown

    def _placed(self, geometry: SectionGeometry, side: Side) -> Placement:
        """Its steel stops at the tips of the girder's flanges, and its concrete at the girder's side."""
        girder, edge = self.girder.geometry, 2 if side == "N" else 0
        outside = abs(girder.bounds[edge])
        face = (edge - 1) * girder.steel.bounds[edge] if girder.steel else outside
        return Placement(
            NAMES[side],
            geometry,
            self.item.as_pinned_beam(side),
            level=-self.item.drop - geometry.bounds[3],
            face=face,
            concrete_face=outside,
            reach=outside + SHOWN_BEYOND,
        )

    @property
    def placements(self) -> dict[str, Placement]:
        return {each.member: each for each in (self.girder, *self.beams)}

    @property
    def from_column(self) -> float:
        """To the beam's side, from the nearer end of the girder."""
        at, length = self.item.at, self.assembly.girder.length
        return min(at, (length or math.inf) - at) - self.half

    @property
    def zone(self) -> Zone:
        """Of the girder's stirrups."""
        girder = self.assembly.girder
        return "end" if girder.extent and self.from_column < end_zone(girder) else "mid"

    @cached_property
    def girder_bars(self) -> list[Bar]:
        """Those of the ends and of mid-span, wherever both may be there."""
        girder, near = self.assembly.girder, self.from_column
        zones = zones_at(girder, girder.length, near, near + 2 * self.half) if girder.length else ("end", "mid")
        bars = {bar.at: bar for zone in zones for bar in section_geometry(zone_section(girder, zone)).bars}
        return list(bars.values())

    @cached_property
    def ends(self) -> dict[str, SizedEnd]:
        """Each beam's tab, which runs on between the girder's flanges to its web. Both must be an upright H."""
        girder, steel = self.assembly.girder, self.assembly.beam.steel
        if not (girder.steel and steel and has_upright_h(girder) and has_upright_h(self.assembly.beam)):
            return {}
        main, choice = girder.steel.profile.main, self.item.as_pinned_beam("S").connection
        defaults, behind = self.basis.defaults.connections, (main.bf - main.tw) / 2
        end = pinned_end(choice, steel, self.assembly.beam.length, self.shear, behind, defaults)
        return {beam.member: end for beam in self.beams}

    @cached_property
    def steel(self) -> list[Prism]:
        girder = self.girder
        return [*_plain(girder, -girder.reach), *(prism for beam in self.beams for prism in self._beam_steel(beam))]

    def _beam_steel(self, beam: Placement) -> Iterator[Prism]:
        end = self.ends.get(beam.member)
        if end is None:
            yield from _plain(beam, beam.face + self.basis.defaults.connections.web_gap)
            return
        assert end.tab is not None
        for part in solids(end, beam.reach - beam.face):
            if part.id == "tab":
                part = stretched(part, end.tab.behind)
            elif part.role == "weld":
                part = replace(part, outline=part.outline.moved(-end.tab.behind, 0.0))
            shift = beam.before_turn(*end.steel.at, beam.face)
            yield part.placed(f"{beam.member}/{part.id}", OUTWARD[beam.side], shift)

    @property
    def concrete(self) -> Iterator[Prism]:
        for each in self.placements.values():
            if each.geometry.concrete:
                start = -each.reach if each is self.girder else each.concrete_face
                yield each.prism("concrete", "concrete", each.geometry.concrete, start, each.reach)


def _plain(member: Placement, start: float) -> Iterator[Prism]:
    for n, plate in enumerate(member.geometry.steel.plates if member.geometry.steel else ()):
        role = "web" if plate.role == "fillet" else plate.role
        prism = member.prism(f"{plate.role}:{n}", role, plate.outline, start, member.reach)
        yield replace(prism, holes=(plate.bore.moved(0.0, member.level),)) if plate.bore else prism
