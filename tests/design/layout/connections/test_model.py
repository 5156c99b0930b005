import json
import pickle

import pytest

from design.errors import InputError
from design.model.connection import Connection
from design.model.project import Project
from tests.design.layout.connections.ends import frame
from tools import connection_table


@pytest.mark.parametrize(
    ("fields", "words"),
    [
        ({"type": "cover-plate", "dims": {"lenght": 300}}, 'did you mean "length"'),
        ({"type": "rbs", "dims": {"width": 300}}, "not a dim of rbs (a, b, c, stub)"),
        ({"type": "cover_plate"}, 'did you mean "cover-plate"'),
        ({"type": "rbs", "dims": {"a": "150"}}, "a must be a number"),
        ({"type": "rbs", "dims": {"a": True}}, "a must be a number"),
        ({"type": "rbs", "dims": {"c": 0}}, "c must lie between 1 and"),
        ({"type": "rbs", "dims": {"c": float("nan")}}, "c must lie between"),
        ({"type": "rbs", "dims": [1]}, "dims"),
        ({"type": "drilled", "dims": {"rows": 3}}, "rows must be one of 1, 2"),
        ({"type": "drilled", "dims": {"diameters": []}}, "diameters must be a list"),
    ],
)
def test_bad_input_names_its_cause(fields, words):
    with pytest.raises(InputError) as error:
        Connection.parse(fields)
    assert words in str(error.value)


def test_dims_survive_saving_and_pickling_and_stay_hashable():
    project = frame("drilled", {"diameters": [40, 45], "a": 150})
    for copy in (Project.parse(json.loads(project.model_dump_json())), pickle.loads(pickle.dumps(project))):
        assert copy == project and hash(copy) == hash(project)
    with pytest.raises(TypeError):
        project.joints[0].beams[0].connection.dims["a"] = 1


def test_editing_dims_and_type():
    connection = Connection(type="rbs").with_dims(a=150, c=60)
    assert connection.with_dims(a=None).dims == {"c": 60}
    assert connection.with_type("rbs") is connection
    assert connection.with_type("wing-plate").dims == {}


def test_the_models_table_is_that_of_the_types():
    saved = connection_table.PATH.read_text(encoding="utf-8")
    assert saved == connection_table.table_text(), "run python -m tools.connection_table"
