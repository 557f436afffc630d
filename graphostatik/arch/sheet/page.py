"""Lays out the sheet, and words its margins."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from math import hypot

from graphostatik.arch.result import ArchResult
from graphostatik.arch.sections import LinePoint
from graphostatik.arch.sheet.diagrams import diagram_wish, draw_eccentricities, draw_moments
from graphostatik.arch.sheet.dimensions import dimensioned_border, draw_dimensions
from graphostatik.arch.sheet.loads import lay_bands
from graphostatik.arch.sheet.plan import body_points, draw_construction
from graphostatik.drawing.draft import Draft
from graphostatik.drawing.funiculars import PASSAGE_PENS, Board, shown_points
from graphostatik.drawing.furniture import Margins, bind, verdict
from graphostatik.drawing.paper import Box, Page, Paper
from graphostatik.drawing.plane import Wish, share_out
from graphostatik.drawing.plane_view import PlaneView
from graphostatik.drawing.wording import Column, comparison_table, component_columns, used_legend
from graphostatik.geometry import Role
from graphostatik.geometry.funiculars import FORCES, PLAN
from graphostatik.languages import Language
from graphostatik.text import lettered

# Room for arrows and dimensions, and how far off a point may lie, in sizes, and still widen its figure.
_PLAN_BORDER, _PLAN_REACH, _FORCES_REACH, _FORCES_BORDER = Box(15, 6, 15, 17), 1.3, 12.0, Box(17, 5, 17, 4)
_GIVENS = ("funicular.actions", "funicular.points")


def draw_pages(results: Sequence[ArchResult], paper: Paper, words: Language) -> list[Page]:
    return bind(_draft(result, paper, words) for result in results)


def _draft(result: ArchResult, paper: Paper, words: Language) -> tuple[Draft, Margins]:
    arch, draft, say = result._working.arch, Draft(paper, words, result.construction), words.say
    shape = "cable" if arch.cable else "ring" if arch.ring else "arch"
    margins = Margins(
        arch.title or say(f"arch.title.{shape}"),
        method=say(f"arch.method.{shape}"),
        signs=say("arch.cable_signs" if arch.cable else "arch.signs"),
        table=comparison_table(draft, list(_columns(result))),
        verdict=verdict(words, result.check),
    )
    view = PlaneView(draft, margins)
    board, cells = _draw_figures(view, result, say(f"arch.plan.{shape}"))
    pens = PASSAGE_PENS | {Role.RESULT: f"arch.legend.{shape}", Role.MEASURE: "arch.legend.outside"}
    margins.legend = used_legend(words, (board.plan, board.forces), pens)
    margins.notes = [*view.stage_notes(_GIVENS).values()]
    if arch.ring:
        draw_eccentricities(draft, result, cells[2])
        view.state([_ring_verdict(result, words)], cells[0])
        margins.notes.append(f"(c) {words.explain('arch.eccentricities')}")
    elif wish := diagram_wish(result):
        draw_moments(view, result, cells[2], wish)
        margins.notes.append(f"(c) {words.explain('arch.moments')}")
    elif arch.is_shaped:
        margins.notes.append(say("arch.no_moments"))
    return draft, margins


def _draw_figures(view: PlaneView, result: ArchResult, caption: str) -> tuple[Board, list[Box]]:
    """The plan and the force polygon. A third cell is left for the diagram, if there is one."""
    (arch, line), c, words = result._working[:2], result.construction, view.words
    load_line, aside = line.final.line, {step.value for step in line.change.meetings.values()}
    drawn = [*body_points(arch), *(at for at in shown_points(c, load_line, PLAN, _PLAN_REACH) if at not in aside)]
    bands = lay_bands(arch, drawn)
    places = [*drawn, *(force.at for force in arch.forces), *(at for band in bands for at in (*band.base, *band.top))]
    corners = [line.final.pole.value, line.change.trial.pole.value, *shown_points(c, load_line, FORCES, _FORCES_REACH)]
    border = dimensioned_border(arch, places, _PLAN_BORDER)
    wishes = [Wish.showing(places, arch.units, border, 4), Wish.showing(corners, None, _FORCES_BORDER, 1.5)]
    cells = share_out(view.draft, view.draft.regions.figures, [*wishes, *filter(None, [diagram_wish(result)])])
    plan = view.figure(PLAN, caption, cells[0], wishes[0])
    forces = view.figure(FORCES, words.say("funicular.forces"), cells[1], wishes[1], arch.units.force)
    view.state([_thrust(result, words)], cells[1])
    draw_dimensions(plan, arch, wishes[0], words)
    board = Board(c, plan, forces, load_line)
    draw_construction(board, result, bands, words)
    return board, cells


def _thrust(result: ArchResult, words: Language) -> str:
    """Under loads that are not upright it changes along the span."""
    arch, line = result._working[:2]
    thrust = f"H = {words.number(abs(result.thrust), among=line.final.line.window.size)} {arch.units.force}"
    varies = any(abs(weight.components[0]) > line.noise for weight in line.strips.weights)
    return words.say("arch.at_crown", thrust=thrust) if varies else thrust


def _ring_verdict(result: ArchResult, words: Language) -> str:
    listed = [str(first) if first == last else f"{first}–{last}" for first, last in result.outside_middle_third]
    if not listed:
        return words.say("arch.keeps")
    return words.say("arch.leaves", joints=", ".join(listed[:12]) + "…" * (len(listed) > 12))


def _columns(result: ArchResult) -> Iterator[Column]:
    arch, line, pressures, matrix = result._working
    units, force = arch.units, line.final.line.window.size
    moment = force * arch.layout.axis.size
    for name, drawn, checked in zip("AB", result.reactions.values(), (matrix.left, matrix.right), strict=True):
        yield from component_columns(name, units.force, drawn, checked, force)
    for name, (place, after, value) in zip(("max", "min"), result._peaks, strict=False):
        about = arch.layout.axis.point(place)
        yield Column(f"{name} M", units.moment, value, -matrix.thrust(place, after).about(about), moment)
    pressed = [i for i, joint in enumerate(result.joints) if joint.eccentricity is not None]
    if pressed:
        worst = max(
            pressed, key=lambda i: round(abs(result.joints[i].eccentricity or 0) / result.joints[i].thickness, 9)
        )
        joint, (reading, after, _) = arch.layout.joints[worst], pressures[worst]
        inner, outer = (matrix.thrust(joint.place, after).about(at) for at in (joint.inner, joint.outer))
        offset = (inner / (inner - outer) - 0.5) * reading.thickness
        yield Column(lettered(f"e_{worst}"), units.length, reading.eccentricity or 0, offset, reading.thickness)
    for number, (place, station) in enumerate(zip(arch.layout.stations, result.stations, strict=True), start=1):
        checked, name = matrix.thrust(place, place < arch.layout.axis.corners[-1]), lettered(f"s_{number}")
        if isinstance(station, LinePoint):
            yield Column(f"S({name})", units.force, station.force_right, hypot(checked.x, checked.y), force)
        else:
            yield Column(f"M({name})", units.moment, station.moment_right, -checked.about(station.at), moment)
