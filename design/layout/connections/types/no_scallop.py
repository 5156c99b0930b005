"""Handbook 4.2.2: a stub welded all round in the shop, with no access holes and no backing bars."""

from design.layout.connections.beam import Beam, Sizes
from design.layout.connections.kind import ConnectionType, Specimen
from resources.i18n import N_


class NoScallop(ConnectionType):
    name = "no-scallop"
    title = N_("No access hole")
    order = 20
    action = "detail"
    clause = "4.2.2"
    on_box = Specimen("4.2.2", "A36", 12, 800, 400, 32, 700, True, tw=22)
    shop_welded = True
    welded_web_under = ("tw", "aisc")

    def access_hole(self, b: Beam, s: Sizes, gap: float, bevel_end: float) -> None:
        return None
