"""The force polygons of a continuous girder, each above its span."""

from __future__ import annotations

from itertools import pairwise

from graphostatik.drawing.clipping import along
from graphostatik.drawing.figure import Figure
from graphostatik.drawing.line_labels import LineLabel, letter_lines
from graphostatik.drawing.pad import LEFTWARD, RIGHTWARD
from graphostatik.drawing.paper import READ_OFF, Box
from graphostatik.drawing.plane import below_caption
from graphostatik.drawing.scales import VALUE_STEPS, fitting_scale
from graphostatik.drawing.symbols import draw_fan
from graphostatik.geometry import ForcePolygon, Point, Role
from graphostatik.truss.girder import Girder
from graphostatik.truss.sheet.system import REACTION
from graphostatik.truss.sheet.view import Job, View

# On paper: how far the end shears stand off the load line, the room that they take with their figures, and P's.
_STAND_OFF, _BESIDE, _BEHIND = 9.0, 19.0, 5.0
# Rays that end closer together than this get no numbers.
_CLOSEST_NUMBERED = 4.0
# The levels of more poles than this would swell their step.
_MOST_LISTED = 9
# The band has no height to waste on the long way from 5 to 7.5.
_STEPS = (*VALUE_STEPS, 6)


def force_scale(job: Job, girder: Girder, lengths: float, ordinates: float, height: float) -> float:
    """The largest at which every polygon fits a band of that height, and the width of its span."""
    tallest = max(high - low for low, high in map(_reach, _polygons(girder)))
    narrowest = lengths * min(end - start for start, end in pairwise(girder.spans.stops))
    widest = max(narrowest - _BESIDE - _BEHIND, 0.5 * narrowest)
    return fitting_scale(max(tallest / max(height - 2, 1), lengths / ordinates / widest), 1, job.paper.zoom, _STEPS)


def draw_polygons(view: View, girder: Girder, system: Figure, cell: Box, ordinates: float) -> None:
    """A pole distance of length scale over ordinate scale keeps the rays parallel to the strings on paper."""
    job, box, lengths = view.job, below_caption(cell), system.group.scale[0]
    distance, scale = lengths / ordinates, force_scale(job, girder, lengths, ordinates, box.height)
    steps, unit = [step.operands[0] for step in girder.spans.funiculars], job.truss.units.force
    view.caption(steps[0].figure, job.say("caption.polygons", distance=f"{job.words.given(distance, 4)} {unit}"), cell)
    view.add_scale(steps[0].figure, scale, unit)
    spans = zip(steps, pairwise(girder.spans.stops), girder.sides, girder.spans.supports[:-1], strict=True)
    for step, (start, end), side, support in spans:
        polygon, roomy = step.value, (end - start) * lengths >= scale * distance + _BESIDE + _BEHIND - 1e-6
        left = system.xy((start + end) / 2, 0)[0] - (scale * distance - roomy * (_BESIDE - _BEHIND)) / 2
        origin = left, box.centre[1] - scale * sum(_reach(polygon)) / 2
        figure = view.draft.figure(step.figure, origin, (scale * distance, scale), box)
        with figure.showing(step.index):
            numbers = _draw_polygon(job, figure, polygon, lettered=roomy)
        cut = Point(0.0, polygon.pole.y - side.value.slope)
        with figure.showing(girder.reactions[support].index):
            figure.segment(polygon.pole, cut, Role.RESULT)
        if roomy and figure.shows(cut):
            _draw_end_shears(job, figure, polygon, cut)
        letter_lines(figure, numbers)
    if len(steps) <= _MOST_LISTED:
        levels = "; ".join(job.words.given(round(step.value.pole.y, 9), 4) for step in steps)
        view.addenda["beam.force_polygon"] = job.say("note.pole_levels", levels=f"{levels} {unit}")


def _polygons(girder: Girder) -> list[ForcePolygon]:
    return [step.value.polygon for step in girder.spans.funiculars]


def _reach(polygon: ForcePolygon) -> tuple[float, float]:
    heights = [point.y for point in (polygon.pole, *polygon.vertices)]
    return min(heights), max(heights)


def _draw_polygon(job: Job, figure: Figure, polygon: ForcePolygon, *, lettered: bool) -> list[LineLabel]:
    """Returns the numbers of its rays."""
    pole = figure.at(polygon.pole)
    middles = draw_fan(figure, pole, [figure.at(vertex) for vertex in polygon.vertices])
    figure.dot(pole, 0.55, Role.OUTLINE)
    figure.label("P", pole, side=RIGHTWARD, optional=True)
    sizes = [abs(force[1]) for force in polygon.forces]
    if not (lettered and sizes and sum(sizes) * figure.group.scale[1] >= _CLOSEST_NUMBERED * len(sizes)):
        return []
    for size, middle in zip(sizes, middles, strict=True):
        figure.label(job.words.given(size, 4), middle, Role.LOAD, LEFTWARD, optional=True)
    rays = enumerate(polygon.vertices)
    return [LineLabel(str(number), polygon.pole, end, Role.RAY, figure.step, 0.6) for number, end in rays]


def _draw_end_shears(job: Job, figure: Figure, polygon: ForcePolygon, cut: Point) -> None:
    """The span's shares of its two reactions. One that runs back stands further off, so as not to hide the other."""
    first, last = polygon.vertices[0], polygon.vertices[-1]
    with figure.showing(READ_OFF):
        for lane, (tail, head) in enumerate(((cut, first), (last, cut))):
            aside = _STAND_OFF + 2.0 * lane * ((cut.y - first.y) * (last.y - cut.y) < 0)
            ends = [figure.at(tail), figure.at(head)]
            moved = [(x - aside, y) for x, y in ends]
            for pair in zip(ends, moved, strict=True):
                figure.stroke(pair, Role.PROJECTION)
            figure.arrow(moved[0], moved[1], REACTION)
            figure.label(
                job.force(abs(tail.y - head.y)), along(moved[0], moved[1], 0.5), REACTION, LEFTWARD, clearance=1.4
            )
