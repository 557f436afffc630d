"""The sheet on which the reactions are found."""

from __future__ import annotations

from math import hypot

from graphostatik.drawing.figure import Figure
from graphostatik.drawing.paper import Box
from graphostatik.drawing.plane import Wish, share_out
from graphostatik.drawing.statics import draw_load_line, draw_rays, draw_strings, draw_vector
from graphostatik.drawing.traces import ink
from graphostatik.geometry import Point, Role
from graphostatik.truss.reactions import FUNICULAR_FIGURE, POLYGON_FIGURE, Funicular
from graphostatik.truss.sheet.system import REACTION, angle_notes, draw_outer_forces, draw_truss, has_room, truss_wish
from graphostatik.truss.sheet.tables import reaction_table
from graphostatik.truss.sheet.view import Job, View
from graphostatik.truss.strokes import PARALLEL, cross, gap

_STAND_OFF = 14.0


def funicular_view(job: Job, funicular: Funicular) -> View:
    view, polygon = View(job, "funicular"), funicular.polygon.value
    system = truss_wish(job, [funicular.seat.pivot, funicular.end.value, *funicular.strings.value.vertices], 2.6)
    corners = [polygon.pole, *polygon.vertices, *(step.value for ends in funicular.arrows.values() for step in ends)]
    forces = Wish.showing(corners, None, Box(32, 5, 32, 5))
    cells = share_out(view.draft, job.area, [system, forces])
    figure = view.figure(FUNICULAR_FIGURE, job.say("caption.funicular"), cells[0], system)
    _draw_strings(job, figure, funicular)
    roomy = has_room(job, figure)
    unit = job.truss.units.force
    figure = view.figure(POLYGON_FIGURE, job.say("caption.polygon", unit=unit), cells[1], forces, unit)
    with figure.showing(funicular.polygon.index):
        draw_load_line(figure, polygon, [job.words.given(hypot(*force), 4) * roomy for force in polygon.forces])
        draw_rays(figure, polygon)
    ink(figure, [one for one in job.traces[POLYGON_FIGURE] if one.step is not funicular.polygon])
    _draw_reactions(job, figure, funicular)
    view.legend(load=Role.LOAD, reaction=REACTION, ray=Role.RAY, action=Role.GUIDE, closing=Role.RESULT)
    view.remarks += angle_notes(job)
    view.foot_table(reaction_table(job))
    return view


def _draw_strings(job: Job, figure: Figure, funicular: Funicular) -> None:
    joints, seat, strings = job.truss.joints, funicular.seat, funicular.strings.value
    draw_truss(job, figure)
    draw_outer_forces(job, figure)
    actions = [*zip(funicular.loaded, strings.vertices, strict=True), (seat.roller.joint, funicular.end.value)]
    for joint, corner in [*actions, (seat.first.joint, seat.pivot), (seat.second.joint, seat.pivot)]:
        with figure.showing(funicular.strings.index):
            figure.segment(Point(*joints[joint]), corner, Role.GUIDE)
            figure.dot(figure.xy(corner.x, corner.y), 0.3, Role.RAY, "ink")
    with figure.showing(funicular.strings.index):
        draw_strings(figure, strings, start=seat.pivot, end=funicular.end.value)
    ink(figure, [one for one in job.traces[FUNICULAR_FIGURE] if one.step is not funicular.strings])


def _draw_reactions(job: Job, figure: Figure, funicular: Funicular) -> None:
    """Beside the load line, if they would hide it."""
    polygon = funicular.polygon.value
    (fx, fy), pole = polygon.forces[0], polygon.pole
    size = hypot(fx, fy)
    forces = [*polygon.forces, *job.result.reactions.values()]
    hidden = all(abs(cross((fx, fy), force)) <= PARALLEL * size * hypot(*force) for force in forces)
    reach = hidden * _STAND_OFF / figure.group.scale[0] / size * (1 if cross((fx, fy), pole) > 0 else -1)
    for joint, steps in funicular.arrows.items():
        if any(job.result.reactions[joint]):
            tail, head = (step.value.moved(reach * fy, -reach * fx) for step in steps)
            with figure.showing(max(step.index for step in steps)):
                for step, moved in zip(steps, (tail, head), strict=True) if hidden else ():
                    figure.segment(step.value, moved, Role.PROJECTION)
                label = f"{joint} = {job.force(hypot(*gap(tail, head)[:2]))}"
                draw_vector(figure, tail, head, label, REACTION, pole)
