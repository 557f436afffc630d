"""The static moments, plotted over the unrolled midline."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import accumulate, pairwise

from graphostatik.drawing.paper import Box
from graphostatik.drawing.plane import below_caption, length_scale
from graphostatik.drawing.scales import LENGTH_STEPS, fitting_scale
from graphostatik.drawing.wording import with_axes
from graphostatik.geometry import Role, Step
from graphostatik.section.eggenschwyler import FLOWS
from graphostatik.section.flows import Flow
from graphostatik.section.model import Midline
from graphostatik.section.pencil import MOST_NAMED
from graphostatik.section.resultants import PENS
from graphostatik.section.sheet.view import View

_CHORD = 2.0


def draw_flows(view: View, midline: Midline, systems: Sequence[Step[tuple[Flow, ...]]], cell: Box) -> None:
    """The pieces follow one another in their own order and direction."""
    draft, size = view.draft, view.units.millimetres
    view.caption(FLOWS, view.say("caption.flows"), cell)
    box = below_caption(cell)
    stops = list(accumulate((piece.length for piece in midline.pieces), initial=0.0))
    sx = size * fitting_scale(stops[-1] * size, box.width - 6, draft.paper.zoom, LENGTH_STEPS)
    curves = [_curve(stops, flows.value, _CHORD / sx) for flows in systems]
    values = [value for curve in curves for _, value in curve]
    sy = fitting_scale(max(values) - min(values), box.height - 9, draft.paper.zoom)
    origin = box.centre[0] - sx * stops[-1] / 2, box.centre[1] + sy * (max(values) + min(values)) / 2
    figure = draft.figure(FLOWS, origin, (sx, -sy), box)
    view.add_scale(FLOWS, sy, view.unit(3))
    view.margins.scales.append(length_scale(draft, sx, view.units)._replace(caption=view.say("unrolled")))
    figure.path([(0, 0), (stops[-1], 0)], Role.CURVE)
    for number, (start, end) in enumerate(pairwise(stops) if len(stops) <= MOST_NAMED + 1 else (), start=1):
        figure.label(f"({number})", figure.xy((start + end) / 2, 0), side=(0, 1), optional=True)
        for stop in (start, end)[number > 1 :]:
            figure.path([(stop, min(values)), (stop, max(values))], Role.PROJECTION)
    for flows, curve, pen, axis in zip(systems, curves, PENS, "xy", strict=False):
        peak = max(curve, key=lambda point: float(f"{abs(point[1]):.9g}"))
        with figure.showing(flows.index):
            figure.path(curve, pen)
            figure.label(with_axes("S", axis), figure.xy(*peak), pen, (0, -1 if peak[1] > 0 else 1))


def _curve(stops: Sequence[float], flows: Sequence[Flow], chord: float) -> list[tuple[float, float]]:
    points = [(0.0, 0.0)]
    for (start, end), flow in zip(pairwise(stops), flows, strict=True):
        count = 1 + round((end - start) / chord)
        points += [(start + (end - start) * i / count, flow.at(i / count)) for i in range(count + 1)]
    return [*points, (stops[-1], 0.0)]
