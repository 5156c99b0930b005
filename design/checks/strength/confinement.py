"""SRC 9.6.3: the hoops that confine a column's core, and the relief that its steel earns."""

import math
from collections.abc import Iterator

from design.checks.section.end_spacing import largest_end_spacing
from design.editions import concrete, plain_rc, src
from design.formula import Term
from design.members.analysis import Analysis
from design.members.combinations import demands_of
from design.members.confinement import Confinement, confinement, high_axial_needs
from design.members.member import member_of
from design.members.scope import basis_of
from design.model.project import Basis
from design.model.section import Section
from design.results import Check, Rule
from design.units import Quantity, mm
from resources.i18n import N_, Text

AMOUNT = Rule(
    "src.hoop.amount",
    N_("Amount of confining hoops"),
    src("9.6.3") | plain_rc(None, "18.4.5.4"),
    note=N_(
        "The hoop's two legs and crossties that cross the core count; corner and relay ties do not. For an H, Ahcc is "
        "half of (bf − tw)(d − 2tf); a T is half a cross and half an H. Each spiral meets the concrete code's "
        "ratio times the same factor. Steel under 2% earns no relief. Under the rules of 2011 Fyh counts up "
        "to 4200, except in spirals."
    ),
)
SPIRAL = Rule(
    "rc.col.spiral",
    N_("Spiral ratio"),
    concrete("3.10.3", "25.7.3.3"),
    note=N_(
        "With steel in the column the ratio is reduced as in SRC 9.6.3, unless the whole-section method is chosen. "
        "Of five spirals, Ach is their envelope."
    ),
)


def checks(analysis: Analysis) -> Iterator[Check]:
    member, section, code = analysis.member, analysis.section, analysis.basis.concrete_code
    if section.hoops is None:
        if member.is_encased and section.seismic:
            yield AMOUNT.not_checked(Text("The column has no hoops"))
        return
    if section.seismic:
        yield amount_check(AMOUNT, confinement(section, code=code))
    if member.is_spiral:
        # A spiral earns its φ over the whole height, not only in the end zones.
        factor = Term("φh", 1.0) if member.chose_whole_section else None
        yield amount_check(SPIRAL, confinement(section, section.hoops.widest_spacing, factor, "shell", code))


def amount_check(rule: Rule, demands: list[Confinement]) -> Check:
    demand = min(demands, key=lambda each: each.largest_spacing)
    largest = mm(math.floor(min(demand.largest_spacing, 1e5) + 1e-9))
    provided, required = (Quantity(float(term), "mm²") for term in (demand.provided, demand.required))
    return rule.at_least(
        demand.provided,
        demand.required,
        "mm²",
        message=Text(
            "{provided}; at least {required}. This amount allows a spacing up to {largest}",
            provided=provided,
            required=required,
            largest=largest,
        ),
        remedy=Text(
            "Close the spacing to {largest}, or add {area} with larger hoops or crossties",
            largest=largest,
            area=Quantity(required.value - provided.value, "mm²"),
        ),
        parts=("hoop",),
    )


def largest_legal_spacing(section: Section, basis: Basis) -> float | None:
    """In the confined zone, in mm: by the amounts that bind and the limits on the spacing. None without hoops."""
    member, basis = member_of(section), basis_of(section, basis)
    code = basis.concrete_code
    needs = confinement(section, code=code)
    if not needs:
        return None
    demands = demands_of(member, basis)
    if section.seismic and member.is_rc and code >= 2023:
        needs += high_axial_needs(member, demands)
    limit = largest_end_spacing(section, basis)
    return min(limit or math.inf, *(need.largest_spacing for need in needs))
