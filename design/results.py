"""The one result type. The check list, the canvas marks, the report and the JSON only display it."""

from __future__ import annotations

import math
from collections.abc import Callable, ItemsView, Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from enum import StrEnum
from typing import TYPE_CHECKING, Any, Literal, NamedTuple, TypedDict, Unpack

from design.editions import Clause, Clauses
from design.formula import Term, steps
from design.units import Quantity
from resources.i18n import N_, Text

if TYPE_CHECKING:
    from design.model.project import Basis

TOLERANCE = 1e-9
LARGEST_RATIO = 999.0  # stands for "no capacity at all": a ratio is always finite

Place = tuple[tuple[float, ...], ...]
"""One point marks a spot, two a gap. (x, y) in a section; (x, y, z) in a joint or a connection."""


class Status(StrEnum):
    """From best to worst."""

    PASS = "pass"
    ADVICE = "advice"
    NOT_CHECKED = "not-checked"
    FAIL = "fail"


SEVERITY = {status: rank for rank, status in enumerate(Status)}
STATUS_TITLES = {
    Status.PASS: N_("Pass"),
    Status.ADVICE: N_("Advice"),
    Status.NOT_CHECKED: N_("Not checked"),
    Status.FAIL: N_("Fail"),
}
NOTE, ACCEPTED = N_("Note"), N_("Accepted")
Standing = Literal["code", "commentary", "proposal", "research", "practice"]
STANDING_TITLES = {
    "code": N_("Code"),
    "commentary": N_("Commentary or principle"),
    "proposal": N_("Proposal, not code"),
    "research": N_("Research, not code"),
    "practice": N_("Good practice"),
}

RULES: dict[str, Rule] = {}
"""Every rule whose module has been imported, by id."""


class Details(TypedDict, total=False):
    message: Text  # what was found
    remedy: Text  # what to change, and by how much; dropped if the check passes
    parts: tuple[str, ...]
    place: Place
    load: str  # the governing load's name
    clause: Clause  # where it is not the rule's own under the project's rule sets
    working: tuple[Term, ...]  # steps to show beside those of the value and the limit


@dataclass(frozen=True, eq=False)
class Rule:
    """A requirement. Declared once at module level; its methods make the checks."""

    id: str
    title: str
    clauses: Clauses
    standing: Standing = "code"
    note: str = ""  # an interpretation that the engineer should know of

    def __post_init__(self) -> None:
        RULES[self.id] = self

    def __reduce__(self) -> tuple[object, ...]:
        return _rule_by_id, (self.id,)

    def cite(self, basis: Basis) -> Clause:
        if basis.plain_rc and (own := self.clauses.get(f"rc-{basis.concrete_code}")):
            return own
        return self.clauses.get(basis.rules) or self.clauses.get(basis.steel_rules) or next(iter(self.clauses.values()))

    def at_most(self, value: Term | float, limit: Term | float, unit: str = "", **details: Unpack[Details]) -> Check:
        """Demand against capacity, or a size against its maximum."""
        return self._compare(value, "≤", limit, unit, _quotient, details)

    def at_least(self, value: Term | float, limit: Term | float, unit: str = "", **details: Unpack[Details]) -> Check:
        return self._compare(value, "≥", limit, unit, _inverse_quotient, details)

    def gap(self, value: Term | float, limit: Term | float, **details: Unpack[Details]) -> Check:
        """A clear distance in mm. An overlap is negative, so a failing ratio is 2 − value/limit."""
        return self._compare(value, "≥", limit, "mm", _gap_ratio, details)

    def holds(self, condition: bool, **details: Unpack[Details]) -> Check:
        """A requirement with no number."""
        return self._make(Status.PASS if condition else self._when_broken, details)

    def advice(self, **details: Unpack[Details]) -> Check:
        return self._make(Status.ADVICE, details)

    def not_checked(self, why: Text) -> Check:
        return Check(self, Status.NOT_CHECKED, why)

    @property
    def _when_broken(self) -> Status:
        return Status.ADVICE if self.standing in ("commentary", "practice") else Status.FAIL

    def _make(self, status: Status, details: Details) -> Check:
        if "message" not in details:
            details["message"] = Text(self.title)
        if status is Status.PASS:
            details.pop("remedy", None)
        return Check(self, status, **details)

    def _compare(
        self,
        value: Term | float,
        relation: str,
        limit: Term | float,
        unit: str,
        ratio_of: Callable[[float, float], float],
        details: Details,
    ) -> Check:
        working = details.get("working", ())
        if isinstance(value, Term):
            working, value = (*working, value), value.value
        if isinstance(limit, Term):
            working, limit = (*working, limit), limit.value
        found, needed = float(value), float(limit)
        if not math.isfinite(found - needed):
            return self.not_checked(Text("The inputs give no finite result"))
        ratio = ratio_of(found, needed)
        passes = ratio <= 1 + TOLERANCE
        if passes:
            details.pop("remedy", None)
        elif "remedy" not in details:
            excess = Quantity(abs(found - needed), unit)
            too_large = relation == "≤"
            details["remedy"] = Text("Over by {x}", x=excess) if too_large else Text("Short by {x}", x=excess)
        if "message" not in details:
            details["message"] = (
                Text("{value}; at most {limit}", value=Quantity(found, unit), limit=Quantity(needed, unit))
                if relation == "≤"
                else Text("{value}; at least {limit}", value=Quantity(found, unit), limit=Quantity(needed, unit))
            )
        details["working"] = working
        status = Status.PASS if passes else self._when_broken
        ratio = min(ratio, 1.0 if passes else LARGEST_RATIO)
        return Check(self, status, value=found, relation=relation, limit=needed, unit=unit, ratio=ratio, **details)


def _rule_by_id(rule_id: str) -> Rule:
    return RULES[rule_id]


def _quotient(demand: float, capacity: float) -> float:
    if capacity > 0:
        return max(demand / capacity, 0.0)
    return 0.0 if demand <= capacity + TOLERANCE else LARGEST_RATIO


def _inverse_quotient(provided: float, required: float) -> float:
    return _quotient(required, provided)


def _gap_ratio(found: float, needed: float) -> float:
    if needed > 0:
        return needed / found if found >= needed else 2 - found / needed
    return 0.0 if found >= needed - 1e-6 else 1 + needed - found


class Check(NamedTuple):
    rule: Rule
    status: Status
    message: Text
    value: float | None = None
    relation: str = ""
    limit: float | None = None
    unit: str = ""
    ratio: float | None = None
    remedy: Text | None = None
    parts: tuple[str, ...] = ()
    place: Place = ()
    load: str = ""
    working: tuple[Term, ...] = ()
    clause: Clause | None = None
    zone: str = ""  # "end" or "mid", where a beam's zones are checked apart and differ
    is_note: bool = False  # there is nothing for the user to do
    accepted: str = ""  # the engineer's reason for not following this advice

    @property
    def is_open(self) -> bool:
        """Whether it asks for action. Only such a check colours its item."""
        return self.status is not Status.PASS and not self.is_note and not self.accepted

    @property
    def is_set_aside(self) -> bool:
        """A note, or accepted advice. It colours nothing, but is never counted or shown as a pass."""
        return self.status is not Status.PASS and not self.is_open

    @property
    def verdict(self) -> str:
        """Its status in words, untranslated."""
        if self.is_set_aside:
            return ACCEPTED if self.accepted else NOTE
        return STATUS_TITLES[self.status]

    def cite(self, basis: Basis) -> Clause:
        return self.clause or self.rule.cite(basis)

    def standing(self, basis: Basis) -> Standing:
        """A rule from research or a proposal is code where plain RC has a clause of its own for it."""
        own = basis.as_plain_rc().concrete_code
        is_clause = self.rule.standing in ("proposal", "research") and self.clause == self.rule.clauses.get(f"rc-{own}")
        return "code" if self.clause and is_clause else self.rule.standing

    @property
    def formula(self) -> list[str]:
        """Each step with its symbols and its numbers."""
        return steps(*self.working)

    @property
    def severity(self) -> tuple[int, float]:
        return SEVERITY[self.status], self.ratio or 0.0

    def as_advice(self) -> Check:
        """For the part of a binding rule that only advises."""
        return self.changed(status=Status.ADVICE) if self.status is Status.FAIL else self

    def as_note(self) -> Check:
        """For an instruction to the shop or the site, or a comparison with a text that is not in force.

        Never for a strength or a clearance that the code asks for and that could not be checked.
        """
        return self.as_advice().changed(is_note=True)

    def changed(self, **fields: Any) -> Check:
        return self._replace(**fields)


def cited(checks: Iterable[Check], basis: Basis) -> tuple[Check, ...]:
    """Each with its clause under this basis, which may be a member's and not the project's."""
    return tuple(check if check.clause else check._replace(clause=check.rule.cite(basis)) for check in checks)


def governing(checks: Iterable[Check]) -> tuple[Check, ...]:
    """One check per rule: the worst. It names the parts of all that are as bad, so each is marked."""
    by_rule: dict[Rule, list[Check]] = {}
    for check in checks:
        by_rule.setdefault(check.rule, []).append(check)
    return tuple(group[0] if len(group) == 1 else _worst(group) for group in by_rule.values())


def _worst(checks: list[Check]) -> Check:
    worst = max(checks, key=lambda check: check.severity)
    if worst.status is Status.PASS:
        return worst
    if worst.is_note and (waiting := [check for check in checks if check.is_open]):
        return _worst(waiting)  # a note must not hide what asks for action
    alike = (part for check in checks if check.status is worst.status for part in check.parts)
    return worst.changed(parts=tuple(dict.fromkeys((*worst.parts, *alike))))


def worst_status(statuses: Iterable[Status]) -> Status:
    return max(statuses, key=SEVERITY.__getitem__, default=Status.NOT_CHECKED)


class Deferred(Mapping[str, float]):
    """Values that no check needs, worked out when first read. Pickled as a plain dict.

    A drag and an overview never read them, and would pay a quarter more for each section.
    """

    def __init__(self, compute: Callable[[], Mapping[str, float]]) -> None:
        self._compute = compute

    def __getitem__(self, name: str) -> float:
        return self._compute()[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self._compute())

    def __len__(self) -> int:
        return len(self._compute())

    def items(self) -> ItemsView[str, float]:
        return self._compute().items()

    def __reduce__(self) -> tuple[object, ...]:
        return dict, (dict(self._compute()),)


@dataclass(frozen=True, slots=True)
class ItemResult:
    """All that is known of a section, a joint, or a beam at a joint (`J1/E`). Values are in file units."""

    id: str
    checks: tuple[Check, ...]
    values: Mapping[str, float] = field(default_factory=dict)
    loads: tuple[tuple[str, Mapping[str, float]], ...] = ()  # each load's name and values
    routes: Mapping[str, Mapping[str, int]] | None = None  # member -> route -> number of main bars

    @property
    def status(self) -> Status:
        """What colours the item. Notes and accepted advice do not count."""
        return worst_status(check.status if check.is_open else Status.PASS for check in self.checks)

    def check(self, rule_id: str) -> Check | None:
        return next((check for check in self.checks if check.rule.id == rule_id), None)
