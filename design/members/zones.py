"""A beam along its length: what its ends and its middle each have, and where one gives way to the other."""

import math

from design.members.hoop_spacing import end_zone
from design.model.loads import Zone
from design.model.section import Section
from design.model.zones import BeamZone
from design.shapes.bars import Bar, bars_of
from design.shapes.hoops import HOLD_TOLERANCE
from design.shapes.outline import XY

END_SHARE = 0.25  # of the span, which the bars of an end are taken to cover if nothing else is said
Ties = tuple[tuple[XY, XY], ...]


def _inherited_ties(section: Section) -> Ties:
    """The crossties of the ends that find both their bars at mid-span."""
    ties = section.hoops.crossties if section.hoops else ()
    if not section.mid_bars:
        return ties
    places = [at for group in section.mid_bars for at in group.at]
    return tuple(tie for tie in ties if all(any(math.dist(end, at) <= HOLD_TOLERANCE for at in places) for end in tie))


def _exchanged(section: Section) -> Section:
    hoops = section.hoops
    if hoops:
        ties = _inherited_ties(section) if hoops.mid_crossties is None else hoops.mid_crossties
        hoops = hoops.changed(crossties=ties, mid_crossties=hoops.crossties)
    return section.changed(bars=section.mid_bars, mid_bars=section.bars, hoops=hoops)


def turned_to(section: Section, zone: Zone) -> Section:
    """With this zone's bars and crossties where every edit looks for them. `turned_back` undoes it."""
    return section if zone == "end" else _exchanged(section.changed(mid_bars=section.mid_bars or section.bars))


def turned_back(turned: Section, zone: Zone) -> Section:
    """What mid-span has in common with the ends is not kept twice."""
    if zone == "end":
        return turned
    section = _exchanged(turned)
    if section.mid_bars == section.bars:
        section = section.changed(mid_bars=())
    if section.hoops and (not turned.bars or section.hoops.mid_crossties == _inherited_ties(section)):
        return section.changed(hoops=section.hoops.changed(mid_crossties=None))
    return section


def as_at_the_ends(section: Section) -> Section:
    """With the bars and crossties of the ends all along."""
    if not section.has_mid_cage:
        return section
    return section.changed(mid_bars=(), hoops=section.hoops and section.hoops.changed(mid_crossties=None))


def zone_section(beam: Section, zone: Zone) -> BeamZone:
    section = turned_to(beam, zone)
    if hoops := section.hoops:
        is_close = zone == "end" or 2 * end_zone(beam) >= (beam.length or math.inf)  # a short beam's end zones meet
        spacing = hoops.spacing if is_close else hoops.spacing_mid or hoops.spacing
        hoops = hoops.changed(spacing=spacing, spacing_mid=None, mid_crossties=None)
    loads, cases = ([each for each in given if each.acts_in(zone)] for given in (beam.loads, beam.cases))
    own = {"mid_bars": (), "hoops": hoops, "loads": loads, "cases": cases, "zone": zone, "beam": beam}
    return BeamZone.parse(vars(section) | own)


def drawn_zones(section: Section) -> list[Section]:
    """The cross-sections that a drawing shows: the member's one, or a beam's ends and mid-span."""
    return [zone_section(section, zone) for zone in section.zones] if section.has_mid_cage else [section]


def stopped_bars(beam: Section) -> tuple[list[Bar], list[Bar]]:
    """The bars that only the ends have, and those that only mid-span has.

    A bar runs through if the other zone has one of its kind in the same half; the nearest are paired first.
    """
    if not beam.mid_bars:
        return [], []

    def kind(bar: Bar) -> tuple[object, ...]:
        return bar.size, bar.fy, bar.auxiliary, bar.y > 0

    ends, middle = list(bars_of(beam)), list(bars_of(turned_to(beam, "mid")))
    pairs = [(end, mid) for end in ends for mid in middle if kind(end) == kind(mid)]
    for end, mid in sorted(pairs, key=lambda pair: math.dist(pair[0].at, pair[1].at)):
        if end in ends and mid in middle:
            ends.remove(end)
            middle.remove(mid)
    return ends, middle


def end_bar_reach(beam: Section, span: float) -> float:
    """How far from each end its bars are needed, in mm. They always cover the closer hoops' zone."""
    return min(beam.end_bar_length or max(END_SHARE * span, end_zone(beam)), span / 2)


def zones_at(beam: Section, span: float, near: float, far: float) -> tuple[Zone, ...]:
    """Of a stretch between these distances from the nearer end. Where bars and hoops disagree, it lies in both."""
    if beam.extent is None:
        return ("end", "mid")
    changes = (end_bar_reach(beam, span), min(end_zone(beam), span / 2))
    if far < min(changes):
        return ("end",)
    return ("mid",) if near > max(changes) else ("end", "mid")
