"""The main sheet: the truss in Bow's notation, Cremona's diagram, and the table of bars."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from math import dist, hypot

from graphostatik.drawing.clipping import along, clip
from graphostatik.drawing.figure import Figure
from graphostatik.drawing.line_labels import LineLabel, letter_lines
from graphostatik.drawing.paper import READ_OFF, XY, Box
from graphostatik.drawing.plane import Wish
from graphostatik.drawing.statics import heading
from graphostatik.drawing.traces import ink
from graphostatik.geometry import Point, Role
from graphostatik.truss.cremona import FIGURE
from graphostatik.truss.result import state
from graphostatik.truss.sheet.details import detail_figures, find_knots, left_to_details, plan_details
from graphostatik.truss.sheet.layout import arrange
from graphostatik.truss.sheet.listings import with_listings
from graphostatik.truss.sheet.overlays import merged
from graphostatik.truss.sheet.spaces import SPACES, draw_clipped_arrow, draw_points, letter_spaces
from graphostatik.truss.sheet.system import (
    REACTION,
    angle_notes,
    draw_bars,
    draw_outer_forces,
    draw_truss,
    has_room,
    truss_wish,
)
from graphostatik.truss.sheet.tables import bar_listing, reaction_table
from graphostatik.truss.sheet.values import force_labels
from graphostatik.truss.sheet.view import Job, View
from graphostatik.truss.strokes import cross, dot, gap

PENS = {"tension": Role.CONSTRUCTION, "compression": Role.RESULT}
# On paper: the least bar that gets arrows.
_SHORTEST_MARKED = 15.0
# How far the reactions stand off a diagram whose load line they would hide.
_STAND_OFF, _LANE = 11.0, 3.0


def cremona_views(job: Job) -> list[View]:
    view, listing = View(job, "cremona"), bar_listing(job)
    points = [step.value for step in job.working.cremona.points.values()]
    outwards = _off_the_load_line(job)
    room = [10 + (_STAND_OFF + 10) * max(dot(outwards, side), 0) for side in ((-1, 0), (0, 1), (1, 0), (0, -1))]
    system, diagram = truss_wish(job), Wish.showing(points, None, Box(room[0], room[1] - 4, room[2], room[3] - 4))
    cells, table_cells = arrange(view, [system, diagram], listing)
    scale, unit = diagram.scale(cells[1], job.paper.zoom), job.truss.units.force
    cells, details = plan_details(find_knots(points, scale), scale, cells, [system, diagram], job.paper.zoom)
    _draw_system(job, view.figure("truss", job.say("caption.truss"), cells[0], system))
    figure = view.figure(FIGURE, job.say("caption.cremona", unit=unit), cells[1], diagram, unit)
    _draw_diagram(job, figure, outwards, left_to_details(points, details, scale))
    labels = _draw_reactions(job, figure, outwards)
    pens = {bar: PENS[state(force)] for bar, force in enumerate(job.result.forces) if force}
    letter_lines(figure, [*labels, *force_labels(job, figure, _bar_lines(job, figure), pens)])
    views = with_listings(view, [listing], table_cells, "cremona")
    for enlarged in detail_figures(view, figure, details, unit):
        _draw_diagram(job, enlarged, outwards)
        if not any(outwards):
            _draw_reactions(job, enlarged, outwards)
    view.legend(load=Role.LOAD, reaction=REACTION, **PENS)
    view.remarks.append(job.say("note.signs"))
    if 0.0 in job.result.forces:
        view.remarks.append(job.say("note.zero"))
    view.remarks += angle_notes(job)
    view.foot_table(reaction_table(job))
    return views


def _draw_system(job: Job, figure: Figure) -> None:
    if roomy := has_room(job, figure):
        letter_spaces(job, figure)
    draw_truss(job, figure)
    draw_outer_forces(job, figure)
    with figure.showing(READ_OFF):
        for bar, force in enumerate(job.result.forces):
            if force:
                draw_bars(job, figure, PENS[state(force)], [bar])
            if roomy:
                _mark_bar(job, figure, bar, force)


def _mark_bar(job: Job, figure: Figure, bar: int, force: float) -> None:
    """A ring on a zero bar. On the others, arrows that show how the bar acts on its joints."""
    ends = [figure.xy(*job.truss.joints[joint]) for joint in job.truss.web.bars[bar].joints]
    length = dist(*ends)
    if not force:
        figure.dot(along(ends[0], ends[1], 0.5), 1.1, Role.OUTLINE, "none")
    elif length > _SHORTEST_MARKED:
        for start, end in (ends, ends[::-1]):
            near, far = along(start, end, 3.2 / length), along(start, end, 6.2 / length)
            figure.arrow(*((near, far) if force > 0 else (far, near)), PENS[state(force)], head=1.8)


def _draw_diagram(job: Job, figure: Figure, outwards: XY, unlettered: Collection[XY] = ()) -> None:
    _draw_bar_lines(job, figure)
    for index, force in enumerate(job.bow.outer):
        if force.load:
            tail, head = (job.working.cremona.points[space] for space in job.bow.beside(index))
            with figure.showing(max(tail.index, head.index)):
                draw_clipped_arrow(figure, figure.at(tail.value), figure.at(head.value), Role.LOAD)
    _letter_points(job, figure, outwards, unlettered)


def _bar_lines(job: Job, figure: Figure) -> dict[int, list[XY]]:
    points, forces = job.working.cremona.points, job.result.forces
    return {
        bar: [figure.at(points[space].value) for space in sides]
        for bar, sides in enumerate(job.bow.sides)
        if forces[bar]
    }


def _draw_bar_lines(job: Job, figure: Figure) -> None:
    """First in light pencil, which does not darken the ink that covers it."""
    cremona, forces, lines = job.working.cremona, job.result.forces, _bar_lines(job, figure)
    of_bars = {line.index for line in cremona.lines.values()}
    ink(figure, [one for one in job.traces[FIGURE] if one.step.name is None and one.step.index not in of_bars])
    for bar, ends in lines.items():
        with figure.showing(cremona.lines[bar].index):
            for piece in clip(ends, figure.box):
                figure.stroke(piece, Role.PROJECTION)
    with figure.showing(READ_OFF):
        for kind, pen in PENS.items():
            bars = (bar for bar in lines if state(forces[bar]) == kind)
            for ends in merged((heading(figure, job.truss.web.direction(bar)), lines[bar]) for bar in bars):
                for piece in clip(ends, figure.box):
                    figure.stroke(piece, pen)


def _off_the_load_line(job: Job) -> XY:
    """Where all outer forces are parallel, the direction from their line away from the diagram; otherwise none."""
    bow, points = job.bow, [step.value for _, step in sorted(job.working.cremona.points.items())]
    reaches = [gap(points[0], point) for point in points]
    longest = max(reaches[: len(bow.outer)], key=lambda reach: hypot(reach.x, reach.y))
    size = hypot(longest.x, longest.y)
    if not size or any(abs(cross(longest, reach)) > 1e-6 * size**2 for reach in reaches[: len(bow.outer)]):
        return 0.0, 0.0
    sign = 1 if sum(cross(longest, reach) for reach in reaches) > 0 else -1
    return sign * longest.y / size, -sign * longest.x / size


def _draw_reactions(job: Job, figure: Figure, outwards: XY) -> list[LineLabel]:
    """Returns their labels."""
    bow, points = job.bow, job.working.cremona.points
    dx, dy = heading(figure, outwards)
    middle, labels = Point(*_middle([points[space].value[:2] for space in range(len(bow.outer))])), []
    beyond = (dot(gap(points[0].value, step.value), outwards) for step in points.values())
    reach = _STAND_OFF + max(beyond) * figure.group.scale[0]
    for index, lane in _lanes(job, outwards).items():
        joint, steps = bow.outer[index].joint, [points[space] for space in bow.beside(index)]
        if not any(reaction := job.result.reactions[joint]):
            continue
        ends, aside = [figure.at(step.value) for step in steps], reach + _LANE * lane
        tail, head = moved = [(x + aside * dx, y + aside * dy) for x, y in ends]
        with figure.showing(max(step.index for step in steps)):
            for pair in zip(ends, moved, strict=True) if dx or dy else ():
                figure.stroke(pair, Role.PROJECTION)
            draw_clipped_arrow(figure, tail, head, REACTION)
            text, shift = f"{joint} = {job.force(hypot(*reaction))}", aside / figure.group.scale[0]
            start, end = (step.value.moved(shift * outwards[0], shift * outwards[1]) for step in steps)
            labels.append(LineLabel(text, start, end, REACTION, figure.step, away_from=middle, breadth=1.8))
    return labels


def _lanes(job: Job, outwards: XY) -> dict[int, int]:
    """For each reaction: 0, or 1 if it would hide the one before it."""
    bow, points = job.bow, job.working.cremona.points
    lanes, before, lane = {}, [0.0, 0.0], 0
    for index in (index for index, force in enumerate(bow.outer) if not force.load):
        low, high = sorted(cross(outwards, points[space].value) for space in bow.beside(index))
        overlaps = min(high, before[1]) - max(low, before[0]) > 1e-6 * (high - low)
        lane = lanes[index] = 1 - lane if overlaps else 0
        before = [low, high]
    return lanes


def _letter_points(job: Job, figure: Figure, outwards: XY, unlettered: Collection[XY]) -> None:
    bow, points = job.bow, job.working.cremona.points
    middle = _middle([figure.xy(*step.value[:2]) for step in points.values()])
    entries = []
    for space, step in points.items():
        on_line = bow.is_outer(space) and any(outwards)
        side = heading(figure, outwards) if on_line else _away(middle, figure.xy(*step.value[:2]))
        entries.append((step, bow.names[space], side))
    draw_points(figure, entries, SPACES, unlettered)


def _middle(spots: Sequence[XY]) -> XY:
    return sum(x for x, _ in spots) / len(spots), sum(y for _, y in spots) / len(spots)


def _away(middle: XY, spot: XY) -> XY:
    size = dist(middle, spot) or 1.0
    return (spot[0] - middle[0]) / size, (spot[1] - middle[1]) / size
