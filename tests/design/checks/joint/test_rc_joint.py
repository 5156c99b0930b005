"""Joints of plain RC, against arithmetic in kgf and cm by the concrete code of 2023."""

import pytest

from tests.design.checks.joint.cases import (
    CROSSING,
    D25,
    OPPOSITE,
    Case,
    bars,
    moment_by_hand,
    rc_beam,
    rc_case,
    rc_column,
)
from tests.samples import beam, column

ROOT = 280**0.5
LIGHT = {"weight": "sand-light"}
WIDE = rc_beam(size=[600, 800]), rc_beam(300, id="G2", size=[600, 800])
ORDINARY = rc_column(seismic=False), rc_beam(seismic=False)


def beam_moment(fy):
    return moment_by_hand(50, 80, [(6.8, 2 * D25), (73.2, 2 * D25)], fy=fy)


def column_moment(P):
    return moment_by_hand(80, 80, [(6.8, 4 * D25), (14.8, 2 * D25), (65.2, 2 * D25), (73.2, 4 * D25)], P=P)


def sides(names):
    return {side: CROSSING[side] for side in names}


@pytest.mark.parametrize("rules", ["tw-2011", "tw-2024-draft"])
def test_its_strength_anchorage_hoops_and_splices_cite_the_concrete_code(rules):
    case = rc_case({"E": {"section": "G1", "splice": {}}, "N": "G2", "S": "G2"}, rules=rules)
    names = ["joint.ratio", "joint.shear", "joint.anchor", "joint.hook", "joint.depth", "joint.hoop", "splice.beam"]
    assert {case[f"src.{name}"].clause.document for name in names} == {"Concrete 2023"}
    assert [case[f"src.{name}"] for name in ("splice.stagger", "joint.beam-bars")] == [None, None]


@pytest.mark.parametrize(("beams", "count"), [(OPPOSITE, 2), ({"E": "G1"}, 1)])
def test_the_demand_is_that_of_the_bars_in_tension_less_the_column_s_shear(beams, count):
    Vu = count * (1.25 * 4.2 * 2 * D25 - beam_moment(5250) / 3.6)
    assert rc_case(beams)["src.joint.shear"].value == pytest.approx(Vu, rel=2e-3)


def test_the_heavier_face_of_a_lone_beam_governs():
    for y in (332, -332):
        heavy = rc_beam(bars=[*bars((182, 332)), {"at": [(60, y), (-60, y)]}])
        assert rc_case({"E": "G1"}, heavy, roof=True).values["Vu.x"] == pytest.approx(1.25 * 4.2 * 4 * D25)


@pytest.mark.parametrize(
    ("names", "roof", "k"),
    [
        ("ENWS", False, 5.3),
        ("ENW", False, 3.9),
        ("ENS", False, 3.9),
        ("EN", False, 3.2),
        ("ENWS", True, 3.9),
        ("EW", True, 3.2),
        ("ENS", True, 3.2),
        ("E", True, 2.1),
    ],
)
def test_each_row_of_the_table_of_shear_strengths(names, roof, k):
    assert rc_case(sides(names), *WIDE, roof=roof).values["phiVn.x"] == pytest.approx(0.85 * k * ROOT * 6.4)


@pytest.mark.parametrize(
    "fields", [{"size": [599, 800]}, {"hoops": None}, {"bars": [{"at": [(182, 300), (-182, 300), (0, -300)]}]}]
)
def test_a_beam_across_confines_only_if_it_is_wide_and_reinforced(fields):
    across = rc_beam(300, **{"id": "G2", "size": [600, 800]} | fields)
    assert rc_case(CROSSING, across).values["phiVn.x"] == pytest.approx(0.85 * 3.9 * ROOT * 6.4)


@pytest.mark.parametrize(("offset", "bj"), [(0, 30 + 20 + 20), (150, 30 + 20 + 10), (-150, 60), (300, 30 + 20 - 5)])
def test_a_narrow_or_eccentric_beam_narrows_the_joint(offset, bj):
    narrow = rc_beam(size=[300, 800], bars=bars((82, 332)))
    case = rc_case({"E": {"section": "G1", "offset": offset}, "W": "G2"}, narrow)
    assert case.values["phiVn.x"] == pytest.approx(0.85 * 3.9 * ROOT * bj * 80 / 1000)


def test_lightweight_concrete_weakens_the_joint_and_needs_a_deeper_one():
    case = rc_case(OPPOSITE, rc_beam(friction=LIGHT))
    assert case.values["phiVn.x"] == pytest.approx(0.85 * 3.9 * 0.75 * ROOT * 6.4)
    assert case["src.joint.depth"].limit == pytest.approx(20 * 25.4 / 0.75)
    assert case["rc.joint.depth"] is None
    strong = rc_beam(friction=LIGHT, bars=[bars((182, 332))[0] | {"fy": 4500}])
    assert rc_case(OPPOSITE, strong).status("rc.joint.depth") == "fail"


def test_outside_the_seismic_frame_the_bars_are_at_yield():
    check = rc_case(OPPOSITE, *ORDINARY)["src.joint.shear"]
    expected = 2 * (4.2 * 2 * D25 - beam_moment(4200) / 3.6), 0.75 * 3.9 * ROOT * 6.4
    assert (check.value, check.limit) == pytest.approx(expected, rel=2e-3)
    assert check.clause.number == "15.4"
    assert rc_case(OPPOSITE, *ORDINARY, concrete_rules="tw-2011")["src.joint.shear"] is None


@pytest.mark.parametrize(("depth", "status"), [(1600, "pass"), (1610, "not-checked")])
def test_a_very_deep_beam_needs_a_strut_and_tie_model(depth, status):
    case = rc_case({"E": "G2", "W": "G1"}, rc_beam(700, size=[500, depth]))
    assert case.status("src.joint.shear") == status


def test_the_columns_are_a_fifth_stronger_than_the_beams():
    check = rc_case(OPPOSITE, axial=200)["src.joint.ratio"]
    assert (check.value, check.limit) == pytest.approx((column_moment(200) / beam_moment(4200), 1.2), rel=0.01)


@pytest.mark.parametrize(
    ("fields", "status"),
    [({"roof": True, "axial": 179.2}, "pass"), ({"roof": True, "axial": 180}, "fail"), ({"axial": 0}, "fail")],
)
def test_a_light_roof_column_may_be_weaker_than_its_beams(fields, status):
    """Ag f'c / 10 = 179.2 tf."""
    heavy = rc_beam(bars=bars((182, 326), (90, 326), size="D36"))
    assert rc_case(OPPOSITE, heavy, **fields).status("src.joint.ratio") == status


@pytest.mark.parametrize(("code", "status"), [("tw-2023", "fail"), ("tw-2011", "advice")])
def test_strong_bars_and_deep_beams_need_a_deeper_column(code, status):
    strong = rc_beam(bars=[*bars((182, 332)), bars((90, 326), size="D32")[0] | {"fy": 5600}])
    check = rc_case(OPPOSITE, strong, concrete_rules=code)["rc.joint.depth"]
    assert (check.status, check.limit) == (status, pytest.approx(26 * 32.2))
    assert rc_case(OPPOSITE, rc_beam(size=[500, 1700]))["rc.joint.depth"].limit == 850


def test_a_round_column_counts_as_the_square_of_equal_area():
    round_column = rc_column(size=None, diameter=800, bars=bars((235, 235)))
    case = rc_case(OPPOSITE, round_column, rc_beam(bars=bars((100, 332))))
    assert case["src.joint.depth"].value == pytest.approx(708.98, abs=0.01)


@pytest.mark.parametrize(
    ("depth", "width", "offset", "expected"),
    [(800, 2010, 0, (605, 600, "fail")), (1200, 1000, -160, (260, 800, "pass")), (800, 800, 0, None)],
)
def test_a_beam_may_stand_out_past_the_column_only_so_far(depth, width, offset, expected):
    members = rc_column(size=[depth, 800]), rc_beam(size=[width, 800])
    check = rc_case({"E": {"section": "G1", "offset": offset}}, *members)["src.joint.pairing"]
    assert (check and (check.value, check.limit, check.status)) == expected


@pytest.mark.parametrize(("names", "status"), [("EW", "not-checked"), ("EWN", "not-checked"), ("EWNS", "advice")])
def test_a_bar_outside_the_core_needs_a_beam_across_or_stirrups(names, status):
    wide = rc_beam(size=[1000, 800], bars=bars((432, 332)))
    assert rc_case(sides(names), wide).status("rc.joint.core") == status


def hoop_check(*sections, levels, beams=OPPOSITE, **fields):
    return rc_case(beams, *sections, hoops={"levels": levels}, **fields)["src.joint.hoop"]


def test_outside_the_seismic_frame_hoops_may_be_200_apart_whatever_their_size():
    thin = rc_column(seismic=False, hoops={"size": "D10", "spacing": 150})
    check = hoop_check(thin, levels=[-100, -300, -500, -700])
    assert (check.status, check.value, check.limit) == ("pass", 200, 200)
    small_bars = thin.changed(bars=[*bars((332, 332)), *bars((332, 252), size="D19")])
    assert hoop_check(small_bars, levels=[-100, -300, -500, -700]).limit == pytest.approx(8 * 19.1)


def test_a_seismic_joint_s_hoops_close_up_where_few_bars_are_tied():
    """18.4.5.3: with 664 mm between the tied bars, so is 100 mm. The SRC code would allow 150."""
    heavy = rc_column(hoops={"size": "D19", "spacing": 100, "cover": 33})
    check = hoop_check(heavy, levels=[-40, -160, -280, -400, -520, -640, -760])
    assert (check.status, check.value, check.limit) == ("fail", 120, 100)


def test_four_wide_beams_let_a_seismic_joint_s_hoops_be_150_apart():
    heavy = rc_column(hoops={"size": "D16", "spacing": 100})
    check = hoop_check(heavy, *WIDE, beams=CROSSING, levels=[-25, -175, -325, -475, -625, -775])
    assert (check.status, check.value, check.limit) == ("pass", 150, 150)


@pytest.mark.parametrize(("levels", "status"), [([-110, -290, -490, -690], "pass"), ([-120, -310, -500, -690], "fail")])
def test_two_hoops_lie_within_the_shallowest_beam(levels, status):
    shallow = rc_beam(82, id="G2", size=[500, 300])
    assert hoop_check(ORDINARY[0], shallow, beams={"E": "G1", "N": "G2"}, levels=levels).status == status


@pytest.mark.parametrize(
    ("bar", "hoop", "status"), [("D32", "D10", "pass"), ("D36", "D10", "fail"), ("D36", "D13", "pass")]
)
def test_the_largest_bars_need_larger_hoops(bar, hoop, status):
    large = rc_column(seismic=False, bars=bars((326, 326), size=bar))
    assert rc_case(OPPOSITE, large, hoops={"size": hoop}).status("src.joint.hoop") == status


@pytest.mark.parametrize(("fc", "fy", "stress"), [(280, 2800, 3.5 / 2800), (400, 5600, 4 / 4200)])
def test_under_2011_a_joint_has_the_least_shear_hoops(fc, fy, stress):
    thin = rc_column(seismic=False, fc=fc, size=[800, 1200], hoops={"size": "D10", "spacing": 150, "fy": fy})
    check = hoop_check(thin, levels=[-100, -300, -500, -700], concrete_rules="tw-2011")
    assert (check.value, check.limit) == pytest.approx((142.66, 100 * stress * 120 * 20), rel=1e-3)


def test_an_rc_beam_s_hooks_need_not_run_ten_diameters_but_are_developed_in_compression():
    """0.075 × 4200 × 2.54 / √280 = 47.8 cm, and 3/4 of that within close hoops. One tail is set back 55 mm."""
    case = rc_case({"E": "G1"})
    assert case["src.joint.anchor"].limit is None
    check = case["rc.dev.compression"]
    assert (check.value, check.limit) == pytest.approx((800 - 40 - 14 - 14 - 55 - 3.5 * 25.4, 0.75 * 478.15), rel=1e-4)
    for count, limit in ((8, 0.75 * 478.15), (7, 478.15)):
        levels = [-110 - 80 * n for n in range(count)]
        assert rc_case({"E": "G1"}, hoops={"levels": levels})["rc.dev.compression"].limit == pytest.approx(
            limit, rel=1e-4
        )
    assert rc_case({"E": "G1"}, concrete_rules="tw-2011")["rc.dev.compression"] is None


def test_outside_the_seismic_frame_the_seismic_anchorage_advises():
    small = rc_column(seismic=False, size=[480, 800], bars=bars((172, 332)))
    check = rc_case({"E": "G1"}, small)["rc.dev.compression"]
    assert (check.status, check.clause.number) == ("advice", "18.11.3.3")
    assert rc_case({"E": "G1"}, *ORDINARY)["rc.dev.compression"] is None


@pytest.mark.parametrize(
    ("code", "setback", "status"), [("tw-2023", 200, "pass"), ("tw-2023", 205, "fail"), ("tw-2011", 205, "pass")]
)
def test_in_2023_every_hook_reaches_the_far_side(code, setback, status):
    top_only = rc_beam(seismic=False, bars=[{"at": [(182, 332), (-182, 332)]}])
    case = rc_case({"E": {"section": "G1", "hook_setback": setback}}, top_only, concrete_rules=code)
    assert case.status("src.joint.anchor") == status


def hook_length(points, size="D25", fc=280, levels=(-100, -300, -500, -700), hoop="D13", **fields):
    """Of an SRC beam's top bars outside the seismic frame, where no seismic length advises. In cm."""
    top_only = beam(fc=fc, bars=[{"size": size, "at": points}])
    host = column(seismic=False, fc=fc, steel=None, bars=bars((332, 332)))
    case = Case({"N": "G1"}, host, top_only, rules="tw-2024-draft", hoops={"levels": levels, "size": hoop}, **fields)
    return case["rc.dev.hook"].limit / 10


BASIC = 4200 * (280 / 1050 + 0.6) * 2.54**1.5 / (23 * ROOT)  # 38.3 cm
FORMER = 0.075 * 4200 * 2.54 / ROOT  # 47.8 cm


@pytest.mark.parametrize(
    ("apart", "levels", "hoop", "expected"),
    [
        (152.4, (-100,), "D13", BASIC),  # six diameters apart
        (150, (-100,), "D19", FORMER),  # one hoop is not enough
        (150, (-150, -353), "D13", BASIC),  # Ath = 5.07, Ahs = 10.13
        (150, (-150, -355), "D13", FORMER),  # over eight diameters apart
        (150, (-300, -448), "D13", BASIC),
        (150, (-300, -451), "D13", FORMER),  # over fifteen diameters from the bar
        (150, (-30, -150), "D13", FORMER),  # one is above the bar
        (150, (-150, -250), "D10", FORMER),  # Ath = 0.28 Ahs
        (150, (-150, -250, -350), "D10", BASIC),  # 0.42 Ahs
    ],
)
def test_close_hooks_need_hoops_along_them_or_the_former_length(apart, levels, hoop, expected):
    points = [(apart / 2, 332), (-apart / 2, 332)]
    assert hook_length(points, levels=levels, hoop=hoop) == pytest.approx(expected)


@pytest.mark.parametrize(("x", "ψo"), [(321, 1.0), (322, 1.25)])
def test_little_side_cover_needs_a_quarter_more(x, ψo):
    """At f'c 210 the length of 25.4.3.1 is the shorter one either way."""
    assert hook_length([(x, 332)], fc=210) == pytest.approx(4200 * ψo * 0.8 * 2.54**1.5 / (23 * 210**0.5))


@pytest.mark.parametrize(
    ("size", "db", "counted"),
    [("D22", 2.22, 700), ("D25", 2.54, 700), ("D29", 2.87, 490), ("D32", 3.22, 420), ("D36", 3.58, 350)],
)
def test_the_former_length_counts_only_so_much_of_the_concrete_s_strength(size, db, counted):
    found = hook_length([(50, 326), (-50, 326)], size, fc=800, levels=(-700,))
    assert found == pytest.approx(0.075 * 4200 * db / counted**0.5)


def test_bars_over_d36_get_neither_relief_nor_a_seismic_length():
    assert hook_length([(0, 320)], "D43", fc=420) == pytest.approx(4200 * 1.6 * 1.25 * 4.3**1.5 / (23 * 420**0.5))
    deep = rc_column(size=[2200, 800], bars=bars((1032, 332)))
    for size, status in (("D36", "pass"), ("D39", "not-checked")):
        assert rc_case({"E": "G1"}, deep, rc_beam(bars=bars((150, 320), size=size))).status("rc.dev.hook") == status


def roof(points, size="D25", **fields):
    host = rc_column(bars=bars(*points, size=size), **fields)
    return rc_case({"E": "G1", "W": "G1"}, host, rc_beam(bars=bars((100, 290))), roof=True)


@pytest.mark.parametrize(
    ("points", "seismic", "value", "limit"),
    [
        ([(332, 332), (332, 200)], True, 54, 1.5 * 25.4),
        ([(332, 332), (332, 200)], False, 54, 2 * 25.4),
        ([(332, 332), (332, 30)], True, 60, 2.5 * 25.4),
        ([(332, 332), (332, 30)], False, 60, 3 * 25.4),
    ],
)
def test_anchor_heads_need_cover_and_room(points, seismic, value, limit):
    check = roof(points, seismic=seismic)["src.joint.top"]
    assert (check.value, check.limit) == pytest.approx((value, limit))


@pytest.mark.parametrize(
    ("size", "fields", "status"), [("D36", {}, "pass"), ("D39", {}, "fail"), ("D25", {"friction": LIGHT}, "fail")]
)
def test_anchor_heads_are_for_ordinary_bars_and_concrete(size, fields, status):
    assert roof([(310, 310), (310, 200)], size, **fields).status("src.joint.top") == status


def test_a_headed_bar_has_its_own_length():
    """Its neighbour is 80 mm away, and it has 54 mm of cover. The head is 0.8 db thick."""
    check = Case(OPPOSITE, column(seismic=False), rules="tw-2024-draft", roof=True)["rc.dev.hook"]
    ldt = 4200 * 1.6 * 1.25 * (280 / 1050 + 0.6) * 2.54**1.5 / (32 * ROOT)
    assert (check.value, check.limit) == pytest.approx((800 - 40 - 0.8 * 25.4, 10 * ldt))


@pytest.mark.parametrize(("depth", "status"), [(1000, "advice"), (1400, "pass")])
def test_hooks_in_a_foundation_may_turn_outward_only_if_they_are_not_needed(depth, status):
    case = rc_case({}, base={"depth": depth})
    check = case["rc.joint.foot"]
    assert (check.status, check.limit) == (status, pytest.approx(4200 * 25.4 / (5.3 * ROOT)))
    assert check.value == pytest.approx(depth - 75 - 14 - 3.5 * 25.4)
    assert (case["rc.dev.hook"].value, case["rc.dev.hook"].limit) == pytest.approx((depth - 75, 10 * FORMER))
