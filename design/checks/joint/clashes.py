"""Parts of a joint that would have to share room. Each overlap fails the rule that is about one of its two parts."""

from collections import defaultdict
from collections.abc import Iterator

from design.checks.joint.anchorage import HOOK_ROOM
from design.checks.joint.attachments import STIRRUPS
from design.checks.joint.couplers import ROOM as COUPLER_ROOM
from design.checks.joint.hoops import ROOM as HOOP_ROOM
from design.checks.joint.naming import hook_name, part_name
from design.editions import plain_rc, src
from design.formula import Term
from design.layout.joint.cages import KINDS
from design.layout.joint.geometry import JointGeometry
from design.results import Check, Rule
from design.shapes.overlaps import Overlap
from design.shapes.parts import Part, PrismPart, RodPart
from design.shapes.solids import member_of
from design.units import mm
from resources.i18n import N_, Text

CLASH = Rule(
    "src.joint.clash",
    N_("Parts clear of each other"),
    src("8.5.1(2)") | plain_rc(None, "25.2"),
    note=N_(
        "Every part is tested against every other. Parts that the program proposes never count as blocking a bar, but "
        "a bar that meets one fails here. Room is kept for a shear tab or a doubler on either side of its web."
    ),
)


def checks(joint: JointGeometry) -> Iterator[Check]:
    by_rule: dict[Rule, list[Overlap]] = defaultdict(list)
    for overlap in joint.clashes:
        by_rule[_rule_for(overlap)].append(overlap)
    if CLASH not in by_rule and joint.passage.runs:
        message = Text("No other parts overlap") if by_rule else Text("No two parts overlap")
        yield CLASH.holds(True, message=message)
    for rule, found in by_rule.items():
        yield overlap_check(rule, found)


def _is_bar(part: Part) -> bool:
    return part.kind in ("main", "auxiliary", "hook")


def _is_joint_hoop(part: Part) -> bool:
    return part.kind in KINDS and member_of(part.id) == "joint"


def _rule_for(overlap: Overlap) -> Rule:
    pair = overlap.one, overlap.other
    if any(part.kind == "hook" for part in pair):
        return HOOK_ROOM
    if any(map(_is_joint_hoop, pair)):
        return HOOP_ROOM
    if any(part.kind == "coupler" for part in pair):
        return COUPLER_ROOM
    is_stirrup = overlap.one.kind == "hoop" and member_of(overlap.one.id) not in ("column", "above")
    return STIRRUPS if is_stirrup and overlap.other.kind in ("flange", "plate") else CLASH


def _name(part: Part, overlap: Overlap) -> Text:
    if part is overlap.one and isinstance(part, RodPart) and _is_joint_hoop(part):
        level = mm(float(part.copies[overlap.copy, 2]))
        return Text("the hoop at {level}" if part.kind == "hoop" else "the tie at {level}", level=level)
    if part.kind == "hook":
        return hook_name(part.id)
    role = part.prism.role if isinstance(part, PrismPart) and part.kind == "room" else part.kind
    return part_name(part.id, role)


def _marked(overlap: Overlap) -> Iterator[str]:
    """The ids of the solids that are drawn. A hoop's has the number of its set."""
    one, other = overlap.one, overlap.other
    yield one.id.replace(":", f":{overlap.copy}.") if one.kind in KINDS else one.id
    if other.kind not in KINDS:
        yield other.id


def overlap_check(rule: Rule, found: list[Overlap]) -> Check:
    worst = found[0]
    # The part that is the easier to move comes first.
    first, second = sorted((worst.one, worst.other), key=lambda part: (not _is_bar(part), part.kind != "coupler"))
    names = {"first": _name(first, worst), "second": _name(second, worst), "x": mm(worst.depth)}
    if first.kind == "hook" and member_of(first.id) != "column":
        remedy = Text("Move the bar {x} sideways, or end it in a coupler", x=mm(worst.depth))
    elif isinstance(first, PrismPart) and first.kind != "coupler":
        remedy = Text("Move or resize {first} by at least {x}, to clear {second}", **names)
    else:
        remedy = Text("Move {first} {x} away from {second}", **names)
    return rule.gap(
        Term("s", -round(worst.depth, 3), "mm"),
        0.0,
        message=Text("{x} of overlap between {first} and {second}", **names),
        remedy=remedy,
        parts=tuple(dict.fromkeys(part for overlap in found for part in _marked(overlap))),
        place=(worst.at,),
    )
