from math import sqrt

from design.evaluation.section import evaluate_section
from design.model.project import Basis
from design.results import Status
from tests.samples import column, mirrored

PASS, ADVICE, NOT_CHECKED, FAIL = Status
OLD, DRAFT, IN_FORCE = "tw-2011", "tw-2024-draft", "in-force"
BASES = {OLD: Basis(concrete_rules="tw-2011"), DRAFT: Basis(DRAFT), IN_FORCE: Basis()}
"""Both codes of 2011; the SRC draft with the concrete code of 2023; and the defaults."""

# Of `h_column`: in kgf and cm, with moments in tf·m and loads in tf.
EC = 15000 * sqrt(350)
IX = (30 * 50**3 - 28.4 * 44.4**3) / 12
IY = (2 * 2.8 * 30**3 + 44.4 * 1.6**3) / 12
MNS = (30 * 2.8 * 47.2 + 1.6 * 44.4**2 / 4) * 3300 / 1e5
CASES = [
    {"name": "D", "kind": "D", "P": 500, "Mx": 10},
    {"name": "L", "kind": "L", "P": 200},
    {"name": "EX", "kind": "E", "P": 100, "Mx": 60},
]


def result(section, rules=OLD):
    return evaluate_section(section, BASES.get(rules, rules))


def check(section, rule_id, rules=OLD):
    found = result(section, rules).check(rule_id)
    assert found is None or found.status is not FAIL or found.remedy
    return found


def h_column(**fields):
    """As = 239.04 cm², Ar = 97.716 cm², Ac = 6063.24 cm²; φPn = 1802.1 tf."""
    bars = [{"size": "D32", "at": mirrored((328, 328), (328, 228), (228, 328))}]
    return column(**{"fc": 350, "steel": {"shape": "BH500x300x16x28"}, "bars": bars} | fields)


def h_column_moment(**fields):
    """Of its RC part, which is the same about both axes."""
    return solve_layers(80, 80, [(7.2, 32.572), (17.2, 16.286), (62.8, 16.286), (72.8, 32.572)], fc=350, **fields)[0]


def rc_column(**fields):
    """Eight D25, with a crosstie each way."""
    bars, ties = [{"at": mirrored((232, 232), (232, 0), (0, 232))}], [[[0, 232], [0, -232]], [[232, 0], [-232, 0]]]
    plain = {"size": [600, 600], "steel": None, "bars": bars, "hoops": {"crossties": ties}, "seismic": False}
    return column(**plain | fields)


def solve_layers(b, h, layers, P=0.0, fy=4200, fc=280):
    """Mn (tf·m) and εt of a rectangle, by bisection. Layers are depth and area, in cm."""
    low, high, block, β1 = 1e-6, h, 0.85 * fc, 0.85 - (fc - 280) / 1400
    for _ in range(50):
        c = (low + high) / 2
        forces = [(β1 * c / 2, block * b * β1 * c)]
        for depth, area in layers:
            stress = max(min(6120 * (1 - depth / c), fy), -fy)
            forces.append((depth, area * (stress - block * (depth < β1 * c))))
        low, high = (c, high) if sum(force for _, force in forces) < 1000 * P else (low, c)
    return sum(force * (h / 2 - depth) for depth, force in forces) / 1e5, 0.003 * (max(layers)[0] / c - 1)


def moment_of_layers(*section, **loads):
    return solve_layers(*section, **loads)[0]
