"""Handbook 4.3.3: rows of holes in both flanges. `a` and `b` are measured to the centres of the holes."""

import math
from collections.abc import Iterator
from itertools import pairwise

from design.formula import greatest
from design.layout.connections.beam import Beam, FloatOrTerm, Sizes
from design.layout.connections.kind import ConnectionType, Specimen
from design.layout.connections.marks import DimensionMark, Mark, RadiusMark, along
from design.layout.connections.sizing import STEP, Sizer, up
from design.layout.connections.strength import Dim, Limit
from design.shapes.outline import Outline
from resources.i18n import N_

CLEAR = 10.0  # of the web's fillet or weld, and of the shear tab
BUILT_UP_WELD = 8.0
LIGAMENT = 20.0  # the least steel between two holes, and to the flange's edge
SMALLEST_HOLE, LARGEST_HOLE = 10, 70


def _positions(s: Sizes) -> list[FloatOrTerm]:
    gaps = len(s["diameters"]) - 1
    return [s["a"], *(s["a"] + s["b"] * n / gaps for n in range(1, gaps + 1))]


def _root(b: Beam) -> float:
    """From the centreline to where a hole may begin."""
    return float(b.tw) / 2 + (float(b.r) or BUILT_UP_WELD) + CLEAR


def _room(b: Beam, rows: float) -> float:
    """The largest hole that the flange has room for."""
    return max((float(b.bf) / 2 - _root(b)) / rows - LIGAMENT, 0.0)


def _gauges(b: Beam, s: Sizes) -> list[float]:
    """The inner row lies as near the web as it may; a second row shares the rest of the flange evenly."""
    size = max(map(float, s["diameters"]))
    nearest = _root(b) + size / 2
    inner = up(nearest) if size + STEP <= _room(b, s["rows"]) else up(nearest, 1)
    spare = b.bf / 2 - inner - 1.5 * size
    return [inner, round(inner + size + spare / 2)][: int(s["rows"])]


def _in_whole_pitches(b: Beam, length: float, gaps: int, step: float) -> float:
    longer = gaps * up(length / gaps, step)
    return longer if longer <= 0.6 * b.d else gaps * up(length / gaps, 1)


def _past_tab(b: Beam, s: Sizes) -> float:
    return b.tab_reach + float(s["diameters"][0]) / 2


class Drilled(ConnectionType):
    name = "drilled"
    title = N_("Drilled flanges")
    order = 50
    action = "cut"
    clause = "4.3.3"
    # The handbook says "about" half of bf and of d: a fifth either way, or as much more as clears the tab.
    own_dims = (
        Dim(
            "a",
            N_("Face to the first hole"),
            lambda b, s: 0.4 * b.bf,
            lambda b, s: greatest(0.6 * b.bf, up(_past_tab(b, s) + CLEAR)),
            advised=True,
        ),
        Dim("b", N_("First hole to the last"), lambda b, s: 0.4 * b.d, lambda b, s: 0.6 * b.d, advised=True),
        Dim("rows", N_("Rows on each side of the web"), unit="", choices=(1, 2)),
        Dim("diameters", N_("Hole diameters, from the face outward"), is_list=True),
    )
    on_box = Specimen("4.3.3", "A572 Gr. 50", 20, 700, 300, 30, 800, False, backing_removed=True)
    on_h = Specimen("4.3.3", "A36", 8, 533, 209, 16, 387, False, rolled="W21x62", plastic_rotation=0.029)
    notes = (N_("Drill the flange holes and deburr them. Keep them out of the web's fillet or weld."),)

    def sections(self, b: Beam, s: Sizes) -> list[tuple[FloatOrTerm, FloatOrTerm]]:
        holes = zip(_positions(s), s["diameters"], strict=True)
        return [(x, b.Zb - b.flange_modulus(2 * s["rows"] * size)) for x, size in holes]

    def other_limits(self, b: Beam, s: Sizes) -> Iterator[Limit]:
        yield Limit("a", N_("First hole, to clear the shear tab"), s["a"], low=_past_tab(b, s))
        largest = max(s["diameters"], key=float)
        yield Limit("diameters", N_("Largest hole, to fit the flange"), largest, high=_room(b, float(s["rows"])))
        if len(s["diameters"]) < 2:
            yield Limit("diameters", N_("Holes in a row, to span the drilled length"), 1.0, low=2.0, unit="")
        else:
            pairs = list(pairwise(map(float, s["diameters"])))
            needed = len(pairs) * (max(map(sum, pairs)) / 2 + LIGAMENT)
            yield Limit("b", N_("Drilled length, to keep the holes apart"), s["b"], low=needed)

    def candidates(self, sizer: Sizer) -> Iterator[Sizes]:
        b = sizer.beam
        # One row of a common drill is best, then two rows; a shorter zone or larger holes only if neither will do.
        for rows, zone, largest in ((1, 0.5, LARGEST_HOLE), (2, 0.5, math.inf), (1, 0.5, math.inf), (1, 0.4, math.inf)):
            s = {"a": up(0.5 * b.bf, sizer.step), "b": up(zone * b.d, sizer.step), "rows": rows}
            found = self._with_holes(sizer, {**s, **sizer.given}, largest)
            while "a" not in sizer.given and found["a"] < _past_tab(b, found):
                found = self._with_holes(sizer, {**found, "a": up(_past_tab(b, found))}, largest)
            yield found
            if sizer.satisfies(found):
                return

    def _with_holes(self, sizer: Sizer, s: Sizes, largest: float) -> Sizes:
        """As many holes as fit, each the smallest drill that keeps α at the first hole's."""
        if "diameters" in sizer.given:
            return s
        b = sizer.beam
        room = min(_room(b, s["rows"]), largest)
        drills = range(SMALLEST_HOLE, max(int(room), SMALLEST_HOLE) + 1)

        def drill(x: float, target: float) -> tuple[float, float]:
            def alpha(hole: Sizes) -> float:
                return sizer.alpha({**hole, "a": x, "diameters": (hole["size"],)})

            hole = sizer.first("size", drills, s, lambda hole: alpha(hole) <= target)
            return float(hole["size"]), alpha(hole)

        first, alpha = drill(s["a"], sizer.target)
        last, _ = drill(s["a"] + s["b"], alpha)
        gaps = min(max(int(s["b"] / max(1.5 * last, last + LIGAMENT)), 1), 9)
        length = s["b"] if "b" in sizer.given else _in_whole_pitches(b, s["b"], gaps, sizer.step)
        further = (drill(s["a"] + length * n / gaps, alpha)[0] for n in range(1, gaps + 1))
        return {**s, "b": length, "diameters": (first, *further)}

    def steel(self, b: Beam, s: Sizes) -> float:
        return -math.pi * s["rows"] * b.tf * sum(size**2 for size in s["diameters"])

    def reach(self, b: Beam, s: Sizes) -> float:
        return _positions(s)[-1] + s["diameters"][-1] / 2

    def flange_holes(self, b: Beam, s: Sizes) -> list[Outline]:
        """A hole that would break into another, or out of the flange, is drawn as large as it can be."""
        positions, gauges = _positions(s), _gauges(b, s)
        if not all(0 < gauge < b.bf / 2 for gauge in gauges) or gauges != sorted(set(gauges)):
            gauges = [b.bf / 2 * (n + 1) / (len(gauges) + 1) for n in range(len(gauges))]
        pitches = [far - near for line in (positions, gauges) for near, far in pairwise(line)]
        largest = 0.49 * min(2 * s["a"], 2 * gauges[0], b.bf - 2 * gauges[-1], *pitches)
        return [
            Outline.circle((x, sign * gauge), min(size / 2, largest))
            for x, size in zip(positions, s["diameters"], strict=True)
            for gauge in gauges
            for sign in (1, -1)
        ]

    def marks(self, b: Beam, s: Sizes) -> Iterator[Mark]:
        positions, gauges = _positions(s), _gauges(b, s)
        y = gauges[-1]
        yield along("a", (0.0, y), (s["a"], y))
        yield along("b", (s["a"], y), (s["a"] + s["b"], y))
        if len(positions) > 2:
            yield from (along("", (near, y), (far, y)) for near, far in pairwise(positions))
        for near, far in pairwise([0.0, *gauges]):
            yield DimensionMark("plan", (positions[-1], near), (positions[-1], far), "vertical")
        for index, (x, size) in enumerate(zip(positions, s["diameters"], strict=True)):
            yield RadiusMark("plan", (x, -y), (x, -y - size / 2), True, "diameters", index)
