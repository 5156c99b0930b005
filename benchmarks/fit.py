"""Make it fit: the time for a four-beam joint of 60 bars (goal: under 1 s), and the share solved (goal: all).

python -m benchmarks.fit [--joints 200]
"""

import argparse
import statistics
import time

from design.layout.edits.patterns import apply_pattern
from design.model.project import Basis, Project
from design.solver.solver import fit
from design.solver.verdict import misfits
from tests.design.solver.solvable import solvable_joint
from tests.samples import beam, column, joint, project


def sixty_bars(variant: int) -> Project:
    """20 column bars and four beams of 10, as the patterns lay them: both directions at one level."""
    post = column(size=(1100, 1100), fc=420, steel={"shape": "2H700x250x19x32"}, length=3000 + variant)
    beams = [beam(id=name, size=(650, 900), length=7000 + variant) for name in ("GX", "GY")]
    sections = [apply_pattern(post, "20-D29", Basis()), *(apply_pattern(b, "6-D25/4-D25", Basis()) for b in beams)]
    return project(*sections, joint({"E": "GX", "W": "GX", "N": "GY", "S": "GY"}))


def timed(start: Project) -> tuple[bool, float]:
    began = time.perf_counter()
    found = fit(start)
    seconds = time.perf_counter() - began
    return not found.obstacles and not misfits(found.project.assemblies()[0]), seconds


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--joints", type=int, default=200)
    count = parser.parse_args().joints
    runs = [timed(sixty_bars(variant)) for variant in range(7)]  # each differs, so that no cache helps
    times = [seconds for _, seconds in runs]
    print(
        f"60 bars: solved {all(s for s, _ in runs)}, median {statistics.median(times):.2f} s, worst {max(times):.2f} s"
    )
    runs = [timed(solvable_joint(seed)) for seed in range(count)]
    times = sorted(seconds for _, seconds in runs)
    print(f"random joints: {sum(solved for solved, _ in runs)} of {count} solved")
    print(f"median {statistics.median(times):.2f} s, 95% {times[count * 95 // 100]:.2f} s, worst {times[-1]:.2f} s")
    print("unsolved seeds:", [seed for seed, (solved, _) in enumerate(runs) if not solved])


if __name__ == "__main__":
    main()
