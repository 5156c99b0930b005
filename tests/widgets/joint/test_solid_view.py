import numpy as np
import pytest
from PySide6.QtCore import QPoint, QPointF
from PySide6.QtGui import QColor

from design.model.catalog.bars import bar_size
from design.shapes.outline import Outline
from design.shapes.solids import Prism, Rod
from tests.samples import beam, column, interior_joint, joint, project
from tests.widgets.canvas.bench import MIDDLE, Bench, click, colour_at, drag, wheel
from widgets.canvas.camera import Camera
from widgets.joint.mesh import mesh_of
from widgets.joint.raster import NOTHING
from widgets.joint.shading import Orbit, look_at
from widgets.joint.solid_view import SolidPanel
from widgets.theme import LIGHT


@pytest.fixture
def open_joint(qtbot):
    def opened(made=None):
        qtbot.addWidget(panel := SolidPanel())
        return Bench(panel, made or interior_joint(), "J1", (640, 500)), panel.view

    return opened


def seen(solids, orbit):
    """The index of the solid at each pixel, one pixel to the millimetre."""
    mesh = mesh_of(solids)
    faces = look_at(mesh, orbit, Camera(200, 200), 1.0).faces
    return np.where(faces == NOTHING, NOTHING, mesh.solid_of[faces])


@pytest.mark.parametrize("orbit", [Orbit(35, 25), Orbit(200, -40), Orbit(90, 0), Orbit(301, 77)])
def test_boxes_that_pass_through_each_other_hide_what_a_ray_says_they_hide(orbit):
    random = np.random.default_rng(1)
    lows = random.uniform(-60, 10, (12, 3))
    highs = lows + random.uniform(4, 70, (12, 3))
    boxes = [Prism("", "plate", Outline.box(*a[:2], *b[:2]), "z", a[2], b[2]) for a, b in zip(lows, highs, strict=True)]

    right, up, towards = orbit.matrix
    offsets = np.arange(200) - 99.5
    origins = offsets[None, :, None] * right - offsets[:, None, None] * up
    ends = (np.stack([lows, highs])[:, :, None, None] - origins) / (towards + 1e-12)
    leaves, enters = ends.max(axis=0).min(axis=-1), ends.min(axis=0).max(axis=-1)
    nearness = np.where(leaves > enters, leaves, -np.inf)
    expected = np.where(np.isinf(nearness.max(axis=0)), NOTHING, nearness.argmax(axis=0))
    assert (seen(boxes, orbit) != expected).sum() <= 2


def test_a_bar_shows_through_a_hole_and_over_the_plate_it_rises_from():
    plate = Prism("", "plate", Outline.box(-80, -80, 80, 80), "z", 0, 10, (Outline.circle((0, 0), 30),))
    below = Rod("", "main", bar_size("D25"), 14, Outline.through([(-90, 0), (90, 0)], closed=False), "z", -30)
    rising = Rod("", "main", bar_size("D25"), 14, Outline.through([(55, -50), (55, 50)], closed=False), "y", 55)
    picture = seen([plate, below, rising], Orbit(0, 90))
    assert [picture[100, 100], picture[100, 150], picture[100, 185], picture[78, 100], picture[45, 155]] == [
        1,
        0,
        1,
        NOTHING,
        2,
    ]


def test_dragging_turns_and_the_middle_button_pans_without_picking(open_joint):
    bench, view = open_joint()
    drag(view, QPoint(300, 200), QPoint(200, 250))
    assert view.orbit == Orbit(75, 45)
    origin = view.to_screen((0, 0, 0))
    drag(view, QPoint(300, 200), QPoint(330, 210), MIDDLE)
    assert (view.to_screen((0, 0, 0)) - origin).toPoint() == QPoint(30, 10)
    assert bench.picked == ()


def test_a_click_picks_through_the_concrete_but_not_through_steel(open_joint):
    bench, view = open_joint()
    view.turn_to(Orbit(0, 0))
    click(view, (900, -182, -68))
    assert bench.picked == ("E/bar:2",)
    near = bench.picked
    view.turn_to(Orbit(180, 0))
    click(view, (900, 182, -68))
    assert bench.picked not in (near, ())
    click(view, (900, 0, -400))
    assert bench.picked[0].startswith("E/web")


def test_a_selection_from_elsewhere_and_a_blocked_bar_are_coloured(open_joint):
    _, view = open_joint(project(column(), beam(), joint({"E": {"section": "G1", "offset": 100}})))
    view.turn_to(Orbit(0, 0))
    wheel(view, (900, 0, -68), 4)
    blocked = colour_at(view, (900, -82, -68))
    assert blocked.red() > 2 * blocked.blue()
    before = colour_at(view, (900, 0, -300))
    view.select([view.part_at(QPointF(view.to_screen((900, 0, -300))))])
    after = colour_at(view, (900, 0, -300))
    assert abs(after.hue() - QColor(LIGHT.accent).hue()) < 10
    assert after.saturation() > before.saturation() + 50


def test_nothing_left_to_show_is_no_error(open_joint):
    bench, view = open_joint(project(column(steel=None), joint({})))
    for name in ("bars", "concrete"):
        bench.panel.commands[name].trigger()
    assert colour_at(view, (0, 0, 0)) == QColor(LIGHT.background)


def test_the_faces_of_a_turned_prism_are_turned_with_it():
    plate = Prism("E/plate", "plate", Outline.box(-50, 0, 50, 20), "x", 100, 300, turn=30.0)
    faces = mesh_of([plate]).faces
    assert faces.starts[:, 1].max() == pytest.approx(300 * 0.5 + 50 * 0.8660254)
    assert faces.normals[-1] == pytest.approx((0.8660254, 0.5, 0))
