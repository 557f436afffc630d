"""The figure of a force polygon, with the sizes of its forces listed beside it."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from graphostatik.drawing.figure import Figure
from graphostatik.drawing.lettering import SMALL, text_width
from graphostatik.drawing.paper import Box
from graphostatik.drawing.plane import Wish
from graphostatik.geometry import Role
from graphostatik.section.sheet.view import View

_ROW, _BETWEEN, _MARGIN = 3.9, 2.0, 3.0


class Entry(NamedTuple):
    name: str
    value: str
    step: int


class Listed(NamedTuple):
    """The `entries` are in `unit`. The first of the `wishes` has room for them on its right, and the second below."""

    name: str
    unit: str
    entries: Sequence[Entry]
    wishes: Sequence[Wish]


def listed(name: str, unit: str, entries: Sequence[Entry], wish: Wish) -> Listed:
    if not entries:
        return Listed(name, unit, entries, [wish])
    border = wish.border
    beside = border._replace(right=border.right + _width(entries) + _MARGIN)
    below = border._replace(bottom=border.bottom + _height(entries) + _MARGIN)
    return Listed(name, unit, entries, [wish._replace(border=beside), wish._replace(border=below)])


def draw_listed(view: View, polygon: Listed, caption: str, cell: Box) -> Figure:
    """As far as the record has it. A list that is longer than the cell is left out."""
    wish = min(polygon.wishes, key=lambda one: round(one.cramping(cell, view.draft.paper.zoom), 12))
    figure = view.figure(polygon.name, caption, cell, wish, polygon.unit)
    view.ink(figure)
    if polygon.entries and _height(polygon.entries) < figure.box.height - 2:
        (left, low, right, high), box = wish.bounds, figure.box.grown(-1)
        width, height = _width(polygon.entries), _height(polygon.entries)
        if wish is polygon.wishes[0]:
            x, y = figure.xy(right, (low + high) / 2)
            x, y = x + wish.border.right + _MARGIN, y + height / 2
        else:
            x, y = figure.xy((left + right) / 2, low)
            x, y = x + width / 2, y + wish.border.bottom
        x, y = min(x, box.right), min(max(y, box.top + height), box.bottom)
        _draw_list(figure, polygon, Box(x - width, y - height, x, y))
    return figure


def _height(entries: Sequence[Entry]) -> float:
    return _ROW * (len(entries) + 1)


def _draw_list(figure: Figure, polygon: Listed, box: Box) -> None:
    with figure.showing(min(entry.step for entry in polygon.entries)):
        figure.text(polygon.unit, (box.right, box.top + _ROW - 1.4), anchor="end")
        figure.stroke([(box.left, box.top + _ROW), (box.right, box.top + _ROW)], Role.DIMENSION)
    for row, (name, value, step) in enumerate(polygon.entries, start=2):
        with figure.showing(step):
            figure.text(name, (box.left, box.top + row * _ROW - 0.6))
            figure.text(value, (box.right, box.top + row * _ROW - 0.6), anchor="end")


def _width(entries: Sequence[Entry]) -> float:
    names, values, _ = zip(*entries, strict=True)
    return _BETWEEN + sum(max(text_width(text, SMALL) for text in column) for column in (names, values))
