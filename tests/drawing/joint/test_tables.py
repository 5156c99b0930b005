"""Each table is read back as a fabricator would read it, and held against the solids."""

import re
from collections import Counter
from functools import cache
from itertools import product

import pytest

from design.evaluation.joint import evaluate_joint
from design.layout.joint.geometry import joint_geometry
from design.shapes.section import section_geometry
from drawing.export.register import item_sheet
from drawing.marks import Stroke, as_circle
from drawing.paper.verdict import status_text
from tests import samples
from tests.drawing.joint.kinds import BEAMS, FOUR, KINDS, STEEL_BEAM


def ribbed():
    """One hoop passes through the rib, 50 above the beam, and another through the web."""
    column = samples.column(size=[1000, 1000], steel={"shape": "BOX650x650x28"}, hoops={"size": "D16"})
    end = {"section": "SG1", "connection": {"type": "rib-plate"}}
    return samples.project(column, STEEL_BEAM, samples.joint({"S": end}))


def off_centre():
    column = samples.column(steel={"shape": "2H500x200x10x16", "at": [20, -10]})
    beam = samples.beam(steel={"shape": "BH500x200x10x16", "at": [0, -20]})
    return samples.project(column, beam, BEAMS[1], samples.joint(FOUR | {"W": {"section": "G1", "drop": 100}}))


PROJECTS = KINDS | {"ribbed": ribbed, "off-centre": off_centre}


@cache
def geometry_of(kind):
    return joint_geometry(PROJECTS[kind]().assemblies()[0])


def contents_of(sheet):
    found = (content for part in (sheet, *sheet.further) for content in part.contents)
    return {str(each.title): each for content in found for each in getattr(content, "views", [content])}


@cache
def sheet_of(kind, side=None):
    project = PROJECTS[kind]()
    return contents_of(item_sheet(project, project.joints[0], side))


def rows_of(contents, *titles):
    tables = [contents[title] for title in titles if title in contents and hasattr(contents[title], "rows")]
    return [dict(zip(table.header, row, strict=True)) for table in tables for row in table.rows]


def numbers(cell):
    """Of "±182, +60, -40 ~ -265 @75"."""
    found = []
    for part in cell.split(", "):
        if series := re.fullmatch(r"(\S+) ~ (\S+) @(\S+)", part):
            first, last, step = (float(each.replace("±", "")) for each in series.groups())
            count = round(abs(last - first) / step)
            found += [first + (last - first) * n / count for n in range(count + 1)]
        else:
            found += {float(part[1:]), -float(part[1:])} if part[0] == "±" else [float(part)]
    return found


def near(points):
    return sorted(tuple(round(value + 0.013) for value in point) for point in points)


def on_the_beam(cell):
    """Distances out from the column's face, with heights over the top of the steel."""
    outs = [float(out) for out in re.findall(r"(\S+) from the", cell)]
    outs += [-float(out) for out in re.findall(r"(\S+) inside the", cell)]
    heights = [z for text in re.findall("above its top: (.*)", cell) for z in numbers(text)]
    heights += [-z for text in re.findall("below its top: (.*)", cell) for z in numbers(text)]
    return list(product(outs, heights))


def beam_holes(geometry, side):
    """From the steel's own face and top, as the solids have them."""
    beam = geometry.placements[side]
    top = beam.level + beam.geometry.steel.bounds[3]
    holes = [hole for hole in geometry.holes if hole.prism.startswith(f"{side}/")]
    return {(beam.sign * hole.centre["xy".index(beam.axis)] - beam.face, hole.centre[2] - top) for hole in holes}


@pytest.mark.parametrize("kind", PROJECTS)
def test_the_hole_table_gives_every_hole_and_coupler_where_it_is(kind):
    geometry, steel = geometry_of(kind), geometry_of(kind).frame.column.section.steel
    origin, tabled = (*(steel.at if steel else (0, 0)), 0), []
    for row in rows_of(sheet_of(kind), "Hole table", "Holes and couplers"):
        levels = numbers(row["Level"]) if row.get("Level", "-") != "-" else [None] * len(row["Made in"].split(", "))
        points = list(product(numbers(row["x"]), numbers(row["y"]), levels))
        assert len(points) == int(row["Qty"])
        tabled += [(row["Size"], point) for point in points]
    solids = [(f"Ø{round(hole.diameter, 1):g}", hole.axis, hole.centre) for hole in geometry.holes]
    for prism in (prism for prism in geometry.prisms if "/coupler:" in prism.id):
        (across, z), weld = as_circle(prism.outline)[0], min(prism.low, prism.high, key=abs)
        solids.append(("D", prism.axis, (weld, across, z) if prism.axis == "x" else (across, weld, z)))

    def is_same(size, point, solid):
        """A hole through two plates is tabled once, at the first of them."""
        mark, axis, centre = solid
        slack = [60 if name == axis and mark != "D" else 0.11 for name in "xyz"]
        return size.startswith(mark) and all(
            (axis == "z" if at is None else abs(at + origin[n] - centre[n]) < slack[n]) for n, at in enumerate(point)
        )

    assert all(any(is_same(*entry, solid) for entry in tabled) for solid in solids)
    assert all(any(is_same(*entry, solid) for solid in solids) for entry in tabled)


@pytest.mark.parametrize("kind", PROJECTS)
def test_the_joints_sheet_and_the_connections_place_a_beams_holes_alike(kind):
    geometry = geometry_of(kind)
    for side in (beam.member for beam in geometry.frame.beams if beam.end):
        expected, own = near(beam_holes(geometry, side)), sheet_of(kind, side)
        rows = rows_of(sheet_of(kind), "Hole table", "Holes and couplers")
        rows = [row for row in rows if re.match(rf"Beam (\w/)?{side}", row["Made in"])]
        for table in (rows, rows_of(own, "Hole table")):
            assert near(at for row in table for at in on_the_beam(row["On the beam"])) == expected
        assert all(any(each["Mark"] in row["Mark"] for row in rows) for each in rows_of(own, "Hole table"))
        strokes = [shape for shape in own["Elevation"].shapes if isinstance(shape, Stroke) and shape.layer == "hole"]
        half = geometry.placements[side].end.beam.d / 2
        assert near((x, z - half) for (x, z), _ in (as_circle(each.outline) for each in strokes)) == expected


def test_a_hole_in_a_rib_is_above_the_beams_top_and_not_in_its_web():
    rows = rows_of(sheet_of("ribbed"), "Hole table")
    above = [row for row in rows if "above its top" in row["On the beam"]]
    assert above and all("web" not in row["Made in"] and "Rib" in row["Made in"] for row in above)


@pytest.mark.parametrize("kind", PROJECTS)
def test_the_plates_in_the_column_are_tabled_as_they_are(kind):
    plates = geometry_of(kind).diaphragms.solids.prisms
    rows = [row for row in rows_of(sheet_of(kind), *sheet_of(kind)) if row.get("Mark", "").startswith("DP")]
    tabled = {(numbers(row["Level of top"])[0], float(row["Size"][2:])): int(row["Qty"]) for row in rows}
    assert tabled == Counter((round(plate.high, 1), round(plate.high - plate.low, 1)) for plate in plates)


@pytest.mark.parametrize("kind", PROJECTS)
def test_the_members_are_tabled_as_they_are(kind):
    geometry = geometry_of(kind)
    for beam in geometry.frame.beams:
        (row,) = (
            row for row in rows_of(sheet_of(kind), "Members") if beam.member in row["Member"].removeprefix("Beam")
        )
        own = [prism for prism in geometry.prisms if prism.id.startswith(f"{beam.member}/")]
        for prism in own:
            low, high = prism.bounds
            across = 1 - "xy".index(beam.axis)
            if prism.role == "concrete":
                assert row["Concrete size"] == f"{high[across] - low[across]:g}×{high[2] - low[2]:g}"
                assert numbers(row.get("Offset", "-").replace("-", "0", row.get("Offset", "-") == "-")) == [
                    (low[across] + high[across]) / 2
                ]
            elif prism.id.endswith("/flange:top"):
                assert numbers(row["Top of steel"]) == [high[2]]
        levels = [run.start[2] for run in geometry.passage.runs if run.owner is beam]
        counts = [int(count) for count in re.findall(r"(\d+)-D", row.get("Main bars", ""))]
        assert counts == ([sum(z > beam.level for z in levels), sum(z < beam.level for z in levels)] if levels else [])


@pytest.mark.parametrize("kind", ["interior", "bare", "ribbed", "rc-column"])
def test_the_connections_schedule_gives_the_shear_tab_and_bolts_of_the_solids(kind):
    geometry = geometry_of(kind)
    for beam in geometry.frame.beams:
        (row,) = rows_of(sheet_of(kind, beam.member), "Connection schedule")
        tabs = [prism for prism in geometry.prisms if prism.id == f"{beam.member}/tab"]
        sizes = [sorted(round(b - a, 1) for a, b in zip(*tab.bounds, strict=True)) for tab in tabs]
        assert sorted(map(float, re.findall(r"[\d.]+", row["Shear tab"]))) == (sizes[0] if tabs else [])
        if tabs:
            high, wide = map(int, row["Bolts"].split("-")[1].split("×"))
            assert high * wide == len(tabs[0].holes)


def test_bar_centres_are_tabled_as_they_are_drawn():
    project = KINDS["round"]()
    rows = rows_of(contents_of(item_sheet(project, project.sections[0])), "Bar centres")
    assert [(float(row["x"]), float(row["y"])) for row in rows] == [
        bar.at for bar in section_geometry(project.sections[0]).bars
    ]


def stud_bans(contents):
    return [str(line) for line in contents["Notes"].lines if "studs, form ties" in str(line) or "no studs" in str(line)]


def test_both_sheets_and_the_check_ban_studs_over_one_length():
    # 150 of concrete over the steel column, and 1.5 × 800 beyond.
    reach = "within 1350 mm of the steel column's face (1200 mm past its concrete)."
    for sheet in (sheet_of("interior"), sheet_of("interior", "E")):
        (ban,) = stud_bans(sheet)
        assert ban.endswith(reach)
    zones = rows_of(sheet_of("interior"), "Zones and splices")
    assert [row["From the joint's face"] for row in zones if "weld nothing" in row["Instruction"]] == ["0 ~ 1200"]
    for at, status in ((1349, "fail"), (1350, "pass")):
        end = {"section": "G1", "connection": {"attachments": [{"kind": "weld", "at": at}]}}
        project = samples.interior_joint().with_items(samples.joint({"E": end}))
        assert evaluate_joint(project.assemblies()[0])[0].check("src.weld.tack").status == status


def test_a_protected_zone_that_is_the_longer_sets_the_ban():
    # The hinge is at a + b/2 = 900, and the zone runs d/2 = 350 further; 1.5 d past the concrete is 150 + 1050.
    end = {"section": "SG1", "connection": {"type": "rbs", "dims": {"a": 600, "b": 600, "c": 60}}}
    project = samples.project(samples.column(), STEEL_BEAM, samples.joint({"E": end}))
    for side in (None, "E"):
        (ban,) = stud_bans(contents_of(item_sheet(project, project.joints[0], side)))
        assert "within 1250 mm" in ban


def test_a_finding_the_sheet_and_the_joints_own_field_give_a_hoop_one_level():
    project = samples.interior_joint().with_items(samples.joint(FOUR, hoops={"levels": [-135, -400]}))
    found = [str(check.message) for check in evaluate_joint(project.assemblies()[0])[0].checks]
    assert any("hoop at -135" in message.replace("−", "-") for message in found)
    notes = contents_of(item_sheet(project, project.joints[0]))["Notes"].lines
    assert "Levels of the joint hoops: -135, -400." in map(str, notes)


def test_a_base_never_passes():
    project = KINDS["base"]()
    (result,) = evaluate_joint(project.assemblies()[0])
    assert result.check("src.base.strength").status == "not-checked"
    assert status_text([result]).endswith("not checked")
    assert evaluate_joint(samples.interior_joint().assemblies()[0])[0].check("src.base.strength") is None


def test_a_sheet_names_the_code_that_its_member_answers_to():
    project = samples.project(samples.column(steel=None), samples.beam(), STEEL_BEAM)
    notes = [str(contents_of(item_sheet(project, each))["Notes"].lines[0]) for each in project.sections]
    assert ["Concrete code of 2023" in notes[0], "SRC" in notes[1], "steel code" in notes[2]] == [True] * 3
