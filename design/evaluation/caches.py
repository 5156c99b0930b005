"""Bounds a worker's memory. The rules' caches are sized for editing; a whole building would fill every one of them."""

import gc
import sys

from design.evaluation.joint import evaluate_joint
from design.evaluation.section import evaluate_section
from design.layout.joint.geometry import joint_geometry
from design.members.analysis import analysis_under

_CACHE = type(evaluate_section)
MOST_BLOCKS = 150_000  # of Python's memory, about 15 MB, between two trims
WORTH_KEEPING = 8  # hits for each miss


def forget_results() -> None:
    """No item comes twice. Its memory is freed fastest, and is of most use, while the processor still holds it."""
    for cached in (evaluate_section, analysis_under, evaluate_joint, joint_geometry):
        cached.cache_clear()


def trim_caches(blocks_before: int) -> int:
    """Past the limit, empty every cache but those that nearly always hit.

    Returns the number of blocks to count from next time.
    """
    if sys.getallocatedblocks() - blocks_before < MOST_BLOCKS:
        return blocks_before
    modules = [module for name, module in sys.modules.items() if name.startswith("design.")]
    for cached in {value for module in modules for value in vars(module).values() if isinstance(value, _CACHE)}:
        use = cached.cache_info()
        if use.maxsize and use.hits < WORTH_KEEPING * use.misses:
            cached.cache_clear()
    gc.collect(0)
    return sys.getallocatedblocks()
