"""Chapter 21: the strength reduction factors. They are in 2.3 of the code of 2011."""

from typing import Any

import numpy as np

φ_TENSION, φ_TIED, φ_TORSION = 0.9, 0.65, 0.75
φ_BRITTLE = 0.6  # 21.2.4.1: where the shear strength is below the shear at Mn


def φ_compression(is_spiral: bool, year: int) -> float:
    """Table 21.2.2."""
    return (0.75 if year >= 2023 else 0.70) if is_spiral else φ_TIED


def φ_flexure(εt: Any, εty: float, year: int, φc: float = φ_TIED) -> Any:
    """Table 21.2.2: it rises from φc as the bars stretch."""
    tension_controlled = εty + 0.003 if year >= 2023 else max(0.005, εty + 1e-3)
    return np.interp(εt, [εty, tension_controlled], [φc, φ_TENSION])
