"""Our section solver beside two others, on an 800 × 800 column with an H and 12 bars. No result comes from a cache."""

import time
from collections.abc import Callable
from importlib.util import find_spec

import numpy as np

from benchmarks import peers
from design.mechanics.bending import at_axial, meridians
from design.mechanics.section import CrossSection
from design.members.member import Member
from design.model.section import Section

P = 600.0  # tf, of the biaxial curves
UP = np.array([np.pi / 2])
TURNS = np.linspace(0, 2 * np.pi, 48, endpoint=False)
CORNER = ((328, 328), (328, 228), (228, 328))
COLUMN = Section.parse(
    {
        "id": "C1",
        "kind": "column",
        "size": [800, 800],
        "fc": 350,
        "steel": {"shape": "BH500x300x16x28", "fy": 3300},
        "bars": [{"size": "D32", "at": [(i * x, j * y) for x, y in CORNER for i in (1, -1) for j in (1, -1)]}],
        "hoops": {"size": "D13", "spacing": 100},
        "length": 3500,
    }
)


def milliseconds(work: Callable[[], object]) -> float:
    """Quick work is repeated until it outlasts the clock's tick."""
    start, count = time.process_time(), 0
    while (spent := time.process_time() - start) < 0.1:
        work()
        count += 1
    return 1000 * spent / count


def worst_errors(ours: CrossSection) -> dict[str, float]:
    """The largest difference in the moment, as a share of it, from each peer."""
    axial = np.array([-600.0, 0, 600, 1200, 1800, 2400] * 3)
    angles = np.repeat(np.radians([90.0, 0, 45]), 6)
    mine = np.abs(at_axial(ours, angles, axial).forces[:, 1:])
    solvers = {
        "concreteproperties": peers.ConcreteProperties(COLUMN),
        "structuralcodes, exact": peers.StructuralCodes(COLUMN, "marin"),
        "structuralcodes, fibres": peers.StructuralCodes(COLUMN, "fiber"),
    }
    errors = {}
    for name, solver in solvers.items():
        theirs = np.array([solver.moments(angle, force) for angle, force in zip(angles, axial, strict=True)])
        errors[name] = float((np.hypot(*(theirs - mine).T) / np.hypot(*mine.T)).max())
    return errors


def report(quick: bool) -> bool:
    """Prints the table, and returns whether every goal is met."""
    if not (find_spec("structuralcodes") and find_spec("concreteproperties")):
        print('\nThe solver was not measured. It needs: pip install -e ".[benchmarks]"')
        return False

    def ours() -> CrossSection:
        return Member(COLUMN).whole()

    fibres, depths, met = peers.StructuralCodes(COLUMN, "fiber"), np.geomspace(0.02, 4, 24), []
    fibres.curve(24)  # its mesh is made once
    rows = (
        ("24-point P-M curve", lambda: meridians(ours(), UP, depths), lambda: fibres.curve(24), 15),
        ("48-point biaxial curve", lambda: at_axial(ours(), TURNS, np.full(48, P)), lambda: fibres.ring(48, P), 100),
    )
    print(f"\n{'ms of processor time':36}{'here':>9}{'fibres':>9}{'times faster':>14}  goal")
    for title, mine, theirs, goal in rows:
        turns = [(milliseconds(mine), milliseconds(theirs)) for _ in range(1 if quick else 7)]
        here, there = np.mean(turns, axis=0)
        met.append(there / here >= goal)
        print(f"{title:36}{here:9.2f}{there:9.1f}{there / here:14.0f}  {goal}: {'met' if met[-1] else 'missed'}")
    if not quick:
        print("\nLargest difference in 18 moments (goal: 0.1% from the exact solvers)")
        for name, error in worst_errors(ours()).items():
            met.append(error <= 1e-3 or "fibres" in name)
            print(f"{name:36}{100 * error:8.4f}%")
    return all(met)
