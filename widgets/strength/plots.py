"""The strength panel: interaction plots, strains and stresses, and confinement. It follows a drag."""

from PySide6.QtCore import QSignalBlocker, QTimer
from PySide6.QtWidgets import QHBoxLayout, QLabel, QStackedWidget, QTabBar

from design.errors import InputError
from design.members.analysis import Analysis, analysis_of
from design.members.curves import VIEWS, Plot, View, governing_load, plot, strain_diagram
from design.model.loads import ZONES
from design.model.section import Section
from design.results import Check
from design.units import display_unit
from exchange.tables.grid import clean
from resources.i18n import tr
from widgets.common.boxes import vbox
from widgets.common.messages import escaped, plain_label
from widgets.forms.editors import ChoiceEditor, TextEditor
from widgets.panel import Panel, Shown
from widgets.strength.cells import RecordColumn
from widgets.strength.envelope import EnvelopePlot
from widgets.strength.hoops import HoopTable
from widgets.strength.strain import StrainPlot, summary
from widgets.theme import theme

# In ms. The canvas comes first: a rough plot is drawn whenever a drag hesitates, and now and then if it never does.
HESITATION, FOLLOW_EVERY, SETTLE_AFTER = 50, 750, 250
STRAIN, HOOPS = len(VIEWS), len(VIEWS) + 1
GOVERNING = -1
AXIAL = RecordColumn("P", "P", "tf")


def _zone_note(analysis: Analysis, governing: int | None) -> str:
    if not analysis.section.mid_bars:
        return ""
    zone = "end" if governing is None else analysis.located(governing)[0].section.zones[0]
    return tr("Curves: {zone}. Hollow points lie off this plane or in the other zone.").format(zone=tr(ZONES[zone]))


class StrengthPanel(Panel):
    def __init__(self) -> None:
        super().__init__()
        self._shown: Shown | None = None
        self._load, self._whole = GOVERNING, True
        self._axial: float | None = None  # typed; otherwise the chosen load's
        self.tabs = QTabBar(drawBase=False, expanding=False)
        for title in (*VIEWS, tr("Strain"), tr("Confinement")):
            self.tabs.addTab(title)
        self.tabs.currentChanged.connect(lambda: self.redraw())
        self.load = ChoiceEditor(self._choose_load)
        self.part = ChoiceEditor(self._choose_part)
        self.axial = TextEditor(self._choose_axial, self.redraw, display_unit("tf"))
        self.axial.setToolTip(tr("The axial load at which the surface is cut"))
        self.axial.setMaximumWidth(110)
        self._axial_label = plain_label("P")
        self.envelope, self.strain, self.hoops = EnvelopePlot(), StrainPlot(), HoopTable()
        self.envelope.picked.connect(self._choose_load)
        self.pages = QStackedWidget()
        for page in (self.envelope, self.strain, self.hoops):
            self.pages.addWidget(page)
        self.legend, self.note = QLabel(wordWrap=True), plain_label("", "faint", wrap=True)

        choices = QHBoxLayout()
        for widget, stretch in ((self.load, 1), (self.part, 1), (self._axial_label, 0), (self.axial, 0)):
            choices.addWidget(widget, stretch)
        parts = self.tabs, choices, self.pages, self.legend, self.note
        vbox(*parts, on=self, grow=self.pages, margins=(6, 0, 6, 4), spacing=3)
        self._hesitate = QTimer(self, singleShot=True, interval=HESITATION)
        self._follow = QTimer(self, singleShot=True, interval=FOLLOW_EVERY)
        for timer in (self._hesitate, self._follow):
            timer.timeout.connect(lambda: self.redraw(rough=True))
        self._settle = QTimer(self, singleShot=True, interval=SETTLE_AFTER)
        self._settle.timeout.connect(self.redraw)

    def display(self, shown: Shown) -> None:
        before, self._shown = self._shown, shown
        if before is None or before.item.id != shown.item.id:
            self._load, self._axial = GOVERNING, None
            self.redraw(rough=True)
            self._settle.start()
            return
        self._hesitate.start()
        self._settle.start()
        if not self._follow.isActive():
            self._follow.start()

    def focus_check(self, check: Check | None) -> None:
        """Chooses the load that governs it."""
        names = [name for name, _ in self._shown.results[0].loads] if self._shown else []
        if check and check.load in names:
            self._choose_load(names.index(check.load))

    def _choose_load(self, load: int) -> None:
        self._load, self._axial = load, None
        self.redraw()

    def _choose_part(self, whole: bool) -> None:
        self._whole = whole
        self.redraw()

    def _choose_axial(self, text: str) -> None:
        try:
            self._axial = AXIAL.read(clean(text))
        except InputError as error:
            self.said.emit(str(error))
        self.axial.setModified(False)
        self.redraw()

    def redraw(self, rough: bool = False) -> None:
        self._hesitate.stop()
        self._follow.stop()
        if self._shown is None:
            return
        section, basis = self._shown.item, self._shown.project.basis
        assert isinstance(section, Section)
        analysis = analysis_of(section, basis)
        names, governing = analysis.demands.names, governing_load(analysis)
        if self._load >= len(names):
            self._load = GOVERNING
        load = governing if self._load == GOVERNING else self._load
        tab = self._arrange(section, names, governing)
        if tab == HOOPS:
            self.note.setText(self.hoops.display(section, basis))
        elif tab == STRAIN:
            diagram = None if load is None else strain_diagram(section, basis, load, self._whole)
            drawn = analysis if load is None else analysis.located(load)[0]
            self.strain.display(drawn.member.geometry, diagram)
            self.note.setText(
                summary(diagram) if diagram else tr("It needs a load with P or M, and concrete with bars or steel.")
            )
        else:
            view: View = list(VIEWS)[tab]
            P = self._axial if self._axial is not None or load is None else float(analysis.demands.P[load])
            found = plot(section, basis, view, P, rough)
            self.envelope.display(found, section.id, rough)
            self._explain(found, analysis.scope or _zone_note(analysis, governing))

    def _arrange(self, section: Section, names: tuple[str, ...], governing: int | None) -> int:
        """Shows the controls of the current tab, and returns that."""
        with QSignalBlocker(self.tabs):
            self.tabs.setTabVisible(HOOPS, section.is_column and section.extent is not None)
            if not self.tabs.isTabVisible(self.tabs.currentIndex()):
                self.tabs.setCurrentIndex(0)
        tab = self.tabs.currentIndex()
        is_cut = tab == list(VIEWS).index("Mx-My")
        self.pages.setCurrentWidget(self.strain if tab == STRAIN else self.hoops if tab == HOOPS else self.envelope)
        self.load.setVisible(bool(names) and (is_cut or tab == STRAIN))
        self.part.setVisible(tab == STRAIN and section.steel is not None and section.extent is not None)
        self.axial.setVisible(is_cut)
        self._axial_label.setVisible(is_cut)
        self.legend.setVisible(tab < STRAIN)
        if governing is not None and (is_cut or tab == STRAIN):
            first = tr("Governing: {load}").format(load=names[governing])
            self.load.display({GOVERNING: first} | dict(enumerate(names)), self._load)
        self._whole = self._whole or section.extent is None
        self.part.display({True: tr("Whole section"), False: tr("RC part")}, self._whole)
        return tab

    def _explain(self, found: Plot, scope: object) -> None:
        colours = theme()
        samples = {
            "in-force": (colours.accent, "━━"),
            "alternative": (colours.hoop, "╌╌"),
            "nominal": (colours.faint, "····"),
        }
        titles = {curve.role: curve.title for curve in found.curves}
        entries = [
            f'<span style="color:{colour}">{line}</span> {escaped(tr(titles[role]))}'
            for role, (colour, line) in samples.items()
            if role in titles
        ]
        self.legend.setText("<br>".join(filter(None, (" &nbsp; ".join(entries[:2]), *entries[2:]))))
        if found.P is not None and not self.axial.isModified():
            self.axial.display(AXIAL.text(found.P))
        note = (
            tr("Hollow points lie off this plane; their colour is that of the full check.")
            if not found.in_plane.all()
            else ""
        )
        if not found.names:
            note = tr("No loads are given")
        if not any(len(curve.points) for curve in found.curves if curve.role == "in-force"):
            note = tr("The section cannot carry this axial load.")
        self.note.setText(str(scope or note))
