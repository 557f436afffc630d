"""The whole construction for each thing that may be asked of a system of forces."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

from graphostatik.forces import culmann
from graphostatik.forces.culmann import Share
from graphostatik.forces.model import ForceSystem
from graphostatik.forces.passage import LeaningPassage
from graphostatik.forces.resultant import ResultantFigure, acting_loads, draw_resultant
from graphostatik.geometry import Construction, Point, Role, Step
from graphostatik.geometry.funiculars import PLAN, Funicular, draw_closings, draw_funicular, draw_load_line
from graphostatik.geometry.pole_change import PoleChange, draw_passage
from graphostatik.geometry.trials import Roller, Trial


@dataclass(frozen=True)
class Drawn:
    """`shares` are the reactions at pin and roller, or the forces along the three lines."""

    construction: Construction
    resultant: ResultantFigure
    shares: Sequence[Share] = ()
    change: PoleChange | None = None


def construct(system: ForceSystem) -> Drawn:
    return _TASKS[system.task](system)


def _resultant(system: ForceSystem, begun: Construction | None = None) -> Drawn:
    c = begun or Construction()
    trial = Trial(acting_loads(system), system.landmarks, Point(*system.start) if system.start else None)
    pole, start = trial.choose(system.pole)
    line = draw_load_line(c, trial.loads, trial.plan)
    c.stage("forces.start", PLAN, Role.CONSTRUCTION)
    return Drawn(c, draw_resultant(c, draw_funicular(c, line, pole, c.given(start, "S_0"), 0, "forces.strings")))


def _reactions(system: ForceSystem) -> Drawn:
    assert system.pin
    assert system.roller
    c = Construction()
    roller = Roller(len(acting_loads(system)), system.roller.at, system.roller.direction)
    c.stage("forces.bearings", PLAN, Role.OUTLINE)
    pin, foot = c.given(Point(*system.pin), "A"), c.given(Point(*roller.at), "B")
    action = c.parallel(c.given(roller.line, role=Role.HIDDEN), foot, role=Role.GUIDE)
    funicular = _from_a_pin(c, system, pin, roller, "forces.reactions.strings")
    resultant = draw_resultant(c, funicular)
    (closing,) = draw_closings(c, funicular, [(roller.string, action, "B_1")], "forces.reactions")
    corners = funicular.line.corners
    return Drawn(c, resultant, [Share(closing.divide, corners[0]), Share(corners[-1], closing.divide)])


def _resolution(system: ForceSystem) -> Drawn:
    c, straight = Construction(), culmann.straight(system.lines)
    lines = culmann.draw_lines(c, straight)
    drawn = _resultant(system, c.branch())
    if (lone := culmann.line_to_cut(straight, drawn.resultant)) is not None:
        return replace(drawn, shares=culmann.draw_culmann(drawn.construction, lines, lone, drawn.resultant))
    lone = culmann.line_to_close_on(straight)
    c.stage("forces.couple.pin", PLAN, Role.TRIAL)
    pin = c.meet(lines[lone - 2], lines[lone - 1], "E")
    roller = Roller(len(acting_loads(system)), system.lines[lone].at, system.lines[lone].direction)
    funicular = _from_a_pin(c, system, pin, roller, "forces.couple.strings")
    return Drawn(c, draw_resultant(c, funicular), culmann.draw_by_closing_line(c, lines, lone, funicular))


def _through(system: ForceSystem) -> Drawn:
    c, loads = Construction(), acting_loads(system)
    middle = sum(load.number <= (system.split or 0) for load in loads)
    change = draw_passage(
        c, LeaningPassage(loads, system.through, middle, system.landmarks), system.pole, finds_resultant=True
    )
    return Drawn(c, draw_resultant(c, change.trial), change=change)


def _from_a_pin(c: Construction, system: ForceSystem, pin: Step[Point], roller: Roller, why: str) -> Funicular:
    trial = Trial(acting_loads(system), [*system.landmarks, pin.value[:2]], pin.value, rollers=[roller])
    return draw_funicular(c, draw_load_line(c, trial.loads, trial.plan), trial.choose(system.pole)[0], pin, 0, why)


_TASKS: dict[str, Callable[[ForceSystem], Drawn]] = {
    "resultant": _resultant,
    "reactions": _reactions,
    "resolution": _resolution,
    "through": _through,
}
