"""Which joint lies under which, so that a column bar starts where the one below it ends."""

from collections import defaultdict
from dataclasses import replace

from design.layout.joint.frame import joint_frame
from design.layout.joint.splices import Splices, column_splices
from design.model.joint import Joint
from design.model.project import Assembly, Project
from design.model.storeys import ROOF_LEVEL, storey_level


class ColumnLines:
    """A project does not say where its joints stand, so they are matched by column section, storey and name."""

    def __init__(self, project: Project) -> None:
        self._project = project
        self._levels = {level for joint in project.joints if (level := storey_level(joint.storey)) is not None}
        self._splices: dict[str, Splices | None] = {}
        self._carrying: dict[str, list[Joint]] = defaultdict(list)
        for joint in project.joints:
            if not joint.roof:
                self._carrying[joint.above or joint.column].append(joint)

    def splices_below(self, assembly: Assembly) -> Splices | None:
        """As the joint below has them. If that is not known, as this joint would if its column ran on."""
        found = set(map(self._splices_of, self._joints_below(assembly.joint)))
        if len(found) == 1:
            return found.pop()
        return _splices_over(replace(assembly, joint=assembly.joint.changed(roof=False, above=None)))

    def _splices_of(self, joint: Joint) -> Splices | None:
        if joint.id not in self._splices:
            self._splices[joint.id] = _splices_over(self._project.assembly(joint))
        return self._splices[joint.id]

    def _joints_below(self, joint: Joint) -> list[Joint]:
        level, candidates = storey_level(joint.storey), self._carrying[joint.column]
        if level is None:
            return candidates
        below = self._level_below(level)
        candidates = [each for each in candidates if below is not None and storey_level(each.storey) == below]
        return [each for each in candidates if _grid_name(each) == _grid_name(joint)] or candidates

    def _level_below(self, level: int) -> int | None:
        if level >= ROOF_LEVEL:
            return max((each for each in self._levels if each < level), default=None)
        return -1 if level == 1 else level - 1


def _grid_name(joint: Joint) -> str:
    """What 2F-A1 shares with 3F-A1."""
    return joint.id.replace(joint.storey, "", 1)


def _splices_over(assembly: Assembly) -> Splices | None:
    """Measured from the floor's ±0, since a storey's height is."""
    frame = joint_frame(assembly)
    splices = column_splices(frame)
    return splices and replace(splices, start=splices.start + frame.top)
