from design.editions import src
from design.results import ItemResult, Rule
from drawing.marks import Label
from drawing.paper.verdict import warning

COVER, GAP, SHEAR = (Rule(f"test.{title}", title, src("4.4")) for title in ("cover", "gap", "shear"))


def test_the_band_names_each_failing_rule_once_with_its_items():
    cover, gap, shear = (rule.at_most(2, 1, "mm") for rule in (COVER, GAP, SHEAR))
    results = [ItemResult("J1", (cover, shear, gap)), *(ItemResult(f"G{n}", (shear,)) for n in range(1, 6))]
    lines = [mark.text for mark in warning(results, 380).marks if isinstance(mark, Label)]
    assert lines[1:] == ["J1: cover; gap  |  J1, G1, G2, G3 and 2 more: shear"]
