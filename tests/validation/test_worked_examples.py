import numpy as np
import pytest

from design.evaluation.section import evaluate_section
from design.mechanics.bending import at_axial
from design.members.member import member_of
from design.model.project import Basis
from tests.samples import column, mirrored


@pytest.mark.parametrize(("P", "Mnx", "Mny"), [(600, 432.73, 311.90), (1000, 412.84, 309.60), (1300, 376.26, 294.77)])
def test_recorded_results_of_concreteproperties(P, Mnx, Mny):
    bars = [{"size": "D32", "at": mirrored((328, 328), (328, 228), (228, 328))}]
    section = column(fc=350, steel={"shape": "BH500x300x16x28"}, bars=bars, loads=[{"P": P}])
    values = evaluate_section(section, Basis()).loads[0][1]
    assert (values["composite_Mnx"], values["composite_Mny"]) == pytest.approx((Mnx, Mny), rel=1e-3)


def test_a_square_box_is_as_strong_in_all_four_directions():
    """structuralcodes gives 651.709. So does concreteproperties in three directions; in the fourth it gives 656.56."""
    bars = [{"size": "D32", "at": mirrored((378, 378), (378, 278), (278, 378))}]
    section = column(size=[900, 900], fc=420, steel={"shape": "BOX600x600x28"}, bars=bars)
    forces = at_axial(member_of(section).whole(), np.radians([0, 90, 180, 270]), np.full(4, 2500.0)).forces
    assert np.hypot(*forces[:, 1:].T) == pytest.approx(651.709, rel=1e-4)
