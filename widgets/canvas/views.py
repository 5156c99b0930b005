"""Paints what a view in `drawing` has decided: its parts, centre lines, dimensions and callouts."""

import math
from collections.abc import Iterable, Mapping
from functools import lru_cache
from itertools import groupby
from typing import Literal, NamedTuple

from design.results import Status
from design.shapes.outline import XY
from drawing.marks import Box
from drawing.view import Edge, Part, View
from widgets.canvas.grips import Grip
from widgets.canvas.painter import Batch, CanvasPainter, blend, tint
from widgets.canvas.pens import Dash
from widgets.theme import Theme

FIRST_ROW, ROW = 26.0, 24.0  # pixels from a face to the first line of dimensions, and between lines
RUN_OUT = 12.0  # pixels of centre line beyond its ends


class Ink(NamedTuple):
    fill: str | None
    line: str | None
    dash: Dash = "solid"
    width: float = 1.0
    failed: str | None = None  # the fill of a part that fails; without one, the part does not show its status
    picked_by: Literal["area", "edge", "nothing"] = "area"


@lru_cache(maxsize=2)
def inks(theme: Theme) -> dict[str, Ink]:
    """By a part's role."""
    paper, steel, failed, clear = theme.background, theme.steel, theme.failed, tint(theme.background, 0)

    def plate(colour: str, paleness: float) -> Ink:
        fill = blend(colour, paper, paleness)
        return Ink(fill, theme.ink, failed=blend(fill, failed, 0.4))

    added = blend(theme.hoop, paper, 0.45)
    see_through = Ink(tint(added, 0.6), theme.ink, failed=tint(blend(added, failed, 0.4), 0.6))
    return {
        # A section. Failing steel is paler than a failing bar, which must still stand out when it lies on it.
        "slab": Ink(blend(theme.concrete, paper, 0.5), theme.faint, "hidden"),
        "concrete": Ink(theme.concrete, theme.ink, picked_by="edge"),
        "filling": Ink(theme.concrete, None),
        "hollow": Ink(paper, None),
        "steel": Ink(steel, blend(steel, theme.ink, 0.6), failed=blend(failed, paper, 0.45)),
        "lug": Ink(theme.plate, steel),
        "hoop": Ink(blend(theme.hoop, paper, 0.55), theme.hoop, failed=blend(failed, paper, 0.55)),
        "bar": Ink(theme.bar, None, failed=failed),
        "auxiliary": Ink(paper, theme.bar, failed=paper),
        # A beam from the side.
        "hinge zone": Ink(tint(theme.advice, 0.14), None),
        "steel beyond": Ink(tint(steel, 0.25), steel),
        "steel edge": Ink(steel, None),
        "stirrup": Ink(None, tint(theme.hoop, 0.45)),
        "opening": Ink(paper, theme.ink, failed=paper),
        "strut": Ink(tint(theme.accent, 0.22), tint(theme.accent, 0.8)),
        "compression": Ink(None, theme.accent, "hidden", 2),
        "tension": Ink(None, theme.hoop, width=3),
        "bearing": Ink(theme.ink, None),
        # A connection.
        "column concrete": Ink(theme.concrete, theme.faint),
        "column steel": Ink(blend(steel, paper, 0.3), theme.faint),
        "column beyond": Ink(tint(steel, 0.12), theme.faint),
        "protected zone": Ink(tint(theme.advice, 0.22), None),
        "flange": plate(steel, 0.0),
        "flange face": plate(steel, 0.45),
        "web": plate(steel, 0.7),
        "tab": plate(steel, 0.4),
        "plate": plate(theme.hoop, 0.45),
        "bolt": plate(paper, 0.0),
        "backing": plate(theme.faint, 0.0),
        "see-through plate": see_through,
        "hidden plate": see_through._replace(dash="hidden"),
        "weld": Ink(tint(theme.ink, 0.55), tint(theme.ink, 0.55), failed=tint(failed, 0.55)),
        "hidden": Ink(None, tint(theme.ink, 0.5), "hidden", failed=clear, picked_by="nothing"),
        "attachment": Ink(theme.ink, theme.ink, failed=failed, picked_by="nothing"),
        "hole": Ink(paper, theme.ink, failed=paper, picked_by="nothing"),
    }


def paint_parts(canvas: CanvasPainter, parts: Iterable[Part], statuses: Mapping[str, Status] | None = None) -> None:
    """Each run of parts of one role is a piece, which a drag pastes for as long as none of them changes."""
    statuses, ink_of = statuses or {}, inks(canvas.theme)
    for role, run in groupby(parts, key=lambda part: part.role):
        ink = ink_of[role]
        canvas.kept(_paint_run, ink, tuple((part, statuses.get(part.id) if ink.failed else None) for part in run))


def _paint_run(canvas: CanvasPainter, ink: Ink, run: Iterable[tuple[Part, Status | None]]) -> None:
    """A part that fails is red. One with advice is outlined in amber, if its outline is otherwise plain ink."""
    theme = canvas.theme
    for status, alike in groupby(run, key=lambda pair: pair[1]):
        fill, line = ink.fill, ink.line
        if status is Status.FAIL:
            fill, line = ink.failed, theme.failed
        elif status and line == theme.ink:
            line = theme.of(status)
        parts = (part._replace(id="") if ink.picked_by == "nothing" else part for part, _ in alike)
        canvas.fill([Batch(parts, canvas.pixel, ink.picked_by == "edge")], fill, line, ink.dash, ink.width)


def paint_centre_lines(canvas: CanvasPainter, view: View) -> None:
    """They run a little past their ends. A break line is painted as one too, over a gap in the part's outline."""
    for start, end in view.break_lines:
        canvas.line(start, end, canvas.theme.background, width=2)
    for (x0, y0), (x1, y1) in (*view.break_lines, *view.centre_lines):
        share = RUN_OUT / canvas.camera.scale / math.hypot(x1 - x0, y1 - y0)
        dx, dy = (x1 - x0) * share, (y1 - y0) * share
        canvas.axis((x0 - dx, y0 - dy), (x1 + dx, y1 + dy))


def paint_chain(
    canvas: CanvasPainter,
    points: Iterable[XY],
    box: Box,
    edge: Edge,
    row: int = 0,
    text: str | None = None,
    grip: Grip | None = None,
) -> None:
    """Dimensions outside one edge of the box. A lone dimension may have its own text, and a grip that retypes it."""
    left, bottom, right, top = box
    if edge in ("below", "above"):
        on_edge = [(x, bottom if edge == "below" else top) for x, _ in points]
    else:
        on_edge = [(left if edge == "left" else right, y) for _, y in points]
    offset = (FIRST_ROW + row * ROW) * (1 if edge in ("above", "left") else -1)
    if len(on_edge) == 2:
        canvas.dimension(on_edge[0], on_edge[1], offset, text, grip=grip)
    else:
        canvas.chain(on_edge, offset)
