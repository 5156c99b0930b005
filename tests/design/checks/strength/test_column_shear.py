"""Shear and torsion of columns. Expected values are worked by separate arithmetic, in kgf and cm."""

from math import sqrt

import numpy as np
import pytest
from pytest import approx

from design.mechanics.bending import at_level
from design.members.member import Member, compression_angle
from tests.design.checks.strength.helpers import (
    FAIL,
    MNS,
    NOT_CHECKED,
    PASS,
    check,
    h_column,
    h_column_moment,
)
from tests.samples import bare, column, mirrored


def test_shear_from_the_beams_hinges():
    rule = "src.column.shear"
    found = check(h_column(hinge_moments=[350, 0], loads=[{"Mx": 1}]), rule)
    Mprc, d = h_column_moment(fy=5250), 40 + (4 * 32.8 + 2 * 22.8) / 6
    Vnrc = (2.534 * 4200 * d / 10 + 0.53 * sqrt(350) * 80 * d) / 1000
    assert (found.value, found.limit) == approx((100 * Mprc / (MNS + Mprc), 0.75 * Vnrc), rel=1e-3)
    # Without the beams' moments only a bound is known, and a bound that fails proves nothing.
    statuses = [check(h_column(length=length, loads=[{"P": 500}]), rule).status for length in (2000, 9000)]
    assert statuses == [NOT_CHECKED, PASS]
    assert check(h_column(length=9000), rule).status is NOT_CHECKED
    assert check(h_column(length=2000, loads=[{"Vy": 400}]), rule).status is FAIL


@pytest.mark.parametrize(
    "fields",
    [
        {},
        {"size": [800, 900]},
        {"bars": [{"at": [*mirrored((332, 332)), (0, 332)]}]},
        {"bars": [{"at": [[332, 332], [-332, 332]]}, {"at": [[332, -332], [-332, -332]], "fy": 2800}]},
        {"steel": {"shape": "BOX400x400x20", "filled": False, "at": [0, 90]}},
    ],
)
def test_only_senses_that_are_alike_share_a_solution(fields):
    member, loads = Member(column(**fields)), np.array([0.0, 400, 400])
    part = member.rc_part(member.bars, 1.25)

    def alone(axis, sign):
        """By the general solver, which knows nothing of symmetry."""
        angles = np.full(len(loads), compression_angle(axis, sign))
        return sign * at_level(part, angles, loads, lambda forces: forces[:, 0], 5e-5).forces[:, 1 + "xy".index(axis)]

    each = np.array([[alone(axis, sign) for sign in (1, -1)] for axis in "xy"])
    assert member.rc_moments(loads, 1.25) == approx(each, rel=2e-3)


def test_axial_load_raises_the_shear_that_a_column_can_attract():
    Mprc = h_column_moment(P=600 - 209.479, fy=5250)
    Mnys, Mprc0 = (2 * 2.8 * 30**2 + 44.4 * 1.6**2) / 4 * 0.033, h_column_moment(fy=5250)
    Vu = 2 * (Mnys + Mprc) / 9
    found = check(h_column(length=9000, loads=[{"P": 600}]), "src.column.shear")
    assert "along x" in str(found.message) and found.value == approx(Vu * Mprc0 / (Mnys + Mprc0), rel=1e-4)
    tube = check(bare("C", "column", "BOX600x600x25", fc=350, length=4000, loads=[{"P": 1}]), "src.column.shear")
    Z = (60**3 - 55**3) / 4
    assert (tube.value, tube.limit) == approx((2 * Z * 3300 / 400e3, 0.9 * 0.6 * 3.3 * 5 * 60), rel=1e-3)


def test_axial_load_changes_the_concretes_shear_strength():
    def limit(P):
        return check(
            column(
                size=[600, 600], steel=None, bars=[{"at": mirrored((230, 230))}], hoops=None, loads=[{"P": P, "Vy": 1}]
            ),
            "src.column.load-shear",
        ).limit

    assert (limit(200), limit(-50)) == approx((0.75 * 39.3935, 0.75 * 17.0108), rel=1e-5)


def test_a_columns_torsion_is_not_ignored():
    assert [check(h_column(loads=[{"T": T}]), "rc.tors.steel").status for T in (1, 20, 60)] == [PASS, PASS, FAIL]
    hollow = h_column(steel={"shape": "BOX500x500x25", "filled": False}, loads=[{"T": 15}])
    assert check(hollow, "rc.tors.steel").status is NOT_CHECKED
    assert check(bare("C", "column", "BOX600x600x25", loads=[{"T": 5}]), "rc.tors.steel").status is NOT_CHECKED
