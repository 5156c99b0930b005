"""The site splice between a shop-welded stub and the beam: welded flanges, and a bolted or welded web."""

from dataclasses import dataclass

from design.codes.steel.ch13_seismic import LEAST_FLANGE_SHARE
from design.layout.connections.access_holes import AccessHole, double_arc
from design.layout.connections.beam import Beam, FloatOrTerm, as_step, in_unit
from design.layout.connections.moments import Hinge, moment_along
from design.layout.connections.sizing import up
from design.layout.connections.web import BoltedPlate, bolted_plate
from design.model.connection import Connection, ConnectionDefaults

STUB_STEP = 50


@dataclass(frozen=True)
class Splice:
    at: float
    hole: AccessHole  # on each side of the splice, measured from it
    plates: BoltedPlate | None  # None: the web is welded

    @property
    def half_length(self) -> float:
        return max(self.hole.length, self.plates.width if self.plates else 0.0)

    @property
    def span(self) -> tuple[float, float]:
        return self.at - self.half_length, self.at + self.half_length


def splice_strength(b: Beam, bolted: bool) -> FloatOrTerm:
    """In tf·m. Welded flanges develop the whole section beside a bolted web only if they hold 70% of its modulus."""
    flanges = b.flange_modulus(b.bf)
    Z = as_step(flanges, "Zfl", "mm³") if bolted and float(flanges) <= LEAST_FLANGE_SHARE * float(b.Zb) else b.Zb
    return as_step(b.Fy * in_unit(Z, "mm³", "cm³"), "Mn", "kgf·cm", "tf·m")


def stub_splice(
    b: Beam, hinge: Hinge, shear: float, clear_of: float, choice: Connection, defaults: ConnectionDefaults
) -> Splice:
    """Where the user put it, or else the shortest stub that is strong enough and keeps its splice past `clear_of`."""
    hole = double_arc(b.tf, defaults.web_gap / 2)
    plates = None
    if choice.splice != "welded":
        free = Connection(bolt=choice.bolt)  # the other choices are those of the shear tab
        plates = bolted_plate(b, shear, b.clear_depth - 2 * hole.height, free, defaults, plies=2)
    if "stub" in choice.dims:
        return Splice(choice.dims["stub"], hole, plates)
    shortest = int(up(clear_of + Splice(0.0, hole, plates).half_length, STUB_STEP))
    stubs = range(shortest, max(int(b.Ln / 2), shortest) + 1, STUB_STEP)
    strength = splice_strength(b, plates is not None)
    at = next((x for x in stubs if moment_along(b, hinge, x) <= strength), shortest)
    return Splice(float(at), hole, plates)
