"""A section's result does not depend on the sections that were checked before it."""

import gc
from contextlib import suppress
from functools import lru_cache

import pytest

from design.errors import InputError
from design.evaluation.section import evaluate_section
from design.model.project import Basis
from tests import samples

TUBE = {"shape": "BOX500x500x12"}
GROUPS = ({}, {"size": "D19"}, {"fy": 5600}, {"auxiliary": True}, {"over_ribs": 60})
CHANGES = [
    {},
    {"size": [700, 800]},
    {"size": None, "diameter": 1100},
    {"size": None, "hoops": None},
    {"slab": 150},
    {"fc": 490},
    {"exposure": "seawater"},
    *({"steel": steel} for steel in (None, TUBE, TUBE | {"filled": False}, {"shape": "BH600x400x6x10"})),
    *({"hoops": hoops} for hoops in (None, {"spacing_mid": 400}, {"size": "D10", "form": "spiral", "cover": 70})),
    *({"length": length} for length in (None, 2000, 30_000)),
    *({"bars": [{"at": samples.mirrored(at)} | group]} for group in GROUPS for at in ((332, 332), (260, 335))),
    {"k": [9, 9]},
    {"seismic": False},
    {"loads": [{"P": 300, "Mx": 40}]},
]


def checked_afresh(sections):
    """Every cache is emptied first, so only these sections can have filled it."""
    kind_of_cache = type(lru_cache(print))
    for cache in [each for each in gc.get_objects() if type(each) is kind_of_cache]:
        if str(cache.__module__).startswith("design."):
            cache.cache_clear()
    return [evaluate_section(section, Basis()).checks for section in sections]


@pytest.mark.parametrize("kind", ["column", "beam"])
def test_sections_that_differ_in_one_field_give_the_same_results_in_either_order(kind):
    sections = []
    for change in CHANGES:
        with suppress(InputError):  # a column has no slab, and a beam is not round
            sections.append(samples.column(kind=kind).changed(**change))
    assert len(sections) == len(CHANGES) - 1
    assert checked_afresh(sections) == checked_afresh(sections[::-1])[::-1]
