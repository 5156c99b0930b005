"""The table cells and thresholds of shear and torsion. Expected values are worked in kgf and cm."""

from math import pi, sqrt

import pytest
from pytest import approx

from tests.design.checks.strength.all_checks import every, limits
from tests.design.checks.strength.helpers import (
    ADVICE,
    FAIL,
    IN_FORCE,
    PASS,
    check,
    h_column,
    moment_of_layers,
    rc_column,
    result,
)
from tests.samples import bare, beam, column, mirrored

Q = sqrt(280)
SHEAR, LOADS, COLUMN_HINGES, BEAM_HINGES = (
    "src.beam.shear",
    "src.column.load-shear",
    "src.column.shear",
    "src.beam.seismic-shear",
)
VS, VC = 2.534 * 4.2 * 73.2 / 15, 0.53 * Q * 50 * 73.2 / 1000  # of `beam`
COLUMN_VS, COLUMN_VC = 3.801 * 4.2 * 53.2 / 10, 0.53 * Q * 60 * 53.2 / 1000  # of `rc_column`
AOH, PH = 40.6 * 70.6 - 8.65, 2 * (40.6 + 70.6) - 5.45  # of `beam`, less the hoop's bends
UNEVEN = [
    {"size": "D32", "at": [[x, -332] for x in (-180, -100, 100, 180)]},
    {"size": "D10", "at": [[-182, 332], [182, 332]]},
]
SAGGING, HOGGING = [(6.8, 1.4266), (73.2, 32.572)], [(6.8, 32.572), (73.2, 1.4266)]
SPARSE = {"size": "D10", "spacing": 300}


def plain(**fields):
    return beam(**{"steel": None, "seismic": False} | fields)


def tied(**hoops):
    return {"crossties": rc_column().hoops.crossties} | hoops


@pytest.mark.parametrize(("casting", "μ"), [("monolithic", 0.8), ("roughened", 0.55), ("smooth", 0.35)])
@pytest.mark.parametrize(
    ("weight", "λ", "K1"), [("normal", 1, 28), ("sand-light", 0.85, 17.5), ("all-light", 0.75, 14)]
)
def test_each_cell_of_shear_friction(casting, μ, weight, λ, K1):
    section = beam(steel={"shape": "BH500x420x20x20"}, friction={"casting": casting, "weight": weight})
    assert result(section).values["Vnrc"] == approx(μ * λ * VS + K1 * 8 * 73.2 / 1000)


@pytest.mark.parametrize(("fy", "share"), [(2800, 2 / 3), (5600, 1)])
def test_hoops_count_up_to_4200(fy, share):
    assert result(beam(hoops={"spacing": 150, "fy": fy})).values["Vnrc"] == approx(share * VS + VC)


@pytest.mark.parametrize(("load", "side"), [("Vy", 50), ("Vx", 30)])
def test_two_walls_of_a_box_carry_each_shear(load, side):
    section = bare("C", "column", "BOX500x300x20", loads=[{load: 10}])
    assert check(section, LOADS).limit == approx(0.9 * 0.6 * 3.3 * 2 * 2 * side)


@pytest.mark.parametrize(("level", "d"), [(230, 48), (50, 45)])
def test_a_spiral_in_a_rectangle_serves_as_deep_as_its_circle(level, d):
    section = rc_column(size=[600, 800], bars=[{"at": mirrored((100, level))}], hoops={"form": "spiral"})
    assert result(section).values["Vnrc"] == approx((2.534 * 420 + 0.53 * Q * 60) * d / 1000)


@pytest.mark.parametrize(("P", "share"), [(-63, 0.5), (-200, 0)])
def test_tension_takes_vc_down_to_nothing(P, share):
    assert check(rc_column(loads=[{"P": P, "Vy": 1}]), LOADS).limit == approx(0.75 * (COLUMN_VS + share * COLUMN_VC))


def test_an_src_column_keeps_its_own_vc_at_the_hinges():
    section = column(hinge_moments=[100, 100], hoops={"spacing": 200}, loads=[{"P": 500}])
    concrete = 0.55 * 15000 * Q * (6400 - 220.6 - 60.804)
    Purc, d = 5e5 * concrete / (concrete + 2.1e6 * 220.6), 40 + (2 * 33.2 + 25.2) / 3
    Vnrc = (2.534 * 210 + 0.53 * Q * 80 * (1 + Purc / 140 / 6400)) * d / 1000
    assert check(section, COLUMN_HINGES, IN_FORCE).limit == approx(0.75 * Vnrc)


def test_the_steel_can_decide_which_direction_and_which_load_govern():
    both_ways = h_column(steel={"shape": "BH500x300x6x28"}, loads=[{"Vx": 80, "Vy": 100}])
    assert check(both_ways, LOADS).limit == approx(0.9 * 0.6 * 3.3 * 0.6 * 50)
    loads = [{"name": "sags", "Mx": 1, "Vy": 20}, {"name": "hogs", "Mx": -1, "Vy": 40}]
    found = check(beam(steel={"shape": "BH300x150x8x16"}, bars=UNEVEN, hoops=SPARSE, loads=loads), SHEAR)
    assert (found.load, found.limit) == ("hogs", approx(0.9 * 0.6 * 3.3 * 0.8 * 30))


def test_a_shear_without_a_moment_is_carried_by_top_bars_alone():
    section = plain(bars=[{"at": [[-182, 332], [182, 332]]}], loads=[{"Vy": 10}])
    assert check(section, SHEAR).limit == approx(0.75 * (VS + VC))


@pytest.mark.parametrize(("share", "status"), [(0.99, PASS), (1.01, ADVICE)])
def test_the_middle_spacing_advises_only_if_it_is_too_weak(share, status):
    section = plain(hoops={"spacing": 150, "spacing_mid": 300}, loads=[{"Vy": share * 0.75 * (VS / 2 + VC)}])
    assert check(section, SHEAR).status is status


def test_one_spacing_gives_one_finding():
    assert [found.status for found in every(beam(loads=[{"Vy": 300}]), SHEAR)] == [FAIL]


@pytest.mark.parametrize("others", [[], [0.9]])
@pytest.mark.parametrize(("share", "expected"), [(0.48, []), (0.52, [1.42])])
def test_two_shears_interact_once_both_are_over_half(share, expected, others):
    φVn = 0.75 * (COLUMN_VS + COLUMN_VC)
    loads = [{"Vx": 0.9 * φVn, "Vy": share * φVn}, *({"Vy": other * φVn} for other in others)]
    assert [found.value for found in every(rc_column(loads=loads), "rc.shear.biaxial", IN_FORCE)] == approx(expected)


@pytest.mark.parametrize(("share", "needed"), [(0.49, False), (0.51, True)])
def test_a_beam_of_2011_needs_stirrups_from_half_of_vc(share, needed):
    assert bool(check(plain(loads=[{"Vy": share * 0.75 * VC}]), "rc.shear.avmin")) is needed


@pytest.mark.parametrize(("steel", "Z"), [(None, 0), ({"shape": "BH150x150x8x10"}, 15 * 14 + 0.8 * 13**2 / 4)])
@pytest.mark.parametrize(("share", "φ"), [(0.98, 0.75), (1.02, 0.6)])
def test_phi_falls_where_the_shear_at_mn_is_above_vn(steel, Z, share, φ):
    Mn = Z * 0.033 + moment_of_layers(60, 60, [(6.8, 15.201), (30, 10.134), (53.2, 15.201)])
    Vn = COLUMN_VS / 3 + COLUMN_VC
    fields = {"hoops": tied(spacing=300), "length": 2000 * Mn / (share * Vn), "loads": [{"Vy": 1}]}
    assert check(rc_column(steel=steel, seismic=True, **fields), LOADS).limit == approx(φ * Vn)


@pytest.mark.parametrize("has_middle", [False, True])
def test_the_middle_spacing_meets_the_hinges_only_between_the_end_zones(has_middle):
    girder = beam(steel=None, gravity=1, hoops={"spacing": 100, "spacing_mid": 300}, length=3200 + 100 * has_middle)
    assert check(girder, BEAM_HINGES).limit == approx(0.75 * (VS / 2 + VC if has_middle else 1.5 * VS))
    fields = {"hoops": tied(spacing_mid=300, zone=1000), "hinge_moments": [20, 20], "loads": [{"Mx": 1}]}
    post = rc_column(seismic=True, length=2000 + 100 * has_middle, **fields)
    assert check(post, COLUMN_HINGES).limit == approx(0.75 * (COLUMN_VS / 3 + COLUMN_VC if has_middle else COLUMN_VS))


@pytest.mark.parametrize(("gravity", "times_sway"), [(1.5, 1), (2.2, 1.2)])
def test_a_gravity_shear_over_twice_the_sway_reverses_the_sagging_half(gravity, times_sway):
    Mns = (15 * 1.6 * 28.4 + 3 * 26.8**2 / 4) * 0.033
    sagging, hogging = (moment_of_layers(50, 80, layers, fy=5250) for layers in (SAGGING, HOGGING))
    sway = (2 * Mns + sagging + hogging) / 7
    section = beam(steel={"shape": "BH300x150x30x16"}, bars=UNEVEN, hoops=SPARSE, loads=[{"Vy": gravity * sway}])
    assert check(section, BEAM_HINGES).value == approx(times_sway * sway * sagging / (Mns + sagging), rel=3e-3)


def test_gravity_adds_once_to_the_shear_of_the_hinges():
    Mns, Mprc = (32 * 48.4 + 46.8**2 / 4) * 0.033, moment_of_layers(50, 80, [(6.8, 10.134), (73.2, 10.134)], fy=5250)
    Vu = 2 * (Mns + Mprc) / 7 + 5 * 3.5
    assert check(beam(gravity=5), BEAM_HINGES).value == approx(Vu * Mns / (Mns + Mprc), rel=1e-3)


@pytest.mark.parametrize(
    ("shape", "modulus"),
    [
        ("BH500x200x10x16", 1.6**2 * (20 - 1.6 / 3) + (50 + 1 / 3) / 2 - 1.6),
        ("BH500x200x20x30", 9 * 19 + 2 * (50 + 2 / 3) - 12),
        ("PIPE300x10", 2 * pi * 29**2 / 4),
    ],
)
def test_the_steels_torsion(shape, modulus):
    assert result(beam(steel={"shape": shape})).values["Tns"] == approx(0.55 * 0.033 * modulus)


@pytest.mark.parametrize(("fy", "counted"), [(2800, 2800), (5600, 4200)])
def test_bars_count_up_to_4200_in_torsion(fy, counted):
    section = plain(bars=[{"size": "D19", "fy": fy, "at": mirrored((182, 332))}], loads=[{"T": 7}])
    Tn = 1.7 * AOH * 11.46 * counted / PH
    assert check(section, "rc.tors.steel").limit == approx(0.75 * Tn / 1e5, rel=1e-3)
    least = (1.33 * Q * 4000 - max(Tn, 7e5 / 0.75) / (1.7 * AOH) * PH) / counted
    assert limits(section, "rc.tors.min")[1] == approx(100 * least, rel=2e-3)


@pytest.mark.parametrize(("Vy", "share"), [(5, 1), (70, 0), (200, 0)])
def test_shear_leaves_torsion_between_all_and_none_of_the_hoops(Vy, share):
    found = check(plain(loads=[{"T": 8, "Vy": Vy}]), "rc.tors.steel")
    assert found.limit == approx(share * 0.75 * 1.7 * AOH * 1.267 * 280 / 1e5, rel=1e-3)


@pytest.mark.parametrize(
    ("section", "share"),
    [
        (plain(loads=[{"T": 8, "P": -0.45 * 20.268 * 4.2}]), 0.5),
        (plain(loads=[{"T": 8, "Mx": 40}]), 0),
        (beam(seismic=False, loads=[{"T": 8, "Mx": 30}]), 1),
    ],
)
def test_torsion_has_the_bars_that_the_other_loads_leave(section, share):
    assert every(section, "rc.tors.min")[1].value == approx(share * 2026.8, rel=3e-3)


def test_bars_for_torsion_are_at_most_300_apart():
    assert limits(plain(loads=[{"T": 8}]), "rc.tors.detail")[:2] == approx([10 * PH / 8, 300], rel=1e-3)
