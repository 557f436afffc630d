"""What the record does not draw by itself: arrows, numbers, arcs and named lines."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import pairwise
from math import atan2, ceil, cos, dist, hypot, pi, remainder, sin, tau

from graphostatik.drawing.clipping import along, inside_range
from graphostatik.drawing.figure import POINT_RADIUS, Figure
from graphostatik.drawing.lettering import NORMAL
from graphostatik.drawing.line_labels import LineLabel
from graphostatik.drawing.paper import XY
from graphostatik.drawing.statics import heading
from graphostatik.geometry import Line, Point, Role, Step
from graphostatik.section.pencil import MOST_NAMED, Funicular, Polygon
from graphostatik.text import lettered

MARKS = "", "′", "″"
"""After the numbers of the first, the second and the third system of forces."""
_RAY_SHARE = 0.3
# In mm: rays that end closer than this are one line, and a string shorter than this is a point.
_ONE_RAY, _SHORTEST_NUMBERED = 0.3, 0.3
_LEAST_PITCH = 4.5


def force_name(letter: str, number: int, mark: str) -> str:
    """
    >>> force_name("F", 12, "′")
    'F′₁₂'
    """
    return lettered(f"{letter}_{number}").replace(letter, letter + mark)


def ray_numbers(figure: Figure, polygon: Polygon, mark: str, role: Role) -> Iterator[LineLabel]:
    """Rays that coincide share a label."""
    shared: list[list[int]] = []
    ends = [figure.at(corner.value) for corner in polygon.corners]
    for number, ray in enumerate(polygon.rays if len(polygon.rays) <= MOST_NAMED + 1 else ()):
        if ray.role is not Role.HIDDEN:
            if twins := next((one for one in shared if dist(ends[one[0]], ends[number]) < _ONE_RAY), None):
                twins.append(number)
            else:
                shared.append([number])
    for numbers in shared:
        text, last = ", ".join(f"{number}{mark}" for number in numbers), numbers[-1]
        yield LineLabel(
            text, polygon.corners[last].value, polygon.pole.value, role, polygon.rays[last].index, _RAY_SHARE
        )


def string_numbers(figure: Figure, funicular: Funicular, ends: Sequence[Point], mark: str) -> Iterator[LineLabel]:
    """The outer strings run to the two `ends`."""
    points = [ends[0], *(vertex.value for vertex in funicular.vertices), ends[1]]
    crowded = is_crowded(figure, [point[:2] for point in points[1:-1]])
    for number, (string, (start, end)) in enumerate(zip(funicular.strings, pairwise(points), strict=True)):
        if len(funicular.strings) <= MOST_NAMED + 1 and dist(figure.at(start), figure.at(end)) > _SHORTEST_NUMBERED:
            yield LineLabel(f"{number}{mark}", start, end, string.role, string.index, optional=crowded)


def is_crowded(figure: Figure, points: Sequence[Sequence[float]]) -> bool:
    """Whether a row of points is so close on paper that its labels would be a thicket of leaders."""
    return sum(dist(*pair) for pair in pairwise(points)) * figure.group.scale[0] < _LEAST_PITCH * (len(points) - 1)


def draw_named_line(figure: Figure, line: Step[Line], through: Point, label: str, role: Role) -> None:
    """Across the figure, and lettered near its upper or right end."""
    (x, y), (dx, dy) = figure.xy(through.x, through.y), heading(figure, line.value.direction)
    reach = (figure.box.width + figure.box.height + dist((x, y), figure.box.centre)) * (1 if dx > dy else -1)
    start, end = (x - reach * dx, y - reach * dy), (x + reach * dx, y + reach * dy)
    with figure.showing(line.index):
        if span := inside_range(start, end, figure.box.grown(-3)):
            figure.stroke([along(start, end, fraction) for fraction in span], role)
            figure.label(label, along(start, end, span[1] - 2 / abs(reach)), role, size=NORMAL)


def outward_normal(start: XY, end: XY, inside: XY) -> XY:
    """Of a line, on the side away from a point."""
    length = dist(start, end) or 1.0
    dx, dy = (end[0] - start[0]) / length, (end[1] - start[1]) / length
    return (dy, -dx) if (start[0] - inside[0]) * dy - (start[1] - inside[1]) * dx > 0 else (-dy, dx)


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
