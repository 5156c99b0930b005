"""Expected values are worked by separate arithmetic, in kgf and cm."""

from math import cos, pi, sin, sqrt

import pytest
from pytest import approx

from tests.design.checks.strength.helpers import (
    ADVICE,
    DRAFT,
    FAIL,
    NOT_CHECKED,
    PASS,
    check,
    moment_of_layers,
    rc_column,
    result,
)
from tests.samples import bare, beam, column, mirrored

LOADS, BEAM_HINGES, COLUMN_HINGES = "src.column.load-shear", "src.beam.seismic-shear", "src.column.shear"
D = 30 + 23.2  # of `rc_column`, whose three legs and concrete give:
VS, VC = 3 * 1.267 * 4200 * D / 10 / 1000, 0.53 * sqrt(280) * 60 * D / 1000
ROUND_VS, ROUND_VC = 2 * 1.267 * 4200 * 64 / 7.5 / 1000, 0.53 * sqrt(280) * 80 * 64 / 1000


def round_column(**fields):
    bars = [{"at": [[320 * cos(n * pi / 8), 320 * sin(n * pi / 8)] for n in range(16)]}]
    plain = {"size": None, "diameter": 800, "steel": None, "bars": bars, "seismic": False}
    return column(**plain | {"hoops": {"form": "spiral", "spacing": 75}} | fields)


@pytest.mark.parametrize("degrees", [0, 20, 45, 90])
def test_a_round_member_is_as_strong_in_every_direction(degrees):
    def loads(V):
        return [{"Vx": V * cos(degrees * pi / 180), "Vy": -V * sin(degrees * pi / 180)}]

    pipe = bare("C", "column", "PIPE600x16", fc=280, length=3000, loads=loads(350))
    assert check(pipe, LOADS).ratio == approx(350 / (0.9 * 0.6 * 3.3 * pi * 58.4 * 1.6 / 2), rel=1e-3)
    assert check(round_column(loads=loads(134)), LOADS).ratio == approx(134 / (0.75 * (ROUND_VS + ROUND_VC)))
    assert check(round_column(loads=loads(134)), LOADS).status is FAIL


def test_shears_of_different_loads_do_not_meet():
    apart = [{"Vx": 80}, {"Vy": 80}]
    assert check(round_column(loads=apart), LOADS).ratio == approx(80 / (0.75 * (ROUND_VS + ROUND_VC)))
    assert check(rc_column(loads=apart), "rc.shear.biaxial", DRAFT) is None


def test_a_round_hoop_serves_the_resultant_in_torsion_and_at_the_hinges():
    def torsion(**shears):
        return check(round_column(loads=[{"T": 8, **shears}]), "rc.tors.steel").limit

    used = (80 / 0.75 - ROUND_VC) / ROUND_VS
    assert torsion(Vx=48, Vy=64) == approx((1 - used) * torsion())
    hinged = round_column(seismic=True, length=6000, hinge_moments=[1, 1], loads=[{"Vx": 30, "Vy": 40}])
    assert (check(hinged, COLUMN_HINGES).value, check(hinged, COLUMN_HINGES).limit) == approx((50, 0.75 * ROUND_VS))


def test_two_shears_on_a_rectangle_add_up_to_at_most_one_and_a_half():
    rule, section = "rc.shear.biaxial", rc_column(loads=[{"Vx": 80, "Vy": 60}])
    found = check(section, rule, DRAFT)
    assert (found.status, found.value, found.limit) == (FAIL, approx(140 / (0.75 * (VS + VC))), 1.5)
    assert (check(section, rule).status, check(section, LOADS).status) == (ADVICE, PASS)
    encased = column(steel={"shape": "2H500x200x22x16"}, loads=[{"Vx": 170, "Vy": 170}])
    assert (check(encased, rule, DRAFT).status, check(encased, LOADS, DRAFT).status) == (ADVICE, PASS)


def test_vc_is_capped_since_2023():
    section = rc_column(fc=700, loads=[{"P": 1150, "Vy": 165}])
    found = check(section, LOADS, DRAFT)
    assert (found.status, found.limit) == (FAIL, approx(0.75 * (VS + 1.33 * sqrt(700) * 60 * D / 1000)))
    assert check(section, LOADS).status is ADVICE


def test_an_unfilled_tube_takes_its_width_out_of_the_concrete():
    def Vnrc(filled):
        steel, bars = {"shape": "BOX600x600x22", "filled": filled}, [{"at": mirrored((370, 370))}]
        return result(column(size=[900, 900], steel=steel, bars=bars)).values["Vnrc"]

    hoops = 2.534 * 4200 * 82 / 10 / 1000
    assert Vnrc(False) == approx((2.12 + 0.53) * sqrt(280) * 30 * 82 / 1000)  # the hoops' share is at its cap
    assert Vnrc(True) == approx(0.8 * hoops + 28 * 30 * 82 / 1000)


def test_a_crosstie_given_twice_counts_once():
    ties = rc_column().hoops.crossties
    twice = rc_column(seismic=True, hoops={"crossties": [*ties, *(tie[::-1] for tie in ties)]})
    assert check(twice, "src.hoop.amount").value == approx(3 * 126.7)


def plain_beam(**fields):
    """Four D25 a face, d = 63.2."""
    bars = [{"at": mirrored((44, 282), (132, 282))}]
    return beam(**{"size": [400, 700], "steel": None, "bars": bars, "length": 6000} | fields)


def test_an_unknown_gravity_load_may_be_the_one_that_switches_vc_off():
    sway = 2 * moment_of_layers(40, 70, [(6.8, 20.268), (63.2, 20.268)], fy=5250) / 6
    section = plain_beam(loads=[{"Mx": -30, "Vy": 21.5}])
    found = check(section.changed(gravity=5), BEAM_HINGES)
    assert (found.value, found.limit) == approx((sway + 15, 0.75 * 2.534 * 4200 * 63.2 / 15 / 1000), rel=2e-3)
    assert (sway < 21.5, found.status, check(section, BEAM_HINGES).status) == (True, FAIL, NOT_CHECKED)
    closer = check(section.changed(hoops={"spacing": 100}), BEAM_HINGES)
    assert (closer.status, closer.value) == (PASS, approx(2 * sway, rel=2e-3))


def test_the_hinges_shear_halves_the_stirrups_spacing():
    """Mpr is 62 tf·m. Past the end zone Vu/0.75 − Vc is 17 tf over 4.2 m and 45.2 over 2.45; 1.06√f'c·b·d is 44.8."""

    def found(length):
        hoops = {"size": "D16", "spacing": 75, "spacing_mid": 180, "zone": 1200}
        return check(plain_beam(length=length, gravity=1, hoops=hoops, loads=[{"Vy": 10}]), "rc.shear.spacing")

    assert (found(4200).status, found(4200).limit) == (PASS, approx(632 / 2))
    assert (found(2450).status, found(2450).limit) == (FAIL, approx(632 / 4))


def heavy_beam(**fields):
    """Its RC part governs the shear. d = 68.25."""
    bars = [{"size": "D32", "at": mirrored((175, 240), (175, 325))}]
    return beam(**{"steel": {"shape": "H500x200x12x16"}, "bars": bars} | fields)


def test_axial_tension_lowers_vc_at_a_beams_hinges():
    As, Ac = 120.16, 4000 - 120.16 - 8 * 8.143
    Purc = 100e3 / (1 + 2.1e6 * As / (0.55 * 15000 * sqrt(280) * Ac))
    Vc = 0.53 * sqrt(280) * 50 * 68.25 * (1 - Purc / 35 / 4000)
    found = check(heavy_beam(gravity=5, loads=[{"P": -100}, {"P": 100}]), BEAM_HINGES)
    assert found.limit == approx(0.75 * (2.534 * 4200 * 68.25 / 15 + Vc) / 1000)


def test_only_a_uniform_load_lessens_along_the_span():
    hoops = {"spacing": 100, "spacing_mid": 290}
    uniform, cases = heavy_beam(hoops=hoops, gravity=30 / 3.5), heavy_beam(hoops=hoops, cases=[{"kind": "D", "Vy": 25}])
    Mns = (20 * 1.6 * 48.4 + 1.2 * 46.8**2 / 4) * 0.033
    Mprc = moment_of_layers(50, 80, [(depth, 16.286) for depth in (7.5, 16, 64, 72.5)], fy=5250)
    sway, share = 2 * (Mns + Mprc) / 7, Mprc / (Mns + Mprc)
    assert check(uniform, BEAM_HINGES).value == approx(share * (sway + 30 * (1 - 1.6 / 3.5)), rel=5e-3)
    assert check(cases, BEAM_HINGES).value == approx(share * (sway + 30), rel=5e-3)


def test_a_columns_steel_takes_its_share_with_mprc_at_no_axial_load():
    layers = [(6.8, 20.268), (14.8, 10.134), (65.2, 10.134), (73.2, 20.268)]
    Mns = (20 * 1.6 * 48.4 + 46.8**2 / 4 + 2 * 1.6 * 20**2 / 4 + 45.8 / 4) * 0.033
    share = Mns / (Mns + moment_of_layers(80, 80, layers, fy=5250))
    found = check(column(hoops={"size": "D19"}, hinge_moments=[800, 0], loads=[{"P": 700}]), COLUMN_HINGES)
    assert (found.status, found.value, found.limit) == (FAIL, approx(share * 800 / 3.5, rel=5e-3), approx(0.9 * 99))


@pytest.mark.parametrize(("length", "φ"), [(1300, 0.6), (1400, 0.75)])
def test_an_rc_column_that_fails_in_shear_before_bending_has_a_lower_phi(length, φ):
    Vn = VS + VC * (1 + 250e3 / 140 / 3600)
    Mn = moment_of_layers(60, 60, [(6.8, 15.201), (30, 10.134), (53.2, 15.201)], P=250)
    assert 2 * Mn / 1.4 < Vn < 2 * Mn / 1.3
    section = rc_column(seismic=True, length=length, hinge_moments=[110, 110], loads=[{"P": 250, "Vy": 90}])
    assert [check(section, rule).limit for rule in (LOADS, COLUMN_HINGES)] == approx([φ * Vn] * 2)


def test_a_tube_gives_torsion_only_what_shear_and_bending_leave():
    def limit(**load):
        steel, bars = {"shape": "BOX500x300x12"}, [{"at": mirrored((230, 330))}]
        section = beam(size=[600, 800], steel=steel, bars=bars, hoops=None, seismic=False, loads=[{"T": 45, **load}])
        return check(section, "src.beam.torsion").limit

    φTns, Mns = 0.75 * 0.55 * 3300 * 2 * 1.2 * 28.8 * 48.8 / 1e5, (30 * 50**2 - 27.6 * 47.6**2) / 4 * 0.033
    v = 100 * Mns / (Mns + moment_of_layers(60, 80, [(7, 10.134), (73, 10.134)])) / (0.9 * 0.6 * 3.3 * 120)
    assert (limit(), limit(Mx=0.6 * 0.9 * Mns), limit(Mx=110)) == approx((φTns, 0.8 * φTns, 0))
    assert limit(Mx=0.6 * 0.9 * Mns, Vy=100) == approx((0.8 - v) * φTns, rel=2e-3)


def test_torsion_has_no_hoops_that_shear_friction_needs():
    def Tnrc(Vy):
        section = beam(steel={"shape": "BH500x420x20x20"}, seismic=False, loads=[{"T": 12, "Vy": Vy}])
        return check(section, "src.beam.torsion").limit / 0.75 - result(section).values["Tns"]

    Mns = (42 * 2 * 48 + 2 * 46**2 / 4) * 0.033
    needed = (200 * 30.758 / (Mns + 30.758) / 0.75 - 28 * 8 * 73.2 / 1000) / 0.8
    assert Tnrc(200) == approx((1 - needed / (2.534 * 4200 * 73.2 / 15 / 1000)) * Tnrc(0), rel=1e-3)


def test_bars_outside_the_hoop_carry_no_torsion():
    bars = [{"at": [[-182, -332], [182, -332], [-400, 332], [400, 332]]}]
    assert check(beam(steel=None, slab=150, bars=bars, loads=[{"T": 8}]), "rc.tors.steel").limit == 0


@pytest.mark.parametrize(
    ("load", "status"),
    [({}, PASS), ({"T": 1}, PASS), *(({name: -5}, NOT_CHECKED) for name in ("P", "My", "Vx", "T"))],
)
def test_an_opening_ignores_no_component_of_a_load(load, status):
    section = beam(seismic=False, loads=[{"Mx": 1, "Vy": 5, **load}], openings=[{"at": 3500, "diameter": 200}])
    assert check(section, "src.opening.reinforce").status is status
