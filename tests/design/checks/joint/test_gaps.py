"""Gaps in a joint, and the support of cranked bars, against arithmetic."""

import math

import pytest
import shapely

from tests.design.checks.joint.cases import BOX, OPPOSITE, Case, bars, coupled
from tests.samples import beam, column, mirrored

RC_COLUMN = column(steel=None)


def welded_stirrups(**fields):
    return beam(hoops={"size": "D13", "spacing": 150, "form": "welded"}, **fields)


def stirrup_room(kind, dims, *sections):
    sections = sections or [welded_stirrups()]
    return Case({"E": {"section": "G1", "connection": {"type": kind, "dims": dims}}}, *sections)[
        "src.joint.stirrup-room"
    ]


@pytest.mark.parametrize(
    ("width", "gap", "status"), [(244, 25, "pass"), (248, 24, "advice"), (340, 1, "advice"), (348, -1.4, "fail")]
)
def test_a_stirrup_beside_a_wing(width, gap, status):
    """The first is 200 from the steel, with its inside 196 from the web. The wing's edge is at 110 + width / 4.

    An overlap is measured square to that edge, which slopes by 154 in 400: 7 − 6 / √(1 + 0.385²).
    """
    check = stirrup_room("wing-plate", {"length": 400, "width": width, "tip": 40})
    assert (check.value, check.status) == (pytest.approx(gap, abs=0.1), status)


def test_a_stirrup_over_a_wing_or_beside_it_whichever_is_nearer():
    dims = {"length": 400, "width": 160, "tip": 40}
    assert stirrup_room("wing-plate", dims, welded_stirrups(size=[800, 800])).value == pytest.approx(
        400 - 40 - 14 - 250
    )
    far_out = stirrup_room("wing-plate", dims | {"width": 348}, welded_stirrups(size=[600, 800]))
    assert far_out.value == pytest.approx(246 - 197)


def test_a_stirrup_s_hook_is_bent_further_over_a_wing():
    """At 135° its tip is at (−139, 245), within a wing that reaches to 170 and lies from 234 to 250."""
    dims = {"length": 400, "width": 240, "tip": 40}
    case = Case({"E": {"section": "G1", "connection": {"type": "wing-plate", "dims": dims}}})
    assert (case.status("src.joint.stirrup-room"), case.geometry.clashes) == ("advice", [])
    drawn = next(rod for rod in case.geometry.rods if rod.id == "E/hoop:0.0")
    assert min(drawn.points[0][2], drawn.points[-1][2]) >= -400 + 250 + 7


def test_a_plate_that_ends_before_the_first_stirrup_is_not_measured():
    assert stirrup_room("wing-plate", {"length": 180, "width": 160, "tip": 40}) is None


def test_a_widened_flange_is_measured_like_a_plate():
    case = Case({"E": {"section": "G1", "connection": {"type": "widened-flange"}}}, welded_stirrups())
    flange = next(prism for prism in case.geometry.prisms if prism.id == "E/flange:top")
    edge = flange.polygon.intersection(shapely.LineString([(450, 0), (450, 500)])).length
    assert edge > 100
    assert case["src.joint.stirrup-room"].value == pytest.approx(196 - edge, abs=0.05)


def test_only_the_bars_that_lie_along_a_continuity_plate_are_measured_to_it():
    case = Case({"E": "S1"}, column())
    assert case["src.clearance.bar-steel"].value == pytest.approx(252 - 5 - 14)  # to the beam's web
    assert case.status("src.bar.column-layout") == "pass"


def test_a_tail_may_pass_a_flange_s_edge_closely():
    """It is square to the flange, 68 from it. The straight bar runs along it, 82 aside and 52 below."""
    case = Case({"E": "G1", "W": "S1"}, column(steel=None, bars=bars((332, 332))), beam(steel=None))
    assert case["src.clearance.bar-steel"].value == pytest.approx(math.hypot(82, 52) - 14)


@pytest.mark.parametrize("side", "EWNS")
def test_a_bar_that_ends_in_a_coupler_is_not_measured_to_the_walls_behind_it(side):
    case = Case(coupled(sides=side), column(steel=BOX, bars=bars((332, 332))), beam(bars=bars((215, 332))))
    assert case["src.clearance.bar-steel"].value == pytest.approx(332 - 5 - 14)  # a column bar, to the beam's web


@pytest.mark.parametrize("sizes", [("D25", "D32"), ("D32", "D25")])
def test_the_larger_of_two_bars_sets_their_gap_and_every_bar_too_near_is_named(sizes):
    east = beam(steel=None, bars=[{"size": sizes[0], "at": [(0, 320), (0, -320), (-200, 0.1)]}])
    west = beam(id="G2", steel=None, bars=[{"size": sizes[1], "at": [(62, 320), (63, -320)]}])
    check = Case({"E": "G1", "W": "G2"}, RC_COLUMN, east, west)["src.clearance.bar-bar"]
    assert (check.value, check.limit, check.status) == (pytest.approx(30), pytest.approx(32.2), "fail")
    assert set(check.parts) == {"E/bar:0", "E/bar:1", "W/bar:0", "W/bar:1"}


def test_the_deepest_block_governs():
    """One bar is 4 into the column's flange; two of the crossing bars are 8 apart, and so overlap by 20."""
    east = beam(bars=[{"at": [(110, 332), (182, -332)]}])
    north = beam(id="G2", bars=[{"at": [(182, -324)]}])
    case = Case(OPPOSITE | {"N": "G2", "S": "G2"}, east, north)
    assert (case["src.joint.passage"].value, case["src.joint.passage"].ratio) == pytest.approx((-20, 1 + 20 / 28))
    assert not {"E/bar:0", "W/bar:0"} & set(case["src.joint.layers"].parts)


def cranked(shifts=(50, -20), spacing=100, levels=(-750, -650, -400, -160, -50), size=None, steel=None, bar="D25"):
    """The two west bars move east by the first shift, and the two east bars by the second."""
    lower = column(steel=steel, bars=bars((320, 320), size=bar), hoops={"size": "D13", "spacing": spacing})
    moved = [(x + shifts[x > 0], y) for x, y in mirrored((320, 320))]
    upper = lower.changed(id="C2", bars=[{"size": bar, "at": moved}])
    hoops = {"levels": levels} | ({"size": size} if size else {})
    return Case({"E": "G1"}, lower, upper, beam(steel=None), above="C2", hoops=hoops)["src.bar.offset"]


@pytest.mark.parametrize("shifts", [(50, -20), (20, -50)])
def test_the_pull_of_the_face_whose_bars_are_cranked_most(shifts):
    assert cranked(shifts).value == pytest.approx(1.5 * 2 * 5.067 * 4.2 * 50 / 800, rel=1e-3)


@pytest.mark.parametrize(
    ("fields", "hoops", "area"),
    [
        ({}, 2 + 1, 1.267),  # at 50 and 150 outside the joint; and at 50 under its top, where 160 is too far
        ({"spacing": 100.5}, 1 + 1, 1.267),
        ({"spacing": 110}, 1 + 1, 1.267),
        ({"levels": (-750, -650, -400, -150, -100, -50)}, 2 + 2, 1.267),
        ({"size": "D16"}, 3, 1.267),
        ({"size": "D10"}, 3, 0.7133),
    ],
)
def test_the_hoops_within_150_of_a_bend_hold_it(fields, hoops, area):
    assert cranked(**fields).limit == pytest.approx(hoops * 2 * area * 4.2, rel=1e-3)


@pytest.mark.parametrize(("steel", "status"), [(None, "fail"), ({"shape": "BH300x200x10x16"}, "advice")])
def test_too_few_hoops_at_a_crank_fail_plain_rc_and_advise_src(steel, status):
    """1.5 × 2 × 10.07 × 4.2 × 70 / 800 = 11.1 tf, against one D13 hoop's 10.6."""
    check = cranked((70, 0), spacing=200, levels=(-600, -400, -200), steel=steel, bar="D36")
    assert (check.status, check.value) == (status, pytest.approx(11.1, abs=0.01))
