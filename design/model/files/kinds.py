"""What a file is, told from what it holds and never from its name."""

import json
import re
from contextlib import suppress

from design.model.project import Project
from resources.i18n import Text

PROJECT, PDF, DXF, WORKBOOK = Text("a project"), Text("a PDF file"), Text("a DXF drawing"), Text("an Excel workbook")
IFC, OTHER_TEXT, OTHER = Text("an IFC model"), Text("a table or other text"), Text("a file of another kind")
BY_SUFFIX = {".json": PROJECT, ".pdf": PDF, ".dxf": DXF, ".xlsx": WORKBOOK, ".ifc": IFC}
"""The kinds that the program writes."""

_DXF_START = re.compile(rb"(\s*999\r?\n.*\n)*\s*0\s+SECTION\s|AutoCAD Binary DXF")
_IFC_START = re.compile(rb"\s*ISO-10303-21;.{0,10000}?FILE_SCHEMA\s*\(\s*\(\s*'IFC", re.DOTALL | re.IGNORECASE)


def kind_of(content: bytes) -> Text:
    if content.startswith(b"%PDF-"):
        return PDF
    if content.startswith(b"PK\x03\x04"):
        return WORKBOOK if b"xl/workbook.xml" in content and b"vbaProject.bin" not in content else OTHER
    # Without its byte-order mark and its zeros, the ASCII of UTF-16 reads like that of any other encoding.
    plain = content.replace(b"\0", b"").lstrip(b"\xef\xbb\xbf\xff\xfe")
    if _DXF_START.match(plain):
        return DXF
    if _IFC_START.match(plain):
        return IFC
    if _is_project(plain):
        return PROJECT
    return OTHER if re.search(rb"[\x01-\x08]", content[:1000]) else OTHER_TEXT


def _is_project(content: bytes) -> bool:
    """One that has a mistake in it, or that a later release wrote, is still a project."""
    if not (re.match(rb"\s*\{", content) and re.search(rb'"format"\s*:\s*\d', content)):
        return False
    if re.search(rb'"(sections|joints)"\s*:\s*\[', content):
        return True
    with suppress(ValueError, RecursionError):
        return json.loads(content.decode("ascii", "ignore")).keys() <= Project.model_fields.keys()
    return False
