"""Runs a member's strength checks."""

from collections.abc import Callable, Iterable

from design.checks.strength import (
    axial,
    composite,
    compression_bars,
    confinement,
    deep_beam,
    flexure,
    hinge_shear,
    interaction,
    loads,
    magnification,
    openings,
    proposals,
    rc_confinement,
    shear,
    torsion,
)
from design.members.analysis import Analysis
from design.members.member import member_of
from design.results import Check, Status, governing
from resources.i18n import Text

SAMPLE_LOADS = Text("The loads are a template's samples: enter the member's own")

BEAM = (
    loads.combination_checks,
    magnification.checks,
    loads.noise_checks,
    flexure.checks,
    compression_bars.checks,
    hinge_shear.beam_checks,
    interaction.beam_checks,
    flexure.compressed_ductility,
    composite.checks,
    axial.slender_checks,
    rc_confinement.beam_checks,
    shear.beam_checks,
    torsion.checks,
    openings.checks,
    deep_beam.checks,
    axial.misplaced_bearing,
)
COLUMN = (
    loads.combination_checks,
    magnification.checks,
    loads.noise_checks,
    interaction.missing_loads,
    axial.checks,
    axial.bearing_checks,
    proposals.checks,
    axial.spacing_checks,
    confinement.checks,
    hinge_shear.column_checks,
    interaction.column_checks,
    flexure.compressed_ductility,
    composite.checks,
    axial.slender_checks,
    rc_confinement.column_checks,
    shear.column_checks,
    torsion.checks,
    openings.misplaced,
    deep_beam.misplaced,
)


def run(checks: tuple[Callable[[Analysis], Iterable[Check]], ...], analysis: Analysis) -> list[Check]:
    """A template's sample loads can fail a check, but they pass only one that needs no loads."""
    found = [check for each in checks for check in each(analysis)]
    if not analysis.is_sample:
        return found
    unloaded = Analysis(member_of(analysis.section.changed(loads=(), cases=())), analysis.basis)
    free = {check.rule for check in governing(run(checks, unloaded)) if check.status is not Status.NOT_CHECKED}
    return [
        check
        if check.rule in free or check.status in (Status.FAIL, Status.NOT_CHECKED)
        else check.rule.not_checked(SAMPLE_LOADS)
        for check in found
    ]
