"""What the search moves: sets of bars that mirror one another or run on into one another, and where each set may go."""

import math
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field

import numpy as np
from numpy.typing import NDArray

from design.layout.edits.bars import mirror_twins, mirrors
from design.layout.joint.passage import Passage
from design.shapes.bars import Bar
from design.shapes.outline import XY
from design.shapes.properties import Array
from design.shapes.section import SectionGeometry

BarKey = tuple[str, int]  # a section's id and a bar's index

LAYERS = 3.2  # how deep below the hoop a bar may go, in pitches
STRENGTH_WEIGHT = 2.0  # a millimetre of lever arm lost costs as much as this many moved
UNSEATED = 20.0  # the cost of touching no leg of the hoop
OFF_AXIS = 100.0  # the cost of taking a bar off an axis of symmetry


@dataclass(frozen=True, slots=True)
class Image:
    """One bar of a mover. When the mover is at (x, y), the bar is at (sx·x + dx, sy·y + dy) in its section."""

    geometry: SectionGeometry
    bar: Bar
    sx: int = 1
    sy: int = 1
    dx: float = 0.0
    dy: float = 0.0

    @property
    def key(self) -> BarKey:
        return self.geometry.section.id, self.bar.index

    def places(self, at: Array) -> Array:
        return at * (self.sx, self.sy) + (self.dx, self.dy)


@dataclass(eq=False)
class Mover:
    images: list[Image]
    places: Array = field(default_factory=lambda: np.empty((0, 2)))  # those it may take
    costs: Array = field(default_factory=lambda: np.empty(0))

    @property
    def home(self) -> XY:
        return self.images[0].bar.at

    def keep(self, allowed: NDArray[np.bool_]) -> None:
        self.places = self.places[allowed]


def movable_bars(geometry: SectionGeometry) -> tuple[Bar, ...]:
    """A column's auxiliary bars are spread out again afterwards, between wherever the main bars end up."""
    return geometry.main_bars if geometry.section.is_column and geometry.concrete else geometry.bars


def _in_line(passages: Sequence[Passage]) -> Iterator[tuple[BarKey, BarKey]]:
    for passage in passages:
        for run in passage.runs:
            if run.partner and not run.crank:
                other = passage.runs[passage.number[run.partner]]
                yield (run.owner.section.id, run.bar.index), (other.owner.section.id, other.bar.index)


def make_movers(
    geometries: Mapping[str, SectionGeometry], passages: Sequence[Passage], symmetric: Collection[str], in_line: bool
) -> list[Mover]:
    """`symmetric` names the sections that keep their symmetry; `in_line` keeps continuous bars continuous."""
    bars = {(name, bar.index): bar for name, each in geometries.items() for bar in movable_bars(each)}
    links: dict[BarKey, list[tuple[BarKey, int, int]]] = {key: [] for key in bars}
    for (name, index), bar in bars.items():
        if name in symmetric:
            found = mirror_twins(geometries[name].bars, bar, mirrors(geometries[name].section))
            links[name, index] += [((name, twin), sx, sy) for twin, (sx, sy) in found.items()]
    for first, second in dict.fromkeys(_in_line(passages)) if in_line else ():
        if first in bars and second in bars and first[0] != second[0]:
            links[first].append((second, 1, 1))
    movers, taken = [], set()
    for key, lead in bars.items():
        if key in taken:
            continue
        taken.add(key)
        images = [Image(geometries[key[0]], lead)]
        for image in images:  # grows as it is walked
            for other, sx, sy in links[image.key]:
                if other not in taken and other in bars:
                    taken.add(other)
                    bar, sx, sy = bars[other], sx * image.sx, sy * image.sy
                    dx, dy = bar.x - sx * lead.x, bar.y - sy * lead.y
                    images.append(Image(geometries[other[0]], bar, sx, sy, dx, dy))
        movers.append(Mover(images))
    return movers


def seat(geometry: SectionGeometry, bar: Bar) -> XY:
    """The largest x and y of a bar's centre: against the hoop, or else at the least cover."""
    if geometry.cage:
        x, y = geometry.cage.inside
    else:
        inset = 40.0 if geometry.concrete else 0.0
        x, y = geometry.bounds[2] - inset, geometry.bounds[3] - inset
    return x - bar.radius, y - bar.radius


def _line(half: float, step: float, own: float, others: Collection[float], whole: bool) -> Array:
    """Coordinates in steps from the hoop, and those that bars already have."""
    inward = np.arange(max(math.floor(half), 0), 0, -step)
    line = np.unique(np.concatenate([inward, -inward, [0.0, own], list(others)]).round(3))
    return line if whole or own == 0 else line[line * own >= 0]


def lay_grid(mover: Mover, step: float, roaming: bool, lines: tuple[Collection[float], Collection[float]]) -> None:
    """Every place worth trying. A bar keeps to its own face of a beam; to its own quadrant unless `roaming`."""
    lead = mover.images[0]
    geometry, bar, is_column = lead.geometry, lead.bar, lead.geometry.section.is_column
    half_x, half_y = seat(geometry, bar)
    step = max(step, max(half_x, half_y) / 400)  # bounds the work on an absurdly large section
    xs = _line(half_x, step, bar.x, lines[0], roaming)
    ys = _line(half_y, step, bar.y, lines[1], roaming and is_column)
    places = np.column_stack([np.repeat(xs, len(ys)), np.tile(ys, len(xs))])
    depths = (half_x, half_y) - np.abs(places)
    reach = LAYERS * 2.5 * 2 * bar.radius
    if is_column and not (geometry.cage and geometry.cage.is_round):
        places = places[depths.min(axis=1) <= reach / 2]
    elif geometry.section.is_beam and not bar.auxiliary:
        places = places[(depths[:, 1] <= reach) & (places[:, 1] != 0)]
    mover.places = np.vstack([[bar.at], places])


def price(mover: Mover, symmetric: Collection[str]) -> None:
    """What each place costs: distance moved, lever arm lost, and a bar left with nothing to be tied to."""
    mover.costs = np.zeros(len(mover.places))
    for image in mover.images:
        geometry, bar, at = image.geometry, image.bar, image.places(mover.places)
        moved = np.hypot(*(at - bar.at).T)
        depths = seat(geometry, bar) - np.abs(at)
        if geometry.cage and geometry.cage.is_round:
            lost, loose = math.hypot(*bar.at) - np.hypot(*at.T), geometry.cage.slacks(at, bar.radius)
        elif geometry.section.is_column:
            lost, loose = (np.abs(bar.at) - np.abs(at)).sum(axis=1) / 2, depths.min(axis=1)
        else:
            lost, loose = abs(bar.y) - np.abs(at[:, 1]), depths.min(axis=1)
        mover.costs += moved + STRENGTH_WEIGHT * np.maximum(lost, 0) + UNSEATED * ((loose > 5) & (moved > 0))
        if geometry.section.id in symmetric:
            axes = 2 if geometry.section.is_column else 1
            mover.costs += OFF_AXIS * sum((bar.at[n] == 0) & (at[:, n] != 0) for n in range(axes))
