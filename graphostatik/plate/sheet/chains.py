"""The sheet of a three-term chain: its trials, and the true chain."""

from __future__ import annotations

from collections.abc import Sequence
from math import ceil
from operator import attrgetter

import numpy as np

from graphostatik.drawing.figure import POINT_RADIUS, Figure
from graphostatik.drawing.lettering import NORMAL, SMALL, text_width
from graphostatik.drawing.pad import DOWN, UP
from graphostatik.drawing.paper import Box
from graphostatik.drawing.plane import columns, rows
from graphostatik.drawing.traces import Trace, extent, ink, trace
from graphostatik.geometry import Point, Role, Step
from graphostatik.plate.sheet.diagrams import axis
from graphostatik.plate.sheet.leaf import Leaf
from graphostatik.plate.web.chain import FIRST, Lettering, raise_by
from graphostatik.plate.web.field import Array
from graphostatik.plate.web.method import DrawnWeb
from graphostatik.plate.web.modes import Modes
from graphostatik.text import lettered

_OTHER_WAVES, _VISIBLE = 3, 0.05
_MOST_LINES, _LINE = 3, 3.4


def draw_chain(leaf: Leaf, drawn: DrawnWeb, modes: Modes, names: Lettering) -> None:
    """All figures share their scales, so that fixed points can be carried from one to the next."""
    traces, wire = trace(drawn.construction), drawn.field.lattice.wires[1]
    xs = np.arange(drawn.field.deflection.shape[1], dtype=float) * wire.width
    others = _visible_waves(modes, names.chain)
    titles = [*(name for name in names.trial_figures if name in traces), names.figure]
    heights = {name: [0.0, *extent(traces[name])[1::2]] for name in titles}
    heights[names.figure] += [height for _, chain in others for height in chain.value]
    cells = rows(leaf.area, [1] * len(titles))
    if len(titles) == 4:
        cells = [cell for row in rows(leaf.area, [1, 1]) for cell in columns(row, [1, 1])]
    along = leaf.along(xs[-1], cells[0])
    stations = _Stations(leaf, modes.loads(names), "Π" if names is FIRST else FIRST.chain, along * wire.width)
    upright = min(leaf.upright(own, stations.above(cells[0]), leaf.moment) for own in heights.values())
    fields = {"letter": names.chain, "wave": modes.leading, "mu": leaf.words.number(modes.mu(modes.leading), 5)}
    for name, cell in zip(titles, cells, strict=True):
        kind = "chain" if name == names.figure else "trials" if name == titles[0] else "renewed"
        box = leaf.caption(kind, cell, **fields)
        figure = leaf.figure(name, stations.above(box), xs, heights[name], (along, -upright), leaf.moment)
        figure.room = box
        axis(figure, 0, xs[-1])
        stations.draw(figure, xs, max(heights[name]), min(heights[name]))
        (ink if kind == "chain" else _ink_trials)(figure, traces[name])
        _borrowed_points(figure, traces[name])
        if kind == "trials":
            leaf.explain(*(("split", "formulas") if names is FIRST else ("second_chain",)), "trials")
        elif name == titles[-2]:
            leaf.explain("renewed", figures=len(titles) - 2)
    _finish_chain(figure, traces[names.figure], xs[-1])
    for wave, chain in others:
        with figure.showing(chain.index):
            figure.path(zip(xs.tolist(), (0, *chain.value, 0), strict=True), Role.CURVE)
            m = int(np.argmax(np.abs(chain.value).round(12)))
            side = UP if chain.value[m] > 0 else DOWN
            figure.label(f"k = {wave}", figure.xy(float(xs[m + 1]), chain.value[m]), side=side)
    leaf.explain("chain", "waves")
    leaf.legend(auxiliary="steps", trial="trials", check="renewed", result="chain", curve="waves")
    leaf.legend(load="wave_loads" if names is FIRST else "chain_loads", projection="stepping")


class _Stations:
    """The verticals of a chain, each over its number and its load. Loads too wide for one line take several."""

    def __init__(self, leaf: Leaf, loads: Sequence[Step[Point]], letter: str, pitch: float) -> None:
        self._loads, self._letter = loads, letter
        among = max(abs(load.value.y) for load in loads)
        self._texts = [leaf.words.number(load.value.y, among=among) for load in loads]
        crowding = (max(text_width(text, SMALL) for text in self._texts) + 1.5) / pitch
        self._lines = min(ceil(crowding), _MOST_LINES)
        self._stride = ceil(crowding / self._lines)

    def above(self, cell: Box) -> Box:
        return cell._replace(bottom=cell.bottom - _LINE * (self._lines + 1) + 1)

    def draw(self, figure: Figure, xs: Array, high: float, low: float) -> None:
        (left, foot), stations = figure.xy(0, low), range(self._stride, len(xs) - 1, self._stride)
        for x in xs[[0, *stations, -1]].tolist():
            figure.stroke([figure.xy(x, high), (figure.xy(x, 0)[0], foot + 1.5)], Role.PROJECTION)
        figure.text("m", (left - 2, foot + 4.5), anchor="end")
        figure.text(self._letter, (left - 2, foot + 4.5 + _LINE), role=Role.LOAD, anchor="end")
        for count, m in enumerate(stations, start=1):
            x, line = figure.xy(float(xs[m]), 0)[0], count % self._lines
            if not line:
                figure.text(str(m), (x, foot + 4.5), anchor="middle")
            with figure.showing(self._loads[m - 1].index):
                figure.text(self._texts[m - 1], (x, foot + 4.5 + _LINE * (line + 1)), role=Role.LOAD, anchor="middle")


def _visible_waves(modes: Modes, letter: str) -> list[tuple[int, Step[tuple[float, ...]]]]:
    """The first few after the leading one that stand clear of the axis."""
    chains = dict(zip(modes.waves, modes.chains(letter), strict=True))
    least = _VISIBLE * np.abs(chains.pop(modes.leading).value).max()
    return [(wave, chain) for wave, chain in chains.items() if np.abs(chain.value).max() > least][:_OTHER_WAVES]


def _ink_trials(figure: Figure, traces: Sequence[Trace]) -> None:
    """Each side is heavy between its corners and light where it is produced, and the steps that lead to it are pale."""
    for one in traces:
        step, role, points = one
        if len(points) == 2 and role is Role.CONSTRUCTION:
            corners = sorted((operand.value for operand in step.operands), key=attrgetter("x"))
            produced = zip(sorted(points, key=attrgetter("x")), corners, strict=True)
            ink(figure, [Trace(step, Role.AUXILIARY, ends) for ends in produced if ends[0] != ends[1]])
            ink(figure, [Trace(step, Role.TRIAL, tuple(corners))])
        else:
            ink(figure, [one._replace(role=Role.PROJECTION) if len(points) == 2 and role is Role.AUXILIARY else one])
        if step.operation == raise_by.__name__:
            with figure.showing(step.index):
                figure.arrow(figure.at(step.operands[0].value), figure.at(step.value), Role.LOAD, head=1.4)


def _borrowed_points(figure: Figure, traces: Sequence[Trace]) -> None:
    """The fixed points that another figure found."""
    for step, role, _ in traces:
        if step.operation == "same" and (name := step.operands[0].name) and figure.shows(step.value):
            with figure.showing(step.index):
                figure.dot(figure.at(step.value), POINT_RADIUS, role)
                figure.label(lettered(name), figure.at(step.value), role, UP, size=NORMAL)


def _finish_chain(figure: Figure, traces: Sequence[Trace], length: float) -> None:
    """Inks the chain itself, and its loads."""
    before = length, 0.0
    for step, role, (point, *_) in (one for one in traces if one.points):
        with figure.showing(step.index):
            if role is Role.RESULT:
                figure.path([before, point[:2]], role)
                before, last = point[:2], step
            elif role is Role.LOAD:
                figure.arrow(figure.xy(point.x, 0), figure.xy(*point[:2]), role, head=1.4)
    with figure.showing(last.index):
        figure.path([before, (0, 0)], Role.RESULT)
