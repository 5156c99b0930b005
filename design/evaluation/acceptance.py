"""Accepts advice with a reason, and says whether an acceptance still holds."""

import hashlib
from collections.abc import Iterable, Sequence

from design.errors import InputError
from design.evaluation.causes import Finding
from design.model.acceptance import Acceptance
from design.model.project import Item
from design.results import TOLERANCE, Check, Status
from design.units import Quantity
from resources.i18n import Text


def can_accept(check: Check) -> bool:
    """Never a failure, nor a check that did not run."""
    return check.status is Status.ADVICE and not check.is_note


def accept(item: Item, findings: Sequence[Finding], reason: str) -> Item:
    if not all(can_accept(check) for _, check in findings):
        raise InputError(Text("Only advice can be accepted"))
    added = [
        {
            "rule": check.rule.id,
            "beam": _beam(item, item_id),
            "reason": reason.strip(),
            "ratio": check.ratio,
            "parts": len(check.parts),
            "finding": _code(check),
        }
        for item_id, check in findings
    ]
    return item.changed(accepted=[*withdraw(item, findings).accepted, *added])


def withdraw(item: Item, findings: Sequence[Finding]) -> Item:
    gone = {(_beam(item, item_id), check.rule.id) for item_id, check in findings}
    return item.changed(accepted=[each for each in item.accepted if (each.beam, each.rule) not in gone])


def with_acceptances(checks: Iterable[Check], item: Item, beam: str = "") -> tuple[Check, ...]:
    """`beam` names the beam of a joint whose checks these are."""
    by_rule = {each.rule: each for each in item.accepted if each.beam == beam}
    if not by_rule:
        return tuple(checks)
    return tuple(_weighed(c, by_rule[c.rule.id]) if c.rule.id in by_rule and can_accept(c) else c for c in checks)


def _weighed(check: Check, acceptance: Acceptance) -> Check:
    is_no_worse = (check.ratio or 0) <= (acceptance.ratio or 0) + TOLERANCE and len(check.parts) <= acceptance.parts
    if is_no_worse and _code(check) == acceptance.finding:
        return check.changed(accepted=acceptance.reason)
    lapsed = Text("The acceptance has lapsed, as this is not what was accepted. {remedy}", remedy=check.remedy or "")
    return check.changed(remedy=lapsed)


def _beam(item: Item, item_id: str) -> str:
    return item_id.removeprefix(item.id).removeprefix("/")


def _code(check: Check) -> str:
    """Tells one finding of a rule from another, in any language and units.

    Without a ratio nothing says which way is worse, so every figure of the message counts.
    """
    found = check.message.source if check.ratio is not None else _in_full(check.message)
    return hashlib.sha256(f"{check.relation} {check.unit} {found}".encode()).hexdigest()[:10]


def _in_full(field: object) -> str:
    if isinstance(field, Text):
        return " ".join([field.source, *map(_in_full, field.fields.values())])
    return f"{field.value:.6g}" if isinstance(field, Quantity) else str(field)
