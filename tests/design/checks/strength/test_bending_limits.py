"""The limits on a member's bars in bending. Expected values are worked in kgf and cm."""

from math import sqrt

import pytest
from pytest import approx

from design.members.analysis import analysis_of
from design.members.nominal import rc_moment
from tests.design.checks.strength.all_checks import every, limits
from tests.design.checks.strength.helpers import (
    BASES,
    FAIL,
    IN_FORCE,
    OLD,
    PASS,
    check,
    moment_of_layers,
    result,
    solve_layers,
)
from tests.samples import beam, mirrored

FLEXURE, DUCTILITY, LEAST = "src.beam.flexure", "rc.flex.ductility", "rc.flex.asmin"
BOTTOM = [[x, -280] for x in (-130, -45, 45, 130)]
UNEVEN = [{"size": "D32", "at": BOTTOM}, {"at": [[-130, 280], [130, 280]]}]
SAGGING, HOGGING = [(7, 10.134), (63, 32.572)], [(7, 32.572), (63, 10.134)]


def plain(bars, **fields):
    usual = {"size": [400, 700], "steel": None, "bars": bars, "seismic": False, "loads": [{"Mx": 1}]}
    return beam(**usual | fields)


def φ_at(strain, fy, ductile):
    return 0.65 + 0.25 * (strain - fy / 2.04e6) / (ductile - fy / 2.04e6)


@pytest.mark.parametrize(("rules", "ductile"), [(OLD, 0.005), (IN_FORCE, 5600 / 2.04e6 + 0.003)])
def test_phi_in_the_transition_with_fy_counted_up_to_5600(rules, ductile):
    Mn, strain = solve_layers(40, 70, [(63, 40.28)], fy=5600)
    bars, φMn = [{"size": "D36", "at": BOTTOM, "fy": 6000}], φ_at(strain, 5600, ductile) * Mn
    assert check(plain(bars), FLEXURE, rules).limit == approx(φMn, rel=1e-3)
    untied = plain([*bars, UNEVEN[1]], hoops=None)
    assert limits(untied, "rc.beam.compression-ties", rules)[0] == approx(φMn, rel=1e-3)


@pytest.mark.parametrize(("fc", "β1"), [(210, 0.85), (420, 0.75), (700, 0.65)])
def test_the_depth_of_the_stress_block(fc, β1):
    a = 32.572 * 4200 / (0.85 * fc * 40)
    assert check(plain(UNEVEN[:1], fc=fc), DUCTILITY).value == approx(0.003 * (63 * β1 / a - 1), rel=3e-3)


@pytest.mark.parametrize(("P", "Mx", "layers"), [(30, -1, HOGGING), (30, 1, SAGGING), (-30, 1, SAGGING)])
def test_strain_under_axial_load_is_that_of_the_face_in_tension(P, Mx, layers):
    strain = solve_layers(40, 70, layers, P=max(P, 0) / φ_at(0.004, 4200, 0.005))[1]
    # The block ends within the compression bars, which the layers take as points.
    assert every(plain(UNEVEN, loads=[{"P": P, "Mx": Mx}]), DUCTILITY)[-1].value == approx(strain, rel=2e-2)


@pytest.mark.parametrize("P", [0, 50])
def test_the_nominal_moment_follows_the_sign(P):
    expected = [moment_of_layers(40, 70, layers, P=P) for layers in (SAGGING, HOGGING)]
    assert [rc_moment(plain(UNEVEN), "x", sign, P) for sign in (1, -1)] == approx(expected, rel=3e-3)


@pytest.mark.parametrize(("M", "layers"), [(1, SAGGING), (0, SAGGING), (-1, HOGGING)])
def test_the_whole_sections_moment_follows_the_sign(M, layers):
    section = plain(UNEVEN, kind="column", loads=[{"P": 50, "Mx": M}])
    expected = moment_of_layers(40, 70, layers, P=50)
    assert result(section).loads[0][1]["composite_Mnx"] == approx(expected, rel=3e-3)


def test_each_load_has_its_own_status():
    φMn = 0.9 * moment_of_layers(40, 70, HOGGING)
    section = plain(UNEVEN, loads=[{"Mx": -0.99 * φMn}, {"Mx": -1.01 * φMn}, {"Mx": 1.01 * φMn}])
    assert analysis_of(section, BASES[OLD]).statuses == (PASS, FAIL, PASS)


def test_the_least_bars_take_the_weakest_grade_and_none_at_mid_depth():
    bars = [{"at": BOTTOM[:2]}, {"at": BOTTOM[2:], "fy": 2800}, {"at": [[-130, 0], [130, 0]]}]
    found = check(plain(bars, fc=420), LEAST)
    assert (found.value, found.limit) == approx((4 * 506.7, 0.8 * sqrt(420) * 400 * 630 / 2800))


@pytest.mark.parametrize(("spare", "status"), [(1.32, FAIL), (1.35, PASS)])
def test_a_third_more_strength_waives_the_least_bars(spare, status):
    Mu = 0.9 * moment_of_layers(40, 70, [(63, 5.068)]) / spare
    assert check(plain([{"size": "D13", "at": BOTTOM}], loads=[{"Mx": Mu}]), LEAST).status is status


@pytest.mark.parametrize(
    ("outer", "inner", "gap", "limit"),
    [(332, 312, 242, 380 - 2.5 * 75.3), (332, 297, 364, 380 - 2.5 * 55.3), (360, 360, 242, 300)],
)
def test_cracks_depend_on_the_bars_nearest_the_face(outer, inner, gap, limit):
    bars = [{"at": [[-182, -outer], [182, -outer], [-60, -inner]]}]
    found = check(plain(bars, size=[500, 800], hoops=None), "rc.crack.spacing")
    assert (found.value, found.limit) == approx((gap, limit))


@pytest.mark.parametrize(("h", "needed"), [(900, False), (910, True)])
def test_skin_bars_are_needed_over_900(h, needed):
    assert bool(check(plain([{"at": mirrored((132, 380))}], size=[400, h]), "rc.crack.skin")) is needed


@pytest.mark.parametrize(("x", "gap", "cover"), [(135, 250, 108.65), (130, 532, 55.3)])
def test_skin_bars_lie_near_the_side_in_the_stretched_half(x, gap, cover):
    skin = {"size": "D13", "auxiliary": True, "at": [[side * x, y] for side in (1, -1) for y in (-300, -50)]}
    bars = [{"at": [[-182, -532], [182, -532], [-140, 532], [140, 532]]}, skin]
    found = check(plain(bars, size=[500, 1200]), "rc.crack.skin")
    assert (found.value, found.limit) == approx((gap, 380 - 2.5 * cover))
