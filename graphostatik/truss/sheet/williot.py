"""The Williot–Mohr diagram itself, whole or in a detail."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from math import dist, hypot

from graphostatik.drawing.clipping import clip
from graphostatik.drawing.figure import Figure
from graphostatik.drawing.paper import READ_OFF, XY
from graphostatik.drawing.traces import ink
from graphostatik.geometry import Point, Role, Step
from graphostatik.truss.sheet.clearing import Clearing
from graphostatik.truss.sheet.details import Detail, left_to_details
from graphostatik.truss.sheet.spaces import MOST_LETTERED, draw_clipped_arrow, draw_points
from graphostatik.truss.sheet.view import Job
from graphostatik.truss.williot import FIGURE, Williot

# A pen that is broken off for labels: they cannot always keep clear of so many lines.
PERPENDICULAR = Role.PROJECTION
# Where Mohr's figure has fewer millimetres for each point, only its supports and the start of δ are lettered.
_ROOM_PER_POINT = 2.0
# A shorter elongation has no room for the name of its bar, and more names than this help nobody.
_SHORTEST_NAMED, _MOST_NAMED = 4.0, 80


def furthest_moved(job: Job) -> str:
    moves = job.result.displacements
    return max(moves, key=lambda joint: float(f"{hypot(*moves[joint]):.9e}"))


def lettered_points(job: Job, williot: Williot, scale: float) -> dict[int, Step[Point]]:
    """By the index of their steps."""
    rest = williot.rest
    spots = [step.value[:2] for step in rest.values()]
    roomy = max(dist(spots[0], spot) for spot in spots) * scale > _ROOM_PER_POINT * len(spots)
    joints = rest if roomy else [*job.truss.supports, furthest_moved(job)]
    return {step.index: step for step in (*williot.points.values(), *(rest[joint] for joint in joints))}


def draw_diagram(job: Job, figure: Figure, williot: Williot, details: Sequence[Detail] = ()) -> None:
    """What is crowded, it leaves to the `details` to letter."""
    lines = (one for one in job.traces[FIGURE] if one.step.name is None)
    ink(figure, [one._replace(role=PERPENDICULAR) if one.role is Role.AUXILIARY else one for one in lines])
    if job.truss.is_rigid:
        _draw_mohr(job, figure, williot)
    stretches = list(_stretches(figure, williot))
    for _, end, spots in stretches:
        with figure.showing(end.index):
            figure.stroke(spots, Role.MEASURE)
    joint = furthest_moved(job)
    greatest = [figure.at(points[joint].value) for points in (williot.rest, williot.points)]
    with figure.showing(READ_OFF):
        draw_clipped_arrow(figure, greatest[0], greatest[1], Role.RESULT)
    clearing, enlarged = Clearing(figure), {point for detail in details for point in detail.knot}
    unlettered = _draw_points(job, figure, williot, clearing, details)
    with figure.showing(READ_OFF):
        for spots in clip(greatest, figure.box):
            clearing.label_line("δ", spots, Role.RESULT, optional=False)
    for bar, end, spots in stretches if len(stretches) <= _MOST_NAMED else ():
        start = end.operands[0].value[:2]
        if dist(*spots) > _SHORTEST_NAMED and start not in unlettered and not {start, end.value[:2]} <= enlarged:
            with figure.showing(end.index):
                clearing.label_line(job.bar_name(bar), spots, Role.MEASURE)


def _draw_mohr(job: Job, figure: Figure, williot: Williot) -> None:
    for bar in job.truss.web.bars:
        start, end = (williot.rest[joint] for joint in bar.joints)
        with figure.showing(max(start.index, end.index)):
            figure.segment(start.value, end.value, Role.CONSTRUCTION)


def _draw_points(job: Job, figure: Figure, williot: Williot, clearing: Clearing, details: Sequence[Detail]) -> set[XY]:
    """Returns the places that are left to the details."""
    lettered = lettered_points(job, williot, scale := figure.group.scale[0])
    unlettered = left_to_details((step.value for step in lettered.values()), details, scale)

    def entry(step: Step[Point]) -> tuple[Step[Point], str, XY | None]:
        label = (step.name or "").replace("''", "″").replace("'", "′") * (step.index in lettered)
        shown = len(lettered) <= MOST_LETTERED and figure.shows(step.value)
        return step, label, clearing.side_for(label, figure.at(step.value)) if shown else None

    rest = {step.index: step for step in williot.rest.values()}.values()
    origin, mohr = ((), rest) if job.truss.is_rigid else (rest, ())
    draw_points(figure, map(entry, [*origin, *williot.points.values()]), Role.OUTLINE, unlettered)
    draw_points(figure, map(entry, mohr), Role.CONSTRUCTION, unlettered)
    return unlettered


def _stretches(figure: Figure, williot: Williot) -> Iterator[tuple[int, Step[Point], list[XY]]]:
    """Each elongation that shows: its bar, its far end, and its ends on paper."""
    for bar, end in williot.stretches:
        for ends in clip([figure.at(end.operands[0].value), figure.at(end.value)], figure.box):
            yield bar, end, ends
