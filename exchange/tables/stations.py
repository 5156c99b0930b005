"""Which zone of a beam each row of a force table belongs to."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import replace

from design.members.zones import zones_at
from design.model.loads import Zone
from design.model.section import Section
from exchange.tables.cases import ForceRow
from exchange.tables.draft import Draft
from exchange.tables.headings import PLACES, key_named
from exchange.tables.table import Row
from resources.i18n import N_, Text

MM_IN_A_UNIT = (1.0, 10.0, 1000.0)
SPAN_SHARES = (0.8, 1.25)  # stations may run between the columns' faces, or between their centres
USUAL_SPAN = 8  # depths, of a beam whose length is not given


def stated_zone(row: Row) -> Zone | None:
    """None for the whole length."""
    text = row.text("zone")
    place = "all" if not text else "ends" if re.fullmatch(r"(?i)[IJ]", text) else key_named(text, PLACES)
    if place is None:
        raise row.error("zone", Text('"{text}" is none of left, middle, right and ends', text=text))
    return None if place == "all" else "mid" if place == "mid" else "end"


def _named_share(station: str) -> float | None:
    """Of the span, from the left end. midas writes I[12], 1/4, 2/4, 3/4 and J[13]."""
    if match := re.fullmatch(r"(\d)/([1-9])", station):
        return int(match[1]) / int(match[2])
    if re.fullmatch(r"(?i)[IJ](\[\d+\])?", station):
        return float(station[0] in "Jj")
    return {"left": 0.0, "ends": 0.0, "mid": 0.5, "right": 1.0}.get(key_named(station, PLACES) or "")


def _shares(stations: Iterable[str], length: float | None) -> dict[str, float]:
    """Those that can be placed. Numbers can only where they reach from one end to the other."""
    stations = set(stations)
    named = {station: share for station in stations if (share := _named_share(station)) is not None}
    if len({station for station in named if "[" in station}) > 2:  # the elements of a meshed beam have ends too
        return {}
    numbers = {station: float(station) for station in stations if re.fullmatch(r"-?\d+(\.\d+)?", station)}
    if len(numbers) < 3:
        return named
    first, last = min(numbers.values()), max(numbers.values())
    reaches = (SPAN_SHARES[0] <= (last - first) * unit / length <= SPAN_SHARES[1] for unit in MM_IN_A_UNIT if length)
    if length and not any(reaches) and (first, last) != (0, 1):
        return named
    return named | {station: (value - first) / (last - first) for station, value in numbers.items()}


def _zone_at(beam: Section, share: float) -> Zone | None:
    assert beam.size is not None
    span = beam.length or USUAL_SPAN * beam.size[1]
    distance = round(min(share, 1 - share) * span, 3)
    zones = zones_at(beam, span, distance, distance)
    return zones[0] if len(zones) == 1 else None


def zoned_by_station(section: Section, rows: Sequence[ForceRow], draft: Draft) -> list[ForceRow]:
    """Stations matter only to a beam with bars of its own at mid-span. A zone that the table states comes first."""
    if not section.has_mid_cage or any(each.row.text("zone") for each in rows):
        return list(rows)
    zones: dict[tuple[str, str], Zone | None] = {}
    for storey in {each.storey for each in rows}:
        shares = _shares((each.station for each in rows if each.storey == storey), section.length)
        zones |= {(storey, station): _zone_at(section, share) for station, share in shares.items()}
    if zones:
        source = N_("loads went to the ends or to mid-span by their stations, and to both in between: {marks}")
    else:
        source = N_("no zone or stations along the whole span are given, so every load acts in both zones: {marks}")
    draft.tally(rows[0].row, source, section.id)
    return [replace(each, zone=zones.get((each.storey, each.station))) for each in rows]
