import pytest

from tests.design.checks.joint.cases import BOX, CROSSING, OPPOSITE, Case, bars, coupled
from tests.samples import bare, beam, column


def test_bars_beside_a_cross_column_s_flanges_take_web_holes():
    case = Case(CROSSING)
    assert case.routes("column") == {"clear": 12}
    assert all(case.routes(side) == {"web-hole": 4} for side in "ENWS")
    assert len([hole for hole in case.geometry.holes if hole.kind == "bar"]) == 8  # one for each bar that runs through
    assert "east-west" in str(case["src.joint.layers"].message)


@pytest.mark.parametrize(("x", "route"), [(114, "web-hole"), (113.9, "blocked"), (220, "web-hole"), (220.1, "blocked")])
def test_a_bar_may_touch_a_flange_but_not_cut_it(x, route):
    """The near flange's tip is at 100 and the side flange's face at 234; a D25 is 28 over its ribs."""
    assert Case(OPPOSITE, beam(bars=bars((x, 332)))).routes("E") == {route: 4}


def test_a_gap_that_is_too_small_is_a_clearance_failure_and_no_block():
    case = Case(OPPOSITE, beam(bars=bars((205, 332))))
    assert case.status("src.joint.passage") == "pass"
    assert (case.status("src.clearance.bar-steel"), case["src.clearance.bar-steel"].value) == ("fail", 234 - 205 - 14)


def test_a_bar_square_to_a_flange_needs_no_gap_to_its_tip():
    assert Case(OPPOSITE, beam(bars=bars((115, 332)))).status("src.clearance.bar-steel") == "pass"


@pytest.mark.parametrize(("level", "route"), [(304, "web-hole"), (305, "blocked")])
def test_crossing_bars_may_touch(level, route):
    case = Case(CROSSING, beam(level, id="G2"))
    assert case.routes("E") == case.routes("N") == {route: 4}
    assert case.status("src.joint.layers") == case.status("src.joint.passage")


def test_a_beam_bar_and_the_column_bar_that_it_meets_are_both_blocked():
    case = Case(OPPOSITE, beam(size=[700, 800], bars=bars((275, 332))))
    assert (case.routes("E"), case.routes("column")) == ({"blocked": 4}, {"clear": 8, "blocked": 4})
    assert "5 mm" in str(case["src.joint.passage"].remedy)


def test_an_h_column_lets_bars_through_its_web_and_past_its_flanges():
    case = Case(CROSSING, column(steel={"shape": "BH500x300x12x22"}))
    assert (case.routes("E"), case.routes("N")) == ({"web-hole": 4}, {"clear": 4})


def test_a_short_beam_end_still_blocks_bars_far_from_the_steel():
    big = column(size=[1600, 800], steel={"shape": "BH500x300x12x22"}, bars=bars((732, 332), (732, 60)))
    assert Case({"E": "S1"}, big, bare("S1", "beam", "BH250x200x10x16")).routes("column") == {"clear": 6, "blocked": 2}


@pytest.mark.parametrize(("kind", "routes"), [("wing-plate", {"clear": 10, "blocked": 2}), ("rbs", {"clear": 12})])
def test_a_connection_plate_blocks_column_bars(kind, routes):
    dims = {"length": 240, "width": 400, "tip": 60} if kind == "wing-plate" else {}
    entry = {"section": "S1", "connection": {"type": kind, "dims": dims}}
    assert Case({"E": entry}, column(steel=BOX)).routes("column") == routes


def test_a_box_blocks_bars_unless_they_end_in_couplers():
    assert Case(OPPOSITE, column(steel=BOX)).routes("E") == {"blocked": 4}
    assert Case(coupled(), column(steel=BOX)).routes("E") == {"coupler": 4}


def test_mixed_ends_take_couplers_only_where_steel_is_in_the_way():
    crowded = beam(bars=bars((182, 332), (60, 332)))
    case = Case(coupled("mixed"), crowded)
    assert case.routes("E") == {"coupler": 4, "web-hole": 4}
    assert not {rule for rule in case.failures if "coupler" in rule}


@pytest.mark.parametrize(("drop", "route"), [(1, "web-hole"), (12, "blocked"), (100, "anchored")])
def test_opposite_bars_run_on_only_if_they_are_in_line(drop, route):
    case = Case({"E": "G1", "W": {"section": "G1", "drop": drop}})
    assert case.routes("E") == case.routes("W") == {route: 4}


def test_a_diaphragm_in_a_bar_s_way_fails_by_its_own_rule():
    """The steel beam's top flange, and so a continuity plate, is level with the top bars."""
    case = Case(OPPOSITE | {"N": {"section": "S1", "drop": 60}})
    assert case.routes("E") == {"web-hole": 4}
    assert (case.status("src.joint.passage"), case.status("src.joint.clash")) == ("pass", "fail")


def test_auxiliary_bars_have_no_route_and_stop_at_the_joint():
    extra = column(bars=[*bars((332, 332)), {"size": "D13", "at": [(339, 0)], "auxiliary": True}])
    case = Case(OPPOSITE, extra)
    assert case.routes("column") == {"clear": 4}
    ends = sorted(point[2] for rod in case.geometry.rods if rod.role == "auxiliary" for point in rod.points)
    assert ends[1:3] == [-800, 0]


def test_bars_in_the_slab_must_enter_the_core():
    wide = beam(slab=150, bars=[*bars((182, 332)), {"at": [(420, 332)]}])
    assert Case(OPPOSITE, wide).status("src.bar.beam-in-slab") == "fail"
    within = beam(size=[300, 800], slab=150, bars=[{"at": [(182, 332), (-182, 332)]}])
    assert Case(OPPOSITE, within).status("src.bar.beam-in-slab") == "pass"


@pytest.mark.parametrize(("x", "overlap"), [(113, 1), (100, 14), (72, 42)])
def test_a_blocked_bar_s_ratio_grows_with_its_overlap(x, overlap):
    """The column's flange ends at 100 mm, and the bar is 28 mm across."""
    check = Case(OPPOSITE, beam(bars=bars((x, 332))))["src.joint.passage"]
    assert (check.value, check.ratio) == pytest.approx((-overlap, 1 + overlap / 28))


def test_a_bar_against_a_shear_tab_clashes_on_either_side_of_the_web():
    def clash(x):
        side_bar = [*bars((182, 332)), {"size": "D16", "at": [(x, 0)]}]
        check = Case(coupled(sides="E"), column(steel=BOX), beam(bars=side_bar))["src.joint.clash"]
        return check.status, check.value

    assert clash(20) == clash(-20)
    assert clash(20)[0] == "fail"


def test_a_widened_flange_must_leave_room_beside_its_own_beam_s_bars():
    """The bar lies level with the flange, 86 mm from it in the section and 11 mm from the widened part."""
    entry = {"section": "G1", "bars": "coupler", "connection": {"type": "widened-flange", "dims": {"width": 350}}}
    check = Case({"E": entry}, column(steel=BOX), beam(bars=bars((200, 242))))["src.clearance.bar-steel"]
    assert (check.status, check.value) == ("fail", pytest.approx(11, abs=0.5))
