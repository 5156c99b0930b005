"""SRC 7.2 and 7.3: axial load with bending about both axes."""

import math
from collections.abc import Iterator

import numpy as np

from design.checks.strength.unchecked import NO_LOADS, unless
from design.codes.src import ch07_beam_columns as ch07
from design.editions import plain_rc, src
from design.formula import Term
from design.members.analysis import Analysis
from design.members.capacity import PlainCapacity, ReinforcedCapacity
from design.members.superposition import Outcome, Sharing, Superposition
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


def missing_loads(analysis: Analysis) -> Iterator[Check]:
    if not len(analysis.demands):
        yield COLUMN.not_checked(NO_LOADS)


def column_checks(analysis: Analysis) -> Iterator[Check]:
    return _checks(COLUMN, analysis)


def beam_checks(analysis: Analysis) -> Iterator[Check]:
    return _checks(BEAM, analysis)


def _checks(rule: Rule, analysis: Analysis) -> Iterator[Check]:
    if not len(analysis.combined):
        return
    interaction, verdict = analysis.interaction, analysis.verdict
    n, ratio = verdict.governing, float(verdict.ratios[verdict.governing])
    row, name = analysis.demands.forces[analysis.combined[n]], analysis.demands.names[analysis.combined[n]]
    if verdict.outcome and interaction.superposition:
        message, working = _superposed(interaction.superposition, verdict.outcome, row, n)
    else:
        assert interaction.whole is not None
        message = Text("Whole section by the concrete code: {ratio} of the design strength", ratio=_share(ratio))
        working = _capacity_steps(interaction.whole, row, ratio, "")
    excess = Quantity(round(100 * (ratio - 1), 1), "%")
    remedy = Text("Over by {x}: use heavier steel, more or larger bars, or a larger section", x=excess)
    yield unless(analysis.scope, rule.at_most(ratio, 1, message=message, remedy=remedy, load=name, working=working))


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
    β = heavy if p.value >= ch07.HIGH_AXIAL else light
    return (β, *_capacity_steps(method.rc, sharing.rc[n], float(sharing.rc_ratios[n]), "rc")) if method.rc else (β,)


def _superposed(method: Superposition, outcome: Outcome, row: Array, n: int) -> tuple[Text, tuple[Term, ...]]:
    first, final = outcome.first, outcome.final
    fields = {"steel": _share(first.steel_ratios[n]), "rc": _share(first.rc_ratios[n])}
    if method.rc is None:
        return Text("By the steel code: β = {steel}", steel=fields["steel"]), _part_steps(method, first, n)
    shared = [
        (load * share).named(taken.symbol, taken.unit)
        if math.isclose(load.value * float(share), taken.value)
        else taken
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
