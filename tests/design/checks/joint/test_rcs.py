"""A steel beam through an RC column by the draft's 8.6, against arithmetic in kgf and cm."""

import pytest

from tests.design.checks.joint.cases import Case, bars, rc_column
from tests.samples import bare

ROOT = 280**0.5
HEAVY_HOOPS = {"size": "D19", "spacing": 40}


def rcs(shape="BH500x200x10x16", size=(800, 800), sides="EW", hoops=HEAVY_HOOPS, gravity=0, west=None, **fields):
    """The column is `size[0]` deep along the beams."""
    host = rc_column(size=size, hoops=hoops, bars=bars((size[0] / 2 - 75, size[1] / 2 - 75)), **fields)
    beams = {side: {"section": "S2" if side == "W" else "S1", "gravity": gravity} for side in sides}
    return Case(beams, host, bare("S1", "beam", shape), bare("S2", "beam", west or shape), rules="tw-2024-draft")


@pytest.mark.parametrize(
    ("shape", "sides", "size", "αsp", "Vicn", "Von"),
    [
        ("BH700x200x6x16", "EW", (1000, 1000), 0.9, 5.3 * ROOT * 20 * 100, 3.9 * ROOT * (700 / 15 - 20) * 100),
        ("BH700x200x6x16", "E", (1000, 400), 0.8, 5.3 * 0.6 * ROOT * 20 * 100, 3.9 * 0.6 * ROOT * 20 * 100),
        ("BH400x400x6x16", "EW", (800, 800), 0.9, 0.5 * 280 * 40 * 38.4, 0),
    ],
)
def test_the_web_and_the_strut_limit_the_inner_panel(shape, sides, size, αsp, Vicn, Von):
    Vspn = 0.6 * αsp * 3300 * 0.6 * size[0] / 10
    limit = rcs(shape, size, sides)["src.joint.rcs-bearing"].limit
    assert limit == pytest.approx((0.9 * Vspn + 0.75 * Vicn + 0.75 * Von) / 1e3)


def test_gravity_takes_from_the_bearing_down_to_nothing():
    def limit(gravity):
        return rcs(gravity=gravity)["src.joint.rcs-bearing"].limit

    assert limit(0) - limit(4) == pytest.approx(0.65 * 4 * 7.5 / 2 * 80 / 48.4)
    assert limit(100) == pytest.approx(0.75 * 3.9 * ROOT * (7 * 80 / 15 - 20) * 80 / 1e3)


def test_of_two_beams_the_weaker_gives_the_strength():
    thin = "BH700x200x6x16"
    mixed, alike = rcs("BH700x200x12x16", (1000, 1000), west=thin), rcs(thin, (1000, 1000))
    for rule in ("src.joint.rcs-shear", "src.joint.rcs-bearing"):
        assert mixed[rule].limit == pytest.approx(alike[rule].limit)


def test_the_flanges_must_be_thick_enough():
    check = rcs("BH500x200x10x8")["src.joint.rcs"]
    assert (check.status, check.limit) == ("advice", pytest.approx(3 * (20 * 1.0 * 50 / 80) ** 0.5))


@pytest.mark.parametrize(
    ("shape", "size", "fc", "tp"),
    [
        ("BH300x300x6x12", (800, 800), 420, 0.2 * (0.5 * 420 * 30 * 28.8 * 30 / (3300 * 27.6)) ** 0.5),
        ("BH500x400x10x16", (800, 800), 280, 40 / 22),
        ("BH500x200x10x16", (1400, 200), 700, 3**0.5 * 0.5 * 700 * 20 * 48.4 / (2 * 20 * 5000)),
    ],
)
def test_each_limit_on_the_face_bearing_plates_can_govern(shape, size, fc, tp):
    check = rcs(shape, size, fc=fc, hoops={"size": "D25", "spacing": 30})["src.joint.rcs"]
    assert check.limit == pytest.approx(10 * tp)


@pytest.mark.parametrize(("spacing", "layers"), [(78, 2), (129, 2), (130, 1)])
def test_three_hoops_lie_beside_the_beam(spacing, layers):
    """Within 0.4 × 484 = 193.6 mm, the first at half a spacing. So narrow a column has no outer panel to tie."""
    check = rcs(size=(420, 800), hoops={"size": "D16", "spacing": spacing})["src.joint.rcs"]
    assert (check.status, check.value, check.limit) == ("advice", layers, 3)


@pytest.mark.parametrize(
    ("size", "hoop", "status"),
    [
        ((420, 499), "D10", "pass"),
        ((420, 500), "D10", "advice"),
        ((420, 750), "D13", "pass"),
        ((420, 751), "D13", "advice"),
        ((751, 220), "D13", "advice"),
        ((420, 751), "D16", "pass"),
    ],
)
def test_a_larger_column_needs_larger_hoops(size, hoop, status):
    assert rcs("BH500x200x10x22", size, hoops={"size": hoop, "spacing": 60}).status("src.joint.rcs") == status


def test_the_hoops_beside_the_beam_tie_the_outer_panel():
    check = rcs("BH500x200x10x22", hoops={"size": "D16", "spacing": 60})["src.joint.rcs"]
    Von = 3.9 * ROOT * (7 * 80 / 15 - 20) * 80
    assert (check.value, check.limit) == pytest.approx((3 * 2 * 198.6, 100 * Von / 4200))
