"""Sections of one make-up share their detailing checks."""

import re
from contextlib import suppress
from itertools import product
from pathlib import Path

from design.checks import section as detailing
from design.errors import InputError
from design.model.loads import MemberActions
from design.model.project import Basis, Defaults
from design.shapes.section import section_geometry
from tests import samples

GROUPS = ({}, {"size": "D19"}, {"fy": 5600}, {"auxiliary": True}, {"over_ribs": 60})


def cover_check(section):
    checks = detailing.detailing_checks(section_geometry(section), Basis())
    return next(check for check in checks if check.rule.id == "src.cover.bar")


def test_another_mark_with_other_loads_is_not_checked_again():
    column = samples.column()
    assert cover_check(column.changed(id="other", storey="9F", loads=[{"P": 1}])) is cover_check(column)
    assert cover_check(column.changed(exposure="seawater")).limit == 100
    assert cover_check(column).limit == 40


def test_the_shared_rules_read_nothing_but_the_makeup():
    others = "|".join(["id", "storey", *MemberActions.model_fields])
    folder = Path(detailing.__file__).parent
    shared = (path for path in folder.glob("*.py") if path.stem != "rc_beams")
    for path in (*shared, *(folder.parents[1] / "geometry").glob("*.py")):
        assert not re.findall(rf"section\.({others})\b", path.read_text(encoding="utf-8")), path.name


def test_no_shared_check_is_ever_that_of_another_section():
    """Each section differs from the first in one field. Under a basis of its own it can share nothing."""
    tube = {"shape": "BOX500x500x12"}
    variants = [
        {},
        *({"size": size} for size in ([700, 800], [800, 1300])),
        {"size": None, "diameter": 1100},
        {"size": None, "hoops": None},
        {"slab": 150},
        {"fc": 490},
        {"exposure": "seawater"},
        *({"steel": steel} for steel in (None, tube, tube | {"filled": False}, {"shape": "BH600x400x6x10"})),
        *({"bars": [{"size": "D36", "at": samples.mirrored(*at)}]} for at in ([(335, 335), (260, 335)], [(420, 330)])),
        *({"hoops": hoops} for hoops in (None, {"spacing_mid": 400}, {"size": "D10", "form": "spiral", "cover": 70})),
        *({"length": length} for length in (None, 2000, 30_000)),
        *({"bars": [{"at": samples.mirrored((332, 332))} | group]} for group in GROUPS),
        {"k": [9, 9]},
        {"seismic": False},
        {"kind": "beam"},
    ]
    bases = [samples.column(), samples.column(kind="beam", hoops={"spacing_mid": 200})]
    bases += [base.changed(**variant) for base in bases for variant in (variants[12], variants[9])]
    for number, (base, variant) in enumerate(product(bases, variants), 1):
        with suppress(InputError):
            geometry = section_geometry(base.changed(**variant))
            alone = Basis(defaults=Defaults(joints={"crank": number}))
            assert list(detailing.detailing_checks(geometry, Basis())) == list(
                detailing.detailing_checks(geometry, alone)
            )
