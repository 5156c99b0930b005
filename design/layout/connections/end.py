"""One beam end with every size decided."""

from dataclasses import dataclass
from functools import cached_property

from design.layout.connections.access_holes import AccessHole
from design.layout.connections.beam import Beam, FloatOrTerm, Sizes
from design.layout.connections.kind import ConnectionType
from design.layout.connections.moments import Hinge
from design.layout.connections.pin import PINNED
from design.layout.connections.registry import TYPES
from design.layout.connections.sizing import up
from design.layout.connections.splice import Splice
from design.layout.connections.strength import Dim
from design.layout.connections.web import BoltedPlate
from design.model.connection import Connection, ConnectionDefaults
from design.model.section import Steel
from design.shapes.solids import Prism

STEEL_DENSITY = 7.85e-6  # kg/mm³


@dataclass(frozen=True, eq=False)
class SizedEnd:
    """It depends on the column only through the kind of face it meets, so many joints share one."""

    connection: Connection
    steel: Steel
    defaults: ConnectionDefaults
    aisc: bool
    span_known: bool
    embedded: bool  # it runs on into a concrete column, with no welds, tab or access holes
    beam: Beam
    target: float  # α
    dims: Sizes  # every dim, given or sized
    hinges: tuple[Hinge, ...]  # each place where the hinge may form, from the face outward
    hinge: Hinge  # the one that asks most of the face
    shear: float  # tf
    hole: AccessHole | None
    backing_removed: bool  # from the bottom flange
    welded_web: bool
    tab: BoltedPlate | None  # None: the web is welded in the shop, or embedded
    splice: Splice | None
    protected: tuple[float, float]  # from and to, along x
    is_pinned: bool  # then `shear` is the beam's own, or 0 if that is not known, and no hinge forms

    @property
    def kind(self) -> ConnectionType:
        return PINNED if self.is_pinned else TYPES[self.connection.type]

    @property
    def shear_known(self) -> bool:
        return self.shear > 0 if self.is_pinned else self.span_known

    @cached_property
    def all_sizes(self) -> dict[Dim, FloatOrTerm]:
        """The dims, and the sizes that follow from them."""
        own = {self.kind.dim(name): value for name, value in self.dims.items()}
        return own | self.kind.derived(self.beam, self.dims)

    @property
    def web_height(self) -> float:
        """Between the access holes, or between the root fillets of a pinned end."""
        if self.is_pinned:
            return self.beam.clear_depth - 2 * self.beam.r
        return self.beam.clear_depth - 2 * (self.hole.height if self.hole else 0.0)

    @property
    def flange_thickness(self) -> float:
        """With any cover plate."""
        return self.kind.flange_thickness(self.beam, self.dims)

    def continuity_thickness(self, column: Steel) -> float:
        """Of a plate of the column's grade as strong as the flange. A tube's diaphragm is wider, and sized by force."""
        t = self.flange_thickness
        if column.profile.is_tube or (column.grade == self.steel.grade and not (column.fy or self.steel.fy)):
            return t
        return t * max(self.steel.Fy / (column.fy or column.material.fy(t)), 1.0)

    @property
    def face_width(self) -> float:
        return self.kind.face_width(self.beam, self.dims)

    @cached_property
    def plates(self) -> tuple[Prism, ...]:
        """The type's own, with their welds."""
        return tuple(self.kind.plates(self.beam, self.dims))

    @cached_property
    def top(self) -> float:
        """From mid-depth to the top of the flange, or of any plate on it."""
        plates = (part for part in self.plates if part.role == "plate")
        return float(max([self.beam.d / 2, *(plate.bounds[1][2] for plate in plates)]))

    @property
    def added_mass(self) -> float:
        """Of the type's own plates, in kg; negative for a cut."""
        return self.kind.steel(self.beam, self.dims) * STEEL_DENSITY

    @cached_property
    def length(self) -> float:
        """How much of the beam it takes to show the whole connection."""
        ends = self.protected[1], self.kind.reach(self.beam, self.dims), self.beam.tab_reach
        return up(max(*ends, self.splice.span[1] if self.splice else 0.0) + max(self.beam.d / 4, 100), 50)
