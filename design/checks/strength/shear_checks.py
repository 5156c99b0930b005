"""SRC 5.5: the shears of the factored loads."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from design.checks.strength import stirrups
from design.checks.strength.axial import NO_LOADS
from design.checks.strength.combinations import Demands
from design.checks.strength.shear import (
    SENSES,
    SharedShear,
    Shears,
    by_sign,
    end_spacing,
    share_shear,
    shear_check,
    shear_depth,
    widest_spacing,
)
from design.editions import concrete, plain_rc, src
from design.formula import Term, sqrt
from design.members.member import AXES, Axis, Member
from design.model.project import Basis
from design.results import LARGEST_RATIO, Check, Rule, Status
from design.shapes.properties import Array
from design.units import Quantity
from resources.i18n import N_, Text

_WEBS = N_(
    "Aw is the steel along the shear: a cross's one web, a box's two walls, half a pipe, or an H's flanges across its "
    "weak axis. d is to the centroid of the bars in the stretched half, or 0.8 of a diameter; b leaves out an unfilled "
    "tube. Fyh counts up to 4200. A pipe, and an RC part that is round or has spirals, take the resultant of Vx and Vy."
)
_CLAUSES = src("5.5") | plain_rc("4.2, 4.4, 4.6.7", "22.5")
BEAM = Rule("src.beam.shear", N_("Shear strength"), _CLAUSES, note=_WEBS)
COLUMN_LOADS = Rule("src.column.load-shear", N_("Shear strength under the loads"), _CLAUSES, note=_WEBS)
BIAXIAL = Rule(
    "rc.shear.biaxial",
    N_("Shear along both axes"),
    concrete(None, "22.5.1.11"),
    note=N_("For a rectangular RC part. It binds an RC member under the code of 2023, and otherwise advises."),
)
AXIAL_LEVELS = np.linspace(0, 1, 5)


@dataclass(frozen=True)
class Loading:
    """A member's factored loads, as the rules for shear and torsion read them."""

    member: Member
    basis: Basis
    demands: Demands
    Purc: Array

    @property
    def by_2023(self) -> bool:
        """Whether this is an RC member under the concrete code of 2023."""
        return self.member.is_rc and self.basis.concrete_code >= 2023

    @cached_property
    def levels(self) -> Array:
        """Axial loads that span those of the RC part."""
        lowest, highest = (self.Purc.min(), self.Purc.max()) if len(self.Purc) else (0.0, 0.0)
        return lowest + (highest - lowest) * AXIAL_LEVELS

    @property
    def tension(self) -> float:
        """The least Purc, and at most 0."""
        return float(self.Purc.min(initial=0))

    def greatest_end_moments(self, overstrength: float) -> Array:
        """About each axis, the sum of both ends' moments at the axial load that makes it greatest, in tf·m."""
        member, levels = self.member, self.levels
        if levels[0] == levels[-1]:
            levels = levels[:1]
        else:
            # The peak lies at the balanced load, which is seldom one of the levels.
            peaks = member.rc_moments(levels, overstrength).sum(axis=1).argmax(axis=1)
            levels = np.linspace(*levels[[max(peaks.min() - 1, 0), min(peaks.max() + 1, len(levels) - 1)]], 33)
        steel = np.array([2 * member.Mns(axis).value for axis in AXES])
        return steel + member.rc_moments(levels, overstrength).sum(axis=1).max(axis=1)

    @cached_property
    def flexural_shears(self) -> dict[Axis, float]:
        """With Mn at both ends of a seismic RC column; otherwise 0."""
        member, section = self.member, self.member.section
        if not (member.is_rc and section.is_column and section.seismic and section.length):
            return dict.fromkeys(AXES, 0.0)
        ends = self.greatest_end_moments(1.0)
        return dict(zip(AXES, (ends / float(Term("hn", section.length, "mm").to("m"))).tolist(), strict=True))

    def shared(self, axis: Axis, spacing: float) -> SharedShear:
        """A load without a moment is tried with each face that has bars in tension."""
        member, moment = self.member, self.demands.moment(axis)
        below, above = (shear_depth(member, axis, sign) > 0 for sign in (1, -1))
        sagging = np.flatnonzero((moment > 0) | ((moment == 0) & (below or not above)))
        hogging = np.flatnonzero((moment < 0) | ((moment == 0) & above))
        loads, signs = np.concatenate([sagging, hogging]), SENSES.repeat([len(sagging), len(hogging)])
        # The concrete of an RC member takes all the shear, whatever its moment.
        moments = [0.0 if member.is_rc else member.Mnrc(axis, sign).value for sign in (1, -1)]
        shears = Shears(
            axis,
            Term("Vu", self.demands.shear(axis)[loads], "tf"),
            Term("Mnrc", by_sign(signs, *moments), "tf·m"),
            signs,
            spacing,
            self.Purc[loads],
            by_2023=self.by_2023,
            flexural=self.flexural_shears[axis],
            loads=loads,
            names=self.demands.names,
        )
        return share_shear(member, shears)


def load_checks(loading: Loading) -> Iterator[Check]:
    member, is_column = loading.member, loading.member.section.is_column
    rule = COLUMN_LOADS if is_column else BEAM
    if not len(loading.demands):
        yield rule.not_checked(NO_LOADS)
        return
    # A column's shear runs its whole height; a beam's is taken to act at its ends.
    spacing = widest_spacing(member) if is_column else end_spacing(member)
    each_way = [loading.shared(axis, spacing) for axis in loading.demands.shear_axes]
    yield shear_check(rule, member, max(each_way, key=lambda shared: shared.ratio))
    if len(each_way) == 2:
        yield from _both_ways(rule, loading, each_way)
    for shared in each_way:
        if spacing < widest_spacing(member):
            yield from _midspan(member, shared)
        yield from rc_checks(rule, loading, shared)


def _both_ways(rule: Rule, loading: Loading, each_way: list[SharedShear]) -> Iterator[Check]:
    """Concrete code of 2023, 22.5.1.10 and 22.5.1.11 with its commentary."""
    member = loading.member
    if member.steel and member.steel.shape.family == "pipe":
        yield _resultant(rule, each_way, in_steel=True)
    if member.has_round_rc:
        yield _resultant(rule, each_way, in_steel=False)
    elif min(shared.rc_ratios.max() for shared in each_way) > 0.5:
        along_y, along_x = (shared.by_load(shared.rc_ratios) for shared in each_way)
        sums = np.where(np.minimum(along_x, along_y) > 0.5, along_x + along_y, 0.0)
        if sums.any():
            n = int(np.argmax(sums))
            ry, rx = (shared.use(n, in_steel=False) for shared in each_way)
            check = _together(BIAXIAL, (rx + ry).named("r"), 1.5, (rx, ry), loading.demands.names[n], in_steel=False)
            yield check if loading.by_2023 else check.as_advice()


def _resultant(rule: Rule, each_way: list[SharedShear], in_steel: bool) -> Check:
    ratios = (shared.by_load(shared.steel_ratios if in_steel else shared.rc_ratios) for shared in each_way)
    n = int(np.argmax(np.hypot(*ratios)))
    ry, rx = (shared.use(n, in_steel) for shared in each_way)
    return _together(rule, sqrt(rx**2 + ry**2).named("r"), 1, (rx, ry), each_way[0].shears.names[n], in_steel)


def _together(rule: Rule, use: Term, limit: float, each: tuple[Term, Term], load: str, in_steel: bool) -> Check:
    x, y, both = (Quantity(round(min(float(term), LARGEST_RATIO), 3)) for term in (*each, use))
    fields = {"x": x, "y": y, "both": both, "limit": Quantity(limit)}
    more = Quantity(math.ceil(100 * min(use.value / limit - 1, 1e3)), "%")
    if in_steel:
        message = Text("The steel is at {x} along x and {y} along y, together {both}; at most {limit}", **fields)
        remedy = Text("Thicken the wall by {x}", x=more)
    else:
        message = Text("The RC part is at {x} along x and {y} along y, together {both}; at most {limit}", **fields)
        remedy = Text("Add {x} of RC shear strength: hoops, a larger section or stronger concrete", x=more)
    return rule.at_most(use, limit, message=message, remedy=remedy, parts=("steel" if in_steel else "hoop",), load=load)


def _midspan(member: Member, at_ends: SharedShear) -> Iterator[Check]:
    shears = replace(at_ends.shears, spacing=widest_spacing(member))
    shared = share_shear(member, shears)
    n = int(np.argmax(shared.rc_ratios))
    if shared.rc_ratios[n] > 1:
        most = Quantity(float(shears.Vu.value[n] / shared.rc_ratios[n]), "tf")
        yield BEAM.advice(
            message=Text("The end spacing carries the shear, but the middle's carries only {most}", most=most),
            remedy=Text("Run the end spacing to where the shear has fallen to {most}", most=most),
            parts=("hoop",),
            load=shears.name(n),
        )


def rc_checks(rule: Rule, loading: Loading, shared: SharedShear) -> Iterator[Check]:
    """What the concrete code asks of an RC member besides the strength that `rule` checks."""
    member = loading.member
    if not member.is_rc:
        return
    yield from stirrups.checks(member, loading.basis, shared)
    if not shared.shears.by_2023:
        newer = shear_check(rule, member, share_shear(member, replace(shared.shears, by_2023=True)))
        if newer.status is Status.FAIL:
            yield newer.changed(message=Text("With the Vc of 2023: {found}", found=newer.message)).as_advice()
