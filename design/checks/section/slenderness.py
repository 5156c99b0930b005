"""SRC 3.4 and 3.6: width-thickness ratios of encased and filled steel, and the length of columns."""

import math
from collections.abc import Callable, Iterator

from design.checks.section.sharing import shared_by
from design.editions import ES_STEEL, src
from design.formula import Term, least, sqrt
from design.model.catalog.shapes import Plates
from design.model.project import Basis
from design.model.section import Section, Steel
from design.results import Check, Rule, Status
from design.shapes.section import SectionGeometry
from design.units import mm
from resources.i18n import N_, Text

_WEB_NOTE = N_("A web's depth is the clear distance between its flanges, in a cross or a T too.")
BEAM = Rule("src.slender.beam", N_("Width-thickness of beam steel"), src("3.4"), note=_WEB_NOTE)
COLUMN = Rule("src.slender.column", N_("Width-thickness of column steel"), src("3.4"), note=_WEB_NOTE)
TUBE = Rule(
    "src.slender.tube",
    N_("Width-thickness of a filled tube"),
    src("3.4"),
    note=N_("A box wall's width is the clear distance between the other two walls."),
)
LENGTH = Rule("src.slender.length", N_("Effective length of a column"), src("3.6"))

# λp for the 400 class and the 490 class; then λpd, for seismic frames, from Es/Fys and from Fys in tf/cm².
_TABLES: dict[str, tuple[float, float, Callable[[Term, Term], Term]]] = {
    "flange": (23, 20, lambda Es, Fys: 21 / sqrt(Fys)),
    "beam web": (107, 91, lambda Es, Fys: 138 / sqrt(Fys)),
    "column web": (96, 81, lambda Es, Fys: 123 / sqrt(Fys)),
    "box": (72, 61, lambda Es, Fys: sqrt(3 * Es / Fys)),
    "pipe": (150, 109, lambda Es, Fys: sqrt(8 * Es / Fys)),
}
# The draft's factors on √(Es/(Ry Fys)), compact and seismic. A pipe's take no root.
_DRAFT_COLUMNS = {"flange": (0.74, 0.46), "column web": (3.02, 1.86), "box": (2.26, 1.4), "pipe": (0.15, 0.076)}
_HIGHEST_FY_OF_400, _HIGHEST_FY_OF_490 = 2600, 3700


def checks(geometry: SectionGeometry, basis: Basis) -> Iterator[Check]:
    section = geometry.section
    if section.steel and not section.is_bare_steel:
        yield from _plates(geometry, basis)
        if section.is_column:
            yield _length(geometry)


@shared_by("steel", "kind", "seismic", "is_filled")
def _plates(geometry: SectionGeometry, basis: Basis) -> Iterator[Check]:
    section, steel = geometry.section, geometry.section.steel
    assert steel is not None
    shape = steel.profile
    if not shape.is_tube:
        rule = COLUMN if section.is_column else BEAM
        for plates in dict.fromkeys(filter(None, (shape.main, shape.arm))):
            flanges = 1 if shape.family == "T" and plates is shape.arm else 2
            yield from _open_shape(rule, section, steel, plates, flanges, basis)
    elif section.is_filled:
        yield from _tube(section, steel, basis)


def _limit(section: Section, steel: Steel, element: str, basis: Basis) -> tuple[Term, bool]:
    """The limit, and whether the tables cover this steel."""
    Es, Fys = Term("Es", ES_STEEL, "kgf/cm²").to("tf/cm²"), Term("Fys", steel.Fy, "kgf/cm²").to("tf/cm²")
    if section.is_column and basis.edition.width_thickness_uses_ry:
        stiffness = Es / (Term("Ry", steel.Ry) * Fys)
        factor = _DRAFT_COLUMNS[element][section.seismic]
        limit = factor * (stiffness if element == "pipe" else sqrt(stiffness))
        return limit.named("λhd" if section.seismic else "λp"), True
    of_400, of_490, seismic = _TABLES[element]
    mild = steel.material.strength_class == 400 and steel.Fy <= _HIGHEST_FY_OF_400
    compact = Term("λp", of_400 if mild else of_490)
    limit = least(seismic(Es, Fys), compact).named("λpd") if section.seismic else compact
    return limit, steel.Fy <= _HIGHEST_FY_OF_490


def _check(rule: Rule, ratio: Term, thickness: float, limit: Term, covered: bool, what: Text) -> Check:
    message = Text("{what}: {ratio:.1f}; at most {limit:.1f}", what=what, ratio=ratio.value, limit=float(limit))
    needed = mm(math.ceil(thickness * ratio.value / float(limit)))
    remedy = Text("{what}: thicken to {x}", what=what, x=needed)
    check = rule.at_most(ratio, limit, message=message, remedy=remedy, parts=("steel",))
    if check.status is Status.PASS and not covered:
        return rule.not_checked(Text("The table stops at steel of the 490 class"))
    return check


def _open_shape(
    rule: Rule, section: Section, steel: Steel, plates: Plates, flanges: int, basis: Basis
) -> Iterator[Check]:
    tf, tw = Term("tf", plates.tf), Term("tw", plates.tw)
    flange = (Term("bf", plates.bf) / (2 * tf)).named("b/tf")
    yield _check(rule, flange, plates.tf, *_limit(section, steel, "flange", basis), Text("Flange"))
    web = ((Term("d", plates.d) - flanges * tf) / tw).named("hc/tw")
    element = "column web" if section.is_column else "beam web"
    yield _check(rule, web, plates.tw, *_limit(section, steel, element, basis), Text("Web"))


def _tube(section: Section, steel: Steel, basis: Basis) -> Iterator[Check]:
    family, tube = steel.profile.family, steel.profile.main
    limit, wall = _limit(section, steel, family, basis), Text("Tube wall")
    if family == "pipe":
        yield _check(TUBE, (Term("D", tube.d) / Term("t", tube.tf)).named("D/t"), tube.tf, *limit, wall)
        return
    for side, own, other in ((tube.bf, tube.tf, tube.tw), (tube.d, tube.tw, tube.tf)):
        ratio = ((Term("B", side) - 2 * Term("t'", other)) / Term("t", own)).named("b/t")
        yield _check(TUBE, ratio, own, *limit, wall)


def _length(geometry: SectionGeometry) -> Check:
    section = geometry.section
    if section.length is None:
        return LENGTH.not_checked(Text("The member's length is not given"))
    left, bottom, right, top = geometry.bounds
    effective = (Term("K", max(section.k)) * Term("L", section.length)).named("KL", "mm")
    remedy = Text("Brace the column, or widen it to {x}", x=mm(math.ceil(effective.value / 30)))
    limit = (30 * Term("b", min(right - left, top - bottom))).named("KL,max", "mm")
    return LENGTH.at_most(effective, limit, "mm", remedy=remedy)
