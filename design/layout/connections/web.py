"""What carries the shear across a joint in the web: a bolted plate, or a weld. Sized for the hinge shear."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace

from design.codes.steel import ch10_connections as code
from design.formula import Term, least
from design.layout.connections.beam import Beam, FloatOrTerm, as_step, in_cm
from design.layout.connections.marks import plate_name
from design.layout.connections.sizing import down, up
from design.layout.connections.welds import fillet_strength, shear_rupture, shear_yield
from design.model.connection import Connection, ConnectionDefaults

THINNEST_TAB = 10.0
MOST_LINES, MOST_ROWS = 4, 60
ERECTION_PITCH = code.WIDEST_PITCH * THINNEST_TAB
LEAST_LEG = code.least_leg(math.inf)  # on a column of any thickness
CLEAR_OF_HOLE = 5.0  # from a plate to the access holes


@dataclass(frozen=True, slots=True)
class Bolt:
    name: str
    diameter: float
    edge: float
    pitch: float
    head: float  # across the corners of the nut

    @property
    def hole(self) -> float:
        return self.diameter + code.HOLE_CLEARANCE

    @property
    def stand_out(self) -> float:
        """Of its nut and shank, past the plates."""
        return 1.5 * self.diameter


BOLTS = {
    bolt.name: bolt for bolt in (Bolt("M20", 20, 40, 60, 37), Bolt("M22", 22, 45, 65, 42), Bolt("M24", 24, 50, 75, 47))
}


@dataclass(frozen=True, slots=True)
class BoltedPlate:
    """A shear tab (one ply), or one half of a pair of splice plates. `gap` is from its root to the web's end."""

    bolt: Bolt
    rows: int
    lines: int
    thickness: float
    plies: int
    gap: float
    leg: float = 0.0  # of the two fillets that hold a tab to the column
    least_height: float = 0.0
    behind: float = 0.0  # how far a tab runs on behind the face: to a pipe's wall, or along a web extension plate

    @property
    def height(self) -> float:
        return max(2 * self.bolt.edge + (self.rows - 1) * self.bolt.pitch, self.least_height)

    @property
    def gauge(self) -> float:
        return BOLTS[self.bolt.name].pitch

    @property
    def width(self) -> float:
        return self.gap + 2 * self.bolt.edge + (self.lines - 1) * self.gauge

    @property
    def xs(self) -> list[float]:
        return [self.gap + self.bolt.edge + n * self.gauge for n in range(self.lines)]

    @property
    def zs(self) -> list[float]:
        return [(n - (self.rows - 1) / 2) * self.bolt.pitch for n in range(self.rows)]

    @property
    def name(self) -> str:
        return plate_name(self.thickness, self.width * self.plies + self.behind, self.height, self.plies)

    @property
    def bolts(self) -> str:
        group = f"{self.bolt.name}-{self.rows}×{self.lines}"
        return group if self.plies == 1 else f"2×({group})"


def bolt_strength(b: Beam, plate: BoltedPlate, Fnv: float) -> FloatOrTerm:
    """The group's design strength in tf: the least of shear and of bearing on the web and on the plate."""
    bolt = plate.bolt
    count, size = b.symbol("n", plate.rows * plate.lines), in_cm(b.symbol("db", bolt.diameter, "mm"))
    area = b.symbol("Ab", math.pi * in_cm(bolt.diameter) ** 2 / 4, "cm²")
    shear = code.φRn_bolt_shear(b.phi, count, b.symbol("ns", plate.plies), b.symbol("Fnv", Fnv, "kgf/cm²"), area)
    kb = b.symbol("kb", code.kb(bolt.diameter, bolt.pitch, bolt.hole))
    thinner = in_cm(b.symbol("t", min(float(b.tw), plate.plies * plate.thickness), "mm"))
    bearing = code.φRn_bearing(b.phi, count, kb, size, thinner, b.Fu)
    return _least(as_step(shear, "φRn,v", "kgf", "tf"), as_step(bearing, "φRn,b", "kgf", "tf"))


def plate_strength(b: Beam, plate: BoltedPlate) -> FloatOrTerm:
    """Design strength in tf: the least of yielding, rupture through a line of holes, and block shear."""
    bolt, t = plate.bolt, b.symbol("t", plate.plies * plate.thickness, "mm")
    hole = bolt.hole + code.HOLE_DAMAGE
    sheared = in_cm(b.symbol("Lnv", plate.height - bolt.edge - (plate.rows - 0.5) * hole, "mm"))
    torn = in_cm(b.symbol("Lnt", bolt.edge + (plate.lines - 1) * bolt.pitch - (plate.lines - 0.5) * hole, "mm"))
    return _least(
        shear_yield(b, t, b.symbol("L", plate.height, "mm")),
        shear_rupture(b, t, b.symbol("Lnet", plate.height - plate.rows * hole, "mm")),
        as_step(code.φRn_block(b.phi, b.Fu, in_cm(t), sheared, torn), "φRn,block", "kgf", "tf"),
    )


def tab_weld_strength(b: Beam, plate: BoltedPlate) -> FloatOrTerm:
    return fillet_strength(b, b.symbol("s", plate.leg, "mm"), b.symbol("Lw", 2 * plate.height, "mm"))


def web_strength(b: Beam, height: float, plate: BoltedPlate | None) -> FloatOrTerm:
    """Design shear strength in tf of the web between the access holes, less its bolt holes if they carry load."""
    gross = shear_yield(b, b.tw, b.symbol("hw", height, "mm"))
    if plate is None:
        return gross
    net = b.symbol("hn", height - plate.rows * (plate.bolt.hole + code.HOLE_DAMAGE), "mm")
    return _least(gross, shear_rupture(b, b.tw, net))


def _least(*strengths: FloatOrTerm) -> FloatOrTerm:
    return least(*strengths).named("φRn", "tf") if Term in map(type, strengths) else min(strengths)


def _strength(b: Beam, plate: BoltedPlate, height: float, defaults: ConnectionDefaults) -> float:
    """Of the weakest link."""
    welds = tab_weld_strength(b, plate) if plate.plies == 1 else math.inf
    bolts = bolt_strength(b, plate, defaults.bolt_shear)
    return min(bolts, welds, plate_strength(b, plate), web_strength(b, height, plate))


def carries(b: Beam, plate: BoltedPlate, shear: float, height: float, defaults: ConnectionDefaults) -> bool:
    return plate.height <= height - 2 * CLEAR_OF_HOLE and _strength(b, plate, height, defaults) >= shear


def layouts(
    b: Beam, shear: float, room: float, choice: Connection, one: BoltedPlate, Fnv: float
) -> Iterator[BoltedPlate]:
    """From the simplest to the heaviest, each with the fewest rows that its bolts allow and then with more.

    A plate covers at least half of the room, so that it steadies the web.
    """
    bolts = [BOLTS[choice.bolt]] if choice.bolt else BOLTS.values()
    each = {bolt: bolt_strength(b, replace(one, bolt=bolt), Fnv) for bolt in bolts}
    for lines in [choice.bolt_lines] if choice.bolt_lines else range(1, MOST_LINES + 1):
        for bolt in bolts:
            most = min(max(int((room - 2 * bolt.edge) / bolt.pitch) + 1, 1), MOST_ROWS)
            fewest = min(max(most // 2 + 1, 2, math.ceil(shear / (lines * each[bolt]))), most)
            for rows in [choice.bolt_rows] if choice.bolt_rows else range(fewest, most + 1):
                yield BoltedPlate(bolt, rows, lines, one.thickness, one.plies, one.gap, one.leg)


def bolted_plate(
    b: Beam, shear: float, height: float, choice: Connection, defaults: ConnectionDefaults, plies: int = 1
) -> BoltedPlate:
    """The simplest plate that carries the shear in a web this high; failing that, the strongest that fits."""
    room, thinnest = height - 2 * CLEAR_OF_HOLE, max(THINNEST_TAB, b.tw) if plies == 1 else max(9.0, 0.6 * b.tw)
    stock = [t for t in defaults.stock if t >= thinnest] or [thinnest]
    plates = [choice.tab_thickness] if choice.tab_thickness else [t for t in stock if t <= 3 * stock[0]]
    # One of a tab's fillets lies in the gap at the web's end.
    largest_leg = max(defaults.web_gap, LEAST_LEG) if plies == 1 else 0.0
    one = BoltedPlate(BOLTS["M20"], 1, 1, plates[-1], plies, defaults.web_gap / plies, largest_leg)
    best, best_merit = one, (False, -math.inf)
    for plate in layouts(b, shear, room, choice, one, defaults.bolt_shear):
        merit = plate.height <= room, min(_strength(b, plate, height, defaults), shear)
        if merit > best_merit:
            best, best_merit = plate, merit
        if merit == (True, shear):
            break
    # Each strength is in proportion to the thickness or the leg that gives it.
    needed = best.thickness * shear / plate_strength(b, best)
    leg = max(up(best.leg * shear / tab_weld_strength(b, best), 1), LEAST_LEG) if plies == 1 else 0.0
    return replace(best, thickness=next((t for t in plates if t >= needed), plates[-1]), leg=min(leg, largest_leg))


def backing_tab(height: float, choice: Connection, defaults: ConnectionDefaults) -> BoltedPlate:
    """The tab of a site-welded web: it backs the weld from hole to hole, and takes a few erection bolts."""
    bolt, tall = BOLTS[choice.bolt or "M20"], down(height)
    spread = tall - 2 * bolt.edge
    rows = choice.bolt_rows or max(min(math.ceil(spread / ERECTION_PITCH), int(spread / bolt.pitch)) + 1, 1)
    bolt = replace(bolt, pitch=max(down(spread / max(rows - 1, 1)), bolt.pitch))
    thickness = choice.tab_thickness or next((t for t in defaults.stock if t >= THINNEST_TAB), THINNEST_TAB)
    return BoltedPlate(bolt, rows, choice.bolt_lines or 1, thickness, 1, defaults.web_gap, LEAST_LEG, tall)
