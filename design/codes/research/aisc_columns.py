"""The confining hoops of the AISC seismic provisions of 2002 and 2005, as the 2008 study compares them."""

from design.codes.src.ch06_columns import λc
from design.codes.src.ch09_seismic_members import LEAST_HOOPS, LEAST_SPIRAL
from design.formula import Term, Value, exp, least, named

ENCASED, FILLED = (0.7, 0.6, 0.2), (1.0, 0.85, 0.4)  # c1, c2 and c3 of 2002
LEAST_RADIUS = 0.3  # of an encased column's depth: the steel code's 9.3.1(2), which follows the edition of 2002


def Ash(s: Value, bc: Value, fc: Value, Fyh: Value, φh: Value) -> Term:
    return named("Ash,req", s * bc * fc / Fyh * LEAST_HOOPS * φh, "cm²")


def ρs(fc: Value, Fyh: Value, φh: Value) -> Term:
    return named("ρs", LEAST_SPIRAL * fc / Fyh * φh)


def φh(As: Value, Fys: Value, Pn: Value) -> Term:
    return named("φh", 1 - As * Fys / Pn)


def Fmy(Fys: Value, As: Value, c1: float, Fyr: Value, Ar: Value, c2: float, fc: Value, Ac: Value) -> Term:
    return named("Fmy", Fys + c1 * Fyr * Ar / As + c2 * fc * Ac / As, "kgf/cm²")


def Em(Es: Value, As: Value, c3: float, Ec: Value, Ac: Value) -> Term:
    return named("Em", Es + c3 * Ec * Ac / As, "kgf/cm²")


def Pn_2002(KL: Value, rm: Value, Fmy: Value, Em: Value, As: Value) -> Term:
    λ = λc(KL, rm, Fmy, Em)
    return named("Pn", (exp(-0.419 * λ**2) if λ.value <= 1.5 else 0.877 / λ**2) * Fmy * As, "kgf")


def EI_eff(Es: Value, Is: Value, As: Value, Er: Value, Isr: Value, Ec: Value, Ig: Value, Ac: Value) -> Value:
    """Of 2005."""
    C1 = named("C1", least(0.1 + 2 * As / (Ac + As), 0.3))
    return Es * Is + 0.5 * Er * Isr + C1 * Ec * (Ig - Is - Isr)


def Pn_2005(Po: Value, Pe: Value) -> Term:
    return named("Pn", Po * Term("0.658", 0.658) ** (Po / Pe) if float(Pe) >= 0.44 * float(Po) else 0.877 * Pe, "kgf")
