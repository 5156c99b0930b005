"""The strength checks of a joint, frame by frame, and whether its beams may have plain ends."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

from design.checks.joint.column_change import upper_at_face
from design.checks.joint.inputs import beam_input_checks
from design.checks.joint.ratios import RATIO, Ratio, is_light_roof_column, is_seismic, ratio_check, ratios
from design.checks.joint.rc_shear import rc_shear_checks, rc_shear_demand, rc_shear_strength
from design.checks.joint.rcs import rcs_checks
from design.checks.joint.shear import SHEAR, shear_check, shear_demand, shear_strength
from design.checks.joint.strengths import Strength, continuity
from design.checks.strength.joint_loads import AxialLoad, axial_loads, has_greatest_load
from design.editions import publication
from design.layout.joint.concrete import basis_of
from design.layout.joint.frame import Frame
from design.layout.joint.geometry import JointGeometry
from design.results import Check, Rule, Status, cited, worst_status
from design.shapes.solids import Axis
from resources.i18n import N_, Text

PLAIN_END = Rule(
    "src.joint.plain-end",
    N_("Plain beam end in an SRC column"),
    publication(N_("ABRI study of 2008"), "5.8.2"),
    "research",
    N_("Tests show that the column's concrete moves the hinge off the weld, if the column and the joint are strong."),
)


@dataclass(slots=True)
class Findings:
    checks: list[Check] = field(default_factory=list)
    values: dict[str, float] = field(default_factory=dict)


def strength_findings(joint: JointGeometry) -> dict[str, Findings]:
    """By side for the beams, and under "joint" for the joint itself."""
    frame = joint.frame
    loads = axial_loads(joint.assembly)
    each_P = [P for load in loads for P in (load.lower, load.upper)]
    strengths = {
        name: Strength(joint, each, each_P if each.axis == "z" else ()) for name, each in joint.placements.items()
    }
    found = {name: Findings() for name in ("joint", *(beam.member for beam in frame.beams))}
    for name, strength in strengths.items():
        checks = cited(continuity(strength), frame.assembly.basis.as_plain_rc(strength.section.is_plain_rc))
        found["joint"].checks += checks
        if name in found:
            found[name].checks += [*checks, *beam_input_checks(frame, strength.member)]
            found[name].values = {"Mnrc": strength.Mnrc("x", 1), "Mnrc_hogging": strength.Mnrc("x", -1)}
    axes: tuple[Axis, ...] = () if frame.joint.base else ("x", "y")
    columns = [strengths[column.member] for column in (frame.column, frame.upper) if column]
    upper = upper_at_face(joint)
    pairs = [columns, [columns[0], Strength(joint, upper, each_P)]] if upper else [columns]
    for axis in axes:
        if beams := [strengths[beam.member] for beam in frame.along(axis)]:
            plane = _Plane(frame, axis, beams, loads)
            premises = plane.add_to(found["joint"], pairs)
            for beam in beams:
                found[beam.name].checks += _plain_end(joint, beam, premises)
    return found


@dataclass(frozen=True)
class _Plane:
    """The frame along one plan axis."""

    frame: Frame
    axis: Axis
    beams: list[Strength]
    loads: list[AxialLoad]

    def add_to(self, found: Findings, pairs: list[list[Strength]]) -> list[Check]:
        """Returns the strong-column and shear checks that bind.

        `pairs` are the columns as they are given, which the values are for, and then as they leave the joint.
        """
        frame, worst = self.frame, [self._worst_ratios(columns) for columns in pairs]
        found.values |= {f"{ratio.name}.{self.axis}": ratio.value for ratio in worst[0]}
        limited = [ratio for each in worst for ratio in each if ratio.limit]
        found.checks += [ratio_check(ratio) for ratio in limited if ratio.name != "strong_column"]
        if frame.column.section.is_bare_steel:
            return []
        basis = basis_of(frame, *(beam.member for beam in self.beams))
        strong = [ratio_check(ratio) for ratio in limited if ratio.name == "strong_column"]
        if is_seismic(frame, self.beams) and not has_greatest_load(frame.assembly):
            strong.append(RATIO.not_checked(Text("The strong-column check needs the joint's axial load")))
        elif basis.plain_rc and is_light_roof_column(frame, self.loads):
            strong = [_exempt(check) for check in strong]
        premises = list(cited([*strong, *self._shear(pairs[0][0], found.values)], basis))
        found.checks += premises
        if any(beam.is_reinforced for beam in self.beams) and is_seismic(frame, self.beams):
            found.checks += _as_hinge_advice(self._with_hinges_moved_out(pairs))
        return premises

    def _worst_ratios(self, columns: list[Strength], at_face: bool = False) -> list[Ratio]:
        worst: dict[str, Ratio] = {}
        for ratio in sorted(
            ratios(self.frame, columns, self.beams, self.axis, self.loads, at_face), key=lambda ratio: ratio.value
        ):
            worst.setdefault(ratio.name, ratio)
        return list(worst.values())

    def _shear(self, column: Strength, values: dict[str, float], at_face: bool = False) -> list[Check]:
        frame, axis, beams = self.frame, self.axis, self.beams
        seismic = is_seismic(frame, beams)
        if column.section.steel is None and any(beam.section.steel for beam in beams):
            demand = shear_demand(frame, beams, at_face)
            values[f"Vu.{axis}"] = float(demand)
            return list(rcs_checks(frame, axis, beams, demand))
        if column.section.steel and seismic:
            demand, strength = shear_demand(frame, beams, at_face), shear_strength(frame, column, axis)
            checks = [shear_check(SHEAR, axis, demand, strength)]
        elif column.section.is_plain_rc and (seismic or basis_of(frame).concrete_code == 2023):
            demand, strength = rc_shear_demand(frame, beams, seismic), rc_shear_strength(frame, axis, seismic)
            checks = list(rc_shear_checks(frame, axis, demand, strength, seismic))
        else:
            return []
        values |= {f"Vu.{axis}": float(demand), f"phiVn.{axis}": float(strength)}
        return checks

    def _with_hinges_moved_out(self, pairs: list[list[Strength]]) -> Iterator[Check]:
        for columns in pairs:
            yield from (ratio_check(each) for each in self._worst_ratios(columns, True) if each.name == "strong_column")
        yield from self._shear(pairs[0][0], {}, True)


def _as_hinge_advice(checks: Iterable[Check]) -> Iterator[Check]:
    """The code's equations bind as printed."""
    for check in checks:
        if check.status is Status.FAIL and check.ratio:
            message = Text(
                "With the plated beams' hinge moments carried to the column's face: {found}", found=check.message
            )
            yield check.as_advice().changed(message=message)


def _exempt(check: Check) -> Check:
    if check.status is Status.PASS:
        return check
    message = Text("{found}. Exempt: a roof column under light axial load", found=check.message)
    return RATIO.holds(True, message=message, working=check.working)


def _plain_end(joint: JointGeometry, beam: Strength, premises: list[Check]) -> Iterator[Check]:
    column, end = joint.frame.column.section, beam.member.end
    if not (column.steel and column.extent and end and premises and beam.section.seismic):
        return
    if end.connection.type != "plain":
        return
    status, parts = worst_status(check.status for check in premises), (f"{beam.name}/flange:top",)
    if status is Status.NOT_CHECKED:
        yield PLAIN_END.not_checked(Text("The strong-column check needs the joint's axial load"))
    elif status is Status.FAIL:
        yield PLAIN_END.holds(
            False,
            message=Text("A plain end needs both the strong-column and the joint shear checks to pass"),
            remedy=Text("Strengthen the column until they do, or choose a tested connection"),
            parts=parts,
        )
    elif joint.assembly.basis.rules == "tw-2011":
        yield PLAIN_END.holds(True, message=Text("Acceptable: the strong-column and joint shear checks pass"))
    else:
        message = Text("Acceptable by the tests, but the draft's commentary on 9.7.2 favours a reduced flange")
        yield PLAIN_END.advice(message=message, remedy=Text("Consider an arc cut"), parts=parts)
