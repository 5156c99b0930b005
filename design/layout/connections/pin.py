"""A pinned beam end: a tab and bolts on the web, with the flanges stopping clear of the column.

Where the pin really lies is not known, so the bolts, and the tab with its welds, each take the whole moment of the
shear about the other. Both are checked elastically. Strengths are the shear that can be carried, in tf.
"""

import math
from dataclasses import replace

from design.codes.steel.ch10_connections import HOLE_DAMAGE
from design.formula import least, sqrt
from design.layout.connections import web
from design.layout.connections.beam import Beam, FloatOrTerm, Sizes, as_step, in_cm
from design.layout.connections.faces import Face
from design.layout.connections.kind import ConnectionType
from design.layout.connections.to_face import tab_behind
from design.layout.connections.web import BoltedPlate
from design.members.combinations import design_loads
from design.model.connection import Connection, ConnectionDefaults
from design.model.joint import JointBeam
from design.model.project import Basis
from design.model.section import Section
from design.units import convert
from resources.i18n import N_


class Pinned(ConnectionType):
    """It is chosen by the beam's `pinned`, and is none of the handbook's types."""

    name = "pinned"
    title = N_("Pinned: shear tab only")
    action = "none"

    def reach(self, b: Beam, s: Sizes) -> FloatOrTerm:
        """It has no cuts or plates. This much of the beam is shown."""
        return b.d

    def sections(self, b: Beam, s: Sizes) -> list[tuple[FloatOrTerm, FloatOrTerm]]:
        return [(0.0, b.Zb)]


PINNED = Pinned()


def end_shear(entry: JointBeam, section: Section, basis: Basis) -> float:
    """The greatest of that typed, of half the gravity load and of the section's own loads; 0 if there is none."""
    from_gravity = entry.gravity_with(section) * convert(entry.span_with(section) or 0.0, "mm", "m") / 2
    loads = design_loads(section, basis) if section.loads or section.cases else ()
    return max(entry.shear or 0.0, from_gravity, *(abs(load.Vy) for load in loads if not load.sample))


def eccentricity(tab: BoltedPlate) -> float:
    """From the tab's welds to the centre of its bolts."""
    return sum(tab.xs) / tab.lines + tab.behind


def bolts_strength(b: Beam, tab: BoltedPlate, Fnv: float) -> FloatOrTerm:
    """The corner bolt governs. A single bolt can take no moment."""
    middle, count = sum(tab.xs) / tab.lines, tab.rows * tab.lines
    polar = sum((x - middle) ** 2 + z**2 for x in tab.xs for z in tab.zs)
    e = eccentricity(tab)
    worst = math.hypot(1 / count + e * (tab.xs[-1] - middle) / polar, e * tab.zs[-1] / polar) if polar else math.inf
    share = b.symbol("C/n", 1 / (count * worst))
    return as_step(share * web.bolt_strength(b, tab, Fnv), "φVn", "tf")


def tab_strength(b: Beam, tab: BoltedPlate) -> FloatOrTerm:
    """In shear, and in bending through its whole section and through a line of holes."""
    hole, t, e = tab.bolt.hole + HOLE_DAMAGE, b.symbol("t", tab.thickness, "mm"), eccentricity(tab)
    gross = tab.height**2 / 6
    net = max(gross - sum(hole * (z**2 + hole**2 / 12) for z in tab.zs) / (tab.height / 2), 0.0)
    lever = in_cm(b.symbol("e", e, "mm"))
    yielding = b.phi_y * b.Fy * in_cm(t) * b.symbol("S/t", convert(gross, "mm²", "cm²"), "cm²") / lever
    rupture = b.phi * b.Fu * in_cm(t) * b.symbol("Snet/t", convert(net, "mm²", "cm²"), "cm²") / lever
    in_bending = as_step(yielding, "φMy/e", "kgf", "tf"), as_step(rupture, "φMnet/e", "kgf", "tf")
    return least(web.plate_strength(b, tab), *in_bending).named("φVn", "tf")


def welds_strength(b: Beam, tab: BoltedPlate) -> FloatOrTerm:
    e, h = b.symbol("e", eccentricity(tab), "mm"), b.symbol("h", tab.height, "mm")
    return as_step(web.tab_weld_strength(b, tab) / sqrt(1 + (6 * e / h) ** 2), "φVn", "tf")


def pin_tab(
    b: Beam, shear: float, height: float, choice: Connection, defaults: ConnectionDefaults, root: Face | float
) -> BoltedPlate:
    """The simplest tab that carries the shear with its eccentricity; failing that, the strongest.

    `root` is the column's face, or how far behind the end of the beam the tab is welded.
    """

    room, thinnest = height - 2 * web.CLEAR_OF_HOLE, max(web.THINNEST_TAB, b.tw)
    stock = [t for t in defaults.stock if t >= thinnest] or [thinnest]
    plates = [choice.tab_thickness] if choice.tab_thickness else [t for t in stock if t <= 3 * stock[0]]
    # One of the fillets lies in the gap at the web's end.
    legs = range(int(web.LEAST_LEG), int(max(defaults.web_gap, web.LEAST_LEG)) + 1)

    def sized(tab: BoltedPlate) -> BoltedPlate:
        """With the thinnest plate and the smallest fillets that will do."""
        for t in plates:
            behind = tab_behind(root, -b.tw / 2 - t, -b.tw / 2) if isinstance(root, Face) else root
            tab = replace(tab, thickness=t, behind=behind)
            if float(tab_strength(b, tab)) >= shear:
                break
        welded = [replace(tab, leg=float(leg)) for leg in legs]
        return next((each for each in welded if float(welds_strength(b, each)) >= shear), welded[-1])

    def merit(tab: BoltedPlate) -> tuple[bool, float]:
        found = bolts_strength(b, tab, defaults.bolt_shear), tab_strength(b, tab), welds_strength(b, tab)
        return tab.height <= room, min(*map(float, found), web.web_strength(b, height, tab), shear)

    one, tried = BoltedPlate(web.BOLTS["M20"], 1, 1, plates[-1], 1, defaults.web_gap), []
    for tab in map(sized, web.layouts(b, shear, room, choice, one, defaults.bolt_shear)):
        if merit(tab) == (True, shear):
            return tab
        tried.append(tab)
    return max(tried, key=merit)
