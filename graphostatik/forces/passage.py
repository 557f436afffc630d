"""The lines through the outer of three points. Any that miss the middle one will do, so they are chosen to show."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import accumulate
from math import atan2, copysign, cos, degrees, hypot, radians, sin

from graphostatik.geometry.funiculars import Load
from graphostatik.geometry.pole_change import Passage
from graphostatik.geometry.poles import Vector, sine
from graphostatik.geometry.trials import GLANCING, Roller

# In lengths of the resultant: a load line that stays this near would hide a line along it.
_HUGGING = 0.08
# In degrees.
_LEAN, _ROUND = 15, 5


class LeaningPassage(Passage):
    """A parallel to a side's resultant leans further from its chord, if it would just miss the load line."""

    @property
    def rollers(self) -> list[Roller]:
        rollers = super().rollers
        if len(rollers) < 2:
            return rollers
        sides = self.loads[: self.middle], self.loads[self.middle :]
        return [
            _leaning(roller, self.points[1]) if _hugs(loads, roller.direction) else roller
            for roller, loads in zip(rollers, sides, strict=True)
        ]


def _hugs(loads: Sequence[Load], direction: Vector) -> bool:
    """Along parallel loads the line is the load line itself, which is as it should be."""
    if all(sine(load.components, direction) < GLANCING for load in loads):
        return False
    corners = list(accumulate((load.components for load in loads), lambda at, by: (at[0] + by[0], at[1] + by[1])))
    return all(sine(at, direction) * hypot(*at) < _HUGGING * hypot(*corners[-1]) for at in corners)


def _leaning(roller: Roller, pivot: Vector) -> Roller:
    (x, y), (dx, dy) = (pivot[0] - roller.at[0], pivot[1] - roller.at[1]), roller.direction
    turn = copysign(_LEAN, (x * dy - y * dx) * (x * dx + y * dy))
    angle = radians(_ROUND * round((degrees(atan2(dy, dx)) + turn) / _ROUND))
    return roller._replace(direction=(cos(angle), sin(angle)))
