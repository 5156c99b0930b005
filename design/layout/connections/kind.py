"""What a connection type must say of itself. In every method `b` is the beam and `s` the connection's dims."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass
from typing import TYPE_CHECKING, Literal, NamedTuple

from design.layout.connections.access_holes import AccessHole, double_arc
from design.layout.connections.beam import Beam, Sizes, Value, named
from design.layout.connections.marks import Mark
from design.layout.connections.moments import Hinge, hinge_at
from design.results import TOLERANCE, Rule
from design.shapes.outline import Outline, Vertex
from design.shapes.solids import Prism
from resources.i18n import N_, Text

if TYPE_CHECKING:
    from design.layout.connections.sizing import Sizer

Bound = Callable[[Beam, Sizes], Value]


@dataclass(frozen=True)
class Dim:
    name: str
    title: str
    low: Bound | None = None
    high: Bound | None = None
    advised: bool = False  # going beyond its bounds is advice, not a failure
    unit: str = "mm"
    choices: tuple[int, ...] = ()  # of a count
    is_list: bool = False
    from_stock: bool = False  # a plate's thickness
    least: float = 1.0  # that can be typed at all

    @property
    def label(self) -> Text:
        """Its title, with its name if that is the handbook's letter."""
        title = Text(self.title)
        return Text("{title} {letter}", title=title, letter=self.name) if len(self.name) == 1 else title


STUB = Dim("stub", N_("Stub length, to the splice"))
"""A dim of every type. A site-welded type has no stub unless one is asked for."""
RADIUS = Dim("R", N_("Radius of the arc"))
FILLET = Dim("S", N_("Fillet leg"))


class Limit(NamedTuple):
    """Bounds on a dim, or on a value that follows from several; `name` is the dim to change."""

    name: str
    title: str
    value: Value
    low: Value | None = None
    high: Value | None = None
    advised: bool = False
    unit: str = "mm"

    @property
    def holds(self) -> bool:
        value = float(self.value)
        above = self.low is None or float(self.low) <= value * (1 + TOLERANCE)
        return above and (self.high is None or value <= float(self.high) * (1 + TOLERANCE))


class Strip(NamedTuple):
    """A part of a flange's weld to the column, of one thickness. `inner` and `outer` are from mid-depth."""

    right: float
    left: float
    inner: float
    outer: float


class Demand(NamedTuple):
    """A strength requirement of the type's own, such as the welds of its plates."""

    rule: Rule
    demand: Value
    capacity: Value
    unit: str
    remedy: str  # untranslated, with {x} for the shortfall

    @property
    def holds(self) -> bool:
        return float(self.demand) <= float(self.capacity) * (1 + TOLERANCE)


@dataclass(frozen=True)
class Specimen:
    """The test that qualifies a type for one kind of column. None: the handbook does not say."""

    table: str
    grade: str
    span_ratio: float  # clear span over depth
    d: float
    bf: float | None
    tf: float
    column_depth: float
    welded_web: bool
    tw: float | None = None
    rolled: str = ""  # the beam's name, where a table of shapes has it
    plastic_rotation: float = 0.03
    backing_removed: bool = False  # from the bottom flange, in the handbook's figure
    high_strength: bool = False  # its steel was stronger than the 490 class
    prequalified: bool = False  # these are AISC 358's limits and not one test, so nothing may exceed them


class ConnectionType:
    name: str
    title: str
    order: int  # in lists
    action: Literal["none", "detail", "cut", "reinforce"]  # how it protects the flange welds
    clause: str = ""  # of the handbook
    own_dims: tuple[Dim, ...] = ()
    specimens: Mapping[str, Specimen] = {}  # by column: "box" or "H"
    shop_welded = False  # a stub is welded to the column in the shop, and the beam is spliced to it
    welded_web_under: tuple[str, ...] = ()  # the rule sets that forbid it a bolted web: "tw", "aisc"
    needs_backing_removed = False  # from the bottom flange, whatever the rule set
    notes: tuple[str, ...] = ()

    @property
    def dims(self) -> tuple[Dim, ...]:
        return (*self.own_dims, STUB)

    @property
    def has_alpha(self) -> bool:
        return self.action in ("cut", "reinforce")

    def needs_welded_web(self, aisc: bool) -> bool:
        return ("aisc" if aisc else "tw") in self.welded_web_under

    def dim(self, name: str) -> Dim:
        return next(dim for dim in self.dims if dim.name == name)

    # Strength. These run on floats and on Terms alike.

    def sections(self, b: Beam, s: Sizes) -> list[tuple[Value, Value]]:
        """Each place where the hinge may form: its distance from the face, and the plastic modulus there."""
        return [(0.0, b.Zb)]

    def face_modulus(self, b: Beam, s: Sizes) -> Value:
        return b.Zb

    def other_limits(self, b: Beam, s: Sizes) -> Iterable[Limit]:
        """Those that are not a dim's own `low` and `high`."""
        return ()

    def demands(self, b: Beam, s: Sizes) -> Iterable[Demand]:
        return ()

    def hinges(self, b: Beam, s: Sizes) -> list[Hinge]:
        Zf = self.face_modulus(b, s)
        return [hinge_at(b, e, Zh, Zf) for e, Zh in self.sections(b, s)]

    def hinge(self, b: Beam, s: Sizes, index: int) -> Hinge:
        """One of them, with its place and moduli as steps of their own."""
        e, Zh = self.sections(b, s)[index]
        return hinge_at(b, named(e, "e", "mm"), named(Zh, "Zh", "mm³"), named(self.face_modulus(b, s), "Zf", "mm³"))

    def limits(self, b: Beam, s: Sizes) -> Iterator[Limit]:
        for dim in self.own_dims:
            if dim.low or dim.high:
                low, high = (bound(b, s) if bound else None for bound in (dim.low, dim.high))
                yield Limit(dim.name, dim.title, s[dim.name], low, high, dim.advised)
        yield from self.other_limits(b, s)

    # Sizing.

    def candidates(self, sizer: Sizer) -> Iterator[Sizes]:
        """Complete sets of dims worth comparing; the one that holds with least steel is taken."""
        yield {}

    def steel(self, b: Beam, s: Sizes) -> float:
        """The volume added to the beam end, or cut from it as a negative, in mm³."""
        return 0.0

    # Shape and annotation. These run on floats, and must draw whatever the dims.

    def reach(self, b: Beam, s: Sizes) -> float:
        """From the face to the end of its cuts or plates."""
        return 0.0

    def flange_edge(self, b: Beam, s: Sizes) -> list[Vertex]:
        """The flanges' left edge in plan, from the face to where it is the beam's own again."""
        return [(0.0, b.bf / 2, 0.0)]

    def flange_holes(self, b: Beam, s: Sizes) -> list[Outline]:
        return []

    def plates(self, b: Beam, s: Sizes) -> list[Prism]:
        """Added plates and their welds."""
        return []

    def flange_thickness(self, b: Beam, s: Sizes) -> float:
        """Of what each flange weld joins to the column."""
        return b.tf

    def face_width(self, b: Beam, s: Sizes) -> float:
        """Of what each flange weld joins to the column."""
        return b.bf

    def weld_strips(self, b: Beam, s: Sizes) -> list[Strip]:
        """The first is over the web. Each has its own backing bar, unless all their roots are level."""
        half, inner = self.face_width(b, s) / 2, b.clear_depth / 2
        return [Strip(-half, half, inner, inner + self.flange_thickness(b, s))]

    def access_hole(self, b: Beam, s: Sizes, gap: float, bevel_end: float) -> AccessHole | None:
        """None: the web has no holes, so the flanges are welded without backing."""
        return double_arc(self.flange_thickness(b, s), gap)

    def marks(self, b: Beam, s: Sizes) -> Iterable[Mark]:
        """Its dimensions, welds and callouts. A dimension that names a dim gets a drag handle."""
        return ()

    def derived(self, b: Beam, s: Sizes) -> dict[Dim, float]:
        """Sizes in mm that follow from the dims, for the results and the schedule."""
        return {}
