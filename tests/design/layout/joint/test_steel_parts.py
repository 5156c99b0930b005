"""Steel parts fill their gaps, bear on something, and are listed as they are drawn."""

import math
from functools import cache

import pytest
import shapely
from shapely.affinity import affine_transform, translate

from design.layout.connections.bearing import unborne_at_splice
from design.layout.connections.registry import TYPES
from design.layout.joint.geometry import joint_geometry
from design.layout.joint.notes import site_notes
from design.shapes.solids import INDEX, PLANE
from drawing.shop.plates import joint_plates
from drawing.shop.steel import joint_fittings
from tests.design.checks.joint.cases import Case, bars
from tests.design.layout.joint.untidy_steel import COLUMNS, SLACK, adrift, meet, overlaps, steel_parts, untidy_joint
from tests.samples import bare, column

SEEDS = range(len(COLUMNS) * len(TYPES))
TURNS = [(a, 0, 0, b) for a in (1, -1) for b in (1, -1)] + [(0, a, b, 0) for a in (1, -1) for b in (1, -1)]
WEAK = bare("C1", "column", "BH700x500x28x40")
PIPE = bare("C1", "column", "PIPE600x22")
DEEP = bare("S2", "beam", "BH700x300x13x24")


@cache
def untidy(seed):
    return joint_geometry(untidy_joint(seed))


def by_id(case):
    return {prism.id: prism for prism in case.geometry.prisms}


@pytest.mark.parametrize("seed", SEEDS)
def test_no_two_steel_parts_overlap_and_none_touches_nothing(seed):
    parts = steel_parts(untidy(seed))
    assert overlaps(parts) == []
    assert adrift(parts) == []
    assert len({part.id for part in parts}) == len(parts)


@pytest.mark.parametrize("seed", SEEDS)
def test_every_backing_bar_lies_against_a_flange_or_its_cover_over_its_whole_length(seed):
    parts = steel_parts(untidy(seed))
    for bar in (part for part in parts if part.role == "backing"):
        (x0, y0, _), (x1, y1, top) = bar.bounds
        above = [
            p.polygon for p in parts if p.axis == "z" and p.role in ("flange", "plate") and p.low == pytest.approx(top)
        ]
        plan = bar.polygon if bar.axis == "z" else shapely.box(x0, y0, x1, y1)
        # A tapered plate narrows a little over the bar's width.
        assert plan.difference(shapely.union_all(above)).area < 0.15 * plan.area, bar.id


def as_made(prism, geometry):
    u, v = PLANE[prism.axis]
    holes = [hole for hole in geometry.holes if hole.prism == prism.id]
    assert {hole.axis for hole in holes} <= {prism.axis}
    discs = [shapely.Point(hole.centre[u], hole.centre[v]).buffer(hole.diameter / 2, quad_segs=12) for hole in holes]
    return prism.polygon.difference(shapely.union_all(discs))


def mismatch(shape, other):
    """The least area in which they differ, however the first is laid down."""
    lies = (affine_transform(shape, (*turn, 0, 0)) for turn in TURNS)
    return min(translate(lie, -lie.bounds[0], -lie.bounds[1]).symmetric_difference(other).area for lie in lies)


@pytest.mark.parametrize("seed", SEEDS)
def test_every_listed_plate_has_the_thickness_outline_and_holes_of_its_solid(seed):
    geometry = untidy(seed)
    solids = [prism for prism in geometry.prisms if prism.title]
    for prism, plate in zip(solids, joint_plates(geometry), strict=True):
        thickness, width, _ = sorted(high - low for low, high in zip(*prism.bounds, strict=True))
        assert (plate.title, plate.thickness) == (prism.title, pytest.approx(thickness)), prism.id
        assert width >= 20, prism.id
        cut = shapely.Polygon(plate.outline.points, [hole.points for hole in plate.holes])
        assert mismatch(as_made(prism, geometry), cut) < 10, prism.id


@pytest.mark.parametrize("seed", SEEDS)
def test_whatever_passes_through_an_upright_plate_has_a_hole_in_it(seed):
    geometry = untidy(seed)
    rods = [
        rod
        for rod in geometry.rods
        if rod.id.startswith("joint/hoop") or geometry.routes.get(rod.id, "blocked") in ("clear", "web-hole")
    ]
    for plate in (
        prism for prism in geometry.prisms if prism.title and prism.axis != "z" and prism.role != "diaphragm"
    ):
        n, (u, v), middle = INDEX[plate.axis], PLANE[plate.axis], (plate.low + plate.high) / 2
        steel = as_made(plate, geometry)
        for rod in rods:
            for a, b in zip(rod.points, rod.points[1:], strict=False):
                if min(a[n], b[n]) < middle <= max(a[n], b[n]):
                    share = (middle - a[n]) / (b[n] - a[n])
                    at = shapely.Point(a[u] + share * (b[u] - a[u]), a[v] + share * (b[v] - a[v]))
                    assert steel.distance(at) > rod.radius - SLACK, (plate.id, rod.id)


def test_a_weak_axis_gets_an_upright_plate_from_the_doubler_to_the_tips_between_the_continuity_plates():
    case = Case({"E": "S1", "W": "S1", "N": "S2"}, WEAK, DEEP, frame={"doubler_y": 16})
    parts = by_id(case)
    # The top plate is 25 thick for the 24 mm flange; the column's web is 28 thick, and the doubler lies east of it.
    assert parts["E/filler:0"].bounds == ((14 + 16, -5, -484), (250, 5, -25))
    assert parts["W/filler:0"].bounds == ((-250, -5, -484), (-14, 5, -25))
    sizes = [plate.size for plate in joint_plates(case.geometry) if plate.title == "Web extension plate"]
    assert sizes == ["PL10×220×459", "PL10×236×459"]
    assert [part.outline.bounds[1::2] for part in case.geometry.doublers] == [(-484, -25), (-676, -500)]


@pytest.mark.parametrize("side", "ENWS")
def test_the_tab_laps_a_stock_plate_and_both_give_way_to_a_continuity_plate(side):
    other, turn = ("N", 0) if side in "EW" else ("E", 90)
    weak = bare("C1", "column", "", steel={"shape": "BH700x500x28x40", "turn": turn})
    case = Case({side: "S2", other: "S1"}, weak, DEEP)
    parts, tab = by_id(case), case.geometry.placements[side].end.tab
    upper, lower = parts[f"{side}/filler:0"], parts[f"{side}/filler:0.1"]
    assert (upper.high - upper.low, upper.outline.bounds[1::2], lower.outline.bounds[1::2]) == (
        14,
        (-484, -25),
        (-676, -500),
    )
    assert meet(parts[f"{side}/tab"], upper, SLACK) and overlaps(steel_parts(case.geometry)) == []
    lap = 5 * tab.thickness
    assert tab.name == f"PL {tab.thickness:g}×{tab.width + lap:g}×{tab.height:g}"
    assert parts[f"{side}/tab"].outline.polygon.area == pytest.approx((tab.width + lap) * tab.height - 16 * lap)


def test_doublers_stop_at_a_rolled_column_s_fillets_and_at_each_other():
    rolled = Case({"N": "S1"}, bare("C1", "column", "RH400x400x13x21"), frame={"doubler_y": 9})
    assert rolled.geometry.doublers[0].outline.bounds[::2] == (-200 + 21 + 22, 200 - 21 - 22)
    box = Case({"N": "S1", "E": "S1"}, bare("C1", "column", "BOX500x500x25"), frame={"doubler_x": 12, "doubler_y": 9})
    assert {part.outline.bounds[2] for part in box.geometry.doublers if part.axis == "x"} == {225 - 12}


def test_on_a_pipe_the_beam_is_cut_to_the_curve_and_needs_no_infill():
    case = Case({"E": {"section": "S1", "offset": 100}}, PIPE)
    parts = by_id(case)
    assert not [name for name in parts if "filler" in name]
    assert parts["E/flange:top"].bounds[0][0] == pytest.approx(math.sqrt(300**2 - 200**2))
    # The tab lies from 85 to 95 off the axis, where the wall is 12.3 mm or more behind the tangent.
    assert parts["E/tab"].bounds[0][0] == 300 - 12
    arc = 312.5 * math.asin(200 / 312.5)
    sizes = {fitting.size for fitting in joint_fittings(case.geometry) if fitting.title == "Backing bar"}
    assert sizes == {f"FB9×25×{round(arc)}"}


def test_backing_bars_step_round_a_narrow_cover_plate():
    dims = {"length": 300, "thickness": 16, "width": 160, "tip": 60}
    ends = {"E": {"section": "S2", "connection": {"type": "cover-plate", "dims": dims}}}
    backing = [
        p for p in Case(ends, bare("C1", "column", "BOX700x700x32"), DEEP).geometry.prisms if p.role == "backing"
    ]
    assert sorted((bar.low, bar.high, bar.bounds[1][2]) for bar in backing) == [
        (-150, -80, -700),
        (-150, 150, -24),
        (-80, 80, -716),
        (80, 150, -700),
    ]


def test_a_roof_column_runs_up_behind_the_top_rib():
    ends = {"E": {"section": "S2", "connection": {"type": "rib-plate", "dims": {"height": 110}}}}
    assert Case(ends, bare("C1", "column", "BOX700x700x32"), DEEP, roof=True).geometry.frame.steel_range[1] == 110


def test_in_a_concrete_column_the_shallower_beam_is_cut_to_the_deeper():
    case = Case({"E": "S1", "W": "S1", "N": "S2", "S": "S2"}, column(steel=None), DEEP)
    parts = by_id(case)
    assert [parts[f"E/{name}"].bounds[0][0] for name in ("flange:top", "flange:bottom", "web")] == [150, 6.5, 6.5]
    assert parts["N/flange:top"].bounds[0][1] == 0
    assert any(str(note).startswith("The north-south steel runs through") for note in site_notes(case.geometry))


BOLTED = {"E": {"section": "S1", "connection": {"web": "bolted"}}}


@pytest.mark.parametrize(
    ("width", "welded", "no_level"), [(784, True, False), (782, True, True), (700, True, True), (1000, False, False)]
)
def test_a_web_is_welded_where_hoops_would_cut_the_tab_or_find_no_level_between_its_bolts(width, welded, no_level):
    # The M20 bolts are 50 from the steel. Between two of them a 24 mm hole keeps 15 from their nuts only if it is
    # √((18.5 + 15 + 12)² − 30²) = 34.2 to one side; the hoop is width/2 − 47 − 260 from the steel.
    boxed = column(size=[width, 800], steel={"shape": "BOX520x520x25"}, bars=bars((width / 2 - 68, 332)))
    assert Case({"E": "S1"}, boxed).geometry.placements["E"].end.welded_web == welded
    assert (Case(BOLTED, boxed).status("src.joint.steel-type") == "advice") == no_level


def test_a_round_hoop_s_holes_in_web_and_tab_are_in_line():
    round_column = column(size=None, diameter=760, steel={"shape": "PIPE500x19"}, bars=[])
    holes = [hole for hole in Case(BOLTED, round_column).geometry.holes if hole.kind == "hoop"]
    assert {hole.prism for hole in holes} == {"E/web", "E/tab"}
    assert {hole.centre[0] for hole in holes} == {380 - 47}


@pytest.mark.parametrize(("width", "notched"), [(786, True), (788, False)])
def test_a_hoop_that_passes_beside_the_tab_does_not_nick_it(width, notched):
    # The tab ends 340 from the axis, and the 14 mm hoop's inner side is at width/2 − 54.
    holes = Case(BOLTED, column(size=[width, 800], bars=bars((width / 2 - 68, 332)))).geometry.holes
    assert any(hole.prism == "E/tab" for hole in holes) == notched


@pytest.mark.parametrize(
    ("upper", "area"), [("BOX600x600x22", 0), ("BOX600x600x28", 550**2 - 544**2), ("BOX500x500x22", 500**2 - 456**2)]
)
def test_a_column_that_does_not_stand_on_the_one_below_is_never_passed(upper, area):
    case = Case({"E": "S1"}, bare("C1", "column", "BOX600x600x25"), bare("U", "column", upper), above="U")
    assert unborne_at_splice(case.geometry.assembly) == pytest.approx(area, rel=0.04)
    assert case.status("steel.part.bearing") == ("not-checked" if area else None)
    assert any("cap plate" in str(note) for note in site_notes(case.geometry)) == bool(area)


def test_two_beams_that_meet_beside_a_pipe_fail():
    ends = {"E": {"section": "S2", "offset": 100}, "N": {"section": "S2", "offset": 100}}
    assert Case(ends, PIPE, DEEP).status("src.joint.clash") == "fail"
