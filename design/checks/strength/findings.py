"""Runs the strength rules that concern a section, and gathers its values."""

from collections.abc import Iterator
from functools import cached_property, lru_cache

import numpy as np

from design.checks.strength import (
    axial,
    composite,
    compression_bars,
    confinement,
    deep_beam,
    flexure,
    hinge_shear,
    openings,
    proposals,
    rc_confinement,
    shear_checks,
    torsion,
)
from design.checks.strength.bare_steel import axial_scope, bending_scope
from design.checks.strength.combinations import SAMPLE_LOADS, Demands, demands_of
from design.checks.strength.hoop_methods import IN_FORCE, hoop_factors
from design.checks.strength.interaction import BEAM, COLUMN, Interaction, Verdict
from design.checks.strength.noise import without_noise
from design.checks.strength.shear import Shears, end_spacing, rc_shear, steel_shear
from design.checks.strength.superposition import LIMIT, φb
from design.formula import Term
from design.mechanics.bending import at_axial
from design.members.confinement import confined_area
from design.members.member import Member, member_of
from design.members.nominal import axial_share, moment_share
from design.members.scope import basis_of
from design.model.project import Basis
from design.model.section import Section
from design.results import Check, Status, governing
from design.shapes.properties import Array
from resources.i18n import Text


class Analysis:
    """A member under its loads. Each part is worked out when it is first asked for."""

    def __init__(self, member: Member, basis: Basis) -> None:
        self.member, self.basis = member, basis
        self.demands: Demands = without_noise(member, basis, demands_of(member, basis))

    @cached_property
    def interaction(self) -> Interaction:
        return Interaction(self.member, self.basis)

    @cached_property
    def Purc(self) -> Array:
        """Of the first sharing."""
        P = self.demands.P
        return P * (1 - axial_share(self.member.unplaced, self.basis).value) if P.any() else P

    @cached_property
    def loading(self) -> shear_checks.Loading:
        return shear_checks.Loading(self.member, self.basis, self.demands, self.Purc)

    @cached_property
    def combined(self) -> np.ndarray:
        """The loads that need the check for axial load with bending: all of a column's."""
        forces = self.demands.forces
        return np.flatnonzero(self.member.section.is_column | (forces[:, 0] != 0) | (forces[:, 2] != 0))

    @cached_property
    def verdict(self) -> Verdict:
        return self.interaction.verdict(self.demands.forces[self.combined])

    @cached_property
    def ratios(self) -> Array:
        """Of each load, in bending with whatever axial load it has."""
        ratios = np.zeros(len(self.demands))
        if self.member.section.is_beam:
            ratios = flexure.flexure_ratios(self.member, self.basis, self.demands.moment("x"))
        if len(self.combined):
            ratios[self.combined] = np.maximum(ratios[self.combined], self.verdict.ratios)
        return ratios

    @cached_property
    def scope(self) -> Text | None:
        """Why the strength in bending may be less than the ratios say."""
        member, demands = self.member, self.demands
        return axial.buckling_unknown(member, demands.P) or bending_scope(member, demands)

    @cached_property
    def statuses(self) -> tuple[Status, ...]:
        """What each of the ratios means."""
        within = Status.NOT_CHECKED if self.scope or self.is_sample else Status.PASS
        undecided = flexure.awaits_braces(self.member, self.demands.moment("x"))
        undecided[self.combined] = False
        return tuple(
            within if ratio <= LIMIT else Status.NOT_CHECKED if waits else Status.FAIL
            for ratio, waits in zip(self.ratios.tolist(), undecided.tolist(), strict=True)
        )

    def _bending_use(self) -> tuple[Array, Array]:
        """The share of the steel's strength and of the RC part's that bending takes, the steel taking what it can."""
        member, Mx = self.member, self.demands.moment("x")
        steel, rc = self.ratios.copy(), self.ratios.copy()
        if member.section.is_beam and member.steel:
            only_Mx, Mns = np.setdiff1d(np.arange(len(Mx)), self.combined), member.Mns("x").value
            Mnrc = np.where(Mx >= 0, member.Mnrc("x", 1).value, member.Mnrc("x", -1).value)
            steel[only_Mx] = (np.abs(Mx) / φb / Mns)[only_Mx]
            rc[only_Mx] = (np.maximum(np.abs(Mx) / φb - Mns, 0) / np.maximum(Mnrc, 1e-9))[only_Mx]
        if len(self.combined) and self.verdict.outcome and (method := self.interaction.superposition):
            final, filled = self.verdict.outcome.final, method.filled(self.demands.forces[self.combined])
            relieved = filled.rc_ratios < final.rc_ratios
            steel[self.combined] = np.where(relieved, filled.steel_ratios, final.steel_ratios)
            rc[self.combined] = np.where(relieved, filled.rc_ratios, final.rc_ratios)
        return steel, rc

    @property
    def is_sample(self) -> bool:
        """Whether all the loads came with a template."""
        return bool(len(self.demands) and self.demands.samples.all())

    def checks(self) -> Iterator[Check]:
        if not self.is_sample:
            yield from self._checks()
            return
        unloaded = Analysis(member_of(self.member.section.changed(loads=(), cases=())), self.basis)
        free = {check.rule for check in governing(unloaded.checks()) if check.status is not Status.NOT_CHECKED}
        for check in self._checks():
            proves_nothing = check.rule not in free and check.status in (Status.PASS, Status.ADVICE)
            yield check.rule.not_checked(SAMPLE_LOADS) if proves_nothing else check

    def _checks(self) -> Iterator[Check]:
        member, basis, demands = self.member, self.basis, self.demands
        yield from demands.checks
        if member.section.is_column:
            yield from self._column_checks()
        else:
            yield from flexure.checks(member, basis, demands)
            yield from compression_bars.checks(member, basis, demands)
            yield from hinge_shear.beam_checks(self.loading)
        if len(self.combined):
            names, forces = [demands.names[n] for n in self.combined], demands.forces[self.combined]
            check = self.interaction.check(COLUMN if member.section.is_column else BEAM, names, forces, self.verdict)
            yield axial.unless(self.scope, check)
            yield from flexure.compressed_ductility(member, basis, demands)
            yield from composite.checks(member)
            yield from axial.slender_checks(member, basis, demands)
        yield from rc_confinement.checks(member, basis, demands)
        yield from shear_checks.load_checks(self.loading)
        if demands.T.any():
            yield from torsion.checks(self.loading, *self._bending_use())
        yield from openings.checks(self.loading)
        if member.section.is_beam:
            yield from deep_beam.checks(member, basis, demands)
        yield from _misplaced_inputs(member.section)

    def _column_checks(self) -> Iterator[Check]:
        member, basis, demands = self.member, self.basis, self.demands
        if not len(demands):
            yield COLUMN.not_checked(axial.NO_LOADS)
        yield from axial.axial_checks(member, self.interaction.strength, demands, axial_scope(member, demands))
        if member.section.base_bearing:
            yield from axial.bearing_checks(member, demands, self.verdict.Pus if len(demands) else demands.P)
        yield from proposals.checks(member, self.interaction.strength, demands)
        yield from axial.spacing_checks(member, basis, demands, self.Purc)
        yield from confinement.checks(member, basis)
        yield from hinge_shear.column_checks(self.loading)

    @cached_property
    def values(self) -> dict[str, float]:
        member, section = self.member, self.member.section
        properties = member.steel.properties if member.steel else None
        nothing = Term("", 0.0)
        unloaded = Shears("x", nothing, nothing, np.array([1]), end_spacing(member), by_2023=self.loading.by_2023)
        Vnrc = rc_shear(member, unloaded).Vnrc.at(0) if member.is_encased else 0
        values: dict[str, Term | float] = {
            "As": properties.area if properties else 0.0,
            "Zx": properties.Zx if properties else 0.0,
            "Mns": member.Mns("x"),
            "Mnrc": member.Mnrc("x", 1),
            "Vns": steel_shear(member, "x"),
            "Vnrc": Vnrc,
        }
        if section.is_beam:
            values["Tns"] = torsion.steel_torsion(member)
            if section.deep and (found := deep_beam.truss(member, self.basis, section.deep)):
                values["Vn_deep"] = found.Vn
        if section.is_column and section.length:
            strength = self.interaction.strength
            values |= {"Pns": strength.Pns, "Pnrc": strength.Pnrc, "phiPn": strength.φPn}
        if section.is_column and not section.is_bare_steel:
            values["Ahcc"] = confined_area(section).to("mm²")
            for name, factor in hoop_factors(member, self.basis).items():
                values["hoop_factor" if name == IN_FORCE else f"hoop_factor.{name}"] = factor
        return {name: float(value) for name, value in values.items()}

    @cached_property
    def load_values(self) -> list[dict[str, float]]:
        member, demands = self.member, self.demands
        if not member.section.is_column or not len(demands):
            return [{} for _ in demands.names]
        columns = {
            "Pus": demands.P * axial_share(member.unplaced, self.basis).value,
            "Muxs": demands.moment("x") * moment_share(member.unplaced, self.basis, "x").value,
        }
        if not member.section.is_bare_steel:
            senses = np.where(demands.forces[:, 1:].T < 0, -1.0, 1.0)
            angles = np.array([[np.pi / 2], [0.0]]) + np.pi * (senses < 0)
            forces = at_axial(member.whole(), angles.ravel(), np.tile(demands.P, 2)).forces.reshape(2, -1, 3)
            columns["composite_Mnx"], columns["composite_Mny"] = senses * [forces[0, :, 1], forces[1, :, 2]] + 0.0
        return [dict(zip(columns, row, strict=True)) for row in np.column_stack(list(columns.values())).tolist()]


def _misplaced_inputs(section: Section) -> Iterator[Check]:
    if section.is_column and section.deep:
        yield deep_beam.DEEP.not_checked(Text("This applies to beams only"))
    if not section.is_column and section.base_bearing:
        yield axial.BEARING.not_checked(Text("This applies to columns only"))


def analysis_of(section: Section, basis: Basis) -> Analysis:
    return analysis_under(section, basis_of(section, basis))


@lru_cache(maxsize=64)
def analysis_under(section: Section, basis: Basis) -> Analysis:
    """`basis` is the member's own."""
    return Analysis(member_of(section), basis)
