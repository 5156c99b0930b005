"""The P-Mx-My surface, and where a load meets it when all three components grow together.

Seen from the origin, a point of the surface has a latitude, which runs from pure tension to pure compression as the
neutral axis deepens, and a longitude, which goes round once as it turns. Matching both makes the capacity parallel
to the demand; the neutral axis's own angle is in general another.
"""

import numpy as np

from design.mechanics.bending import DEPTHS, States, at_level, meridians
from design.mechanics.roots import Indices, find_roots
from design.mechanics.section import CrossSection
from design.shapes.properties import Array
from design.units import convert

MERIDIANS = 24
NEWTON_STEPS = 10
NEAR = 1e-3  # radians: from here one more linear step leaves an error of about its square
NUDGE = 1e-6
POLE = 1e-7
_SHIFTS = 4.0 * np.arange(MERIDIANS + 1)  # lay the meridians' latitudes end to end, for one interpolation to search
_EVEN_TURNS = np.linspace(0, 2 * np.pi, MERIDIANS + 1)
_TURNS = _EVEN_TURNS - np.sin(4 * _EVEN_TURNS) / 8
_DEPTHS = np.tile(DEPTHS, MERIDIANS + 1)
_ROWS = np.arange(len(_DEPTHS), dtype=float)
_FIRST_ROWS = _ROWS[:: len(DEPTHS)]


def _meridian_angles(aspect: float) -> Array:
    """Once round, as if the section were square; closer near the axes, where the block swings from corner to corner."""
    angles = np.arctan2(np.sin(_TURNS) * aspect, np.cos(_TURNS))
    return angles + 2 * np.pi * np.round((_TURNS - angles) / (2 * np.pi))


class Surface:
    """Needs some bar or steel: without any, the origin is on the surface and not inside it."""

    def __init__(self, section: CrossSection) -> None:
        self.section = section
        top, bottom = section.extremes(np.eye(2))
        width, height = (top - bottom).tolist()
        self._arms = convert(1, "mm", "m") * np.array([height, width]) / 4
        self._angles = _meridian_angles(width / height)
        table = meridians(section, self._angles[:-1])
        self.tension, self.squash = table[0, 0], table[0, -1]
        self._as_complex = np.array([1j, 1]) / self._arms
        self._poles = [pole[1:] @ self._as_complex / pole[0] for pole in (self.tension, self.squash)]
        self._table = np.concatenate([table, table[:1]]).reshape(-1, 3)
        latitude, self._moments = self._bearings(self._table)
        rising = np.maximum.accumulate(latitude.reshape(MERIDIANS + 1, -1), axis=1)
        self._scale = (rising + _SHIFTS[:, None]).ravel()

    def along(self, loads: Array, ceiling: float = np.inf) -> tuple[Array, States]:
        """Each load as a share of the capacity in its direction, and the state at that capacity.

        A caller that caps the axial force can spare the refinement of points that lie above `ceiling` (tf).
        """
        latitude, moment = self._bearings(loads)
        heading = np.exp(-1j * np.angle(moment))
        angle, log_depth, forces = self._estimate(latitude, heading)
        at_pole = np.abs(latitude) > np.pi / 2 - POLE
        if at_pole.any():
            forces[at_pole] = np.where(latitude[at_pole, None] > 0, self.squash, self.tension)
            log_depth[at_pole] = np.log(np.where(latitude[at_pole] > 0, DEPTHS[-1], DEPTHS[0]))
        loaded = np.abs(loads).sum(axis=1) > 0
        pending = np.flatnonzero(~at_pole & loaded & (forces[:, 0] <= ceiling))
        pending = self._refine(pending, latitude, heading, angle, log_depth, forces)
        if len(pending):
            angle[pending], log_depth[pending], forces[pending] = self._enclose(latitude[pending], heading[pending])
        ratio = self._size(loads) / np.maximum(self._size(forces), 1e-12)
        return ratio, States(angle, np.exp(log_depth), forces, loaded)

    def _size(self, forces: Array) -> Array:
        return np.sqrt(forces[:, 0] ** 2 + (forces[:, 1:] ** 2) @ self._arms**-2)

    def _bearings(self, forces: Array) -> tuple[Array, np.ndarray]:
        """Latitude, and the moment as a complex force. Moments are taken about the pole's own line of action."""
        P = forces[:, 0]
        moment = forces[:, 1:] @ self._as_complex - P * np.where(P > 0, self._poles[1], self._poles[0])
        return np.arctan2(P, np.abs(moment)), moment

    def _estimate(self, latitude: Array, heading: np.ndarray) -> tuple[Array, Array, Array]:
        """By interpolation in the table."""
        place = np.interp(latitude[:, None] + _SHIFTS, self._scale, _ROWS)
        place = np.minimum(np.maximum(place, _FIRST_ROWS), _FIRST_ROWS + (len(DEPTHS) - 1.000001))
        row = place.astype(np.intp)
        part = place - row
        miss = np.angle((self._moments[row] * (1 - part) + self._moments[row + 1] * part) * heading[:, None])
        each, before = np.arange(len(latitude)), _crossing(miss)
        lack, excess = miss[each, before], miss[each, before + 1]
        share = np.minimum(np.maximum(-lack / np.maximum(excess - lack, 1e-12), 0.0), 1.0)
        rows = np.array([row[each, before], row[each, before + 1]])
        parts, sides = np.array([part[each, before], part[each, before + 1]]), np.array([1 - share, share])
        rows, weights = np.concatenate([rows, rows + 1]), np.concatenate([sides * (1 - parts), sides * parts])
        angle = self._angles[before] * (1 - share) + self._angles[before + 1] * share
        log_depth = np.log((_DEPTHS[rows] * weights).sum(axis=0))
        return angle, log_depth, (self._table[rows] * weights[..., None]).sum(axis=0)

    def _refine(
        self, active: Indices, latitude: Array, heading: np.ndarray, angle: Array, log_depth: Array, forces: Array
    ) -> Indices:
        """Newton's method, in place. Returns the loads for which it did not settle."""
        for step in range(NEWTON_STEPS):
            if not len(active):
                break
            a, s = angle[active], log_depth[active]
            found = self.section.forces(np.concatenate([a, a + NUDGE, a]), np.exp(np.concatenate([s, s, s + NUDGE])))
            reached, moment = self._bearings(found)
            north = reached.reshape(3, -1) - latitude[active]
            east = np.angle(moment.reshape(3, -1) * heading[active])
            (north_a, north_s), (east_a, east_s) = north[1:] - north[0], east[1:] - east[0]
            determinant = north_a * east_s - north_s * east_a
            determinant[determinant == 0] = 1e-30
            turn = (north_s * east[0] - east_s * north[0]) / determinant
            deepen = (east_a * north[0] - north_a * east[0]) / determinant
            stride = np.maximum(np.maximum(np.abs(turn) * 4, np.abs(deepen)) * NUDGE, 1e-30)
            settled = np.maximum(np.abs(north[0]), np.abs(east[0] * np.cos(latitude[active]))) < NEAR
            damping = np.minimum(np.where(settled, 0.02, 0.8 * 0.7**step) / stride, 1.0)
            turn, deepen = turn * damping, deepen * damping
            here, turned, deeper = found.reshape(3, -1, 3)
            forces[active] = here + (turned - here) * turn[:, None] + (deeper - here) * deepen[:, None]
            angle[active], log_depth[active] = a + turn * NUDGE, s + deepen * NUDGE
            active = active[~(settled & (damping == 1))]
        return active

    def _enclose(self, latitude: Array, heading: np.ndarray) -> tuple[Array, Array, Array]:
        """Slower, and sure: both unknowns stay between brackets."""

        def evaluate(angle: Array, loads: Indices) -> Array:
            states = at_level(self.section, angle, latitude[loads], lambda forces: self._bearings(forces)[0], 1e-7)
            miss = np.angle(self._bearings(states.forces)[1] * heading[loads])
            return np.column_stack([miss, angle, np.log(states.depth), states.forces])

        each = np.arange(len(latitude))
        ring = evaluate(np.tile(self._angles, len(each)), np.repeat(each, MERIDIANS + 1)).reshape(len(each), -1, 6)
        before = _crossing(ring[..., 0])
        roots = find_roots(evaluate, ring[each, before], ring[each, before + 1], 1e-4)
        return roots[:, 1], roots[:, 2], roots[:, 3:]


def _crossing(miss: Array) -> Indices:
    """In each row, the meridian after which the error in longitude rises through zero."""
    before, after = miss[:, :-1], miss[:, 1:]
    distance = np.maximum(before, 0) - np.minimum(after, 0)
    return (distance + 10 * (np.abs(after - before) > np.pi)).argmin(axis=1)
