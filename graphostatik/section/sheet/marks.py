"""What the record does not draw by itself: arrows, numbers, arcs and named lines."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import pairwise
from math import atan2, ceil, cos, dist, hypot, pi, remainder, sin, tau

from graphostatik.drawing.clipping import along, inside_range
from graphostatik.drawing.figure import POINT_RADIUS, Figure
from graphostatik.drawing.lettering import NORMAL
from graphostatik.drawing.line_labels import LineLabel
from graphostatik.drawing.statics import draw_vector, heading
from graphostatik.geometry import Line, Point, Role, Step
from graphostatik.section.pencil import MOST_NAMED, Funicular, Polygon

_RAY_SHARE = 0.3


def draw_forces(figure: Figure, polygon: Polygon, labels: Sequence[str] = ()) -> None:
    for index, (tail, head) in enumerate(pairwise(polygon.corners)):
        label = labels[index] if 0 < len(labels) <= MOST_NAMED else ""
        with figure.showing(max(tail.index, head.index)):
            draw_vector(figure, tail.value, head.value, label, Role.LOAD, polygon.pole.value)


def force_labels(polygon: Polygon, names: Sequence[str]) -> Iterator[LineLabel]:
    for name, (tail, head) in zip(names if len(names) <= MOST_NAMED else (), pairwise(polygon.corners), strict=False):
        step = max(tail.index, head.index)
        yield LineLabel(name, tail.value, head.value, Role.LOAD, step, away_from=polygon.pole.value, play=0.3)


def ray_numbers(polygon: Polygon, mark: str) -> Iterator[LineLabel]:
    """Inside a tight bundle a number could belong to any ray, and is left out."""
    for number, (ray, corner) in enumerate(zip(polygon.rays, polygon.corners, strict=True)):
        if len(polygon.rays) <= MOST_NAMED + 1:
            ends = corner.value, polygon.pole.value
            yield LineLabel(f"{number}{mark}", *ends, ray.role, ray.index, _RAY_SHARE, optional=True)


def string_numbers(funicular: Funicular, cut: Point, mark: str) -> Iterator[LineLabel]:
    """The outer strings run to where they cut."""
    points = [cut, *(vertex.value for vertex in funicular.vertices), cut]
    for number, (string, (start, end)) in enumerate(zip(funicular.strings, pairwise(points), strict=True)):
        if len(funicular.strings) <= MOST_NAMED + 1:
            yield LineLabel(f"{number}{mark}", start, end, string.role, string.index, optional=True)


def draw_named_line(figure: Figure, line: Step[Line], through: Point, label: str, role: Role) -> None:
    """Across the figure, and lettered near its upper or right end."""
    (x, y), (dx, dy) = figure.xy(through.x, through.y), heading(figure, line.value.direction)
    reach = (figure.box.width + figure.box.height + dist((x, y), figure.box.centre)) * (1 if dx > dy else -1)
    start, end = (x - reach * dx, y - reach * dy), (x + reach * dx, y + reach * dy)
    with figure.showing(line.index):
        if span := inside_range(start, end, figure.box.grown(-3)):
            figure.stroke([along(start, end, fraction) for fraction in span], role)
            figure.label(label, along(start, end, span[1] - 2 / abs(reach)), role, size=NORMAL)


def draw_point(figure: Figure, point: Step[Point], label: str, role: Role) -> None:
    """A point that has its name in another figure."""
    with figure.showing(point.index):
        figure.dot(at := figure.xy(*point.value[:2]), POINT_RADIUS, role)
        figure.label(label, at, role, size=NORMAL)


def draw_arc(figure: Figure, centre: Point, start: Point, end: Point | None, role: Role) -> None:
    """The shorter way from `start` to `end`, or with no end the whole circle."""
    radius, first = hypot(start.x - centre.x, start.y - centre.y), atan2(start.y - centre.y, start.x - centre.x)
    sweep = remainder(atan2(end.y - centre.y, end.x - centre.x) - first, tau) if end else tau
    if end and abs(sweep) > pi - 1e-9:
        # Half a turn goes by the right, where the marks are.
        sweep = -pi if first > 0 else pi
    count = max(ceil(abs(sweep) * 24), 1)
    angles = (first + sweep * index / count for index in range(count + 1))
    figure.path([(centre.x + radius * cos(angle), centre.y + radius * sin(angle)) for angle in angles], role)
