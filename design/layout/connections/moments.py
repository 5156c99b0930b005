"""The handbook's one method for all types: from the hinge's moment to the demand at the column face."""

from typing import NamedTuple

from design.formula import Term
from design.layout.connections.beam import Beam, Value, cm, in_unit, named

LARGEST_CPR = 1.2
AISC_HARDENING = 1.1


class Hinge(NamedTuple):
    e: Value  # from the column face, mm
    Zh: Value  # mm³
    Lh: Value  # mm
    Mprh: Value  # tf·m
    Mdf: Value  # tf·m
    alpha: Value


def default_cpr(Fy: float, Fu: float) -> float:
    return min((Fy + Fu) / (2 * Fy), LARGEST_CPR)


def metres(length: Value) -> Value:
    """A step that is shown in mm is not shown again for being converted."""
    return in_unit(Term(length.symbol, length.value, "mm") if isinstance(length, Term) else length, "mm", "m")


def expected_moment(b: Beam, Z: Value, symbol: str = "Mpe") -> Value:
    return named(b.Ry * b.Fy * in_unit(Z, "mm³", "cm³"), symbol, "kgf·cm", "tf·m")


def hinge_at(b: Beam, e: Value, Zh: Value, Zf: Value) -> Hinge:
    """Equations 4.3.1 and 4.3.2, with the gravity load between the hinges."""
    Lh = b.Ln - 2 * e
    # Hinges that pass each other at midspan fail their own limit; here the numbers need only stay finite.
    Lh = named(Lh, "Lh", "mm") if float(Lh) >= 1 else 1.0
    Mprh = named(b.Cpr * b.Ry * b.Fy * in_unit(Zh, "mm³", "cm³"), "Mprh", "kgf·cm", "tf·m")
    Mdf = b.Ln / Lh * Mprh
    if float(b.w):
        Mdf = Mdf + b.w * metres(Lh) * metres(e) / 2
    Mdf = named(Mdf, "Mdf", "tf·m")
    return Hinge(e, Zh, Lh, Mprh, Mdf, named(Mdf / expected_moment(b, Zf, "Mpef"), "α"))


def hinge_shear(b: Beam, hinge: Hinge, aisc: bool) -> Value:
    """At the column face, in tf, when both hinges have formed."""
    moment = AISC_HARDENING * expected_moment(b, hinge.Zh) if aisc and float(b.Cpr) < AISC_HARDENING else hinge.Mprh
    return named(2 * moment / metres(hinge.Lh) + b.w * metres(b.Ln) / 2, "Vu", "tf")


def moment_along(b: Beam, hinge: Hinge, x: Value) -> Value:
    """The larger of the hogging and sagging demands at x from the face, in tf·m: Mdf at 0 and Mprh at the hinge."""
    sway = hinge.Mprh * (b.Ln - 2 * x) / hinge.Lh
    if not float(b.w):
        return sway
    if float(x) <= float(hinge.e):
        return sway + b.w * metres(hinge.Lh) * (metres(hinge.e) - metres(x)) / 2
    return sway + b.w * (metres(x) - metres(hinge.e)) * (metres(b.Ln) - metres(hinge.e) - metres(x)) / 2


def plate_tension(b: Beam, width: Value, thickness: Value) -> Value:
    """What an added plate pulls with when it yields, in tf."""
    return named(b.Ry * b.Fy * cm(width) * cm(thickness), "T", "kgf", "tf")
