"""Concrete code of 2023, 9.2.3.1 and 18.3.3.2: an RC beam's lateral supports, and the balance of its two faces."""

import math
from collections.abc import Iterator

from design.checks.section.bars import BEAM_SEISMIC
from design.editions import plain_rc
from design.formula import Term
from design.model.section import Section
from design.results import Check, Rule
from design.units import mm
from resources.i18n import N_, Text

BRACES = Rule(
    "rc.flex.brace",
    N_("Lateral supports of an RC beam"),
    plain_rc("3.5.1", "9.2.3.1"),
    note=N_("A slab supports the beam throughout. Without a brace spacing, the beam is supported only at its ends."),
)
_BOTH_FACES = plain_rc(None, "18.3.3.2")["rc-2023"]


def checks(section: Section, sagging: Term, hogging: Term) -> Iterator[Check]:
    """With the beam's two nominal moments, in tf·m."""
    yield _braces(section)
    if section.seismic:
        sagging, hogging = Term("Mn⁺", sagging.value, "tf·m"), Term("Mn⁻", hogging.value, "tf·m")
        for moment, least, remedy in (
            (sagging, hogging / 2, Text("Add bottom bars: sagging needs half the strength in hogging")),
            (hogging, sagging / 4, Text("Add top bars: hogging needs a quarter of the strength in sagging")),
        ):
            yield BEAM_SEISMIC.at_least(
                moment, least.named("Mn,min", "tf·m"), "tf·m", remedy=remedy, clause=_BOTH_FACES
            )


def _braces(section: Section) -> Check:
    assert section.size is not None
    spacing = section.brace_spacing or section.length
    if section.slab:
        return BRACES.holds(True, message=Text("The slab supports the beam sideways"))
    if spacing is None:
        return BRACES.not_checked(Text("The member's length is not given"))
    most = (50 * Term("b", section.size[0])).named("Lb,max", "mm")
    remedy = Text("Give the beam's slab, or support it sideways every {x}", x=mm(math.floor(most.value)))
    return BRACES.at_most(Term("Lb", spacing, "mm"), most, "mm", remedy=remedy)
