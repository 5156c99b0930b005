"""Splices, bases, and which members may meet."""

import pytest

from design.errors import InputError
from tests.design.checks.joint.cases import BOX, OPPOSITE, Case, bars
from tests.samples import bare, beam, column, joint

RC_BEAM = beam(steel=None)


@pytest.mark.parametrize("splices", [{}, {"plate_length": 600}, {"steel": 1500}])
def test_proposed_splices_pass(splices):
    case = Case(OPPOSITE, splices=splices)
    assert {case.status(f"src.splice.{name}") for name in ("steel", "column", "clear", "stagger")} == {"pass"}
    assert {zone.kind for zone in case.geometry.zones} >= {"confined", "no-splice", "bar-splice", "steel-splice"}


@pytest.mark.parametrize(
    ("splices", "rule"),
    [
        ({"steel": 900}, "steel"),
        ({"steel": 1900}, "steel"),  # 900 under the next floor's beams
        ({"bars": {"at": 1200}}, "steel"),
        ({"bars": {"at": 400}}, "column"),
        ({"bars": {"stagger": 0}}, "column"),
        ({"bars": {"at": 1800}}, "column"),
        ({"bars": {"at": 1000}}, "clear"),
        ({"bars": {"stagger": 400}}, "stagger"),
        ({"bars": {"method": "lap"}}, "lap"),  # two laps of 1.6 m do not fit in the middle 1.4 m
    ],
)
def test_the_user_s_column_splices_are_checked(splices, rule):
    assert f"src.splice.{rule}" in Case(OPPOSITE, splices=splices).failures


@pytest.mark.parametrize(
    ("splice", "failures"),
    [
        ({}, set()),
        ({"at": 1100}, {"src.splice.beam"}),
        ({"stagger": 500}, {"src.splice.stagger"}),
        ({"method": "lap"}, {"src.splice.lap"}),  # the stirrups are at 150
    ],
)
def test_beam_splices(splice, failures):
    assert Case({"E": {"section": "G1", "splice": splice}}).failures == failures


def test_unlike_bars_in_line_need_a_splice():
    case = Case({"E": "G1", "W": "G2"}, beam(id="G2", bars=bars((182, 332), size="D22")))
    assert (case.routes("W"), case.status("src.splice.beam")) == ({"web-hole": 4}, "advice")


@pytest.mark.parametrize("shape", ["2H500x200x10x16", "BOX500x500x25", "PIPE450x16"])
def test_a_proposed_base_fits_among_the_bars(shape):
    with_middle = column(steel={"shape": shape}, bars=bars((332, 332), (332, 252), (252, 332), (332, 0)))
    case = Case(OPPOSITE | {"N": "G2"}, with_middle, RC_BEAM, beam(300, id="G2", steel=None), base={})
    assert (case.routes("E"), case.routes("column")) == ({"clear": 4}, {"anchored": 14})
    assert not case.failures
    assert case["src.joint.ratio"] is None


@pytest.mark.parametrize(
    "base", [{"bolts": [(290, 182)]}, {"bolts": [(250, 0)]}, {"plate": [700, 700]}, {"plate": [400, 400]}]
)
def test_the_user_s_base_is_checked(base):
    assert "src.base.detail" in Case(OPPOSITE, column(steel=BOX), RC_BEAM, base=base).failures


def test_bar_splices_stand_a_steel_width_above_the_base():
    wide = column(size=[900, 900], steel={"shape": "BOX600x600x25"}, bars=bars((382, 382)))
    check = Case({}, wide, base={}, splices={"bars": {"at": 550}})["src.base.splice"]
    assert (check.status, check.limit) == ("fail", 600)


def test_a_filled_tube_takes_only_steel_beams_and_full_seams():
    tube = bare("C1", "column", "BOX500x500x25", fc=280)
    assert Case({"E": "S1"}, tube).status("src.joint.pairing") == "pass"
    assert Case({"E": "G1"}, tube).status("src.joint.pairing") == "fail"
    assert Case({"E": "S1"}, tube, frame={"seams": "joint"}).status("src.weld.box") == "fail"


def test_a_web_must_land_on_the_column():
    check = Case({"E": {"section": "S1", "offset": 130}})["src.joint.pairing"]
    assert check.status == "fail"
    assert "30 mm" in str(check.remedy)


def test_an_rc_beam_cannot_frame_straight_into_an_src_column():
    assert Case(OPPOSITE, RC_BEAM).status("src.joint.rc-beam") == "fail"


@pytest.mark.parametrize(("moment", "status"), [(None, "not-checked"), (25, "pass"), (26, "fail")])
def test_a_change_to_rc_needs_a_tenth_to_spare(moment, status):
    """0.9 × 30.76 / 1.1 = 25.2 tf·m."""
    entry = {"section": "G1", "transition": {"at": 1200, "moment": moment}}
    assert Case({"E": entry}).status("src.joint.transition") == status


@pytest.mark.parametrize(
    ("kind", "rule", "status"), [("stud", "src.stud.hinge", "advice"), ("weld", "src.weld.tack", "fail")]
)
def test_nothing_is_welded_in_the_hinge_zone(kind, rule, status):
    check = Case({"E": {"section": "G1", "connection": {"attachments": [{"kind": kind, "at": 1300}]}}})[rule]
    assert (check.status, check.limit) == (status, 150 + 1.5 * 800)


def test_a_bare_steel_joint_has_no_src_rules():
    case = Case({"E": "S1"}, bare("C1", "column", "BOX500x500x25"))
    assert {check.rule.id.split(".")[0] for check in case.result.checks} == {"steel"}
    assert not case.geometry.holes


@pytest.mark.parametrize("fields", [{"roof": True, "above": "C1"}, {"base": {}, "roof": True}])
def test_a_column_cannot_both_end_and_go_on(fields):
    with pytest.raises(InputError, match="above"):
        joint({}, **fields)


def test_an_anchor_bolt_may_not_meet_a_hook_s_tail():
    """The bolt ends 132 mm above the bottom bar, whose tail rises at x = −332."""
    bottom_only = beam(steel=None, bars=[{"at": [(182, -332)]}])
    base = {"plate": [800, 480], "bolts": [(-332, 182)]}
    check = Case({"E": "G1"}, column(steel={"shape": "BH300x200x10x16"}), bottom_only, base=base)["src.base.detail"]
    assert (check.status, check.value) == ("fail", -(12 + 14))
    assert "at least" not in str(check.message)


def test_beam_splices_keep_their_distance_from_the_far_column_too():
    check = Case({"E": {"section": "G1", "splice": {"at": 6400}}})["src.splice.beam"]
    assert (check.status, check.value, check.limit) == ("fail", 7500 - 2 * 150 - 6400 - 600, 1200)
    unknown = Case({"E": {"section": "G1", "splice": {}, "clear_span": None}}, beam(length=None))
    assert unknown.status("src.splice.beam") == "not-checked"


def test_the_joint_s_own_clear_span_is_held_to_four_depths():
    check = Case({"E": {"section": "G1", "clear_span": 3100}})["src.section.limits"]
    assert (check.status, check.value, check.limit) == ("fail", 2800, 4 * 732)


def test_a_filled_pipe_needs_full_seams_as_a_box_does():
    case = Case({"E": "S1"}, column(steel={"shape": "P500x16"}), frame={"seams": "joint"})
    assert case.status("src.weld.box") == "fail"
