"""Which bar to hold in Williot's diagram. Any gives the same displacements, but not an equally clear diagram."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from math import dist, hypot
from statistics import fmean, median

from graphostatik.geometry import Point
from graphostatik.truss.model.web import Web
from graphostatik.truss.strokes import cross, gap, set_off

# As shares of the diagram's size: a length that is easily measured, a bar of Mohr's figure with room for lettering,
# and what rounding leaves between points that coincide.
_MEASURABLE, _LETTERED, _NOISE = 0.03, 0.06, 1e-9


def middle_bar(web: Web) -> int:
    """The middle of a truss turns least, which keeps the diagram small."""
    xs, ys = zip(*web.joints.values(), strict=True)
    middle = (min(xs) + max(xs)) / 2, (min(ys) + max(ys)) / 2
    return min(range(len(web.bars)), key=lambda bar: round(dist(web.middle(bar), middle) / web.size, 9))


def clearest_bar(web: Web, moves: Mapping[str, Point], elongations: Sequence[float]) -> int:
    """Judged by the displacements of a rehearsal. Of bars that are as good, the middle one or else the first."""
    bars = [middle_bar(web), *range(len(web.bars))]
    return max(bars, key=lambda bar: round(_clarity(web, moves, elongations, _turn(web, moves, bar)), 9))


def _turn(web: Web, moves: Mapping[str, Point], bar: int) -> float:
    return cross(web.direction(bar), gap(*(moves[joint] for joint in web.bars[bar].joints))) / web.lengths[bar]


def _clarity(web: Web, moves: Mapping[str, Point], elongations: Sequence[float], turn: float) -> float:
    """A bar that turns spreads the points and opens Mohr's figure, but costs scale."""
    origin = next(iter(web.joints.values()))
    arms = [gap(origin, web.joints[joint]) for joint in moves]
    rest = [Point(turn * arm.y, -turn * arm.x) for arm in arms]
    points = [set_off(start, move)[:2] for start, move in zip(rest, moves.values(), strict=True)]
    size = max(max(values) - min(values) for values in zip(*points, *(start[:2] for start in rest), strict=True))
    if not size:
        return 0.0
    least = _NOISE * size
    apart = [min((d for other in points if (d := dist(point, other)) > least), default=size) for point in points]
    stretches = [abs(elongation) for elongation in elongations if abs(elongation) > least] or [size]
    # A figure that shrinks to a point needs no lettering.
    mohr = median(web.lengths) * abs(turn) if web.size * abs(turn) > least else size
    measurable = (fmean(min(length / size / _MEASURABLE, 1.0) for length in lengths) for lengths in (apart, stretches))
    greatest = max(hypot(*move[:2]) for move in moves.values())
    return sum(measurable) + 0.5 * min(mohr / size / _LETTERED, 1.0) + 0.5 * min(greatest / size, 1.0)
