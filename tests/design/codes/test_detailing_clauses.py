"""The detailing clauses, called with plain numbers. Each expected value is worked by hand."""

import pytest

from design.codes.concrete import ch18_detailing as ch18
from design.codes.concrete import ch20_reinforcement as ch20
from design.codes.concrete import ch25_details as ch25
from design.codes.src import ch03_general as ch03
from design.codes.src import ch04_detailing as ch04
from design.codes.src import ch09_seismic_detailing as ch09

CASES = [
    (ch03.λp, ("beam web", True), 107),
    (ch03.λpd, ("flange", False, 2100, 4), 10.5),  # 21/2
    (ch03.λpd, ("box", False, 2100, 1), 61),  # √6300 = 79.4 is more than λp
    (ch03.λ_draft_column, ("box", True, 2100, 1.05, 5), 28),  # 1.4 √400
    (ch03.λ_draft_column, ("pipe", False, 2100, 1.05, 5), 60),  # 0.15 × 400
    (ch04.bar_gap, (25.4, 20), 38.1),
    (ch04.bar_gap, (15.9, 25), 31.25),
    (ch04.stirrup_spacing, (800, True), 250),
    (ch04.stirrup_spacing, (800, False), 400),
    (ch04.ρw, (250, 500, 100), 0.5),
    (ch04.steel_cover, (6,), 100),
    (ch04.steel_cover, (7,), 125),
    (ch04.largest_aggregate, (25,), 20),
    (ch09.beam_end_spacing, (1000, 32.2, 9.53), 228.72),  # 24 dh
    (ch09.column_end_spacing, (800, 22.2), 133.2),  # 6 db
    (ch18.ρ_max, (280, 4200), 2.2619),  # 380/16800
    (ch18.ρ_max, (420, 4200), 2.5),
    (ch18.buckling_spacing, (5000, 20), 110),
    (ch18.buckling_spacing, (5600, 20), 100),
    (ch18.column_l0, (600, 4200), 700),
    (ch18.so, (260,), 130),
    (ch18.so, (400,), 100),
    (ch18.column_end_spacing, (800, 190, None), 150),
    (ch20.cover, ("weather", 5), 40),
    (ch20.cover, ("weather", 6), 50),
    (ch25.bar_gap, (25.4, 24), 32),
    (ch25.column_bar_gap, (32.2, 20), 48.3),
    (ch25.le_min, (19.1, 4200, 400), 212.583),  # 0.053 × 19.1 × 210
    (ch25.tie_spacing, (32.2, 9.53, 600), 457.44),  # 48 dh
    (ch25.least_tie_number, (10,), 3),
    (ch25.least_tie_number, (11,), 4),
    (ch25.spiral_overlap, (250,), 75),
]


@pytest.mark.parametrize(("clause", "inputs", "expected"), CASES)
def test_a_clause_takes_plain_numbers(clause, inputs, expected):
    assert float(clause(*inputs)) == pytest.approx(expected, rel=1e-5)
