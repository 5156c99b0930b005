"""The web joint, the splice, the tested range and the beam's own rules. Arithmetic is in kgf and cm."""

import math

import pytest

from tests.design.layout.connections.ends import ZB, check_of, end_of, findings
from tests.samples import bare, beam, column

AISC = {"steel_rules": "aisc-341-10"}
ASD = {"defaults": {"connections": {"method": "allowable-stress"}}}
CUT = {"a": 200, "b": 500, "c": 60}
MPRH = 1.44 * 3300 * (ZB - 120 * 24 * 676) / 1e8
VU = 2 * MPRH / 7.1
RY = math.sqrt((2 * 2.4 * 30**3 + 65.2 * 1.3**3) / 12 / (2 * 72 + 65.2 * 1.3))


def test_a_given_tab():
    checks, _ = findings("rbs", CUT, connection={"bolt": "M22", "bolt_rows": 7, "bolt_lines": 1, "tab_thickness": 12})
    expected = {
        "bolts": 0.75 * 7 * 3740 * math.pi * 1.1**2,
        "tab": 0.75 * 0.6 * 5000 * 1.2 * (48 - 7 * 2.5),
        "tab-weld": 0.75 * 0.6 * 4900 * 0.707 * 0.8 * 96,
        "shear": 0.75 * 0.6 * 5000 * 1.3 * (65.2 - 7 - 7 * 2.5),
    }
    for name, strength in expected.items():
        assert (checks[name].value, checks[name].limit) == pytest.approx((VU, strength / 1000)), name


def test_too_few_bolts_too_thin_a_tab_and_too_tall_a_tab_fail():
    few = check_of("bolts", "rbs", CUT, connection={"bolt": "M20", "bolt_rows": 4, "bolt_lines": 1})
    assert few.status == "fail" and f"Use {math.ceil(VU / 8.812)} bolts" in str(few.remedy)
    assert check_of("tab", "rbs", CUT, connection={"tab_thickness": 3}).status == "fail"
    assert "does not fit" in str(check_of("tab", "rbs", CUT, connection={"bolt_rows": 10}).message)


def test_a_web_that_bolts_cannot_hold_is_welded_unless_the_user_says_bolted():
    heavy = {"beam": "RH518x310x21x33", "span": 5000}
    assert end_of("cover-plate", **heavy).welded_web
    checks, _ = findings("cover-plate", connection={"web": "bolted"}, **heavy)
    assert "fail" in {checks[name].status for name in ("bolts", "tab-weld", "shear")}


def test_aisc_shear_hardens_by_at_least_a_tenth():
    assert findings("rbs", CUT, connection={"cpr": 1.0}, fields=AISC)[1]["Vu"] == pytest.approx(VU * 1.1 / 1.2)


def test_types_that_need_a_welded_web():
    assert check_of("type", "access-hole", connection={"web": "bolted"}).status == "fail"
    assert check_of("type", "rbs", connection={"web": "bolted"}, fields=AISC).status == "fail"
    assert check_of("type", "rbs", connection={"web": "bolted"}).status == "pass"


def test_a_plain_end_needs_concrete_round_the_column():
    assert check_of("type", "plain").status == "fail"
    assert check_of("type", "plain", column=bare("C1", "column", "BOX600x600x25", fc=280)).status == "fail"
    assert check_of("type", "plain", column=column()) is None


def test_cover_plate_welds_carry_the_plates_tension():
    check = check_of("plate-weld", "cover-plate", {"length": 250, "thickness": 12, "width": 270, "tip": 60})
    assert check.status == "fail"
    assert (check.value, check.limit) == pytest.approx((1.2 * 3.3 * 27 * 1.2, 0.75 * 0.6 * 4.9 * 0.707 * 1.0 * 50))


def test_a_cover_plates_edge_beyond_the_flange_has_no_weld():
    check = check_of("plate-weld", "cover-plate", {"length": 400, "thickness": 12, "width": 500, "tip": 60})
    assert check.limit == pytest.approx(0.75 * 0.6 * 4.9 * 0.707 * 1.0 * 2 * 20)


def test_the_stub_is_long_enough_for_the_moment_to_fall_to_mp():
    assert end_of("no-scallop").dims["stub"] == 1250  # 1.44 (1 − 2x/8000) ≤ 1 from x = 1222
    short = check_of("splice", "no-scallop", {"stub": 1200})
    assert (short.status, str(short.remedy)) == ("fail", "Make the stub 1250 mm long")
    assert check_of("splice", "rbs", CUT | {"stub": 800}).status == "fail"
    assert check_of("splice", "no-scallop", connection={"splice": "welded"}).status == "pass"


def test_the_flanges_must_sit_on_the_column():
    wings = {"length": 300, "width": 140, "tip": 60}
    assert check_of("seat", "wing-plate", wings, column="BOX440x440x22").status == "pass"
    assert check_of("seat", "wing-plate", wings, column="H600x400x20x36", sides="N").status == "fail"
    assert "Move the beam 25 mm" in str(check_of("seat", offset=250).remedy)


def test_the_hinge_is_placed_against_the_concrete():
    encased = column(size=[1000, 1000], steel={"shape": "BOX600x600x28"})
    checks, values = findings("rbs", CUT, column=encased)
    assert values["hinge_past_concrete"] == 250 and "250 mm outside" in str(checks["hinge"].message)
    assert check_of("hinge", "drilled", column=encased).status == "advice"


@pytest.mark.parametrize(
    ("kind", "fields", "status", "words"),
    [
        ("no-scallop", {"beam": "BH800x400x22x32", "column": "BOX700x700x30", "span": 9600}, "pass", "4.2.2"),
        ("no-scallop", {"beam": "BH800x400x22x40", "column": "BOX775x775x30", "span": 9600}, "pass", "4.2.2"),
        ("no-scallop", {"beam": "BH800x400x22x41", "span": 9600}, "advice", "Flange 41 mm thick"),
        ("no-scallop", {"beam": "BH800x400x22x46", "span": 9600}, "fail", "Flange 46 mm thick"),
        ("no-scallop", {"beam": "BH800x400x23x32", "span": 9600}, "advice", "Flanges hold"),
        ("no-scallop", {"beam": "BH900x400x16x32", "span": 11000}, "advice", "Beam 900 mm deep"),
        ("no-scallop", {"beam": "BH880x650x22x40", "span": 11000}, "advice", "times as heavy"),
        ("no-scallop", {"column": "BOX800x800x36", "span": 9000}, "advice", "Column 800 mm deep"),
        ("no-scallop", {"span": 7000}, "advice", "Span 10.0 times"),
        ("no-scallop", {"span": 9000, "offset": 50}, "advice", "50 mm off"),
        ("no-scallop", {"column": "H600x400x20x36", "sides": "N"}, "advice", "not been tested with an H column"),
        ("access-hole", {}, "advice", "not been tested with a box column"),
        ("wing-plate", {"column": "H600x500x20x36", "sides": "N"}, "advice", "not been tested"),
        ("rib-plate", {"column": "H550x400x20x36", "sides": "N"}, "pass", "4.4.3"),
        ("rib-plate", {"column": "H550x400x20x36"}, "advice", "weak axis"),
        ("rib-plate", {"column": "2H550x300x20x36"}, "advice", "a cross column"),
        ("rbs", {"column": "PIPE700x25"}, "advice", "a pipe column"),
        ("rbs", {}, "advice", "gives no web thickness"),
        ("rbs", {"beam": "W24x76", "column": "W14x176", "sides": "N", "fields": AISC}, "pass", "AISC 358"),
        ("rbs", {"beam": "W36x330", "column": "W14x455", "sides": "N", "fields": AISC}, "advice", "Flange 47 mm"),
        ("drilled", {"beam": "W21x62", "column": "W14x176", "sides": "N"}, "advice", "only 0.029"),
    ],
)
def test_tested_range(kind, fields, status, words):
    check = check_of("tested-range", kind, **fields)
    assert check.status == status and words in str(check.message)


def test_flange_share_is_taiwans_rule():
    assert check_of("flange-share").value == pytest.approx(300 * 24 * 676 / ZB)
    assert check_of("flange-share", beam="BH700x200x14x20").status == "fail"
    assert check_of("flange-share", fields=AISC) is None


@pytest.mark.parametrize(
    ("spacing", "fields", "limit"),
    [
        (3000, {}, 170 * RY / 3.3),
        (1000, {}, (250 - 150 * 0.75) * RY / 3.3),
        (3000, ASD, 20 * 30 / math.sqrt(3.3)),
        (3000, AISC, 0.086 * RY * 2039 / 3.3),
    ],
)
def test_bracing(spacing, fields, limit):
    check = check_of("beam-bracing", beam=bare("G", "beam", "BH700x300x13x24", brace_spacing=spacing), fields=fields)
    assert (check.value, check.limit) == pytest.approx((spacing, 10 * limit))


def test_bracing_that_is_missing_or_too_far_apart():
    assert check_of("beam-bracing").status == "not-checked"
    check = check_of("beam-bracing", beam=bare("G", "beam", "BH700x300x13x24", brace_spacing=4000))
    assert check.status == "fail" and "3500 mm" in str(check.remedy)


def test_studs_and_openings_in_the_protected_zone():
    def studs(at):
        return check_of("protected-zone", "rbs", CUT, connection={"attachments": [{"kind": "stud", "at": at}]})

    assert (studs(800).status, studs(799).status, studs(799).limit) == ("pass", "fail", 450 + 350)
    holed = bare("G", "beam", "BH700x300x13x24", length=8000, openings=[{"at": 7200, "diameter": 200}])
    assert check_of("protected-zone", "rbs", CUT, beam=holed).value == 700


def test_a_heavy_gravity_load_moves_a_hinge():
    assert check_of("gravity", "rbs", CUT, gravity=4 * MPRH / 7.1**2 + 0.1).status == "advice"


@pytest.mark.parametrize(
    "fields",
    [
        {"beam": "BOX600x300x16"},
        {"beam": bare("G", "beam", "", steel={"shape": "BH700x300x13x24", "turn": 90})},
        {"beam": beam(id="G", steel=None)},
    ],
)
def test_what_the_handbook_does_not_cover_is_not_checked(fields):
    checks, _ = findings("rbs", **fields)
    assert {"type", "alpha", "geometry"} <= set(checks)
    assert {check.status for check in checks.values()} == {"not-checked"}


def test_a_box_beams_bracing_and_protected_zone_are_not_checked():
    checks, _ = findings("plain", beam="BOX600x300x16")
    assert (checks["beam-bracing"].status, checks["protected-zone"].status) == ("not-checked", "not-checked")


def test_a_beam_in_a_concrete_column_keeps_its_own_rules():
    slim = bare("G", "beam", "BH700x200x14x20", brace_spacing=4000)
    checks, _ = findings("rbs", column=column(steel=None), beam=slim, connection={"attachments": [{"at": 300}]})
    assert {checks[name].status for name in ("type", "alpha", "geometry")} == {"not-checked"}
    assert {checks[name].status for name in ("flange-share", "beam-bracing", "protected-zone")} == {"fail"}


def test_a_beam_in_a_concrete_column_has_nothing_welded_to_it():
    end = end_of("rbs", column=column(steel=None))
    assert {part.role for part in end.parts} == {"flange", "web"} and end.weld_length == 0
    assert "alpha" not in findings("rbs", column=column(steel=None))[1]


def test_the_cut_must_carry_the_design_moment():
    strength = 0.9 * 3300 * (ZB - 120 * 24 * 676) / 1e8
    loaded = bare("G", "beam", "BH700x300x13x24", loads=[{"name": "up", "Mx": 60}, {"name": "down", "Mx": -150}])
    check = check_of("cut-section", "rbs", CUT, beam=loaded)
    assert (check.status, check.load) == ("fail", "down")
    assert (check.value, check.limit) == pytest.approx((150 * 7100 / 8000, strength))
    assert check_of("cut-section", "rbs", CUT).status == "not-checked"


def test_the_larger_gravity_load_of_the_section_and_the_joint_counts():
    loaded = bare("G", "beam", "BH700x300x13x24", gravity=4)
    assert findings("rbs", CUT, beam=loaded)[1]["Vu"] == pytest.approx(VU + 4 * 8 / 2)
    assert findings("rbs", CUT, beam=loaded, gravity=1)[1]["Vu"] == pytest.approx(VU + 4 * 8 / 2)
    assert findings("rbs", CUT, beam=loaded, gravity=6)[1]["Vu"] == pytest.approx(VU + 6 * 8 / 2)


@pytest.mark.parametrize("span", [None, 800])
def test_nothing_passes_without_a_length_between_the_hinges(span):
    loaded = bare("G", "beam", "BH700x300x13x24", loads=[{"Mx": -900}])
    checks, _ = findings("rbs", CUT, beam=loaded, span=span, gravity=3, connection={"splice": "bolted"})
    assert {checks[name].status for name in ("cut-section", "gravity", "shear", "splice")} == {"not-checked"}


def test_a_splice_is_checked_at_a_concrete_column_too():
    check = check_of("splice", "plain", {"stub": 1200}, column=column(steel=None))
    assert (check.status, str(check.remedy)) == ("fail", "Make the stub 1250 mm long")


@pytest.mark.parametrize("kind", ["side-plate", "inner-stiffener"])
def test_plates_between_the_flanges_leave_room_for_the_bolts(kind):
    tab = {"bolt": "M22", "bolt_rows": 7, "bolt_lines": 2, "tab_thickness": 25}
    room = 150 - 6.5 - 25 - 1.5 * 22
    assert check_of("tab", kind, {"thickness": room}, connection=tab).status == "pass"
    assert "1 mm thinner" in str(check_of("tab", kind, {"thickness": room + 1}, connection=tab).remedy)
