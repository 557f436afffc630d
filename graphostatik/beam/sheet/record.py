"""The traces of one construction, indexed by figure and by window so that long beams stay cheap."""

from __future__ import annotations

from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from typing import Any

from graphostatik.beam.result import BeamResult
from graphostatik.beam.ritter.method import CARRIED_FIGURE
from graphostatik.beam.sheet.windows import Window
from graphostatik.beam.spans.layout import Field
from graphostatik.drawing.traces import Trace, trace
from graphostatik.geometry import FunicularPolygon, Line, Role, Step

# The other points with two primes lie to the right of the support whose number they have.
_NUMBERED_BY_SPAN = "CH"


class Record:
    def __init__(self, result: BeamResult, windows: Sequence[Window]) -> None:
        self.construction, self._working = result.construction, result._working
        self.traces = {
            figure: [one for one in traces if not isinstance(one.step.value, FunicularPolygon)]
            for figure, traces in trace(self.construction).items()
        }
        self.calculated = set(self.construction.calculated_names())
        self.calculated.update(result.calculated_points)
        self.chain_figures: set[str] = set()
        """The bands that show the U and O verticals."""
        self._fields = self._working.frame.layout.fields
        self._numbers = [field.number for field in self._fields]
        self._starts = [field.start for field in self._fields]
        self._window_starts = [window.start for window in windows]
        self.length_scale = windows[0].scale
        self._sources: dict[str, set[int]] = {}
        self._buckets: dict[str, dict[int, list[Trace]]] = {}

    def has(self, figure: str) -> bool:
        return bool(self.traces.get(figure))

    def within(self, figure: str, window: Window) -> list[Trace]:
        if figure not in self._buckets:
            self._buckets[figure] = defaultdict(list)
            for one in self.traces.get(figure, ()):
                for index in self._windows_of(one):
                    self._buckets[figure][index].append(one)
        return self._buckets[figure][bisect_left(self._window_starts, window.start)]

    def named_within(self, figure: str, prefixes: Sequence[str], window: Window) -> list[Trace]:
        numbers = [self._numbers[index] for index in window.fields]
        numbers.insert(0, self._numbers[window.fields[0] - 1] if window.fields[0] else 0)
        return self._named(figure, prefixes, numbers)

    def corner_heights(self, figure: str) -> Iterator[float]:
        """Where the figure's closing lines reach their supports."""
        for step, role, _ in self.traces.get(figure, ()):
            if role is Role.RESULT and isinstance(step.value, Line):
                field = self.home(step)
                yield from (step.value.y_at(field.start), step.value.y_at(field.end))

    def heights(self, figure: str, borrowed: Sequence[str] = ()) -> list[float]:
        """Of the figure's corners, and of its points that stand over the beam."""
        points = [one.points[0] for one in self.traces.get(figure, ()) if len(one.points) == 1]
        points += [one.points[0] for one in self._named(figure, borrowed, [0, *self._numbers])]
        if figure == CARRIED_FIGURE:
            # Its lines start from corners that are points of another figure.
            points += [point for one in self.traces.get(figure, ()) for point in one.points]
        length = self._fields[-1].end
        over = (point.y for point in points if point.is_finite and abs(point.x / length - 0.5) < 0.55)
        return [*self.corner_heights(figure), *over]

    def point_heights(self, figure: str) -> list[tuple[Step[Any], float]]:
        """In the order in which they are drawn."""
        points = ((one.step, one.points[0]) for one in self.traces.get(figure, ()) if len(one.points) == 1)
        return [(step, point.y) for step, point in points if point.is_finite]

    def home(self, step: Step[Any]) -> Field:
        """The field that a named point or side belongs to, wherever it lies."""
        letter, _, number = (step.name or "").rpartition(" ")[2].partition("_")
        index = bisect_left(self._numbers, int(number)) + (
            letter.endswith("''") and letter[0] not in _NUMBERED_BY_SPAN and int(number) > 0
        )
        return self._fields[min(index, len(self._fields) - 1)]

    def side_of(self, field: Field) -> Line:
        return self._working.sides[bisect_left(self._numbers, field.number)].value

    def _named(self, figure: str, prefixes: Sequence[str], numbers: Sequence[int]) -> list[Trace]:
        """Less the Q points that the figure is not drawn from: they would only flatten it."""
        names = (f"{prefix}_{number}" for prefix in prefixes for number in numbers)
        steps = [self.construction[name] for name in names if name in self.construction]
        if figure not in self._sources and steps:
            self._sources[figure] = {one.index for own in self.traces.get(figure, ()) for one in own.step.operands}
        steps = [step for step in steps if "Q'" not in (step.name or "") or step.index in self._sources[figure]]
        return [
            Trace(step, Role.OUTLINE if step.role is Role.AUXILIARY else step.role, (step.value,)) for step in steps
        ]

    def _windows_of(self, one: Trace) -> Iterable[int]:
        xs = [point.x for point in one.points if point.is_finite]
        if one.step.name and len(one.points) == 1:
            home = self.home(one.step)
            return {self._window_at((home.start + home.end) / 2), *(self._touching(xs[0], xs[0]) if xs else ())}
        if one.step.name and isinstance(one.step.value, Line):
            field = self.home(one.step)
            return self._touching(field.start, field.end)
        return self._touching(min(xs), max(xs)) if xs else ()

    def _window_at(self, x: float) -> int:
        return max(bisect_right(self._window_starts, x) - 1, 0)

    def _touching(self, low: float, high: float) -> range:
        slack = 1e-9 * self._fields[-1].end
        return range(self._window_at(low - slack), self._window_at(high + slack) + 1)
