"""Whether a connection lies within the range of the specimens that qualify its type."""

from collections.abc import Iterator
from typing import NamedTuple

from design.checks.steel.dims import FLANGES, NO_SPAN
from design.checks.steel.wording import joined, leaving_out
from design.codes.steel import aisc341, ch13_seismic
from design.codes.steel.ch04_width_thickness import λ_plate
from design.editions import steel
from design.layout.connections.kind import Specimen
from design.layout.connections.resolve import BeamEnd
from design.model.section import Steel
from design.results import TOLERANCE, Check, Rule
from design.shapes.steel import steel_geometry
from design.units import mm
from resources.i18n import N_, Text

TESTED = Rule(
    "steel.connection.tested-range",
    N_("Within the tested range"),
    steel("13.6.1(3)", "E3.6c, K2.3"),
    note=N_(
        "Taiwan's criteria (flange thickness, flange share of Z) and AISC's (depths, weight) are both applied, under "
        "either rule set. Going beyond them advises; under Taiwan's code a flange over 45 mm then fails, since no "
        "review can admit it. Where the handbook omits a specimen's web, only what holds for any web is concluded. "
        "The specimens had bare steel columns. The arc cut on an H column has AISC 358's limits in place of a "
        "specimen; they are not extended, and its limits on weight, which the handbook omits, are not checked. "
        "No specimen was skewed: a skewed end of any type is checked as a square one, and advises."
    ),
)
STRONGEST_OF_490 = 3700.0
FAMILIES = {
    "box": N_("a box column"),
    "H": N_("an H column"),
    "cross": N_("a cross column"),
    "T": N_("a T column"),
    "pipe": N_("a pipe column"),
    "": N_("an RC column"),
}
# The handbook's limit on a web in a hinge, for the weakest tested steel (A36): no specimen's web was thinner.
SLENDEREST_WEB = λ_plate("web", "seismic", 2.53).value


class _Bounds(NamedTuple):
    """Of a specimen's beam: the least and the most that each can have been."""

    area: tuple[float, float]
    share: tuple[float, float]


def _flange_share(d: float, bf: float, tf: float, Z: float) -> float:
    return bf * tf * (d - tf) / Z


def _bounds(specimen: Specimen) -> _Bounds | None:
    if specimen.rolled:
        geometry = steel_geometry(Steel(shape=specimen.rolled))
        h, area = geometry.shape.main, geometry.properties.area
        share = _flange_share(h.d, h.bf, h.tf, geometry.properties.Zx)
        return _Bounds((area, area), (share, share))
    d, bf, tf = specimen.d, specimen.bf, specimen.tf
    if bf is None:
        return None
    clear = d - 2 * tf
    thin, thick = (specimen.tw, specimen.tw) if specimen.tw else (clear / SLENDEREST_WEB, tf)

    def share_with(tw: float) -> float:
        return _flange_share(d, bf, tf, bf * tf * (d - tf) + tw * clear**2 / 4)

    return _Bounds((2 * bf * tf + clear * thin, 2 * bf * tf + clear * thick), (share_with(thick), share_with(thin)))


def _over(value: float, limit: float) -> bool:
    return value > limit * (1 + TOLERANCE)


def _beyond_in_taiwan(end: BeamEnd, specimen: Specimen) -> Iterator[Text]:
    b, bounds = end.beam, _bounds(specimen)
    thickest = specimen.tf if specimen.prequalified else ch13_seismic.TESTED_FLANGE * specimen.tf
    if _over(b.tf, thickest):
        yield Text("Flange {x} thick; the tests cover {limit}", x=mm(b.tf), limit=mm(thickest))
    share = _flange_share(b.d, b.bf, b.tf, b.Zb)
    if bounds and _over(bounds.share[0], share):
        yield Text("Flanges hold {x:.1%} of Z; the specimen's held {limit:.1%} or more", x=share, limit=bounds.share[0])


def _beyond_otherwise(end: BeamEnd, specimen: Specimen) -> Iterator[Text]:
    b, face, bounds = end.beam, end.face, _bounds(specimen)
    share = 1.0 if specimen.prequalified else aisc341.TESTED_DEPTH
    if _over(share * b.d, specimen.d):
        yield Text("Beam {x} deep; the tests cover {limit}", x=mm(b.d), limit=mm(specimen.d / share))
    if _over(share * face.depth, specimen.column_depth):
        deepest = specimen.column_depth / share
        yield Text("Column {x} deep; the tests cover {limit}", x=mm(face.depth), limit=mm(deepest))
    area = steel_geometry(end.steel).properties.area
    if bounds and _over(aisc341.TESTED_WEIGHT * area, bounds.area[1]):
        yield Text("Beam {x:.2f} times as heavy as the specimen or more; the tests cover 1.33", x=area / bounds.area[1])
    # The tables round a specimen's ratio to a whole number.
    if end.span_known and b.Ln / b.d < specimen.span_ratio - (0.0 if specimen.prequalified else 0.5):
        yield Text("Span {x:.1f} times the depth; tested at {limit:g}", x=b.Ln / b.d, limit=specimen.span_ratio)
    if specimen.welded_web and not end.welded_web:
        yield Text("The web is bolted; the specimen's was welded")
    if abs(face.offset) > 1 and not face.skew:
        yield Text("The beam is {x} off the column's centre; the specimen's was on it", x=mm(abs(face.offset)))
    if b.Fy > STRONGEST_OF_490 and not specimen.high_strength:
        yield Text("The beam's steel is stronger than the specimen's {grade}", grade=specimen.grade)
    if specimen.plastic_rotation < ch13_seismic.PLASTIC_ROTATION:
        yield Text("The specimen itself reached only {x:g} of the 0.03 rad required", x=specimen.plastic_rotation)


def _undecided(end: BeamEnd, specimen: Specimen) -> Iterator[Text]:
    b, bounds = end.beam, _bounds(specimen)
    share, area = _flange_share(b.d, b.bf, b.tf, b.Zb), steel_geometry(end.steel).properties.area
    if not end.span_known:
        yield Text(NO_SPAN)
    if bounds is None:
        if not (specimen.prequalified and end.aisc):
            yield Text("Flange share and weight cannot be compared: the handbook gives no flange width")
        return
    if _over(bounds.share[1], share) and not _over(bounds.share[0], share):
        yield Text("Flange share ({x:.1%}) cannot be compared: the handbook gives no web thickness", x=share)
    lightest = aisc341.TESTED_WEIGHT * area
    if _over(lightest, bounds.area[0]) and not _over(lightest, bounds.area[1]):
        yield Text("Weight cannot be compared: the handbook gives no web thickness")


def _met_askew(end: BeamEnd) -> Text:
    return Text("The beam is welded {x:g}° off square; every specimen was square", x=abs(end.face.skew))


def skew_checks(end: BeamEnd) -> Iterator[Check]:
    """For a skewed end that is not otherwise compared with a specimen."""
    if end.face.skew and not end.embedded:
        remedy = Text("Have the oblique welds and the web's joint reviewed, or bring the beam in square")
        yield TESTED.advice(message=_met_askew(end), remedy=remedy, parts=("web",) if end.is_pinned else FLANGES)


def standing(end: BeamEnd) -> tuple[str, list[Text]]:
    """One of inside, unconfirmed, beyond and untested, with the reasons."""
    face = end.face
    specimen, reasons = end.kind.specimen(face.specimen_column), []
    if face.form == "tips":
        reasons.append(Text("No specimen met a column on its weak axis"))
    elif specimen is None or face.family not in ("box", "H"):
        reasons.append(Text("This type has not been tested with {column}", column=Text(FAMILIES[face.family])))
    if face.skew:
        reasons.append(_met_askew(end))
    if specimen is None:
        return "untested", reasons
    beyond = [*_beyond_in_taiwan(end, specimen), *_beyond_otherwise(end, specimen)]
    undecided = list(_undecided(end, specimen))
    word = "untested" if reasons else "beyond" if beyond else "unconfirmed" if undecided else "inside"
    return word, reasons + beyond + undecided


def check(end: BeamEnd) -> Check:
    word, reasons = standing(end)
    specimen = end.kind.specimen(end.face.specimen_column)
    if specimen:
        size = "×".join("-" if each is None else f"{each:g}" for each in (specimen.d, specimen.bf, specimen.tf))
        fields = {"table": specimen.table, "size": size, "grade": specimen.grade, "depth": mm(specimen.column_depth)}
        reasons.append(Text("Specimen of table {table}: beam d×bf×tf {size}, {grade}; column {depth}", **fields))
    if word == "inside":
        if end.face.cover:
            reasons.append(Text("The specimen's column was not encased"))
        found = TESTED.holds(True, message=joined(reasons))
        if specimen and specimen.prequalified:
            return leaving_out(found, Text("the weight limits of AISC 358"))
        return leaving_out(found, Text("that the steel, welding and bracing are like the specimen's"))
    unreviewable = specimen is None or word == "untested" or any(_beyond_in_taiwan(end, specimen))
    if not end.aisc and end.beam.tf > ch13_seismic.THICKEST_REVIEWABLE and unreviewable:
        remedy = Text("Test it, or use flanges no thicker than 45 mm and have the design reviewed")
        return TESTED.holds(False, message=joined(reasons), remedy=remedy)
    if word == "unconfirmed":
        return TESTED.advice(message=joined(reasons), remedy=Text("Confirm this from the test report"))
    remedy = Text("It is not qualified as it stands: choose a type whose tests cover it, or have it tested or reviewed")
    return TESTED.advice(message=joined(reasons), remedy=remedy)
