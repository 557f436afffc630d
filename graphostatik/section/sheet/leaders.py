"""Labels that need a leader even where they would fit without one, since they could be taken for something else's."""

from __future__ import annotations

from collections.abc import Iterable
from itertools import product
from math import cos, dist, inf, radians, sin

import shapely

from graphostatik.drawing.clipping import along
from graphostatik.drawing.figure import POINT_RADIUS, Figure
from graphostatik.drawing.lettering import NORMAL, SMALL
from graphostatik.drawing.line_labels import LineLabel
from graphostatik.drawing.paper import XY, Dot, Stroke
from graphostatik.drawing.pens import YIELDING
from graphostatik.geometry import Role
from graphostatik.section.sheet.marks import outward_normal

_FRACTIONS, _BEYOND_THE_FACE, _SLANT = (0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8, 0.1, 0.9), 2.5, 0.5
# A level leader would read as a minus sign.
_REACHES, _ANGLES = (4.0, 2.8, 6.5, 9.0), tuple(radians(angle) for angle in range(0, 360, 15) if angle % 180)
# In mm: from a leader's tip to the middle of its label, and from its foot on a midline to any point.
_HALF_LABEL, _FROM_POINTS = 2.4, 12.0
# Beyond this many mm from its foot, a leader had better keep off other lines.
_ROOT = 1.2


def lead_to_midline(figure: Figure, label: LineLabel) -> None:
    """The label stands outside a wall, and its leader ends in a dot on the midline."""
    start, end = figure.at(label.start), figure.at(label.end)
    dx, dy = outward_normal(start, end, figure.at(label.away_from or label.start))
    reach, feet = label.breadth / 2 + _BEYOND_THE_FACE, [along(start, end, fraction) for fraction in _FRACTIONS]
    dots = [item.at for item in figure.group.items if isinstance(item, Dot)]
    clear = [foot for foot in feet if all(dist(foot, dot) > _FROM_POINTS for dot in dots)] or feet
    leaders = (((x, y), (x + reach * (dx + _SLANT * dy), y + reach * (dy - _SLANT * dx))) for x, y in clear)
    with figure.showing(label.step):
        figure.dot(_lead(figure, leaders, label.text, label.role, SMALL), 0.35, label.role, "ink")


def lead_from_point(figure: Figure, at: XY, text: str, role: Role, size: float = NORMAL) -> None:
    tips = ((at[0] + reach * cos(angle), at[1] + reach * sin(angle)) for reach, angle in product(_REACHES, _ANGLES))
    _lead(figure, ((at, tip) for tip in tips), text, role, size)


def _lead(figure: Figure, leaders: Iterable[tuple[XY, XY]], text: str, role: Role, size: float) -> XY:
    """By the first of the leaders that have most room. Returns its foot."""
    strokes = (item for item in figure.group.items if isinstance(item, Stroke) and item.role not in YIELDING)
    ink = shapely.MultiLineString([one.points + one.points[:1] * one.closed for one in strokes])
    named = [item.at for item in figure.group.items if isinstance(item, Dot) and item.radius >= POINT_RADIUS]

    def room(leader: tuple[XY, XY]) -> float:
        middle = along(*leader, 1 + _HALF_LABEL / dist(*leader))
        shaft = shapely.LineString([along(*leader, _ROOT / dist(*leader)), leader[1]])
        clear = min(ink.distance(shapely.Point(middle)), size + 0.3) + min(ink.distance(shaft), _ROOT)
        # A named point needs the room round it for its own label.
        clear -= sum(max(2 * size - dist(middle, at), 0) for at in named if at != leader[0])
        return round(clear, 1) if figure.box.grown(-_HALF_LABEL).holds(middle) else -inf

    foot, tip = max(leaders, key=room)
    side = (tip[0] - foot[0]) / dist(foot, tip), (tip[1] - foot[1]) / dist(foot, tip)
    figure.stroke([foot, tip], Role.DIMENSION)
    figure.label(text, tip, role, side, size=size, clearance=0.5)
    return foot
