"""What may share room with what. Any two parts may lie against each other; no others than these may overlap.

1. Joined parts, which name each other in `joined`:
   a bar and the hoop or tie that holds it, since a bar set in a square corner stands for one seated in the bend;
   a bar, hoop or bolt and the plate that is holed for it; a bar and its own hook, coupler, head or continuation;
   the steel of beams that cross in a concrete column, where one is cut and welded to the other.
2. The hoops and ties of one set, also `joined`: they are drawn at one level, but lie on one another.
3. The kinds of part in `KINDS`.
4. In a joint, two parts of one member's `section`, which the checks of that section have already tested.
"""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from design.shapes.parts import Part

PLATES = ("flange", "web", "fillet", "wall", "plate", "diaphragm", "tab", "backing")

KINDS = (
    (("weld",), ("weld", *PLATES)),  # A weld is fused with the steel that it joins.
    (("bolt",), ("web", "tab")),  # A bolt is drawn as the room for its nut, right through the plates that it grips.
    (("room",), ("room", "weld", "bolt", *PLATES)),  # Room for a plate on its web's other side keeps out only bars.
)
_KIND_PAIRS = {pair for ones, others in KINDS for a in ones for b in others for pair in ((a, b), (b, a))}


def may_overlap(one: Part, other: Part) -> bool:
    return other.id in one.joined or one.id in other.joined or (one.kind, other.kind) in _KIND_PAIRS


def of_one_section(parts: Sequence[Part], ones: NDArray[np.intp], others: NDArray[np.intp]) -> NDArray[np.bool_]:
    """For each pair, which is given by the places of its two parts in the list."""
    numbers: dict[str, int] = {"": 0}
    sections = np.array([numbers.setdefault(part.section, len(numbers)) for part in parts])
    return (sections[ones] == sections[others]) & (sections[ones] > 0)
