"""Deep beams, and openings through a web. Expected values are worked in kgf and cm."""

from math import atan, cos, radians, sin, sqrt, tan

import pytest
from pytest import approx

from tests.design.checks.strength.all_checks import every, limits
from tests.design.checks.strength.helpers import ADVICE, NOT_CHECKED, PASS, check, moment_of_layers, result
from tests.samples import beam

DEEP, OPENING = "src.beam.deep", "src.opening.reinforce"
UNEVEN = [{"size": "D32", "at": [[-180, -332], [180, -332]]}, {"size": "D16", "at": [[-182, 320], [182, 320]]}]
BOTTOM, TOP = (16.286, 6.8), (3.972, 8.0)  # area, and distance from the face


def lever_arm(stretched, squeezed, flange):
    """jd, dt and Fnt of a beam of 50 × 80 with flanges of 20 × 1.6, the stretched one `flange` from the face."""
    tie, n = stretched[0] * 4200 + 32 * 3300, 2.04e6 / (15000 * sqrt(280))
    dt = (stretched[0] * 4200 * stretched[1] + 32 * 3300 * flange) / tie
    dc = 80 - dt
    t, c = n * (stretched[0] + 32) / (50 * dc), (n - 1) * (squeezed[0] + 32) / (50 * dc)
    k = sqrt((t + c) ** 2 + 2 * (t + c * squeezed[1] / dc)) - t - c
    return dc * (1 - k / 3), dt, tie


def deep(span=900, bearing=150, Mx=0, **fields):
    usual = {"bars": UNEVEN, "length": 2400, "loads": [{"Vy": 10, "Mx": Mx}]}
    return beam(deep={"shear_span": span, "bearing": bearing}, **usual | fields)


@pytest.mark.parametrize(("a", "lb", "governs"), [(30, 20, 0), (130, 40, 1), (60, 5, 2)])
@pytest.mark.parametrize(("Mx", "faces"), [(0, (BOTTOM, TOP, 13.8)), (-1, (TOP, BOTTOM, 17.8))])
def test_the_strut_the_tie_and_the_node_each_govern(a, lb, governs, Mx, faces):
    jd, dt, tie = lever_arm(*faces)
    θ = atan(jd / a)
    strut = 0.85 * 280 * (2 * dt * cos(θ) + lb * sin(θ)) * (0.4 * 30 + 0.6 * 20)
    Vnrc = (strut * sin(θ), tie * tan(θ), 0.68 * 280 * lb * 50)[governs] / 1000
    section = deep(10 * a, 10 * lb, Mx, steel={"shape": "BH500x200x10x16", "at": [0, -20]})
    assert limits(section, DEEP) == approx([0.9 * 99 + 0.75 * Vnrc])
    assert Mx or result(section).values["Vn_deep"] == approx(99 + Vnrc)


@pytest.mark.parametrize(("d", "status"), [(392, NOT_CHECKED), (400, PASS), (584, PASS), (592, NOT_CHECKED)])
def test_the_steel_lies_within_the_depths_tested(d, status):
    assert check(deep(steel={"shape": f"BH{d}x200x10x16"}), DEEP).status is status


@pytest.mark.parametrize(("angle", "status"), [(22, NOT_CHECKED), (23, PASS)])
def test_the_strut_is_no_flatter_than_those_tested(angle, status):
    span = 10 * lever_arm(BOTTOM, TOP, 15.8)[0] / tan(radians(angle))
    assert check(deep(span, length=3200), DEEP).status is status


def test_a_deep_rc_beam_takes_its_lesser_depth():
    assert check(deep(steel=None), "rc.deep.shear").limit == approx(0.75 * 2.65 * sqrt(280) * 50 * 72 / 1000)


@pytest.mark.parametrize("level", [50, -50])
def test_an_opening_is_measured_to_the_nearer_face(level):
    found = every(beam(openings=[{"at": 3500, "diameter": 200, "level": level}]), "src.opening.size")
    assert [each.value for each in found] == approx([200, 250, 200, 100])
    assert [each.limit for each in found] == approx([320, 180, 350, 80])


@pytest.mark.parametrize(("at", "status"), [(1690, ADVICE), (1700, PASS)])
def test_an_opening_keeps_two_depths_from_the_left_end(at, status):
    found = check(beam(openings=[{"at": at, "diameter": 200}]), "src.opening.position")
    assert (found.status, found.value, found.limit) == (status, at - 100, 1600)


@pytest.mark.parametrize(("at", "s"), [(1500, 10), (1510, 30)])
def test_an_opening_that_leaves_the_end_zone_has_the_middle_spacing(at, s):
    fields = {"hoops": {"spacing_mid": 300}, "openings": [{"at": at, "diameter": 200}], "loads": [{"Vy": 10}]}
    found = every(beam(steel=None, gravity=5, **fields), OPENING)
    assert found[0].limit == approx(0.75 * (2.534 * 4200 / s + 0.53 * sqrt(280) * 50) * 53.2 / 1000)
    sway = 2 * moment_of_layers(50, 80, [(6.8, 10.134), (73.2, 10.134)], fy=5250) / 7
    assert found[1].value == approx(sway + 5 * (3.6 - at / 1000), rel=1e-3)
