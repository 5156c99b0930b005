"""A part counts only as far as its load has a path."""

import math

import pytest

from tests.design.layout.connections.ends import ZB, end_of, findings

WEAK = "BH700x500x28x40"  # met from the east
RIB = {"thickness": 32, "height": 95, "tail_height": 15, "hinge": 235, "length": 800}
COVER = {"length": 420, "thickness": 16, "width": 240, "tip": 70}
SIDE = {"thickness": 25, "length": 310}
RY_FY = 1.2 * 3300
PER_MM2 = 0.75 * 0.6 * 4900 * 0.707 / 1e5  # tf for each mm of a fillet's leg and length


def test_a_rib_on_a_weak_axis_adds_nothing():
    checks, values = findings("rib-plate", RIB, column=WEAK)
    alpha = 8000 / (8000 - 470) * 1.2 * (ZB + 32 * 15 * 715) / ZB
    assert (values["Zf"], values["alpha"], checks["alpha"].value) == pytest.approx((ZB, alpha, alpha))
    assert (checks["alpha"].status, checks["bearing"].status) == ("fail", "fail")
    assert checks["bearing"].parts == ("E/plate:rib-top", "E/plate:rib-bottom")
    assert "32 mm" in str(checks["bearing"].message) and "turn the column" in str(checks["alpha"].remedy)


@pytest.mark.parametrize(
    ("kind", "bears"),
    [
        ("rbs", True),
        ("cover-plate", True),
        ("wing-plate", True),
        ("widened-flange", True),
        ("rib-plate", False),
        ("side-plate", False),
        ("inner-stiffener", False),
    ],
)
def test_only_what_lies_along_the_flanges_bears_on_a_weak_axis(kind, bears):
    checks = findings(kind, column=WEAK)[0]
    assert (checks["bearing"].status == "pass", checks["alpha"].status != "fail") == (bears, bears)
    for sound in (findings(kind, column=WEAK, sides="N"), findings(kind), findings(kind, column="PIPE800x25")):
        assert sound[0]["bearing"].status == "pass"


def test_without_continuity_plates_a_weak_axis_holds_no_flange():
    checks, values = findings("cover-plate", COVER, column=WEAK, joint={"diaphragms": {"at_flanges": False}})
    assert values["Zf"] == pytest.approx(13 * 652**2 / 4)
    assert str(checks["bearing"].remedy) == "Turn on the diaphragms at the beam flanges"


@pytest.mark.parametrize(("flange", "borne"), [(25, 25), (20, 20)])
def test_side_plates_bear_on_the_flange_tips_that_are_in_line(flange, borne):
    checks, values = findings("side-plate", SIDE, column=f"BH300x400x16x{flange}")
    assert values["Zf"] == pytest.approx(ZB + borne * 652**2 / 4)
    assert checks["bearing"].status == ("pass" if borne == 25 else "fail")


@pytest.mark.parametrize("sign", [1, -1])
@pytest.mark.parametrize(("offset", "beyond"), [(150, 0), (151, 1), (190, 40)])
def test_a_wing_counts_up_to_the_column_s_edge(sign, offset, beyond):
    checks, values = findings("wing-plate", {"length": 300, "width": 150, "tip": 50}, offset=sign * offset)
    assert values["Zf"] == pytest.approx(ZB + (150 - beyond) * 24 * 676)
    assert checks["bearing"].status == ("fail" if beyond else "pass")
    assert not beyond or str(checks["bearing"].remedy).startswith("Move the beam towards")


def test_a_flange_beside_a_pipe_fails_though_no_span_gives_an_alpha():
    checks, values = findings("rbs", column="PIPE500x19", offset=120, span=None)
    assert (checks["bearing"].status, checks["alpha"].status) == ("fail", "not-checked")
    assert "alpha" not in values and values["Zf"] == pytest.approx(ZB - 20 * 24 * 676)
    assert str(checks["bearing"].message).startswith("Beam flange: 20 mm")


def test_a_rib_s_fillets_take_up_all_above_the_tail_before_the_hinge():
    checks, values = findings("rib-plate", RIB)
    force = RY_FY * 32 * 80 / 1e5
    assert values["S"] == math.ceil(force / (PER_MM2 * 2 * 235)) == 14
    assert (checks["plate-weld"].value, checks["plate-weld"].limit) == pytest.approx((force, PER_MM2 * 14 * 470))


def test_a_low_tail_leaves_the_rib_too_small_a_fillet():
    check = findings("rib-plate", RIB | {"tail_height": 10})[0]["plate-weld"]
    assert (check.status, check.limit) == ("fail", pytest.approx(PER_MM2 * 10 * 470))


def test_the_whole_rib_is_welded_for_its_whole_force():
    check = findings("rib-plate", RIB | {"hinge": 600, "length": 605, "tail_height": 20})[0]["plate-weld"]
    # Of the 605 mm, an 8 mm fillet counts for 70 legs.
    assert (check.value, check.limit) == pytest.approx((RY_FY * 32 * 95 / 1e5, PER_MM2 * 8 * 2 * 560))


def test_a_tall_thin_rib_shears_before_its_welds():
    check = findings("rib-plate", RIB | {"thickness": 12, "height": 170, "tail_height": 30})[0]["plate-weld"]
    assert check.status == "fail"
    assert (check.value, check.limit) == pytest.approx((RY_FY * 12 * 140 / 1e5, 0.75 * 0.6 * 5000 * 12 * 235 / 1e5))


def test_the_hinge_moves_out_when_a_given_tail_limits_the_fillets():
    checks, values = findings("rib-plate", {"tail_height": 10})
    assert values["hinge"] > 235 and checks["plate-weld"].status == "pass"


def test_plates_between_the_flanges_are_notched_round_the_backing_bar():
    plates = [part for part in end_of("side-plate", SIDE).parts if part.role == "plate"]
    assert [plate.polygon.area for plate in plates] == [310 * 652 - 25 * 9] * 2


def test_the_worst_overhang_is_named_and_alpha_keeps_its_limit():
    checks, _ = findings("wing-plate", {"length": 300, "width": 150, "tip": 50}, offset=235)
    assert str(checks["bearing"].message).startswith("Wing plate: 75 mm")  # the flange overhangs by 10
    assert checks["alpha"].limit == 1


@pytest.mark.parametrize(("thickness", "flange", "leg"), [(10, 12, 5), (14, 12, 6), (10, 24, 8)])
def test_a_rib_s_least_fillet_follows_the_thicker_plate(thickness, flange, leg):
    dims = RIB | {"thickness": thickness, "height": 40}
    assert findings("rib-plate", dims, beam=f"BH700x300x13x{flange}")[1]["S"] == leg


def test_a_rib_loses_its_lower_backing_bar():
    assert [part.id for part in end_of("rib-plate", RIB).parts if part.role == "backing"] == ["backing:top"]


def test_a_proposed_rib_has_the_lowest_tail_and_the_shortest_length():
    checks, values = findings("rib-plate", {"thickness": 32})
    # ρ = 1.05 needs 32 h (700 + h) = 0.05 Zb, so h = 13.7.
    rho = 1 + 32 * 15 * 715 / ZB
    assert (values["hinge"], values["tail_height"]) == (235, 15)
    assert values["length"] == 5 * math.ceil((4000 - 7530 / (2.2 * rho)) / 5) == 760
    assert checks["rib-tail"].status == "pass"


@pytest.mark.parametrize(
    ("hinge", "height", "flat"), [(235, 95, 80), (300, 125, 100), (300, 45, 300 - math.sqrt(300**2 - 270**2))]
)
def test_a_rib_s_flat_top_is_80_or_a_third_unless_its_arc_would_dip_below_the_tail(hinge, height, flat):
    assert findings("rib-plate", RIB | {"hinge": hinge, "height": height})[1]["flat"] == pytest.approx(flat)


def test_a_shallow_beam_s_hinge_is_200_from_the_face():
    assert findings("rib-plate", beam="BH500x200x10x16")[1]["hinge"] == 200
