"""25.4 and 25.5: development and laps of uncoated bars. Lengths in cm, stresses in kgf/cm²."""

from itertools import pairwise

from design.formula import Term, Value, greatest, least, named, sqrt

# ld over fy·db/√f'c, by whether the bars have room, and whether they are D19 or smaller.
LD_FACTORS = {
    2023: {(True, True): 1 / 6.6, (True, False): 1 / 5.3, (False, True): 1 / 4.4, (False, False): 1 / 3.5},  # 25.4.2.3
    2011: {(True, True): 0.15, (True, False): 0.19, (False, True): 0.23, (False, False): 0.28},  # 5.3.2
}
GRADE_FACTORS = {4200: 1.0, 5000: 1.08, 5600: 1.15, 7000: 1.3}  # ψg by fy; table 25.5.2.1
MOST_FC_FOR_FORMER_HOOK = {8: 700, 9: 490, 10: 420, 11: 350}  # by bar number, the first also for smaller; 25.4.3.5
SHORTEST_STRAIGHT = 30  # 25.4.2.1 and 25.5.2.1
LARGEST_BAR = 11  # D36, the largest that may be headed or lapped; 25.4.4.1 and 25.5.1.1
TOP_BARS = 1.3  # ψt, with over 300 mm of fresh concrete below; table 25.4.2.5
SIDE_COVER = 65.0  # mm; tables 25.4.3.2 and 25.4.4.3
WIDE_SPACING = 6  # db, between hooks or heads that need no hoops; table 25.4.3.2
HEAD_COVER, HEAD_SPACING = {False: 2, True: 1.5}, {False: 3, True: 2.5}  # db, by whether 18.5.5.2 eases 25.4.4.1
CLOSE_HOOPS = 100.0  # mm; table 25.4.9.3


def root_fc(fc: Value) -> Term:
    """25.4.1.4."""
    return least(sqrt(fc), 26.5)


def ld(k: Value, fy: Value, ψt: Value, db: Value, λ: Value, root_fc: Value) -> Value:
    """Table 25.4.2.3, before the least length. k is one of `LD_FACTORS`."""
    return k * fy * ψt * db / (λ * root_fc)


def ψc(fc: Value) -> Term:
    """Tables 25.4.3.2 and 25.4.4.3."""
    return named("ψc", least(fc / 1050 + 0.6, 1))


def ψr(is_apart_or_confined: bool) -> float:
    """Table 25.4.3.2, and ψp of table 25.4.4.3."""
    return 1.0 if is_apart_or_confined else 1.6


def ψo(has_side_cover: bool) -> float:
    """Tables 25.4.3.2 and 25.4.4.3."""
    return 1.0 if has_side_cover else 1.25


def confines_hooks(levels: list[float], Ah: float, Ahs: float, db: float) -> bool:
    """Table 25.4.3.2 and 25.4.3.3. `levels` are the hoops' distances along the tails, and Ah is the area of one."""
    near = sorted(level for level in levels if 0 < level <= 15 * db)
    return len(near) >= 2 and all(far - at <= 8 * db for at, far in pairwise(near)) and len(near) * Ah >= 0.4 * Ahs


def confines_heads(levels: list[float], Ah: float, Ahs: float, db: float, number: int) -> bool:
    """Table 25.4.4.3 and 25.4.4.4. `levels` are the hoops' distances from the bar towards the joint's centre."""
    Att = Ah * sum(0 <= level <= (8 if number <= 8 else 10) * db for level in levels)
    return Att >= 0.3 * Ahs


def ldh(fy: Value, ψr: Value, ψo: Value, ψc: Value, db: Value, λ: Value, root_fc: Value) -> Term:
    """25.4.3.1."""
    return named("ldh", greatest(fy * ψr * ψo * ψc * db**1.5 / (23 * λ * root_fc), 8 * db, 15), "cm")


def ldh_former(fy: Value, db: Value, is_light: bool, root_fc: Value) -> Term:
    """25.4.3.6 and 25.4.3.7, which keep 5.6 of 2011."""
    length = 0.075 * fy * db / root_fc
    return named("ldh", greatest(1.3 * length if is_light else length, 8 * db, 15), "cm")


def ldt(fy: Value, ψp: Value, ψo: Value, ψc: Value, db: Value, root_fc: Value) -> Term:
    """25.4.4.2."""
    return named("ldt", greatest(fy * ψp * ψo * ψc * db**1.5 / (32 * root_fc), 8 * db, 15), "cm")


def ψr_compression(has_close_hoops: bool) -> float:
    """Table 25.4.9.3."""
    return 0.75 if has_close_hoops else 1.0


def ldc(fy: Value, ψr: Value, db: Value, λ: Value, root_fc: Value) -> Term:
    """25.4.9.1 and 25.4.9.2."""
    return named("ldc", greatest(0.075 * fy * ψr * db / (λ * root_fc), 0.0044 * fy * ψr * db, 20), "cm")


def ψg(fy: float) -> float:
    """Table 25.5.2.1. Between two grades the higher holds."""
    return next((factor for grade, factor in GRADE_FACTORS.items() if fy <= grade), GRADE_FACTORS[7000])


def needs_Ktr(fy: float, spacing: float) -> bool:
    """25.5.1.5, with the bars' spacing in mm."""
    return fy >= 5600 and spacing < 150


def lst(ψg: Value, ld: Value) -> Term:
    """Table 25.5.2.1, class B."""
    return named("lst", greatest(1.3 * ψg * ld, SHORTEST_STRAIGHT), "cm")


def lsc(fy: float, db: Value) -> Value:
    """25.5.5.1, before the least length."""
    return 0.0073 * fy * db if fy <= 4200 else (0.013 * fy - 24) * db
