"""Annotation lays itself out: judged from bounding boxes, over every type, random sizes and both languages."""

import math
import random

import pytest
import shapely

from design.layout.connections.registry import TYPES
from design.layout.edits.patterns import apply_pattern
from design.model.section import HOOP_FORMS
from design.shapes.outline import Outline
from drawing.annotation.figure import lay_out
from drawing.export.register import item_sheet
from drawing.lettering import fitted, text_width, wrapped
from drawing.marks import Dimension, Figure, Insert, Label, Leader, Stroke, as_circle, exploded, polyline
from drawing.paper.frame import PAPERS, standard_frame
from drawing.paper.pages import SCALES, Page, Window, compose
from drawing.section.sheets import schedule_sheet
from drawing.sheet import Sheet
from drawing.tables import Notes, Table
from drawing.view import View
from resources.i18n import set_language
from tests import samples
from tests.drawing.inspection import layout_faults

LANGUAGES = ["en", "zh_TW"]


def words(pages):
    return [m.text for page in pages for w in page.windows for m in exploded(w.figure.marks) if isinstance(m, Label)]


def random_connection(dice, kind, depth):
    width = 10 * round(dice.uniform(0.35, 0.5) * min(depth, 900) / 10 + 3)
    beam = f"BH{depth}x{width}x{6 + depth // 90}x{8 + depth // 45}"
    size = 50 * dice.randint(width // 50 + 2, 20)
    column = dice.choice(
        [
            samples.bare("C1", "column", f"BOX{size}x{size}x28"),
            samples.bare("C1", "column", f"BH{size}x{size}x20x36"),
            samples.column(size=[size + 700, size + 700], steel={"shape": f"2H{size + 300}x{width}x16x28"}),
        ]
    )
    connection = {"type": kind, "splice": dice.choice([None, None, "bolted", "welded"])}
    entry = {"section": "G1", "connection": connection, "clear_span": dice.randrange(8, 14) * depth}
    side = dice.choice("ENWS")
    joint = samples.joint({side: entry | {"offset": dice.choice([0, 0, 40])}})
    sheets = {"paper": dice.choice(["A3", "A3", "A3", "A1"])}
    rules = dice.choice(["tw-2007", "aisc-341-10"])
    return samples.project(column, samples.bare("G1", "beam", beam), joint, sheets=sheets, steel_rules=rules), side


@pytest.mark.parametrize("language", LANGUAGES)
@pytest.mark.parametrize("depth", [300, 1200, None])
@pytest.mark.parametrize("kind", TYPES)
def test_connection_sheets_are_clear_from_a_300_mm_beam_to_a_1200_mm_one(kind, depth, language):
    dice = random.Random(kind)
    set_language(language)
    project, side = random_connection(dice, kind, depth or dice.randrange(300, 1201, 10))
    pages = compose(item_sheet(project, project.joints[0], side), project, "S-01")
    assert layout_faults(pages) == []
    assert {window.figure.scale for page in pages for window in page.windows} <= {None, *SCALES}


def leaders(figure):
    lines = [mark.points for mark in figure.marks if isinstance(mark, Leader)]
    lines += [m.lines[0].outline.points for m in figure.marks if isinstance(m, Dimension) and m.kind == "radius"]
    return [shapely.LineString(line) for line in lines]


def bare_joint(column, beam, kind):
    joint = samples.joint({"E": {"section": "G1", "connection": {"type": kind}}})
    members = samples.bare("C1", "column", column), samples.bare("G1", "beam", beam)
    return item_sheet(samples.project(*members, joint), joint, "E")


SIZES = [("BOX350x350x16", "RH300x150x6.5x9", 10), ("BOX800x800x36", "RH700x300x13x24", 15)]


@pytest.mark.parametrize(("column", "beam"), [size[:2] for size in SIZES])
def test_in_the_weld_details_no_leader_crosses_another_or_the_access_hole(column, beam):
    for view in bare_joint(column, beam, "rbs").contents[1:3]:
        figure = lay_out(view, 2)
        lines = leaders(figure)
        assert len(lines) == 4  # the weld, the backing bar and two radii
        assert shapely.MultiLineString(lines).is_simple
        assert "10" in [m.label.text for m in figure.marks if isinstance(m, Dimension)]  # the root gap is 7
        (web,) = (m.outline for m in view.shapes if isinstance(m, Stroke) and any(v[2] for v in m.outline.vertices))
        (hole,) = view.openings
        assert hole.polygon.area == pytest.approx(1240, rel=0.05)  # 10×35 and a quadrant of R35, less its toe
        for line in lines[:2]:
            assert not line.intersects(web.line)
            assert line.intersection(hole.polygon).length < 15  # both point at what stands in the hole


@pytest.mark.parametrize(("column", "beam", "scale"), SIZES)
@pytest.mark.parametrize("kind", ["rbs", "cover-plate"])
def test_on_an_elevation_no_leader_passes_through_a_bolt_or_a_detail(kind, column, beam, scale):
    view = bare_joint(column, beam, kind).contents[0].views[1]
    circles = [as_circle(m.outline) for m in view.shapes if isinstance(m, Stroke) and m.layer == "thin"]
    circles += [(m.at, 20) for m in view.shapes if isinstance(m, Insert)]
    assert len(circles) >= 4
    for line in leaders(lay_out(view, scale)):
        for centre, radius in circles:
            points_at_it = math.dist(line.coords[0], centre) <= radius + 1e-6
            assert points_at_it or line.distance(shapely.Point(centre)) > 0.9 * radius


def test_the_barb_of_an_arrow_keeps_off_text():
    view = View()
    view.shapes += [Label("WWWWWW", (0, 0), 2.2), polyline([(-40, -1.5), (-40, -30), (60, -30)], "thin")]
    view.note([(8, -0.78), (-40, -10)], "x")  # the first point is 0.12 below the text's tails
    (leader,) = (mark for mark in lay_out(view, 1).marks if isinstance(mark, Leader))
    assert leader.points[0] == (-40, -10)


def dimensions_of(*chains, scale):
    view = View()
    view.draw(Outline.box(0, 0, 1000, 500), "steel")
    for chain in chains:
        view.dimension([(x, 0) for x in chain], "below")
    return {mark.label.text: mark for mark in lay_out(view, scale).marks if isinstance(mark, Dimension)}


def test_equal_pitches_too_short_for_their_numbers_become_one_dimension():
    chains = [0, *range(225, 826, 75)], [225, 825]
    assert dimensions_of(*chains, scale=25).keys() == {"225", "8@75=600"}
    assert dimensions_of(*chains, scale=5).keys() == {"225", "75", "600"}
    assert dimensions_of([0, 33.33, 66.67, 100], scale=25).keys() == {"33.3"}  # 3@33.3 would not be 100


def test_a_number_is_not_put_in_the_gap_between_two_other_dimensions():
    left, _, right, top = (found := dimensions_of([100, 400, 440], [520, 900], scale=10))["40"].label.box
    assert not 440 < (left + right) / 2 < 520 or top < found["300"].label.box[1]


def test_a_table_left_over_from_one_part_uses_the_room_on_another():
    def square(size):
        view = View("V")
        view.draw(Outline.box(0, 0, *size), "steel")
        return view

    full = Sheet("B", [square((3700, 2250)), Table("T", ["h"], [["left over"]] * 9)], finest=10, coarsest=10)
    pages = compose(Sheet("A", [square((900, 900))], finest=10, further=[full]), samples.project())
    assert [(page.title, "left over" in words([page])) for page in pages] == [("A", True), ("B", False)]
    assert layout_faults(pages) == []


def random_section(dice, number, form):
    kind = "column" if "spiral" in form else dice.choice(["column", "beam"])
    b, h = 50 * dice.randint(6, 24), 50 * dice.randint(6, 24)
    d = max(min(b, h) - 300, 150)
    shapes = [f"BH{d}x{d // 2}x9x14", f"2H{d}x{d // 3}x9x14", f"T{d}x{d // 3}x9x14", f"BOX{d}x{d}x16", f"PIPE{d}x12"]
    fields = {
        "id": f"M{number}",
        "kind": kind,
        "size": [b, h],
        "steel": dice.choice([None, *({"shape": shape, "at": [dice.choice([0, 15]), 0]} for shape in shapes)]),
        "hoops": {"form": form, "spacing_mid": dice.choice([None, 150]), "corner_ties": dice.random() < 0.5},
    }
    if form == "spiral":
        fields |= {"size": None, "diameter": b}
    if kind == "beam":
        fields |= {"slab": dice.choice([None, 150]), "openings": [{"at": 1500, "diameter": 100, "plate": 9}]}
    return apply_pattern(samples.column(**fields), dice.choice(["8-D25", "12-D22"]), samples.project().basis)


@pytest.mark.parametrize("language", LANGUAGES)
def test_section_sheets_and_schedules_are_clear(language):
    set_language(language)
    dice = random.Random(language)
    sections = [random_section(dice, n, form) for n, form in enumerate(HOOP_FORMS)]
    sections += [samples.bare(f"B{n}", "beam", s) for n, s in enumerate(["RH300x150x6.5x9", "W36x150", "PIPE300x9"])]
    project = samples.project(*sections, name="很長的工程名稱 long project name " * 7)
    sheets = [item_sheet(project, section) for section in sections[LANGUAGES.index(language) :: 2]]
    sheets += [schedule_sheet([s for s in sections if s.kind == kind], project.basis) for kind in ("column", "beam")]
    for sheet in sheets:
        assert layout_faults(compose(sheet, project, "S-01")) == [], str(sheet.title)


ODD_SECTIONS = [
    {"size": [100_000, 1], "hoops": None},
    {"bars": [{"at": [[100_000, -100_000], [0, 0], [0, 0]]}]},
    {
        "size": [3000, 3000],
        "bars": [{"at": [[-1400 + 140 * i + j, -1400 + 140 * j] for i in range(20) for j in range(20)]}],
    },
    {"id": "很長的編號W" * 13, "steel": {"shape": "PIPE600x16", "at": [900, 0]}},
]
ODD_CONNECTIONS = [
    {"type": "rbs", "dims": {"a": 1, "b": 10, "c": 500}},
    {"type": "cover-plate", "dims": {"thickness": 5000, "width": 9000}},
]


def test_an_absurd_design_still_draws():
    projects = [samples.project(samples.column(**fields)) for fields in ODD_SECTIONS]
    for connection in ODD_CONNECTIONS:
        joint = samples.joint({"E": {"section": "G1", "offset": 2000, "connection": connection}})
        projects.append(samples.project(samples.column(), samples.beam(), joint))
    for project in projects:
        sheet = item_sheet(project, project.items[-1], "E" if project.joints else None)
        assert layout_faults(compose(sheet, project)) == []


def test_a_long_schedule_takes_more_pages_and_loses_no_member():
    columns = [samples.column(id=f"C{n}") for n in range(16)]
    project = samples.project(*columns)
    pages = compose(schedule_sheet(columns, project.basis), project, "S-07")
    assert [page.number for page in pages][:2] == [f"S-07 (1/{len(pages)})", f"S-07 (2/{len(pages)})"]
    assert [word for word in words(pages) if word in {c.id for c in columns}] == [c.id for c in columns]
    assert layout_faults(pages) == []


def test_tables_and_notes_continue_and_keep_every_word():
    rows = [[f"r{row}c{column}" for column in range(40)] for row in range(50)]
    notes = [f"note{n}" for n in range(90)]
    pages = compose(Sheet("T", [Table("T", ["h"] * 40, rows), Notes("N", notes)]), samples.project())
    assert {cell for row in rows for cell in row} | set(notes) <= set(words(pages))
    assert layout_faults(pages) == []


@pytest.mark.parametrize("seed", range(4))
def test_crowded_dimensions_and_notes_find_room(seed):
    dice, view = random.Random(seed), View("Crowded")
    view.draw(Outline.box(0, 0, 600, 400), "steel")
    view.keep_text_off(Outline.box(0, 0, 600, 400))
    for _ in range(10):
        points = [(dice.randrange(600), dice.randrange(400)) for _ in range(dice.randint(2, 6))]
        view.dimension(points, dice.choice(["below", "above", "left", "right"]))
        view.note(points[0], dice.choice(["PL 12×300×400", "箍筋 D13@100\n第二行"]))
    pages = compose(Sheet("T", [view], finest=20), samples.project())
    assert layout_faults(pages) == []
    assert sum(isinstance(mark, Leader) for mark in pages[0].windows[0].figure.marks) == 10


def test_a_short_dimension_lies_inside_a_long_one_and_a_chain_shares_a_line():
    view = View()
    view.draw(Outline.box(0, 0, 800, 500), "steel")
    view.dimension([(0, 0), (800, 0)], "below")
    view.dimension([(0, 0), (300, 0), (800, 0)], "below")
    levels = {m.label.text: m.points[2][1] for m in lay_out(view, 10).marks if isinstance(m, Dimension)}
    assert 0 > levels["300"] == levels["500"] > levels["800"]


@pytest.mark.parametrize(
    ("marks", "steel", "fault"),
    [
        ([Label("one", (10, 10), 3), Label("two", (12, 11), 3)], (), "'one' touches 'two'"),
        ([Label("one", (10, 10), 3), polyline([(0, 11), (40, 11)], "dimension")], (), "'one' touches 'dimension'"),
        ([Label("one", (10, 10), 3)], (Outline.box(1, 1, 40, 40),), "'one' touches 'steel area'"),
        ([Label("one", (48, 10), 3)], (), "figure 0 leaves its viewport"),
    ],
)
def test_the_inspection_itself_sees_faults(marks, steel, fault):
    window = Window(Figure(tuple(marks), (0, 0, 50, 50), 1, 1, steel), (100, 100, 150, 150))
    assert fault in layout_faults([Page(standard_frame(PAPERS["A3"]), "", "", {}, (window,))])


def test_lines_break_between_chinese_characters_but_not_before_a_stop_or_a_unit():
    assert wrapped("鋼板厚度。鋼板", text_width("鋼板厚度")) == ["鋼板厚", "度。鋼板"]
    assert wrapped("at least 25 mm", text_width("at least 25 m")) == ["at least", "25 mm"]


def test_text_too_long_for_its_cell_is_squeezed_and_then_cut():
    text, height, squeeze = fitted("W" * 200, 40, 3.2, 2.0)
    assert text.endswith("…")
    assert height == 2.0
    assert 0.6 <= squeeze <= 40 / text_width(text, height)
