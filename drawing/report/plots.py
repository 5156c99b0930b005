"""A column's interaction diagrams, and the moments along a beam end."""

import numpy as np

from design.evaluation.summary import ratio_text
from design.layout.connections.profile import moment_profile
from design.layout.connections.resolve import BeamEnd
from design.members.curves import Plot, View, plot
from design.model.project import Basis
from design.model.section import Section
from design.results import Status
from design.shapes.outline import XY
from design.units import Quantity
from drawing.report.chart import Axis, Series, chart
from drawing.report.lettering import ACCENT, AMBER, FAINT, GREEN, INK, RED
from drawing.report.pages import WIDTH, Strip
from resources.i18n import tr

HALF, PLOT_HEIGHT = WIDTH / 2, 52.0
CURVE_COLOURS = {"in-force": ACCENT, "alternative": GREEN, "nominal": FAINT}


def _pairs(points: np.ndarray) -> list[XY]:
    return [(x, y) for x, y in points.tolist()]


def _load_series(found: Plot) -> list[Series]:
    kinds = {
        Status.PASS: (tr("Loads, projected"), INK, 1.1),
        Status.NOT_CHECKED: (tr("Loads not checked: the curves may overstate the strength"), FAINT, 1.5),
        Status.FAIL: (tr("Loads that fail"), RED, 1.5),
    }
    series = [
        Series(label, _pairs(found.points[np.array([each is status for each in found.statuses], bool)]), ink, dot=dot)
        for status, (label, ink, dot) in kinds.items()
    ]
    if (n := found.governing) is not None and found.statuses[n] is not Status.NOT_CHECKED:
        label = tr("Governing: {ratio}, {name}").format(ratio=ratio_text(found.ratios[n]), name=found.names[n])
        ink = RED if found.statuses[n] is Status.FAIL else AMBER
        series.append(Series(label, _pairs(found.points[n : n + 1]), ink, dot=2.3))
    return series


def interaction_chart(section: Section, basis: Basis, view: View) -> Strip:
    found = plot(section, basis, view)
    curves = [
        Series(tr(curve.title), _pairs(curve.points), CURVE_COLOURS[curve.role], dashed=curve.role != "in-force")
        for curve in found.curves
    ]
    title = view if found.P is None else f"{view}, P = {Quantity(found.P, 'tf')}"
    return chart(title, Axis(*found.across), Axis(*found.up), curves + _load_series(found), HALF, PLOT_HEIGHT)


def moment_chart(end: BeamEnd, width: float) -> Strip:
    profile = moment_profile(end.sized)

    def along(moments: np.ndarray) -> list[XY]:
        return _pairs(np.column_stack([profile.x, moments]))

    hinge = (float(end.hinge.e), float(end.hinge.Mprh))
    series = [
        Series("Ry Fy Z", along(profile.capacity), INK),
        Series("Cpr Ry Fy Z", along(profile.hardened), FAINT, dashed=True),
        Series(tr("Demand"), along(profile.demand), ACCENT),
        Series(tr("Hinge at {distance}").format(distance=Quantity(hinge[0], "mm")), [hinge], AMBER, dot=2.3),
    ]
    across = Axis(tr("From the column face"), "mm")
    return chart(tr("Moment along the beam"), across, Axis("M", "tf·m"), series, width, PLOT_HEIGHT)
