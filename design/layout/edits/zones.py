"""The bars at a beam's mid-span, as a typed pattern."""

from design.layout.edits.patterns import apply_pattern, pattern_text
from design.members.zones import as_at_the_ends, turned_back, turned_to
from design.model.project import Basis
from design.model.section import Section


def mid_pattern_text(section: Section) -> str:
    """Empty where they are those of the ends."""
    return pattern_text(turned_to(section, "mid")) if section.mid_bars else ""


def with_mid_pattern(section: Section, text: str, basis: Basis) -> Section:
    if not text.strip():
        return as_at_the_ends(section)
    return turned_back(apply_pattern(turned_to(section, "mid"), text, basis), "mid")
