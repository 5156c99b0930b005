"""Seeded random joints, and the same joints turned or mirrored."""

import random

from design.model.project import Project

COLUMN_SHAPES = (
    "2H500x200x10x16",
    "BH500x300x12x22",
    "RH488x300x11x18",
    "BOX450x450x22",
    "BOX500x400x25",
    "T500x200x10x16",
    "PIPE450x16",
    None,
)
CONNECTIONS = ("plain", "plain", "rbs", "cover-plate", "wing-plate", "rib-plate", "widened-flange", "side-plate")


def _column(dice, mark, shape):
    b, h = dice.choice((800, 900)), dice.choice((800, 900))
    x, y, step = b / 2 - 70, h / 2 - 70, dice.choice((70, 85, 130))
    bars = [(sx * px, sy * py) for px, py in ((x, y), (x - step, y), (x, y - step)) for sx in (1, -1) for sy in (1, -1)]
    bars += [(dice.randrange(-200, 200), y)] * (dice.random() < 0.2)
    section = {"id": mark, "kind": "column", "size": [b, h], "fc": 350, "length": 3200, "hoops": {"size": "D13"}}
    if dice.random() < 0.15:
        section |= {"size": None, "diameter": 1100}
    if shape:
        section["steel"] = {"shape": shape, "turn": dice.choice((0, 90)), "at": [dice.choice((0, 0, 20)), 0]}
    return section | {"bars": [{"size": dice.choice(("D25", "D32")), "at": bars}]}


def _beam(dice, mark):
    h = dice.choice((500, 700, 800))
    steel = {"shape": dice.choice((f"BH{h - 280}x200x10x16", f"BH{h - 260}x250x12x22", "RH300x150x6.5x9"))}
    if dice.random() < 0.2:
        return {"id": mark, "kind": "beam", "steel": steel}
    y, xs = h / 2 - dice.choice((68, 75, 100)), dice.sample((60, 135, 182, 240), dice.choice((1, 1, 2)))
    bars = [(sx * x, sy * y) for x in xs for sx in (1, -1) for sy in (1, -1)]
    bars += [(max(xs), y - 70)] * (dice.random() < 0.3)
    section = {"id": mark, "kind": "beam", "size": [2 * max(*xs, 182) + 136, h], "fc": 280, "hoops": {"size": "D13"}}
    return section | {"steel": steel if dice.random() < 0.85 else None, "bars": [{"size": "D25", "at": bars}]}


def random_joint(seed):
    """As plain data."""
    dice = random.Random(seed)
    shape = dice.choice(COLUMN_SHAPES)
    sections = [_column(dice, "C", shape), _column(dice, "U", shape), *(_beam(dice, f"G{n}") for n in range(3))]
    beams = [
        {
            "side": side,
            "section": f"G{dice.choice((side in 'NS', side in 'NS', side in 'NS', 2)):d}",
            "clear_span": 7000,
            "offset": dice.choice((0, 0, 0, 0, 40, -90)),
            "drop": dice.choice((0, 0, 0, 0, 12, 100)),
            "bars": dice.choice(("through", "through", "through", "coupler", "mixed")),
            "connection": {"type": dice.choice(CONNECTIONS)},
        }
        for side in dice.sample("ENWS", dice.randint(1, 4))
    ]
    joint = {"id": "J", "column": "C", "storey_height": 3800, "axial": 300, "beams": beams}
    joint |= dice.choice(({}, {}, {"roof": True}, {"above": "U"}, {"base": {"embedment": dice.choice((0, 900))}}))
    return {"format": 1, "rules": dice.choice(("tw-2011", "tw-2024-draft")), "sections": sections, "joints": [joint]}


def assembly_of(data):
    return Project.parse(data).assemblies()[0]


def moved(data, sides, point, flipped, steel):
    """`sides` renames the beams; those first on a `flipped` side have their offset and section reversed."""
    beams, sections = [], [s for s in data["sections"] if s["kind"] == "column"]
    for n, section in enumerate(sections):
        bars = [group | {"at": [point(*at) for at in group["at"]]} for group in section["bars"]]
        sections[n] = section | {"bars": bars, "size": section["size"] and [abs(v) for v in point(*section["size"])]}
        if section.get("steel"):
            sections[n]["steel"] = section["steel"] | {"at": point(*section["steel"]["at"])} | steel(section["steel"])
    for beam in data["joints"][0]["beams"]:
        sign = -1 if beam["side"] in flipped else 1
        section = next(s for s in data["sections"] if s["id"] == beam["section"])
        bars = [group | {"at": [(sign * x, y) for x, y in group["at"]]} for group in section.get("bars", ())]
        sections.append(section | {"id": beam["side"], "bars": bars})
        beams.append(beam | {"side": sides[beam["side"]], "section": beam["side"], "offset": sign * beam["offset"]})
    return data | {"sections": sections, "joints": [data["joints"][0] | {"beams": beams}]}


TURNED = dict(zip("ENWS", "NWSE", strict=True))
MIRRORED = dict(zip("ENWS", "WNES", strict=True))


def turned(data):
    return moved(data, TURNED, lambda x, y: (-y, x), "EW", lambda steel: {"turn": (steel["turn"] + 90) % 360})


def mirrored(data):
    """East for west. A T's stem points along x when it is not turned."""
    return moved(data, MIRRORED, lambda x, y: (-x, y), "NS", lambda steel: {"turn": (180 - steel["turn"]) % 360})
