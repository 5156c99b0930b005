"""Places the 90° hooks of beam bars that end in the column: as far across as they fit, staggered where they meet."""

import math
from collections.abc import Callable, Collection, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import NamedTuple

import numpy as np
import shapely
from numpy.typing import NDArray

from design.codes.src.ch08_construction import TAIL
from design.layout.joint.frame import PLAIN_COVER, Frame
from design.layout.joint.parts import InCore
from design.layout.joint.passage import BLOCKING, Passage
from design.layout.joint.runs import IN_LINE, Run
from design.model.catalog.bars import BarSize
from design.shapes.boxes import Boxes
from design.shapes.distances import sampled
from design.shapes.properties import Array
from design.shapes.section import CONTACT
from design.shapes.solids import XYZ, turned

STEP = 5.0  # mm between the positions tried


def bend_radius(size: BarSize) -> float:
    """Of a main bar's centreline."""
    return (size.main_bend_diameter + size.diameter) / 2


@dataclass(frozen=True, slots=True)
class Hook:
    run: Run
    along: float  # of the tail, out from the column's axis: negative on the far side
    tip: float  # z of the tail's end
    mate: str  # the bar opposite, if their tails meet and the two are one U (fig. C8.7.1(c))
    outward: bool  # it had to turn away from the joint
    gap: float = math.inf  # to the nearest thing in its way
    obstacle: str = ""
    is_blocked: bool = False  # wherever it stands, it meets a flange, a wall or a connection plate

    @property
    def joined(self) -> bool:
        return bool(self.mate)

    @property
    def corner(self) -> XYZ:
        return self.run.owner.to_joint(*self.run.bar.at, self.along)

    @property
    def end(self) -> XYZ:
        return *self.corner[:2], self.tip


class _Obstacle(NamedTuple):
    """A box seen in a hook's plane, `aside` from it."""

    id: str
    near: float
    far: float
    bottom: float
    top: float
    aside: float
    radius: float
    wanted: float  # the gap worth staggering for
    exact: Callable[[Array], float] | None = None  # the distance from some points, if the box is only its bounds
    exact_below: float = 0.0  # the gap to the box below which that is asked
    crosses_run: bool = False  # the straight bar has not been tried against it
    blocks: bool = False  # a plate that cannot be holed; a tail can still be swung past a bar
    tail_only: bool = False  # the bend is not tried against it


def place_hooks(passage: Passage, ties: Sequence[InCore]) -> dict[str, Hook]:
    """Where there is room, a tail keeps the gap that aggregate needs from upright bars and plates."""
    wanted = passage.near
    numbers = [n for n, run in enumerate(passage.runs) if run.end == "hook" and not run.owner.is_column]
    numbers = [n for n in numbers if not passage.blocked[n]]
    # Outer layers first, so that inner ones nest inside them. The order knows nothing of compass directions.
    hooked = [passage.runs[n] for n in numbers]
    numbers.sort(key=lambda n: (_layer(passage.runs[n], hooked), *_precedence(passage.runs[n])))
    runs = [passage.runs[n] for n in numbers]
    hooks: dict[str, Hook] = {}
    tie_lines = {beam: beam.seen([tie.line for tie in ties]) for beam in {run.owner for run in runs}}
    for run, fixed in zip(runs, _fixed_obstacles(passage, numbers, wanted), strict=True):
        if run.id in hooks:
            continue
        mate = _mate(run, [other for other in runs if other.id not in hooks])
        on_ties = _ties(run, ties, tie_lines[run.owner])
        obstacles = [*fixed, *_placed_obstacles(run, hooks, wanted), *on_ties, *_roof(passage.frame)]
        hook = _best_hook(passage.frame, run, mate, obstacles)
        if hook.gap < -CONTACT:
            bare = _best_hook(passage.frame, run, mate, [each for each in fixed if each.blocks])
            hook = replace(bare, is_blocked=True) if bare.gap < -CONTACT else hook
        hooks[run.id] = hook
        if mate:
            hooks[mate.id] = replace(hook, run=mate, mate=run.id)
    return hooks


def tails_of(hooks: Collection[Hook]) -> Boxes:
    """Each from the level of its bar, as if the bend were square."""
    return Boxes.between([(hook.corner, hook.end) for hook in hooks], [hook.run.bar.radius for hook in hooks])


def _layer(run: Run, runs: Sequence[Run]) -> int:
    """How many bars lie in line between this one and its face of the beam."""
    bar = run.bar
    in_line = (other.bar for other in runs if other.owner is run.owner and abs(other.bar.x - bar.x) <= IN_LINE)
    return sum(other.y > bar.y if bar.y > 0 else other.y < bar.y for other in in_line)


def _precedence(run: Run) -> tuple[float, ...]:
    return run.bar.y <= 0, -abs(run.bar.y), -run.start[2], -run.bar.radius, -abs(run.owner.offset + run.bar.x)


def _rise(run: Run) -> float:
    return bend_radius(run.bar.size) + TAIL * run.bar.size.diameter


def _mate(run: Run, free: list[Run]) -> Run | None:
    """The bottom bar that this top bar's tail would run into."""
    bar = run.bar
    below = (r for r in free if r.owner is run.owner and r.bar.y <= 0 < bar.y and abs(r.bar.x - bar.x) <= IN_LINE)
    mate = min(below, key=lambda other: other.bar.y, default=None)
    if mate is None or mate.bar.size != bar.size:
        return None
    return mate if 2 * bend_radius(bar.size) <= bar.y - mate.bar.y < _rise(run) + 2 * bar.radius else None


def _seen(run: Run, low: Sequence[float], high: Sequence[float]) -> tuple[float, float, float, float, float]:
    """From a box in the frame of the bar's beam."""
    left = run.owner.left(run.bar.x)
    return low[0], high[0], low[2], high[2], max(low[1] - left, left - high[1], 0.0)


def _fixed_obstacles(passage: Passage, numbers: list[int], wanted: float) -> Iterator[list[_Obstacle]]:
    """For each hook, the plates and straight bars within its reach."""
    if not numbers:
        return
    steel, lines, runs, depth = passage.steelwork, passage.lines, passage.runs, passage.frame.defaults.far_side
    corners = []
    for run in (runs[n] for n in numbers):
        along = run.owner.along(run.stop)
        inner = along + depth + bend_radius(run.bar.size)
        x, y, rise = run.bar.x, run.bar.y, _rise(run) + 2 * run.bar.radius
        corners.append((run.owner.to_joint(x, y - rise, along), run.owner.to_joint(x, y + rise, inner)))
    reach = Boxes.between(corners, lines.radii[numbers], lines.turns[numbers])
    plates = (reach.gaps(steel) < wanted) & steel.having(*BLOCKING, "web")
    # In plan a tail lies within its straight bar, so of the column's plates only those across its way matter.
    plates &= ~steel.of_column | passage.head_on[numbers]
    bars = reach.gaps(lines) < wanted
    bars[:, numbers] &= passage.members[numbers, None] != passage.members[numbers]
    both = steel + lines
    bounds = {beam: both.bounds(beam.angle) for beam in {runs[n].owner for n in numbers}}
    for n, near_plates, near_bars in zip(numbers, plates, bars, strict=True):
        run, found = runs[n], []
        low, high = bounds[run.owner]
        for m in np.flatnonzero(near_plates).tolist():
            view, beside = _seen(run, low[m].tolist(), high[m].tolist()), wanted if steel.thin[m] != 2 else 0.0
            is_askew, blocks = steel.turns[m] != run.owner.skew, steel.roles[m] != "web"
            exact = partial(steel.distance_from, n=m) if is_askew or not steel.is_box[m] else None
            found.append(_Obstacle(steel.id(m), *view, 0.0, beside, exact, beside if is_askew else 0.0, blocks=blocks))
        for m in np.flatnonzero(near_bars).tolist():
            other, view = runs[m], _seen(run, low[len(steel) + m].tolist(), high[len(steel) + m].tolist())
            beside = wanted if other.owner.is_column else 0.0  # bars that cross may touch
            is_askew = not other.owner.is_column and other.owner.skew != run.owner.skew
            exact = partial(lines.distance_from, n=m) if is_askew else None
            found.append(_Obstacle(other.id, *view, other.bar.radius, beside, exact))
        yield found


def _ties(run: Run, ties: Sequence[InCore], lines: NDArray[np.object_]) -> Iterator[_Obstacle]:
    """Each as the stretch of the bar's line that it lies on, at every level. `lines` are theirs in the beam's frame."""
    left = run.owner.left(run.bar.x)
    for tie, line, (_, least, _, most) in zip(ties, lines, shapely.bounds(lines).tolist(), strict=True):
        reach = run.bar.radius + tie.radius - CONTACT
        if least - reach <= left <= most + reach:
            met = shapely.clip_by_rect(line, -1e6, left - reach, 1e6, left + reach)
            for near, _, far, _ in shapely.bounds(shapely.get_parts(met)).tolist():
                yield _Obstacle(
                    f"joint/{tie.kind}", near, far, -math.inf, math.inf, 0.0, tie.radius, 0.0, tail_only=True
                )


def _roof(frame: Frame) -> Iterator[_Obstacle]:
    """A tail may not rise into the cover."""
    if frame.joint.roof:
        yield _Obstacle("column/concrete", -math.inf, math.inf, frame.top - PLAIN_COVER, math.inf, 0.0, 0.0, 0.0)


def _placed_obstacles(run: Run, hooks: dict[str, Hook], wanted: float) -> Iterator[_Obstacle]:
    for name, hook in hooks.items():
        (x, y, z), radius = turned(hook.corner, -run.owner.angle), hook.run.bar.radius
        view = _seen(run, (x, y, min(z, hook.tip)), (x, y, max(z, hook.tip)))
        if view[-1] < radius + run.bar.radius + wanted:
            same_beam = hook.run.owner is run.owner
            yield _Obstacle(name, *view, radius, wanted, crosses_run=same_beam)
            if same_beam:
                yield _Obstacle(name, hook.along, math.inf, z, z, view[-1], radius, 0.0)


def _best_hook(frame: Frame, run: Run, mate: Run | None, obstacles: list[_Obstacle]) -> Hook:
    z, radius = run.start[2], bend_radius(run.bar.size)
    farthest = run.owner.along(run.stop)
    room = min(frame.defaults.far_side - frame.entry(run.owner).hook_setback, -farthest - run.bar.radius)
    inward = -1 if run.bar.y > 0 else 1
    tips = [(mate.start[2] if mate else z + inward * _rise(run), False)]
    if not mate and not (frame.joint.roof and inward < 0):
        tips.append((z - inward * _rise(run), True))
    best: Hook | None = None
    for tip, outward in tips:
        setback = 0.0
        while setback <= max(room, 0.0):
            along = farthest + setback
            gaps = [_gap(run, radius, along, tip, each) for each in obstacles]
            gap, obstacle = min(zip(gaps, obstacles, strict=True), default=(math.inf, None), key=lambda pair: pair[0])
            end, mate_id = ((z + tip) / 2, mate.id) if mate else (tip, "")
            hook = Hook(run, along, end, mate_id, outward, gap, obstacle.id if obstacle else "")
            if all(found >= each.wanted - CONTACT for found, each in zip(gaps, obstacles, strict=True)):
                return hook
            if best is None or (best.gap < -CONTACT and gap > (-CONTACT if outward else best.gap + CONTACT)):
                best = hook
            # No gap opens faster than the hook moves.
            short = (
                -gap
                if best.gap < -CONTACT and gap < 0
                else max(o.wanted - g for g, o in zip(gaps, obstacles, strict=True))
            )
            setback += STEP * max(math.ceil(short / STEP - CONTACT), 1)
        if best and best.gap >= -CONTACT:
            break
    assert best is not None
    return best


def _gap(run: Run, radius: float, along: float, tip: float, box: _Obstacle) -> float:
    """From the bend, which has this radius, and the tail to an obstacle."""
    z = run.start[2]
    # Measured from the bend's centre: a towards the far side, b towards the straight bar.
    way = 1 if tip < z else -1
    centre = z - way * radius
    a0, a1 = along + radius - box.far, along + radius - box.near
    b0, b1 = (box.bottom - centre, box.top - centre) if way > 0 else (centre - box.top, centre - box.bottom)
    flat = math.hypot(max(a0 - radius, radius - a1, 0.0), max(b0, -abs(tip - centre) - b1, 0.0))
    if a1 >= 0 and b1 >= 0 and not box.tail_only:
        flat = min(flat, max(math.hypot(max(a0, 0.0), max(b0, 0.0)) - radius, radius - math.hypot(a1, b1), 0.0))
    if box.crosses_run:
        flat = min(flat, math.hypot(max(a0, 0.0), max(b0 - radius, radius - b1, 0.0)))
    gap = math.hypot(flat, box.aside) - run.bar.radius - box.radius
    if box.exact is None or gap >= box.exact_below:
        return gap
    angles = np.linspace(0, math.pi / 2, 7)
    flat_points = [*zip(along + radius - radius * np.sin(angles), centre + way * radius * np.cos(angles), strict=True)]
    points = [run.owner.to_joint(run.bar.x, up - run.owner.level, out) for out, up in (*flat_points, (along, tip))]
    return box.exact(sampled(points, 4.0)) - run.bar.radius
