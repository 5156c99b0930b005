"""Chapter 9: beams. Chapter 10 repeats the limits on stirrups for columns."""

from design.formula import Term, Value, greatest, least, named, sqrt


def Lb_max(b: Value) -> Term:
    """9.2.3.1: between lateral supports, in mm."""
    return named("Lb,max", 50 * b, "mm")


LIGHT_LOAD = 0.1  # 9.3.3.1: the least strain applies up to this share of f'c·Ag
SPARE_STRENGTH = 4 / 3  # 9.6.1.3: a beam this much stronger than it needs to be is excused As,min
SKIN_DEPTH = 90  # 9.7.2.3: a deeper beam needs skin bars


def εt_min(εty: Value, year: int) -> Value:
    """9.3.3.1, and 3.4.5 of 2011."""
    return named("εt,min", εty + 0.003) if year >= 2023 else 0.004


def As_min(fc: Value, bw: Value, d: Value, fy: Value) -> Term:
    """9.6.1.2, with bw and d in mm."""
    return named("As,min", greatest(0.8 * sqrt(fc), 14) * bw * d / fy, "mm²")


def is_shallow(h: float, bw: float, tf: float) -> bool:
    """Table 9.6.3.1: such a beam needs no stirrups until Vu reaches φVc. `tf` is 0 without a slab."""
    return h <= 25 or (tf > 0 and h <= max(2.5 * tf, 0.5 * bw) and h <= 60)


def Vn_without_stirrups(root_fc: Value, bw: Value, d: Value) -> Term:
    """9.6.3.1: a beam needs Av,min where Vu/φ is above this. `root_fc` is λ√f'c."""
    return named("Vn,0", 0.265 * root_fc * bw * d, "kgf")


def Av_min(fc: Value, bw: Value, s: Value, fyt: Value) -> Term:
    """9.6.3.4 and 10.6.2.2."""
    return named("Av,min", greatest(0.2 * sqrt(fc), 3.5) * bw * s / fyt, "cm²")


def Al_min(fc: Value, Acp: Value, At_s: Value, bw: Value, ph: Value, fyt: Value, fy: Value) -> Term:
    """9.6.4.3."""
    lesser = 1.33 * sqrt(fc) * Acp / fy - greatest(At_s, 1.75 * bw / fyt) * ph * fyt / fy
    return named("Al,min", greatest(lesser, 0), "cm²")


def Vs_heavy(fc: Value, bw: Value, d: Value) -> Term:
    """Table 9.7.6.2.2: a required Vs above this halves the spacings."""
    return named("Vs,heavy", 1.06 * sqrt(fc) * bw * d, "kgf")


def stirrup_spacing(d: Value, is_heavy: bool) -> Term:
    """Table 9.7.6.2.2, along the member."""
    return named("s,max", least(d / 4, 30) if is_heavy else least(d / 2, 60), "cm")


def leg_spacing(d: Value, is_heavy: bool) -> Term:
    """Table 9.7.6.2.2, across the width."""
    return named("s,max", least(d / 2, 30) if is_heavy else least(d, 60), "cm")


def torsion_hoop_spacing(ph: Value, db: Value) -> Term:
    """9.7.6.3.3, and 9.7.5.2 turned round for the bars at hand."""
    return named("s,max", least(ph / 8, 30, 24 * db), "cm")


TORSION_BAR_SPACING = 30  # 9.7.5.1


DEEP_SPAN = 4  # 9.9.1.1: a clear span of up to this many depths makes a deep beam
DEEP_WEB_RATIO = 0.0025  # 9.9.3.1, each way
DEEP_WEB_RATIO_ALONG_2011 = 0.0015  # 4.9.5 of 2011, for the horizontal bars


def Vn_max_deep(fc: Value, bw: Value, d: Value) -> Term:
    """9.9.2.1."""
    return named("Vn,max", 2.65 * sqrt(fc) * bw * d, "kgf")


def deep_web_spacing(d: Value) -> Term:
    """9.9.4.3."""
    return named("s,max", least(d / 5, 30), "cm")
