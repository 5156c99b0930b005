"""SRC 7.2 and 7.3: axial load with bending about both axes."""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from design.checks.strength.axial import axial_strength
from design.checks.strength.capacity import PlainCapacity, ReinforcedCapacity, rc_capacity, whole_capacity
from design.checks.strength.superposition import Outcome, Sharing, Superposition
from design.editions import plain_rc, src
from design.formula import Term
from design.members.member import Member
from design.model.project import Basis
from design.results import LARGEST_RATIO, Check, Rule
from design.shapes.properties import Array
from design.units import Quantity
from resources.i18n import N_, Text

COLUMN = Rule(
    "src.column.interaction",
    N_("Axial load with bending"),
    src("7.3.2") | plain_rc("3.3, 3.4", "22.2, 22.4"),
    note=N_(
        "The ratio is 1 over the factor by which the whole load could grow. "
        "In redistribution the steel is filled exactly to β = 1, but never takes more than the whole load. The RC part "
        "is checked on its own P-Mx-My surface, with φ rising from φrc to 0.9 as its bars stretch. Plain RC, steel "
        "under 2% and the whole-section method follow the concrete code (7.2); bare steel follows the steel code."
    ),
)
BEAM = Rule(
    "src.beam.interaction",
    N_("A beam's axial load and sideways bending"),
    src("7.3.2") | plain_rc("3.3, 3.4", "22.2, 22.4"),
    note=N_("Loads with P or My are checked as in a column, with the clear span as the unbraced length."),
)


@dataclass(frozen=True, eq=False)
class Verdict:
    """Of each load."""

    ratios: Array
    Pus: Array  # the steel's axial load in the end
    outcome: Outcome | None  # if by superposition

    @property
    def governing(self) -> int:
        return int(np.argmax(self.ratios.round(9)))


class Interaction:
    """A member's design strength by both methods."""

    def __init__(self, member: Member, basis: Basis) -> None:
        self.member, self.basis = member, basis
        self.strength = axial_strength(member.unplaced, basis)

    @cached_property
    def superposition(self) -> Superposition | None:
        return Superposition(self.member, self.basis, self.strength) if self.member.steel else None

    @cached_property
    def whole(self) -> ReinforcedCapacity | PlainCapacity | None:
        if self.member.section.is_bare_steel:
            return None
        build = whole_capacity if self.member.steel else rc_capacity
        return build(self.member, self.basis, self.strength)

    @property
    def superposes(self) -> bool:
        """Whether superposition is the method in force."""
        member, section = self.member, self.member.section
        if section.is_bare_steel or member.steel is None:
            return section.is_bare_steel
        return section.method == "superposition" and not member.is_rc

    def verdict(self, forces: Array) -> Verdict:
        if self.superposes and self.superposition:
            outcome = self.superposition.outcome(forces)
            return Verdict(outcome.ratios, outcome.final.steel[:, 0], outcome)
        assert self.whole is not None
        Pus = self.superposition.first_share(forces)[:, 0] if self.superposition else np.zeros(len(forces))
        return Verdict(self.whole.ratios(forces), Pus, None)

    def check(self, rule: Rule, names: list[str] | tuple[str, ...], forces: Array, verdict: Verdict) -> Check:
        n = verdict.governing
        ratio = float(verdict.ratios[n])
        if verdict.outcome and self.superposition:
            message, working = _superposed(self.superposition, verdict.outcome, forces[n], n)
        else:
            assert self.whole is not None
            message = Text("Whole section by the concrete code: {ratio} of the design strength", ratio=_share(ratio))
            working = _capacity_steps(self.whole, forces[n], ratio, "")
        remedy = Text(
            "Over by {x}: use heavier steel, more or larger bars, or a larger section",
            x=Quantity(round(100 * (ratio - 1), 1), "%"),
        )
        return rule.at_most(ratio, 1, message=message, remedy=remedy, load=names[n], working=working)


def _share(ratio: float) -> Quantity:
    return Quantity(round(float(ratio), 3))


def _load_terms(row: Array, part: str) -> list[Term]:
    symbols = ((f"Pu{part}", "tf"), (f"Mux{part}", "tf·m"), (f"Muy{part}", "tf·m"))
    return [Term(symbol, value, unit) for (symbol, unit), value in zip(symbols, row.tolist(), strict=True)]


def _capacity_steps(
    capacity: ReinforcedCapacity | PlainCapacity, row: Array, ratio: float, part: str
) -> tuple[Term, ...]:
    """The load, and the point at which it would meet the design surface if all of it grew."""
    demand = _load_terms(row, part)
    if ratio == 0 or (isinstance(capacity, PlainCapacity) and ratio > 1):
        return (*demand, capacity.cap, Term(f"ratio{part and ','}{part}", ratio))
    symbols = (f"φP{part}", f"φMx{part}", f"φMy{part}")
    limits = [Term(symbol, load.value / ratio, load.unit) for symbol, load in zip(symbols, demand, strict=True)]
    n = int(np.argmax(np.abs(row)))
    return (*demand, capacity.cap, *limits, (demand[n] / limits[n]).named(f"ratio{part and ','}{part}"))


def _part_steps(method: Superposition, sharing: Sharing, n: int) -> tuple[Term, ...]:
    p, light, heavy = method.steel_terms(sharing.steel[n])
    β = heavy if p.value >= 0.2 else light
    return (β, *_capacity_steps(method.rc, sharing.rc[n], float(sharing.rc_ratios[n]), "rc")) if method.rc else (β,)


def _superposed(method: Superposition, outcome: Outcome, row: Array, n: int) -> tuple[Text, tuple[Term, ...]]:
    first, final = outcome.first, outcome.final
    fields = {"steel": _share(first.steel_ratios[n]), "rc": _share(first.rc_ratios[n])}
    if method.rc is None:
        return Text("By the steel code: β = {steel}", steel=fields["steel"]), _part_steps(method, first, n)
    shared = [
        (load * share).named(taken.symbol, taken.unit) if math.isclose(load.value * share.value, taken.value) else taken
        for load, share, taken in zip(
            _load_terms(row, ""), method.shares, _load_terms(first.steel[n], "s"), strict=True
        )
        if load.value
    ]
    working = (*shared, *_part_steps(method, first, n))
    ratio = float(outcome.ratios[n])
    growth = Term("λ", 1 / ratio if ratio else LARGEST_RATIO)
    fields["growth"], last = _share(min(growth.value, LARGEST_RATIO)), (1 / growth).named("ratio")
    if not outcome.moved[n]:
        message = Text("Steel part {steel}, RC part {rc}; it carries λ = {growth} times this load", **fields)
        return message, (*working, last)
    after = {"steel_after": _share(final.steel_ratios[n]), "rc_after": _share(final.rc_ratios[n])}
    message = Text(
        "Steel part {steel}, RC part {rc}; after redistribution {steel_after} and {rc_after}; it carries "
        "λ = {growth} times this load",
        **fields,
        **after,
    )
    moved = (*_load_terms(final.steel[n], "s′"), *_load_terms(final.rc[n], "rc′"))
    return message, (
        *working,
        *moved,
        Term("β′", float(final.steel_ratios[n])),
        Term("ratio,rc′", float(final.rc_ratios[n])),
        last,
    )
