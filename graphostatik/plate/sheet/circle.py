"""The sheets of a round plate: one for each pair of polygons, and one for the results."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from graphostatik.drawing.figure import Figure
from graphostatik.drawing.pad import DOWN, LEFTWARD, UP
from graphostatik.drawing.paper import READ_OFF, Box
from graphostatik.drawing.plane import columns, rows
from graphostatik.drawing.symbols import hatch
from graphostatik.drawing.traces import string_corners
from graphostatik.geometry import FunicularPolygon, Point, Role, Step
from graphostatik.plate.model import CircularPlate
from graphostatik.plate.polygons.method import DrawnCircle
from graphostatik.plate.polygons.passes import Pass, side_at, side_number
from graphostatik.plate.sheet.diagrams import axis, curve, hatch_to_axis, label_peaks, named_point, on_paper
from graphostatik.plate.sheet.edge_terms import draw_edge_terms, edge_terms_height
from graphostatik.plate.sheet.fans import Fan, Ray
from graphostatik.plate.sheet.leaf import Leaf, Unit
from graphostatik.plate.sheet.radius import REACTION_ROOM, centre_line, draw_radius, draw_reaction, draw_round_plan
from graphostatik.plate.web.field import Array

_MOST_BOUNDARIES = 50


def draw_pass(leaf: Leaf, plate: CircularPlate, drawn: DrawnCircle, second: bool) -> None:
    own, area = drawn.passes[second], leaf.area
    left, right = columns(area, [0.56, 0.44])
    reaction = None if second else drawn.reaction
    extra = REACTION_ROOM / left.height if reaction else 0.0
    system, loads, polygons, gaps = rows(left, [0.16 + extra, 0.18, 0.47 - extra, 0.19])
    along, moment = leaf.along(plate.radius, left.grown(-3)), plate.units.moment
    units = (leaf.pressure, leaf.shear, leaf.moment)
    if second:
        units = leaf.moment, Unit(moment), Unit(f"{moment}²")
    section = draw_radius(leaf, plate, system, along, REACTION_ROOM if reaction else 0.0)
    _loads(leaf, drawn, own, loads, along, units[0])
    leaf.explain("weights" if second else "strips", *["point_load"] * bool(drawn.point_load and second))
    if reaction:
        with section.showing(own.polygons[0].operands[0].index):
            draw_reaction(leaf, plate, section, reaction)
        leaf.explain("reaction", *["one_support"] * (len(plate.bearings) > 1), back=1)
    upright = _polygons(leaf, drawn, own, polygons, along, units[2])
    leaf.explain(f"{own.names.polygons}.load", f"{own.names.polygons}.intercepts")
    leaf.explain(f"{own.names.polygons}.relief_load", back=1)
    leaf.explain(f"{own.names.polygons}.relief")
    _gaps(leaf, drawn, own, gaps, along, units[2])
    leaf.explain(f"{own.names.polygons}.gap")
    cells = rows(right, [1, 1])
    # Turned half round, which keeps the parallels, so that the loads point down.
    fans = [Fan(leaf, _rays(step, drawn), units[1], -1) for step in own.polygons]
    scale = min(fan.scale_in(cells[0], along / upright) for fan in fans)
    for step, fan, cell, numeral in zip(own.polygons, fans, cells, _numerals(own), strict=True):
        leaf.caption("forces", cell, numeral=numeral)
        fan.draw(step.operands[0].figure, cell, along / upright, scale)
    leaf.explain("numbered_rays", figures=2)
    leaf.legend(load="loads", ray="rays", construction="relief", curve="load_polygon", trial="relief_polygon")
    leaf.legend(result="gap")


def draw_results(leaf: Leaf, plate: CircularPlate, drawn: DrawnCircle) -> None:
    field, (left, right) = drawn.field, columns(leaf.area, [0.5, 0.5])
    height = edge_terms_height(plate, drawn)
    system, terms, plan = rows(left, [0.2 * left.height, height, 0.8 * left.height - height])
    along = leaf.along(plate.radius, right.grown(-3))
    draw_radius(leaf, plate, system, along)
    draw_edge_terms(leaf, plate, drawn, terms)
    draw_round_plan(leaf, plate, field, plan)
    quantities = {"deflection": leaf.deflection, "moment_radial": leaf.moment, "moment_tangential": leaf.moment}
    moments = [0, *field.moment_radial[field.singular :], *field.moment_tangential[field.singular :]]
    for (name, unit), cell in zip(quantities.items(), rows(right, [1, 1, 1]), strict=True):
        start = int(field.singular and name != "deflection")
        values = getattr(field, name)[start:]
        scale = along, leaf.upright([0, *values] if name == "deflection" else moments, cell, unit)
        box = leaf.caption(f"round_{name}", cell, unit=unit.name)
        figure = leaf.figure(name.replace("_", "-"), box, (0, plate.radius), [0, *values], scale, unit)
        axis(figure, plate.inner_radius, plate.radius)
        centre_line(figure)
        curve(leaf, figure, field.radii[start:], values, unit)
    leaf.explain("round_moments", *["unbounded"] * field.singular, figures=2)
    leaf.legend(result="results")


def _rays(step: Step[FunicularPolygon], drawn: DrawnCircle) -> list[Ray]:
    """Each has the number of the boundary that its side crosses, primed if a force stands there and ends the side."""
    funicular, boundaries = step.value, list(enumerate(drawn.radii))
    numbers = {side_number(funicular, radius * (1 - 1e-12)): f"{k}′" for k, radius in boundaries[1:]}
    named = {side_number(funicular, drawn.radii[k]): str(k) for k in drawn.named}
    numbers |= {side_number(funicular, radius): str(k) for k, radius in boundaries} | named
    vertices = enumerate(funicular.polygon.vertices)
    return [Ray(vertex.y, step.operands[0].index, numbers.get(i, ""), i in named) for i, vertex in vertices]


def _numerals(own: Pass) -> tuple[str, str]:
    return ("I", "II") if own.names.gap == "M" else ("III", "IV")


def _coordinates(steps: Sequence[Step[Point]]) -> tuple[Array, Array]:
    return np.array([step.value.x for step in steps]), np.array([step.value.y for step in steps])


def _figure(
    leaf: Leaf, name: str, cell: Box, radii: Sequence[float], values: Sequence[float], along: float, unit: Unit, up: int
) -> Figure:
    box = leaf.caption(name, cell, unit=unit.name)
    figure = leaf.figure(name, box, radii, [0, *values], (along, -up * leaf.upright([0, *values], cell, unit)), unit)
    centre_line(figure)
    return figure


def _loads(leaf: Leaf, drawn: DrawnCircle, own: Pass, cell: Box, along: float, unit: Unit) -> None:
    (xs, ys), (radii, reliefs) = _coordinates(own.diagram), _coordinates(own.relief_diagram)
    figure = _figure(leaf, own.names.load, cell, drawn.radii, [*ys, *reliefs], along, unit, 1)
    axis(figure, 0, radii[-1])
    with figure.showing(own.diagram[-1].index if own is drawn.passes[1] else None):
        outline = [(0.0, 0.0), *zip(xs.tolist(), ys.tolist(), strict=True), (drawn.radii[-1], 0.0)]
        figure.stroke([figure.xy(*point) for point in outline], Role.LOAD, closed=True, fill="tint")
        figure.path(outline, Role.LOAD)
        for radius in drawn.radii[:: len(drawn.radii) // _MOST_BOUNDARIES + 1]:
            figure.path([(radius, 0), (radius, float(np.interp(radius, xs, ys)))], Role.PROJECTION)
    with figure.showing(own.reliefs[-1].index):
        figure.path(zip(radii.tolist(), reliefs.tolist(), strict=True), Role.CONSTRUCTION)
    for step in own.reliefs:
        named_point(figure, step)


def _polygons(leaf: Leaf, drawn: DrawnCircle, own: Pass, cell: Box, along: float, unit: Unit) -> float:
    radii, named = np.array(drawn.radii), [own.intercepts[k] for k in drawn.named]
    upper, lower = (np.array([side_at(step.value, r).y_at(r) for r in drawn.radii]) for step in own.polygons)
    heights = [*upper, *lower, *(step.value.y for step in named)]
    figure = _figure(leaf, own.names.polygons, cell, drawn.radii, heights, along, unit, 1)
    figure.path([(0, 0), (drawn.radii[-1], 0)], Role.PROJECTION)
    figure.label(leaf.say("level_line"), figure.xy(0.9 * drawn.radii[-1], 0), Role.GUIDE, UP, clearance=0.5)
    for step, numeral in zip(own.polygons, _numerals(own), strict=True):
        with figure.showing(step.index):
            figure.path(string_corners(step.value, 0.0, drawn.radii[-1]), step.role)
            radius = 0.08 * drawn.radii[-1]
            figure.label(
                numeral, figure.xy(radius, side_at(step.value, radius).y_at(radius)), step.role, DOWN, size=3.2
            )
    for k, intercept in zip(drawn.named, named, strict=True):
        with figure.showing(intercept.index):
            figure.path([intercept.value[:2], (drawn.radii[k], float(upper[k]))], Role.AUXILIARY)
            figure.dot(figure.xy(drawn.radii[k], float(upper[k])), 0.35, Role.AUXILIARY, "ink")
        named_point(figure, intercept, LEFTWARD)
    with figure.showing(own.gaps[0].index):
        hatch(figure, on_paper(figure, radii, upper), on_paper(figure, radii, lower))
    return -figure.group.scale[1]


def _gaps(leaf: Leaf, drawn: DrawnCircle, own: Pass, cell: Box, along: float, unit: Unit) -> None:
    radii, heights = _coordinates(own.gaps)
    figure = _figure(leaf, own.names.result, cell, drawn.radii, list(heights), along, unit, -1)
    axis(figure, 0, radii[-1])
    for before, step in pairwise(own.gaps):
        with figure.showing(step.index):
            figure.segment(before.value, step.value, Role.RESULT)
    with figure.showing(READ_OFF):
        hatch_to_axis(figure, radii, heights)
        label_peaks(leaf, figure, radii, heights, unit)
    for step in own.gaps:
        named_point(figure, step, DOWN, Role.OUTLINE)
