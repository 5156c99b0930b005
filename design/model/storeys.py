"""The names of storeys, and their order."""

import re
from functools import lru_cache

ROOF_LEVEL = 1000  # above any numbered storey


@lru_cache(maxsize=1024)
def storey_key(text: str) -> str:
    """The same for 3F, 3FL and 3樓. Story3 stays apart: an analysis model may count its storeys differently."""
    return re.sub(r"^(B?|R)0*(\d*)(?:FL|F|樓|層)?$", r"\1\2", text.upper().replace(" ", ""))


def storey_level(text: str) -> int | None:
    """B2F, B1F, 1F, 2F, RF, R1F in rising order."""
    match = re.fullmatch(r"(B?)(\d{1,3})|R(\d?)", storey_key(text))
    if match is None:
        return None
    return ROOF_LEVEL + int(match[3] or 0) if match[2] is None else -int(match[2]) if match[1] else int(match[2])


def storey_above(text: str) -> str:
    """Empty if it has no number. Above the highest number may be RF, which only the project can tell."""
    level = storey_level(text)
    if level is None or level >= ROOF_LEVEL:
        return ""
    return f"B{-level - 1}F" if level < -1 else f"{max(level + 1, 1)}F"
