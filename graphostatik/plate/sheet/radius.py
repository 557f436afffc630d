"""A round plate as it is given: the section from the axis to the rim, and the plan."""

from __future__ import annotations

from itertools import pairwise
from math import pi

import numpy as np

from graphostatik.drawing import symbols
from graphostatik.drawing.figure import Figure
from graphostatik.drawing.pad import DOWN, LEFTWARD, RIGHTWARD, UP
from graphostatik.drawing.paper import READ_OFF, Box
from graphostatik.geometry import Line, Role
from graphostatik.plate.model import AreaLoad, CircularPlate, RingLoad
from graphostatik.plate.polygons.closing import RadialField
from graphostatik.plate.sheet.contours import draw_contours, interval, levels
from graphostatik.plate.sheet.leaf import Leaf, Unit
from graphostatik.plate.sheet.plan import hatch_outside
from graphostatik.plate.web.field import Array

_MOST_LABELLED, _BELOW = 6, 11.0
REACTION_ROOM = 7.0


def centre_line(figure: Figure) -> None:
    figure.line(Line.vertical(0), Role.GUIDE)


def draw_radius(leaf: Leaf, plate: CircularPlate, cell: Box, scale: float, room: float = 0.0) -> Figure:
    """`room` is left free between the supports and the dimensions."""
    box = leaf.caption("radius", cell, material=leaf.material)
    level = min(box.centre[1] + 4 - room / 2, box.bottom - _BELOW - room)
    foot = level + 6.5 + room
    figure = leaf.draft.figure("system", (box.centre[0] - scale * plate.radius / 2, level), (scale, -scale), box)
    leaf.bar(scale, Unit(""))
    centre_line(figure)
    figure.path([(plate.inner_radius, 0), (plate.radius, 0)], Role.STRUCTURE)
    for name, radius in plate.bearings.items():
        if plate.sides.get(name) == "clamped":
            symbols.wall(figure, figure.xy(radius, 0), 1 if name == "outer" else -1)
        else:
            symbols.pin(figure, figure.xy(radius, 0))
    radii = sorted({0.0, plate.inner_radius, plate.radius, *plate.bearings.values()})
    symbols.dimension_chain(figure, [figure.xy(radius, 0)[0] for radius in radii], foot)
    for start, end in pairwise(radii):
        text = f"{leaf.words.given(end - start, 4)} {plate.units.length}"
        figure.label(text, (figure.xy((start + end) / 2, 0)[0], foot), side=DOWN, clearance=0.8)
    _loads(leaf, figure, min(level - box.top - 4, 12))
    return figure


def draw_reaction(leaf: Leaf, plate: CircularPlate, figure: Figure, force: float) -> None:
    """Under the support on which the polygons close."""
    x, level = figure.xy(next(iter(plate.bearings.values())), 0)
    tail, tip = [(x, level + 4.5 + REACTION_ROOM), (x, level + 5)][:: -1 if force < 0 else 1]
    figure.arrow(tail, tip, Role.LOAD)
    text = f"V = {leaf.words.number(abs(force))} {leaf.shear.name}"
    side = LEFTWARD if x > figure.box.centre[0] else RIGHTWARD
    figure.label(text, (x, (tail[1] + tip[1]) / 2), Role.LOAD, side, clearance=1.4)


def _loads(leaf: Leaf, figure: Figure, room: float) -> None:
    loads, given, level = leaf.result._loads, leaf.words.given, figure.group.origin[1] - 0.4
    largest = max((abs(value) for load in loads if isinstance(load, AreaLoad) for value in load.ends), default=0) or 1
    for load in loads:
        if isinstance(load, AreaLoad):
            xs = [figure.xy(radius, 0)[0] for radius in (load.start, load.end)]
            tops = [level - 0.6 * room * abs(value) / largest for value in load.ends]
            outline = [(xs[0], level), *zip(xs, tops, strict=True), (xs[1], level)]
            figure.stroke(outline, Role.LOAD, closed=True, fill="tint")
            text = f"{' … '.join(dict.fromkeys(map(given, load.ends)))} {leaf.pressure.name}"
            at = sum(xs) / 2, sum(tops) / 2
        else:
            is_ring = isinstance(load, RingLoad)
            at = figure.xy(load.radius if isinstance(load, RingLoad) else 0, 0)[0], level - room
            tail, tip = [at, (at[0], level)][:: -1 if load.value < 0 else 1]
            figure.arrow(tail, tip, Role.LOAD)
            text = f"{given(abs(load.value))} {leaf.shear.name if is_ring else leaf.plate.units.force}"
        figure.label(text, at, Role.LOAD, UP, clearance=0.5, optional=len(loads) > _MOST_LABELLED)


def draw_round_plan(leaf: Leaf, plate: CircularPlate, field: RadialField, cell: Box) -> None:
    box, reach = leaf.caption("deflection", cell, unit=leaf.deflection.name), (-plate.radius, plate.radius)
    scale = leaf.lengths(2 * plate.radius, min(box.width, box.height) - 8)
    figure = leaf.figure("plan-deflection", box, reach, reach, (scale, -scale), Unit(""))
    edges = {"outer": plate.radius, "inner": plate.inner_radius} | plate.bearings
    for name, radius in edges.items():
        if radius:
            figure.path(_circle(radius).tolist(), Role.STRUCTURE if name in plate.bearings else Role.OUTLINE)
        if plate.sides.get(name) == "clamped":
            points = [figure.xy(x, y) for x, y in _circle(radius, int(4.5 * radius * scale) + 8)]
            points = points[:: 1 if name == "outer" else -1]
            for start, end in pairwise(points):
                hatch_outside(figure, start, end)
    sags = field.deflection * leaf.deflection.factor
    contours = []
    for level in levels(sags, interval(sags)):
        for k in np.flatnonzero((sags[:-1] < level) != (sags[1:] < level)).tolist():
            radius = field.radii[k] + np.diff(field.radii)[k] * (level - sags[k]) / (sags[k + 1] - sags[k])
            if all(abs(radius - edge) * scale > 0.3 for edge in edges.values()):
                contours.append((level, _circle(radius)))
    with figure.showing(READ_OFF):
        draw_contours(leaf, figure, contours)
    leaf.legend(structure="supported", construction="positive", check="negative", auxiliary="zero")


def _circle(radius: float, count: int = 180) -> Array:
    angles = np.linspace(0, 2 * pi, count + 1)
    return np.column_stack([radius * np.cos(angles), radius * np.sin(angles)])
