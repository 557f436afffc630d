"""The levers of the known forces in Ritter's section, as dimension lines beside the piece."""

from __future__ import annotations

from math import dist, hypot
from typing import NamedTuple

from graphostatik.drawing.figure import Figure
from graphostatik.drawing.paper import READ_OFF
from graphostatik.drawing.statics import heading, label_stretch
from graphostatik.geometry import Point, Role
from graphostatik.truss.ritter import Section
from graphostatik.truss.sheet.view import Job
from graphostatik.truss.strokes import cross, dot, gap, set_off

# As shares of the size of the piece: the way to the first dimension line, that past an arrow, and on to the next line.
_CLEAR, _PAST_AN_ARROW, _PITCH = 0.05, 0.16, 0.036
_MOST_LEVERS, _TICK = 6, 0.8


class Lever(NamedTuple):
    """Its dimension line runs from `start`, abreast of the pole, to `end` on the line of the force at `joint`."""

    joint: Point
    start: Point
    end: Point


def plan_levers(job: Job, section: Section) -> list[Lever]:
    """The shortest lies nearest to the piece, on the side of the pole where the piece reaches less far."""
    joints, pole = job.truss.joints, section.pole.value
    arms = {joint: gap(pole, joints[joint]) for joint in section.piece}
    size = max(hypot(*arm[:2]) for arm in arms.values())
    forces = [(one.joint, one.vector.value) for one in section.acting if job.force(hypot(*one.vector.value[:2])) != "0"]
    ways = [(joint, (x / hypot(x, y), y / hypot(x, y))) for joint, (x, y, _) in forces]
    ways = [(joint, way) for joint, way in ways if abs(cross(arms[joint], way)) > _PITCH * size]
    if len(ways) > _MOST_LEVERS:
        return []

    def reach(way: tuple[float, float]) -> float:
        outer = (force for force in job.bow.outer if force.joint in arms)
        arrows = (dot(arms[joint], way) + _PAST_AN_ARROW * size * dot(ray, way) for joint, _, ray in outer)
        return round(max(0.0, *(dot(arm, way) for arm in arms.values()), *arrows) / size, 9)

    levers = []
    for lane, (joint, (x, y)) in enumerate(sorted(ways, key=lambda entry: abs(cross(arms[entry[0]], entry[1])))):
        way, place = min((x, y), (-x, -y), key=reach), Point(*joints[joint])
        out = size * (reach(way) + _CLEAR + _PITCH * lane)
        levers.append(Lever(place, set_off(pole, way, out), set_off(place, way, out - dot(arms[joint], way))))
    return levers


def draw_levers(job: Job, figure: Figure, section: Section, levers: list[Lever]) -> None:
    with figure.showing(READ_OFF):
        for joint, start, end in levers:
            figure.segment(joint, end, Role.GUIDE)
            figure.segment(section.pole.value, start, Role.PROJECTION)
            figure.segment(start, end, Role.DIMENSION)
            dx, dy = heading(figure, gap(start, end))
            slant_x, slant_y = _TICK * (dx + dy), _TICK * (dy - dx)
            for x, y in (figure.at(start), figure.at(end)):
                figure.stroke([(x - slant_x, y - slant_y), (x + slant_x, y + slant_y)], Role.OUTLINE)
            length = f"{job.words.number(dist(start[:2], end[:2]))} {job.truss.units.length}"
            label_stretch(figure, start, end, Role.DIMENSION, length, 0.5)
