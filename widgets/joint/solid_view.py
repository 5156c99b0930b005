"""The joint in 3D, with its concrete seen through."""

from design.layout.joint.geometry import joint_geometry
from design.model.joint import Joint
from design.results import Check
from resources.i18n import N_, tr
from widgets.canvas.marks import Focus
from widgets.canvas.panel import Picker, ToolPanel
from widgets.joint.findings import JointFaults
from widgets.joint.orbit_view import OrbitView
from widgets.joint.shading import Orbit
from widgets.joint.stage import Faults
from widgets.panel import Shown

VIEWPOINTS = {
    N_("From the south-east"): Orbit(35, 25),
    N_("From the north-east"): Orbit(125, 25),
    N_("From the north-west"): Orbit(215, 25),
    N_("From the south-west"): Orbit(305, 25),
    N_("From above"): Orbit(0, 90),
    N_("From below"): Orbit(35, -30),
}


class SolidPanel(ToolPanel):
    def __init__(self) -> None:
        super().__init__()
        self._shown: Shown | None = None
        self._focus = Focus()
        self.view = OrbitView()
        self.view.selected.connect(self.selected)
        self.view.said.connect(self.said)
        self.column.addWidget(self.view, 1)
        self.add_command("extents", tr("Zoom extents"), lambda _: self.view.fit(), "Home")
        self.viewpoints = Picker(map(tr, VIEWPOINTS))
        self.viewpoints.activated.connect(lambda index: self.view.turn_to(list(VIEWPOINTS.values())[index]))
        self.tools.addWidget(self.viewpoints)
        self.add_command("concrete", tr("Show the concrete"), self._show_layers, checked=True)
        self.add_command("bars", tr("Show the main bars"), self._show_layers, checked=True)
        self.add_command("hoops", tr("Show the members' hoops"), self._show_layers, checked=False)
        self.add_command("x-ray", tr("See through the column's steel"), self._show_layers, checked=False)
        self._show_layers(True)
        self.setFocusProxy(self.view)

    def faults_of(self, shown: Shown) -> Faults:
        assert isinstance(shown.item, Joint)
        return JointFaults(joint_geometry(shown.project.assembly(shown.item)), shown.results)

    def display(self, shown: Shown) -> None:
        before, self._shown = self._shown, shown
        self.view.show_joint(self.faults_of(shown))
        if before is None or before.item.id != shown.item.id:
            self._focus.set(None, ())
            self.view.select(())
            self.view.fit()
        self._focus.follow(shown.results)
        self.view.show_check(self._focus.check)

    def select(self, parts: tuple[str, ...]) -> None:
        self.view.select(parts)

    def focus_check(self, check: Check | None) -> None:
        self._focus.set(check, self._shown.results if self._shown else ())
        self.view.show_check(check)
        if place := check and self.view.stage.findings.place_of(check):
            self.view.close_in(place[0])

    def _show_layers(self, _: bool) -> None:
        self.view.show_layers({name for name, action in self.commands.items() if action.isChecked()})
