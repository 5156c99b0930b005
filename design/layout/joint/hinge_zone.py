"""How far from the column nothing may be welded to a beam's flanges. The checks and every sheet read it here."""

from collections.abc import Iterable, Iterator

from design.codes.src import ch08_construction
from design.layout.joint.frame import Frame
from design.layout.joint.placement import Placement
from design.units import mm
from resources.i18n import Text


def hinge_zone(beam: Placement) -> float:
    """Of the SRC construction specification, 5.1 and 6.5. It is measured from where the beam's steel starts."""
    return beam.concrete_face - beam.face + float(ch08_construction.weld_free_length(beam.depth))


def weld_free_length(frame: Frame, beam: Placement) -> float:
    """The longer of the hinge zone and the connection's protected zone, from where the beam's steel starts."""
    if beam.is_pinned:
        return 0.0
    has_hinge_zone = beam.section.steel and beam.section.seismic and not frame.column.section.is_bare_steel
    protected = beam.end.protected[1] + (beam.weld_face - beam.face) if beam.end else 0.0
    return max(hinge_zone(beam) if has_hinge_zone else 0.0, protected)


def weld_ban_notes(frame: Frame, beams: Iterable[Placement]) -> Iterator[Text]:
    """One note for all the beams whose zones are alike."""
    sides: dict[tuple[float, float], list[str]] = {}
    for beam in beams:
        if length := weld_free_length(frame, beam):
            sides.setdefault((length, length - (beam.concrete_face - beam.face)), []).append(beam.member)
    for (length, past_concrete), names in sides.items():
        reach = Text("{length} of the column's face", length=mm(length))
        if 0 < past_concrete < length:
            reach = Text(
                "{length} of the steel column's face ({past} past its concrete)",
                length=mm(length),
                past=mm(past_concrete),
            )
        elif past_concrete <= 0:
            reach = Text("{length} of the steel column's face", length=mm(length))
        yield Text(
            "Weld no studs, form ties, hangers or net hooks to the flanges of beam {sides} within {reach}.",
            sides="/".join(names),
            reach=reach,
        )
