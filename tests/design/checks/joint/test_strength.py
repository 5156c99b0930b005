"""Against arithmetic in kgf and cm."""

import math

import pytest

from design.checks.joint.shear import effective_area
from design.members.nominal import rc_moment
from tests.design.checks.joint.cases import BOX, CROSSING, OPPOSITE, Case, bars, coupled
from tests.samples import bare, beam, column

Z_BEAM = 20 * 1.6 * 48.4 + 1.0 * 46.8**2 / 4
Z_CROSS = Z_BEAM + 2 * 1.6 * 20**2 / 4 + 45.8 * 1.0**2 / 4
MNS_BEAM = Z_BEAM * 3300 / 1e5
MNRC_BEAM = 30.76  # two D25 a face in 50 × 80 cm
AS_CROSS, AR = 4 * 20 * 1.6 + 2 * 46.8 - 1, 12 * 5.067
RELIEF = 1 - AS_CROSS * 3300 / (2 * (AS_CROSS * 3300 + 0.85 * 280 * (6400 - AS_CROSS - AR) + AR * 4200))
DEEP = bare("S1", "beam", "BH700x300x13x24")
RC_COLUMN = column(steel=None, hoops={"size": "D16", "spacing": 90})


def test_blocked_bars_earn_nothing_and_the_loss_is_told():
    case = Case(OPPOSITE, beam(bars=bars((182, 332), (90, 332))))
    assert case.beams["E"].values["Mnrc"] == pytest.approx(MNRC_BEAM, rel=0.002)
    check = case.beams["E"].check("src.bar.continuity")
    assert (check.status, len(check.parts)) == ("fail", 4)
    assert "48.1%" in str(check.message)


def test_blocked_bars_still_load_the_joint():
    blocked, sound = Case(OPPOSITE, column(steel=BOX)), Case(coupled(), column(steel=BOX))
    assert blocked.values["Vu.x"] >= sound.values["Vu.x"]


def test_steel_ratio_counts_both_columns_and_one_at_a_roof():
    assert Case(OPPOSITE).values["steel_ratio.x"] == pytest.approx(Z_CROSS / Z_BEAM)
    roof = Case(OPPOSITE, roof=True)
    assert roof.values["steel_ratio.x"] == pytest.approx(Z_CROSS / Z_BEAM / 2)
    assert roof.status("src.joint.ratio") == "fail"


def test_an_h_column_is_weak_in_the_east_west_frame():
    values = Case(CROSSING, column(steel={"shape": "BH500x200x10x16"})).values
    weak = 2 * 1.6 * 20**2 / 4 + 46.8 / 4
    assert (values["steel_ratio.x"], values["steel_ratio.y"]) == pytest.approx((weak / Z_BEAM, 1))


def test_the_column_above_brings_its_own_strength():
    upper = column(id="C2", steel={"shape": "BH500x200x10x16"})
    ratio = Case({"N": "G1"}, upper, above="C2").values["steel_ratio.y"]
    assert ratio == pytest.approx((Z_CROSS + Z_BEAM) / Z_BEAM)


@pytest.mark.parametrize(("smooth", "limit", "status"), [(False, 1.0, "fail"), (True, 0.7, "pass")])
def test_steel_beams_need_a_higher_ratio_unless_the_transfer_is_shown_smooth(smooth, limit, status):
    check = Case({"E": "S1"}, DEEP, smooth_transfer=smooth)["src.joint.ratio"]
    assert (check.limit, check.status) == (limit, status)


def test_strong_column_superposes_the_parts_under_their_shares_of_the_load():
    Ec_Ac = 0.55 * 15000 * math.sqrt(280) * (6400 - AS_CROSS - AR)
    share = 2.1e6 * AS_CROSS / (2.1e6 * AS_CROSS + Ec_Ac)
    p = 1200e3 * share / (AS_CROSS * 3300)
    Mn = 9 / 8 * (1 - p) * Z_CROSS * 3300 / 1e5 + rc_moment(column(), "y", 1, 1200 * (1 - share))
    assert Case(OPPOSITE, axial=1200).values["strong_column.x"] == pytest.approx(Mn / (MNS_BEAM + MNRC_BEAM), rel=1e-3)


def test_the_least_axial_load_can_govern_and_a_crushed_column_fails():
    assert Case(OPPOSITE, least_axial=-500).status("src.joint.ratio") == "fail"
    assert Case(OPPOSITE, axial=5000).status("src.joint.ratio") == "fail"


def test_each_sense_of_sway_is_tried():
    """One sense bends both beams their strong way."""
    heavy_top = beam(bars=[*bars((182, 332)), {"at": [(125, 332), (-125, 332)]}])
    case = Case({"E": "G1"}, heavy_top)
    expected = 2 * rc_moment(column(), "y", 1) / rc_moment(heavy_top, "x", -1)
    assert case.values["rc_ratio.x"] == pytest.approx(expected, rel=1e-4)


def test_without_an_axial_load_the_strong_column_is_not_checked():
    case = Case({"E": "G1"}, axial=None)
    assert case.status("src.joint.ratio") == case.beams["E"].check("src.joint.plain-end").status == "not-checked"


def test_joint_shear_of_an_interior_joint():
    Vu = 1.25 * 4200 * 4 * 5.067 + 2 * Z_BEAM * 3300 / 48.4 - 2 * (MNS_BEAM + MNRC_BEAM) * 1e5 / 360
    strength = 0.6 * 3300 * 50 * 1.0 + 0.75 * 3.2 * math.sqrt(280) * 6400 * RELIEF
    case = Case(OPPOSITE)
    check = case["src.joint.shear"]
    assert (check.value, check.limit) == pytest.approx((Vu / 1e3, strength / 1e3), rel=1e-3)
    assert check.status == case.beams["E"].check("src.joint.plain-end").status == "fail"


@pytest.mark.parametrize(("sides", "k"), [("ENWS", 5.3), ("ENW", 4.0), ("EW", 4.0), ("EN", 3.2)])
def test_wide_beams_confine_the_joint(sides, k):
    case = Case({side: CROSSING[side] for side in sides}, beam(size=[600, 800]), beam(300, id="G2", size=[600, 800]))
    assert case.values["phiVn.x"] == pytest.approx(99 + 0.75 * k * math.sqrt(280) * 6.4 * RELIEF)


@pytest.mark.parametrize(("entry", "width"), [({"section": "S1"}, 40), ({"section": "G1", "offset": 20}, 50 + 2 * 13)])
def test_steel_and_eccentric_beams_narrow_the_joint(entry, width):
    concrete = 0.75 * 3.2 * math.sqrt(280) * 80 * width * RELIEF / 1e3
    assert Case({"E": entry}).values["phiVn.x"] == pytest.approx(99 + concrete)


@pytest.mark.parametrize(("rules", "status"), [("tw-2011", "pass"), ("tw-2024-draft", "advice")])
def test_a_plain_end_is_acceptable_in_a_strong_joint(rules, status):
    assert Case({"E": "G1"}, rules=rules).beams["E"].check("src.joint.plain-end").status == status


def test_a_frame_that_is_not_seismic_needs_neither_shear_nor_a_strong_column():
    case = Case(OPPOSITE, column(seismic=False), axial=None)
    assert (case["src.joint.shear"], case.status("src.joint.ratio")) == (None, "pass")


def test_only_the_draft_covers_a_steel_beam_on_an_rc_column():
    case = Case({"E": "S1", "W": "S1"}, RC_COLUMN)
    assert (case.status("src.joint.rcs"), case["src.joint.rcs-shear"]) == ("not-checked", None)


def test_shear_and_bearing_of_a_steel_beam_through_an_rc_column():
    case = Case({"E": "S1", "W": "S1"}, RC_COLUMN, rules="tw-2024-draft")
    root = math.sqrt(280)
    assert case["src.joint.rcs-shear"].limit == pytest.approx(
        (0.9 * 0.6 * 3300 * 80 + 0.75**2 * 3.2 * root * 3200) / 1e3
    )
    inner = 0.9 * 0.6 * 0.9 * 3300 * 80 + 0.75 * min(5.3 * root * 20 * 80, 0.5 * 280 * 20 * 48.4)
    Mvb, Vb = 2 * 280 * 20 * 0.85 * 40 * 80 * (1 - 0.425), 2 * MNS_BEAM * 1e5 / 750
    outer = 0.75 * 3.9 * root * (7 * 80 / 15 - 20) * 80
    limit = min(inner, 0.65 * (Mvb - Vb * 80) / 48.4) + outer
    assert case["src.joint.rcs-bearing"].limit == pytest.approx(limit / 1e3)
    assert len([prism for prism in case.geometry.prisms if "bearing" in prism.id]) == 4


def test_the_joint_s_area_ends_at_an_overhanging_beam_and_leaves_out_an_empty_tube():
    def area(beams, *sections):
        return float(effective_area(Case(beams, *sections).geometry.frame, "x"))

    assert area({"E": {"section": "G1", "offset": 200}}) == pytest.approx((50 - 2 * 5) * 80)
    assert area(OPPOSITE, column(steel=BOX | {"filled": False})) == pytest.approx(80 * 80 - 45 * 45)


def test_a_bar_in_its_own_beam_s_flange_shows_as_lost_strength():
    spots = [[182, 332], [-182, 332], [182, -332], [-182, -332], [60, 242]]
    check = Case({"E": "G1"}, beam(bars=[{"at": spots}])).beams["E"].check("src.bar.continuity")
    assert check.limit - check.value == pytest.approx(5.067 * 4200 * (24.2 + 40 - 6) / 1e5, rel=0.05)
