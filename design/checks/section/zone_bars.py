"""The bars that run from a beam's ends through its middle."""

from collections.abc import Iterator

from design.checks.section import gravity
from design.checks.section.bars import BEAM_SEISMIC
from design.codes.concrete import ch18_detailing as ch18
from design.members.analysis import Analysis
from design.members.zones import stopped_bars
from design.results import Check, Status
from design.shapes.bars import top_and_bottom
from resources.i18n import Text


def checks(beam: Analysis) -> Iterator[Check]:
    """SRC 9.5.3(2); concrete code 18.3.3.1 and 18.11.3.2(a)."""
    section, basis = beam.section, beam.basis
    if not section.mid_bars or not (section.seismic or basis.plain_rc):
        return
    stopped, _ = stopped_bars(section)
    top, bottom = map(len, top_and_bottom([bar for bar in beam.member.geometry.main_bars if bar not in stopped]))
    check = (BEAM_SEISMIC if section.seismic else gravity.BEAM).at_least(
        min(top, bottom),
        ch18.BARS_TO_A_FACE,
        message=Text("{top} top and {bottom} bottom bars run the whole length", top=top, bottom=bottom),
        remedy=Text("Give the ends and mid-span two bars of one size at the top, and two at the bottom"),
    )
    if check.status is Status.FAIL:
        yield from [check] if section.seismic else gravity.under_code_of_2023([check], basis)
