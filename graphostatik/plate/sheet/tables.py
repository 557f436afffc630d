"""Small tables among the figures."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import accumulate
from typing import TypeAlias

from graphostatik.drawing.lettering import SMALL, text_width
from graphostatik.drawing.pad import Pad
from graphostatik.drawing.paper import XY
from graphostatik.geometry import Role

Rows: TypeAlias = Sequence[Sequence[str]]
PITCH = 3.8
_GUTTER = 3.0


def table_width(rows: Rows) -> float:
    return sum(_widths(rows)) - _GUTTER


def draw_table(pad: Pad, rows: Rows, corner: XY, width: float = 0.0, headings: int = 1) -> None:
    """From its top left corner, and spread to `width` if it is narrower. A rule stands under the headings."""
    (left, top), spare = corner, max(width - table_width(rows), 0) / (len(rows[0]) - 1)
    rights = list(accumulate((own + spare for own in _widths(rows)), initial=left - _GUTTER - spare))[1:]
    for number, (name, *cells) in enumerate(rows):
        baseline = top + 2.6 + number * PITCH + (number >= headings)
        pad.text(name, (left, baseline))
        for cell, right in zip(cells, rights[1:], strict=True):
            pad.text(cell, (right, baseline), anchor="end")
    rule = top + headings * PITCH + 0.3
    pad.stroke([(left, rule), (rights[-1], rule)], Role.DIMENSION)


def _widths(rows: Rows) -> list[float]:
    return [max(text_width(cell, SMALL) for cell in column) + _GUTTER for column in zip(*rows, strict=True)]
