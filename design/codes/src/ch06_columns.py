"""Chapter 6: the axial strength of a column (6.4), and the bearing under its base (6.5.1)."""

from design.formula import PI, Term, Value, exp, least, named, sqrt

φcs = 0.85
φrc = {"tied": 0.65, "spiral": 0.70, "filled": 0.75, "encased-filled": 0.70}
φe = {"tied": 0.80, "spiral": 0.85}
α = {"H-strong": 0.2, "H-weak": 0.4, "cross": 0.3, "filled": 0.1, "encased-filled": 0.2}  # a T counts as a cross


def φPn(Pns: Value, φrc: Value, Pnrc: Value) -> Term:
    """6.4, in tf."""
    return named("φPn", φcs * Pns + φrc * Pnrc, "tf")


def Pns(λc: Value, Fys: Value, As: Value) -> Term:
    """6.4: of the steel."""
    return named("Pns", (exp(-0.419 * λc**2) if float(λc) <= 1.5 else 0.877 / λc**2) * Fys * As, "kgf")


def λc(KL: Value, reff: Value, Fys: Value, Es: Value) -> Term:
    """6.4."""
    return named("λc", KL / (PI * reff) * sqrt(Fys / Es))


def reff(Is: Value, As: Value, α: Value, Ig: Value, Ag: Value) -> Term:
    """6.4-5."""
    return named("reff", sqrt(Is / As) + α * sqrt(Ig / Ag), "cm")


def Pnrc(φe: Value, fc: Value, Ac: Value, Ar: Value, Fyr: Value, Pe: Value | None = None) -> Term:
    """6.4: of the RC part, which crushes unless it buckles at Pe."""
    crushing = 0.85 * fc * Ac + Ar * Fyr
    return named("Pnrc", φe * (crushing if Pe is None else least(crushing, Pe)), "kgf")


def Pe_rc(Ec: Value, Ig: Value, KL: Value) -> Value:
    """6.4: the RC part's buckling load."""
    return PI**2 * (Ec * Ig / 5) / KL**2


def φPp(fc: Value, A1: Value, A2: Value) -> Term:
    """6.5.1."""
    return named("φPp", 0.6 * 0.85 * fc * A1 * least(sqrt(A2 / A1), 2), "kgf")
