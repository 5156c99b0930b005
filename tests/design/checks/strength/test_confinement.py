"""The hoops and spirals that confine a column. Expected values are worked by separate arithmetic, in kgf and cm."""

import pytest
from pytest import approx

from design.checks.strength.confinement import largest_legal_spacing
from design.members.confinement import highly_confined_region
from design.model.project import Basis
from tests.design.checks.strength.helpers import (
    ADVICE,
    BASES,
    DRAFT,
    FAIL,
    NOT_CHECKED,
    OLD,
    PASS,
    check,
    h_column,
    rc_column,
    result,
)
from tests.samples import column, mirrored


def test_hoops_of_an_h_are_set_by_its_weak_axis():
    factor = 1 - 239.04 * 3300 / (239.04 * 3300 + 0.85 * 350 * 6063.244 + 97.716 * 4200)
    needed = 100 * (720 - 12.7) * 350 / 4200 * 0.09 * factor
    found = check(h_column(), "src.hoop.amount")
    assert (found.status, found.value, found.limit) == (FAIL, approx(253.4), approx(needed))
    assert result(h_column()).values["Ahcc"] == approx(284 * 444 / 2)
    assert largest_legal_spacing(h_column(), Basis()) == approx(100 * 253.4 / needed)
    ties = [[[s * 228, 328], [s * 228, -328]] for s in (1, -1)] + [[[328, s * 228], [-328, s * 228]] for s in (1, -1)]
    assert check(h_column(hoops={"crossties": ties}), "src.hoop.amount").value == approx(2 * 253.4)
    assert check(h_column(hoops={"crossties": ties[:2]}), "src.hoop.amount").value == approx(253.4)
    assert check(h_column(seismic=False), "src.hoop.amount") is None


def test_the_largest_legal_spacing_of_plain_rc_heeds_the_concrete_code():
    ties = rc_column().hoops.crossties
    section = rc_column(seismic=True, hoops={"size": "D19", "crossties": ties}, loads=[{"P": 700}])
    assert largest_legal_spacing(section, BASES[OLD]) == approx(100 + (350 - 232) / 3)
    assert largest_legal_spacing(section, Basis(DRAFT)) == approx(
        3 * 286.5 / (0.2 * 8 / 6 * 700e3 / 4200 / 52**2 * 520)
    )


def test_the_confined_area_of_a_t_is_half_a_cross_and_half_an_h():
    def area(shape, **place):
        return highly_confined_region(column(steel={"shape": shape} | place)).area

    halves = (area("2H500x200x10x16") + area("BH500x200x10x16")) / 2
    assert area("T500x200x10x16") == approx(halves) == area("T500x200x10x16", turn=270, at=[20, 30])


def test_spirals():
    section = column(size=None, diameter=1000, steel=None, hoops={"form": "spiral", "size": "D16", "spacing": 75})
    ratio = max(0.45 * ((1000 / 920) ** 2 - 1), 0.12) * 280 / 4200
    assert check(section, "src.hoop.amount").limit == approx(ratio * 75 * 920**2 / (4 * 902), rel=1e-4)
    assert check(section.changed(seismic=False), "rc.col.spiral").limit == approx(
        0.45 * 0.18147 / 15 * 75 * 920**2 / 3608, rel=1e-3
    )


def test_a_seismic_spiral_must_meet_its_ratio_at_mid_height_too():
    hoops = {"form": "spiral", "size": "D16", "spacing": 75, "spacing_mid": 200}
    section = column(size=None, diameter=1000, steel=None, hoops=hoops)
    assert [check(section, rule).status for rule in ("src.hoop.amount", "rc.col.spiral")] == [PASS, FAIL]


@pytest.mark.parametrize(
    ("rules", "form", "counted"), [("tw-2011", "closed", 4200), ("tw-2011", "spiral", 5600), (DRAFT, "closed", 5600)]
)
def test_how_much_of_a_hoops_strength_confines(rules, form, counted):
    usual, strong = (check(column(hoops={"form": form, "fy": fy}), "src.hoop.amount", rules) for fy in (4200, 5600))
    assert strong.limit == approx(usual.limit * 4200 / counted)


def test_each_of_five_spirals_must_meet_the_ratio():
    def ratio(corner):
        hoops = {"form": "five-spiral", "size": "D25", "tie_size": corner, "spacing": 100}
        return check(column(hoops=hoops), "src.hoop.amount")

    assert (ratio("D10").value, ratio("D16").value) == (approx(71.33), approx(506.7))


def test_a_heavily_loaded_rc_column_needs_more_hoops_since_2023():
    section = column(steel=None, loads=[{"P": 900}])
    found = check(section, "rc.hoop.high-axial", DRAFT)
    assert (found.status, found.limit) == (FAIL, approx(0.2 * 2 * 900e3 / (4200 * 72**2) * 100 * 720))
    assert check(section, "rc.hoop.high-axial").status is ADVICE
    limits = [check(section, "src.hoop.amount", rules).limit for rules in ("tw-2011", DRAFT)]
    assert limits == approx([100 * bc * 0.09 / 15 for bc in (707.3, 720)])


def test_a_heavily_loaded_rc_column_needs_every_bar_tied_since_2023():
    def found(inner, tied, **fields):
        at = mirrored((320, 320), *((320, x) for x in inner), *((x, 320) for x in inner))
        ties = [
            tie for x, _ in mirrored(*((x, 0) for x in tied)) for tie in ([[x, 320], [x, -320]], [[320, x], [-320, x]])
        ]
        hoops = {"size": "D19", "spacing": 75, "crossties": ties}
        section = column(**{"steel": None, "bars": [{"at": at}], "hoops": hoops, "loads": [{"P": 600}]} | fields)
        return check(section, "rc.hoop.high-axial", DRAFT)

    assert [found((0, 160), tied).status for tied in ((0, 160), (160,))] == [PASS, FAIL]
    assert (found((0,), (0,)).status, found((0,), (0,)).value) == (FAIL, 320)
    assert found((0,), (0,), loads=[]).status is NOT_CHECKED
