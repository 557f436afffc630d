"""A funicular drawn again under its large force polygons, at the same scale, with its strings numbered."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace

from graphostatik.beam.model import Couple
from graphostatik.beam.sheet.diagrams import samples, visible_extent
from graphostatik.beam.sheet.strings import annotate_strings, draw_strings
from graphostatik.beam.sheet.view import Panel, View
from graphostatik.beam.spans.diagrams import shear_zeros
from graphostatik.beam.working import Working
from graphostatik.drawing.bands import Band, Slot
from graphostatik.drawing.figure import Figure
from graphostatik.geometry import Role

_PADDING = (4.0, 5.0)


def simple_ordinates(working: Working) -> Iterable[float]:
    for span in working.simple.spans:
        yield from (vertex.y for vertex in span.funicular.value.vertices)
        for arc in span.arcs:
            yield from map(arc.moment_at, (arc.strip.start, *shear_zeros(arc), arc.strip.end))


def draw_simple_moments(view: View, figure: Figure) -> None:
    view.legend(Role.CURVE)
    for index, field in zip(view.window.fields, view.fields, strict=True):
        span = view.working.simple.spans[index]
        draw_strings(figure, field, span.funicular)
        with figure.showing(span.funicular.index):
            curve = [(x, arc.moment_at(x)) for arc in span.arcs for x in samples(view, arc)]
            figure.path([(field.start, 0.0), *curve, (field.end, 0.0)], Role.CURVE)


def simple_moments_panel(working: Working, original: Band) -> Panel:
    def draw(view: View, slot: Slot) -> None:
        figure = _open(view, slot, original, working.beam.units.moment, "funicular")
        view.explain(slot, *["couple"] * any(isinstance(load, Couple) for load in working.loading.loads))
        draw_simple_moments(view, figure)
        for index, field in zip(view.window.fields, view.fields, strict=True):
            annotate_strings(figure, field, working.simple.spans[index].funicular)

    extent = visible_extent(simple_ordinates(working), working.noise.moment)
    share = (extent[1] - extent[0]) / original.reach if original.reach else 1.0
    band = replace(original, extent=extent, least=share * original.least, wish=share * original.wish)
    return Panel(_copy(band, "simple-moments"), draw)


def weights_funicular_panel(original: Band, unit: str) -> Panel:
    def draw(view: View, slot: Slot) -> None:
        figure = _open(view, slot, original, unit, "deflection")
        gap = view.working.loading.dislocation
        view.explain(slot, *["slip"] * bool(gap and gap.slip))
        view.legend(Role.RESULT, result="results")
        for index, field in zip(view.window.fields, view.fields, strict=True):
            bent = view.working.diagrams.bent[index]
            draw_strings(figure, field, bent.funicular)
            annotate_strings(figure, field, bent.funicular)
            with figure.showing(bent.funicular.index):
                curve = [(x, bow.deflection_at(x)) for bow in bent.bows for x in samples(view, bow.arc)]
                figure.path(curve, Role.RESULT)

    return Panel(_copy(original, "weights-funicular"), draw)


def _copy(original: Band, name: str) -> Band:
    return replace(original, name=name, scale_name=original.key, padding=_PADDING)


def _open(view: View, slot: Slot, original: Band, unit: str, why: str) -> Figure:
    view.caption(slot, slot.band.name, letter=view.letters[original.name])
    view.explain(slot, why)
    if slot.band.reach:
        view.scale_bar(slot, slot.scale, unit)
    figure = view.figure(slot, slot.scale)
    view.axis(figure)
    return figure
