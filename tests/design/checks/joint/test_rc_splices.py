"""Laps and the places of splices by the concrete code, against arithmetic in mm."""

import math

import pytest

from design.layout.joint.notes import site_notes
from design.layout.joint.splices import beam_splices, column_splices
from tests.design.checks.joint.cases import OPPOSITE, Case, bars, rc_beam, rc_case, rc_column
from tests.samples import beam, column

ROOT = 280**0.5
LAPPED = {"bars": {"method": "lap"}}
CLOSE_STIRRUPS = {"size": "D13", "spacing": 100}


def rounded(length):
    return math.ceil(length / 50) * 50


def group(*points, size="D25", fy=4200):
    return [bars(*points, size=size)[0] | {"fy": fy}]


def column_lap(*sections, **fields):
    return column_splices(rc_case({}, *sections, splices=LAPPED, **fields).geometry.frame).length


ROOMY, CRAMPED = [(332, 332)], [(332, 332), (332, 295)]


@pytest.mark.parametrize(
    ("code", "points", "size", "db", "k"),
    [
        ("tw-2023", ROOMY, "D19", 19.1, 1 / 6.6),
        ("tw-2023", ROOMY, "D22", 22.2, 1 / 5.3),
        ("tw-2023", CRAMPED, "D19", 19.1, 1 / 4.4),
        ("tw-2023", CRAMPED, "D22", 22.2, 1 / 3.5),
        ("tw-2023", [(370, 332)], "D22", 22.2, 1 / 3.5),  # under a diameter of cover
        ("tw-2011", ROOMY, "D19", 19.1, 0.15),
        ("tw-2011", ROOMY, "D22", 22.2, 0.19),
        ("tw-2011", CRAMPED, "D19", 19.1, 0.23),
        ("tw-2011", CRAMPED, "D22", 22.2, 0.28),
    ],
)
def test_each_cell_of_the_table_of_development_lengths(code, points, size, db, k):
    found = column_lap(rc_column(bars=group(*points, size=size)), concrete_rules=code)
    assert found == rounded(1.3 * k * 4200 * db / ROOT)


@pytest.mark.parametrize(("apart", "k"), [(79, 1 / 5.3), (78, 1 / 3.5)])
def test_without_hoops_bars_need_two_diameters_between_them(apart, k):
    bare = rc_column(hoops=None, bars=group((332, 332), (332, 332 - apart)))
    assert column_lap(bare) == rounded(1.3 * k * 4200 * 25.4 / ROOT)


@pytest.mark.parametrize(("code", "k"), [("tw-2023", 1.15 / 5.3), ("tw-2011", 0.19)])
def test_only_the_newer_code_lengthens_the_laps_of_strong_bars(code, k):
    assert column_lap(rc_column(bars=group(*ROOMY, fy=5600)), concrete_rules=code) == rounded(
        1.3 * k * 5600 * 25.4 / ROOT
    )


@pytest.mark.parametrize(("rules", "k"), [("tw-2024-draft", 1.08 / 5.3), ("tw-2011", 0.19)])
def test_an_src_beam_s_laps_follow_the_code_that_its_rules_cite(rules, k):
    lapped = {"E": {"section": "G1", "splice": {"method": "lap"}}}
    frame = Case(lapped, beam(bars=group((182, 332), fy=5000)), rules=rules).geometry.frame
    assert beam_splices(frame, frame.beams[0]).length == rounded(1.3 * 1.3 * k * 5000 * 25.4 / ROOT)


def test_lightweight_concrete_compression_and_larger_bars_below_can_govern_a_lap():
    assert column_lap(rc_column(friction={"weight": "all-light"})) == rounded(1.3 * 4200 * 25.4 / (5.3 * 0.75 * ROOT))
    strong = rc_column(fc=700, bars=group(*ROOMY, size="D19", fy=5600))
    assert column_lap(strong, concrete_rules="tw-2011") == rounded((0.013 * 5600 - 24) * 19.1)
    lower, upper = rc_column(bars=group((326, 326), size="D36")), rc_column(id="C2", bars=group((326, 326), size="D19"))
    assert column_lap(lower, upper, above="C2") == rounded(4200 * 35.8 / (5.3 * ROOT))


@pytest.mark.parametrize(("size", "status"), [("D36", "pass"), ("D39", "fail")])
def test_the_lower_column_s_bars_too_may_be_too_large_to_lap(size, status):
    lower, upper = rc_column(bars=group((320, 320), size=size)), rc_column(id="C2", bars=group((320, 320)))
    case = rc_case(OPPOSITE, lower, upper, above="C2", splices=LAPPED, storey_height=6000)
    assert case.status("src.splice.lap") == status


@pytest.mark.parametrize(
    ("fy", "apart", "status"), [(5600, 149, "not-checked"), (5600, 150, "pass"), (5500, 149, "pass")]
)
def test_close_laps_of_strong_bars_need_more_than_is_checked(fy, apart, status):
    host = rc_column(bars=group((332, 332), (332, 332 - apart), fy=fy))
    assert rc_case(OPPOSITE, host, splices=LAPPED, storey_height=6500).status("src.splice.lap") == status


@pytest.mark.parametrize(("height", "stagger"), [(4000, 0), (7200, 1600)])
def test_all_bars_are_lapped_together_if_alternate_ones_would_leave_the_middle_half(height, stagger):
    case = rc_case(OPPOSITE, splices=LAPPED, storey_height=height)
    splices = column_splices(case.geometry.frame)
    assert (splices.start, splices.stagger, splices.length) == ((height - 800) / 4, stagger, 1600)
    assert (case.status("src.splice.lap"), case.status("src.splice.column")) == ("pass", "pass")


@pytest.mark.parametrize(("at", "found"), [(900, 900), (1500, 900)])
@pytest.mark.parametrize(("seismic", "status"), [(True, "fail"), (False, "advice")])
def test_a_column_s_laps_keep_to_its_middle_half(at, found, seismic, status):
    wish = {"bars": {"method": "lap", "at": at, "stagger": 0}}
    check = rc_case(OPPOSITE, rc_column(seismic=seismic), splices=wish, storey_height=4800)["src.splice.lap"]
    assert (check.status, check.value, check.limit) == (status, found, 1000)


def test_a_column_s_laps_need_the_hoops_of_its_ends():
    sparse = rc_column(hoops={"size": "D13", "spacing": 80, "spacing_mid": 110})
    check = rc_case(OPPOSITE, sparse, splices=LAPPED, storey_height=4800)["src.splice.lap"]
    assert (check.status, check.value, check.limit) == ("fail", 110, 100)


def test_without_a_height_the_middle_half_is_not_known():
    case = rc_case(OPPOSITE, rc_column(length=None), splices=LAPPED, storey_height=None)
    assert case.status("src.splice.lap") == "not-checked"


@pytest.mark.parametrize(("at", "status"), [(0, "pass"), (2800, "pass"), (2801, "fail")])
def test_couplers_may_be_anywhere_in_the_column_and_the_drawing_gives_their_class(at, status):
    case = rc_case(OPPOSITE, splices={"bars": {"at": at, "stagger": 0}})
    assert case.status("src.splice.column") == status
    assert any("class 3" in str(note) for note in site_notes(case.geometry))
    assert "no-splice" not in {zone.kind for zone in case.geometry.zones}


def test_src_members_get_no_note_on_the_class_of_couplers():
    assert not any("class 3" in str(note) for note in site_notes(Case(OPPOSITE).geometry))


def test_gas_pressure_welds_keep_two_depths_from_the_joints():
    def check(**wish):
        return rc_case({"E": {"section": "G1", "splice": {"method": "gas"} | wish}})["src.splice.beam"]

    assert (check().status, check().value, check().limit) == ("pass", 1600, 1600)
    assert (check(at=1590).status, check(at=5910).value) == ("fail", 1590)
    oblong = rc_column(size=[900, 800])
    assert rc_case(OPPOSITE, oblong, splices={"bars": {"method": "gas"}})["src.splice.column"].limit == 1800


@pytest.mark.parametrize(("depth", "level", "limit"), [(800, 332, 100), (400, 132, 83)])
def test_a_beam_s_laps_need_close_stirrups(depth, level, limit):
    lapped = {"E": {"section": "G1", "splice": {"method": "lap"}}}
    check = rc_case(lapped, rc_beam(level, size=[500, depth]))["src.splice.lap"]
    assert (check.status, check.limit) == ("fail", limit)
    assert rc_case(lapped, rc_beam(level, size=[500, depth], seismic=False)).status("src.splice.lap") == "pass"


def test_a_beam_s_laps_keep_two_depths_from_the_columns():
    lapped = {"E": {"section": "G1", "splice": {"method": "lap", "at": 1500}}}
    check = rc_case(lapped, rc_beam(hoops=CLOSE_STIRRUPS))["src.splice.lap"]
    assert (check.status, check.limit) == ("fail", 1600)


def test_an_rc_column_on_an_src_column_keeps_the_src_code_s_places():
    case = Case(OPPOSITE, column(), rc_column(id="C2"), above="C2", splices={"bars": {"at": 400}})
    assert (case.status("src.splice.column"), case["src.splice.column"].limit) == ("fail", 500)
