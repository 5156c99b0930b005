"""Which of a joint's solids the 3D view shows, in what colours, and the picture that results."""

from collections.abc import Collection
from dataclasses import dataclass
from functools import cached_property
from typing import Protocol

import numpy as np
import shapely
from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QColor, QImage, QPainterPath, QPolygonF

from design.layout.joint.parts import Hole
from design.results import Check, Status
from design.shapes.outline import Outline
from design.shapes.solids import INDEX, PLANE, XYZ, Prism, Rod, member_of, turned
from widgets.canvas.camera import Camera
from widgets.canvas.painter import blend
from widgets.joint.findings import Mark, Point
from widgets.joint.mesh import Mesh, mesh_of, rim_of
from widgets.joint.raster import Floats, Raster
from widgets.joint.shading import Orbit, as_image, shaded, trace
from widgets.theme import Theme, theme

HOLE = "hole"


class Bodies(Protocol):
    @property
    def prisms(self) -> tuple[Prism, ...]: ...
    @property
    def rods(self) -> tuple[Rod, ...]: ...
    @property
    def holes(self) -> tuple[Hole, ...]: ...


class Faults(Protocol):
    """An item's solids with its findings: a joint's, or a secondary beam's."""

    @property
    def geometry(self) -> Bodies: ...
    @property
    def statuses(self) -> dict[str, Status]: ...
    @property
    def marks(self) -> list[Mark]: ...
    @property
    def framed(self) -> list[XYZ]: ...
    @property
    def labels(self) -> list[tuple[XYZ, str]]: ...
    def describe(self, part: str) -> str: ...
    def place_of(self, check: Check | None) -> list[Point]: ...


@dataclass(frozen=True)
class Stage:
    findings: Faults
    layers: frozenset[str]  # of concrete, bars, hoops and x-ray

    @property
    def geometry(self) -> Bodies:
        return self.findings.geometry

    def _fails(self, solid: Prism | Rod) -> bool:
        return self.findings.statuses.get(solid.id) is Status.FAIL

    def _is_glass(self, prism: Prism) -> bool:
        walls = prism.role in ("flange", "web", "wall") and member_of(prism.id) in ("column", "above")
        return prism.role == "concrete" or (walls and "x-ray" in self.layers)

    def _shows(self, rod: Rod) -> bool:
        if rod.role in ("main", "auxiliary"):
            return "bars" in self.layers
        return "hoops" in self.layers or member_of(rod.id) in ("joint", "base") or self._fails(rod)

    @cached_property
    def mesh(self) -> Mesh:
        prisms = {prism.id: prism for prism in self.geometry.prisms if not self._is_glass(prism)}
        drilled = (hole for hole in self.geometry.holes if hole.kind in ("bar", "hoop") and hole.prism in prisms)
        plugs = [_plug(hole, prisms[hole.prism]) for hole in drilled]
        solid = (prism for prism in self.geometry.prisms if not self._is_glass(prism))
        return mesh_of([*solid, *plugs, *filter(self._shows, self.geometry.rods)])

    @cached_property
    def _glass(self) -> list[Prism]:
        glass = filter(self._is_glass, self.geometry.prisms)
        return [prism for prism in glass if prism.role != "concrete" or "concrete" in self.layers]

    @cached_property
    def _glass_edges(self) -> Floats:
        lines = [np.zeros((0, 2, 3))]
        for prism in self._glass:
            low, high = rim_of(prism)
            lines += [np.stack([rim, np.roll(rim, -1, axis=0)], axis=1) for rim in (low, high)]
            lines.append(np.stack([low, high], axis=1)[:: max(len(low) // 4, 1)])
        return np.concatenate(lines)

    def silhouette(self, orbit: Orbit) -> QPainterPath:
        """Of what is seen through, in view coordinates."""
        path = QPainterPath()
        path.setFillRule(Qt.FillRule.WindingFill)
        for prism in self._glass:
            hull = shapely.MultiPoint((np.concatenate(rim_of(prism)) @ orbit.matrix.T)[:, :2]).convex_hull
            path.addPolygon(QPolygonF([QPointF(x, y) for x, y in shapely.get_coordinates(hull).tolist()]))
        return path

    def _colour(self, solid: Prism | Rod, colours: Theme, selection: Collection[str]) -> str:
        if solid.id in selection:
            return blend(colours.accent, colours.failed, 0.5 * self._fails(solid))
        if self._fails(solid):
            return colours.failed if isinstance(solid, Rod) else blend(colours.failed, colours.plate, 0.35)
        if solid.id == HOLE:
            return "#14181d"
        if solid.role in ("main", "auxiliary"):
            return blend(colours.bar, colours.faint, 0.35 if member_of(solid.id) in ("column", "above") else 0.7)
        if solid.role in ("hoop", "tie", "coupler"):
            return blend(colours.hoop, "#e8c987", 0.7 if solid.role == "coupler" else 0.35)
        if solid.role in ("flange", "web", "wall"):
            return blend(colours.steel, "#a9c2db", 0.2 if member_of(solid.id) in ("column", "above") else 0.6)
        return "#c4ccd4" if solid.role in ("bolt", "weld", "backing", "anchor-bolt") else "#7fb5ae"

    def picture(self, raster: Raster, orbit: Orbit, camera: Camera, selection: Collection[str], edges: bool) -> QImage:
        mesh, colours, density = self.mesh, theme(), raster.faces.shape[1] / camera.width
        paints = [QColor(self._colour(solid, colours, selection)) for solid in mesh.solids]
        pixels = shaded(
            mesh, raster, orbit, np.array([(c.red(), c.green(), c.blue()) for c in paints], float).reshape(-1, 3), edges
        )
        trace(pixels, raster, self._glass_edges, orbit, camera, density, QColor(colours.faint).rgba())
        return as_image(pixels)


def _plug(hole: Hole, plate: Prism) -> Prism:
    """A dark disc that stands just proud of both faces, and reads as the hole."""
    n, (u, v) = INDEX[hole.axis], PLANE[hole.axis]
    half = min(plate.bounds[1][n] - plate.bounds[0][n], 100) / 2 + 0.5
    centre = turned(hole.centre, -hole.turn)
    circle = Outline.circle((centre[u], centre[v]), hole.diameter / 2)
    return Prism(HOLE, "plate", circle, hole.axis, centre[n] - half, centre[n] + half, turn=hole.turn)
