"""Table 4.5-1: λp, the greatest width over thickness of a compact plate. Fy is in tf/cm²."""

import math


def flange(Fy: float, is_compressed: bool) -> float:
    return (16 if is_compressed else 17) / math.sqrt(Fy)


def web(Fy: float, Pu: float, Py: float) -> float:
    """The row for bending with compression, and down to that for a uniform stress once the load is heavy."""
    return max(170 * (1 - 3.74 * Pu / (0.9 * Py)), 68) / math.sqrt(Fy)


def box_wall(Fy: float) -> float:
    return 50 / math.sqrt(Fy)


def pipe(Fy: float) -> float:
    return 145 / Fy
