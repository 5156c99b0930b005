"""A different column above: the lower steel and bars run on into it."""

import pytest

from tests.design.checks.joint.cases import OPPOSITE, Case, bars
from tests.samples import bare, column

WIDE_BARS = bars((382, 382), (382, 302), (302, 382))


def test_the_lower_steel_needs_its_cover_inside_a_smaller_column():
    lower = column(size=[900, 900], steel={"shape": "2H600x200x10x16"}, bars=WIDE_BARS)
    check = Case(OPPOSITE, lower, column(id="C2"), above="C2")["src.cover.steel"]
    assert (check.status, check.value, check.limit) == ("fail", (800 - 600) / 2, 125)
    assert len(check.place[0]) == 3


def test_the_upper_hoops_must_clear_the_lower_steel():
    lower = column(size=[1000, 1000], steel={"shape": "2H680x200x10x16"}, bars=WIDE_BARS)
    check = Case(OPPOSITE, lower, column(id="C2"), above="C2")["src.clearance.hoop-steel"]
    assert (check.status, check.value) == ("fail", pytest.approx(400 - 40 - 14 - 340))


def test_steel_that_starts_in_an_rc_column_needs_its_cover_there():
    upper = column(id="C2", size=[900, 900], steel={"shape": "2H600x200x10x16"}, bars=WIDE_BARS)
    assert Case({}, column(steel=None), upper, above="C2")["src.cover.steel"].value == 100


def test_heavier_steel_that_starts_at_the_splice_earns_nothing_in_the_ratio():
    heavy, beam = column(id="C2", steel={"shape": "2H500x300x22x36"}), bare("S1", "beam", "BH600x200x10x16")
    case = Case({"E": "S1", "W": "S1"}, heavy, beam, above="C2", axial=100)
    cross = 200 * 16 * 484 + 10 * 468**2 / 4 + 2 * 16 * 200**2 / 4 + 458 * 10**2 / 4
    girder = 200 * 16 * 584 + 10 * 568**2 / 4
    check = case["src.joint.ratio"]
    assert (check.status, check.value, check.limit) == ("fail", pytest.approx(cross / girder), 1.0)
    assert case.values["steel_ratio.x"] > 1


def test_larger_bars_that_start_at_their_splice_earn_nothing_in_the_ratio():
    def ratio(size):
        lower = column(bars=bars((330, 330), size="D16"))
        return Case(OPPOSITE, lower, column(id="C2", bars=bars((330, 330), size=size)), above="C2")["src.joint.ratio"]

    assert ratio("D29").value == pytest.approx(ratio("D16").value)
    assert "RC" in str(ratio("D29").message)


def test_a_bar_cranked_outward_may_not_leave_the_hoops():
    check = Case(OPPOSITE, column(id="C2", size=[900, 900], bars=WIDE_BARS), above="C2")["src.joint.crank"]
    assert (check.status, str(check.remedy)) == ("fail", "Move the bar 50 mm towards the column's axis")
    inward = Case(OPPOSITE, column(size=[900, 900], bars=WIDE_BARS), column(id="C2"), above="C2")
    assert inward.status("src.joint.crank") == "pass"
