"""Holes for bars in webs, and their distance from the access holes."""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from functools import lru_cache

import numpy as np
import shapely

from design.layout.joint.parts import Hole
from design.layout.joint.passage import Passage
from design.layout.joint.placement import Placement
from design.model.joint import JointDefaults
from design.shapes.boxes import entries
from design.shapes.outline import XY, Outline, Vertex
from design.shapes.properties import Array
from design.shapes.solids import INDEX, Axis, Prism, member_of, turned

AXES: tuple[Axis, ...] = ("x", "y", "z")
DEPTHS = np.array([-1e4, *range(-40, 130, 4), 1e4], dtype=float)  # into a web, from its flange


def hole_diameter(over_ribs: float, defaults: JointDefaults, cos: float = 1.0, thickness: float = 0.0) -> float:
    """It is drilled square to its plate. `cos` is that of the bar's angle to the drill, which widens it."""
    return float(math.ceil((over_ribs + thickness * math.sqrt(max(1 - cos**2, 0.0))) / cos + defaults.hole_play))


def drilled(passage: Passage, bar: int, plate: int, radius: float) -> Hole:
    """The hole where a bar's line crosses the middle of a plate."""
    steel, run = passage.steelwork, passage.runs[bar]
    turn = float(steel.turns[plate])
    start, way = turned(run.start, -turn), turned(run.owner.direction, -turn)
    axis = int(np.argmax(np.abs(way)) if steel.is_pipe[plate] else steel.thin[plate])
    low, high = float(steel.low[plate, axis]), float(steel.high[plate, axis])
    if (prism := steel.sources[plate][1]).top and not run.owner.is_column:
        low, high = (corner[axis] for corner in prism.at(run.start[2]).bounds)
    centre = [at + step * ((low + high) / 2 - start[axis]) / way[axis] for at, step in zip(start, way, strict=True)]
    centre[axis] = (low + high) / 2
    diameter = hole_diameter(2 * radius, passage.frame.defaults, abs(way[axis]), high - low)
    return Hole("bar", steel.id(plate), turned(centre, turn), AXES[axis], diameter, run.id, turn)


def bar_holes(passage: Passage) -> Iterator[tuple[int, int, Hole]]:
    """Each with its row and column in the passage's arrays. A bar that runs through has one hole, not two."""
    needed = passage.crossings & ~passage.blocked[:, None]
    for n, plate in entries(needed):
        partner = int(passage.partners[n])
        if not (partner < n and needed[partner, plate]):
            radius = max(passage.runs[n].bar.radius, passage.runs[partner].bar.radius)
            yield n, plate, drilled(passage, n, plate, radius)


def plate_holes(passage: Passage, plates: Iterable[Prism], holes: Sequence[Hole]) -> Iterator[Hole]:
    """A doubler or a shear tab is holed with the web that it lies against, further along an oblique bar."""
    for plate in plates:
        (low, high), n = plate.bounds, INDEX[plate.axis]
        for hole in holes:
            if hole.axis == plate.axis and member_of(hole.prism) == member_of(plate.id):
                run, start = passage.runs[passage.number[hole.rod]], turned(hole.centre, -plate.turn)
                way, middle = turned(run.owner.direction, -plate.turn), (plate.low + plate.high) / 2
                centre = [at + step * (middle - start[n]) / way[n] for at, step in zip(start, way, strict=True)]
                centre[n] = middle
                own = hole_diameter(2 * run.bar.radius, passage.frame.defaults, abs(way[n]), plate.high - plate.low)
                size = max(hole.diameter, own)
                if all(a - size / 2 < at < b + size / 2 for a, at, b in zip(low, centre, high, strict=True)):
                    yield replace(hole, prism=plate.id, centre=turned(centre, plate.turn), diameter=size)


def in_their_pieces(holes: Iterable[Hole], prisms: Iterable[Prism]) -> Iterator[Hole]:
    """The checks know some plates as one that are made in pieces. This puts each hole in the nearest piece."""
    pieces = defaultdict(list)
    for prism in prisms:
        pieces[prism.id.partition(".")[0]].append(prism)
    for hole in holes:
        if len(found := pieces[hole.prism]) > 1:
            centre = turned(hole.centre, -hole.turn)
            distances = [math.dist(centre, np.clip(centre, *piece.bounds)) for piece in found]
            hole = replace(hole, prism=found[int(np.argmin(distances))].id)
        yield hole


def scallop_distances(beam: Placement, at: XY, levels: Array) -> Array:
    """From points one above another on a beam's web to the nearer of its access holes."""
    end, steel = beam.end, beam.section.steel
    if end is None or end.hole is None or steel is None or end.face.form == "concrete":
        return np.full(len(levels), np.inf)
    out = beam.along(at) - beam.face
    rises, inside = levels - beam.level - steel.at[1], end.beam.clear_depth / 2
    depths = inside - np.abs(rises)
    if setback := beam.setback:
        # Under a diaphragm that stands out, the access hole runs on to the column.
        outs = (round(max(out - setback.scallop_shift(z), 0.0), 1) for z in (-inside, inside))
        return np.where(rises < 0, *(np.interp(depths, DEPTHS, _scallop_profile(end.hole.path, each)) for each in outs))
    return np.asarray(np.interp(depths, DEPTHS, _scallop_profile(end.hole.path, round(out, 1))))


@lru_cache(maxsize=512)
def _scallop_profile(path: tuple[Vertex, ...], out: float) -> Array:
    """The distance at each of `DEPTHS`."""
    scallop = Outline((*path, (0.0, path[-1][1], 0.0), (0.0, 0.0, 0.0))).polygon
    return np.asarray(shapely.distance(shapely.points(np.full(len(DEPTHS), out), DEPTHS), scallop))
