"""The handbook's method, against separate arithmetic for BH700x300x13x24 of SN490B over 8 m."""

import math

import pytest

from design.layout.connections.registry import TYPES
from tests.design.layout.connections.ends import ZB, check_of, findings
from tests.samples import bare

ARM = 24 * 676
TAPER = {"a": 150, "b": 50, "c": 400, "d": 150, "near_width": 200, "far_width": 165}
CASES = {
    "rbs": ({"a": 200, "b": 500, "c": 60}, 450, ZB - 120 * ARM, ZB),
    "tapered-cut": (TAPER, 200, ZB - 100 * ARM, ZB),
    "drilled": ({"a": 160, "b": 340, "rows": 2, "diameters": [24, 28, 32]}, 160, ZB - 96 * ARM, ZB),
    "cover-plate": ({"length": 420, "thickness": 16, "width": 240, "tip": 70}, 420, ZB, ZB + 240 * 16 * 716),
    "widened-flange": ({"parallel": 200, "transition": 250, "width": 470}, 450, ZB, ZB + 170 * ARM),
    "wing-plate": ({"length": 300, "width": 150, "tip": 50}, 300, ZB, ZB + 150 * ARM),
    "rib-plate": (
        {"thickness": 28, "height": 120, "tail_height": 16, "hinge": 240, "length": 800},
        240,
        ZB + 28 * 16 * 716,
        ZB + 28 * 120 * 820,
    ),
    "side-plate": ({"thickness": 25, "length": 310}, 485, ZB, ZB + 25 * 652**2 / 4),
    "inner-stiffener": (
        {"thickness": 19, "depth": 240, "length": 200},
        375,
        ZB,
        ZB + 2 * (math.sqrt(2) - 1) * 652 * 240 * 19,
    ),
}


def test_every_type_with_an_alpha_has_a_case():
    assert set(CASES) == {name for name, kind in TYPES.items() if kind.has_alpha}


@pytest.mark.parametrize("kind", CASES)
def test_values(kind):
    dims, e, Zh, Zf = CASES[kind]
    checks, values = findings(kind, dims, gravity=1.5)
    Lh, Mprh = 8 - 2 * e / 1000, 1.2 * 1.2 * 3300 * Zh / 1e8
    Mdf = 8 / Lh * Mprh + 1.5 * Lh * e / 2000
    expected = {"Zb": ZB, "Zh": Zh, "Zf": Zf, "Mprh": Mprh, "Mdf": Mdf, "alpha": Mdf / (1.2 * 3300 * Zf / 1e8)}
    expected |= {"Vu": 2 * Mprh / Lh + 6} | {name: value for name, value in dims.items() if name != "diameters"}
    assert {name: values[name] for name in expected} == pytest.approx(expected)
    assert (checks["geometry"].status, checks["alpha"].status) == ("pass", "pass")
    assert checks["alpha"].value == pytest.approx(expected["alpha"])
    assert checks["alpha"].formula[-1].startswith("α = Mdf / Mpef")


@pytest.mark.parametrize("kind", ["plain", "access-hole", "no-scallop"])
def test_an_unreinforced_end_hinges_at_the_face(kind):
    checks, values = findings(kind)
    assert "alpha" not in checks and values["alpha"] == pytest.approx(1.2)
    assert values["Zh"] == values["Zf"] == pytest.approx(ZB)
    assert values["Mdf"] == pytest.approx(1.44 * 3300 * ZB / 1e8)


def test_cpr_is_capped_unless_given():
    a992 = bare("G", "beam", "W24x76", steel={"shape": "W24x76", "grade": "A992"})
    assert findings(beam=a992)[1]["Cpr"] == pytest.approx((3515 + 4570) / 7030)
    assert findings()[1]["Cpr"] == 1.2
    assert findings(connection={"cpr": 1.4})[1]["Cpr"] == 1.4


def test_a_w_shape_counts_its_fillets():
    assert findings(beam="W24x76")[1]["Zb"] == pytest.approx(200 * 25.4**3, rel=0.01)  # AISC: 200 in³


def test_the_arc_radius():
    assert findings("rbs", CASES["rbs"][0])[1]["R"] == pytest.approx((4 * 60**2 + 500**2) / 480)


def test_the_far_end_of_a_taper_and_the_last_hole_can_govern():
    alpha = 1.2 * (ZB - 100 * ARM) / ZB * 8000 / 6800
    assert check_of("alpha", "tapered-cut", TAPER | {"far_width": 200}).value == pytest.approx(alpha)
    holes = check_of("alpha", "drilled", {"a": 150, "b": 450, "rows": 1, "diameters": [50, 50, 50]})
    assert (holes.status, holes.value) == ("fail", pytest.approx(alpha))


@pytest.mark.parametrize(
    ("kind", "name", "legal", "illegal"),
    [
        ("rbs", "a", (150, 225), (149, 226)),
        ("rbs", "b", (455, 595), (454, 596)),
        ("rbs", "c", (30, 75), (29, 76)),
        ("tapered-cut", "c", (350, 560), (349, 561)),
        ("tapered-cut", "far_width", (200,), (201,)),
        ("cover-plate", "length", (245, 490), (244, 491)),
        ("cover-plate", "tip", (0, 90), (91,)),
        ("cover-plate", "width", (75,), (70,)),
        ("widened-flange", "parallel", (150, 240), (149, 241)),
        ("widened-flange", "transition", (210, 315), (209, 316)),
        ("wing-plate", "length", (210, 350), (209, 351)),
        ("wing-plate", "tip", (90,), (91,)),
        ("rib-plate", "hinge", (234,), (233,)),
        ("rib-plate", "length", (745,), (744,)),
        ("rib-plate", "tail_height", (15,), (13,)),
        ("side-plate", "thickness", (15.6,), (15.5,)),
        ("side-plate", "length", (300,), (299,)),
        ("inner-stiffener", "thickness", (16.8,), (16.7,)),
        ("inner-stiffener", "depth", (196,), (195, 327)),
        ("inner-stiffener", "length", (185,), (184,)),
    ],
)
def test_limits(kind, name, legal, illegal):
    for value in (*legal, *illegal):
        check = check_of("geometry", kind, CASES[kind][0] | {name: value})
        assert check.status == ("pass" if value in legal else "fail"), value
        assert value in legal or str(TYPES[kind].dim(name).label) in str(check.remedy)


def test_advised_sizes_only_advise():
    assert check_of("geometry", "tapered-cut", TAPER | {"a": 170}).status == "advice"
    assert check_of("geometry", "rib-plate", CASES["rib-plate"][0] | {"height": 130}).status == "advice"
    assert check_of("alpha", "rbs", {"a": 150, "b": 455, "c": 75}, span=12000).status == "advice"


def test_the_first_hole_must_clear_the_tab():
    check = check_of("geometry", "drilled", {"a": 130}, connection={"bolt_lines": 2})
    assert check.status == "fail" and "shear tab" in str(check.message)


def test_gravity_can_put_a_tapers_largest_alpha_in_its_middle():
    dims = TAPER | {"far_width": 164}
    Zh = ZB - 118 * ARM
    Mdf = 8 / 7.2 * 1.44 * 3300 * Zh / 1e8 + 4 * 7.2 * 0.4 / 2
    assert check_of("alpha", "tapered-cut", dims, gravity=4).value == pytest.approx(Mdf / (1.2 * 3300 * ZB / 1e8))


def test_one_hole_is_no_drilled_zone():
    assert check_of("geometry", "drilled", {"a": 170, "b": 350, "diameters": [50]}).status == "fail"


def test_a_failing_alpha_names_sizes_that_pass():
    check = check_of("alpha", "rbs", {"a": 180, "b": 520, "c": 30})
    assert str(check.remedy) == "Depth of the cut c = 60 gives α = 0.93"
    assert check_of("alpha", "rbs", {"a": 180, "b": 520, "c": 60}).status == "pass"


def test_the_remedy_does_not_depend_on_the_order_of_the_dims():
    # Equal connections share a cache entry, so whichever came first would decide for both.
    dims = {"length": 420, "thickness": 12, "width": 200}
    for span, given in ((8000, dims), (8001, dict(reversed(dims.items())))):
        remedy = check_of("alpha", "cover-plate", given, span=span).remedy
        assert str(remedy).startswith("Plate width at the face = ")


def test_a_tall_tail_needs_a_longer_rib():
    check = check_of("rib-tail", "rib-plate", CASES["rib-plate"][0] | {"tail_height": 30})
    rho = 1 + 28 * 30 * 730 / ZB
    assert (check.status, check.value) == ("fail", pytest.approx(4000 - 7520 / (2.2 * rho)))


def test_no_number_passes_where_the_method_has_no_meaning():
    assert check_of("alpha", span=None).status == "not-checked"
    assert "alpha" not in findings(span=None)[1]
    assert check_of("alpha", "rbs", {"c": 400}).status == "not-checked"
    checks, _ = findings("rbs", span=600)
    assert (checks["geometry"].status, checks["alpha"].status) == ("fail", "not-checked")


def test_access_holes_need_a_web_to_be_cut_in():
    assert check_of("geometry", "access-hole").status == "pass"
    assert check_of("geometry", "plain", beam="H80x50x5x7").status == "fail"
    assert check_of("geometry", "no-scallop", beam="H80x50x5x7").status == "pass"
