"""Long tables: beside the figures, beneath them, or on sheets of their own."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import accumulate
from math import ceil

from graphostatik.drawing.lettering import SMALL, text_width
from graphostatik.drawing.paper import READ_OFF, Box
from graphostatik.drawing.plane import rows
from graphostatik.geometry import Role
from graphostatik.truss.sheet.view import Job, View

PITCHES = _ROOMY_PITCH, _, _PITCH = 5.5, 4.6, 3.8
_HEAD, _GUTTER = 15.0, 6.0
# The most of a sheet's width, and of its height, that a table may take from the figures.
_WIDEST, _TALLEST = 0.36, 0.3
_FEWEST_ROWS = 5


class Listing:
    """The first row is the heading. The first column is set flush left, and the others flush right.

    The first `given` columns belong to the problem, so a worksheet keeps them. With `steps`, the rest of each row shows
    a step of the construction.
    """

    def __init__(
        self, name: str, caption: str, lines: Sequence[Sequence[str]], given: int = 0, steps: Sequence[int] = ()
    ) -> None:
        self.name, self.caption, (self.heading, *self.rows), self._given = name, caption, lines, given
        self._steps = steps or [READ_OFF] * len(self.rows)
        self.widths = [
            max(text_width(cell, SMALL, bold=not row) for row, cell in enumerate(cells)) + 2.5
            for cells in zip(*lines, strict=True)
        ]
        self.width = sum(self.widths) + _GUTTER

    def height(self, cell: Box, pitch: float = _PITCH) -> float:
        """At the width of the cell."""
        return _HEAD + pitch * self._per_block(cell, len(self.rows))

    def capacity(self, cell: Box) -> int:
        return self._blocks(cell) * int((cell.height - _HEAD) / _PITCH + 1e-6)

    def places(self, area: Box) -> Iterator[tuple[Box, Box]]:
        """Each way to fit it in: what is left for the figures, and its own cell."""
        edge = area.right - self.width
        beside = area._replace(left=edge)
        if self.width <= _WIDEST * area.width and self.capacity(beside) >= len(self.rows):
            yield area._replace(right=edge), beside
        yield from self.beneath(area)

    def beneath(self, area: Box) -> Iterator[tuple[Box, Box]]:
        height = self.height(area)
        if height <= _TALLEST * area.height:
            yield area._replace(bottom=area.bottom - height), area._replace(top=area.bottom - height)

    def draw(self, view: View, cell: Box, first: int = 0) -> None:
        view.caption(self.name, self.caption, cell)
        lines = range(len(self.rows))[first : first + self.capacity(cell)]
        per_block = self._per_block(cell, len(lines))
        pitch = min((cell.height - _HEAD) / per_block, _ROOMY_PITCH)
        for block, start in enumerate(range(0, len(lines), per_block)):
            left = cell.left + 1 + block * cell.width / self._blocks(cell)
            self._draw_block(view, lines[start : start + per_block], left, cell.top + 10, pitch)

    def own_views(self, job: Job, method: str) -> Iterator[View]:
        for first in range(0, len(self.rows), self.capacity(job.area)):
            view = View(job, method)
            self.draw(view, job.area, first)
            yield view

    def _blocks(self, cell: Box) -> int:
        return max(int(cell.width / self.width + 1e-6), 1)

    def _per_block(self, cell: Box, count: int) -> int:
        return min(max(ceil(count / self._blocks(cell)), _FEWEST_ROWS), count)

    def _draw_block(self, view: View, lines: range, left: float, top: float, pitch: float) -> None:
        pad, rights = view.draft.pad, list(accumulate(self.widths, initial=left))[1:]
        head_step = None if self._given else READ_OFF
        with pad.showing(head_step):
            pad.stroke([(left, top + 1.5), (rights[-1], top + 1.5)], Role.DIMENSION)
        body = ((self.rows[line], self._steps[line]) for line in lines)
        for number, (cells, step) in enumerate([(self.heading, head_step), *body]):
            baseline = top + number * pitch + bool(number)
            for column, (cell, right) in enumerate(zip(cells, rights, strict=True)):
                with pad.showing(None if column < self._given else step):
                    at = (right if column else left, baseline)
                    pad.text(cell, at, anchor="end" if column else "start", bold=not number)


def with_listings(view: View, listings: Sequence[Listing], cells: Sequence[Box], method: str) -> list[View]:
    """The last tables, which have no cell, follow on sheets of their own. They share one if they can."""
    for listing, cell in zip(listings, cells, strict=False):
        listing.draw(view, cell)
    job, rest = view.job, listings[len(cells) :]
    if len(rest) > 1 and sum(heights := [listing.height(job.area) for listing in rest]) <= job.area.height:
        return [view, *with_listings(View(job, method), rest, rows(job.area, heights), method)]
    return [view, *(own for listing in rest for own in listing.own_views(job, method))]
