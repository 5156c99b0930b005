"""The worst of a table of gaps as one check, and where it lies."""

from collections.abc import Callable

import numpy as np

from design.formula import Term
from design.results import Check, Place, Rule
from design.shapes.boxes import entries
from design.shapes.properties import Array
from design.shapes.section import CONTACT
from design.units import mm
from resources.i18n import Text


def lowest(table: Array) -> tuple[int, int]:
    """The row and column of the least entry."""
    return divmod(int(table.argmin()), table.shape[1])


def from_hole(rule: Rule, gap: float, limit: float, obstacle: Text, remedy: Text, parts: tuple[str, ...]) -> Check:
    """A hole that cuts the obstacle fails; one that is only too near it is advice."""
    fields = {"gap": mm(gap), "obstacle": obstacle, "limit": mm(limit)}
    message = Text("{gap} from a hole's edge to {obstacle}; at least {limit}", **fields)
    check = rule.gap(Term("s", gap, "mm"), limit, message=message, remedy=remedy, parts=parts)
    return check.as_advice() if gap >= 0 else check


def tightest(
    rule: Rule,
    gaps: Array,
    limit: Term | float,
    ids: Callable[[int, int], tuple[str, ...]],
    describe: Callable[[int, int], tuple[Text, Text, Place]],
) -> list[Check]:
    """One check for a table of gaps, infinite where the rule does not apply; none if it applies nowhere.

    `ids` names the parts of a row and column to mark; `describe` gives the two in words, and the place.
    """
    if not gaps.size:
        return []
    row, column = lowest(gaps)
    gap, needed = gaps.item(row, column), float(limit)
    if gap == np.inf:
        return []
    gap = needed if abs(gap - needed) < CONTACT else gap
    failing = entries(gaps < needed - CONTACT) if gap < needed else []
    parts = dict.fromkeys(part for pair in [(row, column), *failing] for part in ids(*pair))
    first, second, place = describe(row, column)
    fields = {"first": first, "second": second, "gap": mm(gap), "limit": mm(needed)}
    return [
        rule.gap(
            Term("s", gap, "mm"),
            limit,
            message=Text("{gap} between {first} and {second}; at least {limit}", **fields)
            if needed
            else Text("{first} meets {second}", first=first, second=second),
            remedy=Text("Move {first} {x} away from {second}", first=first, second=second, x=mm(needed - gap)),
            parts=tuple(parts),
            place=place,
        )
    ]
