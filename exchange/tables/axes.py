"""How the axes and signs of an analysis program become those of a section."""

from collections.abc import Iterable

from shapely import affinity

from design.model.section import Section
from design.shapes.outline import XY
from design.shapes.section import section_geometry

Mapping = dict[str, tuple[str, int]]
"""A column's key: the field of the load that it fills, and its sign."""

# Axis 1 points at the viewer, so with 2 up 3 points left, and with 2 to the right 3 points up.
# Positive M3 and M2 compress the +2 and +3 faces, as positive Mx and My compress +y and +x.
_AXIS_2_ALONG: dict[str, Mapping] = {
    "y": {"M3": ("Mx", 1), "M2": ("My", -1), "V2": ("Vy", 1), "V3": ("Vx", -1)},
    "x": {"M3": ("My", 1), "M2": ("Mx", 1), "V2": ("Vx", 1), "V3": ("Vy", 1)},
}
# In midas the member runs along x, so z is axis 2 and y is the opposite of axis 3.
_FROM_MIDAS: Mapping = {"Moment-y": ("M3", 1), "Moment-z": ("M2", -1), "Shear-z": ("V2", 1), "Shear-y": ("V3", -1)}


def mapping_of(keys: Iterable[str], axis: str) -> Mapping:
    """For the shears and moments of a member whose local axis 2 lies along the section's `axis`."""
    found = {}
    for key in keys:
        local, sign = _FROM_MIDAS.get(key, (key, 1))
        name, turn = _AXIS_2_ALONG[axis].get(local, (local, 1))
        found[key] = name, sign * turn
    return found


def differs_about_x_and_y(section: Section) -> bool:
    """Whether a quarter turn changes anything that the checks read."""
    geometry, magnify = section_geometry(section), section.magnify
    pairs = [section.extent, section.k, section.hinge_moments]
    pairs += [magnify.end_ratio, magnify.storey_buckling] if magnify else []
    if any(pair and pair[0] != pair[1] for pair in pairs):
        return True
    if geometry.steel:
        shape = geometry.steel.polygon
        if shape.symmetric_difference(affinity.rotate(shape, 90, (0, 0))).area > 0.005 * shape.area:
            return True

    def reinforcement(turned: bool) -> set[object]:
        def place(at: XY) -> tuple[int, int]:
            return (round(-at[1]), round(at[0])) if turned else (round(at[0]), round(at[1]))

        ties = section.hoops.crossties if section.hoops else ()
        bars = ((bar.size.name, bar.fy, place(bar.at)) for bar in geometry.main_bars)
        return {*bars, *(frozenset(map(place, tie)) for tie in ties)}

    return reinforcement(True) != reinforcement(False)
