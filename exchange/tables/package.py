"""The parts of an xlsx file, for what openpyxl does not tell, and for mending what it cannot open."""

import io
import posixpath
from xml.etree.ElementTree import Element, SubElement, fromstring, tostring
from zipfile import ZipFile

_MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main"
_FROM_STRICT = {
    b"http://purl.oclc.org/ooxml/spreadsheetml/main": _MAIN.encode(),
    b"http://purl.oclc.org/ooxml/officeDocument/relationships": (
        b"http://schemas.openxmlformats.org/officeDocument/2006/relationships"
    ),
}
STYLES = "xl/styles.xml"


def _related(archive: ZipFile, part: str) -> list[tuple[Element, str]]:
    """Each relationship of a part, with the path of its target."""
    folder, name = posixpath.split(part)
    links = fromstring(archive.read(posixpath.join(folder, "_rels", name + ".rels")))
    return [(link, posixpath.normpath(posixpath.join("/", folder, link.attrib["Target"]))[1:]) for link in links]


def _book(archive: ZipFile) -> str:
    return next(path for link, path in _related(archive, "") if link.attrib["Type"].endswith("/officeDocument"))


def is_strict(archive: ZipFile) -> bool:
    return any(namespace in archive.read(_book(archive)) for namespace in _FROM_STRICT)


def sheet_parts(archive: ZipFile) -> dict[str, str]:
    """The path of each sheet, by its title."""
    book = _book(archive)
    paths = {link.attrib["Id"]: path for link, path in _related(archive, book)}
    sheets = fromstring(archive.read(book)).iterfind(".//{*}sheet")
    return {s.attrib["name"]: paths[value] for s in sheets for name, value in s.items() if name.endswith("}id")}


def mended(archive: ZipFile) -> bytes:
    """In the usual namespaces, and with only the styles that matter here."""
    with ZipFile(content := io.BytesIO(), "w") as copy:
        for name in archive.namelist():
            part = archive.read(name)
            for strict, usual in _FROM_STRICT.items():
                part = part.replace(strict, usual)
            copy.writestr(name, _plain_styles(part) if name == STYLES else part)
    return content.getvalue()


def _plain_styles(xml: bytes) -> bytes:
    """Number formats tell dates, and fonts what is struck out. Other programs write the rest in ways of their own."""
    old, new = fromstring(xml), Element("styleSheet", xmlns=_MAIN)
    formats, fonts, fills, borders, styles = (
        SubElement(new, name) for name in ("numFmts", "fonts", "fills", "borders", "cellXfs")
    )
    for each in old.iterfind("{*}numFmts/{*}numFmt"):
        SubElement(formats, "numFmt", numFmtId=each.attrib["numFmtId"], formatCode=each.get("formatCode", "General"))
    SubElement(fonts, "font")
    SubElement(SubElement(fonts, "font"), "strike")
    SubElement(SubElement(fills, "fill"), "patternFill")
    SubElement(borders, "border")
    strikes = enumerate(font.find("{*}strike") for font in old.iterfind("{*}fonts/{*}font"))
    struck = {str(n) for n, strike in strikes if strike is not None and strike.get("val") not in ("0", "false")}
    for each in old.findall("{*}cellXfs/{*}xf") or [Element("xf")]:
        SubElement(
            styles, "xf", numFmtId=each.get("numFmtId", "0"), fontId="1" if each.get("fontId") in struck else "0"
        )
    return tostring(new)
