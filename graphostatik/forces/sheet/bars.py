"""A given line that starts on the body stands for a bar that holds it. Only the line matters, not the bar's length."""

from __future__ import annotations

import shapely

from graphostatik.drawing.figure import Figure
from graphostatik.drawing.paper import Box
from graphostatik.drawing.plane import Wish
from graphostatik.drawing.statics import BEARING_DEPTH, draw_bearing
from graphostatik.forces.model import ActionLine, ForceSystem
from graphostatik.geometry import Point, Role
from graphostatik.geometry.funiculars import Window
from graphostatik.reading.plane import Pair

_OVERHANG = 12.0
# Beyond a bar and its bearing stand an arrow and its label.
_REACH = _OVERHANG + BEARING_DEPTH + 16.0
_TOUCHING, _PROBE = 1e-6, 1e-3


def bar_border(system: ForceSystem, least: float) -> Box:
    """Room on each side of the plan."""
    directions = [bar for bar in _directions(system) if bar]
    sides = (-1, 0), (0, 1), (1, 0), (0, -1)
    return Box(*(max([least, *(_REACH * (x * dx + y * dy) for x, y in directions)]) for dx, dy in sides))


def bar_ends(system: ForceSystem, plan: Figure, wish: Wish) -> list[Point | None]:
    """For each given line, where its bar has its bearing: just outside the construction."""
    ends: list[Point | None] = []
    for line, way in zip(system.lines, _directions(system), strict=True):
        if way:
            inside = min((wish.bounds[i + 2 * (way[i] > 0)] - line.at[i]) / way[i] for i in (0, 1) if way[i])
            reach = inside + _OVERHANG / plan.group.scale[0]
        ends.append(Point(*line.at).moved(reach * way[0], reach * way[1]) if way else None)
    return ends


def draw_bar(plan: Figure, start: Point, end: Point) -> None:
    """Hinged at both ends."""
    plan.segment(start, end, Role.STRUCTURE)
    draw_bearing(plan, end, (start.x - end.x, start.y - end.y), roller=False)
    for hinge in (start, end):
        plan.dot(plan.at(hinge), 0.8, Role.OUTLINE)


def _directions(system: ForceSystem) -> list[Pair | None]:
    """In which each bar leaves the body."""
    if len(system.outline) < 2 or not system.lines:
        return [None] * len(system.lines)
    edge = shapely.LineString([*system.outline, system.outline[0]])
    parts = [edge, shapely.Polygon(system.outline)] if len(system.outline) > 2 else [edge]
    return [
        _leaving(shapely.GeometryCollection(parts), line, Window.about(system.outline).size) for line in system.lines
    ]


def _leaving(body: shapely.Geometry, line: ActionLine, size: float) -> Pair | None:
    def touches(dx: float, dy: float) -> bool:
        probe = shapely.Point(line.at[0] + _PROBE * size * dx, line.at[1] + _PROBE * size * dy)
        return bool(shapely.distance(body, probe) <= _TOUCHING * size)

    dx, dy = line.direction
    return next((way for way in ((dx, dy), (-dx, -dy)) if touches(0, 0) and not touches(*way)), None)
