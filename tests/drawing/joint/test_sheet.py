import math
import re
from functools import cache

import pytest

from design.evaluation.joint import evaluate_joint
from design.examples import EXAMPLES
from design.layout.joint.geometry import joint_geometry
from design.layout.joint.notes import site_notes
from design.model.files.project import load_project
from drawing.joint.datum import series_text, signed, signed_list
from drawing.joint.fittings import grids
from drawing.joint.sheet import joint_sheet
from drawing.marks import Leader, Stroke, as_circle
from drawing.output.dxf import sheet_dxf
from drawing.paper.pages import compose
from drawing.tables import Notes, Table
from drawing.view import View
from resources.i18n import set_language, speaking
from tests import samples
from tests.drawing.inspection import assert_sound_dxf, layout_faults, texts_of
from tests.drawing.joint.kinds import KINDS, STEEL_BEAM


def sheet_of(project):
    (assembly,) = project.assemblies()
    return joint_sheet(assembly, evaluate_joint(assembly))


@cache
def sheet_in(language, kind):
    with speaking(language):
        return sheet_of(KINDS[kind]())


def contents(kind):
    """In English, by title."""
    sheet = sheet_in("en", kind)
    found = (content for part in (sheet, *sheet.further) for content in part.contents)
    return {str(each.title): each for content in found for each in getattr(content, "views", [content])}


def chains(view, edge):
    along = 0 if edge in ("below", "above") else 1
    return [[round(point[along], 1) for point in chain.points] for chain in view.chains if chain.edge == edge]


def said(view):
    return [callout.says for callout in view.callouts if isinstance(callout.says, str)]


def rows(table, *names):
    return [tuple(row[list(table.header).index(name)] for name in names) for row in table.rows]


@pytest.mark.parametrize(
    ("kind", "language"),
    [("box", "en"), ("blocked", "en"), ("bare", "en"), ("base", "zh_TW"), ("roof", "zh_TW")],
)
def test_annotation_touches_nothing(kind, language):
    set_language(language)
    assert layout_faults(compose(sheet_in(language, kind), KINDS[kind](), "S-01")) == []


def test_the_dxf_is_sound_and_names_stay_text():
    name = r"{\P%%c柱"
    project = samples.project(samples.column(id=name), samples.beam(), samples.joint({"E": "G1"}, column=name))
    project = project.changed(sheets={"paper": "A1"})
    pages = compose(sheet_of(project), project)
    assert layout_faults(pages) == []
    texts = texts_of(assert_sound_dxf(sheet_dxf(pages, project.sheets.layers)).modelspace())
    assert "Hole table" in texts
    assert any(text.endswith("柱 12-D25") and "Ø" not in text for text in texts)


def test_there_is_a_plan_at_each_layer_of_bars():
    # The beam's centre is 400 below its top; bars lie 332 and 300 above and below that centre.
    titles = [title for title in contents("interior") if "bars at" in title]
    assert titles == ["Top bars at -68", "Top bars at -100", "Bottom bars at -700", "Bottom bars at -732"]
    assert chains(contents("interior")["Top bars at -68"], "right") == [[-250, -182, 0, 182, 250]]


def test_bar_holes_are_tabled_and_dimensioned_from_the_steel():
    table, view = contents("interior")["Hole table"], contents("interior")["Steel from the east"]
    # 28 over the ribs and 10 of play.
    assert rows(table, "Kind", "Size", "Qty", "x", "y", "Level")[:2] == [
        ("Bar hole", "Ø38", "4", "0", "±182", "-68, -732"),
        ("Bar hole", "Ø38", "4", "±182", "0", "-100, -700"),
    ]
    assert [-250, -182, 0, 182, 250] in chains(view, "above")
    assert [-732, -150, -68] in chains(view, "left")
    circles = [as_circle(shape.outline) for shape in view.shapes if isinstance(shape, Stroke) and shape.layer == "hole"]
    assert {(round(x), round(z)) for (x, z), r in circles if round(r) == 19} == {
        (x, z) for x in (-182, 182) for z in (-68, -732)
    }


def test_hoop_holes_are_also_given_from_the_beams_own_datums():
    # The hoop's centre is 400 − 40 − 7 from the axis, and the column's steel face 250.
    beam_rows = [
        row
        for row in rows(contents("dropped")["Hole table"], "Made in", "Level", "On the beam")
        if row[0].startswith("Beam E web")
    ]
    ((_, levels, own),) = beam_rows
    depths = re.sub(r"-(\d+)", lambda level: str(int(level[1]) - 300), levels)  # dropped 150, with 150 over its steel
    assert own == f"103 from the steel column's face\nbelow its top: {depths}"


@pytest.mark.parametrize("kind", KINDS)
def test_every_hole_and_coupler_is_in_the_table_and_has_its_two_dimensions(kind):
    geometry = joint_geometry(KINDS[kind]().assemblies()[0])
    couplers = [prism for prism in geometry.prisms if "/coupler:" in prism.id]
    table = contents(kind).get("Hole table") or contents(kind).get("Holes and couplers")
    drilled = [hole for hole in geometry.holes if "/tab" not in hole.prism]  # a tab is holed with its web
    assert sum(int(count) for (count,) in (rows(table, "Qty") if table else ())) == len(drilled) + len(couplers)
    spots = [
        (hole.axis, [at for n, at in zip("xyz", hole.centre, strict=True) if n != hole.axis]) for hole in geometry.holes
    ]
    spots += [(prism.axis, as_circle(prism.outline)[0]) for prism in couplers]
    views = [content for content in contents(kind).values() if isinstance(content, View)]
    steel = [view for view in views if not str(view.title).startswith(("Elevation", "Top", "Bottom", "Column and"))]
    for axis, (u, v) in spots:
        assert any(
            any(sign * round(u, 1) in chain for chain in chains(view, "below") + chains(view, "above"))
            and any(round(v, 1) in chain for chain in chains(view, "left") + chains(view, "right"))
            for view in steel
            for sign in [-1 if str(view.title).endswith(("north", "west")) else 1]
        ), (axis, u, v)


def test_a_box_shows_its_diaphragms_fill_hole_vents_and_both_unlike_faces():
    found = contents("box")
    assert {"Steel from the south", "Steel from the north", "Steel from the east"} <= set(found)
    assert "Steel from the west" not in found
    assert any("alike on the far face" in text for text in said(found["Steel from the east"]))
    assert rows(found["Diaphragm"], "In line with") == [
        (f"{what} E/N/W/S",) for what in ("Couplers", "Beam flanges", "Beam flanges", "Couplers")
    ]
    plan = said(found["Diaphragm DP1, DP2, DP3, DP4"])
    assert [text.split(" ", 1)[1] for text in plan] == ["1-Ø200\nFill hole", "4-Ø30\nVent hole"]


def test_splice_zones_are_tabled_and_marked():
    table = contents("dropped")["Zones and splices"]
    found = {(member, span): (mark, text) for mark, member, span, text in table.rows}
    assert found["Column above", "0 ~ 500"][1] == "No bar splices"
    assert found["Beam E/N/W/S", "0 ~ 1200"][1].startswith("No bar splices")  # 1.5 × 800
    assert [found["Beam E", at][1] for at in ("1200", "1800")] == ["Mechanical splice of alternate bars"] * 2
    assert {found["Column above", "0 ~ 500"][0], found["Beam E", "1200"][0]} <= set(
        said(contents("dropped")["Elevation from the south"])
    )


def test_blocked_bars_are_ringed_where_they_meet_the_flange_and_get_no_hole():
    plan = contents("blocked")["Top bars at -68"]
    assert {(round(x), round(y)) for x, y in plan.flags} >= {(x, y) for x in (-242, 242) for y in (-60, 60)}
    assert "G1 (E) 2-D25\nBLOCKED: cannot pass" in said(plan)
    assert "BLOCKED: G1 4-D25" in said(contents("blocked")["Elevation from the south"])
    assert rows(contents("blocked")["Hole table"], "y")[0] == ("±182",)
    assert not any("BLOCKED" in text for text in said(contents("interior")["Top bars at -68"]))


def test_site_notes_are_all_printed():
    geometry, notes = joint_geometry(KINDS["box"]().assemblies()[0]), []
    sheet = sheet_in("en", "box")
    for part in (sheet, *sheet.further):
        notes += [line for content in part.contents if isinstance(content, Notes) for line in content.lines]
    assert len(site_notes(geometry)) > 5
    assert set(site_notes(geometry)) <= set(notes)


def test_a_failing_member_marks_the_joints_sheet():
    project = KINDS["base"]().with_items(samples.column(hoops={"cover": 20}))
    assert any(result.id == "C1" and result.status == "fail" for result in sheet_of(project).results)


def test_bare_steel_has_no_plans_of_bars_and_a_concrete_joint_no_steel():
    assert not any("bars" in title or "hoops" in title for title in contents("bare"))
    assert not any(title.startswith("Steel") for title in contents("all-rc"))
    assert isinstance(contents("bare")["Members"], Table)


def test_points_are_grouped_without_inventing_any():
    points = [(x, 0, z) for x in (-5, 5) for z in (1, 2)] + [(9, 0, 1)]
    assert sorted(grids(points)) == [((-5, 5), (0,), (1, 2)), ((9,), (0,), (1,))]
    assert signed_list([-182, 182, 0, 60, -30.04]) == "±182, +60, 0, -30"


def test_even_steps_are_written_once():
    assert series_text([82, -40, -115, -190, -265, -360, -455], signed) == "+82, -40 ~ -265 @75, -360, -455"


def test_doublers_are_called_out():
    joint = samples.joint({"N": "SG1"}, frame={"doubler_y": 12})
    sheet = sheet_of(samples.project(samples.bare("C1", "column", "BH600x400x16x32"), STEEL_BEAM, joint))
    texts = [text for view in sheet.contents[0].views for text in said(view)]
    assert any(text.startswith("1-PL12×") and text.endswith("Doubler plate") for text in texts)


def test_a_leader_to_a_dowel_that_leaves_the_view_stays_in_it():
    upper = samples.column(id="C2", bars=[{"size": "D43", "at": samples.mirrored((320, 320))}])
    sheet = sheet_of(
        samples.project(samples.column(bars=[]), upper, samples.beam(), samples.joint({"E": "G1"}, above="C2"))
    )
    (callout,) = [callout for callout in sheet.contents[0].views[0].callouts if "starting at" in callout.says]
    assert all(z > sheet.contents[0].views[0].bounds[1] for _, z in callout.anchors)


def test_a_hole_through_a_web_and_its_shear_tab_is_one_hole_and_opposite_beams_share_a_row():
    column = samples.column(steel={"shape": "BOX600x600x25"}, bars=[{"at": samples.mirrored((332, 332))}])
    ends = {side: {"section": "G1", "bars": "coupler", "connection": {"web": "welded"}} for side in "EW"}
    sheet = sheet_of(samples.project(column, samples.beam(), samples.joint(ends, hoops={"levels": [-355]})))
    table = next(each for each in sheet.further[-1].contents if isinstance(each, Table))
    # The hoop's centre is 400 − 40 − 7 from the axis.
    expected = ("H1, H2", "Beam E/W web\n+ Shear tab", "2", "±353", "0", "-355")
    assert rows(table, "Mark", "Made in", "Qty", "x", "y", "Level")[0] == expected


def test_a_base_says_to_site_and_shop_that_its_strength_is_not_checked():
    for title in ("Notes", "Notes on the steel"):
        assert any(str(line).startswith("NOT CHECKED") for line in contents("base")[title].lines)
        assert not any("NOT CHECKED" in str(line) for line in contents("interior")[title].lines)


def test_the_leader_to_a_lone_blocked_bar_does_not_cross_the_column():
    project = load_project(next(each.path for each in EXAMPLES if each.name == "crowded-box-before"))
    marks = [
        mark for page in compose(sheet_of(project), project, "S-01") for w in page.windows for mark in w.figure.marks
    ]
    leaders = [mark for mark in marks if isinstance(mark, Leader) and mark.layer == "warning"]
    width = project.section(project.joints[0].column).size[0]
    assert leaders and max(math.dist(*leader.points[:2]) for leader in leaders) < width


def test_opposite_beams_that_are_drilled_alike_share_one_note():
    notes = [text for text in said(contents("interior")["Steel from the south"]) if text.endswith("Hoop hole")]
    assert len(notes) == 1 and re.match(r"H\d, H\d ", notes[0])
    notes = [text for text in said(contents("dropped")["Steel from the south"]) if text.endswith("Hoop hole")]
    assert len(notes) == 2
