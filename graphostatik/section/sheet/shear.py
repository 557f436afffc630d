"""The page of the shear centre or the load point: the funiculars on the section, and their force polygons."""

from __future__ import annotations

from itertools import pairwise
from math import dist, hypot

from graphostatik.drawing.figure import Figure
from graphostatik.drawing.line_labels import LineLabel
from graphostatik.drawing.paper import Box
from graphostatik.drawing.plane import Wish
from graphostatik.drawing.statics import ARROW_LENGTH, draw_force
from graphostatik.drawing.wording import Column, with_axes
from graphostatik.geometry import Point, Role
from graphostatik.section.eggenschwyler import Shear, half_plate
from graphostatik.section.model import Stiffener, ThinSection, WallShares
from graphostatik.section.pencil import MOST_NAMED
from graphostatik.section.resultants import PENS, WALLS, Resultant
from graphostatik.section.sheet.flows import draw_flows
from graphostatik.section.sheet.layouts import beside_section
from graphostatik.section.sheet.marks import MARKS, draw_named_line, draw_point, force_name, string_numbers
from graphostatik.section.sheet.outlines import band, draw_datum, draw_section, silhouette
from graphostatik.section.sheet.view import View
from graphostatik.section.sheet.wall_forces import draw_wall_forces, wall_polygon
from graphostatik.text import lettered

# A point further from the section than this many times its size gets an arrow instead.
_FARTHEST = 2.5
_BORDER, _MAIN_WEIGHT = Box(8, 10, 8, 6), 9.0


def draw_shear_page(view: View, shear: Shear) -> View:
    problem, area = view.working.problem, view.draft.regions.figures
    near = [
        point[:2] for point in view.points(WALLS) if dist(point[:2], view.working.corners[0]) < _FARTHEST * view.size
    ]
    points = [*silhouette(problem), *view.working.corners, *near]
    wish = Wish.showing(points, view.units, _BORDER, _MAIN_WEIGHT)
    polygons = [wall_polygon(view, resultant) for resultant in shear.resultants]
    main, *cells = beside_section(view.draft, area, [[wish], *(one.wishes for one in polygons)], plot=bool(shear.flows))
    key = "load_point" if isinstance(problem, Stiffener) else "shear_centre"
    figure = view.figure(WALLS, view.say(f"caption.{key}"), main, wish)
    _draw_givens(view, figure, shear)
    view.ink(figure)
    draw_datum(view, figure)
    for resultant, polygon, cell in zip(shear.resultants, polygons, cells, strict=False):
        mark, cut = MARKS[resultant.system], resultant.cut.value
        view.letter(figure, string_numbers(figure, resultant.funicular, (cut, cut), mark))
        draw_named_line(figure, resultant.line, cut, lettered(resultant.line.name or ""), Role.RESULT)
        draw_wall_forces(view, resultant, polygon, cell)
    if isinstance(problem, ThinSection):
        draw_flows(view, problem.midline, shear.flows[:2], cells[-1])
    _add_words(view, shear)
    return view


def _draw_givens(view: View, figure: Figure, shear: Shear) -> None:
    problem = view.working.problem
    draw_section(figure, problem)
    if isinstance(problem, Stiffener):
        _draw_stiffener(view, figure, problem, shear.resultants[0])
    elif isinstance(problem, WallShares):
        for system, mark in zip((problem.first, problem.second), MARKS, strict=False):
            for number, force in enumerate(system, start=1):
                size = f"{view.words.given(hypot(*force.components), 4)} {view.units.force}"
                label = f"{force_name('F', number, mark)} = {size}" if len(system) <= MOST_NAMED else ""
                if any(force.components):
                    draw_force(figure, force.at, force.components, "", pulling=True)
                    (x, y), tail = force.components, Point(*force.at)
                    reach = ARROW_LENGTH / figure.group.scale[0] / hypot(x, y)
                    view.letter(
                        figure, [LineLabel(label, tail, tail.moved(reach * x, reach * y), Role.LOAD, None, breadth=1.4)]
                    )
        return
    if shear.centroid:
        draw_point(figure, shear.centroid, "S", Role.OUTLINE)
    actions = shear.resultants[0].actions
    for number, action in enumerate(actions if len(actions) <= MOST_NAMED else (), start=1):
        text, breadth = f"({number})", 0.7
        if isinstance(problem, ThinSection):
            thickness = problem.midline.pieces[number - 1].thickness
            text += f" t = {view.words.given(thickness)} {view.unit(1)}"
            breadth = max(breadth, thickness * figure.group.scale[0]) + 0.4
        ends, inside = (Point(*action.start), Point(*action.end)), shear.centroid.value if shear.centroid else None
        view.letter(figure, [LineLabel(text, *ends, Role.OUTLINE, None, away_from=inside, breadth=breadth)])


def _draw_stiffener(view: View, figure: Figure, profile: Stiffener, resultant: Resultant) -> None:
    """A wide plate is broken off."""
    for action in resultant.actions:
        figure.path(action, Role.STRUCTURE)
    width, thickness = profile.plate
    half = half_plate(profile)
    plate = band((-half, 0), (half, 0), thickness)
    for index, edge in enumerate(pairwise([*plate, plate[0]])):
        figure.path(edge, Role.CURVE if index % 2 or 2 * half == width else Role.GUIDE)
    text = view.say("plate", width=view.words.given(width), thickness=view.words.given(thickness), unit=view.unit(1))
    figure.label(text, figure.xy(half / 2, -thickness / 2), side=(0, 1))
    _label_profile(view, figure, profile)
    neutral = view.c["N"]
    with figure.showing(neutral.index):
        figure.path([(-half, neutral.value.y), (half, neutral.value.y)], Role.AXIS)
        figure.label(view.say("neutral_axis"), figure.xy(0.75 * half, neutral.value.y), side=(0, -1))


def _label_profile(view: View, figure: Figure, profile: Stiffener) -> None:
    """Its midlines do not show the figures from the profile table, and the forces come from those."""

    def amount(value: float, power: int) -> str:
        return f"{view.words.given(value)} {view.unit(power)}"

    across, along = map(view.words.given, profile.flange_centroid)
    whole = view.say("profile", area=amount(profile.area, 2), moment=amount(profile.I, 4))
    flange = view.say("flange", area=amount(profile.flange_area, 2), across=across, along=along, unit=view.unit(1))
    figure.label(whole, figure.xy(-half_plate(profile) / 4, profile.distance), side=(-1, 0))
    x, y = figure.xy(0, profile.distance + profile.flange_spacing / 2)
    figure.label(flange, (x + 1, y - 5), side=(0.7, -0.7))


def _add_words(view: View, shear: Shear) -> None:
    view.legend(load="forces", guide="actions", result="resultants")
    for resultant in shear.resultants:
        line = lettered(resultant.line.name or "")
        view.margins.legend[PENS[resultant.system]] = view.say("legend.funicular", line=line)
    problem, values, checked = view.working.problem, view.values, view.working.checked
    if isinstance(problem, ThinSection) and any(wall.shear_only for wall in problem.walls):
        view.legend(match="shear_only")
    table = view.place_columns("shear_centre", "B") if "shear_centre" in values else []
    if isinstance(problem, Stiffener):
        for heading, key, power in (("y(N)", "neutral_axis", 1), (with_axes("I", "x"), "second_moment", 4)):
            table.append(Column(heading, view.unit(power), values[key], checked[key]))
    if "load_point" in values:
        table += view.place_columns("load_point", "L")
    if "centroid" in values:
        table += view.place_columns("centroid", "S")
    view.tabulate(table)
