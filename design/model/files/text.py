"""From a file to its text, in whatever encoding Windows, Excel or Notepad chose."""

import codecs
import re
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from design.errors import InputError
from design.model.files.writing import os_cause
from resources.i18n import Text

MEGABYTE = 1_000_000
LARGEST_FILE = 100 * MEGABYTE

# UTF-32 first: its little-endian mark begins with that of UTF-16.
_MARKS = {
    codecs.BOM_UTF32_LE: "UTF-32LE",
    codecs.BOM_UTF32_BE: "UTF-32BE",
    codecs.BOM_UTF8: "UTF-8",
    codecs.BOM_UTF16_LE: "UTF-16LE",
    codecs.BOM_UTF16_BE: "UTF-16BE",
}
# A Western code page is believed only where all that it adds to ASCII is the signs of the trade.
_SIGNS_ONLY = re.compile("[\x00-\x7f×²³°·Øø±–—‘’“”\xa0]*")


@contextmanager
def naming(source: object) -> Iterator[None]:
    """Put the name of a file or a sheet before each problem raised within."""
    try:
        yield
    except InputError as error:
        raise InputError(*(Text("{where}: {cause}", where=source, cause=cause) for cause in error.problems)) from None


def too_large() -> Text:
    return Text("it is larger than the limit of {most} MB", most=LARGEST_FILE // MEGABYTE)


def read_file(path: Path) -> bytes:
    try:
        with path.open("rb") as file:
            content = None if path.stat().st_size > LARGEST_FILE else file.read(LARGEST_FILE + 1)
    except OSError as error:
        # Windows answers "permission denied" for a folder, too.
        cause = os_cause(IsADirectoryError() if isinstance(error, PermissionError) and path.is_dir() else error)
        raise InputError(Text("Cannot read {file}: {cause}", file=path, cause=cause)) from None
    if content is None or len(content) > LARGEST_FILE:
        raise InputError(Text("Cannot read {file}: {cause}", file=path, cause=too_large()))
    return content


def decode(content: bytes) -> tuple[str, str]:
    """The text, without its byte-order mark, and the name of its encoding."""
    declared = next((name for mark, name in _MARKS.items() if content.startswith(mark)), None) or _bare_utf16(content)
    try:
        return content.decode(declared or "UTF-8").lstrip("\ufeff"), declared or "UTF-8"
    except UnicodeDecodeError as error:
        line = content[: error.start].decode(declared or "UTF-8", "replace").count("\n") + 1
    if declared is None:
        for codec in ("cp950", "big5hkscs"):
            with suppress(UnicodeDecodeError):
                if _is_everyday_chinese(text := content.decode(codec)):
                    return text, "Big5"
        if _SIGNS_ONLY.fullmatch(western := content.decode("cp1252", "replace")):
            return western, "Windows-1252"
    raise InputError(Text("line {line}: not text in UTF-8, UTF-16 or Big5; save the file as UTF-8", line=line))


def _is_everyday_chinese(text: str) -> bool:
    """Other Asian code pages often decode as Big5 too, but into its rare characters, which follow the common ones."""
    codes = [letter.encode("cp950", "ignore") for letter in set(text) if not letter.isascii()]
    rare = sum(not b"\xa1" <= code < b"\xc6\xa1" for code in codes)
    return rare < 2 or rare * 3 < len(codes)


def _bare_utf16(content: bytes) -> str | None:
    """UTF-16 without a mark shows by the zero byte of each ASCII character."""
    even, odd = content[:4096:2].count(0), content[1:4096:2].count(0)
    if max(even, odd) * 20 <= min(len(content), 4096):
        return None
    return "UTF-16LE" if odd > even else "UTF-16BE"
