"""Routes found again with none of the joint's own code: points fill each bar, and are tried in each solid."""

import math
from itertools import pairwise

import numpy as np
import pytest
import shapely

from design.layout.connections.resolve import beam_end
from design.layout.joint.geometry import joint_geometry
from design.shapes.section import section_geometry
from tests.design.layout.joint.random_joints import assembly_of, random_joint

OUT = {"E": (1, 0), "N": (0, 1), "W": (-1, 0), "S": (0, -1)}
STEP = 4.0  # thinner than any plate
DOUBT = 0.6  # mm: a bar whose route changes when it is this much thicker or thinner is left out


def in_plan(shape, foot, head):
    return lambda p: shapely.contains_xy(shape, p[:, 0], p[:, 1]) & (p[:, 2] > foot) & (p[:, 2] < head)


class Bar:
    def __init__(self, name, start, stop, radius, end):
        self.name, self.start, self.stop, self.radius, self.end = name, np.array(start), np.array(stop), radius, end
        self.axis = int(np.argmax(abs(self.stop - self.start)))
        self.same, self.hook = [], None

    def points(self, grow):
        """On its axis, and on two rings about it."""
        line = np.linspace(self.start, self.stop, int(math.dist(self.start, self.stop) / STEP) + 2)
        turns, ring = np.linspace(0, math.tau, 16, endpoint=False), np.zeros((33, 3))
        circle = (self.radius + grow) * np.column_stack([np.cos(turns), np.sin(turns)])
        ring[1:, [n for n in range(3) if n != self.axis]] = np.vstack([circle, circle / 2])
        return (line[:, None] + ring).reshape(-1, 3)

    def holds(self, points):
        way = self.stop - self.start
        share = (points - self.start) @ way / (way @ way)
        aside = points - self.start - share[:, None] * way
        return (share >= 0) & (share <= 1) & ((aside**2).sum(axis=1) < self.radius**2)

    def among(self, bars, points):
        low, high = points.min(axis=0) - 20, points.max(axis=0) + 20
        near = (o for o in bars if (np.minimum(o.start, o.stop) < high).all())
        near = (o for o in near if (np.maximum(o.start, o.stop) > low).all())
        return any(other.holds(points).any() for other in near if other is not self and other not in self.same)


def levels_of(assembly):
    """The top and bottom of the beams, and the top of their steel."""
    tops, bottoms, steel_tops = [], [], []
    for beam in assembly.joint.beams:
        section = assembly.section(beam.section)
        depth = section.size[1] if section.size else section.steel.profile.main.d
        tops.append(-beam.drop)
        bottoms.append(-beam.drop - depth)
        steel_tops += [-beam.drop - (depth - section.steel.profile.main.d) / 2] if section.steel else []
    return max(tops), min(bottoms), max(steel_tops, default=max(tops) - 125)


def plates_of(assembly):
    """Each as its role, the axis that is square to it, its member, and a test of points."""
    joint, column, plates = assembly.joint, section_geometry(assembly.column), []
    foot = joint.base.thickness - joint.base.embedment if joint.base else -math.inf
    head = levels_of(assembly)[2] if joint.roof else math.inf
    for plate in column.steel.plates if column.steel else ():
        shape = shapely.Polygon(plate.outline.points, [plate.bore.points] if plate.bore else None)
        if plate.role != "fillet":
            plates.append((plate.role, int(plate.along == "x"), "column", in_plan(shape, foot, head)))
    for beam in joint.beams:
        if end := beam_end(assembly, beam.side):
            plates += beam_plates(assembly, beam, end)
    return plates


def beam_plates(assembly, beam, end):
    (dx, dy), section, b = OUT[beam.side], assembly.section(beam.section), end.beam
    middle = -beam.drop - (section.size[1] if section.size else b.d) / 2

    def local(p):
        x, y = p[:, 0] - beam.offset * abs(dy), p[:, 1] - beam.offset * abs(dx)
        return x * dx + y * dy - end.face.reach, y * dx - x * dy, p[:, 2] - middle

    def in_prism(p, prism):
        x, y, z = local(p)
        u, v, along = {"x": (y, z, x), "y": (x, z, y), "z": (x, y, z)}[prism.axis]
        inside = (along > prism.low) & (along < prism.high)
        inside[inside] = shapely.contains_xy(prism.outline.polygon, u[inside], v[inside])
        return inside

    back = 0.0  # how far the beam's plates run on into the column
    if assembly.column.steel is None:
        facing = assembly.joint.beam("WSEN"["ENWS".index(beam.side)])
        back = end.face.reach * (1 if facing and assembly.section(facing.section).steel else 2)
    elif end.face.form in ("tips", "pipe"):
        back = end.face.depth / 2

    def in_web(p):
        x, y, z = local(p)
        return (x > -back) & (abs(y) < b.tw / 2) & (abs(z) < b.d / 2 - b.tf)

    def in_inner_flange(p):
        x, y, z = local(p)
        return (x > -back) & (x <= 0) & (abs(y) < b.bf / 2) & (abs(z) > b.d / 2 - b.tf) & (abs(z) < b.d / 2)

    solid = [part for part in end.parts_to(2000) if part.role in ("flange", "plate")]
    plates = [("flange", 2, beam.side, lambda p, part=part: in_prism(p, part)) for part in solid]
    plates += [("flange", 2, beam.side, in_inner_flange)] * (end.face.form != "tips")
    return [*plates, ("web", abs(dx), beam.side, in_web)]


def column_bars(assembly):
    """Which bar runs on into which of the column above is the program's choice; where it then lies is not."""
    joint, (top, bottom, _) = assembly.joint, levels_of(assembly)
    runs = {run.id: run for run in joint_geometry(assembly).passage.runs}
    bars = []
    for each in section_geometry(assembly.column).main_bars:
        name = f"column/{each.id}"
        if partner := runs.get(runs[name].partner):
            corners = [(*each.at, -1100), (*each.at, bottom), (*partner.bar.at, top), (*partner.bar.at, 200)]
            pieces = [Bar(name, *ends, each.radius, "clear") for ends in pairwise(corners)]
            pieces.append(Bar(partner.id, *corners[2:], partner.bar.radius, "clear"))
            for piece in pieces:
                piece.same = pieces
            bars += pieces
        else:
            head = top - 40 if joint.roof or joint.above else 200
            end = "anchored" if joint.roof or joint.above or joint.base else "clear"
            bars.append(Bar(name, (*each.at, -1100), (*each.at, head), each.radius, end))
    for run in (run for run in runs.values() if run.end == "dowel"):
        bars.append(Bar(run.id, run.start, np.subtract(run.stop, (0, 0, run.bar.radius)), run.bar.radius, "clear"))
    return bars


def bars_of(assembly, plates, grow):
    column, bars = section_geometry(assembly.column), column_bars(assembly)
    for beam in assembly.joint.beams:
        (dx, dy), section = OUT[beam.side], assembly.section(beam.section)
        for each in section_geometry(section).main_bars:
            across, z = beam.offset + each.x, -beam.drop - section.size[1] / 2 + each.y

            def at(along, across=across, z=z, dx=dx, dy=dy):
                return dx * along + abs(dy) * across, dy * along + abs(dx) * across, z

            inset = 40 + 14 + each.radius
            if assembly.column.diameter:
                far = math.sqrt(max((assembly.column.diameter / 2 - inset) ** 2 - across**2, 0))
            else:
                far = assembly.column.size[abs(dy)] / 2 - inset
            bar = Bar(f"{beam.side}/{each.id}", at(1000), at(-far - each.radius - grow), each.radius, "anchored")
            bar.hook = at, far, 1 if each.y < 0 else -1
            if beam.bars != "through":
                points = bar.points(grow)
                met = [(role, points[test(points)]) for role, _, member, test in plates if member == "column"]
                met = [(role, (inside[:, :2] @ (dx, dy)).max()) for role, inside in met if len(inside)]
                if beam.bars == "coupler" or any(role != "web" for role, _ in met):
                    bounds = column.steel.bounds if column.steel else column.bounds
                    face = max(dx * bounds[0] + dy * bounds[1], dx * bounds[2] + dy * bounds[3])
                    stop = max((along + STEP for _, along in met), default=face)
                    bar = Bar(bar.name, bar.start, at(stop + 1), bar.radius, "coupler")
            bars.append(bar)
    for bar in bars:
        for other in bars:
            is_open = bar.end != "coupler" and other.end != "coupler" and bar.axis == other.axis != 2
            if is_open and math.dist(bar.start * [-1 if n == bar.axis else 1 for n in range(3)], other.start) <= 1:
                bar.same, bar.end, bar.stop = [other], "clear", other.start
    return bars


def tail_fits(assembly, bar, bars, plates, grow):
    """Somewhere in the 200 mm at the core's far side: turned in, turned out, or joined to the bar facing it."""
    at, far, inward = bar.hook
    bend, z = 3.5 * 25.4, bar.start[2]
    rise = bend + 12 * 25.4
    hooked = [other for other in bars if other.name[0] == bar.name[0] and other.end == "anchored"]
    facing = (o.start[2] - z for o in hooked if (o.start[:2] == bar.start[:2]).all() and o.hook[2] != inward)
    across = max(facing, key=abs, default=math.inf)
    rises = [inward * rise] if assembly.joint.roof and inward < 0 else [inward * rise, -inward * rise]
    for up in [across] if abs(across) < rise + 28 else rises:
        for setback in range(0, 201, 5):
            angles = np.linspace(0, math.pi / 2, 7)
            arc = [(bend * (1 - math.sin(a)), math.copysign(bend * (1 - math.cos(a)), up)) for a in angles]
            end = [(out, up - h) for out, h in arc[::-1]] if up == across else [(0, up + math.copysign(14, up))]
            line = [np.add(at(setback - far + out), (0, 0, height)) for out, height in (*arc, *end)]
            points = np.vstack([Bar("", *ends, bar.radius, "").points(grow) for ends in pairwise(line)])
            if not any(test(points).any() for role, _, _, test in plates if role != "web"):
                return True
    return False


def sampled_routes(assembly, grow):
    plates = plates_of(assembly)
    bars, routes, blocked = bars_of(assembly, plates, grow), {}, set()
    for bar in bars:
        points = bar.points(grow)
        met = [(role, square) for role, square, _, test in plates if test(points).any()]
        routes[bar.name] = "web-hole" if met and bar.end == "clear" else bar.end
        if bar.among(bars, points) or any(role != "web" or square != bar.axis for role, square in met):
            blocked |= {bar.name, *(other.name for other in bar.same)}
    for bar in bars:
        bar.end = "blocked" if bar.name in blocked else bar.end
    hooked = (bar for bar in bars if bar.hook and bar.end == "anchored")
    blocked |= {bar.name for bar in hooked if not tail_fits(assembly, bar, bars, plates, grow)}
    return routes | dict.fromkeys(blocked, "blocked")


@pytest.mark.parametrize("seed", [*range(6), 7, 10, 11, 12, 13, 14, 15, 17, 18, 20, 54, 71, 75])
def test_routes_agree_with_sampling_the_solids(seed):
    assembly = assembly_of(random_joint(seed))
    thick, thin = sampled_routes(assembly, DOUBT), sampled_routes(assembly, -DOUBT)
    sure = {name: route for name, route in thick.items() if route == thin[name]}
    routes = joint_geometry(assembly).routes
    assert routes.keys() == thick.keys()
    assert len(sure) > 0.6 * len(thick)
    assert {name: routes[name] for name in sure} == sure
