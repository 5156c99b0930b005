"""The truss in a deep SRC beam, by chapter 5 of research report NSC93-2211-E-009-022. Angles are in degrees."""

import math

from design.formula import Term, Value, call, least, named, sqrt

TESTED_DEPTHS = (0.5, 0.73)  # of the steel, as a share of the beam's
TESTED_ANGLE = 23.0  # the flattest strut of the tests


def _of_angle(name: str, θ: Value) -> Term:
    return call(name, lambda angle: getattr(math, name)(math.radians(angle)), θ)


def dt(bars: Value, hr: Value, flange: Value, hf: Value) -> Term:
    """The tie's height, from the yield forces and heights of the tension bars and the tension flange."""
    return named("dt", (bars * hr + flange * hf) / (bars + flange), "cm")


def k(n: Value, ρt: Value, ρc: Value, inset: Value, dc: Value) -> Term:
    """The compressed share of dc. `inset` is d′."""
    A = named("A", n * ρt + (n - 1) * ρc)
    return named("k", sqrt(A**2 + 2 * (n * ρt + (n - 1) * ρc * inset / dc)) - A)


def jd(dc: Value, k: Value) -> Term:
    return named("jd", dc - k * dc / 3, "cm")


def θ(jd: Value, a: Value) -> Term:
    return named("θ", call("atan", lambda slope: math.degrees(math.atan(slope)), jd / a), "°")


def ws(dt: Value, lb: Value, θ: Value) -> Term:
    return named("ws", 2 * dt * _of_angle("cos", θ) + lb * _of_angle("sin", θ), "cm")


def Fns(fc: Value, ws: Value, b: Value, bf: Value) -> Term:
    """Of the strut."""
    return named("Fns", 0.85 * fc * ws * (0.4 * (b - bf) + 0.6 * bf), "kgf")


def Fnn(fc: Value, lb: Value, b: Value) -> Term:
    """Of the node."""
    return named("Fnn", 0.85 * 0.8 * fc * lb * b, "kgf")


def Vnrc(Fns: Value, Fnt: Value, Fnn: Value, θ: Value) -> Term:
    """In tf."""
    return named("Vnrc", least(Fns * _of_angle("sin", θ), Fnt * _of_angle("tan", θ), Fnn), "tf")
