"""Bow's letters and numbers in the truss, and the points that stand for them in a diagram."""

from __future__ import annotations

from collections.abc import Collection, Iterable
from itertools import accumulate
from math import atan2, cos, dist, sin, tau
from typing import Any

from shapely import Polygon
from shapely.ops import polylabel

from graphostatik.drawing.clipping import along, clip
from graphostatik.drawing.figure import Figure
from graphostatik.drawing.lettering import HEADING
from graphostatik.drawing.pad import UP, UP_RIGHT
from graphostatik.drawing.paper import XY
from graphostatik.geometry import Role, Step
from graphostatik.truss.sheet.system import normal_on_paper
from graphostatik.truss.sheet.view import Job

SPACES = Role.CHECK
_OFF_THE_OUTLINE, _OFF_THE_JOINT = 4.5, 10.0
MOST_LETTERED, _CROWDED_RADIUS = 160, 0.42


def letter_spaces(job: Job, figure: Figure) -> None:
    bow = job.bow
    for space, name in enumerate(bow.names):
        x, y = (_outer_spot if bow.is_outer(space) else _inner_spot)(job, figure, space)
        figure.label(name, (x, y + 0.54 * HEADING), SPACES, UP, size=HEADING, clearance=0)


def draw_points(
    figure: Figure, points: Iterable[tuple[Step[Any], str, XY | None]], role: Role, unlettered: Collection[XY] = ()
) -> None:
    """Each with its label and the side for it. Coincident points share a label; a crowd of points has none.

    The places in `unlettered` are lettered in a detail.
    """
    points = sorted((entry for entry in points if figure.shows(entry[0].value)), key=lambda entry: entry[0].index)
    for step, label, side in points:
        calculated, at = step.operation == "calculated", figure.at(step.value)
        with figure.showing(step.index):
            if len(points) > MOST_LETTERED or not label:
                figure.dot(at, 0.25, role, "ink", step.name)
            elif step.value[:2] in unlettered:
                figure.dot(at, _CROWDED_RADIUS, role, "ink" if calculated else "paper", step.name)
            else:
                text = label + "*" * calculated
                figure.point(step.value, step.name, text, role, solid=calculated, side=side or UP_RIGHT)


def draw_clipped_arrow(figure: Figure, tail: XY, head: XY, role: Role) -> None:
    """A detail may show only a part of it."""
    for first, last in clip([tail, head], figure.box):
        if last == head:
            figure.arrow(first, last, role, head=2.8)
        else:
            figure.stroke([first, last], role)


def _inner_spot(job: Job, figure: Figure, space: int) -> XY:
    corners = [figure.xy(*job.truss.joints[joint]) for joint, _ in job.bow.borders[space]]
    spot = polylabel(Polygon(corners), tolerance=0.2)
    return spot.x, spot.y


def _outer_spot(job: Job, figure: Figure, space: int) -> XY:
    """Off the middle bar of its stretch of the outline, or between two forces at one joint."""
    bow, joints = job.bow, job.truss.joints
    if border := bow.borders[space]:
        reached = list(accumulate(dist(joints[start], joints[end]) for start, end in border))
        start, end = next(walk for walk, way in zip(border, reached, strict=True) if way >= 0.499 * reached[-1])
        (x0, y0), (x1, y1) = joints[start], joints[end]
        (x, y), (dx, dy) = along(figure.xy(x0, y0), figure.xy(x1, y1), 0.5), normal_on_paper(figure, (x1 - x0, y1 - y0))
        return x + _OFF_THE_OUTLINE * dx, y + _OFF_THE_OUTLINE * dy
    before, after = bow.outer[space], bow.outer[(space + 1) % len(bow.outer)]
    first, second = (atan2(force.ray[1], force.ray[0]) for force in (before, after))
    angle, (x, y) = first - (first - second) % tau / 2, figure.xy(*joints[before.joint])
    return x + _OFF_THE_JOINT * cos(angle), y - _OFF_THE_JOINT * sin(angle)
