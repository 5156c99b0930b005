"""The concrete code's equations for joints, development and laps, against arithmetic in kgf and cm."""

import pytest

from design.codes.concrete import ch15_joints, ch18_joints
from design.codes.concrete import ch25_development as ch25


@pytest.mark.parametrize(
    ("fy", "db", "b", "s"),
    [
        (4200, 2.22, 80, 17.76),
        (4200, 3.22, 80, 20),
        (4200, 3.22, 36, 18),
        (4201, 2.22, 80, 15.54),
        (5000, 3.22, 80, 17),
        (5000, 3.22, 30, 15),
        (5001, 2.22, 80, 13.32),
        (5600, 3.22, 80, 15),
        (5600, 3.22, 28, 14),
    ],
)
def test_spacing_of_a_joint_s_hoops(fy, db, b, s):
    assert float(ch15_joints.s_max(fy, db, b)) == pytest.approx(s)


@pytest.mark.parametrize(("x1", "x2", "bj"), [(30, 25, 80), (10, 30, 70), (30, 5, 65), (-5, 30, 55)])
def test_effective_width_adds_at_most_a_quarter_of_the_depth_to_each_side(x1, x2, bj):
    assert float(ch15_joints.bj(40, x1, x2, 80)) == bj


@pytest.mark.parametrize(("column", "floor", "fc"), [(560, 280, 518), (700, 210, 467.25)])
def test_mixed_strength_through_a_floor(column, floor, fc):
    assert float(ch15_joints.fc_through_floor(column, floor)) == pytest.approx(fc)


@pytest.mark.parametrize(
    ("fy", "λ", "h"), [(4200, 1, 60), (4200, 0.75, 80), (4201, 1, 69), (5000, 1, 69), (5001, 1, 78)]
)
def test_depth_for_bars_passing_through(fy, λ, h):
    assert ch18_joints.h_min(fy, 3, λ) == pytest.approx(h)


@pytest.mark.parametrize(
    ("fy", "db", "λ", "ldh"),
    [
        (4200, 2.5, 1, 25.2),
        (2800, 2.5, 1, 20),
        (2800, 1, 1, 15),
        (4200, 2.5, 0.75, 33.6),
        (2800, 2.5, 0.75, 25),
        (2800, 1, 0.75, 19),
    ],
)
def test_seismic_hook(fy, db, λ, ldh):
    assert float(ch18_joints.ldh(fy, db, λ, 25)) == pytest.approx(ldh)


@pytest.mark.parametrize(
    ("length", "expected"),
    [
        (lambda: ch25.root_fc(400), 20),
        (lambda: ch25.root_fc(900), 26.5),
        (lambda: ch25.ψc(315), 0.9),
        (lambda: ch25.ψc(560), 1),
        (lambda: ch25.ldh(4600, 1.6, 1.25, 0.9, 4, 0.75, 20), 192),
        (lambda: ch25.ldh(2300, 1, 1, 1, 2.25, 1, 25), 18),
        (lambda: ch25.ldh(2300, 1, 1, 1, 1, 1, 25), 15),
        (lambda: ch25.ldh_former(4200, 2, False, 20), 31.5),
        (lambda: ch25.ldh_former(4200, 2, True, 20), 40.95),
        (lambda: ch25.ldh_former(2800, 3, False, 26.5), 24),
        (lambda: ch25.ldh_former(2800, 1, False, 20), 15),
        (lambda: ch25.ldt(6400, 1.6, 1.25, 0.9, 4, 20), 144),
        (lambda: ch25.ldt(3200, 1, 1, 1, 2.25, 25), 18),
        (lambda: ch25.ldt(3200, 1, 1, 1, 1, 25), 15),
        (lambda: ch25.ldc(4200, 0.75, 2, 1, 15), 31.5),
        (lambda: ch25.ldc(4200, 1, 2, 1, 20), 36.96),
        (lambda: ch25.ldc(4200, 1, 1, 1, 20), 20),
        (lambda: ch25.lst(1.15, 100), 149.5),
        (lambda: ch25.lst(1, 20), 30),
        (lambda: ch25.lsc(4200, 2), 61.32),
        (lambda: ch25.lsc(4400, 2), 66.4),
    ],
)
def test_each_term_of_a_length_can_govern(length, expected):
    assert float(length()) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("fy", "ψg"),
    [(2800, 1), (4200, 1), (4201, 1.08), (5000, 1.08), (5001, 1.15), (5600, 1.15), (5601, 1.3), (8000, 1.3)],
)
def test_grade_factor(fy, ψg):
    assert ch25.ψg(fy) == ψg
