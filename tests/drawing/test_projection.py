import math
from dataclasses import replace

import pytest

from design.model.catalog.bars import bar_size
from design.shapes.outline import Outline
from design.shapes.solids import Prism, Rod
from drawing.marks import Fill, Insert, Stroke, as_circle
from drawing.projection.bodies import bar_outlines
from drawing.projection.eye import Eye
from drawing.projection.project import project
from drawing.projection.silhouettes import prism_part
from drawing.view import View

D25 = bar_size("D25")


def block(left, bottom, right, top, low, high, role="flange", axis="z", holes=()):
    return Prism("E/part", role, Outline.box(left, bottom, right, top), axis, low, high, holes)


def seen(solids, eye, **options):
    view = View()
    project(view, solids, eye, **options)
    return view


def length(view, layer):
    return sum(shape.outline.length for shape in view.shapes if isinstance(shape, Stroke) and shape.layer == layer)


def test_the_lower_of_two_plates_is_dashed_where_the_upper_covers_it():
    plates = [block(0, 0, 100, 100, 0, 10), block(50, 25, 200, 75, 10, 20, "plate")]
    above, below = seen(plates, Eye("+z")), seen(plates, Eye("-z"))
    assert [length(above, layer) for layer in ("steel", "plate", "hidden")] == pytest.approx([350, 400, 50])
    assert [length(below, layer) for layer in ("steel", "plate", "hidden")] == pytest.approx([400, 250, 150])


@pytest.mark.parametrize(
    ("stands", "bounds"),
    [
        ("+z", (1, 20, 2, 30)),
        ("-z", (1, -30, 2, -20)),
        ("-y", (1, 400, 2, 500)),
        ("+y", (-2, 400, -1, 500)),
        ("+x", (20, 400, 30, 500)),
        ("-x", (-30, 400, -20, 500)),
    ],
)
def test_a_box_looks_the_same_whichever_way_it_was_extruded(stands, bounds):
    boxes = [block(1, 20, 2, 30, 400, 500), block(1, 400, 2, 500, 20, 30, axis="y")]
    for box in (*boxes, block(20, 400, 30, 500, 1, 2, axis="x")):
        view = seen([box], Eye(stands))
        assert view.bounds == pytest.approx(bounds)
        assert length(view, "steel") == pytest.approx(2 * (bounds[2] - bounds[0] + bounds[3] - bounds[1]))
        assert length(view, "hidden") == 0


def test_a_hole_is_a_true_circle_from_above_and_two_hidden_lines_from_the_side():
    plate = block(0, 0, 100, 100, 0, 20, holes=(Outline.circle((50, 50), 15),))
    circles = [as_circle(shape.outline) for shape in seen([plate], Eye("+z")).shapes]
    assert [circle[1] for circle in circles if circle] == pytest.approx([15])
    assert length(seen([plate], Eye("-y")), "hidden") == pytest.approx(2 * 20)


def test_a_half_covered_arc_stays_an_arc():
    disc = Prism("E/disc", "plate", Outline.circle((0, 0), 50), "z", 0, 10)
    view = seen([disc, block(30, -100, 200, 100, 10, 20)], Eye("+z"))
    assert length(view, "hidden") == pytest.approx(100 * math.acos(0.6), abs=0.1)
    assert all(arc for shape in view.shapes if shape.layer == "plate" for _, _, arc in shape.outline.edges())


def test_a_cut_hatches_the_walls_of_a_tube_and_a_window_breaks_it_off():
    tube = block(-100, -100, 100, 100, -500, 500, "wall", holes=(Outline.box(-80, -80, 80, 80),))
    view = seen([tube], Eye("-y", cut=0), window=(-200, -300, 200, 300))
    faces = sorted(shape.loops[0].bounds for shape in view.shapes if isinstance(shape, Fill))
    assert faces == [(-100, -300, -80, 300), (80, -300, 100, 300)]
    assert sorted(view.break_lines) == [((-100, -300), (100, -300)), ((-100, 300), (100, 300))]


def test_bars_and_bolts_seen_end_on_are_blocks_unless_covered():
    bar = Rod("column/bar:0", "main", D25, 14, Outline.through([(300, -500), (300, 500)], closed=False), "y", 40)
    bolt = Prism("E/bolt:0", "bolt", Outline.circle((0, 0), 11), "z", -20, 20)
    inserts = [shape for shape in seen([bar, bolt], Eye("+z", cut=100)).shapes if isinstance(shape, Insert)]
    assert sorted((each.block.name, each.at) for each in inserts) == [("BAR-D25", (300, 40)), ("BOLT-M22", (0, 0))]
    covered = seen([bolt, block(-50, -50, 50, 50, 30, 40)], Eye("+z"))
    assert not any(isinstance(shape, Insert) for shape in covered.shapes)


def test_a_bent_bar_is_drawn_with_concentric_arcs():
    path = Outline.filleted([(0, 0), (500, 0), (500, 300)], [0, 80, 0], closed=False)
    (outline,) = bar_outlines(path, 12.5)
    assert sorted(arc.radius for _, _, arc in outline.edges() if arc) == pytest.approx([67.5, 92.5])
    assert outline.polygon.area == pytest.approx(25 * path.length, rel=1e-3)


@pytest.mark.parametrize("axis", ["x", "y", "z"])
def test_a_box_seen_at_an_angle_shows_two_faces_whichever_way_it_was_extruded(axis):
    """200 long, 100 wide and 50 high. At 30° it is 200 sin 30° + 100 cos 30° across."""
    sizes = {"x": (100, 50, 200), "y": (200, 50, 100), "z": (200, 100, 50)}[axis]
    box = block(0, 0, *sizes[:2], 0, sizes[2], axis=axis)
    view = seen([box], Eye("+x", turn=30), dashed=())
    assert view.bounds == pytest.approx((-100, 0, 86.6025, 50), abs=1e-3)
    assert length(view, "steel") == pytest.approx(2 * 186.6025 + 3 * 50, abs=1e-2)
    plan = seen([box], Eye("+z", turn=30))
    assert plan.bounds == pytest.approx((0, -100, 173.205 + 50, 86.6025), abs=1e-3)
    assert length(plan, "steel") == pytest.approx(600)


def test_a_slanting_cut_through_a_plate_is_wider_than_the_plate():
    view = seen([block(-50, 0, 50, 20, 0, 1000, axis="x")], Eye("+x", cut=200, turn=60))
    (face,) = [shape.loops[0] for shape in view.shapes if isinstance(shape, Fill)]
    assert face.polygon.area == pytest.approx(100 / math.cos(math.radians(60)) * 20)


def test_a_slanting_bar_is_hidden_only_where_it_is_behind_a_plate():
    bar = Rod("E/bar:0", "main", D25, 14, Outline.through([(-400, 0), (400, 0)], closed=False), "y", 0)
    plate = block(-1000, -100, 1000, 100, -5, 5, axis="x")
    view = seen([bar, plate], Eye("+x", turn=30), dashed=())
    shown = [shape.outline.bounds for shape in view.shapes if isinstance(shape, Stroke) and shape.layer == "bar"]
    assert min(box[0] for box in shown) == pytest.approx(-200)
    assert -10 < max(box[2] for box in shown) < 10


def test_a_turned_solid_looks_square_from_its_own_axis():
    plate = block(-50, 0, 50, 20, 100, 300, axis="x")
    skewed, eye = replace(plate, turn=25.0), Eye("+x", turn=25.0)
    assert seen([skewed], eye).bounds == pytest.approx((-50, 0, 50, 20))
    assert prism_part(skewed, eye, "edge").shape.bounds == pytest.approx((-50, 0, 50, 20))
    far_corner = 300 * math.cos(math.radians(25)) + 50 * math.sin(math.radians(25))
    assert seen([skewed], Eye("+z")).bounds[2] == pytest.approx(far_corner)
    assert prism_part(skewed, Eye("+z"), "edge").shape.bounds[2] == pytest.approx(far_corner)
