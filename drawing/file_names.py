"""File names that every disk accepts and keeps apart, whatever the ids are."""

import re
import unicodedata
from collections.abc import Sequence

WORKBOOK, PLATE_FOLDER = "shop-lists.xlsx", "plates"
LONGEST = 200  # bytes; disks allow 255, and a suffix is still to come
_FORBIDDEN = re.compile(r'[<>:"/\\|?*\x7f-\x9f\u202a-\u202e\u2066-\u2069]|^[. ]|[. ]$')
_DEVICE = re.compile(r"(CON|PRN|AUX|NUL|CONIN\$|CONOUT\$|(COM|LPT)[0-9¹²³]) *(\..*)?", re.IGNORECASE)


def safe_stem(name: str) -> str:
    stem = _FORBIDDEN.sub("_", name.encode("utf-8")[:LONGEST].decode("utf-8", "ignore"))
    return f"_{stem}" if _DEVICE.fullmatch(stem) else stem


def _as_the_disk_sees(stem: str) -> str:
    """Windows ignores case, and macOS how an accent is encoded too."""
    return unicodedata.normalize("NFC", stem).upper().casefold()


def file_stems(names: Sequence[str]) -> list[str]:
    """One for each name. A name that is fit for a file keeps it before any other is changed into it."""
    stems = [safe_stem(name) for name in names]
    taken: set[str] = set()
    clashing = []
    for index in sorted(range(len(names)), key=lambda n: stems[n] != names[n]):
        if _as_the_disk_sees(stems[index]) in taken:
            clashing.append(index)
        taken.add(_as_the_disk_sees(stems[index]))
    for index in clashing:
        count = 2
        while _as_the_disk_sees(f"{stems[index]} ({count})") in taken:
            count += 1
        stems[index] += f" ({count})"
        taken.add(_as_the_disk_sees(stems[index]))
    return stems
