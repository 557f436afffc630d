"""The line of action of the forces in the walls, by force and funicular polygon."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import combinations, pairwise
from math import dist, hypot
from typing import NamedTuple

from graphostatik.errors import GeometryError
from graphostatik.geometry import Construction, ForcePolygon, FunicularPolygon, Line, Point, Role, Step, operations
from graphostatik.geometry.funiculars import between
from graphostatik.geometry.poles import choose_pole, sine
from graphostatik.section.model import Pair
from graphostatik.section.model.extent import size_of
from graphostatik.section.model.midline import TOUCHING
from graphostatik.section.pencil import MOST_NAMED, Funicular, draw_rays, draw_strings, hidden

WALLS = "walls"
PENS = Role.CONSTRUCTION, Role.CHECK, Role.AUXILIARY
PRIMES = "", "'", "''"
# A force below this share of the largest is rounding noise, and has no direction to draw.
_NOISE = 1e-13
# Where each funicular starts on its first wall, in sizes of the section from that wall's end.
_STARTS = 0.25, 0.42, 0.12
# Corners within this share of their polygon are one on paper. Others are best seen from the pole at this sine or more.
_SAME_CORNER, _OPEN_FAN = 1e-3, 0.3


class Action(NamedTuple):
    """A force acts along this stretch of its wall."""

    start: Pair
    end: Pair

    def before_end(self, distance: float) -> Point:
        return operations.divide(Point(*self.end), Point(*self.start), distance / dist(*self))

    @property
    def line(self) -> Line:
        return Point(*self.start).join(Point(*self.end))


class Resultant(NamedTuple):
    """`drawn` lists the forces that are not zero, and so are in the polygons."""

    system: int
    actions: Sequence[Action]
    forces: Step[tuple[Pair, ...]]
    drawn: Sequence[int]
    funicular: Funicular
    closing: Step[Line]
    cut: Step[Point]
    line: Step[Line]


def polygon_figure(index: int) -> str:
    return f"forces-{index + 1}"


def draw_resultant(c: Construction, index: int, forces: Step[tuple[Pair, ...]], actions: Sequence[Action]) -> Resultant:
    """System number `index`, from 0."""
    largest = max(hypot(*force) for force in forces.value)
    drawn = [i for i, force in enumerate(forces.value) if hypot(*force) > _NOISE * largest]
    number, pen = index + 1, PENS[index]
    c.stage("section.polygon", polygon_figure(index), pen)
    corners = [c.given(Point(0, 0))]
    for i in drawn:
        corners.append(c.apply(lay_off, corners[-1], forces, i))
    size = size_of(end for action in actions for end in action)
    start = actions[drawn[0]].before_end(_STARTS[index] * size)
    idle = {ray for ray, (one, other) in enumerate(pairwise(drawn), start=1) if _in_line(actions[one], actions[other])}
    inked = [corner.value for ray, corner in enumerate(corners) if ray not in idle]
    pole = _compact_pole([forces.value[i] for i in drawn], [actions[i] for i in drawn], inked, start, size)
    polygon = draw_rays(c, c.given(pole, f"Z_{number}", Role.OUTLINE), corners, idle)
    closing = c.join(corners[0], corners[-1], role=Role.HIDDEN)
    c.stage("section.funicular", WALLS, pen)
    first = c.given(start, f"P{PRIMES[index]}_{drawn[0] + 1}")
    points = [first, *(hidden(c, actions[i].start) for i in drawn[1:])]
    lines = [c.join(point, hidden(c, actions[i].end), role=Role.GUIDE) for point, i in zip(points, drawn, strict=True)]
    names = [
        f"P{PRIMES[index]}_{i + 1}" if len(drawn) <= MOST_NAMED and ray not in idle else None
        for ray, i in enumerate(drawn[1:], start=1)
    ]
    funicular = draw_strings(c, polygon, lines, first, names)
    c.stage("section.resultant", WALLS, pen)
    cut = c.meet(funicular.strings[0], funicular.strings[-1], f"T_{number}")
    line = c.parallel(closing, cut, f"Q_{number}", Role.HIDDEN)
    return Resultant(index, actions, forces, drawn, funicular, closing, cut, line)


def lay_off(start: Point, forces: Sequence[Pair], index: int) -> Point:
    return start.moved(*forces[index])


def _in_line(first: Action, second: Action) -> bool:
    """Two such forces share one vertex of the funicular."""
    return all(first.line.distance(Point(*end)) <= TOUCHING * dist(*second) for end in second)


def _compact_pole(
    forces: Sequence[Pair], actions: Sequence[Action], corners: Sequence[Point], start: Point, size: float
) -> Point:
    """Of the poles that give sharp cuts, one that keeps the funicular near the section, points and rays apart."""
    xs, ys = zip(*(end for action in actions for end in action), strict=True)
    ends, lines = [(min(xs), min(ys)), (max(xs), max(ys))], [action.line for action in actions]

    def merit(pole: Point) -> float:
        try:
            funicular = FunicularPolygon(ForcePolygon(forces, pole), lines, start)
            cut = funicular.resultant_point
        except GeometryError:
            return 0.0
        points = [point[:2] for point in (*funicular.vertices, cut)]
        apart = min(dist(points[-1], point) for point in points[:-1]) / size
        compact = (_girth(ends) / _girth([*ends, *points])) ** 3
        return compact * min(0.1 + 4 * apart, 1) * _fanning(pole, corners) if cut.is_finite else 0.0

    return choose_pole(forces, merit)


def _fanning(pole: Point, corners: Sequence[Point]) -> float:
    """Near 0 if the pole is in line with two corners, so that one ray hides another."""
    if len(corners) > MOST_NAMED + 1:
        return 1.0
    noise = _SAME_CORNER * size_of(corner[:2] for corner in corners)
    pairs = ((one, other) for one, other in combinations(corners, 2) if dist(one, other) > noise)
    least = min((sine(between(one, other), between(pole, one)) for one, other in pairs), default=1.0)
    return min(0.05 + least / _OPEN_FAN, 1.0)


def _girth(points: Sequence[Pair]) -> float:
    return float(sum(max(axis) - min(axis) for axis in zip(*points, strict=True)))
