"""Each side of the steel code's limits on bare steel. Expected values are worked in kgf and cm."""

from math import pi, sqrt

import pytest
from pytest import approx

from design.shapes.section import section_geometry
from tests.design.checks.strength.helpers import NOT_CHECKED, PASS, check
from tests.samples import bare


def steel(kind, shape, **load):
    """Fy is 4 tf/cm², so its root is 2."""
    fields = {"steel": {"shape": shape, "fy": 4000}, "length": 3000, "brace_spacing": 500, "seismic": False}
    return bare("S", kind, shape, loads=[load], **fields)


@pytest.mark.parametrize(
    ("kind", "rule", "within", "beyond"),
    [
        ("beam", "src.beam.flexure", "BH600x340x10x20", "BH600x344x10x20"),  # flange: 17/2
        ("beam", "src.beam.flexure", "BH890x300x10x20", "BH900x300x10x20"),  # web: 170/2
        ("beam", "src.beam.flexure", "BOX870x270x10", "BOX880x270x10"),
        ("beam", "src.beam.flexure", "BOX500x270x10", "BOX500x275x10"),  # flange: 50/2
        ("column", "src.column.axial", "BH400x320x10x20", "BH400x324x10x20"),  # flange: 16/2
        ("column", "src.column.axial", "BOX270x200x10", "BOX275x200x10"),  # web: 50/2
        ("column", "src.column.axial", "PIPE435x12", "PIPE440x12"),  # 145/4
        ("column", "src.column.load-shear", "PIPE435x12", "PIPE440x12"),
        ("beam", "src.beam.shear", "BH595x300x10x20", "BH605x300x10x20"),  # 50√(5/4) = 55.9
    ],
)
def test_slender_plates_are_not_checked(kind, rule, within, beyond):
    statuses = [check(steel(kind, shape, Mx=1, Vy=1), rule).status for shape in (within, beyond)]
    assert statuses == [PASS, NOT_CHECKED]


@pytest.mark.parametrize(
    ("use", "web", "status"), [(0.1, 53, PASS), (0.1, 53.5, NOT_CHECKED), (0.3, 34, PASS), (0.3, 34.5, NOT_CHECKED)]
)
def test_compression_tightens_the_limit_on_a_web(use, web, status):
    """170 (1 − 0.374)/2 is 53.2, and the floor is 68/2."""
    section = steel("column", f"BH{40 + 10 * web:g}x300x10x20", P=use * 0.9 * 4 * (120 + web))
    assert check(section, "src.column.axial").status is status


def test_a_rolled_beam_has_a_residual_stress_of_0_7():
    section = bare("B", "beam", "RH400x200x8x13", length=4000, brace_spacing=4000, loads=[{"Mx": 1}])
    shape = section_geometry(section).steel.properties
    A, S, Iy, Mp = shape.area / 100, shape.Ix / 2e5, shape.Iy / 1e4, 3.3 * shape.Zx / 1000
    ry, FL, GJ = sqrt(Iy / A), 3.3 - 0.7, 2040 / 2.6 * (40 * 1.3**3 + 37.4 * 0.8**3) / 3
    X1, X2 = pi / S * sqrt(2040 * GJ * A / 2), 38.7**2 * (S / GJ) ** 2
    Lp, Lr = 80 * ry / sqrt(3.3), ry * X1 / FL * sqrt(1 + sqrt(1 + X2 * FL**2))
    Mn = Mp - (Mp - FL * S) * (400 - Lp) / (Lr - Lp)
    assert check(section, "src.beam.flexure").limit == approx(0.9 * Mn / 100)
