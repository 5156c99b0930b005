import pytest

from design.evaluation.typical import typical_joints
from design.layout.joint.geometry import joint_geometry
from tests import samples


def groups(*items, chosen=None):
    project = samples.project(samples.column(), samples.beam(), samples.joint({"E": "G1", "N": "G1"}), *items)
    return [[joint.id for joint in group] for group in typical_joints(project, chosen)]


def test_marks_storeys_loads_and_the_order_of_beams_do_not_matter():
    twin = samples.column(id="C2", storey="3F", loads=[{"P": 100}])
    joint = samples.joint({"N": "G1", "E": "G1"}, id="J2", column="C2", above="C1", storey="3F", axial=90)
    assert groups(twin, joint) == [["J1", "J2"]]
    assert groups(twin, joint, chosen=["J2"]) == [["J2"]]


def test_loads_change_no_part_of_a_joint_so_one_drawing_serves():
    def parts(P):
        column = samples.column(loads=[{"P": P, "Mx": P / 9}], hinge_moments=[P, P])
        project = samples.project(column, samples.beam(), samples.joint({"E": "G1"}, axial=P, least_axial=P))
        geometry = joint_geometry(project.assemblies()[0])
        solids = [(prism.id, prism.outline.bounds) for prism in geometry.prisms], [rod.id for rod in geometry.rods]
        return solids, list(geometry.hoop_levels), [hole.centre for hole in geometry.holes]

    assert parts(10) == parts(2000)


@pytest.mark.parametrize(
    "beams",
    [
        {"E": "G1"},
        {"E": "G1", "S": "G1"},
        {"E": "G1", "N": "G2"},
        {"E": "G1", "N": {"section": "G1", "offset": 5}},
        {"E": "G1", "N": {"section": "G1", "bars": "coupler"}},
        {"E": "G1", "N": {"section": "G1", "gravity": 3}},
    ],
)
def test_whatever_is_built_differently_is_another_detail(beams):
    assert groups(samples.beam(331, id="G2"), samples.joint(beams, id="J2")) == [["J1"], ["J2"]]
