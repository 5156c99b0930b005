"""Writes the project file's JSON Schema from the model: python -m tools.schema"""

import json
import warnings
from pathlib import Path
from typing import Any

from pydantic.json_schema import PydanticJsonSchemaWarning

from design.layout.connections.registry import TYPES
from design.layout.connections.strength import Dim
from design.model.connection import LARGEST_DIM, MOST_ENTRIES, Connection
from design.model.project import Project
from design.model.versions import NEWEST_FORMAT

PATH = Path(__file__).parent.parent / "docs" / "project.schema.json"
DESCRIPTION = (
    "Lengths mm, stresses kgf/cm², forces tf, moments tf·m, line loads tf/m. Compression is positive. "
    "`unit` is a field's unit, `choices` titles its values, and `assumed` marks a default that no source gives. "
    "The program also checks what a schema cannot: names of shapes, grades and bars, and references between items."
)


def _dim(dim: Dim) -> dict[str, Any]:
    number = (
        {"enum": list(dim.choices)} if dim.choices else {"type": "number", "minimum": dim.least, "maximum": LARGEST_DIM}
    )
    value = {"type": "array", "items": number, "minItems": 1, "maxItems": MOST_ENTRIES} if dim.is_list else number
    return {"title": dim.title, "unit": dim.unit, "anyOf": [value, {"type": "null"}]}


def _dims_of_each_type() -> list[dict[str, Any]]:
    default = Connection().type
    return [
        {
            "if": {"properties": {"type": {"const": name}}, "required": [] if name == default else ["type"]},
            "then": {
                "properties": {
                    "dims": {"properties": {dim.name: _dim(dim) for dim in kind.dims}, "additionalProperties": False}
                }
            },
        }
        for name, kind in TYPES.items()
    ]


def project_schema() -> dict[str, Any]:
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", PydanticJsonSchemaWarning)  # the empty dims are left without a default
        schema = Project.model_json_schema()
    schema["$defs"]["Connection"]["allOf"] = _dims_of_each_type()
    head = {"$schema": "https://json-schema.org/draft/2020-12/schema", "description": DESCRIPTION}
    return head | schema | {"title": f"SRC Detailer project, format {NEWEST_FORMAT}"}


if __name__ == "__main__":
    PATH.write_text(json.dumps(project_schema(), ensure_ascii=False, indent=1) + "\n", encoding="utf-8", newline="\n")
