"""Small tables for the import tests."""

from exchange.tables.grid import grid_from_text
from exchange.tables.run import import_grids
from tests import samples

SCHEDULE = """\
編號,類型,寬(mm),深(mm),鋼骨,材質,fc,主筋,箍筋
C3,柱,850,850,2H500x200x10x16,SN490B,280,12-D25,D13@100
C4,柱,1000,1000,BOX650x650x25,SN490C,420,16-D32,D16@100
G5,梁,550,850,RH588x300x12x20,SN400B,280,4-D29,D13@150
"""
JOINTS = """\
Joint,Storey,Column,Storey height (m),Axial (kN),E,N,W,S,Span (cm),E offset (mm),Connection
J1,2F,C3,3.6,980.665,G5,G5,G5,-,720,50,rbs
"""
FORCES = """\
TABLE:  Element Forces - Columns
Story,Column,Unique Name,Output Case,Case Type,Station,P,V2,V3,T,M2,M3
,,,,,m,tonf,tonf,tonf,tonf-m,tonf-m,tonf-m
2F,C3,17,U1,Combination,0,-400,12,8,1.5,15,30
2F,C3,17,U1,Combination,2.8,25,12,8,1.5,-7,-3.6
"""


def outcome(*texts, project=None, options=None):
    return import_grids(project or samples.project(), [grid_from_text("t.csv", text) for text in texts], options)


def imported(*texts, **keywords):
    found = outcome(*texts, **keywords)
    assert [str(problem) for problem in found.problems] == []
    return found.project


def problems(*texts, **keywords):
    found = outcome(*texts, **keywords)
    assert found.project is None
    return "\n".join(map(str, found.problems))


def notes(*texts, **keywords):
    found = outcome(*texts, **keywords)
    return "\n".join(map(str, found.warnings + found.notes))


def warnings(*texts, **keywords):
    found = outcome(*texts, **keywords)
    assert [str(problem) for problem in found.problems] == []
    return "\n".join(map(str, found.warnings))


def replaced(text, *pairs):
    for old, new in zip(pairs[::2], pairs[1::2], strict=True):
        assert old in text
        text = text.replace(old, new)
    return text
