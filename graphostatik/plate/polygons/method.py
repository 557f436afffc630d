"""Constructs a circular or ring plate under one loading."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from math import log, pi

import numpy as np

from graphostatik.geometry import Construction, Point, Role, Step
from graphostatik.plate.model import CircularPlate, PlateLoad, RingLoad, SpotLoad
from graphostatik.plate.model.circle import MOST_STRIPS
from graphostatik.plate.polygons.closing import RadialField, close
from graphostatik.plate.polygons.passes import FIRST, SECOND, Forces, draw_pass
from graphostatik.plate.polygons.strips import cut_radius, halve, load_diagram, nearest, strip_forces

_NAMED = 5
# Halving the strips takes away three quarters of the error, so a drawing that changes this little is 0.27 % off.
_SETTLED = 0.002


def add_point_load(gap: Point, height: float) -> Point:
    return gap.moved(0, height)


class DrawnCircle:
    def __init__(self, plate: CircularPlate, loads: Sequence[PlateLoad], radii: Sequence[float]) -> None:
        self._plate, self.construction = plate, Construction()
        self._direct = dict.fromkeys(plate.bearings, 0.0)
        for load in loads:
            if isinstance(load, RingLoad) and (bearing := plate.bearing_under(load)):
                self._direct[bearing] += 2 * pi * load.radius * load.value
        loads = [load for load in loads if not plate.bearing_under(load)]
        c, self.radii = self.construction, radii
        self.point_load = sum(load.value for load in loads if isinstance(load, SpotLoad))
        self._bearing = nearest(self.radii, next(iter(plate.bearings.values())))
        places = np.linspace(plate.inner_radius, plate.radius, _NAMED + 1)[1:]
        self.named = sorted({nearest(self.radii, radius) for radius in places} - {0})
        c.stage("plate.strips", FIRST.load, Role.LOAD)
        diagram = [c.given(point) for point in load_diagram(self.radii, loads)]
        rings = self._ring_forces(loads, [point.value for point in diagram])
        self.reaction = -rings[-1][1] if self.radii[self._bearing] < self.radii[-1] else None
        """Per length of the first support, if polygon I runs on beyond it."""
        self.is_spread = any(not isinstance(load, SpotLoad) for load in loads)
        """Whether the first pair of polygons has anything to carry."""
        name = self._name if self.is_spread else lambda *_: None
        first = draw_pass(c, FIRST, self.radii, self._bearing, diagram, rings, name)
        moments = self._with_point_load(first.gaps) if self.point_load else first.gaps
        self.passes = first, draw_pass(c, SECOND, self.radii, self._bearing, moments, (), self._name)
        self.field = self.read(c)

    def read(self, c: Construction) -> RadialField:
        """The results, from this construction or a replay of it."""
        steps, second = list(c), self.passes[1]
        drawn = np.array(
            [[steps[s.index].value.y for s in row] for row in (second.gaps, second.reliefs, second.diagram)]
        )
        field = close(self._plate, np.array(self.radii), drawn, self._total, bool(self.point_load))
        return replace(field, reactions={name: force + self._direct[name] for name, force in field.reactions.items()})

    def _name(self, letter: str, k: int) -> str | None:
        return f"{letter}_{k}" if k in self.named else None

    def _ring_forces(self, loads: Sequence[PlateLoad], diagram: Sequence[Point]) -> Forces:
        """The ring loads and, unless the plate ends there, the reaction of the bearing."""
        radii = self.radii
        rings = [(radii[nearest(radii, load.radius)], load.value) for load in loads if isinstance(load, RingLoad)]
        turning = sum(radius * force for radius, force in (*strip_forces(diagram), *rings))
        self._total = 2 * pi * turning + self.point_load
        rings.append((radii[self._bearing], -turning / radii[self._bearing]))
        return tuple(ring for ring in rings if ring[0] < radii[-1])

    def _with_point_load(self, gaps: Sequence[Step[Point]]) -> list[Step[Point]]:
        """Its relief load has no finite area, so its share P ln(r₀ / r) / 2π of M₀ is calculated.

        On the axis stands the height that gives the first strip its true moment about the axis.
        """
        c, bearing = self.construction, self.radii[self._bearing]
        logs = [max(log(bearing / radius), 0.0) for radius in self.radii[1:]]
        c.stage("plate.point_load", SECOND.load, Role.RESULT)
        heights = [c.calculated(self.point_load / (2 * pi) * one, role=Role.HIDDEN) for one in (logs[0] + 1.5, *logs)]
        return [c.apply(add_point_load, gap, height) for gap, height in zip(gaps, heights, strict=True)]


def draw_circle(plate: CircularPlate, loads: Sequence[PlateLoad]) -> DrawnCircle:
    """Unless the plate names their number, the strips are halved until the drawing no longer changes."""
    drawn = DrawnCircle(plate, loads, cut_radius(plate, loads))
    while not plate.divisions and len(drawn.radii) < MOST_STRIPS:
        finer = DrawnCircle(plate, loads, halve(drawn.radii, keep_first=bool(plate.inner_radius or drawn.point_load)))
        if _change(drawn.field, finer.field) <= _SETTLED:
            break
        drawn = finer
    return drawn


def _change(coarse: RadialField, fine: RadialField) -> float:
    start, changes = int(fine.singular), [0.0]
    for names in (("deflection",), ("moment_radial", "moment_tangential")):
        before = np.array([getattr(coarse, name)[start:] for name in names])
        after = np.array([np.interp(coarse.radii[start:], fine.radii, getattr(fine, name)) for name in names])
        changes += [np.abs(after - before).max() / np.abs(after).max()] if after.any() else []
    return float(max(changes))
