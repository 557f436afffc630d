"""The page of Culmann's polygons: below the section for x, beside it for y, and the force polygons in the corner."""

from __future__ import annotations

from collections.abc import Sequence
from math import dist

from graphostatik.drawing.dimensions import draw_axes
from graphostatik.drawing.figure import Figure
from graphostatik.drawing.paper import READ_OFF, Box
from graphostatik.drawing.plane import Wish, columns, rows
from graphostatik.drawing.wording import Column, with_axes
from graphostatik.geometry import Role
from graphostatik.section.culmann import AREAS, SECTION, TURNED, WAYS, First, Inertia, Second
from graphostatik.section.model import SolidSection
from graphostatik.section.parts import strip_edges
from graphostatik.section.pencil import MOST_NAMED
from graphostatik.section.sheet.marks import draw_forces
from graphostatik.section.sheet.outlines import draw_cuts, draw_section, silhouette
from graphostatik.section.sheet.view import View

_MARKS = "", "′"
_MOMENTS = "y", "x", "xy"
# The least depth and width of the free corner, as a share of the section's size.
_CORNER = 0.85


def draw_inertia_page(view: View, inertia: Inertia) -> View:
    problem, area = view.working.problem, view.draft.regions.figures
    outline = silhouette(problem)
    lower = [vertex.value for vertex in inertia.seconds[0].funicular.vertices]
    right = max(point[0] for point in (*outline, inertia.seconds[0].funicular.polygon.pole.value, *lower))
    bottom = min(y for _, y in outline)
    corner = right + _CORNER * view.size, bottom - _CORNER * view.size
    wish = Wish.showing([*view.points(SECTION), *outline, corner], view.units, 7)
    figure = view.figure(SECTION, view.say("caption.inertia"), area, wish)
    draw_section(figure, problem, hatched=False)
    if isinstance(problem, SolidSection):
        _draw_strips(figure, problem)
    view.ink(figure)
    draw_axes(figure, view.words, min(view.working.corners))
    for first, mark in zip(inertia.firsts, _MARKS, strict=True):
        _mark_first(figure, first, mark)
    for second, name in zip(inertia.seconds, _MOMENTS, strict=True):
        _mark_second(figure, second, name)
    for source, second in zip((*inertia.firsts, inertia.firsts[0]), inertia.seconds, strict=True):
        start = second.funicular.vertices[0]
        with figure.showing(start.index if second is inertia.seconds[2] else source.actions[0].index):
            figure.segment(source.centres[0].value, start.value, Role.GUIDE)
    for second in inertia.seconds[:2]:
        draw_forces(figure, second.funicular.polygon)
    view.letter(figure)
    left, top = figure.xy(right, bottom)
    _draw_polygons(view, inertia, Box(left + 9, top + 9, area.right, area.bottom))
    _add_words(view, inertia)
    return view


def _draw_strips(figure: Figure, section: SolidSection) -> None:
    xs, ys = strip_edges(section, 0), strip_edges(section, 1)
    cuts = [((x, ys[0]), (x, ys[-1])) for x in xs[1:-1]] + [((xs[0], y), (xs[-1], y)) for y in ys[1:-1]]
    draw_cuts(figure, section, cuts, Role.DIMENSION)


def _mark_first(figure: Figure, first: First, mark: str) -> None:
    """Each part has the number of its force."""
    if len(first.parts) <= MOST_NAMED:
        for number, centre in enumerate(first.centres, start=1):
            with figure.showing(centre.index):
                figure.dot(at := figure.xy(*centre.value[:2]), 0.4, Role.LOAD, "ink")
                figure.label(f"{number}{mark}", at, Role.LOAD, (0.7, 0.7) if mark else (0.7, -0.7), clearance=0.7)


def _mark_second(figure: Figure, second: Second, name: str) -> None:
    start, end = (step.value for step in second.ends)
    with figure.showing(READ_OFF):
        figure.segment(start, end, Role.RESULT)
        middle = figure.xy((start.x + end.x) / 2, (start.y + end.y) / 2)
        figure.label(with_axes("n", name), middle, Role.RESULT, (1, 0) if name == "y" else (0, -1))


def _draw_polygons(view: View, inertia: Inertia, corner: Box) -> None:
    cells = _three_cells(corner)
    for first, name, cell, mark in zip(inertia.firsts, AREAS, cells, _MARKS, strict=False):
        polygon = first.funicular.polygon
        figure = view.polygon(name, view.say(f"caption.{name}"), cell, view.unit(2))
        draw_forces(figure, polygon, [f"{number}{mark}" for number in range(1, len(first.parts) + 1)])
    figure = view.polygon(TURNED, view.say("caption.turned"), cells[2], view.unit(1))
    draw_forces(figure, inertia.seconds[2].funicular.polygon)


def _three_cells(corner: Box) -> Sequence[Box]:
    """For an upright polygon, a level one and a small one."""
    if corner.width > 1.9 * corner.height:
        return columns(corner, (1, 1.2, 1))
    upright, rest = columns(corner, (1, 1.25))
    return [upright, *rows(rest, (1, 1))]


def _add_words(view: View, inertia: Inertia) -> None:
    view.legend(load="areas", ray="rays", guide="actions", construction="strings", axis="centroidal")
    view.legend(result="intercepts")
    view.state([_product(view, inertia, index) for index in (1, 0, 2)], view.draft.regions.figures)
    if "strip_error" in view.values:
        view.margins.notes.append(view.say("note.strip_error"))
    _tabulate(view)


def _product(view: View, inertia: Inertia, index: int) -> str:
    """H · H′ · n in figures, and what the strips' own moments add."""
    first, second, way = inertia.firsts[index % 2], inertia.seconds[index], WAYS[min(index, 1)]
    polygon, (start, end) = second.funicular.polygon, second.ends
    near = view.words.given(first.way.arm(first.funicular.polygon.pole.value))
    far = view.words.given(dist(polygon.pole.value, polygon.corners[0].value))
    intercept = view.words.number(way.depth(end.value) - way.depth(start.value), 4, view.size)
    factor = f"({intercept})" if intercept.startswith("−") else intercept
    product, whole = f"{near} · {far} · {factor}", view.values["second_moments"][_MOMENTS[index]]
    own = view.words.number(whole - view.c[f"strips_{index + 1}"].value, 3, view.values["principal"]["major"])
    if own != "0":
        product += f" − {own[1:]}" if own.startswith("−") else f" + {own}"
    return f"{with_axes('I', _MOMENTS[index])} = {product} {view.unit(4)}"


def _tabulate(view: View) -> None:
    values, checked, words = view.values, view.working.checked, view.words
    table = [Column("A", view.unit(2), values["area"], checked["area"]), *view.place_columns("centroid", "S")]
    for name, truth in checked["second_moments"].items():
        among = values["principal"]["major"]
        table.append(Column(with_axes("I", name), view.unit(4), values["second_moments"][name], truth, among))
    remarks = []
    if errors := values.get("strip_error"):
        percentages = (f"{words.number(100 * error, 2, 100)} %" for error in errors.values())
        x, y = with_axes("I", "x"), with_axes("I", "y")
        remarks.append([view.say("table.strip_error"), "", "", "", *percentages])
        remarks.append([view.say("table.share_of"), "", "", "", x, y, f"√({x}·{y})"])
    view.tabulate(table, remarks)
