"""Slabs on one side of a beam, or stepped. The beam is 500 by 800, and its D25 bars are 28 over the ribs."""

import pytest

from design.errors import InputError
from design.evaluation.section import evaluate_section
from design.model.project import Basis
from design.shapes.section import section_geometry
from tests.samples import beam

LEVEL, DROPPED = {"thickness": 150}, {"thickness": 150, "drop": 100}


def cover(at, **slabs):
    return section_geometry(beam(bars=[{"at": [at]}], **slabs)).covers[0]


def test_a_bar_may_lie_only_on_the_side_that_has_a_slab():
    assert cover((350, 330), slab_right=LEVEL) == 70 - 14
    assert cover((-350, 330), slab_right=LEVEL) == -100 - 14
    assert cover((-350, 330), slab=150, slab_right=DROPPED) == 70 - 14


def test_a_dropped_slab_has_its_own_top_and_soffit():
    """It lies from 150 to 300."""
    assert cover((350, 330), slab_right=DROPPED) < 0
    assert cover((350, 260), slab_right=DROPPED) == 40 - 14
    assert cover((350, 180), slab_right=DROPPED) == 30 - 14
    assert cover((220, 260), slab_right=DROPPED) == 50 - 14  # to the corner at (250, 300)


@pytest.mark.parametrize("form", ["closed-90", "u-cap"])
def test_square_hooks_carry_torsion_only_beside_a_slab_that_reaches_them(form):
    def status(**slabs):
        made = beam(steel=None, hoops={"spacing": 100, "form": form}, loads=[{"T": 5}], **slabs)
        return {check.status.value for check in evaluate_section(made, Basis()).checks if "tors" in check.rule.id}

    assert "fail" in status(slab_left=DROPPED)
    assert status(slab_left=DROPPED) == status()
    assert status(slab_left=LEVEL) == status(slab_right=LEVEL) == status(slab=150) != status()


@pytest.mark.parametrize(("field", "side"), [("slab_left", -1), ("slab_right", 1)])
def test_square_hooks_are_on_the_side_of_the_slab(field, side):
    (hoop,) = section_geometry(beam(hoops={"form": "closed-90"}, **{field: LEVEL})).cage.hoops
    assert side * hoop.path.vertices[0][0] > 0 and side * hoop.path.vertices[-1][0] > 0


def test_a_slab_below_the_beam_is_refused():
    with pytest.raises(InputError, match="slab_left: the slab reaches below"):
        beam(slab_left={"thickness": 150, "drop": 700})
