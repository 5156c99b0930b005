"""Every connection type, sized for one beam at a joint, side by side."""

from dataclasses import dataclass, replace
from functools import lru_cache

import numpy as np

from design.checks.steel import tested
from design.checks.steel.dims import ALPHA
from design.evaluation.joint import evaluate_joint
from design.layout.connections.registry import TYPES
from design.layout.connections.resolve import BeamEnd, beam_end
from design.layout.edits.beams import with_beam
from design.layout.joint.geometry import joint_geometry
from design.model.connection import Connection
from design.model.project import Assembly
from design.results import Check, Status
from resources.i18n import Text

OWN_RULES = "steel.connection."


@dataclass(frozen=True)
class Option:
    connection: Connection  # as the user would give it; the end's also holds what the program chose
    end: BeamEnd
    failures: tuple[Check, ...]  # the connection's own, and those of the joint that another type avoids
    unchecked: tuple[Check, ...]  # the connection's own
    alpha: float | None  # None: the type has no α check, or it could not run
    tested: str  # inside, unconfirmed, beyond or untested; empty for a plain end
    tested_because: tuple[Text, ...]
    column_bars: int  # how many this beam end's steel blocks
    beam_bars: int


def _blocked(assembly: Assembly, side: str) -> tuple[int, int]:
    passage = joint_geometry(assembly).passage
    stopped = np.flatnonzero(passage.stops[:, passage.steelwork.members == side].any(axis=1)).tolist()
    # A bar that runs on into another member is two runs.
    bars = {(min(n, int(passage.partners[n])), passage.upright[n]) for n in stopped}
    upright = sum(1 for _, is_upright in bars if is_upright)
    return upright, len(bars) - upright


def _option(assembly: Assembly, side: str) -> Option:
    end, (of_joint, *of_beams) = beam_end(assembly, side), evaluate_joint(assembly)
    beam = assembly.joint.beam(side)
    assert end is not None and beam is not None
    own = next(result for result in of_beams if result.id.endswith(f"/{side}"))
    failures = tuple(check for check in (*own.checks, *of_joint.checks) if check.status is Status.FAIL)
    unchecked = tuple(c for c in own.checks if c.status is Status.NOT_CHECKED and c.rule.id.startswith(OWN_RULES))
    word, because = tested.standing(end) if end.kind.action != "none" else ("", [])
    alpha = check.value if (check := own.check(ALPHA.id)) else None
    return Option(beam.connection, end, failures, unchecked, alpha, word, tuple(because), *_blocked(assembly, side))


@lru_cache(maxsize=4)
def compare_types(assembly: Assembly, side: str) -> tuple[Option, ...]:
    """Each type sized afresh, with the beam's other choices kept; first the user's own sizes, if any are given.

    Empty if the beam can have no moment connection.
    """
    end, beam = beam_end(assembly, side), assembly.joint.beam(side)
    if end is None or beam is None or end.is_pinned:
        return ()
    connections = [beam.connection.changed(type=name, dims={}, web=None) for name in TYPES]
    if beam.connection not in connections:
        connections.insert(0, beam.connection)
    joints = (with_beam(assembly.joint, side, connection=connection) for connection in connections)
    options = [_option(replace(assembly, joint=joint), side) for joint in joints]
    regardless = set.intersection(*({check.rule for check in option.failures} for option in options))
    regardless = {rule for rule in regardless if not rule.id.startswith(OWN_RULES)}
    return tuple(
        replace(option, failures=tuple(check for check in option.failures if check.rule not in regardless))
        for option in options
    )
