"""The closing lines on the springs that are drawn, bare, for the first sheet."""

from __future__ import annotations

from graphostatik.beam.bed.sheet.diagrams import edges, open_figure
from graphostatik.beam.bed.working import BedWorking
from graphostatik.beam.sheet.diagrams import samples, visible_extent
from graphostatik.beam.sheet.record import Record
from graphostatik.beam.sheet.view import Panel, View
from graphostatik.beam.spans.corners import MAIN_FIGURE
from graphostatik.beam.spans.diagrams import shear_zeros
from graphostatik.drawing.bands import Band, Slot
from graphostatik.drawing.figure import Figure
from graphostatik.drawing.pad import UP
from graphostatik.drawing.traces import point_label
from graphostatik.geometry import Role

BARE_FIGURE = "chain"


def bare_panel(drawn: BedWorking, record: Record) -> Panel:
    sprung = drawn.on_springs._working
    arcs = [arc for span in sprung.simple.spans for arc in span.arcs]
    heights = [arc.moment_at(x) for arc in arcs for x in (arc.strip.start, *shear_zeros(arc), arc.strip.end)]
    extent = visible_extent([*heights, *record.corner_heights(MAIN_FIGURE)], sprung.noise.moment)

    def draw(view: View, slot: Slot) -> None:
        note = view.draft.words.say("bed.repeated", letter=view.letters[MAIN_FIGURE])
        figure = open_figure(view, slot, note, sprung.beam.units.moment)
        view.legend(Role.CURVE, Role.CONSTRUCTION, construction="gap")
        _draw_lines(view, figure, edges(drawn))
        for step, role, points in record.traces.get(MAIN_FIGURE, ()):
            if role is Role.RESULT and step.name and len(points) == 1 and figure.shows(points[0]):
                figure.point(points[0], None, point_label(step, False), role, side=UP)

    return Panel(Band(BARE_FIGURE, 18, 32, extent, padding=(5, 2.5)), draw)


def _draw_lines(view: View, figure: Figure, read_at: list[float]) -> None:
    """M₀, the closing lines, and the gaps between them where the moment is read off."""
    for field, span, side in zip(view.fields, view.working.simple.spans, view.working.sides, strict=True):
        curve = [(x, arc.moment_at(x)) for arc in span.arcs for x in samples(view, arc)]
        closing = [(x, side.value.y_at(x)) for x in (field.start, field.end)]
        outline = [figure.xy(x, y) for x, y in (*curve, *reversed(closing))]
        figure.stroke(outline, Role.HATCH, closed=True, fill="tint")
        figure.path([(field.start, 0.0), *curve, (field.end, 0.0)], Role.CURVE)
        figure.path(closing, Role.RESULT)
        for arc in span.arcs:
            for x in (x for x in read_at if arc.strip.start <= x < arc.strip.end):
                figure.path([(x, arc.moment_at(x)), (x, side.value.y_at(x))], Role.CONSTRUCTION)
