"""The sheet of the node construction: the node in plan, its values, and its equilibrium in both webs."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise
from math import ceil, floor, log10

import numpy as np
import shapely

from graphostatik.drawing.figure import POINT_RADIUS, Figure
from graphostatik.drawing.lettering import NORMAL
from graphostatik.drawing.pad import DOWN, UP
from graphostatik.drawing.paper import READ_OFF, Box
from graphostatik.drawing.plane import columns, rows
from graphostatik.drawing.scales import PLAIN_STEPS, round_down
from graphostatik.drawing.symbols import dimension_chain
from graphostatik.drawing.traces import Trace, extent, ink, trace
from graphostatik.geometry import Role
from graphostatik.plate.sheet.leaf import Leaf, Unit, span
from graphostatik.plate.sheet.plan import Plan
from graphostatik.plate.sheet.tables import PITCH, draw_table
from graphostatik.plate.web.field import WebField
from graphostatik.plate.web.method import DrawnWeb
from graphostatik.plate.web.node import NodeCheck
from graphostatik.text import lettered

_LOADS = {"moment_sum": "P", "deflection": "W"}
_NARROWEST_TABLE, _WIDEST_TABLE = 62.0, 90.0


def draw_nodes(leaf: Leaf, plan: Plan, drawn: DrawnWeb) -> None:
    if len(drawn.field.lattice.wires) == 2:
        width = max(_NARROWEST_TABLE, 0.24 * leaf.area.width)
        givens, webs = columns(leaf.area, [width, leaf.area.width - width])
        whole, detail, values = rows(givens, [1, 1.2, 0.9])
    else:
        # Three wires side by side need the whole width.
        givens, webs = rows(leaf.area, [0.28, 0.72])
        whole, detail, values = columns(givens, [1, 1, 1.2])
    forces = Unit(leaf.plate.units.force), leaf.deflection
    plan.locate(leaf, whole)
    _detail(leaf, drawn.field, detail)
    _values(leaf, drawn, values, forces)
    leaf.explain("node.area", figures=2)
    traces, units = trace(drawn.construction), (leaf.moment, leaf.deflection)
    for node, cell, unit, force in zip(drawn.nodes, rows(webs, [1, 1]), units, forces, strict=True):
        figure = _equilibrium(leaf, node, traces[node.figure], cell, unit)
        _load_line(leaf, figure, node, traces[node.figure], force)
        if node is drawn.nodes[0]:
            leaf.explain("node.wires", "node.base", "node.load", "node.share", "node.rest")
    leaf.explain("node.second")
    leaf.legend(result="web", load="node_load", construction="parallels", trial="drawn_wire", guide="pole_lines")
    leaf.margins.calculated = True


def _detail(leaf: Leaf, field: WebField, cell: Box) -> None:
    box, (i, j) = leaf.caption("node_detail", cell), field.focus
    ends = {
        f"{letter}_{number}": np.subtract(field.place((i + k * di, j + k * dj)), field.place(field.focus))
        for number, ((di, dj), _, _) in enumerate(field.lattice.wires, start=1)
        for letter, k in (("i", -1), ("l", 1))
    }
    xs, ys = np.transpose(list(ends.values()))
    scale = min(leaf.lengths(np.ptp(xs), box.width - 12), leaf.lengths(np.ptp(ys), box.height - 8))
    figure = leaf.figure("node-detail", box, xs, ys, (scale, -scale), Unit(""))
    places = [figure.xy(*end.tolist()) for end in ends.values()]
    node = figure.xy(0, 0)
    cells = shapely.voronoi_polygons(shapely.MultiPoint([node, *places])).geoms
    area = next(one for one in cells if one.contains(shapely.Point(node)))
    corners = sorted(area.exterior.coords[1:], key=lambda at: np.arctan2(at[1] - node[1], at[0] - node[0]))
    figure.stroke(((at[0], at[1]) for at in corners), Role.LOAD, closed=True, fill="tint")
    for (name, end), at in zip(ends.items(), places, strict=True):
        figure.stroke([node, at], Role.RESULT)
        figure.dot(at, POINT_RADIUS, Role.RESULT, "ink")
        dx, dy = (end / np.hypot(*end)).tolist()
        figure.label(lettered(name), at, Role.RESULT, (dx, -dy), size=NORMAL)
    figure.dot(node, POINT_RADIUS, Role.RESULT, "ink")
    figure.label("k", node, Role.RESULT, size=NORMAL, clearance=1.6)


def _values(leaf: Leaf, drawn: DrawnWeb, cell: Box, forces: Sequence[Unit]) -> None:
    box, lattice, words, pad = leaf.caption("node_values", cell), drawn.field.lattice, leaf.words, leaf.draft.pad
    length, left = leaf.plate.units.length, box.left + 2
    loads = [_load(leaf, node, force) for node, force in zip(drawn.nodes, forces, strict=True)]
    lines = [f"A = {words.given(lattice.area, 4)} {length}²", loads[0], loads[1].replace("=", "= M A / N =")]
    for number, line in enumerate(lines):
        pad.text(line, (left, box.top + 2.6 + number * PITCH))
    table = [
        [leaf.say("table.wire"), *(str(number + 1) for number in range(len(lattice.wires)))],
        [leaf.say("table.width", unit=length), *(words.given(wire.width, 4) for wire in lattice.wires)],
        [leaf.say("table.pole", unit=length), *(words.given(wire.tension, 4) for wire in lattice.wires)],
    ]
    for node, force in zip(drawn.nodes, forces, strict=True):
        levels = [drawn.construction[name].value.y * force.factor for name in node.cuts]
        shares = dict(zip(node.wires, (end - start for start, end in pairwise(levels)), strict=True))
        table.append([leaf.say("table.share", load=_LOADS[node.quantity], unit=force.name)])
        table[-1] += [words.number(shares[wire], 3, max(map(abs, levels))) for wire in sorted(shares)]
    with pad.showing(READ_OFF):
        draw_table(pad, table, (left, box.top + len(lines) * PITCH + 2), min(box.width - 6, _WIDEST_TABLE))


def _load(leaf: Leaf, node: NodeCheck, force: Unit) -> str:
    value = leaf.words.number(node.load * force.factor, 4, node.ordinate * force.factor)
    return f"{_LOADS[node.quantity]} = {value} {force.name}"


def _equilibrium(leaf: Leaf, node: NodeCheck, traces: Sequence[Trace], cell: Box, unit: Unit) -> Figure:
    """The ordinates differ little, so they hang from a round base line just above the figure."""
    left, low, right, high = extent(traces)
    low, high = low * unit.factor, high * unit.factor
    # A flat web has a node figure of nothing but rounding.
    relief = high - low if high - low > 1e-9 * abs(high) else abs(high) or 1.0
    step = round_down(relief / 10, PLAIN_STEPS)
    base = step * floor(low / step - 0.5)
    digits = min(max(ceil(log10(max(abs(base), abs(high)) / relief or 1)) + 3, 5), 9)
    heights = span([base / unit.factor, high / unit.factor, (base + relief) / unit.factor])
    box = leaf.caption(f"node_{node.quantity}", cell, unit=unit.name)
    scale = leaf.along(right - left, cell), leaf.upright(heights, cell.grown(-2.5), unit)
    figure = leaf.figure(node.figure, box._replace(top=box.top + 2), (left, right), heights, scale, unit)
    figure.room, top = box.grown(1), figure.xy(0, heights[0])[1]
    figure.box = figure.box._replace(top=top, bottom=figure.xy(0, heights[1])[1] + 2)
    ink(figure, traces)
    arrival = next(one.step for one in traces if one.step.name == node.name)
    figure.path([(left, heights[0]), (arrival.value.x, heights[0])], Role.AXIS)
    stated = leaf.say("base", value=leaf.words.given(base, digits), unit=unit.name)
    leaf.draft.pad.text(stated, (box.right - 1, cell.top + 3.6), anchor="end")
    for point in [*(one.step for one in traces if one.step.operation == "calculated"), arrival]:
        (x, y), (letter, _, number) = figure.at(point.value), (point.name or "").rpartition("_")
        with figure.showing(point.index):
            value = leaf.words.number(point.value.y * unit.factor, digits, relief)
            figure.label(value, (x, top), Role.TRIAL if point is arrival else Role.OUTLINE, UP, clearance=0.4)
            if point is not arrival:
                figure.stroke([(x, y), (x, top)], Role.PROJECTION)
            if letter.endswith("k"):
                figure.label(leaf.say("wire", number=number), (x, top - 4), side=UP, size=NORMAL, clearance=0.2)
    with figure.showing(READ_OFF):
        found, given = (leaf.words.number(y * unit.factor, digits, relief) for y in (arrival.value.y, node.ordinate))
        check = f"{lettered(node.name)}: {leaf.say('arrives', drawn=found, calculated=given)}"
        figure.text(check, (figure.at(arrival.value)[0] - 2, figure.box.bottom + 4), role=Role.TRIAL, anchor="end")
    return figure


def _load_line(leaf: Leaf, figure: Figure, node: NodeCheck, traces: Sequence[Trace], force: Unit) -> None:
    """The load with its value, and the distance of each pole line."""
    steps = {one.step.name: one.step for one in traces}
    start, end = (figure.at(steps[name].value) for name in (node.cuts[0], node.cuts[-1]))
    with figure.showing(steps[node.cuts[-1]].index):
        figure.arrow(start, end, Role.LOAD, head=3)
        stated = f"{lettered(node.cuts[0])}{lettered(node.cuts[-1])} = {_load(leaf, node, force)}"
        figure.label(stated, (start[0] + 6, figure.box.bottom + 0.7), Role.LOAD, DOWN)
    poles: dict[float, list[str]] = {}
    for wire, name in sorted(zip(node.wires, node.poles, strict=True)):
        poles.setdefault(round(figure.at(steps[name].value)[0], 3), []).append(lettered(f"H_{wire}"))
    with figure.showing(steps[node.poles[0]].index):
        lowest = max(figure.at(steps[name].value)[1] for name in node.cuts)
        figure.stroke([(start[0], lowest), (start[0], figure.box.top)], Role.PROJECTION)
        for tier, (x, names) in enumerate(sorted(poles.items())):
            level = figure.box.top - 4 * tier
            dimension_chain(figure, [start[0], x], level)
            figure.label(", ".join(names), ((start[0] + x) / 2, level), side=UP, clearance=0.4)
