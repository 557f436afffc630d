"""The plan of a rectangle or a triangle: edges, supports, mesh and loads, or contours."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise
from math import dist

import numpy as np

from graphostatik.drawing.figure import Figure
from graphostatik.drawing.lettering import NORMAL
from graphostatik.drawing.pad import DOWN, LEFTWARD, RIGHTWARD, UP
from graphostatik.drawing.paper import READ_OFF, XY, Box
from graphostatik.drawing.plane import below_caption
from graphostatik.drawing.symbols import dimension_chain
from graphostatik.geometry import Role
from graphostatik.plate.model import AreaLoad, PointSupport, RectangularPlate, SpotLoad, TriangularPlate
from graphostatik.plate.model.supports import InnerSupport
from graphostatik.plate.model.triangle import RISE
from graphostatik.plate.sheet.contours import draw_contours, interval, web_contours
from graphostatik.plate.sheet.diagrams import denoised
from graphostatik.plate.sheet.leaf import Leaf, Unit
from graphostatik.plate.web.field import Node, WebField

_CLOSEST_WIRES, _MOST_LABELLED = 1.2, 12
# Half the sides of squares on paper.
_COLUMN, _OPEN_CAPITAL = 0.9, 7.0
# Between the marks of a dimension chain, along x and y.
_CLOSEST = 11.0, 5.0
_EDGE_PENS = {"supported": Role.STRUCTURE, "clamped": Role.STRUCTURE, "free": Role.OUTLINE, "symmetric": Role.MATCH}


class Plan:
    def __init__(self, plate: RectangularPlate | TriangularPlate, field: WebField) -> None:
        """The corners run anticlockwise."""
        self._plate, self._field = plate, field
        if isinstance(plate, RectangularPlate):
            a, b = self.size = plate.size
            self._corners = [(0.0, 0.0), (a, 0.0), (a, b), (0.0, b)]
            self._edges = [plate.sides[side] for side in ("bottom", "right", "top", "left")]
        else:
            a, b = self.size = plate.side, RISE * plate.side
            self._corners, self._edges = [(0.0, 0.0), (a, 0.0), (a / 2, b)], ["supported"] * 3

    def scale_in(self, leaf: Leaf, cell: Box, border: float) -> float:
        box = below_caption(cell).grown(-border)
        return min(leaf.lengths(self.size[0], box.width), leaf.lengths(self.size[1], max(box.height, 5)))

    def system(self, leaf: Leaf, cell: Box, scale: float) -> None:
        divisions = " × ".join(map(str, np.atleast_1d(self._plate.divisions)))
        figure = self._outline(leaf, "plan", scale, leaf.caption("plan", cell, divisions=divisions))
        self._section_lines(leaf, figure, Role.MATCH)
        thinned = self._mesh(leaf, figure, spared=2)
        self._name_columns(leaf, figure)
        self._dimensions(leaf, figure)
        _axes(figure)
        loads = leaf.result._loads
        for load in loads:
            if isinstance(load, SpotLoad):
                figure.dot(figure.xy(*load.at), 1.0, Role.LOAD, "ink")
                text = f"{leaf.words.given(load.value)} {self._plate.units.force}"
                figure.label(text, figure.xy(*load.at), Role.LOAD, clearance=1.6, optional=len(loads) > _MOST_LABELLED)
            elif isinstance(load, AreaLoad):
                self._area_load(leaf, figure, load, optional=len(loads) > _MOST_LABELLED)
        leaf.legend(projection="wires", load="loads")
        figure.label("; ".join([leaf.material, *thinned]), (figure.box.left + 3, figure.box.top + 2), side=RIGHTWARD)
        leaf.explain("mesh")

    def contours(self, leaf: Leaf, cell: Box, scale: float, quantity: str, unit: Unit, among: float) -> None:
        lattice = self._field.lattice
        values = denoised(getattr(self._field, quantity), among) * unit.factor
        figure = self._outline(leaf, f"plan-{quantity}", scale, leaf.caption(quantity, cell, unit=unit.name))
        self._section_lines(leaf, figure, Role.GUIDE)
        step = interval(values[lattice.inside])
        contours = list(web_contours(lattice, values, step, kinked=quantity != "deflection"))
        leaf.legend(construction="positive", check="negative", auxiliary="zero")
        with figure.showing(READ_OFF):
            # The peaks stand among the closest contours, so their values go above the plan.
            stated = [leaf.say("interval", step=leaf.words.given(step), unit=unit.name)] * bool(contours)
            peaks = {}
            for sign, extreme in ((1, leaf.say("greatest")), (-1, leaf.say("least"))):
                node = lattice.greatest(sign * values)
                if sign * values[node] > 0.01 * np.abs(values).max():
                    peaks[extreme] = figure.xy(*self._field.place(node))
                    stated.append(f"{extreme} = {leaf.words.number(values[node])}")
            draw_contours(leaf, figure, contours, peaks, self._covered(figure))
            figure.text("; ".join(stated), (figure.box.left + 4, figure.box.top + 2))

    def locate(self, leaf: Leaf, cell: Box) -> None:
        """The node whose equilibrium is drawn."""
        place = self._field.place(self._field.focus)
        x, y = (leaf.words.given(one, 4) for one in place)
        figure = self._outline(leaf, "plan-node", self.scale_in(leaf, cell, 3), leaf.caption("node", cell, x=x, y=y))
        field = self._field
        for note in self._mesh(leaf, figure, spared=len(field.lattice.wires)):
            figure.label(note, (figure.box.left + 1, figure.box.top + 2), side=RIGHTWARD)
        for wire in field.lattice.wires:
            nodes = field.lattice.line(field.focus, wire)
            figure.path([field.place(nodes[k]) for k in (0, -1)], Role.RESULT)
        figure.dot(figure.xy(*place), 0.9, Role.RESULT, "ink")
        figure.label("k", figure.xy(*place), Role.RESULT, size=NORMAL)

    def _outline(self, leaf: Leaf, name: str, scale: float, box: Box) -> Figure:
        figure = leaf.figure(name, box, (0, self.size[0]), (0, self.size[1]), (scale, -scale), Unit(""))
        corners = [figure.xy(*corner) for corner in self._corners]
        for (start, end), edge in zip(pairwise([*corners, corners[0]]), self._edges, strict=True):
            figure.stroke([start, end], _EDGE_PENS[edge])
            leaf.legend(**{_EDGE_PENS[edge].value: "supported" if edge == "clamped" else edge})
            if edge == "clamped":
                hatch_outside(figure, start, end)
        for support in self._plate.supports if isinstance(self._plate, RectangularPlate) else ():
            start, end = (figure.xy(*corner) for corner in support.corners)
            if start != end:
                figure.stroke([start, end], Role.STRUCTURE)
                leaf.legend(structure="supported")
            else:
                figure.rectangle(Box(*start, *start).grown(_COLUMN), Role.OUTLINE, "ink")
                if support.reach:
                    figure.rectangle(self._capital(figure, support), Role.OUTLINE)
                    leaf.legend(outline="free_or_capital" if "free" in self._edges else "capital")
        return figure

    @property
    def _columns(self) -> list[PointSupport]:
        supports = self._plate.supports if isinstance(self._plate, RectangularPlate) else ()
        return [support for support in supports if isinstance(support, PointSupport)]

    def _capital(self, figure: Figure, column: InnerSupport) -> Box:
        """As far as it is under the plate."""
        (left, bottom), (right, top) = np.clip(
            np.add(column.corners, [[-column.reach], [column.reach]]), 0, self.size
        ).tolist()
        return Box(*figure.xy(left, top), *figure.xy(right, bottom))

    def _name_columns(self, leaf: Leaf, figure: Figure) -> None:
        """One of each size."""
        for capital, column in {column.capital: column for column in self._columns}.items():
            (x, y), side = figure.xy(*column.at), leaf.words.given(capital, 4)
            text = leaf.say("capital" if capital else "column", side=side, unit=self._plate.units.length)
            figure.label(text, (x, min(self._capital(figure, column).top, y - _COLUMN)), side=UP)

    def _covered(self, figure: Figure) -> list[Box]:
        """The columns, with their capitals unless those are wide enough to read contours in."""
        reaches = ((figure.xy(*column.at), column.reach * figure.group.scale[0]) for column in self._columns)
        return [Box(*at, *at).grown(reach if _COLUMN < reach < _OPEN_CAPITAL else _COLUMN) for at, reach in reaches]

    def _section_lines(self, leaf: Leaf, figure: Figure, role: Role) -> None:
        shared = role is _EDGE_PENS["symmetric"] and "symmetric" in self._edges
        leaf.legend(**{role.value: "sections_or_symmetric" if shared else "sections"})
        field = self._field
        for number, wire in enumerate(field.lattice.wires[:2], start=1):
            nodes = field.lattice.line(field.focus, wire)
            start, end = (np.array(figure.xy(*field.place(nodes[k]))) for k in (0, -1))
            outwards = (end - start) / dist(start, end)
            figure.stroke(map(tuple, np.array([start - 2 * outwards, end + 3 * outwards]).tolist()), role)
            for tip, sign in ((start, -1), (end, 1)):
                figure.stroke(map(tuple, (tip + sign * np.outer([1, 3], outwards)).tolist()), Role.STRUCTURE)
            # Beside the mark: behind it, that would read as a minus sign.
            dx, dy = outwards.tolist()
            figure.label(str(number), tuple((end + 3 * outwards).tolist()), side=(abs(dy), -abs(dx)), size=NORMAL)

    def _mesh(self, leaf: Leaf, figure: Figure, spared: int) -> list[str]:
        """Of wires that would run together, only every so many are drawn, and a remark is returned.

        The first `spared` wires through the focus are left to another pen.
        """
        lattice, strides = self._field.lattice, []
        for number, wire in enumerate(lattice.wires):
            lines: dict[int, list[Node]] = {}
            di, dj = wire.step
            for i, j in np.argwhere(lattice.inside).tolist():
                lines.setdefault(i * dj - j * di, []).append((i, j))
            stride = int(_CLOSEST_WIRES / (figure.group.scale[0] * lattice.area / wire.width)) + 1
            strides.append(stride)
            focus = self._field.focus if number < spared else None
            for key, nodes in lines.items():
                if len(nodes) > 1 and not key % stride and focus not in nodes:
                    figure.path([self._field.place(nodes[k]) for k in (0, -1)], Role.PROJECTION)
        # The wires along y are those that divide x.
        return [leaf.say("thinned", divisions=f"{strides[1]} × {strides[0]}")] * (max(strides) > 1)

    def _dimensions(self, leaf: Leaf, figure: Figure) -> None:
        (left, bottom), (_, top) = figure.xy(0, 0), figure.xy(*self.size)
        xs, ys = (self._marks(leaf, axis, figure.group.scale[0]) for axis in (0, 1))
        dimension_chain(figure, [figure.xy(x, 0)[0] for x in xs], bottom + 4.5)
        figure.stroke([(left - 4.5, top - 1.5), (left - 4.5, bottom + 1.5)], Role.DIMENSION)
        for _, y in (figure.xy(0, mark) for mark in ys):
            figure.stroke([(left - 5.3, y + 0.8), (left - 3.7, y - 0.8)], Role.OUTLINE)
            figure.stroke([(left - 6, y), (left - 3, y)], Role.DIMENSION)
        for marks, side in ((xs, DOWN), (ys, LEFTWARD)):
            for start, end in pairwise(marks):
                x, y = figure.xy((start + end) / 2, (start + end) / 2)
                text = f"{leaf.words.given(end - start, 4)} {self._plate.units.length}"
                figure.label(text, (x, bottom + 4.5) if side is DOWN else (left - 4.5, y), side=side, clearance=0.8)

    def _marks(self, leaf: Leaf, axis: int, scale: float) -> list[float]:
        """The edges and, if their dimensions find room, the supports and the loads."""
        edges, loads = {0.0, self.size[axis]}, leaf.result._loads
        if not isinstance(self._plate, RectangularPlate):
            return sorted(edges)
        supports = edges | {corner[axis] for support in self._plate.supports for corner in support.corners}
        places = {load.at[axis] for load in loads if isinstance(load, SpotLoad)}
        places |= {at[axis] for load in loads if isinstance(load, AreaLoad) for at in (load.start, load.end)}
        fitting = (one for one in (supports | places, supports) if np.diff(sorted(one)).min() * scale > _CLOSEST[axis])
        return sorted(next(fitting, edges))

    def _area_load(self, leaf: Leaf, figure: Figure, load: AreaLoad, *, optional: bool) -> None:
        corners: Sequence[XY] = self._corners
        if load.start is not None:
            corners = [load.start, (load.end[0], load.start[1]), load.end, (load.start[0], load.end[1])]
        points = [figure.xy(*corner) for corner in corners]
        if corners != self._corners:
            figure.stroke(points, Role.LOAD, closed=True, fill="tint")
        values = " … ".join(dict.fromkeys(map(leaf.words.given, load.ends)))
        text = f"{values} {leaf.pressure.name}"
        if isinstance(load.value, tuple):
            text = leaf.say("varying", load=text, along=load.along)
        elif corners == self._corners:
            text = leaf.say("everywhere", load=text)
        x, y = np.mean(points, axis=0).tolist()
        if corners == self._corners:
            y = (y + 3 * points[0][1]) / 4
        figure.label(text, (x, y), Role.LOAD, UP, clearance=float(corners == self._corners), optional=optional)


def _axes(figure: Figure) -> None:
    """Just outside the corner that is the origin."""
    x, y = figure.xy(0, 0)
    corner = x - 9, y + 9
    for name, (dx, dy) in (("x", RIGHTWARD), ("y", UP)):
        tip = corner[0] + 6 * dx, corner[1] + 6 * dy
        figure.arrow(corner, tip, Role.DIMENSION, head=1.6)
        figure.label(name, tip, side=(dx, dy), clearance=0.4, optional=True)


def hatch_outside(figure: Figure, start: XY, end: XY) -> None:
    """On the right of an edge, as it runs on the paper."""
    length = dist(start, end)
    dx, dy = (end[0] - start[0]) / length, (end[1] - start[1]) / length
    for along in np.arange(0, length, 1.5).tolist():
        x, y = start[0] + along * dx, start[1] + along * dy
        figure.stroke([(x, y), (x + 1.5 * (dx - dy), y + 1.5 * (dy + dx))], Role.DIMENSION)
