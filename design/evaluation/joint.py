"""All checks and values of one joint and of its beams."""

from functools import lru_cache

from design.checks.joint import construction_checks
from design.checks.joint.strength import strength_findings
from design.checks.steel import beam_end_findings, frame_checks, frame_values
from design.layout.joint.concrete import basis_of, joint_basis
from design.layout.joint.geometry import joint_geometry
from design.model.project import Assembly
from design.results import ItemResult, cited, governing


@lru_cache(maxsize=64)
def evaluate_joint(assembly: Assembly) -> tuple[ItemResult, ...]:
    """The joint's result, then one for each beam (`J1/E`), whose places are in connection coordinates."""
    joint, geometry = assembly.joint, joint_geometry(assembly)
    found = strength_findings(geometry)
    checks = [
        *construction_checks(geometry),
        *found["joint"].checks,
        *frame_checks(geometry.frame, geometry.diaphragms.at_thickest_flange),
    ]
    results = [
        ItemResult(
            joint.id,
            cited(governing(checks), joint_basis(geometry.frame)),
            found["joint"].values | frame_values(geometry.frame),
            routes=geometry.route_counts,
        )
    ]
    for beam in joint.beams:
        steel_checks, values = beam_end_findings(assembly, beam.side)
        own = found[beam.side]
        basis = basis_of(geometry.frame, geometry.placements[beam.side])
        results.append(
            ItemResult(
                f"{joint.id}/{beam.side}", cited(governing([*own.checks, *steel_checks]), basis), own.values | values
            )
        )
    return tuple(results)
