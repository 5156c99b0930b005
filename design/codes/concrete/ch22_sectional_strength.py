"""Chapter 22: the strength of a section. `root_fc` is λ√f'c, and Nu is positive in compression."""

from design.formula import Term, Value, greatest, least, named, sqrt

BLOCK_STRESS, CRUSHING_STRAIN = 0.85, 0.003  # 22.2.2.4.1, as a share of f'c; 22.2.2.1
MOST_FY = 4200  # 22.5.3.3 and 22.7.2.2: of hoops and bars for shear and torsion
MOST_ROOT_FC = 26.5  # 22.5.3.1
ROUND_DEPTH = 0.8  # 22.5.2.2: d as a share of a diameter
# 22.5.1.10 and 22.5.1.11: if both ratios pass the first, the second limits their sum.
BIAXIAL_EACH, BIAXIAL_SUM = 0.5, 1.5


def β1(fc: float) -> float:
    """Table 22.2.2.4.3."""
    return min(max(0.85 - 0.05 * (fc - 280) / 70, 0.65), 0.85)


def λs(d: Value) -> Term:
    """22.5.5.1.3: the size effect."""
    return named("λs", least(sqrt(2 / (1 + d / 25)), 1))


def vc_with_stirrups(root_fc: Value) -> Value:
    """Table 22.5.5.1(a), where Av is at least Av,min."""
    return 0.53 * root_fc


def vc_without_stirrups(root_fc: Value, ρw: Value, d: Value) -> Value:
    """Table 22.5.5.1(c)."""
    return 2.12 * λs(d) * ρw ** (1 / 3) * root_fc


def Vc(vc: Value, root_fc: Value, fc: Value, Nu: Value, Ag: Value, bw: Value, d: Value) -> Term:
    """Table 22.5.5.1, within the limits of 22.5.5.1.1 and 22.5.5.1.2."""
    stress = vc + least(Nu / (6 * Ag), 0.05 * fc)
    return named("Vc", least(greatest(stress, 0), 1.33 * root_fc) * bw * d, "kgf")


def Vs(Av: Value, fyt: Value, d: Value, s: Value) -> Value:
    """22.5.8.5.3."""
    return Av * fyt * d / s


def Vs_max(fc: Value, bw: Value, d: Value) -> Value:
    """22.5.1.2."""
    return 2.12 * sqrt(fc) * bw * d


def Tth(root_fc: Value, Acp: Value, pcp: Value, Nu: Value, Ag: Value) -> Term:
    """Table 22.7.4.1."""
    return named("Tth", 0.265 * root_fc * Acp**2 / pcp * sqrt(greatest(1 + Nu / (Ag * root_fc), 0)), "kgf·cm")


def Tth_2011(root_fc: Value, Acp: Value, pcp: Value, Nu: Value, Ag: Value) -> Term:
    """4.7.1 of 2011."""
    return named("Tth", 0.265 * root_fc * Acp**2 / pcp * sqrt(greatest(1 + Nu / (1.06 * Ag * root_fc), 0)), "kgf·cm")


def Tn_hoops(Aoh: Value, At: Value, fyt: Value, s: Value) -> Value:
    """22.7.6.1(a), with θ = 45° and Ao = 0.85 Aoh."""
    return 2 * 0.85 * Aoh * At * fyt / s


def Tn_bars(Aoh: Value, Al: Value, fy: Value, ph: Value) -> Value:
    """22.7.6.1(b)."""
    return 2 * 0.85 * Aoh * Al * fy / ph


def Tn_max(Aoh: Value, ph: Value, vn: Value, vc: Value, fc: Value) -> Value:
    """22.7.7.1(a), solved for the torsion. vn and vc are Vu/φ and Vc over bw·d."""
    return 1.7 * Aoh**2 / ph * sqrt(greatest((vc + 2.12 * sqrt(fc)) ** 2 - vn**2, 0))
