"""Members for the detailing tests. Nominal and over-rib diameters, in mm:

D10 9.53/11, D13 12.7/14, D16 15.9/18, D19 19.1/22, D22 22.2/26, D25 25.4/28, D29 28.7/33, D32 32.2/36, D36 35.8/40.
"""

import pytest

from design.checks.kinds import MEMBERS, run_checks
from design.evaluation.section import evaluate_section
from design.members.scope import basis_of
from design.model.project import Basis
from design.results import cited
from design.shapes.section import section_geometry
from tests.samples import beam, column, mirrored

NEW, OLD, DRAFT = Basis(), Basis(concrete_rules="tw-2011"), Basis("tw-2024-draft")


def detailing_checks(section, basis=None):
    """Every finding of the rules that need no loads."""
    row, basis = MEMBERS[section.kind], basis_of(section, basis or NEW)
    return cited(run_checks((*row.room, *row.detailing), section_geometry(section), basis), basis)


def found(section, rule, basis=NEW):
    return evaluate_section(section, basis).check(rule)


def assert_case(rule, section, basis, status, value=..., limit=...):
    """A status of None means that the rule does not apply."""
    check = found(section, rule, basis)
    assert (check and check.status) == status
    if value is not ...:
        assert (check.value, check.limit) == (pytest.approx(value), pytest.approx(limit))


def cases(*rows):
    return pytest.mark.parametrize("case", rows, ids=[row[0] for row in rows])


def rc_column(side=600, at=228, size="D25", fy=4200, hoops=(), tied=True, **fields):
    """Eight bars, with a crosstie each way, so that hx is `at`."""
    ties = [[[0, at], [0, -at]], [[at, 0], [-at, 0]]] if tied else []
    bars = [{"size": size, "fy": fy, "at": mirrored((at, at), (0, at), (at, 0))}]
    hoops = None if hoops is None else {"crossties": ties} | dict(hoops)
    return column(**{"steel": None, "size": [side, side], "bars": bars, "hoops": hoops, "length": 3000} | fields)


def rc_beam(level=282, bar="D25", fy=4200, hoops=(), **fields):
    """400 × 700, with a bar in each corner; d is 350 + `level`."""
    bars = [{"size": bar, "fy": fy, "at": mirrored((130, level))}]
    hoops = None if hoops is None else dict(hoops)
    return beam(**{"steel": None, "size": [400, 700], "bars": bars, "hoops": hoops} | fields)


def row(size, y, *xs, **fields):
    return {"size": size, "at": [(x, y) for x in xs]} | fields
