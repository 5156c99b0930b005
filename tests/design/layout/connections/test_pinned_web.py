"""Bolts, tabs, fillets, access holes and the stub splice of BH700x300x13x24 in SN490B. Arithmetic is in tf and cm."""

import math

import pytest

from design.codes.steel.ch10_connections import largest_leg, least_leg
from tests.design.layout.connections.ends import ZB, check_of, end_of, findings
from tests.samples import bare

CUT = {"a": 200, "b": 500, "c": 60}
MP = 3.3 * ZB / 1e5
FILLET = 0.75 * 0.6 * 4.9 * 0.707  # for each cm of leg and of length


def tab(bolt="M22", rows=7, lines=1, thickness=12):
    return {"bolt": bolt, "bolt_rows": rows, "bolt_lines": lines, "tab_thickness": thickness}


@pytest.mark.parametrize(
    ("bolt", "db", "edge", "pitch"), [("M20", 20, 40, 60), ("M22", 22, 45, 65), ("M24", 24, 50, 75)]
)
def test_each_bolt_size(bolt, db, edge, pitch):
    checks, _ = findings("rbs", CUT, connection=tab(bolt, 4, 2, 16))
    height = 2 * edge + 3 * pitch
    assert checks["bolts"].limit == pytest.approx(0.75 * 8 * 3.74 * math.pi * db**2 / 400)
    assert checks["tab"].limit == pytest.approx(0.75 * 0.6 * 5 * 1.6 * (height - 4 * (db + 3)) / 10)
    plate = end_of("rbs", CUT, connection=tab(bolt, 4, 2, 16)).tab
    assert (plate.width, plate.height) == (10 + 2 * edge + pitch, height)
    assert plate.xs == [10 + edge, 10 + edge + pitch]
    assert plate.zs == [-1.5 * pitch, -0.5 * pitch, 0.5 * pitch, 1.5 * pitch]


@pytest.mark.parametrize(("bolt", "db"), [("M20", 2.0), ("M22", 2.2), ("M24", 2.4)])
@pytest.mark.parametrize(("web", "plate"), [(4, 12), (13, 4)])
def test_bolts_bear_on_the_thinner_ply(bolt, db, web, plate):
    check = check_of("bolts", "rbs", CUT, beam=f"BH700x300x{web}x24", connection=tab(bolt, thickness=plate))
    assert check.limit == pytest.approx(0.75 * 7 * 2.4 * db * 0.4 * 5)


def test_a_soft_steel_yields_before_it_tears():
    soft = bare("G", "beam", "", steel={"shape": "BH700x300x13x24", "fy": 2000})
    checks, _ = findings("rbs", CUT, beam=soft, connection=tab())
    assert (checks["tab"].limit, checks["shear"].limit) == pytest.approx((0.54 * 2 * 1.2 * 48, 0.54 * 2 * 1.3 * 58.2))


@pytest.mark.parametrize(
    ("kind", "tf", "hole"),
    [("rbs", 36, 35), ("rbs", 36.5, 45), ("access-hole", 24, 25), ("access-hole", 28, 28), ("no-scallop", 24, 0)],
)
def test_a_welded_web_counts_between_its_access_holes(kind, tf, hole):
    check = check_of("shear", kind, beam=f"BH700x300x13x{tf}", connection={"web": "welded"})
    assert check.limit == pytest.approx(0.9 * 0.6 * 3.3 * 1.3 * (700 - 2 * tf - 2 * hole) / 10)


@pytest.mark.parametrize(("tf", "flat", "length"), [(10, 13, 33), (24, 24, 72)])
def test_the_special_access_hole_of_figure_4_2_3(tf, flat, length):
    bevel, hole = 7 + tf * math.tan(math.radians(35)), end_of("access-hole", beam=f"BH700x300x13x{tf}").hole
    assert (hole.path[0][0], hole.length) == pytest.approx((bevel + flat, bevel + length))


def test_a_bolted_tab_keeps_5_mm_from_the_access_holes():
    # Nine M20 are 560 mm tall: with two flanges of 24, two holes of 35 and two gaps, 688 mm.
    found = [check_of("tab", "rbs", beam=f"BH{d}x300x13x24", connection=tab("M20", 9, 1, 16)) for d in (688, 687)]
    assert [each.status for each in found] == ["pass", "fail"]


def test_the_tab_that_backs_a_welded_web():
    found = [check_of("tab", "rbs", connection={"web": "welded", "tab_thickness": t}).status for t in (10, 9.5)]
    assert found == ["pass", "fail"]
    # Its bolts span 480 and 485 mm, and may be 240 mm apart.
    assert [end_of("rbs", beam=f"BH{d}x300x13x24", connection={"web": "welded"}).tab.rows for d in (680, 685)] == [3, 4]


def test_fillet_sizes_of_table_10_2_4():
    assert [least_leg(t) for t in (6, 6.1, 12, 12.1, 19, 19.1)] == [3, 5, 5, 6, 6, 8]
    assert [largest_leg(t) for t in (5.9, 6, 9.4, 9.5)] == [5.9, 4, 7, 8]


@pytest.mark.parametrize(
    ("tf", "plate", "leg", "run"),
    [
        (24, {"thickness": 12, "width": 40, "length": 400}, 8, 400),  # the least for the flange
        (12, {"thickness": 22, "width": 40, "length": 400}, 8, 400),  # the least for the plate
        (24, {"thickness": 16, "width": 200, "length": 400}, 11, 400),  # 126.7 tf needs 10.2 mm
        (24, {"thickness": 6, "width": 200, "length": 400}, 4, 280),  # only 70 legs of it count
        (24, {"thickness": 60, "width": 200, "length": 250}, 40, 250),
        # The flange has room for 10 mm fillets beside 280 mm of plate.
        (24, {"thickness": 12, "width": 500, "length": 400, "tip": 280}, 10, 0),
        (24, {"thickness": 12, "width": 260, "length": 400, "tip": 300}, 10, 200),
    ],
)
def test_a_cover_plates_fillets(tf, plate, leg, run):
    checks, values = findings("cover-plate", {"tip": 20} | plate, beam=f"BH700x300x13x{tf}")
    assert (values["S"], checks["plate-weld"].limit) == pytest.approx((leg, FILLET * leg * 2 * run / 100))


def test_a_wings_butt_weld_is_as_strong_as_the_plate():
    check = check_of("plate-weld", "wing-plate", {"length": 300, "width": 150, "tip": 50})
    assert (check.value, check.limit) == pytest.approx((1.2 * 3.3 * 7.5 * 2.4, 0.9 * 0.6 * 3.3 * 2.4 * 30))


@pytest.mark.parametrize(
    ("tw", "splice", "web_counts"), [(19, "bolted", True), (20, "bolted", False), (20, "welded", True)]
)
def test_a_bolted_web_adds_to_a_splice_only_if_the_flanges_hold_70_per_cent(tw, splice, web_counts):
    flanges, web = 300 * 24 * 676, tw * 652**2 / 4  # 70.7% and 69.6%
    check = check_of("splice", "no-scallop", {"stub": 700}, beam=f"BH700x300x{tw}x24", connection={"splice": splice})
    assert check.limit == pytest.approx(3.3 * (flanges + web * web_counts) / 1e5)


@pytest.mark.parametrize(("stub", "gravity"), [(300, 3 * 7.2 * 0.1 / 2), (900, 3 * 0.5 * 6.7 / 2)])
def test_the_moment_at_a_splice_on_either_side_of_the_hinge(stub, gravity):
    check = check_of("splice", "cover-plate", {"length": 400, "stub": stub}, gravity=3, connection={"splice": "welded"})
    assert check.value == pytest.approx(1.44 * MP * (8000 - 2 * stub) / 7200 + gravity)


def test_far_from_the_hinge_the_splices_web_governs():
    check = check_of("splice", "no-scallop", {"stub": 3500}, connection={"splice": "welded"})
    assert (check.value, check.limit) == pytest.approx((2 * 1.44 * MP / 8, 0.9 * 0.6 * 3.3 * 1.3 * 58.2))


def test_a_splice_lies_between_the_protected_zone_and_midspan():
    # The zone ends at 800 mm, and the splice's access hole reaches back 5 + √(25² − 10²) + 10 = 37.9 mm.
    def status(stub):
        return check_of("splice", "rbs", CUT | {"stub": stub}, connection={"splice": "welded"}).status

    assert [status(stub) for stub in (837.5, 838, 4000, 4001)] == ["fail", "pass", "pass", "fail"]


@pytest.mark.parametrize(
    ("kind", "dims", "fields", "stub"),
    [
        ("rbs", CUT, {"connection": {"splice": "welded"}}, 850),
        ("rbs", CUT, {"connection": {"splice": "bolted", "bolt": "M24"}}, 950),  # its plates reach back 5 + 2 × 50
        ("rib-plate", {"length": 2000}, {"connection": {"splice": "welded"}}, 2050),
        # The flanges hold 64.1% of Z, and 2.4 (1 − 2x/8000) falls to that at x = 2932.
        ("no-scallop", {}, {"beam": "BH700x200x14x20", "connection": {"cpr": 2}}, 2950),
    ],
)
def test_the_shortest_stub(kind, dims, fields, stub):
    assert findings(kind, dims, **fields)[1]["stub"] == stub


def test_a_widened_flange_always_has_a_stub():
    # Its hinge is 450 mm out, and 1.44 (8000 − 2x)/7100 falls to 1 at x = 1535.
    assert findings("widened-flange", {"parallel": 200, "transition": 250, "width": 470})[1]["stub"] == 1550


def test_a_stub_must_reach_past_a_rib():
    def status(stub):
        return check_of("splice", "rib-plate", {"length": 2000, "stub": stub}, connection={"splice": "welded"}).status

    assert [status(2037), status(2038)] == ["fail", "pass"]


def test_a_bolted_splice_has_a_plate_on_each_side_of_the_web():
    # Five M20 in double shear carry 88.1 tf, and four only 70.5 of the 74.2 that the hinges cause.
    plates = end_of("no-scallop", connection={"bolt": "M20"}).splice.plates
    assert (plates.plies, plates.lines, plates.rows) == (2, 1, 5)


def test_a_rib_stands_where_the_bottom_backing_bar_would_lie():
    assert end_of("rib-plate").backing_removed
