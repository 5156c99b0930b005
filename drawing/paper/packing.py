"""Finds places for rectangles on as few pages as it can. Here x runs right and y down from the top left."""

from collections.abc import Iterable, Sequence

from design.shapes.outline import XY
from drawing.marks import Box, is_within

WIDEST_SPREAD = 1.25
DEEPEST_HEAD = 20.0  # a page with little on it starts at the top
MOST_REORDERED = 12
RAGGED = 15.0  # places whose levels differ by no more than this count as one row, if that costs no page

Places = dict[int, XY]
"""A page: the top left corner of each rectangle on it, by the rectangle's number."""


def free_boxes(free: Iterable[Box], used: Box) -> list[Box]:
    """The largest rectangles that are still free once another is taken."""
    boxes: list[Box] = []
    for a, b, c, d in free:
        if used[0] >= c or used[2] <= a or used[1] >= d or used[3] <= b:
            boxes.append((a, b, c, d))
        else:
            sides = ((a, b, used[0], d), (used[2], b, c, d), (a, b, c, used[1]), (a, used[3], c, d))
            boxes += [side for side in sides if side[0] < side[2] and side[1] < side[3]]
    boxes = list(dict.fromkeys(boxes))
    return [box for box in boxes if not any(other is not box and is_within(box, other) for other in boxes)]


def _fill(
    sizes: Sequence[XY], order: Iterable[int], room: XY, gap: float, by_columns: bool, ragged: float = 0.0
) -> list[Places]:
    pages: list[Places] = []
    free: list[Box] = []
    for number in order:
        width, height = sizes[number][0] + gap, sizes[number][1] + gap
        fits = [box[:2] for box in free if box[2] - box[0] >= width and box[3] - box[1] >= height]
        if not fits:
            pages.append({})
            free, fits = [(0.0, 0.0, room[0] + gap, room[1] + gap)], [(0.0, 0.0)]
        level = min(at[not by_columns] for at in fits) + ragged
        in_line = (at for at in fits if at[not by_columns] <= level)
        x, y = pages[-1][number] = min(in_line, key=lambda at: at[::-1] if by_columns else at)
        free = free_boxes(free, (x, y, x + width, y + height))
    return pages


def pack(sizes: Sequence[XY], room: XY, gap: float, reorder: bool) -> list[Places]:
    """In the given order, by rows or by columns. With `reorder`, in another if that gets everything on one page."""
    given = list(range(len(sizes)))
    best = min((_fill(sizes, given, room, gap, *way) for way in ((False, RAGGED), (False, 0.0), (True, 0.0))), key=len)
    roomy = sum(width * height for width, height in sizes) < room[0] * room[1]
    if reorder and roomy and len(best) > 1 and len(sizes) <= MOST_REORDERED:
        rest = given[1:]
        orders = [sorted(rest, key=lambda n: -sizes[n][0]), sorted(rest, key=lambda n: -sizes[n][1])]
        orders += [[n, *(other for other in rest if other != n)] for n in rest]
        tries = (_fill(sizes, [0, *order], room, gap, by_columns) for order in orders for by_columns in (False, True))
        best = next((pages for pages in tries if len(pages) == 1), best)
    return [_spread(page, sizes, room) for page in best]


def _spread(page: Places, sizes: Sequence[XY], room: XY) -> Places:
    """Shares out the room that is left. Moving the corners apart in proportion can make no overlap."""
    moved = []
    for axis in (0, 1):
        spans = [(at[axis], sizes[number][axis]) for number, at in page.items()]
        factor = max(1.0, min([WIDEST_SPREAD, *((room[axis] - size) / start for start, size in spans if start)]))
        spare = room[axis] - max(start * factor + size for start, size in spans)
        margin = min(spare / 2, DEEPEST_HEAD) if axis else spare / 2
        moved.append([start * factor + margin for start, _ in spans])
    return dict(zip(page, zip(*moved, strict=True), strict=True))
