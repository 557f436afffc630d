"""The closing-line chain by Ostenfeld's case I, and the reactions that it gives.

His construction ties each support moment to its two neighbours. Posts over the supports also tie it to the next but
one. Those terms go to the load side, like the settlements in his equation (4), and the chain is redrawn until
it stands.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from math import inf

from graphostatik.beam.ostenfeld.rigid import draw_rigid_chain
from graphostatik.beam.spans.corners import MAIN_FIGURE, Board, Ends
from graphostatik.beam.spans.fixed_verticals import draw_fixed_verticals
from graphostatik.beam.spans.frame import LEFT, RIGHT, Frame, draw_frame
from graphostatik.beam.spans.layout import Bearing, Field, Layout
from graphostatik.errors import GeometryError
from graphostatik.geometry import Construction, Line, Point, Role, Step
from graphostatik.truss.bow import Bow
from graphostatik.truss.girder.spans import Spans, draw_spans
from graphostatik.truss.girder.weights import Weights, sum_weights
from graphostatik.truss.model import Truss
from graphostatik.truss.model.elimination import RIGHT_SIDE, solve

_MOST_PASSES, _STANDS = 30, 1e-14


@dataclass(frozen=True)
class Girder:
    """`passes` is how often the chain was drawn. With none, its corners were calculated, and there is no frame."""

    spans: Spans
    weights: Weights
    frame: Frame | None
    sides: Sequence[Step[Line]]
    passes: int
    reactions: dict[str, Step[Point]]

    @property
    def moments(self) -> list[float]:
        """Ostenfeld's X, which is hogging."""
        return _corners(self.spans, self.sides)


def reaction(simple: tuple[float, float], left: Line, right: Line) -> Point:
    """That of the simple spans, and the bend of the chain."""
    return Point(simple[0], simple[1] + left.slope - right.slope)


def draw_girder(c: Construction, truss: Truss, bow: Bow, rigidities: Sequence[float]) -> Girder:
    spans = draw_spans(c, truss)
    weights = sum_weights(truss, bow, spans, rigidities)
    passes, slopes = _rehearse(spans, weights)
    frame, sides = _draw_chain(c, spans, weights, slopes) if passes else (None, _calculate_chain(c, spans, weights))
    c.stage("truss.girder.reactions", spans.funiculars[0].operands[0].figure, Role.HIDDEN)
    level = c.given(Line.horizontal(0.0))
    bends = zip(spans.supports, spans.simple_reactions, pairwise([level, *sides, level]), strict=True)
    reactions = {joint: c.apply(reaction, simple, *bend) for joint, simple, bend in bends}
    return Girder(spans, weights, frame, sides, passes, reactions)


def _draw_ends(c: Construction, spans: Spans) -> Ends:
    c.stage("truss.girder.ends", MAIN_FIGURE, Role.RESULT)
    left = c.given(Point(spans.stops[0], spans.end_moments[0]), "a_0")
    right = c.given(Point(spans.stops[-1], spans.end_moments[1]), f"a_{len(spans.stops) - 1}")
    return Ends({LEFT: left, RIGHT: right}, {})


def _draw_chain(
    c: Construction, spans: Spans, weights: Weights, slopes: Sequence[tuple[float, float]]
) -> tuple[Frame, list[Step[Line]]]:
    bearings = tuple(Bearing(number, x, 0.0, inf) for number, x in enumerate(spans.stops))
    bays = tuple(Field(r, spans.stops[r - 1], spans.stops[r], (), f) for r, f in enumerate(weights.flexibilities, 1))
    layout = Layout(bearings, bays, bays, False, False)
    frame = draw_frame(c, layout)
    verticals = {sweep.letter: draw_fixed_verticals(c, frame, sweep) for sweep in frame.sweeps}
    return frame, draw_rigid_chain(c, frame, Board(layout), verticals, slopes, _draw_ends(c, spans))


def _rehearse(spans: Spans, weights: Weights) -> tuple[int, list[tuple[float, float]]]:
    """The number of passes, and the end slopes for the last. No passes if the chain does not come to stand."""
    beside = [(left.far + left.end, right.far + right.start) for left, right in pairwise(weights.flexibilities)]
    has_verticals = all(left and right and left + right for left, right in beside)
    equations, slopes = weights.equations(), weights.slopes
    for passes in range(1, _MOST_PASSES + 1) if has_verticals else ():
        try:
            moments = _corners(spans, _draw_chain(Construction(), spans, weights, slopes)[1])
        except GeometryError:
            break
        terms = [[-side, *(factor * moments[s] for s, factor in row.items())] for row, side in equations]
        if max(abs(sum(row)) for row in terms) <= _STANDS * max(sum(map(abs, row)) for row in terms):
            return passes, slopes
        slopes = _corrected(weights, moments)
    return 0, slopes


def _corrected(weights: Weights, moments: Sequence[float]) -> list[tuple[float, float]]:
    slopes = [list(ends) for ends in weights.slopes]
    for (r, s), coupling in weights.couplings.items():
        slopes[r][0] -= coupling * moments[s]
        slopes[s - 1][1] -= coupling * moments[r]
    return [(start, end) for start, end in slopes]


def _corners(spans: Spans, sides: Sequence[Step[Line]]) -> list[float]:
    inner = (side.value.y_at(x) for side, x in zip(sides[1:], spans.stops[1:], strict=False))
    return [spans.end_moments[0], *inner, spans.end_moments[1]]


def _calculate_chain(c: Construction, spans: Spans, weights: Weights) -> list[Step[Line]]:
    last = len(spans.stops) - 1
    rows = [{0: 1.0, RIGHT_SIDE: spans.end_moments[0]}, {last: 1.0, RIGHT_SIDE: spans.end_moments[1]}]
    for r, (row, side) in enumerate(weights.equations(), start=1):
        rows.append({key: value / row[r] for key, value in (row | {RIGHT_SIDE: side}).items()})
    moments, ends = solve(rows, last + 1), _draw_ends(c, spans).points
    c.stage("truss.girder.calculated", MAIN_FIGURE, Role.RESULT)
    inner = [c.calculated(Point(spans.stops[r], moments[r]), f"a_{r}") for r in range(1, last)]
    return [c.join(*pair, f"side_{r}") for r, pair in enumerate(pairwise([ends[LEFT], *inner, ends[RIGHT]]), start=1)]
