"""A row of direction figures, each under its support."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from math import hypot
from typing import NamedTuple

from graphostatik.beam.sheet.record import Record
from graphostatik.beam.sheet.view import Panel, View
from graphostatik.drawing.bands import Band, Slot, spread
from graphostatik.drawing.figure import Figure
from graphostatik.drawing.line_labels import LineLabel, letter_lines
from graphostatik.drawing.pad import DOWN, UP
from graphostatik.drawing.paper import XY, Box
from graphostatik.drawing.scales import round_down
from graphostatik.drawing.traces import Trace, ink
from graphostatik.geometry import Point, Role
from graphostatik.text import lettered

_BETWEEN, _LETTERING, _WIDEST = 9.0, 4.5, 110.0
# A figure that would fill less of its cell than this is enlarged; less readily from the magnification of variant b.
_SMALLEST, _SMALLEST_MAGNIFIED = 0.4, 0.2
_FACTORS = (1, 1.5, 2, 2.5, 3, 4, 5)
# A half this many times smaller than the other gets a factor of its own.
_LOPSIDED = 4.0


class DirectionRow(NamedTuple):
    """`source` is the band whose sides they copy, and `supports` are the numbers of those that have a figure."""

    purpose: str
    source: str
    supports: Collection[int]


def directions_panel(row: DirectionRow, record: Record, whys: Sequence[str], preferred: float, wish: float) -> Panel:
    """Both scales of the source are enlarged alike, so parallels stay parallel."""
    purpose, source, supports = row
    spans = _spans_by_step(record, purpose)

    def draw(view: View, slot: Slot) -> None:
        names = [(post.bearing, f"directions-{purpose}-{post.bearing.number}") for post in view.posts]
        cells = [(bearing, name, record.traces[name]) for bearing, name in names if bearing.number in supports]
        box = slot.box
        view.caption(slot, "directions", letter=view.letters[source])
        view.explain(slot, *whys)
        view.legend(Role.CONSTRUCTION, Role.MEASURE)
        width = min(box.width / max(len(cells), 1), _WIDEST)
        centres = spread([view.window.x(bearing.x) for bearing, _, _ in cells], width, box)
        for (bearing, name, traces), centre in zip(cells, centres, strict=True):
            cell = Box(centre - width / 2, box.top + _LETTERING, centre + width / 2, box.bottom - _LETTERING)
            sx, sy = view.window.scale, view.drawn_scales[source]
            points = [(sx * p.x, sy * p.y) for one in traces for p in one.points if p.is_finite]
            factors = _factors(points, cell, preferred)
            bounds = _bounds(points, factors)
            origin = centre - bounds.centre[0], box.centre[1] - bounds.centre[1]
            whole = cell.grown(1)
            parts = [(name, factors[0], whole, traces)]
            if factors[0] != factors[1]:
                view.explain(slot, "two_factors")
                parts = [
                    (name, factors[0], whole._replace(right=origin[0]), _half(traces, -1)),
                    (f"{name}-right", factors[1], whole._replace(left=origin[0]), _half(traces, 1)),
                ]
            for own_name, times, frame, own in parts:
                room = Box(frame.left + 1.5, box.top, frame.right - 1.5, box.bottom)
                figure = view.draft.figure(own_name, origin, (sx * times, sy * times), frame, room)
                _draw_figure(figure, own, spans, view.draft.words.say("beam.axis"))
            figure.room = box
            with figure.showing(traces[0].step.index):
                figure.stroke([(origin[0], whole.top), (origin[0], whole.bottom)], Role.GUIDE)
                figure.label(_heading(view, bearing.number, factors), (origin[0], whole.top), side=UP, clearance=0.2)

    return Panel(Band(f"directions-{source}", 22, wish, padding=(0, 0)), draw)


def _factors(points: Sequence[XY], cell: Box, preferred: float) -> XY:
    """For the left and the right half. They share only lines through the middle, so each may have its own."""
    left, right = (max((hypot(x, y) for x, y in points if sign * x > 0), default=0.0) for sign in (-1, 1))
    shares = (1.0, 1.0)
    if 0 < _LOPSIDED * min(left, right) < max(left, right):
        shares = max(0.7 * right / left, 1), max(0.7 * left / right, 1)
    bounds = _bounds(points, shares)
    filled = max(bounds.width / (cell.width - _BETWEEN), bounds.height / cell.height)
    smallest = _SMALLEST if preferred == 1 else _SMALLEST_MAGNIFIED
    times = preferred if not filled or smallest <= preferred * filled <= 1 else round_down(1 / filled, _FACTORS)
    first, second = (times if share == 1 else round_down(times * share, _FACTORS) for share in shares)
    return first, second


def _bounds(points: Sequence[XY], factors: XY) -> Box:
    xs, ys = zip((0.0, 0.0), *((factors[x > 0] * x, factors[x > 0] * y) for x, y in points), strict=True)
    return Box(min(xs), min(ys), max(xs), max(ys))


def _half(traces: Sequence[Trace], sign: int) -> list[Trace]:
    """A line that crosses the middle is cut off there."""
    guides = [one for one in traces if one.role is Role.GUIDE]
    pairs = zip(guides[::2], guides[1::2], strict=True)
    kept = [one for pair in pairs if sign * pair[1].step.value.x_at(0) > 0 for one in pair]
    for one in traces:
        if any(sign * point.x > 0 for point in one.points):
            kept.append(one._replace(points=tuple(p if sign * p.x >= 0 else Point(0.0, 0.0) for p in one.points)))
    return kept


def _heading(view: View, number: int, factors: XY) -> str:
    left, right = map(view.draft.words.given, factors)
    if left != right:
        return f"× {left}, {lettered(f'A_{number}')}, × {right}"
    return lettered(f"A_{number}") + f", × {left}" * (factors[0] != 1)


def _spans_by_step(record: Record, purpose: str) -> dict[int, str]:
    """For each line of the figures, the span whose side it is parallel to, whichever of the two was drawn first."""
    spans = {}
    for figure, traces in record.traces.items():
        for step, _, _ in traces if figure == purpose or figure.startswith(f"directions-{purpose}-") else ():
            if step.operation == "parallel":
                side, line = (step, step.operands[0]) if step.name else (step.operands[0], step)
                spans[line.index] = (side.name or "").partition("side_")[2]
    return spans


def _draw_figure(figure: Figure, traces: Sequence[Trace], spans: Mapping[int, str], axis: str) -> None:
    figure.step = traces[0].step.index
    lines = [one._replace(role=Role.CONSTRUCTION) if one.role is Role.RESULT else one for one in traces]
    ink(figure, [one for one in lines if one.points or one.role is Role.GUIDE])
    verticals = [one.step.value.x_at(0) for one in traces if one.role is Role.GUIDE]
    for inner, outer in zip(verticals[::2], verticals[1::2], strict=True):
        letters = ("n′", "m′") if outer < 0 else ("m″", "n″")
        for letter, (start, end) in zip(letters, ((0, inner), (inner, outer)), strict=True):
            if abs(end - start) * figure.group.scale[0] > 2.5:
                at = figure.xy((start + end) / 2, 0)[0], figure.box.bottom - 2
                figure.label(letter, at, Role.GUIDE, DOWN, clearance=0.2, optional=True)
    for step, _, (q, s) in (one for one in traces if one.role is Role.MEASURE):
        figure.step, prime = step.index, "′" if q.x < 0 else "″" if q.x else ""
        # Each letter stands beyond its own end of the gap.
        outwards = 1.5 if figure.at(q)[1] > figure.at(s)[1] else -1.5
        for letter, point, way in (("q", q, outwards), ("s", s, -outwards)):
            figure.label(letter + prime, figure.at(point), Role.MEASURE, (0.7, way), clearance=0.5)
    ruled = [one for one in traces if len(one.points) == 2 and one.step.index in spans and one.role is not Role.MEASURE]
    letter_lines(
        figure,
        [
            LineLabel(f"({spans[step.index] or axis})", start, end, Role.CONSTRUCTION, step.index, optional=True)
            for step, _, (start, end) in ruled
        ],
        lead_out=False,
    )
