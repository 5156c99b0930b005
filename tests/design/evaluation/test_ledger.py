import pickle

import pytest

from design.evaluation import batch, ledger
from design.evaluation.ledger import Ledger
from design.evaluation.project import job_id
from design.results import Status
from tests import samples


@pytest.fixture
def evaluated(monkeypatch):
    ids, real = [], ledger.evaluate_job
    monkeypatch.setattr(ledger, "evaluate_job", lambda job: ids.append(job_id(job)) or real(job))
    return ids


@pytest.fixture
def project():
    return samples.interior_joint().with_items(samples.joint({"E": "G1"}, id="J2"))


def test_an_edit_rechecks_only_what_depends_on_it(project, evaluated):
    book = Ledger()
    assert book.update(project)
    assert sorted(evaluated) == ["C1", "G1", "G2", "J1", "J2"]
    evaluated.clear()
    edited = project.with_items(project.section("G2").changed(fc=350))
    assert sorted(book.summaries(edited)) == ["C1", "G1", "J2"]
    book.update(edited)
    assert sorted(evaluated) == ["G2", "J1"]


def test_a_new_rule_set_rechecks_all_and_a_new_name_nothing(project):
    book = Ledger()
    book.update(project)
    assert book.summaries(project.changed(rules="tw-2024-draft")) == {}
    assert len(book.summaries(project.changed(name="Tower"))) == 5


def test_cancelling_keeps_what_was_done(project, evaluated):
    book, steps = Ledger(), []
    assert not book.update(project, lambda *step: steps.append(step), lambda: len(steps) == 2)
    assert steps == [(1, 5), (2, 5)]
    assert len(book.summaries(project)) == 2
    assert book.update(project)
    assert len(evaluated) == 5


def test_a_failing_item_names_its_worst_check():
    project = samples.project(samples.column(hoops={"size": "D13", "spacing": 100, "cover": 10}))
    book = Ledger()
    book.update(project)
    summary = book.summaries(project)["C1"]
    assert summary.status is summary.worst.status is Status.FAIL
    assert summary.ratio >= 2 - 10 / 40


def test_a_fault_of_the_program_is_never_a_pass(project, monkeypatch):
    monkeypatch.setattr(ledger, "evaluate_job", lambda job: 1 / 0)
    book = Ledger()
    book.update(project)
    summary = book.summaries(project)["J1"]
    assert summary.status is Status.NOT_CHECKED
    assert "ZeroDivisionError" in summary.error


def verdicts(project):
    book = Ledger()
    book.update(project)
    return {name: (s.status, s.ratio, str(s.worst.message), s.error) for name, s in book.summaries(project).items()}


def test_worker_processes_give_the_same_results(monkeypatch, evaluated):
    project = samples.project(samples.column(), samples.beam(), samples.beam(390, id="G2"))
    here = verdicts(project)
    evaluated.clear()
    monkeypatch.setattr(batch, "FEWEST_FOR_WORKERS", 1)
    assert verdicts(project) == here
    assert evaluated == []


def test_the_work_is_done_here_if_processes_are_refused(monkeypatch):
    def refuse(*arguments):
        raise PermissionError

    monkeypatch.setattr(batch, "FEWEST_FOR_WORKERS", 1)
    monkeypatch.setattr(batch, "ProcessPoolExecutor", refuse)
    assert list(verdicts(samples.project(samples.column()))) == ["C1"]


def test_a_hash_is_not_carried_into_a_copy_or_another_process():
    column = samples.column()
    before = pickle.dumps(column)
    assert hash(column) == hash(samples.column())
    assert hash(column.model_copy(update={"id": "other"})) == hash(column.changed(id="other")) != hash(column)
    assert pickle.dumps(column) == before
