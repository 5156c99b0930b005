import subprocess
import sys

import pytest

from app.cli import main
from design.model.files.project import save_project
from tests import samples

MEMBERS = samples.bare("C1", "column", "BOX600x600x28"), samples.bare("G1", "beam", "BH500x200x10x16")


@pytest.fixture
def export(tmp_path):
    def run(*flags, ids=("J1",), **fields):
        joints = (samples.joint({"E": "G1"}, id=each) for each in ids)
        save_project(samples.project(*MEMBERS, *joints, **fields), tmp_path / "p.json")
        status = main(["export", str(tmp_path / "p.json"), "--out", str(tmp_path / "模型"), "--format", "ifc", *flags])
        return status, sorted(path.name for path in (tmp_path / "模型").glob("*"))

    return run


def test_each_joint_gets_one_file_with_a_safe_name_even_though_it_fails(export, capsys):
    assert export(ids=("J1", "j1", "../接頭", "CON")) == (0, ["J1.ifc", "_._接頭.ifc", "_CON.ifc", "j1 (2).ifc"])
    assert "failing their checks: 4" in capsys.readouterr().err


def test_a_second_export_replaces_the_first_with_the_same_bytes(export, tmp_path):
    export("--items", "J2", "C1", ids=("J1", "J2"))
    first = (tmp_path / "模型" / "J2.ifc").read_bytes()
    assert export("--items", "J2", ids=("J1", "J2")) == (0, ["J2.ifc"])
    assert (tmp_path / "模型" / "J2.ifc").read_bytes() == first


@pytest.mark.parametrize("content", ["Mark,Size", "ISO-10303-21;\nHEADER;\nFILE_SCHEMA(('AUTOMOTIVE_DESIGN'));"])
def test_a_file_of_another_kind_is_left_as_it_is(export, tmp_path, capsys, content):
    (tmp_path / "模型").mkdir()
    (tmp_path / "模型" / "J2.ifc").write_text(content, encoding="utf-8")
    assert export(ids=("J1", "J2")) == (2, ["J2.ifc"])
    assert (tmp_path / "模型" / "J2.ifc").read_text(encoding="utf-8") == content
    assert "not an IFC model" in capsys.readouterr().err


@pytest.mark.parametrize(("flags", "cause"), [(["--items", "C1"], "no joint"), (["--shop"], "no option but --items")])
def test_what_ifc_cannot_hold_is_refused(export, capsys, flags, cause):
    assert export(*flags) == (2, [])
    assert cause in capsys.readouterr().err


def test_a_model_needs_no_title_block(export):
    assert export(sheets={"title_block": "lost.dxf"}) == (0, ["J1.ifc"])


def test_ifcopenshell_is_loaded_for_no_other_export(tmp_path):
    save_project(samples.project(*MEMBERS[:1]), tmp_path / "p.json")
    script = "import sys, app.cli; sys.exit(app.cli.main(sys.argv[1:]) or 'ifcopenshell' in sys.modules)"
    words = "export", tmp_path / "p.json", "--out", tmp_path
    assert subprocess.run([sys.executable, "-c", script, *words], capture_output=True).returncode == 0
