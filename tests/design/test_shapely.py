"""What the geometry takes for granted of shapely."""

import pytest
import shapely

from design.shapes.properties import edges_of

SQUARE = shapely.box(0, 0, 10, 10)


def test_a_shortest_line_starts_on_its_first_argument():
    assert list(shapely.shortest_line(shapely.Point(15, 5), SQUARE).coords) == [(15, 5), (10, 5)]


def test_points_are_located_along_a_ring_as_along_a_line():
    ring = shapely.LinearRing([(0, 0), (10, 0), (10, 10), (0, 10)])
    assert shapely.line_locate_point(ring, shapely.points([(4, 1), (1, 6)])).tolist() == [4, 34]


def test_a_buffer_of_one_segment_a_quarter_is_a_diamond():
    diamond = shapely.buffer(shapely.Point(0, 0), 2, quad_segs=1)
    assert (diamond.area, diamond.bounds) == (pytest.approx(8), pytest.approx((-2, -2, 2, 2)))


def test_simplifying_drops_the_points_that_a_union_leaves_on_an_edge():
    assert len(SQUARE.union(shapely.box(10, 0, 20, 10)).simplify(1e-6).exterior.coords) == 5


def test_edges_keep_the_material_on_their_left_and_leave_out_stray_lines():
    clockwise = shapely.Polygon(SQUARE.exterior.coords[::-1], [shapely.box(2, 2, 4, 4).exterior.coords])
    mixed = shapely.GeometryCollection(
        [clockwise, shapely.box(20, 0, 21, 1, ccw=False), shapely.LineString([(0, 0), (5, 9)])]
    )
    x0, y0, x1, y1 = edges_of(mixed).T
    assert (x0 * y1 - x1 * y0).sum() / 2 == 100 - 4 + 1
