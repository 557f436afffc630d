"""Divides a section into the small areas that its funicular polygons take as forces."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import pairwise
from math import fsum, sqrt
from typing import NamedTuple

import shapely
from shapely.geometry.polygon import orient

from graphostatik.section.model import Midline, Pair, SolidSection
from graphostatik.section.model.extent import size_of

# Half a wall's area at each of these fractions of its length has exactly the wall's second moments.
_GYRATION_POINTS = (0.5 - sqrt(1 / 12), 0.5 + sqrt(1 / 12))
# Lever arms that differ by less than this share of the section's size differ by rounding.
_SAME_ARM = 1e-12


class Part(NamedTuple):
    """`own` holds ∫x², ∫y² and ∫xy about the part's centre: what is lost by taking it as a point.

    A part of a thin section is made of half walls, which stand at `halves`.
    """

    area: float
    centre: Pair
    own: tuple[float, float, float] = (0.0, 0.0, 0.0)
    halves: tuple[Pair, ...] = ()


def wall_parts(midline: Midline, axis: int) -> list[Part]:
    """In the order of their x for axis 0, or of their y for axis 1. Halves on one line of action are one part."""
    parts = []
    for piece in midline.pieces:
        (x0, y0), (x1, y1) = midline.ends(piece)
        if piece.area:
            parts += [Part(piece.area / 2, (x0 + t * (x1 - x0), y0 + t * (y1 - y0))) for t in _GYRATION_POINTS]
    groups = in_lines([part.centre[axis] for part in parts], size_of(midline.joints))
    return [_joined([parts[index] for index in group]) for group in groups]


def in_lines(arms: Sequence[float], size: float) -> list[list[int]]:
    """The indices of rising lever arms, gathered by their line of action."""
    lines: list[list[int]] = []
    for index in sorted(range(len(arms)), key=arms.__getitem__):
        if not lines or arms[index] - arms[lines[-1][0]] > _SAME_ARM * size:
            lines.append([])
        lines[-1].append(index)
    return [sorted(line) for line in lines]


def _joined(halves: Sequence[Part]) -> Part:
    area, first = fsum(half.area for half in halves), halves[0].centre
    x, y = (first[i] + fsum(half.area * (half.centre[i] - first[i]) for half in halves) / area for i in (0, 1))
    return Part(area, (x, y), halves=tuple(half.centre for half in halves))


def strip_edges(section: SolidSection, axis: int) -> list[float]:
    low, high = min(corner[axis] for corner in section.outline), max(corner[axis] for corner in section.outline)
    return [*(low + (high - low) * index / section.divisions for index in range(section.divisions)), high]


def strip_parts(section: SolidSection, axis: int) -> list[Part]:
    """Strips of equal width: upright for axis 0, level for axis 1."""
    shape = shapely.Polygon(section.outline, section.holes)
    left, bottom, right, top = shape.bounds
    parts = []
    for low, high in pairwise(strip_edges(section, axis)):
        window = shapely.box(left, low, right, high) if axis else shapely.box(low, bottom, high, top)
        pieces = shapely.get_parts(shape.intersection(window))
        parts.append(_strip([orient(piece) for piece in pieces if isinstance(piece, shapely.Polygon)]))
    return parts


def _strip(pieces: Sequence[shapely.Polygon]) -> Part:
    strip = shapely.MultiPolygon(pieces)
    centre = strip.centroid.x, strip.centroid.y
    rings = [ring for piece in pieces for ring in (piece.exterior, *piece.interiors)]
    edges = [edge for ring in rings for edge in pairwise((x - centre[0], y - centre[1]) for x, y in ring.coords)]
    xx, yy, xy = map(fsum, zip(*(terms for edge in edges for terms in _beside(*edge)), strict=True))
    return Part(strip.area, centre, (xx, yy, xy))


def _beside(start: Pair, end: Pair) -> Iterator[tuple[float, float, float]]:
    """Simpson's terms for the trapezium between an edge and the y axis. They are exact, the integrands being cubic."""
    middle = (start[0] + end[0]) / 2, (start[1] + end[1]) / 2
    for weight, (x, y) in ((1, start), (4, middle), (1, end)):
        area = weight * x * (end[1] - start[1]) / 6
        yield area * x * x / 3, area * y * y, area * x * y / 2
