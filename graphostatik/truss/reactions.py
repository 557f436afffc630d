"""The reactions of a rigid truss on three links, by a funicular polygon through the point where two of them meet."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import permutations
from math import copysign, hypot
from typing import NamedTuple

from graphostatik.errors import GeometryError
from graphostatik.geometry import Construction, ForcePolygon, FunicularPolygon, Line, Point, Role, Step
from graphostatik.geometry.poles import choose_pole, sine
from graphostatik.reading.plane import Pair
from graphostatik.truss.bow import joint_loads
from graphostatik.truss.model import Link, Truss
from graphostatik.truss.strokes import cross, dot, draw_along, gap, line_along

FUNICULAR_FIGURE, POLYGON_FIGURE = "funicular", "force-polygon"
# The closing line ends this share of the span clear of the roller; and the merit of one that runs through the truss.
_CLEAR, _TANGLED = 0.12, 0.6


class Seat(NamedTuple):
    """Three links that hold a body. The first two meet in `pivot`: a pin, or the crossing of two rollers' normals."""

    first: Link
    second: Link
    roller: Link
    pivot: Point


class Funicular(NamedTuple):
    """`loaded` lists the joints in the order of their loads; `arrows` has tail and head of each reaction."""

    seat: Seat
    loaded: list[str]
    polygon: Step[ForcePolygon]
    strings: Step[FunicularPolygon]
    end: Step[Point]
    arrows: dict[str, tuple[Step[Point], Step[Point]]]


def choose_seat(truss: Truss) -> Seat:
    """The pin and the roller with the longest lever about it; without a pin, the rollers that cross most squarely."""
    pins = [link for link in truss.links if truss.bearings[link.joint].type == "pinned"]
    if not pins:
        first, second, roller = max(permutations(truss.links), key=lambda t: sine(t[0].direction, t[1].direction))
        return Seat(first, second, roller, link_line(truss, first).meet(link_line(truss, second)))
    pivot = Point(*truss.joints[pins[0].joint])
    roller = max(truss.links, key=lambda link: link_line(truss, link).distance(pivot))
    return Seat(pins[0], pins[1], roller, pivot)


def link_line(truss: Truss, link: Link) -> Line:
    return line_along(truss.joints[link.joint], link.direction)


def draw_reactions(c: Construction, truss: Truss) -> Funicular:
    seat, loads = choose_seat(truss), joint_loads(truss)
    loaded = sorted(loads, key=truss.joints.__getitem__, reverse=seat.pivot.x > truss.joints[seat.roller.joint][0])
    forces = [loads[joint] for joint in loaded]
    actions = [line_along(truss.joints[joint], loads[joint]) for joint in loaded]
    c.stage("truss.pole", POLYGON_FIGURE, Role.RAY)
    pole = c.given(choose_pole(forces, lambda pole: _merit(truss, seat, forces, actions, pole)), "P")
    polygon = c.force_polygon(forces, pole)
    c.stage("truss.funicular", FUNICULAR_FIGURE, Role.RAY)
    pivot = c.given(seat.pivot, role=Role.HIDDEN)
    strings = c.funicular(polygon, actions, pivot)
    c.stage("truss.closing", FUNICULAR_FIGURE, Role.RESULT)
    normal = c.given(link_line(truss, seat.roller), role=Role.HIDDEN)
    end = c.meet(c.string(strings, -1, role=Role.HIDDEN), normal, "Q")
    closing = c.join(pivot, end)
    c.stage("truss.reactions", POLYGON_FIGURE, Role.RESULT)
    start, tip = (c.given(polygon.value.vertices[index], role=Role.HIDDEN) for index in (0, -1))
    parting = c.meet(c.parallel(closing, pole), draw_along(c, tip, seat.roller.direction, Role.HIDDEN), "T")
    arrows = {seat.roller.joint: (tip, parting), seat.first.joint: (parting, start)}
    if seat.first.joint != seat.second.joint:
        first = draw_along(c, parting, seat.first.direction, Role.HIDDEN)
        corner = c.meet(first, draw_along(c, start, seat.second.direction, Role.HIDDEN), "U")
        arrows |= {seat.first.joint: (parting, corner), seat.second.joint: (corner, start)}
    return Funicular(seat, loaded, polygon, strings, end, arrows)


def _merit(truss: Truss, seat: Seat, forces: Sequence[Pair], actions: Sequence[Line], pole: Point) -> float:
    """A good pole keeps the funicular near the truss but off it, and cuts the roller's line sharply."""
    try:
        funicular = FunicularPolygon(ForcePolygon(forces, pole), actions, seat.pivot)
        end = funicular.strings[-1].meet(link_line(truss, seat.roller))
    except GeometryError:
        return 0.0
    if not end.is_finite:
        return 0.0
    reach = max(hypot(*gap(seat.pivot, corner)[:2]) for corner in (*funicular.vertices, end)) / truss.web.size
    sharpness = abs(cross(funicular.strings[-1].direction, seat.roller.direction))
    closing = sine(gap(seat.pivot, end)[:2], seat.roller.direction)
    return (
        min(2 * sharpness, 1.0)
        * min(2 * closing, 1.0)
        * _apart(truss, seat, [*funicular.vertices, end])
        / max(reach, 1)
    )


def _apart(truss: Truss, seat: Seat, corners: Sequence[Point]) -> float:
    """1 if the funicular and its closing line keep to the side of the supports' join that the truss leaves free."""
    base = gap(seat.pivot, truss.joints[seat.roller.joint])
    body = sum(cross(base, gap(seat.pivot, place)) for place in truss.joints.values())
    depths = [copysign(1, -body) * cross(base, gap(seat.pivot, corner)) / dot(base, base) for corner in corners]
    return 1.0 if min(depths) >= 0 and depths[-1] > _CLEAR else _TANGLED
