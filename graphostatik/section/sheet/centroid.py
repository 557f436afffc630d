"""The page of Culmann's first polygons: below the section for x, and beside it for y."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise
from math import dist

from graphostatik.drawing.figure import Figure
from graphostatik.drawing.line_labels import LineLabel
from graphostatik.drawing.paper import Box
from graphostatik.drawing.wording import Column
from graphostatik.geometry import Point, Role, Step
from graphostatik.section.culmann import AREAS, SECTION, WAYS, First, Inertia
from graphostatik.section.sheet.layouts import round_the_corner
from graphostatik.section.sheet.load_lines import LoadLine, draw_areas, load_line_listing
from graphostatik.section.sheet.marks import force_name, string_numbers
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

_BORDER = Box(12, 6, 8, 6)


def draw_centroid_page(view: View, inertia: Inertia) -> View:
    lines = [_areas(first) for first in inertia.firsts]
    listings = [load_line_listing(view, name, line, areas=True) for name, line in zip(AREAS, lines, strict=True)]
    wish = plan_wish(view, SECTION, _BORDER)
    wishes = [[wish], *(listing.wishes for listing in listings)]
    main, *cells = round_the_corner(view.draft, view.draft.regions.figures, wishes, free_corner(view))
    figure = view.figure(SECTION, view.say("caption.centroid"), main, wish)
    draw_strips(view, figure, WAYS)
    by_hand = (step for one in inertia.firsts for step in (*one.centres, *one.actions, *one.funicular.strings[1:-1]))
    view.ink(figure, but={step.index for step in by_hand})
    for first, cuts in zip(inertia.firsts, inertia.cuts, strict=True):
        draw_parts(view, figure, first, places(first))
        draw_actions(figure, first.way, first.actions, places(first), first.funicular.vertices)
        _draw_inner_strings(figure, first, cuts)
        _mark_longest(view, figure, first, cuts)
        view.letter(figure, string_numbers(figure, first.funicular, [first.apex.value] * 2, mark_of(first)))
    draw_datum(view, figure)
    for line, listing, cell in zip(lines, listings, cells, strict=True):
        draw_areas(view, line, listing, view.say(f"caption.{listing.name}"), cell)
    view.legend(load="areas", ray="rays", guide="actions", construction="strings", axis="centroidal")
    view.legend(fixed="produced", measure="longest", projection="set_out")
    area = Column("A", view.unit(2), view.values["area"], view.working.checked["area"])
    view.tabulate([area, *view.place_columns("centroid", "S")])
    return view


def _areas(first: First) -> LoadLine:
    polygon, mark = first.funicular.polygon, mark_of(first)
    names = [force_name("a", number, mark) for number in range(1, len(first.parts) + 1)]
    return LoadLine(first.way, polygon.corners, names, polygon, mark)


def _draw_inner_strings(figure: Figure, first: First, cuts: Sequence[Step[Point]]) -> None:
    """A lighter pen produces them to the axis, so that the polygon stands out."""
    sides = pairwise(vertex.value for vertex in first.funicular.vertices)
    for string, (start, end), cut in zip(first.funicular.strings[1:-1], sides, cuts[1:-1], strict=True):
        with figure.showing(string.index):
            figure.segment(start, end, Role.CONSTRUCTION)
        before, axis, after = map(first.way.arm, (start, cut.value, end))
        with figure.showing(cut.index):
            if not before <= axis <= after:
                figure.segment(start if axis < before else end, cut.value, Role.FIXED)
            figure.dot(figure.at(cut.value), 0.3, Role.CONSTRUCTION, "ink")


def _mark_longest(view: View, figure: Figure, first: First, cuts: Sequence[Step[Point]]) -> None:
    """The static moments overlap on the axis, so one stands for all."""
    lengths = [round(dist(figure.at(tail.value), figure.at(head.value)), 6) for tail, head in pairwise(cuts)]
    index = lengths.index(max(lengths))
    tail, head = cuts[index : index + 2]
    with figure.showing(step := max(tail.index, head.index)):
        figure.segment(tail.value, head.value, Role.MEASURE)
    name = force_name("s", index + 1, mark_of(first))
    view.letter(figure, [LineLabel(name, tail.value, head.value, Role.MEASURE, step)])
