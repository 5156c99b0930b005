import numpy as np
import pytest

from design.members.analysis import analysis_of
from design.members.curves import VIEWS, plot, strain_diagram
from design.model.project import Basis
from tests.design.checks.strength.helpers import h_column
from tests.samples import bare, beam, column

SECTIONS = {
    "H": h_column(),
    "offset T": column(steel={"shape": "T400x200x12x20", "at": [20, 30]}),
    "whole section": h_column(method="whole-section"),
    "plain RC": column(steel=None),
    "filled pipe": bare("C", "column", "PIPE600x16", fc=350, length=3500),
    "bare steel": bare("C", "column", "BH400x400x16x25", length=3500),
}


@pytest.mark.parametrize("view", VIEWS)
@pytest.mark.parametrize("name", SECTIONS)
def test_a_load_passes_just_inside_the_curve_in_force_and_fails_just_outside(name, view):
    section = SECTIONS[name]
    (curve,) = (curve for curve in plot(section, Basis(), view, P=250).curves if curve.role == "in-force")
    for share, passes in ((0.995, True), (1.005, False)):
        forces = np.tile([250.0, 0, 0], (len(curve.points), 1))
        forces[:, VIEWS[view]] = share * curve.points
        ratios = analysis_of(section, Basis()).interaction.verdict(forces).ratios
        assert ((ratios <= 1 + 1e-9) == passes).all()


def test_a_rough_curve_is_near_the_exact_one():
    rough, exact = (plot(h_column(), Basis(), "P-Mx", rough=rough).curves[0].points for rough in (True, False))
    assert rough[::5] == pytest.approx(exact[::18], rel=0.02)


def test_no_curve_is_drawn_at_an_axial_load_that_cannot_be_carried():
    assert [len(curve.points) for curve in plot(h_column(), Basis(), "Mx-My", P=9000).curves] == [0, 0, 0]


def test_the_strain_diagram_lies_where_the_tube_does():
    steel = {"shape": "BOX500x500x16", "at": [0, 200]}
    diagram = strain_diagram(column(size=None, hoops=None, bars=[], steel=steel, loads=[{"Mx": 50}]), Basis(), 0)
    assert (diagram.bottom, diagram.top, *diagram.steel[[0, -1], 0]) == pytest.approx((-50, 450, -50, 450), abs=0.5)


def test_the_strain_diagram_of_a_beams_rc_part():
    """238 × 50 × 0.85 c balances the yielded bottom bars and the top bars' slight tension."""
    diagram = strain_diagram(beam(loads=[{"Mx": -20}]), Basis(), 0, whole=False)
    c = max(np.roots([238 * 50 * 0.85, 10.134 * (6120 - 4200), -10.134 * 6120 * 6.8]))
    assert diagram.up == pytest.approx((0, -1), abs=1e-3)
    assert diagram.top - diagram.neutral == pytest.approx(10 * c, rel=2e-3)
    assert diagram.bars[:, 1].min() == -4200 and not len(diagram.steel)
    assert strain_diagram(beam(loads=[{"Vy": 5}]), Basis(), 0) is None
