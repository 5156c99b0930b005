import pytest
from PySide6.QtGui import QFontMetricsF

from design.evaluation.summary import ratio_text
from drawing.printing.fonts import prose_font
from drawing.report.blocks import heading, rule_across, table
from drawing.report.chart import Axis, Series, chart, ticks
from drawing.report.lettering import BODY, Style, wrapped
from drawing.report.pages import HEIGHT, Patch, Strip, Words, paginate

pytestmark = pytest.mark.usefixtures("qapp")


@pytest.mark.parametrize(("ratio", "text"), [(1.0, "1.00"), (1.0004, "1.01"), (0.456, "0.46"), (999.0, "∞")])
def test_a_failing_ratio_never_reads_as_one(ratio, text):
    assert ratio_text(ratio) == text


@pytest.mark.parametrize("text", ["gap between bars " * 9, "主筋間距，不足。" * 12, "W" * 90])
def test_wrapping_loses_nothing_and_fits(text):
    lines = wrapped(text, BODY, 40)
    assert "".join(lines).replace(" ", "") == text.replace(" ", "")
    assert all(BODY.width(line) <= 40 and line[0] not in "，。" for line in lines)


def test_a_long_table_repeats_its_header_and_a_heading_stays_with_it():
    rows = table([("Name", 1)], [[f"row {n}"] for n in range(100)])
    pages = paginate([Strip(HEIGHT - 12, [Patch(0, 0, 1, 1, "#000")]), heading("Loads"), *rows])
    texts = [[m.text for _, strip in page.strips for m in strip.marks if isinstance(m, Words)] for page in pages]
    assert [page[:1] for page in texts] == [[], ["Loads"], ["Name"], ["Name"]]
    assert sum(text.startswith("row") for page in texts for text in page) == 100


@pytest.mark.parametrize(
    ("values", "expected"),
    [([-180, 930], [-200, 0, 200, 400, 600, 800, 1000]), ([], [0, 1]), ([3], [0, 0.5, 1, 1.5, 2, 2.5, 3])],
)
def test_ticks_are_round_and_span_the_data(values, expected):
    assert ticks(values) == pytest.approx(expected)


def test_a_point_is_plotted_where_the_axes_say():
    strip = chart("T", Axis("M", "tf·m"), Axis("P", "tf"), [Series("", [(40, 200), (100, 600)], dot=2)], 85, 60)
    dot = next(mark for mark in strip.marks if isinstance(mark, Patch))
    labels = {mark.text: mark for mark in strip.marks if isinstance(mark, Words)}
    assert dot.x + 1 == pytest.approx(labels["40"].x, abs=0.06)
    assert dot.y + 1 == pytest.approx((labels["200"].box[1] + labels["200"].box[3]) / 2, abs=0.06)


def test_a_closing_rule_does_not_get_a_page_to_itself():
    assert len(paginate([Strip(HEIGHT, [Patch(0, 0, 1, 1, "#000")]), Strip(0.5, [rule_across(0)])])) == 1


@pytest.mark.parametrize("text", ["AVATAR office fit", "柱 C1（1, 2）φMn = 3.14 × 5 tf·m ≥ √2"])
def test_qt_sets_a_line_as_wide_as_its_letters_added_up(text):
    assert QFontMetricsF(prose_font(1000)).horizontalAdvance(text) == pytest.approx(
        1000 * Style(1).width(text), rel=2e-3
    )


def test_a_dot_on_the_frame_keeps_off_the_numbers():
    strip = chart("T", Axis("x", ""), Axis("y", ""), [Series("", [(0, 100)], dot=2.3)], 85, 50)
    (dot,) = (mark for mark in strip.marks if isinstance(mark, Patch))
    (label,) = (mark for mark in strip.marks if isinstance(mark, Words) and mark.text == "100")
    assert label.box[2] < dot.x
