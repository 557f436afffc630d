"""The figures that stand under one another along a girder. Upward is up on the paper."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise
from math import copysign, hypot

from graphostatik.beam.sheet.diagrams import deflection_unit
from graphostatik.drawing.figure import Figure
from graphostatik.drawing.pad import DOWN, UP
from graphostatik.drawing.paper import READ_OFF, XY
from graphostatik.drawing.scales import PLAIN_STEPS, round_up
from graphostatik.drawing.symbols import hatch
from graphostatik.geometry import Role
from graphostatik.grillage.sheet.loads import loads_panel
from graphostatik.grillage.sheet.panel import LABEL_PITCH, ROUNDING, Panel, scaled_band
from graphostatik.grillage.sheet.polygon import draw_named
from graphostatik.grillage.sheet.view import View

_SAMPLES = 120
# So many millimetres of a line lie under the result's pen.
_HIDDEN = 0.3
_STRING_PITCH = 5.5


def girder_panels(view: View) -> list[Panel]:
    docked = view.work.grillage.docking is not None and view.girder == 0
    blocks = [_blocks_panel(view)] if docked else []
    return [
        *blocks,
        loads_panel(view, docked=docked),
        _funicular_panel(view),
        _shear_panel(view),
        _deflection_panel(view),
    ]


def _blocks_panel(view: View) -> Panel:
    grillage, pressures = view.work.grillage, view.work.total.block_pressures

    def draw(figure: Figure) -> None:
        view.explain("blocks")
        _draw_diagram(view, figure, list(zip(grillage.positions, pressures, strict=True)))
        lifted = [x for x, pressure in zip(grillage.positions, pressures, strict=True) if pressure < 0]
        if lifted:
            figure.label(view.draft.words.say("grillage.tension"), figure.xy(lifted[len(lifted) // 2], 0), side=UP)

    unit = f"{grillage.units.force}/{grillage.units.length}"
    return Panel(
        scaled_band("blocks", 12, pressures, 0.0, (3.5, 3.5 if min(pressures) < 0 else 0.5)), "blocks", unit, draw
    )


def _funicular_panel(view: View) -> Panel:
    work, number, c = view.work, view.girder + 1, view.result.construction
    diagram, length = work.diagrams[view.girder], work.grillage.length
    moments = [diagram.moment(x) for x in diagram.stops]
    corners = [(x, moment + diagram.closing.y_at(x)) for x, moment in zip(diagram.stops, moments, strict=True)]
    closing = [(x, diagram.closing.y_at(x)) for x in (0.0, length)]

    def draw(figure: Figure) -> None:
        view.explain("funicular", f"closing.{work.ends}", "reactions")
        curve, base = [figure.xy(*corner) for corner in corners], (figure.xy(*closing[0]), figure.xy(*closing[1]))
        figure.path([(0.0, 0.0), (length, 0.0)], Role.AXIS)
        with figure.showing(c[f"funicular {number}"].index):
            figure.stroke(curve, Role.CURVE)
            for corner in curve[1:-1]:
                figure.dot(corner, 0.3, Role.CURVE, "ink")
        with figure.showing(c[f"closing line {number}"].index):
            figure.stroke(base, Role.RESULT)
        for letter, side in (("A", (0.7, 0.7)), ("B", (-0.7, 0.7)), ("M", DOWN)):
            draw_named(view, figure, letter, side)
        with figure.showing(READ_OFF):
            hatch(figure, curve, base)
            if max(map(abs, moments)) > ROUNDING * work.force_size * length:
                view.label_peaks(figure, curve, moments)
        # Last, so that they take no value's place.
        with figure.showing(c[f"funicular {number}"].index):
            _number_strings(view, figure)

    band = scaled_band("girder", 48, [y for _, y in corners + closing], work.force_size * length)
    return Panel(band, "funicular", work.grillage.units.moment, draw)


def _number_strings(view: View, figure: Figure) -> None:
    """Like their rays. They keep away from the closing line, and from the value at a peak."""
    diagram, grillage = view.work.diagrams[view.girder], view.work.grillage
    every = round(round_up(max(_STRING_PITCH / (grillage.spacing * figure.group.scale[0]), 1), PLAIN_STEPS))
    places = [0.0, *diagram.places, grillage.length]
    heights = [round(-diagram.moment(x) * figure.group.scale[1], 6) for x in places]
    peaks = [
        0,
        *((b >= max(a, c)) - (b <= min(a, c)) for a, b, c in zip(heights, heights[1:], heights[2:], strict=False)),
        0,
    ]
    for number, (string, (start, end)) in enumerate(zip(diagram.funicular.strings, pairwise(places), strict=True)):
        if number % every == 0 and start < end:
            (x0, y0), (x1, y1) = (figure.xy(x, string.y_at(x)) for x in (start, end))
            crowded = (peaks[number] + peaks[number + 1]) * (abs(y1 - y0) < (x1 - x0) / 2)
            above = copysign(1 / hypot(x1 - x0, y1 - y0), -crowded or heights[number] + heights[number + 1])
            middle, side = ((x0 + x1) / 2, (y0 + y1) / 2), ((y1 - y0) * above, (x0 - x1) * above)
            figure.label(str(number), middle, Role.RAY, side, clearance=0.6, optional=True)


def _shear_panel(view: View) -> Panel:
    diagram = view.work.diagrams[view.girder]
    steps = [(x, diagram.shears(start)[1]) for start, end in pairwise(diagram.stops) for x in (start, end)]

    def draw(figure: Figure) -> None:
        view.explain("shear")
        _draw_diagram(view, figure, steps, flat=not band.reach)

    band = scaled_band("shear", 24, [shear for _, shear in steps], view.work.force_size)
    return Panel(band, "shear", view.work.grillage.units.force, draw)


def _deflection_panel(view: View) -> Panel:
    work, (unit, factor) = view.work, deflection_unit(view.work.grillage.units)
    places = [work.grillage.length * index / _SAMPLES for index in range(_SAMPLES)] + [work.grillage.length]
    drawn = [work.total.deflection(view.girder, x) for x in places]
    smeared = [work.smeared.deflection(view.girder, x) for x in places]

    def draw(figure: Figure) -> None:
        view.explain("deflection.modes" if len(work.grillage.EI) > 1 else "deflection.one")
        figure.path([(0.0, 0.0), (work.grillage.length, 0.0)], Role.AXIS)
        _number_floors(view, figure)
        with figure.showing(READ_OFF):
            curve = [figure.xy(x, y) for x, y in zip(places, drawn, strict=True)]
            if max(abs(a - b) for a, b in zip(drawn, smeared, strict=True)) * abs(figure.group.scale[1]) > _HIDDEN:
                figure.path(zip(places, smeared, strict=True), Role.CHECK)
            figure.stroke(curve, Role.RESULT)
            for x in work.grillage.positions[1:-1]:
                figure.dot(figure.xy(x, work.total.deflection(view.girder, x)), 0.4, Role.RESULT)
            if band.reach:
                view.label_peaks(figure, curve, [y * factor for y in drawn])

    band = scaled_band(
        "deflection", 20, drawn + smeared, work.deflection_size, (3.5, 7.5 if min(drawn) < -1e-9 * max(drawn) else 4)
    )
    return Panel(band, "deflection", unit, draw, factor)


def _number_floors(view: View, figure: Figure) -> None:
    """Along the foot of the last figure, just above the table that goes by these numbers."""
    grillage, y = view.work.grillage, figure.box.bottom - 0.6
    every = round(round_up(max(LABEL_PITCH / (grillage.spacing * figure.group.scale[0]), 1), PLAIN_STEPS))
    for number in range(0, grillage.bays + 1, every):
        x, level = figure.xy(grillage.positions[number], 0)
        figure.stroke([(x, level), (x, level + 0.8)], Role.DIMENSION)
        figure.text(str(number), (x, y), role=Role.GUIDE, anchor="middle")


def _draw_diagram(view: View, figure: Figure, points: Sequence[XY], *, flat: bool = False) -> None:
    base = figure.xy(points[0][0], 0), figure.xy(points[-1][0], 0)
    curve = [figure.xy(x, y) for x, y in points]
    figure.stroke(base, Role.AXIS)
    with figure.showing(READ_OFF):
        figure.stroke([base[0], *curve, base[1]], Role.RESULT)
        if not flat:
            hatch(figure, curve, base)
            view.label_peaks(figure, curve, [y for _, y in points])
