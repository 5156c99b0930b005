"""A beam whose ends and mid-span differ. Moments are worked by hand from the stress block, with D25 of 5.067 cm²."""

import pytest

from design.errors import InputError
from design.evaluation.section import evaluate_section
from design.layout.edits.patterns import apply_pattern, pattern_text
from design.layout.edits.resize import resized
from design.members.analysis import analysis_of
from design.members.combinations import design_loads
from design.members.zones import turned_back, turned_to
from design.results import Status
from design.shapes.bars import bars_of
from tests.samples import beam, column, project

BASIS = project().basis


def row(y, *xs):
    return [(side * x, y) for x in xs for side in (1, -1)]


def bars(*places, size="D25"):
    return [{"size": size, "at": list(places)}]


LIGHT = bars(*row(332, 182), *row(-332, 182))
MORE_BELOW = bars(*row(332, 182), *row(-332, 182, 112))
MORE_ABOVE = bars(*row(332, 182, 112), *row(-332, 182))
TWO_SPACINGS = {"size": "D13", "spacing": 100, "spacing_mid": 300}


def found(rule, **fields):
    return evaluate_section(beam(**fields), BASIS).check(rule)


def plain(rule, **fields):
    return found(rule, steel=None, **fields)


def test_mid_span_has_a_strength_of_its_own():
    # T = 4 × 5.067 × 4200 = 85.1 tf, a = 7.15 cm, and Mn = 85.1 × (0.732 − 0.036); the top bars add little.
    values = evaluate_section(beam(mid_bars=MORE_BELOW), BASIS).values
    assert (values["Mnrc"], values["Mnrc_mid"]) == pytest.approx((30.4, 59.3), rel=0.03)


@pytest.mark.parametrize(
    ("zone", "status", "governs"),
    [("mid", Status.PASS, "mid"), ("end", Status.FAIL, "end"), (None, Status.FAIL, "end")],
)
def test_a_load_is_checked_against_the_bars_of_its_zone(zone, status, governs):
    # Mns = 2096 cm³ × 3300 = 69.2 tf·m, so φMn is 90 at the ends and 116 at mid-span.
    fields = {"mid_bars": MORE_BELOW, "loads": [{"Mx": 105, "zone": zone}]}
    check = found("src.beam.flexure", **fields)
    assert (check.status, check.zone) == (status, governs)
    assert str(check.message).startswith("At mid-span" if governs == "mid" else "At the ends")
    assert analysis_of(beam(**fields), BASIS).statuses == (status,)


def test_a_zone_without_loads_says_so():
    check = found("rc.load.zones", loads=[{"Mx": 10, "zone": "mid"}])
    assert (check.status, check.zone) == (Status.NOT_CHECKED, "end")
    assert found("src.beam.flexure", mid_bars=MORE_BELOW).status is Status.NOT_CHECKED


def test_cases_combine_zone_by_zone():
    cases = [{"kind": "D", "Mx": -20, "zone": "end"}, {"kind": "D", "Mx": 10, "zone": "mid"}, {"kind": "D", "Mx": 1}]
    loads = {load.name: (load.zone, load.Mx) for load in design_loads(beam(cases=cases), BASIS)}
    assert loads["1.4D @end"] == ("end", pytest.approx(-26.6))
    assert loads["1.4D @mid"] == ("mid", pytest.approx(15.4))
    check = found("rc.load.zones", cases=[*cases, {"kind": "L", "Mx": -5, "zone": "end"}])
    assert (check.status, check.zone) == (Status.NOT_CHECKED, "mid")


@pytest.mark.parametrize(("zone", "spacing"), [("end", 10), ("mid", 30)])
def test_each_zone_carries_shear_with_its_own_spacing(zone, spacing):
    check = plain("src.beam.shear", hoops=TWO_SPACINGS, seismic=False, loads=[{"Vy": 50, "zone": zone}])
    Vn = 0.53 * 280**0.5 * 50 * 73.2 + 2 * 1.267 * 4200 * 73.2 / spacing
    assert check.limit == pytest.approx(0.75 * Vn / 1000, rel=0.002)


def test_the_shear_where_the_hoops_open_is_read_between_the_zones():
    # 1600 mm from the end of 7000: 82 − (82 − 10) × 1600/3500 = 49.1 tf, against 43.8 tf at a spacing of 300.
    loads = [{"Vy": 82, "zone": "end"}, {"Vy": 10, "zone": "mid"}]
    check = plain("rc.load.zones", hoops=TWO_SPACINGS, seismic=False, loads=loads)
    assert (check.status, "49.09 tf" in str(check.message)) == (Status.ADVICE, True)


def test_the_hinges_have_the_moments_of_the_ends():
    fields = {"bars": MORE_ABOVE, "hoops": TWO_SPACINGS, "gravity": 4}
    for mid_bars in (LIGHT, MORE_BELOW):
        zoned, uniform = (
            found("src.beam.seismic-shear", mid_bars=mid_bars, **fields),
            found("src.beam.seismic-shear", **fields),
        )
        assert (zoned.value, zoned.limit) == pytest.approx((uniform.value, uniform.limit))


def test_the_spacing_of_the_hinge_zone_binds_only_there():
    fields = {"mid_bars": MORE_BELOW}
    assert found("src.stirrup.seismic", hoops=TWO_SPACINGS, **fields).status is Status.PASS
    check = found("src.stirrup.seismic", hoops=TWO_SPACINGS | {"spacing_mid": 380}, **fields)
    assert (check.status, check.zone, check.limit) == (Status.FAIL, "mid", 366)
    short = {"length": 3200, "hoops": TWO_SPACINGS | {"spacing_mid": 380}}  # its end zones meet
    assert found("src.stirrup.seismic", **short, **fields).status is Status.PASS
    assert found("src.stirrup.seismic", hoops=TWO_SPACINGS | {"zone": 1000}, **fields).status is Status.FAIL


def test_the_wider_spacing_must_suit_the_end_bars_that_reach_it():
    # Two layers give d = 697, against 732 at mid-span.
    fields = {
        "bars": bars(*LIGHT[0]["at"], *row(262, 182)),
        "mid_bars": LIGHT,
        "hoops": TWO_SPACINGS | {"spacing_mid": 360},
    }
    check = found("src.stirrup.seismic", **fields)
    assert (check.status, check.limit) == (Status.FAIL, pytest.approx(348.5))
    assert found("src.stirrup.seismic", end_bar_length=1600, **fields).status is Status.PASS


def test_only_the_ends_need_half_the_bars_in_compression():
    heavy = bars(*row(332, 182), *row(-332, 182, 112, 42))
    assert found("src.bar.beam-seismic", mid_bars=heavy).status is Status.PASS
    assert found("src.bar.beam-seismic", bars=heavy, mid_bars=LIGHT).status is Status.FAIL


def test_mid_span_needs_a_quarter_of_the_greatest_strength_of_the_ends():
    # Twelve D25 at d = 69.7 cm give about 160 tf·m, and two give about 31.
    below = row(-332, 182, 112, 42)
    ends = bars(*row(332, 182, 112, 42), *row(262, 182, 112, 42), *below, *row(-262, 182))
    check = plain("src.bar.beam-seismic", bars=ends, mid_bars=bars(*row(332, 182), *below))
    assert (check.status, check.zone) == (Status.FAIL, "mid")
    assert (check.value, check.limit) == pytest.approx((31, 40), rel=0.04)


def test_two_bars_of_each_face_run_the_whole_length():
    other = bars(*row(332, 182), size="D22") + bars(*row(-332, 182))
    assert "0 top and 2 bottom" in str(found("src.bar.beam-seismic", mid_bars=other).message)


def test_a_clash_at_mid_span_names_the_bar_there():
    check = found("src.clearance.bar-steel", mid_bars=bars(*LIGHT[0]["at"], (50, -250)))
    assert (check.status, check.zone, "mid/bar:4" in check.parts) == (Status.FAIL, "mid", True)


@pytest.mark.parametrize(("at", "status"), [(3500, Status.PASS), (1000, Status.FAIL), (1700, Status.FAIL)])
def test_an_opening_has_the_bars_of_its_place(at, status):
    opening = {"at": at, "diameter": 100, "moment": 105, "shear": 1}
    assert found("src.opening.reinforce", mid_bars=MORE_BELOW, openings=[opening], seismic=False).status is status


def test_only_a_beam_has_zones():
    for fields in ({"mid_bars": LIGHT}, {"loads": [{"zone": "end"}]}):
        with pytest.raises(InputError, match="beam"):
            column(**fields)


def test_both_zones_and_their_ties_follow_a_new_size():
    hoops = {"crossties": [((182, 332), (182, -332))], "mid_crossties": [((112, -332), (182, 332))]}
    section = beam(mid_bars=MORE_BELOW, hoops=hoops)
    assert turned_back(turned_to(section, "mid"), "mid") == section
    deeper = resized(section, size=(500, 900))
    assert {abs(y) for group in deeper.bars + deeper.mid_bars for _, y in group.at} == {382}
    assert deeper.hoops.crossties == (((182, 382), (182, -382)),)
    assert deeper.hoops.mid_crossties == (((112, -382), (182, 382)),)


@pytest.mark.parametrize(
    "text", ["4+2-#8/4-#8", "4+2-#8 over 4-#8", "4+4-#8/5+3-#8", "6+6-#8", "3+2-#10/4-#10", "6-#8/4-#8"]
)
def test_typed_layers_lie_in_line_and_clear_of_the_steel(text):
    section = apply_pattern(beam(size=[600, 850], steel={"shape": "BH600x250x14x25"}), text, BASIS)
    result = evaluate_section(section, BASIS)
    assert [c.rule.id for c in result.checks if c.status is Status.FAIL and "clearance" in c.rule.id] == []
    for sign in (1, -1):
        face = [bar for bar in bars_of(section) if sign * bar.y > 0]
        outer = max(abs(bar.y) for bar in face)
        assert {bar.x for bar in face} == {bar.x for bar in face if abs(bar.y) == outer}
    assert apply_pattern(section, pattern_text(section), BASIS) == section


def test_layers_read_back_as_they_were_typed():
    section = beam(size=[600, 850], steel={"shape": "BH600x250x14x25"})
    for text in ("4+2-#8/4-#8", "6-#8/4-#8"):
        assert pattern_text(apply_pattern(section, text, BASIS)) == "4+2-D25/4-D25"
