import pytest

from design.layout.joint.geometry import joint_geometry
from drawing.joint.see_through import SeeThrough
from drawing.joint.viewpoints import edge_of, seen_end_on, sides_of, standing_at
from drawing.projection.eye import PLAN
from tests.samples import interior_joint


@pytest.fixture(scope="module")
def geometry():
    project = interior_joint()
    return joint_geometry(project.assembly(project.joints[0]))


def test_a_plan_shows_one_face_of_a_beams_bars_and_any_bar_that_fails(geometry):
    bars = geometry.placements["E"].geometry.main_bars
    top, bottom = ({f"E/{bar.id}" for bar in bars if (bar.y > 0) == above} for above in (True, False))

    def shown(**options):
        groups = SeeThrough(geometry, PLAN, **options).groups()
        return {part.id for group in groups for part in group.parts} & (top | bottom)

    assert shown() == top
    assert shown(lower=True) == bottom
    assert shown(failing=frozenset({min(bottom)})) == top | {min(bottom)}


def test_an_elevation_is_given_by_its_direction_in_plan(geometry):
    frame, members = geometry.frame, geometry.placements
    assert [beam.member for beam in seen_end_on(frame, standing_at(90))] == ["S", "N"]
    assert edge_of(members["E"], standing_at(90)) == "left"
    assert seen_end_on(frame, standing_at(45)) == []
    half = (frame.column.width + frame.column.depth) / 2 * 0.5**0.5
    assert sides_of(frame.column, standing_at(45)) == pytest.approx((-half, half))
