"""Turns a beam end's handles into grips, whose drags give its dims."""

from dataclasses import dataclass
from functools import cached_property

import shapely
from shapely.geometry.base import BaseGeometry

from design.layout.connections.marks import Handle
from design.layout.connections.resolve import BeamEnd
from design.layout.edits.beams import with_beam
from design.model.connection import Connection
from design.model.joint import Joint
from design.model.project import Project
from design.shapes.outline import XY
from resources.i18n import tr
from widgets.canvas.grips import Grip
from widgets.canvas.snapping import AIDS, FREE_STEP, on_grid

BAND = 12.0  # mm: half the width of the strip that shows where a handle may go


@dataclass(frozen=True)
class Editing:
    project: Project
    joint: Joint
    side: str
    end: BeamEnd

    @property
    def connection(self) -> Connection:
        """As the user gave it, without what the program chose."""
        return self.joint.named_beams[self.side].connection

    def with_connection(self, connection: Connection) -> Project:
        return self.project.with_items(with_beam(self.joint, self.side, connection=connection))

    @cached_property
    def broken(self) -> dict[str, bool]:
        """The dims that break a limit, and whether all that they break only advises."""
        broken: dict[str, bool] = {}
        for limit in self.end.kind.limits(self.end.beam, self.end.dims):
            if not limit.holds:
                broken[limit.name] = broken.get(limit.name, True) and limit.advised
        return broken

    @cached_property
    def grips(self) -> dict[Handle, Grip]:
        return {handle: self._grip(handle) for handle in self.end.handles}

    def _value(self, handle: Handle) -> float:
        value = self.end.dims[handle.name]
        return float(value if handle.index is None else value[handle.index])

    def _given(self, handle: Handle, value: float) -> Project:
        whole = self.end.dims[handle.name]
        dim = value if handle.index is None else (*whole[: handle.index], value, *whole[handle.index + 1 :])
        return self.with_connection(self.connection.with_dims(**{handle.name: dim}))

    def _rounded(self, handle: Handle, value: float) -> float:
        """Plates snap to stock, drills to whole mm, and lengths to the user's step."""
        dim = self.end.kind.dim(handle.name)
        if AIDS.snap and dim.from_stock:
            return min(self.end.defaults.stock, key=lambda thickness: abs(thickness - value))
        step = AIDS.step if AIDS.snap and not dim.is_list else 1.0
        return max(on_grid(value, step), dim.least and step)

    def _allowed(self, handle: Handle, axis: int) -> BaseGeometry:
        value, pull, end = self._value(handle), handle.pull[axis], self.end
        own = [
            limit
            for limit in end.kind.limits(end.beam, end.dims)
            if limit.name == handle.name and limit.unit == "mm" and handle.index is None
        ]
        low = max((float(limit.low) for limit in own if limit.low is not None), default=0.0)
        high = min((float(limit.high) for limit in own if limit.high is not None), default=max(low, value) + end.beam.d)
        if not own or low >= high:
            return shapely.Polygon()
        along = sorted(handle.at[axis] + (bound - value) * pull for bound in (low, high))
        across = handle.at[1 - axis] - BAND, handle.at[1 - axis] + BAND
        xs, ys = (across, along) if axis else (along, across)
        return shapely.box(xs[0], ys[0], xs[1], ys[1])

    def _grip(self, handle: Handle) -> Grip:
        axis = int(abs(handle.pull[1]) > abs(handle.pull[0]))

        def move(to: XY) -> Project:
            change = (to[axis] - handle.at[axis]) / handle.pull[axis]
            return self._given(handle, self._rounded(handle, self._value(handle) + change))

        return Grip(
            handle.at,
            move,
            tr(self.end.kind.dim(handle.name).title),
            axis="y" if axis else "x",
            step=FREE_STEP,  # it is the dim that snaps, not the point
            retype=lambda value: self._given(handle, value),
            region=lambda: self._allowed(handle, axis),
        )
