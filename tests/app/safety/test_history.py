"""Any sequence of edits undoes exactly, and every state along it survives a save."""

from contextlib import suppress

from hypothesis import given, settings
from hypothesis import strategies as st

from app.window.document import Document
from design.errors import InputError
from design.evaluation.as_json import item_json
from design.evaluation.section import evaluate_section
from design.layout.edits.bars import add_bar, add_crosstie, delete_bars, move_bars, restyle_bars
from design.layout.edits.items import delete_items, duplicate_item, rename_item
from design.layout.edits.templates import TEMPLATES, add_template
from design.model.files.project import parse_project, project_text
from design.shapes.bars import bars_of
from tests import samples
from tests.exchange.tables.tables import FORCES, JOINTS, SCHEDULE, outcome
from widgets.overview.edits import edit_items

NUMBERS = st.floats(-400, 400)
NAMES = st.sampled_from(["柱一", "C1", "=1+1", '"\\', "<b>", "../x", "𠀀"])
ENTRIES = st.sampled_from(
    [("size", "900x1000.5"), ("shape", "BOX450x450x19"), ("grade", "SM570"), ("fc", "333.3"), ("bars", "16-D29"),
     ("hoops", "#5@90/135"), ("storey", "B1F"), ("connection", "rbs"), ("bar_ends", "coupler"), ("length", "4321")]
)  # fmt: skip


def edited(project, draw):
    if not project.sections:
        return add_template(project, draw(st.sampled_from(TEMPLATES)))[0]
    item, section = draw(st.sampled_from(project.items)).id, draw(st.sampled_from(project.sections))
    bars, symmetric = range(len(bars_of(section))), draw(st.booleans())
    edits = [
        lambda: add_template(project, draw(st.sampled_from(TEMPLATES)))[0],
        lambda: duplicate_item(project, item)[0],
        lambda: rename_item(project, item, draw(NAMES)),
        lambda: delete_items(project, [item]),
        lambda: edit_items(project, [item, section.id], *draw(ENTRIES)),
        lambda: project.changed(rules="tw-2024-draft", aggregate=draw(st.floats(10, 40))),
        lambda: project.with_items(section.changed(loads=[{"name": draw(NAMES), "P": draw(NUMBERS)}])),
        lambda: project.with_items(add_bar(section, (draw(NUMBERS), draw(NUMBERS)), "D22", False, symmetric)),
        lambda: outcome(SCHEDULE, JOINTS, FORCES, project=project).project or project,
    ]
    if len(bars) > 1:
        bar = draw(st.sampled_from(bars[1:]))
        edits += [
            lambda: project.with_items(move_bars(section, [bar], draw(NUMBERS), draw(NUMBERS), symmetric)),
            lambda: project.with_items(delete_bars(section, [bar], symmetric)),
            lambda: project.with_items(restyle_bars(section, [bar], symmetric, size="D32")),
            lambda: project.with_items(add_crosstie(section, 0, bar, symmetric)),
        ]
    return edits[draw(st.integers(0, len(edits) - 1))]()


@settings(max_examples=25)
@given(st.data())
def test_edits_undo_redo_and_round_trip_exactly(qapp, data):
    document = Document()
    document.load(samples.interior_joint())
    texts = [project_text(document.project)]
    for _ in range(data.draw(st.integers(3, 12))):
        if document.history.canUndo() and data.draw(st.integers(0, 5)) == 5:
            document.history.undo()
            texts.pop()
        else:
            with suppress(InputError):
                document.edit(edited(document.project, data.draw), "edit")
            if document.history.index() == len(texts):
                texts.append(project_text(document.project))
        assert project_text(document.project) == texts[-1]
        assert parse_project(texts[-1]) == document.project
    for text in texts[-2::-1]:
        document.history.undo()
        assert project_text(document.project) == text
    assert not document.is_modified
    for text in texts[1:]:
        document.history.redo()
        assert project_text(document.project) == text


def test_an_edit_and_its_undo_leave_the_results_of_a_fresh_load(qapp):
    def results(project):
        return item_json(evaluate_section(project.section("C1"), project.basis), project.basis)

    document = Document()
    document.load(samples.project(samples.column(loads=[{"P": 500, "Mx": 60, "My": 20}])))
    first = results(document.project)
    document.edit(edit_items(document.project, ["C1"], "bars", "8-D19"), "edit")
    assert results(document.project) != first
    document.history.undo()
    evaluate_section.cache_clear()
    assert results(document.project) == results(parse_project(project_text(document.project))) == first
