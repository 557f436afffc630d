"""A figure under the girder: the room that it asks for, and how to draw it."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import NamedTuple

from graphostatik.beam.sheet.diagrams import visible_extent
from graphostatik.drawing.bands import Band
from graphostatik.drawing.figure import Figure
from graphostatik.drawing.paper import XY

ROUNDING = 1e-10
LABEL_PITCH = 7.2


class Panel(NamedTuple):
    """`unit` is that of the labels, which are `factor` times the model's values."""

    band: Band
    caption: str
    unit: str
    draw: Callable[[Figure], None]
    factor: float = 1.0


def scaled_band(name: str, wish: float, values: Sequence[float], noise: float, padding: XY = (3.5, 3.5)) -> Band:
    low, high = visible_extent(values, ROUNDING * noise)
    return Band(name, wish / 6, wish, (-high, -low), padding=padding)
