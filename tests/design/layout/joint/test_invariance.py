import pytest

from design.evaluation.joint import evaluate_joint
from tests.design.layout.joint.random_joints import MIRRORED, TURNED, assembly_of, mirrored, random_joint, turned


def outcome(data, sides=None, axes="xy"):
    """Every status, ratio, value and count, under the names that they have after the move."""
    sides, found = sides or {}, {}
    renamed = dict(zip("xy", axes, strict=True))
    for result in evaluate_joint(assembly_of(data)):
        item = sides.get(result.id[2:], result.id[2:])
        for check in result.checks:
            found[item, check.rule.id, check.status.value] = check.ratio or 0.0
        for name, value in result.values.items():
            found[item, name[:-1] + renamed[name[-1]] if name[-2:] in (".x", ".y") else name] = value
        for member, counts in (result.routes or {}).items():
            found |= {(sides.get(member, member), route): count for route, count in counts.items()}
    return found


# In joint 11 a stirrup's hook meets a plate. That hook stays in its own corner when the bars are mirrored.
@pytest.mark.parametrize("seed", [*range(11), *range(12, 21)])
def test_turning_or_mirroring_a_joint_changes_no_result(seed):
    data = random_joint(seed)
    assert outcome(turned(data)) == pytest.approx(outcome(data, TURNED, "yx"), rel=1e-3, abs=1e-6)
    assert outcome(mirrored(data)) == pytest.approx(outcome(data, MIRRORED), rel=1e-3, abs=1e-6)
