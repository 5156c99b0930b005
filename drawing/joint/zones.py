"""Where bars and steel may be spliced, and where hoops are close: marked strips on an elevation, and their table."""

from dataclasses import dataclass
from functools import cached_property

from design.layout.joint.frame import Frame
from design.layout.joint.geometry import JointGeometry
from design.layout.joint.placement import Placement
from design.layout.joint.splices import beam_splices, column_splices
from design.model.joint import SPLICE_METHODS
from design.shapes.outline import XY, Outline
from drawing.marks import Box
from drawing.view import View
from resources.i18n import tr

FORBIDDING = ("no-splice", "hinge")


@dataclass(frozen=True)
class Stretch:
    """A length of a member, measured outward from the joint's concrete face."""

    member: Placement
    below: bool  # in the column under the joint
    start: float
    end: float
    kinds: tuple[str, ...]
    text: str

    @property
    def key(self) -> tuple[float, float, str]:
        return round(self.start, 1), round(self.end, 1), self.text


class Zones:
    def __init__(self, geometry: JointGeometry) -> None:
        self._geometry = geometry

    @cached_property
    def stretches(self) -> list[Stretch]:
        """Zones that share a length become one."""
        frame = self._geometry.frame
        found: dict[tuple[Placement, bool, float, float], dict[str, str]] = {}
        for zone in self._geometry.zones:
            member = frame.placements[zone.member]
            below = member.is_column and zone.start < frame.bottom
            start, end = sorted(_from_face(frame, member, below, at) for at in (zone.start, zone.end))
            if zone.kind != "bar-splice":
                found.setdefault((member, below, start, end), {})[zone.kind] = str(zone.title)
        # Taken whole, since the geometry's own zones stop where its members are cut off.
        spliced = [(frame.upper, column_splices(frame)), *((beam, beam_splices(frame, beam)) for beam in frame.beams)]
        for owner, splices in spliced:
            for start, end in splices.spans if splices else ():
                assert owner is not None and splices is not None
                text = tr("{method} of alternate bars") if splices.stagger else tr("{method} of all bars")
                text = text.format(method=tr(SPLICE_METHODS[splices.method]))
                found.setdefault((owner, False, start, end), {})["bar-splice"] = text
        stretches = [Stretch(*key, tuple(kinds), "\n".join(kinds.values())) for key, kinds in found.items()]
        return sorted(stretches, key=lambda each: (not each.member.is_column, each.end))

    @cached_property
    def marks(self) -> dict[tuple[float, float, str], str]:
        keys = dict.fromkeys(stretch.key for stretch in self.stretches)
        return {key: f"Z{number}" for number, key in enumerate(keys, 1)}

    def of(self, member: Placement) -> list[Stretch]:
        return [stretch for stretch in self.stretches if stretch.member is member]


def _from_face(frame: Frame, member: Placement, below: bool, coordinate: float) -> float:
    if not member.is_column:
        return round(member.sign * coordinate - member.concrete_face, 6)
    return round(frame.bottom - coordinate if below else coordinate - frame.top, 6)


def draw_strip(view: View, box: Box, stretch: Stretch) -> list[XY]:
    """Hatched where something is forbidden. Gives points on it for a leader."""
    outline = Outline.box(*box)
    view.draw(outline, "thin")
    if any(kind in FORBIDDING for kind in stretch.kinds):
        view.hatch(outline)
    return [(box[0] + share * (box[2] - box[0]), box[1] + share * (box[3] - box[1])) for share in (0.3, 0.6, 0.9)]
