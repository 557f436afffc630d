"""Bow's notation: a letter for each space between two outer forces, and a number for each space inside.

Going clockwise round a joint from one space into the next, the force crossed runs from the first space's point in
the force diagram to the second's.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import pairwise
from math import atan2, cos, degrees, pi, radians, sin, tau
from string import ascii_lowercase
from typing import NamedTuple

from graphostatik.reading.plane import Pair, direction
from graphostatik.truss.model import Truss
from graphostatik.truss.model.web import Walk, Web

# An arrow keeps this far from bars and bearings, if it can.
_CLEAR = radians(14)


class Outer(NamedTuple):
    """A load, or with `load` None a reaction. It is drawn outside the truss, from its joint along `ray`."""

    joint: str
    load: Pair | None
    ray: Pair


class _Corner(NamedTuple):
    """The outside angle at a joint: it opens clockwise from the bearing `start`."""

    place: int
    start: float
    width: float

    def turn_to(self, ray: Pair) -> float:
        return (self.start - atan2(ray[1], ray[0])) % tau

    def clearance(self, ray: Pair, taken: Sequence[Pair] = ()) -> float:
        turn = self.turn_to(ray)
        return min(turn, self.width - turn, *(abs(turn - self.turn_to(other)) for other in taken))

    def widest(self, taken: Sequence[Pair] = ()) -> Pair:
        edges = sorted([0.0, self.width, *map(self.turn_to, taken)])
        low, high = max(pairwise(edges), key=lambda ends: round(ends[1] - ends[0], 9))
        return cos(self.start - (low + high) / 2), sin(self.start - (low + high) / 2)


class Bow:
    """Spaces are indices: first the outer ones, clockwise, then the inner ones from left to right.

    Outer force i parts space i − 1 from space i, and the last outer space from the first.
    """

    def __init__(self, truss: Truss) -> None:
        web = self.web = truss.web
        outline, *inner = web.rings
        placed = sorted(_outer_forces(truss, outline), key=lambda entry: entry[:2])
        leftmost = min(truss.supports, key=truss.joints.__getitem__)
        first = next(i for i, (_, _, force) in enumerate(placed) if force.joint == leftmost and not force.load)
        placed = placed[first:] + placed[:first]
        self.outer = [force for _, _, force in placed]
        self.borders = _stretches(outline, [place for place, _, _ in placed])
        """The way along each space, with the space on the left."""
        self.borders += sorted(inner, key=lambda ring: _centre(web, ring))
        self.names = [*map(_letters, range(len(placed))), *map(str, range(1, len(inner) + 1))]
        space_of = {walk: space for space, border in enumerate(self.borders) for walk in border}
        self.sides = [(space_of[bar.start, bar.end], space_of[bar.end, bar.start]) for bar in web.bars]
        """The spaces left and right of each bar. From the one's point to the other's is its pull on its start."""
        self.bars_of: list[list[int]] = [[] for _ in self.names]
        for index, sides in enumerate(self.sides):
            for space in sides:
                self.bars_of[space].append(index)
        self.outer_at: dict[str, list[int]] = {}
        for index, force in enumerate(self.outer):
            self.outer_at.setdefault(force.joint, []).append(index)

    def across(self, bar: int, space: int) -> int:
        return sum(self.sides[bar]) - space

    def line_name(self, bar: int) -> str:
        return "–".join(self.names[space] for space in sorted(self.sides[bar]))

    def beside(self, force: int) -> tuple[int, int]:
        """The spaces before and after an outer force."""
        return (force - 1) % len(self.outer), force

    def is_outer(self, space: int) -> bool:
        return space < len(self.outer)


def joint_loads(truss: Truss) -> dict[str, Pair]:
    """The resultant on each joint that has one."""
    sums: dict[str, Pair] = {}
    for force in truss.forces:
        x, y = sums.get(force.joint, (0.0, 0.0))
        sums[force.joint] = x + force.components[0], y + force.components[1]
    return {joint: load for joint, load in sums.items() if any(load)}


def _outer_forces(truss: Truss, outline: Sequence[Walk]) -> Iterator[tuple[int, float, Outer]]:
    """Each with its place on the outline, and its angle within the corner there."""
    web, loads = truss.web, joint_loads(truss)
    corners: dict[str, list[_Corner]] = {}
    for place, (joint, onward) in enumerate(outline):
        start = web.bearing(joint, outline[place - 1][0])
        corners.setdefault(joint, []).append(_Corner(place, start, (start - web.bearing(joint, onward)) % tau or tau))
    for joint, choices in corners.items():
        taken: list[Pair] = []
        if joint in truss.bearings:
            corner, ray = _seat(choices, _bearing_rays(truss, joint), ())
            choices, taken = [corner], [ray]
            yield corner.place, corner.turn_to(ray), Outer(joint, None, ray)
        if joint in loads:
            x, y = direction(degrees(atan2(loads[joint][1], loads[joint][0])))
            corner, ray = _seat(choices, [(-x, -y), (x, y)], taken)
            yield corner.place, corner.turn_to(ray), Outer(joint, loads[joint], ray)


def _bearing_rays(truss: Truss, joint: str) -> list[Pair]:
    support = truss.bearings[joint]
    if support.type == "roller":
        x, y = support.directions[0]
        return sorted([(-x, -y), (x, y)], key=lambda ray: ray[1])
    places = {truss.joints[other][0] for other in truss.supports}
    on_a_wall = len(places) == 1
    return [*([] if on_a_wall else [(0.0, -1.0)]), (-1.0, 0.0), (1.0, 0.0), (0.0, 1.0)]


def _seat(corners: Sequence[_Corner], rays: Sequence[Pair], taken: Sequence[Pair]) -> tuple[_Corner, Pair]:
    """The first of the rays that is clear, or else the middle of the widest gap."""
    for least in (pi / 4, _CLEAR):
        for ray in rays:
            for corner in corners:
                if corner.clearance(ray, taken) > least:
                    return corner, ray
    corner = max(corners, key=lambda corner: corner.width)
    return corner, corner.widest(taken)


def _stretches(outline: Sequence[Walk], places: Sequence[int]) -> list[list[Walk]]:
    """The outline cut at the places, which go round it once."""
    count = len(outline)
    lengths = [(end - start) % count for start, end in zip(places, [*places[1:], places[0]], strict=True)]
    return [[outline[(start + i) % count] for i in range(size)] for start, size in zip(places, lengths, strict=True)]


def _centre(web: Web, ring: Sequence[Walk]) -> Pair:
    """Rounded, so that the last bit of a double never decides the numbering."""
    x, y = (round(sum(web.joints[joint][axis] for joint, _ in ring) / len(ring) / web.size, 9) for axis in (0, 1))
    return x, -y


def _letters(index: int) -> str:
    """
    >>> _letters(0), _letters(26)
    ('a', 'aa')
    """
    rounds, letter = divmod(index, len(ascii_lowercase))
    return (_letters(rounds - 1) if rounds else "") + ascii_lowercase[letter]
