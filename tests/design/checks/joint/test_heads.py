"""Anchor heads on beam bars. The column is 800 deep, and the inside of its hoops is 346 from its axis."""

import math

import pytest

from design.codes.concrete.ch25_development import confines_heads
from drawing.shop.takeoff import Takeoff
from tests.design.checks.joint.cases import RC_SECTIONS, Case, bars, rc_beam, rc_case, rc_column
from tests.exchange.tables.tables import SCHEDULE, imported
from tests.samples import joint, mirrored, project

HEADED = {"E": {"section": "G1", "anchor": "head"}}
TO_BEARING_FACE = 400 + 346 - 0.8 * 25.4


def test_heads_take_the_place_of_hooks_at_the_far_side():
    case = rc_case(HEADED)
    assert (case.routes("E"), case.geometry.hooks, case.geometry.clashes) == ({"anchored": 4}, {}, [])
    heads = [prism for prism in case.geometry.prisms if "/head:" in prism.id]
    assert [(head.low, head.high) for head in heads] == [pytest.approx((-346, -346 + 0.8 * 25.4))] * 4
    assert heads[0].polygon.area == pytest.approx(5 * math.pi * 25.4**2 / 4, rel=0.01)
    assert (case.status("rc.joint.head"), case.status("src.joint.head")) == ("pass", None)


def test_a_seismic_joint_asks_the_hooks_length_up_to_the_bearing_face():
    check = rc_case(HEADED)["rc.dev.hook"]
    assert (check.value, check.limit) == pytest.approx((TO_BEARING_FACE, 0.06 * 4200 * 25.4 / math.sqrt(280)))


@pytest.mark.parametrize("rules", ["tw-2023", "tw-2011"])
def test_another_joint_asks_ldt(rules):
    check = rc_case(HEADED, rc_column(seismic=False), rc_beam(seismic=False), concrete_rules=rules)["rc.dev.hook"]
    assert check.limit == pytest.approx(10 * 4200 * (280 / 1050 + 0.6) * 2.54**1.5 / (32 * math.sqrt(280)))


def test_hoops_count_within_8_db_of_a_small_bar_and_10_db_of_a_large_one():
    assert confines_heads([40, 200], 253, 1680, 25.4, 8)
    assert not confines_heads([-40, 40, 210], 253, 1680, 25.4, 8)
    assert confines_heads([40, 280], 253, 1680, 28.7, 9)


@pytest.mark.parametrize(("apart", "seismic", "status"), [(64, True, "pass"), (63, True, "fail"), (76, False, "fail")])
def test_centres_are_3_db_apart_or_in_a_seismic_joint_2_5(apart, seismic, status):
    close = rc_beam(bars=bars((182, 332), (182 - apart, 332)), seismic=seismic)
    assert rc_case(HEADED, close).status("rc.joint.head") == status


def test_a_beam_bar_needs_2_db_of_cover_even_in_a_seismic_joint():
    aside = {"E": HEADED["E"] | {"offset": 145}}
    check = rc_case(aside, rc_beam(bars=bars((175, 320), size="D36")))["rc.joint.head"]
    assert (check.status, check.limit) == ("fail", pytest.approx(2 * 35.8))


def test_a_bar_over_d36_cannot_be_headed():
    assert rc_case(HEADED, rc_beam(bars=bars((160, 320), size="D43"))).status("rc.joint.head") == "fail"


def test_at_a_roof_only_the_bottom_bars_may_be_headed():
    assert rc_case(HEADED, roof=True).status("rc.joint.head") == "fail"
    case = rc_case({"E": {"section": "G1", "anchor": "bottom-head"}}, roof=True)
    assert (case.status("rc.joint.head"), len(case.geometry.heads), len(case.geometry.hooks)) == ("pass", 2, 2)


def test_a_head_is_set_back_from_a_column_bar_that_its_own_bar_passes():
    near = rc_column(bars=[{"size": "D25", "at": mirrored((332, 332), (332, 215))}])
    case = rc_case(HEADED, near)
    # The rim is 33 - 28.4 from the column bar's axis, whose ribs then reach 13.2 along the beam: 27.2 in steps of 5.
    assert [head.along for head in case.geometry.heads.values()] == pytest.approx([-346 + 30] * 4)
    assert not case.geometry.clashes
    cramped = rc_case(HEADED, near, defaults={"far_side": 10})
    assert cramped.status("src.joint.clash") == "fail"
    assert "anchor head" in str(cramped["src.joint.clash"].message)


def test_in_src_the_heads_pass_the_axis_and_want_approval():
    case = Case(HEADED)
    assert (case.status("src.joint.anchor"), case.status("src.joint.head")) == ("pass", "advice")
    short = Case({"E": HEADED["E"] | {"hook_setback": 340}}, defaults={"far_side": 400})
    assert short.status("src.joint.anchor") == "fail"


def test_the_lists_have_straight_bars_and_their_heads():
    takeoff = Takeoff(project(*RC_SECTIONS, joint(HEADED)))
    ((bar, uses),) = (each for each in takeoff.bars.items() if each[0].use == "Beam bar, headed")
    assert (bar.shape.length, bar.shape.bends, uses.total()) == (4500, (), 4)  # 3750 + 400 + 346, rounded up
    assert [uses.total() for each, uses in takeoff.fittings.items() if "Anchor head" in repr(each)] == [4]


def test_a_joint_list_names_the_anchorage():
    made = imported(SCHEDULE, "接頭,柱,東梁,北梁,東梁錨定\nJ1,C3,G5,G5,擴頭")
    assert [beam.anchor for beam in made.joint("J1").beams] == ["head", "hook"]
