import pytest

from tests.exchange.tables.tables import SCHEDULE, imported, problems


def listing(heading, cell):
    return f"Joint,Column,E,{heading}\nJ1,C4,G5,{cell}"


@pytest.mark.parametrize(
    ("cell", "faces"), [("NE", "NE"), ("東北", "NE"), ("w", "W"), ("南面齊平", "S"), ("Centred", "")]
)
def test_the_faces_that_the_column_above_is_flush_with(cell, faces):
    assert imported(SCHEDULE, listing("上柱齊平", cell)).joint("J1").above_flush == faces


def test_opposite_faces_are_refused():
    assert '"NS" is none of' in problems(SCHEDULE, listing("上柱齊平", "NS"))


def test_the_choices_about_the_steel():
    joint = imported(SCHEDULE, listing("鋼骨漸變,鋼骨延伸,橫隔板", "是,yes,外橫隔板")).joint("J1")
    assert (joint.taper, joint.run_on, joint.diaphragms.form) == (True, True, "external")
