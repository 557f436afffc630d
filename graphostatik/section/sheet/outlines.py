"""The section itself: its outline, hatched, and the midlines of its walls."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise
from math import ceil, dist, floor

import shapely

from graphostatik.drawing.dimensions import draw_axes
from graphostatik.drawing.figure import Figure
from graphostatik.drawing.pens import PENS
from graphostatik.geometry import Line, Point, Role
from graphostatik.section.model import Midline, Pair, SectionProblem, SolidSection, ThinSection
from graphostatik.section.sheet.view import View

_HATCH_PITCH, _CLEAR_OF_WALL = 3.0, 3.8
# Walls thinner than this on paper, in mm, are one heavy line.
_THINNEST = 1.0


def draw_section(figure: Figure, problem: SectionProblem, *, hatched: bool = True) -> None:
    if isinstance(problem, SolidSection):
        shape = shapely.Polygon(problem.outline, problem.holes)
        _draw_shape(figure, shape, Role.STRUCTURE)
        if hatched:
            _hatch(figure, shape)
    elif isinstance(problem, ThinSection):
        _draw_walls(figure, problem.midline)


def draw_datum(view: View, figure: Figure) -> None:
    draw_axes(figure, view.words, min(view.working.corners))
    if isinstance(view.working.problem, ThinSection):
        # The datum usually lies in a wall, so its coordinates stand further off.
        figure.labels[-1] = figure.labels[-1]._replace(clearance=_CLEAR_OF_WALL)


def silhouette(problem: SectionProblem) -> list[Pair]:
    """Points that a figure must hold to show the section."""
    if isinstance(problem, ThinSection):
        midline = problem.midline
        return [corner for p in midline.pieces for corner in band(*midline.ends(p), p.thickness * bool(p.area))]
    return list(problem.hull) if isinstance(problem, SolidSection) else []


def wall_breadth(figure: Figure, problem: SectionProblem, line: Line) -> float:
    """On paper, of the thickest wall along a line, with its outline."""
    thickness = 0.0
    if isinstance(problem, ThinSection):
        midline = problem.midline
        along = (p for p in midline.pieces if all(line.distance(Point(*at)) < p.thickness for at in midline.ends(p)))
        thickness = max((piece.thickness for piece in along), default=0.0)
    return thickness * figure.group.scale[0] + PENS[Role.STRUCTURE].width


def band(start: Pair, end: Pair, thickness: float, beyond: float = 0.0) -> list[Pair]:
    """The corners of a wall, produced by `beyond` at both ends."""
    length = dist(start, end)
    dx, dy = (end[0] - start[0]) / length, (end[1] - start[1]) / length
    return [
        (x + out * beyond * dx - side * dy * thickness / 2, y + out * beyond * dy + side * dx * thickness / 2)
        for (x, y), out, side in ((start, -1, 1), (start, -1, -1), (end, 1, -1), (end, 1, 1))
    ]


def draw_cuts(figure: Figure, section: SolidSection, cuts: Sequence[tuple[Pair, Pair]], role: Role) -> None:
    _draw_inside(figure, shapely.Polygon(section.outline, section.holes), cuts, role)


def _draw_walls(figure: Figure, midline: Midline) -> None:
    solid = [piece for piece in midline.pieces if piece.area]
    fine = max(piece.thickness for piece in solid) * figure.group.scale[0] < 2 * _THINNEST
    for piece in midline.pieces:
        figure.path(midline.ends(piece), Role.MATCH if not piece.area else Role.STRUCTURE if fine else Role.DIMENSION)
    if fine:
        return
    bands = [shapely.Polygon(band(*midline.ends(piece), piece.thickness)) for piece in solid]
    for meeting in midline.pieces_at_joints():
        for pair in pairwise(midline.pieces[index] for index in meeting if midline.pieces[index].area):
            # Two walls, each produced a little, share the mitre of their corner.
            beyond = min(piece.thickness for piece in pair) * 0.1 + max(piece.thickness for piece in pair) / 2
            first, second = (shapely.Polygon(band(*midline.ends(p), p.thickness, beyond)) for p in pair)
            bands.append(first.intersection(second).convex_hull.buffer(0))
    shape = shapely.union_all(bands)
    _draw_shape(figure, shape, Role.CURVE)
    _hatch(figure, shape)


def _draw_shape(figure: Figure, shape: shapely.Geometry, role: Role) -> None:
    for ring in shapely.get_rings(shapely.get_parts(shape)):
        figure.stroke([figure.xy(x, y) for x, y in ring.coords[:-1]], role, closed=True)


def _hatch(figure: Figure, shape: shapely.Geometry) -> None:
    left, bottom, right, top = map(float, shapely.bounds(shape))
    pitch, height = _HATCH_PITCH / figure.group.scale[0], top - bottom
    starts = [left + pitch * (index + 0.5) for index in range(floor(-height / pitch), ceil((right - left) / pitch))]
    _draw_inside(figure, shape, [((x, bottom), (x + height, top)) for x in starts], Role.PROJECTION)


def _draw_inside(figure: Figure, shape: shapely.Geometry, lines: Sequence[tuple[Pair, Pair]], role: Role) -> None:
    pieces = shapely.get_parts(shapely.intersection([shapely.LineString(line) for line in lines], shape))
    for index, piece in enumerate(piece for piece in pieces if piece.length):
        # To and fro, so that two pieces in line are never taken for one that a label has broken.
        figure.path(piece.coords[:: -1 if index % 2 else 1], role)
