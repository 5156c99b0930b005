import pytest

from tests.exchange.tables.tables import SCHEDULE, imported, problems


def listing(heading, cell):
    return f"Joint,Column,E,W,S,{heading}\nJ1,C4,G5,G5,G5,{cell}"


@pytest.mark.parametrize(
    ("heading", "cell", "faces"),
    [
        ("Flush", "flush north", ["N", "N", None]),
        ("齊邊", "齊北", ["N", "N", None]),
        ("齊邊", "東北", ["N", "N", "E"]),
        ("E flush", "S", ["S", None, None]),
    ],
)
def test_each_beam_takes_the_face_that_it_runs_along(heading, cell, faces):
    assert [beam.flush for beam in imported(SCHEDULE, listing(heading, cell)).joint("J1").beams] == faces


@pytest.mark.parametrize(("heading", "cell"), [("Flush", "yes"), ("Flush", "NS"), ("E flush", "W")])
def test_a_face_in_doubt_is_refused(heading, cell):
    assert "is not a column face" in problems(SCHEDULE, listing(heading, cell))


def test_a_later_offset_ends_being_flush():
    flush = imported(SCHEDULE, listing("Flush", "N"))
    beam = imported(listing("E offset (mm)", "50"), project=flush).joint("J1").beam("E")
    assert (beam.flush, beam.offset) == (None, 50)


def test_slabs_by_side():
    text = (
        "編號,類型,寬(mm),深(mm),fc,板厚(cm),左板厚(cm),右降板(cm)\nG1,梁,500,800,280,15,-,\nG2,梁,500,800,280,15,18,5"
    )
    found = [{side: (slab.thickness, slab.drop) for side, slab in s.slabs.items()} for s in imported(text).sections]
    assert found == [{1: (150, 0)}, {-1: (180, 0), 1: (150, 50)}]
