"""The force polygon that belongs to a funicular, with a table of its loads."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import accumulate, groupby, pairwise
from math import copysign
from statistics import fmean
from typing import NamedTuple

from graphostatik.drawing.figure import Figure
from graphostatik.drawing.lettering import SMALL, text_width
from graphostatik.drawing.paper import READ_OFF, Box
from graphostatik.drawing.plane import below_caption
from graphostatik.drawing.scales import fitting_scale
from graphostatik.geometry import Point, Role
from graphostatik.plate.sheet.leaf import Leaf, Unit, span
from graphostatik.plate.sheet.tables import PITCH, Rows, draw_table, table_width

LEAST_POLE_DISTANCE = 20.0
"""In millimetres. From a shorter ray, no parallel can be ruled."""
_WIDEST_POLYGON, _MOST_NUMBERED = 125, 14
_CLOSEST_RAYS, _CLOSEST_TICKS, _TICK, _SAME_LEVEL = 3.0, 0.6, 0.7, 0.3
_NUMBER_PITCH = 3.4
# The width of a lane, and the share of the sheet's width that all of them may take.
_LANE, _ALL_LANES = 3.5, 0.05
# Beside a polygon: the lettering of its pole, and the numbers of its rays.
_POLE_ROOM, _NUMBER_LEADER = 5.0, 4.0


class Ray(NamedTuple):
    """Where it cuts the load line, with the pole at the distance 1 and the level 0; and the step that draws it.

    A `named` ray belongs to a point that the sheet letters.
    """

    level: float
    step: int
    number: str
    named: bool


class Fan:
    """The pole stands on the left if `sense` is −1, and on the right if it is 1. Either way, loads point down."""

    def __init__(self, leaf: Leaf, rays: Sequence[Ray], unit: Unit, sense: int) -> None:
        self._leaf, self._rays, self._unit, self._sense = leaf, rays, unit, sense
        self._low, self._high = span([0, *(ray.level for ray in rays)])
        self._numbered = _numbered(rays)
        ways = (rays[end].level > rays[start].level for start, end in pairwise(self._numbered))
        self._lanes = [lane for lane, (_, run) in enumerate(groupby(ways)) for _ in run]
        """Wherever the loads turn back, they step aside by one lane."""
        self._aside = min(_LANE * max(self._lanes, default=0), _ALL_LANES * leaf.area.width)
        self._table = self._loads()

    def scale_in(self, cell: Box, distance: float) -> float:
        """Of the load line. `distance` is the pole distance that keeps rays parallel to strings on paper."""
        return max(self._scale(room, distance) for room in self._rooms(cell))

    def draw(self, name: str, cell: Box, distance: float, scale: float) -> None:
        leaf, box = self._leaf, below_caption(cell)
        x, y = next(room for room in self._rooms(cell) if self._scale(room, distance) >= scale).centre
        width = self._sense * scale * distance
        figure = leaf.draft.figure(name, (x - width / 2, y - scale * (self._low + self._high) / 2), (width, scale), box)
        self._ink_rays(figure)
        self._ink_loads(figure)
        self._number_rays(figure)
        with figure.showing(self._rays[0].step):
            figure.point(Point(1, 0), None, "P", Role.RAY, side=(self._sense, 0))
        stated = f"H = {leaf.words.given(distance * self._unit.factor, 4)} {self._unit.name}"
        leaf.draft.pad.text(stated, (box.left + 5, box.top + 2))
        with leaf.draft.pad.showing(READ_OFF):
            draw_table(leaf.draft.pad, self._table, (box.right - table_width(self._table) - 1, box.top), headings=2)
        leaf.bar(scale, self._unit)

    def _rooms(self, cell: Box) -> list[Box]:
        """For the pole and the load line: beside the table, or under it."""
        box, numbers = below_caption(cell), 2 * max(text_width(self._rays[i].number, SMALL) for i in self._numbered) + 2
        left, right = (numbers + _NUMBER_LEADER + self._aside, _POLE_ROOM)[:: self._sense]
        whole = Box(box.left + left, box.top + 6, box.right - right, box.bottom - 2)
        beside = whole._replace(right=whole.right - table_width(self._table) - 2)
        under = whole._replace(top=whole.top + PITCH * len(self._table))
        return [beside, under] if under.height > whole.height / 2 else [beside]

    def _scale(self, room: Box, distance: float) -> float:
        zoom, height = self._leaf.draft.paper.zoom, self._high - self._low
        widest = fitting_scale(distance, min(max(room.width, 5), _WIDEST_POLYGON), zoom)
        return min(fitting_scale(height, room.height, zoom), widest) if height > 1e-9 * distance else widest

    def _loads(self) -> Rows:
        leaf, factor = self._leaf, self._unit.factor
        # A ten-thousandth of the load line is nothing.
        among = 1e5 * (self._high - self._low) * factor
        return [
            [leaf.say("table.rays"), leaf.say("table.load")],
            ["", self._unit.name],
            *(
                [f"{start.number}–{end.number}", leaf.words.number((end.level - start.level) * factor, among=among)]
                for start, end in pairwise(self._rays[index] for index in self._numbered)
            ),
        ]

    def _ink_rays(self, figure: Figure) -> None:
        """Where the loads turn back, a ray without a number could belong to any lane, so it is left out."""
        inked = [self._rays[index] for index in self._numbered]
        for ray in () if self._aside else self._rays:
            if all(abs(ray.level - other.level) * figure.group.scale[1] > _CLOSEST_RAYS for other in inked):
                inked.append(ray)
        for ray in inked:
            with figure.showing(ray.step):
                figure.path([(0, ray.level), (1, 0)], Role.RAY)

    def _ink_loads(self, figure: Figure) -> None:
        """An arrow from each numbered ray to the next, with a tick for each ray between."""
        with figure.showing(self._rays[0].step):
            figure.path([(0, level) for level in span(ray.level for ray in self._rays)], Role.PROJECTION)
        for (start, end), lane in zip(pairwise(self._numbered), self._lanes, strict=True):
            x = figure.xy(0, 0)[0] - self._sense * self._aside * lane / (self._lanes[-1] or 1)
            tail, *between, tip = (figure.xy(0, ray.level)[1] for ray in self._rays[start : end + 1])
            with figure.showing(self._rays[end].step):
                figure.arrow((x, tail), (x, tip), Role.LOAD, head=1.8)
                ticks = accumulate(between, lambda last, y: y if abs(y - last) > _CLOSEST_TICKS else last, initial=tail)
                for y in list(dict.fromkeys(ticks))[1:]:
                    figure.stroke([(x, y), (x - copysign(_TICK, self._sense), y)], Role.RAY)

    def _number_rays(self, figure: Figure) -> None:
        """In a column, in the order of their levels. Two rays that coincide share a line."""
        spots: list[list[Ray]] = []
        for ray in sorted(
            (self._rays[index] for index in self._numbered), key=lambda one: round(figure.xy(0, one.level)[1], 3)
        ):
            if spots and len(spots[-1]) == 1 and (ray.level - spots[-1][0].level) * figure.group.scale[1] < _SAME_LEVEL:
                spots[-1].append(ray)
            else:
                spots.append([ray])
        x, levels = figure.xy(0, 0)[0], [figure.xy(0, rays[0].level)[1] for rays in spots]
        bend, end, text = (x - self._sense * (self._aside + gap) for gap in (1.2, _NUMBER_LEADER, _NUMBER_LEADER + 0.7))
        for rays, y, place in zip(
            spots, levels, _spread(levels, figure.box.top + 6, figure.box.bottom - 1), strict=True
        ):
            with figure.showing(rays[-1].step):
                figure.stroke([(x, y), (bend, y), (end, place)], Role.PROJECTION)
                numbers = ", ".join(ray.number for ray in rays)
                figure.text(
                    numbers, (text, place + 0.36 * SMALL), role=Role.RAY, anchor="end" if self._sense > 0 else "start"
                )


def _spread(levels: Sequence[float], top: float, bottom: float) -> list[float]:
    """Places near the ascending levels that keep a line apart: crowded ones stand evenly about their middle."""
    crowds: list[list[float]] = []
    for line, level in enumerate(levels):
        crowds.append([level - line * _NUMBER_PITCH])
        while len(crowds) > 1 and fmean(crowds[-2]) > fmean(crowds[-1]):
            crowds[-2:] = [crowds[-2] + crowds[-1]]
    lowest = bottom - (len(levels) - 1) * _NUMBER_PITCH
    starts = (min(max(fmean(crowd), top), lowest) for crowd in crowds for _ in crowd)
    return [start + line * _NUMBER_PITCH for line, start in enumerate(starts)]


def _numbered(rays: Sequence[Ray]) -> list[int]:
    """The first and last, the named ones, and as many of those at which the loads turn back as a table can hold."""
    known = [index for index, ray in enumerate(rays) if ray.number]
    low, high = span(ray.level for ray in rays)
    levels = {index: round(rays[index].level / (high - low or 1), 9) for index in known}
    moves = [(a, b) for a, b in pairwise(known) if levels[a] != levels[b]]
    turns = [b for (a, b), (c, d) in pairwise(moves) if (levels[b] > levels[a]) != (levels[d] > levels[c])]
    turns.sort(key=lambda index: -abs(levels[index]))
    wanted = dict.fromkeys([known[0], known[-1], *(index for index in known if rays[index].named), *turns])
    return sorted(list(wanted)[:_MOST_NUMBERED])
