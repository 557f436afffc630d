"""Diagrams over an axis."""

from __future__ import annotations

from typing import Any

import numpy as np

from graphostatik.drawing.figure import Figure
from graphostatik.drawing.pad import DOWN, UP
from graphostatik.drawing.paper import READ_OFF, XY
from graphostatik.drawing.symbols import hatch
from graphostatik.geometry import Role, Step
from graphostatik.plate.sheet.leaf import Leaf, Unit
from graphostatik.plate.web.field import Array
from graphostatik.text import lettered

_WORTH_A_LABEL = 0.03


def denoised(values: Array, among: float) -> Array:
    return np.where(np.abs(values) > 1e-9 * among, values, 0.0)


def named_point(figure: Figure, step: Step[Any], side: tuple[float, float] = UP, role: Role | None = None) -> None:
    if step.name and figure.shows(step.value):
        calculated = step.operation == "calculated"
        with figure.showing(step.index):
            label = lettered(step.name) + "*" * calculated
            figure.point(step.value, step.name, label, role or step.role, solid=calculated, side=side)


def on_paper(figure: Figure, xs: Array, ys: Array) -> list[XY]:
    return [figure.xy(x, y) for x, y in zip(xs.tolist(), ys.tolist(), strict=True)]


def hatch_to_axis(figure: Figure, xs: Array, ys: Array) -> None:
    hatch(figure, on_paper(figure, xs, ys), on_paper(figure, xs[[0, -1]], np.zeros(2)))


def curve(
    leaf: Leaf, figure: Figure, xs: Array, ys: Array, unit: Unit, role: Role = Role.RESULT, name: str = ""
) -> None:
    """A result, with its greatest and least values."""
    with figure.showing(READ_OFF):
        figure.path(zip(xs.tolist(), ys.tolist(), strict=True), role)
        if role is Role.RESULT:
            hatch_to_axis(figure, xs, ys)
        label_peaks(leaf, figure, xs, ys, unit, role, name)


def label_peaks(
    leaf: Leaf, figure: Figure, xs: Array, ys: Array, unit: Unit, role: Role = Role.RESULT, name: str = ""
) -> None:
    """`name` tells apart the curves that share a figure."""
    size = float(np.abs(ys).max())
    for sign in (1, -1):
        k = int(np.argmax((sign * ys / (size or 1)).round(8)))
        if sign * ys[k] > _WORTH_A_LABEL * size:
            side = DOWN if sign * figure.group.scale[1] > 0 else UP
            text = f"{name} = " * bool(name) + leaf.words.number(ys[k] * unit.factor)
            figure.label(text, figure.xy(float(xs[k]), float(ys[k])), role, side)


def axis(figure: Figure, start: float, end: float) -> None:
    figure.path([(start, 0), (end, 0)], Role.AXIS)
