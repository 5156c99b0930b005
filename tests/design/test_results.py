import math
import pickle

import numpy as np
import pytest

from design.checks.section.clearances import BAR_STEEL
from design.checks.section.cover import COLUMN
from design.formula import Term, greatest, sqrt, steps
from design.model.project import Basis
from design.results import Status, governing
from design.units import Quantity, set_display_system


def test_a_formula_shows_symbols_numbers_and_units():
    Mns = (Term("Z", 2096e3, "mm³").to("cm³") * Term("Fys", 3300)).named("Mns", "kgf·cm").to("tf·m")
    assert steps((0.9 * Mns).named("φMns", "tf·m")) == [
        "Mns = Z × Fys = 2096 × 3300 = 6916800 kgf·cm = 69.168 tf·m",
        "φMns = 0.9 × Mns = 0.9 × 69.168 = 62.251 tf·m",
    ]


def test_brackets_stand_where_they_change_the_result():
    a, b, c = Term("a", 9), Term("b", -2), Term("c", 4)
    assert steps(a - (b + c) / (a * c) ** 2 + sqrt(a + c))[0].startswith(
        "a − (b + c) / (a × c)² + √(a + c) = 9 − ((-2) + 4) / (9 × 4)² + √(9 + 4) = 12.604"
    )


def test_one_load_is_picked_out_of_a_formula_over_all():
    demand = greatest(np.array([1.0, 2.0]) * Term("P", np.array([10.0, 30.0])), 25).named("Pu", "tf")
    assert steps(demand.at(1))[0].endswith("= 60 tf")


@pytest.mark.parametrize(
    ("gap", "status", "ratio"),
    [(50, "pass", 0.5), (25, "pass", 1), (25 - 1e-9, "pass", 1), (24.999, "fail", 1.00004), (-6, "fail", 2.24)],
)
def test_gap_ratio(gap, status, ratio):
    check = BAR_STEEL.gap(gap, 25)
    assert (check.status, check.ratio) == (status, pytest.approx(ratio))


def test_no_capacity_fails_with_a_finite_ratio_and_no_number_never_passes():
    assert BAR_STEEL.at_most(1, 0).status is Status.FAIL
    assert math.isfinite(BAR_STEEL.at_least(0, 1).ratio)
    assert BAR_STEEL.at_least(-1, 0).status is Status.FAIL
    assert BAR_STEEL.at_most(math.nan, 1).status is Status.NOT_CHECKED
    assert BAR_STEEL.at_most(1, math.inf).status is Status.NOT_CHECKED


def test_commentary_only_advises():
    assert COLUMN.gap(1, 25).status is Status.ADVICE


def test_the_governing_check_is_the_worst_and_marks_every_failing_part():
    checks = [BAR_STEEL.gap(gap, 25, parts=(f"bar:{gap}",)) for gap in (30, 20, 10)]
    (worst,) = governing(checks)
    assert (worst.value, worst.parts) == (10, ("bar:10", "bar:20"))
    assert pickle.loads(pickle.dumps(worst)) == worst


def test_the_clause_follows_the_rule_set():
    assert str(BAR_STEEL.cite(Basis())) == "SRC 2011 4.4(1)"
    assert str(BAR_STEEL.cite(Basis("tw-2024-draft"))) == "SRC 2024 draft 4.4(1)"


def test_display_units():
    set_display_system("SI")
    assert [str(Quantity(*q)) for q in ((100, "tf"), (280, "kgf/cm²"), (25, "mm"))] == [
        "980.7 kN",
        "27.46 MPa",
        "25 mm",
    ]
