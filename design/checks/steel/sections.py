"""Bare steel and unfilled tubes: width-thickness ratios and materials."""

from collections.abc import Iterator
from dataclasses import dataclass

from design.codes.steel import aisc341
from design.codes.steel import ch04_width_thickness as taiwan
from design.codes.steel.ch13_seismic import THICKEST_BOX_OF_GRADE_B
from design.editions import steel
from design.formula import Term, Value, named
from design.layout.connections.sizing import up
from design.members.combinations import design_loads
from design.model.catalog.shapes import Plates
from design.model.project import Basis
from design.model.section import Section, Steel
from design.results import Check, Rule, Status
from design.shapes.section import SectionGeometry
from design.shapes.steel import steel_geometry
from design.units import Quantity, convert, mm
from resources.i18n import N_, Text

SLENDER = Rule(
    "steel.slender",
    N_("Width-thickness of bare steel"),
    steel("4.5", "D1.1"),
    note=N_(
        "Seismic members meet λpd, or AISC's λhd; an encased tube with no fill must be compact, and others are advised "
        "if they are not. Every wall of a box column counts as a flange; one of A500 or A501 is a formed tube, and any "
        "other is welded with complete penetration. A pipe's limits take no root, as in the steel code, although the "
        "handbook prints one. Allowable stress design without a service load uses the factored one."
    ),
)
MATERIAL = Rule(
    "steel.material",
    N_("Steel grade of a ductile frame"),
    steel("13.2", "A3.1"),
    note=N_("The toughness of heavy sections and of the weld metal is not checked."),
)

ROLLED_ONLY, TUBE_ONLY = ("A992", "A913"), ("A500", "A501")


@dataclass(frozen=True)
class _SteelMember:
    steel: Steel
    kind: str  # beam or column
    seismic: bool
    aisc: bool
    allowable: bool
    axial: float  # tf: factored, or the service load in allowable stress design

    @property
    def Fy(self) -> Term:
        return Term("Fy", self.steel.Fy, "kgf/cm²").to("tf/cm²")

    def limit(self, element: str) -> Value:
        Fy, is_loaded_web = self.Fy, element == "web" and self.axial > 0
        if self.aisc:
            E = Term("E", aisc341.E, "kgf/cm²").to("tf/cm²")
            if is_loaded_web:
                return aisc341.λ_web(E, Fy, self._load)
            return aisc341.λ_pipe(E, Fy) if element == "pipe" else aisc341.λ_plate(element, E, Fy)
        use = "seismic" if self.seismic else self.kind
        if is_loaded_web:
            return (taiwan.λ_web_allowable if self.allowable else taiwan.λ_web)(use, Fy, self._load)
        return taiwan.λ_pipe(use, Fy) if element == "pipe" else taiwan.λ_plate(element, use, Fy)

    @property
    def _load(self) -> Term:
        Py = (self.Fy * Term("Ag", steel_geometry(self.steel).properties.area, "mm²").to("cm²")).named("Py", "tf")
        P = Term("Pa" if self.allowable else "Pu", self.axial, "tf")
        if self.allowable:
            return named("Ca", aisc341.Ca_allowable(P, Py)) if self.aisc else (P / Py).named("fa/Fy")
        return named("Ca", taiwan.Ca(P, Py))


def _elements(member: _SteelMember) -> Iterator[tuple[str, Term, float, Text]]:
    """Each plate's kind, ratio, thickness and name."""
    shape = member.steel.profile
    h = shape.main
    if shape.family == "pipe":
        yield "pipe", (Term("D", h.d) / Term("t", h.tf)).named("D/t"), h.tf, Text("Tube wall")
    elif shape.family == "box":
        walls = [(h.bf, h.tf, h.tw), (h.d, h.tw, h.tf)][:: -1 if member.steel.turn % 180 else 1]
        # Only a column that is welded from plates has the easier limit.
        is_column = member.kind == "column"
        flange = "box column" if is_column and not member.steel.grade.startswith(TUBE_ONLY) else "tube"
        for kind, (side, own, other) in zip((flange, flange if is_column else "web"), walls, strict=True):
            ratio = (Term("B", side) - 2 * Term("t'", other)) / Term("t", own)
            yield kind, ratio.named("b/t"), own, Text("Tube wall")
    else:
        for plates in dict.fromkeys(filter(None, (shape.main, shape.arm))):
            yield from _open_elements(plates, 1 if shape.family == "T" and plates is shape.arm else 2, member.aisc)


def _open_elements(h: Plates, flanges: int, aisc: bool) -> Iterator[tuple[str, Term, float, Text]]:
    """Taiwan's web is the clear depth between the flanges; AISC's is less the fillets."""
    tf = Term("tf", h.tf)
    yield "flange", (Term("bf", h.bf) / (2 * tf)).named("b/t"), h.tf, Text("Flange")
    depth = Term("d", h.d) - flanges * (tf + Term("r", h.r) if h.r and aisc else tf)
    yield "web", (depth / Term("tw", h.tw)).named("h/tw"), h.tw, Text("Web")


def _ratios(member: _SteelMember, part: str, binds: bool) -> Iterator[Check]:
    for element, ratio, thickness, what in _elements(member):
        limit = named("λhd" if member.aisc else "λpd" if member.seismic else "λp", member.limit(element))
        message = Text("{what}: {ratio:.1f}; at most {limit:.1f}", what=what, ratio=ratio.value, limit=float(limit))
        remedy = Text("{what}: thicken to {x}", what=what, x=mm(up(thickness * ratio.value / float(limit), 1)))
        check = SLENDER.at_most(ratio, limit, message=message, remedy=remedy, parts=(part,))
        yield check if binds else check.as_advice()


def slenderness(section: Section, basis: Basis, axial: float | None, part: str = "steel") -> list[Check]:
    """With the axial load unknown, a column passes only if it would under any load."""
    metal = section.steel
    assert metal is not None
    aisc = basis.steel_rules == "aisc-341-10" and section.seismic
    allowable = basis.defaults.connections.method == "allowable-stress"
    binds = section.seismic or not section.is_bare_steel  # the SRC code's strengths are those of compact steel

    def under(load: float) -> list[Check]:
        member = _SteelMember(metal, section.kind, section.seismic, aisc, allowable, load)
        return list(_ratios(member, part, binds))

    checks = under(axial or 0.0)
    if axial is None and section.is_column and all(check.status is Status.PASS for check in checks):
        area = convert(steel_geometry(metal).properties.area, "mm²", "cm²")
        checks = under(convert(metal.Fy * area, "kgf", "tf"))
        if any(check.status is not Status.PASS for check in checks):
            return [SLENDER.not_checked(Text("The web's limit depends on the axial load, which is not given"))]
    return checks


def _is_thick_box(section: Section, metal: Steel) -> bool:
    shape = metal.profile
    return section.is_column and shape.family == "box" and shape.thickest_plate > THICKEST_BOX_OF_GRADE_B


def _thick_box(metal: Steel) -> Check:
    message = Text("A welded box of {grade} with {x} plates", grade=metal.grade, x=mm(metal.profile.thickest_plate))
    suits = metal.grade in ("SN400C", "SN490C", "SM570M")
    return MATERIAL.holds(suits, message=message, remedy=Text("Over 40 mm, use SN400C or SN490C"), parts=("steel",))


def _material_in_taiwan(section: Section, metal: Steel) -> Check:
    grade, shape = metal.grade, metal.profile
    box_column = section.is_column and shape.family == "box"
    if grade.startswith("SS"):
        message = Text("{grade} has no limit on its carbon, so its weldability is unknown", grade=grade)
        return MATERIAL.holds(False, message=message, remedy=Text("Use an SN or SM grade"), parts=("steel",))
    if _is_thick_box(section, metal):
        return _thick_box(metal)
    if not grade.startswith(("SN", "SM")):
        message = Text("{grade} is not one of the code's CNS grades", grade=grade)
        return MATERIAL.advice(message=message, remedy=Text("Show that it is as good, or use an SN grade"))
    if box_column and (grade.endswith("A") or not grade.startswith(("SN", "SM570M"))):
        message = Text("The code names SN grades B and C for welded box columns, not {grade}", grade=grade)
        return MATERIAL.advice(message=message, remedy=Text("Show that it is as good, or use an SN grade"))
    if section.is_beam and grade.endswith("A"):
        message = Text("{grade} has no specified toughness, and a beam hinges", grade=grade)
        return MATERIAL.advice(message=message, remedy=Text("Use grade B or C"))
    return MATERIAL.holds(True, message=Text("{name}", name=grade))


def _material_by_aisc(section: Section, metal: Steel) -> Iterator[Check]:
    limit = aisc341.HIGHEST_FY[section.kind]
    remedy = Text("Use a steel with Fy up to {x}, or qualify this one by test", x=Quantity(limit, "kgf/cm²"))
    fields = {"fy": Quantity(metal.Fy, "kgf/cm²"), "limit": Quantity(limit, "kgf/cm²"), "rt": metal.material.rt}
    message = Text("{grade}: Fy {fy}, at most {limit}; Ry {ry:g}, Rt {rt:g}", grade=metal.grade, ry=metal.Ry, **fields)
    Fy = Term("Fy", metal.Fy, "kgf/cm²")
    yield MATERIAL.at_most(Fy, limit, "kgf/cm²", message=message, remedy=remedy, parts=("steel",))
    if metal.grade.startswith("SS"):
        yield _material_in_taiwan(section, metal)
    elif metal.grade.startswith(ROLLED_ONLY) and not metal.profile.is_rolled:
        message = Text("{grade} is made as rolled shapes only, not as plate", grade=metal.grade)
        yield MATERIAL.advice(message=message, remedy=Text("Use A572 Gr. 50 for a built-up member"))
    elif metal.material.ry_is_default:
        message = Text("{grade} is not one of AISC's grades, so its Ry and Rt are not tabulated", grade=metal.grade)
        yield MATERIAL.advice(message=message, remedy=Text("Use an ASTM grade, or find Ry by test"))


def section_checks(geometry: SectionGeometry, basis: Basis) -> Iterator[Check]:
    section, metal = geometry.section, geometry.section.steel
    if metal is None:
        return
    if section.is_bare_steel or (metal.profile.is_tube and not section.is_filled):
        yield from slenderness(section, basis, _largest_axial(section, basis))
    if not section.seismic:
        return
    if basis.steel_rules == "aisc-341-10":
        yield from _material_by_aisc(section, metal) if section.is_bare_steel else ()
    elif section.is_bare_steel:
        yield _material_in_taiwan(section, metal)
    elif _is_thick_box(section, metal):
        # The SRC code governs here, but concrete does nothing against lamellar tearing.
        yield _thick_box(metal).as_advice()


def _largest_axial(section: Section, basis: Basis) -> float | None:
    loads = design_loads(section, basis) if section.cases else section.loads
    return max((load.P for load in loads if not load.sample), default=None)
