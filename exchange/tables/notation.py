"""Numbers, units, storeys and yes or no, as people type them in a cell."""

import math
import re
import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass
from functools import lru_cache
from itertools import product

from design.errors import InputError
from design.model.storeys import storey_key, storey_level
from design.units import FORCE_UNITS, LENGTH_UNITS
from resources.i18n import Text

DATE, UNCALCULATED = "#DATE!", "#UNCALCULATED!"  # stand for workbook cells that have no usable value

_SPELLINGS = {
    "mm": "mm 公厘 公釐 毫米",
    "cm": "cm 公分 厘米",
    "m": "m 公尺 米",
    "tf": "tf t ton tons tonf tonne 噸 公噸",
    "kN": "kn",
    "kgf": "kgf kg 公斤",
    "N": "n",
    "MN": "mn",
    "kip": "kip kips",
    "lb": "lb lbf lbs",
    "in": "in inch 吋 英吋",
    "ft": "ft 呎",
}
_BASIC = {spelling: unit for unit, spellings in _SPELLINGS.items() for spelling in spellings.split()}
LENGTHS = ("mm", "cm", "m")
_UNITS = {"mpa": "MPa", "n/mm2": "MPa", "ksc": "kgf/cm²", "mm2": "mm²", "cm2": "cm²", "°": "°", "%": "%"} | _BASIC
_FORCES, _LENGTHS = ([name for name in _BASIC if _BASIC[name] in units] for units in (FORCE_UNITS, LENGTH_UNITS))
for _force, _length in product(_FORCES, _LENGTHS):
    _UNITS.setdefault(_force + _length, f"{_BASIC[_force]}·{_BASIC[_length]}")
    _UNITS.setdefault(f"{_force}/{_length}", f"{_BASIC[_force]}/{_BASIC[_length]}")
    _UNITS.setdefault(f"{_force}/{_length}2", f"{_BASIC[_force]}/{_BASIC[_length]}²")
_FOREIGN = re.compile("psi|ksi|kpa|gpa|pa")


def unit_named(text: str) -> str | None:
    """The unit's usual spelling. One that cannot be converted is named too, so that it is refused and not ignored."""
    key = re.sub(r"[-\s.·‧・•*×^_()\[\]]", "", text.lower()).replace("²", "2")
    return _UNITS.get(key) or (text.strip() if _FOREIGN.fullmatch(key) else None)


def is_nothing(text: str) -> bool:
    return text.strip("-–—─/ ").lower() in ("", "無", "无", "none", "nil", "n/a", "na")


def is_ditto(text: str) -> bool:
    return text.lower() in ("同上", "〃", "ditto", '"', "''", "′′", "”")


def require_value(text: str) -> None:
    if text == DATE:
        raise InputError(Text("Excel has turned this cell into a date; format it as text and type it again"))
    if text == UNCALCULATED:
        raise InputError(Text("the formula has no saved result; open the workbook in Excel and save it"))
    if re.fullmatch(r"#(N/A|[A-Z/0]+[!?]|#+)", text):
        raise InputError(Text("the cell holds Excel's error {text}", text=text))


def yes_or_no(text: str) -> bool:
    if text.lower() in ("yes", "y", "true", "1", "v", "✓", "是", "有"):
        return True
    if text.lower() in ("no", "n", "false", "0", "否"):
        return False
    raise InputError(Text('"{text}" is neither yes nor no', text=text))


_PLAIN = re.compile(r"[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?", re.ASCII)
_EITHER = re.compile(r"[-+]?[1-9]\d{0,2}[.,]\d{3}", re.ASCII)  # 1,200 or 1.200
_POINT = re.compile(r"[-+]?(\d*|\d{1,3}(,\d{3})+)\.\d+([eE][-+]?\d+)?|[-+]?\d{1,3}(,\d{3}){2,}", re.ASCII)
_COMMA = re.compile(r"[-+]?(\d+|\d{1,3}(\.\d{3})+),\d+([eE][-+]?\d+)?", re.ASCII)


@dataclass(frozen=True)
class NumberStyle:
    """The decimal marks that a table is seen to use. They settle what 1,200 and 1.200 mean, if anything does."""

    point: bool = True
    comma: bool = False

    @classmethod
    def of(cls, texts: Iterable[str], delimiter: str) -> "NumberStyle":
        point = comma = False
        for text in texts:
            if "," in text and not _EITHER.fullmatch(text):
                comma = comma or bool(_COMMA.fullmatch(text))
            if not point and "." in text and not _EITHER.fullmatch(text):
                point = bool(_POINT.fullmatch(text))
        # Semicolons usually come from a computer that writes decimal commas.
        return cls(point or (not comma and delimiter != ";"), comma)

    def is_plain(self, text: str) -> bool:
        return self.point and not self.comma and _PLAIN.fullmatch(text) is not None

    def read(self, written: str) -> float:
        text = written
        if not self.is_plain(text):
            text = re.sub(r"(?<=\d)[ '’](?=\d{3}(?!\d))", "", re.sub("[−–‐] ?", "-", text))
            text = re.sub(r"^\(([\d.,]+)\)$|^([\d.,]+)-$", r"-\1\2", text)
            if _EITHER.fullmatch(text) and (self.point == self.comma or (self.comma and "." in text)):
                problem = Text('"{text}" could be a decimal or thousands; write it without the doubt', text=written)
                raise InputError(problem)
            if _COMMA.fullmatch(text) and (self.comma or not _EITHER.fullmatch(text)):
                text = text.replace(".", "").replace(",", ".")
            elif _POINT.fullmatch(text) or _EITHER.fullmatch(text):
                text = text.replace(",", "")
        if not _PLAIN.fullmatch(text) or not math.isfinite(value := float(text)):
            raise InputError(Text('"{text}" is not a number', text=written))
        return value


def split_unit(text: str) -> tuple[str, str | None]:
    """`80 cm` as `80` and cm, and `(1, 2) m` as `(1, 2)` and m; in half width."""
    text = unicodedata.normalize("NFKC", text).strip()
    match = re.fullmatch(r"(.*?\d[.)]*)\s*(\(?[^\d\s.,()]\D*2?\)?)", text)
    unit = unit_named(match[2]) if match else None
    return (match[1], unit) if match and unit else (text, None)


@lru_cache(maxsize=4096)
def storeys_include(storeys: str, storey: str) -> bool:
    """`storeys` may be a range or a list: 2F~5F, B2-1F, 9F~RF, 3F,5F."""
    for part in re.split("[,、]", storeys):
        if storey_key(part) == storey_key(storey):
            return True
        levels = [storey_level(text) for text in (*re.split("[-~–〜至]", part), storey)]
        if len(levels) == 3 and None not in levels:
            first, last, level = (level or 0 for level in levels)
            if min(first, last) <= level <= max(first, last):
                return True
    return False
