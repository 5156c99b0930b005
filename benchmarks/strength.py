"""Our section solver beside concreteproperties and structuralcodes, on one 800 × 800 column with an H and 12 bars.

    python -m benchmarks.strength

Needs the `benchmarks` extra. Times are CPU time, the best of several runs; no result comes from a cache.
"""

import time
from collections.abc import Callable

import numpy as np

from benchmarks import peers
from design.evaluation.section import evaluate_section
from design.mechanics.bending import at_axial, meridians
from design.mechanics.section import CrossSection
from design.mechanics.surface import Surface
from design.members.member import Member
from design.model.project import Basis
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


def milliseconds(work: Callable[[], object], runs: int = 7) -> float:
    """Quick work is repeated until it outlasts the clock's tick."""
    best = float("inf")
    for _ in range(runs):
        start, count = time.process_time(), 0
        while (spent := time.process_time() - start) < 0.1:
            work()
            count += 1
        best = min(best, 1000 * spent / count)
    return best


def random_loads(count: int) -> np.ndarray:
    return np.random.default_rng(1).uniform([-100, -200, -120], [1400, 200, 120], (count, 3))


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


def cost_of_a_load(work: Callable[[np.ndarray], object]) -> float:
    few, many = random_loads(30), random_loads(330)
    return (milliseconds(lambda: work(many)) - milliseconds(lambda: work(few))) / (len(many) - len(few))


def check_fully(loads: np.ndarray) -> None:
    """Every rule and every value of `check --json`, for a section that no cache has seen."""
    rows = [{"P": P, "Mx": Mx, "My": My, "Vx": 20.0, "Vy": 30.0} for P, Mx, My in loads.tolist()]
    result = evaluate_section(COLUMN.changed(id=str(time.perf_counter_ns()), loads=rows), Basis())
    for _, values in result.loads:
        dict(values)


def main() -> int:
    def ours() -> CrossSection:
        return Member(COLUMN).whole()

    exact, fibres, surface = peers.ConcreteProperties(COLUMN), peers.StructuralCodes(COLUMN, "fiber"), Surface(ours())
    depths = np.geomspace(0.02, 4, 24)
    curve, ring = (
        milliseconds(lambda: meridians(ours(), UP, depths)),
        milliseconds(lambda: at_axial(ours(), TURNS, np.full(48, P))),
    )
    solve = milliseconds(lambda: exact.moments(np.pi / 2, P), 3)
    rows = [
        ("24-point P-M curve", curve, "structuralcodes, fibres", milliseconds(lambda: fibres.curve(24)), 2),
        ("24-point P-M curve", curve, "concreteproperties", milliseconds(lambda: exact.curve(24), 2), None),
        ("48-point biaxial curve", ring, "structuralcodes, fibres", milliseconds(lambda: fibres.ring(48, P), 2), 20),
        ("48-point biaxial curve", ring, "concreteproperties", milliseconds(lambda: exact.ring(48, P), 1), None),
        ("a further load, biaxial", cost_of_a_load(surface.along), "one concreteproperties solve", solve, 200),
        ("a further load, all rules", cost_of_a_load(check_fully), "one concreteproperties solve", solve, 200),
    ]
    missed = False
    print(f"{'':27}{'ours, ms':>9}  {'peer':30}{'ms':>8}{'times':>8}{'goal':>6}")
    for title, mine, peer, theirs, goal in rows:
        missed |= theirs / mine < (goal or 0)
        print(f"{title:27}{mine:9.3f}  {peer:30}{theirs:8.1f}{theirs / mine:8.0f}{goal or '':>6}")
    print("\nLargest difference in 18 moments (goal: 0.1% from the exact solvers)")
    for name, error in worst_errors(ours()).items():
        missed |= error > 1e-3 and "fibres" not in name
        print(f"{name:27}{100 * error:8.4f}%")
    return int(missed)


if __name__ == "__main__":
    raise SystemExit(main())
