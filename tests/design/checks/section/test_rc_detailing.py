"""RC members against the concrete code of 2023. Each limit is worked by hand from its clause."""

import math

import pytest

from design.checks.section.end_spacing import largest_end_spacing
from design.evaluation.section import evaluate_section
from design.members.hoop_spacing import confined_spacing
from design.members.scope import is_rc
from design.model.project import Basis
from design.shapes.section import section_geometry
from tests.design.checks.section.cases import DRAFT, NEW, OLD, assert_case, cases, found, rc_beam, rc_column, row
from tests.samples import bare, beam, column, mirrored

TOP = row("D25", 282, -130, 130)
LIGHT = {"shape": "BH300x300x10x15"}  # 11,700 mm²


def gravity_beam(**fields):
    return rc_beam(seismic=False, **fields)


def gravity_column(**fields):
    return rc_column(seismic=False, **fields)


def bottom(*groups, **fields):
    return rc_beam(bars=[TOP, *groups], **fields)


def round_column(count=8, **fields):
    at = [(225 * math.cos(math.tau * n / count), 225 * math.sin(math.tau * n / count)) for n in range(count)]
    return column(**{"steel": None, "size": None, "diameter": 600, "bars": [{"at": at}]} | fields)


def pushed(P, make=rc_beam, **fields):
    return make(loads=[{"name": "light", "P": 1}, {"name": "heavy", "P": P}], **fields)


def caged_beam(bar="D25", levels=(0,), **fields):
    """With tied side bars. Ag·f'c is 784 tf."""
    bars = [{"size": bar, "at": mirrored((130, 282), *((130, y) for y in levels))}]
    ties = [[[-130, y], [130, y]] for y in {*levels, *(-y for y in levels)}]
    return rc_beam(**{"bars": bars} | fields | {"hoops": {"crossties": ties} | fields.get("hoops", {})})


@cases(
    ("src.concrete.strength", rc_beam(fc=279), NEW, "fail", 279, 280),
    ("src.concrete.strength", rc_beam(fc=280), NEW, "pass", 280, 280),
    ("src.concrete.strength", rc_beam(fc=210), OLD, "pass", 210, 210),
    ("src.concrete.strength", rc_beam(fc=209), OLD, "fail", 209, 210),
    ("src.concrete.strength", gravity_beam(fc=210), DRAFT, "pass", 210, 210),
    ("src.concrete.strength", rc_column(fc=700), NEW, "pass", 700, 280),
    ("src.concrete.strength", rc_column(fc=349, exposure="seawater"), NEW, "fail", 349, 350),
    ("src.concrete.strength", rc_column(exposure="seawater"), OLD, "pass", 280, 210),
    ("rc.mat.fy", rc_beam(fy=5600), NEW, "pass", 5600, 5600),
    ("rc.mat.fy", bottom(row("D25", -282, -130, 130, fy=5000)), NEW, "pass", 5000, 5600),
    ("src.section.limits", bottom(row("D25", -250, -130, 130), length=2527), NEW, "fail", 2527, 4 * 632),
    ("rc.mat.fy", rc_beam(fy=5601), NEW, "fail", 5601, 5600),
    ("rc.mat.fy", rc_beam(fy=4201), OLD, "fail", 4201, 4200),
    ("rc.mat.fy", gravity_beam(fy=5600), OLD, "pass", 5600, 5600),
    ("src.section.limits", rc_beam(size=[249, 700]), NEW, "fail", 249, 250),
    ("src.section.limits", rc_beam(size=[400, 1400], length=9000), NEW, "fail", 400, 420),
    ("src.section.limits", rc_beam(length=2527), NEW, "fail", 2527, 4 * 632),
    ("src.section.limits", rc_column(side=299, at=80), NEW, "fail", 299, 300),
    ("src.section.limits", rc_column(side=600).changed(size=[600, 1510]), NEW, "fail", 600, 604),
)
def test_materials_and_proportions(case):
    assert_case(*case)


@cases(
    ("src.bar.minimum", rc_beam(bar="D13"), NEW, "pass"),
    ("src.bar.minimum", gravity_beam(bars=[row("D25", -282, -130, 130)]), NEW, "fail"),
    ("src.bar.minimum", rc_beam(bars=[row("D25", -282, -130, 130), TOP | {"auxiliary": True}]), NEW, "pass"),
    ("src.bar.minimum", round_column(6, diameter=None, size=[600, 600], hoops={"form": "spiral"}), NEW, "pass"),
    ("src.bar.minimum", round_column(6, diameter=None, size=[600, 600]), NEW, "fail"),
    ("src.bar.column-spacing", rc_column(side=900, at=380), NEW, None),
    ("src.bar.column-spacing", rc_column(900, 351, hoops={"form": "five-spiral"}), NEW, "advice", 351, 350),
    ("src.concrete.aggregate", rc_beam(), NEW, None),
    ("src.hoop.ratio", rc_column(), NEW, None),
    ("src.clearance.bar-bar", bottom(row("D22", -282, 0, 52.6)), NEW, "fail", 26.6, 80 / 3),
    ("src.clearance.bar-bar", bottom(row("D32", -282, 0, 68.2)), NEW, "pass", 32.2, 32.2),
    ("src.clearance.bar-bar", bottom(row("D22", -282, 0, 50.9)), Basis(aggregate=13), "fail", 24.9, 25),
    ("src.clearance.bar-bar", bottom(row("D32", -282, 0), row("D32", -221, 0)), NEW, "pass", 25, 25),
    ("src.clearance.bar-bar", bottom(row("D32", -282, 0), row("D32", -222, 0)), NEW, "fail", 24, 25),
    ("src.clearance.bar-bar", bottom(row("D32", -282, 0), row("D32", -246, 48)), NEW, "fail", 24, 25),
    ("src.clearance.bar-bar", bottom(row("D32", -282, 0), row("D32", -255, 36)), NEW, "fail", 9, 32.2),
    ("src.clearance.bar-bar", bottom(row("D36", -282, 0), row("D22", -282, 68)), NEW, "fail", 35, 35.8),
    ("src.clearance.bar-bar", bottom(row("D22", -282, -102, -50, 0, 52)), NEW, "fail", 24, 80 / 3),
    ("src.clearance.bar-bar", rc_column(at=67), OLD, "fail", 39, 40),
    ("src.clearance.column-bar", rc_column(at=67), OLD, "fail", 39, 40),
    ("src.clearance.column-bar", rc_column(at=84, size="D32"), NEW, "fail", 48, 48.3),
    ("src.clearance.column-bar", rc_column(at=81), Basis(aggregate=40), "fail", 53, 160 / 3),
    ("rc.space.layers", bottom(row("D25", -282, -130, 0, 130), row("D25", -220, 14)), NEW, "pass"),
    ("rc.space.layers", bottom(row("D25", -282, -130, 0, 130), row("D25", -220, -15)), NEW, "fail"),
    ("rc.space.layers", bottom(row("D25", -282, -100, 100), row("D25", -220, -130, 130)), NEW, "pass"),
    ("rc.space.layers", bottom(row("D25", -282, -130, 130), row("D25", -254, 0)), NEW, "fail"),
    ("rc.space.layers", bottom(row("D25", -282, -130, 130), row("D25", -255, 0)), NEW, None),
    ("rc.col.ratio", rc_column(side=640), NEW, "fail", 8 * 506.7 / 4096, 1),
    ("rc.col.ratio", rc_column(side=360, at=100, size="D36"), NEW, "fail", 8 * 1007 / 1296, 6),
    ("rc.col.ratio", gravity_column(side=360, at=100, size="D36"), OLD, "pass", 8 * 1007 / 1296, 8),
    ("rc.col.count", round_column(5), NEW, "fail", 5, 6),
    ("rc.col.count", round_column(4, seismic=False), NEW, "pass", 4, 4),
    ("rc.col.count", round_column(5, seismic=False, hoops={"form": "spiral"}), NEW, "fail", 5, 6),
    ("rc.col.count", rc_column(hoops={"form": "five-spiral"}), NEW, "pass", 8, 8),
    ("rc.seis.beam-ratio", rc_beam(bar="D36"), NEW, "pass", 201400 / (400 * 632), 38000 / 16800),
    ("rc.seis.beam-ratio", rc_beam(bar="D36", fc=420), NEW, "pass", 201400 / (400 * 632), 2.5),
    (
        "rc.seis.beam-ratio",
        bottom(row("D36", -282, 0), row("D36", -282, 99, fy=5600)),
        NEW,
        "pass",
        201400 / 252800,
        38000 / 22400,
    ),
    ("rc.flex.brace", rc_beam(length=20000), NEW, "pass", 20000, 20000),
    ("rc.flex.brace", rc_beam(length=20001), OLD, "fail", 20001, 20000),
    ("rc.flex.brace", rc_beam(length=30000, brace_spacing=10000), NEW, "pass", 10000, 20000),
    ("rc.flex.brace", rc_beam(length=30000, slab=150), NEW, "pass", None, None),
    ("rc.flex.brace", rc_beam(length=None), NEW, "not-checked"),
    ("rc.flex.brace", beam(), NEW, None),
)
def test_bars(case):
    assert_case(*case)


@pytest.mark.parametrize(
    ("top", "below", "status", "share"),
    [
        (row("D25", 282, -130, -65, 0, 65, 130), row("D25", -282, -130, 130), "fail", 2),
        (row("D25", 282, -130, -43, 43, 130), row("D25", -282, -130, 130), "pass", 2),
        (row("D16", 282, -130, 130), row("D25", -282, -130, -43, 43, 130), "fail", 4),
        (row("D19", 282, -130, 130), row("D25", -282, -130, -43, 43, 130), "pass", 4),
    ],
)
def test_sagging_needs_half_of_hogging_and_hogging_a_quarter_of_sagging(top, below, status, share):
    """18.3.3.2. As·fy·(d − a/2) leaves out the compression bars, which add a few per cent."""

    def moment(group):
        force = len(group["at"]) * {"D16": 1.986, "D19": 2.865, "D25": 5.067}[group["size"]] * 4200
        return force * (63.2 - force / (0.85 * 280 * 40) / 2) / 1e5

    check = found(rc_beam(bars=[top, below]), "src.bar.beam-seismic")
    weaker, stronger = sorted(map(moment, (top, below)))
    assert (check.status, check.clause.number) == (status, "18.3.3.2")
    assert (check.value, check.limit) == (pytest.approx(weaker, rel=0.11), pytest.approx(stronger / share, rel=0.02))


@cases(
    ("src.stirrup.basic", gravity_beam(hoops={"size": "D10", "spacing": 316}), NEW, "pass", 316, 316),
    ("src.stirrup.basic", gravity_beam(hoops={"spacing_mid": 317}), NEW, "fail", 317, 316),
    ("src.stirrup.basic", gravity_beam(hoops={"spacing_mid": 317}), OLD, "advice", 317, 316),
    ("src.stirrup.basic", rc_beam(hoops={"spacing_mid": 317}), OLD, "fail", 317, 316),
    ("src.stirrup.basic", bottom(row("D25", -250, -130, 130), hoops={"spacing": 60}), NEW, "pass", 60, 300),
    ("src.stirrup.basic", rc_beam(bars=[]), NEW, "not-checked"),
    (
        "src.stirrup.basic",
        rc_beam(size=[400, 580], level=210, hoops={"size": "D19"}),
        NEW,
        "fail",
        250,
        0.053 * 19.1 * 4200 / 280**0.5,
    ),
    (
        "src.stirrup.basic",
        rc_beam(size=[400, 400], level=120, hoops={"size": "D19", "fy": 2800}),
        NEW,
        "pass",
        100,
        160,
    ),
    ("src.stirrup.basic", rc_beam(size=[400, 400], level=120, hoops={"size": "D19", "fy": 2801}), NEW, "fail"),
    ("src.stirrup.basic", rc_beam(size=[400, 400], level=120, hoops={"size": "D16"}), NEW, "pass", 100, 160),
    ("src.stirrup.seismic", rc_beam(hoops={"spacing": 151}), NEW, "fail", 151, 150),
    ("src.stirrup.seismic", rc_beam(hoops={"spacing": 158}), OLD, "pass", 158, 158),
    ("src.stirrup.seismic", rc_beam(hoops={"spacing_mid": 317}), DRAFT, "fail", 317, 316),
    ("src.stirrup.seismic", rc_beam(hoops={"spacing_mid": 200, "zone": 1399}), NEW, "fail", 1399, 1400),
    ("rc.seis.beam-hoops", rc_beam(hoops={"spacing": 151}), OLD, "advice", 151, 150),
    ("rc.seis.beam-hoops", rc_beam(level=200, hoops={"spacing_mid": 250}), NEW, "pass", 100, 137.5),
    ("rc.seis.beam-hoops", rc_beam(bar="D22"), NEW, "pass", 100, 6 * 22.2),
    ("rc.seis.beam-hoops", rc_beam(bar="D22", fy=4201), NEW, "pass", 100, 5.5 * 22.2),
    ("rc.seis.beam-hoops", rc_beam(bar="D22", fy=5000), NEW, "pass", 100, 5.5 * 22.2),
    ("rc.seis.beam-hoops", rc_beam(bar="D22", fy=5001), NEW, "pass", 100, 5 * 22.2),
    ("rc.seis.beam-hoops", bottom(row("D22", -282, 0), row("D32", -282, 99, fy=5600)), NEW, "pass", 100, 6 * 22.2),
    ("rc.seis.beam-ties", rc_beam(size=[500, 700], bars=[{"at": mirrored((175, 282))}]), NEW, "pass", 350, 350),
    ("rc.seis.beam-ties", rc_beam(bars=[TOP, row("D25", -282, -130, -43, 43, 130)]), NEW, "fail"),
    ("rc.seis.beam-ties", bottom(row("D25", -282, -130, 130), row("D25", -232, -43, 43)), NEW, "pass", 260, 350),
    ("rc.seis.beam-ties", bottom(row("D25", -282, -130, 130), row("D25", -233, -43, 43)), NEW, "fail"),
    ("rc.seis.beam-ties", bottom(row("D25", -282, -130, 48, 130)), NEW, "pass", 260, 350),
    ("rc.seis.beam-ties", bottom(row("D25", -282, -130, 49, 130)), NEW, "fail"),
)
def test_stirrups(case):
    assert_case(*case)


@cases(
    ("rc.tie.column", rc_column(400, 130).changed(size=[400, 700]), NEW, "pass", 100, 400),
    ("rc.tie.column", round_column(bars=[row("D32", 0, -200, 200), row("D19", 200, 0)]), NEW, "pass", 100, 16 * 19.1),
    ("src.hoop.seismic", round_column(diameter=700), NEW, "pass", 100, 150),
    ("src.hoop.basic", rc_column(hoops={"spacing": 40, "spacing_mid": 150}), NEW, "fail", 26, 80 / 3),
    ("rc.tie.column", rc_column(), NEW, "pass", 100, 16 * 25.4),
    ("rc.tie.column", rc_column(size="D32", hoops={"size": "D10"}), NEW, "pass", 100, 48 * 9.53),
    ("rc.tie.column", rc_column(side=400, at=130, hoops={"spacing_mid": 401}), NEW, "fail", 401, 400),
    ("rc.tie.column", rc_column(size="D36", hoops={"size": "D10"}), NEW, "fail", None, None),
    ("rc.tie.column", rc_column(size="D36", hoops={"tie_size": "D10"}), NEW, "fail", None, None),
    ("rc.tie.column", rc_column(at=178, tied=False), NEW, "pass"),
    ("rc.tie.column", rc_column(at=179, tied=False), NEW, "fail"),
    ("rc.tie.column", round_column(), NEW, "pass"),
    ("src.hoop.basic", rc_column(hoops={"spacing": 40}), NEW, "fail", 26, 80 / 3),
    ("src.hoop.basic", gravity_column(hoops={"size": "D10", "spacing": 300}), OLD, "pass"),
    ("src.hoop.zone", rc_column(hoops={"size": "D10", "spacing_mid": 150, "zone": 600}), DRAFT, "pass", 600, 600),
    ("src.hoop.zone", rc_column(400, 130, length=2400, hoops={"spacing_mid": 150, "zone": 449}), NEW, "fail", 449, 450),
    ("rc.seis.column-hoops", rc_column(hoops={"spacing": 141}), NEW, "fail", 141, 100 + (350 - 228) / 3),
    ("src.hoop.seismic", rc_column(hoops={"spacing": 141}), NEW, "fail", 141, 100 + (350 - 228) / 3),
    ("src.hoop.seismic", rc_column(side=900, at=380), NEW, "pass", 100, 100),
    ("src.hoop.seismic", rc_column(side=700, at=170, size="D29"), NEW, "pass", 100, 150),
    ("src.hoop.seismic", rc_column(side=500, at=178), NEW, "pass", 100, 125),
    ("src.hoop.seismic", rc_column(size="D19", hoops={"spacing_mid": 90}), NEW, "pass", 100, 6 * 19.1),
    ("src.hoop.seismic", rc_column(hoops={"spacing_mid": 151}), NEW, "fail", 151, 150),
    ("src.hoop.seismic", rc_column(size="D22", hoops={"spacing_mid": 134}), NEW, "fail", 134, 6 * 22.2),
    ("src.hoop.seismic", rc_column(bars=[], tied=False), NEW, "not-checked"),
    ("rc.seis.column-hoops", rc_column(side=900, at=351), NEW, "fail", 351, 350),
    ("rc.tie.spiral", round_column(hoops={"form": "spiral", "spacing": 88}), NEW, "fail", 75.3, 75),
    ("rc.tie.spiral", round_column(hoops={"form": "spiral", "spacing": 39}), NEW, "fail", 26.3, 80 / 3),
    ("rc.tie.spiral", round_column(hoops={"form": "spiral", "spacing": 37}), Basis(aggregate=13), "fail", 24.3, 25),
    ("rc.cover.thick", rc_column(hoops={"cover": 100}), NEW, "pass", 100, 100),
    ("rc.cover.thick", rc_column(hoops={"cover": 101}), OLD, "fail", 101, 100),
    ("rc.cover.thick", round_column(diameter=None, size=[600, 722], hoops={"form": "spiral"}), NEW, "fail", 101, 100),
    (
        "rc.cover.thick",
        round_column(diameter=None, size=[600, 600], hoops={"form": "spiral"}),
        NEW,
        "advice",
        300 * 2**0.5 - 260,
        100,
    ),
    ("rc.cover.thick", rc_beam(hoops={"cover": 101}), NEW, None),
)
def test_column_hoops(case):
    assert_case(*case)


@cases(
    ("src.stirrup.seismic", rc_beam(hoops={"form": "closed-90"}), NEW, "fail"),
    ("src.stirrup.seismic", rc_beam(hoops={"form": "u-cap"}), NEW, "pass"),
    ("src.stirrup.seismic", rc_beam(hoops={"form": "welded"}), NEW, "fail"),
    ("src.stirrup.seismic", rc_beam(hoops={"form": "welded"}), OLD, "advice"),
    ("src.stirrup.seismic", rc_beam(hoops={"form": "coupler"}), NEW, "advice"),
    ("src.stirrup.basic", gravity_beam(hoops={"form": "closed-90", "tail": 76.2}), NEW, "pass"),
    ("src.stirrup.basic", gravity_beam(hoops={"size": "D10", "tail": 74}), NEW, "fail", 74, 75),
    ("src.stirrup.basic", gravity_beam(hoops={"form": "welded", "lap": 126}), NEW, "not-checked"),
    ("src.stirrup.basic", gravity_beam(hoops={"form": "welded", "lap": 127}), NEW, "pass"),
    ("src.hook.tail", gravity_beam(hoops={"size": "D16", "form": "closed-90", "tail": 100}), NEW, "pass", 100, 95.4),
    ("src.hook.tail", gravity_beam(hoops={"size": "D19", "form": "closed-90", "tail": 230}), NEW, "pass", 230, 229.2),
    ("src.hook.tail", gravity_beam(hoops={"size": "D19", "tail": 115}), NEW, "pass", 115, 114.6),
    ("src.hoop.basic", rc_column(hoops={"tie_size": "D19", "tail": 229}), NEW, "fail", 229, 229.2),
    ("src.hoop.basic", rc_column(hoops={"tie_size": "D19"}), NEW, "pass"),
    ("src.tie.corner", rc_column(), NEW, None),
    ("src.tie.corner", rc_column(hoops={"crossties": [[[0, 228], [0, -200]]]}), NEW, "fail"),
    ("src.hoop.basic", rc_column(hoops={"size": "D25"}, tied=False), NEW, "pass"),
    ("src.hoop.basic", rc_column(hoops={"size": "D29"}, tied=False), NEW, "fail", None, None),
    ("src.hoop.basic", rc_column(hoops={"form": "u-cap"}), NEW, "fail"),
    ("src.hoop.basic", round_column(hoops={"form": "closed-90", "lap": 150}), NEW, "pass"),
    ("src.hoop.basic", round_column(hoops={"lap": 149}), NEW, "fail", 149, 150),
)
def test_hooks_and_splices_of_hoops(case):
    assert_case(*case)


@cases(
    ("rc.seis.beam-axial", pushed(78.4), NEW, None),
    ("rc.seis.beam-axial", pushed(78.5), NEW, "fail", 564, 350),
    ("rc.seis.beam-axial", pushed(78.5), OLD, "fail", 564, 350),
    ("rc.seis.beam-axial", pushed(78.5, hoops=None), NEW, "not-checked"),
    ("rc.seis.beam-axial", pushed(200, beam), NEW, None),
    ("rc.seis.beam-axial", pushed(100, caged_beam), NEW, "pass", 100, 400 / 4),
    ("rc.seis.beam-axial", pushed(100, caged_beam, hoops={"spacing_mid": 151}), NEW, "fail", 151, 150),
    ("rc.seis.beam-axial", pushed(235.2, caged_beam), NEW, "pass"),
    ("rc.seis.beam-axial", pushed(235.3, caged_beam), NEW, "fail", 282, 200),
    ("rc.seis.beam-axial", pushed(200, caged_beam, fc=700), NEW, "pass"),
    ("rc.seis.beam-axial", pushed(200, caged_beam, fc=701), NEW, "fail", 282, 200),
    ("rc.seis.beam-axial", pushed(100, caged_beam, bar="D36", hoops={"size": "D10"}), NEW, "fail", None, None),
    ("rc.cover.thick", pushed(100, hoops={"cover": 101}), NEW, "fail", 101, 100),
    ("rc.gravity.beam", pushed(78.4, gravity_beam), NEW, "pass"),
    ("rc.gravity.beam", pushed(78.5, gravity_beam), NEW, "fail", 564, 350),
    ("rc.gravity.beam", pushed(78.5, gravity_beam), OLD, "advice", 564, 350),
    ("rc.gravity.beam", pushed(100, caged_beam, seismic=False, hoops={"spacing": 151}), NEW, "fail", 151, 150),
    ("rc.gravity.beam", pushed(100, caged_beam, seismic=False, hoops={"form": "closed-90"}), NEW, "fail"),
)
def test_a_compressed_beam_takes_a_columns_hoops(case):
    assert_case(*case)


@pytest.mark.parametrize(
    ("section", "largest"),
    [(rc_column(size="D16"), 6 * 15.9), (rc_column(700, 170, "D29"), 150), (round_column(diameter=700), 150)],
)
def test_the_confined_spacing_that_a_joint_takes_from_an_rc_column(section, largest):
    assert float(confined_spacing(section_geometry(section))) == pytest.approx(largest)


def test_a_sample_load_asks_nothing_of_a_beams_hoops():
    assert found(rc_beam(loads=[{"P": 120, "sample": True}]), "rc.seis.beam-axial") is None


def test_a_large_crosstie_is_drawn_with_the_tail_of_its_square_hook():
    tie = section_geometry(rc_column(hoops={"tie_size": "D19"})).cage.ties[0]
    assert math.dist(*(vertex[:2] for vertex in tie.path.vertices[:2])) == pytest.approx(12 * 19.1)


def test_the_hoops_of_a_compressed_beam_name_their_load():
    check = found(pushed(120), "rc.seis.beam-axial")
    assert (check.load, str(check.message)) == ("heavy", "Pu is 120 tf, over 78.4 tf: 564 mm; at most 350 mm")


# 0.35 Po = 0.35 × (0.85 × 280 × (3600 − 40.536) + 4200 × 40.536) = 356.09 tf
SHORT_ZONE = {"spacing_mid": 150, "zone": 599}


@cases(
    ("rc.gravity.beam", gravity_beam(bars=[row("D25", -282, -130, 130), row("D25", 282, 0)]), NEW, "fail", 1, 2),
    ("rc.gravity.beam", gravity_beam(bar="D57", level=150), NEW, "fail", 515800 / (400 * 500), 38000 / 16800),
    ("rc.gravity.beam", gravity_beam(bar="D57", level=150), OLD, "advice"),
    ("rc.gravity.beam", gravity_beam(fc=210), NEW, "advice", 210, 280),
    ("rc.gravity.beam", gravity_beam(fc=210), OLD, "pass"),
    ("rc.gravity.beam", gravity_beam(hoops={"form": "welded"}), NEW, "advice"),
    ("rc.gravity.beam", rc_beam(), NEW, None),
    ("rc.gravity.beam", beam(seismic=False), NEW, None),
    ("rc.gravity.column", gravity_column(size="D22", hoops={"spacing_mid": 134}), NEW, "fail", 134, 6 * 22.2),
    ("rc.gravity.column", gravity_column(hoops={"spacing_mid": 151}), NEW, "fail", 151, 150),
    ("rc.gravity.column", gravity_column(hoops={"spacing_mid": 151}), OLD, "advice", 151, 150),
    ("rc.gravity.column", gravity_column(hoops={"spacing_mid": 150}), NEW, "pass", 150, 150),
    ("rc.gravity.column", gravity_column(at=176, tied=False), NEW, "fail", 352, 350),
    ("rc.gravity.column", gravity_column(side=360, at=100, size="D36"), NEW, "fail", 8 * 1007 / 1296, 6),
    ("rc.gravity.column", gravity_column(hoops={"form": "closed-90"}), NEW, "fail"),
    ("rc.gravity.column", gravity_column(hoops=None), NEW, "not-checked"),
    ("rc.gravity.column", gravity_column(hoops={"spacing": 150}), NEW, "advice", 150, 100 + (350 - 228) / 3),
    ("rc.gravity.column", round_column(5, seismic=False), NEW, "advice", 5, 6),
    ("rc.gravity.column", gravity_column(hoops={"cover": 101}), NEW, "advice", 101, 100),
    ("rc.gravity.column", pushed(356.0, gravity_column, hoops=SHORT_ZONE), NEW, "advice", 599, 600),
    ("rc.gravity.column", pushed(356.2, gravity_column, hoops=SHORT_ZONE), NEW, "fail", 599, 600),
    ("rc.cover.thick", pushed(356.0, gravity_column, hoops={"cover": 101}), NEW, None),
    ("rc.cover.thick", pushed(356.2, gravity_column, hoops={"cover": 101}), NEW, "fail", 101, 100),
)
def test_members_outside_the_seismic_frame(case):
    assert_case(*case)


def test_what_only_a_yielding_member_needs_cites_its_own_clause():
    assert str(found(gravity_beam(fc=210), "rc.gravity.beam").clause) == "Concrete 2023 18.11.3.3"


def test_remedies_say_how_much_is_missing():
    """1% of 640² is 4096 mm², against 8 × 506.7; 6% of 360² is 7776 against 8056; 2% of 800² is 12,800."""
    assert str(found(rc_column(side=640), "rc.col.ratio").remedy) == "Add 42.4 mm² of main bars"
    assert str(found(rc_column(360, 100, "D36"), "rc.col.ratio").remedy) == "Take out 280 mm² of main bars"
    assert str(found(column(steel=LIGHT), "src.section.limits").remedy) == "Add 1100 mm² of steel for an SRC column"


def test_only_the_bars_that_are_too_strong_are_marked():
    section = rc_beam(bars=[TOP | {"fy": 5600}, row("D25", -282, -130, 130, fy=7000)])
    assert found(section, "rc.mat.fy").parts == ("bar:2", "bar:3")


def test_a_column_is_rc_below_two_per_cent_of_steel():
    assert is_rc(column(steel=LIGHT, size=[780, 751]))
    assert not is_rc(column(steel=LIGHT, size=[780, 750]))
    assert not is_rc(beam(steel=LIGHT, size=[800, 1500]))
    assert not is_rc(bare("C", "column", "BOX600x600x12", fc=280))


@cases(
    ("src.section.limits", column(steel=LIGHT), NEW, "advice", 11700 / 6400, 2),
    ("src.section.limits", column(steel=LIGHT, size=[780, 750]), NEW, "pass", 2, 2),
    ("rc.seis.column-hoops", column(steel=LIGHT, hoops={"corner_ties": True}), NEW, "fail", 504, 350),
    ("rc.col.ratio", column(steel=LIGHT), NEW, "fail", 12 * 506.7 / 6400, 1),
    ("src.concrete.strength", column(steel=LIGHT, fc=245), NEW, "fail", 245, 280),
    ("src.bar.column-spacing", column(steel=LIGHT), NEW, None),
    ("src.cover.steel", column(steel=LIGHT | {"at": (0, 130)}), NEW, "fail", 120, 125),
)
def test_a_column_with_little_steel_is_detailed_as_rc(case):
    assert_case(*case)


@pytest.mark.parametrize("basis", [NEW, OLD, DRAFT])
@pytest.mark.parametrize("section", [rc_beam(), gravity_beam(), rc_column(), gravity_column(), round_column()])
def test_no_detailing_check_of_plain_rc_cites_the_src_code(section, basis):
    families = (
        "src.bar.",
        "src.cover.",
        "src.clearance.",
        "src.stirrup.",
        "src.hook.",
        "src.concrete.",
        "src.section.",
    )
    checks = [check for check in evaluate_section(section, basis).checks if check.rule.id.startswith(families)]
    assert {check.clause.document for check in checks} <= {"Concrete 2023", "Concrete 2011"}
    assert len(checks) >= 6


@pytest.mark.parametrize(
    ("section", "basis", "largest"),
    [
        (rc_column(), NEW, 100 + 122 / 3),
        (gravity_column(), NEW, 150),
        (gravity_column(), OLD, 16 * 25.4),
        (round_column(hoops={"form": "spiral"}), NEW, 87.7),
        (column(hoops={"size": "D10"}), NEW, 150),
        (column(hoops={"size": "D10"}), DRAFT, 100),
        (column(hoops=None), NEW, None),
    ],
)
def test_the_largest_spacing_at_a_columns_ends(section, basis, largest):
    assert largest_end_spacing(section, basis) == pytest.approx(largest)
