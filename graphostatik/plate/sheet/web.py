"""The sheets that every web has: one for each web with its sections, and the moments."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from graphostatik.drawing.pad import UP
from graphostatik.drawing.paper import READ_OFF, XY, Box
from graphostatik.drawing.plane import columns, rows
from graphostatik.drawing.scales import round_up
from graphostatik.geometry import Role
from graphostatik.plate.sheet.diagrams import axis, curve, denoised, label_peaks, named_point
from graphostatik.plate.sheet.fans import LEAST_POLE_DISTANCE, Fan, Ray
from graphostatik.plate.sheet.leaf import Leaf, Unit
from graphostatik.plate.sheet.plan import Plan
from graphostatik.plate.web.field import WebField
from graphostatik.plate.web.method import DrawnWeb
from graphostatik.plate.web.sections import Section

_FANS_SHARE, _PLAN_SHARE, _MOST_ORDINATES, _WIDE = 0.44, 0.55, 60, 1.9
_SHORT, _FLATTEST = 0.35, 9.0
# The borders of plans.
_DIMENSIONED, _DIMENSION_TEXT, _BARE = 8.5, 9.0, 5.5
# Caption, borders and dimension line, above and below a plan.
_PLAN_MARGINS = 32.0


def draw_web(leaf: Leaf, plan: Plan, drawn: DrawnWeb, second: bool) -> None:
    """The plan over the two sections, and their force polygons on the right."""
    left, right = columns(leaf.area, [1 - _FANS_SHARE, _FANS_SHARE])
    room = rows(left, [_PLAN_SHARE, 1 - _PLAN_SHARE])[0]
    scale = plan.scale_in(leaf, room._replace(right=room.right - _DIMENSION_TEXT), _DIMENSIONED)
    # What the round scale leaves over goes to the sections.
    share = min(_PLAN_SHARE, (plan.size[1] * scale + _PLAN_MARGINS) / left.height)
    top, *cells = rows(left, [share, (1 - share) / 2, (1 - share) / 2])
    if second:
        plan.contours(leaf, top, scale, "deflection", leaf.deflection, np.abs(drawn.field.deflection).max())
        sections, unit, slope, why = drawn.sections[2:], leaf.deflection, Unit("mrad", 1000), "second"
    else:
        plan.system(leaf, top, scale)
        sections, unit, slope, why = drawn.sections[:2], leaf.moment, leaf.shear, "sum" if drawn.modes else "equations"
    fans, beside = [Fan(leaf, _rays(section), slope, 1) for section in sections], rows(right, [1, 1])
    lengths = [section.corners[-1].value.x for section in sections]
    scales: list[tuple[XY, float]] = []
    # The sections share their scales, unless one would be tiny.
    for group in [slice(2)] if min(lengths) > _SHORT * max(lengths) else [slice(1), slice(1, 2)]:
        along = leaf.along(max(lengths[group]), left)
        # Under a plan that is nearly as large, they take its scale.
        along = scale if 0.7 * along < scale < along else along
        upright, rays = _scales(leaf, sections[group], fans[group], (cells[0], beside[0]), along, unit)
        scales += [((along, upright), rays)] * len(sections[group])
    for section, cell, (own, _) in zip(sections, cells, scales, strict=True):
        _section(leaf, section, cell, own, unit)
    leaf.explain(why, figures=2)
    for section, fan, cell, ((along, upright), rays) in zip(sections, fans, beside, scales, strict=True):
        leaf.caption("section_forces", cell, number=section.wire + 1)
        fan.draw(section.pole.figure, cell, along / upright, rays)
    leaf.explain("rays", "numbered_sides", figures=2)
    leaf.legend(result="web", ray="rays", load="loads")
    leaf.margins.calculated = not drawn.modes


def draw_moments(leaf: Leaf, plan: Plan, field: WebField) -> None:
    if plan.size[0] / plan.size[1] > _WIDE:
        left, right = columns(leaf.area, [0.6, 0.4])
        cells = [*rows(left, [1, 1, 1]), right]
    else:
        cells = [cell for row in rows(leaf.area, [1, 1]) for cell in columns(row, [1, 1])]
    quantities = "moment_x", "moment_y", "moment_xy"
    among = max(np.abs(getattr(field, quantity)).max() for quantity in quantities)
    for quantity, cell in zip(quantities, cells, strict=False):
        plan.contours(leaf, cell, plan.scale_in(leaf, cell, _BARE), quantity, leaf.moment, among)
        leaf.explain(quantity)
    wires, halves = field.lattice.wires[:2], rows(cells[-1], [1, 1])
    lines = [tuple(np.transpose(field.lattice.line(field.focus, wire))) for wire in wires]
    places = [np.arange(len(line[0]), dtype=float) * wire.width for line, wire in zip(lines, wires, strict=True)]
    moments = [denoised(np.array([field.moment_x[line], field.moment_y[line]]), among) for line in lines]
    along = leaf.along(max(xs[-1] for xs in places), halves[0])
    upright = leaf.upright([0, *max(moments, key=lambda both: np.ptp([0, *both.flat])).flat], halves[0], leaf.moment)
    for number, (cell, xs, both) in enumerate(zip(halves, places, moments, strict=True), start=1):
        box = leaf.caption("section_moments", cell, number=number, unit=leaf.moment.name)
        figure = leaf.figure(f"moments-{number}", box, xs, [0, *both.flat], (along, upright), leaf.moment)
        axis(figure, 0, xs[-1])
        for values, role, quantity in zip(both, (Role.RESULT, Role.CURVE), quantities, strict=False):
            curve(leaf, figure, xs, values, leaf.moment, role, leaf.say(f"table.{quantity}"))
    leaf.explain("tension_side", figures=2)
    leaf.legend(result="moment_x", curve="moment_y")


def _scales(
    leaf: Leaf, sections: Sequence[Section], fans: Sequence[Fan], cells: tuple[Box, Box], along: float, unit: Unit
) -> tuple[float, float]:
    """Of the ordinates and of the loads. Flatter sections have a farther pole, but they must stay measurable."""
    heights, size = max(map(_heights, sections), key=np.ptp), unit.factor / leaf.draft.paper.zoom
    upright = leaf.upright(heights, cells[0], unit)
    while True:
        rays = min(fan.scale_in(cells[1], along / upright) for fan in fans)
        flatter = size / round_up(1.01 * size / upright)
        if rays * along / upright > LEAST_POLE_DISTANCE - 1e-6 or flatter * np.ptp(heights) < _FLATTEST:
            return upright, rays
        upright = flatter


def _heights(section: Section) -> list[float]:
    return [0.0, *(corner.value.y for corner in section.corners)]


def _rays(section: Section) -> list[Ray]:
    """Each has the number of the node in which its side ends."""
    ends = enumerate(zip(section.cuts, section.corners[1:], strict=True), start=1)
    return [Ray(cut.value.y, cut.index, str(number), bool(corner.name)) for number, (cut, corner) in ends]


def _section(leaf: Leaf, section: Section, cell: Box, scale: XY, unit: Unit) -> None:
    box = leaf.caption(f"section_{section.quantity}", cell, number=section.wire + 1, unit=unit.name)
    xs, heights = np.array([corner.value.x for corner in section.corners]), _heights(section)
    figure = leaf.figure(section.corners[0].figure, box, xs, heights, scale, unit)
    axis(figure, 0, xs[-1])
    for corner in section.corners[:: len(xs) // _MOST_ORDINATES + 1]:
        with figure.showing(corner.index):
            figure.path([(corner.value.x, 0), (corner.value.x, corner.value.y)], Role.HATCH)
    for side in section.sides:
        with figure.showing(side.index):
            figure.segment(side.operands[0].value, side.operands[1].value, Role.RESULT)
    with figure.showing(READ_OFF):
        label_peaks(leaf, figure, xs, np.array(heights[1:]), unit)
    for corner in section.corners:
        named_point(figure, corner, UP, Role.OUTLINE)
