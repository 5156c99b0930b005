"""Each cap, threshold and table cell of the SRC code's detailing, and each term of its least-ofs, by hand."""

import pytest

from design.members.hoop_spacing import end_zone, largest_column_spacing
from design.model.project import Basis
from design.shapes.section import section_geometry
from tests.design.checks.section.cases import DRAFT, NEW, assert_case, cases, found, rc_column
from tests.samples import bare, beam, column, mirrored

CORNERS = mirrored((332, 332), (332, 252), (252, 332))
H = "BH500x300x16x28"
THIN = {"size": "D10", "spacing": 100, "spacing_mid": 150}


def barred(size, make=column, **fields):
    return make(bars=[{"size": size, "at": CORNERS if make is column else mirrored((182, 332))}], **fields)


def deep(bar, **hoops):
    return beam(size=[500, 1500], bars=[{"size": bar, "at": mirrored((170, 670))}], hoops=hoops)


def shaped(make, shape, grade="SN490B", seismic=False, **steel):
    return make(steel={"shape": shape, "grade": grade} | steel, seismic=seismic)


def tube(shape, grade="SN490B", seismic=False, fc=280):
    return bare("C", "column", shape, fc=fc, seismic=seismic).changed(steel={"shape": shape, "grade": grade})


@cases(
    ("src.stirrup.seismic", barred("D16", beam), NEW, "fail", 150, 8 * 15.9),
    ("src.stirrup.seismic", deep("D32", size="D10"), NEW, "pass", 100, 24 * 9.53),
    ("src.stirrup.seismic", deep("D43", size="D16"), NEW, "pass", 100, 300),
    ("src.stirrup.basic", deep("D32", spacing_mid=451), NEW, "fail", 451, 450),
    ("src.stirrup.basic", beam(hoops={"spacing": 75}), NEW, "pass"),
    ("src.stirrup.basic", beam(hoops={"spacing_mid": 74}), NEW, "fail", 74, 75),
    ("src.hoop.basic", column(hoops={"size": "D10", "spacing": 150}), NEW, "advice", 150, 100),
    ("src.hoop.basic", column(hoops={"size": "D10", "spacing": 151}), NEW, "fail", 151, 150),
    ("src.hoop.basic", column(hoops=THIN), NEW, "pass", 150, 150),
    ("src.hoop.basic", column(hoops=THIN | {"spacing": 101}), DRAFT, "fail", 101, 100),
    ("src.hoop.basic", column(hoops={"spacing": 200}), DRAFT, "pass", 200, 200),
    ("src.hoop.zone", column(hoops=THIN | {"zone": 1199}), NEW, "advice", 1199, 1200),
    ("src.hoop.zone", column(hoops=THIN | {"zone": 1199}, seismic=False), DRAFT, "fail", 1199, 1200),
    ("src.hoop.zone", column(hoops=THIN | {"zone": 799}), NEW, "fail", 799, 800),
    ("src.hoop.zone", column(size=[700, 900], hoops={"spacing_mid": 150, "zone": 899}), NEW, "fail", 899, 900),
    ("src.hoop.seismic", column(size=[560, 800], hoops={"spacing": 141}), NEW, "fail", 141, 140),
    ("src.hoop.seismic", column(hoops={"spacing": 150}), NEW, "pass", 150, 150),
    ("src.hoop.seismic", barred("D22", hoops={"spacing_mid": 134}), NEW, "fail", 134, 6 * 22.2),
    ("src.hoop.seismic", column(bars=[]), NEW, "not-checked"),
    ("src.hoop.ratio", column(size=[700, 900]), NEW, "pass", 25340 / 90e3, 0.1),
    ("src.hoop.ratio", column(steel={"shape": "BOX500x400x20"}), NEW, "pass", 25340 / 40e3, 0.2),
    ("rc.tie.spiral", column(size=None, diameter=1000, hoops={"form": "spiral"}), NEW, "advice", 87.3, 75),
)
def test_hoops(case):
    assert_case(*case)


def spirals(corner, **fields):
    """The large spiral is 720 across."""
    return column(hoops={"form": "five-spiral", "corner_spiral": corner}, **fields)


def relayed(size):
    bars = [{"at": CORNERS}, {"size": "D13", "auxiliary": True, "at": mirrored((0, 339), (339, 0))}]
    return column(steel={"shape": "BOX500x500x20"}, bars=bars, hoops={"relay_ties": True, "tie_size": size})


@cases(
    ("src.hoop.five-spiral", spirals(179), NEW, "advice"),
    ("src.hoop.five-spiral", spirals(180), NEW, "pass"),
    ("src.hoop.five-spiral", spirals(252), NEW, "pass"),
    ("src.hoop.five-spiral", spirals(253), NEW, "advice"),
    ("rc.tie.spiral-overlap", spirals(252), NEW, "pass", 346 + 112 - 234 * 2**0.5, 0.3 * 224),
    ("src.tie.relay", relayed("D13"), NEW, "not-checked"),
    ("src.tie.relay", relayed("D16"), NEW, "advice"),
    ("src.hook.tail", beam(hoops={"form": "closed-90", "tail": 101}, seismic=False), NEW, "advice", 101, 8 * 12.7),
    ("src.hook.tail", column(hoops={"tie_size": "D16", "corner_ties": True, "tail": 90}), NEW, "advice", 90, 95.4),
    ("src.hoop.basic", column(hoops={"tie_size": "D16", "corner_ties": True, "tail": 90}), NEW, "pass"),
    ("src.hoop.basic", column(hoops={"form": "welded", "lap": 127}), NEW, "pass"),
    ("src.hoop.ratio", column(steel={"shape": "BOX400x500x20"}), NEW, "pass", 25340 / 40e3, 0.2),
    ("src.hoop.zone", column(size=[700, 900], hoops=THIN | {"zone": 1349}), DRAFT, "fail", 1349, 1350),
    ("src.hoop.seismic", barred("D22", hoops={"spacing": 134, "spacing_mid": 100}), NEW, "fail", 134, 6 * 22.2),
)
def test_forms_of_hoops(case):
    assert_case(*case)


@pytest.mark.parametrize(("section", "largest"), [(column(), 150), (barred("D22"), 6 * 22.2)])
def test_the_confined_spacing_that_a_joint_takes_from_its_column(section, largest):
    assert float(largest_column_spacing(section_geometry(section))) == pytest.approx(largest)


def at(make, *points, **fields):
    return make(bars=[{"at": points}], **fields)


TWO_SIZES = [{"size": "D19", "at": mirrored((185, 335))}, {"size": "D32", "at": mirrored((178, 260))}]


@cases(
    ("src.bar.minimum", at(column, *mirrored((332, 257))), NEW, "pass"),
    ("src.bar.minimum", at(column, *mirrored((332, 256))), NEW, "fail"),
    ("src.bar.minimum", at(column, *mirrored((256, 332))), NEW, "fail"),
    ("src.bar.minimum", at(column, *mirrored((332, 332))[:3]), NEW, "fail"),
    ("src.bar.minimum", spirals(216, bars=[{"at": mirrored((300, 224))}]), NEW, "pass"),
    ("src.bar.minimum", spirals(216, bars=[{"at": mirrored((300, 223))}]), NEW, "fail"),
    ("src.bar.minimum", spirals(120, bars=[{"at": mirrored((300, 257))}]), NEW, "pass"),
    ("src.bar.column-layout", at(column, *CORNERS[:-1]), NEW, "advice"),
    ("src.bar.beam-layout", at(beam, *mirrored((182, 332)), (182, 262), (182, 192)), NEW, "advice"),
    ("src.bar.beam-layout", at(beam, *mirrored((182, 332), (120, 307))), DRAFT, "pass"),
    ("src.bar.beam-layout", at(beam, *mirrored((182, 332), (120, 306))), DRAFT, "advice"),
    ("src.concrete.aggregate", at(column, (0, 290), steel={"shape": H}), NEW, "pass", 20, 0.8 * 26),
    ("src.clearance.bar-bar", at(beam, (0, 332), (60, 332)), NEW, "fail", 32, 38.1),
    ("src.cover.beam-stack", beam(bars=TWO_SIZES), NEW, "pass", 150, 40 + 2 * 36 + 14),
    ("src.slender.length", column(size=[900, 700], length=21001), NEW, "fail", 21001, 21000),
)
def test_layouts_of_bars(case):
    assert_case(*case)


def test_the_drafts_closer_d10_hoops_cite_the_draft():
    check = found(column(hoops={"size": "D10", "spacing": 150}), "src.hoop.basic")
    assert str(check.clause) == "SRC 2024 draft 4.3.5"


def test_the_spacing_of_a_heavily_loaded_columns_bars_cites_the_draft():
    check = found(column(loads=[{"P": 1500}]), "src.bar.column-spacing-high")
    assert (check.status, str(check.clause)) == ("advice", "SRC 2024 draft 4.3.3(3)")


@pytest.mark.parametrize(
    ("section", "length"),
    [
        (column(hoops=THIN), 1200),
        (column(hoops=THIN, length=9000), 1500),
        (column(size=[700, 900], seismic=False, length=9000), 900),
        (rc_column(hoops=THIN), 600),
        (rc_column(seismic=False, length=4200), 700),
        (beam(), 1600),
    ],
)
def test_the_end_zone_that_is_drawn(section, length):
    assert end_zone(section) == length


@cases(
    ("src.cover.steel", barred("D22", steel={"shape": H}), NEW, "pass", 150, 125),
    ("src.cover.bar", barred("D19", exposure="weather", hoops=None), NEW, "pass", 57, 50),
    ("src.cover.bar", barred("D16", exposure="weather", hoops=None), NEW, "pass", 59, 40),
    ("src.cover.bar", column(exposure="weather", hoops={"size": "D19", "cover": 45}), NEW, "fail", 45, 50),
    ("src.cover.bar", column(exposure="cast-on-soil"), NEW, "fail", 40, 75),
    (
        "src.clearance.bar-steel",
        column(steel={"shape": H}, bars=[{"at": [(0, 290)]}]),
        Basis(aggregate=13),
        "pass",
        26,
        25,
    ),
    ("src.clearance.bar-bar", barred("D16"), Basis(aggregate=13), "pass", 62, 25),
    ("src.clearance.bar-bar", barred("D16"), Basis(aggregate=25), "pass", 62, 31.25),
    (
        "src.bar.beam-seismic",
        beam(bars=[{"size": "D57", "at": mirrored((170, 320), (60, 320))}]),
        NEW,
        "fail",
        1031600 / (500 * 720),
        2.5,
    ),
    ("src.material.yield", shaped(beam, H, "SM570"), DRAFT, "advice", 4200, 3520),
    ("src.concrete.strength", column(fc=420), NEW, "pass", 420, 210),
    ("src.concrete.strength", column(fc=245, seismic=False), DRAFT, "advice", 245, 280),
    ("src.concrete.strength", column(fc=209, seismic=False), NEW, "fail", 209, 210),
    ("src.concrete.strength", tube("P600x12", fc=560), NEW, "pass", 560, 210),
    ("src.concrete.strength", tube("P600x12", fc=561), NEW, "advice", 561, 560),
)
def test_cover_gaps_and_materials(case):
    assert_case(*case)


FLANGE, WEB = "BH500x460x16x10", "BH500x300x4x30"  # b/tf 23; hc/tw 110
STIFFNESS = 2100 / (1.2 * 3.3)  # Es / (Ry Fys) of SN490B plate


@cases(
    ("src.slender.beam", shaped(beam, FLANGE, "SN400B"), NEW, "pass", 23, 23),
    ("src.slender.beam", shaped(beam, FLANGE, "SN400B", fy=2600), NEW, "pass", 23, 23),
    ("src.slender.beam", shaped(beam, FLANGE, "SN400B", fy=2601), NEW, "fail", 23, 20),
    ("src.slender.beam", shaped(beam, H, fy=3700), NEW, "pass"),
    ("src.slender.beam", shaped(beam, H, fy=3701), NEW, "not-checked"),
    ("src.slender.beam", shaped(beam, WEB), NEW, "fail", 110, 91),
    ("src.slender.beam", shaped(beam, WEB, seismic=True), DRAFT, "fail", 110, 138 / 3.3**0.5),
    ("src.slender.column", shaped(column, WEB), NEW, "fail", 110, 81),
    ("src.slender.column", shaped(column, WEB, "SN400B"), NEW, "fail", 110, 96),
    ("src.slender.column", shaped(column, WEB), DRAFT, "fail", 110, 3.02 * STIFFNESS**0.5),
    ("src.slender.column", shaped(column, FLANGE), DRAFT, "fail", 23, 0.74 * STIFFNESS**0.5),
    ("src.slender.column", shaped(column, FLANGE, seismic=True), DRAFT, "fail", 23, 0.46 * STIFFNESS**0.5),
    ("src.slender.tube", tube("BOX600x600x8"), NEW, "fail", 73, 61),
    ("src.slender.tube", tube("BOX600x600x8", "SN400B"), NEW, "fail", 73, 72),
    ("src.slender.tube", tube("BOX600x600x8"), DRAFT, "fail", 73, 2.26 * STIFFNESS**0.5),
    ("src.slender.tube", tube("BOX600x600x8", seismic=True), DRAFT, "fail", 73, 1.4 * STIFFNESS**0.5),
    ("src.slender.tube", tube("P906x6"), NEW, "fail", 151, 109),
    ("src.slender.tube", tube("P906x6", "SN400B"), NEW, "fail", 151, 150),
    ("src.slender.tube", tube("P906x6"), DRAFT, "fail", 151, 0.15 * STIFFNESS),
    ("src.slender.tube", tube("P906x6", "SN400B", seismic=True), NEW, "fail", 151, (16800 / 2.4) ** 0.5),
    ("src.slender.length", column(size=[700, 900], length=21001), NEW, "fail", 21001, 21000),
    ("steel.slender", shaped(column, "BOX500x500x16", filled=False), NEW, "fail", 29.25, 50 / 3.3**0.5),
    ("steel.slender", shaped(column, "BOX500x500x17", filled=False), NEW, "pass", 466 / 17, 50 / 3.3**0.5),
    ("steel.slender", bare("C", "column", "BOX500x500x16", seismic=False), NEW, "advice", 29.25, 50 / 3.3**0.5),
)
def test_width_to_thickness(case):
    assert_case(*case)
