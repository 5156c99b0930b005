"""Small joints, and their checks by rule."""

from design.evaluation.joint import evaluate_joint
from design.layout.joint.geometry import joint_geometry
from tests.samples import bare, beam, column, joint, mirrored, project

BOX = {"shape": "BOX500x500x25"}
STEEL_BEAM = bare("S1", "beam", "BH500x200x10x16")
CROSSING = {"E": "G1", "W": "G1", "N": "G2", "S": "G2"}
OPPOSITE = {"E": "G1", "W": "G1"}


def bars(*points, size="D25"):
    return [{"size": size, "at": mirrored(*points)}]


def coupled(mode="coupler", sides="EW", section="G1"):
    return {side: {"section": section, "bars": mode} for side in sides}


class Case:
    """The sample column C1 and beams G1, G2 and S1, any of which `sections` may replace."""

    def __init__(self, beams, *sections, rules="tw-2011", concrete_rules="tw-2023", defaults=None, **fields):
        items = column(), beam(), beam(300, id="G2"), STEEL_BEAM, *sections, joint(beams, **fields)
        made = project(*items, rules=rules, concrete_rules=concrete_rules, defaults={"joints": defaults or {}})
        assembly = made.assemblies()[0]
        self.geometry = joint_geometry(assembly)
        self.result, *beam_results = evaluate_joint(assembly)
        self.beams = {result.id.rpartition("/")[2]: result for result in beam_results}
        self.values = self.result.values

    def __getitem__(self, rule):
        return self.result.check(rule)

    def status(self, rule):
        check = self[rule]
        return check.status.value if check else None

    def routes(self, member):
        return {route: count for route, count in self.result.routes[member].items() if count}

    @property
    def failures(self):
        return {check.rule.id for check in self.result.checks if check.status == "fail"}


RC_SECTIONS = column(steel=None), beam(steel=None), beam(300, id="G2", steel=None)
D25 = 5.067  # cm²


def rc_case(beams, *sections, **fields):
    """The sample members without their steel."""
    return Case(beams, *RC_SECTIONS, *sections, **fields)


def rc_column(**fields):
    return column(**{"steel": None} | fields)


def rc_beam(bar_level=332, **fields):
    return beam(bar_level, **{"steel": None} | fields)


def moment_by_hand(b, h, layers, fc=280, fy=4200, P=0.0):
    """Mn in tf·m of a rectangle with f'c ≤ 280, under P tf. `layers` are each a depth and an area, in cm."""

    def forces(c):
        steel = [(depth, area * max(-fy, min(fy, 2.04e6 * 0.003 * (c - depth) / c))) for depth, area in layers]
        return [(0.85 * c / 2, 0.85 * fc * b * 0.85 * c), *steel]

    low, high = 0.01, h
    for _ in range(50):
        c = (low + high) / 2
        low, high = (c, high) if sum(force for _, force in forces(c)) < 1000 * P else (low, c)
    return sum(force * (h / 2 - depth) for depth, force in forces(c)) / 1e5
