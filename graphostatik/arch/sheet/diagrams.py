"""The third figure: bending moments along the axis, or the eccentricity at each joint of a ring."""

from __future__ import annotations

from itertools import groupby
from math import dist

from graphostatik.arch.result import ArchResult
from graphostatik.arch.sections import moment_samples
from graphostatik.arch.sheet.plan import axis_points
from graphostatik.drawing.bands import CAPTION_HEIGHT
from graphostatik.drawing.figure import Figure
from graphostatik.drawing.pad import DOWN, LEFTWARD, UP
from graphostatik.drawing.paper import READ_OFF, Box
from graphostatik.drawing.plane import Wish
from graphostatik.drawing.plane_view import PlaneView
from graphostatik.drawing.scales import fitting_scale
from graphostatik.drawing.statics import heading
from graphostatik.geometry import Role

_DEEPEST_MOMENT, _BORDER, _HATCH_PITCH = 11.0, 12.0, 1.2
_FURTHEST_SHOWN, _MOST_KNEES, _CLOSEST_JOINTS = 1.0, 12, 2.5


def diagram_wish(result: ArchResult) -> Wish | None:
    arch, line = result._working[:2]
    if arch.ring:
        return Wish((0, 0, 2, 1), weight=0.25)
    if any(abs(peak.value) > line.noise * arch.layout.axis.size for peak in result.extremes.values()):
        axis = arch.layout.axis
        # Only from a steep axis do ordinates reach out to the side.
        steepest = max(axis.tangent(place, after)[1] ** 2 for place in axis.corners for after in (False, True))
        side = _BORDER * max(steepest, 0.5)
        return Wish.showing(axis_points(axis), arch.units, Box(side, _BORDER, side, _BORDER), 0.3)
    return None


def draw_moments(view: PlaneView, result: ArchResult, cell: Box, wish: Wish) -> None:
    """On the tension side."""
    (arch, line), words = result._working[:2], view.words
    axis, largest = arch.layout.axis, max(abs(peak.value) for peak in result.extremes.values())
    figure = view.figure("moments", words.say("arch.moments", unit=arch.units.moment), cell, wish)
    scale = fitting_scale(largest, _DEEPEST_MOMENT, view.draft.paper.zoom)
    view.add_scale("moments", scale, arch.units.moment)
    figure.path(axis_points(axis), Role.CURVE)
    for hinge in arch.hinges:
        figure.dot(figure.xy(*hinge), 0.65, Role.OUTLINE)

    def ordinate(place: float, after: bool, moment: float) -> tuple[tuple[float, float], tuple[float, float]]:
        (x, y), (dx, dy) = figure.xy(*axis.point(place)), heading(figure, axis.tangent(place, after))
        return (x, y), (x - dy * moment * scale, y + dx * moment * scale)

    with figure.showing(READ_OFF):
        samples = moment_samples(line, axis)
        for _, members in groupby(
            samples, lambda one: sum(at < one[0] or one[:2] == (at, True) for at in axis.corners)
        ):
            ordinates = [ordinate(*sample) for sample in members]
            figure.stroke([ordinates[0][0], *(tip for _, tip in ordinates), ordinates[-1][0]], Role.RESULT)
            hatched = ordinates[0][0]
            for foot, tip in ordinates:
                if dist(foot, hatched) >= _HATCH_PITCH:
                    figure.stroke([hatched := foot, tip], Role.HATCH)
        knees = [one for one in samples if one[0] in axis.corners and one[1] and len(axis.corners) <= _MOST_KNEES]
        for peak in {one[0]: one for one in (*knees, *result._peaks)}.values():
            if abs(peak[2]) > 1e-6 * largest:
                foot, tip = ordinate(*peak)
                side = (tip[0] - foot[0]) / dist(foot, tip), (tip[1] - foot[1]) / dist(foot, tip)
                figure.label(words.number(peak[2]), tip, Role.RESULT, side)


def draw_eccentricities(view: PlaneView, result: ArchResult, cell: Box) -> Figure:
    """The ring unrolled to one thickness, with the line of thrust in it."""
    draft, words, last = view.draft, view.words, len(result.joints) - 1
    shares = [None if one.eccentricity is None else one.eccentricity / one.thickness for one in result.joints]
    reach = min(max([0.5, *(abs(share) for share in shares if share is not None)]), _FURTHEST_SHOWN)
    view.caption("eccentricities", words.say("arch.eccentricities"), cell)
    room = cell._replace(top=cell.top + CAPTION_HEIGHT).grown(-1)
    box = Box(room.left + 12, room.top + 5, room.right - 5, room.bottom - 7)
    scale = box.width / last, -min(box.height, 60) / (2 * reach)
    figure = draft.figure("eccentricities", (box.left, box.centre[1]), scale, box.grown(1), room)
    figure.rectangle(Box(*figure.xy(0, 1 / 6), *figure.xy(last, -1 / 6)), Role.DIMENSION, "tint")
    for share, text in ((1 / 2, "1/2"), (1 / 6, "1/6"), (-1 / 6, "−1/6"), (-1 / 2, "−1/2")):
        figure.path([(0, share), (last, share)], Role.CURVE if abs(share) > 0.2 else Role.DIMENSION)
        figure.label(text, figure.xy(0, share), side=LEFTWARD)
    numbered = range(0, last + 1, 1 + int(6 / scale[0]))
    for number in range(last + 1) if scale[0] > _CLOSEST_JOINTS else numbered:
        figure.path([(number, -0.5), (number, 0.5)], Role.PROJECTION)
    for number in numbered:
        figure.label(str(number), figure.xy(number, -0.5), side=DOWN, optional=True)
    with figure.showing(READ_OFF):
        for pressed, run in groupby(enumerate(shares), key=lambda entry: entry[1] is not None):
            figure.path([(number, share or 0.0) for number, share in run if pressed], Role.RESULT)
        for number, (joint, at) in enumerate(zip(result.joints, shares, strict=True)):
            if at is not None and abs(at) <= reach:
                figure.dot(figure.xy(number, at), 0.5, Role.RESULT, "paper" if joint.zone == "middle third" else "ink")
        for first, end in result.outside_middle_third:
            worst = max(range(first, end + 1), key=lambda number: abs(shares[number] or 0.0))
            at = min(max(shares[worst] or 0.0, -reach), reach)
            text = words.say("arch.tension") if shares[worst] is None else words.number(shares[worst] or 0.0, 2)
            figure.label(text, figure.xy(worst, at), Role.RESULT, UP if at > 0 else DOWN)
    return figure
