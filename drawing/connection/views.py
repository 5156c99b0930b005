"""The views of one beam end, in connection coordinates."""

import math
import re
from collections.abc import Collection
from dataclasses import dataclass, replace
from functools import cached_property

from design.layout.connections.faces import OUTWARD
from design.layout.connections.marks import plate_name
from design.layout.connections.resolve import BeamEnd
from design.layout.joint.frame import place_beam
from design.layout.joint.geometry import joint_geometry
from design.model.project import Assembly
from design.shapes.outline import XY, Arc, Outline
from design.shapes.section import section_geometry
from design.shapes.solids import Prism, turned
from drawing.connection import parts
from drawing.connection.annotation import annotate, annotate_access_hole, annotate_splice
from drawing.lettering import length_text
from drawing.marks import Box, joined, middle_of
from drawing.projection.eye import Eye
from drawing.projection.project import STEEL_ROLES, project
from drawing.section.words import shape_text
from drawing.symbols import Weld
from drawing.view import View
from resources.i18n import tr

LEAST_COLUMN = 200.0  # mm of column that is shown behind the face, and beside the beam
DETAIL_MARGIN = 20.0


def _undrilled(prism: Prism) -> Prism:
    """The bolts stand for their holes."""
    return replace(prism, holes=()) if prism.role in ("web", "tab") and prism.holes else prism


def _in_plan(prism: Prism) -> Box:
    low, high = prism.bounds
    return Outline.box(*low[:2], *high[:2]).turned(prism.turn).bounds


@dataclass(frozen=True)
class ConnectionViews:
    assembly: Assembly
    side: str
    end: BeamEnd

    def _of_joint(self, members: tuple[str, ...], roles: Collection[str]) -> list[Prism]:
        geometry = joint_geometry(self.assembly)
        beam = geometry.placements[self.side]
        back = tuple(-at for at in beam.to_joint(*self.end.steel.at, beam.face))
        prisms = (prism for prism in geometry.prisms if prism.id.startswith(members) and prism.role in roles)
        return [
            p.placed(p.id, 0, turned(back, -p.turn)).placed(p.id, -OUTWARD[beam.side], (0, 0, 0), p.turn - beam.skew)
            for p in prisms
        ]

    @cached_property
    def column(self) -> list[Prism]:
        """Its steel and diaphragms; its concrete if it has no steel."""
        if self.end.embedded:
            return self._of_joint(("column/",), {"concrete"})
        members = ("column/", "above/", "joint/", f"{self.side}/filler")
        return self._of_joint(members, STEEL_ROLES)

    @cached_property
    def beam(self) -> list[Prism]:
        """It runs on a little, so that the views can break it off."""
        end = self.end
        prisms = [_undrilled(prism) for prism in end.parts_to(end.length + 10)]
        if not end.embedded:
            return prisms
        b, back = end.beam, -end.face.depth
        web = Prism("web", "web", Outline.box(back, b.tf - b.d / 2, 0.0, b.d / 2 - b.tf), "y", -b.tw / 2, b.tw / 2)
        inside = self._of_joint((f"{self.side}/",), {"flange"})
        inside = [replace(p, high=0.0) for p in inside if p.axis == "x" and p.low < 0]
        return [web, *inside, *prisms]

    @property
    def solids(self) -> list[Prism]:
        """Root fillets would only add lines beside the flanges."""
        return [prism for prism in (*self.beam, *self.column) if "fillet" not in prism.id]

    @cached_property
    def _reach(self) -> tuple[float, float]:
        """How far the beam end's parts stand out from its axis, sideways and vertically."""
        return parts.reach(self.end, plan=True), parts.reach(self.end, plan=False)

    @cached_property
    def _column_box(self) -> Box:
        """In plan: the whole column if it is in proportion to the beam, and otherwise the part near the beam."""
        wanted = max(LEAST_COLUMN, 0.4 * self.end.beam.d, self.end.face.thickness + 100)
        side = self._reach[0] + LEAST_COLUMN / 2
        left, bottom, _, top = joined(map(_in_plan, self.column))
        return (
            left - 1 if -left <= 2 * wanted else -wanted,
            min(bottom, -self._reach[0]) - 1 if -bottom <= 1.5 * side else -side,
            self.end.length,
            max(top, self._reach[0]) + 1 if top <= 1.5 * side else side,
        )

    def in_colour(self, plan: bool) -> View:
        """The top flange's plan or the elevation, as parts for a canvas, with what the type says of itself."""
        end, side, column = self.end, self.side, section_geometry(self.assembly.column)
        beam = place_beam(self.assembly, self.assembly.joint.named_beams[side], side)
        half = parts.half_beam(end, plan)
        view = View(tr("Top flange plan") if plan else tr("Elevation"))
        view.parts += parts.column_parts(end, beam, column) if plan else parts.face_parts(end, plan)
        view.parts += [] if end.is_pinned else [parts.protected_zone(end, plan)]
        view.parts += parts.beam_parts(end, plan, side)
        view.parts += parts.column_bars(end, beam, column) if plan else ()
        view.parts += parts.fixtures(end, plan, beam.section)
        view.centre_line((0.0, 0.0), (end.length, 0.0))
        view.break_line((end.length, -half), (end.length, half))
        annotate(view, end, "plan" if plan else "elevation")
        return view

    def plan(self, top: bool) -> View:
        view = View(tr("Top flange plan") if top else tr("Bottom flange plan, from below"))
        sign, (left, low, right, high) = 1 if top else -1, self._column_box
        eye = Eye("+z" if top else "-z", cut=sign * (self._reach[1] + 20), far=sign * self.end.beam.d / 4)
        flange = [prism for prism in self.solids if prism.role != "bolt"]
        project(view, flange, eye, (left, low, right, high) if top else (left, -high, right, -low), {"web", "plate"})
        view.centre_line((0.0, 0.0), (right, 0.0))
        annotate(view, self.end, "plan")
        face = self.end.face
        if top and face.skew:
            view.angle((0.0, 0.0), 0.7 * right, -face.skew, 0.0)
        if top and abs(face.left + face.right) > 0.1 and low < face.right and face.left < high:
            slope = math.tan(math.radians(face.skew))
            view.dimension([(slope * y, y) for y in (face.right, 0.0, face.left)], "left")
        return view

    def elevation(self) -> View:
        end, view = self.end, View(tr("Elevation"))
        half = self._reach[1] + max(80.0, end.beam.d / 8)
        left = self._column_box[0]
        dashed = {"wall", "diaphragm", "plate", "flange"}
        if any(prism.role == "plate" and prism.axis == "y" and prism.high < -end.beam.tw for prism in end.parts):
            dashed |= {"web", "tab", "bolt"}  # a plate stands in front of the web
        solids = self.solids
        if end.face.form == "tips":  # the nearer flange of the column would hide the web's extension and the tab's lap
            solids = [p for p in solids if p.role != "flange" or p.axis != "z" or p.outline.bounds[3] > 0]
        project(view, solids, Eye("-y"), (left, -half, end.length, half), dashed)
        annotate(view, end, "elevation")
        top = end.beam.d / 2
        for _, _, right, high in (prism.outline.bounds for prism in self.beam if prism.role == "tab"):
            view.dimension([(right, high), (end.length, top)], "right")
        for x, words in ((end.hinge.e, tr("Plastic hinge")), (end.protected[1], tr("End of protected zone"))):
            if 0 < x < end.length:
                view.draw(Outline.through([(x, -half), (x, half)], closed=False), "zone")
                view.dimension([(0.0, half), (x, half)], "above")
                view.note([(x, z) for z in (15 - half, half - 15, -0.8 * top, 0.8 * top)], words)
        if self.assembly.column.steel and 0 < end.face.cover < end.length:
            for sign in (1, -1):
                edge = [(end.face.cover, sign * top), (end.face.cover, sign * half)]
                view.draw(Outline.through(edge, closed=False), "concrete")
            view.dimension([(0.0, half), (end.face.cover, half)], "above")
            view.note([(end.face.cover, sign * (half - 15)) for sign in (1, -1)], tr("Concrete face"))
        for letter, box in zip("ABC", self._detail_windows.values(), strict=False):
            centre, radius = middle_of(box), math.dist(box[:2], box[2:]) / 2.4
            view.draw(Outline.circle(centre, radius), "thin")
            ring = Arc(centre, radius, math.pi / 4, math.tau)
            view.note([ring.point(n / 4) for n in range(4)], tr("Detail {letter}").format(letter=letter))
        self._name_members(view, left, half)
        return view

    def _name_members(self, view: View, left: float, half: float) -> None:
        end, column = self.end, self.assembly.column
        at = [(end.length - share * end.beam.d, sign * end.beam.d / 2) for share in (0.08, 0.17) for sign in (1, -1)]
        view.note(at, f"{shape_text(end.steel.profile)}\n{end.steel.grade}")
        if column.steel:
            view.note(
                [(0.0, -half + 20), (0.0, half - 20)], f"{shape_text(column.steel.profile)}\n{column.steel.grade}"
            )
        plates: dict[str, list[XY]] = {}
        for prism in self.column:
            (start, _, low), (stop, _, high) = prism.bounds
            if prism.role == "diaphragm" and stop > left + 40 and abs(low + high) < 2 * half - 40:
                words = f"{tr(prism.title)} PL {length_text(high - low)}"
                plates.setdefault(words, []).append((max(start, left) + 30, high if high > 0 else low))
        for words, points in plates.items():
            view.note(points, words)
        extensions = [prism for prism in self.column if "/filler:" in prism.id]
        for plate in extensions:
            start, bottom, _, top = plate.outline.bounds
            name = plate_name(plate.high - plate.low, -start, top - bottom)
            x = 0.75 * max(start, left)
            view.note([(x, bottom + share * (top - bottom)) for share in (0.8, 0.2)], f"{tr(plate.title)} {name}")
        if extensions:
            edges = [(x, z) for plate in extensions for z in plate.outline.bounds[1::2]]
            view.weld(edges, Weld("bevel", tail=tr("CJP, three sides")))

    def section(self) -> View:
        """Cut beyond the connection's own parts, looking at the column."""
        beam, view = self.end.beam, View(tr("End view"))
        cut = self.end.splice.span[0] - 1 if self.end.splice and self._splice_window else self.end.length - 1
        project(view, self.beam, Eye("+x", cut=cut), dashed=())
        y, z = beam.bf / 2, beam.d / 2
        view.centre_line((0.0, -z), (0.0, z))
        view.dimension([(-y, -z), (y, -z)], "below")
        view.dimension([(-beam.tw / 2, z - beam.tf - beam.r), (beam.tw / 2, z - beam.tf - beam.r)], "above")
        view.dimension([(y, -z), (y, beam.tf - z), (y, z - beam.tf), (y, z)], "right")
        if self._reach[0] > y + 0.1:
            plates = [prism.bounds for prism in self.end.parts if prism.role in ("plate", "flange")]
            (_, _, low), (_, wide, _) = max(plates, key=lambda bounds: (bounds[1][1], -bounds[0][2]))
            view.dimension([(-wide, low), (wide, low)], "below")
        return view

    @cached_property
    def _splice_window(self) -> Box | None:
        splice, beam = self.end.splice, self.end.beam
        if splice is None or not any(prism.id.startswith("span-") for prism in self.end.parts):
            return None
        half, low = splice.hole.length + DETAIL_MARGIN, beam.d / 2 - beam.tf - splice.hole.height - DETAIL_MARGIN / 2
        return splice.at - half, low, splice.at + half, beam.d / 2 + DETAIL_MARGIN

    @cached_property
    def _detail_windows(self) -> dict[str, Box]:
        splice = {"splice": self._splice_window} if self._splice_window else {}
        left = -self.end.face.thickness - DETAIL_MARGIN
        return {str(name): (left, *box[1:]) for name, box in self.end.weld_windows.items()} | splice

    def details(self) -> list[View]:
        """Cut through the flange, so that the weld, the backing and the access hole beyond them show."""
        titles = {
            "top-weld": tr("Top flange weld"),
            "bottom-weld": tr("Bottom flange weld"),
            "splice": tr("Flange splice"),
        }
        # On an oblique face the cut is square to that face, as a weld's section is.
        views, column = [], [replace(prism, turn=0.0) for prism in self.column] if self.end.face.skew else self.column
        for letter, (name, window) in zip("ABC", self._detail_windows.items(), strict=False):
            view = View(f"{letter}  {titles[name]}", enlarged=True)
            beam = [
                _undrilled(prism)
                for prism in self.end.square_parts
                if not re.search("bolt|tab|fillet|splice:|weld:web", prism.id)
            ]
            project(view, beam, Eye("-y", cut=-self.end.beam.tw / 2 - 0.01, far=0.0), window, dashed=())
            # Further out, where a continuity plate is no longer cut back for the column's web.
            face = self.end.face
            aside = -face.offset / math.cos(math.radians(face.skew))
            aside -= 0.0 if face.form == "pipe" else 0.3 * min(face.width, self.end.beam.bf)
            project(view, column, Eye("-y", cut=aside, far=aside + 1), window, dashed=())
            annotate(view, self.end, name)
            if name == "splice":
                annotate_splice(view, self.end, window)
            else:
                annotate_access_hole(view, self.end, 1 if name == "top-weld" else -1)
            views.append(view)
        return views
