"""The conventional signs for supports, loads, load lines and diagrams. Each takes its points on paper."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import pairwise
from math import ceil, copysign, cos, pi, radians, sin

from graphostatik.drawing.pad import Pad
from graphostatik.drawing.paper import XY, Box
from graphostatik.geometry import Role

BEARING_HEIGHT, SPRING_HEIGHT, COLUMN_HEIGHT = 3.4, 5.0, 9.0
_HATCH_PITCH, _SIDESTEP, _HEAD = 1.8, 0.9, 1.5


def ground(pad: Pad, at: XY, half_width: float = 3.0) -> None:
    x, y = at
    pad.stroke([(x - half_width, y), (x + half_width, y)], Role.OUTLINE)
    for index in range(round(2 * half_width)):
        start = x - half_width + index + 1
        pad.stroke([(start, y), (start - 1, y + 1.1)], Role.DIMENSION)


def bearing(pad: Pad, at: XY) -> XY:
    """A triangle under a hinge. Returns the middle of its base."""
    x, y = at
    base = y + BEARING_HEIGHT
    pad.stroke([at, (x + 2, base), (x - 2, base)], Role.OUTLINE, closed=True, fill="paper")
    pad.dot((x, y + 0.5), 0.45, Role.OUTLINE)
    return x, base


def pin(pad: Pad, at: XY) -> None:
    ground(pad, bearing(pad, at))


def roller(pad: Pad, at: XY) -> None:
    x, y = bearing(pad, at)
    ground(pad, (x, y + 0.8))


def spring(pad: Pad, at: XY) -> XY:
    """Returns its foot."""
    x, y = at
    turns = [(x + (1.4 if index % 2 else -1.4), y + 0.9 + 0.64 * index) for index in range(6)]
    foot = x, y + SPRING_HEIGHT
    pad.stroke([at, (x, y + 0.6), *turns, (x, foot[1] - 0.6), foot], Role.OUTLINE)
    return foot


def spiral(pad: Pad, at: XY) -> None:
    """A rotational spring, wound about the point and anchored below it."""
    x, y = at
    angles = [index * pi / 12 for index in range(43)]
    coil = [(x + (0.7 + 0.19 * angle) * sin(angle), y + (0.7 + 0.19 * angle) * cos(angle)) for angle in angles]
    pad.stroke([*coil, (coil[-1][0], y + BEARING_HEIGHT), (x, y + BEARING_HEIGHT)], Role.OUTLINE)


def wall(pad: Pad, at: XY, outwards: int) -> None:
    """A clamp at an end, hatched on the side away from the beam."""
    x, y = at
    pad.stroke([(x, y - 3.5), (x, y + 3.5)], Role.CURVE)
    for index in range(7):
        pad.stroke([(x, y - 3.5 + index), (x + 1.2 * outwards, y - 2.3 + index)], Role.DIMENSION)


def block(pad: Pad, at: XY) -> XY:
    """A clamp that the beam runs through. Returns the middle of its base."""
    x, y = at
    pad.rectangle(Box(x - 1.3, y - 1.3, x + 1.3, y + BEARING_HEIGHT), Role.OUTLINE, "ink")
    return x, y + BEARING_HEIGHT


def column(pad: Pad, at: XY, *, pinned: bool, rigid_head: bool) -> XY:
    """Returns its foot."""
    x, y = at
    foot = x, y + COLUMN_HEIGHT
    top_of_foot = x, foot[1] - (BEARING_HEIGHT if pinned else 0)
    pad.stroke([at, top_of_foot], Role.STRUCTURE)
    if rigid_head:
        pad.stroke([(x - 1.6, y), (x + 1.6, y), (x, y + 2.6)], Role.OUTLINE, closed=True, fill="ink")
    if pinned:
        bearing(pad, top_of_foot)
    return foot


def lattice(pad: Pad, at: XY) -> XY:
    """A trussed pier. Returns the middle of its foot."""
    x, y = at
    levels = [(1.2 + 0.4 * index, y + COLUMN_HEIGHT * index / 4) for index in range(5)]
    for sign in (-1, 1):
        pad.stroke([(x + sign * half, level) for half, level in levels], Role.OUTLINE)
        pad.stroke([(x + sign * (-1) ** i * half, level) for i, (half, level) in enumerate(levels)], Role.DIMENSION)
    return x, y + COLUMN_HEIGHT


def couple(pad: Pad, at: XY, *, clockwise: bool, radius: float = 4.0) -> None:
    """Its head ends above the line that it stands on, which would hide it."""
    angles = [radians(degrees) for degrees in range(165, 14, -10)]
    arc = [(at[0] + radius * cos(angle), at[1] - radius * sin(angle)) for angle in angles[:: 1 if clockwise else -1]]
    pad.stroke(arc[:-3], Role.LOAD)
    (x, y), (tip_x, tip_y) = arc[-4], arc[-1]
    dx, dy = 0.3 * (tip_x - x), 0.3 * (tip_y - y)
    pad.stroke([arc[-1], (x - dy, y + dx), (x + dy, y - dx)], Role.LOAD, closed=True, fill="ink")
    pad.dot(at, 0.45, Role.LOAD, "ink")


def dimension_chain(pad: Pad, xs: Sequence[float], y: float) -> None:
    pad.stroke([(xs[0] - 1.5, y), (xs[-1] + 1.5, y)], Role.DIMENSION)
    for x in xs:
        pad.stroke([(x - 0.8, y + 0.8), (x + 0.8, y - 0.8)], Role.OUTLINE)
        pad.stroke([(x, y - 1.5), (x, y + 1.5)], Role.DIMENSION)


def hatch(pad: Pad, curve: Sequence[XY], base: Sequence[XY]) -> None:
    """Between two polylines on paper, which run from left to right over the same stretch."""
    start, end = curve[0][0], curve[-1][0]
    xs = [start + (index + 0.5) * _HATCH_PITCH for index in range(ceil((end - start) / _HATCH_PITCH - 0.5))]
    for x, foot, tip in zip(xs, _levels(base, xs), _levels(curve, xs), strict=False):
        if abs(tip - foot) > 0.1:
            pad.stroke([(x, foot), (x, tip)], Role.HATCH)


def draw_fan(pad: Pad, pole: XY, corners: Sequence[XY]) -> list[XY]:
    """The rays and the load line, on paper. Returns the middle of each force."""
    for corner in corners:
        pad.stroke([pole, corner], Role.RAY)
    return draw_upright_forces(pad, pole, corners, [pad.step] * len(corners))


def draw_upright_forces(pad: Pad, pole: XY, corners: Sequence[XY], steps: Sequence[int | None]) -> list[XY]:
    """Each force belongs to the step of the corner at its head."""
    levels, x = [y for _, y in corners], corners[0][0]
    upwards, middles = levels[-1] < levels[0] - 0.01, []
    for (tail, tip), step in zip(pairwise(levels), steps[1:], strict=True):
        across = x
        with pad.showing(step):
            if abs(tip - tail) > 0.05 and (tip < tail) != upwards:
                # A force that runs back stands aside, away from the pole, so as not to hide the others.
                across -= copysign(_SIDESTEP, pole[0] - x)
                pad.stroke([(x, tail), (x, tip)], Role.DIMENSION)
            pad.arrow((across, tail), (across, tip), Role.LOAD, _HEAD)
        middles.append((across, (tail + tip) / 2))
    return middles


def _levels(line: Sequence[XY], xs: Sequence[float]) -> Iterator[float]:
    index = 0
    for (x0, y0), (x1, y1) in pairwise(line):
        while index < len(xs) and xs[index] < x1:
            yield y0 + (y1 - y0) * (xs[index] - x0) / (x1 - x0)
            index += 1
