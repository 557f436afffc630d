"""The line of thrust: the funicular of the weights through the three hinges."""

from __future__ import annotations

from bisect import bisect_right
from itertools import pairwise
from math import hypot
from typing import NamedTuple

from graphostatik.arch.model import Arch
from graphostatik.arch.strips import Strips
from graphostatik.arch.trial import plan_trial
from graphostatik.errors import InputError
from graphostatik.geometry import Construction, Point
from graphostatik.geometry.funiculars import Load
from graphostatik.geometry.pole_change import draw_passage
from graphostatik.reading.plane import Pair

_ROUNDING = 1e-9


class Thrust(NamedTuple):
    """What the part before a section exerts on the part after it, and its anticlockwise moment about a point."""

    force: Pair
    moment: float


class ThrustLine:
    def __init__(self, c: Construction, arch: Arch) -> None:
        self.strips = strips = Strips(arch)
        loads = [Load(number, one.at, one.components) for number, one in enumerate(strips.weights, start=1)]
        landmarks = [*arch.hinges, *map(arch.layout.axis.point, strips.edges), *(load.at for load in loads)]
        why = "arch.strips" if any(one.spread for one in strips.weights) else "funicular.load_line"
        passage, pole = plan_trial(arch, loads, strips.on_the_left, landmarks)
        self.change = draw_passage(
            c,
            passage,
            pole,
            whys=(why, "arch.cable" if arch.cable else "arch.thrust"),
            shown=sorted({0, len(loads)}),
        )
        self.final = self.change.final
        self.noise = _ROUNDING * self.final.line.window.size
        """A force this small is rounding."""
        if arch.cable:
            self._check_taut(arch)

    def at(self, place: float, after: bool, about: Pair) -> Thrust:
        """At the edge of a strip this is one string. Inside a strip, the part of it that is passed is added."""
        edge = self.strips.edges[bisect_right(self.strips.edges, place) - 1]
        string = self.strips.passed(edge, after or edge < place)
        (x, y), moment = self.final.force(string), self.change.moment(string, Point(*about))
        for weight in self.strips.between(edge, place) if edge < place else ():
            fx, fy = weight.components
            x, y, moment = x + fx, y + fy, moment + (weight.at[0] - about[0]) * fy - (weight.at[1] - about[1]) * fx
        return Thrust((x, y), moment)

    @property
    def greatest_force(self) -> float:
        """The longest ray at the edge of a strip, between the springings."""
        strings = (self.strips.passed(edge, after) for edge in self.strips.edges for after in (False, True))
        return max(hypot(*self.final.force(string)) for string in strings if string in self.inner_strings)

    @property
    def inner_strings(self) -> range:
        """A force on a springing goes straight to the abutment."""
        return range(
            self.strips.passed(self.strips.edges[0], True), self.strips.passed(self.strips.edges[-1], False) + 1
        )

    def _check_taut(self, arch: Arch) -> None:
        strings = self.inner_strings
        if any(self.final.force(string)[0] >= -self.noise for string in strings):
            raise InputError("cable: through these three points the loads leave it slack, or would compress it")
        corners = [*self.final.corners[strings[0] : strings[-1]]]
        corners.insert(self.final.first - strings[0], self.final.pivot)
        xs = [arch.hinges[0][0], *(corner.value.x for corner in corners if corner), arch.hinges[2][0]]
        if any(after < before - _ROUNDING * (xs[-1] - xs[0]) for before, after in pairwise(xs)):
            raise InputError("cable: the lines of the loads meet it in another order than that of their x")
