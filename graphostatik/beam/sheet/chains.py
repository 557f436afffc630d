"""The figures in which verticals, trial chains and closing lines are constructed."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from math import inf

from graphostatik.beam.ritter.method import CROSS_FIGURE
from graphostatik.beam.sheet.details import draw_simple_moments, simple_ordinates
from graphostatik.beam.sheet.diagrams import visible_extent
from graphostatik.beam.sheet.polygons import FORCES
from graphostatik.beam.sheet.record import Record
from graphostatik.beam.sheet.view import Panel, View
from graphostatik.beam.spans.corners import MAIN_FIGURE
from graphostatik.beam.working import Working
from graphostatik.drawing.bands import Band, Slot
from graphostatik.drawing.figure import Figure
from graphostatik.drawing.pad import DOWN
from graphostatik.drawing.statics import label_stretch
from graphostatik.drawing.traces import Trace, ink, point_label
from graphostatik.geometry import Line, Point, Role, Step
from graphostatik.text import lettered

# Points further from the lines that matter than this many times their height get an arrow.
_OUTLIERS = 1.5
# Soft springs throw the Q points far out. Within these multiples of its lines' height, a page to itself holds them.
_TALL, _TOO_TALL = 2.2, 8.0
_TALLEST_TRIAL = 5.0
_WITH_SIMPLE_MOMENTS = (MAIN_FIGURE, CROSS_FIGURE)


@dataclass(frozen=True)
class ChainFigure:
    """What one band shows of the record."""

    name: str
    whys: tuple[str, ...]
    fixed: tuple[str, ...]
    """Which fixed verticals it has: name prefixes such as "J" or "rigid K"."""
    borrowed: tuple[str, ...] = ()
    """Name prefixes of the points of another figure that it is drawn from."""


def verticals_panel(record: Record, figure: ChainFigure, wish: float) -> Panel:
    """A figure without load: its heights are arbitrary, so it has no scale."""
    low, high = visible_extent([-0.15, 0.15, *(y for y in record.heights(figure.name) if abs(y) < _TALLEST_TRIAL)], 0)

    def draw(view: View, slot: Slot) -> None:
        height = slot.box.height - 7
        _draw(
            view,
            slot._replace(zero=slot.box.top + 4.5 + height * high / (high - low)),
            -height / (high - low),
            record,
            figure,
        )

    return Panel(Band(figure.name, 0.55 * wish, wish, padding=(4.5, 2.5)), draw)


def needs_a_page(working: Working, record: Record) -> bool:
    """Whether the main figure's points reach far beyond its lines, and yet could all be shown."""
    if not working.frame.layout.settles:
        return False
    low, high = _core(working, record, MAIN_FIGURE, working.noise.moment)
    heights = [low, high, *record.heights(MAIN_FIGURE)]
    return _TALL * (high - low) < max(heights) - min(heights) < _TOO_TALL * (high - low)


def _core(working: Working, record: Record, figure: str, noise: float) -> tuple[float, float]:
    simple = simple_ordinates(working) if figure in _WITH_SIMPLE_MOMENTS else ()
    return visible_extent([*record.corner_heights(figure), *simple], noise)


def chain_panel(
    working: Working, record: Record, figure: ChainFigure, wish: float, scale_name: str = "", times: float = 1.0
) -> Panel:
    heights = record.heights(figure.name, figure.borrowed)
    noise = working.noise.moment / times
    low, high = _core(working, record, figure.name, noise)
    # Only the main figure has more to show than its construction, so only there may points be left out.
    crops = figure.name == MAIN_FIGURE and high > low and not needs_a_page(working, record)
    reach = _OUTLIERS * (high - low) if crops else inf
    extent = visible_extent([low, high, *(y for y in heights if low - reach <= y <= high + reach)], noise)

    def draw(view: View, slot: Slot) -> None:
        if slot.band.reach:
            view.scale_bar(slot, slot.scale, working.beam.units.moment)
        _draw(view, slot, slot.scale, record, figure)

    return Panel(Band(figure.name, 0.55 * wish, wish, extent, scale_name, times, padding=(6, 3.5)), draw)


def _draw(view: View, slot: Slot, scale: float, record: Record, shown: ChainFigure) -> None:
    view.caption(slot, shown.name, times=view.draft.words.given(slot.band.magnification))
    has_rays = FORCES in view.on_page
    view.explain(slot, *("simple_moments" if why == "funicular" and not has_rays else why for why in shown.whys))
    figure = view.figure(slot, scale)
    view.axis(figure)
    _draw_verticals(view, slot, figure, record, shown)
    if shown.name in _WITH_SIMPLE_MOMENTS and view.working.loading.loads:
        draw_simple_moments(view, figure)
    traces = record.within(shown.name, view.window)
    beyond = ink(figure, [_lightened(one) for one in traces if not _is_side(one)], calculated=record.calculated)
    _draw_sides(view, figure, record, [one for one in traces if _is_side(one)])
    _letter_crossings(figure, traces)
    for step, role, (point,) in beyond:
        _point_the_way(view, figure, record, step, point, role)
    borrowed = record.named_within(shown.name, shown.borrowed, view.window)
    for one in borrowed:
        calculated = one.step.name in record.calculated
        if figure.shows(one.points[0]):
            with figure.showing(one.step.index):
                figure.point(one.points[0], None, point_label(one.step, calculated), one.role, solid=calculated)
        else:
            _point_the_way(view, figure, record, one.step, one.points[0], one.role)
    view.legend(*{Role.TRIAL if _is_side(one) and one.role is not Role.RESULT else one.role for one in traces})
    view.margins.calculated |= any(one.step.name in record.calculated for one in (*traces, *borrowed))


def _is_side(one: Trace) -> bool:
    return one.step.name is not None and isinstance(one.step.value, Line)


def _lightened(one: Trace) -> Trace:
    return one._replace(role=Role.OUTLINE) if one.role is Role.AUXILIARY and len(one.points) == 1 else one


def _letter_crossings(figure: Figure, traces: Sequence[Trace]) -> None:
    """T′ and T″, where a trial chain cuts U′ and U″."""
    for step, role, points in traces:
        if step.operation == "meet" and step.name is None and figure.shows(points[0]):
            side, vertical = (operand.name or "" for operand in step.operands)
            if "side_" in side and (letter := lettered(vertical)).startswith("U"):
                with figure.showing(step.index):
                    figure.dot(figure.at(points[0]), 0.35, role, "ink")
                    figure.label("T" + letter[1], figure.at(points[0]), role, optional=True)


def _draw_sides(view: View, figure: Figure, record: Record, sides: Sequence[Trace]) -> None:
    """Heavy within its own field, and light where it is produced to a J or K outside."""
    ends: dict[float, list[float]] = {}
    for step, role, used in sides:
        field = record.home(step)
        first, last = (Point(x, step.value.y_at(x)) for x in (field.start, field.end))
        with figure.showing(step.index):
            figure.segment(first, last, role if role is Role.RESULT else Role.TRIAL)
            if role is not Role.RESULT:
                label_stretch(figure, first, last, Role.TRIAL, f"({field.number})", 0.5, optional=True)
            fixed = ((step.name or "").replace("side", letter) for letter in "JK")
            for point in (*used, *(record.construction[name].value for name in fixed if name in record.construction)):
                if point.is_finite and not first.x - 1e-6 * field.length <= point.x <= last.x + 1e-6 * field.length:
                    figure.segment(first if point.x < first.x else last, point, Role.AUXILIARY)
        if role is Role.RESULT and figure.group.figure != CROSS_FIGURE:
            for corner in (first, last):
                ends.setdefault(corner.x, []).append(corner.y)
    for x, ordinates in ends.items():
        if x in (0, view.working.beam.length):
            ordinates.append(0.0)
        if view.window.holds(x) and max(ordinates) - min(ordinates) > view.working.noise.moment:
            with figure.showing(max(one.step.index for one in sides)):
                figure.path([(x, y) for y in ordinates], Role.RESULT)


def _draw_verticals(view: View, slot: Slot, figure: Figure, record: Record, shown: ChainFigure) -> None:
    guides: dict[int, Step[Line]] = {}
    for post in view.posts:
        if post.conditioned:
            faces = [face for face in post.faces.values() if face.weight]
            verticals = (*(face.u for face in faces), *(face.turning for face in faces), post.centre)
            guides |= {vertical.line.index: vertical.line for vertical in verticals if vertical}
    # They are lettered once a page, in the first figure that has them.
    first = next(name for name in view.on_page if name in record.chain_figures) == shown.name
    for line in guides.values():
        if view.window.holds(x := line.value.x_at(0)):
            _draw_vertical(figure, slot, line, x, Role.GUIDE, letter=first)
    supports = set(view.stops)
    for name in (
        f"vertical {prefix}_{field.number}" for prefix in shown.fixed for field in view.fields if field.flexibility.far
    ):
        if name in record.construction and (line := record.construction[name]).value.a:
            x = line.value.x_at(0)
            if x not in supports and figure.box.left <= figure.xy(x, 0)[0] <= figure.box.right:
                _draw_vertical(figure, slot, line, x, Role.FIXED)
    turning = any(lettered(line.name or "")[0] in "ZY" for line in guides.values())
    view.legend(Role.GUIDE, Role.FIXED, guide="turning" if turning else "guide")


def _draw_vertical(figure: Figure, slot: Slot, line: Step[Line], x: float, role: Role, *, letter: bool = False) -> None:
    across = figure.xy(x, 0)[0]
    with figure.showing(line.index):
        figure.stroke([(across, slot.box.top), (across, slot.box.bottom)], role)
        if letter:
            figure.label(lettered(line.name or ""), (across, slot.box.top), role, DOWN, clearance=0.1)


def _point_the_way(view: View, figure: Figure, record: Record, step: Step[Point], point: Point, role: Role) -> None:
    field = record.home(step)
    x = point.x if point.is_finite and field.start <= point.x <= field.end else (field.start + field.end) / 2
    if not view.window.holds(x):
        return
    side = record.side_of(field) if figure.group.figure == MAIN_FIGURE else _side_through(step)
    seen_from = Point(x, side.y_at(x) if side else 0.0)
    with figure.showing(step.index):
        figure.point_beyond(point, seen_from, point_label(step, step.name in record.calculated), role)


def _side_through(step: Step[Point]) -> Line | None:
    """The side of a trial chain that was produced to this point."""
    meeting = step.operands[0] if step.operation == "same" else step
    line = meeting.operands[0].value if meeting.operation == "meet" else None
    return line if isinstance(line, Line) and line.b else None
