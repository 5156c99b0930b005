"""Writes docs/rules.md from the rules themselves: python -m tools.rule_list"""

import pkgutil
from importlib import import_module
from pathlib import Path

import design.checks
from design.results import RULES, STANDING_TITLES, Rule
from resources.i18n import speaking, tr

PAGE = Path(__file__).parent.parent / "docs" / "rules.md"
FAMILIES = {"src": "SRC codes", "rc": "Concrete code", "steel": "Steel codes"}
HEADING = """# Rules

Every rule that the program checks. `python -m tools.rule_list` writes this page from the source.

A broken rule fails if its standing is code, proposal or research, and gives an advice if it is commentary, a
principle or good practice. A note is an interpretation; the calculation report repeats those that it used.
[Assumptions](assumptions.md) has the axes and signs, and [What is not checked](not-checked.md) the gaps.
"""


def _row(rule: Rule) -> str:
    with speaking("zh_TW"):
        chinese = tr(rule.title)
    with speaking("en"):
        clauses = "<br>".join(dict.fromkeys(map(str, rule.clauses.values())))
    cells = (f"`{rule.id}`", f"{rule.title}<br>{chinese}", clauses, STANDING_TITLES[rule.standing], rule.note)
    return "| " + " | ".join(cell.replace("|", "\\|") for cell in cells) + " |"


def page() -> str:
    for module in pkgutil.walk_packages(design.checks.__path__, "design.checks."):
        import_module(module.name)
    lines = [HEADING]
    for family, title in FAMILIES.items():
        rules = [RULES[name] for name in sorted(RULES) if name.startswith(f"{family}.")]
        lines += [f"## {title}", "", "| Id | Rule | Clause | Standing | Note |", "|---|---|---|---|---|"]
        lines += [*map(_row, rules), ""]
    return "\n".join(lines)


if __name__ == "__main__":
    PAGE.write_text(page(), encoding="utf-8", newline="\n")
