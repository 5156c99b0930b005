"""The canvas of a beam's elevation: x runs from the left end of the clear span, y up from mid-depth."""

import math
from collections.abc import Callable, Sequence

import numpy as np
from PySide6.QtWidgets import QMenu

from design.layout.edits.parts import new_opening
from design.layout.joint.cages import FIRST_STIRRUP
from design.members.deep_beam import Truss, truss
from design.members.hoop_spacing import end_zone
from design.members.member import member_of
from design.model.loads import DeepBeam, Opening
from design.model.project import Project
from design.model.section import Section
from design.results import Check, ItemResult
from design.shapes.outline import XY, Outline
from design.units import Quantity
from drawing.lettering import length_text
from resources.i18n import tr
from widgets.canvas.camera import Bounds
from widgets.canvas.grips import Grip
from widgets.canvas.marks import Focus, part_statuses, with_faults
from widgets.canvas.painter import CanvasPainter, tint
from widgets.canvas.view import CadView

DRAWN_SPAN = 8  # depths, for a beam with no length
MOST_STIRRUPS = 400


def opening_numbers(parts: Sequence[str]) -> list[int]:
    return [int(part.partition(":")[2]) for part in parts if part.startswith("opening:")]


class BeamView(CadView):
    margins = (30, 62, 56, 70)

    def __init__(self) -> None:
        super().__init__()
        self._beam: tuple[Project, Section] | None = None
        self._results: Sequence[ItemResult] = ()
        self._focus = Focus()

    @property
    def section(self) -> Section:
        assert self._beam is not None
        return self._beam[1]

    @property
    def _faces(self) -> XY:
        return member_of(self.section).geometry.bounds[1::2]

    @property
    def _depth(self) -> float:
        return self._faces[1] - self._faces[0]

    @property
    def _span(self) -> float:
        return self.section.length or DRAWN_SPAN * self._depth

    def show_beam(self, project: Project, section: Section, results: Sequence[ItemResult]) -> None:
        self._beam, self._results = (project, section), results
        self._focus.follow(results)
        self._show_focus()
        self.follow(project)

    def focus(self, check: Check | None) -> None:
        self._focus.set(check, self._results)
        self._show_focus()

    def _show_focus(self) -> None:
        check = self._focus.check
        numbers = opening_numbers(check.parts) if check else []
        if check and numbers:
            # A check's place is in the section; here it stands at its opening.
            self.show_check(check, [(self.section.openings[numbers[0]].at, point[1]) for point in check.place])
        else:
            self.show_check(None)

    def _editor(self) -> Callable[..., Project]:
        """Changes the section as it is now, even after previews have replaced it."""
        assert self._beam is not None
        project, section = self._beam
        return lambda **fields: project.with_items(section.changed(**fields))

    def changed(self, **fields: object) -> Project:
        return self._editor()(**fields)

    def new_opening(self) -> dict[str, float]:
        return new_opening(self.section, self._span)

    def add_opening(self, at: float | None = None) -> None:
        fields = self.new_opening() | ({} if at is None else {"at": max(round(at, -1), 0)})
        self.attempt(tr("Add an opening"), lambda: self.changed(openings=(*self.section.openings, fields)))
        self.choose((f"opening:{len(self.section.openings) - 1}",))

    def set_deep(self, on: bool) -> None:
        self.attempt(tr("Deep beam"), lambda: self.changed(deep={"shear_span": max(self._span / 2, 1)} if on else None))

    def _existing(self, parts: Sequence[str]) -> list[int]:
        return [number for number in opening_numbers(parts) if number < len(self.section.openings)]

    def delete(self, parts: tuple[str, ...]) -> None:
        if doomed := self._existing(parts):
            kept = [opening for number, opening in enumerate(self.section.openings) if number not in doomed]
            self.choose(())
            self.attempt(tr("Delete openings"), lambda: self.changed(openings=kept))

    def fill_menu(self, menu: QMenu, at: XY) -> None:
        menu.addAction(tr("Add an opening"), lambda: self.add_opening(at[0]))
        if self._existing(self.selection):
            menu.addAction(tr("Delete openings"), lambda: self.delete(self.selection))

    def describe(self, part: str) -> str:
        names = (f"Ø{length_text(self.section.openings[number].diameter)}" for number in self._existing([part]))
        return with_faults("".join(names), part, self._results)

    def _opening_editor(self, numbers: Sequence[int]) -> Callable[[Callable[[Opening], dict[str, float]]], Project]:
        edit, openings = self._editor(), self.section.openings
        return lambda fields: edit(
            openings=[o.changed(**fields(o)) if n in numbers else o for n, o in enumerate(openings)]
        )

    def grip_of(self, parts: tuple[str, ...]) -> Grip | None:
        numbers = self._existing(parts)
        if not numbers:
            return None
        lead, edit = self.section.openings[numbers[0]], self._opening_editor(numbers)

        def move(to: XY) -> Project:
            return edit(lambda o: {"at": max(o.at + to[0] - lead.at, 0.0), "level": o.level + to[1] - lead.level})

        return Grip((lead.at, lead.level), move, tr("Move openings"), xs=(self._span / 2,), ys=(0.0, lead.level))

    def _size_grip(self, number: int) -> Grip:
        opening, edit = self.section.openings[number], self._opening_editor([number])

        def resize(diameter: float) -> Project:
            return edit(lambda _: {"diameter": diameter})

        at = (opening.at + opening.diameter / 2, opening.level)
        return Grip(at, lambda to: resize(2 * abs(to[0] - opening.at)), tr("Resize an opening"), "x", retype=resize)

    def _span_grip(self, deep: DeepBeam) -> Grip:
        edit = self._editor()

        def resize(span: float) -> Project:
            return edit(deep=deep.changed(shear_span=span))

        return Grip((deep.shear_span, self._faces[1]), lambda to: resize(to[0]), tr("Shear span"), "x", retype=resize)

    def grips(self) -> Sequence[Grip]:
        if self._beam is None:
            return ()
        deep = self.section.deep
        return [*map(self._size_grip, self._existing(self.selection)), *([self._span_grip(deep)] if deep else [])]

    def extent(self) -> Bounds | None:
        if self._beam is None:
            return None
        section, (bottom, top) = self.section, self._faces
        reach = max([self._span, *(opening.at + opening.diameter / 2 for opening in section.openings)])
        return -self._overhang, bottom, reach + self._overhang, top

    @property
    def _overhang(self) -> float:
        return self.section.deep.bearing if self.section.deep else 0.0

    def draw(self, canvas: CanvasPainter) -> None:
        assert self._beam is not None
        section, span, (bottom, top) = self.section, self._span, self._faces
        self._draw_member(canvas)
        if section.deep:
            self._draw_truss(canvas, section.deep, truss(member_of(section), self._beam[0].basis, section.deep))
        statuses = part_statuses(self._results)
        for number, opening in enumerate(section.openings):
            part, centre, radius = f"opening:{number}", (opening.at, opening.level), opening.diameter / 2
            colour = canvas.theme.of(statuses[part]) if part in statuses else canvas.theme.ink
            if opening.plate:
                canvas.shape(Outline.circle(centre, radius * 1.25), tint(canvas.theme.plate, 0.8), canvas.theme.steel)
            canvas.disc(centre, radius, canvas.theme.background, colour, part)
            canvas.label((opening.at, top), f"{number + 1}: Ø{length_text(opening.diameter)}", colour, (0, 10))
            if part in statuses:
                canvas.mark(centre, statuses[part])
        if section.openings:
            canvas.chain([(x, bottom) for x in sorted({0.0, span, *(opening.at for opening in section.openings)})], -24)
        canvas.dimension(
            (0, bottom), (span, bottom), -48, None if section.length else tr("The member's length is not given")
        )
        canvas.dimension((span + self._overhang, bottom), (span + self._overhang, top), -28)

    def _draw_member(self, canvas: CanvasPainter) -> None:
        section, member, colours = self.section, member_of(self.section), canvas.theme
        span, (bottom, top) = self._span, self._faces
        left, right = -self._overhang, span + self._overhang
        if section.size:
            canvas.shape(Outline.box(left, bottom, right, top), colours.concrete, colours.ink)
        if section.seismic and not section.deep and 4 * self._depth < span:
            for start in (0, span - 2 * self._depth):
                canvas.shape(Outline.box(start, bottom, start + 2 * self._depth, top), tint(colours.advice, 0.14))
                canvas.label((start + self._depth, top), tr("Hinge zone"), colours.faint, (0, 26))
        if member.steel:
            _, low, _, high = member.steel.bounds
            canvas.shape(Outline.box(left, low, right, high), tint(colours.steel, 0.25), colours.steel)
            flat = (
                plate.outline.bounds
                for plate in member.steel.plates
                if plate.along == "x" and plate.role != "fillet" and not plate.bore
            )
            canvas.boxes([("", (left, box[1], right, box[3])) for box in flat], colours.steel, None)
        if hoops := section.hoops:
            zone = min(end_zone(section), span / 2)
            ends = np.arange(FIRST_STIRRUP, zone, hoops.spacing)
            middle = np.arange(ends.max(initial=0), span - ends.max(initial=0), hoops.spacing_mid or hoops.spacing)[1:]
            for x in np.concatenate([ends, middle, span - ends])[:MOST_STIRRUPS].tolist():
                canvas.line((x, bottom + hoops.cover), (x, top - hoops.cover), tint(colours.hoop, 0.45))
        bars = {(left, bar.y - bar.radius, right, bar.y + bar.radius) for bar in member.geometry.bars}
        canvas.boxes([("", box) for box in sorted(bars)], colours.bar, None)
        canvas.axis((left, 0), (right, 0))

    def _draw_truss(self, canvas: CanvasPainter, deep: DeepBeam, found: Truss | None) -> None:
        colours, span, (bottom, top) = canvas.theme, self._span, self._faces
        canvas.dimension(
            (0, top), (deep.shear_span, top), 22, f"a = {length_text(deep.shear_span)}", grip=self._span_grip(deep)
        )
        if found is None:
            canvas.caption(tr("The model covers only an encased H with its web upright"))
            return
        a, half, plate = deep.shear_span, deep.bearing / 2, self._depth / 25
        tie, head = bottom + found.tie_height, bottom + found.tie_height + found.lever_arm
        struts = [((0.0, tie), (a, head))] + ([((span, tie), (span - a, head))] if 2 * a <= span else [])
        for foot, crown in struts:
            (dx, dy), length = np.subtract(crown, foot).tolist(), math.dist(foot, crown)
            x, y = -dy / length * found.strut_width / 2, dx / length * found.strut_width / 2
            band = Outline.through(
                [
                    (foot[0] + x, foot[1] + y),
                    (crown[0] + x, crown[1] + y),
                    (crown[0] - x, crown[1] - y),
                    (foot[0] - x, foot[1] - y),
                ]
            )
            canvas.region(
                band.polygon.intersection(Outline.box(-self._overhang, bottom, span + self._overhang, top).polygon),
                colours.accent,
            )
            canvas.line(foot, crown, colours.accent, "hidden", 2)
            canvas.shape(Outline.box(foot[0] - half, bottom - plate, foot[0] + half, bottom), colours.ink)
            canvas.shape(Outline.box(crown[0] - half, top, crown[0] + half, top + plate), colours.ink)
        canvas.line(struts[0][1], struts[-1][1], colours.accent, "hidden", 2)
        canvas.line((0, tie), (span, tie), colours.hoop, width=3)
        for node in (point for strut in struts for point in strut):
            canvas.square(node, 3.5, colours.ink, colours.background)
        canvas.label(
            (a / 2, (tie + head) / 2), f"Fns = {Quantity(found.strut.value, 'tf')}, θ = {found.angle:.1f}°", backed=True
        )
        canvas.label((span / 2, tie), f"Fnt = {Quantity(found.tie.value, 'tf')}", shift=(0, 12), backed=True)
        canvas.label((0, bottom), f"Fnn = {Quantity(found.node.value, 'tf')}", shift=(0, 10), backed=True)
        forces = {
            name: Quantity(term.value, "tf")
            for name, term in (("Vns", found.Vns), ("Vnrc", found.Vnrc), ("Vn", found.Vn))
        }
        canvas.caption("Vn = Vns + Vnrc = {Vns} + {Vnrc} = {Vn}".format(**forces) + f"  ({tr('Research, not code')})")
