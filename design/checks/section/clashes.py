"""Parts of a section that would have to share room."""

from collections.abc import Iterator

import numpy as np
import shapely

from design.editions import plain_rc, src
from design.formula import Term
from design.model.project import Basis
from design.results import Check, Rule
from design.shapes.distances import GRAZE
from design.shapes.hoops import Cage
from design.shapes.overlaps import Overlap, overlaps
from design.shapes.parts import RodPart
from design.shapes.section import CONTACT, SectionGeometry
from design.shapes.section_parts import section_parts
from design.units import mm
from resources.i18n import N_, Text

CLASH = Rule(
    "src.section.clash",
    N_("Hoops and ties clear of the bars"),
    src("4.3.4, 4.3.5") | plain_rc(None, "25.7"),
    note=N_(
        "Every part is tested against every other. A bar may lie in the bend that holds it. A hook is bent further, "
        "up to 180°, until it clears, and fails only if no angle does. A stirrup's hook may also take a larger pin, to "
        "go round a corner bar that lies one layer in."
    ),
)
NAMES = {
    "main": N_("a main bar"),
    "auxiliary": N_("an auxiliary bar"),
    "hoop": N_("the hoop"),
    "tie": N_("a tie"),
    "tab": N_("a relay tie's lug"),
    "wall": N_("the steel"),
}
BARS = ("main", "auxiliary")


def checks(geometry: SectionGeometry, basis: Basis) -> Iterator[Check]:
    if geometry.cage is None or not geometry.bars:
        return
    # The gap rules measure everything against the steel, except relay ties and their lugs.
    parts = list(section_parts(geometry, only=None if geometry.cage.lugs else _cutting(geometry, geometry.cage)))
    found = [each for each in overlaps(parts) if not _fails_a_gap_rule(geometry, each)]
    if not found:
        is_rebent = any(piece.is_rebent for piece in (*geometry.cage.hoops, *geometry.cage.ties))
        message = (
            Text("Hooks are bent further, as drawn, to clear the bars") if is_rebent else Text("No two parts overlap")
        )
        yield CLASH.holds(True, message=message)
        return
    worst = found[0]
    names = {"first": Text(NAMES[worst.one.kind]), "second": Text(NAMES[worst.other.kind]), "x": mm(worst.depth)}
    yield CLASH.gap(
        Term("s", -worst.depth, "mm"),
        0.0,
        message=Text("{x} of overlap between {first} and {second}", **names),
        remedy=Text("Seat the bar in the hoop's corner or move it {x} clear, or use a welded hoop", **names)
        if worst.one.kind == "hoop"
        else Text("Move the bars until {first} clears {second}, at least {x}", **names),
        parts=tuple(dict.fromkeys(part.id for each in found for part in (each.other, each.one))),
        place=(worst.at[:2],),
    )


def _cutting(geometry: SectionGeometry, cage: Cage) -> set[str]:
    """The ids of the hoops and ties that reach into a bar which they do not hold, and of those bars."""
    pieces = (*cage.hoops, *cage.ties)
    lines, radii = [[piece.path.line] for piece in pieces], [[piece.radius - GRAZE / 2] for piece in pieces]
    cut = shapely.distance(lines, shapely.points(geometry.centres)) < geometry.radii + radii
    cut[: len(cage.hoops)] &= cage.slacks(geometry.centres, geometry.radii) >= -CONTACT  # or a gap rule fails
    pairs = ((pieces[m], geometry.bars[n]) for m, n in np.argwhere(cut).tolist())
    return {each for piece, bar in pairs if bar.index not in piece.holds for each in (piece.id, bar.id)}


def _fails_a_gap_rule(geometry: SectionGeometry, overlap: Overlap) -> bool:
    """The rules on clear gaps report these overlaps, with the gap that is needed."""
    assert geometry.cage is not None
    one, other = overlap.one, overlap.other
    if one.kind in BARS:
        return other.kind in (*BARS, "wall")
    if other.kind == "wall":
        return not any(tie.id == one.id and tie.role == "relay-tie" for tie in geometry.cage.ties)
    if one.kind == "hoop" and isinstance(other, RodPart):
        return bool(geometry.cage.slacks(other.points[:1, :2], other.radius)[0] < -CONTACT)
    return False
