"""Results in the form of `check --json`."""

import math
from collections.abc import Mapping
from typing import Any

from design.model.project import Basis
from design.results import Check, ItemResult, worst_status


def _finite(values: Mapping[str, float]) -> dict[str, float]:
    return {name: float(value) for name, value in values.items() if math.isfinite(value)}


def check_json(check: Check, basis: Basis) -> dict[str, Any]:
    clause = check.cite(basis)
    found: dict[str, Any] = {
        "rule": check.rule.id,
        "status": check.status.value,
        "value": check.value,
        "limit": check.limit,
        "unit": check.unit,
        "ratio": check.ratio,
        "clause": f"{clause.document} {clause.number}".rstrip(),
        "message": str(check.message),
        "remedy": str(check.remedy) if check.remedy else None,
        "load": check.load or None,
    }
    if check.zone:
        found["zone"] = check.zone
    if check.is_set_aside:
        found |= {"accepted": check.accepted} if check.accepted else {"note": True}
    return found


def item_json(result: ItemResult, basis: Basis) -> dict[str, Any]:
    status = worst_status(check.status for check in result.checks)
    item: dict[str, Any] = {"id": result.id, "status": status.value, "values": _finite(result.values)}
    if result.routes is not None:
        item["routes"] = {member: dict(counts) for member, counts in result.routes.items()}
    item["loads"] = [{"name": name, "values": _finite(values)} for name, values in result.loads]
    item["checks"] = [check_json(check, basis) for check in result.checks]
    return item
