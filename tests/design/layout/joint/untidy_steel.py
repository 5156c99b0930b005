"""Seeded joints with untidy steelwork, and a test of contact that shares no code with the product."""

import random
from itertools import combinations

import shapely

from design.layout.connections.registry import TYPES
from tests.design.layout.joint.random_joints import assembly_of
from tests.samples import mirrored

COLUMNS = (
    "BH700x500x28x40",
    "RH414x405x18x28",
    "2H600x300x14x25",
    "RH588x300x12x20+RH488x300x11x18",
    "BOX650x650x28",
    "BOX600x500x25",
    "PIPE650x22",
    "T600x300x14x25",
    None,
)
BEAMS = ("RH500x200x10x16", "BH550x200x12x22", "RH588x300x12x20", "BH600x250x12x25", "RH700x300x13x24")
SLACK = 0.05  # mm: more than the error of an arc's chords


def untidy_joint(seed):
    """The seeds run through every column with every type of connection."""
    dice = random.Random(seed)
    shape = COLUMNS[seed % len(COLUMNS)]
    steel = shape and {"shape": shape, "turn": dice.choice((0, 90)), "at": [dice.choice((0, 0, 20)), 0]}
    column = {"id": "C", "kind": "column", "steel": steel, "length": 3200}
    encased = dice.random() < 0.5 or not steel
    if encased:
        bars = [{"size": "D25", "at": mirrored((430, 430))}]
        column |= {"size": [1000, 1000], "fc": 350, "hoops": {"size": "D13"}, "bars": bars}
    sections, beams = [column], []
    for n, side in enumerate(dice.sample("ENWS", dice.randint(1, 4))):
        section = {"id": f"G{side}", "kind": "beam", "steel": {"shape": dice.choice(BEAMS)}}
        if encased and dice.random() < 0.6:
            bars = [{"size": "D25", "at": mirrored((190, dice.choice((430, 400))), (190, 120))}]
            section |= {"size": [600, 1000], "fc": 280, "hoops": {"size": "D13"}, "bars": bars}
        kind = dice.choice(list(TYPES)) if n else list(TYPES)[seed // len(COLUMNS) % len(TYPES)]
        entry = {"side": side, "section": section["id"], "clear_span": 7500, "bars": dice.choice(("through", "mixed"))}
        entry |= {"offset": dice.choice((0, 0, 0, 15, 40, -90)), "drop": dice.choice((0, 0, 0, 12, 60, 100))}
        entry["connection"] = {"type": kind} | dice.choice(({}, {}, {}, {"web": "welded"}, {"splice": "bolted"}))
        sections.append(section)
        beams.append(entry)
    doublers = {"doubler_x": dice.choice((0, 0, 12)), "doubler_y": dice.choice((0, 0, 16))}
    joint = {"id": "J", "column": "C", "storey_height": 3800, "axial": 300, "beams": beams, "frame": doublers}
    joint |= dice.choice(({}, {}, {}, {"roof": True}))
    steel_rules = dice.choice(("tw-2007", "tw-2007", "aisc-341-10"))
    return assembly_of({"format": 1, "steel_rules": steel_rules, "sections": sections, "joints": [joint]})


def _spans(prism, other, margin):
    """Along the axis that neither is extruded on: where the prism reaches into the other's thickness."""
    first_is_across = next(axis for axis in "xyz" if axis != prism.axis) == other.axis
    low, high = other.low - margin, other.high + margin
    band = shapely.box(low, -1e5, high, 1e5) if first_is_across else shapely.box(-1e5, low, 1e5, high)
    pieces = shapely.get_parts(prism.polygon.buffer(margin, join_style="mitre").intersection(band))
    return [piece.bounds[first_is_across::2] for piece in pieces if piece.area]


def meet(a, b, margin):
    """Whether the two share any volume once each has grown by the margin, which may be negative."""
    if any(max(p, r) >= min(q, s) + 2 * margin for p, q, r, s in zip(*a.bounds, *b.bounds, strict=True)):
        return False
    if a.axis == b.axis:
        return a.polygon.buffer(margin).intersects(b.polygon.buffer(margin))
    return any(max(p, r) < min(q, s) for p, q in _spans(a, b, margin) for r, s in _spans(b, a, margin))


def steel_parts(geometry):
    """A bolt is held as the room that its nut takes, so it is left out."""
    return [prism for prism in geometry.prisms if prism.role not in ("concrete", "bolt") and "/head:" not in prism.id]


def overlaps(parts):
    """A weld fuses into what it joins."""
    solid = (part for part in parts if part.role != "weld")
    return [(a.id, b.id) for a, b in combinations(solid, 2) if meet(a, b, -SLACK)]


def adrift(parts):
    """The parts that no chain of contacts joins to the column's steel; in a concrete column, to a beam's web."""
    in_steel = any(part.id.startswith("column/steel") for part in parts)
    reached = [part for part in parts if ("column/steel" in part.id if in_steel else part.id.endswith("/web"))]
    left = [part for part in parts if not any(part is each for each in reached)]
    for part in reached:
        met = [other for other in left if meet(part, other, SLACK)]
        left = [other for other in left if not any(other is each for each in met)]
        reached += met
    return [part.id for part in left]
