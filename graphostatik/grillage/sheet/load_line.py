"""A load line that turns back on itself. Each run stands in a lane of its own, where its corners can be numbered."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import accumulate, groupby, pairwise
from math import copysign
from typing import NamedTuple

from graphostatik.drawing.lettering import SMALL, text_width
from graphostatik.drawing.pad import Pad
from graphostatik.geometry import Role

_MOST_LANES = 6
# A run of less than this share of the load line is too short to hide anything.
_SLIGHT = 0.005
_NUMBER_GAP, _NUMBER_PITCH, _PAST_THE_TURN = 0.9, 2.9, 1.7
_MOST_SHIFT, _LETTER_ROOM = 0.9, 3.1


class _Number(NamedTuple):
    """It may stand up to `slack` off its level."""

    level: float
    slack: float
    corner: int


def lanes(levels: Sequence[float]) -> list[int]:
    """Of each corner, which is that of the force that ends in it. Lane 0 is the load line itself.

    >>> lanes([0, 2, 5, 1, 3, 4])
    [0, 0, 0, 1, 2, 2]
    """
    least, forces = _SLIGHT * (max(levels) - min(levels)), [tip - tail for tail, tip in pairwise(levels)]
    found, lane, heading = [0], 0, None
    for rising, group in groupby(forces, lambda force: force > 0):
        run = list(group)
        if abs(sum(run)) > least:
            lane, heading = lane + (heading not in (None, rising)), rising
        found += [lane % _MOST_LANES] * len(run)
    return found


def least_lane_width(corners: int) -> float:
    return text_width(str(corners - 1), SMALL) + 2 * _NUMBER_GAP


def draw_load_line(pad: Pad, x: float, levels: Sequence[float], lane_width: float, lettered: float) -> None:
    """On paper, with the lanes to the left of `x`. Another label has the place beside the level `lettered`."""
    own = lanes(levels)
    places = [x - lane * lane_width for lane in own]
    pad.stroke([(x, min(levels)), (x, max(levels))], Role.DIMENSION)
    for (tail, tip), across in zip(pairwise(levels), places[1:], strict=True):
        pad.arrow((across, tail), (across, tip), Role.LOAD, head=1.5)
    for level, arriving, leaving in zip(levels, places, [*places[1:], x], strict=True):
        if min(arriving, leaving) < x:
            pad.stroke([(min(arriving, leaving), level), (x, level)], Role.PROJECTION)
    for lane, numbers in _numbers(levels, own, lettered).items():
        for number, level in zip(numbers, _spread(numbers), strict=True):
            at = x - lane * lane_width - _NUMBER_GAP, level + 0.36 * SMALL
            pad.text(str(number.corner), at, role=Role.RAY, anchor="end")


def _numbers(levels: Sequence[float], own: Sequence[int], lettered: float) -> dict[int, list[_Number]]:
    """Those that have room in each lane: first the ends and the turns, then every fifth, then the rest."""
    turns = {index for index, (lane, after) in enumerate(pairwise(own)) if lane != after}
    ends = {0, len(levels) - 1, *turns}
    chosen: dict[int, list[_Number]] = {lane: [] for lane in own}
    for index in sorted(range(len(levels)), key=lambda index: (index not in ends, index % 5 > 0)):
        for lane, number in _places(levels, own, index):
            numbers = sorted([*chosen[lane], number])
            spread = _spread(numbers)
            near = all(abs(at - one.level) <= one.slack + 1e-9 for one, at in zip(numbers, spread, strict=True))
            others = (at for one, at in zip(numbers, spread, strict=True) if one.corner and not lane)
            if near and all(abs(at - lettered) >= _LETTER_ROOM for at in others):
                chosen[lane] = numbers
                break
    return chosen


def _places(levels: Sequence[float], own: Sequence[int], index: int) -> list[tuple[int, _Number]]:
    """The lanes that a corner's number could take. It stays nearer to that corner than to the next."""
    level, lane = levels[index], own[index]
    apart = (abs(levels[other] - level) / 2 for other in (index - 1, index + 1) if 0 <= other < len(levels))
    beside = _Number(level, min([_MOST_SHIFT, *apart]), index)
    if index + 1 == len(levels) or own[index + 1] == lane:
        return [(lane, beside)]
    # In line with the step to the next lane, a number would seem to have a minus sign.
    past = _Number(level + copysign(_PAST_THE_TURN, level - levels[index + 1]), _MOST_SHIFT / 2, index)
    return [(lane, past), (own[index + 1], beside)]


def _spread(numbers: Sequence[_Number]) -> list[float]:
    """Levels a line apart, for numbers in ascending order: halfway between pushing them all down and all up."""
    levels = [number.level for number in numbers]
    down = accumulate(levels, lambda last, level: max(level, last + _NUMBER_PITCH))
    up = list(accumulate(reversed(levels), lambda last, level: min(level, last - _NUMBER_PITCH)))
    return [(low + high) / 2 for low, high in zip(down, reversed(up), strict=True)]
