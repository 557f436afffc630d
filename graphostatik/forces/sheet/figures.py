"""What stands in the two figures: the givens, the funiculars, and the results."""

from __future__ import annotations

from collections.abc import Sequence
from math import atan2, copysign, degrees, hypot

import shapely

from graphostatik.drawing.dimensions import draw_axes
from graphostatik.drawing.figure import Figure
from graphostatik.drawing.funiculars import FEW, Board
from graphostatik.drawing.pad import DOWN
from graphostatik.drawing.paper import READ_OFF, Stroke
from graphostatik.drawing.plane import Wish
from graphostatik.drawing.statics import (
    ARROW_LENGTH,
    BEARING_DEPTH,
    draw_bearing,
    draw_force,
    draw_mark,
    draw_reaction,
    heading,
)
from graphostatik.forces.model import ForceSystem, PlaneForce
from graphostatik.forces.result import ForcesResult
from graphostatik.forces.sheet.bars import bar_ends, draw_bar
from graphostatik.geometry import Line, Point, Role, Step
from graphostatik.geometry.funiculars import between, line_through
from graphostatik.languages import Language
from graphostatik.reading.plane import Pair
from graphostatik.reading.units import Units
from graphostatik.text import lettered

_MOST_LETTERED, _SQUARE, _BESIDE_THE_LOADS = 40, 1e-9, 8.0
_ARROW_LENGTHS, _CLEAR_OF_BARS = (ARROW_LENGTH, 20.0, 26.0, 32.0, 9.0), 6.0


def force_name(force: PlaneForce, number: int) -> str:
    return force.name or lettered(f"F_{number}")


def force_names(forces: Sequence[PlaneForce]) -> dict[Pair, str]:
    return {force.at: force_name(force, number) for number, force in enumerate(forces, start=1)}


def is_inclined(direction: Pair) -> bool:
    return min(map(abs, direction)) > _SQUARE * hypot(*direction)


def fixed_by(forces: Sequence[PlaneForce], axis: int) -> list[Pair]:
    """The points of those forces whose line of action depends on this coordinate."""
    return [one.at for one in forces if abs(one.components[1 - axis]) > _SQUARE * hypot(*one.components)]


def _angle(direction: Pair, words: Language) -> str:
    return f"∠ {words.given(round(degrees(atan2(direction[1] + 0.0, direction[0])), 1))}°"


def draw_given_forces(
    plan: Figure, forces: Sequence[PlaneForce], words: Language, units: Units, *, pulling: bool = False
) -> None:
    for number, force in enumerate(forces, start=1):
        label = f"{force_name(force, number)} = {words.given(hypot(*force.components), 4)} {units.force}"
        if is_inclined(force.components):
            label += f" {_angle(force.components, words)}"
        draw_force(plan, force.at, force.components, label if len(forces) <= _MOST_LETTERED else "", pulling=pulling)
        plan.dot(plan.xy(*force.at), 0.35, Role.LOAD, "ink")


def support_names(system: ForceSystem) -> dict[Pair, str]:
    """The letters of the bearings, or of the points that the funicular passes through."""
    supports = [system.pin, system.roller.at] if system.pin and system.roller else system.through
    return dict(zip(supports, "ACB" if len(supports) == 3 else "AB", strict=False))


def _clear_length(plan: Figure, tip: Point, force: Pair) -> float:
    """An arrow whose tail and label stood on a bar would read as that bar's force."""
    strokes = (item for item in plan.group.items if isinstance(item, Stroke))
    bars = shapely.MultiLineString([stroke.points for stroke in strokes if stroke.role is Role.STRUCTURE])
    (x, y), (dx, dy) = plan.at(tip), heading(plan, force)

    def is_clear(length: float) -> bool:
        tail = x - length * dx, y - length * dy
        return plan.box.grown(-4).holds(tail) and not bars.intersects(shapely.Point(tail).buffer(_CLEAR_OF_BARS))

    return next(filter(is_clear, _ARROW_LENGTHS), ARROW_LENGTH)


class Figures:
    def __init__(self, board: Board, result: ForcesResult, words: Language, wish: Wish) -> None:
        self._board, self._result, self._words = board, result, words
        self._system, self._drawn = result._system, result._drawn
        self._first, self._bars = self._drawn.resultant.funicular, bar_ends(self._system, board.plan, wish)

    def draw(self) -> None:
        board, change = self._board, self._drawn.change
        self._givens()
        board.actions([load.at for load in board.line.loads])
        names = [force_name(self._system.forces[load.number - 1], load.number) for load in board.line.loads]
        board.load_line(names if len(names) <= 2 * FEW else [""] * len(names), self._first.pole.value)
        board.funicular(self._first, "′" if change else "")
        if change:
            board.funicular(change.final, "", [Point(*self._system.through[end]) for end in (0, -1)])
            board.culmann_line(change)
            board.parallels(change)
        self._lines()
        with board.plan.showing(READ_OFF), board.forces.showing(READ_OFF):
            self._resultant()
            self._shares()
        board.finish()

    def _amount(self, name: str, size: float) -> str:
        return f"{name} = {self._words.number(size, among=self._board.line.window.size)} {self._system.units.force}"

    def _givens(self) -> None:
        plan, system = self._board.plan, self._system
        if len(system.outline) > 2:
            plan.stroke([plan.xy(*at) for at in system.outline], Role.OUTLINE, closed=True, fill="tint")
        plan.path([*system.outline, *system.outline[:1]], Role.STRUCTURE if len(system.outline) == 2 else Role.CURVE)
        draw_given_forces(plan, system.forces, self._words, system.units)
        if system.pin and system.roller:
            draw_bearing(plan, system.pin, roller=False)
            draw_bearing(plan, system.roller.at, system.roller.direction, roller=True)
            if is_inclined(system.roller.direction):
                (dx, dy), foot, reach = system.roller.direction, Point(*system.roller.at), 20 / plan.group.scale[0]
                plan.segment(foot, foot.moved(reach * dx, reach * dy), Role.GUIDE)
                self._board.letter(_angle((dx, dy), self._words), foot, foot.moved(reach * dx, reach * dy))
        for number, at in enumerate(system.stations[:_MOST_LETTERED], start=1):
            draw_mark(plan, at, lettered(f"s_{number}"))
        if (0, 0) not in support_names(system):
            draw_axes(plan, self._words, min(system.landmarks, default=(0.0, 0.0)))

    def _lines(self) -> None:
        board, system = self._board, self._system
        steps = [step for step in self._result.construction if step.stage.why == "forces.lines"]
        for number, (step, line) in enumerate(zip(steps, system.lines, strict=True), start=1):
            name = f"{lettered(f'g_{number}')} {_angle(line.direction, self._words)}"
            if bar := self._bars[number - 1]:
                board.stretch(step, [Point(*line.at)])
                draw_bar(board.plan, Point(*line.at), bar)
                # Away from the body, where the loads and R have their labels.
                board.letter(name, Point(*line.at), bar, 0.7)
            else:
                board.stretch(step, [Point(*line.at)], overrun=16)
                board.plan.label(name, board.plan.xy(*line.at), side=DOWN)

    def _resultant(self) -> None:
        plan, figure, resultant = self._board.plan, self._drawn.resultant, self._result.resultant
        if figure.apex and figure.action:
            self._single_force(figure.apex.value, figure.action)
        elif self._system.task != "resultant":
            return
        elif resultant.type == "couple":
            self._couple(resultant.moment)
        else:
            plan.line(self._first.string(0).value, Role.AUXILIARY)
            plan.label(self._words.say("forces.equilibrium"), plan.xy(*self._board.line.plan.centre[:2]), Role.RESULT)

    def _single_force(self, apex: Point, action: Step[Line]) -> None:
        """It is drawn lightly where it is only a by-product."""
        board, resultant, side = self._board, self._result.resultant, action.operands[0]
        role = Role.RESULT if self._system.task in ("resultant", "resolution") else Role.AUXILIARY
        board.omit([side])
        with board.forces.showing(side.index):
            board.vector(*self._closing_side(), "R", role, self._far_side())
        if board.plan.shows(apex):
            label, length = self._amount("R", resultant.value), _clear_length(board.plan, apex, resultant.components)
            draw_force(board.plan, apex, resultant.components, label, role, length=length, gap=0.7)
            if self._system.task != "resultant":
                foot = action.value.meet(line_through((0, 0), action.value[:2]))
                board.stretch(action, [apex, foot] if board.plan.shows(foot) else [apex])

    def _closing_side(self) -> tuple[Point, Point]:
        """Along a straight load line it would hide among the loads, so it is carried aside, away from the pole."""
        figure, (x, y) = self._board.forces, self._result.resultant.components
        first, *inner, last = (corner.value for corner in self._board.line.corners)
        line, scale = line_through(first, (x, y)), figure.group.scale[0]
        if not inner or any(line.distance(corner) * scale > 1 for corner in inner):
            return first, last
        px, py = between(self._first.pole.value, first)
        step = copysign(_BESIDE_THE_LOADS / scale / hypot(x, y), x * py - y * px)
        tail, head = (end.moved(-y * step, x * step) for end in (first, last))
        figure.segment(first, tail, Role.PROJECTION)
        figure.segment(last, head, Role.PROJECTION)
        return tail, head

    def _far_side(self) -> Point:
        """Beyond the loads, as seen from the resultant."""
        corners = [corner.value for corner in self._board.line.corners]
        return Point(sum(at.x for at in corners) / len(corners), sum(at.y for at in corners) / len(corners))

    def _couple(self, moment: float) -> None:
        """The outer strings carry it: equal and opposite forces, with their distance for an arm."""
        plan, funicular, words = self._board.plan, self._first, self._words
        (x, y), outer = funicular.force(0), [funicular.string(end).value for end in (0, -1)]
        corner = funicular.corners[0]
        assert corner
        near = corner.value
        far = outer[1].meet(line_through(near, (-y, x)))
        middle = plan.xy((near.x + far.x) / 2, (near.y + far.y) / 2)
        for string in outer:
            plan.line(string, Role.AUXILIARY)
        plan.segment(near, far, Role.MEASURE)
        arm = f"e = {words.number(abs(moment) / hypot(x, y))} {self._system.units.length}"
        plan.label(arm, middle, Role.MEASURE)
        size = self._amount("H", hypot(x, y))
        for at, force in ((near, (-x, -y)), (far, (x, y))):
            if plan.shows(at):
                draw_force(plan, at, force, size, Role.RESULT, gap=0.7, pulling=True)
        plan.label(f"M = {words.number(moment)} {self._system.units.moment}", middle, Role.RESULT)

    def _shares(self) -> None:
        board, system, pole = self._board, self._system, self._first.pole.value
        names = ["A", "B"] if system.pin else [lettered(f"X_{number}") for number in (1, 2, 3)]
        sizes = self._result.resolution or [hypot(*share.components) for share in self._drawn.shares]
        for index, share in enumerate(self._drawn.shares):
            label = self._amount(names[index], sizes[index])
            board.vector(share.tail.value, share.head.value, names[index], Role.RESULT, pole)
            if abs(sizes[index]) > 1e-9 * board.line.window.size:
                self._share_in_plan(index, share.components, label)
        if change := self._drawn.change:
            for name, end, sign in (("A", 0, 1), ("B", -1, -1)):
                x, y = change.final.force(end)
                if change.final.rays[end]:
                    other = next(
                        (corner.value for corner in change.final.corners[::sign] if corner), change.final.pivot.value
                    )
                    label = self._amount(name, hypot(x, y))
                    draw_reaction(board.plan, system.through[end], (sign * x, sign * y), label, other, 1.0)

    def _share_in_plan(self, index: int, components: Pair, label: str) -> None:
        plan, system = self._board.plan, self._system
        if system.pin and system.roller:
            at, (dx, dy) = ((system.pin, (0, 1)), (system.roller.at, system.roller.direction))[index]
            draw_reaction(plan, at, components, label, (at[0] + dx, at[1] + dy), BEARING_DEPTH)
        elif bar := self._bars[index]:
            draw_reaction(plan, bar, components, label, system.lines[index].at, BEARING_DEPTH)
        else:
            draw_force(plan, system.lines[index].at, components, label, Role.RESULT, pulling=True)
