"""The cover and the gaps that a member's bars must keep."""

from typing import Any

import numpy as np

from design.formula import Term, greatest
from design.members.scope import basis_of
from design.model.catalog.bars import BarSize
from design.model.project import Basis
from design.model.section import Section


def required_cover(section: Section, size: BarSize) -> float:
    """Concrete code of 2023, 20.5.1.3.1."""
    weather = 50.0 if size.number >= 6 else 40.0
    return {"indoors": 40.0, "weather": weather, "cast-on-soil": 75.0, "seawater": 100.0}[section.exposure]


LAYER_GAP = 25.0  # concrete code of 2023, 25.2.2


def least_steel_gap(basis: Basis) -> Term:
    """4.4(1)."""
    return greatest(25, 1.25 * Term("agg", basis.aggregate)).named("s,min", "mm")


def least_bar_gap(db: float | np.ndarray, basis: Basis) -> Term:
    """4.3.1(3); or, within a layer of an RC beam, 25.2.1."""
    if basis.plain_rc:
        return greatest(25, Term("db", db), 4 * Term("agg", basis.aggregate) / 3).named("s,min", "mm")
    return greatest(25, 1.5 * Term("db", db), 1.25 * Term("agg", basis.aggregate)).named("s,min", "mm")


def least_column_bar_gap(db: float | np.ndarray, basis: Basis) -> Term:
    """Draft 4.3.3(2), which repeats 25.2.3."""
    return greatest(40, 1.5 * Term("db", db), 4 * Term("agg", basis.aggregate) / 3).named("s,min", "mm")


def column_gap_binds(section: Section, basis: Basis) -> bool:
    return section.is_column and (basis.plain_rc or basis.concrete_code == 2023)


def needed_bar_gap(section: Section, db: float | np.ndarray, basis: Basis) -> Any:
    """The gap below which a check fails: a number, or one for each `db`. An RC beam's layers may be closer."""
    basis = basis_of(section, basis)
    return (least_column_bar_gap if column_gap_binds(section, basis) else least_bar_gap)(db, basis).value


LARGEST_SPACING, LARGEST_SPACING_HIGH, HIGH_STRENGTH_FC = 300.0, 200.0, 700.0
AUXILIARY_SIZE, MAIN_SIZE = "D13", "D16"


def largest_bar_spacing(section: Section, basis: Basis) -> float | None:
    """Round a column, in mm. The concrete code has no limit, but for its commentary on several spirals."""
    if not basis.plain_rc:
        return LARGEST_SPACING
    return 350.0 if section.hoops and section.hoops.form == "five-spiral" else None
