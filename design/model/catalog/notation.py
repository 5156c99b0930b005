"""What all drawing notation shares."""

import re
import unicodedata

NUMBER = r"\d+(?:\.\d+)?"


def tidy(text: str) -> str:
    """Upper case, half width, no spaces, X for every multiplication sign and - for every dash."""
    text = re.sub(r"\s+", "", unicodedata.normalize("NFKC", text)).upper()
    return re.sub("[‐‑‒–—−]", "-", re.sub("[×*✕]", "X", text))
