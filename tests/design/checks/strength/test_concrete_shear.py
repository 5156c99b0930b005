"""Shear in RC members by the code of 2023. Expected values are worked by separate arithmetic, in kgf and cm."""

from math import sqrt

import pytest
from pytest import approx

from tests.design.checks.strength.helpers import (
    ADVICE,
    FAIL,
    IN_FORCE,
    NOT_CHECKED,
    OLD,
    PASS,
    check,
    moment_of_layers,
    rc_column,
)
from tests.samples import beam, column, mirrored

Q = sqrt(280)
SHEAR, LOADS, COLUMN_HINGES, BEAM_HINGES = (
    "src.beam.shear",
    "src.column.load-shear",
    "src.column.shear",
    "src.beam.seismic-shear",
)


def plain(b=400, h=700, Vy=10, size="D25", across=(132,), **fields):
    """Bars lie 70 mm from the top and the bottom."""
    bars = [{"size": size, "at": mirrored(*((x, h / 2 - 70) for x in across))}]
    usual = {"size": [b, h], "steel": None, "bars": bars, "seismic": False, "loads": [{"Mx": 1, "Vy": Vy}]}
    return beam(**usual | fields)


def found(section, rule, rules=IN_FORCE):
    return check(section, rule, rules)


@pytest.mark.parametrize(("h", "λs"), [(700, sqrt(2 / (1 + 63 / 25))), (300, 1)])
def test_without_stirrups_vc_falls_with_the_depth_and_the_bars(h, λs):
    d = h / 10 - 7
    Vc = 2.12 * λs * (10.134 / (40 * d)) ** (1 / 3) * Q * 40 * d / 1000
    assert found(plain(h=h, hoops=None), SHEAR).limit == approx(0.75 * Vc)
    assert found(plain(h=h, hoops=None), SHEAR, OLD).status is (ADVICE if h == 700 else FAIL)


def test_only_bars_beyond_two_thirds_of_the_depth_count_in_the_ratio():
    def limit(y):
        bars = [{"at": mirrored((132, 280))}, {"at": [[0, -y]]}]
        return found(plain(bars=bars, hoops=None), SHEAR).limit

    for y, area in ((115, 10.134), (118, 15.201)):  # h/6 is 116.7
        d = 35 + (2 * 28 + y / 10) / 3
        assert limit(y) == approx(0.75 * 2.12 * sqrt(2 / (1 + d / 25)) * (area / 40 / d) ** (1 / 3) * Q * 40 * d / 1e3)


@pytest.mark.parametrize(("spacing", "enough"), [(425, True), (430, False)])
def test_the_size_effect_returns_below_the_least_stirrups(spacing, enough):
    """Two D10 legs are Av,min at 1.4266 × 4200/(3.5 × 40) = 42.8 cm."""
    vc = 0.53 * Q if enough else 2.12 * sqrt(2 / (1 + 93 / 25)) * (10.134 / 40 / 93) ** (1 / 3) * Q
    section = plain(h=1000, hoops={"size": "D10", "spacing": spacing})
    assert found(section, SHEAR).limit == approx(0.75 * (vc * 40 + 1.4266 * 42000 / spacing) * 93 / 1000)


@pytest.mark.parametrize(
    ("P", "fc", "vc"),
    [
        (216, 280, 0.53 * Q + 10),
        (-108, 280, 0.53 * Q - 5),
        (-200, 280, 0),
        (300, 210, 0.53 * sqrt(210) + 0.05 * 210),
        (500, 280, 1.33 * Q),
        (0, 900, 0.53 * 26.5),
    ],
)
def test_axial_load_adds_a_sixth_of_its_stress_within_limits(P, fc, vc):
    section = rc_column(fc=fc, length=3000, loads=[{"P": P, "Vy": 1}])
    assert found(section, LOADS).limit == approx(0.75 * (vc * 60 + 3 * 1.267 * 420) * 53.2 / 1000)


def test_a_beam_needs_stirrups_from_a_stress_of_0_265_root_fc():
    edge = 0.75 * 0.265 * Q * 40 * 63 / 1000
    heavy = {"size": "D36", "across": (132, 44), "hoops": None}
    assert found(plain(Vy=0.99 * edge, **heavy), "rc.shear.avmin") is None
    assert found(plain(Vy=1.01 * edge, **heavy), "rc.shear.avmin").status is FAIL


@pytest.mark.parametrize(
    ("b", "h", "slab", "exempt"),
    [
        (400, 250, None, True),
        (400, 255, None, False),
        (800, 400, None, False),
        (400, 400, 160, True),
        (400, 400, 155, False),
        (800, 400, 100, True),
        (780, 400, 100, False),
        (1300, 600, 100, True),
        (1300, 610, 100, False),
    ],
)
def test_a_shallow_beam_needs_no_stirrups_up_to_vc(b, h, slab, exempt):
    def avmin(share):
        Vy = share * 0.75 * 0.53 * Q * b * (h - 70) / 1e5
        return found(plain(b, h, Vy, slab=slab, hoops={"size": "D16", "spacing": 80}), "rc.shear.avmin")

    assert (avmin(0.99) is None, avmin(1.01) is None) == (exempt, False)


def test_a_column_needs_the_least_hoops_from_half_of_vc():
    edge = 0.75 * (0.53 * Q + 140e3 / 140 / 3600 * 0.53 * Q) * 60 * 53.2 / 2000
    statuses = [found(rc_column(loads=[{"P": 140, "Vy": k * edge}]), "rc.shear.avmin", OLD) for k in (0.99, 1.01)]
    assert (statuses[0], statuses[1].limit) == (None, approx(3.5 * 600 * 100 / 4200))
    strong = found(rc_column(fc=420, loads=[{"Vy": 30}]), "rc.shear.avmin", OLD)
    assert strong.limit == approx(0.2 * sqrt(420) * 600 * 100 / 4200)


@pytest.mark.parametrize(
    ("h", "share", "along", "across"),
    [(620, 0.99, 275, 550), (620, 1.01, 137.5, 275), (1400, 0.99, 600, 600), (1400, 1.01, 300, 300)],
)
def test_the_required_vs_halves_the_spacing_along_and_across(h, share, along, across):
    Vy = 0.75 * (0.53 + share * 1.06) * Q * 60 * (h - 70) / 1e4
    section = plain(600, h, Vy, across=(228,), hoops={"size": "D16", "spacing": 100}, length=9000)
    assert found(section, "rc.shear.spacing").limit == approx(along)
    legs = found(section, "rc.shear.legs")
    assert (legs.value, legs.limit, legs.status) == (approx(504.1), approx(across), FAIL if share > 1 else PASS)
    assert found(section, "rc.shear.legs", OLD).status is (ADVICE if share > 1 else PASS)


def test_a_crosstie_is_a_leg():
    hoops = {"size": "D16", "spacing": 100, "crossties": [[[60, 240], [60, -240]]]}
    legs = found(plain(600, 620, 75, across=(228, 60), hoops=hoops), "rc.shear.legs")
    assert (legs.value, legs.remedy.fields["count"]) == (approx(252.05 + 60), 1)


def test_a_shear_without_a_moment_is_not_tried_on_a_face_without_bars():
    section = plain(bars=[{"at": [[-132, -280], [132, -280]]}], loads=[{"Vy": 10}])
    assert (found(section, SHEAR).status, found(section, "rc.shear.spacing").limit) == (PASS, approx(315))
    assert found(section.changed(loads=[{"Mx": -1, "Vy": 10}]), "rc.shear.spacing") is None


COLUMN_LAYERS = [(6.8, 15.201), (30, 10.134), (53.2, 15.201)]


def hinged(P=20, ends=60, mid=None, **fields):
    hoops = {"crossties": rc_column().hoops.crossties, "spacing_mid": mid}
    loads = [{"P": each} for each in (P if isinstance(P, tuple) else (P,))]
    return rc_column(**{"seismic": True, "hoops": hoops, "hinge_moments": [ends] * 2, "loads": loads} | fields)


def test_vc_is_lost_only_in_the_end_zones_and_under_a_light_load():
    """Ag·f'c/20 is 50.4 tf."""
    Vs = 3 * 1.267 * 4200 * 53.2 / 1e3

    def Vc(P):
        return (0.53 * Q + P / 21.6) * 60 * 53.2 / 1e3

    assert found(hinged(50), COLUMN_HINGES).limit == approx(0.75 * Vs / 10)
    assert found(hinged(51), COLUMN_HINGES).limit == approx(0.75 * (Vs / 10 + Vc(51)))
    assert found(hinged(50, mid=150), COLUMN_HINGES).limit == approx(0.75 * Vs / 10)
    assert found(hinged(50, mid=250), COLUMN_HINGES).limit == approx(0.75 * (Vs / 25 + Vc(50)))


def test_an_rc_columns_shear_is_no_more_than_its_own_moments_give():
    own = 2 * moment_of_layers(60, 60, COLUMN_LAYERS, P=20, fy=5250)
    assert found(hinged(ends=500), COLUMN_HINGES).value == approx(own / 3.5, rel=3e-3)
    assert found(hinged(ends=60), COLUMN_HINGES).value == approx(60 / 3.5)


def test_mpr_is_the_greatest_over_the_axial_loads_and_meets_the_least_vc():
    peak = max(moment_of_layers(60, 60, COLUMN_LAYERS, P=P, fy=5250) for P in range(200, 500, 5))
    shear = found(hinged((10, 560), ends=500), COLUMN_HINGES)
    assert (shear.value, shear.limit) == approx((2 * peak / 3.5, 0.75 * 3 * 1.267 * 420 * 53.2 / 1e3), rel=3e-3)


def test_a_column_outside_the_seismic_frame_still_meets_the_hinges_shear():
    section = hinged(ends=120, seismic=False, length=1500)
    assert (found(section, COLUMN_HINGES).status, found(section, COLUMN_HINGES, OLD)) == (FAIL, None)
    assert found(section, COLUMN_HINGES).clause.number.startswith("18.11.3.2(b)")


def test_a_beam_outside_the_seismic_frame_is_only_advised_of_it():
    short, long = (plain(length=length, gravity=2, hoops={"size": "D10", "spacing": 300}) for length in (3000, 9000))
    assert (found(short, BEAM_HINGES).status, found(short, BEAM_HINGES).clause.number) == (ADVICE, "18.11.3.3")
    assert (found(long, BEAM_HINGES), found(short, BEAM_HINGES, OLD)) == (None, None)


def test_a_compressed_rc_beam_hinges_at_a_greater_moment_and_keeps_vc():
    """Ag·f'c/20 is 39.2 tf."""

    def shear(P):
        return found(plain(seismic=True, gravity=0, loads=[{"P": P}]), BEAM_HINGES)

    for P, Vc in ((39, 0), (40, 0.53 * Q * 40 * 63 / 1e3)):
        Mpr = moment_of_layers(40, 70, [(7, 10.134), (63, 10.134)], P=P, fy=5250)
        assert (shear(P).value, shear(P).limit) == approx((2 * Mpr / 7, 0.75 * (Vc + 2.534 * 280 * 0.063)), rel=3e-3)


def test_for_an_src_beam_mpr_under_axial_load_advises():
    steel = {"shape": "BH500x200x20x16"}
    statuses = [
        found(beam(steel=steel, length=2500, gravity=0, loads=[{"P": P}]), BEAM_HINGES).status for P in (0, 400)
    ]
    assert statuses == [PASS, ADVICE]


def test_bars_that_clash_still_drive_the_hinge():
    bars = [{"at": mirrored((132, 280), (110, 280), (0, 280))}]
    Mpr = moment_of_layers(40, 70, [(7, 25.335), (63, 25.335)], fy=5250)
    assert found(plain(seismic=True, gravity=0, bars=bars), BEAM_HINGES).value == approx(2 * Mpr / 7, rel=3e-3)


def test_an_src_columns_shares_under_its_axial_load_advise():
    def shear(ends):
        return found(column(hinge_moments=[ends, 0], loads=[{"P": 700}]), COLUMN_HINGES)

    # The RC part has about 79 tf for 56% of the shear at no axial load, and for 67% under its load.
    assert [shear(ends).status for ends in (400, 560, 800)] == [PASS, ADVICE, FAIL]


def test_steel_under_two_percent_leaves_the_shear_to_the_concrete():
    def shear(shape):
        return found(column(steel={"shape": shape}, seismic=False, loads=[{"Vy": 40}]), LOADS)

    # 2% is 128 cm²; these have 127.7 and 128.6.
    assert (shear("BH400x300x10x15.1").value, shear("BH400x300x10x15.3").value < 40) == (40, True)


def test_hoops_serve_the_hinges_shear_or_torsion_but_not_both():
    Aoh, Mpr = 30.6 * 60.6 - 8.65, moment_of_layers(40, 70, [(7, 20.268), (63, 20.268)], fy=5250)
    cases = [{"kind": "D", "T": 3}, {"kind": "E", "Mx": 1}]
    section = plain(seismic=True, across=(132, 44), gravity=3, loads=[], cases=cases)
    used = (2 * Mpr / 7 + 10.5) / 0.75 / (2.534 * 4200 * 63 / 15 / 1e3)
    twist = found(section, "rc.tors.steel")
    assert (twist.status, twist.value) == (FAIL, approx(3.6))  # 1.2D acts with the earthquake, and 1.4D does not
    assert twist.limit == approx(0.75 * 1.7 * Aoh * 1.267 * 280 * (1 - used) / 1e5, rel=0.02)
    assert found(section.changed(seismic=False), "rc.tors.steel").status is PASS
    unknown = section.changed(gravity=None, cases=[], loads=[{"T": 3.6, "Vy": 10.5}])
    assert found(unknown, "rc.tors.steel").status is NOT_CHECKED


def test_a_beams_torsion_meets_its_shear_at_the_ends_spacing():
    Aoh, Vc = 30.6 * 60.6 - 8.65, 0.53 * Q * 40 * 63 / 1e3

    def twist(T, mid):
        hoops = {"spacing": 100, "spacing_mid": mid}
        return found(plain(across=(132, 44), hoops=hoops, loads=[{"Vy": 30, "T": T}]), "rc.tors.steel", OLD)

    left = 1 - (40 - Vc) / (2.534 * 420 * 63 / 1e3)
    assert twist(2, 100).limit == approx(0.75 * 1.7 * Aoh * 1.267 * 420 * left / 1e5, rel=1e-3)
    assert [twist(T, 200).status for T in (2, 5, 6.5)] == [PASS, ADVICE, FAIL]
    assert twist(6.5, 200).limit == approx(0.75 * 1.7 * Aoh * 1.267 * 210 / 1e5, rel=1e-3)


@pytest.mark.parametrize(("rules", "divisor"), [(IN_FORCE, 1), (OLD, 1.06)])
def test_each_load_has_its_own_threshold_of_torsion(rules, divisor):
    section = rc_column(length=3000, loads=[{"P": 300, "T": 3}, {"P": -70}])
    twist = found(section, "rc.tors.steel", rules)
    φTth = 0.75 * 0.265 * Q * 3600**2 / 240 * sqrt(1 + 300e3 / (divisor * 3600 * Q)) / 1e5
    assert (twist.status, twist.limit, found(section, "rc.tors.min", rules)) == (PASS, approx(φTth), None)


def test_shear_and_torsion_together_can_crush_the_web():
    section = plain(size="D36", across=(120, 40), hoops={"size": "D19", "spacing": 75}, loads=[{"Vy": 60, "T": 5}])
    x, y = 40 - 8 - 2.2, 70 - 8 - 2.2  # the hoop's centreline, over its ribs; its bends have a radius of 6.685
    Aoh, ph = x * y - 0.8584 * 6.685**2, 2 * (x + y) - 1.7168 * 6.685
    room = sqrt((2.65 * Q) ** 2 - (80e3 / 40 / 63) ** 2)
    assert found(section, "rc.tors.steel").limit == approx(0.75 * 1.7 * Aoh**2 / ph * room / 1e5, rel=3e-3)


@pytest.mark.parametrize(
    ("b", "h", "side", "limit"),
    [(400, 700, "D13", (2 * (306 + 606) - 54.5) / 8), (700, 1000, "D13", 300), (700, 1000, "D10", 24 * 9.53)],
)
def test_each_limit_on_the_spacing_for_torsion(b, h, side, limit):
    x, y = b / 2 - 70, h / 2 - 70
    bars = [{"at": mirrored((x, y), (0, y))}, {"size": side, "auxiliary": True, "at": mirrored((x, 0), (x, y / 2))}]
    section = plain(b, h, bars=bars, hoops={"spacing": 400}, loads=[{"T": 6}])
    assert found(section, "rc.tors.detail").limit == approx(limit, rel=1e-3)
