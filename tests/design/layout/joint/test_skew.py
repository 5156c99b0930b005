"""Beams that are turned about the column's axis, against plane geometry that uses none of the joint's code."""

import math

import numpy as np
import pytest
import shapely
from shapely import affinity

from design.layout.joint.geometry import joint_geometry
from design.shapes.boxes import Boxes
from design.shapes.outline import Outline
from design.shapes.overlaps import overlaps
from design.shapes.parts import PrismPart, RodPart, part_of
from design.shapes.solids import Prism
from tests.design.checks.joint.cases import BOX, STEEL_BEAM, bars
from tests.samples import bare, beam, column, joint, project

OUT = {"E": 0, "N": 90, "W": 180, "S": 270}
BOX_COLUMN = column(size=[900, 900], steel=BOX, bars=bars((380, 380), (380, 290), (290, 380), (380, 200), (200, 380)))
RC_COLUMN, RC_BEAM = column(steel=None), beam(steel=None)


def skewed(beams, skews, *sections):
    square = joint(beams)
    turned = square.changed(beams=[each.changed(skew=skews.get(name, 0)) for name, each in square.named_beams.items()])
    return joint_geometry(project(column(), beam(), STEEL_BEAM, *sections, turned).assemblies()[0])


def rotated(shape, degrees):
    return affinity.rotate(shape, degrees, origin=(0, 0))


def cos(degrees):
    return math.cos(math.radians(degrees))


def tan(degrees):
    return math.tan(math.radians(degrees))


def test_the_gaps_between_turned_boxes_are_those_of_their_plans_and_levels():
    dice = np.random.default_rng(1)
    low, turns = dice.uniform(-400, 300, (40, 3)), dice.uniform(-180, 180, 40)
    high = low + dice.uniform(1, 300, (40, 3))
    boxes = Boxes(low, high, turns=turns)
    plans = np.array([rotated(shapely.box(*a[:2], *b[:2]), turn) for a, b, turn in zip(low, high, turns, strict=True)])
    rise = np.maximum(np.maximum(low[:, None, 2] - high[:, 2], low[:, 2] - high[:, None, 2]), 0)
    expected = np.hypot(shapely.distance(plans[:, None], plans), rise)
    gaps = boxes.gaps(boxes)
    assert np.maximum(gaps, 0) == pytest.approx(expected, abs=1e-9)
    assert ((gaps < 0) == (expected == 0)).all()
    for n, m in np.argwhere(expected > 0)[::50]:
        assert math.dist(*boxes.place(n, boxes, m)) == pytest.approx(expected[n, m])


@pytest.mark.parametrize("turn", [0.5, 1, 3, 7, 20, 45])
def test_a_bar_that_crosses_a_thin_plate_at_any_angle_is_found(turn):
    plate = Prism("web", "web", Outline.box(-300, -300, 300, 300), "x", 130, 139)
    line = np.array([(-1500, -1500 * tan(turn), 0), (1500, 1500 * tan(turn), 0)])
    (found,) = overlaps([RodPart("bar", "main", line, 5.0), PrismPart("web", "web", plate)])
    assert found.depth >= 5
    assert found.at[:2] == pytest.approx((134.5, 134.5 * tan(turn)), abs=60)


@pytest.mark.parametrize("side", OUT)
@pytest.mark.parametrize(("skew", "offset"), [(0, 0), (12, 0), (22, 0), (-22, 0), (14, 60), (-30, -20)])
def test_a_turned_flange_blocks_the_column_bars_that_it_covers(side, skew, offset):
    found = skewed({side: {"section": "S1", "offset": offset}}, {side: skew}, BOX_COLUMN)
    left = offset if side in "ES" else -offset
    flange = rotated(shapely.box(0, left - 100, 3000, left + 100), OUT[side] + skew)
    runs = found.passage.runs
    gaps = np.array([flange.distance(shapely.Point(run.bar.at)) - run.bar.radius for run in runs])
    assert [found.routes[run.id] == "blocked" for run in runs] == list(gaps < 0)
    steel = found.passage.steelwork
    measured = found.passage.steel_gaps[:, steel.of_beams & steel.having("flange")].min(axis=1)
    near = (gaps > 0) & (gaps < 25)
    assert measured[near] == pytest.approx(gaps[near])


@pytest.mark.parametrize("side", OUT)
@pytest.mark.parametrize("skew", [8, -20, 30])
@pytest.mark.parametrize("kind", ["plain", "rbs", "cover-plate"])
def test_a_turned_flange_ends_on_the_wall_and_no_steel_overlaps(side, skew, kind):
    found = skewed({side: {"section": "S1", "connection": {"type": kind}}}, {side: skew}, BOX_COLUMN)
    flange = next(prism for prism in found.prisms if prism.id == f"{side}/flange:top")
    plan = rotated(shapely.Polygon([flange.point(u, v, flange.low)[:2] for u, v in flange.outline.points]), -OUT[side])
    root = plan.intersection(shapely.box(0, -1000, 250.001, 1000)).bounds
    assert (root[0], root[3] - root[1]) == pytest.approx((250, 200 / cos(skew)), abs=0.02)
    steel = [part_of(prism) for prism in found.prisms if prism.role != "concrete"]
    assert [(each.one.id, each.other.id) for each in overlaps(steel)] == []


@pytest.mark.parametrize(("east", "west", "route"), [(20, 20, "clear"), (20, -20, "anchored"), (0, 2, "anchored")])
def test_bars_run_through_only_between_beams_in_one_line(east, west, route):
    assembly = {"E": "G1", "W": {"section": "G1", "drop": 0 if route == "clear" else 60}}
    found = skewed(assembly, {"E": east, "W": west}, column(steel=None, size=[1200, 1200], bars=[]), RC_BEAM)
    assert set(found.routes.values()) == {route}
    assert (found.frame.opposite(found.placements["E"]) is not None) == (route == "clear")


@pytest.mark.parametrize("side", OUT)
@pytest.mark.parametrize("skew", [10, -25, 40])
def test_a_turned_bar_is_hooked_just_inside_the_hoops(side, skew):
    section = column(steel=None, size=[1200, 1000], bars=[])
    found = skewed({side: "G1"}, {side: skew}, section, RC_BEAM)
    hoops = found.frame.column.section.hoops
    for run in found.passage.runs:
        inset = hoops.cover + hoops.bar.over_ribs + run.bar.radius
        core = shapely.box(-600 + inset, -500 + inset, 600 - inset, 500 - inset)
        assert core.exterior.distance(shapely.Point(run.stop[:2])) == pytest.approx(0, abs=1e-6)
        (x0, y0, _), (x1, y1, _) = run.stop, run.start
        assert math.degrees(math.atan2(y1 - y0, x1 - x0)) % 360 == pytest.approx((OUT[side] + skew) % 360)
        rod = next(rod for rod in found.rods if rod.id == run.id)
        assert rod.points[0] == pytest.approx(run.start)
        assert rod.points[-1] == pytest.approx(found.hooks[run.id].end)
    assert found.clashes == []


@pytest.mark.parametrize("skew", [0, 15, -15])
def test_a_hole_lies_where_a_turned_bar_crosses_the_web_and_is_wide_enough(skew):
    section = column(size=[1000, 1000], steel={"shape": "BH700x300x16x25"}, bars=[])
    found = skewed({"E": "G1", "W": "G1"}, {"E": skew, "W": skew}, section, RC_BEAM)
    assert len(found.bar_holes) == 4
    for n, _, hole in found.bar_holes:
        bar = found.passage.runs[n].bar
        assert hole.centre[:2] == pytest.approx((0, bar.x / cos(skew)))
        assert hole.diameter == math.ceil(2 * bar.radius / cos(skew) + 16 * abs(tan(skew)) + 10)


@pytest.mark.parametrize("skew", [10, -10])
def test_a_turned_coupler_touches_the_wall_with_its_rim(skew):
    found = skewed({"E": {"section": "G1", "bars": "coupler"}}, {"E": skew}, BOX_COLUMN, RC_BEAM)
    couplers = [prism for prism in found.prisms if prism.role == "coupler"]
    assert len(couplers) == 4
    for prism in couplers:
        assert min(prism.point(u, v, prism.low)[0] for u, v in prism.outline.points) == pytest.approx(250)


@pytest.mark.parametrize("side", OUT)
@pytest.mark.parametrize("skew", [15, -15])
def test_a_hoop_is_holed_where_it_crosses_a_turned_web(side, skew):
    found = skewed({side: "S1"}, {side: skew}, BOX_COLUMN)
    hoops = found.frame.column.section.hoops
    ring = 450 - hoops.cover - hoops.bar.over_ribs + found.hoops.radius
    holes = [hole for hole in found.holes if hole.kind == "hoop" and hole.prism == f"{side}/web"]
    expected = rotated(shapely.Point(ring, ring * tan(skew)), OUT[side]).coords[0]
    assert holes
    assert all(hole.centre[:2] == pytest.approx(expected) for hole in holes)


def test_two_beams_on_one_side_are_told_apart_by_name():
    def clashing(skew):
        found = skewed({"E": "S1", "E2": "S1"}, {"E": skew, "E2": -skew}, BOX_COLUMN)
        return {frozenset((each.one.id, each.other.id)) for each in found.clashes}

    # At the wall, each flange reaches to 250 tan(skew) - 100 / cos(skew) from the axis: they part at 23.6°.
    flanges = frozenset(("E/flange:top", "E2/flange:top"))
    assert (flanges in clashing(23), flanges in clashing(24)) == (True, False)


@pytest.mark.parametrize("skew", [15, -25])
def test_in_a_concrete_column_a_turned_beam_is_cut_to_the_one_that_it_crosses(skew):
    deep = bare("S2", "beam", "BH700x300x13x24")
    found = skewed({"E": "S1", "N": "S2", "S": "S2"}, {"E": skew}, RC_COLUMN, deep)
    web = next(prism for prism in found.prisms if prism.id == "E/web")
    root = min(web.point(u, v, at)[0] for u, v in web.outline.points for at in (web.low, web.high))
    assert root == pytest.approx(13 / 2)
    assert overlaps([part_of(prism) for prism in found.prisms if prism.role in ("web", "flange")]) == []
