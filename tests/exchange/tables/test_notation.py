import pytest

from design.errors import InputError
from exchange.tables.measures import in_unit
from exchange.tables.notation import NumberStyle, split_unit, storeys_include


@pytest.mark.parametrize(
    ("text", "parts"),
    [
        ("80", ("80", None)),
        (" ８０ ＣＭ", ("80", "cm")),
        ("12. m", ("12.", "m")),
        ("1e3(mm)", ("1e3", "mm")),
        ("(1, 2) cm", ("(1, 2)", "cm")),
        ("80×60cm", ("80×60", "cm")),
        ("5 cm²", ("5", "cm²")),
        ("280 kg/cm2", ("280", "kgf/cm²")),
        ("35°", ("35", "°")),
        ("3 bars", ("3 bars", None)),
    ],
)
def test_a_unit_is_split_from_its_figures(text, parts):
    assert split_unit(text) == parts


def test_only_a_unit_of_the_same_kind_converts():
    assert (in_unit(8.1, "cm", "mm"), in_unit(9.80665, "kN", "tf"), in_unit(35, "°", "°")) == (81, 1, 35)
    with pytest.raises(InputError, match="kN cannot be used here; use mm, cm, m"):
        in_unit(1, "kN", "mm")


def test_a_point_between_semicolons_may_mark_thousands():
    with pytest.raises(InputError, match="decimal or thousands"):
        NumberStyle.of(["1.200", "30"], ";").read("1.200")
    assert NumberStyle.of(["1.200", "0.5"], ";").read("1.200") == 1.2


def test_a_range_of_storeys_may_end_at_the_roof():
    storeys = ["B1F", "8F", "9F", "14F", "RF", "R1F"]
    assert [storey for storey in storeys if storeys_include("9F~RF", storey)] == ["9F", "14F", "RF"]
