"""A result keeps the worst check of each rule. These give the others too."""

from design.checks.kinds import MEMBERS
from design.checks.strength import findings
from design.members.analysis import analysis_of
from tests.design.checks.strength.helpers import BASES, OLD


def every(section, rule_id, rules=OLD):
    checks = MEMBERS[section.kind].strength
    return [found for found in findings.run(checks, analysis_of(section, BASES[rules])) if found.rule.id == rule_id]


def limits(section, rule_id, rules=OLD):
    return [found.limit for found in every(section, rule_id, rules)]
