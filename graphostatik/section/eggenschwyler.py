"""The shear centre, and the load point of a stiffener on a plate, after Eggenschwyler.

Bending without twist puts a force in each wall. A load must lie in the line of their resultant, or it twists the beam.
"""

from __future__ import annotations

from collections.abc import Sequence
from math import dist, hypot
from typing import NamedTuple

from graphostatik.geometry import Construction, Point, Role, Step
from graphostatik.section.flows import Flow, static_moments, wall_forces
from graphostatik.section.model import Pair, Stiffener, ThinSection, WallShares
from graphostatik.section.model.extent import size_of
from graphostatik.section.pencil import calculated, hidden
from graphostatik.section.resultants import WALLS, Action, Resultant, draw_resultant

FLOWS = "static-moments"
# The normals of the x axis and the y axis, about which the section is bent in turn.
_NORMALS = (0.0, 1.0), (1.0, 0.0)


class Shear(NamedTuple):
    """`flows` go with the first `resultants`, where the forces come from a midline."""

    resultants: Sequence[Resultant]
    flows: Sequence[Step[tuple[Flow, ...]]] = ()
    centroid: Step[Point] | None = None


def draw_thin(c: Construction, section: ThinSection, centroid: Step[Point]) -> Shear:
    midline, plate, normals = section.midline, section.plate, list(_NORMALS)
    if plate:
        normal = _normal(*plate)
        normals += [normal] * (normal not in normals)
    actions = [Action(*midline.ends(piece)) for piece in midline.pieces]
    flows, resultants = [], []
    for index, bending in enumerate(normals):
        c.stage("section.cell" if midline.cells else "section.flows", FLOWS, Role.HIDDEN)
        flows.append(c.apply(calculated, static_moments, midline, centroid, bending))
        forces = c.apply(calculated, wall_forces, midline, flows[-1], name=f"forces_{index + 1}")
        resultants.append(draw_resultant(c, index, forces, actions))
    _shear_centre(c, resultants)
    if plate:
        _load_point(c, resultants[normals.index(normal)], plate)
    return Shear(resultants, flows, centroid)


def draw_shares(c: Construction, shares: WallShares) -> Shear:
    reach, resultants = 0.05 * size_of(shares.points), []
    for index, system in enumerate((shares.first, shares.second)):
        c.stage("section.shares", WALLS, Role.HIDDEN)
        forces = c.given(tuple(force.components for force in system), f"forces_{index + 1}")
        actions = [_about(force.at, force.components, reach) for force in system]
        resultants.append(draw_resultant(c, index, forces, actions))
    _shear_centre(c, resultants)
    return Shear(resultants)


def draw_stiffener(c: Construction, profile: Stiffener) -> Shear:
    c.stage("section.neutral", WALLS)
    area = profile.area + profile.plate[0] * profile.plate[1]
    centre = c.given(Point(0, profile.distance), "G")
    neutral = c.divide(hidden(c, (0, 0)), centre, profile.area / area, "N")
    c.stage("section.flanges", WALLS, Role.HIDDEN)
    forces = c.apply(calculated, _stiffener_forces, profile, neutral, name="forces_1")
    resultant = draw_resultant(c, 0, forces, _stiffener_walls(profile))
    _load_point(c, resultant, ((-half_plate(profile), 0), (half_plate(profile), 0)))
    return Shear([resultant])


def half_plate(profile: Stiffener) -> float:
    """How much of the plate is drawn either side of the web."""
    return min(profile.plate[0] / 2, 0.75 * profile.distance)


def _shear_centre(c: Construction, resultants: Sequence[Resultant]) -> None:
    c.stage("section.shear_centre", WALLS, Role.RESULT)
    c.meet(resultants[0].line, resultants[1].line, "B")


def _load_point(c: Construction, resultant: Resultant, plate: tuple[Pair, Pair]) -> None:
    """The force with which the plate holds the stiffener lies in the plate, and so cannot move this point."""
    c.stage("section.load_point", WALLS, Role.RESULT)
    plane = c.join(hidden(c, plate[0]), hidden(c, plate[1]), role=Role.GUIDE)
    c.meet(resultant.line, plane, "L")


def _normal(start: Pair, end: Pair) -> Pair:
    """Of the two, that which is one of _NORMALS if either is."""
    x, y = (start[1] - end[1]) / dist(start, end), (end[0] - start[0]) / dist(start, end)
    return max((x, y), (-x, -y))


def _about(at: Pair, direction: Pair, reach: float) -> Action:
    dx, dy = (reach * component / (hypot(*direction) or 1.0) for component in direction)
    return Action((at[0] - dx, at[1] - dy), (at[0] + dx, at[1] + dy))


def _stiffener_walls(profile: Stiffener) -> list[Action]:
    """The free flange, the web and the attached flange."""
    top, bottom = (profile.distance + sign * profile.flange_spacing / 2 for sign in (1, -1))
    width = 2 * profile.flange_centroid[0]
    foot = width if profile.shape == "channel" else -width
    return [Action((width, top), (0, top)), Action((0, top), (0, bottom)), Action((0, bottom), (foot, bottom))]


def _stiffener_forces(profile: Stiffener, neutral: Point) -> tuple[Pair, ...]:
    """The web takes the second moment, and each flange its product of area about the web and the neutral axis."""
    shift, (offset, height) = profile.distance - neutral.y, profile.flange_centroid
    moment = profile.I + profile.area * shift**2 + profile.plate[0] * profile.plate[1] * neutral.y**2
    side = 1 if profile.shape == "channel" else -1
    static = profile.flange_area * offset
    return (static * (shift + height), 0.0), (0.0, moment), (side * static * (shift - height), 0.0)
