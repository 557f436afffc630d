"""Culmann's force polygons, whose forces lie in one line. Those that run out and back are set out beside it."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import groupby, pairwise
from math import copysign, dist
from statistics import fmean
from typing import NamedTuple

from graphostatik.drawing.clipping import along
from graphostatik.drawing.figure import Figure
from graphostatik.drawing.paper import XY, Box
from graphostatik.drawing.plane import Wish
from graphostatik.drawing.statics import heading
from graphostatik.geometry import Point, Role, Step
from graphostatik.section.culmann import WAYS, Way
from graphostatik.section.model.extent import size_of
from graphostatik.section.pencil import MOST_NAMED, Polygon
from graphostatik.section.sheet.marks import ray_numbers
from graphostatik.section.sheet.polygons import Entry, Listed, draw_listed, listed
from graphostatik.section.sheet.view import View

# In mm, for an upright line and a level one: from lane to lane, with room for a force's name and a ray's number.
_PITCHES, _BORDER, _TICK = (15.0, 12.0), 7.0, 1.0
_ALL_LANES, _TIGHT_PITCH = 72.0, 3.0
# Rays that end closer than this, in mm, have their numbers beyond the names of the areas.
_CLOSE_RAYS, _BEYOND_NAMES = 6.0, (9.0, 7.0)
# Labels stand at least so far apart along an upright line and a level one. Those that must move get a slanting leader.
_SPACINGS, _SLANT = (3.3, 5.6), 1.8
_WEIGHT_PER_FORCE = 0.1
# A force below this share of the load line is rounding noise, and has no direction.
_NOISE = 1e-9


class LoadLine(NamedTuple):
    """The forces with these `names` lead from corner to corner. `polygon` has rays to some or all of the corners."""

    way: Way
    corners: Sequence[Step[Point]]
    names: Sequence[str]
    polygon: Polygon
    mark: str

    @property
    def forces(self) -> list[float]:
        return [self.way.depth(head.value) - self.way.depth(tail.value) for tail, head in pairwise(self.corners)]

    @property
    def named(self) -> bool:
        return len(self.names) <= MOST_NAMED

    def lanes(self) -> list[int]:
        """For each force. A new lane begins wherever the forces turn back."""
        forces = self.forces
        noise = _NOISE * max(map(abs, forces))
        lanes, lane, sense = [], 0, 0.0
        for force in forces:
            if abs(force) > noise:
                lane, sense = lane + (force * sense < 0), copysign(1, force)
            lanes.append(lane if self.named else lane % 2)
        return lanes

    def offsets(self) -> list[float]:
        """Of each force from the load line, in mm. Many lanes move closer together."""
        lanes = self.lanes()
        pitch = min(_PITCHES[WAYS.index(self.way)], _ALL_LANES / (max(lanes) + 1)) if self.named else _TIGHT_PITCH
        return [pitch * (lane + 0.65) for lane in lanes]


class _Tag(NamedTuple):
    text: str
    at: XY
    lane: float
    step: int


def load_line_listing(view: View, name: str, line: LoadLine, *, areas: bool) -> Listed:
    """Areas, with their H, or else lengths with their H′."""
    pole, forces = line.polygon.pole, line.forces
    entries = [
        Entry(force, view.words.number(size, 4, max(forces)), head.index)
        for force, size, head in zip(line.names, forces, line.corners[1:], strict=True)
        if line.named
    ]
    entries.append(Entry("H" if areas else "H′", view.words.given(line.way.arm(pole.value)), pole.index))
    beside = _BORDER + (_BEYOND_NAMES[WAYS.index(line.way)] - 1 if areas else max(line.offsets()))
    border = Box(_BORDER, _BORDER, _BORDER, _BORDER)
    border = border._replace(left=beside + 2) if line.way == WAYS[0] else border._replace(bottom=beside + 1)
    wish = Wish.showing(view.points(name), None, border)
    # What matters is how long the forces come out, however far off the pole is.
    weight = _WEIGHT_PER_FORCE * min(len(forces), MOST_NAMED) * dist(wish.bounds[:2], wish.bounds[2:])
    length = size_of(corner.value[:2] for corner in line.corners)
    return listed(name, view.unit(2 if areas else 1), entries, wish._replace(weight=max(weight / length, 0.7)))


def draw_areas(view: View, line: LoadLine, listing: Listed, caption: str, cell: Box) -> None:
    figure = draw_listed(view, listing, caption, cell)
    _draw_forces(figure, line, [0.0] * len(line.names), outside=True)
    if min(line.forces) * figure.group.scale[0] < _CLOSE_RAYS:
        _number_corners(figure, line, [_BEYOND_NAMES[WAYS.index(line.way)]] * len(line.names))
    else:
        view.letter(figure, ray_numbers(figure, line.polygon, line.mark, Role.CONSTRUCTION))


def draw_out_and_back(view: View, line: LoadLine, listing: Listed, caption: str, cell: Box) -> None:
    figure, offsets = draw_listed(view, listing, caption, cell), line.offsets()
    with figure.showing(line.corners[-1].index):
        ordered = sorted((corner.value for corner in line.corners), key=line.way.depth)
        figure.segment(ordered[0], ordered[-1], Role.AUXILIARY)
    _draw_forces(figure, line, offsets, outside=False)
    _number_corners(figure, line, [offset + _TICK for offset in offsets])


def _draw_forces(figure: Figure, line: LoadLine, offsets: Sequence[float], *, outside: bool) -> None:
    """Their names stand `outside`, or else on the side of the pole."""
    tags = []
    for name, offset, (tail, head) in zip(line.names, offsets, pairwise(line.corners), strict=True):
        start, end = (_beside(figure, line, corner, offset) for corner in (tail, head))
        with figure.showing(head.index):
            figure.arrow(start, end, Role.LOAD)
        tags.append(_Tag(name, along(start, end, 0.5), offset, head.index))
    if line.named:
        _letter_lanes(figure, line.way, tags, Role.LOAD, -1 if outside else 1, 0.9)


def _number_corners(figure: Figure, line: LoadLine, reaches: Sequence[float]) -> None:
    """A grey line leads from each corner past the forces that meet there, to the number of its ray."""
    numbers, tags = {corner.index: number for number, corner in enumerate(line.polygon.corners)}, []
    for index, corner in enumerate(line.corners if line.named else ()):
        reach = max(reaches[max(index - 1, 0) : index + 1])
        tip = _beside(figure, line, corner, reach)
        with figure.showing(corner.index):
            figure.stroke([figure.at(corner.value), tip], Role.PROJECTION)
        if (number := numbers.get(corner.index)) is not None:
            tags.append(_Tag(f"{number}{line.mark}", tip, reach, line.polygon.rays[number].index))
    _letter_lanes(figure, line.way, tags, Role.CONSTRUCTION, -1, 0.4)


def _letter_lanes(figure: Figure, way: Way, tags: Sequence[_Tag], role: Role, sign: int, clearance: float) -> None:
    """Towards the pole for a positive `sign`. Along each lane the labels keep their order."""
    (dx, dy), (ax, ay) = heading(figure, way.at(sign, 0)), heading(figure, way.down)

    def station(tag: _Tag) -> float:
        return round(tag.at[0] * ax + tag.at[1] * ay, 6)

    for _, group in groupby(sorted(tags, key=lambda tag: (tag.lane, station(tag))), key=lambda tag: tag.lane):
        lane = list(group)
        for tag, place in zip(lane, spread([*map(station, lane)], _SPACINGS[WAYS.index(way)]), strict=True):
            (x, y), shift = tag.at, place - station(tag)
            reach = _SLANT if abs(shift) > _SLANT / 2 else 0.0
            tip = x + shift * ax + reach * dx, y + shift * ay + reach * dy
            with figure.showing(tag.step):
                if reach:
                    figure.stroke([tag.at, tip], Role.DIMENSION)
                figure.label(tag.text, tip, role, (dx, dy), clearance=0.4 if reach else clearance)


def spread(places: Sequence[float], spacing: float) -> list[float]:
    """Rising places, moved as little as sets them `spacing` apart.

    >>> spread([0, 10, 11, 20], 3)
    [0.0, 9.0, 12.0, 20.0]
    """
    blocks: list[list[float]] = []
    for index, place in enumerate(places):
        blocks.append([place - index * spacing])
        while blocks[1:] and fmean(blocks[-2]) > fmean(blocks[-1]):
            blocks[-2:] = [blocks[-2] + blocks[-1]]
    starts = (fmean(block) for block in blocks for _ in block)
    return [start + index * spacing for index, start in enumerate(starts)]


def _beside(figure: Figure, line: LoadLine, corner: Step[Point], offset: float) -> XY:
    (x, y), (dx, dy) = figure.at(corner.value), heading(figure, line.way.across)
    return x - offset * dx, y - offset * dy
