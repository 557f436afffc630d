"""The pages of Culmann's second polygons: one for the second moments, and one for the product of area."""

from __future__ import annotations

from collections.abc import Sequence

from graphostatik.drawing.figure import Figure
from graphostatik.drawing.lettering import NORMAL, text_width
from graphostatik.drawing.line_labels import LineLabel
from graphostatik.drawing.paper import READ_OFF, Box
from graphostatik.drawing.wording import Column, with_axes
from graphostatik.geometry import Role
from graphostatik.section.culmann import MOMENTS, PRODUCT, STATICS, TURNED, Inertia, Second
from graphostatik.section.sheet.layouts import beside_section, round_the_corner
from graphostatik.section.sheet.load_lines import LoadLine, draw_out_and_back, load_line_listing
from graphostatik.section.sheet.marks import MARKS, draw_point, force_name, string_numbers
from graphostatik.section.sheet.outlines import draw_datum
from graphostatik.section.sheet.plans import (
    draw_actions,
    draw_parts,
    draw_strips,
    free_corner,
    mark_of,
    places,
    plan_wish,
)
from graphostatik.section.sheet.view import View

# In the order of the second polygons.
_AXES, _POLYGONS = ("y", "x", "xy"), (*STATICS, TURNED)
# The top has room for the products.
_BORDER, _ROW = Box(12, 12, 9, 6), 4.5


def draw_inertia_page(view: View, inertia: Inertia) -> View:
    return _draw_page(view, inertia, MOMENTS, "inertia", (0, 1))


def draw_product_page(view: View, inertia: Inertia) -> View:
    return _draw_page(view, inertia, PRODUCT, "product", (2,))


def _draw_page(view: View, inertia: Inertia, name: str, caption: str, indices: Sequence[int]) -> View:
    seconds, area = [inertia.seconds[index] for index in indices], view.draft.regions.figures
    lines = [_static_moments(inertia.seconds[index], MARKS[index]) for index in indices]
    listings = [
        load_line_listing(view, _POLYGONS[i], line, areas=False) for i, line in zip(indices, lines, strict=True)
    ]
    wish = plan_wish(view, name, _BORDER)
    wishes = [[wish], *(listing.wishes for listing in listings)]
    if len(listings) == 2:
        main, *cells = round_the_corner(view.draft, area, wishes, free_corner(view))
    else:
        main, *cells = beside_section(view.draft, area, wishes, plot=False)
    figure = view.figure(name, view.say(f"caption.{caption}"), main, wish)
    _state(view, figure, [_product(view, inertia.seconds[index], index) for index in reversed(indices)], main)
    draw_strips(view, figure, [second.source.way for second in seconds])
    view.ink(figure, but={action.index for second in seconds for action in second.actions})
    draw_point(figure, inertia.centroid, "S", Role.OUTLINE)
    for index, line, listing, cell in zip(indices, lines, listings, cells, strict=True):
        _draw_second(view, figure, inertia.seconds[index], index)
        draw_out_and_back(view, line, listing, view.say("caption.statics", moment=with_axes("I", _AXES[index])), cell)
    draw_datum(view, figure)
    view.legend(load="statics", ray="rays", guide="actions", construction="strings", axis="centroidal")
    view.legend(result="intercepts", projection="set_out")
    if "strip_error" in view.values:
        view.margins.notes.append(view.say("note.strip_error"))
    _tabulate(view, [_AXES[index] for index in reversed(indices)])
    return view


def _static_moments(second: Second, mark: str) -> LoadLine:
    names = [force_name("s", part + 1, mark_of(second.source)) for line in second.lines for part in line]
    return LoadLine(second.way, second.load_line, names, second.funicular.polygon, mark)


def _draw_second(view: View, figure: Figure, second: Second, index: int) -> None:
    source, (start, end) = second.source, (step.value for step in second.ends)
    # Turned, a force no longer passes through each of its half walls, but only through their centroid.
    spots = places(source) if second.way == source.way else [(part.centre,) for part in source.parts]
    draw_parts(view, figure, source, spots)
    on_lines = [[spot for part in line for spot in spots[part]] for line in second.lines]
    draw_actions(figure, second.way, second.actions, on_lines, second.funicular.vertices)
    with figure.showing(READ_OFF):
        figure.segment(start, end, Role.RESULT)
    intercept = LineLabel(with_axes("n", _AXES[index]), start, end, Role.RESULT, READ_OFF)
    view.letter(figure, [intercept, *string_numbers(figure, second.funicular, (start, end), MARKS[index])])


def _state(view: View, figure: Figure, products: Sequence[str], cell: Box) -> None:
    """Side by side, or in a narrow cell one under the other."""
    if not products[1:] or all(text_width(product, NORMAL) < cell.width / 2 - 4 for product in products):
        view.state(products, cell)
        return
    for row, product in enumerate(products):
        view.state([product], cell._replace(top=cell.top + row * _ROW))
    figure.room = figure.room._replace(top=figure.room.top + _ROW)


def _product(view: View, second: Second, index: int) -> str:
    """H · H′ · n in figures, and what the strips' own moments add."""
    first, way, (start, end) = second.source, second.way, second.ends
    near = view.words.given(first.way.arm(first.funicular.polygon.pole.value))
    far = view.words.given(way.arm(second.funicular.polygon.pole.value))
    intercept = view.words.number(way.depth(end.value) - way.depth(start.value), 4, view.size)
    factor = f"({intercept})" if intercept.startswith("−") else intercept
    product, whole = f"{near} · {far} · {factor}", view.values["second_moments"][_AXES[index]]
    own = view.words.number(whole - view.c[f"strips_{index + 1}"].value, 3, view.values["principal"]["major"])
    if own != "0":
        product += f" − {own[1:]}" if own.startswith("−") else f" + {own}"
    return f"{with_axes('I', _AXES[index])} = {product} {view.unit(4)}"


def _tabulate(view: View, axes: Sequence[str]) -> None:
    values, checked = view.values["second_moments"], view.working.checked["second_moments"]
    among, remarks = view.values["principal"]["major"], []
    if errors := view.values.get("strip_error"):
        x, y = with_axes("I", "x"), with_axes("I", "y")
        wholes = {"x": x, "y": y, "xy": f"√({x}·{y})"}
        percentages = (f"{view.words.number(100 * errors[axis], 2, 100)} %" for axis in axes)
        remarks.append([view.say("table.strip_error"), *percentages])
        remarks.append([view.say("table.share_of"), *(wholes[axis] for axis in axes)])
    view.tabulate(
        [Column(with_axes("I", axis), view.unit(4), values[axis], checked[axis], among) for axis in axes], remarks
    )
