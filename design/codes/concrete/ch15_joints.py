"""Chapter 15: beam-column joints. Lengths in cm, stresses in kgf/cm²."""

from design.formula import Term, Value, greatest, least, named, sqrt

# Tables 15.4.2.3 and 18.5.4.3, which are equal. By whether the column runs on, whether the beam runs on, and
# whether beams across it confine the joint.
SHEAR_FACTORS = {
    (True, True, True): 5.3,
    (True, True, False): 3.9,
    (True, False, True): 3.9,
    (True, False, False): 3.2,
    (False, True, True): 3.9,
    (False, True, False): 3.2,
    (False, False, True): 3.2,
    (False, False, False): 2.1,
}
φ = 0.75  # 21.2.1
DEEPEST_BEAM = 2  # times the column's depth, beyond which the joint needs a strut-and-tie model; 15.2.5
LEAST_HOOPS = 2  # within the shallowest beam's depth; 15.3.1.2


def Vn(k: Value, λ: Value, fc: Value, Aj: Value) -> Term:
    """Tables 15.4.2.3 and 18.5.4.3."""
    return named("Vn", k * λ * sqrt(fc) * Aj, "kgf")


def bj(bw: Value, x1: Value, x2: Value, h: Value) -> Term:
    """15.4.2.4. x1 and x2 run from the beam's sides to the column's, and are negative where the beam stands out."""
    return named("bj", bw + least(x1, h / 4) + least(x2, h / 4), "cm")


def s_max(fy: float, db: Value, b: Value) -> Term:
    """15.3.1.3."""
    if fy <= 4200:
        return least(8 * db, 20, b / 2)
    return least(7 * db, 17, b / 2) if fy <= 5000 else least(6 * db, 15, b / 2)


def Av_min_2011(fc: Value, bw: Value, s: Value, fyt: Value) -> Term:
    """4.12.2 of 2011."""
    return named("Av,min", greatest(0.2 * sqrt(fc), 3.5) * bw * s / fyt, "cm²")


def is_weak_floor(fc_column: float, fc_floor: float, year: int) -> bool:
    """15.5.1, and 3.15.2 of 2011."""
    return fc_floor < 0.7 * fc_column if year == 2023 else fc_column > 1.4 * fc_floor


def fc_through_floor(fc_column: Value, fc_floor: Value) -> Term:
    """15.5.1(c), and 3.15.2.3 of 2011."""
    return named("f'c", 0.75 * least(fc_column, 2.5 * fc_floor) + 0.35 * fc_floor, "kgf/cm²")
