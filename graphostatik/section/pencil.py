"""Steps that the constructions of this kind share. A funicular is drawn string by string, so each can be marked."""

from __future__ import annotations

from collections.abc import Callable, Collection, Sequence
from typing import Any, NamedTuple, TypeVar

from graphostatik.geometry import Construction, Line, Point, Role, Step
from graphostatik.section.model import Pair

_Value = TypeVar("_Value")

# More points of one sort than this are drawn without names.
MOST_NAMED = 16


class Polygon(NamedTuple):
    """A force polygon. Ray i joins the pole to corner i."""

    pole: Step[Point]
    corners: Sequence[Step[Point]]
    rays: Sequence[Step[Line]]


class Funicular(NamedTuple):
    """String i is parallel to ray i. It meets the next one in vertex i, on the line of action of force i."""

    polygon: Polygon
    strings: Sequence[Step[Line]]
    vertices: Sequence[Step[Point]]


def calculated(formula: Callable[..., _Value], *arguments: Any) -> _Value:
    """Applied as a step, it marks what is worked out and not drawn, and yet follows its operands in a replay."""
    return formula(*arguments)


def perpendicular(line: Line, through: Point) -> Line:
    return Line(-line.b, line.a, 0).parallel(through)


def hidden(c: Construction, point: Pair) -> Step[Point]:
    return c.given(Point(*point), role=Role.HIDDEN)


def draw_rays(
    c: Construction, pole: Step[Point], corners: Sequence[Step[Point]], idle: Collection[int] = ()
) -> Polygon:
    """The `idle` rays lie between two forces in one line. Their strings have no length, so they are not inked."""
    rays = [c.join(pole, corner, role=Role.HIDDEN if i in idle else None) for i, corner in enumerate(corners)]
    return Polygon(pole, corners, rays)


def draw_strings(
    c: Construction,
    polygon: Polygon,
    actions: Sequence[Step[Line]],
    start: Step[Point],
    names: Sequence[str | None] = (),
) -> Funicular:
    """From `start`, on the first line of action. `names` are those of the later vertices."""
    strings, vertices = [c.parallel(ray, start) for ray in polygon.rays[:2]], [start]
    for index, (action, ray) in enumerate(zip(actions[1:], polygon.rays[2:], strict=True)):
        vertices.append(c.meet(strings[-1], action, names[index] if names else None))
        strings.append(c.parallel(ray, vertices[-1]))
    return Funicular(polygon, strings, vertices)
