"""What must hold of any member under any loads, tried on seeded random ones."""

import random

import pytest

from tests.design.checks.strength.helpers import FAIL, IN_FORCE, OLD, PASS, check, h_column, rc_column, result
from tests.samples import bare, beam, column, mirrored

HINGES = {"src.beam.seismic-shear", "src.column.shear"}
TOP, BOTTOM = [[x, 330] for x in (-180, -90, 90, 180)], [[x, -330] for x in (-180, 0, 180)]
SIDES = {"size": "D13", "auxiliary": True, "at": mirrored((186, 110))}
BEAM_BARS = [{"size": "D29", "at": TOP + BOTTOM}, SIDES]
COLUMN_BARS = [
    {"at": mirrored((332, 332), (332, 252), (252, 332))},
    SIDES | {"at": [[0, 338], [0, -338], [338, 0], [-338, 0]]},
]
MEMBERS = {  # each with about the P, M, V and T at which it begins to fail
    "cross column": (column(bars=COLUMN_BARS), (1200, 130, 90, 14)),
    "H column": (column(bars=COLUMN_BARS, steel={"shape": "BH500x400x19x36"}), (2000, 260, 200, 25)),
    "box column": (column(bars=COLUMN_BARS, steel={"shape": "BOX450x450x19"}), (2200, 260, 250, 25)),
    "RC column": (rc_column(), (450, 35, 50, 7)),
    "filled tube": (bare("C", "column", "BOX500x500x19", fc=350, length=3500), (1900, 200, 400, 0)),
    "SRC beam": (beam(bars=BEAM_BARS), (60, 110, 90, 9)),
    "box beam": (beam(bars=BEAM_BARS, steel={"shape": "BOX500x200x12"}), (60, 120, 130, 25)),
    "RC beam": (beam(bars=BEAM_BARS, steel=None, hoops={"spacing": 120, "spacing_mid": 200}), (40, 55, 50, 7)),
}


def random_load(rng, section, sizes):
    P, M, V, T = sizes
    load = {"Mx": rng.uniform(-1.2, 1.2) * M, "Vy": rng.uniform(0, 1) * V, "T": rng.choice([0, 1]) * rng.random() * T}
    if section.is_column:
        return load | {"P": rng.uniform(-0.15, 0.9) * P, "My": rng.uniform(-0.4, 0.4) * M, "Vx": rng.random() * V / 2}
    return load | {"P": rng.choice([0, 0, 1]) * rng.uniform(-1, 1) * P}


def failures(section, loads, rules):
    checks = result(section.changed(seismic=False, loads=loads), rules).checks
    return {each.rule.id for each in checks if each.status is FAIL} - HINGES


def passing_loads(name, rules, count):
    """Loads that fail no rule which the member passes under none."""
    (section, sizes), rng = MEMBERS[name], random.Random(name + rules)
    own = failures(section, [], rules)
    loads = [random_load(rng, section, sizes) for _ in range(count)]
    passing = [load for load in loads if failures(section, [load], rules) <= own]
    assert 2 < len(passing) < count
    return section, own, passing, rng


@pytest.mark.parametrize("rules", [OLD, IN_FORCE])
@pytest.mark.parametrize("name", MEMBERS)
def test_less_load_never_fails_and_loads_that_pass_alone_pass_together(name, rules):
    section, own, passing, rng = passing_loads(name, rules, 24)
    assert failures(section, passing, rules) <= own
    smaller = [
        {key: size * (1 if key == "P" else rng.choice([1, rng.uniform(0.05, 1)])) for key, size in load.items()}
        for load in passing
        for _ in range(8)
    ]
    assert failures(section, smaller, rules) <= own


def test_torsion_does_not_fail_just_before_the_steel_is_filled():
    section, _ = MEMBERS["H column"]
    for Mx in range(150, 205, 5):
        assert "rc.tors.steel" not in failures(section, [{"P": 50, "Mx": Mx, "Vy": 30, "T": 6}], IN_FORCE)


@pytest.mark.parametrize(
    "load", [(600, 100, 0), (1000, 220, 0), (1300, 280, 0), (0, 100, 30), (-300, 60, 0), (1500, 0, 0)]
)
def test_the_ratio_is_one_over_the_factor_by_which_the_load_could_grow(load):
    def found(factor):
        forces = dict(zip(("P", "Mx", "My"), (factor * size for size in load), strict=True))
        return check(h_column(loads=[forces]), "src.column.interaction")

    growth = 1 / found(1).ratio
    assert (found(0.997 * growth).status, found(1.003 * growth).status) == (PASS, FAIL)
