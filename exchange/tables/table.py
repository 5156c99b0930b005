"""A table whose columns are understood, and the reading of its cells."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import cached_property
from typing import TypeVar

from design.errors import InputError
from design.units import number
from exchange.tables.findings import CellError, Remark
from exchange.tables.grid import Grid
from exchange.tables.headings import Meaning, TableKind
from exchange.tables.measures import Measure, rescaled
from exchange.tables.notation import NumberStyle, is_nothing, require_value, split_unit
from resources.i18n import N_, Text, tr

Value = TypeVar("Value")


@dataclass
class Column:
    index: int
    heading: str
    meaning: Meaning | None
    unit: str | None  # stated by the heading or the row of units
    by_contents: bool = False  # the heading is unknown, and the meaning was told from the cells
    read_in: set[str] = field(default_factory=set)  # the units that its cells turned out to be in
    inferred: dict[str, list[int]] = field(default_factory=dict)  # the rows whose unit was not stated, by that unit
    becomes: Text | None = None  # how a force is turned into the section's axes and signs

    @property
    def understanding(self) -> str:
        """What the column was taken for, and in which unit."""
        if self.meaning is None:
            return tr("not read")
        units = ", ".join(sorted(self.read_in)) or self.unit
        return str(self.meaning.title) + (f" [{units}]" if units and self.meaning.measure else "")


@dataclass
class ImportTable:
    grid: Grid
    layout: TableKind
    heading_row: int
    columns: list[Column]
    first_row: int
    title: str = ""  # all that stands above the headings
    title_units: tuple[str, ...] = ()  # from a line such as 單位:cm
    rows: list["Row"] = field(default_factory=list)

    @cached_property
    def by_key(self) -> dict[str, Column]:
        return {column.meaning.key: column for column in self.columns if column.meaning}

    @cached_property
    def style(self) -> NumberStyle:
        indices = [column.index for column in self.columns if column.meaning and column.meaning.measure]
        return NumberStyle.of((self.grid.text(row.index, i) for row in self.rows for i in indices), self.grid.delimiter)

    def remark(self, text: Text, key: str | None = None) -> Remark:
        """About the table, or about one heading."""
        return Remark(text, self.grid, self.heading_row, self.by_key[key].index if key else None)


@dataclass(slots=True)
class Row:
    table: ImportTable = field(repr=False)
    index: int
    cells: list[str]  # with ditto marks resolved
    storey: str = ""  # from a line above that names one

    def error(self, key: str, text: Text) -> CellError:
        column = self.table.by_key.get(key)
        return CellError(Remark(text, self.table.grid, self.index, column.index if column else None))

    @contextmanager
    def at(self, key: str) -> Iterator[None]:
        """Lay any `InputError` at this column's cell."""
        try:
            yield
        except InputError as error:
            raise self.error(key, error.problems[0]) from None

    def raw(self, key: str) -> str:
        column = self.table.by_key.get(key)
        return self.cells[column.index] if column and column.index < len(self.cells) else ""

    def text(self, key: str) -> str:
        """Empty for a dash or the like, and if the table has no such column."""
        text = self.raw(key)
        if text.startswith("#"):
            with self.at(key):
                require_value(text)
        return "" if is_nothing(text) else text

    def required(self, key: str) -> str:
        if text := self.text(key):
            return text
        title = self.table.layout.meaning(key).title
        raise self.error(key, Text("{title} is empty; fill it in, even if it is as above", title=title))

    def parsed(self, key: str, parse: Callable[[str], Value]) -> Value | None:
        text = self.text(key)
        with self.at(key):
            return parse(text) if text else None

    def quantity(self, key: str, hint: str | None = None) -> float | None:
        """In the project's unit."""
        return self.parsed(key, lambda text: self.measured(key, *self.numbers([text]), hint)[0])

    def force(self, key: str) -> float:
        """Never empty. A building has a million of these, so a plain number in a stated unit takes a short cut."""
        column, text = self.table.by_key.get(key), self.raw(key)
        measure = column and column.meaning and column.meaning.measure
        if column and measure and column.unit in measure.units and self.table.style.is_plain(text):
            return rescaled(float(text), column.unit, measure.unit)
        self.required(key)
        return self.quantity(key) or 0.0

    def numbers(self, texts: Sequence[str]) -> tuple[list[float], str | None]:
        """The numbers, and the one unit written after any of them."""
        parts = [split_unit(text) for text in texts]
        units = {unit for _, unit in parts if unit}
        if len(units) > 1:
            raise InputError(Text("use one unit within a cell"))
        return [self.table.style.read(text) for text, _ in parts], next(iter(units), None)

    def measured(self, key: str, values: Sequence[float], unit: str | None, hint: str | None = None) -> list[float]:
        """The unit is the cell's own, or its column's, or the only believable one, or that of the title or `hint`."""
        column = self.table.by_key[key]
        assert column.meaning and column.meaning.measure
        measure = column.meaning.measure
        unit = unit or column.unit
        if unit is None and any(values):
            unit = self._inferred(measure, values, hint)
            if unit != measure.unit or measure.usual is None:
                column.inferred.setdefault(unit, []).append(self.index)
        if unit:
            column.read_in.add(unit)
        return measure.converted(values, unit or measure.unit)

    def _inferred(self, measure: Measure, values: Sequence[float], hint: str | None) -> str:
        believable = measure.candidates(values)
        if len(believable) == 1:
            return believable[0]
        possible = believable or measure.units
        titled = [unit for unit in self.table.title_units if unit in possible]
        if len(titled) == 1:
            return titled[0]
        if hint and hint in (believable if measure.usual else possible):
            return hint
        value, units = "×".join(map(number, values)), " / ".join(possible[:3])
        source = N_("the unit of {value} is in doubt ({units}); write it in the heading or the cell")
        raise InputError(Text(source, value=value, units=units))
