"""Enlarged details of a diagram, where its points stand too close to be lettered or measured."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise, product
from math import ceil, dist, prod
from typing import NamedTuple

from graphostatik.drawing.figure import Figure
from graphostatik.drawing.paper import READ_OFF, XY, Box
from graphostatik.drawing.plane import Wish, below_caption, columns, rows
from graphostatik.drawing.scales import fitting_scale
from graphostatik.geometry import Point, Role
from graphostatik.truss.sheet.clearing import Clearing
from graphostatik.truss.sheet.view import View

_MARKS = "WXYZ"
# On paper: points that are one, that crowd each other, and that belong to the same knot.
_SAME, _CROWDED, _NEAR = 0.05, 4.0, 7.5
_LEAST_TIMES, _MOST_TIMES, _MOST_POINTS, _LEAST_UNLETTERED = 2.0, 6.0, 160, 4
# In the whole diagram: the most that a frame stands off its knot.
_REACH = 5.0
# In a detail: the least border round the knot, the least side, and the way to the next.
_BORDER, _LEAST_SIDE, _GUTTER = 7.0, 32.0, 4.0
# What a figure keeps of its cell: air beyond its own border, and width for its caption.
_AIR, _CAPTION_WIDTH = 4.0, 75.0


class Detail(NamedTuple):
    """`knot` has the model's points."""

    knot: list[XY]
    cell: Box
    scale: float


def find_knots(lettered: Iterable[Point], scale: float, unlettered: Iterable[Point] = ()) -> list[list[XY]]:
    """The most crowded first; `unlettered` points count for less. Knots whose frames would meet are one."""
    named = dict.fromkeys((point.x, point.y) for point in lettered)
    left = list(named | dict.fromkeys((point.x, point.y) for point in unlettered))
    knots: list[list[XY]] = []
    while 0 < len(left) <= _MOST_POINTS:
        knot = [left.pop(0)]
        for point in knot:
            knot += [other for other in left if dist(point, other) * scale < _NEAR]
            left = [other for other in left if other not in knot]
        if _crowded(named.keys() & knot, scale) or len(_crowded(knot, scale)) >= _LEAST_UNLETTERED:
            while neighbour := next((one for one in knots if _between(one, knot) * scale < 2 * _REACH + 1), None):
                knots.remove(neighbour)
                knot += neighbour
            knots.append(knot)
    return sorted(knots, key=lambda knot: [-len(_crowded(part, scale)) for part in (named.keys() & knot, knot)])


def left_to_details(points: Iterable[Point], details: Sequence[Detail], scale: float) -> set[XY]:
    """Those of the lettered points that crowd each other, and that a detail shows."""
    enlarged = {point for detail in details for point in detail.knot}
    return _crowded(enlarged.intersection((point.x, point.y) for point in points), scale)


def plan_details(
    knots: Sequence[list[XY]], scale: float, cells: Sequence[Box], wishes: Sequence[Wish], zoom: float
) -> tuple[list[Box], list[Detail]]:
    """In the room that a figure can spare at its scale, by preference the last. Returns the cells that they keep."""
    spares = [(index, *split) for index, cell in enumerate(cells) for split in _spare(cell, wishes[index], zoom)]
    least = _LEAST_TIMES * scale * (1 - 1e-9)
    knots = [knot for knot in knots if any(_scale(knot, _padded(spare), scale, zoom) >= least for *_, spare in spares)]
    for count in range(min(len(knots), len(_MARKS)), 0, -1):
        shown, plans = sorted(knots[:count], key=lambda knot: (-knot[0][1], knot[0][0])), []
        for index, kept, spare in spares:
            for places in _grids(spare, count):
                pairs = zip(shown, places, strict=False)
                details = [Detail(knot, cell, _scale(knot, cell, scale, zoom)) for knot, cell in pairs]
                if all(detail.scale >= least for detail in details):
                    size = round(prod(detail.scale / scale for detail in details), 9)
                    plans.append((size, index, min(places[0].width, places[0].height), kept, details))
        if plans:
            _, index, _, kept, details = max(plans)
            return [*cells[:index], kept, *cells[index + 1 :]], details
    return list(cells), []


def detail_figures(
    view: View, whole: Figure, details: Sequence[Detail], unit: str, per_unit: float = 1.0
) -> Iterator[Figure]:
    """Each is framed, and so is its part of the whole. A unit of the model is `per_unit` of `unit`."""
    for mark, (knot, cell, scale) in zip(_MARKS[-len(details) :], details, strict=False):
        name, room = f"{whole.group.figure}-{mark}", below_caption(cell)
        view.caption(name, title := view.job.say("caption.detail", mark=mark), cell)
        view.add_scale(name, scale / per_unit, unit)
        times = scale / whole.group.scale[0]
        frame = _frame(whole, knot, room.width / times, room.height / times)
        box = room._replace(right=room.left + times * frame.width, bottom=room.top + times * frame.height)
        x, y = whole.group.origin
        origin = box.left + times * (x - frame.left), box.top + times * (y - frame.top)
        figure = view.draft.figure(name, origin, (scale, -scale), box)
        _draw_frame(figure, box)
        with whole.showing(READ_OFF):
            _draw_frame(whole, frame)
            Clearing(whole).label_frame(title, frame)
        yield figure


def _frame(whole: Figure, knot: Sequence[XY], widest: float, tallest: float) -> Box:
    """Round the knot, and inside the figure."""
    left, top, right, bottom = Wish.showing(whole.xy(*point) for point in knot).bounds
    dx, dy = min(_REACH, (widest - right + left) / 2), min(_REACH, (tallest - bottom + top) / 2)
    box = whole.box
    return Box(
        max(left - dx, box.left), max(top - dy, box.top), min(right + dx, box.right), min(bottom + dy, box.bottom)
    )


def _draw_frame(figure: Figure, box: Box) -> None:
    """Side by side, so that each can be broken off for a label."""
    left, top, right, bottom = box
    for side in pairwise([(left, top), (right, top), (right, bottom), (left, bottom), (left, top)]):
        figure.stroke(side, Role.GUIDE)


def _crowded(knot: Iterable[XY], scale: float) -> set[XY]:
    return {point for point, other in product(knot, repeat=2) if _SAME < dist(point, other) * scale < _CROWDED}


def _between(knot: Sequence[XY], other: Sequence[XY]) -> float:
    """The gap between their bounds."""
    first, second = Wish.showing(knot).bounds, Wish.showing(other).bounds
    return max(max(first[axis] - second[axis + 2], second[axis] - first[axis + 2]) for axis in (0, 1))


def _spare(cell: Box, wish: Wish, zoom: float) -> Iterator[tuple[Box, Box]]:
    """What the figure needs of its cell, and the strip that is left: to its right, or beneath it."""
    (left, low, right, high), border, scale = wish.bounds, wish.border, wish.scale(cell, zoom)
    inner = below_caption(cell)
    edge = cell.right - inner.width + (right - left) * scale + border.left + border.right + _AIR
    if (edge := max(edge, cell.left + _CAPTION_WIDTH)) < cell.right:
        yield cell._replace(right=edge), cell._replace(left=edge)
    edge = cell.bottom - inner.height + (high - low) * scale + border.top + border.bottom + _AIR
    if edge < cell.bottom:
        yield cell._replace(bottom=edge), cell._replace(top=edge)


def _grids(area: Box, count: int) -> Iterator[list[Box]]:
    for across in range(1, count + 1):
        lines = rows(area, [1] * ceil(count / across))
        yield [_padded(cell) for line in lines for cell in columns(line, [1] * across)]


def _padded(cell: Box) -> Box:
    return cell._replace(right=cell.right - _GUTTER, bottom=cell.bottom - _GUTTER)


def _scale(knot: Sequence[XY], cell: Box, scale: float, zoom: float) -> float:
    """0 where the cell is too small."""
    room = below_caption(cell)
    if min(room.width, room.height) < _LEAST_SIDE:
        return 0.0
    return fitting_scale(max(1 / (_MOST_TIMES * scale), Wish.showing(knot, None, _BORDER).need(cell)), 1, zoom)
