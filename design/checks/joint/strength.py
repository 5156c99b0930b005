"""The strength checks of a joint, frame by frame, and whether its beams may have plain ends."""

from collections.abc import Iterable, Iterator
from functools import cached_property

from design.checks.joint.column_change import upper_at_face
from design.checks.joint.ratios import RATIO, Ratio, is_light_roof_column, is_seismic, ratio_check, ratios
from design.checks.joint.rc_shear import rc_shear_checks, rc_shear_demand, rc_shear_strength
from design.checks.joint.rcs import rcs_checks
from design.checks.joint.shear import SHEAR, shear_check, shear_demand, shear_strength
from design.checks.joint.strengths import BENDING, Strength, continuity
from design.checks.strength.joint_loads import AxialLoad, axial_loads, has_greatest_load
from design.editions import publication
from design.formula import Term
from design.layout.joint.concrete import basis_of
from design.layout.joint.frame import Frame
from design.layout.joint.geometry import JointGeometry
from design.layout.joint.placement import Placement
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


class JointAnalysis:
    """What the strength checks of a joint and those of its beams share."""

    def __init__(self, joint: JointGeometry) -> None:
        self.frame = frame = joint.frame
        loads = axial_loads(joint.assembly)
        each_P = [P for load in loads for P in (load.lower, load.upper)]
        self.strengths = {
            name: Strength(joint, each, each_P if each.is_column else ()) for name, each in joint.placements.items()
        }
        columns = [self.strengths[column.member] for column in (frame.column, frame.upper) if column]
        upper = upper_at_face(joint)
        pairs = [columns, [columns[0], Strength(joint, upper, each_P)]] if upper else [columns]
        self.planes = {
            axis: _Plane(frame, axis, [self.strengths[beam.member].in_frame(axis) for beam in beams], loads, pairs)
            for axis in BENDING
            if not frame.joint.base and (beams := frame.loading(axis))
        }

    @property
    def values(self) -> dict[str, float]:
        return {f"{name}.{axis}": value for axis, plane in self.planes.items() for name, value in plane.values.items()}

    def beam_values(self, beam: Placement) -> dict[str, float]:
        strength = self.strengths[beam.member]
        return {"Mnrc": strength.Mnrc("x", 1), "Mnrc_hogging": strength.Mnrc("x", -1)}


def continuity_checks(analysis: JointAnalysis) -> Iterator[Check]:
    for member in analysis.frame.placements.values():
        yield from member_continuity(analysis, member)


def member_continuity(analysis: JointAnalysis, member: Placement) -> tuple[Check, ...]:
    basis = analysis.frame.assembly.basis.as_plain_rc(member.section.is_plain_rc)
    return cited(continuity(analysis.strengths[member.member]), basis)


def plane_checks(analysis: JointAnalysis) -> Iterator[Check]:
    """The ratios of columns over beams and the joint's shear, frame by frame."""
    for plane in analysis.planes.values():
        yield from plane.checks()


class _Plane:
    """The frame along one plan axis."""

    def __init__(
        self, frame: Frame, axis: Axis, beams: list[Strength], loads: list[AxialLoad], pairs: list[list[Strength]]
    ) -> None:
        """`pairs` are the columns as they are given, which the values are for, and then as they leave the joint."""
        self.frame, self.axis, self.beams, self.loads, self.pairs = frame, axis, beams, loads, pairs
        worst = [self._worst_ratios(columns) for columns in pairs]
        self.limited = [ratio for each in worst for ratio in each if ratio.limit]
        self.values = {ratio.name: ratio.value for ratio in worst[0]}
        self.premises: tuple[Check, ...] = ()  # the strong-column and shear checks that bind
        if not frame.column.section.is_bare_steel:
            basis = basis_of(frame, *(beam.member for beam in beams))
            shear, shear_values = self._shear()
            self.premises = cited([*self._strong_column(basis.plain_rc), *shear], basis)
            self.values |= shear_values

    def checks(self) -> Iterator[Check]:
        yield from (ratio_check(ratio) for ratio in self.limited if ratio.name != "strong_column")
        yield from self.premises
        is_plated = any(beam.is_reinforced for beam in self.beams)
        if is_plated and is_seismic(self.frame, self.beams) and not self.frame.column.section.is_bare_steel:
            yield from _as_hinge_advice(self._with_hinges_moved_out())

    def _strong_column(self, is_plain_rc: bool) -> list[Check]:
        strong = [ratio_check(ratio) for ratio in self.limited if ratio.name == "strong_column"]
        if is_seismic(self.frame, self.beams) and not has_greatest_load(self.frame.assembly):
            return [*strong, RATIO.not_checked(Text("The strong-column check needs the joint's axial load"))]
        return list(map(_exempt, strong)) if is_plain_rc and is_light_roof_column(self.frame, self.loads) else strong

    def _worst_ratios(self, columns: list[Strength], at_face: bool = False) -> list[Ratio]:
        worst: dict[str, Ratio] = {}
        for ratio in sorted(
            ratios(self.frame, columns, self.beams, self.axis, self.loads, at_face), key=lambda ratio: ratio.value
        ):
            worst.setdefault(ratio.name, ratio)
        return list(worst.values())

    @cached_property
    def _shear_strength(self) -> Term:
        return shear_strength(self.frame, self.pairs[0][0], self.axis)

    def _shear(self, at_face: bool = False) -> tuple[list[Check], dict[str, float]]:
        frame, axis, beams, column = self.frame, self.axis, self.beams, self.pairs[0][0]
        seismic = is_seismic(frame, beams)
        if column.section.steel is None and any(beam.section.steel for beam in beams):
            demand = shear_demand(frame, beams, at_face)
            return list(rcs_checks(frame, axis, beams, demand)), {"Vu": float(demand)}
        if column.section.steel and seismic:
            demand, strength = shear_demand(frame, beams, at_face), self._shear_strength
            checks = [shear_check(SHEAR, axis, demand, strength)]
        elif column.section.is_plain_rc and (seismic or basis_of(frame).concrete_code == 2023):
            demand, strength = rc_shear_demand(frame, beams, seismic), rc_shear_strength(frame, axis, seismic)
            checks = list(rc_shear_checks(frame, axis, demand, strength, seismic))
        else:
            return [], {}
        return checks, {"Vu": float(demand), "phiVn": float(strength)}

    def _with_hinges_moved_out(self) -> Iterator[Check]:
        for columns in self.pairs:
            yield from (ratio_check(each) for each in self._worst_ratios(columns, True) if each.name == "strong_column")
        yield from self._shear(at_face=True)[0]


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


def plain_end(analysis: JointAnalysis, beam: Placement) -> Iterator[Check]:
    frame, column, end = analysis.frame, analysis.frame.column.section, beam.end
    premises = [check for axis, plane in analysis.planes.items() if beam.share(axis) for check in plane.premises]
    if not (column.steel and column.extent and end and premises and beam.section.seismic):
        return
    if end.connection.type != "plain" or end.is_pinned:
        return
    status, parts = worst_status(check.status for check in premises), (f"{beam.member}/flange:top",)
    if status is Status.NOT_CHECKED:
        yield PLAIN_END.not_checked(Text("The strong-column check needs the joint's axial load"))
    elif status is Status.FAIL:
        yield PLAIN_END.holds(
            False,
            message=Text("A plain end needs both the strong-column and the joint shear checks to pass"),
            remedy=Text("Strengthen the column until they do, or choose a tested connection"),
            parts=parts,
        )
    elif frame.assembly.basis.rules == "tw-2011":
        yield PLAIN_END.holds(True, message=Text("Acceptable: the strong-column and joint shear checks pass"))
    else:
        message = Text("Acceptable by the tests, but the draft's commentary on 9.7.2 favours a reduced flange")
        yield PLAIN_END.advice(message=message, remedy=Text("Consider an arc cut"), parts=parts)
