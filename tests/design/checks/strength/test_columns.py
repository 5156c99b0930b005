"""Axial strength and interaction. Expected values are worked by separate arithmetic, in kgf and cm."""

from math import exp, pi, sqrt

import numpy as np
import pytest
from pytest import approx

from design.members import nominal
from design.members.analysis import analysis_of
from design.model.project import Basis
from tests.design.checks.strength.helpers import (
    ADVICE,
    CASES,
    DRAFT,
    EC,
    FAIL,
    IX,
    IY,
    MNS,
    NOT_CHECKED,
    PASS,
    check,
    h_column,
    h_column_moment,
    rc_column,
    result,
    solve_layers,
)
from tests.samples import bare, column, mirrored

INTERACTION = "src.column.interaction"


def steel_strength(As, radius, KL, Fy=3300):
    λ = KL / (pi * radius) * sqrt(Fy / 2.1e6)
    return (exp(-0.419 * λ**2) if λ <= 1.5 else 0.877 / λ**2) * Fy * As / 1000


@pytest.mark.parametrize("length", [350, 3000])
def test_axial_strength_of_a_short_and_a_slender_column(length):
    values = result(h_column(length=10 * length)).values
    Pns = steel_strength(239.04, sqrt(IY / 239.04) + 0.4 * 80 / sqrt(12), length)
    Pnrc = 0.8 * min(0.85 * 350 * 6063.244 + 97.716 * 4200, pi**2 * EC * 80**4 / 60 / length**2) / 1000
    assert (values["Pns"], values["Pnrc"], values["phiPn"]) == approx((Pns, Pnrc, 0.85 * Pns + 0.65 * Pnrc))


@pytest.mark.parametrize(("rules", "modulus"), [("tw-2011", EC), (DRAFT, 0.8 * EC)])
def test_loads_are_shared_by_stiffness(rules, modulus):
    values = result(h_column(loads=[{"P": 600, "Mx": 100}]), rules).loads[0][1]
    assert values["Pus"] == approx(600 / (1 + 0.55 * modulus * 6063.244 / (2.1e6 * 239.04)))
    assert values["Muxs"] == approx(100 / (1 + 0.35 * modulus * 80**4 / 12 / (2.1e6 * IX)))


def test_turning_the_steel_swaps_the_axes():
    upright = h_column(k=[1, 2], loads=[{"P": 700, "Mx": 150, "My": 60, "Vx": 20, "Vy": 90}])
    turned = h_column(
        k=[2, 1],
        loads=[{"P": 700, "Mx": 60, "My": 150, "Vx": 90, "Vy": 20}],
        steel={"shape": "BH500x300x16x28", "turn": 90},
    )
    for rule in (INTERACTION, "src.column.axial", "src.column.load-shear", "src.hoop.amount"):
        assert check(turned, rule).ratio == approx(check(upright, rule).ratio, rel=1e-4)


@pytest.mark.parametrize(
    ("P", "Mx", "status", "moved"), [(600, 100, PASS, False), (1000, 220, PASS, True), (1300, 280, FAIL, False)]
)
def test_redistribution(P, Mx, status, moved):
    found = check(h_column(loads=[{"P": P, "Mx": Mx}]), INTERACTION)
    assert found.status is status
    assert ("redistribution" in str(found.message)) == moved


def test_in_pure_bending_redistribution_reaches_the_sum_of_the_parts():
    limit = 0.9 * (MNS + h_column_moment())
    assert [check(h_column(loads=[{"Mx": share * limit}]), INTERACTION).status for share in (0.999, 1.001)] == [
        PASS,
        FAIL,
    ]


@pytest.mark.parametrize("limit", [1802.1, -0.9 * (239.04 * 3.3 + 97.716 * 4.2)])
def test_pure_axial_load_passes_up_to_its_limit(limit):
    for share, status in ((0.999, PASS), (1.001, FAIL), (1000, FAIL)):
        section = h_column(loads=[{"P": 100}, {"name": "worst", "P": share * limit}])
        for rule in ("src.column.axial", INTERACTION):
            assert (check(section, rule).status, check(section, rule).load) == (status, "worst")


def test_steel_filled_by_redistribution_is_exactly_full_even_across_p_of_0_2():
    forces = np.array([[P, 230.0, 0] for P in range(0, 700, 10)])
    outcome = analysis_of(h_column(), Basis()).interaction.superposition.outcome(forces)
    assert outcome.moved.any() and outcome.final.steel_ratios[outcome.moved] == approx(1)
    assert outcome.final.steel + outcome.final.rc == approx(forces)


def test_off_centre_steel_takes_its_axial_load_off_centre():
    section = h_column(steel={"shape": "BH400x200x10x16", "at": [0, 80]})
    first = analysis_of(section, Basis()).interaction.superposition.outcome(np.array([[500.0, 0, 0]])).first
    assert first.rc[0, 1] == approx(-0.08 * first.steel[0, 0])


@pytest.mark.parametrize(
    ("shape", "As", "Is", "Ac", "outer", "arm"),
    [
        ("BOX600x600x25", 575, (60**4 - 55**4) / 12, 55**2, 60 / sqrt(12), 0.55 / 8),
        ("PIPE600x16", pi * 58.4 * 1.6, pi * (60**4 - 56.8**4) / 64, pi * 28.4**2, 15, 0.568 / (3 * pi)),
    ],
)
def test_filled_tube(shape, As, Is, Ac, outer, arm):
    def tube(**load):
        return bare("C", "column", shape, fc=350, length=4000, loads=[load])

    values, Pnrc = result(tube()).values, 0.8 * 0.85 * 350 * Ac / 1000
    Pns = steel_strength(As, sqrt(Is / As) + 0.1 * outer, 400)
    assert (values["Pns"], values["phiPn"], values["Mnrc"]) == approx((Pns, 0.85 * Pns + 0.75 * Pnrc, 0), rel=5e-4)
    core = analysis_of(tube(), Basis()).interaction.superposition.rc
    assert core.ratios(np.array([[0.5, arm, 0], [0.25, 0.55 * arm, 0]]) * 0.75 * Pnrc) == approx([1, 1.1], rel=1e-3)
    # With no axial load, or in tension, the steel is on its own.
    for load in ({"Mx": 0.9 * values["Mns"]}, {"P": -0.9 * As * 3.3}):
        for share in (0.99, 1.01):
            assert check(tube(**{name: share * size for name, size in load.items()}), INTERACTION).ratio == approx(
                share, rel=1e-3
            )


def test_an_unfilled_tube_has_no_core():
    values = result(column(steel={"shape": "BOX400x400x20", "filled": False})).values
    assert values["Pnrc"] == approx(0.8 * (0.85 * 280 * (6400 - 1600 - 60.804) + 60.804 * 4200) / 1000)
    assert values["Ahcc"] == 0


def test_plain_rc_follows_the_concrete_code():
    bars = [{"at": mirrored((230, 230), (230, 80), (80, 230))}]
    section = column(size=[600, 600], steel=None, bars=bars, loads=[{"P": 570.807}])
    assert check(section, INTERACTION).ratio == approx(1, rel=1e-5)
    spiral = section.changed(size=None, diameter=800, hoops={"form": "spiral", "spacing": 60})
    assert result(spiral, DRAFT).values["phiPn"] / result(spiral).values["phiPn"] == approx(0.75 / 0.70)


def test_phi_at_the_balanced_point_of_plain_rc():
    """Two D25 a face, d = 53: c = 53 × 0.003/(0.003 + 4200/2.04e6), and the top bars have yielded."""
    a = 0.85 * 53 * 0.003 / (0.003 + 4200 / 2.04e6)
    concrete, top, bottom = 0.85 * 280 * 60 * a, 10.134 * (4200 - 238), 10.134 * 4200
    Pb, Mb = (concrete + top - bottom) / 1e3, (concrete * (30 - a / 2) + (top + bottom) * 23) / 1e5
    section = column(size=[600, 600], steel=None, bars=[{"at": mirrored((230, 230))}], loads=[{"P": Pb, "Mx": Mb}])
    assert check(section, INTERACTION).ratio == approx(1 / 0.65, rel=1e-3)


def test_the_whole_section_method_can_be_chosen_and_binds_under_two_percent():
    chosen = check(h_column(loads=[{"P": 1600}], method="whole-section"), INTERACTION)
    assert (chosen.status, chosen.ratio) == (FAIL, approx(1600 / (0.8 * 0.65 * 3003.054)))
    light = h_column(loads=[{"P": 100}], steel={"shape": "BH400x200x8x13"})
    assert "concrete code" in str(check(light, INTERACTION).message)
    assert check(light, "src.proposal.steel-ratio").status is ADVICE


def test_bars_in_the_steel_or_auxiliary_earn_nothing():
    extra = [{"size": "D32", "at": [[0, 240]]}, {"size": "D32", "at": [[328, 0]], "auxiliary": True}]
    section = h_column()
    assert result(section.changed(bars=[*section.bars, *extra])).values["Pnrc"] == result(section).values["Pnrc"]


def test_missing_inputs_never_pass_but_can_fail():
    assert check(h_column(), INTERACTION).status is NOT_CHECKED
    assert [check(h_column(length=None, loads=[{"P": P}]), INTERACTION).status for P in (100, 5000)] == [
        NOT_CHECKED,
        FAIL,
    ]


def test_bare_steel_is_not_passed_beyond_what_is_covered():
    def status(shape, length, **load):
        return check(bare("C", "column", shape, length=length, loads=[load]), INTERACTION).status

    assert status("BH400x400x16x25", 3500, P=300, Mx=20) is PASS
    assert status("BH400x400x16x25", 6000, Mx=0.9 * 138) is FAIL  # Mp is 139.9 tf·m, but Lp only 4.5 m
    assert status("T500x200x16x25", 9000, Mx=1) is NOT_CHECKED
    assert status("2H500x200x16x25", 3500, P=100) is NOT_CHECKED
    assert status("BOX800x800x16", 3500, P=100) is NOT_CHECKED
    assert status("BOX800x800x16", 3500, P=2000) is FAIL


def test_a_bare_h_counts_at_most_one_and_a_half_yield_moments_about_its_weak_axis():
    Sy = (2 * 1.6 * 20**3 + 46.8) / 12 / 10
    section = bare("C", "column", "BH500x200x10x16", length=3000, loads=[{"My": 5}])
    assert check(section, INTERACTION).value == approx(5 / (0.9 * 1.5 * Sy * 3300 / 1e5))


@pytest.mark.parametrize("KL", [1200, 2400])
def test_a_bare_box_has_its_own_column_curve(KL):
    As = 40**2 - 36.2**2
    λ = KL / (pi * sqrt((40**4 - 36.2**4) / 12 / As)) * sqrt(3.3 / 2040)
    share = 0.211 * λ**3 - 0.57 * λ**2 - 0.06 * λ + 1 if KL == 1200 else 0.764 / λ**2
    section = bare("C", "column", "BOX400x400x19", length=10 * KL, loads=[{"P": 520}])
    for rule in ("src.column.axial", INTERACTION):
        assert check(section, rule).ratio == approx(520 / (0.85 * share * 3.3 * As))


@pytest.mark.parametrize("method", ["superposition", "whole-section"])
def test_a_tube_without_outer_concrete_is_the_same_wherever_it_lies(method):
    def found(x, y):
        steel, bars = {"shape": "BOX500x500x16", "at": [x, y]}, [{"at": [[x + 150, y - 150]]}]
        section = column(size=None, hoops=None, steel=steel, bars=bars, method=method, loads=[{"P": 600, "Mx": 140}])
        ratios = [check(section, rule).ratio for rule in (INTERACTION, "src.column.shear")]
        return [*ratios, *result(section).loads[0][1].values(), nominal.rc_moment(section, "x", 1, 200)]

    assert found(-80, 200) == approx(found(0, 0))


def test_the_whole_section_method_has_its_conditions():
    light = {"bars": [{"size": "D19", "at": mirrored((330, 330))}], "hoops": {"size": "D13"}, "loads": [{"P": 600}]}
    rules = ("rc.comp.ratio", "rc.comp.tie", "rc.comp.bars")
    found = [check(h_column(method="whole-section", **light), rule) for rule in rules]
    assert [(each.status, each.limit) for each in found] == [
        (FAIL, approx(6400 - 239.04 - 11.46)),
        (FAIL, 15.9),
        (FAIL, 400),
    ]
    assert [check(h_column(**light), rule) for rule in rules] == [None] * 3
    for shape, divisor, status in (("BOX600x600x10", 3, FAIL), ("PIPE600x10", 8, PASS)):
        wall = check(bare("C", "column", shape, fc=280, method="whole-section", loads=[{"P": 1}]), "rc.comp.tube")
        assert (wall.status, wall.limit) == (status, approx(600 * sqrt(3300 / divisor / 2.04e6)))
    spiral = column(size=None, diameter=1000, hoops={"form": "spiral", "size": "D16"}, method="whole-section")
    assert check(spiral, "rc.col.spiral").limit == approx(0.45 * 0.18147 / 15 * 100 * 920**2 / 3608, rel=1e-3)


def test_a_lightly_loaded_rc_column_must_stretch_its_bars():
    def found(P, rules="tw-2011"):
        bars = [{"size": "D36", "fy": 5600, "at": mirrored((125, 125), (125, 0), (0, 125))}]
        section = rc_column(size=[400, 400], bars=bars, hoops={}, loads=[{"P": P, "My": -20}])
        return check(section, "rc.flex.ductility", rules)

    φ = 0.65 + 0.25 * (0.004 - 5600 / 2.04e6) / (0.005 - 5600 / 2.04e6)
    _, strain = solve_layers(40, 40, [(7.5, 30.21), (20, 20.14), (32.5, 30.21)], 40 / φ, 5600)
    assert (found(40).status, found(40).value) == (FAIL, approx(strain, rel=1e-3))
    assert (found(45), found(40, DRAFT)) == (None, None)  # 0.1f'c·Ag is 44.8 tf
    assert check(rc_column(loads=[{"P": 100, "Mx": 20}]), "rc.flex.ductility").status is PASS


def test_seismic_axial():
    rule = "src.column.seismic-axial"
    assert [check(h_column(loads=[{"P": P}]), rule).status for P in (890, 910)] == [PASS, NOT_CHECKED]
    assert check(h_column(loads=[{"P": 100}], moment_frame=False), rule).status is NOT_CHECKED
    assert check(h_column(cases=CASES, force_reduction=4), rule).value == approx(600 + 200 + 1.4 * 2.5 * 100)
    assert check(h_column(cases=CASES[1:], moment_frame=False), rule).status is NOT_CHECKED
    pulled = check(h_column(cases=[CASES[0] | {"P": 10}, CASES[2] | {"P": -320}], moment_frame=False), rule)
    assert (pulled.status, pulled.value) == (FAIL, approx(3.5 * 320 - 9))


@pytest.mark.parametrize(("support", "gain"), [(None, 1), ([900, 1400], 1.5), ([3000, 3000], 2)])
def test_base_bearing(support, gain):
    section = h_column(loads=[{"P": 600}], base_bearing={"plate": [600, 400], "support": support, "fc": 280})
    found = check(section, "src.base.bearing")
    assert (found.value, found.limit) == approx((209.48, 0.6 * 0.85 * 280 * 2400 * gain / 1000), rel=1e-4)


def test_close_bar_spacing_under_high_axial_load():
    rule, threshold = (
        "src.bar.column-spacing-high",
        0.3 * 6063.244 * 0.35 * (1 + 2.1e6 * 239.04 / (0.44 * EC * 6063.244)),
    )
    assert check(h_column(loads=[{"P": 0.99 * threshold}]), rule, DRAFT) is None
    heavy = h_column(loads=[{"P": 1.01 * threshold}])
    assert (check(heavy, rule, DRAFT).status, check(heavy, rule).status, check(heavy, rule).value) == (
        FAIL,
        ADVICE,
        456,
    )
    assert check(h_column(fc=720), rule, DRAFT).status is FAIL


def test_a_slender_bare_h_buckles_with_the_steel_code_s_modulus():
    Iy = (2 * 1.6 * 20**3 + 46.8 * 1.0**3) / 12
    euler = np.pi**2 * 2.04e6 * Iy / 900**2 / 1000
    assert result(bare("C", "column", "BH500x200x10x16", length=9000)).values["Pns"] == approx(0.877 * euler, rel=1e-6)
