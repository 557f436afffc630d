"""The loads of an arch: arrows at the forces, and for each distributed load a band clear of the drawing."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from graphostatik.arch.model import Arch, PlacedLoad
from graphostatik.arch.strips import Weight
from graphostatik.drawing.clipping import along
from graphostatik.drawing.figure import Figure
from graphostatik.drawing.statics import heading
from graphostatik.geometry import Role
from graphostatik.languages import Language
from graphostatik.reading.plane import Pair

# In sizes of the arch.
_DEEPEST, _SHALLOWEST, _CLEAR, _CLEAR_OF_ARROWS, _BETWEEN = 0.045, 0.015, 0.04, 0.12, 0.035
_CLEAR_BESIDE = 0.1
_ARROW_PITCH = 5.0


class LoadBand(NamedTuple):
    """`base` and `top` each have a point at the load's start and one at its end."""

    load: PlacedLoad
    base: tuple[Pair, Pair]
    top: tuple[Pair, Pair]


def lay_bands(arch: Arch, drawn: Sequence[Sequence[float]]) -> list[LoadBand]:
    """Upstream of all that is drawn. Bands that overlap are stacked."""
    size, loads = arch.layout.axis.size, [load for load in arch.layout.loads if any(load.values)]
    largest = max((abs(value) for load in loads for value in load.values), default=1.0)
    bands: list[LoadBand] = []
    for load in loads:
        own = max(map(abs, load.values))
        depth = max(_DEEPEST * own / largest, _SHALLOWEST) * size / own
        # A strip's weight is lettered in the gap, and is wider than it is high.
        gap = max(_CLEAR, _CLEAR_BESIDE * abs(load.direction[0])) * size
        heights = [_upstream(load, point) + gap for point in drawn]
        heights += [_upstream(load, one.at) + _CLEAR_OF_ARROWS * size for one in arch.forces if _blocks(load, one.at)]
        below = (band for band in bands if band.load.direction == load.direction and _overlap(load, band.load))
        heights += [_upstream(load, at) + _BETWEEN * size for band in below for at in (*band.base, *band.top)]
        base = max(heights) - min(0.0, *load.values) * depth
        bands.append(LoadBand(load, _ends(load, base, 0.0), _ends(load, base, depth)))
    return bands


def source(weight: Weight, bands: Sequence[LoadBand]) -> Pair:
    """Where a weight's line of action starts: for a strip, at the nearest band that feeds it."""
    for load, base, _ in bands if weight.spread else ():
        (dx, dy), (fx, fy) = load.direction, weight.components
        if load.start < weight.place <= load.end and abs(dx * fy - dy * fx) <= 1e-9 * abs(dx * fx + dy * fy):
            reach = _upstream(load, base[0]) - _upstream(load, weight.at)
            return weight.at[0] - reach * dx, weight.at[1] - reach * dy
    return weight.at


def draw_band(figure: Figure, band: LoadBand, words: Language, unit: str) -> None:
    base, top = ([figure.xy(*at) for at in ends] for ends in (band.base, band.top))
    figure.stroke([base[0], top[0], top[1], base[1]], Role.LOAD, closed=True, fill="tint")
    figure.stroke(top, Role.LOAD)
    first, last = band.load.levels
    count = max(round(abs(last - first) * figure.group.scale[0] / _ARROW_PITCH), 1)
    for index in range(count + 1):
        figure.arrow(along(top[0], top[1], index / count), along(base[0], base[1], index / count), Role.RAY, head=1.5)
    dx, dy = heading(figure, band.load.direction)
    values = " … ".join(map(words.given, dict.fromkeys(band.load.values)))
    figure.label(f"{values} {unit}", along(top[0], top[1], 0.5), Role.LOAD, (-dx, -dy), clearance=0.6)


def _upstream(load: PlacedLoad, point: Sequence[float]) -> float:
    return -point[0] * load.direction[0] - point[1] * load.direction[1]


def _blocks(load: PlacedLoad, point: Pair) -> bool:
    return min(load.levels) <= point[0] * load.across[0] + point[1] * load.across[1] <= max(load.levels)


def _overlap(first: PlacedLoad, second: PlacedLoad) -> bool:
    width = min(max(first.levels), max(second.levels)) - max(min(first.levels), min(second.levels))
    return width > 1e-9 * abs(first.levels[1] - first.levels[0])


def _ends(load: PlacedLoad, height: float, depth: float) -> tuple[Pair, Pair]:
    (dx, dy), (ax, ay) = load.direction, load.across
    start, end = (
        (level * ax - (height + value * depth) * dx, level * ay - (height + value * depth) * dy)
        for level, value in zip(load.levels, load.values, strict=True)
    )
    return start, end
