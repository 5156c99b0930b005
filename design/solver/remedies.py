"""Changes beyond moving bars that might let a joint fit. They are only candidates until the solver has tried them."""

import math
from collections.abc import Iterator

from design.layout.edits.patterns import apply_pattern, pattern_text
from design.layout.edits.resize import resized
from design.model.catalog.bars import BAR_SIZES
from design.model.joint import Joint
from design.model.project import Assembly, Basis, Item
from design.model.section import Section
from design.shapes.bars import Bar, bars_of, top_and_bottom
from design.units import mm
from resources.i18n import Text

Candidate = tuple[Text, tuple[Item, ...]]
LARGEST_BAR = 14  # D43: anything larger is rarely stocked
WIDENINGS = (50, 100, 200, 300)  # mm


def candidates(assembly: Assembly) -> list[Iterator[Candidate]]:
    """One series for each kind of remedy, the mildest of each first."""
    beams = [each for each in assembly.sections if each.is_beam and each.size and each.bars]
    column = [assembly.column] if assembly.column.bars else []
    return [
        _couplers(assembly, beams),
        _larger_bars(beams, assembly.basis),
        _larger_bars(column, assembly.basis),
        _wider(beams),
        _smaller_offsets(assembly.joint),
        _larger_column(assembly.column),
    ]


def _couplers(assembly: Assembly, beams: list[Section]) -> Iterator[Candidate]:
    joint, barred = assembly.joint, {beam.id for beam in beams}
    if assembly.column.steel is None:
        return
    for mode, title in (
        ("mixed", Text("End the beam bars that meet steel in couplers")),
        ("coupler", Text("End all beam bars in couplers")),
    ):
        changed = joint.changed(beams=[b.changed(bars=mode) if b.section in barred else b for b in joint.beams])
        if changed != joint:
            yield title, (changed,)


def _fewer(bars: list[Bar], multiple: int, steps: int) -> str | None:
    """At least the same area, in `steps` multiples fewer bars."""
    number = (math.ceil(len(bars) / multiple) - steps) * multiple
    area = sum(bar.size.area for bar in bars)
    sizes = (size for size in BAR_SIZES.values() if size.number <= LARGEST_BAR and number * size.area >= area)
    return next((f"{number}-{size.name}" for size in sizes), None) if number > 0 else None


def _larger_bars(sections: list[Section], basis: Basis) -> Iterator[Candidate]:
    for steps in (1, 2, 3):
        changed = []
        for section in sections:
            main = [bar for bar in bars_of(section) if not bar.auxiliary]
            if section.is_column:
                patterns = [_fewer(main, 4, steps)]
            else:
                patterns = [_fewer(face, 2, steps) for face in top_and_bottom(main)]
            if all(patterns):
                changed.append(apply_pattern(section, "/".join(filter(None, patterns)), basis))
        if changed:
            bars = ", ".join(f"{section.id} {pattern_text(section)}" for section in changed)
            yield Text("Use fewer, larger bars: {bars}", bars=bars), tuple(changed)


def _grown(section: Section, wider: float, deeper: float) -> Section:
    if section.diameter:
        return resized(section, diameter=section.diameter + wider)
    assert section.size is not None
    return resized(section, size=(section.size[0] + wider, section.size[1] + deeper))


def _wider(beams: list[Section]) -> Iterator[Candidate]:
    for more in WIDENINGS if beams else ():
        title = Text("Widen {sections} by {x}", sections=", ".join(beam.id for beam in beams), x=mm(more))
        yield title, tuple(_grown(beam, more, 0) for beam in beams)


def _smaller_offsets(joint: Joint) -> Iterator[Candidate]:
    largest = max((abs(beam.offset) for beam in joint.beams), default=0.0)
    for limit in sorted({math.floor(largest * share / 25) * 25 for share in (0.75, 0.5, 0.25, 0)}, reverse=True):
        if limit < largest:
            beams = [beam.changed(offset=max(-limit, min(beam.offset, limit))) for beam in joint.beams]
            yield Text("Reduce the beams' offset to {x}", x=mm(limit)), (joint.changed(beams=beams),)


def _larger_column(column: Section) -> Iterator[Candidate]:
    for more in WIDENINGS[:3] if column.extent else ():
        yield Text("Enlarge {section} by {x}", section=column.id, x=mm(more)), (_grown(column, more, more),)
