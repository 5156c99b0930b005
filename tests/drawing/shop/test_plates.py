import math

import pytest

from design.shapes.outline import Outline
from drawing.shop.package import ShopPackage, plate_view
from drawing.shop.plates import flat_plate
from drawing.shop.takeoff import Takeoff
from tests import samples
from tests.drawing.inspection import assert_sound_dxf
from tests.drawing.joint.kinds import KINDS, STEEL_BEAM

WEDGE = Outline.through([(0, 0), (200, 0), (200, 50), (0, 80)])


def flat(outline, *holes):
    return flat_plate("Wing plate", 20.0, "SN490B", outline, holes)


def named(takeoff, title):
    return [(plate, uses.total()) for plate, uses in takeoff.plates.items() if plate.title == title]


@pytest.mark.parametrize("matrix", [(1, 0, 0, -1), (0, -1, 1, 0), (0, 1, 1, 0), (-1, 0, 0, -1)])
def test_a_plate_is_the_same_turned_or_flipped(matrix):
    hole = Outline.circle((40, 30), 10)
    assert flat(WEDGE.mapped(*matrix, 7, 9), hole.mapped(*matrix, 7, 9)) == flat(WEDGE, hole)
    assert flat(WEDGE, hole.moved(1, 0)) != flat(WEDGE, hole)
    assert flat(WEDGE.mapped(*matrix, 7, 9)).outline.bounds == (0, 0, 200, 80)


def test_the_weight_is_net_of_holes():
    area = 200 * 65 - math.pi * 100
    assert flat(WEDGE, Outline.circle((40, 30), 10)).mass == pytest.approx(area * 20 * 7.85e-6, rel=1e-3)


def test_a_hole_on_the_edge_becomes_a_notch_and_holes_that_meet_become_one():
    notched = flat(WEDGE, Outline.circle((100, 0), 10))
    assert notched.holes == ()
    assert notched.outline.polygon.area == pytest.approx(200 * 65 - math.pi * 50, rel=1e-3)
    assert len(flat(WEDGE, Outline.circle((40, 30), 10), Outline.circle((50, 30), 10)).holes) == 1


def test_a_diaphragms_cutting_file_holds_its_closed_outline_its_holes_and_nothing_else():
    package = ShopPackage(KINDS["filled"]())
    ((plate, count),) = named(package.takeoff, "Diaphragm")
    (name,) = [name for name in package.files if f"_t{plate.thickness:g}_SN490B_x{count}" in name]
    space = assert_sound_dxf(package.files[name]()).modelspace()
    (outline,) = space.query("LWPOLYLINE")
    assert outline.closed
    assert {point[:2] for point in outline.get_points()} == {(0, 0), (636, 0), (636, 636), (0, 636)}  # 700 − 2 × 32
    holes = sorted(
        (round(c.dxf.center.x), round(c.dxf.center.y), round(2 * c.dxf.radius)) for c in space.query("CIRCLE")
    )
    assert holes == [(45, 45, 30), (45, 591, 30), (318, 318, 200), (591, 45, 30), (591, 591, 30)]
    assert (count, len(space)) == (2, 6)


def test_a_cover_plate_has_the_sizes_that_were_typed():
    ends = {
        "section": "SG1",
        "connection": {"type": "cover-plate", "dims": {"length": 350, "thickness": 16, "width": 260, "tip": 80}},
    }
    project = samples.project(
        samples.bare("C1", "column", "BOX600x600x28"), STEEL_BEAM, samples.joint({"E": ends, "N": ends})
    )
    ((plate, count),) = named(Takeoff(project), "Cover plate")
    assert (plate.size, count) == ("PL16×260×350", 4)
    assert plate.mass == pytest.approx((260 + 80) / 2 * 350 * 16 * 7.85e-6)


def test_a_hoop_that_crosses_a_plate_puts_its_holes_in_that_plate():
    # The hoop's centre is 47 mm inside the concrete: 53 mm from this steel, so within the shear tab.
    column = samples.column(steel={"shape": "BOX600x600x25"}, bars=[{"at": samples.mirrored((332, 332))}])
    end = {"section": "G1", "bars": "coupler", "connection": {"web": "welded"}}
    project = samples.project(column, samples.beam(), samples.joint({"E": end}, hoops={"levels": [-355]}))
    ((plate, _),) = named(Takeoff(project), "Shear tab")
    bolts_only = named(Takeoff(project.with_items(project.joint("J1").changed(hoops={"levels": [-60]}))), "Shear tab")
    assert 50 < (bolts_only[0][0].mass - plate.mass) / 7.85e-6 / plate.thickness <= math.pi * 12**2


def test_like_plates_of_several_joints_share_a_mark():
    project = samples.interior_joint()
    takeoff = Takeoff(project.with_items(project.joint("J1").changed(id="J2")))
    (uses,) = [uses for plate, uses in takeoff.plates.items() if plate.title == "Continuity plate"]
    assert uses == {"J1": 8, "J2": 8}  # four bays at two flanges


def test_notches_that_have_no_dimensions_are_called_out():
    tab = Outline.box(0, 0, 320, 90)
    notched = flat_plate("Shear tab", 10, "SN490B", tab, tuple(Outline.circle((x, -5), 14) for x in (60, 160, 260)))
    (callout,) = plate_view(notched, "P1").callouts
    assert callout.says == "Notches as in the cutting file"
    assert all(min(y, 90 - y) < 9.01 for _, y in callout.anchors)
    assert plate_view(flat_plate("Shear tab", 10, "SN490B", tab, ()), "P2").callouts == []
