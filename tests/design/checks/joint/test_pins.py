"""Pinned beam ends. The steel beam is BH500×200×10×16 of SN490B: Fy 3300 and Fu 5000."""

import math

import pytest

from design.evaluation.typical import typical_joints
from tests.design.checks.joint.cases import BOX, STEEL_BEAM, Case, rc_case
from tests.exchange.tables.tables import SCHEDULE, imported
from tests.samples import bare, beam, column, joint, mirrored, project

BARE_BOX = bare("C1", "column", "BOX500x500x25")
TAB = {"bolt": "M20", "bolt_rows": 4, "bolt_lines": 1, "tab_thickness": 10}


def pin(section="S1", **fields):
    return {"section": section, "pinned": True, "shear": 15} | fields


def statuses(result):
    return {check.rule.id: check.status.value for check in result.checks}


@pytest.mark.parametrize("skew", [0, 20])
def test_the_flanges_stop_clear_and_get_no_welds_or_diaphragms(skew):
    case = Case({"E": pin(skew=skew)}, BARE_BOX)
    prisms = {prism.id: prism for prism in case.geometry.prisms}
    cos, sin = math.cos(math.radians(skew)), math.sin(math.radians(skew))
    nearest = sorted(x * cos - y * sin for x, y, _ in prisms["E/flange:top"].outline.vertices)[:2]
    assert nearest == pytest.approx([250 + 10 * cos] * 2)
    assert {name for name, prism in prisms.items() if prism.role in ("weld", "backing", "diaphragm")} == {
        "E/weld:tab-left",
        "E/weld:tab-right",
    }
    assert not case.geometry.clashes
    assert not any(zone.kind == "hinge" for zone in case.geometry.zones)
    rules = ["src.joint.pin", *(f"steel.connection.{name}" for name in ("shear", "bolts", "tab", "tab-weld"))]
    oblique = {"steel.connection.tested-range": "advice"} if skew else {}
    assert statuses(case.beams["E"]) == dict.fromkeys(rules, "pass") | oblique


def test_bolts_tab_and_welds_take_the_shear_with_its_eccentricity():
    case = Case({"E": pin(connection=TAB)}, BARE_BOX)
    limit = {name: case.beams["E"].check(f"steel.connection.{name}").limit for name in ("bolts", "tab", "tab-weld")}
    # Four M20 at 60, 50 from the face, in a tab 260 high.
    one_bolt = 0.75 * 3.74 * math.pi
    assert limit["bolts"] == pytest.approx(one_bolt / math.hypot(1 / 4, 50 * 90 / (2 * 90**2 + 2 * 30**2)))
    leg = case.geometry.placements["E"].end.tab.leg / 10
    in_shear = 0.75 * 0.6 * 4.9 * leg / math.sqrt(2) * 52
    assert limit["tab-weld"] == pytest.approx(in_shear / math.hypot(1, 6 * 50 / 260), rel=1e-3)
    assert limit["tab"] <= 0.9 * 3.3 * 26**2 / 6 / 5
    too_much = Case({"E": pin(connection=TAB, shear=25)}, BARE_BOX)
    assert statuses(too_much.beams["E"])["steel.connection.bolts"] == "fail"


@pytest.mark.parametrize("shear", [1, 20, 35, 50])
def test_the_proposed_tab_carries_the_shear(shear):
    assert set(statuses(Case({"E": pin(shear=shear)}, BARE_BOX).beams["E"]).values()) == {"pass"}


def test_the_greatest_shear_given_governs_and_none_is_not_checked():
    loaded = STEEL_BEAM.changed(loads=[{"Vy": -22}, {"Vy": 90, "sample": True}])
    assert Case({"E": pin(gravity=5)}, BARE_BOX).beams["E"].values["Vu"] == pytest.approx(5 * 7.5 / 2)
    assert Case({"E": pin(gravity=5)}, BARE_BOX, loaded).beams["E"].values["Vu"] == 22
    assert statuses(Case({"E": pin(shear=None)}, BARE_BOX).beams["E"])["steel.connection.bolts"] == "not-checked"


@pytest.mark.parametrize("post", [BARE_BOX, column(steel=BOX), column()], ids=["bare", "box", "cross"])
def test_a_pinned_beam_adds_nothing_to_the_joint(post):
    heavy = bare("S2", "beam", "BH500x250x12x32")
    alone, beside = Case({"E": "S1"}, post), Case({"E": "S1", "W": pin("S2"), "N": pin("S2")}, post, heavy)
    assert beside.values == alone.values
    for rule in ("steel.strong-column", "steel.panel-zone", "steel.continuity-plate", "src.joint.shear"):
        assert (beside[rule] and beside[rule].ratio) == (alone[rule] and alone[rule].ratio)
    assert beside.geometry.diaphragms.spans == alone.geometry.diaphragms.spans


def test_main_bars_make_it_no_pin_and_are_counted_and_anchored():
    case, rigid = Case({"E": pin("G1")}), Case({"E": "G1"})
    assert statuses(case.beams["E"])["src.joint.pin"] == "advice"
    assert (case.routes("E"), case.status("rc.dev.hook")) == ({"anchored": 4}, "pass")
    assert case.values["rc_ratio.x"] == rigid.values["rc_ratio.x"]
    assert "steel_ratio.x" not in case.values
    assert 0 < case.values["Vu.x"] < rigid.values["Vu.x"]


def test_with_auxiliary_bars_only_it_is_a_pin_and_confines_nothing():
    stopped = beam(size=[700, 800], bars=[{"size": "D25", "at": mirrored((282, 332)), "auxiliary": True}])
    case = Case({"E": pin("G1")}, stopped)
    assert (statuses(case.beams["E"])["src.joint.pin"], case.geometry.frame.confining) == ("pass", [])
    assert "Vu.x" not in case.values


@pytest.mark.parametrize("section", ["G1", "S1"])
def test_a_beam_cast_into_a_concrete_column_is_no_pin(section):
    case = rc_case({"E": pin(section)})
    assert statuses(case.beams["E"])["src.joint.pin"] == "advice"
    assert case.values == rc_case({"E": section}).values


def test_loads_that_size_two_tabs_differently_part_their_joints():
    beams = (STEEL_BEAM.changed(id=name, loads=[{"Vy": V}]) for name, V in (("S1", 20), ("S2", 45)))
    made = project(BARE_BOX, *beams, joint({"E": pin()}), joint({"E": pin("S2")}, id="J2"))
    assert len(typical_joints(made)) == 2


def test_a_joint_list_pins_a_beam():
    made = imported(SCHEDULE, "接頭,柱,東梁,北梁,接頭型式,東梁接頭型式,東梁端剪力(tf)\nJ1,C3,G5,G5,rbs,鉸接,18")
    assert [(each.pinned, each.shear) for each in made.joint("J1").beams] == [(True, 18), (False, None)]


@pytest.mark.parametrize("side", "ENWS")
@pytest.mark.parametrize("offset", [-246, -235, -215, 215, 235, 246])
def test_a_tab_fails_exactly_where_it_or_a_weld_hangs_off_the_column(side, offset):
    case = Case({side: pin(offset=offset, connection=TAB)}, BARE_BOX)
    across = 1 if side in "EW" else 0
    parts = [prism for prism in case.geometry.prisms if prism.id.startswith((f"{side}/tab", f"{side}/weld:tab"))]
    hangs_off = max(abs(corner[across]) for prism in parts for corner in prism.bounds) > 250
    assert (statuses(case.beams[side]).get("steel.connection.support") == "fail") == hangs_off
