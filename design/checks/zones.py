"""A beam whose ends and middle differ: each zone is checked as a section, and each finding says which it is of."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace

from design.checks.section import hoop_spacing, rc_compression, rc_hoops, zone_bars
from design.checks.strength import deep_beam, findings, hinge_shear, rc_confinement, shear, zone_loads
from design.checks.strength.unchecked import NO_LOADS
from design.members.analysis import Analysis, analysis_under
from design.members.hoop_spacing import end_zone
from design.members.zones import end_bar_reach
from design.model.loads import Zone
from design.results import Check, ItemResult, Status, governing
from resources.i18n import N_, Text

MID = "mid/"  # begins the ids of the bars and ties at mid-span
_OF_THE_CAGE = ("bar:", "tie:")
_WORDING = {"end": N_("At the ends: {found}"), "mid": N_("At mid-span: {found}"), "": N_("All along: {found}")}

# These read both zones, or both spacings of the hoops. They are given the whole beam, with the bars of its ends.
ALONG_THE_BEAM = (zone_loads.checks, rc_confinement.beam_checks, deep_beam.checks)


def _told(check: Check, zone: str) -> Check:
    return check.changed(message=Text(_WORDING[zone], found=check.message), zone=zone)


def _mid_parts(check: Check) -> tuple[str, ...]:
    return tuple(part_of(part, "mid") for part in check.parts)


def _figures(check: Check) -> tuple[object, ...]:
    return check.status, check.message, check.value, check.limit, check.load, check.place


def by_zone(run: Callable[[Analysis], Iterable[Check]], beam: Analysis) -> Iterator[Check]:
    """What `run` finds in each zone. That one zone has no loads is said once, by `zone_loads`."""
    ends, middle = (
        {
            check.rule: check
            for check in governing(c for c in run(part) if c.message != NO_LOADS or not len(beam.demands))
        }
        for part in beam.parts.values()
    )
    for rule in ends | middle:
        end, mid = ends.get(rule), middle.get(rule)
        if end and mid and _figures(end) == _figures(mid):
            yield _told(end.changed(parts=tuple(dict.fromkeys(end.parts + _mid_parts(mid)))), "")
            continue
        if end:
            yield _told(end, "end")
        if mid:
            yield _told(mid.changed(parts=_mid_parts(mid)), "mid")


def _between_the_zones(beam: Analysis) -> Iterator[Check]:
    """The bars of the ends may reach past the closer hoops, and have a smaller d than those of mid-span."""
    section, middle = beam.section, beam.parts["mid"].section
    if not (section.mid_bars and section.hoops and middle.hoops) or middle.hoops.spacing <= section.hoops.spacing:
        return
    if section.length and end_bar_reach(section, section.length) <= end_zone(section):
        return
    hoops = middle.hoops.changed(crossties=section.hoops.crossties)
    between = analysis_under(middle.changed(bars=section.bars, hoops=hoops), beam.basis)
    spacings = [
        check for run in (hoop_spacing.beam, rc_hoops.beam) for check in run(between.member.geometry, beam.basis)
    ]
    for check in (*spacings, *shear.beam_checks(between), *hinge_shear.beam_checks(between)):
        if check.status is Status.FAIL:
            message = Text("Where the wider spacing meets the bars of the ends: {found}", found=check.message)
            yield check.changed(message=message)


def zoned_checks(run: Callable[[Analysis], Iterable[Check]], beam: Analysis) -> Iterator[Check]:
    yield from by_zone(run, beam)
    for check in (*zone_bars.checks(beam), *rc_compression.beam(beam), *findings.run(ALONG_THE_BEAM, beam)):
        yield _told(check, check.zone)
    yield from _between_the_zones(beam)


def part_of(part: str, zone: Zone) -> str:
    """The id that findings give to a part on the drawing of this zone."""
    return MID + part if zone == "mid" and part.startswith(_OF_THE_CAGE) else part


def part_in(part: str, zone: Zone) -> str | None:
    """The id that a finding's part has on the drawing of this zone; None if it belongs to the other."""
    if part.startswith(MID):
        return part.removeprefix(MID) if zone == "mid" else None
    return None if zone == "mid" and part.startswith(_OF_THE_CAGE) else part


def seen_in(result: ItemResult, zone: Zone) -> ItemResult:
    """With only the parts and places that the drawing of this zone has."""

    def seen(check: Check) -> Check:
        is_here = check.zone in ("", zone)
        marked = (part for part in check.parts if is_here or part.startswith((MID, *_OF_THE_CAGE)))
        parts = tuple(filter(None, (part_in(part, zone) for part in marked)))
        return check.changed(parts=parts, place=check.place if is_here else ())

    return replace(result, checks=tuple(map(seen, result.checks)))
