"""Bars and crossties placed as a schedule counts them: so many in each layer, or on each face."""

import re
from collections import Counter
from functools import lru_cache

from design.errors import InputError
from design.layout.edits.bars import with_bars
from design.layout.edits.patterns import BarRoom, across, apply_pattern, bar_room, beam_face, with_auxiliary_bars
from design.model.catalog.bars import BarSize, parse_bars
from design.model.project import Basis
from design.model.section import MOST_BARS, BarGroup, Section
from design.shapes.bars import CORNERS, bars_of
from design.shapes.outline import XY
from exchange.tables.reinforcement import Bars
from resources.i18n import Text

IN_LINE = 15.0  # mm; bars of unlike sizes on one face are out of line by less than this


def laid_bars(section: Section, bars: Bars, basis: Basis) -> tuple[BarGroup, ...]:
    """From only what the places of the bars depend on, so that like members are laid out once."""
    names = ("kind", "size", "diameter", "fc", "exposure", "steel", "hoops")
    makeup = Section.parse({"id": "-"} | {name: getattr(section, name) for name in names})
    return _laid_bars(makeup, Bars(bars.pattern, bars.layers, bars.per_face), basis)


@lru_cache(maxsize=256)
def _laid_bars(section: Section, bars: Bars, basis: Basis) -> tuple[BarGroup, ...]:
    if bars.per_face:
        placed = _on_faces(section, _sizes(bars.pattern), *bars.per_face, basis)
    elif bars.layers:
        faces = zip(bars.layers, (1, -1), strict=True)
        placed = [
            bar for layers, sign in faces for bar in beam_face(section, [*map(_sizes, layers)], sign, basis, False)
        ]
    else:
        return apply_pattern(section, bars.pattern, basis).bars
    sizes = dict.fromkeys(size for size, _ in placed)
    groups = (BarGroup(size=size.name, at=tuple(at for each, at in placed if each is size)) for size in sizes)
    return with_auxiliary_bars(with_bars(section, groups), basis).bars


def _sizes(pattern: str) -> list[BarSize]:
    sizes = [size for number, size in parse_bars(pattern) for _ in range(number)]
    if len(sizes) > MOST_BARS:
        raise InputError(Text("bars: a section holds at most {most}", most=MOST_BARS))
    return sizes


def _room(section: Section, sizes: list[BarSize], basis: Basis) -> BarRoom:
    return bar_room(section, max(sizes, key=lambda size: size.diameter), basis)


def _on_faces(
    section: Section, sizes: list[BarSize], along_x: int, along_y: int, basis: Basis
) -> list[tuple[BarSize, XY]]:
    """The first size named takes the corners, and then the places nearest to them."""
    room, total = _room(section, sizes, basis), 2 * (along_x + along_y) - 4
    if room.is_round:
        raise InputError(Text("bars in a ring cannot be counted along x and y"))
    if min(along_x, along_y) < 2 or total != len(sizes):
        counts = {"x": along_x, "y": along_y, "total": total, "given": len(sizes)}
        raise InputError(Text("{x} and {y} bars a face, with the corners, make {total} bars, not {given}", **counts))
    places = [(x, side * room.y) for x in across(room.x, along_x, room)[2:] for side in (1, -1)]
    places += [(side * room.x, y) for y in across(room.y, along_y, room)[2:] for side in (1, -1)]
    places.sort(key=lambda at: (-abs(at[0]) - abs(at[1]), abs(at[0])))
    return list(zip(sizes, [(sx * room.x, sy * room.y) for sx, sy in CORNERS] + places, strict=True))


def census(groups: tuple[BarGroup, ...], section: Section, bars: Bars) -> Counter[object]:
    """What the schedule says of the main bars: their sizes, in a beam above and below, and how many lie outermost."""
    main = [(group.size, at) for group in groups if not group.auxiliary for at in group.at]
    found = Counter[object]((size, y > 0 and section.is_beam) for size, (_, y) in main)
    faces = [(1, 1), (1, -1)] * bool(bars.layers or bars.per_face or re.search(r"(^|/|OVER)\d+\+", bars.pattern)) + [
        (0, 1),
        (0, -1),
    ] * bool(bars.per_face)
    for axis, sign in faces if main else ():
        reaches = [sign * at[axis] for _, at in main]
        found["outermost", axis, sign] = sum(reach > max(reaches) - IN_LINE for reach in reaches)
    return found


def with_crossties(section: Section, counts: tuple[int, int]) -> Section:
    """So many along x and along y, spread over the pairs of bars that face each other. The same numbers stay put."""
    if section.hoops is None:
        raise InputError(Text("ties need hoops"))
    along_x = sum(abs(a[0] - b[0]) > abs(a[1] - b[1]) for a, b in section.hoops.crossties)
    if (along_x, len(section.hoops.crossties) - along_x) == counts:
        return section
    ties = []
    for axis, count in enumerate(counts):
        pairs = _facing_pairs([bar.at for bar in bars_of(section)], axis)
        if count > len(pairs):
            fields = {"count": count, "axis": "xy"[axis], "pairs": len(pairs)}
            raise InputError(
                Text("{count} ties along {axis} need as many pairs of bars to hold; there are {pairs}", **fields)
            )
        # The lower half is mirrored, so that the ties are symmetric wherever the numbers allow.
        lower = [(2 * (n + 1) * (len(pairs) + 1) + count + 1) // (2 * (count + 1)) - 1 for n in range(count // 2)]
        chosen = [*lower, *[len(pairs) // 2] * (count % 2), *(len(pairs) - 1 - n for n in reversed(lower))]
        ties += [pairs[n] for n in chosen]
    return section.changed(hoops=section.hoops.changed(crossties=ties))


def _facing_pairs(places: list[XY], axis: int) -> list[tuple[XY, XY]]:
    """Between the corners, in order across the section."""
    other = 1 - axis
    if not places:
        return []
    low, high = (
        sorted((at for at in places if abs(at[axis] - edge) < IN_LINE), key=lambda at: at[other])[1:-1]
        for edge in (min(at[axis] for at in places), max(at[axis] for at in places))
    )
    return [(start, end) for start in low for end in high if abs(start[other] - end[other]) < IN_LINE]
