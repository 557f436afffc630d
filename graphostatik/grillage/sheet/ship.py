"""Where the girder lies in the ship: the plan of the hold's bottom, and the frame with its governing floor."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import accumulate
from math import inf

from graphostatik.drawing import symbols
from graphostatik.drawing.figure import Figure
from graphostatik.drawing.lettering import SMALL, text_width
from graphostatik.drawing.pad import DOWN, LEFTWARD, UP
from graphostatik.drawing.paper import READ_OFF, XY, Box, Fill
from graphostatik.drawing.plane import length_scale, plane_figure
from graphostatik.drawing.scales import fitting_scale
from graphostatik.drawing.symbols import hatch
from graphostatik.geometry import Role
from graphostatik.grillage.model import Floor, Pillar, PillarRow, Water
from graphostatik.grillage.sheet.view import View

_SAMPLES = 160
# Of the floor's span: how far its moment diagram may reach.
_MOMENT_REACH = 0.3


def draw_plan(view: View, cell: Box, floor: Floor) -> None:
    grillage, half = view.work.grillage, floor.span / 2
    figure, ratio = _open(view, "plan", cell, [(0, -half), (grillage.length, half)])
    view.draft.caption(view.caption("plan", ratio=ratio), cell)
    for x in grillage.positions[1:-1]:
        figure.path([(x, -half), (x, half)], Role.PROJECTION)
    figure.path([(0, -half), (0, half), (grillage.length, half), (grillage.length, -half), (0, -half)], Role.CURVE)
    for girder, offset in enumerate(grillage.offsets):
        for y in sorted({offset, -offset}):
            figure.path([(0, y), (grillage.length, y)], Role.STRUCTURE if girder == view.girder else Role.OUTLINE)
        figure.label(str(girder + 1), figure.xy(0, offset), side=LEFTWARD, optional=girder != view.girder)
    _state_offsets(view, figure)
    pillars = [(pillar.x, grillage.offsets[pillar.girder - 1], 0.9) for pillar in grillage.loads_of(Pillar)]
    pillars += [(x, row.offset, 0.3) for row in grillage.loads_of(PillarRow) for x in grillage.positions[1:-1]]
    for x, y, radius in sorted({(x, sign * offset, radius) for x, offset, radius in pillars for sign in (-1, 1)}):
        figure.dot(figure.xy(x, y), radius, Role.LOAD, "ink")
    if pillars:
        key = view.draft.words.say("grillage.pillars")
        view.draft.pad.text(key, (cell.right - 5, cell.top + 3.6), role=Role.LOAD, anchor="end")
    spacing = view.draft.words.given(grillage.spacing, 4)
    _dimension(view, figure, (0, grillage.length), figure.xy(0, -half)[1] + 4.5, f"{grillage.bays} × {spacing} = ")
    with figure.showing(READ_OFF):
        x = grillage.positions[view.work.governing]
        figure.path([(x, -half), (x, half)], Role.RESULT)
        text = view.draft.words.say("grillage.floor_number", number=view.work.governing)
        figure.label(text, figure.xy(x, half), Role.RESULT, UP, clearance=0.5)


def _state_offsets(view: View, figure: Figure) -> None:
    """Beside the plan or not at all: between two girders a number could belong to either."""
    grillage, last = view.work.grillage, inf
    for offset in filter(None, grillage.offsets):
        x, y = figure.xy(grillage.length, offset)
        text = f"±{view.draft.words.given(offset, 4)} {grillage.units.length}"
        if x + 1.5 + text_width(text, SMALL) <= figure.box.right + 1 and last - y > SMALL + 0.5:
            figure.text(text, (x + 1.5, y + 0.36 * SMALL))
            last = y


def draw_section(view: View, cell: Box, floor: Floor) -> None:
    work, span = view.work, floor.span
    assert work.governing_floor
    beam = work.governing_floor.result
    kinks = [getattr(load, "x", 0.0) for load in work.governing_floor.solution.problem.loads]
    places = sorted({*(span * (index / _SAMPLES) for index in range(_SAMPLES + 1)), *kinks})
    moments = [beam.at(z).moment_right if z < span else beam.at(z).moment_left for z in places]
    high, low = max(0.0, *moments), min(0.0, *moments)
    reach = _MOMENT_REACH * span / (high - low or 1.0)
    figure, ratio = _open(view, "section", cell, [(0, low * reach), (span, max(floor.frame_height, high * reach))])
    scale = fitting_scale(high - low, _MOMENT_REACH * span * figure.group.scale[0], view.draft.paper.zoom)
    view.draft.caption(view.caption("section", ratio=ratio), cell)
    _draw_frame(view, figure, floor)
    (left, level), right = figure.xy(0, 0), figure.xy(span, 0)
    _dimension(view, figure, (0, span), level - low * scale + 6.5)
    with figure.showing(READ_OFF):
        curve = [(figure.xy(z, 0)[0], level - moment * scale) for z, moment in zip(places, moments, strict=True)]
        figure.stroke([(left, level), *curve, right], Role.RESULT)
        hatch(figure, curve, ((left, level), right))
        view.label_peaks(figure, curve, moments)
        per_centimetre = view.draft.words.given(10 / (scale * view.draft.paper.zoom))
        remark = view.draft.words.say(
            "grillage.floor_moment", number=work.governing, scale=per_centimetre, unit=work.grillage.units.moment
        )
        figure.label(remark, (cell.centre[0], cell.top + 5.5), Role.RESULT, DOWN, clearance=0.3)


def _open(view: View, name: str, cell: Box, corners: Sequence[XY]) -> tuple[Figure, str]:
    """The figure, as yet without a caption, and its scale in words."""
    units, words = view.work.grillage.units, view.draft.words
    figure = plane_figure(view.draft, name, "", cell, corners, units, border=6.0)
    ratio = length_scale(view.draft, figure.group.scale[0], units).ratio or 1.0
    return figure, f"1:{words.given(ratio)}" if ratio >= 1 else f"{words.given(1 / ratio)}:1"


def _draw_frame(view: View, figure: Figure, floor: Floor) -> None:
    grillage, span = view.work.grillage, floor.span
    figure.path([(0, floor.frame_height), (0, 0), (span, 0), (span, floor.frame_height)], Role.STRUCTURE)
    for storey, level in zip(floor.storeys, accumulate(storey.height for storey in floor.storeys), strict=True):
        figure.path([(0, level), (span, level)], Role.CURVE if storey.deck_EI else Role.GUIDE)
        text = f"{view.draft.words.given(storey.height, 4)} {grillage.units.length}"
        figure.label(text, figure.xy(span, level - storey.height / 2), side=LEFTWARD, optional=True)
    for z, outwards in ((0.0, -1), (span, 1)):
        x, y = figure.xy(z, 0)
        if floor.ends == "clamped":
            symbols.wall(figure, (x, y), outwards)
        elif not floor.storeys:
            symbols.pin(figure, (x, y))
        if floor.rotational_spring:
            symbols.spiral(figure, (x, y))
        for water in grillage.loads_of(Water) if floor.storeys else ():
            _draw_waterline(figure, figure.xy(z, water.level), outwards)
    for girder, offset in enumerate(grillage.offsets):
        for z in sorted({span / 2 - offset, span / 2 + offset}):
            x, y = figure.xy(z, 0)
            fill: Fill = "ink" if girder == view.girder else "paper"
            figure.rectangle(Box(x - 0.5, y - 1.3, x + 0.5, y + 1.3), Role.OUTLINE, fill)


def _draw_waterline(figure: Figure, at: XY, outwards: int) -> None:
    for line in range(3):
        ends = 0.8 + 0.7 * line, 5 - 0.7 * line
        figure.stroke([(at[0] + outwards * end, at[1] + 0.7 * line) for end in ends], Role.CONSTRUCTION)


def _dimension(view: View, figure: Figure, stretch: XY, y: float, prefix: str = "") -> None:
    xs = [figure.xy(x, 0)[0] for x in stretch]
    symbols.dimension_chain(figure, xs, y)
    text = f"{prefix}{view.draft.words.given(stretch[1] - stretch[0])} {view.work.grillage.units.length}"
    figure.label(text, (sum(xs) / 2, y), side=UP, clearance=0.5)
