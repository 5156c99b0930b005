"""A result keeps the worst check of each rule. These give the others too."""

from design.checks.strength.findings import analysis_of
from tests.design.checks.strength.helpers import BASES, OLD


def every(section, rule_id, rules=OLD):
    return [found for found in analysis_of(section, BASES[rules]).checks() if found.rule.id == rule_id]


def limits(section, rule_id, rules=OLD):
    return [found.limit for found in every(section, rule_id, rules)]
