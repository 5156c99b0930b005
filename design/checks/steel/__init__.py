"""The steel code's rules: moment connections, the frame at a joint, and bare steel sections."""

from design.checks.steel.beam_ends import beam_end_findings
from design.checks.steel.frame import frame_checks, frame_values
from design.checks.steel.sections import section_checks

__all__ = ["beam_end_findings", "frame_checks", "frame_values", "section_checks"]
