"""Writes the table of what a file may say of each connection type: python -m tools.connection_table"""

import csv
import io

from design.layout.connections.registry import TYPES
from resources import FOLDER

PATH = FOLDER / "tables" / "connection_dims.csv"


def table_text() -> str:
    text = io.StringIO()
    text.write("# Written from design/layout/connections/types by python -m tools.connection_table. Do not edit.\n")
    writer = csv.writer(text, lineterminator="\n")
    writer.writerow(("type", "title", "dim", "least", "choices", "is_list"))
    for kind in TYPES.values():
        for dim in kind.dims:
            choices = " ".join(map(str, dim.choices))
            writer.writerow(
                (kind.name, kind.title, dim.name, f"{dim.least:g}", choices, "yes" if dim.is_list else "no")
            )
    return text.getvalue()


if __name__ == "__main__":
    PATH.write_text(table_text(), encoding="utf-8", newline="\n")
