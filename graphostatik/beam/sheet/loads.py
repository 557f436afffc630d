"""Draws the loads on the beam. Those that overlap are stacked in lanes."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection, Sequence
from copy import copy
from itertools import pairwise
from math import inf

from graphostatik.beam.model import Couple, DistributedLoad, PointLoad, TemperatureLoad
from graphostatik.beam.sheet.view import View
from graphostatik.beam.spans.strips import share_out
from graphostatik.beam.working import Working
from graphostatik.drawing import symbols
from graphostatik.drawing.figure import Figure
from graphostatik.drawing.lettering import SMALL, text_width
from graphostatik.drawing.pad import DOWN, UP
from graphostatik.geometry import Role

_Spread = DistributedLoad | TemperatureLoad
_CLEAR, _LANE, _LETTERING, _TALLEST = 0.7, 9.0, 4.0, 30.0
# So many places are all lettered, if need be with leaders.
_FEW = 6
_TICK, _LONG_TICK = 2.6, 5.8


class LoadPicture:
    def __init__(self, working: Working) -> None:
        # Copies, so that a load that is listed twice is two loads.
        self._loads = loads = [copy(load) for load in working.loading.loads]
        layout = working.frame.layout
        spread = [load for load in loads if isinstance(load, DistributedLoad | TemperatureLoad)]
        self._lanes = _lanes(spread)
        count = max(self._lanes.values(), default=-1) + 1
        self._lane_height = min(_LANE, _TALLEST / max(count, 1))
        self._heaviest = max((abs(end) for q in spread if isinstance(q, DistributedLoad) for end in q.ends), default=0)
        self._by_field, direct = share_out(layout, loads)
        self._direct = {bearing.x: force for bearing, force in zip(layout.bearings, direct, strict=True) if force}
        self._arrow = max(count * self._lane_height, 8.0)
        has_arrows = any(isinstance(load, PointLoad) for load in loads)
        self.height = self._arrow + (_LETTERING if has_arrows else 0) + 1.5

    def draw(self, view: View, figure: Figure) -> None:
        loads = {id(load): load for index in view.window.fields for load in self._by_field[index]}.values()
        forces: dict[float, float] = defaultdict(float)
        couples: dict[float, float] = defaultdict(float)
        forces.update(
            {post.bearing.x: self._direct[post.bearing.x] for post in view.posts if post.bearing.x in self._direct}
        )
        for load in loads:
            if isinstance(load, PointLoad | Couple):
                (forces if isinstance(load, PointLoad) else couples)[load.x] += load.value
        given, units = view.stated, view.working.beam.units
        for x, force in forces.items():
            top, bottom = figure.xy(x, -_CLEAR - self._arrow), figure.xy(x, -_CLEAR)
            figure.arrow(*((top, bottom) if force >= 0 else (bottom, top)), Role.LOAD, head=2.8)
            figure.label(f"{given(abs(force))} {units.force}", top, Role.LOAD, UP, clearance=0.6)
        for x, moment in couples.items():
            symbols.couple(figure, figure.xy(x, 0), clockwise=moment > 0)
            figure.label(f"{given(abs(moment))} {units.moment}", figure.xy(x, -4), Role.LOAD, UP)
        for load in loads:
            if isinstance(load, DistributedLoad | TemperatureLoad):
                self._draw_spread(view, figure, load, forces)
        placed = [x for x in (*forces, *couples) if x not in self._direct]
        placed += [
            x for load in loads if isinstance(load, DistributedLoad | TemperatureLoad) for x in (load.start, load.end)
        ]
        changes = {segment.start for field in view.fields for segment in field.segments}
        beds = [x for bed in view.working.beam.bed for x in (bed.start, bed.end)]
        # The dimension line has the ends of the spans.
        _mark_places(view, figure, {*placed, *changes, *beds}.difference(view.working.beam.positions))

    def _draw_spread(self, view: View, figure: Figure, load: _Spread, point_loads: Collection[float]) -> None:
        words, units = view.draft.words, view.working.beam.units
        start, end = max(load.start, view.window.start), min(load.end, view.window.end)
        base = -_CLEAR - self._lanes[id(load)] * self._lane_height
        if isinstance(load, TemperatureLoad):
            count = max(round((end - start) * view.window.scale / 1.2), 2)
            wave = [(start + (end - start) * i / count, base - 0.8 - 0.9 * (i % 2)) for i in range(count + 1)]
            figure.stroke([figure.xy(x, y) for x, y in wave], Role.RAY)
            text = words.say("beam.temperature", difference=words.given(load.difference))
            figure.label(text, figure.xy((start + end) / 2, base - 1.7), Role.LOAD, UP, clearance=0.5)
            return
        first, last = load.ends
        tallest = self._lane_height * (1 - _LETTERING / _LANE)
        own = max(abs(first), abs(last))
        # Light loads stay tall enough for their arrows.
        per_unit = tallest * max(own / self._heaviest, 0.5) / own if own else 0.0

        def top(x: float) -> tuple[float, float]:
            return figure.xy(x, base - per_unit * abs(load.at(x)))

        zero = load.start + (load.end - load.start) * first / (first - last) if first * last < 0 else start
        corners = [figure.xy(start, base), *map(top, (start, min(max(zero, start), end), end)), figure.xy(end, base)]
        figure.stroke(corners, Role.LOAD, closed=True, fill="tint")
        count = max(round((end - start) * view.window.scale / 5), 1)
        for x in (start + (end - start) * (i + 0.5) / count for i in range(count)):
            tail, tip = (top(x), figure.xy(x, base))[:: 1 if load.at(x) > 0 else -1]
            if per_unit * abs(load.at(x)) > 1.2 and all(abs(x - at) * view.window.scale > 1.5 for at in point_loads):
                figure.arrow(tail, tip, Role.RAY, head=1.4)
        values = view.stated(abs(first)) if first == last else f"{view.stated(first)} … {view.stated(last)}"
        text = f"{values} {units.force}/{units.length}"
        figure.label(
            words.say("beam.patterned", load=text) if load.pattern else text,
            top((start + end) / 2),
            Role.LOAD,
            UP,
            clearance=0.4,
        )


def _mark_places(view: View, figure: Figure, places: Collection[float]) -> None:
    """The x of each load, and of each change in EI or in the bed, under the beam."""
    beam = view.working.beam
    marked = sorted(filter(view.window.holds, places))
    last_short = -inf
    for x, following in pairwise([*marked, inf]):
        text = f"x = {view.stated(x)} {beam.units.length}"
        wide = text_width(text, SMALL) / view.window.scale
        # A longer tick takes its label past a neighbour's, or past a support's number.
        crowded = x - last_short < 1.1 * wide or any(abs(x - stop) < 0.75 * wide for stop in view.stops)
        last_short = last_short if crowded else x
        foot = figure.xy(x, _LONG_TICK if crowded else _TICK)
        figure.stroke([figure.xy(x, 0.5), foot], Role.DIMENSION)
        side = (-2.0, 1.0) if not crowded and following - x < 0.7 * wide else DOWN
        figure.label(text, foot, Role.GUIDE, side, clearance=0.4, optional=len(marked) > _FEW)


def _lanes(loads: Sequence[_Spread]) -> dict[int, int]:
    """The lowest lane in which each load overlaps no other, by the load's identity."""
    lanes: dict[int, int] = {}
    reached: list[float] = []
    for load in sorted(loads, key=lambda load: (load.start, -load.end)):
        lane = next((lane for lane, end in enumerate(reached) if end <= load.start), len(reached))
        reached[lane : lane + 1] = [load.end]
        lanes[id(load)] = lane
    return lanes
