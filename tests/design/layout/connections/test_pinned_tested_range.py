"""Each cell of the handbook's specimen tables, and a case on each side of every limit that follows from them."""

import re

import pytest

from tests.design.layout.connections.ends import check_of, end_of
from tests.samples import bare

AISC = {"steel_rules": "aisc-341-10"}
COLUMNS = {"box": {"column": "BOX1200x1200x50"}, "H": {"column": "H1200x900x30x50", "sides": "N"}}

# Clear span over depth; the beam's depth, width and flange; the column's depth; whether the web was welded.
SPECIMENS = {
    ("access-hole", "H"): (9, 911, 300, 24, 736, True),
    ("no-scallop", "box"): (12, 800, 400, 32, 700, True),
    ("rbs", "box"): (10, 800, 400, 50, 900, False),
    ("tapered-cut", "box"): (6, 600, 300, 20, 500, False),
    ("tapered-cut", "H"): (11, 700, 350, 50, 600, False),
    ("drilled", "box"): (20, 700, 300, 30, 800, False),
    ("drilled", "H"): (8, 533, 209, 16, 387, False),
    ("cover-plate", "box"): (9, 800, 300, 25, 750, False),
    ("cover-plate", "H"): (7, 912, 305, 24, 483, True),
    ("widened-flange", "box"): (10, 700, 300, 24, 550, True),
    ("widened-flange", "H"): (10, 700, 300, 24, 550, False),
    ("wing-plate", "box"): (12, 800, 400, 32, 700, True),
    ("rib-plate", "box"): (10, 700, 300, 24, 550, False),
    ("rib-plate", "H"): (11, 700, 300, 24, 550, False),
    ("side-plate", "box"): (10, 702, 254, 28, 550, False),
    ("inner-stiffener", "H"): (11, 702, 254, 28, 428, False),
}


def steel_beam(shape, **steel):
    return bare("G", "beam", "", steel={"shape": shape} | steel)


def reasons(*arguments, **fields):
    return str(check_of("tested-range", *arguments, **fields).message)


def beyond_everything(kind, column):
    beam = steel_beam("BH1100x500x30x70", grade="SM570")
    return reasons(kind, beam=beam, span=5000, connection={"web": "bolted"}, **COLUMNS[column])


def covered(message):
    """The flange thickness, beam depth and column depth that the message says the tests cover."""
    return [float(each.replace(",", "")) for each in re.findall(r"the tests cover ([\d.,]+) mm", message)]


@pytest.mark.parametrize(("kind", "column"), SPECIMENS)
def test_a_design_beyond_the_specimen_is_told_each_limit(kind, column):
    ratio, d, bf, tf, depth, welded = SPECIMENS[kind, column]
    message = beyond_everything(kind, column)
    assert covered(message) == pytest.approx([1.25 * tf, d / 0.9, depth / 0.9], abs=0.51)
    assert re.search(rf"tested at {ratio}\b", message) and f"{d}×{bf}×{tf}," in message
    assert ("the specimen's was welded" in message) == welded
    assert ("steel is stronger" in message) == ((kind, column) != ("tapered-cut", "H"))  # that one was of Gr. 60
    assert ("reached only 0.029 " in message) == ("reached only" in message) == ((kind, column) == ("drilled", "H"))


def test_the_limits_of_aisc_358_are_not_extended():
    message = beyond_everything("rbs", "H")
    assert covered(message) == [45, 915, 915] and "tested at 7" in message and "was welded" in message
    w24 = {"beam": "BH600x200x11x17", "column": "W14x176", "sides": "N", "fields": AISC}
    assert [check_of("tested-range", span=span, **w24).status for span in (4200, 4190)] == ["pass", "advice"]


@pytest.mark.parametrize(
    ("kind", "column", "removed"),
    [
        ("rbs", "box", False),
        ("rbs", "H", True),
        ("drilled", "box", True),
        ("drilled", "H", False),
        ("access-hole", "box", True),
        ("cover-plate", "box", False),
        ("plain", "box", False),
    ],
)
def test_the_bottom_backing_bar_is_removed_where_the_specimens_was(kind, column, removed):
    assert end_of(kind, **COLUMNS[column]).backing_removed == removed


SPECIMEN = {"beam": "BH800x400x22x32", "column": "BOX700x700x30", "span": 10800}  # 41,792 mm², 76.7% in the flanges


@pytest.mark.parametrize("kind", ["no-scallop", "wing-plate"])
@pytest.mark.parametrize(
    ("inside", "beyond", "words"),
    [
        ({"beam": "BH888x400x16x32"}, {"beam": "BH889x400x16x32"}, "Beam 889 mm deep"),
        ({"column": "BOX777x777x30"}, {"column": "BOX778x778x30"}, "Column 778 mm deep"),
        ({"beam": "BH800x400x22x32"}, {"beam": "BH800x399x22x32"}, "Flanges hold"),
        # 41,792 / 0.75 = 55,723 mm², which is 15,840 of web and two flanges 40 × 498.5.
        ({"beam": "BH800x498x22x40"}, {"beam": "BH800x499x22x40"}, "times as heavy"),
        ({"span": 9200}, {"span": 9190}, "tested at 12"),  # 11.5 rounds to the table's 12
        ({"offset": 1}, {"offset": 1.1}, "off the column's centre"),
        (
            {"beam": steel_beam("BH800x400x22x32", fy=3700)},
            {"beam": steel_beam("BH800x400x22x32", fy=3710)},
            "steel is stronger",
        ),
    ],
)
def test_each_side_of_a_limit(kind, inside, beyond, words):
    assert check_of("tested-range", kind, **SPECIMEN | inside).status == "pass"
    check = check_of("tested-range", kind, **SPECIMEN | beyond)
    assert check.status == "advice" and words in str(check.message)


def test_no_review_admits_an_untested_flange_over_45_mm():
    found = [check_of("tested-range", "no-scallop", beam=f"BH800x400x22x{tf}").status for tf in (45, 45.5)]
    assert found == ["advice", "fail"]


@pytest.mark.parametrize(
    ("shape", "words"),
    [
        # The specimen, 800 × 400 × 50, had a web between 700/(138/√2.53) = 8.07 mm and its flanges' 50 mm.
        # So its flanges, 15,000,000 mm³, held from 71.0% to 93.8% of Z, and its area was 45,648 to 75,000 mm².
        ("BH800x400x8x50", "Specimen of table"),
        ("BH800x400x8.2x50", "Flange share (93.7%) cannot be compared"),
        ("BH800x401x50x50", "Flange share (71.1%) cannot be compared"),
        ("BH800x399x50x50", "Flanges hold 71.0% of Z"),
        ("BH800x552x8x50", "Specimen of table"),  # 60,800 mm², under 45,648 / 0.75 = 60,864
        ("BH800x553x8x50", "Weight cannot be compared"),
        ("BH800x943x8x50", "Weight cannot be compared"),  # 99,900 mm², under 75,000 / 0.75
        ("BH800x945x8x50", "Beam 1.33 times as heavy"),
    ],
)
def test_a_specimen_whose_web_is_not_given_is_taken_at_its_worst(shape, words):
    assert reasons("rbs", beam=shape, column="BOX1000x1000x50", span=12000).startswith(words)
