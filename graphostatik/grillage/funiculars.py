"""Each girder under the forces of its floors and pillars: the funicular that its moments and shears are read off."""

from __future__ import annotations

from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Sequence
from math import fsum

from graphostatik.geometry import Construction, ForcePolygon, FunicularPolygon, Line, Point, Role
from graphostatik.grillage.girders import ModeSum
from graphostatik.grillage.model import Pillar


def draw_funiculars(c: Construction, total: ModeSum, ends: str) -> None:
    for girder in range(len(total.modes)):
        _draw_girder(c, total, girder, ends)


def _draw_girder(c: Construction, total: ModeSum, girder: int, ends: str) -> None:
    number, length, loads = girder + 1, total.grillage.length, _loads(total, girder)
    forces_figure, figure = f"forces-{number}", f"girder-{number}"
    # One mode is the girder itself, and its ordinates are only carried over. Those of several are summed.
    from_modes = c.calculated if len(total.modes) > 1 else c.given
    c.stage("grillage.forces", forces_figure, Role.RAY)
    forces = from_modes(tuple((0.0, force) for _, force in loads), role=Role.HIDDEN)
    level = fsum(force * (length - x) for x, force in loads) / length
    pole = c.given(Point(1.0, level), f"P_{number}", Role.OUTLINE)
    polygon = c.apply(ForcePolygon, forces, pole)

    c.stage("grillage.funicular", figure, Role.CURVE)
    start = c.given(Point(0.0, 0.0), role=Role.HIDDEN)
    funicular = c.funicular(polygon, [Line.vertical(x) for x, _ in loads], start, f"funicular {number}")
    middle = c.string(funicular, bisect_left([x for x, _ in loads], length / 2), role=Role.HIDDEN)
    c.meet(middle, c.given(Line.vertical(length / 2), role=Role.HIDDEN), f"M_{number}", Role.OUTLINE)
    arrival = c.meet(
        c.string(funicular, -1, role=Role.HIDDEN), c.given(Line.vertical(length), role=Role.HIDDEN), role=Role.HIDDEN
    )

    c.stage(f"grillage.closing.{ends}", figure, Role.RESULT)
    if ends == "pinned":
        first, last = c.same(start, f"A_{number}"), c.same(arrival, f"B_{number}")
    else:
        left, right = total.end_moments(girder)
        first = c.apply(_below, start, from_modes(left, role=Role.HIDDEN), pole, name=f"A_{number}")
        last = c.apply(_below, arrival, from_modes(right, role=Role.HIDDEN), pole, name=f"B_{number}")
    closing = c.join(first, last, f"closing line {number}")

    c.stage("grillage.reactions", forces_figure, Role.RESULT)
    c.meet(c.parallel(closing, pole), c.given(Line.vertical(0.0), role=Role.HIDDEN), f"D_{number}")


def _below(point: Point, moment: float, pole: Point) -> Point:
    return point.moved(0.0, -moment / pole.x)


def _loads(total: ModeSum, girder: int) -> list[tuple[float, float]]:
    grillage = total.grillage
    loads: dict[float, float] = defaultdict(float)
    for x, forces in zip(grillage.positions[1:-1], total.support_forces, strict=True):
        loads[x] = forces[girder]
    for pillar in grillage.loads_of(Pillar):
        if pillar.girder == girder + 1:
            loads[pillar.x] += pillar.value
    return sorted(loads.items())


class GirderDiagram:
    """Reads one girder off the record: the moment is the gap to the closing line, the shear the gap between rays."""

    def __init__(self, c: Construction, number: int, length: float) -> None:
        self.funicular: FunicularPolygon = c[f"funicular {number}"].value
        self.closing: Line = c[f"closing line {number}"].value
        self._divide, self._length = c[f"D_{number}"].value.y, length
        self.places = [action.x_at(0.0) for action in self.funicular.actions]
        self.stops: Sequence[float] = sorted({0.0, *self.places, length})

    @property
    def reactions(self) -> tuple[float, float]:
        """The outward forces of the two bulkheads."""
        return self._divide, self.funicular.polygon.vertices[-1].y - self._divide

    def moment(self, x: float) -> float:
        gap = self.funicular.strings[bisect_left(self.places, x)].y_at(x) - self.closing.y_at(x)
        return gap * self.funicular.polygon.pole.x

    def shears(self, x: float) -> tuple[float, float]:
        """Just left and right of x; zero beyond the bulkheads."""
        corners = self.funicular.polygon.vertices
        left, right = (self._divide - corners[find(self.places, x)].y for find in (bisect_left, bisect_right))
        return left if x > 0 else 0.0, right if x < self._length else 0.0
