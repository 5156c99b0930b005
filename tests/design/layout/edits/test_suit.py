"""Patterns and proposed parts that suit each other."""

import pytest

from design.evaluation.joint import evaluate_joint
from design.evaluation.project import evaluate_project
from design.layout.edits.beams import add_beam, with_beam
from design.layout.edits.items import joint_of_sections
from design.layout.edits.patterns import pattern_text
from design.layout.edits.suit import laid_anew, suited, suited_pattern, with_joint
from design.layout.joint.geometry import joint_geometry
from design.model.joint import Joint
from design.model.project import Project
from design.shapes.bars import bars_of
from tests.design.layout.edits.sound_joints import sound_joint

STIRRUPS = {"size": "D13", "spacing": 120}
BOX = {"size": [1000, 1000], "steel": {"shape": "BOX650x650x32"}, "hoops": {"size": "D16", "spacing": 100}}
GIRDER = {"size": [600, 850], "steel": {"shape": "BH600x250x14x25"}, "hoops": STIRRUPS, "length": 7000}
RC_COLUMN, RC_BEAM = {"size": [700, 700], "hoops": STIRRUPS}, {"size": [400, 700], "hoops": STIRRUPS}
# The rules that only the places of bars, hoops, holes and plates can break.
OF_PROPOSALS = (
    *("src.joint.passage", "src.joint.layers", "src.joint.clash", "src.joint.hook", "src.joint.hoop", "src.hole."),
    *("src.joint.steel-type", "src.coupler.", "src.diaphragm.", "steel.part.room", "src.clearance.bar"),
    *("src.section.clash", "src.bar.minimum", "src.bar.inside-hoop", "src.bar.continuity", "src.cover.bar"),
)


def typed(**sections):
    """Each section is its fields and its pattern; C names a column."""
    kinds = {name: "column" if name[0] == "C" else "beam" for name in sections}
    listed = [{"id": name, "kind": kinds[name], "fc": 350} | fields for name, (fields, _) in sections.items()]
    project = Project.parse({"format": 1, "sections": listed})
    for name, (_, pattern) in sections.items():
        project = project.with_items(suited_pattern(project, project.section(name), pattern)) if pattern else project
    return project


def joined(project, sides, **fields):
    beams = [{"side": side, "section": "G1"} | fields for side in sides]
    return with_joint(project, Joint.parse({"id": "J1", "column": "C1", "beams": beams}))


def places(project, name):
    return {bar.at for bar in bars_of(project.section(name)) if not bar.auxiliary}


def findings(project):
    found = (check for result in evaluate_project(project) for check in result.checks if check.is_open)
    return {(check.rule.id, check.status) for check in found if check.rule.id.startswith(OF_PROPOSALS)}


@pytest.mark.parametrize("seed", range(60))
def test_the_proposals_for_a_sound_joint_draw_no_finding(seed):
    project = sound_joint(seed)
    assert findings(project) == set()
    ids = [section.id for section in project.sections]
    assert all(places(suited(project, ids), name) == places(project, name) for name in ids[:1])


def test_a_beam_s_bars_take_the_gaps_between_the_column_s():
    project = typed(C1=(BOX, "20-#10"), G1=(GIRDER, "4+2-#8/4-#8"))
    assert (232, 357) in places(project, "G1")
    project = with_joint(project, joint_of_sections(project, {"C1", "G1"}))
    # The column's third bar is at 424 − 2 × 85. The two radii and 2 mm of play leave 254 − 18 − 14 − 2.
    assert {x for x, _ in places(project, "G1")} == {220, -220, 150, -150}
    assert pattern_text(project.section("G1")) == "4+2-D25/4-D25"
    assert {beam.bars for beam in project.joint("J1").beams} == {"mixed"} and findings(project) == set()
    # One plate takes the top flange and both layers of couplers, and one the bottom's.
    assert len(joint_geometry(project.assemblies()[0]).diaphragms.levels) == 2


def test_a_pattern_typed_later_suits_the_joint_too():
    project = joined(typed(C1=(BOX, "20-#10"), G1=(GIRDER, "2-#8/2-#8")), "EW", bars="mixed")
    section = suited_pattern(project, project.section("G1"), "4-#8/4-#8")
    assert max(bar.x for bar in bars_of(section)) == 220


def test_bars_placed_by_hand_stay():
    by_hand = GIRDER | {"bars": [{"size": "D25", "at": [[x, y] for x in (230, -230) for y in (350, -350)]}]}
    project = typed(C1=(BOX, "20-#10"), G1=(by_hand, ""))
    assert joined(project, "EW", bars="mixed").section("G1") == project.section("G1")


def test_a_column_s_bars_leave_room_for_the_flanges():
    wide = {"steel": {"shape": "BH600x500x14x32"}, "fc": None}
    project = joined(typed(C1=(BOX, "20-#10"), G1=(wide, "")), "EW")
    assert len(places(project, "C1")) == 20
    assert {abs(y) for x, y in places(project, "C1") if abs(x) == 424} == {424, 339}  # 254 is within 250 + 18


def test_an_added_beam_crosses_at_another_level():
    project = joined(typed(C1=(RC_COLUMN, "12-#8"), G1=(RC_BEAM, "3-#8/3-#8")), "EW")
    before = project.section("G1")
    project = add_beam(project, project.joint("J1"), "N")
    project = add_beam(project, project.joint("J1"), "S")
    assert [beam.section for beam in project.joint("J1").beams] == ["G1", "G1", "G1Y", "G1Y"]
    assert project.section("G1") == before
    # 350 − 40 − 14 − 14, and one bar of 28 further in.
    assert [{abs(y) for _, y in places(project, name)} for name in ("G1", "G1Y")] == [{282}, {254}]
    assert "blocked" not in joint_geometry(project.assemblies()[0]).routes.values()


def test_the_bars_at_mid_span_follow_those_of_the_ends():
    project = typed(C1=(BOX, "20-#10"), G1=(GIRDER, "4-#8/4-#8"))
    corners = [[x, y] for x in (232, -232) for y in (357, -357)]
    project = project.with_items(project.section("G1").changed(mid_bars=[{"size": "D25", "at": corners}]))
    middle = joined(project, "EW", bars="mixed").section("G1").mid_bars
    assert {abs(x) for group in middle if not group.auxiliary for x, _ in group.at} == {220}


def test_an_auxiliary_bar_over_the_flange_keeps_cracks_fine():
    section = typed(G1=(GIRDER, "4-#8/4-#8")).section("G1")
    assert {bar.at for bar in bars_of(section) if bar.auxiliary} == {(0, 364), (0, -364)}  # 425 − 40 − 14 − 7


def test_a_joint_with_a_flush_a_dropped_a_shallower_and_a_skewed_beam_fails_nothing():
    shallower = GIRDER | {"size": [600, 750], "steel": {"shape": "BH500x250x14x25"}}
    project = typed(C1=(BOX, "20-#10"), G1=(GIRDER, "4+2-#8/4-#8"), G2=(shallower, "4+2-#8/4-#8"))
    project = joined(project, "ENWS", bars="mixed")
    joint = project.joint("J1")
    for side, fields in {"E": {"skew": 15}, "N": {"drop": 100}, "W": {"section": "G2"}, "S": {"flush": "W"}}.items():
        joint = with_beam(joint, side, **fields)
    project = project.with_items(joint)
    assert ("src.joint.passage", "fail") in findings(project)
    # The drop leaves 75 mm between two flanges.
    left = findings(laid_anew(project, joint))
    assert left - {("src.joint.hoop-room", "advice")} == {("src.diaphragm.gap", "advice")}


@pytest.mark.parametrize(
    ("steel", "span", "welded", "has_tab"),
    [(700, 8000, False, True), (700, 4000, True, True), (750, 8000, True, False)],
)
def test_the_shear_tab_keeps_out_of_the_hoops_way(steel, span, welded, has_tab):
    """The hoops' inner face is 92 or 67 mm from the box. One line of bolts takes 90; the short span needs more."""
    beam = {"steel": {"shape": "RH588x300x12x20"}, "fc": None, "length": span}
    project = joined(typed(C1=(BOX | {"steel": {"shape": f"BOX{steel}x{steel}x32"}}, "12-#8"), G1=(beam, "")), "E")
    end = joint_geometry(project.assemblies()[0]).placements["E"].end
    assert (end.welded_web, end.tab is not None, end.splice is None) == (welded, has_tab, has_tab)
    checks = evaluate_joint(project.assemblies()[0])[0].checks
    assert [check.status for check in checks if check.rule.id == "src.hole.hoop"] == ["pass"]


def test_the_tails_of_a_second_layer_miss_the_bottom_bars():
    shallow = {"size": [500, 550], "hoops": STIRRUPS}
    project = joined(typed(C1=({"size": [900, 900], "hoops": STIRRUPS}, "4-#10"), G1=(shallow, "2+2-#9/2-#9")), "E")
    top, bottom = ({x for x, y in places(project, "G1") if sign * y > 0} for sign in (1, -1))
    assert max(top) - max(bottom) == 33  # a bar's width
    assert ("src.joint.hook", "fail") not in findings(project)


@pytest.mark.parametrize(("width", "reach", "status"), [(600, 200, "pass"), (500, 196, "pass"), (480, 200, "advice")])
def test_a_hoop_s_lap_starts_nearer_the_web_of_a_narrow_beam(width, reach, status):
    """The lap is 160, and the room half the width less 54. The web's face and its gap take 7 + 25."""
    project = joined(typed(C1=(BOX, "12-#8"), G1=(GIRDER | {"size": [width, 850]}, "2-#8/2-#8")), "E", bars="mixed")
    check = next(c for c in evaluate_joint(project.assemblies()[0])[0].checks if c.rule.id == "src.joint.hoop-split")
    assert (check.value, check.status) == (reach, status)
