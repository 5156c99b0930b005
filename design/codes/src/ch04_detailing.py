"""Chapter 4: bars, hoops, gaps and cover, with the figures of the construction specification. Lengths are in mm."""

from design.formula import Term, Value, greatest, least, named

MAIN_SIZE, AUXILIARY_SIZE = "D16", "D13"  # 4.3.1 and 4.3.3(2): the smallest bars
BARS_TO_A_CORNER = 3  # 4.3.3(1)
WIDEST_BAR_SPACING = 300.0  # 4.3.3(2)
WIDEST_BAR_SPACING_HIGH, HIGH_STRENGTH_FC = 200.0, 700.0  # 4.3.3(3) of the draft; f'c is in kgf/cm²
LEAST_HOOP_SPACING = 75.0  # 4.3.4 and 4.3.5
THIN_HOOP_SPACING = 100.0  # 4.3.5(3) of the draft: D10 hoops near a joint
LEAST_HOOP_RATIO, LEAST_HOOP_RATIO_AT_TUBE = 0.1, 0.2  # per cent; 4.3.4(4), 4.3.5(4) and (5)
CORNER_SPIRAL_SHARES = 0.25, 0.35  # fig. C4.3.8, as this program reads "about 0.3"
LARGEST_RELAY_TIE = 4  # fig. C4.3.9: the bar's number, D13
COLUMN_STEEL_COVER = 150  # construction specification, fig. C4.3.16


def bar_gap(db: Value, agg: Value) -> Term:
    """4.3.1(3)."""
    return named("s,min", greatest(25, 1.5 * db, 1.25 * agg), "mm")


def stirrup_spacing(h: Value, is_D10: bool) -> Term:
    """4.3.4."""
    return least(h / 2, 250 if is_D10 else 450)


def hoop_spacing(is_D10: bool) -> float:
    """4.3.5(3)."""
    return 150.0 if is_D10 else 200.0


def thin_hoop_zone(h: Value) -> Term:
    """4.3.5(3) of the draft: how far from a joint D10 hoops are closer."""
    return named("l0", 1.5 * h, "mm")


def ρw(Av: Value, b: Value, s: Value) -> Term:
    """4.3.4(4) and 4.3.5(4)."""
    return named("ρw", 100 * Av / (b * s), "%")


def steel_gap(agg: Value) -> Term:
    """4.4(1): from a main bar to the steel."""
    return named("s,min", greatest(25, 1.25 * agg), "mm")


def steel_cover(largest_bar_number: int) -> float:
    """4.5(1): more from D22 up."""
    return 125 if largest_bar_number >= 7 else 100


def beam_steel_cover(a: Value, b: Value) -> tuple[Term, Term]:
    """Construction specification, C4.3.1: above and beside the steel. `a` is a bar and `b` the stirrup, over ribs."""
    return named("c,min", 40 + 2 * a + b, "mm"), named("d,min", 40 + b + a + 25, "mm")


def largest_aggregate(gap: Value) -> Term:
    """4.6.1(2)."""
    return named("agg,max", 4 * gap / 5, "mm")


def high_load(Ac: Value, fc: Value) -> Term:
    """4.3.3(3) of the draft, in kgf and cm: a Purc above this asks for closer bars."""
    return named("0.3Ac·f'c", 0.3 * Ac * fc, "kgf")
