"""The centroid and the second moments, by Culmann's first and second funicular polygons.

The first takes the parts' areas as forces. Its strings cut the parts' static moments out of the centroidal axis, and
the second takes those as forces. Between its outer strings lies n, and I = H·H′·n.
"""

from __future__ import annotations

from collections.abc import Sequence
from itertools import accumulate, pairwise
from math import fsum
from typing import NamedTuple

from graphostatik.drawing.scales import round_up
from graphostatik.geometry import Construction, Line, Point, Role, Step
from graphostatik.section.model import Pair
from graphostatik.section.model.extent import size_of
from graphostatik.section.parts import Part, in_lines
from graphostatik.section.pencil import Funicular, calculated, draw_rays, draw_strings

# The section is drawn three times, each time with force polygons of its own.
SECTION, AREAS = "section", ("areas-x", "areas-y")
MOMENTS, STATICS = "second-moments", ("statics-x", "statics-y")
PRODUCT, TURNED = "product", "turned"
# As shares of the section's size: the gap between it and a polygon, and the n that the second poles aim at.
_GAP, _INTERCEPT = 0.11, 0.42
# A tall section leaves room for a nearer pole: n may be this share of the lever arms' span, or of the height if less.
_ALONG_THE_SPAN = 0.65
# A string steeper than this would cut its lines of action at a glancing angle.
_STEEPEST = 1.6
# The least H′, as a share of the load line, for when the forces on each line of action cancel.
_NEAREST = 0.2
_POLE_STEPS = 1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 8
# Why and where each second polygon has its forces, its strings and its intercept.
_STAGES = (
    *(
        (("section.static_forces", name), ("section.second", MOMENTS), ("section.intercept", MOMENTS))
        for name in STATICS
    ),
    (("section.turned", TURNED), ("section.product", PRODUCT), ("section.product_intercept", PRODUCT)),
)


class Way(NamedTuple):
    """Forces act `down`, and their lever arms are measured `across`."""

    across: Pair
    down: Pair

    def at(self, across: float, down: float) -> Point:
        return Point(across * self.across[0] + down * self.down[0], across * self.across[1] + down * self.down[1])

    def arm(self, point: Sequence[float]) -> float:
        return point[0] * self.across[0] + point[1] * self.across[1]

    def depth(self, point: Sequence[float]) -> float:
        return point[0] * self.down[0] + point[1] * self.down[1]


WAYS = Way((1, 0), (0, -1)), Way((0, 1), (1, 0))


class First(NamedTuple):
    """The funicular of the areas. Its outer strings meet in `apex`, on the centroidal `axis`."""

    way: Way
    parts: Sequence[Part]
    centres: Sequence[Step[Point]]
    actions: Sequence[Step[Line]]
    funicular: Funicular
    apex: Step[Point]
    axis: Step[Line]


class Second(NamedTuple):
    """A funicular of the static moments of `source`. Its outer strings cut the axis in `ends`.

    `lines` has the parts that act on each line of action. In that order they make up the `load_line`.
    """

    way: Way
    source: First
    lines: Sequence[Sequence[int]]
    load_line: Sequence[Step[Point]]
    actions: Sequence[Step[Line]]
    funicular: Funicular
    ends: tuple[Step[Point], Step[Point]]
    moment: Step[float]


class Inertia(NamedTuple):
    """The strings of `firsts` cut their axes in `cuts`. `seconds` give ∫x², ∫y² and ∫xy."""

    area: Step[float]
    centroid: Step[Point]
    firsts: tuple[First, First]
    cuts: Sequence[Sequence[Step[Point]]]
    seconds: tuple[Second, Second, Second]


def draw_inertia(c: Construction, parts: Sequence[Sequence[Part]], corners: Sequence[Pair], why: str) -> Inertia:
    """`parts` are in the order of x, and again of y. The polygons keep clear of the section's `corners`."""
    size = size_of(corners)
    clear = [max(map(way.depth, corners)) + _GAP * size for way in WAYS]
    upright, level = (_first(c, index, parts[index], clear[index], size, why) for index in (0, 1))
    c.stage("section.centroid", SECTION, Role.RESULT)
    centroid = c.meet(upright.axis, level.axis, "S")
    area = c.apply(_length, upright.funicular.polygon.corners[-1], name="total_area", role=Role.HIDDEN)
    c.stage("section.static", SECTION)
    cuts = [
        [first.apex, *(c.meet(string, first.axis) for string in first.funicular.strings[1:-1]), first.apex]
        for first in (upright, level)
    ]
    xx, yy, xy = (
        _second(c, index, first, cuts[index % 2], centroid, clear[min(index, 1)], corners)
        for index, first in enumerate((upright, level, upright))
    )
    return Inertia(area, centroid, (upright, level), cuts, (xx, yy, xy))


def _first(c: Construction, index: int, parts: Sequence[Part], clear: float, size: float, why: str) -> First:
    way, number, total = WAYS[index], index + 1, fsum(part.area for part in parts)
    c.stage(why, SECTION, Role.GUIDE)
    centres = [c.given(Point(*part.centre), role=Role.LOAD) for part in parts]
    actions = _actions(c, way, centres)
    c.stage("section.areas", AREAS[index], Role.RAY)
    corners = [c.given(Point(0, 0))]
    for part in parts:
        corners.append(c.lay_off(corners[-1], *way.at(0, part.area)[:2]))
    arms = [way.arm(part.centre) for part in parts]
    # Across the narrow side of a section a nearer pole keeps the static moments long enough to measure.
    distance = round_up(0.5 * total * max((arms[-1] - arms[0]) / size, 0.5))
    polygon = draw_rays(c, c.given(way.at(distance, total / 2), f"O_{number}", Role.OUTLINE), corners)
    c.stage("section.first", SECTION, Role.CONSTRUCTION)
    fall = _fall([(total / 2 - way.depth(corner.value)) / distance for corner in corners], arms)
    funicular = draw_strings(c, polygon, actions, c.given(way.at(arms[0], clear - min(fall)), f"A_{number}"))
    apex = c.meet(funicular.strings[0], funicular.strings[-1], f"R_{number}")
    return First(way, parts, centres, actions, funicular, apex, c.parallel(actions[0], apex, role=Role.AXIS))


def _second(
    c: Construction,
    index: int,
    source: First,
    cuts: Sequence[Step[Point]],
    centroid: Step[Point],
    clear: float,
    hull: Sequence[Pair],
) -> Second:
    """For the product the upright static moments act level. Taken by height, their strings never double back."""
    way, number, size = WAYS[min(index, 1)], index + 1, size_of(hull)
    forces, strings, intercept = _STAGES[index]
    moments = [source.way.depth(head.value) - source.way.depth(tail.value) for tail, head in pairwise(cuts)]
    lines = _turning_seldom(in_lines([way.arm(part.centre) for part in source.parts], size), moments)
    arms = [way.arm(source.parts[line[0]].centre) for line in lines]
    c.stage(*forces, Role.RAY)
    load_line = [c.given(Point(0, 0))]
    for part in (part for line in lines for part in line):
        load_line.append(c.apply(_carried, load_line[-1], cuts[part], cuts[part + 1], source.way, way))
    corners = [load_line[count] for count in accumulate(map(len, lines), initial=0)]
    heights = [-way.depth(corner.value) for corner in corners]
    span = min(arms[-1] - arms[0], max(y for _, y in hull) - min(y for _, y in hull))
    aim = max(_INTERCEPT * size, _ALONG_THE_SPAN * span if way == source.way else 0.0)
    distance = _second_distance(heights, arms, size_of(corner.value[:2] for corner in load_line), aim)
    pole = c.lay_off(corners[0], *way.at(distance, 0)[:2], f"O'_{number}", Role.OUTLINE)
    polygon = draw_rays(c, pole, corners)
    c.stage(*strings)
    actions = _actions(c, way, [source.centres[line[0]] for line in lines])
    fall = _fall([height / distance for height in heights], arms)
    funicular = draw_strings(c, polygon, actions, c.given(way.at(arms[0], clear - min(fall)), f"A'_{number}"))
    c.stage(*intercept, Role.RESULT)
    axis = c.parallel(actions[0], centroid, role=Role.AXIS)
    ends = c.meet(funicular.strings[0], axis, f"N_{number}"), c.meet(funicular.strings[-1], axis, f"N'_{number}")
    c.stage(*intercept, Role.HIDDEN)
    near = c.apply(source.way.arm, source.funicular.polygon.pole)
    moment = c.apply(_moment, way, near, corners[0], pole, *ends, name=f"strips_{number}")
    if own := fsum(part.own[index] for part in source.parts):
        moment = c.apply(calculated, float.__add__, moment, own)
    return Second(way, source, lines, load_line, actions, funicular, ends, moment)


def _turning_seldom(lines: Sequence[Sequence[int]], forces: Sequence[float]) -> list[list[int]]:
    """Of the forces in one line, those come first that keep the sense of the one before."""
    ordered, forwards = [], False
    for line in lines:
        along = [index for index in line if (forces[index] > 0) == forwards]
        ordered.append([*along, *(index for index in line if (forces[index] > 0) != forwards)])
        forwards = forces[ordered[-1][-1]] > 0
    return ordered


def _second_distance(heights: Sequence[float], arms: Sequence[float], load_line: float, aim: float) -> float:
    """The least round H′ that keeps the funicular no deeper than `aim`, and its cuts sharp."""
    fall = _fall(heights, arms)
    depth, steepest = max(fall) - min(fall), max(map(abs, heights))
    return round_up(max(depth / aim, steepest / _STEEPEST, _NEAREST * load_line), _POLE_STEPS)


def _carried(start: Point, tail: Point, head: Point, source: Way, way: Way) -> Point:
    return start.moved(*way.at(0, source.depth(head) - source.depth(tail))[:2])


def _actions(c: Construction, way: Way, centres: Sequence[Step[Point]]) -> list[Step[Line]]:
    direction = c.given(Line(*way.across, 0), role=Role.HIDDEN)
    return [c.parallel(direction, centre, role=Role.GUIDE) for centre in centres]


def _fall(slopes: Sequence[float], arms: Sequence[float]) -> list[float]:
    """How far each vertex will lie below the first. It serves only to find a polygon room on the paper."""
    steps = (slope * (after - before) for slope, before, after in zip(slopes[1:], arms, arms[1:], strict=False))
    return list(accumulate(steps, initial=0.0))


def _moment(way: Way, distance: float, corner: Point, pole: Point, start: Point, end: Point) -> float:
    return distance * (way.arm(pole) - way.arm(corner)) * (way.depth(end) - way.depth(start))


def _length(last_corner: Point) -> float:
    return WAYS[0].depth(last_corner)
