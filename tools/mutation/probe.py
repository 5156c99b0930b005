"""What the rewritten source calls in place of each number, comparison and least-of.

With a mutant `active` that one takes effect. In a survey none does, and `seen` gathers what the running case could
tell apart: a comparison that never sits on its boundary, or a term that never governs, needs no trial on that case.
"""

import operator
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from functools import partial
from typing import Any

import numpy as np

OPERATORS = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge}
FAR = 1e30  # moves a term out of the way, and unlike dropping it keeps an array's shape


@dataclass
class Seen:
    sites: set[int] = field(default_factory=set)  # that were evaluated
    mutants: set[int] = field(default_factory=set)  # that would have given their expression another value
    names: set[str] = field(default_factory=set)  # of the constants and tables that were read


active = -1
seen: Seen | None = None


def _differ(first: Any, mutated: Callable[[], Any]) -> bool:
    try:
        second = mutated()
        if first is second:
            return False
        unequal = getattr(first, "value", first) != getattr(second, "value", second)
        return bool(unequal.any() if isinstance(unequal, np.ndarray) else unequal)
    except Exception:  # only a trial can tell
        return True


def _chosen(site: int, count: int, original: Any, mutated: Callable[[int], Any]) -> Any:
    if seen is not None:
        seen.sites.add(site)
        for n in range(count):
            if site + n not in seen.mutants and _differ(original, partial(mutated, n)):
                seen.mutants.add(site + n)
    return mutated(active - site) if site <= active < site + count else original


def number(site: int, value: float, others: tuple[float, ...]) -> float:
    if seen is not None and site not in seen.sites:
        seen.sites.add(site)
        seen.mutants.update(range(site, site + len(others)))
    return others[active - site] if site <= active < site + len(others) else value


def compare(site: int, left: Any, sign: str, right: Any, others: tuple[str, ...]) -> Any:
    return _chosen(site, len(others), OPERATORS[sign](left, right), lambda n: OPERATORS[others[n]](left, right))


def extreme(site: int, function: Callable[..., Any], values: Iterable[Any], **keywords: Any) -> Any:
    listed, other = list(values), max if function is min else min
    return _chosen(site, 1, function(listed, **keywords), lambda n: other(listed, **keywords))


def clip(site: int, values: Any, low: Any, high: Any) -> Any:
    bounds = ((None, high), (low, None))
    return _chosen(site, 2, np.clip(values, low, high), lambda n: np.clip(values, *bounds[n]))


def least_of(
    site: int, function: Callable[..., Any], sense: int, groups: Sequence[tuple[Any, ...]], **keywords: Any
) -> Any:
    """Each group is one argument as written: a single term, or those that a star spreads."""
    terms = [term for group in groups for term in group]

    def without(n: int) -> Any:
        kept = [term for m, group in enumerate(groups) if m != n for term in group]
        if function in (min, max):
            return function(kept or terms, **keywords)
        moved = (np.asarray(term) if isinstance(term, list) else term for term in groups[n])
        return function(*kept, *(term + sense * FAR for term in moved), **keywords)

    return _chosen(site, len(groups), function(*terms, **keywords), without)


def read(name: str, value: Any) -> Any:
    if seen is not None:
        seen.names.add(name)
    return value


def read_from(name: str, owner: Any) -> Any:
    """The attribute `name` is about to be read: a module's constant, or that of one of the owner's classes."""
    if seen is not None:
        seen.names.add(name)
        classes = owner.__mro__ if isinstance(owner, type) else type(owner).__mro__
        seen.names.update(f"{each.__name__}.{name}" for each in classes)
    return owner
