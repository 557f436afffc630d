"""Shares a page between the section and its force polygons, such that their round scales come out largest."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cache
from itertools import product

from graphostatik.drawing.bands import CAPTION_HEIGHT
from graphostatik.drawing.draft import Draft
from graphostatik.drawing.paper import Box
from graphostatik.drawing.plane import Wish, columns, rows
from graphostatik.section.model import Pair

_Split = Callable[[Box, Sequence[float]], list[Box]]
# For each figure, the ways in which it can be set.
_Choices = Sequence[Sequence[Wish]]

_MAIN_SHARES = tuple(percent / 100 for percent in range(44, 82, 2))
_SHARES, _PLOT_SHARES = (0.5, 0.42, 0.58, 0.35, 0.65), (0.27, 0.33, 0.4)
_FINE_SHARES = tuple(percent / 100 for percent in range(35, 66, 2))
_PLOT_WEIGHT = 0.22
_SCALES_TRIED, _CORNER_GAP, _SLACK = 4, 15.0, 16.0


def beside_section(draft: Draft, area: Box, wishes: _Choices, *, plot: bool) -> list[Box]:
    """A cell for the section and for each polygon. With `plot`, a last one for a diagram that takes any shape."""
    return _best(draft, _plain_layouts(area, len(wishes) - 1, plot), wishes)


def round_the_corner(draft: Draft, area: Box, wishes: _Choices, corner: Pair) -> list[Box]:
    """The first figure is an L, and empty right of and below `corner`. Two polygons may move in there."""
    layouts, room, main = list(_plain_layouts(area, 2, plot=False)), area, wishes[0][0]
    (left, low, right, high), border = main.bounds, main.border
    for _ in range(_SCALES_TRIED):
        scale = main.scale(room, draft.paper.zoom)
        width = scale * (right - left) + border.left + border.right + 2.01
        height = scale * (high - low) + border.top + border.bottom + CAPTION_HEIGHT + 2.01
        across, down = min(_SLACK, area.width - width), min(_SLACK, area.height - height)
        cell = area._replace(right=area.left + width + across, bottom=area.top + height + down)
        x = cell.right - across / 2 - border.right - scale * (right - corner[0]) + _CORNER_GAP
        y = cell.bottom - down / 2 - border.bottom - scale * (corner[1] - low) + _CORNER_GAP
        free = area._replace(left=x, top=y)
        layouts += ([cell, *split(free, (share, 1 - share))] for split, share in product((columns, rows), _SHARES))
        for share in (0.0, 0.2, 0.4):
            edge, foot = (
                cell.right + share * (area.right - cell.right),
                cell.bottom + share * (area.bottom - cell.bottom),
            )
            layouts.append([cell, free._replace(right=edge), area._replace(left=edge)])
            layouts.append([cell, free._replace(bottom=foot), area._replace(top=foot)])
        layouts.append([cell, free, area._replace(top=cell.bottom, right=x)])
        room = area._replace(right=area.left + width - 1, bottom=area.top + height - 1)
    return _best(draft, layouts, wishes)


def _best(draft: Draft, layouts: Iterable[list[Box]], wishes: _Choices) -> list[Box]:
    @cache
    def cramping(index: int, cell: Box) -> float:
        if index < len(wishes):
            return min(wish.cramping(cell, draft.paper.zoom) for wish in wishes[index])
        return _PLOT_WEIGHT * (1.5 / cell.width + 1.5 / max(cell.height - 2 * CAPTION_HEIGHT, 1))

    # Rounded, so that the last bit of a double never decides between two layouts.
    return min(layouts, key=lambda cells: round(sum(cramping(*entry) for entry in enumerate(cells)), 12))


def _plain_layouts(area: Box, count: int, plot: bool) -> Iterator[list[Box]]:
    """The section left of or above the polygons, or else in the first of four cells."""
    for (split, cross), share in product(((columns, rows), (rows, columns)), _MAIN_SHARES):
        main, side = split(area, (share, 1 - share))
        if not plot:
            yield from ([main, *cells] for cells in _divided(side, cross, count, _FINE_SHARES))
            continue
        for part in _PLOT_SHARES:
            rest, strip = cross(side, (1 - part, part))
            yield from ([main, *cells, strip] for cells in _divided(rest, cross, count))
            rest, strip = cross(main, (1 - part, part))
            yield from ([rest, *cells, strip] for cells in _divided(side, cross, count))
    for share, height in product(_MAIN_SHARES, repeat=2) if plot and count == 2 else ():
        rest, column = columns(area, (share, 1 - share))
        main, foot = rows(rest, (height, 1 - height))
        for part in _PLOT_SHARES:
            first, strip = rows(column, (1 - part, part))
            yield [main, first, foot, strip]


def _divided(area: Box, split: _Split, count: int, shares: Sequence[float] = _SHARES) -> Iterator[list[Box]]:
    if count == 2:
        yield from (split(area, (share, 1 - share)) for share in shares)
    else:
        yield split(area, [1] * count)
