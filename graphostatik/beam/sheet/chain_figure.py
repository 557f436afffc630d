"""Inks one figure of verticals, trial chains or closing lines."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from math import inf

from graphostatik.beam.ritter.method import CROSS_FIGURE
from graphostatik.beam.sheet.details import draw_simple_moments
from graphostatik.beam.sheet.polygons import FORCES
from graphostatik.beam.sheet.record import Record
from graphostatik.beam.sheet.view import View
from graphostatik.beam.spans.corners import MAIN_FIGURE
from graphostatik.drawing.bands import Slot
from graphostatik.drawing.figure import Figure
from graphostatik.drawing.line_labels import LineLabel, letter_lines
from graphostatik.drawing.pad import DOWN
from graphostatik.drawing.traces import Trace, ink, point_label
from graphostatik.geometry import Line, Point, Role, Step
from graphostatik.text import lettered

WITH_SIMPLE_MOMENTS = (MAIN_FIGURE, CROSS_FIGURE)


@dataclass(frozen=True)
class ChainFigure:
    """What one band shows of the record."""

    name: str
    whys: tuple[str, ...]
    fixed: tuple[str, ...]
    """Which fixed verticals it has: name prefixes such as "J" or "rigid K"."""
    borrowed: tuple[str, ...] = ()
    """Name prefixes of the points of another figure that it is drawn from."""
    until: float = inf
    """The index of the last step shown, if the band has only the figure's beginning."""

    since: float = -1
    """The steps up to this one are in such a band, so this one repeats only their sides and fixed points."""

    def shows(self, one: Trace) -> bool:
        repeated = _is_side(one) or is_fixed_foot(one.step)
        return one.step.index <= self.until and (one.step.index > self.since or repeated)

    @property
    def band(self) -> str:
        return self.name if self.until == inf else f"{self.name}-start"


def draw_chain(view: View, slot: Slot, scale: float, record: Record, shown: ChainFigure) -> None:
    view.caption(slot, shown.band, times=view.draft.words.given(slot.band.magnification))
    has_rays = FORCES in view.on_page
    view.explain(slot, *("simple_moments" if why == "funicular" and not has_rays else why for why in shown.whys))
    figure = view.figure(slot, scale)
    view.axis(figure)
    _draw_verticals(view, slot, figure, record, shown)
    if shown.name in WITH_SIMPLE_MOMENTS and view.working.loading.loads:
        draw_simple_moments(view, figure)
    traces = [one for one in record.within(shown.name, view.window) if shown.shows(one)]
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
    if view.working.frame.layout.settles:
        _number_sides(figure, record, [one for one in traces if _is_side(one) and one.role is not Role.RESULT])
    view.legend(*{Role.TRIAL if _is_side(one) and one.role is not Role.RESULT else one.role for one in traces})
    view.margins.calculated |= any(one.step.name in record.calculated for one in (*traces, *borrowed))


def is_fixed_foot(step: Step[Point]) -> bool:
    return (step.name or "").startswith(("J0", "K0"))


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
    jumping = {post.bearing.x for post in view.posts if post.bearing.resists_turning and len(post.faces) == 2}
    for step, role, used in sides:
        field = record.home(step)
        first, last = (Point(x, step.value.y_at(x)) for x in (field.start, field.end))
        with figure.showing(step.index):
            figure.segment(first, last, role if role is Role.RESULT else Role.TRIAL)
            for corner, letter in ((first, "a″"), (last, "a′")) if role is not Role.RESULT else ():
                if corner.x in jumping and figure.shows(corner):
                    figure.label(
                        letter, figure.at(corner), Role.TRIAL, (0.7 if corner is first else -0.7, -0.7), optional=True
                    )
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


def _number_sides(figure: Figure, record: Record, sides: Sequence[Trace]) -> None:
    """Those of a trial chain. Points that the many lines hem in get leaders."""
    labels = []
    for step, _, _ in sides:
        field = record.home(step)
        first, last = (Point(x, step.value.y_at(x)) for x in (field.start, field.end))
        labels.append(LineLabel(f"({field.number})", first, last, Role.TRIAL, step.index, optional=True))
    letter_lines(figure, labels)


def _draw_verticals(view: View, slot: Slot, figure: Figure, record: Record, shown: ChainFigure) -> None:
    guides: dict[int, Step[Line]] = {}
    for post in view.posts:
        if post.conditioned:
            faces = [face for face in post.faces.values() if face.weight]
            verticals = (*(face.u for face in faces), *(face.turning for face in faces), post.centre)
            guides |= {vertical.line.index: vertical.line for vertical in verticals if vertical}
    # They are lettered once a page, in the first figure that has them.
    first = next(name for name in view.on_page if name in record.chain_figures) == shown.band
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
    if (
        not side
        and (name := f"{(figure.group.figure or '').removesuffix('-start')} side_{field.number}") in record.construction
    ):
        side = record.construction[name].value
    seen_from = Point(x, side.y_at(x) if side else 0.0)
    with figure.showing(step.index):
        figure.point_beyond(point, seen_from, point_label(step, step.name in record.calculated), role)


def _side_through(step: Step[Point]) -> Line | None:
    """The side of a trial chain that was produced to this point."""
    meeting = step.operands[0] if step.operation == "same" else step
    line = meeting.operands[0].value if meeting.operation == "meet" else None
    return line if isinstance(line, Line) and line.b else None
