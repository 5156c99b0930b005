"""Chapter 9: the strength of members in an earthquake (9.3, 9.5.2, 9.6.2), and the hoops that confine them (9.6.3)."""

from design.formula import Term, Value, greatest, least, named

LIGHTLY_LOADED = 0.5  # 9.3: the Pu/φPn up to which a moment frame's column is excused
OVERSTRENGTH = 1.25  # 9.5.2: on the bars' Fyr in Mprc
MOST_AHCC = 2500  # 9.6.3
LEAST_HOOPS, LEAST_SPIRAL = 0.09, 0.12  # 9.6.3: times f'c/Fyh


def Pu(PD: Value, kL: float, PL: Value, Fu: Value, PE: Value) -> tuple[Term, Term]:
    """9.3, in tf: the greatest and the least. The live load may be absent."""
    steady, swing = (1.2 * PD + kL * PL, 0.9 * PD, 1.2 * PD), 1.4 * least(Fu, 2.5) * PE
    return named("Pu", max(steady, key=float) + swing, "tf"), named("Pu", min(steady, key=float) - swing, "tf")


def V_sway(Mns: Value, Mprc1: Value, Mprc2: Value, Ln: Value) -> Term:
    """9.5.2, in tf and m: the shear of the two hinges, to which W/2 is added."""
    return (named("Mpr1", Mns + Mprc1, "tf·m") + named("Mpr2", Mns + Mprc2, "tf·m")) / Ln


def V_gravity(VD: Value, kV: float, VL: Value, kL: float) -> Term:
    """9.5.2, in tf: W/2 from the shears of the load cases, with the factors of 2.5."""
    return named("W/2", (1.2 + kV) * VD + kL * VL, "tf")


def V_column(Mct_Mcb: Value, hn: Value) -> Value:
    """9.6.2."""
    return Mct_Mcb / hn


def Ash(s: Value, bc: Value, fc: Value, Fyh: Value, Ag: Value, Ach: Value, φh: Value) -> Term:
    """9.6.3. With φh = 1 it is the concrete code's table 18.4.5.4."""
    return named("Ash,req", s * bc * fc / Fyh * greatest(0.3 * (Ag / Ach - 1), LEAST_HOOPS) * φh, "cm²")


def ρs(fc: Value, Fyh: Value, Ag: Value, Ach: Value, φh: Value, is_seismic: bool) -> Term:
    """The concrete code's 25.7.3.3 and table 18.4.5.4, with the relief of 9.6.3."""
    for_shell = 0.45 * (Ag / Ach - 1)
    return named("ρs", (greatest(for_shell, LEAST_SPIRAL) if is_seismic else for_shell) * fc / Fyh * φh)


def φh(As: Value, Fys: Value, fc: Value, Ahcc: Value | None, Pnu: Value) -> Term:
    """9.6.3: the relief that the steel earns. Without Ahcc it is that of the code of 2004."""
    return named("φh", 1 - (As * Fys if Ahcc is None else As * Fys + 0.2 * fc * Ahcc) / Pnu)


def Pnu(As: Value, Fys: Value, fc: Value, Ac: Value, Ar: Value, Fyr: Value) -> Term:
    """9.6-10."""
    return named("Pnu", As * Fys + 0.85 * fc * Ac + Ar * Fyr, "kgf")
