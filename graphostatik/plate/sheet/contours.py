"""Contour lines on a plan, broken off for their numbers."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from math import ceil, floor

import numpy as np
import shapely
from contourpy import contour_generator
from shapely.geometry.base import BaseGeometry

from graphostatik.drawing.figure import Figure
from graphostatik.drawing.lettering import SMALL, text_width
from graphostatik.drawing.paper import XY, Box, Stroke
from graphostatik.drawing.scales import round_up
from graphostatik.geometry import Role
from graphostatik.plate.sheet.leaf import Leaf
from graphostatik.plate.web.field import Array, Lattice

_LEVELS, _SMOOTH = 10, 96
_PLACES = (0.62, 0.12, 0.37, 0.87, 0.5, 0.25, 0.75, 0.06, 0.19, 0.31, 0.44, 0.56, 0.69, 0.81, 0.94)
_SHORTEST_NUMBERED, _HEAD_LINE = 14.0, 3.0
_PEAK_GAPS = (1.0, 1.7, 2.4, 3.2, 4.0, 5.0, 6.5, 8.0)
_AROUND = ((0, -1), (0, 1), (1, 0), (-1, 0), (1, -1), (-1, -1), (1, 1), (-1, 1))
# Finer triangles are too small on paper to show their corners.
_MOST_SPLINED = 48

Contour = tuple[float, Array]
"""A level, and a line in the plate's coordinates."""


def interval(values: Array) -> float:
    """Narrow peaks, such as over columns, do not count in full."""
    low, high = np.quantile(values, (0.01, 0.99))
    whole = float(values.max() - values.min())
    return round_up(max(float(high - low), whole / 2.5) / _LEVELS, (1, 2, 2.5, 5)) if whole else 1.0


def levels(values: Array, step: float) -> list[float]:
    """Those that the values really cross."""
    return [k * step for k in range(ceil(values.min() / step + 0.02), floor(values.max() / step - 0.02) + 1)]


def web_contours(lattice: Lattice, values: Array, step: float, *, kinked: bool) -> Iterator[Contour]:
    x, y, heights = lattice.x, lattice.y, levels(values[lattice.inside], step)
    if lattice.inside.all():
        x, y, values = (_smoothed(grid, kinked=kinked) for grid in (x, y, values))
    else:
        x, y, values = _smoothed_triangle(lattice, values)
    generator = contour_generator(x, y, values, line_type="Separate")
    for level in heights:
        # Just off the level, so that no line runs along a supported edge.
        yield from ((level, np.asarray(line)) for line in generator.lines(level + 1e-6 * step))


def draw_contours(
    leaf: Leaf,
    figure: Figure,
    contours: Sequence[Contour],
    peaks: Mapping[str, XY] | None = None,
    covered: Sequence[Box] = (),
) -> None:
    """Lettering keeps clear of the edges and supports that the figure already has. No line enters what is `covered`."""
    strokes = (item for item in figure.group.items if isinstance(item, Stroke) and item.role is not Role.GUIDE)
    edge = shapely.MultiLineString([(*one.points, one.points[0]) if one.closed else one.points for one in strokes])
    lines = [
        (level, shapely.LineString(line * figure.group.scale + figure.group.origin).simplify(0.02))
        for level, line in contours
    ]
    blanks: list[BaseGeometry] = [shapely.box(*box) for box in covered]
    blanks += [shapely.Point(at).buffer(0.6) for at in (peaks or {}).values()]
    for name, at in (peaks or {}).items():
        blanks.append(_mark_peak(figure, name, at, [edge, *blanks], [line for _, line in lines]))
    blank = shapely.union_all(blanks)
    taken: list[BaseGeometry] = [edge, blank.buffer(0.8)]
    for number, (level, line) in enumerate(lines):
        role = Role.CHECK if level < 0 else Role.CONSTRUCTION if level else Role.AUXILIARY
        others = [other for k, (_, other) in enumerate(lines) if k != number]
        text, rest = leaf.words.given(level), line if level else line.difference(edge.buffer(0.05))
        box = _free_place(line, text_width(text, SMALL), taken, others)
        if box is not None and rest.intersects(box):
            taken.append(box.buffer(1.2))
            figure.text(text, (box.centroid.x, box.centroid.y + 0.36 * SMALL), role=role, anchor="middle")
            # Wide enough that no dash passes for a minus sign.
            rest = rest.difference(box.buffer(0.5 * (level < 0)))
        for piece in shapely.get_parts(rest.difference(blank) if rest.intersects(blank) else rest):
            if piece.length:
                figure.stroke(map(tuple, shapely.get_coordinates(piece).tolist()), role)


def _mark_peak(
    figure: Figure, name: str, at: XY, taken: Sequence[BaseGeometry], lines: Sequence[BaseGeometry]
) -> shapely.Polygon:
    """Returns the box of its name, which stays close even among contours, lest it seem to name another field."""
    half = np.array([text_width(name, SMALL) / 2 + 0.5, 1.5])
    room = shapely.box(*figure.box._replace(top=figure.box.top + _HEAD_LINE))
    for gap in _PEAK_GAPS:
        centres = [at + np.multiply(way, half + gap / np.hypot(*way)) for way in _AROUND]
        boxes = [shapely.box(*(centre - half), *(centre + half)) for centre in centres]
        if free := [box for box in boxes if room.contains(box) and not shapely.intersects(box, taken).any()]:
            break
    box: shapely.Polygon = min(free or boxes, key=lambda one: sum(one.intersects(line) for line in lines))
    figure.dot(at, 0.6, Role.RESULT, "ink")
    figure.text(name, (box.centroid.x, box.centroid.y + 0.36 * SMALL), role=Role.RESULT, anchor="middle")
    return box


def _free_place(
    line: BaseGeometry, width: float, taken: Sequence[BaseGeometry], others: Sequence[BaseGeometry]
) -> shapely.Polygon | None:
    for share in _PLACES if line.length > _SHORTEST_NUMBERED else ():
        at = line.interpolate(share, normalized=True)
        box = shapely.box(at.x - width / 2 - 0.4, at.y - 1.4, at.x + width / 2 + 0.4, at.y + 1.4)
        if not shapely.intersects(box, [*taken, *others]).any():
            return box
    return None


def _smoothed(grid: Array, *, kinked: bool) -> Array:
    """A draughtsman's curve through the nodes. Moments have kinks, which a spline would overshoot."""
    from scipy.interpolate import CubicSpline, PchipInterpolator  # type: ignore[import-untyped, unused-ignore]

    for axis, count in enumerate(grid.shape):
        places = np.linspace(0, count - 1, (count - 1) * ceil(_SMOOTH / count) + 1)
        grid = (PchipInterpolator if kinked else CubicSpline)(np.arange(count), grid, axis=axis)(places)
    return grid


def _smoothed_triangle(lattice: Lattice, values: Array) -> tuple[Array, Array, Array]:
    """By a spline that favours no wire, and is exact for the cubic moments of a uniform load."""
    from scipy.interpolate import LinearNDInterpolator, RBFInterpolator

    count = len(values) - 1
    side, fine = lattice.x[count, 0], count * ceil(2 * _SMOOTH / count)
    i, j = np.indices((fine + 1, fine + 1))
    x, y = (i * lattice.x[1, 0] + j * lattice.x[0, 1]) * count / fine, j * lattice.y[0, 1] * count / fine
    nodes, inside = np.stack([lattice.x, lattice.y], axis=-1)[lattice.inside] / side, i + j <= fine
    # A hair inside the edges, so that rounding loses none of their places.
    middle = nodes.mean(axis=0)
    places = middle + (np.stack([x, y], axis=-1)[inside] / side - middle) * (1 - 1e-9)
    heights, known = np.zeros(x.shape), values[lattice.inside]
    if count > _MOST_SPLINED:
        heights[inside] = LinearNDInterpolator(nodes, known)(places)
    else:
        heights[inside] = RBFInterpolator(nodes, known, kernel="cubic", degree=3)(places)
    return x, y, np.ma.array(heights, mask=~inside)
