import pytest

from design.errors import InputError
from widgets.strength.cells import RecordColumn, read_pasted

COLUMNS = [RecordColumn("name", "Name"), RecordColumn("P", "P", "tf"), RecordColumn("Mx", "Mx", "tf·m")]
TABLE = "Name\tP\tMx\nU1\t300\t-12.5\n"


@pytest.mark.parametrize(
    "text",
    [
        TABLE.replace("\t", ","),
        TABLE.replace("\t", ";").replace(".", ","),
        "U1,300,-12.5",
        TABLE + "Total\t300\t-12.5",
        TABLE.replace("Mx\n", "Mx\n\t-\t-\n"),
        "Name\tP\tMx\tRemarks\nU1\t300\t-12.5\tat the foot",
    ],
)
def test_untidy_loads_are_pasted_as_the_clean_ones(text):
    assert read_pasted(text, COLUMNS, 0)[0] == [{"name": "U1", "P": 300, "Mx": -12.5}]


def test_a_comma_in_one_column_separates_nothing():
    assert read_pasted("1,200\n300", COLUMNS, 1)[0] == [{"P": 1200}, {"P": 300}]
    assert read_pasted("1.2D,1.6L", COLUMNS, 0)[0] == [{"name": "1.2D,1.6L"}]


def test_a_title_is_refused_since_it_may_name_a_unit():
    with pytest.raises(InputError, match="copy from the headings down"):
        read_pasted("Units: kN\n" + TABLE, COLUMNS, 0)
