from itertools import pairwise

import ezdxf
import pytest
from ezdxf.enums import TextEntityAlignment

from design.errors import InputError
from drawing.export.register import Options, item_sheet
from drawing.export.writing import Export
from drawing.marks import Label
from drawing.paper.office import project_frame
from drawing.paper.pages import compose
from tests import samples
from tests.drawing.inspection import assert_sound_dxf, layout_faults, read_dxf, texts_of

FONTS = ("msjh.ttc", "kaiu.ttf", "romans.shx")


def office_file(path, size=1.0, as_block=False, version="R2010", area=None):
    """A3 with a strip 60 wide down the right, as offices in Taiwan draw it."""
    document = ezdxf.new(version)
    document.encoding = "cp950"
    space = document.blocks.new("FRAME") if as_block else document.modelspace()

    def at(*points):
        return [(x * size, y * size) for x, y in points]

    space.add_lwpolyline(at((10, 10), (410, 10), (410, 287), (10, 287)), close=True, dxfattribs={"lineweight": 70})
    space.add_line(*at((350, 10), (350, 287)))
    space.add_text("大同結構技師事務所", height=3 * size).set_placement(*at((355, 270)))
    for n, tag in enumerate(["工程名稱", "圖號", "title", "LICENCE"]):
        attribute = space.add_attdef(tag, text="技證字第 123 號", height=3 * size)
        attribute.set_placement(*at((380, 200 - 20 * n)), align=TextEntityAlignment.MIDDLE_CENTER)
    if area:
        space.add_lwpolyline(at(*area), close=True, dxfattribs={"layer": "DRAWING-AREA"})
    if as_block:
        document.modelspace().add_blockref("FRAME", (5000, -300))
    document.saveas(path)
    return path


def office_reference(document, layout="A3"):
    (insert,) = document.layout(layout).query("INSERT[name!='TITLE-STRIP']")
    return insert


def project_with(path, **sheets):
    name = "臺北市信義區某某商業大樓新建工程第二期"
    return samples.project(samples.column(), name=name, sheets={"title_block": str(path), **sheets})


def first_page(project, number="S-01"):
    return compose(item_sheet(project, project.sections[0]), project, number, project_frame(project))[0]


def shown_texts(project, number="S-01"):
    page = first_page(project, number)
    return [mark.text for mark in page.frame.drawn(page.values) if isinstance(mark, Label)]


def exported(path, project=None):
    job = Export(project or project_with(path), path.parent, Options())
    job.run()
    return assert_sound_dxf((path.parent / "C1.dxf").read_bytes(), fonts=FONTS), job.warnings()


@pytest.mark.parametrize(
    ("drawn", "paper"),
    [({"version": "R2000"}, "A3"), ({"size": 100}, "A3"), ({"as_block": True}, "A3"), ({}, "A1")],
)
def test_an_office_title_block_is_filled_and_the_views_keep_clear_of_it(tmp_path, drawn, paper):
    office_file(tmp_path / "圖框.dxf", **drawn)
    project = project_with("圖框.dxf", paper=paper)
    Export(project, tmp_path, Options(), project_folder=tmp_path).run()
    document = assert_sound_dxf((tmp_path / "C1.dxf").read_bytes())
    insert = office_reference(document, paper)
    assert {attrib.dxf.tag: attrib.dxf.text for attrib in insert.attribs} == {
        "工程名稱": project.name,
        "圖號": "S-01",
        "title": "Column C1 section",
        "LICENCE": "技證字第 123 號",
    }
    assert texts_of(insert.block()) == ["大同結構技師事務所"]
    frame = project_frame(project, tmp_path)
    assert 0.78 < frame.area[2] / frame.paper.size[0] < 350 / 420 + 0.01
    assert layout_faults(compose(item_sheet(project, project.sections[0]), project, "S-01", frame)) == []


def test_text_in_an_old_code_page_and_odd_tags_come_through(tmp_path):
    path = office_file(tmp_path / "a.dxf", version="R2000")
    document = ezdxf.readfile(path)
    document.modelspace().add_mtext("{\\fArial;許功蓋}\\P堃", {"insert": (355, 100), "char_height": 3})
    document.modelspace().add_attdef("DWG NO", (355, 30), dxfattribs={"height": 3})
    document.save()
    Export(project_with(path), tmp_path, Options()).run()
    insert = office_reference(assert_sound_dxf((tmp_path / "C1.dxf").read_bytes()))
    assert texts_of(insert.block())[1:] == ["許功蓋\n堃"]
    assert shown_texts(project_with(path))[1:3] == ["許功蓋", "堃"]
    assert insert.get_attrib_text("DWG_NO") == "S-01"


def test_a_constant_attribute_is_kept_and_a_layer_is_off_in_any_case_of_letters(tmp_path):
    document = ezdxf.readfile(path := office_file(tmp_path / "a.dxf", as_block=True))
    document.layers.add("Notes").off()
    document.blocks["FRAME"].add_text("draft", dxfattribs={"layer": "NOTES", "insert": (355, 50)})
    document.blocks["FRAME"].add_attdef("FIRM", (355, 30), "大同").is_const = True
    document.modelspace()[0].add_attrib("圖號", "S-00", (5355, -200))
    document.save()
    shown = shown_texts(project_with(path))
    assert ("大同" in shown, "draft" in shown) == (True, False)


def test_blocks_of_nothing_but_blocks_count_towards_the_limit(tmp_path, monkeypatch):
    monkeypatch.setattr("drawing.paper.office_file.MOST_ENTITIES", 50)
    document = ezdxf.readfile(path := office_file(tmp_path / "a.dxf"))
    spaces = [document.modelspace(), *(document.blocks.new(f"B{n}") for n in range(8))]
    for outer, inner in pairwise(spaces):
        for _ in range(20):
            outer.add_blockref(inner.name, (0, 0))
    document.save()
    with pytest.raises(InputError, match="more than 50 entities"):
        project_frame(project_with(path))


def test_the_office_may_mark_the_area_for_the_views(tmp_path):
    path = office_file(tmp_path / "a.dxf", area=[(20, 50), (300, 50), (300, 280), (20, 280)])
    # The strip for the status takes 11, and the views keep 3 clear of it.
    assert project_frame(project_with(path)).area == pytest.approx((20, 50 + 11 + 3, 300, 280))
    assert not exported(path)[0].query("*[layer=='DRAWING-AREA']")


def test_an_exported_sheet_serves_as_a_title_block_to_start_from(tmp_path):
    Export(samples.project(samples.column(), name="Old"), tmp_path, Options()).run()
    project = project_with(tmp_path / "C1.dxf")
    (page,) = compose(item_sheet(project, project.sections[0]), project, "S-09", project_frame(project))
    assert {project.name, "S-09"} <= set(shown_texts(project, "S-09"))
    assert page.frame.warnings == []
    assert page.frame.area == pytest.approx((23, 35, 407, 284), abs=0.1)


def test_a_file_that_is_no_title_block_is_refused_with_the_cause(tmp_path):
    (tmp_path / "dwg.dxf").write_bytes(b"AC1032\x00\x00\x01binary")
    (tmp_path / "cut.dxf").write_bytes(office_file(tmp_path / "a.dxf").read_bytes()[:3000])
    ezdxf.new().saveas(tmp_path / "empty.dxf")
    office_file(tmp_path / "tight.dxf", area=[(20, 50), (90, 50), (90, 80)])
    document = ezdxf.readfile(tmp_path / "a.dxf")
    document.modelspace().add_text("x").set_placement((float("nan"), 0))
    document.saveas(tmp_path / "nan.dxf")
    causes = {
        "nan.dxf": "not a readable DXF",
        "dwg.dxf": "not a readable DXF|no lines",
        "cut.dxf": "not a readable DXF|no lines",
        "empty.dxf": "no lines",
        "tight.dxf": "too little room",
        "absent.dxf": "no such file",
        ".": "must be a DXF file",
    }
    for name, cause in causes.items():
        with pytest.raises(InputError, match=f"sheets.title_block.*({cause})"):
            project_frame(project_with(tmp_path / name))


@pytest.mark.parametrize("version", ["R2000", "R2018"])
def test_the_offices_block_goes_into_the_drawing_as_it_is(tmp_path, version, caplog):
    source = ezdxf.readfile(path := office_file(tmp_path / "a.dxf", 100, as_block=True, version=version))
    source.layers.add("圖框線", color=5, lineweight=40)
    source.styles.add("楷書", font="kaiu.ttf")
    source.styles.get("Standard").dxf.font, source.styles.get("Standard").dxf.bigfont = "romans.shx", "chineset.shx"
    source.blocks.new("LOGO").add_circle((0, 0), 500, dxfattribs={"color": 1})
    block = source.blocks["FRAME"]
    block.add_blockref("LOGO", (38000, 25000), dxfattribs={"layer": "圖框線"})
    hatch = block.add_hatch(dxfattribs={"layer": "undefined"})
    hatch.set_pattern_fill("ANSI37", scale=100)
    hatch.paths.add_polyline_path([(36000, 2000), (37000, 2000), (37000, 3000)])
    block.query("ATTDEF[tag=='圖號']").first.dxf.style = "楷書"
    source.save()
    document, _ = exported(path)
    insert = office_reference(document)
    assert insert.dxf.name == "FRAME"
    assert [entity.dxftype() for entity in insert.block()] == [entity.dxftype() for entity in block]
    assert document.blocks["LOGO"][0].dxf.color == 1
    assert (document.layers.get("圖框線").color, document.layers.get("圖框線").dxf.lineweight) == (5, 40)
    assert document.styles.get(insert.get_attrib("圖號").dxf.style).dxf.font == "kaiu.ttf"
    assert document.styles.get("Standard").dxf.bigfont == "chineset.shx"
    # 400 × 277 is enlarged to 410 wide, and set in the middle of the paper.
    corners = next(iter(insert.virtual_entities())).get_points("xy")
    assert [*corners[0], *corners[2]] == pytest.approx([5, 148.5 - 277 * 1.025 / 2, 415, 148.5 + 277 * 1.025 / 2])
    assert not [record for record in caplog.records if record.levelname == "WARNING"]


def test_every_page_has_the_block_with_its_own_number(tmp_path):
    path = office_file(tmp_path / "a.dxf")
    beam = samples.beam(id="C1", openings=[{"at": 2100, "diameter": 150}])
    project = samples.project(beam, sheets={"title_block": str(path)})
    document, _ = exported(path, project)
    first = (tmp_path / "C1.dxf").read_bytes()
    numbers = [office_reference(document, f"A3-{n}").get_attrib_text("圖號") for n in (1, 2)]
    assert numbers == ["S-01 (1/2)", "S-01 (2/2)"]
    exported(path, project)
    assert (tmp_path / "C1.dxf").read_bytes() == first


@pytest.mark.parametrize("version", ["R12", "R2010"])
def test_a_frame_without_attributes_gets_a_strip_and_a_warning(tmp_path, version):
    source = ezdxf.new(version)
    source.modelspace().add_polyline2d([(10, 10), (410, 10), (410, 287), (10, 287)], close=True)
    source.saveas(path := tmp_path / "a.dxf")
    document, (warning,) = exported(path)
    assert "TITLE (圖名), STATUS (設計檢核), NUMBER (圖號)" in warning
    strip = {a.dxf.tag: a.dxf.text for a in document.layout("A3").query("INSERT[name=='TITLE-STRIP']").first.attribs}
    page = first_page(project_with(path))
    assert strip == {"TITLE": "Column C1 section", "NUMBER": "S-01", "STATUS": page.values["STATUS"]}
    assert set(strip.values()) <= set(shown_texts(project_with(path)))
    assert layout_faults([page]) == []


def test_the_strip_holds_only_what_the_office_lacks(tmp_path):
    document, (warning,) = exported(office_file(tmp_path / "a.dxf"))
    assert ("STATUS" in warning, "NUMBER" in warning) == (True, False)
    assert [a.dxf.tag for a in document.layout("A3").query("INSERT[name=='TITLE-STRIP']").first.attribs] == ["STATUS"]


def test_a_paragraph_is_wrapped_to_its_width_and_the_frame_keeps_its_size(tmp_path):
    source = ezdxf.readfile(path := office_file(tmp_path / "a.dxf"))
    words = "未經本所同意請勿翻印" * 6
    source.modelspace().add_mtext(words, {"insert": (352, 100), "char_height": 2.5, "width": 55})
    source.save()
    marks = project_frame(project_with(path)).office.marks
    assert marks[0].outline.bounds == (10, 10, 410, 287)
    lines = [mark for mark in marks if isinstance(mark, Label) and mark.text in words]
    assert "".join(line.text for line in lines) == words
    assert max(line.box[2] for line in lines) <= 352 + 55


@pytest.mark.parametrize("turned", [False, True])
@pytest.mark.parametrize("length", [8, 30, 70])
def test_a_long_name_is_wrapped_in_its_cell_and_not_cut(tmp_path, length, turned):
    source = ezdxf.readfile(path := office_file(tmp_path / "a.dxf"))
    space, name = source.modelspace(), ("新北市板橋區都市更新案" * 7)[:length]
    space.delete_entity(space.query("ATTDEF[tag=='工程名稱']").first)
    cell = [(385, 20), (385, 65), (405, 65), (405, 20)] if turned else [(355, 20), (400, 20), (400, 40), (355, 40)]
    space.add_lwpolyline(cell, close=True)
    space.add_text("案名", height=2, rotation=90 * turned).set_placement((389, 21) if turned else (356, 36))
    space.add_attdef("工程名稱", (399, 22) if turned else (357, 26), height=3.5, rotation=90 * turned)
    source.save()
    project = project_with(path).changed(name=name)
    document, _ = exported(path, project)
    first = office_reference(document).get_attrib_text("工程名稱")
    assert first + "".join(texts_of(document.layout("A3"))) == name
    assert layout_faults([first_page(project)]) == []


def test_a_picture_is_named_in_a_warning_and_a_block_in_itself_is_refused(tmp_path):
    source = ezdxf.readfile(path := office_file(tmp_path / "a.dxf", as_block=True))
    source.blocks["FRAME"].add_image(source.add_image_def("logo.png", (100, 100)), (360, 230), (20, 20))
    source.save()
    document, warnings = exported(path)
    assert "pictures" in warnings[-1]
    assert document.blocks["FRAME"].query("IMAGE").first.image_def.dxf.filename == "logo.png"
    source.blocks["FRAME"].add_blockref("FRAME", (0, 0))
    source.saveas(tmp_path / "b.dxf")
    with pytest.raises(InputError, match="contains itself"):
        project_frame(project_with(tmp_path / "b.dxf"))


def test_an_untidy_frame_in_a_layout_keeps_its_parts_and_has_each_attribute_once(tmp_path):
    source = ezdxf.new("R2018", setup=True)
    cell = source.blocks.new("CELL", base_point=(10, 10))
    cell.add_lwpolyline([(10, 10), (60, 10), (60, 30), (10, 30)], close=True)
    cell.add_attdef("圖號", (12, 15), height=4)
    cell.add_attdef("FILE", (12, 25), "hidden", height=2).is_invisible = True
    space = source.layout("Layout1")
    space.add_viewport((100, 100), (50, 50), (0, 0), 50)
    space.add_lwpolyline([(10, 10), (410, 10), (410, 287), (10, 287)], close=True)
    space.add_blockref("CELL", (410, 10), {"rotation": 90}).add_auto_attribs({"圖號": "OLD"})
    space.add_linear_dim((392, 110), (392, 100), (408, 100), dimstyle="EZDXF").render()
    space.add_wipeout([(395, 200), (405, 210)])
    source.saveas(path := tmp_path / "a.dxf")
    Export(project_with(path), tmp_path, Options()).run()
    document = read_dxf((tmp_path / "C1.dxf").read_bytes())
    auditor = document.audit()
    assert (auditor.errors, auditor.fixes) == ([], [])
    insert = office_reference(document)
    assert [entity.dxftype() for entity in insert.block()] == ["LWPOLYLINE", "INSERT", "DIMENSION", "WIPEOUT"]
    assert not insert.block()[1].attribs
    (number,) = insert.attribs
    # 2 along and 5 up from the cell's base point, turned a quarter.
    assert (number.dxf.text, number.dxf.rotation, *number.dxf.insert.vec2) == pytest.approx(("S-01", 90, 405, 12))
