"""The truss itself: bars, joints, bearings and loads."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Sequence
from itertools import pairwise
from math import atan2, cos, degrees, hypot, sin, tan, tau

from graphostatik.drawing.figure import Figure
from graphostatik.drawing.paper import READ_OFF, XY, Box
from graphostatik.drawing.plane import Wish
from graphostatik.drawing.statics import BEARING_DEPTH, draw_bearing, draw_force, heading
from graphostatik.geometry import Role
from graphostatik.truss.bow import Outer
from graphostatik.truss.sheet.view import Job
from graphostatik.truss.strokes import cross, dot

REACTION = Role.MEASURE
_ARROW, _JOINT_RADIUS, _LEAST_BORDER, _HALF_A_NAME = 9.0, 0.6, 11.0, 1.9
# With bars shorter than this on paper, lettering would bury the truss.
_SHORTEST_LETTERED = 7.0
# Where a figure reaches this share of its size beyond the truss, the arrows need no border.
_HOLDS_ARROWS = 0.2


def truss_wish(job: Job, more: Iterable[Sequence[float]] = (), weight: float = 1.5, *, forces: bool = True) -> Wish:
    return part_wish(job, job.truss.joints, more, weight, forces=forces)


def part_wish(
    job: Job, joints: Collection[str], more: Iterable[Sequence[float]], weight: float, *, forces: bool = True
) -> Wish:
    """With room for the bearings, and if `forces` for the arrows and their labels."""
    outer = (force for force in job.bow.outer if force.joint in joints)
    reaches = [(force.ray, (_ARROW + 6) * forces + (0 if force.load else BEARING_DEPTH)) for force in outer]
    places = [job.truss.joints[joint] for joint in joints]
    wish = Wish.showing(points := [*places, *more], job.truss.units, weight=weight)
    size = max(wish.bounds[2] - wish.bounds[0], wish.bounds[3] - wish.bounds[1])

    def border(x: int, y: int) -> float:
        beyond = max(dot(point, (x, y)) for point in points) - max(dot(place, (x, y)) for place in places)
        needs = (dot(ray, (x, y)) * (reach + 9 * abs(x)) for ray, reach in reaches if beyond < _HOLDS_ARROWS * size)
        return max([_LEAST_BORDER if x else 7.0, *needs])

    return wish._replace(border=Box(border(-1, 0), border(0, 1), border(1, 0), border(0, -1)))


def has_room(job: Job, figure: Figure) -> bool:
    return is_lettered(job, figure.group.scale[0])


def is_lettered(job: Job, scale: float) -> bool:
    return job.usual_length * scale >= _SHORTEST_LETTERED


def draw_bars(job: Job, figure: Figure, role: Role, bars: Iterable[int] | None = None) -> None:
    web = job.truss.web
    for index in range(len(web.bars)) if bars is None else bars:
        figure.path([web.joints[joint] for joint in web.bars[index].joints], role)


def draw_truss(job: Job, figure: Figure, role: Role = Role.OUTLINE) -> None:
    draw_bars(job, figure, role)
    draw_joints(job, figure, job.truss.joints)


def draw_joints(job: Job, figure: Figure, joints: Collection[str], shift: XY | None = None) -> None:
    """With their names and bearings. The names keep clear of a truss that is displaced by up to `shift`, on paper."""
    truss, roomy = job.truss, has_room(job, figure)
    for joint, load, (x, y) in job.bow.outer:
        if not load and joint in joints:
            draw_bearing(figure, truss.joints[joint], (-x, -y), roller=truss.bearings[joint].type == "roller")
    for joint in (joint for joint in truss.joints if joint in joints and (roomy or joint in truss.supports)):
        at, (side, opening) = figure.xy(*truss.joints[joint]), free_side(job, joint, among_loads=not shift)
        figure.dot(at, _JOINT_RADIUS, Role.OUTLINE)
        if shift and joint not in truss.supports and (aside := dot(shift, side)) > 0:
            beyond = at[0] + aside * side[0], at[1] + aside * side[1]
            figure.stroke([at, beyond], Role.PROJECTION)
            at = beyond
        # In a narrow angle a name has room only further out.
        clearance = min(max(_HALF_A_NAME / tan(min(opening, 3.0) / 2), 1.7), 3.2)
        figure.label(joint, at, side=side, clearance=max(clearance, 2.4 * (joint in truss.supports)))


def draw_outer_forces(
    job: Job, figure: Figure, joints: Collection[str] | None = None, *, reactions: bool = True
) -> None:
    """Loads and the directions of rollers are given; reactions are read off."""
    unit, roomy = job.truss.units.force, has_room(job, figure)
    for force in job.bow.outer:
        if joints is not None and force.joint not in joints:
            continue
        angle = _slant(job, force)
        if force.load:
            label = f"{job.words.given(hypot(*force.load), 4)} {unit}"
            label = job.say("label.slanting", force=label, angle=angle) if angle else label
            _draw_arrow(job, figure, force, force.load, label * roomy, Role.LOAD, 1.0)
            continue
        if reactions and any(reaction := job.result.reactions[force.joint]):
            with figure.showing(READ_OFF):
                label = f"{job.force(hypot(*reaction))} {unit}"
                _draw_arrow(job, figure, force, reaction, label, REACTION, BEARING_DEPTH)
        if angle:
            (x, y), (dx, dy) = figure.xy(*job.truss.joints[force.joint]), heading(figure, force.ray)
            foot = x + BEARING_DEPTH * dx, y + BEARING_DEPTH * dy
            figure.label(job.say("label.normal", angle=angle), foot, side=(-dy, dx), clearance=3.5)


def angle_notes(job: Job) -> list[str]:
    """How angles are counted, if the truss shows any."""
    return [job.say("note.angles")] * any(_slant(job, force) for force in job.bow.outer)


def _slant(job: Job, force: Outer) -> str:
    """The angle of a load or of a roller's normal, as a problem file has it. Level and plumb ones need none."""
    if force.load:
        x, y = force.load
    elif (support := job.truss.bearings[force.joint]).type == "roller":
        x, y = support.directions[0]
    else:
        return ""
    angle = round(degrees(atan2(y, x)), 2)
    return job.words.given(angle) if angle % 90 else ""


def _draw_arrow(job: Job, figure: Figure, force: Outer, vector: XY, label: str, role: Role, clear: float) -> None:
    """On its line of action where that leaves the truss; otherwise moved out along the ray, on a leader."""
    (x, y), size = job.truss.joints[force.joint], hypot(*vector)
    pulling = dot(vector, force.ray) > 0
    if abs(cross(vector, force.ray)) > (1e-6 if force.load else 0.75) * size:
        reach = (clear + 3) / figure.group.scale[0]
        moved = x + reach * force.ray[0], y + reach * force.ray[1]
        figure.path([(x, y), moved], Role.DIMENSION)
        (x, y), clear = moved, 0.0
    draw_force(figure, (x, y), vector, label, role, length=_ARROW, gap=clear, pulling=pulling)


def free_side(job: Job, joint: str, *, among_loads: bool = True) -> tuple[XY, float]:
    """The widest angle between the bars and arrows at a joint: its middle on paper, and its opening."""
    web, bow = job.truss.web, job.bow
    outer = (bow.outer[index] for index in bow.outer_at.get(joint, ()))
    rays = (force.ray for force in outer if among_loads or not force.load)
    angles = sorted([*(web.bearing(joint, other) for other in web.neighbours(joint)), *(atan2(y, x) for x, y in rays)])
    low, high = max(pairwise([*angles, angles[0] + tau]), key=lambda ends: round(ends[1] - ends[0], 6))
    return (cos((low + high) / 2), -sin((low + high) / 2)), high - low


def normal_on_paper(figure: Figure, direction: Sequence[float]) -> XY:
    """To the left of a direction in the model."""
    return heading(figure, (-direction[1], direction[0]))
