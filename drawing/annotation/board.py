"""What is on a view so far: where a text would be clear, and what a leader would cross on its way there."""

from collections.abc import Iterable, Sequence
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from design.shapes.outline import XY, Outline
from drawing.marks import (
    ARROW,
    Box,
    Dimension,
    Fill,
    Insert,
    Label,
    Leader,
    Mark,
    Stroke,
    bounds_of,
    chords,
    grown,
    joined,
)
from drawing.regions import Array, overlaps
from drawing.view import View

# Lengths are in millimetres of lettering, and a toll is the length of leader that is as bad.
STRAY = 0.2  # how far an arc may be from the chords that stand for it
LINE_TOLL, DIMENSION_TOLL, SYMBOL_TOLL, DETAIL_TOLL, LEADER_TOLL, TEXT_TOLL = 2.0, 5.0, 30.0, 80.0, 120.0, 1e5
HATCH_TOLL, OPENING_TOLL, SOLID_TOLL = 1.5, 4.0, 20.0  # for each millimetre through it
GROWTH_TOLL = 1.0
DETAILED = frozenset({"steel", "plate", "hole", "thin"})  # a curve on these is a hole, a cut or the ring of a detail
TOUCH = 0.05  # a line this near an arrow's tip is not crossed
_NO_LINE = -1.0


class Board:
    def __init__(self, view: View, shapes: Iterable[Mark], dimensions: list[Dimension], unit: float) -> None:
        self.unit = unit
        # Of moving each edge of the view outward. Details stand side by side, so their width is dear.
        sideways = GROWTH_TOLL * (2 if view.enlarged else 1)
        self.growth_tolls = np.array([[-sideways], [-GROWTH_TOLL], [sideways], [GROWTH_TOLL]])
        self._boxes = [grown(_band(dimension), unit) for dimension in dimensions]
        # Points, each with what holds for the line to the next: x, y, its toll, and, for the edge of an area,
        # the toll and the count of steel that end there for one who crosses it from its left.
        self._table = np.empty((0, 5))
        self._added: list[tuple[float, ...]] = []
        for area in dict.fromkeys(view.steel):
            self._add_area(area, 0.0, 1.0)
        for opening in view.openings:
            self._add_area(opening, OPENING_TOLL, 0.0)
        for shape in shapes:
            if isinstance(shape, Fill):
                for n, loop in enumerate(shape.loops):
                    self._add_area(loop, (SOLID_TOLL if shape.slope is None else HATCH_TOLL) * (-1 if n else 1), 0.0)
            else:
                self._add(shape, LINE_TOLL)
        self.add(dimensions, DIMENSION_TOLL)
        points = self._table[:, :2] if len(self._table) else np.zeros((1, 2))
        self.bounds: Box = (*points.min(axis=0).tolist(), *points.max(axis=0).tolist())

    def add(self, marks: Iterable[Mark], toll: float = LEADER_TOLL) -> None:
        for mark in marks:
            self._add(mark, toll)
        self._table = np.concatenate([self._table, np.array(self._added).reshape(-1, 5)])
        self._added = []
        self._x, self._y, tolls = np.ascontiguousarray(self._table[:, :3].T)
        self._is_line = tolls[:-1] != _NO_LINE
        starts, ends = self._table[:-1, :2][self._is_line], self._table[1:, :2][self._is_line]
        self._starts, self._runs = starts, ends - starts
        self._extents = np.concatenate([np.minimum(starts, ends).T, np.maximum(starts, ends).T]).T

    def keep_text_off(self, box: Box) -> None:
        self._boxes.append(box)

    def _add(self, mark: Mark, toll: float) -> None:
        match mark:
            case Stroke():
                if mark.layer in DETAILED and any(bulge for _, _, bulge in mark.outline.vertices):
                    self._add_curved(mark.outline, toll)
                else:
                    self._add_line(chords(mark.outline, STRAY * self.unit), toll)
            case Label():
                self._boxes.append(box := mark.box)
                self._add_line(_round(grown(box, ARROW / 6 * self.unit)), TEXT_TOLL)  # room for an arrow's barb
            case Insert():
                self._add_line(_round(bounds_of([mark])), max(toll, SYMBOL_TOLL))
            case Fill():
                self._add_line(chords(mark.loops[0]), 0.0)
            case Leader() | Dimension():
                if isinstance(mark, Leader):  # two arrows at one point would read as one
                    self._add_line(_round(grown((*mark.points[0], *mark.points[0]), mark.arrow / 2)), SYMBOL_TOLL)
                for part in mark.parts:
                    self._add(part, toll)

    def _add_curved(self, outline: Outline, toll: float) -> None:
        for (start, end, arc), (_, _, bulge) in zip(outline.edges(), outline.vertices, strict=False):
            edge = Outline(((*start, bulge), (*end, 0.0)), closed=False)
            self._add_line(chords(edge, STRAY * self.unit), DETAIL_TOLL if arc else toll)

    def _add_line(self, points: Sequence[XY], toll: float, toll_within: float = 0.0, steel: float = 0.0) -> None:
        self._added += [(x, y, toll, toll_within, steel) for x, y in points[:-1]]
        self._added.append((*points[-1], _NO_LINE, 0.0, 0.0))

    def _add_area(self, outline: Outline, toll_within: float, steel: float) -> None:
        points = chords(outline, STRAY * self.unit)
        clockwise = sum(x * v - y * u for (x, y), (u, v) in pairwise(points)) < 0
        self._add_line(points[::-1] if clockwise else points, 0.0, toll_within, steel)

    def tolls(self, rays: Array, lengths: Array) -> Array:
        """For each ray (x, y, angle), of a leader of each length: infinite if it ends on steel."""
        x, y, cos, sin = rays[:, 0], rays[:, 1], np.cos(rays[:, 2]), np.sin(rays[:, 2])
        # The odd shift keeps a ray from passing exactly through a corner.
        on_left = cos[:, None] * self._y - sin[:, None] * self._x > (cos * y - sin * x + 1.37e-5)[:, None]
        ray, line = divmod(((on_left[:, :-1] != on_left[:, 1:]) & self._is_line).ravel().nonzero()[0], len(self._x) - 1)
        (from_x, from_y, toll, toll_within, steel), (to_x, to_y) = self._table[line].T, self._table[line + 1, :2].T
        run_x, run_y = to_x - from_x, to_y - from_y
        turn = cos[ray] * run_y - sin[ray] * run_x
        reach = ((from_x - x[ray]) * run_y - (from_y - y[ray]) * run_x) / (turn * self.unit)
        # An arrow may touch any line but another leader.
        crossed, reach = reach > np.where(toll == LEADER_TOLL, -ARROW / 2, TOUCH), np.maximum(reach, 0.0)
        leaving, places = np.sign(turn), ray * (len(lengths) + 1) + np.searchsorted(lengths, reach)

        def passed(amounts: Array) -> Array:
            """Summed over the crossings up to each length, and last over them all."""
            return np.bincount(places, amounts, len(rays) * (len(lengths) + 1)).reshape(len(rays), -1).cumsum(axis=1)

        # The way through areas is the distance to each exit less that to each entry, both cut off at the leader's end.
        tolls = passed(toll * crossed + leaving * toll_within * reach)[:, :-1]
        within, on_steel = passed(leaving * toll_within), passed(leaving * steel)
        tolls = tolls + (within[:, -1:] - within[:, :-1]) * lengths
        return np.where(on_steel[:, -1:] - on_steel[:, :-1] > 0.5, np.inf, tolls)

    def clear(self, boxes: Array) -> NDArray[np.intp]:
        """The numbers of those that touch no text and no line."""
        (rest,) = np.nonzero(~overlaps(boxes, np.array(self._boxes).reshape(-1, 4)).any(axis=1))
        box, line = divmod(overlaps(boxes[rest], self._extents).ravel().nonzero()[0], max(len(self._extents), 1))
        (left, bottom, right, top), (x, y), (run_x, run_y) = (
            boxes[rest[box]].T,
            self._starts[line].T,
            self._runs[line].T,
        )
        # A line whose extent overlaps a box still misses it if the whole box lies to one side.
        aside = np.abs(run_x * (bottom + top - 2 * y) - run_y * (left + right - 2 * x))
        meets = aside <= np.abs(run_x) * (top - bottom) + np.abs(run_y) * (right - left)
        return rest[np.bincount(box[meets], minlength=len(rest)) == 0]


def _round(box: Box) -> list[XY]:
    left, bottom, right, top = box
    return [(left, bottom), (right, bottom), (right, top), (left, top), (left, bottom)]


def _band(dimension: Dimension) -> Box:
    """The strip along a dimension line in which a note would read as its text."""
    (start, end, on_line), text = dimension.points, dimension.label.box
    if dimension.kind == "horizontal":
        return joined([text, (start[0], on_line[1], end[0], on_line[1])])
    return joined([text, (on_line[0], start[1], on_line[0], end[1])])
