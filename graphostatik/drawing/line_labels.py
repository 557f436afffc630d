"""Letters the lines of a figure, and the points that lines hem in, where nothing else could claim the label."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from itertools import pairwise, product
from math import cos, dist, inf, radians, sin
from typing import NamedTuple

import numpy as np
import shapely
from numpy.typing import NDArray

from graphostatik.drawing.clipping import along, clip
from graphostatik.drawing.figure import POINT_RADIUS, Figure
from graphostatik.drawing.labels import Label
from graphostatik.drawing.lettering import SMALL, hook, text_box
from graphostatik.drawing.paper import XY, Dot, Stroke, Text
from graphostatik.drawing.pens import PENS, YIELDING
from graphostatik.geometry import Point, Role
from graphostatik.text import printable

_Shapes = NDArray[np.object_]

_SHORTEST, _GAP, _IN_LINE = 2.5, 0.45, 0.05
# How near another line may come to a label, and from where on it no longer matters. Likewise for points.
_LEAST_CLEAR, _CLEAR, _LEAST_FROM_DOTS, _CLEAR_OF_DOTS = 0.7, 2.0, 0.4, 4.0
_BETWEEN_TEXTS, _TOP_LINE = 1.1, 4.5
_SHIFTS = tuple(sorted((step / 20 for step in range(-9, 10)), key=abs))
_LEADERS, _SLANTS, _RING, _MOST_LED_OUT = (4.0, 7.0, 10.0), (-35, 0, 35), 0.8, 80
# A level leader would read as a minus sign.
_LEAST_SLANT = 0.25
_CROWDING, _PER_SHIFT, _WRONG_SIDE, _PER_MILLIMETRE, _PER_CROSSING = 3.0, 3.0, 0.8, 0.3, 1.5


class LineLabel(NamedTuple):
    """By preference at `fraction` of the part that shows, on the side away from `away_from`, or else above.

    It strays by at most `play` from that fraction. `breadth` is the line's on paper, if it stands for a wall.
    An `optional` label is left out where it would need a leader.
    """

    text: str
    start: Point
    end: Point
    role: Role
    step: int | None
    fraction: float = 0.5
    away_from: Point | None = None
    play: float = 0.45
    breadth: float = 0.0
    optional: bool = False


class _Spot(NamedTuple):
    """The text stands beyond `tip`, as seen from `foot` on the line."""

    foot: XY
    tip: XY
    centre: XY
    cost: float


def letter_lines(figure: Figure, labels: Iterable[LineLabel], *, lead_out: bool = True) -> None:
    """After all else is drawn. The labels of points are placed later, and keep clear of these."""
    wanted = [label for label in labels if label.text and label.start.is_finite and label.end.is_finite]
    ink = _Ink(figure)
    # Twice, since one leader may take a neighbour's last free place.
    for _ in range(2 if lead_out and len(figure.labels) <= _MOST_LED_OUT else 0):
        figure.labels = [label for label in figure.labels if label.optional or not _lead_out(figure, ink, label)]
    # A short line has the least choice.
    for label in sorted(wanted, key=lambda one: (one.optional, round(dist(*map(figure.at, one[1:3])), 6))):
        for start, end in clip([figure.at(label.start), figure.at(label.end)], figure.box):
            _letter(figure, ink, label, (start, end))


def _lead_out(figure: Figure, ink: _Ink, label: Label) -> bool:
    """A point with a line or a neighbour on every side gets its label on a leader. Returns whether it did."""
    text, half = label.text, _half(label.text)
    (x, y), ways = text.at, [(cos(radians(angle)), sin(radians(angle))) for angle in range(0, 360, 15)]
    if ink.has_room([_spot(text.at, way, label.clearance + _GAP, half, 0) for way in ways], text):
        return False
    spots = [
        _spot((x + _RING * dx, y + _RING * dy), (dx, dy), reach, half, 1 - dx * label.side[0] - dy * label.side[1])
        for reach, (dx, dy) in product(_LEADERS, ways)
        if abs(dy) > _LEAST_SLANT
    ]
    spot = ink.best(spots, text, ink.lines, leader=True) or ink.best(spots, text, ink.unbroken, leader=True)
    if spot:
        _write(figure, ink, text, spot, leader=True)
    return spot is not None


def _letter(figure: Figure, ink: _Ink, label: LineLabel, line: tuple[XY, XY]) -> None:
    length = dist(*line)
    if length < (_SHORTEST if label.optional else _IN_LINE):
        return
    side, text = _side(figure, label, line), Text(printable(label.text), line[0], SMALL, label.role, step=label.step)
    half, gap = _half(text), _GAP + max(label.breadth, PENS[label.role].width) / 2
    others = ink.others(line, label.breadth)
    if spot := ink.best([*_beside(label, line, side, half, gap)], text, others, leader=False):
        _write(figure, ink, text, spot, leader=False)
    elif label.optional:
        return
    elif spot := ink.best([*_led_from(label, line, side, half, gap)], text, others, leader=True):
        _write(figure, ink, text, spot, leader=True)
    else:
        with figure.showing(label.step):
            figure.label(label.text, along(*line, label.fraction), label.role, side, clearance=gap)


def _write(figure: Figure, ink: _Ink, text: Text, spot: _Spot, *, leader: bool) -> None:
    (x, y), middle = spot.centre, text_box(text).centre[1] - text.at[1]
    with figure.showing(text.step):
        if leader:
            figure.stroke([spot.foot, spot.tip], Role.DIMENSION)
            ink.add_leader(spot)
        figure.text(text.text, (x, y - middle), text.size, text.role, "middle")
    ink.texts = np.append(ink.texts, _boxes([spot], text, hook(text)))


def _half(text: Text) -> XY:
    return text_box(text).width / 2, text_box(text).height / 2


def _side(figure: Figure, label: LineLabel, line: tuple[XY, XY]) -> XY:
    (x, y), (far_x, far_y) = line
    dx, dy = (far_x - x) / dist(*line), (far_y - y) / dist(*line)
    shunned = figure.at(label.away_from) if label.away_from else (x - 1e-3, y + 1)
    return (dy, -dx) if (x - shunned[0]) * dy - (y - shunned[1]) * dx > 0 else (-dy, dx)


def _feet(label: LineLabel, line: tuple[XY, XY], side: XY) -> Iterator[tuple[XY, XY, float]]:
    """Points of the line, each with a normal, and with how far that is from what the label prefers."""
    for sign, shift in product((1, -1), _SHIFTS):
        if abs(shift) <= label.play and 0.04 < label.fraction + shift < 0.96:
            cost = _PER_SHIFT * abs(shift) + _WRONG_SIDE * (sign < 0)
            yield along(*line, label.fraction + shift), (sign * side[0], sign * side[1]), cost


def _beside(label: LineLabel, line: tuple[XY, XY], side: XY, half: XY, gap: float) -> Iterator[_Spot]:
    reach = gap + abs(side[0]) * half[0] + abs(side[1]) * half[1]
    for (x, y), (dx, dy), cost in _feet(label, line, side):
        yield _Spot((x, y), (x, y), (x + reach * dx, y + reach * dy), cost)


def _led_from(label: LineLabel, line: tuple[XY, XY], side: XY, half: XY, gap: float) -> Iterator[_Spot]:
    for (foot, (x, y), cost), reach, slant in product(_feet(label, line, side), _LEADERS, map(radians, _SLANTS)):
        way = x * cos(slant) - y * sin(slant), x * sin(slant) + y * cos(slant)
        if abs(way[1]) > _LEAST_SLANT:
            yield _spot(foot, way, gap + reach, half, cost)


def _spot(foot: XY, way: XY, reach: float, half: XY, cost: float) -> _Spot:
    """The text's box begins just beyond `reach`."""
    (x, y), (dx, dy) = foot, way
    far = reach + 0.3 + 1 / max(abs(dx) / half[0], abs(dy) / half[1])
    return _Spot(foot, (x + reach * dx, y + reach * dy), (x + far * dx, y + far * dy), cost + _PER_MILLIMETRE * reach)


class _Ink:
    """What a figure has on it, as shapes. `marks` are dots and arrowheads; `anchors` will get labels of their own."""

    def __init__(self, figure: Figure) -> None:
        items = figure.group.items
        strokes = [item for item in items if isinstance(item, Stroke)]
        self.lines = _edges(strokes)
        self.unbroken = _edges(one for one in strokes if one.role not in YIELDING)
        heads = [shapely.Polygon(one.points) for one in strokes if one.fill == "ink"]
        dots = [shapely.Point(item.at).buffer(item.radius, 2) for item in items if isinstance(item, Dot)]
        self.marks = _shapes([*heads, *dots])
        rings = [item.at for item in items if isinstance(item, Dot) and item.radius >= POINT_RADIUS]
        self._points, self._leaders = _shapes([*map(shapely.Point, rings)]), _shapes([])
        self.texts = _shapes([_hooked_box(item) for item in items if isinstance(item, Text)])
        self.anchors = _shapes([shapely.Point(label.text.at) for label in figure.labels])
        room = figure.room.grown(-_BETWEEN_TEXTS)
        # A result may be stated under the caption.
        self._room = shapely.box(*room._replace(top=room.top + _TOP_LINE))

    def add_leader(self, spot: _Spot) -> None:
        leader = shapely.linestrings([spot[:2]])
        self.lines, self.unbroken = np.append(self.lines, leader), np.append(self.unbroken, leader)
        self._leaders = np.append(self._leaders, leader)

    def has_room(self, spots: list[_Spot], text: Text) -> bool:
        """Whether one of these places about a point is off all ink, and plainly further from any other point."""
        centres, own = _shapes(shapely.points([spot.centre for spot in spots])), shapely.Point(spots[0].foot)
        neighbours = self._points[shapely.distance(self._points, own) > _GAP]
        telling = _nearest(centres, neighbours) > shapely.distance(centres, own) + _LEAST_CLEAR
        off_ink = _nearest(_boxes(spots, text), np.append(self.unbroken, self.marks)) > _GAP
        return bool(np.any(telling & off_ink & self._off_texts(spots, text)))

    def _off_texts(self, spots: list[_Spot], text: Text) -> NDArray[np.bool_]:
        return _nearest(_boxes(spots, text, hook(text)), self.texts) >= _BETWEEN_TEXTS

    def others(self, line: tuple[XY, XY], breadth: float) -> _Shapes:
        """The lines that do not run along this one."""
        ends = shapely.get_coordinates(self.lines).reshape(-1, 2, 2) - line[0]
        dx, dy = np.subtract(line[1], line[0]) / dist(*line)
        beside = np.abs(ends[..., 0] * dy - ends[..., 1] * dx).max(axis=1)
        return _shapes(self.lines[beside > _IN_LINE + breadth / 2])

    def best(self, spots: list[_Spot], text: Text, others: _Shapes, *, leader: bool) -> _Spot | None:
        if not spots:
            return None
        boxes = _boxes(spots, text)
        clear, to_anchors = _nearest(boxes, others), _nearest(boxes, self.anchors)
        free = (clear >= _LEAST_CLEAR) & (_nearest(boxes, self.marks) >= _LEAST_FROM_DOTS)
        free &= self._off_texts(spots, text) & shapely.contains(self._room, boxes)
        cost = np.array([spot.cost for spot in spots]) + np.maximum(_CLEAR_OF_DOTS - to_anchors, 0)
        cost += _CROWDING * np.maximum(_CLEAR - clear, 0)
        if leader:
            leaders = _shapes(shapely.linestrings([spot[:2] for spot in spots]))
            feet = _shapes(shapely.points([spot.foot for spot in spots]))
            free &= _nearest(leaders, np.append(self.texts, self._leaders)) > _GAP
            cost += _CROWDING * np.maximum(_CLEAR - _nearest(feet, np.append(others, self.marks)), 0)
            crossing, _ = shapely.STRtree(others).query(leaders, predicate="intersects")
            cost += _PER_CROSSING * np.bincount(crossing, minlength=len(spots))
        return spots[int(np.argmin(np.where(free, cost, inf).round(4)))] if free.any() else None


def _shapes(shapes: object) -> _Shapes:
    return np.asarray(shapes, dtype=object)


def _edges(strokes: Iterable[Stroke]) -> _Shapes:
    rings = (one.points + one.points[:1] * one.closed for one in strokes if one.fill != "ink")
    return _shapes(shapely.linestrings(np.reshape([edge for ring in rings for edge in pairwise(ring)], (-1, 2, 2))))


def _boxes(spots: Iterable[_Spot], text: Text, further_left: float = 0.0) -> _Shapes:
    centres, half = np.array([spot.centre for spot in spots]), _half(text)
    return _shapes(shapely.box(*np.hstack([centres - half - (further_left, 0.0), centres + half]).T))


def _hooked_box(text: Text) -> shapely.Polygon:
    left, top, right, bottom = text_box(text)
    return shapely.box(left - hook(text), top, right, bottom)


def _nearest(shapes: _Shapes, others: _Shapes) -> NDArray[np.float64]:
    """Rounded, so that the last bit of a double never decides."""
    distances = np.full(len(shapes), inf)
    if len(others):
        (found, _), apart = shapely.STRtree(others).query_nearest(shapes, return_distance=True, all_matches=False)
        distances[found] = apart
    return distances.round(6)
