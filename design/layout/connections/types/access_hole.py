"""Handbook 4.2.1: unreinforced flanges and a welded web, with a long, gently sloping access hole."""

from design.layout.connections.access_holes import AccessHole, elongated
from design.layout.connections.beam import Beam, Sizes
from design.layout.connections.kind import ConnectionType, Specimen
from resources.i18n import N_


class SpecialAccessHole(ConnectionType):
    name = "access-hole"
    title = N_("Special access hole")
    order = 10
    action = "detail"
    clause = "4.2.1"
    on_h = Specimen("4.2.1", "A572 Gr. 50", 9, 911, 300, 24, 736, True, rolled="W36x150")
    welded_web_under = ("tw", "aisc")
    needs_backing_removed = True
    notes = (N_("Cut and finish the access holes to FEMA 353."),)

    def access_hole(self, b: Beam, s: Sizes, gap: float, bevel_end: float) -> AccessHole:
        return elongated(b.tf, bevel_end)
