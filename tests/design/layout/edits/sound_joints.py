"""Seeded joints that an office would size so, typed in as patterns with everything else left to the program."""

import random

from design.layout.edits.items import bar_ends_at
from design.layout.edits.suit import suited_pattern, with_joint
from design.model.joint import Joint
from design.model.project import Project

SIDES = ("ENWS", "ENWS", "ENW", "EN", "EW")


def _column(dice, kind):
    side = dice.choice((900, 1000, 1100))
    steel = side - 2 * dice.choice((150, 175, 200) if kind == "box" else (150, 175))
    shapes = {"box": f"BOX{steel}x{steel}x32", "cross": f"2H{steel}x200x19x32", "pipe": f"PIPE{steel}x25"}
    column = {"id": "C1", "kind": "column", "size": [side, side], "fc": 280, "hoops": {"size": "D16", "spacing": 100}}
    if kind in shapes:
        column["steel"] = {"shape": shapes[kind]}
    else:  # hoops at 100 mm leave no room to step over crossing bars in two layers
        column["seismic"] = False
    return column, dice.choice(("12-#8", "12-#10", "16-#8", "16-#10", "20-#8"))


def _beam(dice, mark, kind, depth, is_bare):
    beam = {"id": mark, "kind": "beam", "length": 7000}
    # Bars that run through lie in two levels over the steel, and a hoop passes under them.
    cover = 175 if kind == "cross" else 125
    if kind != "rc":
        web, flange = dice.choice(((12, 19), (12, 22), (14, 25)))
        beam["steel"] = {"shape": f"BH{depth - 2 * cover}x200x{web}x{flange}"}
    if is_bare:
        return beam, ""
    size = [dice.choice((600, 650) if kind == "cross" else (550, 600)), depth]
    patterns = ("2-#8/2-#8", "2-#9/2-#7") if kind == "cross" else ("4-#8/4-#8", "4+2-#8/4-#8", "4-#7/2-#7")
    return beam | {"size": size, "fc": 280, "hoops": {"size": "D13", "spacing": 120}}, dice.choice(patterns)


def sound_joint(seed):
    dice = random.Random(seed)
    kind = dice.choice(("box", "box", "cross", "pipe", "rc"))
    depth, is_bare = dice.choice((750, 800, 850, 900)), kind != "rc" and dice.random() < 0.25
    typed = [_column(dice, kind), *(_beam(dice, mark, kind, depth, is_bare) for mark in ("G1", "G2"))]
    project = Project.parse({"format": 1, "sections": [section for section, _ in typed]})
    for section, pattern in typed:
        if pattern:
            project = project.with_items(suited_pattern(project, project.section(section["id"]), pattern))
    ends, across = bar_ends_at(project.section("C1")), dice.choice(("G1", "G2"))
    beams = [{"side": side, "section": "G1" if side in "EW" else across, "bars": ends} for side in dice.choice(SIDES)]
    return with_joint(project, Joint.parse({"id": "J1", "column": "C1", "storey_height": 3800, "beams": beams}))
