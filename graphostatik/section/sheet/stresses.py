"""The page of the principal stresses along a line."""

from __future__ import annotations

from graphostatik.drawing.figure import Figure
from graphostatik.drawing.furniture import Scale, fitted_table
from graphostatik.drawing.lettering import NORMAL, SMALL, shortened, text_width
from graphostatik.drawing.line_labels import LineLabel
from graphostatik.drawing.paper import READ_OFF, Box
from graphostatik.drawing.plane import Wish
from graphostatik.drawing.wording import with_axes
from graphostatik.geometry import Role
from graphostatik.section.compass import STRESSES, Diagram, Station
from graphostatik.section.pencil import MOST_NAMED
from graphostatik.section.sheet.marks import draw_arc
from graphostatik.section.sheet.view import View

_ROW, _ROWS_BELOW, _HEADINGS, _AXIS_BESIDE = 4.4, 6.0, 46.0, 9.0
_PLACE_DIGITS = 5
_BORDER = Box(_HEADINGS + 2, 10, 7, _ROWS_BELOW + 7 * _ROW)
_CURVES = (
    ("sigma_x", with_axes("σ", "x"), Role.CURVE),
    ("sigma_y", with_axes("σ", "y"), Role.CURVE),
    ("tau", "τ", Role.LOAD),
    ("mean", "m", Role.CHECK),
    ("upper", "σ₁", Role.RESULT),
    ("lower", "σ₂", Role.RESULT),
)


def draw_stress_page(view: View, diagram: Diagram) -> View:
    stations, unit = diagram.stations, f"{view.units.force}/{view.unit(2)}"
    reach = max(station.mean.value.x + station.upper.value.y - station.mean.value.y for station in stations)
    points = [(0, 0), (reach, 0), *(point[:2] for point in view.points(STRESSES))]
    wish = Wish.showing(points, None, _BORDER)
    figure = view.figure(STRESSES, view.say("caption.stresses"), view.draft.regions.figures, wish, unit)
    scale = figure.group.scale[0] * diagram.stretch
    view.margins.scales.append(Scale(view.words.say("sheet.lengths"), scale, view.units.length))
    figure.path([(0, 0), (reach, 0)], Role.AXIS)
    _draw_stress_axis(figure, wish)
    _list_stresses(view, figure, diagram, wish, unit)
    view.ink(figure)
    for station in stations if len(stations) <= 4 * MOST_NAMED else ():
        _draw_compass(figure, station)
    for field, name, role in _CURVES:
        steps = [getattr(station, field) for station in stations]
        curve = [step.value[:2] for step in steps]
        with figure.showing(READ_OFF if role in (Role.RESULT, Role.CHECK) else None):
            figure.path(curve, role)
            if 1 < len(steps) <= MOST_NAMED:
                view.letter(figure, [LineLabel(name, steps[0].value, steps[1].value, role, figure.step)])
            else:
                figure.label(name, figure.at(steps[len(steps) // 2].value), role, (0, 1 if field == "lower" else -1))
    view.legend(curve="normal", load="tau", check="mean", measure="mark", construction="compass", result="stresses")
    _tabulate(view, unit)
    return view


def _draw_stress_axis(figure: Figure, wish: Wish) -> None:
    (left, low), (_, level), (_, high) = (figure.xy(0, y) for y in (wish.bounds[1], 0, wish.bounds[3]))
    x = left - _AXIS_BESIDE
    figure.arrow((x, low), (x, high - 5), Role.AXIS)
    figure.stroke([(x - 1, level), (left, level)], Role.AXIS)
    figure.text("σ, τ", (x - 2, high - 2), NORMAL, anchor="end")
    figure.text("0", (x - 2, level + 0.9), anchor="end")


def _list_stresses(view: View, figure: Figure, diagram: Diagram, wish: Wish, unit: str) -> None:
    """Each station's values stand under its ordinate, unless the one before has taken the room."""
    words, stations, read = view.words, diagram.stations, view.values["stations"]
    among = max(abs(row[key]) for row in read for key in ("sigma_1", "sigma_2"))
    rows: list[tuple[str, list[str], int | None]] = [
        (view.say("table.station", unit=view.unit(1)), [words.given(row["x"], _PLACE_DIGITS) for row in read], None)
    ]
    for field, name, _ in _CURVES[:3]:
        rows.append((f"{name} ({unit})", [words.given(getattr(one, field).value.y) for one in stations], None))
    for key, name in (("sigma_1", "σ₁"), ("sigma_2", "σ₂"), ("tau_max", view.say("table.tau_max"))):
        rows.append((f"{name} ({unit})", [words.number(row[key], 4, among) for row in read], READ_OFF))
    width, columns = max(text_width(cell, SMALL) for _, cells, _ in rows for cell in cells), {}
    left, bottom = figure.xy(0, wish.bounds[1])
    top, taken = bottom + _ROWS_BELOW, figure.box.left
    for index, station in enumerate(stations):
        x, y = figure.xy(station.mean.value.x, 0)
        if x - width / 2 >= taken and x + width / 2 <= figure.box.right:
            columns[index], taken = x + width / 2, x + width / 2 + 2
            figure.stroke([(x, y), (x, top - 1)], Role.PROJECTION)
    start = left - max(text_width(heading, SMALL) for heading, _, _ in rows) - width / 2 - 2
    start = max(start, figure.box.left)
    for number, (heading, cells, step) in enumerate(rows):
        y, role = top + 2.5 + number * _ROW, Role.RESULT if step else Role.OUTLINE
        figure.text(shortened(heading, SMALL, left - width / 2 - 1.5 - start), (start, y), role=role)
        with figure.showing(step):
            for index, x in columns.items():
                figure.text(
                    cells[index], (x if number else x - width / 2, y), SMALL, role, "end" if number else "middle"
                )
    for number in (1, 4):
        y = top + number * _ROW - 0.6
        figure.stroke([(start, y), (taken - 2, y)], Role.DIMENSION)


def _draw_compass(figure: Figure, station: Station) -> None:
    mean, mark = station.mean.value, station.mark.value
    heights = [0.0, station.tau.value.y, station.upper.value.y, station.lower.value.y]
    with figure.showing(station.sigma_x.index):
        figure.path([(mean.x, min(heights)), (mean.x, max(heights))], Role.PROJECTION)
    with figure.showing(station.mark.index):
        figure.segment(station.sigma_x.value, mark, Role.MEASURE)
        figure.segment(mean, mark, Role.AUXILIARY)
    for end in (station.upper, station.lower):
        with figure.showing(end.index):
            draw_arc(figure, mean, mark, end.value, Role.CONSTRUCTION)


def _tabulate(view: View, unit: str) -> None:
    drawn, checked, words = view.values["stations"], view.working.checked["stations"], view.words
    among = max(abs(value) for row in checked for value in row.values())
    rows = [[view.say("table.station", unit=view.unit(1)), *(words.given(row["x"], _PLACE_DIGITS) for row in drawn)]]
    for key, name in (("sigma_1", "σ₁"), ("sigma_2", "σ₂")):
        for source, values in (("drawn", drawn), ("checked", checked)):
            heading = f"{words.say(f'funicular.{source}')}: {name} ({unit})"
            rows.append([heading, *(words.number(row[key], 4, among) for row in values)])
    view.margins.table = fitted_table(view.draft, rows)
