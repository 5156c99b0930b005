"""What else the concrete code asks of RC members. Expected values are worked by separate arithmetic, in kgf and cm."""

from math import pi, sqrt

import pytest
from pytest import approx

from design.members.combinations import design_loads
from design.model.project import Basis, Defaults
from tests.design.checks.strength.helpers import (
    ADVICE,
    CASES,
    FAIL,
    IN_FORCE,
    NOT_CHECKED,
    OLD,
    PASS,
    check,
    h_column,
    rc_column,
    result,
    solve_layers,
)
from tests.samples import bare, beam, column, mirrored

TIED = "rc.beam.compression-ties"


def found(section, rule, rules=IN_FORCE):
    return check(section, rule, rules)


def with_defaults(**fields):
    return Basis(defaults=Defaults.parse({"sections": fields}))


def heavy_beam(top=(-175, -87, 0, 87, 175), size="D22", Mx=190, b=500, **hoops):
    """Ten D32 below, which make a strain of 0.005 depend on the bars above."""
    bottom = {"size": "D32", "at": [[x, y] for x in (-175, -87, 0, 87, 175) for y in (-375, -290)]}
    bars = [bottom, {"size": size, "at": [[x, 378] for x in top]}]
    hoops = {"size": "D13", "spacing": 200} | hoops
    return beam(size=[b, 900], steel=None, seismic=False, bars=bars, hoops=hoops, length=9000, loads=[{"Mx": Mx}])


def strength(compression):
    Mn, strain = solve_layers(50, 90, [(7.2, compression), (74, 40.715), (82.5, 40.715)])
    return min(0.65 + 0.25 * (strain - 4200 / 2.04e6) / 0.003, 0.9) * Mn


def test_compression_bars_count_only_where_they_are_tied():
    corners_only = found(heavy_beam(Mx=300), TIED)
    assert (corners_only.status, len(corners_only.parts)) == (FAIL, 3)
    assert corners_only.limit == approx(strength(2 * 3.871), rel=2e-3)
    tied = found(heavy_beam(Mx=300, crossties=[[[0, 378], [0, -375]]]), TIED)
    assert (tied.status, tied.limit) == (PASS, None)


def test_the_strain_limit_must_hold_without_the_loose_bars_too():
    _, strain = solve_layers(50, 90, [(74, 40.715), (82.5, 40.715)])
    loose = found(heavy_beam(Mx=10, spacing=400), TIED)
    assert (loose.status, loose.value) == (FAIL, approx(strain, rel=2e-3))


@pytest.mark.parametrize(
    ("size", "hoop", "spacing"), [("D22", "D13", 16 * 22.2), ("D32", "D10", 48 * 9.53), ("D36", "D13", 500)]
)
def test_each_limit_on_the_spacing_of_their_ties(size, hoop, spacing):
    def loose(s):
        section = heavy_beam((-175, 175), size, Mx=400, spacing=100, spacing_mid=s)
        return found(section.changed(hoops=section.hoops.changed(size=hoop)), TIED).parts

    assert (len(loose(spacing)), len(loose(spacing + 1))) == (0, 2)


def test_bars_over_d32_need_d13_ties():
    section = heavy_beam((-175, 175), "D36", Mx=400)
    assert len(found(section.changed(hoops={"size": "D10"}), TIED).parts) == 2


@pytest.mark.parametrize(("x", "loose"), [(175, 0), (177, 1)])
def test_a_bar_between_two_held_ones_lies_within_150_of_both(x, loose):
    """D22 is 25 mm over its ribs."""
    assert len(found(heavy_beam((-x, 0, x), Mx=400), TIED).parts) == loose


def test_a_hogging_moment_meets_the_ends_spacing():
    bars = [{"size": "D19", "at": mirrored((132, 280))}]
    section = beam(size=[400, 700], steel=None, bars=bars, hoops={"spacing": 100, "spacing_mid": 310})
    limits = [found(section.changed(loads=[{"Mx": Mx}]), TIED).limit for Mx in (-10, 10)]
    # The neutral axis lies above the top bars, so they are in tension and stay.
    assert limits == [None, approx(0.9 * solve_layers(40, 70, [(7, 5.73), (63, 5.73)])[0], rel=1e-3)]


def test_a_beam_outside_the_seismic_frame_keeps_the_least_bars_on_both_faces():
    bars = [{"at": [[x, -280] for x in (-132, 0, 132)]}, {"size": "D16", "at": [[-136, 280], [136, 280]]}]
    section = beam(size=[400, 700], steel=None, seismic=False, bars=bars, loads=[{"Mx": 5}])
    least = found(section, "rc.flex.asmin")
    assert (least.status, least.value, least.limit) == (FAIL, approx(397.2), approx(840))
    assert found(section, "rc.flex.asmin", OLD).status is PASS


def test_a_compressed_beam_needs_a_columns_hoops():
    def hoops(P, **fields):
        bars = [{"at": mirrored((132, 280))}]
        section = beam(size=[400, 700], steel=None, bars=bars, loads=[{"P": P}], **fields)
        return found(section, "rc.hoop.beam-axial")

    assert (hoops(78), hoops(200, seismic=False)) == (None, None)  # Ag·f'c/10 is 78.4 tf
    assert hoops(79).limit == approx(0.3 * (2800 / 32 / 62 - 1) / 15 * 150 * 620)
    assert hoops(400).limit == approx(0.2 * 2 * 400e3 / (4200 * 32 * 62) * 150 * 620)


def test_a_column_outside_the_seismic_frame_needs_half_the_hoops_when_heavily_loaded():
    Po, full = (0.85 * 280 * (3600 - 40.536) + 40.536 * 4200) / 1e3, 0.3 * (3600 / 52**2 - 1) / 15 * 520

    def hoops(P, spacing, rules=IN_FORCE):
        section = rc_column(hoops={"spacing": spacing}, loads=[{"P": P}] if P else [])
        return found(section, "rc.hoop.gravity", rules)

    heavy, light = hoops(0.351 * Po, 150), hoops(0.28 * Po, 150)
    assert (heavy.status, heavy.limit) == (FAIL, approx(full * 150 / 2))
    assert (light.status, light.limit, light.clause.number) == (ADVICE, approx(full * 150), "18.11.3.3")
    assert (hoops(0.349 * Po, 150).status, hoops(0, 150).status) == (ADVICE, NOT_CHECKED)
    assert (hoops(0.28 * Po, 70), hoops(0.5 * Po, 150, OLD)) == (None, None)


def test_the_high_axial_load_is_that_of_an_earthquakes_combinations():
    def hoops(quake):
        cases = [{"kind": "D", "P": 300}, {"kind": "L", "P": 150}, {"kind": "E", "P": quake}]
        return found(column(steel=None, cases=cases), "rc.hoop.high-axial")

    # 0.3Ag·f'c is 537.6 tf, and 1.2D + 1.6L is 600.
    assert (hoops(27), hoops(28).status) == (None, FAIL)


@pytest.mark.parametrize(("fc", "kf"), [(700, None), (875, 1.1)])
def test_strong_concrete_counts_as_a_high_axial_load(fc, kf):
    hoops = {"form": "spiral", "size": "D16", "spacing": 75}
    section = column(size=None, diameter=1000, steel=None, fc=fc, hoops=hoops, loads=[{"P": 900}])
    amount = found(section, "rc.hoop.high-axial")
    needed = kf and approx(0.35 * kf * 900e3 / (4200 * pi * 46**2) * 75 * 920**2 / (4 * 902), rel=1e-3)
    assert (amount and amount.limit) == needed


def test_steel_under_two_percent_earns_no_relief_on_hoops():
    section = column(steel={"shape": "RH300x300x10x15"}, loads=[{"P": 100}])
    assert found(section, "src.hoop.amount").limit == approx(0.09 / 15 * 100 * 720)
    assert found(section, "src.column.seismic-axial") is None


def test_plain_rc_has_no_euler_cap_but_must_not_buckle():
    def slender(length, **fields):
        return rc_column(length=length, loads=[{"P": 300}], **fields)

    assert result(slender(12000), IN_FORCE).values["Pnrc"] == approx(0.8 * (238 * (3600 - 40.536) + 170251.2) / 1e3)
    Pc = pi**2 * 0.2 * 12000 * sqrt(280) * 60**4 / 12 / 1200**2 / 1e3
    assert (found(slender(12000), "rc.col.slender").status, found(slender(12000), "rc.col.slender").limit) == (
        FAIL,
        approx(0.75 * Pc),
    )
    # k·lu/r is 22 at 3810 mm.
    assert (found(slender(3800), "rc.col.slender"), found(slender(3820), "rc.col.slender").status) == (None, PASS)


def test_the_vertical_earthquake_is_advised_until_kz_is_given():
    section = rc_column(cases=CASES)
    assert (found(section, "rc.load.vertical").status, found(section, "rc.load.vertical", OLD)) == (ADVICE, None)
    assert found(section, "rc.load.vertical", with_defaults(vertical_quake=0)).status is PASS
    assert (
        found(h_column(cases=CASES), "rc.load.vertical"),
        found(rc_column(cases=CASES[:2]), "rc.load.vertical"),
    ) == (
        None,
        None,
    )
    loads = {load.name: load.P for load in design_loads(section, with_defaults(vertical_quake=0.2))}
    assert (loads["1.26D+1.0L+1.0EX"], loads["0.84D-1.0EX"], loads["1.4D"]) == approx((930, 320, 700))


def deep_beam(side_levels=(0, 180, 360), spacing=150, Vy=50, **fields):
    """d is 930."""
    skin = {"size": "D13", "auxiliary": True, "at": mirrored(*((138, y) for y in side_levels if y < 400))}
    bars, hoops = [{"at": mirrored((132, 430))}, skin], {"spacing": spacing}
    usual = {"size": [400, 1000], "steel": None, "length": 4000, "bars": bars, "hoops": hoops, "loads": [{"Vy": Vy}]}
    return beam(**usual | fields)


def test_a_deep_rc_beam_has_a_greatest_shear_and_is_never_passed_whole():
    assert found(deep_beam(), "rc.deep.shear").limit == approx(0.75 * 2.65 * sqrt(280) * 40 * 93 / 1e3)
    deep = found(deep_beam(), "src.beam.deep")
    assert (deep.status, deep.clause.number, deep.standing(Basis())) == (NOT_CHECKED, "9.9.1.3", "code")
    assert found(deep_beam(length=4001), "rc.deep.shear") is None


@pytest.mark.parametrize(
    ("fields", "rules", "status", "limit"),
    [
        ({}, IN_FORCE, PASS, 186),
        ({"spacing": 190}, IN_FORCE, FAIL, 186),
        ({"side_levels": (0, 200, 360)}, IN_FORCE, FAIL, 186),
        ({"size": [600, 1000], "spacing": 180, "side_levels": (0, 150, 300)}, IN_FORCE, FAIL, 0.0025 * 600 * 180),
        ({"size": [600, 1000], "spacing": 100}, IN_FORCE, FAIL, 0.0025 * 600 * 180),
        ({"size": [1000, 1000], "spacing": 100}, OLD, FAIL, 0.0015 * 1000 * 180),
        ({"size": [300, 2300], "spacing": 310}, IN_FORCE, FAIL, 300),
    ],
)
def test_the_web_bars_of_a_deep_rc_beam(fields, rules, status, limit):
    web = found(deep_beam(**fields), "rc.deep.web", rules)
    assert (web.status, web.limit) == (status, approx(limit))


def test_the_web_bars_of_a_deep_rc_beam_reach_both_faces():
    web = found(deep_beam(bars=[{"at": [[-132, -430], [132, -430]]}]), "rc.deep.web")
    assert (web.status, web.value, web.limit) == (FAIL, 500, approx(186))


def test_a_swaying_storey_magnifies_a_column_without_axial_load_and_needs_a_positive_load():
    def section(storey_load):
        magnify = {"storey_load": storey_load, "storey_buckling": [10000, 10000]}
        return h_column(magnify=magnify, loads=[{"Mx": 100}])

    assert design_loads(section(3000), Basis())[0].Mx == approx(100 / 0.7)
    assert design_loads(section(-3000), Basis())[0].Mx == approx(100)
    assert found(section(-3000), "src.column.magnification").status is NOT_CHECKED


def test_an_opening_in_plain_rc_outside_the_src_limits_is_not_passed():
    section = beam(
        steel=None, seismic=False, loads=[{"Mx": 1}], openings=[{"at": 3500, "diameter": 200, "level": -150}]
    )
    statuses = [found(section, rule).status for rule in ("src.opening.size", "src.opening.reinforce")]
    assert statuses == [ADVICE, NOT_CHECKED]


def test_no_message_gives_a_limit_of_zero():
    section = beam(steel=None, bars=[{"at": mirrored((100, 200))}], loads=[{"Mx": 1}])
    crack = found(section, "rc.crack.spacing")
    assert (crack.status, crack.limit) == (FAIL, None)


def test_plain_rc_cites_the_concrete_code_for_its_strength():
    for section in (rc_column(seismic=True, cases=CASES, magnify={}), beam(steel=None, gravity=3, cases=CASES)):
        documents = {each.clause.document for each in result(section, IN_FORCE).checks}
        assert documents <= {"Concrete 2023", "Project default"}


def test_an_unfilled_slender_tube_is_not_passed():
    def status(shape, filled):
        section = column(size=[950, 950], steel={"shape": shape, "filled": filled}, loads=[{"P": 500}])
        return found(section, "src.column.interaction").status

    assert [status("BOX600x600x16", filled) for filled in (True, False)] == [PASS, NOT_CHECKED]
    assert status("BOX600x600x22", False) is PASS


def rolled(basis=IN_FORCE, **load):
    section = bare("G", "beam", "BH600x200x12x20", length=4000, brace_spacing=1500, loads=[{"Mx": 30, **load}])
    return result(section, basis)


AS, IY = 147.2, (4 * 20**3 + 56 * 1.2**3) / 12
λ = 400 / (pi * sqrt(IY / AS)) * sqrt(3.3 / 2040)
STRENGTHS = {
    "T": 0.75 * 0.55 * 3300 * (4 * (20 - 2 / 3) + 0.72 * 60.4 - 2 * 1.44) / 1e5,
    "P": 0.85 * 2.718282 ** (-0.419 * λ**2) * 3.3 * AS,
    "My": 0.9 * 1.5 * IY / 10 * 0.033,
    "Vx": 0.9 * 0.6 * 3.3 * 80,
}


@pytest.mark.parametrize("symbol", STRENGTHS)
def test_a_trace_of_load_is_noise_and_is_said_to_be(symbol):
    trace, more = (rolled(**{symbol: share * STRENGTHS[symbol]}) for share in (-0.0099, 0.0101))
    assert symbol in str(trace.check("rc.load.noise").message)
    assert (trace.status, more.check("rc.load.noise")) == (PASS, None)


def test_the_threshold_of_noise_can_be_changed():
    assert (rolled(T=0.001).status, rolled(with_defaults(noise=0), T=0.001).status) == (PASS, NOT_CHECKED)


def test_a_columns_noise_is_a_share_of_its_cracking_torque():
    edge = 0.01 * 0.75 * 1.06 * sqrt(280) * 6400**2 / 320 / 1e5
    traces = [found(column(loads=[{"T": k * edge, "My": 0.001}]), "rc.load.noise") for k in (0.99, 1.01)]
    assert (traces[0].message.fields["symbols"], traces[1]) == ("T", None)


def test_sample_loads_give_no_pass():
    own, sample = {"P": 300, "Mx": 20, "Vy": 10}, {"P": 300, "Mx": 20, "Vy": 10, "sample": True}
    rules = ("src.column.axial", "src.column.interaction", "src.column.load-shear")
    assert [found(h_column(loads=[sample]), rule).status for rule in rules] == [NOT_CHECKED] * 3
    assert [found(h_column(loads=[sample, own]), rule).status for rule in rules] == [PASS] * 3
    cases = [CASES[0], CASES[2] | {"sample": True}]
    assert found(h_column(cases=cases), rules[1]).status is NOT_CHECKED
    assert found(h_column(loads=[sample | {"P": 9000}]), rules[0]).status is FAIL
    assert found(h_column(loads=[sample]), "src.hoop.amount").status is found(h_column(), "src.hoop.amount").status
