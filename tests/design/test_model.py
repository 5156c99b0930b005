"""The model leans on how pydantic stores a model. These notice if that changes."""

import copy
import pickle

import pytest

from design.errors import InputError
from design.model.files.project import project_text
from design.model.loads import Load, LoadCase
from design.model.project import Project
from tests import samples
from tests.design.format.fields import all_fields


@pytest.mark.parametrize("copied", [lambda whole: pickle.loads(pickle.dumps(whole)), copy.copy, copy.deepcopy])
def test_a_copy_is_a_whole_project(copied):
    project = samples.interior_joint().with_items(samples.column(loads=[{"P": 5}]))
    other = copied(project)
    assert (other, hash(other), project_text(other)) == (project, hash(project), project_text(project))
    assert other.with_items(other.section("G1").changed(length=5000)).section("G1").length == 5000
    assert other.changed(name="B").joint("J1") == project.joints[0]


def test_no_field_s_own_limit_is_overridden_by_its_type_s():
    """Of two limits of a kind, pydantic obeys the last."""
    for place, field in all_fields().items():
        for name, tightest in (("ge", max), ("le", min), ("max_length", min)):
            limits = [getattr(entry, name) for entry in field.metadata if hasattr(entry, name)]
            assert not limits or limits[-1] == tightest(limits), place


def test_models_are_equal_by_kind_and_value():
    assert Load(P=0) == Load() != Load(P=1)
    assert Load() != LoadCase(kind="D")
    assert hash(Load(P=1, Mx=2)) == hash(Load(Mx=2, P=1))


def test_a_fields_own_limit_is_obeyed_before_its_types():
    with pytest.raises(InputError, match="aggregate: must be at most 150"):
        Project.parse({"format": 1, "aggregate": 200})
