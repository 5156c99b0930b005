"""Cells of the rule sets that no other test tells apart."""

import pytest

from design import api
from design.model.project import Basis
from tests.samples import mirrored


def beam_layout(rules, places):
    beam = {"id": "G", "kind": "beam", "size": [500, 900], "fc": 280, "steel": {"shape": "BH500x200x10x16"}}
    beam |= {"bars": [{"size": "D25", "at": mirrored(*places)}], "hoops": {"size": "D13", "spacing": 150}}
    (item,) = api.check({"format": 1, "rules": rules, "sections": [beam]})["items"]
    return next(check["status"] for check in item["checks"] if check["rule"] == "src.bar.beam-layout")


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
