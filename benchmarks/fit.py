"""How many random joints "Make it fit" solves. Each is a layout that passed and was then spoiled, so all can be."""

from design.solver.solver import fit
from design.solver.verdict import misfits
from tests.design.solver.solvable import solvable_joint


def is_solved(seed: int) -> bool:
    found = fit(solvable_joint(seed))
    return not found.obstacles and not misfits(found.project.assemblies()[0])


def report(quick: bool) -> bool:
    count = 5 if quick else 200
    unsolved = [seed for seed in range(count) if not is_solved(seed)]
    print(f"\nRandom joints made to fit: {count - len(unsolved)} of {count}; unsolved seeds: {unsolved or 'none'}")
    return not unsolved
