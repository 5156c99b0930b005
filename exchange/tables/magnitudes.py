"""Whether a force is believable beside its section. One that is not was probably given in another unit."""

from collections.abc import Mapping

from design.model.loads import COMPONENTS
from design.model.section import Section
from design.shapes.section import section_geometry
from design.units import Quantity, convert
from exchange.tables.draft import Draft
from exchange.tables.table import ImportTable, Row
from resources.i18n import N_, Text

ABSURD, TINY = 10.0, 0.002  # as shares of a section's bound
LEVERS = (0.05, 50.0)  # m; a table's largest moment over its largest shear
HEAVY_LINE_LOAD = 100.0  # tf/m


def bounds(section: Section) -> dict[str, float]:
    """By unit, what no load on this section can reach: all of it crushed, and that at half its larger side."""
    geometry = section_geometry(section)
    left, bottom, right, top = geometry.bounds
    stress_by_area = section.concrete_strength * (right - left) * (top - bottom)
    stress_by_area += sum(bar.fy * bar.size.area for bar in geometry.bars)
    if section.steel and geometry.steel:
        stress_by_area += section.steel.Fy * geometry.steel.properties.area
    force = convert(convert(stress_by_area, "mm²", "cm²"), "kgf", "tf")
    lever = convert(max(right - left, top - bottom) / 2, "mm", "m")
    return {"tf": force, "tf·m": force * lever}


def question(row: Row, key: str, size: Quantity, bound: float, mark: str, draft: Draft) -> None:
    if abs(size.value) > ABSURD * bound:
        problem = Text("{size} is not believable on {mark}; check the number and its unit", size=size, mark=mark)
        raise row.error(key, problem)
    if abs(size.value) > bound:
        source = N_("{value} is far more than these members can carry; check its unit: {marks}")
        draft.warn(row, source, mark, row.table.by_key[key].heading)


def line_load(row: Row, key: str, mark: str, draft: Draft) -> float | None:
    load = row.quantity(key, "tf/m")
    question(row, key, Quantity(load or 0.0, "tf/m"), HEAVY_LINE_LOAD, mark, draft)
    return load


def question_table(table: ImportTable, shares: Mapping[str, float], sizes: Mapping[str, float], draft: Draft) -> None:
    """Forces that are too small would pass. For each component: its largest share of a bound, and its largest size."""
    shear, moment = (max(sizes[name] for name in COMPONENTS if name[0] == letter) for letter in "VM")
    if 0 < max(shares.values()) < TINY:
        draft.findings.warnings.append(table.remark(Text("every force is tiny beside its member; check the units")))
    elif shear and moment and not LEVERS[0] <= moment / shear <= LEVERS[1]:
        source = N_("the largest moment, {moment}, is out of scale with the largest shear, {shear}; check their units")
        text = Text(source, moment=Quantity(moment, "tf·m"), shear=Quantity(shear, "tf"))
        draft.findings.warnings.append(table.remark(text))
