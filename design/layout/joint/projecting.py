"""External and through diaphragms: which flanges they meet, and the tube that a through plate cuts."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from design.layout.joint.placement import Placement
from design.layout.joint.taper import flange_levels, welded_flanges
from design.shapes.outline import XY
from design.shapes.solids import Prism, member_of

LEAST_GAP = 25.0  # plates nearer than this become one: no concrete would get between them


def has_ledges(beam: Placement, beams: Sequence[Placement]) -> tuple[bool, bool]:
    """Whether its bottom flange, and its top one, share the lowest and the highest plate at a flange.

    Only those two plates stand out. One in between would cut the web of a deeper beam, so it stays inside.
    """
    own, every = flange_levels(beam), welded_flanges(beams)
    assert own is not None
    return (
        own[0][0] - min(bottom[1] for bottom, _ in every) < LEAST_GAP,
        max(top[0] for _, top in every) - own[1][1] < LEAST_GAP,
    )


def cut_by_plates(prisms: Iterable[Prism], levels: Sequence[XY]) -> Iterator[Prism]:
    """The column's walls stop at each through diaphragm. `levels` run from the bottom up."""
    for prism in prisms:
        if member_of(prism.id) != "column" or prism.role != "wall":
            yield prism
            continue
        ends = [prism.low, *(min(max(z, prism.low), prism.high) for level in levels for z in level), prism.high]
        spans = [(low, high) for low, high in zip(ends[::2], ends[1::2], strict=True) if high > low]
        for n, span in enumerate(spans):
            yield replace(prism.between(*span), id=f"{prism.id}.{n}" if n else prism.id)
