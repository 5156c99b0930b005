"""Whether the loads that are given zone by zone cover the whole beam."""

from collections.abc import Iterator

from design.editions import publication
from design.members.analysis import Analysis
from design.members.hoop_spacing import end_zone
from design.members.shear import end_spacing, widest_spacing
from design.members.superposition import LIMIT
from design.results import Check, Rule
from design.units import Quantity, mm
from resources.i18n import N_, Text

COVERED = Rule(
    "rc.load.zones",
    N_("Loads of each zone"),
    publication(N_("Project default")),
    "practice",
    N_(
        "A load without a zone acts in both. Where the wider hoop spacing begins, the shear is read from a straight "
        "line between the greatest of the ends and the greatest of mid-span."
    ),
)


def checks(beam: Analysis) -> Iterator[Check]:
    if not len(beam.demands):
        return
    for zone, part in beam.parts.items():
        kinds = {case.kind for case in part.section.cases}
        lacking = [
            kind for kind in ("D", "L", "Lr") if kind not in kinds and kind in {c.kind for c in beam.section.cases}
        ]
        if not len(part.demands):
            yield COVERED.not_checked(Text("No load is given for this zone, so its strength is not checked")).changed(
                zone=zone
            )
        elif kinds and lacking:
            why = Text("Give this zone its {kinds} case too, even if it is zero", kinds=", ".join(lacking))
            yield COVERED.not_checked(why).changed(zone=zone)
    yield from _where_the_hoops_open(beam)
    yield COVERED.holds(True, message=Text("Both zones have loads"))


def _where_the_hoops_open(beam: Analysis) -> Iterator[Check]:
    member, span, (ends, middle) = beam.member, beam.section.length, beam.parts.values()
    at_end, at_mid = (float(part.demands.shear("x").max(initial=0)) for part in (ends, middle))
    if at_end <= at_mid or end_spacing(member) == widest_spacing(member):
        return
    zone = end_zone(beam.section)
    if span and 2 * zone >= span:
        return
    Vu = at_end - (at_end - at_mid) * 2 * zone / span if span else at_end
    use = float(ends.shears_with(widest_spacing(member))[0].rc_ratios.max()) * Vu / at_end
    if use > LIMIT:
        fields = {"x": mm(zone), "Vu": Quantity(Vu, "tf"), "most": Quantity(Vu / use, "tf")}
        yield COVERED.advice(
            message=Text("{x} from the end the shear is about {Vu}, and the middle's spacing carries {most}", **fields),
            remedy=Text("Run the end spacing to where the shear has fallen to {most}", most=fields["most"]),
            parts=("hoop",),
        )
