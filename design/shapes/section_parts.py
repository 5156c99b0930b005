"""A section as parts for the clash test: a short length of the member, with one set of hoops at z = 0."""

from collections.abc import Iterator

import numpy as np

from design.shapes.hoops import LUG_THICKNESS
from design.shapes.parts import Part, PrismPart, RodPart, lying_flat
from design.shapes.section import SectionGeometry
from design.shapes.solids import Prism

HALF_LENGTH = 1000.0  # mm: more than any overlap is deep


def section_parts(geometry: SectionGeometry, only: set[str] | None = None) -> Iterator[Part]:
    """`only` picks bars, hoops and ties by their ids, and leaves out the steel."""
    for bar in (bar for bar in geometry.bars if only is None or bar.id in only):
        line = np.array([(*bar.at, -HALF_LENGTH), (*bar.at, HALF_LENGTH)])
        yield RodPart(bar.id, "auxiliary" if bar.auxiliary else "main", line, bar.radius)
    if only is None and (steel := geometry.steel):
        bore = (steel.bore,) if steel.bore else ()
        yield PrismPart("steel", "wall", Prism("steel", "wall", steel.outline, "z", -HALF_LENGTH, HALF_LENGTH, bore))
    if cage := geometry.cage:
        one_set = {piece.id for piece in (*cage.hoops, *cage.ties)}
        for kind, pieces in (("hoop", cage.hoops), ("tie", cage.ties)):
            for piece in (piece for piece in pieces if only is None or piece.id in only):
                joined = frozenset({*one_set, *(f"bar:{index}" for index in piece.holds)})
                yield RodPart(piece.id, kind, lying_flat(piece.path), piece.radius, joined=joined)
        relay_ties = (tie for tie in cage.ties if tie.role == "relay-tie")
        for tie, lug in zip(relay_ties, cage.lugs, strict=True):
            prism = Prism(tie.id, "tab", lug, "z", -2 * LUG_THICKNESS, -LUG_THICKNESS)
            yield PrismPart(tie.id, "tab", prism, joined=frozenset(one_set))
