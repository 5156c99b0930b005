"""Surveys what each test and each sample reaches, then tries each mutant on those that could tell it apart."""

import gc
import hashlib
import math
import pickle
import re
import sys
import time
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from enum import Enum
from functools import cache, partial
from itertools import accumulate, groupby
from pathlib import Path
from typing import Any

from tools.mutation import probe
from tools.mutation.mutants import Mutant
from tools.mutation.processes import Runaway, forked, time_limit
from tools.mutation.program import Program
from tools.mutation.suite import Suite, with_suite

Results = Mapping[str, float | str | None]

FIRST_TESTS = 60  # run before the samples are asked whether the mutant matters at all
MOST_SECONDS = 6.0  # of the tests that one mutant is tried on, as timed in the survey
MOST_WEIGHT = 120  # of the samples that it is tried on
ROUNDING = 1e-6


class Fate(Enum):
    CAUGHT = "caught"
    SURVIVED = "survived, and changes a result"
    UNREACHED = "not covered: no test catches it, and no sample reaches it"
    NO_CHANGE = "survived, and changes nothing seen"


@dataclass(frozen=True)
class Sample:
    name: str
    results: Callable[[], Results]
    weight: int = 1  # its rough cost


@dataclass(frozen=True)
class Baseline:
    """What a test or a sample does with no mutant."""

    seen: probe.Seen
    seconds: float
    results: Results | None  # None if it fails

    @property
    def allowance(self) -> float:
        return 2 + 5 * self.seconds


@dataclass(frozen=True)
class MutantResult:
    fate: Fate
    evidence: str = ""  # the test that caught it, or the result that it changed
    tried: frozenset[str] = frozenset()  # the digests of the test files that this holds for


@dataclass
class Memory:
    source: str = ""  # the digest of all that the surveys depend on
    on_import: set[int] = field(default_factory=set)  # the sites that are evaluated before any test runs
    read_on_import: set[str] = field(default_factory=set)  # the constants and tables that are read by then
    tests: dict[str, dict[str, Baseline]] = field(default_factory=dict)  # by their file's digest
    samples: dict[str, Baseline] = field(default_factory=dict)
    outcomes: dict[str, MutantResult] = field(default_factory=dict)


def digest(*paths: Path) -> str:
    return hashlib.sha256(b"".join(path.name.encode() + path.read_bytes() for path in paths)).hexdigest()


def say(text: str) -> None:
    print(text, file=sys.stderr, flush=True)


def difference(before: Results, after: Results) -> str:
    for name in {**before, **after}:
        old, new = before.get(name), after.get(name)
        if isinstance(old, float) and isinstance(new, float):
            if not math.isclose(old, new, rel_tol=ROUNDING, abs_tol=ROUNDING):
                return f"{name} {old:.6g} -> {new:.6g}"
        elif old != new:
            return f"{name} {old} -> {new}"
    return ""


def _file_of(test: str) -> str:
    return test.partition("::")[0]


def _caches() -> list[Any]:
    """Those that could hide a mutant. The catalogue's are slow to fill, and no rule has a part in them."""
    found = (each for each in gc.get_objects() if type(each) is type(cache(int)))
    return [each for each in found if re.match(r"(?!design\.model\.catalog)(design|tests)\.", each.__module__ or "")]


def _surveyed(run: Callable[[], Results | None]) -> Baseline:
    probe.seen, start = probe.Seen(), time.process_time()
    results = run()
    return Baseline(probe.seen, time.process_time() - start, results)


@dataclass
class MutationRun:
    program: Program
    source: str
    test_files: dict[str, str]  # each with its digest
    imported_by_tests: set[str]
    samples: Sequence[Sample]
    warm_up: Callable[[], object]  # imports the program, and pays for what it does once only
    store: Path
    thorough: bool  # no limit on what one mutant is tried on
    jobs: int = 1

    def __post_init__(self) -> None:
        try:
            self.memory: Memory = pickle.loads(self.store.read_bytes())
        except Exception:  # there is none yet, or another version of the tool wrote it
            self.memory = Memory()
        if self.memory.source != self.source:
            caught = {key: each for key, each in self.memory.outcomes.items() if each.fate is Fate.CAUGHT}
            self.memory = Memory(self.source, outcomes=caught)
        self.tests: dict[str, Baseline] = {}
        self.kills: Counter[tuple[str, str]] = Counter()  # by scope and test, and by source file and test file

    def outcomes(self, mutants: Sequence[Mutant]) -> dict[Mutant, MutantResult]:
        self.program.install()
        self._survey()
        for mutant in self.program.mutants:
            self._learn(mutant)
        left = [mutant for mutant in mutants if not self._is_settled(mutant)]
        early = [mutant for mutant in left if self._needs_import(mutant)]
        late = [mutant for mutant in left if not self._needs_import(mutant)]
        # This process has not yet imported the program, so a fork of it can do so with a mutant switched on.
        self._try_all("that act on import", early, None)
        if late:
            self._warm(list(self.test_files), partial(self._try_all, "that act later", late))
        return {mutant: self.memory.outcomes[mutant.key] for mutant in mutants}

    def _needs_import(self, mutant: Mutant) -> bool:
        in_use = self.memory.read_on_import | self.imported_by_tests
        return mutant.site in self.memory.on_import and not self.program.can_redefine(mutant, in_use)

    def _save(self) -> None:
        self.store.parent.mkdir(exist_ok=True)
        draft = self.store.with_suffix(".new")
        draft.write_bytes(pickle.dumps(self.memory))
        draft.replace(self.store)

    def _warm(self, files: Sequence[str], work: Callable[[Suite], object]) -> None:
        def prepared(suite: Suite) -> None:
            if suite.problems:
                raise SystemExit("\n".join(suite.problems))
            probe.seen = None
            self.warm_up()
            for each in _caches():
                each.cache_clear()
            work(suite)

        with_suite(files, prepared)

    # The survey.

    def _survey(self) -> None:
        files = [path for path, stamp in self.test_files.items() if stamp not in self.memory.tests]
        if files:
            ((_, memory),) = forked(self._survey_in_fork, [files])
            if memory is None:
                raise SystemExit("The survey stopped.")
            self.memory = memory
            self._save()
        for stamp in self.test_files.values():
            self.tests |= self.memory.tests[stamp]
        for name, case in {**self.tests, **self.memory.samples}.items():
            if case.results is None:
                say(f"Left out, since it fails with no mutant: {name}")

    def _survey_in_fork(self, files: Sequence[str]) -> Memory:
        memory, failed = self.memory, Baseline(probe.Seen(), 0.0, None)
        probe.seen = on_import = probe.Seen()

        def survey(suite: Suite) -> None:
            memory.on_import |= on_import.sites | {each.site for each in self.program.mutants if each.holders}
            memory.read_on_import |= on_import.names
            samples = [sample for sample in self.samples if sample.name not in memory.samples]
            say(f"Surveying {len(suite.tests)} tests and {len(samples)} samples")
            memory.tests |= {self.test_files[path]: {} for path in files}
            tests = forked(lambda test: _surveyed(lambda: {} if suite.passes(test) else None), suite.tests, self.jobs)
            for test, case in tests:
                memory.tests[self.test_files[_file_of(test)]][test] = case or failed
            for sample, case in forked(lambda sample: _surveyed(sample.results), samples, self.jobs):
                memory.samples[sample.name] = case or failed

        self._warm(files, survey)
        return memory

    def _tells_apart(self, mutant: Mutant) -> Callable[[Baseline], bool]:
        if mutant.holders:
            names = self.program.derived_names[mutant.holders]
            return lambda case: case.results is not None and not names.isdisjoint(case.seen.names)
        if mutant.site in self.memory.on_import:  # in a function whose answer is kept, who knows where
            sites = {each.site for each in self.program.mutants if each.path == mutant.path}
            return lambda case: case.results is not None and not sites.isdisjoint(case.seen.sites)
        return lambda case: case.results is not None and mutant.number in case.seen.mutants

    # The trials.

    def _is_settled(self, mutant: Mutant) -> bool:
        known, current = self.memory.outcomes.get(mutant.key), set(self.test_files.values())
        if known and known.fate is Fate.CAUGHT:
            return known.tried <= current
        return known is not None and known.tried >= current

    def _learn(self, mutant: Mutant) -> None:
        known = self.memory.outcomes.get(mutant.key)
        if known and known.fate is Fate.CAUGHT:
            self.kills.update([(mutant.scope, known.evidence), (mutant.path, _file_of(known.evidence))])

    def _tests_for(self, mutant: Mutant) -> list[str]:
        """The likeliest to catch it for their cost come first."""
        known, tells_apart = self.memory.outcomes.get(mutant.key), self._tells_apart(mutant)
        tried = known.tried if known and known.fate is not Fate.CAUGHT else frozenset()
        folder = f"tests/{Path(mutant.path).parent.as_posix()}"

        def cost(test: str) -> float:
            if known and test == known.evidence:
                return 0.0
            odds = 1 + 3 * test.startswith(folder) + math.sqrt(self.kills[mutant.path, _file_of(test)])
            return self.tests[test].seconds / odds / (1 + 10 * self.kills[mutant.scope, test])

        tests = (test for test, case in self.tests.items() if tells_apart(case))
        ranked = sorted((test for test in tests if self.test_files[_file_of(test)] not in tried), key=cost)
        spent = accumulate((self.tests[test].seconds for test in ranked), initial=0.0)
        return [test for test, before in zip(ranked, spent, strict=False) if self.thorough or before < MOST_SECONDS]

    def _samples_for(self, mutant: Mutant) -> Iterator[Sample]:
        tells_apart, weight = self._tells_apart(mutant), 0
        for sample in self.samples:
            if (self.thorough or weight < MOST_WEIGHT) and tells_apart(self.memory.samples[sample.name]):
                weight += sample.weight
                yield sample

    def _try_all(self, title: str, mutants: Sequence[Mutant], suite: Suite | None) -> None:
        saved = time.monotonic()
        for done, (mutant, outcome) in enumerate(forked(partial(self._trial, suite), mutants, self.jobs), 1):
            self.memory.outcomes[mutant.key] = outcome or MutantResult(Fate.SURVIVED, "its process died")
            self._learn(mutant)
            if time.monotonic() > saved + 30 or done == len(mutants):
                say(f"{done} of {len(mutants)} mutants {title}")
                self._save()
                saved = time.monotonic()

    def _trial(self, suite: Suite | None, mutant: Mutant) -> MutantResult:
        probe.active = mutant.number
        if suite and mutant.holders:
            self.program.redefine(mutant)
        tests, known = self._tests_for(mutant), self.memory.outcomes.get(mutant.key)
        if not (killer := self._first_to_fail(suite, tests[:FIRST_TESTS])):
            survival = known if known and known.fate is not Fate.CAUGHT else self._on_samples(mutant, bool(tests))
            matters = self.thorough or survival.fate is not Fate.NO_CHANGE
            if not (matters and (killer := self._first_to_fail(suite, tests[FIRST_TESTS:]))):
                return replace(survival, tried=frozenset(self.test_files.values()))
        return MutantResult(Fate.CAUGHT, killer, frozenset([self.test_files[_file_of(killer)]]))

    def _first_to_fail(self, suite: Suite | None, tests: Iterable[str]) -> str:
        if suite is None:  # collecting takes time, so it goes file by file
            files = list(dict.fromkeys(map(_file_of, tests)))
            for path, own in groupby(sorted(tests, key=lambda test: files.index(_file_of(test))), _file_of):
                if killer := with_suite([path], partial(self._first_to_fail, tests=list(own))):
                    return killer
            return ""
        for test in tests:
            try:
                with time_limit(self.tests[test].allowance):
                    if suite.problems or not suite.passes(test):
                        return test
            except Runaway:
                return test
        return ""

    def _on_samples(self, mutant: Mutant, tests_tell_apart: bool) -> MutantResult:
        samples = list(self._samples_for(mutant))
        for sample in samples:
            case = self.memory.samples[sample.name]
            try:
                with time_limit(case.allowance):
                    change = difference(case.results or {}, sample.results())
            except (Exception, Runaway) as error:
                change = type(error).__name__
            if change:
                return MutantResult(Fate.SURVIVED, f"{sample.name}: {change}")
        # Where no sample goes, a test vouches for a mutant only if it gets there and the mutant alters nothing.
        witnesses = [*self.memory.samples.values(), *(() if tests_tell_apart else self.tests.values())]
        reached = samples or any(mutant.site in case.seen.sites for case in witnesses)
        return MutantResult(Fate.NO_CHANGE if reached else Fate.UNREACHED)
