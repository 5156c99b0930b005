"""Each side of the limits on axial load. Expected values are worked in kgf and cm."""

from math import exp, pi, sqrt

import numpy as np
import pytest
from pytest import approx

from design.members.axial import axial_strength
from design.members.capacity import rc_capacity
from design.members.member import member_of
from tests.design.checks.strength.all_checks import limits
from tests.design.checks.strength.helpers import (
    BASES,
    CASES,
    DRAFT,
    EC,
    FAIL,
    IX,
    IY,
    NOT_CHECKED,
    OLD,
    PASS,
    check,
    h_column,
    rc_column,
    result,
)
from tests.samples import bare, column, mirrored

AXIAL, INTERACTION = "src.column.axial", "src.column.interaction"
SPIRAL = {"form": "spiral", "spacing": 60}
BOX_AREA, BOX_INERTIA = 40**2 - 37.6**2, (40**4 - 37.6**4) / 12
H_CONCRETE = 0.85 * 350 * 6063.24 + 97.716 * 4200


def steel_strength(As, Is, α, side, KL):
    λ = KL / (pi * (sqrt(Is / As) + α * side / sqrt(12))) * sqrt(3300 / 2.1e6)
    return exp(-0.419 * λ**2) * 3.3 * As


@pytest.mark.parametrize(("size", "side", "α", "φ"), [(None, 40, 0.1, 0.75), ([600, 600], 60, 0.2, 0.70)])
def test_a_filled_box_bare_and_encased(size, side, α, φ):
    values = result(bare("C", "column", "BOX400x400x12", fc=280, size=size, length=4000)).values
    Pns, Pnrc = steel_strength(BOX_AREA, BOX_INERTIA, α, side, 400), 0.8 * 0.85 * 0.28 * (side**2 - BOX_AREA)
    assert (values["Pns"], values["phiPn"]) == approx((Pns, 0.85 * Pns + φ * Pnrc))


def test_concrete_restrains_a_cross_and_the_strong_axis_of_an_h():
    Is = (20 * 50**3 - 19 * 46.8**3 + 3.2 * 20**3 + 46.8 - 1) / 12
    assert result(column(length=9000)).values["Pns"] == approx(steel_strength(220.6, Is, 0.3, 80, 900))
    assert result(h_column(k=[3, 1])).values["Pns"] == approx(steel_strength(239.04, IX, 0.2, 80, 1050))


@pytest.mark.parametrize("λ", [1.45, 1.55])
def test_the_column_curves_turn_elastic_at_one_and_a_half(λ):
    def share(shape, As, Is):
        length = 10 * λ * pi * sqrt(Is / As * 2.04e6 / 3300)
        return result(bare("C", "column", shape, length=length)).values["Pns"] / (3.3 * As)

    assert share("BH500x300x16x28", 239.04, IY) == approx(exp(-0.419 * λ**2) if λ < 1.5 else 0.877 / λ**2)
    welded = 0.211 * λ**3 - 0.57 * λ**2 - 0.06 * λ + 1 if λ < 1.5 else 0.764 / λ**2
    assert share("BOX400x400x12", BOX_AREA, BOX_INERTIA) == approx(welded)


def test_the_rc_part_buckles_about_its_longer_length():
    Pe = pi**2 * EC * 80**4 / 12 / 5 / 2400**2 / 1000
    assert result(h_column(length=12000, k=[1, 2])).values["Pnrc"] == approx(0.8 * Pe)


def test_a_spiral_raises_the_rc_part_and_the_study_raises_it_further():
    section, Pnrc = h_column(hoops=SPIRAL, loads=[{"P": 100}]), 0.85 * H_CONCRETE / 1000
    assert result(section).values["Pnrc"] == approx(Pnrc)
    φPn = 0.85 * steel_strength(239.04, IY, 0.4, 80, 350) + 0.75 * Pnrc
    assert check(section, "src.proposal.spiral-factor").limit == approx(φPn)


def test_no_axial_load_is_neither_tension_nor_a_cause_of_buckling():
    loads = [{"Mx": 1}]
    assert check(h_column(loads=loads), AXIAL).limit == approx(1802.1, abs=0.1)
    assert check(h_column(loads=loads, length=None), AXIAL).status is PASS
    assert check(rc_column(loads=loads, length=9000), "rc.col.slender") is None


@pytest.mark.parametrize(("Fu", "counted"), [(2, 2), (3, 2.5)])
def test_the_severe_earthquake_is_the_strongest_case_times_fu(Fu, counted):
    section = h_column(cases=[*CASES, {"name": "EY", "kind": "E", "P": 40}], moment_frame=False, force_reduction=Fu)
    assert check(section, "src.column.seismic-axial").value == approx(600 + 200 + 1.4 * counted * 100)


@pytest.mark.parametrize(
    ("support", "area"), [([400, 900], 40 * 60), ([900, 500], 50 * 50), ([1000, 900], 1.5 * 3000), ([750, 1500], 4500)]
)
def test_the_tighter_side_of_a_pedestal_sets_the_bearing(support, area):
    section = h_column(base_bearing={"plate": [500, 600], "support": support}, loads=[{"P": -25}])
    found = check(section, "src.base.bearing")
    assert (found.value, found.limit) == approx((0, 0.6 * 0.85 * 0.28 * area))


@pytest.mark.parametrize("size", [None, [600, 600]])
def test_a_base_plate_carries_the_core_of_a_tube_too(size):
    base = {"plate": [500, 500]}
    section = bare("C", "column", "BOX400x400x12", fc=280, size=size, length=3000, base_bearing=base, loads=[{"P": 90}])
    Ac, Ec = (3600 if size else 1600) - BOX_AREA, 15000 * sqrt(280)
    steel = 2.1e6 * BOX_AREA / (2.1e6 * BOX_AREA + 0.55 * Ec * Ac)
    assert check(section, "src.base.bearing").value == approx(90 * (steel + (1 - steel) * 37.6**2 / Ac))


def test_concrete_over_700_needs_close_bars_whatever_the_load():
    def found(fc):
        return check(column(fc=fc, loads=[{"P": 10}]), "src.bar.column-spacing-high", DRAFT)

    assert (found(700), found(705).status, found(705).value, found(705).limit) == (None, FAIL, 504, 200)


@pytest.mark.parametrize(("gap", "status"), [(200, PASS), (204, NOT_CHECKED)])
def test_bars_within_200_need_no_loads_to_pass(gap, status):
    bars = [{"at": mirrored((332, 332), (220, 332), (332, 220), (gap / 2, 332), (332, gap / 2))}]
    assert check(column(bars=bars), "src.bar.column-spacing-high", DRAFT).status is status


@pytest.mark.parametrize(("depth", "advised"), [(182, False), (186, True)])
def test_the_study_allows_steel_from_one_percent(depth, advised):
    """A depth of 184 gives 64 cm²."""
    assert bool(check(column(steel={"shape": f"BH{depth}x200x10x12"}), "src.proposal.steel-ratio")) is advised


@pytest.mark.parametrize(
    ("hoops", "rules", "factor"), [({}, OLD, 0.8 * 0.65), (SPIRAL, OLD, 0.85 * 0.70), (SPIRAL, DRAFT, 0.85 * 0.75)]
)
def test_a_whole_section_counts_its_core_up_to_3500(hoops, rules, factor):
    steel = {"shape": "BH500x300x16x28", "fy": 4000}
    section = h_column(method="whole-section", steel=steel, hoops=hoops, loads=[{"P": 1000}])
    assert check(section, INTERACTION, rules).value == approx(1e6 / factor / (H_CONCRETE + 239.04 * 3500), rel=1e-4)


@pytest.mark.parametrize(("m", "ratio"), [(0.3, 0.2 + 0.3 / 2), (0.5, 0.5 / 0.4)])
def test_a_plain_core_holds_only_within_the_balanced_eccentricity(m, ratio):
    member, cap = member_of(bare("C", "column", "BOX400x400x12", fc=280)), 0.75 * 0.8 * 0.85 * 0.28 * 37.6**2
    core = rc_capacity(member, BASES[OLD], axial_strength(member, BASES[OLD]))
    assert core.ratios(np.array([[0.2 * cap, m * cap * 0.376 / 8, 0]])) == approx([ratio])


@pytest.mark.parametrize(
    ("size", "hoop", "thinnest", "widest"),
    [([600, 700], "D13", 14, 300), ([1000, 1000], "D10", 15.9, 48 * 9.53), ([1000, 1000], "D13", 15.9, 16 * 32.2)],
)
def test_the_ties_and_bars_of_a_composite_column(size, hoop, thinnest, widest):
    bars, steel = [{"size": "D32", "at": mirrored((230, 280))}], {"shape": "BH400x300x20x30"}
    section = column(size=size, steel=steel, bars=bars, hoops={"size": hoop}, method="whole-section", loads=[{"P": 9}])
    Ac = size[0] * size[1] - 24800 - 3257.2
    assert limits(section, "rc.comp.tie") == approx([thinnest, min(widest, size[0] / 2)])
    assert limits(section, "rc.comp.ratio") == approx([0.01 * Ac, 0.08 * Ac])
    assert check(section, "rc.comp.bars").limit == size[0] / 2


def test_the_thinnest_bar_sets_the_spacing_of_composite_ties():
    bars = [{"size": "D32", "at": mirrored((328, 328))}, {"size": "D19", "at": mirrored((228, 328))}]
    section = h_column(bars=bars, method="whole-section", loads=[{"P": 9}])
    assert limits(section, "rc.comp.tie")[1] == approx(16 * 19.1)
