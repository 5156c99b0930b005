import math

import pytest
import shapely

from design.model.section import HOOP_FORMS
from design.shapes.outline import Outline
from design.shapes.section import section_geometry
from design.shapes.solids import Prism
from tests.samples import beam, column, mirrored


def test_a_filleted_outline_has_true_arcs():
    outline = Outline.filleted([(0, 0), (100, 0), (100, 60), (0, 60)], [10] * 4)
    assert outline.length == pytest.approx(320 - 80 + 20 * math.pi)
    assert outline.polygon.area == pytest.approx(6000 - (4 - math.pi) * 100, abs=1)
    assert outline.mapped(-1, 0, 0, 1).polygon.area == pytest.approx(outline.polygon.area)


@pytest.mark.parametrize("axis", "xyz")
@pytest.mark.parametrize("turn", [0, 90, 180, 270])
def test_placing_a_prism_moves_its_corners_as_points(axis, turn):
    def corners(prism):
        return [prism.point(u, v, end) for u, v, _ in prism.outline.vertices for end in (prism.low, prism.high)]

    prism = Prism("a", "plate", Outline.through([(1, 2), (7, 3), (4, 9)]), axis, 10, 25)
    cos, sin = round(math.cos(math.radians(turn))), round(math.sin(math.radians(turn)))
    expected = {(cos * x - sin * y + 100, sin * x + cos * y + 200, z + 300) for x, y, z in corners(prism)}
    assert set(corners(prism.placed("b", turn, (100, 200, 300)))) == expected


def test_concrete_and_steel_make_up_the_gross_area():
    geometry = section_geometry(column())
    assert geometry.concrete_region.area + 22060 == pytest.approx(800 * 800)
    hollow = section_geometry(column(steel={"shape": "BOX400x400x20", "filled": False}))
    assert hollow.concrete_region.area == pytest.approx(800 * 800 - 400 * 400)


def test_cut_length_of_a_closed_hoop():
    # Centreline 706 square, bends of 2.5 × 12.7: three of 90°, two of 135°, and tails of 6 × 12.7.
    r = 31.75
    (hoop,) = section_geometry(column()).cage.hoops
    assert hoop.path.length == pytest.approx(4 * (706 - 2 * r) + 3 * math.pi * r + 2 * 76.2)


ROUND = {"size": None, "diameter": 1100}


@pytest.mark.parametrize(
    ("form", "outside"), [(form, {}) for form in HOOP_FORMS] + [(form, ROUND) for form in list(HOOP_FORMS)[:-1]]
)
def test_hoops_and_ties_keep_their_cover(form, outside):
    hoops = {"form": form, "corner_ties": True, "crossties": [[[332, 252], [-332, 252]]]}
    geometry = section_geometry(column(hoops=hoops, **outside))
    for bent in (*geometry.cage.hoops, *geometry.cage.ties):
        assert bent.path.line.within(geometry.concrete.polygon)
        assert bent.path.line.distance(geometry.concrete.line) - bent.radius >= 40 - 0.1, bent.id


def test_a_tie_wraps_its_bars_without_cutting_them():
    geometry = section_geometry(column(hoops={"corner_ties": True}))
    assert len(geometry.cage.ties) == 4
    for tie in geometry.cage.ties:
        for bar in (geometry.bars[index] for index in tie.holds):
            assert tie.path.line.distance(shapely.Point(bar.at)) == pytest.approx(14 + 7, abs=0.1)


def test_a_bar_in_steel_in_another_bar_or_in_the_air_earns_nothing():
    bars = [{"at": [*mirrored((332, 332)), (0, 250), (395, 0), (200, 332), (210, 332)]}]
    assert [bar.index for bar in section_geometry(column(bars=bars)).effective_bars] == [0, 1, 2, 3]


def test_a_bar_in_the_slab_counts():
    bars = [{"at": [(320, 332), (320, 200)]}]
    assert [bar.index for bar in section_geometry(beam(slab=150, bars=bars)).effective_bars] == [0]


def test_asking_about_points_leaves_a_cached_shape_unprepared():
    geometry = section_geometry(column(steel={"shape": "BOX420x420x20", "filled": False}))
    assert len(geometry.effective_bars) == 12
    assert not shapely.is_prepared([geometry.steel.polygon, geometry.steel.bore.polygon]).any()
