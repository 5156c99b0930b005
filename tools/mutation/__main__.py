"""Scores the tests of the design rules by mutation: python -m tools.mutation [PATH...]"""

import argparse
import ast
import os
import sys
from collections import Counter
from fnmatch import fnmatch
from importlib import import_module
from itertools import groupby
from pathlib import Path

from tools.mutation import samples
from tools.mutation.mutants import Mutant
from tools.mutation.program import Program, imported
from tools.mutation.run import Fate, MutantResult, MutationRun, digest
from tools.mutation.targets import NOT_RULES, NOT_TESTS, RULES, TESTS

ROOT = Path(__file__).resolve().parents[2]
STORE = ROOT / ".mutation_cache" / "memory.pickle"
LIBRARIES = ("hypothesis.strategies", "pydantic.main", "shapely")
GOAL = 0.95


def files_in(*paths: str) -> list[str]:
    found = (file for path in paths for file in [ROOT / path, *(ROOT / path).rglob("*.py")] if file.is_file())
    return sorted({file.relative_to(ROOT).as_posix() for file in found})


def is_rule(path: str, scope: str = "") -> bool:
    return not any(fnmatch(f"{path}::{scope}", pattern) for pattern in NOT_RULES)


def score(counts: Counter[Fate]) -> float:
    """A mutant that nothing covers counts as missed, since it may well change a result."""
    changing = counts[Fate.CAUGHT] + counts[Fate.SURVIVED] + counts[Fate.UNREACHED]
    return counts[Fate.CAUGHT] / changing if changing else 1.0


def report(outcomes: dict[Mutant, MutantResult], listed: list[Fate]) -> list[str]:
    lines = []
    for fate in listed:
        found = [(mutant, outcome) for mutant, outcome in outcomes.items() if outcome.fate is fate]
        lines += [f"{fate.value.capitalize()}:"] if found else []
        for mutant, outcome in found:
            evidence = f"  [{outcome.evidence}]" if outcome.evidence else ""
            lines.append(f"  {mutant.path}:{mutant.line}  {mutant.change}{evidence}")
    rows = {path: Counter(outcomes[m].fate for m in own) for path, own in groupby(outcomes, lambda m: m.path)}
    rows["all"] = total = sum(rows.values(), Counter())
    lines += ["", "   caught  survived uncovered no change     score"]
    for name, counts in rows.items():
        lines.append("".join(f"{counts[fate]:9} " for fate in Fate) + f"{score(counts):9.1%}  {name}")
    share = total[Fate.CAUGHT] / max(len(outcomes), 1)
    return [*lines, f"The score leaves out those with no change seen. Of all {len(outcomes)}, {share:.1%} are caught."]


def main() -> int:
    parser = argparse.ArgumentParser(prog="python -m tools.mutation", description=__doc__)
    parser.add_argument("paths", nargs="*", default=RULES, metavar="PATH", help="files or folders of rules")
    parser.add_argument("--jobs", type=int, default=1, help="processes to run at once")
    parser.add_argument("--tests", nargs="+", default=TESTS, metavar="PATH", help="count only these tests")
    parser.add_argument("--all", action="store_true", help="also list the survivors with no change seen")
    parser.add_argument("--fresh", action="store_true", help="forget earlier runs")
    parser.add_argument(
        "--thorough", action="store_true", help="try a survivor on every test and sample that reaches it"
    )
    options = parser.parse_args()

    os.chdir(ROOT)
    mutated = [path for path in files_in(*RULES) if is_rule(path)]
    tests = [path for path in files_in(*options.tests) if Path(path).name.startswith("test_") and path not in NOT_TESTS]
    if strays := [path for path in options.paths if set(files_in(path)).isdisjoint(mutated)]:
        parser.error(f"no rules in {', '.join(strays)}; tools/mutation/targets.py lists them")
    if not tests:
        parser.error(f"no tests in {', '.join(options.tests)}")
    if options.fresh:
        STORE.unlink(missing_ok=True)
    for library in LIBRARIES:  # once here, and not in each fork
        import_module(library)

    sources, chosen = files_in("design"), set(files_in(*options.paths))
    program = Program(ROOT, sources, mutated)
    run = MutationRun(
        program,
        digest(*map(Path, [*sources, *files_in("tools/mutation")])) + str(options.thorough),
        {path: path + digest(Path(path)) for path in tests},
        {name for path in files_in(*options.tests) for name in imported(ast.parse(Path(path).read_bytes()), "design")},
        samples.samples(),
        samples.warm_up,
        STORE,
        options.thorough,
        max(options.jobs, 1),
    )
    outcomes = run.outcomes(
        [each for each in program.mutants if each.path in chosen and is_rule(each.path, each.scope)]
    )
    listed = [Fate.SURVIVED, Fate.UNREACHED, *([Fate.NO_CHANGE] if options.all else [])]
    print("\n".join(report(outcomes, listed)))
    return 0 if score(Counter(outcome.fate for outcome in outcomes.values())) >= GOAL else 1


if __name__ == "__main__":
    sys.exit(main())
