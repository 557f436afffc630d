"""The strips of M / EI, each with its elastic weight."""

from __future__ import annotations

from math import inf

from graphostatik.beam.sheet.diagrams import samples, visible_extent
from graphostatik.beam.sheet.view import Panel, View
from graphostatik.beam.spans.diagrams import shear_zeros
from graphostatik.beam.spans.simple import Arc
from graphostatik.beam.working import Working
from graphostatik.drawing.bands import Band, Slot
from graphostatik.drawing.figure import Figure
from graphostatik.drawing.lettering import SMALL, text_width
from graphostatik.drawing.pad import DOWN, UP
from graphostatik.geometry import Role

_ARROW, _TIER = 3.5, 3.4
_UNITS = (("rad", 1.0), ("mrad", 1e3), ("µrad", 1e6))


def weight_unit(working: Working) -> tuple[str, float]:
    """The unit in which the heaviest elastic weight needs few zeros, and the factor that leads to it."""
    weights = (force for bent in working.diagrams.bent for _, force in bent.funicular.value.polygon.forces)
    heaviest = max(map(abs, weights), default=0.0)
    return next(((unit, factor) for unit, factor in _UNITS if heaviest * factor >= 0.1), _UNITS[0])


def strips_panel(working: Working, wish: float) -> Panel:
    unit, factor = weight_unit(working)
    places = ((arc, x) for arc in working.diagrams.arcs for x in (*arc.strip[:2], *shear_zeros(arc)))
    noise = working.noise.deflection / working.beam.length**2
    extent = visible_extent((factor * _curvature(arc, x) for arc, x in places), factor * noise)
    hinged = any(field.hinges for field in working.frame.layout.fields)

    def draw(view: View, slot: Slot) -> None:
        view.caption(slot, "strips", unit=unit)
        view.explain(slot, "strips", *["kinks"] * hinged)
        view.legend(Role.LOAD)
        if slot.band.reach:
            view.scale_bar(slot, slot.scale, f"{unit}/{working.beam.units.length}")
        figure = view.figure(slot, slot.scale * factor)
        view.axis(figure)
        for bent in (working.diagrams.bent[index] for index in view.window.fields):
            with figure.showing(bent.funicular.operands[0].index):
                for bow in bent.bows if slot.band.reach else ():
                    _draw_strip(view, figure, bow.arc)
        _draw_weights(view, figure, factor)

    return Panel(Band("strips", 10, wish, extent, padding=(_ARROW + _TIER + 3, _ARROW + _TIER + 3)), draw)


def _curvature(arc: Arc, x: float) -> float:
    return arc.moment_at(x) / arc.strip.law.at(x) + arc.strip.free_curvature


def _draw_strip(view: View, figure: Figure, arc: Arc) -> None:
    curve = [(x, _curvature(arc, x)) for x in samples(view, arc)]
    outline = [(arc.strip.start, 0.0), *curve, (arc.strip.end, 0.0)]
    figure.stroke([figure.xy(x, y) for x, y in outline], Role.AUXILIARY, closed=True, fill="tint")


def _draw_weights(view: View, figure: Figure, factor: float) -> None:
    """Each arrow ends on the axis, so it stands on the side that its strip leaves free. Close ones differ in length."""
    working, words, gap = view.working, view.draft.words, view.working.loading.dislocation
    reached = {1: -inf, -1: -inf}
    for index, field in zip(view.window.fields, view.fields, strict=True):
        step = working.diagrams.bent[index].funicular
        for vertex, (_, weight) in zip(step.value.vertices, step.value.polygon.forces, strict=True):
            if abs(weight) * working.beam.length <= working.noise.deflection:
                continue
            text, sign = words.number(weight * factor), 1 if weight > 0 else -1
            if vertex.x in field.hinges or (gap is not None and vertex.x == gap.x):
                text = words.say("beam.kink_weight", value=text)
            (x, y), half = figure.xy(vertex.x, 0.0), text_width(text, SMALL) / 2 + 0.6
            crowded = x - half < reached[sign]
            reached[sign] = reached[sign] if crowded else x + half
            tail = x, y - sign * (_ARROW + _TIER * crowded)
            with figure.showing(step.operands[0].index):
                figure.arrow(tail, (x, y), Role.LOAD, head=1.8)
                figure.label(text, tail, Role.LOAD, UP if weight > 0 else DOWN, clearance=0.4, optional=True)
