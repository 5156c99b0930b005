import pytest

from design.errors import InputError
from design.units import set_display_system
from tests import samples
from widgets.overview.edits import edit_items
from widgets.overview.rows import rows_of

PROJECT = samples.interior_joint().with_items(samples.bare("S1", "column", "BOX600x600x25"))
EVERY = [item.id for item in PROJECT.items]


@pytest.mark.parametrize(
    ("key", "text", "shown"),
    [
        ("storey", " 3F ", "3F"),
        ("size", "600*900", "600×900"),
        ("shape", "rh588x300x12x20", "RH588×300×12×20"),
        ("grade", "SM570", "SM570"),
        ("fc", "350", "350"),
        ("bars", "4-#9/2-#8", "2+2-D29/2-D25"),
        ("hoops", "#5@100/200", "D16@100/200"),
        ("hoops", "#5@10cm", "D16@100"),
        ("size", "60x90 cm", "600×900"),
        ("length", "6,500", "6500"),
        ("length", "6.5 m", "6500"),
        ("gravity", "3.5", "3.5"),
    ],
)
def test_a_typed_value_reaches_the_chosen_sections_only(key, text, shown):
    edited = edit_items(PROJECT, ["G1", "G2"], key, text)
    assert [row.item.id for row in rows_of(edited) if row.text(key) == shown] == ["G1", "G2"]
    assert [item.id for item in edited.items if item not in PROJECT.items] == ["G1", "G2"]


def test_values_are_typed_and_shown_in_the_display_units():
    set_display_system("SI")
    edited = edit_items(PROJECT, EVERY, "fc", "35")
    assert edited.section("C1").fc == pytest.approx(35 / 0.0980665)
    assert rows_of(edited)[0].text("fc") == "35"
    assert edited.section("S1").is_bare_steel


def test_one_item_that_cannot_take_the_value_stops_all_and_is_named():
    with pytest.raises(InputError, match="S1: Bare steel"):
        edit_items(PROJECT, EVERY, "bars", "8-D25")


@pytest.mark.parametrize("text", ["#4@10", "#4@100/15"])
def test_a_spacing_that_looks_like_centimetres_is_not_taken_as_millimetres(text):
    with pytest.raises(InputError, match="Is this spacing in cm"):
        edit_items(PROJECT, ["G1"], "hoops", text)
