"""A load line that turns back on itself. Each run stands in a lane of its own, where its corners can be numbered."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import groupby, pairwise
from math import copysign

from graphostatik.drawing.lettering import SMALL, text_width
from graphostatik.drawing.pad import Pad
from graphostatik.geometry import Role

_MOST_LANES = 6
# A run of less than this share of the load line is too short to hide anything.
_SLIGHT = 0.005
_NUMBER_GAP, _NUMBER_PITCH, _PAST_THE_TURN = 0.9, 2.9, 1.7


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
    for number, level in _numbers(levels, own, lettered).items():
        pad.text(str(number), (places[number] - _NUMBER_GAP, level + 0.36 * SMALL), role=Role.RAY, anchor="end")


def _numbers(levels: Sequence[float], own: Sequence[int], lettered: float) -> dict[int, float]:
    """The level of each number that has room: first of the ends and the turns, then of every fifth, then the rest."""
    turns = {index for index, (lane, after) in enumerate(pairwise(own)) if lane != after}
    ends = {0, len(levels) - 1, *turns}
    taken, chosen = [(0, lettered - 0.5), (0, lettered + 0.5)], {}
    for index in sorted(range(len(levels)), key=lambda index: (index not in ends, index % 5 > 0)):
        # In line with the step to the next lane, a number would seem to have a minus sign.
        at = levels[index] + (copysign(_PAST_THE_TURN, levels[index] - levels[index + 1]) if index in turns else 0)
        if not index or all(lane != own[index] or abs(level - at) >= _NUMBER_PITCH for lane, level in taken):
            taken.append((own[index], at))
            chosen[index] = at
    return chosen
