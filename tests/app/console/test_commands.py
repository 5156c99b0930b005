import io
import json
import os
import subprocess
import sys
from pathlib import Path

import pytest

from app.cli import main
from app.commands import check
from app.console import progress
from app.console.layout import width, wrapped
from app.console.progress import Progress
from design.model.files.project import load_project, save_project
from resources.home import home_folder
from tests import samples
from tests.exchange.tables.tables import FORCES, SCHEDULE, imported, replaced

THIN_COVER = samples.column(id="柱②", hoops={"size": "D13", "spacing": 100, "cover": 30})


@pytest.fixture
def path(tmp_path):
    save_project(samples.project(samples.beam(), THIN_COVER), tmp_path / "大樓 一.json")
    return tmp_path / "大樓 一.json"


def run(capsys, *words):
    status = main(list(map(str, words)))
    return status, *capsys.readouterr()


def started(*words, **environment):
    command = [sys.executable, "-m", "app", *map(str, words)]
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
    return subprocess.Popen(command, cwd=Path(__file__).parents[3], env=os.environ | environment, **pipes)


def test_failures_come_first_with_ratio_clause_and_remedy(capsys, path):
    status, out, _ = run(capsys, "check", path)
    lines = out.splitlines()
    assert (status, lines[0], lines[1].split()[0]) == (1, "柱②  Fail", "Fail")
    cover = next(number for number, line in enumerate(lines) if "Cover to bars" in line)
    assert lines[cover].split()[:2] == ["Fail", "1.25"]  # 2 − 30/40
    assert "SRC 2011 4.5" in lines[cover]
    assert "30 mm; at least 40 mm" in lines[cover + 1]
    assert lines[cover + 2].strip().startswith("→")
    assert lines[-1].startswith("Items 2: Fail 1")


def test_brief_leaves_out_only_the_passes(capsys, path):
    whole, brief = (run(capsys, "check", path, *option)[1] for option in ((), ("--brief",)))
    assert ("  Pass " in whole, "\n  Pass " in brief) == (True, False)
    assert brief.count("\n  Fail ") == whole.count("\n  Fail ")
    assert brief.splitlines()[-2:] == whole.splitlines()[-2:]


def test_exit_statuses(capsys, path):
    save_project(samples.project(), path)
    status, out, _ = run(capsys, "check", path, "--json")
    assert (status, json.loads(out)) == (0, {"items": []})
    path.write_text('{"format": 1, "sections": [{"id": "C1", "kind": "column", "sise": [1, 1]}]}', encoding="utf-8")
    assert run(capsys, "check", path) == (2, "", f'{path}: C1, sise: unknown field; did you mean "size"?\n')


def test_json_keeps_the_projects_order(capsys, path):
    save_project(samples.project(samples.beam(), samples.column(), samples.joint({"E": "G1"})), path)
    items = json.loads(run(capsys, "check", path, "--json")[1])["items"]
    assert [item["id"] for item in items] == ["G1", "C1", "J1", "J1/E"]


def on_cp950(monkeypatch, *words):
    stream = io.TextIOWrapper(io.BytesIO(), encoding="cp950")
    monkeypatch.setattr(sys, "stdout", stream)
    main(list(map(str, words)))
    return stream.buffer.getvalue()


def test_a_cp950_console_gets_valid_json_and_readable_text(monkeypatch, path):
    monkeypatch.setenv("LANGUAGE", "zh_TW")
    assert json.loads(on_cp950(monkeypatch, "check", path, "--json").decode("ascii"))["items"][1]["id"] == "柱②"
    text = on_cp950(monkeypatch, "check", path).decode("cp950")
    assert "不合格" in text
    assert "\\" not in text
    assert "≥ 5 cm² ✓".encode("cp950", "spell-out") == b">= 5 cm2 \\u2713"


def test_a_closed_pipe_ends_quietly(path):
    with started("check", path) as process:
        process.stdout.close()
        assert (process.stderr.read(), process.wait()) == (b"", 141)


def test_ctrl_c_gives_no_traceback(capsys, path, monkeypatch):
    def interrupt(job):
        raise KeyboardInterrupt

    monkeypatch.setattr(check, "evaluate_job", interrupt)
    assert run(capsys, "check", path) == (130, "", "Stopped.\n")


def test_a_fault_in_one_item_is_logged_and_the_rest_are_printed(capsys, path, monkeypatch):
    real = check.evaluate_job
    monkeypatch.setattr(check, "evaluate_job", lambda job: 1 / 0 if job[0].id == "G1" else real(job))
    status, out, err = run(capsys, "check", path, "--json")
    assert [item["status"] for item in json.loads(out)["items"]] == ["not-checked", "fail"]
    assert (status, "G1" in err, "Traceback" in err) == (3, True, False)
    assert "ZeroDivisionError" in (home_folder() / "errors.log").read_text(encoding="utf-8")


@pytest.mark.parametrize("is_terminal", [True, False])
def test_progress_shows_only_on_a_terminal_and_wipes_itself(monkeypatch, is_terminal):
    stream = io.StringIO()
    stream.isatty = lambda: is_terminal
    monkeypatch.setattr(sys, "stderr", stream)
    monkeypatch.setattr(progress, "QUIET_SECONDS", 0)
    with Progress("檢核") as show:
        show(1, 4)
    assert stream.getvalue() == ("檢核 [######..................] 1/4\r" + " " * 35 + "\r") * is_terminal


def test_wrapping_counts_chinese_as_two_columns():
    assert wrapped("將箍筋間距縮小至 90 mm，或改用 D16。", 16) == ["將箍筋間距縮小至", "90 mm，或改用", "D16。"]
    assert width("柱 C1") == 5


def test_import_makes_a_project_and_later_updates_it(capsys, tmp_path):
    schedule, forces, out = (tmp_path / name for name in ("斷面.csv", "內力.txt", "新案.json"))
    schedule.write_text(SCHEDULE, encoding="cp950")
    forces.write_text(FORCES, encoding="utf-16")
    assert run(capsys, "import", schedule, "--out", out, "--preview")[0] == 0
    assert not out.exists()
    status, printed, _ = run(capsys, "import", schedule, "--out", out)
    assert (status, "寬(mm)  → Width [mm]" in printed, "Big5" in printed) == (0, True, True)
    assert "compression is negative" in run(capsys, "import", forces, "--out", out)[1]
    assert load_project(out) == imported(SCHEDULE, FORCES)


def test_a_refused_import_leaves_every_file_as_it_was(capsys, tmp_path, path):
    schedule, before = tmp_path / "a.csv", path.read_bytes()
    schedule.write_text(replaced(SCHEDULE, "420", "?"), encoding="utf-8")
    status, _, err = run(capsys, "import", schedule, "--out", path)
    assert (status, "a.csv, cell G3" in err, path.read_bytes()) == (2, True, before)
    schedule.write_text(SCHEDULE, encoding="utf-8")
    assert run(capsys, "import", schedule, "--out", schedule)[0] == 2
    assert schedule.read_text(encoding="utf-8") == SCHEDULE


def test_the_template_is_written_once_and_imports(capsys, tmp_path):
    template, out = tmp_path / "t.xlsx", tmp_path / "t.json"
    assert [run(capsys, "import", "--template", "--out", template)[0] for _ in range(2)] == [0, 2]
    assert run(capsys, "import", template, "--out", out)[0] == 0
    assert len(load_project(out).joints) == 1


@pytest.mark.parametrize(
    ("words", "expected"),
    [
        ("check -h", ["用法：src-detailer check", "\n位置參數:", "\n選項:"]),
        ("fit a.json", ["用法：", "錯誤：缺少必要的參數：--out"]),
        ("export a --out b --format dwg", ["參數 --format：'dwg' 無效"]),
        ("check a --json --brief", ["不可與 --json 併用"]),
    ],
)
def test_help_and_mistakes_are_in_the_users_language(capsys, monkeypatch, words, expected):
    monkeypatch.setenv("LANGUAGE", "zh_TW")
    with pytest.raises(SystemExit):
        main(words.split())
    said = "".join(capsys.readouterr())
    assert [part for part in expected if part not in said] == []
    assert "show this help" not in said
