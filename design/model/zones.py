"""One zone of a beam as a section of its own. It is made for the checks and the drawings, and never saved."""

from design.model.loads import Zone
from design.model.section import Section


class BeamZone(Section):
    """Its bars, crossties, hoop spacing and loads are only those of its zone."""

    zone: Zone
    beam: Section

    @property
    def is_zoned(self) -> bool:
        return False

    @property
    def zones(self) -> tuple[Zone, ...]:
        return (self.zone,)

    @property
    def whole(self) -> Section:
        return self.beam
