"""Clauses of joints and steel connections, called with plain numbers. The values are worked by hand."""

import pytest

from design.codes.concrete import ch15_joints, ch18_joints, ch25_development
from design.codes.handbook import ch04_connections as handbook
from design.codes.src import ch08_joints, ch08_rc_columns, ch09_seismic_joints
from design.codes.steel import aisc341, ch04_width_thickness, ch10_connections, ch13_seismic


@pytest.mark.parametrize(
    ("clause", "arguments", "expected"),
    [
        (ch08_joints.least_steel_ratio, (False, True), 0.6),
        (ch08_joints.least_steel_ratio, (True, True), 0.7),
        (ch08_joints.anchor_length, (25, 400), 400),
        (ch08_rc_columns.φVn, (3500, 1, 80, 400, 3000), 0.9 * 168_000 + 0.75 * 144_000),
        (ch08_rc_columns.Von, (1, 400, 75, 20, 75, 0), 87_750),  # bo = 15 cm
        (ch08_rc_columns.Von, (1, 400, 75, 20, 75, 230_000), 0),
        (ch08_rc_columns.tf_min, (25, 1, 80, 80), 1.5),
        (ch09_seismic_joints.bj, (50, 80, 15, 80, False), 80),
        (ch09_seismic_joints.bj, (30, 80, 25, 80, True), 40),
        (ch09_seismic_joints.Vnrc, (4, 400, 6400, 300, 3000, 4.5e6), 460_800),
        (ch15_joints.Av_min_2011, (400, 60, 14, 4200), 0.8),
        (ch18_joints.h_min, (4200, 3, 0.75), 80),
        (ch18_joints.overhang_max, (60, 80), 45),
        (ch25_development.confines_hooks, ([50, 150, 400], 250, 1200, 25), True),
        (ch25_development.confines_hooks, ([50, 150, 400], 250, 1300, 25), False),
        (ch04_width_thickness.λ_plate, ("flange", "seismic", 4), 7),
        (ch04_width_thickness.λ_web, ("seismic", 4, 0.1), 69 * 0.846),
        (ch04_width_thickness.λ_web, ("seismic", 4, 0.33), 51),
        (ch10_connections.least_leg, (19.5,), 8),
        (ch10_connections.φRn_block, (0.75, 5000, 1, 20, 4), 60_000),
        (ch13_seismic.panel_Vn, (3300, 60, 5), 594_000),
        (ch13_seismic.tz_min, (650, 520), 13),
        (ch13_seismic.Lpd, (-0.5, 3.5, 7), 350),
        (aisc341.λ_web, (2000, 5, 0.93), 30.8),
        (aisc341.panel_Vn_under_load, (100, 0.6), 80),
        (handbook.Cpr, (3300, 5000), 1.2),
        (handbook.Mdf, (8000, 7500, 150), 160),
    ],
)
def test_a_clause_gives_its_printed_value(clause, arguments, expected):
    assert float(clause(*arguments)) == pytest.approx(float(expected))
