"""A case on each side of the SRC joint's limits, against arithmetic."""

import pytest

from tests.design.checks.joint.cases import (
    BOX,
    CROSSING,
    D25,
    OPPOSITE,
    Case,
    bars,
    coupled,
    moment_by_hand,
    rc_beam,
    rc_case,
    rc_column,
)
from tests.samples import bare, beam, column

ROOT = 280**0.5
Z_BEAM = 20 * 1.6 * 48.4 + 46.8**2 / 4
TUBE = bare("C1", "column", "BOX500x500x25", fc=280)
TOP_ONLY = beam(bars=[{"at": [(182, 332), (-182, 332)]}])
STUB = {"section": "S1", "connection": {"dims": {"stub": 1500}}}


def relief(As, Ag=6400, Ar=12 * D25):
    return 1 - As * 3300 / (2 * (As * 3300 + 0.85 * 280 * (Ag - As - Ar) + Ar * 4200))


def test_the_limits_of_the_three_ratios():
    ordinary = column(seismic=False)
    steel = Case(OPPOSITE, ordinary)["src.joint.ratio"]
    assert ("steel" in str(steel.message), steel.limit) == (True, 0.6)
    rc = Case(OPPOSITE, ordinary.changed(bars=bars((332, 332), size="D16")))["src.joint.ratio"]
    assert ("RC" in str(rc.message), rc.limit) == (True, 0.6)
    assert Case(OPPOSITE, axial=2200)["src.joint.ratio"].limit == 1.2


@pytest.mark.parametrize(("p", "left"), [(0, 1), (0.19, 1 - 0.19 / 2), (0.21, 9 / 8 * 0.79), (1.2, 0)])
def test_tension_takes_from_a_filled_tube_s_steel(p, left):
    """Its plain core has no moment without compression."""
    case = Case({"E": "S1", "W": "S1"}, TUBE, axial=-p * (50**2 - 45**2) * 3.3)
    assert case.values["strong_column.x"] == pytest.approx(left * (50**3 - 45**3) / 4 / Z_BEAM)


def test_steel_and_bars_share_tension_by_their_strengths():
    As, Z = 50**2 - 45**2, (50**3 - 45**3) / 4
    share = As * 3300 / (As * 3300 + 12 * D25 * 4200)
    layers = [(6.8, 4 * D25), (14.8, 2 * D25), (65.2, 2 * D25), (73.2, 4 * D25)]
    Mn = 9 / 8 * (1 - 1500 * share / (As * 3.3)) * Z * 0.033 + moment_by_hand(80, 80, layers, P=-1500 * (1 - share))
    found = Case({"E": "S1", "W": "S1"}, column(steel=BOX), axial=-1500).values["strong_column.x"]
    assert found == pytest.approx(Mn / (Z_BEAM * 0.033), rel=3e-3)


def test_a_load_that_the_bars_on_one_side_cannot_balance_leaves_no_moment():
    lopsided = rc_column(bars=[{"at": [(332, 332), (332, -332)]}])
    assert rc_case(OPPOSITE, lopsided, axial=-40, roof=True).values["strong_column.x"] == 0


@pytest.mark.parametrize("heavy", ["E", "W"])
@pytest.mark.parametrize("steel", [None, {"shape": "BH500x200x10x16"}])
def test_the_worse_sway_pulls_one_beam_s_top_bars_and_the_other_s_bottom_bars(heavy, steel):
    """Bars at mid-depth belong to neither."""
    spots = [*bars((182, 332), (182, 0)), {"at": [(130, 332), (-130, 332)]}]
    members = column(**{} if steel else {"steel": None}), beam(steel=steel), beam(id="G2", steel=steel, bars=spots)
    Vu = Case(OPPOSITE | {heavy: "G2"}, *members, roof=True).values["Vu.x"]
    assert Vu == pytest.approx(1.25 * 4.2 * 6 * D25 + (2 * Z_BEAM * 3.3 / 48.4 if steel else 0))


def test_the_column_s_shear_follows_the_sway_that_governs():
    light_top = rc_beam(bars=[{"at": [(0, 332)]}, {"size": "D36", "at": [(182, -326), (0, -326), (-182, -326)]}])
    Mpr = moment_by_hand(50, 80, [(6.8, D25), (72.6, 3 * 10.07)], fy=5250)
    assert rc_case({"E": "G1"}, light_top).values["Vu.x"] == pytest.approx(1.25 * 4.2 * 3 * 10.07 - Mpr / 3.6, rel=3e-3)


def test_a_very_low_storey_counts_as_twice_the_joint_s_depth():
    Mns = Z_BEAM * 0.033
    assert Case({"E": "S1"}, storey_height=600).values["Vu.x"] == pytest.approx(Mns / 0.484 - Mns / 1.0)


@pytest.mark.parametrize(
    ("entry", "size", "bj"),
    [
        ({"section": "G1", "offset": 90}, [800, 800], 50 + 2 * 6),
        ({"section": "G1", "offset": -90}, [800, 800], 50 + 2 * 6),
        ({"section": "G1"}, [600, 1400], 50 + 60),
        ({"section": "S1"}, [600, 2000], 20 + 60),
        ({"section": "S1", "offset": 230}, [800, 800], 20 + 2 * 7),
        ({"section": "G1", "offset": 500}, [800, 800], 0),
    ],
)
def test_each_limit_on_the_joint_s_width_can_govern(entry, size, bj):
    host, Ag = column(size=size, steel=BOX, bars=[]), size[0] * size[1] / 100
    case = Case({"E": entry, "W": {"section": entry["section"]}}, host)
    Vnrc = 3.2 * ROOT * bj * size[0] / 10 * relief(475, Ag, 0)
    assert case.values["phiVn.x"] == pytest.approx((0.6 * 3300 * 50 * 5 + 0.75 * Vnrc) / 1e3)


@pytest.mark.parametrize("sides", ["EW", "NS"])
@pytest.mark.parametrize(("width", "k"), [(600, 4.0), (599, 3.2)])
def test_a_beam_confines_from_three_quarters_of_the_column_s_width(sides, width, k):
    case = Case(dict.fromkeys(sides, "G1"), column(steel=BOX, bars=[]), beam(size=[width, 800]))
    Vnrc = k * ROOT * 6400 * relief(475, Ar=0)
    assert case["src.joint.shear"].limit == pytest.approx((0.6 * 3300 * 50 * 5 + 0.75 * Vnrc) / 1e3)


PIPE_AREA = 3.14159265 * 48.4 * 1.6


@pytest.mark.parametrize(
    ("shape", "As", "sheared"),
    [("P500x16", PIPE_AREA, PIPE_AREA / 2), ("BH500x200x10x16", 110.8, 2 / 3 * 2 * 20 * 1.6)],
)
def test_the_panel_of_a_pipe_and_of_a_weak_axis(shape, As, sheared):
    found = Case({"E": "S1"}, column(steel={"shape": shape})).values["phiVn.x"]
    assert found == pytest.approx((0.6 * 3300 * sheared + 0.75 * 3.2 * ROOT * 3200 * relief(As)) / 1e3, rel=1e-3)


def test_hooks_pass_the_column_s_axis_and_are_measured_to_their_outside():
    case = Case({"E": "G1"}, TOP_ONLY)
    assert (case["src.joint.anchor"].limit, case["rc.dev.hook"].value) == pytest.approx((400, 400 + 332 + 12.7))


def test_a_bar_enters_a_round_column_on_its_curve():
    round_column = column(size=None, diameter=900, bars=bars((270, 270)))
    assert Case({"E": "G1"}, round_column, TOP_ONLY)["src.joint.anchor"].limit == pytest.approx(
        (450**2 - 182**2) ** 0.5
    )
    beside = Case({"E": {"section": "G1", "offset": 300}}, round_column, TOP_ONLY)
    assert beside.status("src.joint.anchor") == "fail"


def test_a_tail_beside_another_leaves_room_for_the_aggregate():
    close = rc_beam(bars=[{"at": [(20, 332), (-20, 332)]}])
    check = rc_case({"E": "G1"}, close, defaults={"far_side": 0})["src.joint.hook"]
    assert (check.status, check.value) == ("advice", pytest.approx(40 - 28))


def test_the_largest_bar_passing_through_sets_the_depth():
    mixed = beam(bars=[bars((182, 332), size="D29")[0] | {"fy": 5000}, *bars((130, 332), size="D19")])
    case = Case(OPPOSITE, mixed)
    assert (case["src.joint.depth"].limit, case["rc.joint.depth"]) == (pytest.approx(20 * 28.7), None)


def test_d36_still_takes_the_seismic_length_and_light_concrete_a_longer_one():
    assert Case({"E": "G1"}, beam(bars=bars((170, 326), size="D36")))["rc.dev.hook"].limit == pytest.approx(
        0.06 * 4200 * 35.8 / ROOT
    )
    light = beam(seismic=False, friction={"weight": "all-light"})
    assert Case({"E": "G1"}, light)["rc.dev.hook"].limit == pytest.approx(1.3 * 0.075 * 4200 * 25.4 / ROOT)


def test_anchor_heads_are_held_to_their_largest_bar_and_least_cover_and_only_in_2023():
    host = rc_column(bars=[*bars((332, 332), (332, 200)), *bars((200, 300), size="D32")])
    members = OPPOSITE, host, rc_beam(bars=bars((100, 290)))
    check = rc_case(*members, roof=True)["src.joint.top"]
    assert (check.value, check.limit) == pytest.approx((54, 1.5 * 32.2))
    assert rc_case(*members, roof=True, concrete_rules="tw-2011")["src.joint.top"].limit is None


def test_an_equal_column_above_with_close_bars_loses_nothing():
    close = bars((332, 332), (332, 296))
    same = Case(OPPOSITE, column(bars=close), column(id="C2", bars=close), above="C2")["src.joint.ratio"]
    assert same.value == pytest.approx(Case(OPPOSITE, column(bars=close))["src.joint.ratio"].value)


def test_a_dowel_keeps_its_cover_in_a_column_without_hoops():
    upper = rc_column(id="C2", size=[1000, 800], bars=bars((432, 100)))
    check = rc_case({}, rc_column(hoops=None), upper, above="C2")["src.joint.dowels"]
    assert str(check.remedy) == f"Move the bar {32 + 40 + 14} mm towards the column's axis"


@pytest.mark.parametrize(
    ("column_fc", "floor_fc", "size", "length"),
    [(420, 280, "D25", 1210), (280, 420, "D25", 1210), (700, 700, "D10", 300)],
)
def test_a_dowel_is_developed_in_the_weaker_concrete(column_fc, floor_fc, size, length):
    """4200 × 25.4 / (5.3 √280) = 1203 mm, rounded up."""
    upper = rc_column(id="C2", size=[560, 560], bars=bars((150, 212), size=size))
    case = rc_case({"E": "G1"}, rc_column(fc=column_fc), rc_beam(fc=floor_fc), upper, above="C2", concrete="floor")
    assert next(rod for rod in case.geometry.rods if rod.id == "above/bar:0").points[-1][2] == -length


@pytest.mark.parametrize(("x", "status"), [(79, "pass"), (80, "fail"), (-79, "pass"), (-80, "fail")])
def test_a_coupler_may_overhang_neither_edge_of_a_flange(x, status):
    """It is 1.6 × 25.4 = 41 mm thick, and the flange is 200 wide."""
    assert Case(coupled(sides="E"), beam(bars=[{"at": [(x, 332)]}])).status("src.coupler.seat") == status


@pytest.mark.parametrize("side", ["E", "W"])
def test_couplers_side_by_side_leave_room_for_the_aggregate(side):
    check = Case(coupled(sides=side), column(steel=BOX), beam(bars=bars((182, 332), (127, 332))))["src.coupler.room"]
    assert (check.status, check.value) == ("advice", pytest.approx(55 - 41))


@pytest.mark.parametrize("side", ["E", "W"])
def test_a_coupler_s_whole_length_keeps_clear_of_the_column_s_bars(side):
    """The coupler is 41 thick and runs from 250 to 314; the column's bar is 33 to its side."""
    host = column(steel=BOX, bars=bars((310, 215)))
    assert Case(coupled(sides=side), host)["src.coupler.room"].value == pytest.approx(33 - 14 - 41 / 2)


def test_hoops_at_the_very_top_and_bottom_of_the_joint_count():
    check = rc_case(OPPOSITE, hoops={"levels": list(range(-800, 1, 100))})["src.joint.hoop"]
    assert check.value == pytest.approx(9 * 2 * 126.7)


@pytest.mark.parametrize(("gap", "status"), [(75, "pass"), (74, "advice"), (19, "advice"), (16, "fail")])
def test_one_pair_of_close_hoops_advises_unless_they_overlap(gap, status):
    levels = [-750, -650, -550, -450, -450 + gap, -290, -190, -90]
    case = Case(OPPOSITE, column(hoops={"size": "D16", "spacing": 100}), hoops={"levels": levels})
    assert (case.status("src.joint.hoop"), case["src.cover.bar"]) == (status, None)


@pytest.mark.parametrize(("rules", "limit"), [("tw-2011", 150), ("tw-2024-draft", 100)])
def test_only_the_draft_closes_d10_hoops_to_100(rules, limit):
    thin = column(seismic=False, hoops={"size": "D10", "spacing": 100})
    assert (
        Case(OPPOSITE, thin, rules=rules, hoops={"levels": [-700, -500, -300, -100]})["src.joint.hoop"].limit == limit
    )


@pytest.mark.parametrize(("levels", "limit"), [([-110, -290, -480, -670], 200), ([-120, -310, -500, -690], 2)])
def test_two_hoops_in_the_shallowest_beam_are_enough(levels, limit):
    members = rc_column(seismic=False), rc_beam(82, id="G2", size=[500, 300])
    assert rc_case({"E": "G1", "N": "G2"}, *members, hoops={"levels": levels})["src.joint.hoop"].limit == limit


@pytest.mark.parametrize(
    ("spots", "status"), [([(332, 332), (332, 252), (252, 332)], "pass"), ([(332, 332)], "advice")]
)
def test_hooked_pieces_need_three_bars_in_each_corner(spots, status):
    assert Case(OPPOSITE, column(bars=bars(*spots)), hoops={"form": "hooked"}).status("src.joint.hoop-hooked") == status


def test_the_welds_lie_within_the_narrowest_beam_s_stirrups():
    assert Case(CROSSING, beam(size=[600, 800]))["src.joint.hoop-split"].limit == 250 - 40 - 14


def test_a_larger_hole_comes_nearer_the_bolts_by_half_as_much():
    def gap(play):
        bolted = {"E": {"section": "S1", "connection": {"web": "bolted"}}}
        return Case(bolted, hoops={"levels": [-400, -250, -100]}, defaults={"hole_play": play})[
            "src.joint.steel-type"
        ].value

    assert gap(10) - gap(16) == pytest.approx(3)


def near_the_face(levels):
    """The hoop is 353 from the axis, so its 24 mm holes are 18 from the steel's face."""
    return Case({"E": STUB}, column(steel={"shape": "2H670x200x10x16"}), hoops={"levels": levels})


def test_a_hoop_s_hole_keeps_clear_of_the_access_hole():
    below = -16 - near_the_face([-250]).geometry.frame.beams[0].end.hole.height - 12
    statuses = [near_the_face([-250, below - gap]).status("src.hole.hoop") for gap in (60, 3, -15)]
    assert statuses == ["pass", "advice", "fail"]


def test_access_holes_in_line_with_the_hoops_come_off_the_web_too():
    case = near_the_face([-300, -200])
    access = case.geometry.frame.beams[0].end.hole.height / 10
    assert case["src.hole.hoop"].limit == pytest.approx(0.75 * 0.6 * 5.0 * (50 - 2 * 2.4 - 2 * access))


def test_without_a_span_the_holes_may_not_weaken_the_web():
    def check(count):
        levels = [-100 - 75 * n for n in range(count)]
        return Case({"E": STUB | {"clear_span": None}}, hoops={"levels": levels})["src.hole.hoop"]

    assert (check(4).value, check(4).limit) == pytest.approx((0.9 * 0.6 * 3.3 * 50, 0.75 * 0.6 * 5.0 * (50 - 4 * 2.4)))
    assert check(5).status == "not-checked"


@pytest.mark.parametrize(
    ("entry", "miss"), [({"section": "S1", "offset": -130}, 30), ({"section": "S1", "offset": 130}, 30)]
)
def test_a_web_may_miss_the_column_on_neither_side(entry, miss):
    assert str(Case({"E": entry})["src.joint.pairing"].remedy) == f"Reduce the offset by at least {miss} mm"


def test_an_rc_beam_s_axis_must_meet_the_column():
    check = rc_case({"E": {"section": "G1", "offset": 450}})["src.joint.pairing"]
    assert str(check.remedy) == "Reduce the offset by at least 50 mm"


@pytest.mark.parametrize(("embedment", "status"), [(686, "pass"), (685, "fail")])
def test_at_a_base_the_column_s_steel_reaches_under_the_beam_s(embedment, status):
    """The beam's steel ends 650 down, and the base plate is 36 thick."""
    assert Case({"E": "G1"}, base={"embedment": embedment}).status("src.joint.pairing") == status


def test_a_change_to_rc_takes_the_weaker_sense():
    heavy_top = beam(bars=[*bars((182, 332)), {"at": [(130, 332), (-130, 332)]}])
    check = Case({"E": {"section": "G1", "transition": {"moment": 10}}}, heavy_top)["src.joint.transition"]
    assert check.limit == pytest.approx(0.9 * moment_by_hand(50, 80, [(6.8, 4 * D25), (73.2, 2 * D25)]), rel=3e-3)


def test_the_limits_of_an_src_column_s_splices():
    assert Case(OPPOSITE)["src.splice.steel"].limit == 1000
    lapped = {"bars": {"method": "lap", "at": 1000, "stagger": 1500}}
    case = Case(OPPOSITE, splices=lapped, storey_height=8800)
    assert case["src.splice.lap"].limit == 8000 / 4
    assert case.status("src.splice.column") == "fail"  # laps of 1600 overlap


@pytest.mark.parametrize(
    ("depth", "at", "spacing", "limit"), [(800, 1500, 100, 1600), (800, None, 150, 100), (380, None, 150, 95)]
)
def test_the_limits_of_an_src_beam_s_laps(depth, at, spacing, limit):
    member = beam(
        depth / 2 - 68, size=[500, depth], steel={"shape": "BH200x100x6x9"}, hoops={"size": "D13", "spacing": spacing}
    )
    entry = {"section": "G1", "clear_span": 9000, "splice": {"method": "lap", "at": at}}
    assert Case({"E": entry}, member)["src.splice.lap"].limit == limit


def test_only_the_weaker_of_two_bars_in_line_is_advised_on():
    assert Case(OPPOSITE)["src.splice.beam"] is None
    check = Case({"E": "G1", "W": "G2"}, beam(id="G2", bars=bars((182, 332), size="D22")))["src.splice.beam"]
    assert {part[0] for part in check.parts} == {"W"}


@pytest.mark.parametrize(
    ("base", "status"),
    [
        ({"bolts": [(274, 0)], "plate": [596, 560]}, "pass"),  # 24 from the box, and 24 from the plate's edge
        ({"bolts": [(273, 0)], "plate": [596, 560]}, "fail"),
        ({"bolts": [(274, 0)], "plate": [594, 560]}, "fail"),
        ({"bolts": [(274, 0)], "plate": [596, 560], "depth": 500}, "fail"),
    ],
)
def test_an_anchor_bolt_needs_room_for_its_nut_and_its_length(base, status):
    assert Case({}, column(steel=BOX), base=base).status("src.base.detail") == status


@pytest.mark.parametrize(("below", "above"), [(1200, 600), (600, 1200)])
def test_bare_steel_columns_take_the_larger_of_their_loads(below, above):
    lower, upper = (
        bare(name, "column", "BOX500x500x25", loads=[{"P": P}]) for name, P in (("C1", below), ("C2", above))
    )
    check = Case({"E": "S1", "W": "S1"}, lower, upper, above="C2")["steel.strong-column"]
    assert check.value == pytest.approx((50**3 - 45**3) / 4 * (3300 - 1200e3 / 475) / (Z_BEAM * 3300))
