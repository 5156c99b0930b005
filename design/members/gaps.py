"""The cover and the gaps that a member's bars must keep."""

from typing import Any

import numpy as np

from design.codes.concrete import ch10_column_bars as ch10
from design.codes.concrete import ch20_reinforcement as ch20
from design.codes.concrete import ch25_details as ch25
from design.codes.src import ch04_detailing as ch04
from design.formula import Term
from design.members.scope import basis_of
from design.model.catalog.bars import BarSize
from design.model.project import Basis
from design.model.section import Section


def required_cover(section: Section, size: BarSize) -> float:
    return ch20.cover(section.exposure, size.number)


def least_steel_gap(basis: Basis) -> Term:
    return ch04.steel_gap(Term("agg", basis.aggregate))


def least_bar_gap(db: float | np.ndarray, basis: Basis) -> Term:
    """Of an SRC member, or within a layer of an RC beam."""
    clause = ch25.bar_gap if basis.plain_rc else ch04.bar_gap
    return clause(Term("db", db), Term("agg", basis.aggregate))


def least_column_bar_gap(db: float | np.ndarray, basis: Basis) -> Term:
    return ch25.column_bar_gap(Term("db", db), Term("agg", basis.aggregate))


def column_gap_binds(section: Section, basis: Basis) -> bool:
    return section.is_column and (basis.plain_rc or basis.concrete_code == 2023)


def needed_bar_gap(section: Section, db: float | np.ndarray, basis: Basis) -> Any:
    """The gap below which a check fails: a number, or one for each `db`. An RC beam's layers may be closer."""
    basis = basis_of(section, basis)
    return (least_column_bar_gap if column_gap_binds(section, basis) else least_bar_gap)(db, basis).value


def largest_bar_spacing(section: Section, basis: Basis) -> float | None:
    """Round a column, in mm. The concrete code has no limit, but for its commentary on several spirals."""
    if not basis.plain_rc:
        return ch04.WIDEST_BAR_SPACING
    return ch10.BAR_SPACING_IN_FIVE_SPIRALS if section.hoops and section.hoops.form == "five-spiral" else None
