"""The funiculars of the loads and of the elastic weights."""

from __future__ import annotations

from itertools import pairwise

from graphostatik.beam.spans.layout import Field
from graphostatik.drawing.figure import Figure
from graphostatik.drawing.paper import XY
from graphostatik.drawing.statics import heading
from graphostatik.drawing.traces import string_corners
from graphostatik.geometry import FunicularPolygon, Role, Step

# In millimetres. A shorter string would not show which of its neighbours a number belongs to.
_SHORTEST_NUMBERED = 4.0


def draw_strings(figure: Figure, field: Field, step: Step[FunicularPolygon]) -> None:
    with figure.showing(step.index):
        figure.path(string_corners(step.value, field.start, field.end), Role.RAY)
        for vertex in step.value.vertices:
            if figure.shows(vertex):
                figure.dot(figure.xy(vertex.x, vertex.y), 0.15, Role.RAY, "ink")


def annotate_strings(figure: Figure, field: Field, step: Step[FunicularPolygon]) -> None:
    """The lines of action, and each string's number on the outer side of its bend."""
    funicular = step.value
    if not any(force for _, force in funicular.polygon.forces):
        return
    forces = [0.0, *(force for _, force in funicular.polygon.forces), 0.0]
    xs = [field.start, *(vertex.x for vertex in funicular.vertices), field.end]
    with figure.showing(step.index):
        for vertex in funicular.vertices:
            figure.path([(vertex.x, 0.0), (vertex.x, vertex.y)], Role.PROJECTION)
        for index, (string, (start, end)) in enumerate(zip(funicular.strings, pairwise(xs), strict=True)):
            dx, dy = heading(figure, (1.0, string.slope))
            if (end - start) * figure.group.scale[0] > _SHORTEST_NUMBERED * dx:
                middle = (start + end) / 2
                side: XY = (-dy, dx) if forces[index] + forces[index + 1] >= 0 else (dy, -dx)
                at = figure.xy(middle, string.y_at(middle))
                figure.label(str(index + 1), at, Role.RAY, side, clearance=0.8, optional=True)
