"""Holes, couplers, diaphragms and hoops."""

import numpy as np
import pytest
import shapely

from design.evaluation.joint import evaluate_joint
from design.layout.joint.geometry import joint_geometry
from design.layout.joint.notes import site_notes
from resources.i18n import speaking
from tests.design.checks.joint.cases import BOX, CROSSING, OPPOSITE, Case, bars, coupled
from tests.design.layout.joint.random_joints import assembly_of, random_joint
from tests.samples import bare, beam, column

BOX_COLUMN = column(steel=BOX)


def test_web_loss_is_that_of_the_holes_at_one_level():
    Z = 200 * 16 * 484 + 10 * 468**2 / 4 + 2 * 16 * 200**2 / 4 + 458 * 10**2 / 4
    check = Case(OPPOSITE)["src.hole.web-loss"]
    assert (check.value, check.limit) == pytest.approx((1 - 2 * 38 * 10 * 182 / Z, 1.1 * 0.66))


def test_flange_holes_are_advised_against_and_their_loss_is_shown():
    case = Case(OPPOSITE, beam(bars=bars((60, 332))))
    assert case.status("src.hole.flange") == "advice"
    assert (case.status("src.hole.flange-loss"), case["src.hole.flange-loss"].limit) == (
        "advice",
        pytest.approx(0.7986),
    )
    assert case["src.hole.flange-loss"].value < 0.7986 and case.status("src.joint.passage") == "fail"


@pytest.mark.parametrize(("x", "status"), [(192, "pass"), (195, "advice"), (210, "fail")])
def test_a_hole_keeps_clear_of_the_flange_s_weld(x, status):
    check = Case(OPPOSITE, beam(bars=bars((x, 332))))["src.hole.weld"]
    assert (check.status, check.value) == (status, 234 - 8 - 19 - x)


def test_two_bars_cannot_share_a_hole():
    assert Case(OPPOSITE, beam(bars=bars((182, 332), (150, 332)))).status("src.hole.single") == "fail"


def test_each_coupler_level_gets_a_diaphragm_with_a_fill_hole_and_vents():
    case = Case(coupled(), BOX_COLUMN)
    levels = [(level.low + level.high) / 2 for level in case.geometry.diaphragms.levels]
    assert levels == [-732, -642, -158, -68]
    kinds = [hole.kind for hole in case.geometry.holes]
    assert (kinds.count("fill"), kinds.count("vent")) == (4, 16)
    assert (case.status("src.diaphragm.gap"), case["src.diaphragm.gap"].value) == ("advice", 150 - 68 - 12.5 - 9)
    assert not case.failures


@pytest.mark.parametrize(("rules", "status"), [("tw-2011", "advice"), ("tw-2024-draft", "pass")])
def test_only_the_draft_takes_couplers_as_an_equal_option(rules, status):
    assert Case(coupled(), BOX_COLUMN, rules=rules).status("src.joint.beam-bars") == status


def test_near_coupler_levels_share_one_plate():
    case = Case(coupled() | coupled(sides="NS", section="G2"), BOX_COLUMN)
    top = case.geometry.diaphragms.levels[-1]
    assert top.low < -100 < -68 < top.high
    assert case.status("src.coupler.plate") == "pass"


@pytest.mark.parametrize(
    ("wishes", "rule"),
    [
        ({"at_couplers": False}, "src.coupler.plate"),
        ({"at_flanges": False}, "src.diaphragm.required"),
        ({"thickness": 12}, "src.diaphragm.required"),
        ({"fill_hole": 0}, "src.diaphragm.required"),
        ({"fill_hole": 400}, "src.diaphragm.required"),
    ],
)
def test_the_user_s_diaphragms_are_checked(wishes, rule):
    assert rule in Case(coupled(), BOX_COLUMN, diaphragms=wishes).failures


@pytest.mark.parametrize(("x", "status"), [(79.5, "pass"), (90, "fail")])
def test_a_coupler_must_sit_wholly_on_its_flange(x, status):
    case = Case(coupled(), beam(bars=bars((x, 332))))
    assert (case.routes("E"), case.status("src.coupler.seat")) == ({"coupler": 4}, status)


def test_a_coupler_with_no_steel_behind_it_fails():
    assert "src.coupler.seat" in Case(coupled(), column(steel={"shape": "BOX300x300x16"})).failures


def test_a_coupler_on_a_web_needs_another_opposite():
    assert Case(coupled()).status("src.coupler.align") == "pass"
    assert Case(coupled(sides="E")).status("src.coupler.align") == "fail"


@pytest.mark.parametrize(("inner", "status"), [(110, "pass"), (130, "advice"), (145, "fail")])
def test_couplers_need_more_room_than_their_bars(inner, status):
    assert Case(coupled(), BOX_COLUMN, beam(bars=bars((182, 332), (inner, 332)))).status("src.coupler.room") == status


def test_beams_of_two_depths_get_three_levels_of_plates():
    case = Case({"E": "S1", "W": "S2"}, bare("S2", "beam", "BH700x200x13x24"), BOX_COLUMN)
    assert [(level.low, level.high) for level in case.geometry.diaphragms.levels] == [
        (-701, -676),
        (-500, -484),
        (-25, 0),
    ]
    assert not case.failures & {"src.diaphragm.required", "steel.continuity-plate"}


@pytest.mark.parametrize("form", ["welded", "hooked"])
def test_proposed_hoops_meet_no_flange_bolt_or_beam_bar(form):
    case = Case(CROSSING, hoops={"form": form})
    geometry = case.geometry
    assert not {rule for rule in case.failures if "hoop" in rule}
    assert np.diff([-850, *geometry.hoop_levels, 50]).max() <= 150
    for hoop in (rod for rod in geometry.rods if rod.id.startswith("joint/hoop")):
        for part in (prism for prism in geometry.prisms if prism.role in ("flange", "bolt", "backing", "diaphragm")):
            low, high = part.bounds
            beside = hoop.path.line.distance(shapely.box(*low[:2], *high[:2]))
            assert np.hypot(beside, max(low[2] - hoop.level, hoop.level - high[2], 0)) >= hoop.radius
        assert min(abs(hoop.level - z) for z in (-68, -100, -700, -732)) >= 21


def test_hoops_are_holed_through_each_web_at_each_level_within_it():
    geometry = Case({"E": "S1"}).geometry
    holes = [hole for hole in geometry.holes if hole.prism == "E/web"]
    assert [hole.centre for hole in holes] == [(353, 0, level) for level in geometry.hoop_levels]
    assert {hole.diameter for hole in holes} == {24}


def test_a_hoop_that_just_misses_the_shear_tab_notches_it():
    for width in range(770, 800, 6):
        case = Case({"E": "S1"}, column(size=[width, 800], bars=bars((width / 2 - 68, 332))))
        assert "src.joint.hoop-room" not in case.failures
        assert np.diff(case.geometry.hoop_levels).max() <= 150


@pytest.mark.parametrize(
    ("wishes", "rule"),
    [
        ({"levels": [-450, -350, -250, -150, -10]}, "src.joint.hoop-room"),
        ({"levels": [-450, -250, -50]}, "src.joint.hoop"),
        ({"spacing": 250}, "src.joint.hoop"),
        ({"lap": 110}, "src.joint.hoop-l"),
        ({"size": "D16"}, "src.cover.bar"),
    ],
)
def test_the_user_s_hoops_are_checked(wishes, rule):
    assert rule in Case({"E": "S1"}, hoops=wishes).failures


def test_wide_beams_on_four_sides_halve_the_hoops():
    wide = (beam(size=[600, 800]), beam(300, id="G2", size=[600, 800]))
    sparse = {"levels": [-770, -600, -400, -200, -30]}
    assert Case(CROSSING, *wide, hoops=sparse).status("src.joint.hoop") == "pass"
    assert Case(CROSSING, hoops=sparse).status("src.joint.hoop") == "fail"


def test_a_larger_hoop_is_proposed_where_the_cover_has_room():
    strong = {"fc": 490, "size": [820, 820], "hoops": {"size": "D13", "cover": 50}}
    case = Case({"E": "S1"}, column(**strong))
    assert case.geometry.hoops.size.name != "D13"
    assert not case.failures & {"src.joint.hoop", "src.cover.bar"}


def test_a_column_without_hoops_is_not_checked():
    assert Case(OPPOSITE, column(hoops=None)).status("src.joint.hoop") == "not-checked"


def test_a_rib_that_reaches_the_stirrups_fails():
    dims = {"thickness": 20, "height": 110, "hinge": 630}
    check = Case({"E": {"section": "G1", "connection": {"type": "rib-plate", "dims": dims}}})["src.joint.stirrup-room"]
    assert check.status == "fail"
    assert check.value == 400 - 54 - 250 - 110


def test_relay_ties_have_their_lugs():
    hoops = {"size": "D13", "relay_ties": True}
    relayed = column(
        steel=BOX, hoops=hoops, bars=[*bars((332, 332)), {"size": "D13", "at": [(339, 0)], "auxiliary": True}]
    )
    geometry = Case({"N": "S1"}, relayed).geometry
    ties = [rod for rod in geometry.rods if rod.role == "tie"]
    assert len([prism for prism in geometry.prisms if "lug" in prism.id]) == len(ties) > 0


@pytest.mark.parametrize("seed", range(100, 120))
def test_any_joint_draws_and_every_finding_can_be_shown(seed):
    assembly = assembly_of(random_joint(seed))
    geometry = joint_geometry(assembly)
    ids = [part.id for part in (*geometry.prisms, *geometry.rods)]
    assert len(ids) == len(set(ids))
    assert {hole.prism for hole in geometry.holes} | geometry.routes.keys() <= set(ids)
    assert np.isfinite([point for rod in geometry.rods for point in rod.points]).all()
    with speaking("zh_TW"):
        assert all(
            not str(text).isascii() for text in (*site_notes(geometry), *(zone.title for zone in geometry.zones))
        )
        for check in evaluate_joint(assembly)[0].checks:
            assert str(check.message) and set(check.parts) <= set(ids)
            assert check.status != "fail" or str(check.remedy or "")


@pytest.mark.parametrize(
    ("shape", "planes"), [("BH500x300x12x22", [(6, 15)]), ("BOX500x500x25", [(216, 225), (-225, -216)])]
)
def test_doublers_are_drawn_between_the_continuity_plates(shape, planes):
    geometry = Case({"N": "S1"}, bare("C1", "column", shape), frame={"doubler_y": 9}).geometry
    plates = [prism for prism in geometry.prisms if "doubler" in prism.id]
    assert [(plate.low, plate.high) for plate in plates] == planes
    assert {plate.outline.bounds[1::2] for plate in plates} == {(-484, -16)}


def test_a_doubler_is_holed_with_its_web_and_takes_no_coupler():
    mid_depth, doubled = beam(bars=bars((182, 332), (182, 100))), {"frame": {"doubler_y": 12}}
    holes = Case(CROSSING, mid_depth, **doubled).geometry.holes
    assert sorted(hole.centre for hole in holes if "doubler" in hole.prism) == [
        (5 + 6, y, z) for y in (-182, 182) for z in (-500, -300)
    ]
    assert Case(CROSSING | coupled(), mid_depth, **doubled).status("src.joint.clash") == "fail"
    assert Case(CROSSING | coupled(), mid_depth).status("src.joint.clash") == "pass"


def test_a_corner_tie_may_not_cross_an_eccentric_beam_s_web():
    tied = column(steel=BOX, hoops={"size": "D13", "corner_ties": True})
    assert Case({"E": "S1"}, tied).status("src.joint.hoop-room") != "fail"
    check = Case({"E": {"section": "S1", "offset": 245}}, tied)["src.joint.hoop-room"]
    assert check.status == "fail" and {"joint/tie:3.0", "E/web"} <= set(check.parts)


def test_joint_hoops_keep_the_least_ratio_and_the_least_spacing():
    large = column(size=[1500, 1500], seismic=False, bars=bars((682, 682)))
    check = Case(OPPOSITE, large, hoops={"levels": [-700, -500, -300, -100]})["src.joint.hoop"]
    assert (check.status, check.value) == ("fail", pytest.approx(100 * 2 * 126.7 / (1500 * 180), rel=1e-3))
    assert Case(OPPOSITE, hoops={"levels": list(range(-775, 0, 50))}).status("src.joint.hoop") == "fail"


def test_an_rc_beam_may_not_pair_with_an_src_column():
    assert Case(OPPOSITE, beam(steel=None)).status("src.joint.pairing") == "fail"


def test_continuity_plates_of_a_weaker_grade_are_proposed_thicker():
    weak = bare("C1", "column", "BH600x400x20x36", steel={"shape": "BH600x400x20x36", "grade": "SN400B", "fy": 2400})
    strong = bare("S1", "beam", "BH700x300x13x24", steel={"shape": "BH700x300x13x24", "fy": 3300})
    case = Case({"N": "S1"}, weak, strong)
    assert min(level.thickness for level in case.geometry.diaphragms.levels) >= 24 * 3300 / 2400
    assert case.status("steel.continuity-plate") == "pass"


def test_a_typed_hoop_spacing_is_itself_checked():
    check = Case(OPPOSITE, hoops={"spacing": 220, "size": "D22"})["src.joint.hoop"]
    assert (check.status, check.value, check.limit) == ("fail", 220, 150)


@pytest.mark.parametrize(("web", "status"), [("bolted", "not-checked"), ("welded", "advice")])
def test_hoop_holes_in_a_shear_tab_are_never_passed_in_silence(web, status):
    case = Case({"E": {"section": "G1", "connection": {"web": web}}}, column(steel={"shape": "2H560x200x10x16"}))
    assert (case.status("src.hole.hoop"), case["src.hole.hoop"].parts) == (status, ("E/tab",))
    if web == "bolted":  # the hoop is 400 − 40 − 7 from the axis, in a 24 mm hole; the 90 mm tab starts at 280
        assert str(case["src.hole.hoop"].remedy).startswith(f"Add {280 + 90 - 353 + 12} mm")


def test_wide_beams_relieve_an_rc_joint_s_hoops_only_to_150():
    wide = [beam(level, id=name, steel=None, size=[650, 800]) for name, level in (("G1", 332), ("G2", 300))]
    case = Case(CROSSING, column(steel=None), *wide, hoops={"levels": [-750, -550, -350, -150, -50]})
    assert case.geometry.hoops.widest_between(-550, -350) == 150


def test_a_check_names_every_beam_that_breaks_it():
    case = Case(OPPOSITE, hoops={"levels": [-640, -540, -440, -340, -240, -158]})  # two of them in the flanges
    assert {part[0] for part in case["src.joint.hoop-room"].parts} >= {"E", "W"}


def test_a_round_hoop_pierces_an_offset_beam_at_its_access_holes():
    round_column = column(size=None, diameter=880, steel={"shape": "BOX600x600x28"}, bars=[])
    entry = {"section": "G1", "gravity": 16, "connection": {"web": "welded", "splice": "welded"}}
    case = Case({"E": entry, "W": entry | {"offset": 200}}, round_column, hoops={"levels": [-550, -400, -250]})
    check, net_depth = case["src.hole.hoop"], 50 - 3 * 2.4 - 2 * 3.5
    assert (check.status, check.parts) == ("fail", ("W/web",))
    assert check.limit == pytest.approx(0.75 * 0.6 * 5.0 * 1.0 * net_depth)


@pytest.mark.parametrize("beams", [{"E": "S1", "N": "S2"}, {"E": "S2", "N": "S1"}])
def test_missing_plates_are_asked_for_as_thick_as_the_thicker_frame_s_flange(beams):
    sections = bare("C1", "column", "BOX600x600x28"), bare("S2", "beam", "BH700x300x13x24")
    check = Case(beams, *sections, diaphragms={"at_flanges": False})["steel.continuity-plate"]
    assert (check.status, check.limit) == ("fail", 24)
