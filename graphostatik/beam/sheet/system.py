"""The figure of the beam itself: its depth, supports and dimensions."""

from __future__ import annotations

from bisect import bisect_left, bisect_right
from itertools import pairwise
from math import inf

from graphostatik.beam.model import Beam, Dislocation, Segment, Support
from graphostatik.beam.sheet.diagrams import deflection_unit
from graphostatik.beam.sheet.loads import LoadPicture
from graphostatik.beam.sheet.view import Panel, View
from graphostatik.beam.working import Working
from graphostatik.drawing import symbols
from graphostatik.drawing.bands import Band, Slot
from graphostatik.drawing.figure import Figure
from graphostatik.drawing.lettering import NORMAL, SMALL, text_width
from graphostatik.drawing.pad import DOWN, UP
from graphostatik.drawing.paper import XY
from graphostatik.geometry import Role

_LINE = 3.4
_DEEPEST = 3.2


def system_panel(working: Working) -> Panel:
    beam, loads = working.beam, LoadPicture(working)
    rigidities = [law.at(x) for start, end, law in beam.segments for x in (start, end) if law.EI != "rigid"]
    least, most = min(rigidities, default=1.0), max(rigidities, default=1.0)
    depth = min((most / least) ** (1 / 3), _DEEPEST) if most > least else 0.0
    settlements = working.loading.settlements
    lines = max(
        _line_count(support, settlement) for support, settlement in zip(beam.all_supports, settlements, strict=True)
    )
    below = depth + max(map(_symbol_height, beam.all_supports)) + _LINE * lines + 7
    height = loads.height + below + 4

    def draw(view: View, slot: Slot) -> None:
        slot = slot._replace(zero=slot.zero + loads.height)
        view.caption(slot, "system")
        figure = view.figure(slot, 1.0)
        figure.path([(view.window.start, 0.0), (view.window.end, 0.0)], Role.STRUCTURE)
        segments = [segment for field in view.fields for segment in field.segments]
        undersides: dict[float, float] = {}
        for segment in segments:
            for x, y in _draw_depth(figure, segment, least, most):
                undersides[x] = max(undersides.get(x, 0.0), y)
        numbers = range(bisect_left(beam.positions, view.window.start), bisect_right(beam.positions, view.window.end))
        for number in numbers:
            _draw_support(view, figure, number, undersides.get(beam.positions[number], 0.0), settlements[number])
        loads.draw(view, figure)
        _draw_joints(view, figure, working.loading.dislocation)
        _draw_dimensions(view, figure, numbers, slot.zero + below)

    return Panel(Band("system", height, height, padding=(0, 0)), draw)


def _symbol_height(support: Support) -> float:
    own = symbols.COLUMN_HEIGHT if support.columns or support.pier else symbols.BEARING_HEIGHT + 0.8
    return own + symbols.SPRING_HEIGHT * (0 < support.vertical_stiffness < inf) + 1


def _line_count(support: Support, settlement: float) -> int:
    return (0 < support.vertical_stiffness < inf) + (0 < support.rotational_stiffness < inf) + bool(settlement)


def _draw_depth(figure: Figure, segment: Segment, least: float, most: float) -> list[XY]:
    """The underside, as deep as the cube root of EI. Returns its two ends."""
    start, end, law = segment
    if law.EI == "rigid":
        figure.stroke(
            [figure.xy(x, y) for x, y in ((start, -0.7), (end, -0.7), (end, 0.7), (start, 0.7))],
            Role.OUTLINE,
            closed=True,
            fill="ink",
        )
        return []
    if most == least:
        return []
    shrink = min(_DEEPEST / (most / least) ** (1 / 3), 1)
    xs = [start + (end - start) * i / 12 for i in range(12)] if law.is_haunch else [start]
    underside = [(x, shrink * (law.at(x) / least) ** (1 / 3)) for x in (*xs, end)]
    outline = [figure.xy(x, y) for x, y in [(start, 0.0), *underside, (end, 0.0)]]
    figure.stroke(outline, Role.OUTLINE, closed=True, fill="tint")
    return [underside[0], underside[-1]]


def _draw_support(view: View, figure: Figure, number: int, underside: float, settlement: float) -> None:
    beam = view.working.beam
    support, at = beam.all_supports[number], figure.xy(beam.positions[number], underside)
    if support.type == "free":
        figure.label(str(number), at, side=DOWN, size=NORMAL, optional=True)
        return
    foot = _draw_symbol(figure, beam, number, at, first=number == view.working.frame.posts[0].bearing.number)
    figure.label(str(number), (at[0], at[1] + 3), side=(2.0, 0.0), size=NORMAL, clearance=3.6)
    units, given = beam.units, view.draft.words.given
    remarks = []
    if support.vertical_stiffness < inf:
        remarks.append(f"{given(support.vertical_stiffness, 4)} {units.force}/{units.length}")
    if 0 < support.rotational_stiffness < inf:
        remarks.append(f"{given(support.rotational_stiffness, 4)} {units.moment}/rad")
    if settlement:
        # The unit settlement of an influence line stays one unit.
        unit, factor = deflection_unit(units) if abs(settlement) < 1 else (units.length, 1.0)
        remarks.append(f"Δ = {view.stated(settlement * factor)} {unit}")
    for line, remark in enumerate(remarks):
        figure.label(remark, (foot[0], foot[1] + 1.2 + (_LINE + 0.1) * line), side=DOWN, clearance=0.4)


def _draw_symbol(figure: Figure, beam: Beam, number: int, at: XY, *, first: bool) -> XY:
    """Returns the foot."""
    support = beam.all_supports[number]
    sprung, clamped = support.vertical_stiffness < inf, support.rotational_stiffness == inf
    if clamped and not sprung and number in (0, len(beam.spans)):
        symbols.wall(figure, at, 1 if number else -1)
        return at[0], at[1] + 3.5
    if support.pier:
        foot = symbols.lattice(figure, at)
    elif support.columns:
        column = support.columns[0]
        foot = symbols.column(figure, at, pinned=column.foot == "pinned", rigid_head=bool(column.rigid_head))
    elif clamped:
        foot = symbols.block(figure, at)
    else:
        foot = symbols.bearing(figure, at)
        if not (first or sprung):
            foot = foot[0], foot[1] + 0.8
    if support.rotational_spring:
        symbols.spiral(figure, at)
    if sprung:
        foot = symbols.spring(figure, foot)
    symbols.ground(figure, foot)
    return foot


def _draw_joints(view: View, figure: Figure, gap: Dislocation | None) -> None:
    """Hinges, and the cut that gives an influence line."""
    beam, words = view.working.beam, view.draft.words
    for x in beam.hinges[bisect_left(beam.hinges, view.window.start) : bisect_right(beam.hinges, view.window.end)]:
        figure.dot(figure.xy(x, 0), 1.0, Role.OUTLINE)
        if x not in view.stops:
            figure.label(f"x = {words.given(x)} {beam.units.length}", figure.xy(x, 1), Role.GUIDE, DOWN)
    if gap and view.window.holds(gap.x):
        x, y = figure.xy(gap.x, 0)
        if gap.kink:
            figure.stroke([(x - 4, y - 4.5), (x, y - 1.5), (x + 4, y - 4.5)], Role.LOAD)
        else:
            figure.stroke([(x - 4, y - 4.5), (x, y - 4.5), (x, y - 1.5), (x + 4, y - 1.5)], Role.LOAD)
        figure.label(
            words.say("beam.kink" if gap.kink else "beam.slip", unit=beam.units.length), (x, y - 4.5), Role.LOAD, UP
        )


def _draw_dimensions(view: View, figure: Figure, numbers: range, y: float) -> None:
    beam = view.working.beam
    xs = [view.window.x(beam.positions[number]) for number in numbers]
    symbols.dimension_chain(figure, xs, y)
    for number, (left, right) in zip(numbers, pairwise(xs), strict=False):
        length = f"{view.stated(beam.spans[number])} {beam.units.length}"
        if text_width(length, SMALL) < right - left - 1:
            figure.text(length, ((left + right) / 2, y - 1), anchor="middle")
        else:
            figure.label(length, ((left + right) / 2, y), side=UP, clearance=0.5, optional=len(xs) > 15)
    _label_rigidities(view, figure, y)


def _label_rigidities(view: View, figure: Figure, y: float) -> None:
    """Under the dimension line, wherever EI changes."""
    words, units = view.draft.words, view.working.beam.units
    stretches: list[Segment] = []
    for segment in (segment for field in view.fields for segment in field.segments):
        if stretches and stretches[-1].stiffness.EI == segment.stiffness.EI and not segment.stiffness.is_haunch:
            stretches[-1] = stretches[-1]._replace(end=segment.end)
        else:
            stretches.append(segment)
    for start, end, law in stretches:
        if isinstance(law.EI, str):
            wordings = [words.say("beam.rigid")]
        else:
            value = " … ".join(words.given(v, 4) for v in (law.EI if isinstance(law.EI, tuple) else [law.EI]))
            wordings = [f"EI = {value} {units.force}·{units.length}²", f"EI = {value}"]
        room = (end - start) * view.window.scale - 1
        fitting = [wording for wording in wordings if text_width(wording, SMALL) < room]
        text, middle = (fitting or wordings[-1:])[0], (start + end) / 2
        # Under the nearest span's length, if there is room between its ticks.
        wide = (text_width(text, SMALL) + 3) / view.window.scale
        spans = [(f.start + f.end) / 2 for f in view.fields if start <= f.start and f.end <= end and f.length > wide]
        x = min(spans, key=lambda x: round(abs(x - middle) / (end - start), 9), default=middle)
        figure.label(text, (view.window.x(x), y), side=DOWN, clearance=0.8, optional=True)
