"""A joint's solids as flat faces."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from design.shapes.outline import Outline
from design.shapes.solids import Prism, Rod
from widgets.joint.raster import Floats, Indices

ARC_STEP = math.radians(22.5)
CREASE = math.cos(math.radians(30))  # sides that meet more sharply than this show an edge
MAIN_SIDES, THIN_SIDES = 10, 6


@dataclass(frozen=True)
class Faces:
    starts: Floats  # (edges, 3)
    ends: Floats
    owners: Indices  # each edge's face
    normals: Floats  # (faces, 3), outward
    anchors: Floats  # a point of each face
    surfaces: Indices  # faces of one smooth surface share a number


@dataclass(frozen=True)
class Mesh:
    faces: Faces
    solid_of: Indices  # each face's index in `solids`
    solids: tuple[Prism | Rod, ...]


def _ring(outline: Outline, anticlockwise: bool) -> Floats:
    points = []
    for start, end, arc in outline.edges():
        count = math.ceil(abs(arc.sweep) / ARC_STEP - 1e-6) if arc else 0
        if math.dist(start, end) > 1e-6:
            points += [start, *(arc.point(n / count) for n in range(1, count) if arc)]
    ring = np.array(points).reshape(-1, 2)
    after = np.roll(ring, -1, axis=0)
    turns_left = (ring[:, 0] * after[:, 1] - ring[:, 1] * after[:, 0]).sum() > 0
    return ring if turns_left == anticlockwise else ring[::-1]


def _lifted(flat: Floats, prism: Prism, level: float) -> Floats:
    """Points of a prism's outline at a level along it, in the joint."""
    return np.array([prism.point(u, v, level) for u, v in flat.tolist()]).reshape(-1, 3)


def rim_of(prism: Prism) -> tuple[Floats, Floats]:
    """The corners of its two ends."""
    foot, head = (_lifted(_ring(prism.at(end).outline, True), prism, end) for end in (prism.low, prism.high))
    return foot, head


def _sides(prism: Prism) -> tuple[Floats, Floats]:
    """The start and the end of each side of its outline and its holes."""
    rings = [_ring(prism.outline, True), *(_ring(hole, False) for hole in prism.holes)]
    return np.concatenate(rings), np.concatenate([np.roll(ring, -1, axis=0) for ring in rings])


def _walled(quads: Floats, normals: Floats, surfaces: Indices, caps: list[tuple[Floats, Floats, Floats]]) -> Faces:
    """Four-sided walls, and end faces given as edge starts, edge ends and normal."""
    count = len(quads)
    return Faces(
        np.concatenate([quads.reshape(-1, 3), *(cap[0] for cap in caps)]),
        np.concatenate([quads[:, [1, 2, 3, 0]].reshape(-1, 3), *(cap[1] for cap in caps)]),
        np.repeat(np.arange(count + len(caps)), [4] * count + [len(cap[0]) for cap in caps]),
        np.vstack([normals, *(cap[2] for cap in caps)]),
        np.vstack([quads[:, 0], *(cap[0][0] for cap in caps)]),
        np.concatenate([surfaces, surfaces.max() + 1 + np.arange(len(caps))]),
    )


@lru_cache(maxsize=1024)
def _prism_faces(prism: Prism) -> Faces | None:
    if len(_ring(prism.outline, True)) < 3:
        return None
    here, after = _sides(prism)
    top, top_after = _sides(prism.at(prism.high)) if prism.top else (here, after)
    run = (after - here) / np.linalg.norm(after - here, axis=1, keepdims=True)
    corners = [(here, prism.low), (after, prism.low), (top_after, prism.high), (top, prism.high)]
    quads = np.stack([_lifted(flat, prism, level) for flat, level in corners], axis=1)
    up = np.array(prism.point(0.0, 0.0, 1.0))
    normals = _lifted(run[:, ::-1] * (1, -1), prism, 0.0)
    if prism.top:
        normals = _unit(np.cross(quads[:, 1] - quads[:, 0], quads[:, 3] - quads[:, 0]))
    return _walled(
        quads,
        normals,
        np.cumsum((run * np.roll(run, 1, axis=0)).sum(axis=1) < CREASE),
        [(quads[:, 0], quads[:, 1], -up), (quads[:, 3], quads[:, 2], up)],
    )


def _unit(vectors: Floats) -> Floats:
    return vectors / np.maximum(np.linalg.norm(vectors, axis=-1, keepdims=True), 1e-12)


def _centreline(rod: Rod) -> Floats:
    """Its points, with the fine chords of its bends thinned out."""
    points = np.array(rod.points)
    points = points[np.concatenate([[True], np.linalg.norm(np.diff(points, axis=0), axis=1) > 1e-6])]
    if len(points) <= 2:
        return points
    lengths = np.linalg.norm(np.diff(points, axis=0), axis=1)
    ends_a_run = np.maximum(lengths[:-1], lengths[1:]) > 1.5 * rod.radius
    return points[np.concatenate([[True], ends_a_run | (np.arange(len(points) - 2) % 4 == 0), [True]])]


@lru_cache(maxsize=1024)
def _rod_faces(rod: Rod) -> Faces | None:
    points = _centreline(rod)
    if len(points) < 2:
        return None
    runs = _unit(np.diff(points, axis=0))
    before, after = np.vstack([runs[:1], runs]), np.vstack([runs, runs[-1:]])
    tangents = _unit(before + after)
    # But for a crank, a rod is bent in one plane, so that plane's normal is nearly square to all of it.
    square = np.linalg.svd(np.vstack([runs, np.zeros((2, 3))]), full_matrices=False)[2][-1]
    mitre = 1 / np.maximum((tangents * after).sum(axis=1, keepdims=True), 0.5)
    across = _unit(np.cross(tangents, square)) * mitre
    sides = MAIN_SIDES if rod.role == "main" else THIN_SIDES
    angles = np.arange(sides)[:, None] * math.tau / sides
    spokes = np.cos(angles) * _unit(np.cross(across, tangents))[:, None] + np.sin(angles) * across[:, None]
    rings = points[:, None] + rod.radius * spokes
    turned = np.roll(rings, -1, axis=1)
    quads = np.stack([rings[:-1], turned[:-1], turned[1:], rings[1:]], axis=2).reshape(-1, 4, 3)
    middles = angles + math.pi / sides
    normals = (np.cos(middles) * square + np.sin(middles) * np.cross(runs, square)[:, None]).reshape(-1, 3)
    caps = [(rings[0], turned[0], -runs[0]), (rings[-1], turned[-1], runs[-1])]
    return _walled(quads, normals, np.zeros(len(quads), dtype=np.int64), caps)


def mesh_of(solids: Iterable[Prism | Rod]) -> Mesh:
    meshed = [(each, _prism_faces(each) if isinstance(each, Prism) else _rod_faces(each)) for each in solids]
    pieces = [faces for _, faces in meshed if faces]
    if not pieces:
        none, nothing = np.zeros((0, 3)), np.zeros(0, dtype=np.int64)
        return Mesh(Faces(none, none, nothing, none, none, nothing), nothing, ())
    counts = np.array([len(piece.normals) for piece in pieces])
    firsts = np.cumsum(counts) - counts
    whole = Faces(
        np.concatenate([piece.starts for piece in pieces]),
        np.concatenate([piece.ends for piece in pieces]),
        np.concatenate([piece.owners + first for piece, first in zip(pieces, firsts, strict=True)]),
        np.concatenate([piece.normals for piece in pieces]),
        np.concatenate([piece.anchors for piece in pieces]),
        np.concatenate([piece.surfaces + 2 * first for piece, first in zip(pieces, firsts, strict=True)]),
    )
    return Mesh(whole, np.repeat(np.arange(len(pieces)), counts), tuple(each for each, faces in meshed if faces))
