"""A list of secondary beams, each into its girder."""

from design.model.secondary import Secondary
from exchange.tables.draft import Draft
from exchange.tables.joints import Fields, section_named
from exchange.tables.notation import yes_or_no
from exchange.tables.table import ImportTable, Row


def read_secondaries(tables: list[ImportTable], draft: Draft) -> None:
    """Importing again changes only what the list states."""
    marks = draft.ids_for([row for table in tables for row in table.rows], Secondary)
    seen: dict[str, tuple[Row, Fields]] = {}
    for table in tables:
        for row in draft.each(table):
            with draft.findings.catching(table.grid, row.index):
                mark, fields = marks(row), _fields(row, draft)
                if not draft.repeats(row, mark, fields, seen):
                    old = draft.secondaries.get(mark)
                    draft.secondaries[mark] = old.changed(**fields) if old else Secondary.parse({"id": mark} | fields)


def _fields(row: Row, draft: Draft) -> Fields:
    for key in ("girder", "beam", "at"):
        row.required(key)
    shear = row.quantity("shear", "tf")
    # A drop may be any size, so only a table whose other lengths are all in mm leaves no doubt.
    at = row.quantity("at")
    in_mm = row.table.by_key["at"].read_in == {"mm"}
    fields = {
        "storey": draft.storey_of(row) or None,
        "girder": section_named(row, "girder", "beam", draft),
        "beam": section_named(row, "beam", "beam", draft),
        "at": at,
        "drop": row.quantity("drop", "mm" if in_mm else None),
        "both_sides": row.parsed("both_sides", yes_or_no),
        "shear": shear and abs(shear),
    }
    return {name: value for name, value in fields.items() if value is not None}
