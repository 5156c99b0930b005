"""A beam end is sized with a square end. Here its parts are carried on to a face that is not flat, or not square."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import replace

from design.layout.connections.faces import Face
from design.layout.connections.mitre import mitred
from design.shapes.outline import Outline, Vertex
from design.shapes.solids import Prism

LAP = 5  # thicknesses of a shear tab, as drawn: only the two fillets across it are counted


def fitted(parts: Iterable[Prism], face: Face) -> tuple[Prism, ...]:
    if face.form == "pipe":
        return tuple(_on_pipe(part, face) for part in parts)
    parts = _on_weak_axis(tuple(parts), face) if face.form == "tips" else parts
    if face.skew and face.form != "concrete":
        return tuple(mitred(part, math.tan(math.radians(face.skew))) for part in parts)
    return tuple(parts)


def tab_behind(face: Face, right: float, left: float) -> float:
    """How far a shear tab between these two y runs on behind the face, in whole mm."""
    if face.form == "pipe" and face.right < right and left < face.left:
        return _shortest_gap(face, right, left)
    if face.form == "tips" and face.right + face.tip <= right and left <= face.left - face.tip:
        return float(math.ceil(min(LAP * (left - right), face.recess / 2)))
    return 0.0


def stretched(plate: Prism, behind: float) -> Prism:
    vertices = tuple((x or -behind, z, bulge) for x, z, bulge in plate.outline.vertices)
    return replace(plate, outline=Outline(vertices)) if behind else plate


def _on_weak_axis(parts: tuple[Prism, ...], face: Face) -> Iterator[Prism]:
    """The shear tab laps the plate that carries the web on, so its outer fillet moves to the end of the lap."""
    tab = next((part for part in parts if part.id == "tab"), None)
    for part in parts:
        if part.id == "tab":
            yield stretched(part, tab_behind(face, part.low, part.high))
        elif tab and part.id == "weld:tab-right":
            inward = -math.copysign(tab.high - tab.low, part.outline.bounds[1])
            yield replace(part, outline=part.outline.mapped(-1, 0, 0, 1, -tab_behind(face, tab.low, tab.high), inward))
        else:
            yield part


def _shortest_gap(face: Face, right: float, left: float) -> float:
    """What is left of a millimetre is the weld's root opening."""
    nearest = min(max(-face.offset, right), left)
    return float(math.floor(-_arc(face, nearest, nearest)[0][0]))


def _arc(face: Face, start: float, end: float, outside: float = 0.0) -> tuple[Vertex, Vertex]:
    """From one y to another, along the pipe's wall or this far outside it."""
    radius = face.depth / 2 + outside
    first, last = (math.asin((y + face.offset) / radius) for y in (start, end))
    return (
        (radius * math.cos(first) - face.depth / 2, start, math.tan((last - first) / 4)),
        (radius * math.cos(last) - face.depth / 2, end, 0.0),
    )


def _on_pipe(part: Prism, face: Face) -> Prism:
    (start, right, bottom), (end, left, top) = part.bounds
    if start > 1e-6 or right <= face.right or left >= face.left or "fillet" in part.id:
        return part  # it ends short of the column, or passes beside it
    if part.id.startswith(("weld:tab", "weld:web")):
        return replace(part, outline=part.outline.moved(-_shortest_gap(face, right, left), 0.0))
    if part.role in ("weld", "backing"):
        band = Outline((*_arc(face, right, left), *_arc(face, left, right, end)))
        return replace(part, outline=band, axis="z", low=bottom, high=top) if part.axis == "y" else part
    if part.axis == "x":  # a plate of a beam that has no connection of its own
        if not part.outline.is_box:
            return part
        if left - right < top - bottom:
            return replace(part, low=-_shortest_gap(face, right, left))
        part = replace(part, outline=Outline.box(0.0, right, end, left), axis="z", low=bottom, high=top)
    if part.axis == "y":
        return stretched(part, _shortest_gap(face, right, left))
    vertices: list[Vertex] = []
    for vertex, (one, other, _) in zip(part.outline.vertices, part.outline.edges(), strict=True):
        vertices += [vertex, *_arc(face, one[1], other[1])] if one[0] == other[0] == 0 else [vertex]
    return replace(part, outline=Outline(tuple(vertices)))
