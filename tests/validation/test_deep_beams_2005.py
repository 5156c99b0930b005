"""Tables 1 to 6 of research report NSC93-2211-E-009-022, in MPa and kN. It does not print where the bars lie."""

import pytest

from design.members.deep_beam import truss
from design.members.member import member_of
from design.model.project import Basis
from design.units import convert
from tests.samples import beam, mirrored


def stress(mpa):
    return convert(mpa, "MPa", "kgf/cm²")


def solved(size, shape, Fys, fc, bar, Fyr, at, span, bearing):
    section = beam(
        size=size,
        fc=stress(fc),
        steel={"shape": shape, "fy": stress(Fys)},
        bars=[{"size": bar, "fy": stress(Fyr), "at": mirrored(*at)}],
        hoops=None,
        length=2 * span,
        deep={"shear_span": span, "bearing": bearing},
    )
    return truss(member_of(section), Basis(), section.deep)


def kN(*terms):
    return [convert(term.value, "tf", "kN") for term in terms]


@pytest.mark.parametrize(
    ("fc", "Fns", "Fnn", "Vn"),
    [(23.3, 404, 475, 429), (24.5, 421, 500, 438), (23.7, 410, 483, 433), (23.9, 414, 488, 436), (24.2, 419, 494, 438)],
    ids=["DB1", "DB2", "DB3", "DB4 and DB5", "DB6"],
)
def test_the_db_series_with_bars_50_mm_from_the_faces(fc, Fns, Fnn, Vn):
    found = solved([200, 350], "H198x99x4.5x7", 325, fc, "D13", 387, [(60, 125)], 300, 150)
    assert found.angle == pytest.approx(39.2, abs=0.2)
    assert kN(found.strut, found.tie, found.node, found.Vns, found.Vn) == pytest.approx(
        [Fns, 324, Fnn, 174, Vn], rel=0.01
    )


@pytest.mark.parametrize(
    ("fc", "Fns", "Fnn", "Vn"),
    [(28.9, 982, 688, 765), (27.7, 941, 659, 749), (32.2, 1094, 766, 809)],
    ids=["SRC1-00 and SRC1-17", "SRC1-50", "SRC1-25"],
)
def test_the_src1_series_with_bars_90_mm_from_the_faces(fc, Fns, Fnn, Vn):
    """The 90 mm is inferred from the printed strut width, and the top bars are taken to equal the bottom ones."""
    found = solved([350, 600], "H300x150x6.5x9", 330, fc, "D25", 426, [(25, 210), (75, 210), (125, 210)], 1000, 100)
    assert found.angle == pytest.approx(23.0, abs=0.2)
    assert kN(found.strut, found.tie, found.node) == pytest.approx([Fns, 1741, Fnn], rel=0.002)
    # The report prints 381 kN for the web; 0.6 × 330 × 300 × 6.5 is 386.
    assert kN(found.Vn) == pytest.approx([Vn - 381 + 386.1], rel=0.005)


def two_rows(x, level):
    """Eight D25 a face stand for the printed 4032 mm². Only their area and their centroid count."""
    return [(x, level + offset) for offset in (-45, -15, 15, 45)]


@pytest.mark.parametrize(
    ("shape", "Fys", "printed"),
    [
        ("H450x200x9x14", 312, (40.7, 1703, 2724, 758, 1111)),
        ("H390x200x10x16", 330, (40.0, 1810, 2907, 772, 1164)),
        ("H300x200x13x15", 325, (39.0, 1995, 2826, 761, 1256)),
        # These two print the webs of B-H1 and B-H2, 758 and 772 kN, though their own steel differs.
        ("H450x200x9x14", 327, (40.7, 1698, 2766, 0.6 * 327 * 450 * 9 / 1000, 1107)),
        ("H390x200x10x16", 312, (40.0, 1813, 2849, 0.6 * 312 * 390 * 10 / 1000, 1165)),
        ("H390x200x15x16", 330, (40.0, 1810, 2907, 1158, 1164)),
        ("H390x200x20x16", 330, (40.0, 1810, 2907, 1544, 1164)),
    ],
    ids=["B-H1", "B-H2 and B-H2-NA", "B-H3", "B-H1-IS", "B-H2-IS", "B-H2W2", "B-H2W3"],
)
def test_the_b_h_series_with_a_fitted_shear_span(shape, Fys, printed):
    """One span and one bar level are fitted to the series' printed angles and struts: consistent, not independent."""
    found = solved([450, 550], shape, Fys, 40.1, "D25", 459, two_rows(160, 170), 460, 140)
    assert found.angle == pytest.approx(printed[0], abs=0.1)
    assert kN(found.strut, found.tie, found.Vns, found.Vnrc, found.node) == pytest.approx(
        [*printed[1:], 1718], rel=0.005
    )


@pytest.mark.parametrize(
    ("tw", "Fys", "fc", "printed"),
    [
        (15, 456, 31.5, (896, 3360, 750, 2301)),
        (6.4, 711, 31.5, (890, 4125, 750, 1744)),
        (6.4, 711, 27.8, (785, 4125, 662, 1667)),
    ],
    ids=["B1-35-STD", "B1-80-STD", "B1-80-STF"],
)
def test_the_b1_series_with_a_fitted_shear_span(tw, Fys, fc, printed):
    """Table 4 gives B1-35-STD a flange of 3200 mm²; its tie of 3360 kN follows from 150 × 20."""
    found = solved([350, 550], f"H400x150x{tw}x20", Fys, fc, "D25", 494, two_rows(125, 180), 360, 100)
    assert found.angle == pytest.approx(47.2, abs=0.2)
    assert kN(found.strut, found.tie, found.node, found.Vn) == pytest.approx(printed, rel=0.005)
