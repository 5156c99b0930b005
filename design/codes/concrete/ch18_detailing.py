"""18.3, 18.4 and 18.11: the proportions, bars and hoops of members that sway. Lengths are in mm.

SRC 9.5.3 and 9.6.3 repeat the proportions, the end zones and the spacing in the middle of a beam.
"""

from design.formula import Term, Value, greatest, least, named

SHORTEST_SPAN = 4  # 18.3.2.1: in effective depths
BARS_TO_A_FACE = 2  # 18.3.3.1
MOST_IN_COLUMN = 6  # 18.4.4.1: per cent of main bars
BARS_IN_ROUND_HOOP = 6  # 18.4.4.2
WIDEST_HX, WIDEST_HX_HIGH_LOAD = 350, 200  # 18.4.5.2(e) and (f); the first is also that of 18.3.4.2
THICKEST_COVER = 100  # 18.4.5.7


def beam_widths(h: Value) -> tuple[float, Term]:
    """18.3.2.1: the two least widths."""
    return 250, named("b,min", 0.3 * h, "mm")


def ρ_max(fc: Value, fy: Value) -> Term:
    """18.3.3.1."""
    return named("ρ,max", 100 * least((fc + 100) / (4 * fy), 0.025), "%")


def Mn_sagging_min(Mn_hogging: Value) -> Term:
    """18.3.3.2, at a joint's face."""
    return named("Mn,min", Mn_hogging / 2, "tf·m")


def Mn_min(Mn_largest: Value) -> Term:
    """18.3.3.2, anywhere."""
    return named("Mn,min", Mn_largest / 4, "tf·m")


def beam_l0(h: Value) -> Term:
    """18.3.4.1."""
    return named("l0", 2 * h, "mm")


def buckling_spacing(fy: float, db: Value) -> Value:
    """18.3.4.4, 18.4.5.3 and 18.4.5.5: a stronger bar buckles sooner."""
    return (6 if fy <= 4200 else 5.5 if fy <= 5000 else 5) * db


def beam_end_spacing(d: Value, s_buckling: Value) -> Term:
    """18.3.4.4."""
    return least(d / 4, 150, s_buckling)


def beam_middle_spacing(d: Value) -> Value:
    """18.3.4.6, and 18.11.3.2(a) outside the seismic frame."""
    return d / 2


def column_widths(h: Value) -> tuple[float, Term]:
    """18.4.2.1: the two least widths."""
    return 300, named("b,min", 0.4 * h, "mm")


def column_l0(h: Value, hn: Value) -> Term:
    """18.4.5.1."""
    return named("l0", greatest(h, hn / 6, 450), "mm")


def so(hx: Value | None) -> Value:
    """18.4.5.3. A round hoop has no hx."""
    return 150 if hx is None else named("so", least(greatest(100 + (350 - hx) / 3, 100), 150), "mm")


def column_end_spacing(b: Value, s_buckling: Value, hx: Value | None) -> Term:
    """18.4.5.3."""
    return least(b / 4, s_buckling, so(hx))


def column_middle_spacing(s_buckling: Value) -> Term:
    """18.4.5.5."""
    return least(150, s_buckling)


def gravity_spacing(db: Value) -> Term:
    """18.11.3.2(a) and (b), over the whole length."""
    return least(6 * db, 150)
