"""Each expected value is worked by hand from the clause, with over-rib diameters D13 14, D25 28, D32 36."""

import math

import pytest

from design.model.project import Basis
from design.results import governing
from tests.design.checks.section.cases import detailing_checks
from tests.samples import bare, beam, column, mirrored

CORNERS = mirrored((332, 332), (332, 252), (252, 332))
H = {"shape": "BH500x300x16x28"}
DRAFT = Basis("tw-2024-draft")
OLD = Basis(concrete_rules="tw-2011")


def checked(section, basis=None):
    return {check.rule.id: check for check in governing(detailing_checks(section, basis))}


def plus(*points, size="D25", auxiliary=False, **fields):
    return column(bars=[{"at": CORNERS}, {"size": size, "at": points, "auxiliary": auxiliary}], **fields)


def hooped(make=column, **hoops):
    return make(hoops=hoops)


def rc(**fields):
    return column(
        **{"steel": None, "size": [500, 500], "bars": [{"at": mirrored((182, 182), (0, 182), (182, 0))}]} | fields
    )


def flanged(width, *top):
    """An RC beam with two more top bars in the slab, which no hoop holds."""
    spots = [(x, 330) for x in (*top, -400, 400)] + [(-100, -330), (100, -330)]
    return beam(steel=None, size=[width, 800], slab=180, bars=[{"at": spots}])


SIDES = mirrored((339, 0), (0, 339))
TIES = {"crossties": [[[0, 182], [0, -182]], [[182, 0], [-182, 0]]]}
STRONG = [{"at": mirrored((182, 332)), "fy": 5600}]
STRONG_RING = [{"at": mirrored((182, 182), (0, 182), (182, 0)), "fy": 5600}]
HEAVY = [{"size": "D36", "at": mirrored((126, 175), (42, 175))}]

CASES = [
    ("src.cover.bar", column(), None, "pass", 40, 40),
    ("src.cover.bar", plus((0, 366)), None, "fail", 20, 40),
    ("src.cover.bar", plus((0, 500)), None, "fail", -114, 40),
    ("src.cover.bar", hooped(cover=30), None, "fail", 30, 40),
    ("src.cover.bar", column(exposure="seawater"), None, "fail", 40, 100),
    ("src.cover.bar", column(size=None, diameter=1000), None, "fail", 500 - 332 * 2**0.5 - 14, 40),
    ("src.cover.bar", beam(slab=120, bars=[{"at": [(320, 325)]}]), None, "fail", 31, 40),
    ("src.cover.steel", column(), None, "pass", 150, 125),
    ("src.cover.steel", column(steel=H | {"at": (0, 30)}), None, "fail", 120, 125),
    (
        "src.cover.steel",
        column(steel=H | {"at": (0, 30)}, bars=[{"size": "D19", "at": CORNERS}]),
        None,
        "pass",
        120,
        100,
    ),
    ("src.cover.steel", column(size=None, diameter=800, steel=H), None, "fail", 400 - math.hypot(250, 150), 125),
    ("src.cover.column", column(steel=H | {"at": (0, 10)}), None, "advice", 140, 150),
    ("src.cover.beam-stack", beam(steel={"shape": "BH600x200x10x16"}), None, "advice", 100, 40 + 56 + 14),
    ("src.cover.beam-stack", beam(steel={"shape": "BH500x300x10x20"}), None, "advice", 100, 40 + 14 + 28 + 25),
    ("src.clearance.bar-steel", plus((0, 289), steel=H), None, "pass", 25, 25),
    ("src.clearance.bar-steel", plus((168, 274), steel=H), None, "fail", 16, 25),
    ("src.clearance.bar-steel", plus((100, 240), steel=H), None, "fail", -24, 25),
    ("src.clearance.bar-steel", plus((0, 289), steel=H), Basis(aggregate=25), "fail", 25, 31.25),
    ("src.clearance.hoop-steel", column(), None, "pass", 96, 25),
    ("src.clearance.hoop-steel", column(steel=H | {"at": (0, 80)}), None, "fail", 16, 25),
    ("src.clearance.hoop-steel", column(steel=H | {"at": (0, 2000)}), None, "fail", 346 - 2250, 25),
    ("src.clearance.hoop-steel", hooped(crossties=[[[0, 332], [0, -332]]]), None, "fail", -7, 25),
    ("src.clearance.bar-bar", column(), None, "pass", 52, 38.1),
    ("src.clearance.bar-bar", plus((180, 332), size="D32"), None, "fail", 40, 48.3),
    ("src.clearance.column-bar", plus((185, 332)), None, "advice", 39, 40),
    ("src.clearance.column-bar", plus((185, 332)), DRAFT, "fail", 39, 40),
    ("src.concrete.aggregate", column(), Basis(aggregate=45), "fail", 45, 41.6),
    ("src.bar.minimum", plus((0, 332), size="D13"), None, "fail", 12.7, 15.9),
    ("src.bar.minimum", column(bars=[{"at": mirrored((332, 252))}]), None, "fail", None, None),
    ("src.bar.minimum", column(bars=[]), None, "fail", None, None),
    ("src.bar.minimum", beam(300), None, "pass", 25.4, 15.9),
    ("src.bar.inside-hoop", plus((0, 335)), None, "fail", -3, 0),
    ("src.bar.inside-hoop", column(), None, "pass", None, None),
    ("src.bar.inside-hoop", plus((0, 0), steel={"shape": "P400x20", "filled": False}), None, "fail", None, None),
    ("src.bar.column-spacing", column(), None, "fail", 504, 300),
    ("src.bar.column-spacing", plus(*SIDES, size="D13", auxiliary=True), None, "pass", math.hypot(252, 7), 300),
    ("src.bar.column-spacing", plus(*SIDES, size="D10", auxiliary=True), None, "fail", 9.53, 12.7),
    ("src.bar.column-spacing", plus(*mirrored((0, 200), (200, 0))), None, "fail", 504, 300),
    ("src.bar.column-layout", column(), None, "pass", None, None),
    ("src.bar.column-layout", plus((0, 332)), None, "advice", None, None),
    ("src.bar.column-ratio", column(bars=[{"size": "D50", "at": CORNERS}]), None, "fail", 12 * 1979 / 6400, 3),
    ("src.bar.beam-layout", beam(bars=[{"at": mirrored((182, 332), (90, 332))}]), None, "advice", None, None),
    ("src.bar.beam-layout", beam(bars=[{"at": mirrored((182, 332), (90, 332))}]), DRAFT, "pass", None, None),
    ("src.bar.beam-layout", beam(bars=[{"at": mirrored((182, 332), (182, 262))}]), DRAFT, "advice", None, None),
    ("src.bar.beam-seismic", beam(bars=[{"at": [(182, 332), (-182, 332), (0, -332)]}]), None, "fail", 1, 2),
    (
        "src.bar.beam-seismic",
        beam(
            bars=[{"size": "D32", "at": [(178, 328), (-178, 328)]}, {"size": "D22", "at": [(182, -332), (-182, -332)]}]
        ),
        None,
        "fail",
        774.2,
        814.3,
    ),
    ("src.stirrup.basic", hooped(beam, spacing=70), None, "fail", 70, 75),
    ("src.stirrup.basic", hooped(beam, size="D10", spacing=100, spacing_mid=260), None, "fail", 260, 250),
    ("src.stirrup.basic", hooped(beam, size="D16", spacing=100, spacing_mid=420), None, "fail", 420, 400),
    (
        "src.stirrup.basic",
        beam(size=[700, 800], hoops={"size": "D10", "spacing": 250}),
        None,
        "fail",
        14266 / 175e3,
        0.1,
    ),
    ("src.stirrup.basic", beam(hoops=None), None, "not-checked", None, None),
    ("src.stirrup.seismic", hooped(beam, spacing=190), None, "fail", 190, 183),
    ("src.stirrup.seismic", hooped(beam, spacing=100, spacing_mid=200, zone=1500), None, "fail", 1500, 1600),
    ("src.stirrup.seismic", hooped(beam, form="closed-90"), None, "fail", None, None),
    ("src.stirrup.shape", hooped(beam, form="welded"), None, "advice", None, None),
    ("src.stirrup.shape", hooped(beam, form="welded"), DRAFT, "pass", None, None),
    ("rc.seis.beam-hoops", hooped(beam, spacing=160), DRAFT, "advice", 160, 150),
    ("rc.seis.beam-hoops", beam(steel=None, hoops={"spacing": 160}), DRAFT, "fail", 160, 150),
    ("src.hook.tail", hooped(beam, tail=70), None, "advice", 70, 76.2),
    ("src.hoop.basic", hooped(size="D10", spacing=110), DRAFT, "fail", 110, 100),
    ("src.hoop.basic", hooped(spacing=100, spacing_mid=210), None, "fail", 210, 200),
    ("src.hoop.basic", hooped(spacing=60), None, "fail", 60, 75),
    ("src.hoop.basic", hooped(form="closed-90"), None, "fail", None, None),
    ("src.hoop.ratio", column(), None, "pass", 25340 / 80e3, 0.1),
    ("src.hoop.ratio", column(steel={"shape": "BOX400x400x20"}), None, "pass", 25340 / 40e3, 0.2),
    ("src.hoop.zone", hooped(spacing_mid=150, zone=700), None, "fail", 700, 800),
    ("src.hoop.zone", column(length=6000, hoops={"spacing_mid": 150, "zone": 900}), None, "fail", 900, 1000),
    ("src.hoop.zone", hooped(size="D10", spacing_mid=150, zone=900), DRAFT, "fail", 900, 1200),
    ("src.hoop.zone", column(length=None, hoops={"spacing_mid": 150}), None, "not-checked", None, None),
    ("src.hoop.seismic", hooped(spacing_mid=160), None, "fail", 160, 150),
    ("src.hoop.seismic", column(bars=[{"size": "D16", "at": CORNERS}]), None, "fail", 100, 95.4),
    ("src.hoop.weld", hooped(form="welded", lap=110), None, "advice", 110, 127),
    ("src.hoop.round", column(size=None, diameter=900, hoops={"lap": 100}), None, "advice", 100, 150),
    ("src.hoop.five-spiral", hooped(form="five-spiral", corner_spiral=300), None, "advice", None, None),
    ("rc.tie.spiral-overlap", hooped(form="five-spiral"), None, "pass", 346 + 94 - 252 * 2**0.5, 60),
    ("rc.tie.spiral-overlap", hooped(form="five-spiral", corner_spiral=180), None, "fail", 422 - 270 * 2**0.5, 60),
    ("src.tie.corner", column(), None, "advice", None, None),
    ("src.tie.corner", hooped(corner_ties=True), None, "pass", None, None),
    ("src.tie.corner", hooped(crossties=[[[332, 300], [-332, 300]]]), None, "fail", None, None),
    ("rc.tie.column", rc(), None, "fail", None, None),
    ("rc.tie.column", rc(hoops=TIES), None, "pass", 100, 16 * 25.4),
    ("rc.seis.column-hoops", rc(), None, "fail", 364, 350),
    ("rc.seis.column-hoops", rc(hoops=TIES), None, "pass", 100, 125),
    ("rc.col.ratio", column(steel=None), None, "fail", 12 * 506.7 / 6400, 1),
    ("src.slender.beam", beam(steel={"shape": "BH500x240x10x10"}), None, "fail", 12, 21 / 3.3**0.5),
    ("src.slender.beam", beam(steel={"shape": "BH500x240x10x10"}, seismic=False), None, "pass", 12, 20),
    (
        "src.slender.beam",
        beam(steel={"shape": "H500x200x4x16", "grade": "SN400B"}, seismic=False),
        None,
        "fail",
        117,
        107,
    ),
    ("src.slender.beam", beam(steel=H | {"grade": "SM570"}), None, "not-checked", None, None),
    ("src.slender.column", column(steel={"shape": "BH500x200x6x16"}), None, "fail", 78, 123 / 3.3**0.5),
    ("src.slender.column", column(), DRAFT, "fail", 46.8, 1.86 * (2100 / 3.96) ** 0.5),
    ("src.slender.tube", bare("C", "column", "BOX600x600x12", fc=280), None, "fail", 48, (6300 / 3.3) ** 0.5),
    ("src.slender.tube", bare("C", "column", "P600x12", fc=280), None, "pass", 50, (16800 / 3.3) ** 0.5),
    ("src.slender.tube", bare("C", "column", "P600x12", fc=280), DRAFT, "fail", 50, 0.076 * 2100 / 3.96),
    ("src.slender.length", column(length=13000, k=(1, 2)), None, "fail", 26000, 24000),
    ("src.section.limits", column(steel={"shape": "BH500x200x10x16"}), None, "advice", 11080 / 6400, 2),
    ("src.section.limits", beam(length=2900), None, "fail", 2900, 2928),
    ("src.section.limits", beam(size=[280, 1000]), None, "fail", 280, 300),
    ("src.material.yield", column(steel=H | {"grade": "SM570"}), None, "advice", 4200, 3520),
    ("src.material.yield", column(steel=H | {"grade": "SM570"}), DRAFT, "pass", 4200, 4200),
    ("rc.mat.fy", beam(steel=None, bars=[{"at": mirrored((182, 332)), "fy": 7000}]), DRAFT, "fail", 7000, 5600),
    ("rc.mat.fy", beam(steel=None, bars=STRONG), OLD, "fail", 5600, 4200),
    ("rc.mat.fy", beam(steel=None, bars=STRONG), DRAFT, "pass", 5600, 5600),
    ("rc.mat.fy", beam(steel=None, bars=STRONG, seismic=False), None, "pass", 5600, 5600),
    ("src.material.seismic", beam(bars=STRONG), None, "fail", 5600, 4200),
    ("src.material.seismic", column(bars=STRONG), DRAFT, "fail", 5600, 4200),
    ("src.stirrup.seismic", hooped(beam, spacing=150, spacing_mid=400), None, "fail", 400, 732 / 2),
    ("src.stirrup.seismic", hooped(beam, spacing=150, spacing_mid=400), DRAFT, "advice", 400, 732 / 2),
    ("src.stirrup.seismic", hooped(beam, tail=10), None, "fail", 10, 6 * 12.7),
    ("src.stirrup.seismic", hooped(beam, form="welded", lap=10), None, "not-checked", None, None),
    ("src.hoop.basic", hooped(form="welded", lap=10), None, "not-checked", None, None),
    (
        "rc.seis.beam-ratio",
        beam(steel=None, size=[400, 500], bars=HEAVY),
        None,
        "fail",
        100 * 4 * 1007 / (400 * 425),
        100 * 380 / 16800,
    ),
    ("rc.seis.beam-ties", beam(steel=None), DRAFT, "fail", 364, 350),
    ("rc.seis.beam-ties", beam(steel=None), OLD, "advice", 364, 350),
    ("rc.seis.beam-ties", beam(steel=None, size=[400, 500], bars=HEAVY), DRAFT, "fail", None, None),
    ("rc.seis.beam-ties", flanged(500, -179, 179), DRAFT, "fail", 2 * 179, 350),
    ("rc.seis.beam-ties", flanged(420, -140, 0, 140), DRAFT, "pass", 2 * 140, 350),
    ("rc.seis.column-hoops", rc(bars=STRONG_RING, hoops=TIES | {"spacing_mid": 150}), DRAFT, "fail", 150, 5 * 25.4),
    ("rc.col.count", rc(size=None, diameter=500, bars=[{"at": mirrored((125, 125))}]), DRAFT, "fail", 4, 6),
    ("src.material.seismic", column(steel=H | {"grade": "SS400"}), None, "fail", None, None),
    ("src.concrete.strength", column(fc=245), None, "pass", 245, 210),
    ("src.concrete.strength", column(fc=245), DRAFT, "fail", 245, 280),
    ("src.concrete.strength", column(fc=490), None, "advice", 490, 420),
    ("steel.shape.listed", beam(steel={"shape": "RH510x200x10x16"}), None, "advice", None, None),
]


@pytest.mark.parametrize(("rule", "section", "basis", "status", "value", "limit"), CASES, ids=[c[0] for c in CASES])
def test_rule(rule, section, basis, status, value, limit):
    check = checked(section, basis)[rule]
    assert (check.status, check.value, check.limit) == (status, pytest.approx(value), pytest.approx(limit))
    assert (check.remedy is not None) == (status in ("fail", "advice"))


def test_a_gap_is_placed_between_the_surfaces_and_every_offender_is_named():
    check = checked(plus((0, 276), (0, -280), steel=H))["src.clearance.bar-steel"]
    assert (check.place, check.parts) == (((0, 262), (0, 250)), ("bar:12", "bar:13"))
    assert str(check.remedy) == "Move the bar 13 mm away from the steel"


def test_bars_on_bare_steel_are_a_finding():
    assert checked(bare("G", "beam", "H500x200x10x16", bars=[{"at": [(0, 400)]}]))["src.cover.bar"].status == "fail"


def test_a_hook_that_runs_into_the_steel_fails():
    assert checked(column(steel={"shape": "BOX580x580x25"}))["src.clearance.hook-steel"].status == "fail"
