"""Finds each label a place: never on another, off points and heavy lines, with a leader where it is crowded."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise
from math import hypot
from typing import NamedTuple

import numpy as np
import shapely
from numpy.typing import NDArray

from graphostatik.drawing.lettering import hook, text_box
from graphostatik.drawing.paper import XY, Box, Dot, Item, Stroke, Text
from graphostatik.drawing.pens import PENS
from graphostatik.geometry import Role

_Floats = NDArray[np.float64]

_GAPS = (0.0, 0.8, 3.0, 5.0, 8.0, 12.0, 17.0, 24.0, 34.0)
_LEADER_FROM = 2.5
_ANGLES = np.radians(np.arange(0, 360, 22.5))
_ON_A_DOT, _ON_A_FILL, _CROSSING_A_TEXT, _PER_MILLIMETRE, _LEADER, _WRONG_SIDE = 40, 5, 25, 0.8, 2.0, 1.5
# Browsers round a glyph's bounds outwards to whole millimetres, so labels keep that far apart.
_PADDING = np.array([-0.55, -0.2, 0.55, 0.2])
_MOST_INK_IF_OPTIONAL = 5
_MISLEADING, _SPECK, _NEIGHBOURHOOD, _AS_NEAR = 5, 0.4, 8.0, 1.0


class Label(NamedTuple):
    """Text to stand near `text.at`, within `room`, by preference in the direction `side`.

    An `optional` label is left out where it would need a leader or cover a line.
    """

    text: Text
    room: Box
    side: XY = (0.7, -0.7)
    clearance: float = 1.2
    optional: bool = False


class Placer:
    """Places labels one by one among the items of a page."""

    def __init__(self, items: Sequence[Item]) -> None:
        self._taken = np.array([_padded(item) for item in items if isinstance(item, Text)]).reshape(-1, 4)
        strokes = [item for item in items if isinstance(item, Stroke)]
        dots = [item for item in items if isinstance(item, Dot)]
        edges = [(edge, stroke.role) for stroke in strokes for edge in pairwise(_outline(stroke))]
        filled = [stroke.points for stroke in strokes if stroke.fill != "none" and len(stroke.points) > 2]
        shapes = [
            *np.asarray(shapely.linestrings(np.array([edge for edge, _ in edges]).reshape(-1, 2, 2))),
            *(shapely.box(*Box(*dot.at, *dot.at).grown(dot.radius + 0.2)) for dot in dots),
            *map(shapely.Polygon, filled),
        ]
        # A curve is many short edges, and should weigh no more than one long line.
        shyness = [PENS[role].shyness * min(0.3 + hypot(b[0] - a[0], b[1] - a[1]) / 3, 1) for (a, b), role in edges]
        on_dots = [_ON_A_DOT if dot.name else _ON_A_DOT / 8 for dot in dots]
        self._weights = np.array([*shyness, *on_dots, *[_ON_A_FILL] * len(filled)])
        self._tree = shapely.STRtree(shapes)
        self._points = np.array([dot.at for dot in dots if dot.radius > _SPECK]).reshape(-1, 2)
        self._leaders: list[shapely.LineString] = []

    @property
    def boxes(self) -> list[Box]:
        return [Box(*map(float, row)) for row in self._taken]

    def place(self, label: Label) -> list[Item]:
        """The text where it stands best, with its leader if it needs one. Nothing if there is no room at all."""
        own = text_box(label.text._replace(at=(0.0, 0.0), anchor="middle"))
        gaps = np.repeat(_GAPS[:2] if label.optional else _GAPS, len(_ANGLES))
        angles = np.resize(_ANGLES, len(gaps))
        directions = np.column_stack([np.cos(angles), np.sin(angles)])
        half = np.array([own.width / 2, own.height / 2])
        tips = np.array(label.text.at) + directions * (label.clearance + gaps)[:, None]
        centres = tips + np.clip(directions * 1.5, -1, 1) * half
        inked = np.hstack([centres - half, centres + half])
        boxes = inked + _padding(label.text)
        free = np.flatnonzero(self._is_free(boxes, label.room))
        if not len(free):
            return []
        cost = gaps * _PER_MILLIMETRE + (1 - directions @ np.array(label.side)) * _WRONG_SIDE
        close, at = gaps < _LEADER_FROM, label.text.at
        claimed = self._nearer_another_point(at, centres[close]) | self._reaches_a_far_point(at, inked[close])
        cost[close] += _MISLEADING * claimed
        # A level leader beside a number would read as its minus sign.
        cost += _MISLEADING * ~close * (np.abs(directions[:, 1]) < 0.1)
        best, ink = self._cheapest(label, free, cost, inked + _PADDING / 2, tips, gaps)
        if label.optional and ink > _MOST_INK_IF_OPTIONAL:
            return []
        self._taken = np.vstack([self._taken, boxes[best]])
        x, y = map(float, centres[best])
        text = label.text._replace(at=(x, y - own.centre[1]), anchor="middle")
        if close[best]:
            return [text]
        start = np.array(label.text.at) + directions[best] * min(label.clearance, 0.9)
        leader = (float(start[0]), float(start[1])), (float(tips[best][0]), float(tips[best][1]))
        self._leaders.append(shapely.LineString(leader))
        return [Stroke(leader, Role.DIMENSION, step=text.step), text]

    def _cheapest(
        self, label: Label, free: NDArray[np.intp], cost: _Floats, boxes: _Floats, tips: _Floats, gaps: _Floats
    ) -> tuple[int, float]:
        """Of the free places, with the ink under it. Those with a leader are looked at only if they could win."""
        close, far = free[gaps[free] < _LEADER_FROM], free[gaps[free] >= _LEADER_FROM]
        ink, total = np.zeros(len(cost)), np.full(len(cost), np.inf)
        ink[close] = self._ink_under(boxes[close])
        total[close] = cost[close] + ink[close]
        far = far[cost[far] + _LEADER < total.min()]
        if len(far):
            ink[far] = self._ink_under(boxes[far])
            total[far] = cost[far] + ink[far] + self._leader_cost(label, tips[far])
        best = int(np.argmin(total.round(6)))
        return best, float(ink[best])

    def _is_free(self, boxes: _Floats, room: Box) -> NDArray[np.bool_]:
        left, top, right, bottom = boxes.T[:, :, None]
        near = self._taken_near(boxes.reshape(-1, 2)).T
        overlaps = (left < near[2]) & (top < near[3]) & (right > near[0]) & (bottom > near[1])
        within = (left >= room.left) & (top >= room.top) & (right <= room.right) & (bottom <= room.bottom)
        free: NDArray[np.bool_] = within[:, 0] & ~overlaps.any(axis=1)
        return free

    def _taken_near(self, points: _Floats) -> _Floats:
        """The texts that reach into the bounds of these points."""
        (left, top), (right, bottom), taken = points.min(axis=0), points.max(axis=0), self._taken
        near: _Floats = taken[
            (taken[:, 0] <= right) & (taken[:, 1] <= bottom) & (taken[:, 2] >= left) & (taken[:, 3] >= top)
        ]
        return near

    def _nearer_another_point(self, own: XY, centres: _Floats) -> NDArray[np.bool_]:
        """A label there would seem to belong to a neighbour."""
        apart = np.linalg.norm(self._points - own, axis=1)
        others = self._points[(apart > _SPECK) & (apart < _NEIGHBOURHOOD)]
        to_others = np.linalg.norm(centres[:, None, :] - others[None, :, :], axis=2)
        return np.asarray(np.any(to_others < np.linalg.norm(centres - own, axis=1)[:, None] - 1e-6, axis=1))

    def _reaches_a_far_point(self, own: XY, boxes: _Floats) -> NDArray[np.bool_]:
        """A long label that fills the gap between two points could belong to either."""
        apart = np.linalg.norm(self._points - own, axis=1)
        reach = _NEIGHBOURHOOD + boxes[0, 2] - boxes[0, 0]
        points = np.vstack([own, self._points[(apart >= _NEIGHBOURHOOD) & (apart < reach)]])
        gaps = np.linalg.norm(points - np.clip(points, boxes[:, None, :2], boxes[:, None, 2:]), axis=2).round(6)
        return np.asarray(np.any(gaps[:, 1:] < gaps[:, :1] + _AS_NEAR, axis=1))

    def _ink_under(self, boxes: _Floats) -> _Floats:
        shapes = shapely.box(*boxes.T)
        candidates, hits = self._tree.query(shapes, predicate="intersects")
        cost = np.bincount(candidates, self._weights[hits], minlength=len(boxes)).astype(float)
        if self._leaders:
            cost += _CROSSING_A_TEXT * shapely.intersects(shapes, shapely.MultiLineString(self._leaders))
        return cost

    def _leader_cost(self, label: Label, tips: _Floats) -> _Floats:
        ends = np.stack([np.broadcast_to(label.text.at, tips.shape), tips], axis=1)
        texts = shapely.STRtree(np.asarray(shapely.box(*self._taken_near(ends.reshape(-1, 2)).T)))
        crossed, _ = texts.query(shapely.linestrings(ends), predicate="intersects")
        return np.asarray(_LEADER + _CROSSING_A_TEXT * np.bincount(crossed, minlength=len(tips)), dtype=np.float64)


def _padding(text: Text) -> _Floats:
    return np.array([_PADDING[0] - hook(text), *_PADDING[1:]])


def _padded(text: Text) -> _Floats:
    return np.add(text_box(text), _padding(text), dtype=np.float64)


def _outline(stroke: Stroke) -> tuple[XY, ...]:
    return (*stroke.points, stroke.points[0]) if stroke.closed else stroke.points
