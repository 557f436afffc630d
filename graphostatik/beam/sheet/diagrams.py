"""The figures of the results: moment, shear and deflection."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from itertools import pairwise
from math import ceil

from graphostatik.beam.sheet.strings import annotate_strings, draw_strings
from graphostatik.beam.sheet.view import Panel, View
from graphostatik.beam.spans.diagrams import shear_zeros
from graphostatik.beam.spans.mohr import Bow
from graphostatik.beam.spans.simple import Arc
from graphostatik.beam.working import Working
from graphostatik.drawing.bands import Band, Slot
from graphostatik.drawing.figure import Figure
from graphostatik.drawing.pad import DOWN, UP
from graphostatik.drawing.paper import READ_OFF, XY
from graphostatik.drawing.symbols import hatch
from graphostatik.geometry import Role
from graphostatik.reading.units import Units

_ROUGH_SAMPLES, _ROOM_INSIDE = 8, 5.5
# A peak below this share of the diagram's height is not worth a label.
_SLIGHT = 0.015


def moment_panel(working: Working) -> Panel:
    extent = visible_extent((peak.value for peak in working.diagrams.moment_peaks()), working.noise.moment)

    def draw(view: View, slot: Slot) -> None:
        unit = working.beam.units.moment
        figure = _open(view, slot, slot.scale, unit, "moment")
        arcs = _arcs(view)
        draw_hatched(view, figure, arcs, Arc.moment_at)
        peaks = [(x, arc.moment_at(x)) for arc in arcs for x in (arc.strip.start, *shear_zeros(arc), arc.strip.end)]
        label_values(view, figure, peaks, extent, 1.0)

    return Panel(Band("moment", 22, 36, extent, padding=(4.5, 4.5)), draw)


def shear_panel(working: Working) -> Panel:
    ordinates = (arc.shear_at(x) for arc in working.diagrams.arcs for x in _shear_places(arc))
    low, high = visible_extent(ordinates, working.noise.force)

    def draw(view: View, slot: Slot) -> None:
        figure = _open(view, slot, -slot.scale, working.beam.units.force, "shear")
        arcs = _arcs(view)
        draw_hatched(view, figure, arcs, Arc.shear_at)
        label_values(view, figure, [(x, arc.shear_at(x)) for arc in arcs for x in _shear_places(arc)], (low, high), 1.0)

    return Panel(Band("shear", 16, 30, (-high, -low), padding=(4.5, 4.5)), draw)


def deflection_panel(working: Working, wish: float) -> Panel:
    bent = working.diagrams.bent
    ordinates = [y for field in bent for bow in field.bows for _, y in _turning_points(bow)]
    corners = [vertex.y for field in bent for vertex in field.funicular.value.vertices]
    extent = visible_extent([*ordinates, *corners], working.noise.deflection)

    def draw(view: View, slot: Slot) -> None:
        unit, factor = deflection_unit(working.beam.units)
        figure = _open(view, slot, slot.scale, unit, "deflection", factor)
        peaks = []
        for index, field in zip(view.window.fields, view.fields, strict=True):
            draw_strings(figure, field, bent[index].funicular)
            annotate_strings(figure, field, bent[index].funicular)
            bows = bent[index].bows
            figure.path([(x, bow.deflection_at(x)) for bow in bows for x in samples(view, bow.arc)], Role.RESULT)
            peaks += [peak for bow in bows for peak in _turning_points(bow)]
        for post in view.posts:
            figure.dot(
                figure.xy(post.bearing.x, working.diagrams.section(post.bearing.x).deflection), 0.55, Role.OUTLINE
            )
        label_values(view, figure, peaks, extent, factor, inside=True)

    return Panel(Band("deflection", 18, wish, extent, padding=(4.5, 4.5)), draw)


def deflection_unit(units: Units) -> tuple[str, float]:
    """Metric deflections are read in millimetres."""
    return (units.length, 1.0) if units.length in ("in", "ft") else ("mm", units.millimetres)


def visible_extent(values: Iterable[float], noise: float) -> tuple[float, float]:
    """With the axis. A diagram of nothing but rounding has no height."""
    listed = [0.0, *values]
    low, high = min(listed), max(listed)
    return (low, high) if high - low > noise else (0.0, 0.0)


def samples(view: View, arc: Arc) -> list[float]:
    """Places about a millimetre apart on paper."""
    start, end = arc.strip[:2]
    count = max(ceil((end - start) * view.window.scale - 1e-6), 1)
    return [*(start + (end - start) * index / count for index in range(count)), end]


def _open(view: View, slot: Slot, scale: float, unit: str, name: str, factor: float = 1.0) -> Figure:
    view.caption(slot, name, unit=unit)
    view.explain(slot, name)
    view.legend(Role.RESULT, result="results")
    if slot.band.reach:
        view.scale_bar(slot, slot.scale / factor, unit)
    figure = view.figure(slot, scale)
    view.axis(figure)
    figure.step = READ_OFF
    return figure


def _arcs(view: View) -> list[Arc]:
    return [bow.arc for index in view.window.fields for bow in view.working.diagrams.bent[index].bows]


def _shear_places(arc: Arc) -> tuple[float, float]:
    # A strip's load keeps its sign, so the shear has no peak inside it.
    return arc.strip.start, arc.strip.end


def _turning_points(bow: Bow) -> list[XY]:
    start, end = bow.arc.strip[:2]
    places = [start]
    for low, high in pairwise(start + (end - start) * index / _ROUGH_SAMPLES for index in range(_ROUGH_SAMPLES + 1)):
        rising = bow.slope_at(low) > 0
        if rising != (bow.slope_at(high) > 0):
            for _ in range(20):
                middle = (low + high) / 2
                low, high = (middle, high) if rising == (bow.slope_at(middle) > 0) else (low, middle)
            places.append(low)
    return [(x, bow.deflection_at(x)) for x in (*places, end)]


def draw_hatched(view: View, figure: Figure, arcs: Sequence[Arc], value: Callable[[Arc, float], float]) -> None:
    window = view.window
    curve = [figure.xy(x, value(arc, x)) for arc in arcs for x in samples(view, arc)]
    base = [figure.xy(window.start, 0.0), figure.xy(window.end, 0.0)]
    before, after = base[:1] * (window.start == 0), base[1:] * (window.end == view.working.beam.length)
    figure.stroke([*before, *curve, *after], Role.RESULT)
    hatch(figure, curve, base)


def label_values(
    view: View, figure: Figure, points: Sequence[XY], extent: XY, factor: float, *, inside: bool = False
) -> None:
    """Peaks and the values at supports must have a place; other steps of the diagram get one if it is free.

    `inside` is for a curve that has strings round it: a peak gets a dot, and its label on the side of the axis.
    """
    size = extent[1] - extent[0]
    if not size:
        figure.label("0", figure.xy((view.window.start + view.window.end) / 2, 0), Role.RESULT, UP)
        return
    near, tiny = 0.05 / view.window.scale, 1e-7 * size
    distinct = [points[0]]
    for x, y in points[1:]:
        if x - distinct[-1][0] > near or abs(y - distinct[-1][1]) > 1e3 * tiny:
            distinct.append((x, y))
    supports = set(view.stops)
    padded, last_labelled = [(-1.0, 0.0), *distinct, (-1.0, 0.0)], None
    for before, (x, y), after in zip(padded, distinct, padded[2:], strict=False):
        rise, fall = (y - before[1]) * (1 if y > 0 else -1), (y - after[1]) * (1 if y > 0 else -1)
        needed = x in supports or (rise > tiny and fall >= -tiny and abs(y) > _SLIGHT * size)
        jumps = abs(before[0] - x) <= near or abs(after[0] - x) <= near
        repeats = last_labelled is not None and abs(y - last_labelled) <= tiny and abs(rise) <= tiny
        if abs(y) > 10 * tiny and (needed or jumps) and not repeats:
            at = figure.xy(x, y)
            side = DOWN if at[1] > figure.group.origin[1] else UP
            if inside and x not in supports:
                figure.dot(at, 0.4, Role.RESULT, "ink")
                side = UP if side is DOWN else DOWN
                at = at if abs(at[1] - figure.group.origin[1]) > _ROOM_INSIDE else figure.xy(x, 0)
            # Of two values at a jump, each leans towards its own side.
            for neighbour, away in ((before, 0.7), (after, -0.7)):
                if abs(neighbour[0] - x) <= near and neighbour[1] * y > 0:
                    side = away, 0.7 * side[1]
            text = view.draft.words.number(y * factor)
            figure.label(text, at, Role.RESULT, side, clearance=0.7, optional=not needed)
            last_labelled = y
