"""Load combinations and moment magnification. Expected values are worked by separate arithmetic, in kgf and cm."""

from math import pi, sqrt

import pytest
from pytest import approx

from design.members.combinations import design_loads
from design.model.project import Basis
from tests.design.checks.strength.helpers import (
    ADVICE,
    BASES,
    CASES,
    DRAFT,
    EC,
    FAIL,
    IX,
    NOT_CHECKED,
    OLD,
    PASS,
    check,
    h_column,
    rc_column,
)
from tests.samples import bare


def test_a_live_load_that_relieves_may_be_absent():
    def moments(**sizes):
        cases = [{"kind": kind, "Mx": Mx} for kind, Mx in sizes.items()]
        return {load.name: load.Mx for load in design_loads(h_column(cases=cases), Basis())}

    relieved = moments(D=70, L=-30, E=75)
    assert (relieved["1.2D+1.0E"], len(relieved), len(moments(D=70, L=30, E=175))) == (approx(159), 8, 6)
    assert max(moments(D=70, L=-30, Lr=-10, W=50).values()) == approx(84 + 80)
    assert max(moments(D=10, L=40, Lr=-10).values()) == approx(12 + 64)
    lifted = h_column(cases=[CASES[0], CASES[1] | {"P": -200}, CASES[2]], moment_frame=False)
    assert check(lifted, "src.column.seismic-axial").value == approx(600 + 350)


def test_combinations():
    wind = {"name": "W1", "kind": "W", "My": 10}
    loads = {load.name: load for load in design_loads(h_column(cases=[*CASES, wind]), Basis())}
    assert len(loads) == 10
    assert {name: loads[name].P for name in ("1.4D", "1.2D+1.6L", "1.2D+1.0L+1.0EX", "0.9D-1.0EX")} == approx(
        {"1.4D": 700, "1.2D+1.6L": 920, "1.2D+1.0L+1.0EX": 900, "0.9D-1.0EX": 350}
    )
    assert (loads["1.2D+1.0L-1.6W1"].My, loads["0.9D+1.6W1"].Mx) == approx((-16, 9))
    assert approx(800) == design_loads(h_column(cases=CASES, light_live=True), Basis())[2].P
    assert check(h_column(cases=CASES[1:]), "rc.load.combo").status is NOT_CHECKED


def test_moment_magnification():
    Pe = pi**2 * (2.1e6 * IX + EC * 80**4 / 60) / 900**2 / 1000
    magnify = {"end_ratio": [-0.8, 0], "storey_load": 5000, "storey_buckling": [25000, 25000]}
    section = h_column(
        length=9000, k=[1.5, 1.5], magnify=magnify, cases=CASES, loads=[{"P": 1500, "Mx": 100}, {"P": -50, "Mx": 100}]
    )
    given, pulled, _, _, quake, *_ = design_loads(section, Basis())
    assert (given.Mx, pulled.Mx) == approx((100 * 0.92 / (1 - 1500 / Pe), 100))
    assert quake.Mx == approx(12 * 0.92 / (1 - 900 / Pe) + 60 / 0.8)
    buckled = section.changed(loads=[{"P": 1.1 * Pe, "Mx": 10}])
    assert check(buckled, "src.column.magnification").status is FAIL
    assert design_loads(buckled, Basis())[0].Mx > 1000


def test_without_sway_b1_applies_to_wind_and_earthquake_too():
    B1 = 1 / (1 - 900 / (pi**2 * (2.1e6 * IX + EC * 80**4 / 60) / 900**2 / 1000))
    assert design_loads(h_column(length=9000, magnify={}, cases=CASES), Basis())[2].Mx == approx(72 * B1)


@pytest.mark.parametrize(
    ("k", "magnify", "status"),
    [
        (1, {}, PASS),
        (1.8, {}, NOT_CHECKED),
        (1, {"storey_load": 5000}, NOT_CHECKED),
        (1, {"storey_buckling": [9000, 9000]}, NOT_CHECKED),
    ],
)
def test_a_storey_that_sways_needs_both_of_its_sums(k, magnify, status):
    assert check(h_column(k=[1, k], magnify=magnify, cases=CASES), "src.column.magnification").status is status


def test_the_magnification_of_plain_rc_is_limited():
    rule, section = "rc.col.second-order", rc_column(length=8000, magnify={}, loads=[{"P": 250, "Mx": 15}])
    found = check(section, rule, DRAFT)
    δ = 1 / (1 - 250e3 / (0.75 * pi**2 * 0.2 * 12000 * sqrt(280) * 60**4 / 12 / 800**2))
    assert (found.status, found.value, check(section, rule).status) == (FAIL, approx(δ), ADVICE)
    swaying = section.changed(magnify={"storey_load": 5000, "storey_buckling": [10000, 10000]})
    assert design_loads(swaying, Basis(DRAFT))[0].Mx == approx(15 * δ / (1 - 5000 / 7500))
    assert (check(swaying, rule).status, check(swaying, rule).value) == (FAIL, approx(3))


def test_plain_rc_and_bare_steel_are_magnified_by_their_own_codes():
    def magnified(section, P, Mx):
        return design_loads(section.changed(length=9000, magnify={}, loads=[{"P": P, "Mx": Mx}]), BASES[OLD])[0].Mx

    δ = 1 / (1 - 600e3 / (0.75 * pi**2 * 0.2 * EC * 80**4 / 12 / 900**2))
    assert [magnified(h_column(steel=None), 600, Mx) for Mx in (50, -1)] == approx([50 * δ, -600 * 0.039 * δ])
    margin = 1 - 400e3 / (pi**2 * 2.04e6 * IX / 900**2)
    assert magnified(bare("C", "column", "BH500x300x16x28"), 400, 10) == approx(10 * (1.28 / margin - 0.32))
