"""A joint's solids sorted into the layers of a plan or an elevation.

A drag changes one member at a time, so the sorting is done member by member and kept until that member changes.
"""

from dataclasses import dataclass, field
from enum import IntEnum, auto
from functools import cached_property, lru_cache
from operator import attrgetter
from typing import NamedTuple

from design.layout.joint.geometry import JointGeometry
from design.model.joint import SIDES
from design.shapes.outline import Outline
from design.shapes.solids import Prism, Rod, member_of
from widgets.canvas.batch import Batch
from widgets.joint.projection import Projection, bar_index

HARDWARE = ("tab", "bolt", "weld", "backing")
MOST_SIGHTS = 8
_KINDS = {"hoop": "cage", "tie": "cage", "main": "bars", "auxiliary": "bars", "coupler": "couplers"}
_ID_AND_ROLE = attrgetter("id", "role")


class Layer(IntEnum):
    """From the back to the front."""

    BEAM_CONCRETE = auto()
    COLUMN_CONCRETE = auto()
    MEMBER_HOOP = auto()
    FACE = auto()
    PLATE = auto()
    FAILING_FACE = auto()
    HOOP = auto()
    HARDWARE = auto()
    EDGE = auto()
    FAILING_EDGE = auto()
    FAR_BAR = auto()
    BAR = auto()
    FAILING_BAR = auto()
    COUPLER = auto()
    TAIL = auto()


class Sight(NamedTuple):
    """How a view sees one member: all that the sorting depends on besides the solids."""

    projection: Projection
    pixel: float  # mm
    failing: frozenset[str]
    end_on: bool = False
    behind: bool = False  # another beam, end on, hides it
    heights: tuple[float, float] | None = None  # what a plan takes in
    hoop_level: float = 0.0  # of the one hoop that a plan shows


@dataclass(eq=False)
class Bundle:
    """One member's prisms, or its bars, or its hoops."""

    member: str
    solids: list[Prism | Rod]
    _sorted: dict[Sight, dict[Layer, Batch]] = field(default_factory=dict)

    @cached_property
    def _ids(self) -> frozenset[str]:
        return frozenset(solid.id for solid in self.solids)

    def layers(self, sight: Sight) -> dict[Layer, Batch]:
        if sight.failing:  # a bar that turns red changes nothing of its member's steel or hoops
            sight = sight._replace(failing=sight.failing & self._ids)
        layers = self._sorted.get(sight)
        if layers is None:
            if len(self._sorted) >= MOST_SIGHTS:
                self._sorted.clear()
            layers = self._sorted[sight] = _sorted_into_layers(self.member, self.solids, sight)
        return layers


_latest: dict[tuple[str, str], Bundle] = {}


@lru_cache(maxsize=2)
def bundles_of(geometry: JointGeometry) -> list[Bundle]:
    """A bundle that is as it was in the joint drawn last is that same bundle, with its sorting done."""
    solids: list[Prism | Rod] = [*geometry.prisms, *geometry.rods]
    found = []
    for key, numbers in _grouped(tuple(map(_ID_AND_ROLE, solids))).items():
        members = list(map(solids.__getitem__, numbers))
        if key not in _latest or _latest[key].solids != members:
            _latest[key] = Bundle(key[0], members)
        found.append(_latest[key])
    return found


@lru_cache(maxsize=8)
def _grouped(solids: tuple[tuple[str, str], ...]) -> dict[tuple[str, str], list[int]]:
    """A drag moves solids, but seldom changes which there are."""
    found: dict[tuple[str, str], list[int]] = {}
    for number, (part, role) in enumerate(solids):
        found.setdefault((member_of(part), _KINDS.get(role, "steel")), []).append(number)
    return found


def _sorted_into_layers(member: str, solids: list[Prism | Rod], sight: Sight) -> dict[Layer, Batch]:
    batches: dict[Layer, Batch] = {}

    def batch(layer: Layer) -> Batch:
        if layer not in batches:
            batches[layer] = Batch(sight.pixel, by_edge=layer is Layer.COLUMN_CONCRETE)
        return batches[layer]

    projection = sight.projection
    for solid in solids:
        if isinstance(solid, Prism):
            if layer := _prism_layer(member, solid, sight):
                if solid.axis == projection.axis and (solid.holes or not solid.outline.is_box):
                    batch(layer).add_shape(solid.id, solid.outline, solid.holes)
                else:
                    batch(layer).add_box(solid.id, projection.box(solid.bounds))
        elif layer := _rod_layer(member, solid, sight):
            # A member's own hoops are edited in its section, and would only get in the way of picking the beam.
            part, figure = "" if layer is Layer.MEMBER_HOOP else solid.id, projection.rod_figure(solid)
            if isinstance(figure, Outline):
                batch(layer).add_rod(part, figure, solid.radius)
            elif abs(figure[2] - figure[0]) + abs(figure[3] - figure[1]) <= 4.01 * solid.radius:  # seen end on
                batch(layer).add_shape(part, Outline.circle(projection.flat(solid.points[0]), solid.radius))
            else:
                batch(layer).add_box(part, figure)
            if sight.heights and layer is Layer.BAR and solid.axis != "z" and len(solid.path.vertices) > 2:
                out = min(solid.path.vertices[0][0], solid.path.vertices[-1][0], key=abs)
                tail = (out, solid.level) if solid.axis == "y" else (solid.level, out)
                batch(Layer.TAIL).add_shape("", Outline.circle(tail, 1.2 * solid.radius))
    return batches


def _prism_layer(member: str, prism: Prism, sight: Sight) -> Layer | None:
    role, fails = prism.role, prism.id in sight.failing
    if role == "concrete":
        return Layer.COLUMN_CONCRETE if member not in SIDES else None if sight.end_on else Layer.BEAM_CONCRETE
    if sight.heights and not fails:
        (_, _, low), (_, _, high) = prism.bounds
        if high <= sight.heights[0] or low >= sight.heights[1] or (role == "bolt" and member != "base"):
            return None
    elif not fails and (sight.behind or (sight.end_on and role in HARDWARE)):
        return None
    face = role not in ("bolt", "weld", "backing", "coupler") and sight.projection.shows_face(prism)
    if fails:
        return Layer.FAILING_FACE if face else Layer.FAILING_EDGE
    if role == "coupler":
        return Layer.COUPLER
    if face:
        return Layer.PLATE if role in ("plate", "tab") else Layer.FACE
    return Layer.HARDWARE if role in HARDWARE else Layer.EDGE


def _rod_layer(member: str, rod: Rod, sight: Sight) -> Layer | None:
    fails, is_bent = rod.id in sight.failing, len(rod.path.vertices) > 2
    if rod.role in ("hoop", "tie"):
        if rod.axis == sight.projection.axis:
            if sight.heights is None or abs(rod.level - sight.hoop_level) > 1:
                return None  # one of a set that lie behind each other
            return Layer.FAILING_BAR if fails else Layer.HOOP
        return Layer.FAILING_BAR if fails else Layer.HOOP if member == "joint" else Layer.MEMBER_HOOP
    if sight.end_on and not is_bent:
        return None  # it is drawn from the section
    if fails:
        return Layer.FAILING_BAR
    if sight.heights and member in SIDES and bar_index(rod.id) is not None:
        level = rod.level if rod.axis == "z" else max(rod.path.vertices, key=lambda vertex: abs(vertex[0]))[1]
        if not sight.heights[0] <= level < sight.heights[1]:
            return None
    return Layer.BAR if member in SIDES and rod.role == "main" and not sight.end_on else Layer.FAR_BAR
