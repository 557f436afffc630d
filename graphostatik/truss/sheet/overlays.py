"""Lines of a diagram that lie on one another, as those of a straight chord do."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from graphostatik.drawing.paper import XY
from graphostatik.truss.strokes import cross, dot

# Places on paper are told apart to a hundredth of a millimetre, and directions to this many decimals.
_PLACE, _DIRECTION = 2, 6


def merged(lines: Iterable[tuple[XY, Sequence[XY]]]) -> list[list[XY]]:
    """Each line comes with its direction on paper. Lines that overlap become one, for ink that piles up looks heavy."""
    rulers: dict[tuple[XY, float], list[list[XY]]] = {}
    for (dx, dy), ends in lines:
        way = max((round(sign * dx, _DIRECTION), round(sign * dy, _DIRECTION)) for sign in (1, -1))
        rulers.setdefault((way, round(cross(way, ends[0]), _PLACE)), []).append(list(ends))
    return [stretch for (way, _), stretches in rulers.items() for stretch in _joined(way, stretches)]


def _joined(way: XY, stretches: Iterable[Sequence[XY]]) -> list[list[XY]]:
    def reach(point: XY) -> float:
        return round(dot(way, point), _PLACE)

    joined: list[list[XY]] = []
    for start, end in sorted((sorted(ends, key=reach) for ends in stretches), key=lambda ends: reach(ends[0])):
        if joined and reach(start) < reach(joined[-1][1]):
            joined[-1][1] = max(joined[-1][1], end, key=reach)
        else:
            joined.append([start, end])
    return joined
