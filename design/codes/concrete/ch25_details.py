"""25.2, 25.3 and 25.7: the gaps between bars, and stirrups, ties and spirals. Lengths are in mm."""

from design.formula import Term, Value, greatest, least, named, sqrt

LAYER_GAP = 25.0  # 25.2.2
LARGEST_HOOKED_TIE = 8  # table 25.3.2: the bar's number, D25
FURTHEST_FROM_TIE = 150  # 25.7.2.3, and 9.7.6.4.4 for compression bars: clear, to a bar that a tie holds
WIDEST_SPIRAL_GAP = 75.0  # 25.7.3.1


def bar_gap(db: Value, agg: Value) -> Term:
    """25.2.1, within a layer."""
    return named("s,min", greatest(25, db, 4 * agg / 3), "mm")


def column_bar_gap(db: Value, agg: Value) -> Term:
    """25.2.3, which 4.3.3(2) of the SRC draft repeats."""
    return named("s,min", greatest(40, 1.5 * db, 4 * agg / 3), "mm")


def needs_embedment(bar_number: int, fyt: float) -> bool:
    """25.7.1.3(b): a hook alone does not anchor a stirrup from D19 up."""
    return bar_number >= 6 and fyt > 2800


def le_min(db: Value, fyt: Value, fc: Value) -> Term:
    """25.7.1.3(b): of a stirrup's leg, from mid-depth to the outside of its hook."""
    return named("le,min", 0.053 * db * fyt / sqrt(fc), "mm")


def tie_gap(agg: Value) -> Term:
    """25.7.2.1(a)."""
    return named("s,min", 4 * agg / 3, "mm")


def tie_spacing(db: Value, dh: Value, b: Value) -> Term:
    """25.7.2.1(b), and 9.7.6.4.3 for compression bars."""
    return least(16 * db, 48 * dh, b)


def least_tie_number(bar_number: int) -> int:
    """25.7.2.2, and 9.7.6.4.2 for compression bars: D10 for bars up to D32, and D13 for larger ones."""
    return 3 if bar_number <= 10 else 4


def spiral_gap(agg: Value) -> Term:
    """25.7.3.1: the least."""
    return greatest(25, 4 * agg / 3)


def spiral_overlap(D2: Value) -> Term:
    """25.7.3.8. `D2` is the smaller spiral's inside diameter."""
    return named("overlap,min", greatest(0.3 * D2, 60), "mm")
