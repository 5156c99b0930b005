"""Each branch of the steel code's rules at a joint. Arithmetic is in tf and cm."""

import pytest

from design import api

AISC = {"steel_rules": "aisc-341-10"}
ASD = {"defaults": {"connections": {"method": "allowable-stress"}}}
RBS = {"type": "rbs", "dims": {"a": 200, "b": 500, "c": 60}}
BEAM, SMALL, BOX = "BH700x300x13x24", "BH500x200x10x16", "BOX550x550x22"
AREA, ZC = 55**2 - 50.6**2, (55**3 - 50.6**3) / 4
ZB = 30 * 2.4 * 67.6 + 1.3 * 65.2**2 / 4
MP, MP_SMALL, ZH = 3.3 * ZB, 3.3 * (20 * 1.6 * 48.4 + 46.8**2 / 4), ZB - 12 * 2.4 * 67.6
VN = 0.6 * 3.3 * 55 * 4.4


def result(beams=None, column=BOX, basis=None, loads=(), **fields):
    """`beams` maps a side to that beam's fields and its `shape`. All the steel has Fy = 3300, whatever its plates."""
    sections, entries = [{"id": "C", "kind": "column", "steel": {"shape": column, "fy": 3300}, "loads": loads}], []
    for side, given in (beams or {"E": {}, "W": {}}).items():
        entry = {"side": side, "section": side, "clear_span": 8000, "connection": RBS} | given
        sections.append({"id": side, "kind": "beam", "steel": {"shape": entry.pop("shape", BEAM), "fy": 3300}})
        entries.append(entry)
    joint = {"id": "J", "column": "C", "storey_height": 3600, "axial": 400, "beams": entries} | fields
    items = api.check({"format": 1, "sections": sections, "joints": [joint]} | (basis or {}))["items"]
    return next(item for item in items if item["id"] == "J")


def check(name, *arguments, **fields):
    return next((each for each in result(*arguments, **fields)["checks"] if each["rule"] == f"steel.{name}"), None)


def test_columns_are_a_quarter_stronger_than_the_beams():
    wings = {"connection": {"type": "wing-plate"}}
    limits = [check(name, {"E": wings})["limit"] for name in ("strong-column", "strong-column.reinforced")]
    assert limits == [1.25, 1.25]


@pytest.mark.parametrize(("east", "west"), [(4, 1), (1, 4)])
def test_aisc_takes_the_sway_in_which_the_heavier_beam_hogs(east, west):
    hinge = 1.1 * 1.2 * 3.3 * ZH
    beams = 2 * hinge + (4 * hinge / 710 + (0.04 - 0.01) * 710 / 2) * (45 + 27.5)
    found = check("strong-column", {"E": {"gravity": east}, "W": {"gravity": west}}, basis=AISC)
    assert found["value"] == pytest.approx(2 * ZC * (3.3 - 400 / AREA) / beams)


@pytest.mark.parametrize(("height", "relieved"), [(1352, False), (1360, True)])
def test_the_columns_shear_relieves_the_panel_only_in_a_storey_over_twice_the_deeper_beam(height, relieved):
    found = check("panel-zone", {"E": {}, "W": {"shape": SMALL}}, storey_height=height)
    column_shear = (MP + MP_SMALL) / (height / 10) if relieved else 0
    assert found["value"] == pytest.approx(MP / 67.6 + MP_SMALL / 48.4 - column_shear)


@pytest.mark.parametrize(("share", "factor"), [(0.39, 1), (0.41, 0.99), (1.5, 0.01)])
def test_axial_load_weakens_aiscs_panel(share, factor):
    assert check("panel-zone", basis=AISC, axial=share * 3.3 * AREA)["limit"] == pytest.approx(factor * VN)


def test_aiscs_panel_under_a_service_load():
    found = check("panel-zone", basis=AISC | ASD, frame={"service_axial": 0.3 * 3.3 * AREA})
    assert found["limit"] == pytest.approx((1.4 - 0.3 / 0.6) * VN)


def test_a_t_column_has_no_panel_for_a_beam_on_its_back():
    assert check("panel-zone", column="T600x300x16x30")["status"] == "not-checked"


def test_the_deeper_beam_sets_the_panels_thickness():
    assert check("panel-thickness", {"E": {}, "W": {"shape": SMALL}})["limit"] == pytest.approx((652 + 506) / 90)


@pytest.mark.parametrize(("doubler", "thinner"), [(9, 9), (25, 22)])
def test_under_aisc_the_web_and_a_loose_doubler_each_stand_alone(doubler, thinner):
    assert check("panel-thickness", basis=AISC, frame={"doubler_x": doubler})["value"] == thinner


@pytest.mark.parametrize(
    ("column", "fields", "doubler"),
    [
        # Two beams ask 2 Mp (1/67.6 − 1/360) = 495.6 tf, or 45.5 mm of web in a column 550 deep.
        ("BOX550x550x23", {}, 0),
        ("BOX550x550x22", {}, 6),
        ("BOX550x550x13", {}, 10),
        # Under AISC they ask 553.4 tf, or 50.8 mm. A loose plate must also reach (652 + 506)/90 = 12.9 mm.
        ("BOX550x550x22", {"basis": AISC}, 14),
        ("BOX550x550x22", {"basis": AISC, "frame": {"plug_welded": True}}, 6),
        ("BOX550x550x9", {"basis": AISC, "axial": 100}, 19),
    ],
)
def test_the_doubler_on_each_web(column, fields, doubler):
    assert result(column=column, **fields)["values"]["doubler_needed.x"] == doubler


def test_the_larger_offset_loads_the_nearer_web():
    demand = 2 * MP / 67.6 - 2 * MP / 360
    assert check("panel-zone.eccentric", {"E": {"offset": 0.9}, "W": {}}) is None
    found = check("panel-zone.eccentric", {"E": {"offset": 1}, "W": {}})
    assert found["value"] == pytest.approx(demand * (0.5 + 1 / 528))


HEAVY = {"shape": "BH700x200x13x40"}
WINGS = {"connection": {"type": "wing-plate", "dims": {"length": 300, "width": 150}}}


@pytest.mark.parametrize(
    ("beams", "flange", "basis", "needed"),
    [
        ({"N": HEAVY, "S": HEAVY}, 47.9, AISC, 40),  # 0.4 √(1.8 × 20 × 4) = 4.8 cm
        ({"N": HEAVY, "S": HEAVY}, 48.1, AISC, 0),
        ({"N": WINGS}, 55.5, {}, 24),  # 6.25 tcf² = 1.8 × 45 × 2.4 at 5.58 cm
        ({"N": WINGS}, 56, {}, 0),
        ({"N": {}, "S": {"shape": SMALL}}, 40, {}, 24),  # the smaller beam alone would need none
        ({"N": {}, "E": {"shape": SMALL}}, 40, {}, 24),
    ],
)
def test_continuity_plates(beams, flange, basis, needed):
    assert result(beams, f"H600x500x30x{flange}", basis)["values"]["continuity_needed"] == needed


def test_continuity_plates_of_a_stronger_steel_are_no_thinner_than_the_flange():
    sections = [
        {"id": "C", "kind": "column", "steel": {"shape": "H600x400x20x30", "grade": "SM570"}},
        {"id": "G", "kind": "beam", "steel": {"shape": BEAM}},
    ]
    joint = {"id": "J", "column": "C", "beams": [{"side": "N", "section": "G"}]}
    items = api.check({"format": 1, "sections": sections, "joints": [joint]})["items"]
    assert items[2]["values"]["continuity_needed"] == 24


@pytest.mark.parametrize(
    ("column", "fields", "height", "limit"),
    [
        (BOX, {}, 1000, 1200),
        (BOX, {"storey_height": 2500}, 800, 900),  # half of the 1,800 between the deeper beams
        ("BOX700x500x25", {"basis": AISC}, 1000, 700),
        ("BOX500x700x25", {"basis": AISC}, 1000, 700),
        ("BOX1300x1300x50", {"basis": AISC}, 1000, 1200),
    ],
)
def test_the_column_splice(column, fields, height, limit):
    found = check("column-splice", {"E": {}, "W": {"shape": SMALL}}, column, splices={"steel": 1000}, **fields)
    assert (found["value"], found["limit"]) == (height, limit)


@pytest.mark.parametrize(("joint_load", "column_load"), [(400, 700), (700, 400)])
def test_the_larger_axial_load_of_the_joint_and_its_column_governs(joint_load, column_load):
    found = check("strong-column", axial=joint_load, loads=[{"P": column_load}])
    assert found["value"] == pytest.approx(ZC * (3.3 - 700 / AREA) / MP)
