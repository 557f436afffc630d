"""The equilibrium of one node, drawn (Marcus's figure 22): all its neighbours but one give the last."""

from __future__ import annotations

from typing import NamedTuple

from graphostatik.geometry import Construction, Line, Point, Role, Step
from graphostatik.plate.web.field import Array, WebField

PITCH = 2.6
"""From the section of one wire to the next, in mesh widths."""


class NodeCheck(NamedTuple):
    """The point `name` should arrive at the ordinate that the web's equations gave.

    `wires` are the wires' numbers in the order of drawing; `poles` and `cuts` name their points in that order.
    """

    quantity: str
    figure: str
    name: str
    ordinate: float
    load: float
    wires: list[int]
    poles: list[str]
    cuts: list[str]


def draw_node_checks(c: Construction, field: WebField, stiffness: float) -> list[NodeCheck]:
    node = field.focus
    weight = field.moment_sum[node] * field.lattice.area / stiffness
    return [
        _draw_node(c, field, "moment_sum", "", float(field.load[node])),
        _draw_node(c, field, "deflection", "second ", float(weight)),
    ]


def _draw_node(c: Construction, field: WebField, quantity: str, prefix: str, load: float) -> NodeCheck:
    """The sections of the wires stand side by side, and the load line to their right at the same scales."""
    sags: Array = getattr(field, quantity)
    (i, j), figure = field.focus, f"{prefix.replace(' ', '-')}node"
    # The wire with the shortest sides comes last, where it magnifies errors least.
    wires = sorted(
        enumerate(field.lattice.wires, start=1), key=lambda entry: -round(entry[1].width / entry[1].tension, 6)
    )
    c.stage("plate.node.wires", figure, Role.RESULT)
    sections, x, last = [], 0.0, len(wires)
    for number, ((di, dj), width, _) in wires:
        heights = [float(sags[i + k * di, j + k * dj]) for k in (-1, 0, 1)]
        points = [Point(x + k * width, height) for k, height in enumerate(heights)]
        known = zip(points[: 2 if number == wires[-1][0] else 3], "ikl", strict=False)
        sections.append([c.calculated(point, f"{prefix}{letter}_{number}") for point, letter in known])
        x += PITCH * width
    c.stage("plate.node.load", figure, Role.LOAD)
    cut = c.given(Point(x, heights[1] - load), f"{prefix}D_0")
    end, load_line = c.lay_off(cut, 0, load, f"{prefix}D_{last}"), c.vertical(cut, role=Role.HIDDEN)
    for turn, (section, (number, wire)) in enumerate(zip(sections, wires, strict=True), start=1):
        c.stage("plate.node.share" if turn < last else "plate.node.rest", figure, Role.CONSTRUCTION)
        pole_line = c.given(Line.vertical(x + wire.tension), role=Role.GUIDE)
        pole = c.meet(c.parallel(_side(c, *section[:2]), cut), pole_line, f"{prefix}O_{number}")
        if turn < last:
            cut = c.meet(c.parallel(_side(c, *section[1:]), pole), load_line, f"{prefix}D_{turn}")
    closing = c.parallel(c.join(pole, end), section[1], role=Role.TRIAL)
    c.meet(closing, c.given(Line.vertical(points[2].x), role=Role.GUIDE), f"{prefix}l_{number}", Role.TRIAL)
    order = [number for number, _ in wires]
    poles, cuts = [f"{prefix}O_{number}" for number in order], [f"{prefix}D_{turn}" for turn in range(last + 1)]
    return NodeCheck(quantity, figure, f"{prefix}l_{number}", heights[2], load, order, poles, cuts)


def _side(c: Construction, start: Step[Point], end: Step[Point]) -> Step[Line]:
    return c.join(start, end, role=Role.RESULT)
