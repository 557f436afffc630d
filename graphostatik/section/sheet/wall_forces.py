"""The polygon of the forces in the walls, with their resultant."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise
from math import dist, hypot

import shapely

from graphostatik.drawing.clipping import along
from graphostatik.drawing.figure import Figure
from graphostatik.drawing.lettering import SMALL
from graphostatik.drawing.line_labels import LineLabel
from graphostatik.drawing.paper import Box
from graphostatik.drawing.plane import Wish
from graphostatik.geometry import Point, Role
from graphostatik.geometry.poles import sine
from graphostatik.section.model import Pair, WallShares
from graphostatik.section.model.extent import size_of
from graphostatik.section.pencil import MOST_NAMED
from graphostatik.section.resultants import PENS, Resultant, polygon_figure
from graphostatik.section.sheet.leaders import lead_from_point
from graphostatik.section.sheet.marks import MARKS, force_name, outward_normal, ray_numbers
from graphostatik.section.sheet.polygons import Entry, Listed, draw_listed, listed
from graphostatik.section.sheet.view import View
from graphostatik.text import lettered

_BORDER = Box(6, 9, 6, 6)
# A resultant hides a force if it comes within this share of the polygon's size of its middle.
_HIDING = 0.004
# In mm: how far such a resultant is set out beside the polygon, and a force that runs back over the one before.
_SET_OUT, _SIDESTEP = 7.0, 1.3
_NAME = 4.0
# A force shorter than this, in mm, has its name on a leader.
_SHORT = 5.0


def wall_polygon(view: View, resultant: Resultant) -> Listed:
    """Given shares have their sizes on the section, and need no list."""
    name, forces, entries = polygon_figure(resultant.system), resultant.forces, []
    (dx, dy), offset = _set_out(resultant)
    room = [(_SET_OUT + _NAME) * share * (offset is not None) for share in (-dx, dy, dx, -dy)]
    points = [*view.points(name), *_shifted(_closing(resultant), (dx, dy), offset or 0.0)]
    wish = Wish.showing(points, None, Box(*(max(sides) for sides in zip(_BORDER, room, strict=True))))
    wish = wish._replace(weight=max(min(len(resultant.drawn), MOST_NAMED) / 4, 1.0))
    if isinstance(view.working.problem, WallShares):
        return listed(name, view.units.force, (), wish)
    if len(forces.value) <= MOST_NAMED:
        sizes = [hypot(*force) for force in forces.value]
        for number, size in enumerate(sizes, start=1):
            text = view.words.number(size, 4, max(sizes))
            entries.append(Entry(force_name("F", number, MARKS[resultant.system]), text, forces.index))
    return listed(name, view.unit(4), entries, wish)


def draw_wall_forces(view: View, resultant: Resultant, listing: Listed, cell: Box) -> None:
    mark, polygon = MARKS[resultant.system], resultant.funicular.polygon
    line, pole, before = lettered(resultant.line.name or ""), polygon.pole.value, (0.0, 0.0)
    figure = draw_listed(view, listing, view.say("caption.forces", line=line), cell)
    scale, arrows = figure.group.scale[0], []
    for index, (tail, head) in zip(resultant.drawn, pairwise(polygon.corners), strict=True):
        force, ends = resultant.forces.value[index], (tail.value, head.value)
        if sine(force, before) < 1e-3 and force[0] * before[0] + force[1] * before[1] < 0:
            ends = _shifted(ends, outward_normal(ends[0][:2], ends[1][:2], pole[:2]), _SIDESTEP / scale)
        else:
            before = force
        name = force_name("F", index + 1, mark) if len(resultant.drawn) <= MOST_NAMED else ""
        arrows.append(LineLabel(name, *ends, Role.LOAD, head.index, away_from=pole, play=0.3))
    (normal, offset), ends, step = _set_out(resultant), _closing(resultant), resultant.closing.index
    if offset is not None:
        ends = _shifted(ends, normal, offset + _SET_OUT / scale)
        with figure.showing(step):
            for corner, end in zip(_closing(resultant), ends, strict=True):
                figure.segment(corner, end, Role.PROJECTION)
    _draw_arrows(view, figure, [*arrows, LineLabel(line, *ends, Role.RESULT, step, away_from=pole)])
    view.letter(figure, ray_numbers(figure, polygon, mark, PENS[resultant.system]))


def _draw_arrows(view: View, figure: Figure, arrows: Sequence[LineLabel]) -> None:
    for arrow in arrows:
        with figure.showing(arrow.step):
            figure.arrow(figure.at(arrow.start), figure.at(arrow.end), arrow.role)
    for arrow in arrows:
        ends = figure.at(arrow.start), figure.at(arrow.end)
        if arrow.text and dist(*ends) < _SHORT:
            with figure.showing(arrow.step):
                lead_from_point(figure, along(*ends, 0.5), arrow.text, arrow.role, SMALL)
        else:
            view.letter(figure, [arrow])


def _closing(resultant: Resultant) -> tuple[Point, Point]:
    corners = resultant.funicular.polygon.corners
    return corners[0].value, corners[-1].value


def _set_out(resultant: Resultant) -> tuple[Pair, float | None]:
    """The closing side's normal and, if that side would hide a force, how far the polygon reaches that way."""
    polygon = resultant.funicular.polygon
    corners = [(corner.value.x, corner.value.y) for corner in polygon.corners]
    (x, y), closing = corners[0], shapely.LineString([corners[0], corners[-1]])
    dx, dy = outward_normal(corners[0], corners[-1], polygon.pole.value[:2])
    nearest = min(closing.distance(shapely.LineString(force).centroid) for force in pairwise(corners))
    reach = max((at[0] - x) * dx + (at[1] - y) * dy for at in corners)
    return (dx, dy), reach if nearest < _HIDING * size_of(corners) else None


def _shifted(ends: tuple[Point, Point], normal: Pair, offset: float) -> tuple[Point, Point]:
    dx, dy = offset * normal[0], offset * normal[1]
    return ends[0].moved(dx, dy), ends[1].moved(dx, dy)
