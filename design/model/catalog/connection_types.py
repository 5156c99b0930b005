"""What a file may say of each connection type. The table is written from the types' modules, which lie above."""

from typing import NamedTuple

from resources import read_table


class DimEntry(NamedTuple):
    name: str
    least: float
    choices: tuple[int, ...]
    is_list: bool


def _dim(row: dict[str, str]) -> DimEntry:
    return DimEntry(row["dim"], float(row["least"]), tuple(map(int, row["choices"].split())), row["is_list"] == "yes")


_ROWS = read_table("connection_dims")
TYPE_TITLES = {row["type"]: row["title"] for row in _ROWS}
TYPE_DIMS = {name: {row["dim"]: _dim(row) for row in _ROWS if row["type"] == name} for name in TYPE_TITLES}
