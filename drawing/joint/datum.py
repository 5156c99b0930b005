"""Where a joint's dimensions start.

Levels are the model's own z, as the findings and the joint's fields give them. In plan everything is set out from
the column's steel, which is erected first.
"""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass

from design.layout.joint.geometry import JointGeometry
from design.layout.joint.placement import Placement
from design.shapes.solids import XYZ
from drawing.lettering import length_text
from resources.i18n import Text


@dataclass(frozen=True)
class Datum:
    point: XYZ
    plan: Text  # what x and y are measured from
    level: Text  # and z
    steel_level: float  # what the shop measures from: the top of the highest beam steel, or the base plate's underside


def steel_levels(beam: Placement) -> tuple[float, float] | None:
    """Underside and top of a beam's steel."""
    steel = beam.geometry.steel
    return (beam.level + steel.bounds[1], beam.level + steel.bounds[3]) if steel else None


def datum_of(geometry: JointGeometry) -> Datum:
    frame = geometry.frame
    steel = frame.column.section.steel
    plan = Text("the centre lines of the column's steel") if steel else Text("the centre lines of the column")
    tops = [levels[1] for levels in map(steel_levels, frame.beams) if levels]
    level = Text("top of the foundation") if frame.joint.base else Text("top of a beam that has no drop")
    steel_level = geometry.base.plate.low if geometry.base else max(tops, default=0.0)
    return Datum((*(steel.at if steel else (0.0, 0.0)), 0.0), plan, level, steel_level)


def signed(value: float) -> str:
    text = length_text(value)
    return "±0" if text == "0" else ("+" if value > 0 else "-") + text


def signed_list(values: Iterable[float]) -> str:
    """From the highest down; a value and its negative are written once, with ±."""
    rounded = sorted({round(value, 1) for value in values}, reverse=True)
    texts = ("0" if not v else "±" + length_text(v) if -v in rounded else signed(v) for v in rounded)
    return ", ".join(dict.fromkeys(texts))


def series_text(values: Sequence[float], written: Callable[[float], str]) -> str:
    """Four or more at even steps are given by the first, the last and the step."""
    parts, start = [], 0
    while start < len(values):
        end = start + 1
        while end < len(values) and abs(values[end] - values[end - 1] - values[start + 1] + values[start]) < 0.01:
            end += 1
        if end - start < 4:
            parts.append(written(values[start]))
            start += 1
        else:
            step = length_text(values[start + 1] - values[start])
            parts.append(f"{written(values[start])} ~ {written(values[end - 1])} @{step}")
            start = end
    return ", ".join(parts)
