"""The members' equations with plain numbers, against arithmetic by hand."""

import pytest
from pytest import approx

from design.codes.concrete import ch09_beams, ch10_composite_columns, ch21_reduction_factors, ch24_cracks
from design.codes.concrete import ch22_sectional_strength as ch22
from design.codes.research import aisc_columns, strut_and_tie, study_2008
from design.codes.src import ch04_openings, ch05_beams, ch06_columns
from design.codes.src import ch07_beam_columns as ch07
from design.codes.src import ch09_seismic_members as ch09
from design.codes.steel import ch06_compression, ch07_flexure


@pytest.mark.parametrize(
    ("equation", "inputs", "expected"),
    [
        (ch04_openings.least_pitch, (200, 100), 450),
        (ch05_beams.φMn, (60, 40), 90),
        (ch05_beams.Vus, (60, 40, 50), 30),
        (ch05_beams.Vns, (3300, 1, 50), 99_000),
        (ch05_beams.Vnr, (2.5, 4200, 70, 10, 400, 50), 73_500),
        (ch05_beams.Vnr, (10, 4200, 70, 10, 400, 50), 148_400),
        (ch05_beams.Vnc_loaded, (20, 50, 70, 280_000, 4000), 55_650),
        (ch05_beams.Vnc_loaded, (20, 50, 70, -70_000, 4000), 18_550),
        (ch05_beams.Vnrc, (50, 30, 0.8, 20), 60),
        (ch06_columns.Pns, (1, 3000, 100), 197_311),
        (ch06_columns.Pns, (2, 3000, 100), 65_775),
        (ch06_columns.Pnrc, (0.8, 300, 4000, 50, 4000), 976_000),
        (ch06_columns.φPp, (200, 1000, 9000), 204_000),
        (ch07.axial_share, (2e6, 110, 2e5, 2000), 0.5),
        (ch07.moment_share, (2e6, 7e4, 2e5, 6e6), 0.25),
        (ch07.m, (45, 100, 9, 50), 0.7),
        (ch07.β_light, (0.1, 0.9), 0.95),
        (ch07.β_heavy, (0.3, 0.9), 1.1),
        (ch07.B1, (0.9, 250, 1000), 1.2),
        (ch07.B2, (200, 1000), 1.25),
        (ch09.V_sway, (50, 30, 45, 7), 25),
        (ch09.Ash, (10, 70, 280, 4200, 6000, 5000, 0.5), 2.1),
        (ch09.φh, (100, 3000, 250, 2000, 1_600_000), 0.75),
        (ch09_beams.As_min, (400, 500, 700, 4000), 1400),
        (ch10_composite_columns.tie_spacing, (800, 13, 22), 352),
        (ch21_reduction_factors.φ_flexure, (0.0035, 0.002, 2023), 0.775),
        (ch22.β1, (420,), 0.75),
        (ch24_cracks.s_max, (4200, 5), 25.5),
        (ch06_compression.Pn_box, (1, 3000, 100), 174_300),
        (ch07_flexure.Lp, (5, 4), 200),
        (ch07_flexure.Mn, (100, 60, 0, 400, 200, 600), 80),
        (aisc_columns.Pn_2005, (1000, 1000), 658),
        (strut_and_tie.ws, (10, 20, 60), 27.3205),
        (study_2008.torsional_modulus, (50, 20, 1, 3), 193.1667),
    ],
)
def test_an_equation_takes_plain_numbers(equation, inputs, expected):
    assert float(equation(*inputs)) == approx(expected, rel=1e-5)
