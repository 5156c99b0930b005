"""SRC 4.5: concrete cover over the steel and the bars."""

from collections.abc import Iterator
from functools import lru_cache

import numpy as np

from design.checks.section.sharing import CAGE, shared_by
from design.editions import construction, plain_rc, src
from design.formula import Term
from design.members.gaps import required_cover
from design.model.project import Basis
from design.model.section import Steel
from design.results import Check, Place, Rule
from design.shapes.section import SectionGeometry
from design.shapes.steel import steel_geometry
from design.units import mm
from resources.i18n import N_, Text

STEEL = Rule("src.cover.steel", N_("Cover to the steel"), src("4.5(1)"))
BAR = Rule(
    "src.cover.bar",
    N_("Cover to bars and hoops"),
    src("4.5(2)") | plain_rc(None, "20.5.1.3.1"),
    note=N_("Measured to the diameter over the ribs; the limits are those of the concrete code of 2023, 20.5.1.3.1."),
)
BEAM_STACK = Rule(
    "src.cover.beam-stack",
    N_("Room for bars around a beam's steel"),
    construction("C4.3.1"),
    "commentary",
    N_("c is read as the cover above and below the steel, d as the cover beside it."),
)
COLUMN = Rule("src.cover.column", N_("Room for bars around a column's steel"), construction("C4.3.16"), "commentary")


def checks(geometry: SectionGeometry, basis: Basis) -> Iterator[Check]:
    yield from _bar_cover(geometry, basis) if geometry.concrete else _stray_bars(geometry)
    if geometry.concrete and geometry.steel:
        yield from _steel_cover(geometry, basis)


def _stray_bars(geometry: SectionGeometry) -> Iterator[Check]:
    """Of a section with no outer concrete."""
    if outside := tuple(bar.id for bar in geometry.bars if geometry.covers[bar.index] < 0):
        yield BAR.holds(
            False,
            message=Text("{count} bars lie outside the concrete", count=len(outside)),
            remedy=Text("Give the section a concrete size, or delete these bars"),
            parts=outside,
        )


@shared_by(*CAGE, "exposure")
def _bar_cover(geometry: SectionGeometry, basis: Basis) -> Iterator[Check]:
    section = geometry.section
    assert section.extent is not None
    if section.hoops:
        cover, limit, top = section.hoops.cover, required_cover(section, section.hoops.bar), section.extent[1] / 2
        yield BAR.gap(
            Term("c", cover, "mm"),
            limit,
            remedy=Text("Raise the hoop cover by {x}", x=mm(limit - cover)),
            parts=("hoop",),
            place=((0.0, top - cover), (0.0, top)),
        )
    elif not geometry.bars:
        yield BAR.not_checked(Text("The section has no bars and no hoops"))
    limits = np.array([required_cover(section, bar.size) for bar in geometry.bars])
    for index in worst_and_failing(geometry.covers, limits):
        bar, limit = geometry.bars[index], float(limits[index])
        depth, (dx, dy) = min(geometry.faces(bar))
        yield BAR.gap(
            (Term("depth", depth) - Term("a", 2 * bar.radius) / 2).named("c", "mm"),
            limit,
            remedy=Text("Move the bar {x} inward", x=mm(limit - depth + bar.radius)),
            parts=(bar.id,),
            place=((bar.x + dx * bar.radius, bar.y + dy * bar.radius), (bar.x + dx * depth, bar.y + dy * depth)),
        )


def worst_and_failing(gaps: np.ndarray, limits: np.ndarray | float) -> list[int]:
    """The entries worth a check: all that fail, or else the tightest."""
    if not gaps.size:
        return []
    return (gaps < limits).nonzero()[0].tolist() or [int((gaps / limits).argmin())]


@lru_cache(maxsize=512)
def _steel_covers(steel: Steel, extent: tuple[float, float], diameter: float | None) -> list[tuple[float, Place]]:
    """Cover and place at the top, bottom, right and left; one entry for a round column."""
    points = steel_geometry(steel).outline.points
    if diameter:
        reach = np.hypot(*points.T)
        x, y = points[np.argmax(reach)].tolist()
        scale = diameter / 2 / float(reach.max())
        return [(diameter / 2 - float(reach.max()), ((x, y), (x * scale, y * scale)))]
    covers: list[tuple[float, Place]] = []
    for axis, sign in ((1, 1), (1, -1), (0, 1), (0, -1)):
        reach, face = sign * points[:, axis], extent[axis] / 2
        outermost = points[reach > reach.max() - 1e-6]
        x, y = (outermost.mean(axis=0) if len(outermost) == 2 else outermost[0]).tolist()
        covers.append((face - float(reach.max()), ((x, y), (x, sign * face) if axis else (sign * face, y))))
    return covers


@shared_by("kind", "size", "diameter", "steel", "hoops", "bar_counts", most=64)
def _steel_cover(geometry: SectionGeometry, basis: Basis) -> Iterator[Check]:
    def check(rule: Rule, covers: list[tuple[float, Place]], limit: Term | float) -> Check:
        cover, place = min(covers)
        remedy = Text("Add {x} of concrete at this face, or use smaller steel", x=mm(float(limit) - cover))
        return rule.gap(Term("c", cover, "mm"), limit, remedy=remedy, parts=("steel",), place=place)

    section = geometry.section
    assert section.steel is not None and section.extent is not None
    covers = _steel_covers(section.steel, section.extent, section.diameter)
    yield check(STEEL, covers, 125 if any(bar.size.number >= 7 for bar in geometry.main_bars) else 100)
    if section.is_column:
        yield check(COLUMN, covers, 150)
    elif geometry.main_bars and section.hoops:
        a = Term("a", 2 * max(bar.radius for bar in geometry.main_bars))
        b = Term("b", section.hoops.bar.over_ribs)
        yield check(BEAM_STACK, covers[:2], (40 + 2 * a + b).named("c,min", "mm"))
        yield check(BEAM_STACK, covers[2:], (40 + b + a + 25).named("d,min", "mm"))
