"""Ordinary members and joints for tests to vary. A field set to None is left out."""

from design.model.joint import Joint
from design.model.project import Project
from design.model.section import Section


def mirrored(*points):
    """Each point in all four quadrants."""
    return list(dict.fromkeys((sx * x, sy * y) for x, y in points for sx in (1, -1) for sy in (1, -1)))


def column(**fields):
    return Section.parse(
        {
            "id": "C1",
            "kind": "column",
            "size": [800, 800],
            "fc": 280,
            "steel": {"shape": "2H500x200x10x16"},
            "bars": [{"size": "D25", "at": mirrored((332, 332), (332, 252), (252, 332))}],
            "hoops": {"size": "D13", "spacing": 100},
            "length": 3500,
        }
        | fields
    )


def beam(bar_level=332, **fields):
    return Section.parse(
        {
            "id": "G1",
            "kind": "beam",
            "size": [500, 800],
            "fc": 280,
            "steel": {"shape": "BH500x200x10x16"},
            "bars": [{"size": "D25", "at": mirrored((182, bar_level))}],
            "hoops": {"size": "D13", "spacing": 150},
            "length": 7000,
        }
        | fields
    )


def bare(section_id, kind, shape, **fields):
    return Section.parse({"id": section_id, "kind": kind, "steel": {"shape": shape}} | fields)


def joint(beams, **fields):
    """`beams` maps a name, such as E or E2, to a section id, or to the beam's fields."""
    entries = [
        {"side": name[0], "clear_span": 7500} | ({"section": entry} if isinstance(entry, str) else entry)
        for name, entry in beams.items()
    ]
    return Joint.parse({"id": "J1", "column": "C1", "storey_height": 3600, "axial": 400, "beams": entries} | fields)


def project(*items, **fields):
    return Project.parse({"format": 1} | fields).with_items(*items)


def interior_joint():
    """Four SRC beams on a cross column; every bar passes."""
    return project(column(), beam(), beam(300, id="G2"), joint({"E": "G1", "W": "G1", "N": "G2", "S": "G2"}))
