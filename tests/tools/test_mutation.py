"""The mutation tool, run as a command on a toy program whose every mutant has a known fate."""

import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from design import api
from tools.mutation import corpus, targets

ROOT = Path(__file__).parents[2]
forks = pytest.mark.skipif(not hasattr(os, "fork"), reason="the tool forks")

TOY = {
    "design/__init__.py": "",
    "design/limits.py": """\
from design.checks.hoops import COVER, WIDEST


def widest():
    return WIDEST


def cover():
    return COVER
""",
    "design/checks/__init__.py": "",
    "design/checks/hoops.py": """\
from functools import cache

WIDEST = 150.0
BASE = 20.0
COVER = BASE + BASE


@cache
def spacing(db):
    return min(6.0 * db, WIDEST)


def is_thick(db):
    return db > 25.0


def never_called(x):
    return 3.0 * x
""",
    "tests/design/checks/test_hoops.py": """\
from design import limits
from design.checks import hoops


def test_six_diameters():
    assert hoops.spacing(10) == 60


def test_cover():
    assert limits.cover() == 40
""",
    "tools/__init__.py": "",
    "tools/mutation/samples.py": """\
from functools import partial

from tools.mutation.run import Sample


def results(db):
    from design.checks import hoops

    return {"spacing": hoops.spacing(db), "thick": str(hoops.is_thick(db))}


def samples():
    return [Sample(f"D{db}", partial(results, db)) for db in (10, 36)]


def warm_up():
    results(10), results(36)
""",
}
MORE_TESTS = """

def test_the_cap():
    assert limits.widest() == hoops.spacing(36) == 150


def test_thick_bars():
    assert not hoops.is_thick(25) and hoops.is_thick(26)
"""


@pytest.fixture
def toy(tmp_path):
    shutil.copytree(ROOT / "tools/mutation", tmp_path / "tools/mutation")
    for path, text in TOY.items():
        (tmp_path / path).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / path).write_text(text, encoding="utf-8")
    return tmp_path


def run(folder, path="design/checks"):
    command = [sys.executable, "-m", "tools.mutation", path]
    return subprocess.run(command, cwd=folder, capture_output=True, encoding="utf-8", check=False)


def totals(done):
    return next(line.split()[:5] for line in done.stdout.splitlines() if line.endswith("  all"))


@forks
def test_each_mutant_meets_its_fate_and_new_tests_are_counted(toy):
    first = run(toy)
    # Caught: BASE up and down, the 6, and dropping 6 db. Missed: WIDEST up and down, dropping it, and > reversed.
    # No sample has a bar near 25, so moving that threshold or its boundary shows no change.
    assert (totals(first), first.returncode) == (["4", "4", "1", "3", "44.4%"], 1)
    assert "design/checks/hoops.py:10  min: drop WIDEST  [D36: spacing 150 -> 216]" in first.stdout
    assert "design/checks/hoops.py:18  3.0 -> 3.3" in first.stdout.partition("Not covered")[2]

    tests = toy / "tests/design/checks/test_hoops.py"
    tests.write_text(TOY["tests/design/checks/test_hoops.py"] + MORE_TESTS, encoding="utf-8")
    assert totals(run(toy)) == ["11", "0", "1", "0", "91.7%"]
    again = run(toy)
    assert totals(again)[0] == "11" and not again.stderr

    tests.write_text(TOY["tests/design/checks/test_hoops.py"], encoding="utf-8")
    assert totals(run(toy)) == totals(first)


@forks
def test_a_path_with_no_rules_is_refused(toy):
    done = run(toy, "design/limits.py")
    assert done.returncode == 2 and "no rules in design/limits.py" in done.stderr


def test_the_lists_name_only_what_exists():
    for entry in (*targets.RULES, *targets.NOT_RULES, *targets.TESTS, *targets.NOT_TESTS):
        path, _, scope = entry.partition("::")
        files = list(ROOT.glob(path))
        assert files, entry
        if name := scope.rpartition(".")[2].lstrip("*"):
            texts = (file.read_text(encoding="utf-8") for file in files if file.is_file())
            assert any(f"def {name}(" in text or f"\n{name} = " in text for text in texts), entry


def test_every_project_of_the_corpus_opens():
    for _, project in corpus.projects(760):
        assert api.load(project)["sections"]


def test_the_corpus_depends_only_on_its_seed(tmp_path):
    corpus.main([str(tmp_path), "--count", "4", "--seed", "3", "--results"])
    written = {path.stem: json.loads(path.read_bytes()) for path in tmp_path.glob("*.json")}
    assert written == json.loads(json.dumps(dict(list(corpus.projects(9, seed=3))[:4])))
    assert written != json.loads(json.dumps(dict(corpus.projects(4))))
    assert json.loads((tmp_path / "results/section-0.json").read_bytes()) == api.check(tmp_path / "section-0.json")
