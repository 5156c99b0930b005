"""Small joints, and their checks by rule."""

from design.evaluation.joint import evaluate_joint
from design.joints.geometry import joint_geometry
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

    def __init__(self, beams, *sections, rules="tw-2011", concrete_rules="tw-2023", **fields):
        items = column(), beam(), beam(300, id="G2"), STEEL_BEAM, *sections, joint(beams, **fields)
        made = project(*items, rules=rules, concrete_rules=concrete_rules)
        assembly = made.assemblies()[0]
        self.geometry = joint_geometry(assembly)
        self.result, *beam_results = evaluate_joint(assembly)
        self.beams = {result.id[-1]: result for result in beam_results}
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
