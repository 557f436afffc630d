"""The joint with the greatest eccentricity, enlarged: its centre of pressure P, and e and d dimensioned."""

from __future__ import annotations

from graphostatik.arch.model import Joint
from graphostatik.arch.result import ArchResult
from graphostatik.drawing.dimensions import draw_slanting
from graphostatik.drawing.figure import Figure
from graphostatik.drawing.paper import READ_OFF, Box
from graphostatik.drawing.plane import Wish, columns, rows
from graphostatik.drawing.plane_view import PlaneView
from graphostatik.drawing.statics import heading
from graphostatik.geometry import Role
from graphostatik.text import lettered

# On paper: the side of the detail's cell, its least breadth, and what the diagram keeps at least.
_SIDE, _LEAST_SIDE, _LEAST_LEFT = 72.0, 44.0, 52.0
_BORDER = Box(26, 8, 26, 8)
# In thicknesses: how far off P may lie, and how much of the ring shows either side.
_FURTHEST, _STUMP = 1.0, 0.25


def worst_joint(result: ArchResult) -> int | None:
    """Of those that are pressed."""
    joints = enumerate(result.joints)
    shares = {i: round(abs(one.eccentricity) / one.thickness, 9) for i, one in joints if one.eccentricity is not None}
    return max(shares, key=shares.__getitem__, default=None)


def room_for_joint(result: ArchResult, cell: Box) -> tuple[Box, Box | None]:
    """What is left of the cell, and the detail's part of it, if there is room and something to show."""
    number = worst_joint(result)
    if number is None or min(cell.width, cell.height) < _LEAST_SIDE:
        return cell, None
    joint, _, point = result._working.pressures[number]
    split, length = (columns, cell.width) if cell.width > cell.height else (rows, cell.height)
    if not point or abs(joint.eccentricity or 0) > _FURTHEST * joint.thickness or length < _SIDE + _LEAST_LEFT:
        return cell, None
    left, detail = split(cell, (length - _SIDE, _SIDE))
    return left, detail


def draw_joint(view: PlaneView, result: ArchResult, cell: Box) -> None:
    (arch, _, pressures, _), words, number = result._working, view.words, worst_joint(result) or 0
    joint, (reading, _, point) = arch.layout.joints[number], pressures[number]
    assert point
    wish = Wish.showing([joint.inner, joint.outer, point.value], arch.units, _BORDER)
    figure = view.figure("joint", words.say("arch.joint", number=number), cell, wish)
    dx, dy = (_STUMP * (joint.outer[1] - joint.inner[1]), _STUMP * (joint.inner[0] - joint.outer[0]))
    with figure.showing(READ_OFF):
        _draw_stumps(figure, joint, (dx, dy))
        figure.path([joint.inner, joint.outer], Role.OUTLINE if reading.zone == "middle third" else Role.MEASURE)
        x, y, _ = point.operands[0].value.direction
        reach = _STUMP * reading.thickness
        figure.path([point.value.moved(sign * reach * x, sign * reach * y)[:2] for sign in (-1, 1)], Role.RESULT)
        size = words.number(reading.eccentricity or 0, among=reading.thickness)
        e, d = (
            f"{name} = {value} {arch.units.length}"
            for name, value in (("e", size), ("d", words.number(reading.thickness)))
        )
        aside, way = reach * figure.group.scale[0] + 2, heading(figure, (dx, dy))
        draw_slanting(figure, reading.at, point.value[:2], e, way, aside)
        draw_slanting(figure, joint.inner, joint.outer, d, (-way[0], -way[1]), aside)
        figure.dot(figure.xy(*reading.at), 0.4, Role.OUTLINE, "ink")
        figure.point(point.value, None, lettered(f"P_{number}"), Role.RESULT)


def _draw_stumps(figure: Figure, joint: Joint, reach: tuple[float, float]) -> None:
    """The faces and the middle third, a little way either side."""

    def across(share: float) -> list[tuple[float, float]]:
        x, y = joint.at(share)
        return [(x + sign * reach[0], y + sign * reach[1]) for sign in (-1, 1)]

    figure.stroke(
        [figure.xy(*at) for at in (*across(1 / 3), *reversed(across(2 / 3)))], Role.DIMENSION, closed=True, fill="tint"
    )
    for share in (0, 1 / 3, 2 / 3, 1):
        figure.path(across(share), Role.CURVE if share in (0, 1) else Role.DIMENSION)
