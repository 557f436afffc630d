"""What Culmann's three pages share: the section, with its parts and their lines of action."""

from __future__ import annotations

from collections.abc import Sequence

import shapely

from graphostatik.drawing.figure import Figure
from graphostatik.drawing.paper import XY, Box
from graphostatik.drawing.plane import Wish
from graphostatik.geometry import Line, Point, Role, Step
from graphostatik.section.culmann import WAYS, First, Way
from graphostatik.section.model import Pair, SectionProblem, SolidSection, ThinSection
from graphostatik.section.parts import strip_edges
from graphostatik.section.pencil import MOST_NAMED
from graphostatik.section.sheet.marks import MARKS, force_name, is_crowded, outward_normal
from graphostatik.section.sheet.outlines import draw_cuts, draw_section, silhouette
from graphostatik.section.sheet.view import View

_WEIGHT = 9.0


def plan_wish(view: View, name: str, border: Box) -> Wish:
    return Wish.showing([*view.points(name), *silhouette(view.working.problem)], view.units, border, _WEIGHT)


def free_corner(view: View) -> Pair:
    """The funiculars hang below the section and stand right of it, so nothing lies both ways from here."""
    xs, ys = zip(*silhouette(view.working.problem), strict=True)
    return max(xs), min(ys)


def draw_strips(view: View, figure: Figure, ways: Sequence[Way]) -> None:
    """The section, cut into the strips whose forces act in these ways."""
    section = view.working.problem
    draw_section(figure, section, hatched=False)
    if isinstance(section, SolidSection):
        xs, ys = strip_edges(section, 0), strip_edges(section, 1)
        cuts = [((x, ys[0]), (x, ys[-1])) for x in xs[1:-1]], [((xs[0], y), (xs[-1], y)) for y in ys[1:-1]]
        draw_cuts(figure, section, [cut for way in ways for cut in cuts[WAYS.index(way)]], Role.DIMENSION)


def mark_of(first: First) -> str:
    return MARKS[WAYS.index(first.way)]


def places(first: First) -> list[Sequence[Pair]]:
    """For each part, where its area is."""
    return [part.halves or (part.centre,) for part in first.parts]


def draw_parts(view: View, figure: Figure, first: First, spots: Sequence[Sequence[Pair]]) -> None:
    """Each part has the name of its force, at each of its `spots`. The two ways take opposite sides."""
    mark, crowded = mark_of(first), is_crowded(figure, [part.centre for part in first.parts])
    if sum(map(len, spots)) <= 2 * MOST_NAMED and len(spots) <= MOST_NAMED:
        for number, (centre, points) in enumerate(zip(first.centres, spots, strict=True), start=1):
            for point in points:
                side, depth = _way_out(view.working.problem, figure, point, (-0.6, 0.8) if mark else (0.6, -0.8))
                with figure.showing(centre.index):
                    figure.dot(at := figure.xy(*point), 0.55, Role.LOAD, "ink")
                    name = force_name("a", number, mark)
                    figure.label(name, at, Role.LOAD, side, clearance=1.2 + depth, optional=crowded)


def _way_out(problem: SectionProblem, figure: Figure, point: Pair, side: XY) -> tuple[XY, float]:
    """The normal towards `side` of the wall that the point is in, and how far it is on paper to the wall's face."""
    if isinstance(problem, ThinSection):
        for piece in problem.midline.pieces:
            ends = problem.midline.ends(piece)
            if shapely.LineString(ends).distance(shapely.Point(point)) < piece.thickness / 2:
                start, end = (figure.xy(*at) for at in ends)
                normal = outward_normal(start, end, (start[0] - side[0], start[1] - side[1]))
                return normal, piece.thickness / 2 * figure.group.scale[0]
    return side, 0.0


def draw_actions(
    figure: Figure,
    way: Way,
    actions: Sequence[Step[Line]],
    spots: Sequence[Sequence[Pair]],
    ends: Sequence[Step[Point]],
) -> None:
    """Each from the furthest of its areas to its vertex of the funicular."""
    for action, points, end in zip(actions, spots, ends, strict=True):
        with figure.showing(action.index):
            figure.segment(Point(*min(points, key=way.depth)), end.value, Role.GUIDE)
