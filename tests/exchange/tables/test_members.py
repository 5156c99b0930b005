import pytest

from design.errors import InputError
from design.layout.edits.bars import move_bars
from design.layout.edits.patterns import pattern_text
from tests.exchange.tables.tables import SCHEDULE, imported, notes, outcome, problems, replaced

HEADINGS, *ROWS = SCHEDULE.splitlines()
BODY = "\n".join(ROWS)
IN_CM = """\
Mark,Type,Size,Steel,Grade,f'c,Main bars,Hoops
C3,Column,85x85,2H500x200x10x16,SN490B,280,12-#8,#4@10
C4,COL,100×100,□650×25,sn490c,420,16#10,#5@10
G5,girder,55*85,RH-588x300x12x20,SN 400 B,280,4-#9,#4@15
"""


def full_width(text):
    return "".join(chr(ord(c) + 0xFEE0) if "!" <= c <= "~" and c != "," else c for c in text)


SPELLINGS = {
    "tabs": SCHEDULE.replace(",", "\t"),
    "semicolons": SCHEDULE.replace(",", ";"),
    "declared separator": "sep=;\n" + SCHEDULE.replace(",", ";"),
    "full-width commas": SCHEDULE.replace(",", "，"),
    "quoted and padded": "\n".join(" , ".join(f'"{cell} "' for cell in row.split(",")) for row in [HEADINGS, *ROWS]),
    "old Mac line ends": SCHEDULE.replace("\n", "\r"),
    "titles and blanks": f"新建工程,,\n斷面表,日期:1/2\n,,,\n{HEADINGS}\n\n{ROWS[0]}\n,,,,\n{ROWS[1]}\n{ROWS[2]}",
    "footnotes": SCHEDULE + "註:保護層依規範\n合計,3\n製表:王,審核:李",
    "headings repeated": "\n".join([HEADINGS, ROWS[0], "第 2 頁", HEADINGS, *ROWS[1:]]),
    "margin and running number": "\n".join([f",No.,{HEADINGS}", *(f",{n},{row}" for n, row in enumerate(ROWS, 1))]),
    "columns reversed": "\n".join(",".join(row.split(",")[::-1]) for row in [HEADINGS, *ROWS]),
    "English": "ID,KIND,width_mm,Depth [MM],STEEL SHAPE,Material,F'C (kgf/cm2),Rebar,Stirrups\n" + BODY,
    "both languages": "編號 Mark,類型 Type,寬 b (mm),深 h (mm),鋼骨 Steel,材質 Grade,fc′,主筋 Bars,箍筋 Ties\n" + BODY,
    "two rows of headings": "編號,類型,尺寸(mm),,鋼骨,,混凝土,配筋,\n,,寬,深,斷面,材質,fc,主筋,箍筋\n" + BODY,
    "row of units": "編號,類型,寬,深,鋼骨,材質,fc,主筋,箍筋\n,,(mm),(mm),,,kg/cm²,,\n" + BODY,
    "vague headings": "Section,Type,b,h,Size,Steel,Concrete,Bars,Ties\n" + BODY,
    "unknown headings": "Mark,Type,b,h,Core,Alloy,fc,Long. reinf.,Shear reinf.\n" + BODY,
    "callouts turned round": replaced(SCHEDULE, "12-D25", "D25×12", "16-D32", "16-10#", "4-D29", "#9-4支", "D16", "5#"),
    "a box with four sizes": replaced(SCHEDULE, "650x25", "650x25x25"),
    "full width": full_width(SCHEDULE),
    "signs": replaced(SCHEDULE, "0x", "0×", "BOX", "□-", "-D25", "–#8", "D13", "#4", "梁", "樑"),
    "invisible characters": replaced(SCHEDULE, "C3", "\u200bC3\xa0", "柱", "柱\u3000"),
    "numbers": replaced(SCHEDULE, "850,850", "850.0,8.5E2", "1000,1000", '"1,000",1 000', "420", "420 kgf/cm2"),
    "decimal commas": replaced(SCHEDULE.replace(",", ";"), "850;850", "850,0;850,00", "1000;1000", "1.000,0;1000"),
    "stated cm": replaced(SCHEDULE, "(mm)", "(cm)", "850", "85", "1000", "100", "550", "55", "@100", "@10cm"),
    "mixed stated units": replaced(
        SCHEDULE, "深(mm)", "深(m)", ",850,2H", ",0.85,2H", "1000,B", "1,B", "850,R", ".85,R"
    ),
    "steel in cm": replaced(SCHEDULE, "BOX650x650x25", "BOX65x65x2.5 cm"),
    "cm unsaid": IN_CM,
    "ditto": replaced(SCHEDULE, "C4,柱", "C4,同上"),
    "kind by mark": replaced(SCHEDULE, "類型,", "", "柱,", "", "梁,", ""),
    "a row twice": SCHEDULE + ROWS[0],
    "remarks": f'{HEADINGS},備註\n{ROWS[0]},"a,\nb"\n{ROWS[1]}\n{ROWS[2]},',
}


def test_a_schedule_becomes_sections():
    found = outcome(SCHEDULE)
    column, box, beam = found.project.sections
    assert (column.id, column.kind, column.size, column.fc) == ("C3", "column", (850, 850), 280)
    assert (box.steel.shape, box.steel.grade, box.hoops.size, box.hoops.spacing) == (
        "BOX650x650x25",
        "SN490C",
        "D16",
        100,
    )
    assert (beam.kind, beam.size, beam.hoops.spacing) == ("beam", (550, 850), 150)
    assert [pattern_text(section) for section in (column, box, beam)] == ["12-D25", "16-D32", "4-D29"]
    assert (found.notes, found.added) == ([], ["C3", "C4", "G5"])


@pytest.mark.parametrize("name", SPELLINGS)
def test_an_offices_spelling_gives_the_clean_project(name):
    assert imported(SPELLINGS[name]) == imported(SCHEDULE)


@pytest.mark.parametrize(
    ("text", "note"),
    [
        (IN_CM, "Size states no unit; read as cm in C2, C3, C4"),
        (IN_CM, "Hoops states no unit; read as cm in H2, H3, H4"),
        (replaced(SCHEDULE, "420", "42"), "fc states no unit; read as MPa in G3"),
        (SPELLINGS["footnotes"], "row 5: not read as data: 註:保護層依規範"),
        (SPELLINGS["remarks"], "columns not read: J 備註"),
        (SPELLINGS["unknown headings"], "cell E1: Core was taken for Steel shape, by what it holds"),
        (SPELLINGS["kind by mark"], "taken to be columns: C3, C4"),
        (SPELLINGS["a row twice"], "more than once with the same values: C3"),
        (replaced(SCHEDULE, "BOX650x650x25,SN490C", ","), "plain RC: C4"),
        (replaced(SCHEDULE, "16-D32", ""), "no main bars are given: C4"),
        ("Mark,Size,Steel\nC1,800x800,H400x200x9x14", "no f'c is given, so it is 280 kgf/cm²: C1"),
        ("Mark,Size,Steel\nC1,800x800,H400x200x9x14", "no steel grade is given, so it is SN490B: C1"),
    ],
    ids=lambda value: ascii(value)[:25],
)
def test_nothing_is_dropped_rescaled_or_assumed_in_silence(text, note):
    assert note in notes(text)


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        (("850,850", "85,85"), "cell C2: 85 mm is not believable"),
        (("(mm)", "(cm)"), "cell C2: 850 cm is not believable"),
        (("(mm)", "", "850,850", "85,850"), "cell C2: 850×8500 mm is not believable"),
        (("(mm)", "(in)"), "cell C2: in cannot be used here"),
        (("550,850", "550,"), "cell D4: Depth is empty"),
        (("550,850", ","), "cell C4: Width is empty"),
        (("1000,1000", "1,000,1000"), "cell J3: this cell has no heading"),
        (("420", "4000"), "cell G3: the unit of 4000 is in doubt"),
        (("420", ""), "cell G3: f'c is empty"),
        (("420", "nan"), 'cell G3: "nan" is not a number'),
        (("420", "#REF!"), "cell G3: the cell holds Excel's error #REF!"),
        (("BOX650x650x25", ""), "cell E3: Steel shape is empty"),
        (("SN490C", ""), "cell F3: Grade is empty"),
        (("SN490C", "SN409C"), 'cell F3: "SN409C" is not a known steel grade'),
        (("BOX650x650x25", "BOX65x65x2.5"), 'cell E3: "BOX65x65x2.5" is very small for mm'),
        (("BOX650x650x25", "BOX650"), 'cell E3: "BOX650" is not a steel shape'),
        (("16-D32", "16-D33"), 'cell H3: "D33" is not a bar size'),
        (("D16@100", "D16"), 'cell I3: "D16" is not a hoop callout'),
        (
            ("D16@100", "D16@42"),
            "cell I3: the unit of 42 is in doubt",
        ),
        (("C4,柱", "C4,牆"), 'cell B3: "牆" is neither a column nor a beam'),
        (("C4,柱", ",柱"), "cell A3: Mark is empty"),
        (("C4,柱", "K4,"), "cell B3: say in a column headed Kind"),
        (("C4,", "C3,"), "cell A3: C3 is also in t.csv, row 2, with other values"),
        (("G5,", "G9\nG5,"), "cell C4: Width is empty"),
        (("G5,", '"G5,'), "row 4: a quotation mark"),
        (("材質", "型鋼"), "cell F1: this heading and that in E1 both mean Steel shape"),
        (("編號", "甲"), "row 1: Member schedule: no column is headed Mark"),
        ((BODY, ""), "no rows below the headings"),
        ((HEADINGS, ""), "no row of headings was found"),
    ],
    ids=lambda value: ascii(value)[:30],
)
def test_what_is_wrong_or_doubtful_is_named_by_its_cell(changes, message):
    try:
        found = problems(replaced(SCHEDULE, *changes))
    except InputError as error:
        found = str(error)
    assert message in found


def test_all_the_problems_are_told_at_once():
    assert len(outcome(replaced(SCHEDULE, "SN4", "XN9")).problems) == 3


def test_a_size_that_could_be_mm_or_cm_follows_the_others_or_the_title():
    table = "Mark,Size\nG1,160x300\n"
    assert "cell B2: the unit of 160×300 is in doubt (mm / cm)" in problems(table)
    assert imported(table + "G2,50x80").section("G1").size == (1600, 3000)
    assert imported(table + "G2,500x800").section("G1").size == (160, 300)
    assert imported("單位:cm\n" + table).section("G1").size == (1600, 3000)


def test_thousands_and_decimals_are_never_guessed():
    assert 'cell B2: "1,200" could be a decimal or thousands' in problems("Mark;b (mm);h (mm)\nC1;1,200;900")
    assert 'cell B2: "1.200" could be a decimal or thousands' in problems("Mark;b (mm);h (mm)\nC1;1.200;900,5")
    assert imported("Mark;b (m);h (m)\nC1;1,200;0,9").section("C1").size == (1200, 900)


def test_every_kind_of_section_and_further_columns():
    project = imported(
        "Mark,Kind,Size,Steel,fc (MPa),Top,Bottom,Bars,Hoops,Mid hoops,Cover,Length,fy,fyh,Seismic\n"
        "R,柱,Φ90,PIPE500x16,35,,,8-D25,#4@10/15,,5,3.2,5000,2800,否\n"
        "F,柱,-,BOX600x600x25,35\n"
        "S,梁,-,H600x200x12x20 (SN400B)\n"
        "B,梁,40x60,-,28,3-D22,2-D19,,D10@100,D10@200,,650\n"
    )
    round_column, tube, bare, plain = project.sections
    assert (round_column.diameter, round_column.length, round_column.seismic) == (900, 3200, False)
    assert round_column.fc == pytest.approx(35 / 0.0980665)
    hoops = round_column.hoops
    assert (hoops.spacing, hoops.spacing_mid, hoops.cover, hoops.fy, round_column.bars[0].fy) == (
        100,
        150,
        50,
        2800,
        5000,
    )
    assert (tube.is_filled, bare.is_bare_steel, bare.steel.grade, plain.steel) == (True, True, "SN400B", None)
    assert (pattern_text(plain), plain.hoops.spacing_mid, plain.length) == ("3-D22/2-D19", 200, 6500)


def test_the_inputs_of_the_seismic_shear_checks():
    headings = "Mark,Size,Gravity (kN/m),Mct+Mcb x (tf-m),Mct+Mcb y (tf-m)\n"
    column, beam = imported(headings + "C1,80x80,,150,120\nG1,50x80,39.2266").sections
    assert (column.hinge_moments, beam.gravity) == ((150, 120), 4)
    assert "cell E2: Mct + Mcb (y) is empty" in problems(headings + "C1,80x80,,150")


def test_a_mark_on_several_storeys_gives_a_section_for_each():
    project = imported("Story,Mark,Size\n1F,C1,900x900\n2F,C1,800x800\n2F,C2,700x700")
    assert [(s.id, s.storey) for s in project.sections] == [("1F-C1", "1F"), ("2F-C1", "2F"), ("C2", "2F")]
    assert imported("Mark,Size\n1F\nC1,900x900\n2F\nC1,800x800\nC2,700x700") == project
    assert outcome("Story,Mark,Size\n2F,C1,850x850", project=project).changed == ["2F-C1"]


def test_a_column_table_and_a_beam_table_may_share_a_sheet():
    project = imported("柱編號,尺寸\nK1,80x80\n\n大梁斷面表\n編號,梁寬,梁深\nK2,50,80")
    assert [(s.kind, s.size) for s in project.sections] == [("column", (800, 800)), ("beam", (500, 800))]


@pytest.fixture
def detailed():
    project = imported(SCHEDULE)
    column = move_bars(project.section("C3"), [0], -7, -9, True)
    return project.with_items(column.changed(hoops=column.hoops.changed(corner_ties=True, cover=45), loads=[{"P": 9}]))


def test_importing_again_keeps_the_detailing(detailed):
    again = outcome(SCHEDULE, project=detailed)
    assert (again.project, again.changed) == (detailed, [])
    old = detailed.section("C3")
    new = imported(replaced(SCHEDULE, "850,850", "950,850", "D13@100", "D13@90"), project=detailed).section("C3")
    assert (new.hoops.spacing, new.hoops.corner_ties, new.loads) == (90, True, old.loads)
    assert new.bars[0].at[0] == (old.bars[0].at[0][0] + 50, old.bars[0].at[0][1])


def test_an_empty_cell_keeps_a_value_and_a_dash_removes_it(detailed):
    headings, old = "Mark,Size,Steel,Grade,Bars,Hoops,Cover (mm)\n", detailed.section("C3")
    assert imported(headings + "C3,,,SN490B,,,45", project=detailed) == detailed
    new = imported(headings + "C3,,,SM570,,,50", project=detailed).section("C3")
    assert (new.size, new.steel.shape, new.steel.grade, new.hoops.cover) == (old.size, old.steel.shape, "SM570", 50)
    bare = imported(headings + "C3,-,BOX500x500x22,,-,-,", project=detailed).section("C3")
    assert (bare.size, bare.bars, bare.hoops, bare.loads) == (None, (), None, old.loads)


def test_other_bars_in_the_schedule_are_laid_anew_and_said(detailed):
    text = replaced(SCHEDULE, "12-D25", "16-D25")
    assert pattern_text(imported(text, project=detailed).section("C3")) == "16-D25"
    assert "laid anew: C3" in notes(text, project=detailed)
