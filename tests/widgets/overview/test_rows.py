import pytest

from design.evaluation.project import evaluate_item
from design.evaluation.summary import STRENGTH_QUOTIENTS, Summary, summarise
from design.results import RULES, ItemResult, Status
from resources.i18n import Text
from tests import samples
from widgets.overview.rows import rows_of, sheet_of, take_results

COVER, SHEAR, RATIO, BOLTS = (
    RULES[name] for name in ("src.cover.bar", "src.joint.shear", "src.joint.ratio", "steel.connection.bolts")
)


def table(project, summaries, typical_only=False):
    rows = rows_of(project, typical_only)
    take_results(rows, summaries)
    headings, body = sheet_of(rows)
    return {row.item.id: dict(zip(headings, cells, strict=True)) for row, cells in zip(rows, body, strict=True)}


def test_the_strength_ratio_shows_what_cover_at_its_limit_hides():
    # Twice the moment is twice the ratio, whatever the strength is.
    light, heavy = (samples.beam(id=f"G{M}", loads=[{"name": "U2", "Mx": M}], seismic=False) for M in (25, 50))
    project = samples.project(light, heavy)
    summaries = {item.id: summarise(evaluate_item(project, item)) for item in project.items}
    assert summaries["G50"].strength_ratio == pytest.approx(2 * summaries["G25"].strength_ratio)
    cells = table(project, summaries)["G50"]
    assert cells["Ratio"] == 1 > cells["Strength ratio"] > 0.5
    assert cells["Strength check"].endswith("(U2)")


@pytest.mark.parametrize(("on_bolts", "expected"), [(98, 0.8), (120, 1.2)])
def test_a_joints_strength_leaves_out_sized_parts_unless_they_fail(on_bolts, expected):
    own = ItemResult("J1", (COVER.gap(40, 40), SHEAR.at_most(60, 100, "tf"), RATIO.at_least(1.5, 1.2)))
    beam = ItemResult("J1/E", (BOLTS.at_most(on_bolts, 100, "tf"),))
    assert summarise([own, beam]).strength_ratio == pytest.approx(expected)
    assert set(STRENGTH_QUOTIENTS) <= set(RULES)


def test_a_typical_joint_shows_the_most_used_of_its_kind():
    joints = [samples.joint({"E": "G1"}, id=name) for name in ("J1", "J2")]
    summaries = {
        "J1": Summary("J1", Status.FAIL, ratio=1.3, strength=SHEAR.at_most(40, 100, "tf")),
        "J2": Summary("J2", Status.PASS, ratio=1.0, strength=SHEAR.at_most(70, 100, "tf")),
    }
    cells = table(samples.project(samples.column(), samples.beam(), *joints), summaries, typical_only=True)["J1"]
    assert (cells["Status"], cells["Ratio"], cells["Strength ratio"]) == ("Fail", 1.3, 0.7)


def test_no_capacity_at_all_is_a_number_in_the_workbook():
    summary = summarise([ItemResult("C1", (SHEAR.at_most(1, 0, "tf"),))])
    assert table(samples.project(samples.column()), {"C1": summary})["C1"]["Ratio"] == 999


def test_decimals_and_roofs_sort_by_value():
    given = (("R1F", 3.5), ("RF", 10), ("9F", 3.25))
    rows = rows_of(samples.project(*(samples.beam(id=storey, storey=storey, gravity=w) for storey, w in given)))
    assert [row.item.id for row in rows] == ["9F", "RF", "R1F"]
    assert [row.item.gravity for row in sorted(rows, key=lambda row: row.order("gravity"))] == [3.25, 3.5, 10]


@pytest.mark.parametrize(
    ("last", "expected"),
    [
        (BOLTS.at_most(50, 100, "tf"), ("Pass", 1.0, 0.6)),
        (BOLTS.not_checked(Text("No span")), ("Not checked", None, "≥ 0.60")),
        (BOLTS.holds(False), ("Fail", None, 0.6)),
        (BOLTS.at_most(120, 100, "tf"), ("Fail", 1.2, 1.2)),
    ],
)
def test_a_ratio_is_shown_only_beside_the_status_that_it_explains(last, expected):
    summary = summarise([ItemResult("G1", (COVER.gap(40, 40), SHEAR.at_most(60, 100, "tf"), last))])
    cells = table(samples.project(samples.beam()), {"G1": summary})["G1"]
    assert (cells["Status"], cells["Ratio"], cells["Strength ratio"]) == expected
