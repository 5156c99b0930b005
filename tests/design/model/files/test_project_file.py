import json
import os

import pytest

from design.errors import InputError
from design.model.files import strict_json, text
from design.model.files.project import load_project, project_text, save_project
from design.model.files.writing import WriteError
from design.units import set_display_system
from resources.i18n import set_language
from tests import samples

SMALL = '{"format": 1,\n "name": "許功蓋大樓",\n "sections": [{"id": "柱1", "kind": "column", "size": [800, 800]}]}'


@pytest.fixture
def path(tmp_path):
    return tmp_path / "台北 工程" / "案件一.json"


def refusal(path, content):
    path.parent.mkdir(exist_ok=True)
    path.write_bytes(content.encode("utf-8") if isinstance(content, str) else content)
    with pytest.raises(InputError) as caught:
        load_project(path)
    assert str(path) in str(caught.value)
    return str(caught.value)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp950"])
def test_every_encoding_of_windows_gives_the_same_project(path, encoding):
    # In Big5 each of 許, 功 and 蓋 ends in the byte of a backslash.
    path.parent.mkdir()
    path.write_bytes(SMALL.replace("\n", "\r\n").encode(encoding))
    project = load_project(path)
    assert (project.name, project.sections[0].id) == ("許功蓋大樓", "柱1")


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("", "the file is empty"),
        (b"\0" * 4096, "the file is empty"),
        (SMALL[:-2], "line 3, column 65: the file ends too soon"),
        (SMALL.replace("800]", "800,]"), "remove the comma"),
        (SMALL.replace("1,", "1"), "line 2, column 2: a comma or a closing bracket"),
        (SMALL.replace("1,", "1，"), "line 1, column 13: '，' must be typed as a plain"),
        (SMALL.replace("1,", "1, // one"), "JSON has no comments"),
        (SMALL + "}", "more follows"),
        ("編號,類型\nC1,柱", "read with Import"),
        (SMALL.replace('"kind"', '"size": [1, 1], "kind"'), "柱1: the field 'size' is given twice"),
        (SMALL.replace("[800,", "[NaN,"), "柱1, size[0]: must be a finite number"),
        (SMALL.replace("[800,", "[1e999,"), "柱1, size[0]: must be a finite number"),
        (SMALL.replace("[800,", f"[{'9' * 5000},"), "柱1, size[0]: must be a finite number"),
        (SMALL.replace("[800, 800]", "[" * 40 + "]" * 40), "nested more than 32 deep"),
        ("[" * 100_000, "nested more than 32 deep"),
        ('{"format": 3, "piles": []}', "format 3, from a newer SRC Detailer; this one reads format 2"),
        (SMALL.replace("許功蓋大樓", "台北市信义区新建工程").encode("gbk"), "line 2: not text in UTF-8"),
        (SMALL.replace("許", r"\\ud800\ud840\udc00\ud800"), "line 2, column 30: this escape is only half"),
        ("{}", "format: is required"),
        ("[]", "must be a group of fields"),
        (b'{"format": 1,\n"name": "\xff\xff"}', "line 2: not text in UTF-8, UTF-16 or Big5"),
    ],
    ids=lambda value: ascii(value)[:30],
)
def test_a_bad_file_is_refused_with_its_cause(path, content, message):
    assert message in refusal(path, content)


def test_a_json_error_is_in_chinese_too(path):
    set_language("zh_TW")
    assert "第 2 行第 2 字：此處應有逗號或右括號" in refusal(path, SMALL.replace("1,", "1"))


def test_a_missing_file_and_a_folder_are_named(tmp_path):
    with pytest.raises(InputError, match="no such file"):
        load_project(tmp_path / "none.json")
    with pytest.raises(InputError, match="it is a folder"):
        load_project(tmp_path)


def test_limits_are_refused_by_name(path, monkeypatch):
    def project(**section):
        return json.dumps({"format": 1, "sections": [{"id": "C1", "kind": "column", "size": [800, 800]} | section]})

    assert "C1, loads: must have at most 5000" in refusal(path, project(loads=[{}] * 5001))
    assert "holds at most 400" in refusal(path, project(bars=[{"at": [[0, 0]] * 201}] * 2))
    joints = [{"id": f"J{n}", "column": "C1"} for n in range(20_001)]
    assert "joints: must have at most 20000" in refusal(path, json.dumps({"format": 1, "joints": joints}))
    assert "more than 3,000,000" in refusal(path, "[" + "{}," * strict_json.MOST_BRACKETS)
    monkeypatch.setattr(text, "LARGEST_FILE", 2_000_000)
    assert "limit of 2 MB" in refusal(path, " " * 2_000_001)


def test_a_project_that_could_not_be_opened_again_does_not_replace_the_file(path, monkeypatch):
    save_project(samples.project(), path)
    monkeypatch.setattr(strict_json, "MOST_BRACKETS", 40)
    with pytest.raises(InputError, match="more than 40"):
        save_project(samples.interior_joint(), path)
    assert load_project(path) == samples.project()


@pytest.mark.parametrize("system", ["kgf", "SI"])
def test_ten_rounds_of_opening_and_saving_change_nothing(path, system):
    set_display_system(system)
    column = samples.column(size=[800.1, 1000 / 3], fc=285.52, loads=[{"name": '"{E}", \\', "P": 0.1 + 0.2}])
    project = samples.interior_joint().with_items(column)
    save_project(project, path)
    first = path.read_bytes()
    for _ in range(10):
        save_project(load_project(path), path)
    assert path.read_bytes() == first
    assert load_project(path) == project


def test_the_file_is_plain_json_with_a_load_to_a_line():
    project = samples.project(samples.column(id="柱1", loads=[{"name": "E1", "P": 5}]))
    written = project_text(project)
    assert json.loads(written) == project.model_dump(mode="json", exclude_none=True)
    assert '"id": "柱1",\n' in written
    assert any('{"name":"E1","P":5.0,' in line for line in written.splitlines())


@pytest.mark.parametrize("step", ["fsync", "replace"])
def test_a_write_that_fails_midway_leaves_the_old_file(path, monkeypatch, step):
    def fail(*arguments):
        raise PermissionError  # as when Windows finds the file open elsewhere

    save_project(samples.project(), path)
    before = path.read_bytes()
    monkeypatch.setattr(os, step, fail)
    with pytest.raises(WriteError, match="open in another program"):
        save_project(samples.interior_joint(), path)
    assert path.read_bytes() == before
    assert list(path.parent.iterdir()) == [path]
