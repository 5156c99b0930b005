import math

import pytest

from design.examples import EXAMPLES
from design.model.catalog.bars import bar_size
from design.model.files.project import load_project
from design.shapes.outline import Outline
from drawing.shop.bars import BLOCKED, SPIRAL_TURN, TO_MID_SPAN
from drawing.shop.bending import shape_of
from drawing.shop.takeoff import Takeoff
from tests import samples
from tests.drawing.joint.kinds import BEAMS, FOUR, KINDS


def pieces(project, use):
    found = [(piece, uses.total()) for piece, uses in Takeoff(project).bars.items() if piece.use == use]
    return sorted(found, key=lambda each: each[0].shape.length)


def lengths(project, use):
    return [(piece.shape.length, count) for piece, count in pieces(project, use)]


def test_a_closed_hoop():
    ((hoop, count),) = pieces(samples.interior_joint(), "Column hoop")
    # Centreline 706 square, bends of radius 2.5 × 12.7, 540° of them in all, and two tails of 6 db.
    radius = 2.5 * 12.7
    centreline = 4 * (706 - 2 * radius) + 3 * math.pi * radius + 2 * 76.2
    assert hoop.shape.length == math.ceil(centreline / 10) * 10 == 3030
    assert (hoop.shape.legs, hoop.shape.bends) == ((77, 720, 720, 720, 720, 77), (135, 90, 90, 90, 135))
    assert hoop.shape.pin == 51
    assert hoop.mass == pytest.approx(3.03 * 0.994)
    assert count == 29  # 2800 clear, the first 50 from each face, 100 apart, and one to spare in the middle


def test_a_bar_that_runs_through_is_one_piece_between_the_mid_spans():
    ((bar, count),) = pieces(samples.interior_joint(), "Beam bar")
    assert (bar.shape.length, count, bar.remark) == (7500 + 500, 8, TO_MID_SPAN)


def test_a_hooked_bar():
    hooked = pieces(KINDS["all-rc"](), "Beam bar")[-1][0].shape
    # From mid-span, 3750 + 400 from the axis, to the hoop's inside 346 beyond it; a 90° bend of 6 db; a 12 db tail.
    radius = 3.5 * 25.4
    assert hooked.legs == (4150 + 346, round(12 * 25.4 + radius + 14))
    assert hooked.length == math.ceil((4150 + 332 - radius + math.pi / 2 * radius + 12 * 25.4) / 10) * 10
    assert (hooked.bends, hooked.pin) == ((90,), 153)


def test_column_bars_are_a_storey_long_and_a_lap_longer_if_lapped():
    assert lengths(samples.interior_joint(), "Column bar") == [(3600, 12)]
    lapped = samples.interior_joint().with_items(samples.joint(FOUR, splices={"bars": {"method": "lap"}}))
    lap = math.ceil(1.3 * 0.19 * 4200 * 25.4 / math.sqrt(280) / 50) * 50
    assert lengths(lapped, "Column bar") == [(3600 + lap, 12)]


def test_starter_bars_end_alternately_at_the_two_splices():
    project = KINDS["base"]().with_items(samples.joint({}, base={}, splices={"bars": {"at": 600, "stagger": 1000}}))
    (short, few), (long, many) = lengths(project, "Column bar")
    assert (long - short, few, many) == (1000, 6, 6)


def test_spliced_beam_bars_add_up_to_the_span():
    ends = {side: {"section": "G1", "splice": {"at": 1300, "stagger": 600}} for side in "EW"}
    found = lengths(samples.project(samples.column(), BEAMS[0], samples.joint(ends)), "Beam bar")
    assert sum(length * count for length, count in found) == 4 * 8000


def test_wider_spacing_in_the_middle_means_fewer_stirrups():
    beam = samples.beam(hoops={"size": "D13", "spacing": 100, "spacing_mid": 200, "zone": 1650}, length=6500)
    # 16 spaces from 50 to 1650 and 8 more to the middle, on both sides.
    assert [count for _, count in pieces(samples.project(beam), "Beam stirrup")] == [49]


def test_a_spiral_is_listed_by_the_turn():
    column = samples.column(size=None, diameter=1000, hoops={"form": "spiral", "spacing": 80})
    ((turn, _),) = pieces(samples.project(column), "Column hoop")
    assert (turn.remark, turn.shape.ring) == (SPIRAL_TURN, 920)
    assert turn.shape.length == math.ceil(math.hypot(math.pi * 906, 80))


def test_blocked_bars_are_listed_apart_and_not_to_be_cut():
    assert {piece.remark: count for piece, count in pieces(KINDS["blocked"](), "Beam bar")} == {
        BLOCKED: 4,
        TO_MID_SPAN: 8,
    }


def test_a_shape_is_the_same_from_either_end():
    corners, size = [(0, 0), (900, 0), (900, 300)], bar_size("D25")
    one, other = (Outline.filleted(order, [88.9] * 3, closed=False) for order in (corners, corners[::-1]))
    assert shape_of(one, size) == shape_of(other.turned(90), size)


def column_line(*joints):
    """A storey is 3600 high. Over the base the splices are at 600 and 1600, and elsewhere at 500 and 1450."""
    base = samples.joint({}, id="1F-A", storey="1F", base={}, splices={"bars": {"at": 600, "stagger": 1000}})
    return samples.project(samples.column(), *BEAMS, base, *joints)


def column_bars_of(project, joint):
    found = Takeoff(project, [joint]).bars.items()
    return sorted((piece.shape.length, uses.total()) for piece, uses in found if piece.use == "Column bar")


def test_a_column_bar_starts_where_the_one_from_the_joint_below_ends():
    project = column_line(*(samples.joint(FOUR, id=f"{storey}-A", storey=storey) for storey in ("2F", "3F", "9F")))
    assert column_bars_of(project, "2F-A") == [(3600 - 1600 + 1450, 6), (3600 - 600 + 500, 6)]
    assert column_bars_of(project, "3F-A") == column_bars_of(project, "9F-A") == [(3600, 12)]


def test_of_several_joints_below_that_of_the_same_name_is_taken():
    other = samples.joint({}, id="1F-B", storey="1F", base={}, splices={"bars": {"at": 700, "stagger": 1000}})
    project = column_line(other, *(samples.joint(FOUR, id=f"2F-{grid}", storey="2F") for grid in "ABC"))
    assert [column_bars_of(project, f"2F-{grid}")[-1][0] for grid in "ABC"] == [3500, 3400, 3600]


def test_the_coupled_bars_of_the_column_line_example_meet_over_its_base():
    project = load_project(next(each.path for each in EXAMPLES if each.name == "column-line"))
    # Its steel is 550 wide, so the lower splice is at 550 over the base, and at 500 over the floor above.
    (short, _), (long, _) = column_bars_of(project, "J2")
    assert long - short == 550 - 500
