"""All checks and values of one section."""

from collections.abc import Iterator
from functools import cache, lru_cache, partial

from design.checks.section import axial, detailing_checks, rc_beams
from design.checks.steel.sections import section_checks
from design.checks.strength import findings
from design.members.analysis import Analysis, analysis_of
from design.members.scope import basis_of
from design.members.values import load_values, section_values
from design.model.project import Basis
from design.model.section import Section
from design.results import Check, Deferred, ItemResult, cited, governing


def _detailing(analysis: Analysis) -> Iterator[Check]:
    member, basis, demands = analysis.member, analysis.basis, analysis.demands
    yield from detailing_checks(member.geometry, basis)
    if len(demands) and not analysis.is_sample:
        heaviest = int(demands.P.argmax())
        yield from axial.checks(member.geometry, basis, float(demands.P[heaviest]), demands.names[heaviest], member.Pnu)
    if basis.plain_rc and member.section.is_beam:
        yield from rc_beams.checks(member.section, member.Mnrc("x", 1), member.Mnrc("x", -1))
    yield from section_checks(member.geometry, basis)


@lru_cache(maxsize=256)
def evaluate_section(section: Section, basis: Basis) -> ItemResult:
    basis = basis_of(section, basis)
    analysis = analysis_of(section, basis)
    strength = findings.COLUMN if section.is_column else findings.BEAM
    checks = cited(governing([*_detailing(analysis), *findings.run(strength, analysis)]), basis)

    each_load = cache(partial(load_values, analysis))

    def of_load(index: int) -> dict[str, float]:
        return each_load()[index]

    loads = tuple((name, Deferred(partial(of_load, n))) for n, name in enumerate(analysis.demands.names))
    return ItemResult(section.id, checks, Deferred(cache(partial(section_values, analysis))), loads)
