"""The force polygons of the loads and of the elastic weights, each under its span."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from graphostatik.beam.sheet.view import Panel, View
from graphostatik.beam.sheet.weights import weight_unit
from graphostatik.beam.spans.corners import MAIN_FIGURE
from graphostatik.beam.spans.layout import Field
from graphostatik.beam.working import Working
from graphostatik.drawing.bands import Band, Slot, spread
from graphostatik.drawing.figure import Figure
from graphostatik.drawing.pad import LEFTWARD, RIGHTWARD
from graphostatik.drawing.paper import READ_OFF, XY
from graphostatik.drawing.scales import LENGTH_STEPS, fitting_scale
from graphostatik.drawing.symbols import draw_fan
from graphostatik.geometry import ForcePolygon, FunicularPolygon, Role, Step
from graphostatik.text import lettered

FORCES, LARGE_FORCES = "forces", "forces-large"
_LETTERING_ROOM, _ROOM_FOR_NUMBERS, _LINE, _MOST_IN_ONE_LABEL = 17, 1.2, 2.8, 6
# The polygons are the smallest figures, so their scale comes in closer steps.
_STEPS = (*LENGTH_STEPS, 6)
# In millimetres: the height that the row gets on the main sheet, and the least pole distance to rule parallels from.
_USUAL_HEIGHT, _SHORTEST_POLE = 36, 14
_MOST_SMALL_FORCES, _LONGEST_POLE = 10, 90


class _Row(NamedTuple):
    """`factor` turns the forces into `unit`. `closing_slopes` are those of the closing lines, if any are shown."""

    funiculars: Sequence[Step[FunicularPolygon]]
    ordinate_scale: float
    unit: str
    factor: float = 1.0
    closing_slopes: Sequence[float] | None = None


def forces_panel(*, large: bool = False) -> Panel:
    def draw(view: View, slot: Slot) -> None:
        own, working = view.window.fields, view.working
        funiculars = [working.simple.spans[index].funicular for index in own]
        slopes = [working.sides[index].value.slope for index in own]
        view.explain(slot, "force_polygon", *["closing_ray"] * large)
        _draw_row(view, slot, _Row(funiculars, view.slots[MAIN_FIGURE].scale, working.beam.units.force, 1.0, slopes))

    return Panel(Band(LARGE_FORCES, 40, 100, padding=(1, 1)) if large else Band(FORCES, 22, 44, padding=(1, 1)), draw)


def need_enlarging(working: Working, length_scale: float, main: Band) -> bool:
    """Whether the polygons over the main figure will be too dense, or too slender at the height it wishes for."""
    if any(len(span.funicular.value.vertices) > _MOST_SMALL_FORCES for span in working.simple.spans):
        return True
    levels = ([corner.y for corner in span.funicular.value.polygon.vertices] for span in working.simple.spans)
    tallest = max(max(own) - min(own) for own in levels)
    return _USUAL_HEIGHT * length_scale * main.reach < _SHORTEST_POLE * tallest * main.wish


def elastic_weights_panel(working: Working, wish: float) -> Panel:
    unit, factor = weight_unit(working)

    def draw(view: View, slot: Slot) -> None:
        funiculars = [working.diagrams.bent[index].funicular for index in view.window.fields]
        view.explain(slot, "elastic_weights")
        _draw_row(view, slot, _Row(funiculars, view.slots["deflection"].scale, unit, factor))

    return Panel(Band("elastic-weights", 20, wish, padding=(1, 1)), draw)


def _draw_row(view: View, slot: Slot, row: _Row) -> None:
    """A pole distance of length scale over ordinate scale keeps the rays parallel to the strings on paper."""
    distance = view.window.scale / row.ordinate_scale
    _caption(view, slot, f"{view.draft.words.given(distance * row.factor, 4)} {row.unit}")
    view.legend(Role.LOAD, Role.RAY)
    cells = [
        (field, step, None if row.closing_slopes is None else step.value.polygon.pole.y - row.closing_slopes[index])
        for index, (field, step) in enumerate(zip(view.fields, row.funiculars, strict=True))
        if any(force for _, force in step.value.polygon.forces)
    ]
    if not cells:
        view.project(slot, view.stops)
        return
    levels = [
        [step.value.polygon.pole.y, cut or 0.0, *(v.y for v in step.value.polygon.vertices)] for _, step, cut in cells
    ]
    box, zoom = slot.box, view.draft.paper.zoom
    scale = row.factor * min(
        fitting_scale(row.factor * max(max(own) - min(own) for own in levels), box.height - 4, zoom, _STEPS),
        fitting_scale(
            row.factor * distance, min(box.width / len(cells) - _LETTERING_ROOM, _LONGEST_POLE), zoom, _STEPS
        ),
    )
    view.scale_bar(slot, scale / row.factor, row.unit)
    wishes = [view.window.x((field.start + field.end) / 2) for field, _, _ in cells]
    width = scale * distance
    centres, reach = spread(wishes, width + _LETTERING_ROOM, box), (width + _LETTERING_ROOM) / 2 - 2
    # A support's vertical through a polygon would pass for one of its lines.
    if all(abs(view.window.x(x) - centre) > reach for x in view.stops for centre in centres):
        view.project(slot, view.stops)
    for (field, step, cut), own, centre in zip(cells, levels, centres, strict=True):
        origin = centre - width / 2 + 2, box.centre[1] - scale * (max(own) + min(own)) / 2
        figure = view.draft.figure(f"{slot.band.name}-{field.number}", origin, (width, scale), box)
        polygon = step.value.polygon
        with figure.showing(step.operands[0].index):
            middles = _draw_polygon(figure, field, polygon)
            if cut is None or (slot.band.name == LARGE_FORCES and _turns_back(polygon)):
                view.explain(slot, "corner_numbers")
                _number_corners(figure, polygon)
            else:
                _letter_loads(view, figure, polygon, middles, numbered=slot.band.name == LARGE_FORCES)
        if cut is not None:
            with figure.showing(READ_OFF):
                figure.path([(0, 0), (0, cut)], Role.RAY)
                figure.path([(1, polygon.pole.y), (0, cut)], Role.RESULT)


def _caption(view: View, slot: Slot, distance: str) -> None:
    if slot.band.name == FORCES and LARGE_FORCES in view.letters:
        view.caption(slot, "forces-small", distance=distance, letter=view.letters[LARGE_FORCES])
    else:
        view.caption(slot, FORCES if slot.band.name == LARGE_FORCES else slot.band.name, distance=distance)


def _draw_polygon(figure: Figure, field: Field, polygon: ForcePolygon) -> list[XY]:
    """Returns the middle of each force, on paper."""
    pole = figure.at(polygon.pole)
    middles = draw_fan(figure, pole, [figure.at(vertex) for vertex in polygon.vertices])
    figure.dot(pole, 0.55, Role.OUTLINE)
    figure.label(lettered(f"P_{field.number}"), pole, side=RIGHTWARD)
    return middles


def _turns_back(polygon: ForcePolygon) -> bool:
    return len({force > 0 for _, force in polygon.forces if force}) > 1


def _letter_loads(view: View, figure: Figure, polygon: ForcePolygon, middles: Sequence[XY], *, numbered: bool) -> None:
    """The sizes stand further out than the rays' numbers, and have their unit if there are both."""
    unit, aside = f" {view.working.beam.units.force}" * numbered, _ROOM_FOR_NUMBERS * numbered
    for (x, y), (_, force) in zip(middles, polygon.forces, strict=True):
        if abs(force) * figure.group.scale[1] > _LINE:
            text = view.draft.words.number(abs(force)) + unit
            figure.label(text, (x - aside, y), Role.LOAD, LEFTWARD, clearance=0.8, optional=True)
    if numbered:
        _number_corners(figure, polygon)


def _number_corners(figure: Figure, polygon: ForcePolygon) -> None:
    """Rays are numbered at their ends, where no neighbour can claim the number. Close ones share a label."""
    rows: list[list[tuple[float, int]]] = []
    for level, number in sorted((figure.at(corner)[1], number) for number, corner in enumerate(polygon.vertices, 1)):
        if not rows or level - rows[-1][0][0] > _LINE:
            rows.append([])
        rows[-1].append((level, number))
    for row in rows:
        text, level = ", ".join(str(number) for _, number in row), (row[0][0] + row[-1][0]) / 2
        if len(row) <= _MOST_IN_ONE_LABEL:
            figure.label(text, (figure.xy(0, 0)[0] - 1.2, level), Role.RAY, LEFTWARD, clearance=0.8, optional=True)
