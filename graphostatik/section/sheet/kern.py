"""The page of Mohr's circle, the ellipse of inertia and the kern."""

from __future__ import annotations

from math import cos, dist, sin, tau

from graphostatik.drawing.figure import POINT_RADIUS, Figure
from graphostatik.drawing.line_labels import LineLabel
from graphostatik.drawing.paper import READ_OFF
from graphostatik.drawing.plane import Wish, share_out
from graphostatik.drawing.scales import PLAIN_STEPS, round_down
from graphostatik.drawing.statics import heading
from graphostatik.drawing.wording import Column, with_axes
from graphostatik.geometry import Point, Role
from graphostatik.geometry.funiculars import between
from graphostatik.section.kern import KERN, Kern
from graphostatik.section.model import ThinSection
from graphostatik.section.mohr import CIRCLE
from graphostatik.section.pencil import MOST_NAMED
from graphostatik.section.sheet.leaders import lead_from_point, lead_to_midline
from graphostatik.section.sheet.marks import draw_arc, draw_named_line, draw_point
from graphostatik.section.sheet.outlines import draw_section, silhouette, wall_breadth
from graphostatik.section.sheet.view import View
from graphostatik.text import lettered

_ELLIPSE_CHORDS = 180
_CIRCLE_BORDER, _ANGLE_RADIUS = 11.0, 16.0
# A circle smaller than this share of its distance from 0 stays small: the section is as good as round.
_LEAST_RADIUS = 0.02
# A cut further from the centroid than this many sizes of the section gets an arrow instead.
_FARTHEST = 1.6
_RIGHT_ANGLE = 2.2
# Beside a wall that is broader than this on paper, in mm, a label would seem to mean its face.
_BROAD_WALL = 2.0
# A corner of the kern that is this near to a right angle, in mm, has no room for its name.
_NEAR_THE_ANGLE = 9.0


def draw_kern_page(view: View, kern: Kern) -> View:
    centroid, area = kern.centroid.value, view.draft.regions.figures
    near = [
        a.cut.value for a in kern.shown if a.cut.value.is_finite and dist(a.cut.value, centroid) < _FARTHEST * view.size
    ]
    apexes = [angle.apex.value for angle in kern.shown]
    points = [*silhouette(view.working.problem), *_ellipse(kern), *(point[:2] for point in (*near, *apexes))]
    wishes = [_circle_wish(view), Wish.showing(points, view.units, 9, 2.5)]
    cells = share_out(view.draft, area, wishes)
    _draw_circle(view, view.figure(CIRCLE, view.say("caption.circle"), cells[0], wishes[0], view.unit(4)), wishes[0])
    figure = view.figure(KERN, view.say("caption.kern"), cells[1], wishes[1])
    draw_section(figure, view.working.problem)
    view.ink(figure, but={step.index for step in (*kern.sides, *(corner for corner in kern.corners if corner.name))})
    _draw_ellipse(figure, kern)
    _draw_working(figure, kern)
    _draw_kern(figure, kern)
    _draw_sides(view, figure, kern)
    hull = "midline_hull" if isinstance(view.working.problem, ThinSection) else "tangents"
    view.legend(axis="principal", guide=hull, auxiliary="auxiliary", construction="circle", trial="ellipse")
    view.legend(result="kern")
    values, checked = view.values, view.working.checked
    view.tabulate(
        [
            Column(letter + index, view.unit(power), values[key][name], checked[key][name])
            for letter, key, power in (("I", "principal", 4), ("i", "radii_of_gyration", 1))
            for index, name in (("₁", "major"), ("₂", "minor"))
        ]
    )
    return view


def _circle_wish(view: View) -> Wish:
    """The axis begins at a round value just before the circle, so that the circle can fill its figure."""
    lesser, greater = view.c["I_2"].value.x, view.c["I_1"].value.x
    radius, start = (greater - lesser) / 2, 0.0
    if radius > _LEAST_RADIUS * greater:
        step = round_down(radius / 2, PLAIN_STEPS)
        start = max(step * ((lesser - 0.1 * radius) // step), 0.0)
    return Wish.showing([(start, 0), (greater, radius), (greater, -radius)], None, _CIRCLE_BORDER)


def _draw_circle(view: View, figure: Figure, wish: Wish) -> None:
    c, (start, _, end, radius) = view.c, wish.bounds
    centre, x, y, pole = (c[name].value for name in "MXYP")
    (left, level), (right, top) = figure.xy(start, 0), figure.xy(end, radius)
    for tip, name, side in (
        ((right + 8, level), "I", (0, 1)),
        ((left, min(top, level - 12)), with_axes("I", "xy"), (0, -1)),
    ):
        figure.arrow((left, level), tip, Role.AXIS)
        figure.label(name, tip, side=side)
    figure.stroke([(left, level), (left, level + 1.5)], Role.AXIS)
    figure.label("I = " * bool(start) + view.words.given(start), (left, level + 1.5), side=(0, 1))
    view.ink(figure)
    with figure.showing(c["M"].index):
        figure.segment(x, y, Role.AUXILIARY)
    with figure.showing(c["I_1"].index):
        draw_arc(figure, centre, x, None, Role.CONSTRUCTION)
    for number in (1, 2):
        with figure.showing(c[f"direction_{number}"].index):
            figure.segment(pole, c[f"I_{number}"].value, Role.RESULT)
    with figure.showing(READ_OFF):
        angle = view.words.number(view.values["principal"]["angle"], 3, 90)
        _draw_angle(figure, pole, c["I_1"].value, f"φ = {angle}°")


def _draw_angle(figure: Figure, pole: Point, towards: Point, label: str) -> None:
    """From the level through the pole to the first principal direction."""
    reach = min(_ANGLE_RADIUS / figure.group.scale[0], 0.6 * dist(pole, towards))
    level = pole.moved(reach, 0)
    if reach * figure.group.scale[0] > 2:
        figure.segment(pole, pole.moved(1.15 * reach, 0), Role.AUXILIARY)
        draw_arc(figure, pole, level, towards, Role.AUXILIARY)
    figure.label(label, figure.xy(level.x, level.y), Role.RESULT, (0, 1 if towards.y > pole.y else -1), clearance=1.5)


def _ellipse(kern: Kern) -> list[tuple[float, float]]:
    x, y, _ = kern.centroid.value
    (ax, ay), (bx, by) = ((end.value.x - x, end.value.y - y) for end in kern.ends)
    angles = (tau * index / _ELLIPSE_CHORDS for index in range(_ELLIPSE_CHORDS + 1))
    return [(x + ax * cos(angle) + bx * sin(angle), y + ay * cos(angle) + by * sin(angle)) for angle in angles]


def _draw_ellipse(figure: Figure, kern: Kern) -> None:
    centroid = kern.centroid.value
    draw_point(figure, kern.centroid, "S", Role.RESULT)
    for number, axis in enumerate(kern.axes, start=1):
        draw_named_line(figure, axis, centroid, str(number), Role.AXIS)
    with figure.showing(kern.ends[1].index):
        figure.path(_ellipse(kern), Role.TRIAL)
    for angle, end in zip(kern.shown, reversed(kern.ends), strict=True):
        with figure.showing(angle.apex.index):
            draw_arc(figure, centroid, end.value, angle.apex.value, Role.AUXILIARY)


def _draw_sides(view: View, figure: Figure, kern: Kern) -> None:
    """Side k₁ gives the corner K₁. Only the one whose working is shown is produced to the axes."""
    for number, (side, corner) in enumerate(zip(kern.sides, kern.corners, strict=True), start=1):
        start, end = (operand.value for operand in side.operands)
        cuts = [angle.cut.value for angle in kern.shown if corner is kern.example and angle.cut.value.is_finite]
        points = sorted([start, end, *cuts], key=lambda at: at.x * (end.x - start.x) + at.y * (end.y - start.y))
        with figure.showing(side.index):
            figure.segment(points[0], points[-1], side.role)
        if len(kern.sides) <= MOST_NAMED:
            name, breadth = lettered(f"k_{number}"), wall_breadth(figure, view.working.problem, side.value)
            label = LineLabel(name, start, end, Role.OUTLINE, side.index, 0.5, kern.centroid.value, breadth=breadth)
            if breadth > _BROAD_WALL:
                lead_to_midline(figure, label)
            else:
                view.letter(figure, [label])


def _draw_working(figure: Figure, kern: Kern) -> None:
    """From the cut C with each axis, by a right angle at D, back to that axis in F."""
    for number, (cut, apex, foot) in enumerate(kern.shown, start=1):
        with figure.showing(foot.index):
            figure.segment(apex.value, cut.value, Role.CONSTRUCTION)
            figure.segment(apex.value, foot.value, Role.CONSTRUCTION)
            if not figure.shows(cut.value):
                figure.point_beyond(cut.value, apex.value, lettered(f"C_{number}"), Role.CONSTRUCTION)
            for letter, point in (("C", cut.value), ("F", foot.value)):
                if figure.shows(point) and dist(figure.at(point), figure.at(kern.centroid.value)) > 0.1:
                    figure.point(point, None, lettered(f"{letter}_{number}"), Role.CONSTRUCTION)
            if cut.value.is_finite:
                _mark_right_angle(figure, apex.value, cut.value, foot.value)
        with figure.showing(kern.example.index):
            figure.segment(foot.value, kern.example.value, Role.AUXILIARY)


def _mark_right_angle(figure: Figure, apex: Point, *legs: Point) -> None:
    (x, y), ((ax, ay), (bx, by)) = figure.at(apex), (heading(figure, (at.x - apex.x, at.y - apex.y)) for at in legs)
    corners = (ax, ay), (ax + bx, ay + by), (bx, by)
    figure.stroke([(x + _RIGHT_ANGLE * dx, y + _RIGHT_ANGLE * dy) for dx, dy in corners], Role.AUXILIARY)


def _draw_kern(figure: Figure, kern: Kern) -> None:
    corners = [figure.xy(*corner.value[:2]) for corner in kern.corners]
    with figure.showing(READ_OFF):
        figure.stroke(corners, Role.RESULT, closed=True, fill="tint")
        figure.stroke(corners, Role.RESULT, closed=True)
    for corner, at in zip(kern.corners, corners, strict=True):
        if corner.name:
            with figure.showing(corner.index):
                if any(dist(at, figure.at(angle.apex.value)) < _NEAR_THE_ANGLE for angle in kern.shown):
                    figure.dot(at, POINT_RADIUS, Role.RESULT, name=corner.name)
                    lead_from_point(figure, at, lettered(corner.name), Role.RESULT)
                else:
                    outwards = heading(figure, between(kern.centroid.value, corner.value))
                    figure.point(corner.value, corner.name, lettered(corner.name), Role.RESULT, side=outwards)
