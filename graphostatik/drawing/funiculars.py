"""Inks a recorded funicular construction into its two figures: the plan and the force polygon."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Sequence
from itertools import pairwise
from math import ceil, copysign, dist, hypot
from typing import Any

from graphostatik.drawing.figure import Figure
from graphostatik.drawing.line_labels import LineLabel, letter_lines
from graphostatik.drawing.statics import heading, stub
from graphostatik.drawing.traces import Trace, ink, point_label, trace
from graphostatik.geometry import Construction, Point, Role, Step
from graphostatik.geometry.funiculars import FORCES, PLAN, Funicular, LoadLine, between
from graphostatik.geometry.pole_change import PoleChange
from graphostatik.geometry.poles import Vector, sine
from graphostatik.text import lettered

# With more loads than this, corners are too close to be lettered.
FEW = 8
# With more loads than this, only the outer rays and strings have numbers.
_MOST_NUMBERED = 14
# Of the load line, on paper: what each number needs in a crowded fan.
_NUMBER_PITCH = 7.0
_SHORTEST_NUMBERED = 2.5
_OVERRUN, _SIDESTEP, _PAST_THE_POLE, _FORCE_PLAY = 5.0, 1.5, 9.0, 0.3

PASSAGE_PENS = {
    Role.LOAD: "funicular.legend.load",
    Role.GUIDE: "funicular.legend.action",
    Role.RAY: "funicular.legend.trial",
    Role.CONSTRUCTION: "funicular.legend.closing",
    Role.TRIAL: "funicular.legend.pole_line",
    Role.FIXED: "funicular.legend.chord",
    Role.CHECK: "funicular.legend.culmann",
    Role.OUTLINE: "funicular.legend.final_ray",
    Role.PROJECTION: "funicular.legend.produced",
}
"""The legend of a funicular through given points."""


class Board:
    """Whatever is not drawn by a special method is drawn by `finish`, as far as the construction used it."""

    def __init__(self, construction: Construction, plan: Figure, forces: Figure, line: LoadLine) -> None:
        self.plan, self.forces, self.line = plan, forces, line
        self._figures = {PLAN: plan, FORCES: forces}
        self._waiting = {one.step.index: one for traces in trace(construction).values() for one in traces}
        self._cuts: dict[int, list[Point]] = defaultdict(list)
        for step in construction:
            for operand in step.operands if step.operation == "meet" and step.value.is_finite else ():
                self._cuts[operand.index].append(step.value)
        self._straight = all(sine(load.components, line.loads[0].components) < 1e-3 for load in line.loads)
        self._crowded = len(line.loads) > FEW
        self._labels: dict[Figure, list[LineLabel]] = {plan: [], forces: []}

    def omit(self, steps: Iterable[Step[Any] | None]) -> None:
        for step in filter(None, steps):
            self._waiting.pop(step.index, None)

    def load_line(self, labels: Sequence[str], pole: Point) -> None:
        """Labels stand on the side away from the pole."""
        for (tail, head), load, label in zip(pairwise(self.line.corners), self.line.loads, labels, strict=True):
            dx, dy = self._sidestep(load.components, between(pole, tail.value))
            with self.forces.showing(head.index):
                self.vector(tail.value.moved(dx, dy), head.value.moved(dx, dy), label, Role.LOAD, pole)
        self._corners(self.line.corners[1:-1])

    def actions(self, sources: Sequence[Sequence[float]]) -> None:
        """Each from where its load comes from, to just beyond its corners."""
        for step, source in zip(self.line.actions, sources, strict=True):
            self.stretch(step, [Point(source[0], source[1])], 0.0 if self._crowded else _OVERRUN)

    def stretch(self, step: Step[Any], points: Sequence[Point], overrun: float = _OVERRUN) -> None:
        """A line of the plan, a little longer than these points and those that the construction has on it."""
        dx, dy, _ = step.value.direction
        self.omit([step])
        used = [*points, *self._cuts[step.index]]
        ordered = sorted(used, key=lambda point: point.x * dx + point.y * dy)
        reach = overrun / self.plan.group.scale[0]
        with self.plan.showing(None if _is_given(step) else step.index):
            ends = ordered[0].moved(-reach * dx, -reach * dy), ordered[-1].moved(reach * dx, reach * dy)
            self.plan.segment(*ends, step.role)

    def funicular(
        self, funicular: Funicular, mark: str = "", ends: Sequence[Point] = (), *, bare_strings: bool = False
    ) -> None:
        """Rays and strings, numbered alike with `mark` after the number. `ends` are where the outer strings stop."""
        every = self._numbered_every()
        for index, (ray, string) in enumerate(zip(funicular.rays, funicular.strings, strict=True)):
            label = "" if index % every else f"{self.line.number(index)}{mark}"
            if ray:
                self._numbered(ray, (funicular.pole.value, self.line.corners[index].value), label, 0.55)
            if string:
                label = "" if bare_strings else label
                # The pivot often stands in the middle of its string.
                fraction = 0.3 if index == funicular.first else 0.5
                self._numbered(string, self._string_ends(funicular, index, string, ends), label, fraction)
        self._corners(funicular.corners)

    def culmann_line(self, change: PoleChange) -> None:
        """With the final strings produced to it, as the trial strings are."""
        if not change.culmann:
            return
        self.stretch(change.culmann, [change.final.pivot.value], overrun=12)
        for index, meeting in change.meetings.items():
            string, corner = change.final.strings[index], change.final.corners[index - (index > change.final.first)]
            if string and corner:
                with self.plan.showing(string.index):
                    self.plan.segment(corner.value, meeting.value, Role.PROJECTION)

    def parallels(self, change: PoleChange) -> None:
        """Those that find the true pole run on past their pole, out of the fan of rays, and are named there."""
        poles = change.trial.pole, change.final.pole
        steps = [one.step for one in self._waiting.values() if one.step.figure == FORCES]
        # A ray may lie next to a line of poles, or on it. So that gets the heavy pen, unless a closing line has it.
        heavy = all(step.role is not Role.TRIAL for step in steps)
        for step in steps:
            if step.operation != "parallel" or step.operands[0].operation != "join":
                continue
            original, through = step.operands
            pole, other, role = poles[1], through.value, Role.TRIAL if heavy else step.role
            if through is poles[0]:
                pole, other, role = poles[0], self._cuts[step.index][0], step.role
            dx, dy = heading(self.forces, between(other, pole.value))
            x, y = self.forces.at(pole.value)
            if self.forces.shows(pole.value) and self.forces.shows(other) and (dx or dy):
                self.omit([step])
                name = "".join(lettered(end.name or "") for end in original.operands)
                with self.forces.showing(step.index):
                    tip = x + _PAST_THE_POLE * dx, y + _PAST_THE_POLE * dy
                    self.forces.stroke([self.forces.at(other), tip], role)
                    self.forces.label(f"∥ {name}", tip, Role.CONSTRUCTION, (dx, dy), clearance=0.4)

    def vector(self, tail: Point, head: Point, label: str, role: Role, away_from: Point) -> None:
        self.forces.arrow(self.forces.at(tail), self.forces.at(head), role)
        self._labels[self.forces].append(
            LineLabel(label, tail, head, role, self.forces.step, away_from=away_from, play=_FORCE_PLAY)
        )

    def letter(self, text: str, start: Point, end: Point, fraction: float = 0.5) -> None:
        """A given line of the plan."""
        self._labels[self.plan].append(LineLabel(text, start, end, Role.OUTLINE, None, fraction, breadth=0.7))

    def finish(self) -> None:
        """Points and lines that are given or freely chosen stay on a worksheet."""
        for one in [*self._waiting.values()]:
            figure, step = self._figures[one.step.figure], one.step
            if _is_given(step) and step.operands:
                self.stretch(step, [step.operands[1].value])
            elif _is_given(step) and step.name and figure.shows(step.value):
                figure.point(step.value, step.name, point_label(step, False), one.role)
            elif ink(figure, [one]):
                self._beyond(figure, one)
        for figure, labels in self._labels.items():
            letter_lines(figure, labels)

    def _numbered_every(self) -> int:
        count, length = len(self.line.loads), self.line.window.size * self.forces.group.scale[0]
        if count > _MOST_NUMBERED:
            return count
        return ceil(count * _NUMBER_PITCH / length) if self._crowded else 1

    def _sidestep(self, force: Vector, ray: Vector) -> Vector:
        """A force that runs back along a straight load line stands beside it, away from the pole."""
        (x, y), first = force, self.line.loads[0].components
        if not self._straight or x * first[0] + y * first[1] > 0:
            return 0.0, 0.0
        step = copysign(_SIDESTEP / self.forces.group.scale[0] / hypot(x, y), x * ray[1] - y * ray[0])
        return -y * step, x * step

    def _beyond(self, figure: Figure, one: Trace) -> None:
        centre = (self.line.plan if figure is self.plan else self.line.window).centre
        with figure.showing(one.step.index):
            figure.point_beyond(one.points[0], centre, point_label(one.step, False), one.role)

    def _string_ends(
        self, funicular: Funicular, index: int, string: Step[Any], ends: Sequence[Point]
    ) -> tuple[Point, Point]:
        points = [*self._cuts[string.index]]
        points += [step.value for step in string.operands if isinstance(step.value, Point)]
        points += [end for end, at in zip(ends, (0, len(funicular.corners)), strict=False) if at == index]
        direction = string.value.direction
        points.sort(key=lambda point: point.x * direction.x + point.y * direction.y)
        if points[0] != points[-1] or ends:
            return points[0], points[-1]
        corners = [corner.value for corner in funicular.corners if corner] or [points[0]]
        return points[0], stub(self.plan, points[0], direction, corners[0 if index else -1], 1 if index else -1)

    def _numbered(self, step: Step[Any], ends: tuple[Point, Point], label: str, fraction: float) -> None:
        figure = self._figures[step.figure]
        self.omit([step])
        with figure.showing(step.index):
            figure.segment(*ends, step.role)
        if dist(*map(figure.at, ends)) > _SHORTEST_NUMBERED:
            self._labels[figure].append(LineLabel(label, *ends, step.role, step.index, fraction))

    def _corners(self, corners: Iterable[Step[Point] | None]) -> None:
        for corner in filter(None, corners) if self._crowded else ():
            figure = self._figures[corner.figure]
            self.omit([corner])
            if figure.shows(corner.value):
                with figure.showing(corner.index):
                    figure.dot(figure.xy(*corner.value[:2]), 0.3, corner.role, "ink", corner.name)


def shown_points(construction: Construction, line: LoadLine, figure: str, reach: float) -> list[Point]:
    """The named points of a figure that lie within `reach` sizes of its middle."""
    window = line.plan if figure == PLAN else line.window
    return [point for point in construction.points(figure).values() if window.remoteness(point) <= reach]


def _is_given(step: Step[Any]) -> bool:
    """Also the line through a given point in a given direction."""
    return step.operation == "given" or (step.operation == "parallel" and step.operands[0].role is Role.HIDDEN)
