"""Letters the lines of Cremona's diagram with their forces, where a figure can belong to one line alone."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from itertools import product
from math import dist
from typing import NamedTuple

import shapely

from graphostatik.drawing.clipping import along
from graphostatik.drawing.figure import Figure
from graphostatik.drawing.lettering import SMALL, text_width
from graphostatik.drawing.line_labels import LineLabel
from graphostatik.drawing.paper import READ_OFF, XY, Dot, Stroke
from graphostatik.geometry import Point, Role
from graphostatik.truss.sheet.view import Job

# On paper: the least line that gets a figure, the figure's gap to it, and the least and the ample way to any other.
_SHORTEST, _GAP, _LEAST_CLEAR, _AMPLE = 15.0, 0.7, 1.5, 8.0
# A point keeps this much room for its own label.
_ROUND_A_POINT, _IN_LINE = 1.5, 0.01
_SHARES = sorted((step / 40 for step in range(4, 37)), key=lambda share: round(abs(share - 0.5), 6))
_MOST_FIGURED = 60


class _Place(NamedTuple):
    """At a `share` of the line's length. `side` is 1 on its left, and −1 on its right."""

    box: shapely.Polygon
    share: float
    side: int


def force_labels(job: Job, figure: Figure, lines: dict[int, list[XY]], pens: Mapping[int, Role]) -> Iterator[LineLabel]:
    """By bar, `lines` has the ends on paper. The table has those forces that find no room.

    A line that runs on along another is named, lest its figure be taken for that of the part that shows.
    """
    if len(lines) > _MOST_FIGURED:
        return
    distinct = {frozenset((round(x, 2), round(y, 2)) for x, y in ends): bar for bar, ends in reversed(lines.items())}
    items = figure.group.items
    strokes = [item.points for item in items if isinstance(item, Stroke)]
    taken = [shapely.Point(item.at).buffer(_ROUND_A_POINT, 2) for item in items if isinstance(item, Dot)]
    for bar in sorted(bar for bar in distinct.values() if dist(*lines[bar]) >= _SHORTEST):
        first, last = lines[bar]
        others = shapely.MultiLineString([lines[other] for other in distinct.values() if other != bar])
        overlaid = others.intersection(shapely.LineString(lines[bar]).buffer(_IN_LINE)).length > 1
        text = f"{job.bow.line_name(bar)}: " * overlaid + job.signed(job.result.forces[bar])
        own = Point(*first).join(Point(*last))
        across = [points for points in strokes if any(own.distance(Point(*at)) > _IN_LINE for at in points)]
        obstacles = shapely.GeometryCollection([*map(shapely.LineString, across), *taken])
        place = max(_places(text, first, last), key=lambda one: round(min(obstacles.distance(one.box), _AMPLE), 3))
        if obstacles.distance(place.box) >= _LEAST_CLEAR:
            taken.append(place.box)
            start, end = (job.working.cremona.points[space].value for space in job.bow.sides[bar])
            behind = start.moved(place.side * (end.y - start.y), place.side * (start.x - end.x))
            yield LineLabel(text, start, end, pens[bar], READ_OFF, place.share, behind, play=0.0, optional=True)


def _places(text: str, start: XY, end: XY) -> Iterator[_Place]:
    """From the middle outwards, and first above the line."""
    dx, dy = (end[1] - start[1]) / dist(start, end), (start[0] - end[0]) / dist(start, end)
    wide, high = text_width(text, SMALL) / 2, SMALL / 2
    reach = _GAP + abs(dx) * wide + abs(dy) * high
    for share, side in product(_SHARES, (1, -1) if dy < 0 else (-1, 1)):
        x, y = along(start, end, share)
        x, y = x + side * reach * dx, y + side * reach * dy
        yield _Place(shapely.box(x - wide, y - high, x + wide, y + high), share, side)
