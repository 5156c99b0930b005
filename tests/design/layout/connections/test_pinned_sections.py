"""Each cell and branch of the width-thickness tables 2.2.1, 2.2.2 and 2.3.4 of the handbook, and the grades."""

import math

import pytest

from design import api

ROOT, STIFF = math.sqrt(3.3), math.sqrt(2039 / 3.3)
AISC = {"steel_rules": "aisc-341-10"}
ASD = {"defaults": {"connections": {"method": "allowable-stress"}}}
THIN_WEB, PY = "H800x300x10x36", 3.3 * (2 * 30 * 3.6 + 72.8)


def check(name, kind, shape, P=None, seismic=True, steel=None, basis=None):
    loads = [] if P is None else [{"P": P}]
    section = {"id": "S", "kind": kind, "steel": {"shape": shape} | (steel or {}), "seismic": seismic, "loads": loads}
    (item,) = api.check({"format": 1, "sections": [section]} | (basis or {}))["items"]
    return next(each for each in item["checks"] if each["rule"] == f"steel.{name}")


@pytest.mark.parametrize(
    ("kind", "shape", "seismic", "fields", "ratio", "limit"),
    [
        ("column", "H600x300x16x18", True, {}, 150 / 18, 14 / ROOT),
        ("column", "H600x300x16x18", False, {}, 150 / 18, 16 / ROOT),
        ("column", "BOX600x600x25", False, {}, 22, 50 / ROOT),
        ("column", "BOX600x600x25", False, {"steel": {"grade": "A500GrB", "fy": 3300}}, 22, 50 / ROOT),
        ("column", "BOX600x600x25", False, {"basis": AISC}, 22, 50 / ROOT),  # AISC 341 is for seismic members
        ("column", "PIPE600x20", False, {}, 30, 145 / 3.3),
        ("beam", THIN_WEB, False, {}, 72.8, 170 / ROOT),
        ("beam", "BOX600x400x20", True, {}, 18, 30 / ROOT),
        ("beam", "BOX600x400x20", False, {}, 18, 50 / ROOT),
        ("beam", "BOX600x400x20", True, {"basis": AISC}, 18, 0.55 * STIFF),
        ("beam", "BOX1200x200x20", True, {}, 58, 138 / ROOT),
        ("beam", "BOX1200x200x20", True, {"steel": {"turn": 180}}, 58, 138 / ROOT),
        ("beam", "BOX1200x200x20", True, {"steel": {"turn": 90}}, 58, 30 / ROOT),  # the long walls are now flanges
    ],
)
def test_cells(kind, shape, seismic, fields, ratio, limit):
    found = check("slender", kind, shape, 0, seismic, **fields)
    assert (found["value"], found["limit"]) == pytest.approx((ratio, limit))


@pytest.mark.parametrize(
    ("share", "seismic", "basis", "limit"),
    [
        # The share is of Py, and the limit states divide it by φ = 0.9.
        (0.9 * 0.124, True, {}, 138 * (1 - 1.54 * 0.124) / ROOT),
        (0.9 * 0.126, True, {}, 51 * (2.33 - 0.126) / ROOT),
        (0.9 * 0.124, False, {}, 170 * (1 - 2.75 * 0.124) / ROOT),
        (0.9 * 0.126, False, {}, 51 * (2.33 - 0.126) / ROOT),
        (0.9 * 0.99, True, {}, 51 * 1.34 / ROOT),
        (0.9 * 1.01, True, {}, 68 / ROOT),
        (-0.2, True, {}, 138 / ROOT),
        (0.159, True, ASD, 138 * (1 - 3.17 * 0.159) / ROOT),
        (0.159, False, ASD, 170 * (1 - 3.74 * 0.159) / ROOT),
        (0.161, True, ASD, 68 / ROOT),
        (0.9 * 0.124, True, AISC, 2.45 * (1 - 0.93 * 0.124) * STIFF),
        (0.9 * 0.126, True, AISC, 0.77 * (2.93 - 0.126) * STIFF),
        (0.9 * 1.01, True, AISC, 1.49 * STIFF),
        (-0.2, True, AISC, 2.45 * STIFF),
        (0.3, True, AISC | ASD, 0.77 * (2.93 - 1.67 * 0.3) * STIFF),
    ],
)
def test_a_web_under_axial_load(share, seismic, basis, limit):
    assert check("slender", "column", THIN_WEB, share * PY, seismic, basis=basis)["limit"] == pytest.approx(limit)


def test_the_largest_of_the_axial_loads_governs():
    section = {"id": "S", "kind": "column", "steel": {"shape": THIN_WEB}, "loads": [{"P": 10}, {"P": 0.45 * PY}]}
    checks = api.check({"format": 1, "sections": [section]})["items"][0]["checks"]
    assert [each["limit"] for each in checks if each["rule"] == "steel.slender"] == [pytest.approx(51 * 1.83 / ROOT)]


def test_the_stem_of_a_t_has_one_flange():
    found = check("slender", "column", "H800x300x10x36+T400x200x4x30", 0)
    assert found["value"] == pytest.approx((400 - 30) / 4)


@pytest.mark.parametrize(("kind", "limit"), [("beam", 3520), ("column", 4590)])
def test_aisc_caps_the_yield_stress(kind, limit):
    found = [
        check("material", kind, "W24x76", steel={"grade": "A992", "fy": fy}, basis=AISC) for fy in (limit, limit + 1)
    ]
    assert [each["status"] for each in found] == ["pass", "fail"]


def test_a_box_column_over_40_mm_must_be_of_grade_c():
    assert [check("material", "column", f"BOX800x800x{t}")["status"] for t in (40, 41)] == ["pass", "fail"]
