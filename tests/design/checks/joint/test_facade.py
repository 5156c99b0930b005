"""Flush beams, their steel and their cranked bars, against arithmetic.

The column is 800 square with a BOX450, and D25 bars (28 over the ribs) at (332, 332), (332, 252) and (252, 332).
The beam is 600 wide, so 100 off the axis when flush, and its outer bars at 232 are in line with the corner bars.
"""

import math

import pytest

from app.cli import main
from design.errors import InputError
from design.evaluation.project import evaluate_project
from design.examples import EXAMPLES
from design.layout.joint.splices import column_splices
from design.model.files.project import load_project, save_project
from design.model.joint import JointBeam
from drawing.shop.bars import joint_bars
from tests.design.checks.joint.cases import D25, Case, bars
from tests.samples import beam, column, joint, project

BOX = column(steel={"shape": "BOX450x450x25"})


def wide(**fields):
    return beam(**{"size": [600, 800], "bars": bars((232, 332)), "hoops": {"spacing": 100, "form": "welded"}} | fields)


def facade(*sections, sides="EW", face="N", defaults=None, **fields):
    entry = {"section": "G1", "flush": face, "bars": "mixed"} | fields
    return Case(dict.fromkeys(sides, entry), BOX, wide(), *sections, defaults=defaults)


def cranked(case, member="E"):
    return [run for run in case.geometry.passage.runs if run.owner.member == member and run.beam_crank]


def lanes(case, member="E"):
    return sorted({run.owner.offset + run.bar.x for run in cranked(case, member)})


@pytest.mark.parametrize(("sides", "face", "sign"), [("EW", "N", 1), ("EW", "S", -1), ("NS", "E", 1), ("NS", "W", -1)])
def test_every_face_gives_the_same_joint(sides, face, sign):
    """The steel keeps 125 of cover: 300 − 125 − 100 = 75 back. The lane is the first below 332 − 28."""
    case = facade(sides=sides, face=face)
    for side in sides:
        placed = case.geometry.placements[side]
        assert (placed.offset, placed.section.steel.at[0], lanes(case, side)) == (100 * sign, -75 * sign, [300 * sign])
        assert case.routes(side) == {"clear": 2, "coupler": 2}
    assert case.failures == set()


def test_it_stays_flush_when_either_is_resized():
    assert facade(BOX.changed(size=[800, 1000])).geometry.placements["E"].offset == 200
    assert facade(wide(size=[700, 800])).geometry.placements["E"].offset == 50


def test_the_steel_stops_at_the_axis_and_short_of_a_bar_beside_its_flange():
    assert facade(wide(size=[700, 800])).geometry.placements["E"].section.steel.at[0] == -50
    beside = wide(bars=bars((232, 332), (182, 242)))  # 182 − 14 − 25 − 100 = 43
    assert facade(beside).geometry.placements["E"].section.steel.at[0] == -40


def test_a_stirrup_hook_that_is_close_anyway_does_not_hold_the_steel_in_place():
    case = facade(wide(size=[600, 850], steel={"shape": "BH600x250x14x25"}, bars=bars((232, 357)), hoops={}))
    assert case.geometry.placements["E"].section.steel.at[0] == -50  # 300 − 125 − 125
    assert case.status("src.clearance.hook-steel") != "fail"


def test_the_cover_of_steel_that_is_placed_by_hand_is_checked():
    check = facade(steel_offset=0)["src.cover.steel"]
    assert (check.status, check.value, check.limit) == ("fail", 100, 125)


def test_the_eccentricity_is_a_note_and_never_a_pass():
    check = facade()["src.joint.eccentricity"]
    assert (check.status, check.is_note, "100 mm" in str(check.message)) == ("not-checked", True, True)


@pytest.mark.parametrize(
    "fields", [{"crank": "never"}, {"defaults": {"beam_crank": 30}}, {"face": None, "offset": 100}]
)
def test_without_a_crank_the_outer_bars_are_blocked(fields):
    assert facade(**fields).routes("E")["blocked"] == 2


def test_any_beam_can_ask_for_cranks():
    assert lanes(facade(face=None, offset=100, crank="always")) == [300]


def test_the_rod_is_cranked_in_the_beam_at_no_more_than_one_in_six():
    """6 × 32 = 192, rounded up to 200, from 150 outside the column."""
    case = facade()
    rod = next(rod for rod in case.geometry.rods if rod.id == cranked(case, "W")[0].id)
    assert [point[:2] for point in rod.points[1:]] == [(-750, 332), (-550, 300), (0, 300)]
    check = case["src.joint.beam-crank"]
    assert (check.value, check.limit) == pytest.approx((1.5 * D25 * 4.2 * 32 / 200, 3 * 1.267 * 4.2), rel=1e-3)


def test_light_stirrups_flatten_the_crank_and_none_fail():
    """One D10 holds 3.0 tf, so the length is 1.5 × 21.28 × 32 / 3.0 = 341."""
    assert cranked(facade(wide(hoops={"size": "D10", "spacing": 200})))[0].beam_crank.length == 350
    assert facade(wide(hoops={"spacing": 350})).status("src.joint.beam-crank") == "fail"


def test_a_coupler_is_cranked_wholly_onto_the_box():
    """It is 41 wide, and the box ends at 225."""
    case = facade(bars="coupler")
    assert (lanes(case), case.status("src.coupler.seat")) == ([200], "pass")


def test_a_cranked_bar_pushes_its_neighbour_on():
    """The neighbour at 262 is too close to 300, and its next place is a coupler on the box."""
    assert lanes(facade(wide(bars=bars((232, 332), (162, 332))))) == [200, 300]


def test_no_bar_is_cranked_through_an_auxiliary_bar():
    """The coupler's lane is at 100 in the section, beyond the auxiliary bars at 160."""
    between = wide(bars=[*bars((232, 332)), bars((160, 332), size="D13")[0] | {"auxiliary": True}])
    assert facade(between, bars="coupler").routes("E")["blocked"] == 2


def test_a_hook_stands_in_the_cranked_lane():
    case = facade(sides="E")
    assert {hook.corner[1] for hook in case.geometry.hooks.values()} == {300}
    assert "src.joint.passage" not in case.failures and case.geometry.clashes == []


def test_a_splice_within_the_crank_fails():
    assert facade(splice={"at": 300}).status("src.joint.beam-crank") == "fail"


def test_the_bar_list_has_the_bends():
    geometry = facade().geometry
    listed = [bar for bar, _ in joint_bars(geometry, column_splices(geometry.frame)) if bar.use == "Beam bar, cranked"]
    angle = round(math.degrees(math.atan(32 / 200)))
    assert [bar.shape.bends for bar in listed] == [(angle, -angle, -angle, angle)] * 2
    assert listed[0].shape.length == 7960  # 7500 + 450, and 2 × 2.5 for the slopes, rounded up


@pytest.mark.parametrize(("fields", "cause"), [({"flush": "E"}, "N and S"), ({"flush": "N", "offset": 5}, "exclude")])
def test_a_face_that_cannot_be_is_refused(fields, cause):
    with pytest.raises(InputError, match=cause):
        JointBeam.parse({"side": "E", "section": "G1"} | fields)


def test_a_north_beam_that_is_flush_is_reported(qapp, tmp_path):
    flush = joint({"N": {"section": "G1", "flush": "E", "bars": "mixed"}})
    save_project(project(BOX, wide(), flush), tmp_path / "job.json")
    assert main(["report", str(tmp_path / "job.json"), "--out", str(tmp_path / "job.pdf")]) == 0


def test_the_example_is_green():
    made = load_project(next(each for each in EXAMPLES if each.name == "facade-joint").path)
    assert [check.rule.id for result in evaluate_project(made) for check in result.checks if check.is_open] == []
