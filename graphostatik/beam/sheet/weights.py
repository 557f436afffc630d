"""The strips of M / EI, each with its elastic weight."""

from __future__ import annotations

from graphostatik.beam.sheet.diagrams import samples, visible_extent
from graphostatik.beam.sheet.view import Panel, View
from graphostatik.beam.spans.diagrams import shear_zeros
from graphostatik.beam.spans.layout import Field
from graphostatik.beam.spans.mohr import BentField
from graphostatik.beam.spans.simple import Arc
from graphostatik.beam.working import Working
from graphostatik.drawing.bands import Band, Slot
from graphostatik.drawing.figure import Figure
from graphostatik.drawing.pad import DOWN, UP
from graphostatik.geometry import Role

_ARROW = 4.5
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
        for index, field in zip(view.window.fields, view.fields, strict=True):
            bent = working.diagrams.bent[index]
            with figure.showing(bent.funicular.operands[0].index):
                for bow in bent.bows if slot.band.reach else ():
                    _draw_strip(view, figure, bow.arc)
                _draw_weights(view, figure, field, bent, factor)

    return Panel(Band("strips", 10, wish, extent, padding=(_ARROW + 4, _ARROW + 4)), draw)


def _curvature(arc: Arc, x: float) -> float:
    return arc.moment_at(x) / arc.strip.law.at(x) + arc.strip.free_curvature


def _draw_strip(view: View, figure: Figure, arc: Arc) -> None:
    curve = [(x, _curvature(arc, x)) for x in samples(view, arc)]
    outline = [(arc.strip.start, 0.0), *curve, (arc.strip.end, 0.0)]
    figure.stroke([figure.xy(x, y) for x, y in outline], Role.AUXILIARY, closed=True, fill="tint")


def _draw_weights(view: View, figure: Figure, field: Field, bent: BentField, factor: float) -> None:
    """Each arrow ends on the axis, so it stands on the side that its strip leaves free."""
    working, words, funicular = view.working, view.draft.words, bent.funicular.value
    gap = working.loading.dislocation
    for vertex, (_, weight) in zip(funicular.vertices, funicular.polygon.forces, strict=True):
        if abs(weight) * working.beam.length <= working.noise.deflection:
            continue
        x, y = figure.xy(vertex.x, 0.0)
        tail = x, y - _ARROW if weight > 0 else y + _ARROW
        figure.arrow(tail, (x, y), Role.LOAD, head=1.8)
        text = words.number(weight * factor)
        is_kink = vertex.x in field.hinges or (gap is not None and vertex.x == gap.x)
        text = words.say("beam.kink_weight", value=text) if is_kink else text
        figure.label(text, tail, Role.LOAD, UP if weight > 0 else DOWN, clearance=0.4, optional=not is_kink)
