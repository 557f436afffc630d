"""Lays out the sheet, and words its margins."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from math import hypot

from graphostatik.arch.result import ArchResult
from graphostatik.arch.sections import LinePoint, sides
from graphostatik.arch.sheet.diagrams import diagram_wish, draw_eccentricities, draw_moments
from graphostatik.arch.sheet.dimensions import dimensioned_border, draw_dimensions
from graphostatik.arch.sheet.joint import draw_joint, room_for_joint, worst_joint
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
        table=comparison_table(draft, list(_columns(result, words))),
        verdict=verdict(words, result.check),
    )
    view = PlaneView(draft, margins)
    board, cells = _draw_figures(view, result, say(f"arch.plan.{shape}"))
    pens = PASSAGE_PENS | {Role.RESULT: f"arch.legend.{shape}", Role.MEASURE: "arch.legend.outside"}
    margins.legend = used_legend(words, (board.plan, board.forces), pens)
    notes = view.stage_notes(_GIVENS)
    if arch.ring:
        diagram, detail = room_for_joint(result, cells[2])
        draw_eccentricities(view, result, diagram)
        if detail:
            draw_joint(view, result, detail)
            notes["arch.joints"] = f"(a, d) {words.explain('arch.joints')}"
        view.state([_ring_verdict(result, words)], cells[0])
        margins.notes = [*notes.values(), f"(c) {words.explain('arch.eccentricities')}"]
    elif wish := diagram_wish(result):
        draw_moments(view, result, cells[2], wish)
        margins.notes = [*notes.values(), _moment_note(result, words)]
    else:
        margins.notes = [*notes.values(), *[say("arch.no_moments")] * arch.is_shaped]
    margins.notes += _station_notes(result, words)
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


def _moment_note(result: ArchResult, words: Language) -> str:
    spread = any(weight.spread for weight in result._working.line.strips.weights)
    return f"(c) {words.explain('arch.moments')}" + f" {words.say('arch.note.strip_edges')}" * spread


def _station_notes(result: ArchResult, words: Language) -> list[str]:
    stations, noise = [one for one in result.stations if isinstance(one, LinePoint)], result._working.line.noise
    jumps = any(abs(one.force_left - one.force_right) > noise for one in stations)
    return [words.say("arch.note.station_force") + f" {words.say('arch.note.jump')}" * jumps] if stations else []


def _ring_verdict(result: ArchResult, words: Language) -> str:
    listed = [str(first) if first == last else f"{first}–{last}" for first, last in result.outside_middle_third]
    if not listed:
        return words.say("arch.keeps")
    return words.say("arch.leaves", joints=", ".join(listed[:12]) + "…" * (len(listed) > 12))


def _columns(result: ArchResult, words: Language) -> Iterator[Column]:
    arch, line, pressures, matrix = result._working
    units, force = arch.units, line.final.line.window.size
    moment = force * arch.layout.axis.size
    for name, drawn, checked in zip("AB", result.reactions.values(), (matrix.left, matrix.right), strict=True):
        yield from component_columns(name, units.force, drawn, checked, force)
    for name, (place, after, value) in zip(("max", "min"), result._peaks, strict=False):
        about = arch.layout.axis.point(place)
        yield Column(f"{name} M", units.moment, value, -matrix.thrust(place, after).about(about), moment)
    if (worst := worst_joint(result)) is not None:
        joint, (reading, after, _) = arch.layout.joints[worst], pressures[worst]
        inner, outer = (matrix.thrust(joint.place, after).about(at) for at in (joint.inner, joint.outer))
        offset = (inner / (inner - outer) - 0.5) * reading.thickness
        yield Column(lettered(f"e_{worst}"), units.length, reading.eccentricity or 0, offset, reading.thickness)
    yield from _station_columns(result, words)


def _station_columns(result: ArchResult, words: Language) -> Iterator[Column]:
    """One for each side, where the value jumps."""
    arch, line, _, matrix = result._working
    force, size = line.final.line.window.size, arch.layout.axis.size
    for number, (place, station) in enumerate(zip(arch.layout.stations, result.stations, strict=True), start=1):
        name, thrusts = lettered(f"s_{number}"), [matrix.thrust(place, after) for after in sides(place)]
        if isinstance(station, LinePoint):
            name, unit, among = f"N({name})", arch.units.force, force
            drawn, checked = (station.force_left, station.force_right), [hypot(one.x, one.y) for one in thrusts]
        else:
            name, unit, among = f"M({name})", arch.units.moment, force * size
            drawn, checked = (station.moment_left, station.moment_right), [-one.about(station.at) for one in thrusts]
        if abs(drawn[0] - drawn[1]) <= line.noise * among / force:
            yield Column(name, unit, drawn[1], checked[1], among)
        else:
            for side, ours, theirs in zip(("left", "right"), drawn, checked, strict=True):
                yield Column(words.say(f"arch.side.{side}", name=name), unit, ours, theirs, among)
