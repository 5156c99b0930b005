"""Faults that must not hide a failure, inputs that disagree, and the joint's concrete."""

import pytest

from design.layout.joint.notes import site_notes
from tests.design.checks.joint.cases import (
    BOX,
    CROSSING,
    D25,
    OPPOSITE,
    Case,
    bars,
    coupled,
    rc_beam,
    rc_case,
    rc_column,
)
from tests.samples import bare, beam, column

TUBE = bare("C1", "column", "BOX500x500x25", fc=280)
STEEL_BEAMS = {"E": "S1", "W": "S1"}
Z_BEAM = 20 * 1.6 * 48.4 + 46.8**2 / 4


def strong_column(*sections, **fields):
    return Case(OPPOSITE, *sections, **fields).values["strong_column.x"]


def loads(*forces, **fields):
    return [{"name": f"U{n}", "P": P} | fields for n, P in enumerate(forces, 1)]


def test_blocked_beam_bars_ask_as_much_of_the_joint_as_sound_ones():
    blocked, sound = Case(OPPOSITE, column(steel=BOX)), Case(coupled(), column(steel=BOX))
    assert blocked.routes("E") == {"blocked": 4}
    for name in ("strong_column.x", "rc_ratio.x", "Vu.x"):
        assert blocked.values[name] == pytest.approx(sound.values[name])


def test_blocked_column_bars_earn_nothing_in_the_joint_s_shear():
    case = Case({"E": {"section": "G1", "offset": 70}, "W": {"section": "G1", "offset": 70}})
    assert case.routes("column") == {"clear": 10, "blocked": 2}
    As = 4 * 20 * 1.6 + 2 * 46.8 - 1
    Pnu = As * 3300 + 0.85 * 280 * (6400 - As - 12 * D25) + 10 * D25 * 4200
    assert case.values["phiVn.x"] == pytest.approx(
        99 + 0.75 * 3.2 * 280**0.5 * 66 * 80 * (1 - As * 3300 / (2 * Pnu)) / 1e3
    )


def test_a_blocked_bar_s_anchorage_is_still_checked():
    small = column(size=[450, 800], steel={"shape": "BOX250x250x12"}, bars=bars((157, 332)))
    case = Case({"E": "G1"}, small, beam(bars=bars((60, 326), size="D36")))
    assert case.routes("E") == {"blocked": 4}
    assert case.status("rc.dev.hook") == "fail"


def test_blocked_bars_earn_nothing_where_src_changes_to_rc():
    entry = {"section": "G1", "transition": {"at": 1200, "moment": 10}}
    check = Case({"E": entry}, column(steel=BOX))["src.joint.transition"]
    assert (check.status, check.limit) == ("fail", None)


@pytest.mark.parametrize(("forces", "worst", "name"), [((2200, 400), 2200, "U1"), ((400, -500), -500, "U2")])
def test_the_column_s_own_load_governs_and_is_named(forces, worst, name):
    case = Case(OPPOSITE, column(loads=loads(*forces)))
    assert case.values["strong_column.x"] == pytest.approx(strong_column(axial=worst))
    check = case["src.joint.ratio"]
    assert (check.status, check.load) == ("fail", name)
    assert f"{name} of column C1" in str(check.message)


def test_a_load_that_the_joint_already_has_is_not_named():
    assert Case(OPPOSITE, column(loads=loads(2200, 400)), axial=2200)["src.joint.ratio"].load == ""


def test_combinations_count_and_samples_do_not():
    dead = {"kind": "D", "P": 1500}
    assert strong_column(column(cases=[dead])) == pytest.approx(strong_column(axial=1.4 * 1500))
    samples = column(loads=loads(2200, sample=True), cases=[dead | {"sample": True}])
    assert strong_column(samples) == strong_column()
    assert Case(OPPOSITE, samples, axial=None).status("src.joint.ratio") == "not-checked"


def test_the_column_s_loads_stand_in_for_a_missing_axial_load():
    assert strong_column(column(loads=loads(400)), axial=None) == strong_column()
    assert Case(OPPOSITE, column(loads=loads(400)), axial=None).status("src.joint.ratio") == "pass"


def test_each_column_is_under_its_own_load():
    found = strong_column(column(loads=loads(2200)), column(id="C2", loads=loads(2000)), above="C2")
    assert found == pytest.approx((strong_column(axial=2200) + strong_column(axial=2000)) / 2, rel=1e-3)
    only_above = Case(OPPOSITE, column(id="C2", loads=loads(2200)), above="C2")["src.joint.ratio"]
    assert "U1 of column C2" in str(only_above.message)


@pytest.mark.parametrize("P", [1200, -1200])
def test_a_bare_steel_column_s_own_load_governs_too(P):
    loaded = bare("C1", "column", "BOX500x500x25", loads=loads(P))
    check = Case(STEEL_BEAMS, loaded)["steel.strong-column"]
    Zc, Ac = (50**3 - 45**3) / 4, 50**2 - 45**2
    assert (check.value, check.load) == (pytest.approx(Zc * (3300 - 1200e3 / Ac) / (Z_BEAM * 3300)), "U1")


@pytest.mark.parametrize(("P", "has_outer_panel"), [(-179, True), (-179.2, False)])
def test_a_column_s_own_tension_cracks_the_outer_panel_round_a_steel_beam(P, has_outer_panel):
    def strength(*forces):
        return Case(STEEL_BEAMS, rc_column(loads=loads(*forces)), rules="tw-2024-draft")["src.joint.rcs-bearing"].limit

    outer = 0.75 * 3.9 * 280**0.5 * (7 * 80 / 15 - 20) * 80 / 1e3
    assert strength() - strength(P) == pytest.approx(0 if has_outer_panel else outer)


def test_the_larger_gravity_load_sizes_the_connection():
    def end(at_joint, own):
        return Case(
            {"E": {"section": "G1", "gravity": at_joint, "connection": {"type": "rbs"}}}, beam(gravity=own)
        ).beams["E"]

    assert end(2, 6).values == end(6, None).values == end(6, 2).values != end(2, None).values
    assert "6 tf/m" in str(end(2, 6).check("src.joint.inputs").message)
    assert end(6, 6).check("src.joint.inputs") is end(0, 6).check("src.joint.inputs") is None


@pytest.mark.parametrize(
    ("entry", "own", "fails"),
    [
        ({"clear_span": 7000}, {}, False),
        ({"clear_span": 1000}, {}, True),
        ({"clear_span": 7000, "gravity": 30}, {}, True),
        ({"clear_span": 90_000}, {"gravity": 2}, True),
        ({"clear_span": 1000}, {"length": 1000}, False),  # the beam's own check says so
    ],
)
def test_the_hinges_shear_is_checked_again_with_the_joint_s_span_and_load(entry, own, fails):
    """The stirrups carry 0.75 × 2.534 × 4200 × 73.2 / 15 = 39 tf, and the hinges give 76 tf·m over the span."""
    check = rc_case({"E": {"section": "G1"} | entry}, rc_beam(**own)).beams["E"].check("src.beam.seismic-shear")
    assert (check is not None and check.status == "fail") == fails


def test_a_seismic_beam_on_a_column_outside_the_frame_is_questioned():
    assert Case(OPPOSITE, column(seismic=False)).beams["E"].check("src.joint.inputs").status == "advice"


def notes_on_concrete(case):
    return [str(note) for note in site_notes(case.geometry) if "f'c" in str(note)]


@pytest.mark.parametrize(("choice", "fc"), [("column", 350), ("floor", 280)])
def test_the_joint_is_checked_with_the_concrete_that_its_drawing_names(choice, fc):
    case = rc_case({"E": "G1"}, rc_column(fc=350), concrete=choice)
    assert case.values["phiVn.x"] == pytest.approx(0.85 * 3.2 * fc**0.5 * 6.4)
    assert case["rc.dev.hook"].limit == pytest.approx(0.06 * 4200 * 25.4 / fc**0.5)
    (note,) = notes_on_concrete(case)
    assert f"{choice}'s concrete, of f'c = {fc}" in note
    assert (case.status("rc.joint.floor"), str(case["rc.joint.floor"].message)) == ("pass", note)


def test_an_src_joint_in_the_weakest_beam_s_concrete_is_as_strong_as_a_column_of_it():
    in_floor = Case(CROSSING, column(fc=350), beam(300, id="G2", fc=315), concrete="floor")
    assert in_floor.values["phiVn.x"] == pytest.approx(Case(CROSSING).values["phiVn.x"])


def test_one_concrete_throughout_needs_no_note_but_one_stronger_beam_does():
    assert (notes_on_concrete(Case(CROSSING)), Case(CROSSING)["rc.joint.floor"]) == ([], None)
    assert len(notes_on_concrete(Case(CROSSING, beam(fc=350)))) == 1


def test_a_stronger_floor_s_concrete_needs_more_hoops():
    def needed(choice):
        return rc_case(OPPOSITE, rc_beam(fc=420), concrete=choice, hoops={"spacing": 100})["src.joint.hoop"].limit

    assert needed("floor") == pytest.approx(needed("column") * 420 / 280)


@pytest.mark.parametrize(
    ("rules", "fc", "status"),
    [
        ("tw-2011", 392, "pass"),
        ("tw-2011", 393, "advice"),
        ("tw-2024-draft", 400, "pass"),
        ("tw-2024-draft", 401, "advice"),
    ],
)
def test_a_much_stronger_column_is_cast_through_the_floor(rules, fc, status):
    case = Case(OPPOSITE, column(fc=fc), rules=rules)
    assert case.status("rc.joint.floor") == status
    assert ("600 mm beyond" in notes_on_concrete(case)[0]) == (status == "advice")


@pytest.mark.parametrize(
    ("width", "depth", "column_fc", "fc"),
    [(500, 800, 560, 280), (600, 800, 560, 518), (600, 900, 560, 280), (600, 800, 800, 623)],
)
def test_in_a_much_weaker_floor_s_concrete_the_column_must_carry_its_load(width, depth, column_fc, fc):
    members = rc_column(fc=column_fc), rc_beam(size=[width, 800]), rc_beam(300, id="G2", size=[width, depth])
    check = rc_case(CROSSING, *members, concrete="floor", axial=1000, least_axial=100)["rc.joint.floor"]
    φPn = 0.65 * 0.8 * (0.85 * fc * (6400 - 12 * D25) + 12 * D25 * 4200) / 1e3
    assert (check.value, check.limit) == pytest.approx((1000, φPn))


def test_the_floor_s_concrete_needs_a_beam_to_give_it_and_a_load_to_check_it():
    assert Case(STEEL_BEAMS, concrete="floor").status("rc.joint.floor") == "not-checked"
    assert Case(OPPOSITE, column(fc=560), concrete="floor", axial=None).status("rc.joint.floor") == "not-checked"


def test_bars_in_a_foundation_are_anchored_in_its_concrete():
    case = Case({}, column(fc=560, base_bearing={"plate": [600, 600], "fc": 210}), base={})
    assert case["rc.dev.hook"].limit == pytest.approx(0.075 * 4200 * 25.4 / 210**0.5)
    assert "foundation's concrete, of f'c = 210" in notes_on_concrete(case)[0]


def plated(wall, **fields):
    heavy = bare("S1", "beam", "BH700x300x14x28")
    tube = bare("C1", "column", f"BOX600x600x{wall}", fc=420)
    entry = {"section": "S1", "clear_span": 7000, "connection": {"type": "cover-plate"}}
    return Case({"E": entry, "W": entry}, tube, heavy, **fields)


def test_plates_move_the_hinge_out_and_the_larger_shear_advises():
    Mp = (30 * 2.8 * 67.2 + 1.4 * 64.4**2 / 4) * 3300 / 1e5
    printed = 2 * Mp * (1 / 0.672 - 1 / 3.6)
    strong, tight, weak = (plated(wall) for wall in (28, 22, 19))
    assert [case.status("src.joint.shear") for case in (strong, tight, weak)] == ["pass", "advice", "fail"]
    assert (strong["src.joint.shear"].value, tight.values["Vu.x"], weak["src.joint.shear"].value) == pytest.approx(
        [printed] * 3
    )
    hinge = tight.geometry.frame.beams[0].end.hinge.e
    assert tight["src.joint.shear"].value == pytest.approx(printed * 7000 / (7000 - 2 * hinge))


def test_the_larger_moment_advises_on_the_strong_column_too():
    case = plated(22, axial=1200)
    assert case.values["strong_column.x"] > 1.2
    assert case.status("src.joint.ratio") == "advice"
