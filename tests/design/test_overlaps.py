"""The general clash test on solids whose overlap can be worked out by hand, at square and at odd angles."""

import math

import numpy as np
import pytest

from design.shapes.outline import Outline
from design.shapes.overlaps import overlaps
from design.shapes.parts import PrismPart, RodPart
from design.shapes.solids import Prism

ANGLES = (0, 17, 45, 90, 213)


def turned(points, angle):
    cos, sin = math.cos(math.radians(angle)), math.sin(math.radians(angle))
    return np.array([(x * cos - y * sin, x * sin + y * cos, z) for x, y, z in points], dtype=float)


def rod(*points, angle=0, name="rod", **fields):
    return RodPart(name, "main", turned(points, angle), 10.0, **fields)


def prism(outline, axis, low, high, angle=0, kind="plate", holes=(), name="plate", shift=(0, 0, 0)):
    return PrismPart(name, kind, Prism(name, kind, outline, axis, low, high, holes), angle, shift)


def depths(*parts):
    return pytest.approx([overlap.depth for overlap in overlaps(parts)], abs=0.03)


@pytest.mark.parametrize("angle", ANGLES)
@pytest.mark.parametrize(("apart", "expected"), [(21, []), (20, []), (19.9, [0.1]), (14, [6]), (0, [20])])
def test_bars_that_cross_or_run_side_by_side(angle, apart, expected):
    first = rod((-500, 0, 0), (500, 0, 0), angle=angle)
    assert depths(first, rod((-300, -400, apart), (300, 400, apart), angle=angle)) == expected
    assert depths(first, rod((400, apart, 0), (900, apart, 0), angle=angle)) == expected
    assert depths(first, rod((70, apart, -300), (70, apart, 300), angle=angle)) == expected


@pytest.mark.parametrize("angle", ANGLES)
def test_a_bar_at_a_plates_face_and_edge(angle):
    web = prism(Outline.box(0, -100, 400, 100), "y", -6, 6, angle)
    assert depths(web, rod((0, 16, 0), (400, 16, 0), angle=angle)) == []
    assert depths(web, rod((0, 13, 0), (400, 13, 0), angle=angle)) == [3]
    assert depths(web, rod((0, 9, 104), (400, 9, 104), angle=angle)) == [5]  # 3, 4, 5 from the edge
    assert depths(web, rod((100, -200, 108), (300, 200, 108), angle=angle)) == [2]  # aslant over the top
    assert depths(web, rod((100, -200, 111), (300, 200, 111), angle=angle)) == []


def test_a_bar_is_free_inside_a_pipe_but_not_in_a_vent():
    outside, bore, bar = Outline.circle((0, 0), 200), (Outline.circle((0, 0), 30),), rod((0, 0, -90), (0, 0, 90))
    assert depths(prism(outside, "z", 0, 20, kind="wall", holes=bore), bar) == []
    assert len(overlaps([prism(outside, "z", 0, 20, kind="diaphragm", holes=bore), bar])) == 1


def test_a_row_of_bars_names_the_one_that_is_met():
    row = rod((-500, 0, 0), (500, 0, 0), copies=np.array([(0, 0, 0), (0, 0, 100.0), (0, 0, 200)]))
    assert depths(row, rod((0, -50, 50), (0, 50, 50))) == []
    (met,) = overlaps([rod((30, -50, 112), (30, 50, 112)), row])
    assert (met.one, met.copy, met.depth, met.at) == (row, 1, pytest.approx(8), pytest.approx((30, 0, 106)))


@pytest.mark.parametrize("angle", ANGLES)
@pytest.mark.parametrize(("top", "expected"), [(0, []), (4.5, [4.5])])
def test_a_plate_that_stands_on_another_or_in_it(angle, top, expected):
    flat = prism(Outline.box(-300, -300, 300, 300), "z", 0, 20, 10)
    assert depths(flat, prism(Outline.box(-100, -200, 100, top), "y", -6, 6, angle)) == expected
    assert depths(flat, prism(Outline.box(-50, -50, 50, 50), "z", -30, top, angle)) == expected


def test_plates_whose_boxes_meet_but_which_do_not():
    notched = Outline.through([(0, 0), (200, 0), (200, 200), (50, 200), (50, 50), (0, 50)])
    web = prism(notched, "y", -6, 6, 30)
    assert depths(web, prism(Outline.box(0, -80, 50, 80), "z", 50, 70, 30)) == []
    assert depths(web, prism(Outline.box(0, -80, 53, 80), "z", 50, 70, 30)) == [3]


@pytest.mark.parametrize(("start", "count"), [(10.5, 0), (10.2, 1)])
def test_two_webs_sixty_degrees_apart(start, count):
    """Their inner corners meet at 6 / tan 30° = 10.39 from the axis."""
    webs = [prism(Outline.box(start, 0, 500, 300), "y", -6, 6, angle) for angle in (20, 80)]
    assert len(overlaps(webs)) == count


def test_only_listed_pairs_may_overlap():
    def block(kind):
        return prism(Outline.box(-20, -20, 20, 20), "z", 0, 20, kind=kind, name=kind)

    bar = (0, 0, -90), (0, 0, 90)
    assert not overlaps([block("weld"), block("flange")])
    assert not overlaps([block("web"), block("bolt")])
    assert not overlaps([block("web"), rod(*bar, joined=frozenset({"web"}))])
    assert not overlaps([rod(*bar, section="E"), rod(*bar, section="E")])
    assert overlaps([rod(*bar, section="E"), rod(*bar, section="N")])
    assert overlaps([block("flange"), block("bolt")])
    assert overlaps([block("weld"), rod(*bar)])


def test_parts_against_others_are_not_tried_among_themselves():
    bars = [rod((0, 0, -90), (0, 0, 90), name=name) for name in "abc"]
    assert {(met.one.id, met.other.id) for met in overlaps(bars[:1], bars[1:])} == {("a", "b"), ("a", "c")}
