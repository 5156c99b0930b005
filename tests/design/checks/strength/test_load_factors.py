"""Load factors and moment magnifiers. Expected values are worked in kgf and cm."""

from math import pi, sqrt

import pytest
from pytest import approx

from design.members.combinations import design_loads
from design.results import LARGEST_RATIO
from tests.design.checks.strength.all_checks import every
from tests.design.checks.strength.helpers import BASES, EC, IX, OLD, h_column, rc_column
from tests.samples import column

SECOND_ORDER = "rc.col.second-order"
RC_BUCKLING = 0.75 * pi**2 * 0.2 * 15000 * sqrt(280) * 60**4 / 12 / 600**2 / 1000


def combined(**cases):
    section = column(cases=[{"kind": kind, "P": P} for kind, P in cases.items()])
    return sorted(load.P for load in design_loads(section, BASES[OLD]))


def test_roof_load_and_wind():
    gravity = [140, 120 + 80 + 10, 120 + 32 + 50]
    wind = [steady + sign * swing for steady, swing in ((120 + 50 + 10, 16), (90, 16), (152, 8)) for sign in (1, -1)]
    assert combined(D=100, L=50, Lr=20, W=10) == approx(sorted(gravity + wind))


def test_a_live_load_is_left_out_only_where_it_relieves_the_whole():
    assert combined(D=100, L=-10, E=200) == approx(sorted([140, 104, 110 + 200, 120 + 200, 110 - 200, 290, -110]))


@pytest.mark.parametrize(
    ("magnify", "Mx", "P", "Cm"),
    [
        ({}, 0, 300, 1),
        ({}, 30, 300, 1),
        ({"span_load": "restrained", "end_ratio": [1, 1]}, 30, 300, 1),
        ({"end_ratio": [1, 1]}, 30, 800, 0.4),
    ],
)
def test_an_rc_column_is_magnified_by_cm_over_its_margin(magnify, Mx, P, Cm):
    section = rc_column(length=6000, magnify=magnify, loads=[{"P": P, "Mx": Mx}])
    about_x = every(section, SECOND_ORDER)[:2]
    assert [(found.value, found.limit) for found in about_x] == [(approx(Cm / (1 - P / RC_BUCKLING)), 1.4), (1, 2.5)]


def test_a_buckled_column_has_the_largest_magnifier():
    section = rc_column(length=6000, magnify={}, loads=[{"P": 1.1 * RC_BUCKLING, "Mx": 30}])
    assert every(section, SECOND_ORDER)[0].value == approx(LARGEST_RATIO)


@pytest.mark.parametrize(
    ("magnify", "Cm"), [({"span_load": "restrained"}, 0.85), ({"span_load": "pinned"}, 1), ({"end_ratio": [1, 1]}, 0.2)]
)
def test_b1_of_an_src_column_is_at_least_one(magnify, Cm):
    Pe = pi**2 * (2.1e6 * IX + EC * 80**4 / 60) / 1200**2 / 1000
    section = h_column(length=15000, k=[0.8, 0.8], magnify=magnify, loads=[{"P": 700, "Mx": 10}])
    assert design_loads(section, BASES[OLD])[0].Mx == approx(10 * max(Cm / (1 - 700 / Pe), 1))
