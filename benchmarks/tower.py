"""A generated building: each joint has a column and a beam of its own, and meets up to three of its neighbours'."""

import random

from design.layout.edits.patterns import apply_pattern
from design.model.joint import Joint
from design.model.project import Basis, Project
from design.model.section import Section

STOREYS, JOINTS, LOADS = 30, 1000, 30
CONNECTIONS = ("plain", "rbs", "cover-plate", "wing-plate", "rib-plate")


def _loads(dice: random.Random, **largest: float) -> list[dict[str, object]]:
    def action(name: str, most: float) -> float:
        return round(dice.uniform(0.1 * most if name == "P" else -most, most), 2)

    return [{"name": f"U{n + 1}"} | {name: action(name, most) for name, most in largest.items()} for n in range(LOADS)]


def _column(dice: random.Random, mark: str, storey: str) -> Section:
    b, h = dice.choice((900, 950, 1000, 1050, 1100)), dice.choice((900, 950, 1000, 1050, 1100))
    depth, plate = min(b, h) - 350, dice.choice((22, 25, 28, 32, 36))
    shape = f"BOX{depth}x{depth}x{plate}" if dice.random() < 0.6 else f"2H{depth}x250x16x{plate}"
    section = Section.parse(
        {"id": mark, "kind": "column", "storey": storey, "size": [b, h], "fc": dice.choice((280, 350, 420))}
        | {"steel": {"shape": shape}, "hoops": {"size": dice.choice(("D13", "D16")), "spacing": 100}, "length": 2800}
        | {"hinge_moments": [200, 200], "loads": _loads(dice, P=1100, Mx=90, My=90, Vx=45, Vy=45)}
    )
    return apply_pattern(section, dice.choice(("12-D32", "12-D36", "16-D32", "20-D29")), Basis())


def _beam(dice: random.Random, mark: str, storey: str) -> Section:
    b, h = dice.choice((500, 550, 600, 650)), dice.choice((750, 800, 850, 900, 950))
    shape = f"BH{h - 300}x{dice.choice((200, 220))}x{dice.choice((10, 12))}x{dice.choice((16, 19, 22, 25))}"
    section = Section.parse(
        {"id": mark, "kind": "beam", "storey": storey, "size": [b, h], "fc": dice.choice((280, 350))}
        | {
            "steel": {"shape": shape},
            "hoops": {"size": "D13", "spacing": 150},
            "length": dice.randrange(6000, 8500, 100),
        }
        | {"gravity": 4, "loads": _loads(dice, Mx=75, Vy=40)}
    )
    return apply_pattern(section, dice.choice(("4-D25", "4-D29", "4-D32", "8-D25")), Basis())


def tower(storeys: int = STOREYS) -> Project:
    """The lowest storeys of the same building each time. Sizes are drawn at random, so few members are alike."""
    dice, sections, joints = random.Random(7), [], []
    for level in range(storeys):
        storey, count = f"{level + 1}F", JOINTS * (level + 1) // STOREYS - JOINTS * level // STOREYS
        for n in range(count):
            sections += _column(dice, f"{storey}-C{n + 1}", storey), _beam(dice, f"{storey}-G{n + 1}", storey)
            on_box = sections[-2].steel is not None and sections[-2].steel.profile.is_tube
            sides = dice.choice(("EWNS", "EWNS", "EWN", "EN"))  # interior, edge and corner joints
            common = {"clear_span": 7500, "gravity": 4, "bars": "coupler" if on_box else "through"}
            beams = [
                {"side": side, "section": f"{storey}-G{(n + step) % count + 1}"}
                | {"offset": dice.choice((0, 0, 0, 25)), "connection": {"type": dice.choice(CONNECTIONS)}}
                | common
                for step, side in enumerate(sides)
            ]
            fields = {"id": f"{storey}-J{n + 1}", "storey": storey, "column": f"{storey}-C{n + 1}", "beams": beams}
            joints.append(Joint.parse(fields | {"storey_height": 3600, "axial": dice.randrange(300, 1100)}))
    return Project.parse({"format": 1, "name": "Tower", "sections": sections, "joints": joints})
