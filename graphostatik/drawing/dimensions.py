"""What fixes places in a plane figure: chains of dimensions, and the axes that coordinates refer to."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from itertools import pairwise
from math import dist

from graphostatik.drawing.clipping import along
from graphostatik.drawing.figure import Figure
from graphostatik.drawing.lettering import NORMAL, SMALL, text_width
from graphostatik.drawing.pad import UP
from graphostatik.drawing.paper import XY, Dot
from graphostatik.drawing.symbols import dimension_chain
from graphostatik.geometry import Point, Role
from graphostatik.languages import Language

CHAIN_PITCH = 5.5
# From a figure to its upright chain, and the room for that chain's figures.
BESIDE, LETTERING = 12.5, 13.0
_AXIS_LENGTHS, _CLEAR_OF_POINTS = (12.0, 20.0, 28.0), 6.0
# A longer extension line, upright or level, would be one more line through the construction.
_LONGEST_EXTENSION, _STUBS = (65.0, 30.0), (4.0, 2.0)
_SAME_TICK, _OFF_THE_POINT, _MOST_TICKS = 0.01, 1.5, 16


def few_enough(choices: Iterable[Sequence[XY]], axis: int) -> Sequence[XY]:
    """The first set of points that a chain along this axis can letter."""
    return next((points for points in choices if len({at[axis] for at in points}) <= _MOST_TICKS), ())


class Dimensions:
    """Points are the model's. Where a chain runs is given on paper.

    A point that is far from its chain, and is one of `names`, is named at its tick instead of being joined to it.
    """

    def __init__(self, figure: Figure, words: Language, unit: str, names: Mapping[XY, str]) -> None:
        self._figure, self._words, self._unit = figure, words, unit
        self._names = {figure.xy(*at): name for at, name in names.items()}

    def across(self, points: Iterable[Sequence[float]], y: float) -> None:
        """From point to point, with the whole length underneath."""
        ticks = self._ticks(points, 0, y)
        if len(ticks) < 2:
            return
        for at in ticks:
            self._extend(at, (at[0], y), 0)
        self._level_chain([x for x, _ in ticks], y)
        if len(ticks) > 2:
            for x, _ in (ticks[0], ticks[-1]):
                self._figure.stroke([(x, y), (x, y + CHAIN_PITCH)], Role.DIMENSION)
            self._level_chain([ticks[0][0], ticks[-1][0]], y + CHAIN_PITCH)

    def upright(self, points: Iterable[Sequence[float]], x: float, inner: float | None = None) -> None:
        """From level to level, lettered on the side away from the points. `inner` is the x of a nearer chain."""
        figure, ticks = self._figure, self._ticks(points, 1, x)
        if len(ticks) < 2:
            return
        outwards = 1.0 if x > ticks[0][0] else -1.0
        figure.stroke([(x, ticks[0][1] - 1.5), (x, ticks[-1][1] + 1.5)], Role.DIMENSION)
        for start, y in ticks:
            self._extend((start if inner is None else inner, y), (x, y), 1)
            figure.stroke([(x - 0.8, y + 0.8), (x + 0.8, y - 0.8)], Role.OUTLINE)
            figure.stroke([(x - 1.5, y), (x + 1.5, y)], Role.DIMENSION)
        for (_, top), (_, bottom) in pairwise(ticks):
            clearance = 0.9 if bottom - top > 5 else 2.0
            figure.label(self._length(bottom - top), (x, (top + bottom) / 2), side=(outwards, 0), clearance=clearance)

    def _extend(self, point: XY, tick: XY, axis: int) -> None:
        length = dist(point, tick)
        if point in self._names and length > _LONGEST_EXTENSION[axis]:
            end = along(tick, point, _STUBS[axis] / length)
            side = (point[0] - tick[0]) / length, (point[1] - tick[1]) / length
            self._figure.stroke([end, tick], Role.DIMENSION)
            self._figure.label(f"{'xy'[axis]}({self._names[point]})", end, side=side, clearance=0.5)
        elif length > _OFF_THE_POINT:
            self._figure.stroke([along(point, tick, _OFF_THE_POINT / length), tick], Role.PROJECTION)

    def _level_chain(self, xs: Sequence[float], y: float) -> None:
        dimension_chain(self._figure, xs, y)
        for left, right in pairwise(xs):
            text, middle = self._length(right - left), (left + right) / 2
            if text_width(text, SMALL) < right - left - 1.5:
                self._figure.text(text, (middle, y - 1), anchor="middle")
            else:
                self._figure.label(text, (middle, y), side=UP, clearance=1.8)

    def _ticks(self, points: Iterable[Sequence[float]], axis: int, chain: float) -> list[XY]:
        """In order along an axis of the paper. Of the points on one tick, the nearest to the chain stands for all."""
        ticks: list[XY] = []
        for at in sorted((self._figure.xy(*point[:2]) for point in points), key=lambda at: at[axis]):
            if not ticks or at[axis] - ticks[-1][axis] > _SAME_TICK:
                ticks.append(at)
            elif abs(at[1 - axis] - chain) < abs(ticks[-1][1 - axis] - chain):
                ticks[-1] = at
        return ticks

    def _length(self, on_paper: float) -> str:
        return f"{self._words.given(round(on_paper, 9) / self._figure.group.scale[0], 4)} {self._unit}"


def draw_slanting(figure: Figure, start: XY, end: XY, text: str, way: XY, offset: float) -> None:
    """One length between two points of the model. Its line lies `offset` millimetres off, in the direction `way`."""
    (dx, dy), points = way, [figure.xy(*start), figure.xy(*end)]
    ticks = [(x + offset * dx, y + offset * dy) for x, y in points]
    for point, (x, y) in zip(points, ticks, strict=True):
        figure.stroke([point, (x + dx, y + dy)], Role.PROJECTION)
        sx, sy = 0.8 * (dx - dy), 0.8 * (dx + dy)
        figure.stroke([(x - sx, y - sy), (x + sx, y + sy)], Role.OUTLINE)
    figure.stroke(ticks, Role.DIMENSION)
    figure.label(text, along(ticks[0], ticks[1], 0.5), side=way, clearance=1.5)


def draw_axes(figure: Figure, words: Language, stand_in: Sequence[float]) -> None:
    """The arrows of x and y, from the origin. If that is off the figure, they start at `stand_in`.

    They end clear of the points that are drawn already.
    """
    x, y = figure.xy(0, 0)
    room = figure.box.grown(-3)
    shows = room.holds((x, y)) and room.holds((x + _AXIS_LENGTHS[0], y - _AXIS_LENGTHS[0]))
    start = Point(0, 0) if shows else Point(stand_in[0], stand_in[1])
    x, y = at = figure.at(start)
    dots = [item.at for item in figure.group.items if isinstance(item, Dot)]
    for name, (dx, dy), side in (("x", (1, 0), (0.0, 1.0)), ("y", (0, -1), (-1.0, 0.0))):
        tips = [(x + length * dx, y + length * dy) for length in _AXIS_LENGTHS]
        clear = (tip for tip in tips if room.holds(tip) and all(dist(tip, dot) > _CLEAR_OF_POINTS for dot in dots))
        tip = next(clear, tips[0])
        figure.arrow(at, tip, Role.OUTLINE, head=3.8)
        figure.label(name, tip, side=side, size=NORMAL)
    figure.dot(at, 0.5, Role.OUTLINE, "ink")
    figure.label(
        words.say("funicular.place", x=words.given(start.x), y=words.given(start.y)),
        at,
        side=(-0.7, 0.7),
        clearance=1.8,
    )
