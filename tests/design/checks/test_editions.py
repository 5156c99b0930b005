"""Cells of the rule sets that no other test tells apart."""

import math

import pytest

from design import api
from design.model.project import Basis
from tests.samples import bare, beam, column, joint, mirrored, project


def results(*items, **fields):
    return api.check(project(*items, **fields).model_dump(mode="json", exclude_none=True))["items"]


def status(rule, *items, **fields):
    return next(
        check["status"] for item in results(*items, **fields) for check in item["checks"] if check["rule"] == rule
    )


def beam_layout(rules, places):
    section = beam(size=[500, 900], bars=[{"size": "D25", "at": mirrored(*places)}])
    return status("src.bar.beam-layout", section, rules=rules)


@pytest.mark.parametrize(("rules", "advised"), [("tw-2011", 2), ("tw-2024-draft", 1)])
def test_layers_of_beam_bars(rules, advised):
    layers = [(182, 382), (182, 317), (182, 252)]
    assert [beam_layout(rules, layers[:count]) for count in (advised, advised + 1)] == ["pass", "advice"]


@pytest.mark.parametrize(("rules", "status"), [("tw-2011", "advice"), ("tw-2024-draft", "pass")])
def test_only_the_code_of_2011_advises_against_bars_over_a_flange(rules, status):
    assert beam_layout(rules, [(182, 382), (50, 382)]) == status


@pytest.mark.parametrize(
    ("src", "concrete", "src_factor", "rc_factor"),
    [("tw-2011", "tw-2023", 15000, 12000), ("tw-2024-draft", "tw-2011", 12000, 15000)],
)
def test_the_concretes_modulus_follows_the_members_own_code(src, concrete, src_factor, rc_factor):
    basis = Basis(rules=src, concrete_rules=concrete)
    assert (basis.ec_factor, basis.as_plain_rc().ec_factor) == (src_factor, rc_factor)


@pytest.mark.parametrize(("rules", "least"), [("tw-2011", 210), ("tw-2024-draft", 280)])
def test_the_weakest_concrete(rules, least):
    assert [status("src.concrete.strength", column(fc=fc), rules=rules) for fc in (least, least - 1)] == [
        "pass",
        "fail",
    ]


@pytest.mark.parametrize(("rules", "expected"), [("tw-2011", "fail"), ("tw-2024-draft", "advice")])
def test_only_the_code_of_2011_holds_midspan_stirrups_to_half_of_d(rules, expected):
    section = beam(hoops={"size": "D13", "spacing": 100, "spacing_mid": 380})  # d/2 is 366 mm, and h/2 is 400
    assert status("src.stirrup.seismic", section, rules=rules) == expected


@pytest.mark.parametrize(("rules", "expected"), [("tw-2011", "advice"), ("tw-2024-draft", "fail")])
def test_only_the_draft_closes_d10_hoops_to_100_mm(rules, expected):
    assert status("src.hoop.basic", column(hoops={"size": "D10", "spacing": 150}), rules=rules) == expected


@pytest.mark.parametrize(("rules", "is_covered"), [("tw-2011", False), ("tw-2024-draft", True)])
def test_only_the_draft_covers_a_steel_beam_on_an_rc_column(rules, is_covered):
    items = column(steel=None), bare("G", "beam", "BH500x200x10x16"), joint({"E": "G", "W": "G"})
    assert (status("src.joint.rcs", *items, rules=rules) != "not-checked") == is_covered


def test_bars_that_have_not_yielded_follow_their_modulus():
    # In kgf and cm: six D25 at d = 44, and two at 6 whose stress is 0.003 × 2,040,000 (c − 6)/c.
    pull, top, block = 6 * 5.067 * 4200, 2 * 5.067, 0.85 * 280 * 40 * 0.85
    linear = top * (6120 - 0.85 * 280) - pull
    c = (-linear + math.sqrt(linear**2 + 4 * block * top * 6120 * 6)) / (2 * block)
    Mn = block * c * (44 - 0.85 * c / 2) + (pull - block * c) * (44 - 6)
    places = [(x, -190) for x in (-140, -84, -28, 28, 84, 140)] + [(-140, 190), (140, 190)]
    section = beam(size=[400, 500], steel=None, bars=[{"size": "D25", "at": places}], loads=[{"Mx": 10}])
    assert results(section)[0]["values"]["Mnrc"] == pytest.approx(Mn / 1e5, rel=1e-4)
