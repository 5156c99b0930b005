"""The clauses on a joint's construction, called with plain numbers."""

import pytest

from design.codes.src import ch08_construction as code


@pytest.mark.parametrize(
    ("clause", "arguments", "expected"),
    [
        (code.confined_length, (600, 800, 3000), 800),
        (code.confined_length, (600, 600, 4200), 700),
        (code.confined_length, (400, 400, 2400), 450),
        (code.crank_force, (12,), 18),
        (code.weld_free_length, (700,), 1050),
    ],
)
def test_a_clause_gives_its_value(clause, arguments, expected):
    assert float(clause(*arguments)) == pytest.approx(expected)
