"""Concrete code of 2023, 10.6.1, 18.3.3, 18.4.4 and 25.2.2: the amount and layers of an RC member's main bars."""

from collections.abc import Iterator

from design.checks.section.bars import beam_ratio_check, column_bar_ratio, column_ratio_check
from design.codes.concrete import ch10_column_bars as ch10
from design.codes.concrete import ch18_detailing as ch18
from design.editions import concrete, plain_rc
from design.formula import Term
from design.model.project import Basis
from design.results import Check, Rule
from design.shapes.bars import Bar, top_and_bottom
from design.shapes.section import SectionGeometry
from design.units import Quantity, mm
from resources.i18n import N_, Text

COLUMN_RATIO = Rule("rc.col.ratio", N_("Bar ratio of an RC column"), concrete("3.10.1", "10.6.1.1, 18.4.4.1"))
BEAM_RATIO = Rule("rc.seis.beam-ratio", N_("Bar ratio of a seismic RC beam"), concrete(None, "18.3.3.1"))
LAYERS = Rule(
    "rc.space.layers",
    N_("Layers of an RC beam lie in line"),
    plain_rc(None, "25.2.2"),
    note=N_(
        "A main bar of an inner layer is in line while its centre lies within the width of a bar of the outer layer, "
        "or beyond the last of them."
    ),
)


def column(geometry: SectionGeometry, basis: Basis) -> Iterator[Check]:
    if not basis.plain_rc or not geometry.main_bars:
        return
    section, ratio = geometry.section, column_bar_ratio(geometry)
    missing = Quantity((ch10.LEAST_BAR_RATIO - ratio.value) / 100 * section.gross_area, "mm²")
    yield COLUMN_RATIO.at_least(ratio, ch10.LEAST_BAR_RATIO, "%", remedy=Text("Add {x} of main bars", x=missing))
    yield column_ratio_check(COLUMN_RATIO, geometry, ch18.MOST_IN_COLUMN if section.seismic else ch10.MOST_BAR_RATIO)


def beam(geometry: SectionGeometry, basis: Basis) -> Iterator[Check]:
    if not basis.plain_rc:
        return
    for face in top_and_bottom([bar for bar in geometry.main_bars if not geometry.in_slab(bar)]):
        yield from _layers(face)
    if geometry.section.seismic and geometry.main_bars:
        yield from beam_ratios(BEAM_RATIO, geometry)


def beam_ratios(rule: Rule, geometry: SectionGeometry) -> Iterator[Check]:
    """18.3.3.1, for each face."""
    section = geometry.section
    assert section.size is not None
    for bars in filter(None, top_and_bottom(geometry.main_bars)):
        fc, fy = Term("f'c", section.concrete_strength), Term("fy", max(bar.fy for bar in bars))
        yield beam_ratio_check(rule, bars, section.size, ch18.ρ_max(fc, fy))


def _layers(face: list[Bar]) -> Iterator[Check]:
    if not face:
        return
    outermost = max(face, key=lambda bar: abs(bar.y))
    outer = [bar for bar in face if abs(outermost.y - bar.y) < outermost.radius + bar.radius]
    left, right = min(bar.x for bar in outer), max(bar.x for bar in outer)
    for bar in (bar for bar in face if bar not in outer):
        nearest = min(outer, key=lambda other: abs(other.x - bar.x))
        offset = abs(nearest.x - bar.x)
        if left < bar.x < right and offset > nearest.radius:
            yield LAYERS.holds(
                False,
                message=Text("A bar of an inner layer lies over a gap of the outer layer"),
                remedy=Text("Move it {x} sideways, into line with an outer bar", x=mm(offset)),
                parts=(bar.id,),
                place=(bar.at,),
            )
        else:
            yield LAYERS.holds(True)
