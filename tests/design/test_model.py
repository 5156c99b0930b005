"""The model leans on how pydantic stores a model. These notice if that changes."""

import copy
import pickle

import pytest

from design.errors import InputError
from design.model.files.project import project_text
from design.model.loads import Load, LoadCase
from design.model.project import Project
from tests import samples


@pytest.mark.parametrize("copied", [lambda whole: pickle.loads(pickle.dumps(whole)), copy.copy, copy.deepcopy])
def test_a_copy_is_a_whole_project(copied):
    project = samples.interior_joint().with_items(samples.column(loads=[{"P": 5}]))
    other = copied(project)
    assert (other, hash(other), project_text(other)) == (project, hash(project), project_text(project))
    assert other.with_items(other.section("G1").changed(length=5000)).section("G1").length == 5000
    assert other.changed(name="B").joint("J1") == project.joints[0]


def test_pydantic_keeps_no_more_in_a_model_than_unpickling_restores():
    slots = {name for kind in Load.__mro__ for name in getattr(kind, "__slots__", ())}
    assert slots == {"__dict__", "__pydantic_fields_set__", "__pydantic_extra__", "__pydantic_private__", "_hash"}
    Load().model_copy(update={"P": 1.0})
    assert Load().model_fields_set == set()


def test_models_are_equal_by_kind_and_value():
    assert Load(P=0) == Load() != Load(P=1)
    assert Load() != LoadCase(kind="D")
    assert hash(Load(P=1, Mx=2)) == hash(Load(Mx=2, P=1))


def test_a_fields_own_limit_is_obeyed_before_its_types():
    with pytest.raises(InputError, match="aggregate: must be at most 150"):
        Project.parse({"format": 1, "aggregate": 200})
