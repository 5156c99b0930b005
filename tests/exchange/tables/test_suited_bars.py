"""An import lays bars out to suit their joints."""

from design.layout.joint.passage import bar_passage
from design.shapes.bars import bars_of
from tests.exchange.tables.tables import imported

MEMBERS = """Mark,Kind,Size,Steel,Main bars,Hoops
C1,column,100x100,BOX650x650x32,20-#10,#5@10
C2,column,70x70,,12-#8,#4@10
G1,beam,60x85,BH600x250x14x25,4+2-#8/4-#8,#4@12
G2,beam,40x70,,3-#8/3-#8,#4@12"""
JOINTS = "Joint,Column,E,N,W,S\nJ1,C1,G1,G1,G1,G1\nJ2,C2,G2,G2,G2,G2"


def test_no_bar_is_blocked():
    project = imported(MEMBERS, JOINTS)
    assert not any(bar_passage(each).blocked.any() for each in project.assemblies())
    assert [{beam.bars for beam in joint.beams} for joint in project.joints] == [{"mixed"}, {"through"}]
    assert [beam.section for beam in project.joint("J2").beams] == ["G2", "G2Y", "G2", "G2Y"]
    # 350 − 40 − 14 − 14, and one bar of 28 further in.
    assert [max(bar.y for bar in bars_of(project.section(name))) for name in ("G2", "G2Y")] == [282, 254]


def test_the_joints_may_come_later_and_a_second_import_changes_nothing():
    project = imported(MEMBERS, JOINTS)
    assert imported(JOINTS, project=imported(MEMBERS)) == project
    assert imported(MEMBERS, JOINTS, project=project) == project


def test_a_stated_bar_end_is_kept():
    joint = imported(MEMBERS, "Joint,Column,E,Bars\nJ1,C1,G1,through").joint("J1")
    assert joint.beams[0].bars == "through"
