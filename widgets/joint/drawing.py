"""Colours the parts of a joint's plan or elevation."""

from functools import lru_cache
from itertools import groupby

from drawing.joint.see_through import PartGroup, SeeThrough
from widgets.canvas.painter import Batch, CanvasPainter, blend, tint
from widgets.theme import Theme

CLOSE = 0.35  # pixels per mm
PICKED_BY_EDGE = ("column-concrete", "near-beam", "far-beam")


@lru_cache(maxsize=4)
def _inks(colours: Theme, close: bool) -> dict[str, tuple[str | None, str | None]]:
    """Fill and line. The more a thing matters, the darker it is. From `close`, bars get edges, or they would merge."""
    edge = blend(colours.bar, colours.concrete, 0.2) if close else None
    return {
        "beam-concrete": (blend(colours.concrete, colours.background, 0.35), colours.faint),
        "column-concrete": (colours.concrete, colours.faint),
        "member-hoop": (blend(colours.hoop, colours.background, 0.65), None),
        "face": (tint(colours.plate, 0.3), colours.steel),
        "plate": (tint(colours.steel, 0.4), blend(colours.steel, colours.ink, 0.4)),
        "failing-face": (tint(colours.failed, 0.16), colours.failed),
        "hoop": (blend(colours.hoop, colours.background, 0.3), colours.hoop if close else None),
        "hardware": (colours.plate, blend(colours.steel, colours.ink, 0.4)),
        "edge": (colours.steel, None),
        "failing-edge": (tint(colours.failed, 0.5), colours.failed),
        "far-bar": (blend(colours.bar, colours.concrete, 0.62), edge),
        "bar": (blend(colours.bar, colours.concrete, 0.25), colours.bar if close else None),
        "failing-bar": (colours.failed, None),
        "coupler": (colours.hoop, colours.ink),
        "tail": (colours.bar, colours.background),
        "far-beam": (None, colours.faint),
        "near-beam": (None, colours.ink),
        "near-hoop": (blend(colours.hoop, colours.background, 0.2), None),
        "hole": (None, colours.ink),
        "cut-bar": (colours.bar, None),
        "cut-auxiliary": (colours.background, colours.bar),
        "failing-cut-bar": (colours.failed, colours.background),  # or it would vanish against the red bar it meets
        "failing-cut-auxiliary": (colours.background, colours.failed),
    }


@lru_cache(maxsize=512)
def _batch(group: PartGroup, pixel: float) -> Batch:
    return Batch(group.parts, pixel, group.role in PICKED_BY_EDGE)


def paint_joint(canvas: CanvasPainter, shown: SeeThrough) -> None:
    inks = _inks(canvas.theme, canvas.camera.scale > CLOSE)
    for role, groups in groupby(shown.groups(), key=lambda group: group.role):
        batches = [_batch(group, canvas.pixel) for group in groups]
        canvas.fill(batches, *inks[role], "hidden" if role == "far-beam" else "solid")
