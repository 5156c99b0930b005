"""A plot of lines and points, with axes and a legend, as marks of the page."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from design.shapes.outline import XY
from design.units import convert, display_unit, number
from drawing.report.blocks import frame
from drawing.report.lettering import ACCENT, FAINT, INK, SMALL, STRONG, shortened
from drawing.report.pages import Mark, PageLine, Patch, Strip, Words

GRID = "#dfe3e8"
LEFT_MARGIN, TOP_MARGIN, AXIS_ROOM = 12.0, 10.0, 8.5
SAMPLE = 6.0  # the length of a line in the legend
TICK_GAP = 1.6  # from the frame to the numbers on its left: clear of a dot on the frame


@dataclass(frozen=True)
class Series:
    label: str
    points: Sequence[XY]
    colour: str = ACCENT
    dashed: bool = False
    dot: float = 0.0  # the diameter of each point; 0 joins them with a line instead


@dataclass(frozen=True)
class Axis:
    title: str
    unit: str  # of the data

    def shown(self, value: float) -> float:
        return convert(value, self.unit, display_unit(self.unit))

    def __str__(self) -> str:
        return f"{self.title} ({display_unit(self.unit)})" if self.unit else self.title


def ticks(values: Iterable[float], most: int = 6) -> list[float]:
    """Round numbers at even steps that span the values and zero."""
    spread = [0.0, *values]
    low, high = min(spread), max(spread)
    rough = (high - low) / most if high - low > 1e-9 else 1.0
    power = 10 ** math.floor(math.log10(rough))
    step = next(power * each for each in (1, 2, 2.5, 5, 10) if power * each >= rough * (1 - 1e-9))
    first = math.floor(low / step + 1e-6)
    return [step * n for n in range(first, max(math.ceil(high / step - 1e-6), first + 1) + 1)]


def _plotted(series: Series, points: Sequence[XY]) -> list[Mark]:
    if not series.dot:
        return [PageLine(tuple(points), series.colour, 0.35, series.dashed)]
    size = series.dot
    spots = dict.fromkeys((round(x, 1), round(y, 1)) for x, y in points)
    return [Patch(x - size / 2, y - size / 2, size, size, series.colour, round=True) for x, y in spots]


def _legend(series: Sequence[Series], top: float, width: float) -> tuple[list[Mark], float]:
    marks: list[Mark] = []
    x, y = LEFT_MARGIN, top
    for each in series:
        if each.label:
            label = shortened(each.label, SMALL, width - LEFT_MARGIN - SAMPLE - 2)
            room = SAMPLE + 1 + SMALL.width(label)
            if x + room > width:
                x, y = LEFT_MARGIN, y + SMALL.leading
            middle = y + SMALL.leading / 2
            marks += _plotted(each, [(x + SAMPLE / 2, middle)] if each.dot else [(x, middle), (x + SAMPLE, middle)])
            marks.append(Words(x + SAMPLE + 1, y, label, SMALL.coloured(INK)))
            x += room + 3
    return marks, y + SMALL.leading


def chart(title: str, across: Axis, up: Axis, series: Sequence[Series], width: float, height: float) -> Strip:
    """`height` is that of the plotted area; the title, numbers and legend add to it."""
    finite = [[(x, y) for x, y in each.points if math.isfinite(x) and math.isfinite(y)] for each in series]
    shown = [[(across.shown(x), up.shown(y)) for x, y in points] for points in finite]
    xs = ticks((x for points in shown for x, _ in points), round(width / 14))
    ys = ticks(y for points in shown for _, y in points)
    left, right, top, bottom = LEFT_MARGIN, width - 5, TOP_MARGIN, TOP_MARGIN + height

    def place(x: float, y: float) -> XY:
        return left + (right - left) * (x - xs[0]) / (xs[-1] - xs[0]), bottom - height * (y - ys[0]) / (ys[-1] - ys[0])

    marks: list[Mark] = [Words(0, 0, shortened(title, STRONG, width - 1), STRONG), Words(0, 4.3, str(up), SMALL)]
    for value in xs:
        x = place(value, 0)[0]
        marks.append(PageLine(((x, top), (x, bottom)), GRID if value else FAINT))
        marks.append(Words(x, bottom + 0.9, number(value), SMALL, "centre"))
    for value in ys:
        y = place(0, value)[1]
        marks.append(PageLine(((left, y), (right, y)), GRID if value else FAINT))
        marks.append(Words(left - TICK_GAP, min(y - SMALL.leading / 2, bottom - 2.8), number(value), SMALL, "right"))
    marks += [frame(left, top, right, bottom), Words((left + right) / 2, bottom + 4.6, str(across), SMALL, "centre")]
    for each, points in zip(series, shown, strict=True):
        marks += _plotted(each, [place(x, y) for x, y in points]) if points else []
    legend, end = _legend([each for each in series if each.points], bottom + AXIS_ROOM, width)
    return Strip(end + 3, marks + legend)
