"""The ellipse of inertia, and the kern: the antipoles of the lines that touch the section."""

from __future__ import annotations

from collections.abc import Sequence
from math import dist, inf, sqrt
from typing import NamedTuple

from graphostatik.errors import GeometryError
from graphostatik.geometry import Construction, Line, Point, Role, Step
from graphostatik.section.culmann import Inertia
from graphostatik.section.model import Pair
from graphostatik.section.mohr import Principal
from graphostatik.section.pencil import MOST_NAMED, calculated, hidden, perpendicular

KERN = "kern"


class RightAngle(NamedTuple):
    """A side cuts an axis in `cut`. The right angle at `apex` leads back to that axis in `foot`."""

    cut: Step[Point]
    apex: Step[Point]
    foot: Step[Point]


class Kern(NamedTuple):
    """Corner i is the antipole of side i of the hull. `shown` is the working of `example`, which stands for all."""

    centroid: Step[Point]
    axes: tuple[Step[Line], Step[Line]]
    ends: tuple[Step[Point], Step[Point]]
    sides: Sequence[Step[Line]]
    corners: Sequence[Step[Point]]
    example: Step[Point]
    shown: Sequence[RightAngle]


def draw_kern(c: Construction, inertia: Inertia, principal: Principal, hull: Sequence[Pair], why: str) -> Kern:
    c.stage("section.ellipse", KERN, Role.HIDDEN)
    centroid = c.same(inertia.centroid)
    first, second = (c.parallel(line, centroid, f"axis_{n}") for n, line in enumerate(principal.directions, start=1))
    c.stage("section.ellipse", KERN)
    # The radius of gyration about one axis is measured along the other.
    ends = (
        c.apply(calculated, _gyration, centroid, second, principal.moments[0], inertia.area, name="E_1"),
        c.apply(calculated, _gyration, centroid, first, principal.moments[1], inertia.area, name="E_2"),
    )
    c.stage("section.swing", KERN)
    apexes = c.swing(centroid, ends[1], second, "D_2"), c.swing(centroid, ends[0], first, "D_1")
    c.stage(why, KERN, Role.GUIDE)
    points = [hidden(c, corner) for corner in hull]
    sides = [c.join(start, end) for start, end in zip(points, [*points[1:], points[0]], strict=True)]
    corners, workings = [], []
    for number, side in enumerate(sides, start=1):
        c.stage(why, KERN, Role.HIDDEN)
        angles = [_right_angle(c, side, axis, apex) for axis, apex in zip((first, second), apexes, strict=True)]
        lines = c.parallel(second, angles[0].foot), c.parallel(first, angles[1].foot)
        corners.append(c.meet(*lines, f"K_{number}" if len(sides) <= MOST_NAMED else None, Role.RESULT))
        workings.append(angles)
    c.apply(gather, *corners, name="kern_corners")
    example = min(range(len(sides)), key=lambda index: _reach(workings[index], centroid.value))
    return Kern(centroid, (first, second), ends, sides, corners, corners[example], workings[example])


def gather(*corners: Point) -> tuple[Point, ...]:
    return corners


def _gyration(centroid: Point, along: Line, moment: Point, area: float) -> Point:
    if moment.x <= 0:
        raise GeometryError("a second moment that is not positive has no radius of gyration")
    radius, direction = sqrt(moment.x / area), along.direction
    return centroid.moved(radius * direction.x, radius * direction.y)


def _right_angle(c: Construction, side: Step[Line], axis: Step[Line], apex: Step[Point]) -> RightAngle:
    """By the altitude theorem, the distances of cut and foot from the centroid multiply to i²."""
    cut = c.meet(side, axis)
    return RightAngle(cut, apex, c.meet(c.apply(perpendicular, c.join(cut, apex), apex), axis))


def _reach(angles: Sequence[RightAngle], centroid: Point) -> float:
    """Rounded, so that the last bit of a double never decides between mirror images."""
    cuts = [angle.cut.value for angle in angles]
    return float(f"{max(dist(cut, centroid) if cut.is_finite else inf for cut in cuts):.6g}")
