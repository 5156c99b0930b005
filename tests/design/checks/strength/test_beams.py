"""Expected values are worked by separate arithmetic, in kgf and cm.

The sample beam has Mns = 69.18 and Mnrc = 30.758 tf·m, Vns = 99 tf and d = 73.2 cm.
"""

from math import pi, sqrt

import pytest
from pytest import approx

from design.model.loads import COMPONENTS
from tests.design.checks.strength.helpers import ADVICE, DRAFT, FAIL, NOT_CHECKED, PASS, check, moment_of_layers, result
from tests.samples import bare, beam, column, mirrored

MNS, MNRC = 69.18, 30.758
VNR, VNC = 2.534 * 4200 * 73.2 / 15 / 1000, 0.53 * sqrt(280) * 50 * 73.2 / 1000
HEAVY_TOP = [{"at": [[182, -332], [-182, -332], *([x, 332] for x in (-182, -100, 100, 182))]}]


def rc_beam(count=4, size="D25", **fields):
    bars = [{"size": size, "at": [[-135 + 270 * n / (count - 1), -280] for n in range(count)]}]
    return beam(**{"size": [400, 700], "steel": None, "bars": bars, "seismic": False} | fields)


def test_flexure_in_both_signs():
    found = check(beam(loads=[{"Mx": 84.5}]), "src.beam.flexure")
    assert (found.status, found.limit) == (PASS, approx(0.9 * (MNS + MNRC), rel=1e-4))
    assert "Mns = Zx × Fys = 2096.4 × 3300" in "\n".join(found.formula)
    statuses = [check(beam(bars=HEAVY_TOP, loads=[{"Mx": Mx}]), "src.beam.flexure").status for Mx in (100, -100)]
    assert statuses == [FAIL, PASS]


def test_plain_rc_flexure_and_shear():
    section = rc_beam(loads=[{"Mx": 10, "Vy": 10}])
    assert check(section, "src.beam.flexure").limit == approx(44.84094, rel=1e-4)
    assert check(section, "src.beam.shear").limit == approx(50.2865, rel=1e-4)
    assert check(section, "rc.flex.asmin").limit == approx(840)
    assert check(section, "rc.crack.spacing").limit == approx(380 - 2.5 * 57.3)


def test_an_over_reinforced_beam_loses_phi_and_fails_for_strain():
    section = rc_beam(6, "D36", loads=[{"Mx": 10}])
    c = 60.42 * 4200 / (0.85 * 280 * 40 * 0.85)
    strain = 0.003 * (63 / c - 1)
    φ = 0.65 + 0.25 * (strain - 4200 / 2.04e6) / (0.005 - 4200 / 2.04e6)
    assert check(section, "src.beam.flexure").limit == approx(φ * 60.42 * 4200 * (63 - 0.425 * c) / 1e5, rel=1e-3)
    assert check(section, "rc.flex.ductility").status is FAIL
    assert check(section, "rc.flex.ductility", DRAFT).limit == approx(4200 / 2.04e6 + 0.003)


def test_bar_limits_bind_plain_rc_and_advise_src():
    for rule in ("rc.flex.asmin", "rc.crack.spacing"):
        assert (check(beam(), rule).status, check(beam(steel=None), rule).status) == (ADVICE, FAIL)
    assert check(beam(steel=None, seismic=False, loads=[{"Mx": 15}]), "rc.flex.asmin").status is PASS
    assert check(rc_beam(loads=[{"Mx": -5}]), "rc.flex.asmin").status is FAIL


def test_a_web_over_900_needs_skin_bars():
    main = {"at": mirrored((182, 482), (0, 482))}

    def found(*levels):
        skin = {"size": "D13", "auxiliary": True, "at": mirrored(*((188, y) for y in levels))}
        return check(beam(size=[500, 1100], steel=None, bars=[main, skin]), "rc.crack.skin")

    assert [found(*levels).status for levels in ((), (0, 250), (160, 320))] == [FAIL, FAIL, PASS]
    assert found(0, 250).limit == approx(380 - 2.5 * (62 - 6.35))  # by the skin bar's own cover


def test_the_strongest_bar_of_a_layer_sets_the_spacing_against_cracks():
    bars = [{"at": [[0, -332]]}, {"at": [[-182, -331], [182, -331]], "fy": 5600}]
    assert check(beam(steel=None, seismic=False, bars=bars), "rc.crack.spacing").limit == approx(
        380 * 0.75 - 2.5 * 56.3
    )


def test_bars_count_up_to_5600_except_in_the_probable_moment():
    def section(fy):
        return beam(bars=[{"at": mirrored((182, 332)), "fy": fy}], gravity=0, loads=[{"P": -1}])

    def moment(fy):
        return moment_of_layers(50, 80, [(6.8, 10.134), (73.2, 10.134)], fy=fy)

    assert result(section(6900)).values["Mnrc"] == approx(moment(5600), rel=1e-3)
    assert check(section(6900), "src.beam.seismic-shear").value == approx(2 * moment(1.25 * 6900) / 7, rel=2e-3)
    usual, strong = (
        result(column(bars=[{"at": mirrored((332, 332)), "fy": fy}], loads=[{"P": 100}])) for fy in (5600, 6900)
    )
    assert (dict(strong.values), dict(strong.loads[0][1])) == (dict(usual.values), dict(usual.loads[0][1]))


def test_a_bare_beams_flange_must_be_stockier_under_compression():
    """b/t is 9.1, between 16/√3.3 and 17/√3.3."""
    sections = (bare("G", "beam", "BH400x291x14x16", length=1500, loads=[{"Mx": 5, "P": P}]) for P in (0, 5))
    assert [check(section, "src.beam.flexure").status for section in sections] == [PASS, NOT_CHECKED]


def test_each_part_must_carry_its_share_of_the_shear():
    found = check(beam(loads=[{"Vy": 100}]), "src.beam.shear")
    assert (found.value, found.limit) == approx((100 * MNS / (MNS + MNRC), 0.9 * 99), rel=1e-4)
    found = check(beam(loads=[{"Vy": -150}], steel={"shape": "BH500x200x30x16"}), "src.beam.shear")
    assert (found.parts, found.limit) == (("hoop",), approx(0.75 * (VNR + VNC)))


@pytest.mark.parametrize(
    ("friction", "μ", "K1", "studs"),
    [({}, 0.8, 28, 0), ({"casting": "smooth", "studs": 5}, 0.35, 28, 5), ({"weight": "all-light"}, 0.6, 14, 0)],
)
def test_a_wide_flange_fails_by_shear_friction(friction, μ, K1, studs):
    section = beam(steel={"shape": "BH500x350x10x16"}, friction=friction)
    assert result(section).values["Vnrc"] == approx(μ * VNR + K1 * 15 * 73.2 / 1000 + studs)


def test_the_stirrups_share_is_capped():
    section = beam(steel=None, hoops={"size": "D19", "spacing": 75})
    assert result(section).values["Vnrc"] == approx(VNC * (1 + 2.12 / 0.53))


def test_the_spacing_in_a_shear_remedy_passes():
    section = rc_beam(loads=[{"Mx": 1, "Vy": 70}])
    spacing = check(section, "src.beam.shear").remedy.fields["s"].value
    assert 0.98 < check(section.changed(hoops={"spacing": spacing}), "src.beam.shear").ratio <= 1


def test_a_wider_middle_spacing_is_pointed_out():
    section = rc_beam(hoops={"spacing": 100, "spacing_mid": 300}, loads=[{"Mx": 1, "Vy": 60}])
    assert check(section, "src.beam.shear").status is ADVICE
    assert check(section.changed(hoops={"spacing": 100, "spacing_mid": 320}), "rc.shear.spacing").status is FAIL


def test_capacity_design_shear():
    rule = "src.beam.seismic-shear"
    up, down = (
        moment_of_layers(50, 80, [(6.8, squeezed), (73.2, stretched)], fy=5250)
        for squeezed, stretched in ((20.268, 10.134), (10.134, 20.268))
    )
    Vu = (2 * MNS + up + down) / 7 + 8 * 7 / 2
    found = check(beam(bars=HEAVY_TOP, gravity=8), rule)
    assert (found.value, found.limit) == approx((Vu * down / (MNS + down), 0.75 * (VNR + VNC)), rel=1e-4)
    cases = [{"kind": "D", "Vy": 15}, {"kind": "L", "Vy": 10}]
    assert check(beam(bars=HEAVY_TOP, cases=cases), rule).value == approx(found.value)
    assert [check(beam(length=length), rule).status for length in (7000, 1500, None)] == [
        NOT_CHECKED,
        FAIL,
        NOT_CHECKED,
    ]
    assert check(beam(seismic=False), rule) is None


def test_the_hinge_shear_does_not_pass_without_a_gravity_load():
    section = beam(loads=[{"Mx": 50}], openings=[{"at": 3500, "diameter": 100}])
    for rule in ("src.beam.seismic-shear", "src.opening.reinforce"):
        assert [check(each, rule).status for each in (section, section.changed(gravity=0))] == [NOT_CHECKED, PASS]


def test_plain_rc_loses_vc_at_its_hinges():
    assert check(beam(steel=None, gravity=1), "src.beam.seismic-shear").limit == approx(0.75 * VNR)


def test_torsion():
    rule, Tns = "src.beam.torsion", 0.55 * 3300 * (1.6**2 * (20 - 1.6 / 3) + (50 + 1 / 3) / 2 - 1.6) / 1e5
    assert result(beam()).values["Tns"] == approx(Tns)
    assert check(beam(loads=[{"T": 1}]), rule).limit == approx(0.75 * 0.265 * sqrt(280) * 4000**2 / 260 / 1e5)
    # Less the hoop's bends, of radius 3.175 cm.
    Tnrc = 2 * 0.85 * (40.6 * 70.6 - 8.65) * 1.267 * 4200 / 15 / 1e5
    alone = check(beam(seismic=False, loads=[{"T": 8}]), rule)
    assert (alone.limit, alone.rule.standing) == (approx(0.75 * (Tns + Tnrc), rel=1e-3), "proposal")
    assert check(beam(seismic=False, loads=[{"T": 8, "Mx": 0.9 * (MNS + MNRC)}]), rule).limit == approx(
        0.75 * Tns, abs=0.01
    )
    used = (120 * MNRC / (MNS + MNRC) / 0.75 - VNC) / VNR
    sheared = beam(seismic=False, loads=[{"T": 8, "Vy": 120}])
    assert check(sheared, rule).limit == approx(0.75 * (Tns + (1 - used) * Tnrc), rel=1e-3)


def test_torsion_needs_bars_all_round_and_hooks_that_hold():
    def limit(**fields):
        return check(beam(steel=None, seismic=False, loads=[{"T": 8}], **fields), "rc.tors.steel").limit

    Aoh, ph = 40.6 * 70.6 - 8.65, 2 * (40.6 + 70.6) - 5.45
    light_top = [{"size": "D32", "at": [[x, -328] for x in (-178, -90, 90, 178)]}]
    light_top.append({"size": "D16", "at": [[-186, 336], [186, 336]]})
    assert limit(bars=light_top) == approx(0.75 * 1.7 * Aoh * 4 * 1.986 * 4200 / ph / 1e5, rel=1e-3)
    capped = {"form": "u-cap", "spacing": 150}
    assert (limit(hoops=capped), limit(hoops=capped, slab=150)) == (0, approx(limit()))


def test_least_steel_and_spacing_for_torsion():
    def found(rule, T=3, **fields):
        return check(beam(**{"steel": None, "loads": [{"T": T}]} | fields), rule)

    # The bars limit the torsion that it carries, so At/s × ph is their area.
    thin = found("rc.tors.min", bars=[{"size": "D16", "at": mirrored((185, 335))}])
    Al = 1.33 * sqrt(280) * 4000 / 4200 - 7.944
    assert (thin.status, thin.value, thin.limit) == (FAIL, approx(794.4), approx(100 * Al, rel=1e-3))
    thinner = found("rc.tors.min", T=1.8, size=[500, 700], bars=[{"size": "D10", "at": mirrored((185, 285))}])
    Al = (1.33 * sqrt(280) * 3500 - 1.75 * 50 * (2 * (40.6 + 60.6) - 5.45)) / 4200
    assert thinner.limit == approx(100 * Al, rel=1e-3)
    sparse = found("rc.tors.min", hoops={"size": "D10", "spacing": 280, "fy": 2800})
    assert (sparse.status, sparse.limit) == (FAIL, approx(3.5 * 500 * 280 / 2800))
    assert (found("rc.tors.detail").status, found("rc.tors.detail").value) == (FAIL, 664)
    assert found("rc.tors.detail", bars=[{"at": mirrored((182, 332), (0, 332), (182, 110))}]).status is PASS
    assert found("rc.tors.min", T=1) is None


@pytest.mark.parametrize("component", COMPONENTS)
@pytest.mark.parametrize("sign", [1, -1])
@pytest.mark.parametrize(
    "section",
    [
        beam(),
        beam(steel=None),
        column(),
        column(steel=None),
        bare("G", "beam", "BH500x200x10x16", length=1500),
        bare("C", "column", "BOX500x500x25", fc=350, length=3000),
    ],
)
def test_no_component_of_a_load_is_ignored(section, component, sign):
    def troubles(size):
        checks = result(section.changed(seismic=False, loads=[{component: size}])).checks
        return {each.rule.id for each in checks if each.status in (FAIL, NOT_CHECKED)}

    assert troubles(sign * 1e5) - troubles(0)


def bare_flexure(shape="BH500x200x10x16", Mx=30, **fields):
    return check(bare("G", "beam", shape, **{"length": 7000, "loads": [{"Mx": Mx}]} | fields), "src.beam.flexure")


def test_a_bare_h_buckles_sideways():
    Iy, J, S = (2 * 1.6 * 20**3 + 46.8) / 12, (2 * 20 * 1.6**3 + 46.8) / 3, (20 * 50**3 - 19 * 46.8**3) / 12 / 25

    def elastic(L):
        return pi / L * sqrt(2040 * Iy * 784.6 * J + (pi * 2040 / L) ** 2 * Iy**2 * 48.4**2 / 4) / 100

    Lp, Mr = 80 * sqrt(Iy / 110.8 / 3.3), (3.3 - 1.16) * S / 100
    Lr = min(range(200, 1000), key=lambda L: abs(elastic(L) - Mr))
    limits = [bare_flexure(brace_spacing=10 * L).limit for L in (Lp, (Lp + Lr) / 2, 900)]
    assert limits == approx([0.9 * MNS, 0.9 * (MNS + Mr) / 2, 0.9 * elastic(900)], rel=1e-3)
    failed = bare_flexure(Mx=60, brace_spacing=5000)
    assert (failed.status, bare_flexure(Mx=60, brace_spacing=failed.remedy.fields["Lp"].value).status) == (FAIL, PASS)


def test_a_bare_box_buckles_sideways():
    A, Iy, Z = 80 * 20 - 76 * 16, (80 * 20**3 - 76 * 16**3) / 12, (20 * 80**2 - 16 * 76**2) / 4
    root = sqrt(Iy / A) * sqrt(2 * (78 * 18) ** 2 * 2 / 96 * A)
    Mp, Mr = 3.3 * Z, 2.14 * (20 * 80**3 - 16 * 76**3) / 12 / 40
    Mn = Mp - (Mp - Mr) * (2000 - 260 * root / Mp) / (4000 * root / Mr - 260 * root / Mp)
    assert bare_flexure("BOX800x200x20", length=20000).limit == approx(0.9 * Mn / 100)


def test_a_bare_beam_is_not_passed_beyond_what_is_known():
    """Unbraced over 7 m it carries 24 tf·m, and braced 62."""
    assert [bare_flexure(Mx=Mx).status for Mx in (20, -30, 63)] == [PASS, NOT_CHECKED, FAIL]
    unknown = bare_flexure(Mx=1, length=None), bare_flexure("BH500x400x10x16", brace_spacing=500)
    assert [each.status for each in unknown] == [NOT_CHECKED] * 2
    assert check(bare("G", "beam", "BH900x300x9x25", loads=[{"Vy": 5}]), "src.beam.shear").status is NOT_CHECKED


def test_deep_beams_stay_within_what_was_tested():
    def status(**fields):
        section = beam(**{"length": 2400, "deep": {"shear_span": 900}, "loads": [{"Vy": 100}]} | fields)
        return check(section, "src.beam.deep").status

    assert (status(), status(loads=[{"Vy": 200}])) == (PASS, FAIL)
    outside = [{"length": 4000}, {"steel": {"shape": "BH350x200x16x16"}}, {"steel": None}, {"deep": None}]
    assert [status(**fields) for fields in outside] == [NOT_CHECKED] * 4


@pytest.mark.parametrize(
    ("openings", "rule", "status", "value"),
    [
        ([{"at": 3500, "diameter": 200}], "src.opening.size", PASS, 200),
        ([{"at": 3500, "diameter": 330}], "src.opening.size", ADVICE, 330),
        ([{"at": 3500, "diameter": 200, "level": -80}], "src.opening.size", FAIL, 70),
        ([{"at": 3000, "diameter": 200}, {"at": 3700, "diameter": 300}], "src.opening.pitch", FAIL, 700),
        ([{"at": 3000, "diameter": 200}, {"at": 3750, "diameter": 300}], "src.opening.pitch", PASS, 750),
        ([{"at": 6000, "diameter": 200}], "src.opening.position", ADVICE, 900),
        ([{"at": 6950, "diameter": 200}], "src.opening.position", FAIL, -50),
    ],
)
def test_size_and_place_of_openings(openings, rule, status, value):
    found = check(beam(openings=openings), rule)
    assert (found.status, found.value, found.parts[0]) == (status, approx(value), "opening:0")


def test_strength_through_an_opening():
    def found(**opening):
        section = beam(seismic=False, loads=[{"Vy": 60, "Mx": 20}], openings=[{"at": 3500, "diameter": 300} | opening])
        return check(section, "src.opening.reinforce")

    assert (found().status, found().limit) == (FAIL, approx(0.9 * 0.6 * 3.3 * 20))
    assert found(plate=found().remedy.fields["x"].value).status is PASS
    assert found(shear=0, moment=-80).limit == approx(0.9 * (MNS - 3300 * 30**2 / 4 / 1e5 + MNRC), rel=1e-4)
    assert check(beam(openings=[{"at": 3500, "diameter": 300}]), "src.opening.reinforce").status is NOT_CHECKED


def test_an_opening_in_the_stress_block_is_not_passed():
    """The block is 60.42 × 4200/(238 × 40) = 26.7 cm deep, and the chord above the opening 25 cm."""
    section = rc_beam(6, "D36", loads=[{"Mx": 10}], openings=[{"at": 3500, "diameter": 200}])
    assert check(section, "src.opening.reinforce").status is NOT_CHECKED
