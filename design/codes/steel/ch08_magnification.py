"""8.2: second-order moments in bare steel."""

from design.formula import Term, Value, greatest


def B1(M1_M2: Value, margin: Value) -> Term:
    """8.2-3, with no load across the span. `margin` is 1 − Pu/Pe."""
    return greatest(0.64 / margin * (1 - M1_M2) + 0.32 * M1_M2, 1)
