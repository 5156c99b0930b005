"""Steel shapes as drawings write them: depth × width × web × flange, in mm. An H has its web along y."""

import math
import re
from dataclasses import dataclass
from functools import cache, lru_cache
from typing import Literal

from design.errors import InputError, with_suggestion
from design.model.catalog.notation import NUMBER, tidy
from design.units import convert
from resources import read_table
from resources.i18n import Text

LARGEST_SIZE, THINNEST_PLATE = 10_000, 1

Family = Literal["H", "cross", "T", "box", "pipe"]


@dataclass(frozen=True, slots=True)
class Plates:
    d: float
    bf: float
    tw: float
    tf: float
    r: float = 0.0  # root fillet


@dataclass(frozen=True, slots=True)
class Shape:
    """`main` is the H, the box (tw: the walls along y) or the pipe (d = bf, tw = tf).

    `arm` is a cross's second H, with its web along x, or a T's stem, which points to +x and
    whose depth is measured from the centre of the main web.
    """

    name: str
    family: Family
    main: Plates
    arm: Plates | None = None
    listed: bool = True  # false for a rolled size that no table has

    @property
    def is_tube(self) -> bool:
        return self.family in ("box", "pipe")

    @property
    def is_rolled(self) -> bool:
        return self.main.r > 0

    @property
    def thickest_plate(self) -> float:
        main, arm = self.main, self.arm or self.main
        return max(main.tw, main.tf, arm.tw, arm.tf)


@cache
def rolled_sizes() -> dict[str, Plates]:
    """Taiwan's rolled H sections by name."""
    rows = read_table("rolled_h")
    return {f"RH{r['size']}": Plates(*map(float, [*r["size"].split("x"), r["root_radius"]])) for r in rows}


@cache
def w_shapes() -> dict[str, Plates]:
    def plates(row: dict[str, str]) -> Plates:
        d, bf, tw, tf, k = (round(convert(float(row[name]), "in", "mm"), 3) for name in ("d", "bf", "tw", "tf", "k"))
        return Plates(d, bf, tw, tf, round(k - tf, 3))

    return {row["name"]: plates(row) for row in read_table("aisc_w")}


_PREFIXES = {"□": "BOX", "口": "BOX", "■": "BOX", "P": "PIPE", "○": "PIPE", "Ø": "PIPE", "Φ": "PIPE", "⌀": "PIPE"}


@lru_cache(maxsize=4096)
def parse_shape(text: str) -> Shape:
    first, plus, second = tidy(text).partition("+")
    shape = _single(text, first)
    if plus:
        other = _single(text, second, as_stem=True)
        if shape.family != "H" or other.family not in ("H", "T") or other.arm:
            raise _not_a_shape(text)
        family: Family = "T" if other.family == "T" else "cross"
        shape = Shape(f"{shape.name}+{other.name}", family, shape.main, other.main, shape.listed and other.listed)
    _require_possible(text, shape)
    return shape


def _single(text: str, part: str, as_stem: bool = False) -> Shape:
    match = re.fullmatch(rf"(2?[^\d-]+)-?({NUMBER}(?:X{NUMBER})*)", part)
    if match is None:
        raise _not_a_shape(text)
    prefix, sizes = _PREFIXES.get(match[1], match[1]), [float(size) for size in match[2].split("X")]
    name = prefix + "x".join(f"{size:g}" for size in sizes)
    match prefix, sizes:
        case "W", [_, _]:
            if name not in w_shapes():
                raise InputError(with_suggestion(Text('"{text}" is not an AISC W shape', text=text), name, w_shapes()))
            return Shape(name, "H", w_shapes()[name])
        case ("H" | "BH", [_, _, _, _]) | ("RH", [_, _, _, _, _]):
            return Shape(name, "H", Plates(*sizes))
        case "RH", [d, bf, tw, tf]:
            nearest = min(rolled_sizes().values(), key=lambda plates: math.hypot(plates.d - d, plates.bf - bf))
            listed = name in rolled_sizes()
            return Shape(name, "H", rolled_sizes()[name] if listed else Plates(d, bf, tw, tf, nearest.r), None, listed)
        case "2H" | "2BH" | "2RH", _:
            half = _single(text, part[1:])
            return Shape(name, "cross", half.main, half.main, half.listed)
        case "T", [d, bf, tw, tf]:
            plates = Plates(d, bf, tw, tf)
            return Shape(name, "T", plates, None if as_stem else Plates(d / 2, bf, tw, tf))
        case "BOX", [d, bf, t]:
            return Shape(name, "box", Plates(d, bf, t, t))
        case "BOX", [_, _, _, _]:
            return Shape(name, "box", Plates(*sizes))
        case "PIPE", [d, t]:
            return Shape(name, "pipe", Plates(d, d, t, t))
    raise _not_a_shape(text)


def _not_a_shape(text: str) -> InputError:
    forms = "BH800x400x22x32, RH700x300x13x24, W24x76, 2H500x200x10x16, T500x200x10x16, BOX600x600x25, PIPE600x16"
    return InputError(Text('"{text}" is not a steel shape; write it like one of {forms}', text=text, forms=forms))


def _require_possible(text: str, shape: Shape) -> None:
    def refuse(cause: Text) -> InputError:
        return InputError(Text('"{text}" is an impossible shape: {cause}', text=text, cause=cause))

    for part in filter(None, (shape.main, shape.arm)):
        flanges = 1 if shape.family == "T" and part is shape.arm else 2
        if min(part.tw, part.tf) < THINNEST_PLATE or max(part.d, part.bf) > LARGEST_SIZE:
            raise refuse(Text("sizes must lie between {low} and {high} mm", low=THINNEST_PLATE, high=LARGEST_SIZE))
        if flanges * (part.tf + part.r) >= part.d:
            raise refuse(Text("the flanges fill the whole depth"))
        if (2 if shape.is_tube else 1) * part.tw + 2 * part.r >= part.bf:
            raise refuse(Text("the web fills the whole width"))
    if shape.arm:
        main, arm = shape.main, shape.arm
        reach = arm.d if shape.family == "T" else arm.d / 2
        if reach - arm.tf - arm.r <= main.tw / 2 or main.d / 2 - main.tf - main.r <= arm.tw / 2:
            raise refuse(Text("one web is too short to cross the other"))
        if reach - arm.tf <= main.bf / 2 and main.d / 2 - main.tf <= arm.bf / 2:
            raise refuse(Text("the flanges of its two parts run into each other"))
