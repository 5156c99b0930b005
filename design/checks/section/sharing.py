"""Checks that many sections have in common. A building repeats a few cages and shapes in many combinations."""

from collections.abc import Callable, Hashable, Iterable
from functools import wraps
from operator import attrgetter

from design.model.project import Basis
from design.results import Check
from design.shapes.section import SectionGeometry

Rules = Callable[[SectionGeometry, Basis], Iterable[Check]]

CAGE = ("size", "diameter", "slab", "hoops", "bars")


def shared_by(*attributes: str, most: int = 512) -> Callable[[Rules], Rules]:
    """For rules that read nothing of a section but these attributes. Up to `most` answers are kept."""
    values_of = attrgetter(*attributes)

    def decorate(rules: Rules) -> Rules:
        known: dict[Hashable, tuple[Check, ...]] = {}

        @wraps(rules)
        def shared(geometry: SectionGeometry, basis: Basis) -> tuple[Check, ...]:
            key = values_of(geometry.section), basis
            if (checks := known.get(key)) is None:
                if len(known) >= most:
                    known.clear()
                checks = known[key] = tuple(rules(geometry, basis))
            return checks

        return shared

    return decorate
