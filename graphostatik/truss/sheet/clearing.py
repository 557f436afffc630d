"""Finds the clear places in a dense figure, where even the finest line under a label would mislead."""

from __future__ import annotations

from functools import cached_property
from itertools import product
from math import cos, dist, sin, tau

from shapely import LineString, Point, STRtree, box

from graphostatik.drawing.clipping import along
from graphostatik.drawing.figure import Figure
from graphostatik.drawing.lettering import NORMAL, SMALL, text_box, text_width
from graphostatik.drawing.paper import XY, Box, Stroke, Text
from graphostatik.geometry import Role

# The diagonals first: most lines are level or plumb.
_SIDES = [(cos(tau * step / 16), -sin(tau * step / 16)) for step in (*range(2, 16, 4), *range(16))]
_SHARES = (0.5, 0.65, 0.35, 0.8, 0.2)
_CLEARANCE, _MARGIN = 1.0, 0.25
_LEADERS = (3.0, 5.0, 8.0, 11.0)


class Clearing:
    """It knows the lines and fixed texts that the figure has when it is first asked."""

    def __init__(self, figure: Figure) -> None:
        self._figure = figure

    def side_for(self, text: str, point: XY) -> XY:
        """That with the fewest lines under a point's label."""
        return min(_SIDES, key=lambda side: self._lines_under(text, NORMAL, point, side))

    def label_line(self, text: str, ends: list[XY], role: Role, *, optional: bool = True) -> None:
        """Beside the line, where no other runs. An `optional` label is left out if there is no such place."""
        (x0, y0), (x1, y1), length = ends[0], ends[1], dist(*ends) or 1.0
        sides = [(sign * (y1 - y0) / length, sign * (x0 - x1) / length) for sign in (1, -1)]
        places = [(along(ends[0], ends[1], share), side) for share in _SHARES for side in sides]
        spot, side = min(places, key=lambda place: self._lines_under(text, SMALL, *place))
        if not (optional and self._lines_under(text, SMALL, spot, side)):
            self._figure.label(text, spot, role, side, clearance=_CLEARANCE, optional=optional)

    def label_frame(self, text: str, frame: Box) -> None:
        """Outside it, on a leader from a corner, so that it is not taken for the name of a point."""
        (x, y), ways = frame.centre, product((1, -1, 0), (-1, 1))
        feet = [((x + dx * frame.width / 2, y + dy * frame.height / 2), (dx, dy)) for dx, dy in ways]
        leaders = [
            (at, (at[0] + reach * dx, at[1] + reach * dy), (sideways * dx, dy))
            for sideways, reach, (at, (dx, dy)) in product((1, 0), _LEADERS, feet)
        ]

        def faults(leader: tuple[XY, XY, XY]) -> tuple[bool, int, int]:
            foot, tip, (dx, dy) = leader
            far = tip[0] + dx * (text_width(text, NORMAL) + 2), tip[1] + dy * (NORMAL + 2)
            crossed = self._lines.query(LineString([along(foot, tip, 0.1), tip]), predicate="intersects")
            touched = self._lines.query(Point(tip).buffer(2), predicate="intersects")
            texts = sum(shape.area > 0 for shape in self._lines.geometries.take(crossed))
            under = self._lines_under(text, NORMAL, tip, (dx, dy))
            return not self._figure.room.holds(far), texts, 3 * (under + len(touched)) + len(crossed)

        foot, tip, side = min(leaders, key=faults)
        self._figure.stroke([foot, tip], Role.DIMENSION)
        self._figure.label(text, tip, side=side, size=NORMAL, clearance=0.3)

    @cached_property
    def _lines(self) -> STRtree:
        items = self._figure.group.items
        texts = [box(*text_box(item)) for item in items if isinstance(item, Text)]
        return STRtree([*(LineString(item.points) for item in items if isinstance(item, Stroke)), *texts])

    def _lines_under(self, text: str, size: float, near: XY, side: XY) -> int:
        halves = text_width(text, size) / 2, 0.54 * size
        x, y = (near[i] + _CLEARANCE * side[i] + min(max(1.5 * side[i], -1), 1) * halves[i] for i in (0, 1))
        dx, dy = (half + _MARGIN for half in halves)
        return len(self._lines.query(box(x - dx, y - dy, x + dx, y + dy), predicate="intersects"))
