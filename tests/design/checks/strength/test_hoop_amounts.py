"""The caps and terms in the amount of confining hoops. Expected values are worked in kgf and cm."""

from math import exp, pi, sqrt

import pytest
from pytest import approx

from design.members.confinement import confinement
from design.members.hoop_methods import compare_methods
from tests.design.checks.strength.all_checks import every
from tests.design.checks.strength.helpers import (
    BASES,
    EC,
    IN_FORCE,
    IY,
    NOT_CHECKED,
    OLD,
    check,
    h_column,
    rc_column,
    result,
)
from tests.samples import column, mirrored

AMOUNT = "src.hoop.amount"
H_BARS = 8.143 * (8 * 32.8**2 + 4 * 22.8**2)
H_SQUASH = 239.04 * 3300 + 0.85 * 350 * 6063.24 + 97.716 * 4200
SPIRAL = {"form": "spiral", "spacing": 60}


def round_h(diameter, **fields):
    bars = [{"size": "D32", "at": mirrored((50, 280), (200, 200), (280, 50))}]
    return h_column(**{"size": None, "diameter": diameter, "bars": bars, "hoops": SPIRAL} | fields)


def spiral_area(ρs, diameter):
    """In mm², of D13 at 60 mm. The spiral's ribs touch the cover."""
    Ds = diameter - 80 - 14
    return ρs * 60 * (Ds + 14) ** 2 / (4 * Ds)


def bare_factor(diameter):
    return 1 - 239.04 * 3300 / (H_SQUASH + 0.85 * 350 * (pi * diameter**2 / 400 - 6400))


@pytest.mark.parametrize(("side", "Ahcc"), [(52, 48**2), (56, 2500)])
def test_the_confined_area_counts_up_to_2500(side, Ahcc):
    As = side**2 - (side - 4) ** 2
    Pnu = As * 3300 + 0.85 * 280 * (6400 - As)
    section = column(steel={"shape": f"BOX{side}0x{side}0x20"}, bars=[])
    assert result(section).values["hoop_factor"] == approx(1 - (As * 3300 + 0.2 * 280 * Ahcc) / Pnu)


def test_the_weak_axis_of_an_h_sets_the_factor():
    assert result(h_column()).values["hoop_factor"] == approx(1 - 239.04 * 3300 / H_SQUASH)


@pytest.mark.parametrize(("diameter", "ratio"), [(700, 0.45 * ((70 / 62) ** 2 - 1)), (1000, 0.12)])
@pytest.mark.parametrize(("fy", "counted"), [(6800, 6800), (7200, 7000)])
def test_a_spiral_meets_the_greater_ratio(diameter, ratio, fy, counted):
    needed = spiral_area(ratio * 350 / counted * bare_factor(diameter), diameter)
    assert check(round_h(diameter, hoops=SPIRAL | {"fy": fy}), AMOUNT).limit == approx(needed, rel=2e-3)


def test_a_whole_section_earns_its_spiral_no_relief():
    needed = spiral_area(0.45 * ((80 / 72) ** 2 - 1) * 350 / 4200, 800)
    assert check(round_h(800, method="whole-section"), "rc.col.spiral").limit == approx(needed, rel=2e-3)


@pytest.mark.parametrize(("reach", "legs"), [(240, 2), (242, 3)])
def test_a_crosstie_counts_if_it_spans_over_two_thirds_of_the_core(reach, legs):
    ends = [[0, reach], [0, -reach]]
    section = column(steel=None, bars=[{"at": [*mirrored((332, 332)), *ends]}], hoops={"crossties": [ends]})
    assert confinement(section)[0].provided.value == approx(legs * 126.7)


def test_only_the_code_of_2023_waits_for_a_columns_loads():
    old, new = (check(rc_column(seismic=True), "rc.hoop.high-axial", rules) for rules in (OLD, IN_FORCE))
    assert (old, new.status) == (None, NOT_CHECKED)


@pytest.mark.parametrize(("fc", "applies"), [(700, False), (705, True)])
def test_concrete_over_700_counts_as_heavily_loaded(fc, applies):
    assert bool(every(rc_column(seismic=True, fc=fc, loads=[{"P": 100}]), "rc.hoop.high-axial", IN_FORCE)) is applies


def aisc_factors(As, Is, Ar, Isr, side, KL, encased=True):
    Ac, Ps = side**2 - As - Ar, 3300 * As
    c1, c2, c3 = (0.7, 0.6, 0.2) if encased else (1, 0.85, 0.4)
    Py, EA = Ps + c1 * 4200 * Ar + c2 * 350 * Ac, 2.1e6 * As + c3 * EC * Ac
    λ = KL / pi / max(sqrt(Is / As), 0.3 * side * encased) * sqrt(Py / EA)
    older = Py * (exp(-0.419 * λ**2) if λ <= 1.5 else 0.877 / λ**2)
    EI = 2.1e6 * Is + 1.02e6 * Isr + min(0.1 + 2 * As / (Ac + As), 0.3) * EC * (side**4 / 12 - Is - Isr)
    Po, Pe = Ps + 4200 * Ar + 0.85 * 350 * Ac, pi**2 * EI / KL**2
    return 1 - Ps / older, 1 - Ps / (Po * 0.658 ** (Po / Pe) if Pe >= 0.44 * Po else 0.877 * Pe)


def found_factors(section):
    return tuple(result(section).values[f"hoop_factor.aisc-{year}"] for year in (2002, 2005))


@pytest.mark.parametrize("length", [3500, 14000, 15000, 20500, 22500])
def test_the_aisc_factors_along_their_column_curves(length):
    expected = aisc_factors(239.04, IY, 97.716, H_BARS, 80, length / 10)
    assert found_factors(h_column(length=length)) == approx(expected)


@pytest.mark.parametrize(("size", "side"), [([800, 800], 80), (None, 70)])
def test_the_aisc_factors_of_a_heavy_box(size, side):
    section = h_column(size=size, steel={"shape": "BOX700x700x30"}, bars=[], hoops=None, length=9000)
    expected = aisc_factors(70**2 - 64**2, (70**4 - 64**4) / 12, 0, 0, side, 900, bool(size))
    assert found_factors(section) == approx(expected)


def test_the_aisc_methods_ask_only_for_the_fixed_term():
    def method(section):
        return next(each for each in compare_methods(section, BASES[OLD]) if each.name == "aisc-2005")

    tied, spiral = method(h_column(size=[800, 900])), method(round_h(700))
    assert tied.largest_spacing == approx(253.4 / (807.3 * 0.09 * 350 / 4200 * tied.factor.value))
    needed = spiral_area(0.12 * 350 / 4200 * spiral.factor.value, 700)
    assert spiral.largest_spacing == approx(60 * 126.7 / needed, rel=2e-3)
