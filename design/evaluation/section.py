"""All checks and values of one section."""

from functools import lru_cache, partial

from design.model.project import Basis
from design.model.section import Section
from design.results import Deferred, ItemResult, cited, governing
from design.rules.detailing import detailing_checks
from design.rules.strength.findings import analysis_of


@lru_cache(maxsize=256)
def evaluate_section(section: Section, basis: Basis) -> ItemResult:
    basis = basis.of(section)
    analysis = analysis_of(section, basis)
    checks = cited(governing([*detailing_checks(analysis.member.geometry, basis), *analysis.checks()]), basis)

    def load_values(index: int) -> dict[str, float]:
        return analysis.load_values[index]

    loads = tuple((name, Deferred(partial(load_values, n))) for n, name in enumerate(analysis.demands.names))
    return ItemResult(section.id, checks, Deferred(lambda: analysis.values), loads)
