"""Whatever a drag pastes, the picture is the one that drawing everything afresh would give."""

import numpy as np
import pytest
from PySide6.QtCore import QPoint, QSize, Qt
from PySide6.QtGui import QFont, QImage, QPainter

from design.layout.joint.geometry import joint_geometry
from tests import samples
from tests.widgets.canvas.bench import Bench, move, pixel, press, release, wheel
from widgets.canvas.camera import Camera
from widgets.canvas.painter import CanvasPainter
from widgets.canvas.surface import ZoomSurface
from widgets.canvas.tracing import Tracing
from widgets.joint.editor import JointPanel
from widgets.section.editor import SectionPanel


def unlike(first, second):
    """How many pixels differ by more than the rounding of a blend."""
    images = [image.convertToFormat(QImage.Format_RGB32) for image in (first, second)]
    one, other = (np.frombuffer(image.constBits(), np.uint8).reshape(-1, 4).astype(int) for image in images)
    return int((np.abs(one - other).max(axis=1) > 12).sum())


def section_drag():
    panel = SectionPanel()
    bench = Bench(panel, samples.project(samples.column()), "C1")
    return bench, panel.view, bench.item.bars[0].at[0]


def joint_drag(beam):
    panel, project = JointPanel(), samples.interior_joint()
    members = joint_geometry(project.assembly(project.joint("J1"))).placements
    grab = (members["E"].concrete_face + 140, 0) if beam else members["column"].geometry.main_bars[1].at
    return Bench(panel, project, "J1"), panel.plan, grab


@pytest.mark.parametrize("begin", [section_drag, lambda: joint_drag(False), lambda: joint_drag(True)])
def test_a_dragged_picture_is_never_stale(qtbot, monkeypatch, begin):
    bench, view, grab = begin()
    qtbot.addWidget(bench.panel)
    start = pixel(view, grab)
    press(view, start)
    for n in range(1, 15):
        if n == 8:
            wheel(view, start, 1)
        move(view, start + QPoint(-5 * n, 4 * n), keys=Qt.AltModifier)
        pasted, parts = view.grab().toImage(), sorted(target.part for target in view.targets)
        with monkeypatch.context() as afresh:
            afresh.setattr(view, "_tracing", None)
            afresh.setattr(ZoomSurface, "_trace", lambda *_: None)
            view.refresh()
            assert unlike(pasted, view.grab().toImage()) < 10
            assert parts == sorted(target.part for target in view.targets)
    assert len(view._tracing.pieces) > 5
    release(view, start)


@pytest.mark.parametrize("ratio", [1, 1.25, 1.5, 2])
def test_a_pasted_callout_lies_on_the_same_pixels_and_still_gives_way(qtbot, ratio):
    size = QSize(301, 201) * ratio

    def picture(tracing, crowded):
        image = QImage(size, QImage.Format_RGB32)
        image.setDevicePixelRatio(ratio)
        font = QFont()
        font.setStyleStrategy(QFont.NoSubpixelAntialias)
        with QPainter(image) as painter:
            canvas = CanvasPainter(painter, Camera(301, 201), font, tracing)
            canvas.paper()
            if crowded:
                canvas.label((50, 27), "in the way")
            canvas.leader((0.3, 0.3), (20, 20), "12-D25")
            canvas.finish()
        return image

    tracing = Tracing(None, size, ratio)
    for crowded in (False,) * 5 + (True,):
        tracing.next_drawing()
        assert unlike(picture(tracing, crowded), picture(None, crowded)) == 0
    assert len(tracing.pieces) == 2
