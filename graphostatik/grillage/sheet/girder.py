"""The sheet of one girder: the ship above, the girder's figures below, and its force polygon beside them."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace

from graphostatik.beam.sheet.diagrams import deflection_unit
from graphostatik.drawing.bands import CAPTION_HEIGHT, Band, Slot, stack
from graphostatik.drawing.draft import Draft
from graphostatik.drawing.furniture import Margins, table_fits, verdict
from graphostatik.drawing.paper import Box, Paper
from graphostatik.drawing.plane import columns, length_scale
from graphostatik.drawing.scales import LENGTH_STEPS, fitting_scale
from graphostatik.geometry import Role
from graphostatik.grillage.result import GrillageResult
from graphostatik.grillage.sheet.diagrams import girder_panels
from graphostatik.grillage.sheet.findings import definitions, draw_findings, findings_height
from graphostatik.grillage.sheet.polygon import PolygonFigure
from graphostatik.grillage.sheet.ship import draw_plan, draw_section
from graphostatik.grillage.sheet.view import View
from graphostatik.languages import Language

_SHIP_SHARE, _TALLEST_HEAD, _GIRDER_SHARE = 0.31, 0.46, 0.81
_SIDE_ROOM = 5.0
_ROLES = (Role.LOAD, Role.RAY, Role.CURVE, Role.RESULT, Role.CHECK)


def draw_girder(
    result: GrillageResult, girder: int, title: str, paper: Paper, words: Language
) -> tuple[Draft, Margins]:
    work, draft = result._working, Draft(paper, words, result.construction)
    name = words.say("grillage.part.girder", number=girder + 1, ends=words.say(f"grillage.ends.{work.ends}"))
    margins = Margins(
        f"{title} – {name}",
        method=words.say("grillage.method"),
        signs=words.say("grillage.signs.upward"),
        legend={role: words.say(f"grillage.legend.{role}") for role in _ROLES},
        verdict=verdict(words, result.check),
        calculated=bool(result.calculated_points),
    )
    view = View(result, girder, draft, margins)
    top = _draw_head(view, draft.regions.figures)
    symbols = definitions(view)
    _draw_figures(view, draft.regions.figures._replace(top=top))
    # On small paper, these give way to the steps.
    margins.notes += symbols
    margins.table = _table(view)
    return draft, margins


def _draw_head(view: View, area: Box) -> float:
    """Returns its lower edge."""
    floor = view.work.grillage.floor
    cells = columns(area, [3.3, 3.4, 3.3] if floor else [1])
    if floor and findings_height(view, cells[-1].width) > _TALLEST_HEAD * area.height:
        cells = columns(area, [2.9, 2.7, 4.4])
    height = max(findings_height(view, cells[-1].width), _SHIP_SHARE * area.height if floor else 0.0)
    cells = [cell._replace(bottom=area.top + height) for cell in cells]
    if floor:
        draw_plan(view, cells[0], floor)
        draw_section(view, cells[1], floor)
    draw_findings(view, cells[-1])
    return area.top + height


def _draw_figures(view: View, area: Box) -> None:
    grillage, draft, polygon = view.work.grillage, view.draft, PolygonFigure(view)
    size, room = grillage.units.millimetres, min(_GIRDER_SHARE * area.width, area.width - polygon.least_width)
    scale = size * fitting_scale(grillage.length * size, room - 2 * _SIDE_ROOM, draft.paper.zoom, LENGTH_STEPS)
    view.margins.scales.append(length_scale(draft, scale, grillage.units))
    left = area._replace(right=area.left + scale * grillage.length + 2 * _SIDE_ROOM)
    panels, right = girder_panels(view), area._replace(left=left.right)
    bands = [panel.band for panel in panels]
    slots = _stack(bands, left, draft.paper.zoom, lambda moments: polygon.is_too_steep(right, scale / moments))
    for panel, slot in zip(panels, slots, strict=True):
        name, origin = f"{slot.band.name}-{view.girder + 1}", (left.left + _SIDE_ROOM, slot.zero)
        if slot.band.name == "girder":
            polygon.draw(right, scale / slot.scale, slot.box.centre[1])
        draft.caption(
            view.caption(panel.caption, unit=panel.unit), slot.box._replace(top=slot.box.top - CAPTION_HEIGHT)
        )
        if slot.band.reach:
            view.scale_bar(slot.scale / panel.factor, panel.unit)
        room_box = slot.box._replace(top=slot.box.top - 1, right=slot.box.right + 4)
        panel.draw(draft.figure(name, origin, (scale, -slot.scale), slot.box, room_box))
        for x in (origin[0], origin[0] + scale * grillage.length):
            draft.pad.stroke([(x, slot.box.top), (x, slot.box.bottom)], Role.PROJECTION)


def _stack(bands: Sequence[Band], area: Box, zoom: float, is_too_steep: Callable[[float], bool]) -> list[Slot]:
    """The funicular is flattened until its scale suits the force polygon, and the other figures take up the room."""
    (slots,) = stack([bands], area, zoom)
    funicular = next(slot for slot in slots if slot.band.name == "girder")
    band, scale = funicular.band, funicular.scale
    while band.reach and is_too_steep(scale):
        scale = fitting_scale(1, 0.99 * scale, zoom)
    if scale == funicular.scale:
        return slots
    flat = replace(band, least=scale * band.reach, wish=scale * band.reach)
    return stack([[flat if own is band else own for own in bands]], area, zoom)[0]


def _table(view: View) -> list[list[str]]:
    """At as many evenly spaced floors as there is room for."""
    work, words = view.work, view.draft.words
    grillage, (unit, factor), rows = work.grillage, deflection_unit(work.grillage.units), []
    for steps in (10, 8, 6, 4, 2, 1):
        numbers = sorted({round(grillage.bays * step / steps) for step in range(steps + 1)})
        places = [grillage.positions[number] for number in numbers]
        sources: dict[str, list[object]] = {
            "drawn": [view.result.at(x, view.girder + 1) for x in places],
            "matrix": [work.grid.cut(view.girder, x) for x in places],
        }
        rows = [[words.say("grillage.floor"), *map(str, numbers)]]
        for quantity, own_unit, times, size in (
            ("moment", grillage.units.moment, 1.0, work.force_size * grillage.length),
            ("deflection", unit, factor, work.deflection_size * factor),
        ):
            for source, sections in sources.items():
                name = words.say(f"beam.table.{source}", quantity=words.say(f"beam.table.{quantity}"), unit=own_unit)
                values = (getattr(section, quantity) * times for section in sections)
                rows.append([name, *(words.number(value, 4, among=size) for value in values)])
        if table_fits(view.draft, rows):
            break
    return rows
