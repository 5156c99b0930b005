"""The table of kinds alone decides which checks a member gets."""

from dataclasses import replace
from typing import get_args

import pytest

from design.checks import kinds
from design.checks.section import cover
from design.evaluation.section import evaluate_section
from design.model.project import Basis
from design.model.section import Section
from design.results import Status
from tests import samples

uncached = evaluate_section.__wrapped__


def wall():
    """A sound beam under a kind that no file can name yet."""
    return samples.beam().model_copy(update={"kind": "wall"})


def test_every_kind_that_a_file_can_name_has_a_row():
    assert set(kinds.MEMBERS) == set(get_args(Section.model_fields["kind"].annotation))


def test_a_kind_without_a_row_gets_no_check_and_does_not_pass():
    result = uncached(wall(), Basis())
    assert not wall().is_beam and not wall().is_column
    assert (result.checks, dict(result.values), result.status) == ((), {}, Status.NOT_CHECKED)


def test_a_new_kind_gets_the_checks_of_its_row_and_no_other(monkeypatch):
    row = kinds.MemberChecks(room=(cover.over_bars,), detailing=(), loaded_detailing=(), steel=(), strength=())
    monkeypatch.setitem(kinds.MEMBERS, "wall", row)
    assert [(check.rule.id, check.limit) for check in uncached(wall(), Basis()).checks] == [("src.cover.bar", 40)]
    monkeypatch.setitem(kinds.MEMBERS, "wall", replace(row, room=()))
    assert uncached(wall(), Basis()).status is Status.NOT_CHECKED


@pytest.mark.parametrize(
    ("section", "own", "others"),
    [
        (samples.column(), "src.hoop.basic", ("src.stirrup.", "src.bar.beam", "src.slender.beam", "src.cover.beam")),
        (samples.beam(), "src.stirrup.basic", ("src.hoop.", "src.bar.column", "src.slender.column", "src.cover.col")),
    ],
)
def test_a_member_gets_no_rule_of_the_other_kind(section, own, others):
    ids = [check.rule.id for check in evaluate_section(section, Basis()).checks]
    assert own in ids
    assert not [each for each in ids if each.startswith(others)]
