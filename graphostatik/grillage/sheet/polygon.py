"""The force polygon of a girder's loads."""

from __future__ import annotations

from graphostatik.drawing import symbols
from graphostatik.drawing.bands import CAPTION_HEIGHT
from graphostatik.drawing.figure import Figure
from graphostatik.drawing.pad import LEFTWARD, RIGHTWARD, UP
from graphostatik.drawing.paper import READ_OFF, XY, Box
from graphostatik.drawing.scales import LENGTH_STEPS, fitting_scale
from graphostatik.drawing.traces import point_label
from graphostatik.geometry import Role
from graphostatik.grillage.sheet.load_line import draw_load_line, lanes, least_lane_width
from graphostatik.grillage.sheet.view import View

# From a nearer pole, the rays are too short to rule parallels to.
_LEAST_POLE_DISTANCE = 20.0
_FORCE_STEPS, _WIDEST_STEP = (*LENGTH_STEPS, 6), 4 / 3
_RIGHT_ROOM, _TOP_ROOM, _BOTTOM_ROOM = 8.0, 3.0, 7.0
_REACTIONS_ASIDE, _SIDESTEP, _WIDEST_LANE = 6.5, 1.3, 7.0
_SHORTEST_ARROW = 0.5


def draw_named(view: View, figure: Figure, letter: str, side: XY) -> None:
    """One of the girder's named points."""
    name = f"{letter}_{view.girder + 1}"
    step, calculated = view.result.construction[name], name in view.result.calculated_points
    with figure.showing(step.index):
        figure.point(step.value, name, point_label(step, calculated), step.role, solid=calculated, side=side)


class PolygonFigure:
    """A `distance` of the pole is in units of force. The funicular's scale sets it, as rays are parallel on paper."""

    def __init__(self, view: View) -> None:
        c, number = view.result.construction, view.girder + 1
        self._view, self._step, self._divide = view, c[f"funicular {number}"].operands[0], c[f"D_{number}"]
        levels = [vertex.y for vertex in self._step.value.vertices]
        heights = [self._step.value.pole.y, self._divide.value.y, *levels]
        self._low, self._high, self._lanes = min(heights), max(heights), max(lanes(levels)) + 1
        self._beside = self._lanes * least_lane_width(len(levels)) + _RIGHT_ROOM

    @property
    def least_width(self) -> float:
        return self._beside + _WIDEST_STEP * _LEAST_POLE_DISTANCE

    def is_too_steep(self, cell: Box, distance: float) -> bool:
        across, down = self._needs(cell, distance)
        return down > across and self._scale(cell, distance) * distance < _LEAST_POLE_DISTANCE - 1e-6

    def draw(self, cell: Box, distance: float, level: float) -> None:
        """Near `level`, if it can be."""
        view, polygon, unit = self._view, self._step.value, self._view.work.grillage.units.force
        view.draft.caption(view.caption("forces"), cell)
        view.explain("forces", "rays.turning" if self._lanes > 1 else "rays.straight")
        box, scale = cell._replace(top=cell.top + CAPTION_HEIGHT), self._scale(cell, distance)
        view.scale_bar(scale, unit)
        half, width = scale * (self._high - self._low) / 2, scale * distance
        middle = min(max(level, box.top + half + _TOP_ROOM), box.bottom - half - _BOTTOM_ROOM)
        lane = min((box.width - width - _RIGHT_ROOM) / self._lanes, _WIDEST_LANE)
        x = box.centre[0] + (self._lanes * lane - _RIGHT_ROOM - width) / 2
        y = middle + scale * (self._high + self._low) / 2
        figure = view.draft.figure(f"forces-{view.girder + 1}", (x, y), (width, -scale), box)
        pole, cut = figure.at(polygon.pole), figure.at(self._divide.value)
        levels, foot = [figure.at(vertex)[1] for vertex in polygon.vertices], middle + half + _BOTTOM_ROOM - 1.5
        with figure.showing(self._step.index):
            for corner in levels:
                figure.stroke([pole, (x, corner)], Role.RAY)
            draw_load_line(figure, x, levels, lane, cut[1])
            symbols.dimension_chain(figure, [x, pole[0]], foot)
            text = f"H = {view.draft.words.given(distance, 4)} {unit}"
            figure.label(text, (x + width / 2, foot), side=UP, clearance=0.5)
        with figure.showing(self._divide.operands[0].index):
            figure.stroke([pole, cut], Role.RESULT)
        draw_named(view, figure, "P", RIGHTWARD)
        draw_named(view, figure, "D", LEFTWARD)
        with figure.showing(READ_OFF):
            self._draw_reactions(figure, pole[0] + _REACTIONS_ASIDE, levels[0], cut, levels[-1])

    def _draw_reactions(self, figure: Figure, x: float, first: float, cut: XY, last: float) -> None:
        """They close the polygon, from its last corner through D to its first, and stand clear of the rays."""
        view, (load_line, divide) = self._view, cut
        reactions, size = view.work.diagrams[view.girder].reactions, view.work.force_size
        places = x, x + _SIDESTEP * (reactions[0] * reactions[1] < 0)
        for letter, reaction, across, ends in zip(
            "AB", reactions, places, ((divide, first), (last, divide)), strict=True
        ):
            if abs(ends[1] - ends[0]) > _SHORTEST_ARROW:
                for level in ends:
                    figure.stroke([(load_line, level), (across + 1, level)], Role.PROJECTION)
                figure.arrow((across, ends[0]), (across, ends[1]), Role.RESULT)
                text = f"{letter}: {view.draft.words.number(reaction, among=size)}"
                figure.label(text, (across, sum(ends) / 2), Role.RESULT, LEFTWARD, optional=True)

    def _scale(self, cell: Box, distance: float) -> float:
        need = max(self._needs(cell, distance))
        return fitting_scale(need, 1, self._view.draft.paper.zoom, _FORCE_STEPS)

    def _needs(self, cell: Box, distance: float) -> XY:
        """The force per millimetre that just fits the cell's width, and its height."""
        height = cell.height - CAPTION_HEIGHT - _TOP_ROOM - _BOTTOM_ROOM
        return distance / (cell.width - self._beside), (self._high - self._low) / height
