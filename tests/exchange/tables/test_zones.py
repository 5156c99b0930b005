from design.layout.edits.patterns import pattern_text
from design.layout.edits.zones import mid_pattern_text
from tests.exchange.tables.tables import imported, notes, problems

SCHEDULE = """\
編號,寬(mm),深(mm),鋼骨,長度(m),上層筋 端部,上層筋 中央,下層筋 端部,下層筋 中央,箍筋
G1,600,850,BH600x250x14x25,8,4+2-#8,2-#8,4-#8,4+2-#8,#4@10/20
"""
UNIFORM = "編號,寬(mm),深(mm),主筋\nG1,600,850,4+2-#8/4-#8\n"


def forces(*stations, heading="Station", cases=("U1",)):
    rows = (f"G1,{case},{station},10,{n + 1}" for n, station in enumerate(stations) for case in cases)
    return "\n".join([f"Beam,Output Case,{heading},V2 (tf),M3 (tf-m)", *rows])


def zones(*texts):
    return [load.zone for load in imported(*texts).section("G1").loads]


def test_layers_and_mid_span_bars_are_taken():
    section = imported(SCHEDULE).section("G1")
    assert (pattern_text(section), mid_pattern_text(section)) == ("4+2-D25/4-D25", "2-D25/4+2-D25")
    assert imported(SCHEDULE, project=imported(SCHEDULE)).section("G1") == section


def test_one_set_of_bars_replaces_those_at_mid_span_too():
    assert imported(UNIFORM, project=imported(SCHEDULE)).section("G1").mid_bars == ()
    assert "now has those of the ends" in notes(UNIFORM, project=imported(SCHEDULE))


def test_a_layer_that_names_no_place_runs_through_mid_span():
    text = "編號,寬(mm),深(mm),上層筋,下層筋 端部,下層筋 中央\nG1,400,700,3-#8,2-#8,4-#8\n"
    assert mid_pattern_text(imported(text).section("G1")) == "3-D25/4-D25"


def test_stations_go_to_their_zones():
    # The closer hoops run 1.7 m, and the end bars 2 m.
    assert zones(SCHEDULE, forces(0, 1, 1.8, 4, 7, 8)) == ["end", "end", None, "mid", "end", "end"]
    assert zones(SCHEDULE, forces("I[1]", "2/4", "J[2]")) == ["end", "mid", "end"]


def test_stations_of_half_a_span_act_in_both_zones():
    assert zones(SCHEDULE, forces(0, 2, 4)) == [None] * 3


def test_a_stated_zone_is_taken():
    assert zones(SCHEDULE, forces("端部", "mid", "", heading="Zone")) == ["end", "mid", None]
    assert "none of left" in problems(SCHEDULE, forces("top", heading="Zone"))


def test_each_zone_keeps_its_cases():
    section = imported(SCHEDULE, forces(0, 4, 8, cases=("DL", "LL"))).section("G1")
    assert [(case.kind, case.zone, case.Mx) for case in section.cases] == [
        ("D", "end", 1), ("L", "end", 1), ("D", "mid", 2), ("L", "mid", 2)
    ]  # fmt: skip
    assert {load.zone for load in section.loads} == {"end"}
