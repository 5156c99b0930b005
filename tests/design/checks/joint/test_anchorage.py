import math
from itertools import combinations

import numpy as np
import pytest
import shapely

from design.shapes.distances import sampled
from tests.design.checks.joint.cases import BOX, CROSSING, OPPOSITE, Case, bars
from tests.samples import bare, beam, column

RC_COLUMN, RC_BEAM = column(steel=None), beam(steel=None)


def closest_bars(case, member=""):
    """The least clear gap between the drawn main bars, from points along them."""
    rods = [rod for rod in case.geometry.rods if rod.role == "main" and rod.id.startswith(member)]
    lines = [(sampled(rod.points, 8), rod.radius) for rod in rods]
    return min(np.linalg.norm(a[:, None] - b, axis=2).min() - ra - rb for (a, ra), (b, rb) in combinations(lines, 2))


def test_an_edge_beam_s_bars_are_hooked_in_the_far_side_with_staggered_tails():
    case = Case({"E": "G1"})
    assert case.routes("E") == {"anchored": 4}
    top = next(rod for rod in case.geometry.rods if rod.id == "E/bar:0")
    assert top.points[-1] == pytest.approx((-(400 - 40 - 14 - 14), 182, -68 - 3.5 * 25.4 - 12 * 25.4))
    assert closest_bars(case, "E") >= 25
    assert case["rc.dev.hook"].limit == pytest.approx(0.06 * 4200 * 25.4 / math.sqrt(280))
    assert not case.failures


def test_two_layers_at_a_corner_joint_nest_without_touching():
    layers = beam(steel=None, bars=bars((182, 332), (182, 262)))
    crossing = beam(id="G2", steel=None, bars=bars((182, 297)))
    case = Case({"E": "G1", "N": "G2"}, RC_COLUMN, layers, crossing)
    # Each tail takes 28 + 25 mm, on a 5 mm grid, and the far side is 200 deep.
    assert sorted({round(hook.along) + 332 for hook in case.geometry.hooks.values()}) == [0, 55, 110, 165]
    assert case.status("src.joint.hook") == "pass"
    assert closest_bars(case) >= 0


def test_a_shallow_beam_s_top_and_bottom_bars_are_joined():
    case = Case({"E": "G1"}, RC_COLUMN, beam(182, size=[500, 500], steel=None))
    assert all(hook.joined and hook.tip == -250 for hook in case.geometry.hooks.values())
    assert case.status("src.joint.hook") == "pass"


@pytest.mark.parametrize(("code", "status"), [("tw-2023", "fail"), ("tw-2011", "advice")])
def test_a_tail_that_would_cross_the_opposite_beam_s_bar_turns_outward(code, status):
    case = Case({"E": "G1", "W": {"section": "G1", "drop": 100}}, RC_COLUMN, RC_BEAM, concrete_rules=code)
    assert case.status("src.joint.hook") == status
    assert closest_bars(case) >= 0


def test_a_bar_whose_tail_meets_a_flange_either_way_is_blocked():
    """A steel beam runs through the column; its flanges lie above and below the other beam's top bars."""
    deep = bare("S1", "beam", "BH500x400x12x22")
    short = beam(size=[500, 600], steel=None, bars=bars((150, 232)))
    case = Case({"E": {"section": "G1", "drop": 50}, "W": "S1"}, RC_COLUMN, deep, short)
    assert (case.routes("E"), case.status("src.joint.passage")) == ({"blocked": 2, "anchored": 2}, "fail")
    assert case.status("src.bar.continuity") == "fail"


def test_a_tail_keeps_its_distance_from_the_column_s_web():
    """The web's far face is at x = −146, and the tail's axis at −182."""
    steel = {"shape": "BH500x200x12x22", "at": [-140, 0]}
    narrow = column(size=[500, 800], steel=steel, bars=bars((182, 332)))
    case = Case({"E": "G1"}, narrow, beam(bars=[{"at": [(150, 332), (-150, 332)]}]))
    assert "src.joint.hook" in case.failures  # the bend lies in the web
    assert case.routes("E") == {"anchored": 2}


def test_tails_are_placed_round_the_corner_ties():
    tied = column(steel=None, hoops={"size": "D13", "corner_ties": True})
    case = Case({"E": "G1"}, tied, beam(steel=None, bars=bars((205, 332))))
    ties = [rod for rod in case.geometry.rods if rod.id.startswith("joint/tie:0.")]
    tails = [shapely.Point(hook.corner[:2]) for hook in case.geometry.hooks.values()]
    assert len(ties) == len(tails) == 4
    assert min(tie.path.line.distance(tail) for tie in ties for tail in tails) >= 14 + 7


def test_a_bar_cannot_crank_through_one_that_ends():
    lower = column(bars=bars((332, 332), (262, 332)))
    upper = column(id="C2", size=[700, 800], bars=bars((282, 332)))
    assert Case({"N": "G1"}, lower, upper, above="C2").routes("column") == {"blocked": 8}


def test_a_narrow_column_cannot_anchor_large_bars():
    small = column(size=[450, 800], steel=None, bars=bars((157, 332)))
    case = Case({"E": "G1"}, small, beam(bars=bars((150, 326), size="D36")))
    assert {"src.joint.anchor", "rc.dev.hook"} <= case.failures
    assert case["src.joint.anchor"].limit == pytest.approx(358)


@pytest.mark.parametrize(("seismic", "rules", "ldh"), [(False, "tw-2011", 478.15), (False, "tw-2024-draft", 382.87)])
def test_outside_seismic_frames_the_general_hook_length_holds(seismic, rules, ldh):
    """2011: the concrete code's own example. 2023: 4200 × 0.8667 × 2.54^1.5 / (23 √280) cm."""
    case = Case({"E": "G1"}, column(seismic=seismic), rules=rules)
    assert case["rc.dev.hook"].limit == pytest.approx(ldh, rel=1e-3)


def test_hooks_set_back_from_the_far_side_fail():
    assert Case({"E": {"section": "G1", "hook_setback": 260}}).status("src.joint.anchor") == "fail"


def test_bars_passing_through_need_twenty_diameters():
    small = column(size=[600, 800], steel=None, bars=bars((232, 332)))
    check = Case(OPPOSITE, small, beam(steel=None, bars=bars((150, 326), size="D32")))["src.joint.depth"]
    assert (check.status, check.limit) == ("fail", pytest.approx(644))


def test_at_a_roof_corner_bars_hook_inward_and_meet_nothing():
    case = Case({"E": "G1", "N": "G2"}, roof=True)
    assert case.routes("column") == {"anchored": 12}
    assert case.status("src.joint.top") == "pass"
    corner = next(rod for rod in case.geometry.rods if rod.id == "column/bar:0")
    assert corner.points[-1][:2] == pytest.approx((332 - 7 * 25.4 / math.sqrt(2),) * 2)
    assert corner.path.length == pytest.approx(sum(map(math.dist, corner.points, corner.points[1:])), rel=1e-3)
    assert closest_bars(case) >= 0


def test_at_a_roof_top_bars_pass_over_a_box():
    assert Case(OPPOSITE, column(steel=BOX), roof=True).routes("E") == {"clear": 2, "blocked": 2}


def test_bars_crank_to_a_slightly_smaller_column_above():
    upper = column(id="C2", size=[760, 760], bars=bars((312, 312), (312, 232), (232, 312)))
    case = Case(CROSSING, upper, above="C2")
    assert case.routes("column") == case.routes("above") == {"clear": 12}
    # Six bars lean 20 mm in 800 towards each side.
    assert case["src.bar.offset"].value == pytest.approx(1.5 * 6 * 5.067 * 4.2 * 20 / 800)


def test_a_cranked_bar_is_checked_where_it_really_is():
    upper = column(id="C2", size=[700, 700], bars=bars((282, 282), (282, 202), (202, 282)))
    assert Case(OPPOSITE, upper, above="C2").routes("E") == {"web-hole": 2, "blocked": 2}


def test_bars_too_far_from_those_above_end_and_dowels_start():
    upper = column(id="C2", size=[560, 560], steel=None, bars=bars((212, 212)))
    case = Case({"E": "G1"}, RC_COLUMN, beam(steel=None, bars=bars((120, 332))), upper, above="C2")
    assert (case.routes("column"), case.routes("above")) == ({"anchored": 12}, {"clear": 4})
    dowel = next(rod for rod in case.geometry.rods if rod.id == "above/bar:0")
    assert dowel.points[-1][2] == pytest.approx(-0.19 * 4200 * 25.4 / math.sqrt(280), abs=10)


def test_bars_of_a_wider_column_above_cannot_start_in_the_air():
    upper = column(id="C2", size=[1000, 1000], bars=bars((432, 432)))
    assert Case({"E": "G1"}, upper, above="C2").status("src.joint.dowels") == "fail"


def test_no_tail_rises_through_a_roof():
    only_bottom = beam(size=[500, 400], steel=None, bars=[{"at": [(150, -132), (-150, -132)]}])
    case = Case({"E": "G1"}, RC_COLUMN, only_bottom, roof=True)
    assert max(point[2] for rod in case.geometry.rods if rod.id.startswith("E/bar") for point in rod.points) < -54
