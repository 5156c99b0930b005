"""Whatever is done to a file, the answer is a project that works, or a message."""

import io
import json
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from design.errors import InputError
from design.evaluation.as_json import item_json
from design.evaluation.project import evaluate_item
from design.model.files.project import load_project, parse_project, project_text
from exchange.tables.grid import clean, grid_from_text
from exchange.tables.run import import_grids
from exchange.tables.sources import read_grids
from resources.i18n import speaking
from tests import samples
from tests.exchange.tables.tables import FORCES, JOINTS, SCHEDULE
from tests.exchange.tables.test_files import book_of

SAVED = (Path(__file__).parent / "format-1.json").read_bytes()
ODD_VALUES = [
    None, True, 0, -1, 1, 3, 0.001, 99_999, 1e308, 10**30, float("nan"), "", " ", "{0}", "\ud800", "\x00", "C1",
    "G1", "E", "D57", "H1x1x1x1", "BOX9000x9000x1", "x" * 300, [], [[]], [0, 0], [1, 1], [None], {},
    {"id": 1}, {"\ud800": 1},
]  # fmt: skip
ODD_CELLS = [
    "", "-", "0", "-5", "1e400", "9" * 400, "0.0001", "1,2", "٣", "²", "{x}", '"', "同上", "#N/A", "3F",
    "柱", "梁", "cm", "kN", "80x", "0x0", "D0", "D900", "x", "@", "D13@", "D13@0", "D13@1/0", "0-D25",
    "999-D57", "1-D10", "4-D25/", "□", "BOX0x0", "(", "H100x100x99x99", "PIPE9000x2", "Mark", "Story", "E", "C3",
    "J1", "J1/E", "\x00", "80 kN", "1 tf/m", "x" * 300,
]  # fmt: skip


def places(value, path=()):
    entries = value.items() if isinstance(value, dict) else enumerate(value[:4]) if isinstance(value, list) else ()
    return [place for key, entry in entries for place in [(*path, key), *places(entry, (*path, key))]]


def can_be_told(*messages):
    for language in ("en", "zh_TW"):
        with speaking(language):
            assert all(str(message).encode("utf-8") for message in messages)


@st.composite
def damaged(draw, content):
    content = bytearray(content)
    for _ in range(draw(st.integers(1, 3))):
        start = draw(st.integers(0, len(content)))
        content[start : start + draw(st.sampled_from([0, 1, 1, 9, 10**6]))] = draw(st.binary(max_size=3))
    return bytes(content)


@pytest.fixture(scope="module")
def path(tmp_path_factory):
    return tmp_path_factory.mktemp("mangled") / "file"


@settings(max_examples=150)
@given(st.sampled_from(places(json.loads(SAVED))), st.sampled_from([*ODD_VALUES, ...]))
def test_any_value_in_any_field(place, value):
    data = holder = json.loads(SAVED)
    for key in place[:-1]:
        holder = holder[key]
    holder.pop(place[-1]) if value is ... else holder.__setitem__(place[-1], value)
    try:
        project = parse_project(json.dumps(data))
    except InputError as error:
        return can_be_told(*error.problems)
    assert parse_project(project_text(project)) == project
    items = getattr(project, place[0])[place[1] :][:1] if place[0] in ("sections", "joints") and place[1:] else ()
    for item in items or project.items[:1]:
        json.dumps([item_json(result, project.basis) for result in evaluate_item(project, item)], allow_nan=False)


@settings(max_examples=100)
@given(st.one_of(damaged(SAVED), damaged(SAVED.decode("utf-8").encode("utf-16"))))
def test_damaged_bytes_in_a_project(path, content):
    path.write_bytes(content)
    try:
        assert load_project(path).format == 1
    except InputError as error:
        can_be_told(*error.problems)


def has_a_project_or_problems(outcome):
    assert (outcome.project is None) == bool(outcome.problems)
    can_be_told(*outcome.problems, *outcome.notes, outcome.summary)
    if outcome.project:
        assert parse_project(project_text(outcome.project)) == outcome.project


@settings(max_examples=150)
@given(st.data())
def test_any_text_in_any_cell(data):
    grids = [grid_from_text("t", text) for text in (SCHEDULE, JOINTS, FORCES)]
    before = data.draw(st.sampled_from([samples.project(), samples.interior_joint()]))
    for _ in range(data.draw(st.integers(1, 2))):
        row = data.draw(st.sampled_from([row for grid in grids for row in grid.rows]))
        start = data.draw(st.integers(0, len(row)))
        text = data.draw(st.sampled_from(ODD_CELLS) | st.text(max_size=6))
        row[start : start + data.draw(st.sampled_from([1, 1, 1, 0, 99]))] = [clean(text)]
    has_a_project_or_problems(import_grids(before, grids))


def workbook():
    file = io.BytesIO()
    book_of(SCHEDULE).save(file)
    return file.getvalue()


@settings(max_examples=150)
@given(st.one_of(*(damaged(SCHEDULE.encode(name)) for name in ("utf-8", "cp950", "utf-16")), damaged(workbook())))
def test_damaged_bytes_in_a_schedule(path, content):
    path.write_bytes(content)
    try:
        has_a_project_or_problems(import_grids(samples.project(), read_grids(path)))
    except InputError as error:
        can_be_told(*error.problems)
