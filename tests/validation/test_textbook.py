"""Examples of ABRI's SRC design textbook, 鋼骨鋼筋混凝土(SRC)構造設計教材.

Second-hand: the figures are those quoted in the tests of github.com/oxsum324/section-properties-calculator, and some
are that project's recomputation. The book was not at hand. docs/validation.md explains the differences.
"""

import numpy as np
from pytest import approx

from design.evaluation.section import evaluate_section
from design.members.analysis import analysis_of
from design.model.project import Basis
from tests.samples import beam, column, mirrored


def values_of_beam(level):
    bars, steel = (
        [{"size": "D32", "at": mirrored((185, level), (135, level))}],
        {"shape": "RH512x202x12x22", "fy": 3500},
    )
    return evaluate_section(beam(steel=steel, bars=bars, hoops={"size": "D10", "spacing": 150}), Basis()).values


def test_example_1_a_beam_in_bending():
    values = values_of_beam(280)
    assert [values[name] for name in ("Zx", "Mns", "Mnrc")] == approx([2870e3, 100.5, 85.1], rel=0.005)


def test_example_2_the_same_beam_in_shear():
    """Here the book takes d as 730 mm, and in bending as 680."""
    values = values_of_beam(330)
    assert (values["Vns"], values["Vnrc"]) == approx((129.0, 61.5), abs=0.06)


def test_example_8_a_column_under_axial_load_and_bending():
    """The bars' places along x are assumed."""
    section = column(
        size=[650, 800],
        steel={"shape": "RH500x304x15x24", "fy": 3500},
        bars=[{"at": mirrored((255, 330), (185, 330), (255, 230))}],
        k=[1.53, 1.83],
        loads=[{"P": 734, "Mx": 128.9}],
    )
    result, method = evaluate_section(section, Basis()), analysis_of(section, Basis()).interaction.superposition
    assert (result.values["Pns"], result.values["Mns"]) == approx((656.1, 149.5), rel=0.005)
    assert result.check("src.column.interaction").status == "pass"
    # The book's shares follow from Es = 2.04e6 and Ac = Ag, so the parts are compared under the book's own loads.
    assert method.steel_terms(np.array([278.2, 57.1, 0]))[2].value == approx(0.876, abs=0.004)
    # The book reads 126.5 tf·m off a chart; 121.4 is the quoting project's solution.
    assert method.rc.ratios(np.array([[416.4, 121.4, 0]])) == approx([1], abs=0.005)


def test_example_14_a_columns_shear_when_the_beams_hinge():
    """The cross, its flanges' thickness and the bars' places are assumed. P leaves the book's Purc of 355.5 tf."""
    section = column(
        length=2250,
        steel={"shape": "2H494x302x13x21", "fy": 3500},
        bars=[{"at": mirrored((330, 330), (230, 330), (330, 230))}],
        hoops={"size": "D16"},
        hinge_moments=[383.8, 383.8],
        loads=[{"P": 690.2}],
    )
    found = evaluate_section(section, Basis()).check("src.column.shear")
    assert (found.message.fields["Vu"].value, found.limit) == approx((170.6, 121.4), abs=0.05)
    assert found.value == approx(104.0, rel=0.02)  # the steel's share; the book's Mprc is 104.7 tf·m, and ours 108.5
    Vnc = next(line for line in found.formula if line.startswith("Vnc = "))
    assert float(Vnc.split()[-2]) == approx(69.07, rel=0.002)
