"""Where a single bar may lie, whatever the other bars do: inside its section, and clear of a joint's steel."""

import numpy as np
import shapely
from numpy.typing import NDArray
from shapely.geometry.base import BaseGeometry

from design.layout.joint.askew import seen_along
from design.layout.joint.frame import inside_hoops
from design.layout.joint.geometry import JointGeometry
from design.layout.joint.passage import BLOCKING, Passage
from design.layout.joint.runs import Run
from design.layout.joint.solids import Solids
from design.members.gaps import least_steel_gap, required_cover
from design.model.project import Basis
from design.shapes.bars import CORNERS, Bar, corner_bar
from design.shapes.hook_angles import hook_distances
from design.shapes.hoops import Cage
from design.shapes.outline import contains
from design.shapes.properties import Array
from design.shapes.section import SectionGeometry
from design.shapes.solids import INDEX
from design.solver.search import SLACK

Mask = NDArray[np.bool_]

HOOK_REACH = 16  # hoop diameters from the tip of a hook to the far side of its bend, with some to spare


def _near(at: Array, low: Array, high: Array, distance: float) -> NDArray[np.intp]:
    """The points that are nearer than `distance` to a box in the plane."""
    x, y = at.T
    found = np.flatnonzero((y > low[1] - distance) & (y < high[1] + distance))  # most are ruled out cheaply
    x, y = x[found], y[found]
    dx, dy = np.maximum(low[0] - x, x - high[0]).clip(0), np.maximum(low[1] - y, y - high[1]).clip(0)
    return found[dx * dx + dy * dy < (distance - SLACK) ** 2]


def _keep_clear(allowed: Mask, region: BaseGeometry, at: Array, distance: float) -> None:
    bounds = np.array(region.bounds)
    near = _near(at, bounds[:2], bounds[2:], distance)
    if len(near := near[allowed[near]]):
        allowed[near] = ~shapely.contains_xy(region.buffer(distance - 1e-4, quad_segs=16), *at[near].T)


def in_section(geometry: SectionGeometry, bar: Bar, at: Array, basis: Basis) -> Mask:
    """The cover, hoop and steel rules of the section."""
    section, steel = geometry.section, geometry.steel
    if section.extent is None:
        inside = steel.bore.polygon if steel and steel.bore and section.is_filled else shapely.Polygon()
        allowed = contains(inside, at)
    else:
        reach = np.array(section.extent) / 2 - required_cover(section, bar.size) - bar.radius + SLACK
        allowed = np.hypot(*at.T) <= reach[0] if section.diameter else (np.abs(at) <= reach).all(axis=1)
        if geometry.cage:
            allowed &= geometry.cage.slacks(at, bar.radius) >= -SLACK
            allowed &= _clear_of_hooks(geometry, geometry.cage, bar, at)
        if geometry.in_slab(bar) and geometry.covers[bar.index] >= required_cover(section, bar.size):
            allowed |= (at == bar.at).all(axis=1)
    if steel:
        solid = steel.polygon if section.is_filled else steel.outline.polygon
        _keep_clear(allowed, solid, at, least_steel_gap(basis).value + bar.radius)
    return allowed


def _clear_of_hooks(geometry: SectionGeometry, cage: Cage, bar: Bar, at: Array) -> Mask:
    """Seated in a corner, or where the hoop's hooks can be bent to miss it. A stirrup's takes in its corner bar."""
    clear = np.ones(len(at), dtype=bool)
    if geometry.section.is_column or not any(corner_bar(geometry.bars, *signs) is bar for signs in CORNERS):
        for hoop in cage.hoops:
            for path in hoop.towards_hooks:
                tip, reach = np.array(path.vertices[-1][:2]), HOOK_REACH * hoop.size.diameter + bar.radius
                near = _near(at, tip, tip, reach)
                clear[near] &= hook_distances(path, at[near]) >= hoop.radius + bar.radius - SLACK
    return clear | cage.in_corner(at, bar.radius)


def body_radius(passage: Passage, run: Run) -> float:
    """Of the bar, or of the coupler that it ends in."""
    coupler = passage.frame.defaults.coupler_diameter * run.bar.size.diameter / 2
    return max(coupler, run.bar.radius) if run.end == "coupler" else run.bar.radius


def in_joint(joint: JointGeometry, run: Run, at: Array) -> Mask:
    """The places in its section from which a bar gets past the joint's steel, or onto it if it has a coupler."""
    passage, owner, axis = joint.passage, run.owner, INDEX[run.owner.axis]
    steel, radius = passage.steelwork, body_radius(passage, run)
    at = np.asfortranarray(at if axis == 2 else at + np.array([owner.offset, owner.level]))  # read by column
    if run.end == "coupler":
        in_the_way = steel.having(*BLOCKING, "weld", "backing") & (steel.members != "column")
        return _on_the_steel(passage, run, at, radius) & _past(passage, run, at, steel, in_the_way)
    allowed = _past(passage, run, at, steel, steel.having(*BLOCKING, "web", "weld", "backing", "bolt", "fillet"))
    if len(plates := joint.diaphragms.solids):
        # The plates at coupler levels move with the bars, so only those at the flanges are fixed obstacles.
        flanges = steel.having("flange") & (steel.members != "column")
        level = (plates.low[:, 2, None] < steel.high[flanges, 2]) & (plates.high[:, 2, None] > steel.low[flanges, 2])
        allowed &= _past(passage, run, at, plates, level.any(axis=1))
    if run.end in ("hook", "head") and axis != 2 and not owner.geometry.in_slab(run.bar):
        column = passage.frame.column
        half = column.geometry.bounds[3 - axis] - inside_hoops(column.section)
        allowed &= np.abs(at[:, 0]) <= half - radius + SLACK
    return allowed


def _past(passage: Passage, run: Run, at: Array, solids: Solids, chosen: Mask) -> Mask:
    axis, number, radius = INDEX[run.owner.axis], passage.number[run.id], body_radius(passage, run)
    across = [0, 1] if axis == 2 else [1 - axis, 2]
    start, stop = passage.lines.low[number, axis] - run.bar.radius, passage.lines.high[number, axis] + run.bar.radius
    square_on = (solids.thin == axis) & (solids.is_box | (solids.roles != "wall"))  # a pipe faces every way
    beside = ~square_on & solids.having(*BLOCKING, "web", "diaphragm")
    needed = np.maximum(radius, run.bar.radius + passage.near * beside)
    near, far = solids.low[:, across], solids.high[:, across]
    is_askew = solids.turns != run.owner.skew
    askew, chosen = chosen & is_askew, chosen & ~is_askew
    chosen &= (solids.high[:, axis] > start + 1e-6) & (solids.low[:, axis] < stop - 1e-6)
    chosen &= ~(square_on & (solids.roles == "web"))  # it gets a hole
    chosen &= ((near - needed[:, None] < at.max(axis=0)) & (far + needed[:, None] > at.min(axis=0))).all(axis=1)
    allowed = _past_askew(passage, run, at, solids, askew) if askew.any() else np.ones(len(at), dtype=bool)
    for n in np.flatnonzero(chosen).tolist():
        if not solids.is_box[n] and solids.prism(n).axis == run.owner.axis:
            _keep_clear(allowed, solids.prism(n).polygon, at, needed[n])
        else:
            allowed[_near(at, near[n], far[n], needed[n])] = False
    return allowed


def _past_askew(passage: Passage, run: Run, at: Array, solids: Solids, chosen: Mask) -> Mask:
    """As `_past`, for the solids that lie at another angle in plan than the bar."""
    owner, allowed = run.owner, np.ones(len(at), dtype=bool)
    low, high = sorted(end[2] if owner.is_column else owner.along(end) for end in (run.start, run.stop))
    head_on = passage.faces(solids)[passage.number[run.id]]
    beside = ~head_on & solids.having(*BLOCKING, "web", "diaphragm")
    for n in np.flatnonzero(chosen & ~(head_on & solids.having("web"))).tolist():
        seen = seen_along(owner, solids, n, (low - run.bar.radius, high + run.bar.radius))
        if not seen.is_empty:
            _keep_clear(allowed, seen, at, max(body_radius(passage, run), run.bar.radius + passage.near * beside[n]))
    return allowed


def _on_the_steel(passage: Passage, run: Run, at: Array, radius: float) -> Mask:
    """A coupler sits wholly on a wall or flange that faces it, or on such a web where no flange is in the way."""
    steel, axis = passage.steelwork, INDEX[run.owner.axis]
    if (face := run.owner.meets) and face.skew and face.form in ("box", "flange"):
        across = run.owner.hand * at[:, 0] - face.shift
        return (across >= face.right + radius - SLACK) & (across <= face.left - radius + SLACK)
    ours, left, right = steel.members == "column", steel.low[:, 1 - axis], steel.high[:, 1 - axis]

    def over(plates: Mask, margin: float) -> Mask:
        within = (at[:, :1] >= left[plates] + margin - SLACK) & (at[:, :1] <= right[plates] - margin + SLACK)
        return np.asarray(within.any(axis=1))

    if (walls := ours & steel.having("wall")).any():
        return (at[:, 0] >= left[walls].min() + radius - SLACK) & (at[:, 0] <= right[walls].max() - radius + SLACK)
    flanges, facing = ours & steel.having("flange"), steel.thin == axis
    on_web = over(ours & facing & steel.having("web"), radius) & ~over(flanges, -radius)
    return over(flanges & facing, radius) | on_web
