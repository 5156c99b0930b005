"""8.4, 8.7 and 8.8, as the draft numbers them: joints, splices and the change to RC. Lengths in mm."""

from design.formula import Term, Value, greatest, named

LEAST_PART_RATIO = 0.6  # ΣMnC/ΣMnB with SRC beams, of the steel parts and of the RC parts; 8.4.2
STEEL_SPLICE = 1000.0  # from a beam's concrete face; 8.7.1
COLUMN_SPLICE = 500.0  # from a beam's concrete face; 8.7.2(2)
FROM_STEEL_SPLICE = 250.0  # 8.7.2(3)


def least_steel_ratio(has_steel_beam: bool, smooth_transfer: bool) -> float:
    """8.4.2: ΣMnC/ΣMnB of the steel parts."""
    if not has_steel_beam:
        return LEAST_PART_RATIO
    return 0.7 if smooth_transfer else 1.0


def beam_splice_distance(h: Value) -> Value:
    """8.7.2(1): from the column's face."""
    return 1.5 * h


def anchor_length(db: Value, to_axis: Value) -> Term:
    """8.7.2(5): from the column's face to the start of the bend."""
    return named("l,min", greatest(10 * db, to_axis), "mm")


def transition_moment(Mu: Value) -> Term:
    """8.8(1): what the RC part must carry where SRC changes to RC."""
    return named("M,req", 1.1 * Mu, "tf·m")


def φMnrc(Mnrc: Value) -> Term:
    """8.8(1)."""
    return named("φMnrc", 0.9 * Mnrc, "tf·m")
