"""A case on each side of the limits on a beam end. The beam is BH700x300x13x24 of SN490B over 8 m unless it says."""

import math

import pytest

from design.layout.connections.faces import column_face
from tests.design.layout.connections.ends import ZB, check_of, end_of, findings
from tests.samples import bare, column

ASD = {"defaults": {"connections": {"method": "allowable-stress"}}}
ARM = 24 * 676
CUT = {"a": 200, "b": 500, "c": 60}
TAPER = {"a": 150, "b": 50, "c": 400, "d": 150, "near_width": 200, "far_width": 165}
HOLES = {"a": 160, "b": 340, "rows": 2, "diameters": [24, 28, 32]}
ONE_LINE = {"bolt": "M20", "bolt_lines": 1}  # a tab 90 mm wide


@pytest.mark.parametrize(
    ("kind", "dims", "name", "statuses"),
    [
        ("drilled", HOLES, "a", {101: "fail", 102: "advice", 119: "advice", 120: "pass", 180: "pass", 181: "advice"}),
        ("drilled", HOLES, "b", {99: "fail", 100: "advice", 279: "advice", 280: "pass", 420: "pass", 421: "advice"}),
        # Half the flange, less half the web, 8 of weld and 10 clear, is 125.5 mm; each row leaves 20 mm of steel.
        ("drilled", HOLES, "diameters", {(24, 42.75): "pass", (24, 43): "fail", (43, 24): "fail"}),
        ("drilled", HOLES | {"rows": 1}, "diameters", {(24, 105.5): "pass", (24, 106): "fail"}),
        ("tapered-cut", TAPER, "a", {149: "advice", 150: "pass", 151: "advice"}),
        ("tapered-cut", TAPER, "b", {49: "advice", 51: "advice"}),
        ("tapered-cut", TAPER, "d", {149: "advice", 151: "advice"}),
        ("tapered-cut", TAPER, "far_width", {12: "fail", 13: "pass"}),
        ("tapered-cut", TAPER, "near_width", {300: "pass", 301: "fail"}),
        ("side-plate", {"length": 310}, "thickness", {143.5: "pass", 144: "fail"}),
        ("inner-stiffener", {"thickness": 19, "length": 260}, "depth", {326: "pass", 327: "fail"}),
        ("wing-plate", {"length": 300, "tip": 50}, "width", {54: "fail", 55: "pass"}),
        ("widened-flange", {}, "width", {299: "fail", 300: "pass"}),
        ("rib-plate", {"thickness": 28}, "height", {125: "pass", 126: "advice"}),
    ],
)
def test_dims(kind, dims, name, statuses):
    found = {value: check_of("geometry", kind, dims | {name: value}, connection=ONE_LINE).status for value in statuses}
    assert found == statuses


def test_a_broken_limit_gives_the_value_and_the_bound_that_it_passed():
    def broken(kind, dims, **fields):
        check = check_of("geometry", kind, dims, connection=ONE_LINE, **fields)
        return check.value, check.relation, check.limit

    assert broken("rbs", CUT | {"a": 140}) == (140, "≥", 150)
    assert broken("rbs", CUT | {"a": 240}) == (240, "≤", 225)
    assert broken("rbs", CUT | {"a": 240, "c": 15}) == (15, "≥", 30)  # the further out of the two
    assert broken("rbs", CUT | {"a": 300, "c": 29}) == (300, "≤", 225)
    assert broken("tapered-cut", TAPER | {"a": 400, "c": 340}) == (340, "≥", 350)  # a failure before an advice
    assert broken("drilled", HOLES | {"diameters": [30]}) == (1, "≥", 2)
    assert broken("tapered-cut", TAPER | {"far_width": 20}, beam="RH700x300x13x24") == (20, "≥", 13 + 2 * 18)


def test_the_first_hole_may_move_out_to_clear_a_wide_tab():
    # The tab is 185 mm wide; the hole's radius and 10 mm clear make 207, drawn as 210.
    wide = {"bolt": "M24", "bolt_lines": 2}
    found = [check_of("geometry", "drilled", HOLES | {"a": a}, connection=wide).status for a in (210, 211)]
    assert found == ["pass", "advice"]
    assert findings("drilled", {"diameters": [24, 28]}, connection=wide)[1]["a"] == 200


@pytest.mark.parametrize(("alpha", "status"), [(0.849, "advice"), (0.851, "pass"), (0.999, "pass"), (1.001, "fail")])
def test_alpha_of_a_cut(alpha, status):
    c = (1 - alpha / (1.2 * 8000 / 7100)) * ZB / (2 * ARM)
    assert check_of("alpha", "rbs", CUT | {"c": c}).status == status


@pytest.mark.parametrize(("spread", "status"), [(0.049, "pass"), (0.051, "advice")])
def test_a_tapers_zone_yields_at_once(spread, status):
    far = 1.2 * (1 - 100 * ARM / ZB) * 8000 / 7600 - spread
    width = 300 - (1 - far / (1.2 * 8000 / 6800)) * ZB / ARM
    assert check_of("alpha", "tapered-cut", TAPER | {"far_width": width}).status == status


def test_where_the_method_ends():
    assert [check_of("alpha", "rbs", CUT, span=span).status for span in (900, 901)] == ["not-checked", "fail"]
    assert [check_of("geometry", "rbs", CUT, span=span).status for span in (1400, 1401)] == ["fail", "pass"]
    assert [check_of("alpha", "rbs", CUT | {"c": c}).status for c in (149, 150)] == ["advice", "not-checked"]
    # One hole has no flange left, though the other has.
    assert check_of("alpha", "drilled", HOLES | {"diameters": [24, 75]}).status == "not-checked"
    # The last hole's edge is 516 mm from the face, and a side plate's hinge is 175 mm past its end.
    found = [check_of("geometry", "drilled", HOLES, span=span, connection=ONE_LINE).status for span in (1032, 1033)]
    assert found == ["fail", "pass"]
    plates = {"thickness": 25, "length": 310}
    assert [check_of("geometry", "side-plate", plates, span=span).status for span in (970, 971)] == ["fail", "pass"]


def test_the_radius_of_a_widened_flange():
    values = findings("widened-flange", {"parallel": 200, "transition": 250, "width": 470})[1]
    assert values["R"] == pytest.approx((85**2 + 250**2) / (2 * 85))


def test_the_hinge_may_lie_on_the_concretes_face():
    def status(size):
        return check_of("hinge", "rbs", CUT, column=column(size=[size, size], steel={"shape": "BOX600x600x28"})).status

    assert [status(1500), status(1502)] == ["pass", "advice"]


@pytest.mark.parametrize(
    ("kind", "dims", "offset", "width", "room"),
    [
        ("rbs", CUT, 100, 300, 550),
        ("rbs", CUT, -100, 300, 550),
        ("cover-plate", {"width": 250}, 0, 300, 750),
        ("cover-plate", {"width": 340}, 0, 340, 750),
    ],
)
def test_the_seat_is_twice_the_nearer_edge(kind, dims, offset, width, room):
    check = check_of("seat", kind, dims, offset=offset)
    assert (check.value, check.limit) == (width, room)


@pytest.mark.parametrize(
    ("shape", "side", "form", "reach", "width", "thickness", "depth", "webs"),
    [
        ("BOX700x500x20x30", "E", "box", 250, 700, 20, 500, (30, 30)),
        ("BOX700x500x20x30", "W", "box", 250, 700, 20, 500, (30, 30)),
        ("BOX700x500x20x30", "N", "box", 350, 500, 30, 700, (20, 20)),
        ("BOX700x500x20x30", "S", "box", 350, 500, 30, 700, (20, 20)),
        ("H600x400x16x30", "S", "flange", 300, 400, 30, 600, (16,)),
        ("H600x400x16x30", "W", "tips", 200, 600, 0, 400, ()),
        ("H600x300x16x30+H500x200x10x20", "W", "flange", 250, 200, 20, 500, (10,)),
        ("H600x300x16x30+T350x200x10x20", "E", "flange", 350, 200, 20, 358, (10,)),
    ],
)
def test_the_face_that_a_beam_meets(shape, side, form, reach, width, thickness, depth, webs):
    face = column_face(column(size=[1000, 900], steel={"shape": shape}), side)
    assert (face.form, face.webs) == (form, webs)
    cover = (500 if side in "EW" else 450) - reach
    found = face.reach, face.cover, face.width, face.thickness, face.depth
    assert found == pytest.approx((reach, cover, width, thickness, depth))


def test_the_face_of_a_concrete_column():
    face = column_face(column(size=[1000, 900], steel=None), "E", 50)
    assert (face.reach, face.left, face.right) == (500, 400, -500)


def test_turning_the_steel_turns_its_faces():
    turned = column(size=[1000, 900], steel={"shape": "H600x300x16x30+T350x200x10x20", "turn": 270})
    assert [column_face(turned, side).form for side in "ENWS"] == ["flange", "tips", "flange", "flange"]
    upside_down = bare("G", "beam", "", steel={"shape": "BH700x300x13x24", "turn": 180})
    assert check_of("alpha", "rbs", CUT, beam=upside_down).status == "pass"


@pytest.mark.parametrize(("tw", "status"), [(19, "pass"), (20, "fail")])
def test_the_flanges_hold_70_per_cent(tw, status):
    assert check_of("flange-share", beam=f"BH700x300x{tw}x24").status == status  # 70.7% and 69.6%


def radius(d, bf, tw, tf):
    """Of gyration about the weak axis, from sizes in cm."""
    return math.sqrt((2 * tf * bf**3 + (d - 2 * tf) * tw**3) / 12 / (2 * bf * tf + (d - 2 * tf) * tw))


RY, MP = radius(70, 30, 1.3, 2.4), 3.3 * ZB / 1e5


@pytest.mark.parametrize(
    ("shape", "fields", "limit"),
    [
        ("BH900x250x9x16", {"fields": ASD}, 1400 / (90 / 40 * 3.3)),
        ("BH600x200x30x30", {"fields": ASD}, 170 * radius(60, 20, 3, 3) / 3.3),
        # One metre from the face the moment is 0.75 Mp from sway, and w × 1 × 7 / 2 from gravity.
        ("BH700x300x13x24", {"gravity": 4}, (250 - 150 * (0.75 + 14 / MP)) * RY / 3.3),
        ("BH700x300x13x24", {"gravity": 20}, (250 - 150) * RY / 3.3),
    ],
)
def test_each_limit_on_the_unbraced_length_governs(shape, fields, limit):
    check = check_of("beam-bracing", beam=bare("G", "beam", shape, brace_spacing=1000), **fields)
    assert check.limit == pytest.approx(10 * limit)


@pytest.mark.parametrize("spacing", [None, 5000])
def test_a_short_beam_needs_no_brace(spacing):
    check = check_of("beam-bracing", beam=bare("G", "beam", "BH700x300x13x24", brace_spacing=spacing), span=3000)
    assert (check.status, check.value) == ("pass", 3000)


def test_the_nearest_intruder_governs_the_protected_zone():
    studs = {"attachments": [{"at": 2000}, {"at": 900}]}
    assert check_of("protected-zone", "rbs", CUT, connection=studs).value == 900
    holed = bare("G", "beam", "BH700x300x13x24", length=8000, openings=[{"at": 950, "diameter": 200}])
    assert check_of("protected-zone", "rbs", CUT, beam=holed, connection=studs).value == 850


def test_the_gravity_moment_between_the_hinges():
    check = check_of("gravity", "rbs", CUT, gravity=3)
    assert (check.value, check.limit) == pytest.approx((3 * 7.1**2 / 4, 1.44 * 3.3 * (ZB - 120 * ARM) / 1e5))


def test_the_cut_is_checked_where_it_is_weakest_for_its_moment():
    loaded = bare("G", "beam", "BH700x300x13x24", loads=[{"Mx": 100}, {"Mx": -20}])
    check = check_of("cut-section", "tapered-cut", TAPER | {"far_width": 120}, beam=loaded)
    assert (check.value, check.limit) == pytest.approx((100 * 6800 / 8000, 0.9 * 3.3 * (ZB - 180 * ARM) / 1e5))


@pytest.mark.parametrize(("cpr", "hardening"), [(1.09, 1.1), (1.11, 1.11)])
def test_aisc_hardens_the_shear_by_a_tenth_or_by_cpr(cpr, hardening):
    values = findings("plain", connection={"cpr": cpr}, fields={"steel_rules": "aisc-341-10"})[1]
    assert values["Vu"] == pytest.approx(2 * hardening * 1.2 * MP / 8)


def test_the_top_of_a_beam_end_is_that_of_its_plates():
    assert [end_of("rbs").top, end_of("cover-plate", {"thickness": 16}).top] == [350, 366]
