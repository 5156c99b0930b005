"""Draws the manual's gallery of sheets: docs/gallery.md and its pictures.

python -m tools.gallery
"""

from collections.abc import Iterator
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtGui import QImage, QPainter, qRgb

from design.examples import EXAMPLES
from design.layout.connections.registry import TYPES
from design.layout.edits.templates import TEMPLATES, add_template
from design.model.files.project import load_project
from design.model.project import Project
from drawing.export.register import Options, register
from drawing.output.paint import paint_page
from drawing.paper.pages import Page, compose
from drawing.printing.fonts import start_qt
from resources.i18n import speaking

DOCS = Path(__file__).parent.parent / "docs"
WIDTH, README_WIDTH = 1400, 1800
# Few colours keep the files small: greys, and the red of a failing check.
PALETTE = [qRgb(n, n, n) for n in range(0, 256, 51)] + [qRgb(208, 0, 0), qRgb(232, 128, 128)]

INTRODUCTION = """# Gallery

Sheets as they are exported, in both languages. `python -m tools.gallery` makes this page and its pictures.
[Drawings](drawings.md) says what each sheet holds.
"""

Picture = tuple[str, str, Page]  # file stem, caption, page


def pages(project: Project, stem: str, language: str) -> tuple[Page, ...]:
    name = "範例工程" if language == "zh_TW" else "Example project"
    with speaking(language):
        entries = register(project, Options(schedules=True, shop=True)).entries
        entry = next(entry for entry in entries if entry.stem == stem)
        return compose(entry.make(), project.changed(name=name), entry.number)


def from_templates(*keys: str) -> Project:
    project = Project.parse({"format": 1})
    for key in keys:
        project, _ = add_template(project, next(each for each in TEMPLATES if each.key == key))
    return project


def connected(kind: str) -> Project:
    project = from_templates("steel-joint")
    joint = project.joints[0]
    return project.with_items(joint.changed(beams=[beam.changed(connection={"type": kind}) for beam in joint.beams]))


def connections() -> Iterator[Picture]:
    for count, (name, kind) in enumerate(item for item in TYPES.items() if item[0] != "plain"):
        yield name, f"{kind.title} (`{name}`)", pages(connected(name), "J1-E", ("en", "zh_TW")[count % 2])[0]


def sections() -> Iterator[Picture]:
    project = from_templates(*(each.key for each in TEMPLATES if each.kind != "joint"))
    yield "column", "A column", pages(project, "C2", "zh_TW")[0]
    yield "beam", "A beam", pages(project, "G1", "en")[0]
    yield "column-schedule", "A column schedule", pages(project, "column-schedule", "zh_TW")[0]


def joints() -> Iterator[Picture]:
    project = from_templates("box-joint")
    captions = ("Elevations", "Plans at the bar layers", "The steel, with its holes and couplers")
    for count, (caption, page) in enumerate(zip(captions, pages(project, "J1", "zh_TW"), strict=False), 1):
        yield f"joint-{count}", caption, page
    crowded = load_project(next(each.path for each in EXAMPLES if each.name == "crowded-box-before"))
    yield "failing", "A joint that fails its checks", pages(crowded, crowded.joints[0].id, "en")[1]


def shop_data() -> Iterator[Picture]:
    project = from_templates("interior-joint", "box-joint")
    for stem, caption, language in (
        ("plates", "Plates", "en"),
        ("material-list", "Material list", "zh_TW"),
        ("bar-list", "Bar list", "en"),
    ):
        yield stem, caption, pages(project, stem, language)[0]


def save(page: Page, path: Path, width: int) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    start_qt()
    factor = width / page.frame.paper.size[0]
    image = QImage(width, round(page.frame.paper.size[1] * factor), QImage.Format.Format_RGB32)
    image.fill("white")
    with QPainter(image) as painter:
        painter.scale(factor, factor)
        paint_page(painter, page)
    flags = Qt.ImageConversionFlag.ThresholdDither
    if not image.convertToFormat(QImage.Format.Format_Indexed8, PALETTE, flags).save(str(path), quality=0):
        raise SystemExit(f"cannot write {path}")


def main() -> None:
    parts = [INTRODUCTION]
    groups = {"Sections": sections, "Joints": joints, "Connections": connections, "Shop data": shop_data}
    for heading, pictures in groups.items():
        parts.append(f"## {heading}\n")
        for stem, caption, page in pictures():
            save(page, DOCS / "images" / "sheets" / f"{stem}.png", WIDTH)
            parts.append(f"### {caption}\n\n![{caption.replace('`', '')}](images/sheets/{stem}.png)\n")
    (DOCS / "gallery.md").write_text("\n".join(parts), encoding="utf-8", newline="\n")
    save(pages(connected("rbs"), "J1-E", "en")[0], DOCS / "images" / "connection-sheet.png", README_WIDTH)


if __name__ == "__main__":
    main()
