"""Shares a sheet between the truss, a diagram and their tables."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from math import hypot, inf

from graphostatik.drawing.paper import Box
from graphostatik.drawing.plane import Wish, columns, cramping, share_out
from graphostatik.truss.sheet.listings import PITCHES, Listing
from graphostatik.truss.sheet.system import is_lettered
from graphostatik.truss.sheet.view import View

_SHARES = tuple(percent / 100 for percent in range(30, 81))
# Tables get their own sheet where that makes the figures this many times larger, or lets the truss be lettered.
_WORTH_A_SHEET, _UNLETTERED = 1.3, 1.5

_Cells = tuple[list[Box], list[Box]]


def arrange(view: View, wishes: Sequence[Wish], listing: Listing) -> _Cells:
    """The cells of two figures, and that of the table if it fits on their sheet."""
    area = view.job.area
    places = [(rest, [cell]) for rest, cell in listing.places(area)] or [(area, [])]
    options = [(share_out(view.draft, rest, wishes), cells) for rest, cells in places]
    return min(options, key=lambda option: cramping(view.draft, option[0], wishes))


def lay_out(view: View, wishes: Sequence[Wish], listings: Sequence[Listing], *, airy: bool) -> _Cells:
    """As `arrange`, for several tables. All get cells, or none. `airy` tables spread where it costs no scale."""
    pitches, options = PITCHES if airy else PITCHES[-1:], []
    for count in (len(listings), 0):
        for rank, pitch in enumerate(pitches):
            for figures, tables in _layouts(view, wishes, listings[:count], pitch):
                smallness = _smallness(view, figures, wishes) * (1 if count else _WORTH_A_SHEET)
                rating = round(smallness, 12), -count, rank, cramping(view.draft, figures, wishes)
                options.append((rating, (figures, tables)))
    return min(options, key=lambda option: option[0])[1]


def _smallness(view: View, cells: Sequence[Box], wishes: Sequence[Wish]) -> float:
    """Their cramping, but for the air round the figures."""
    if cramping(view.draft, cells, wishes) == inf:
        return inf
    total = 0.0
    for wish, cell in zip(wishes, cells, strict=True):
        left, low, right, high = wish.bounds
        total += wish.weight / (wish.scale(cell, view.job.paper.zoom) * hypot(right - left, high - low) or 1.0)
    return total * (1 if is_lettered(view.job, wishes[0].scale(cells[0], view.job.paper.zoom)) else _UNLETTERED)


def _layouts(view: View, wishes: Sequence[Wish], listings: Sequence[Listing], pitch: float) -> Iterator[_Cells]:
    """The diagram at full height beside all the rest; or the tables beneath both figures."""
    area = view.job.area
    for share in _SHARES:
        rest, diagram = columns(area, (share, 1 - share))
        yield from (([truss, diagram], tables) for truss, tables in _at_the_foot(rest, listings, pitch))
    yield from ((share_out(view.draft, rest, wishes), tables) for rest, tables in _at_the_foot(area, listings, pitch))


def _at_the_foot(area: Box, listings: Sequence[Listing], pitch: float) -> Iterator[tuple[Box, list[Box]]]:
    """What is left above the tables, and their cells: one above the other, or side by side."""
    if any(listing.width > area.width for listing in listings):
        return
    rest, cells = area, list[Box]()
    for listing in reversed(listings):
        edge = rest.bottom - listing.height(area, pitch)
        rest, cells = rest._replace(bottom=edge), [rest._replace(top=edge), *cells]
    if rest.height > 0:
        yield rest, cells
    if len(listings) > 1 and sum(listing.width for listing in listings) <= area.width:
        for shares in ([one.width for one in listings], [one.width * len(one.rows) for one in listings]):
            pairs = list(zip(listings, columns(area, shares), strict=True))
            edge = area.bottom - max(listing.height(cell, pitch) for listing, cell in pairs)
            if edge > area.top and all(listing.width <= cell.width for listing, cell in pairs):
                yield area._replace(bottom=edge), [cell._replace(top=edge) for _, cell in pairs]
