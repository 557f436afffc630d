"""One pass: a polygon for the load, one for the relief load, and the gap between them.

The pole distance is 1. Both polygons are level at the axis.
"""

from __future__ import annotations

from bisect import bisect_right
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import NamedTuple, TypeAlias

from graphostatik.geometry import Construction, ForcePolygon, FunicularPolygon, Line, Point, Role, Step
from graphostatik.plate.polygons.strips import strip_forces

Forces: TypeAlias = tuple[tuple[float, float], ...]
"""Each with its radius first."""


class Lettering(NamedTuple):
    load: str
    polygons: str
    intercept: str
    relief: str
    gap: str
    result: str


FIRST = Lettering("load", "first-polygons", "t", "q", "M", "moment-sum")
SECOND = Lettering("elastic-weights", "second-polygons", "u", "k", "z", "sag")


@dataclass(frozen=True)
class Pass:
    """`intercepts`, `reliefs` and `gaps` have a point for every boundary; the diagrams have two where they jump."""

    names: Lettering
    diagram: Sequence[Step[Point]]
    polygons: tuple[Step[FunicularPolygon], Step[FunicularPolygon]]
    intercepts: list[Step[Point]]
    reliefs: list[Step[Point]]
    relief_diagram: list[Step[Point]]
    gaps: list[Step[Point]]


def cut_strips(rings: Forces, *diagram: Point) -> Forces:
    return tuple(sorted([*strip_forces(diagram), *rings]))


def restarted(forces: Forces, support: Point) -> Forces:
    """With a small force over the support, so that the strips' error in slope does not run on into the overhang.

    The true relief polygon is everywhere parallel to the chord from the origin to the load polygon.
    """
    slope = -sum(force for radius, force in forces if radius <= support.x)
    return tuple(sorted([*forces, (support.x, slope - support.y / support.x)]))


def force_polygon(forces: Forces, pole: Point) -> ForcePolygon:
    return ForcePolygon([(0.0, force) for _, force in forces], pole)


def funicular(polygon: ForcePolygon, forces: Forces, through: Point) -> FunicularPolygon:
    radii = [radius for radius, _ in forces]
    return FunicularPolygon(polygon, map(Line.vertical, radii), through, bisect_right(radii, through.x))


def side_number(polygon: FunicularPolygon, radius: float) -> int:
    return bisect_right(polygon.actions, radius, key=lambda action: -action.c)


def side_at(polygon: FunicularPolygon, radius: float) -> Line:
    return polygon.strings[side_number(polygon, radius)]


def relief_load(intercept: Point, radius: float) -> Point:
    return Point(radius, intercept.y / radius**2)


def halved(load: Point) -> Point:
    return Point(load.x, load.y / 2)


def gap(upper: Point, lower: FunicularPolygon) -> Point:
    return Point(upper.x, upper.y - side_at(lower, upper.x).y_at(upper.x))


def draw_pass(
    c: Construction,
    names: Lettering,
    radii: Sequence[float],
    bearing: int,
    diagram: Sequence[Step[Point]],
    rings: Forces,
    name: Callable[[str, int], str | None],
) -> Pass:
    """The gap closes on boundary number `bearing`."""
    c.stage(f"plate.{names.polygons}.load", names.polygons, Role.HIDDEN)
    origin, axis = c.given(Point(0, 0)), c.given(Line.vertical(0))
    loaded = _draw_polygon(c, names, "load", c.apply(cut_strips, rings, *diagram), origin)
    c.stage(f"plate.{names.polygons}.intercepts", names.polygons, Role.HIDDEN)
    sides = [c.apply(side_at, loaded, radius) for radius in radii]
    touches = [c.meet(side, c.given(Line.vertical(radius))) for side, radius in zip(sides, radii, strict=True)]
    # The side just inside a boundary has the same relief load as that outside, unless a ring load stands there.
    inner = {radius: c.apply(side_at, loaded, radius * (1 - 1e-12)) for radius, _ in rings}
    intercepts = [c.meet(side, axis, name(names.intercept, k), Role.CONSTRUCTION) for k, side in enumerate(sides)]
    jumps = {radius: c.meet(side, axis, role=Role.CONSTRUCTION) for radius, side in inner.items()}
    c.stage(f"plate.{names.polygons}.relief_load", names.load, Role.CONSTRUCTION)
    reliefs = [c.apply(halved, diagram[0])]
    relief = reliefs.copy()
    for k, radius in enumerate(radii[1:], start=1):
        relief += [c.apply(relief_load, jumps[radius], radius)] if radius in jumps else []
        reliefs.append(c.apply(relief_load, intercepts[k], radius, name=name(names.relief, k)))
        relief.append(reliefs[-1])
    forces = c.apply(cut_strips, (), *relief, role=Role.HIDDEN)
    if names is FIRST and radii[bearing] < radii[-1]:
        forces = c.apply(restarted, forces, touches[bearing], role=Role.HIDDEN)
    relieved = _draw_polygon(c, names, "relief", forces, touches[bearing])
    c.stage(f"plate.{names.polygons}.gap", names.result, Role.RESULT)
    gaps = [c.apply(gap, touch, relieved, name=name(names.gap, k)) for k, touch in enumerate(touches)]
    return Pass(names, diagram, (loaded, relieved), intercepts, reliefs, relief, gaps)


def _draw_polygon(
    c: Construction, names: Lettering, part: str, forces: Step[Forces], through: Step[Point]
) -> Step[FunicularPolygon]:
    why = f"plate.{names.polygons}.{part}"
    c.stage(why, f"{names.polygons}-{part}-rays", Role.HIDDEN)
    polygon = c.apply(force_polygon, forces, c.given(Point(1, 0)), role=Role.RAY)
    c.stage(why, names.polygons, Role.CURVE if part == "load" else Role.TRIAL)
    return c.apply(funicular, polygon, forces, through)
