"""The girder's stirrups at a secondary beam: those that fit past its bars and steel, and the hangers beside it."""

import math
from dataclasses import dataclass

from design.codes.concrete import ch09_hangers as code
from design.codes.src.ch08_construction import FIRST_STIRRUP
from design.formula import Term
from design.layout.joint.hooks import STEP
from design.layout.secondary.members import Members
from design.shapes.hoops import HOOP_GAP
from design.units import convert

PITCH = 50.0  # mm between the close stirrups, and the least between any two


@dataclass(frozen=True)
class Stirrups:
    stations: tuple[float, ...]  # of them all, along the girder
    close: tuple[float, ...]  # those in the two bands beside the beam
    hangers: int  # in each band, how many count beyond those that the girder has there anyway


def hanger_area(members: Members) -> Term | None:
    """In cm². None if none is needed: the load comes in by the steel, above mid-depth, or is small."""
    beam, girder = members.beam, members.girder
    hoops, size = girder.section.hoops, beam.section.size
    if hoops is None or size is None or beam.bottom > girder.level:
        return None
    lowest = min((bar.y for bar in beam.geometry.main_bars), default=0.0)
    bw, d = (convert(each, "mm", "cm") for each in (size[0], size[1] / 2 - lowest))
    Vu = Term("Vu", members.shear, "tf").to("kgf")
    if Vu.value < code.V_without_hangers(beam.section.concrete_strength, bw, d).value:
        return None
    return code.Ah(len(members.beams) * Vu, Term("fyt", hoops.fy))


def place_stirrups(members: Members) -> Stirrups:
    girder, steel = members.girder, members.beam.geometry.steel
    hoops = girder.section.hoops
    if hoops is None or girder.geometry.cage is None:
        return Stirrups((), (), 0)
    radius, spacing = hoops.bar.over_ribs / 2, hoops.spacing
    taken = [(bar.x - bar.radius - radius, bar.x + bar.radius + radius) for bar in members.beam.geometry.main_bars]
    taken += [(steel.bounds[0] - HOOP_GAP - radius, steel.bounds[2] + HOOP_GAP + radius)] if steel else []
    edge = members.half + (FIRST_STIRRUP if members.beam.section.size else HOOP_GAP + radius)

    def beyond_the_girders(count: int) -> int:
        """Those further than half the girder's depth from the beam's side hang nothing."""
        count = min(count, int(girder.depth / 2 / PITCH))
        return max(count - math.ceil(count * PITCH / spacing - 1e-9), 0)

    count = members.item.hangers
    if count is None:
        area = hanger_area(members)
        needed = math.ceil(convert(area.value, "cm²", "mm²") / (4 * hoops.bar.area)) if area is not None else 0
        count = max(range(int(girder.depth / 2 / PITCH) + 1), key=lambda n: min(beyond_the_girders(n), needed))
    band = [edge + n * PITCH for n in range(count)]
    last = band[-1] if band else edge
    outside = [
        *(band or [edge]),
        *(last + n * spacing for n in range(1, int((girder.reach - 20 - last) / spacing) + 1)),
    ]
    stations = sorted([*outside, *(-x for x in outside), *_across_the_beam(edge, spacing, taken)])
    return Stirrups(tuple(stations), (*band, *(-x for x in band)), beyond_the_girders(count))


def _across_the_beam(edge: float, spacing: float, taken: list[tuple[float, float]]) -> list[float]:
    """Between -edge and edge: each as far on as the spacing allows, or else at the first place that is free."""
    tried = {*(n * STEP for n in range(-int(edge / STEP), int(edge / STEP) + 1)), *(x for span in taken for x in span)}
    free = sorted(x for x in tried if x <= edge - PITCH and not any(low < x < high for low, high in taken))
    stations = [-edge]
    while edge - stations[-1] > spacing and (ahead := [x for x in free if x >= stations[-1] + PITCH]):
        stations.append(max((x for x in ahead if x <= stations[-1] + spacing), default=ahead[0]))
    return stations[1:]
