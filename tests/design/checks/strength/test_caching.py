"""What is cached or deferred gives the results that a fresh solution would."""

import pickle

from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from design.members.analysis import Analysis, analysis_of
from design.members.member import Member
from design.members.values import load_values
from design.model.project import Basis
from tests.design.checks.strength.helpers import (
    CASES,
    h_column,
    result,
)
from tests.samples import mirrored


@settings(max_examples=15)
@given(
    st.lists(st.tuples(st.integers(-600, 1600), st.integers(-300, 300), st.integers(-200, 200)), min_size=2, max_size=6)
)
def test_a_loads_ratio_depends_on_nothing_that_was_asked_before(rows):
    loads = [{"P": P, "Mx": Mx, "My": My} for P, Mx, My in rows]
    together = analysis_of(h_column(loads=loads), Basis())
    assert len(load_values(together)) == len(rows)
    alone = [Analysis(Member(h_column(loads=[load])), Basis()).ratios[0] for load in reversed(loads)]
    assert together.ratios == approx(alone[::-1], rel=1e-6)


def test_a_bar_that_is_moved_into_the_steel_stops_counting():
    def member(x):
        return Member(h_column(bars=[{"size": "D32", "at": [*mirrored((328, 328)), (x, 0)]}]))

    assert [member(x).Ar.value for x in (300, 0)] == approx([5 * 8.143, 4 * 8.143])


def test_a_result_survives_pickling_with_its_values():
    found = result(h_column(cases=CASES))
    copy = pickle.loads(pickle.dumps(found))
    assert (copy.values, copy.loads[3][1]) == (dict(found.values), dict(found.loads[3][1]))
