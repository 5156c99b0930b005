import re
from pathlib import Path

from design.layout.connections.kind import sized
from design.layout.connections.registry import TYPES
from design.model.connection import STOCK, ConnectionDefaults
from tests.design.layout.connections.ends import end_of

DOCS = Path(__file__).parents[4] / "docs"


def test_the_manual_names_every_type_dim_and_default():
    page = (DOCS / "connections.md").read_text(encoding="utf-8")
    names = {*TYPES, *(dim.name for kind in TYPES.values() for dim in kind.dims), *ConnectionDefaults.model_fields}
    assert {name for name in names if f"`{name}`" not in page} == set()


def test_the_example_of_a_new_type_sizes():
    [code] = re.findall(r"```python\n(.*?)```", (DOCS / "adding-a-connection.md").read_text(encoding="utf-8"), re.S)
    module = {}
    exec(code, module)
    # 1.2 × 8000/7500 × (1 − cut × 24 × 676/Zb) ≤ 0.95 needs a cut of 99.3 mm.
    assert sized(module["Notch"](), end_of().beam, {}, 0.95, STOCK) == {"start": 150, "width": 200}
