"""A column's steel that narrows within the joint, from the lowest beam flange to the highest."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

from design.layout.joint.placement import Placement
from design.layout.step import between
from design.model.section import Steel
from design.shapes.outline import XY
from design.shapes.solids import INDEX, Axis, Prism
from design.shapes.steel import Plate, steel_geometry
from resources.i18n import N_


@dataclass(frozen=True)
class Taper:
    lower: Steel
    neck: Steel
    low: float  # the two kinks
    high: float

    def share(self, level: float) -> float:
        return min(max((level - self.low) / (self.high - self.low), 0.0), 1.0)

    def at(self, level: float) -> Steel:
        return between(self.lower, self.neck, self.share(level)) if level > self.low else self.lower

    @cached_property
    def plates(self) -> list[tuple[int, Plate, Plate]]:
        """Each with its number in the lower steel, as it is at the two kinks."""
        lower = [(n, plate) for n, plate in enumerate(steel_geometry(self.lower).plates) if plate.role != "fillet"]
        return [(*below, above) for below, above in zip(lower, steel_geometry(self.neck).plates, strict=True)]

    def _steps(self, axis: Axis) -> Iterator[tuple[Plate, float]]:
        """How far the edges of each plate move along a plan axis."""
        n = INDEX[axis]
        for _, below, above in self.plates:
            yield below, max(abs(below.outline.bounds[k] - above.outline.bounds[k]) for k in (n, n + 2))

    @property
    def step(self) -> float:
        """The furthest that a face moves."""
        if self.lower.profile.family == "pipe":
            (x, y), (to_x, to_y) = self.lower.at, self.neck.at
            return (self.lower.profile.main.d - self.neck.profile.main.d) / 2 + abs(complex(to_x - x, to_y - y))
        return max(step for _, step in (*self._steps("x"), *self._steps("y")))

    def thrust(self, axis: Axis) -> float:
        """At a kink, from a plate that leans along this axis, at yield; kgf/cm² × mm². Half a pipe is one plate."""
        if self.lower.profile.family == "pipe":
            moment = steel_geometry(self.lower).properties.area / 2 * self.step
        else:
            leaning = ((plate, step) for plate, step in self._steps(axis) if plate.along != axis)
            moment = max((plate.outline.polygon.area * step for plate, step in leaning), default=0.0)
        return self.lower.Fy * moment / (self.high - self.low)

    def prisms(self, head: float) -> Iterator[Prism]:
        """The sloping plates, and those of the neck above them."""
        for n, below, above in self.plates:
            role = "web" if below.role == "fillet" else below.role
            bore, top = ((plate.bore,) if plate.bore else () for plate in (below, above))
            title, end = N_("Tapered column plate"), (above.outline, *top)
            yield Prism(f"steel:{n}.taper", role, below.outline, "z", self.low, self.high, bore, title, top=end)
            yield Prism(f"steel:{n}.neck", role, above.outline, "z", self.high, head, top)


def flange_levels(beam: Placement) -> tuple[XY, XY] | None:
    """The underside and the top of its bottom flange, and of its top flange."""
    if (steel := beam.geometry.steel) is None:
        return None
    low, high, tf = beam.level + steel.bounds[1], beam.level + steel.bounds[3], steel.shape.main.tf
    return (low, low + tf), (high - tf, high)


def welded_flanges(beams: Sequence[Placement]) -> list[tuple[XY, XY]]:
    """A pinned beam's flanges have no diaphragm, so they count only where there are no others."""
    welded = filter(None, (flange_levels(beam) for beam in beams if not beam.is_pinned))
    return list(welded) or list(filter(None, map(flange_levels, beams)))


def kinks(beams: Sequence[Placement]) -> XY:
    """The inner faces of the outermost flanges, so that those flanges meet upright plates."""
    flanges = welded_flanges(beams)
    return min(bottom[1] for bottom, _ in flanges), max(top[0] for _, top in flanges)
