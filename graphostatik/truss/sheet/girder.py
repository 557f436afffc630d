"""The sheets of a continuous girder: its elastic weights and fixed verticals, then its closing lines."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise
from math import inf

from graphostatik.beam.spans.corners import MAIN_FIGURE
from graphostatik.drawing.figure import Figure
from graphostatik.drawing.pad import DOWN
from graphostatik.drawing.paper import READ_OFF, Box
from graphostatik.drawing.plane import Wish, below_caption, rows
from graphostatik.drawing.scales import fitting_scale
from graphostatik.drawing.statics import label_stretch
from graphostatik.drawing.traces import Trace, ink, point_label, string_corners
from graphostatik.geometry import Line, Point, Role
from graphostatik.text import lettered
from graphostatik.truss.girder import Girder
from graphostatik.truss.sheet.listings import with_listings
from graphostatik.truss.sheet.polygons import draw_polygons, force_scale
from graphostatik.truss.sheet.system import REACTION, angle_notes, draw_outer_forces, draw_truss, truss_wish
from graphostatik.truss.sheet.tables import moment_table, state_listing, vertical_table, weight_listing
from graphostatik.truss.sheet.view import Job, View

_VERTICALS, _TOP_PADDING, _PADDING = "verticals", 5.0, 3.0
# Points further from the chain and M₀ than this many times their height get an arrow.
_OUTLIERS = 1.0
_NARROWEST_LETTERED, _NARROWEST_NUMBERED = 20.0, 5.0
_VERTICAL_PENS = {"guide": Role.GUIDE, "fixed": Role.FIXED, "from_left": Role.CONSTRUCTION, "from_right": Role.CHECK}
# The truss takes at most this share of the height. The band of verticals has millimetres between these two.
_TALLEST_TRUSS, _LEAST_BAND, _TALLEST_BAND = 0.4, 36.0, 70.0
_SHARES = tuple(percent / 100 for percent in range(24, 71, 2))
# The moments are measured, so their depth counts for more than the pole distance.
_DEPTH_WEIGHT = 4.0
# The table of bars has a column for each inner support.
_MOST_SPANS_TABULATED = 9


def girder_views(job: Job, girder: Girder, first: int) -> list[View]:
    """`first` is the number of their first sheet."""
    return [*_weight_views(job, girder), _closing_view(job, girder, first)]


def _weight_views(job: Job, girder: Girder) -> list[View]:
    """The elastic weights, and the verticals that follow from them."""
    view, wish, area = View(job, "verticals"), truss_wish(job), job.area
    listings = [weight_listing(job, girder)]
    if len(girder.sides) <= _MOST_SPANS_TABULATED:
        listings.append(state_listing(job, girder))
    top, rest = _truss_cell(job, wish)
    heights = [listing.height(area) for listing in listings]
    while heights and sum(heights) > rest.height - _LEAST_BAND:
        heights.pop()
    band, *cells = rows(rest, [min(rest.height - sum(heights), _TALLEST_BAND), *heights])
    system = _draw_girder(view, top, wish, reactions=False)
    if girder.frame:
        band = band._replace(bottom=band.bottom - _PADDING)
        view.caption(_VERTICALS, job.say("caption.verticals"), band)
        levels = [point.y for one in job.traces[_VERTICALS] for point in one.points if abs(point.y) < 5]
        low, high = min([-0.2, *levels]), max([0.2, *levels])
        figure = _band(view, _VERTICALS, system, band, (-high, -low), _room(band) / (high - low), -1)
        _draw_record(job, girder, figure, job.traces[_VERTICALS])
        view.foot_table(vertical_table(job, girder))
    view.legend(load=Role.LOAD, **_VERTICAL_PENS)
    view.premises += [job.say("note.states"), job.say("note.weights")]
    view.premises += [job.say("note.overhang")] * any(girder.spans.end_moments)
    view.premises += [job.say("note.shared")] * _shares_a_bar(job, girder)
    view.addenda["beam.verticals"] = job.say("note.centroids")
    view.remarks += angle_notes(job)
    return with_listings(view, listings, cells, "verticals")


def _closing_view(job: Job, girder: Girder, verticals_sheet: int) -> View:
    view, wish, extent = View(job, "ostenfeld"), truss_wish(job), _heights(job, girder)
    top, rest = _truss_cell(job, wish)
    system = _draw_girder(view, top, wish, reactions=True)
    upper, lower, ordinates = _share_bands(job, girder, rest, extent, system.group.scale[0])
    draw_polygons(view, girder, system, upper, ordinates)
    view.caption(MAIN_FIGURE, job.say("caption.closing"), lower)
    figure = _band(view, MAIN_FIGURE, system, lower, extent, ordinates, 1)
    funiculars = {step.index for step in girder.spans.funiculars}
    _draw_record(job, girder, figure, [one for one in job.traces[MAIN_FIGURE] if one.step.index not in funiculars])
    for step, ends in zip(girder.sides, pairwise(girder.spans.stops), strict=True):
        with figure.showing(step.index):
            figure.path([(x, step.value.y_at(x)) for x in ends], Role.RESULT)
    _draw_support_moments(job, girder, figure)
    _draw_simple_moments(girder, figure)
    view.add_scale(MAIN_FIGURE, ordinates, job.truss.units.moment)
    view.legend(load=Role.LOAD, reaction=REACTION, simple=Role.CURVE, closing=Role.RESULT, **_VERTICAL_PENS)
    if girder.passes > 1:
        view.premises.append(job.say("note.passes", passes=girder.passes))
    view.addenda["beam.characteristic"] = job.say("note.characteristic", sheet=verticals_sheet)
    view.addenda["truss.girder.reactions"] = job.say("note.shares")
    view.foot_table(moment_table(job, girder))
    return view


def _shares_a_bar(job: Job, girder: Girder) -> bool:
    """Whether a bar with its middle over an inner support has a weight."""
    states, stops = enumerate(girder.weights.states), girder.spans.stops
    return any(job.truss.web.middle(bar)[0] == stops[r] for bar, forces in states for r in forces)


def _truss_cell(job: Job, wish: Wish) -> tuple[Box, Box]:
    """As low as the truss allows, and the rest of the sheet."""
    area = job.area
    cell = area._replace(bottom=area.top + _TALLEST_TRUSS * area.height)
    needed = (wish.bounds[3] - wish.bounds[1]) * wish.scale(cell, job.paper.zoom) + wish.border.top + wish.border.bottom
    edge = min(cell.bottom - below_caption(cell).height + needed + 0.1, cell.bottom)
    return area._replace(bottom=edge), area._replace(top=edge)


def _draw_girder(view: View, cell: Box, wish: Wish, *, reactions: bool) -> Figure:
    figure = view.figure("truss", view.job.say("caption.girder"), cell, wish)
    draw_truss(view.job, figure)
    draw_outer_forces(view.job, figure, reactions=reactions)
    return figure


def _share_bands(
    job: Job, girder: Girder, area: Box, extent: Sequence[float], lengths: float
) -> tuple[Box, Box, float]:
    """The cells of the polygons and the chain, and the scale of moments. Deeper moments cost pole distance."""
    options = []
    for share in _SHARES:
        upper, lower = rows(area, (share, 1 - share))
        ordinates = fitting_scale(extent[1] - extent[0], _room(lower), job.paper.zoom)
        pole = lengths / ordinates * force_scale(job, girder, lengths, ordinates, below_caption(upper).height)
        depth = (extent[1] - extent[0]) * ordinates or inf
        options.append((round(1 / pole + _DEPTH_WEIGHT / depth, 12), abs(share - 0.5), upper, lower, ordinates))
    return min(options)[2:]


def _room(cell: Box) -> float:
    return below_caption(cell).height - _TOP_PADDING - _PADDING


def _band(view: View, name: str, system: Figure, cell: Box, extent: Sequence[float], scale: float, sign: int) -> Figure:
    """A figure under the truss, at its scale of lengths. `extent` is measured downwards."""
    box = below_caption(cell)
    zero = box.centre[1] + (_TOP_PADDING - _PADDING) / 2 - scale * (extent[0] + extent[1]) / 2
    return view.draft.figure(name, (system.group.origin[0], zero), (system.group.scale[0], sign * scale), box)


def _heights(job: Job, girder: Girder) -> tuple[float, float]:
    core = [0.0, *girder.moments, *(y for r in range(len(girder.sides)) for _, y in _simple_moments(girder, r))]
    reach = _OUTLIERS * (max(core) - min(core))
    points = job.result.construction.points(MAIN_FIGURE).values()
    core += [point.y for point in points if point.is_finite and min(core) - reach <= point.y <= max(core) + reach]
    return min(core), max(core)


def _simple_moments(girder: Girder, span: int) -> list[tuple[float, float]]:
    return string_corners(girder.spans.funiculars[span].value, *girder.spans.stops[span : span + 2])


def _draw_simple_moments(girder: Girder, figure: Figure) -> None:
    for span, step in enumerate(girder.spans.funiculars):
        with figure.showing(step.index):
            figure.path(_simple_moments(girder, span), Role.CURVE)
            corners = _simple_moments(girder, span)
            strings = [(start, end) for start, end in pairwise(corners) if start[0] != end[0] or start == end]
            for number, (start, end) in enumerate(strings):
                if (end[0] - start[0]) * figure.group.scale[0] > _NARROWEST_NUMBERED:
                    label_stretch(figure, Point(*start), Point(*end), Role.RAY, str(number), 0.5, optional=True)


def _draw_support_moments(job: Job, girder: Girder, figure: Figure) -> None:
    with figure.showing(READ_OFF):
        for x, moment in zip(girder.spans.stops[1:-1], girder.moments[1:-1], strict=True):
            text = job.words.number(-moment, 3, max(map(abs, girder.moments)))
            figure.label(text, figure.xy(x, moment), Role.RESULT, DOWN, clearance=3.0, optional=len(girder.sides) > 8)


def _draw_record(job: Job, girder: Girder, figure: Figure, traces: Sequence[Trace]) -> None:
    stops, box = girder.spans.stops, figure.box
    figure.path([(stops[0], 0.0), (stops[-1], 0.0)], Role.AXIS)
    for x in stops:
        figure.line(Line.vertical(x), Role.PROJECTION)
    roomy = (stops[-1] - stops[0]) * figure.group.scale[0] > _NARROWEST_LETTERED * len(girder.sides)
    for step in job.result.construction:
        if step.operation == "vertical" and step.value.a and (x := step.value.x_at(0)) not in stops:
            name, across = lettered(step.name or ""), figure.xy(x, 0)[0]
            role = Role.FIXED if name[0] in "JK" else Role.GUIDE
            if box.left < across < box.right and not _serves_nothing(girder, step.name):
                with figure.showing(step.index):
                    figure.line(step.value, role)
                    if roomy and role is Role.GUIDE:
                        figure.label(name, (across, box.top), role, DOWN, clearance=0.1)
    sides = {step.index for step in girder.sides}
    for step, role, (point,) in ink(figure, [one for one in traces if one.step.index not in sides]):
        with figure.showing(step.index):
            seen_from = Point(min(max(point.x, stops[0]), stops[-1]), 0.0)
            figure.point_beyond(point, seen_from, point_label(step, False), role)


def _serves_nothing(girder: Girder, name: str | None) -> bool:
    """The U verticals of the end supports, where the moment is known."""
    return name in ("vertical U''_0", f"vertical U'_{len(girder.sides)}")
