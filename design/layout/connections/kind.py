"""What a connection type must say of itself. In every method `b` is the beam and `s` the connection's dims."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

from design.layout.connections.access_holes import AccessHole, double_arc
from design.layout.connections.beam import Beam, Sizes
from design.layout.connections.marks import Mark
from design.layout.connections.sizing import STEP, Sizer
from design.layout.connections.strength import ConnectionStrength, Dim
from design.shapes.outline import Outline, Vertex
from design.shapes.solids import Prism


class WeldStrip(NamedTuple):
    """A part of a flange's weld to the column, of one thickness. `inner` and `outer` are from mid-depth."""

    right: float
    left: float
    inner: float
    outer: float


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


class ConnectionType(ConnectionStrength):
    name: str
    title: str
    order: int  # in lists
    clause: str = ""  # of the handbook
    on_box: Specimen | None = None  # its test on a box column
    on_h: Specimen | None = None
    shop_welded = False  # a stub is welded to the column in the shop, and the beam is spliced to it
    welded_web_under: tuple[str, ...] = ()  # the rule sets that forbid it a bolted web: "tw", "aisc"
    needs_backing_removed = False  # from the bottom flange, whatever the rule set
    notes: tuple[str, ...] = ()

    def specimen(self, column: str) -> Specimen | None:
        return {"box": self.on_box, "H": self.on_h}.get(column)

    def needs_welded_web(self, aisc: bool) -> bool:
        return ("aisc" if aisc else "tw") in self.welded_web_under

    def candidates(self, sizer: Sizer) -> Iterator[Sizes]:
        """Complete sets of dims worth comparing; the one that holds with least steel is taken."""
        yield {}

    # Shape and annotation. These run on floats, and must draw whatever the dims.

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

    def weld_strips(self, b: Beam, s: Sizes) -> list[WeldStrip]:
        """The first is over the web. Each has its own backing bar, unless all their roots are level."""
        half, inner = self.face_width(b, s) / 2, b.clear_depth / 2
        return [WeldStrip(-half, half, inner, inner + self.flange_thickness(b, s))]

    def access_hole(self, b: Beam, s: Sizes, gap: float, bevel_end: float) -> AccessHole | None:
        """None: the web has no holes, so the flanges are welded without backing."""
        return double_arc(self.flange_thickness(b, s), gap)

    def marks(self, b: Beam, s: Sizes) -> Iterable[Mark]:
        """Its dimensions, welds and callouts. A dimension that names a dim gets a drag handle."""
        return ()

    def derived(self, b: Beam, s: Sizes) -> dict[Dim, float]:
        """Sizes in mm that follow from the dims, for the results and the schedule."""
        return {}


def sized(kind: ConnectionType, beam: Beam, given: Sizes, target: float, stock: tuple[float, ...]) -> Sizes:
    """All of the type's own dims. Where nothing holds, the nearest miss, so that the checks can say why."""
    found = []
    for step in (STEP, 1):  # whole mm only where the 5 mm steps all fail
        sizer = Sizer(kind, beam, given, target, stock, step)
        found.append(min(((sizer.rank(s), s) for s in kind.candidates(sizer)), key=lambda pair: pair[0]))
        if not found[0][0][0] or all(dim.name in given for dim in kind.own_dims):
            break
    best = min(found, key=lambda pair: pair[0][0])[1]
    return {dim.name: best[dim.name] if dim.is_list else float(best[dim.name]) for dim in kind.own_dims}
