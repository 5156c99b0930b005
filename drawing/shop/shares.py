"""How much of each member is counted with a joint: the storey below it, and each beam to mid-span."""

from design.layout.joint.frame import Frame
from design.layout.joint.placement import Placement


def storey_height(frame: Frame) -> float | None:
    """As given, or else the column's clear length and the joint's depth."""
    length = frame.column.section.length
    return frame.joint.storey_height or (length + frame.top - frame.bottom if length else None)


def half_span(frame: Frame, beam: Placement) -> float | None:
    """From the steel column's face to mid-span."""
    span = frame.entry(beam).clear_span or beam.section.length
    return span / 2 if span else None
