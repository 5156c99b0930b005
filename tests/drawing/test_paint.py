"""What the painter assumes of Qt, judged from pixels."""

import numpy as np
import pytest
from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QImage, QPainter

from design.shapes.outline import Outline
from drawing.marks import Figure, Fill, Stroke, polyline
from drawing.output.paint import paint_figure
from drawing.printing.fonts import start_qt

pytestmark = pytest.mark.usefixtures("qapp")  # or a later test of a widget would find no QApplication
DOTS = 20  # to a millimetre


def inked(*marks):
    """A square of 50 mm, as [x, y] with y up."""
    start_qt()
    image = QImage(50 * DOTS, 50 * DOTS, QImage.Format.Format_Grayscale8)
    image.fill(Qt.GlobalColor.white)
    painter = QPainter(image)
    paint_figure(painter, Figure(marks, (0, 0, 50, 50), 1.0), QPointF(), DOTS)
    painter.end()
    return np.array(image.constBits()).reshape(50 * DOTS, -1)[::-1].T < 160


@pytest.mark.parametrize("rise", [20, 0.05, -0.05, -15])
def test_an_arc_passes_through_its_middle_however_flat(rise):
    ink = inked(Stroke(Outline(((5, 10, -rise / 20), (45, 20, 0)), closed=False).moved(0, 10), "thin"))
    middle = np.array([25 - rise / 4, 25 + rise])  # the chord's middle, and half the bulge times the chord turned
    assert np.hypot(*((np.argwhere(ink) + 0.5) / DOTS - middle).T).min() < 0.05


def test_dashes_are_in_millimetres_of_paper():
    row = inked(polyline([(0, 25), (50, 25)], "hidden"))[:, 25 * DOTS]
    assert (np.flatnonzero(np.diff(row))[:4] + 1) / DOTS == pytest.approx([1.8, 2.7, 4.5, 5.4], abs=0.06)


def test_a_hole_in_a_fill_stays_open_whichever_way_it_runs():
    ink = inked(Fill((Outline.box(5, 5, 45, 45), Outline.circle((25, 25), 10)), "weld"))
    assert ink[10 * DOTS, 10 * DOTS]
    assert not ink[25 * DOTS, 25 * DOTS]
