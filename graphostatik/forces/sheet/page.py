"""Lays out the sheet, and words its margins."""

from __future__ import annotations

from collections.abc import Sequence

from graphostatik.drawing.draft import Draft
from graphostatik.drawing.funiculars import PASSAGE_PENS, Board, shown_points
from graphostatik.drawing.furniture import Margins, bind, verdict
from graphostatik.drawing.paper import Box, Page, Paper
from graphostatik.drawing.plane import Wish, share_out
from graphostatik.drawing.plane_view import PlaneView
from graphostatik.drawing.wording import Column, comparison_table, component_columns, used_legend
from graphostatik.forces.result import ForcesResult
from graphostatik.forces.sheet.bars import bar_border
from graphostatik.forces.sheet.dimensions import dimensioned_border, draw_dimensions
from graphostatik.forces.sheet.figures import Figures, support_names
from graphostatik.geometry import Point, Role
from graphostatik.geometry.funiculars import FORCES, PLAN
from graphostatik.languages import Language
from graphostatik.text import lettered

# Room for an arrow and its label, and how far off a point may lie, in sizes, and still widen its figure.
_PLAN_BORDER, _PLAN_REACH, _FORCES_REACH = 19.0, 1.4, 12.0
# Parallels run on past the poles of a funicular through given points.
_FORCES_BORDER, _PASSAGE_BORDER = Box(11, 6, 11, 6), Box(16, 12, 16, 12)
_GIVENS = ("funicular.actions", "funicular.points", "forces.bearings", "forces.lines", "forces.start")
_PENS = {
    Role.LOAD: "funicular.legend.load",
    Role.GUIDE: "funicular.legend.action",
    Role.RAY: "forces.legend.ray",
    Role.CONSTRUCTION: "forces.legend.string",
    Role.AUXILIARY: "funicular.legend.auxiliary",
    Role.RESULT: "forces.legend.result",
    Role.PROJECTION: "funicular.legend.produced",
}
_TASK_PENS = {
    "resultant": {},
    "reactions": {Role.TRIAL: "funicular.legend.closing"},
    "resolution": {Role.TRIAL: "funicular.legend.culmann"},
    "through": PASSAGE_PENS,
}


def draw_pages(results: Sequence[ForcesResult], paper: Paper, words: Language) -> list[Page]:
    return bind(_draft(result, paper, words) for result in results)


def _draft(result: ForcesResult, paper: Paper, words: Language) -> tuple[Draft, Margins]:
    system, draft = result._system, Draft(paper, words, result.construction)
    margins = Margins(
        system.title or words.say("forces.title"),
        method=words.say(f"forces.method.{system.task}"),
        signs=words.say("forces.signs"),
        table=comparison_table(draft, _columns(result)),
        verdict=verdict(words, result.check),
    )
    view = PlaneView(draft, margins)
    board, wish = _lay_out(view, result)
    draw_dimensions(board.plan, system, wish, words)
    Figures(board, result, words, wish).draw()
    read_off = f"forces.read.{result.resultant.type if system.task == 'resultant' else system.task}"
    margins.notes = [*view.stage_notes(_GIVENS).values(), words.explain(read_off), _moment_note(result, words)]
    pens = _PENS | _TASK_PENS[system.task] | (_TASK_PENS["reactions"] if len(system.through) == 2 else {})
    margins.legend = used_legend(words, (board.plan, board.forces), pens)
    return draft, margins


def _moment_note(result: ForcesResult, words: Language) -> str:
    name = support_names(result._system).get((0, 0))
    origin = words.say("forces.origin_at", name=name) if name else words.say("forces.origin")
    further = {"forces.arm": result.resultant.type == "force", "forces.stations": bool(result._system.stations)}
    return " ".join([origin, *(words.say(key) for key, applies in further.items() if applies)])


def _lay_out(view: PlaneView, result: ForcesResult) -> tuple[Board, Wish]:
    system, c, line = result._system, result.construction, result._drawn.resultant.funicular.line
    near = [at for at in [(0.0, 0.0), *system.stations] if line.plan.remoteness(Point(*at)) <= _PLAN_REACH]
    places = [*system.landmarks, *near, *shown_points(c, line, PLAN, _PLAN_REACH)]
    corners = [result._drawn.resultant.funicular.pole.value, *shown_points(c, line, FORCES, _FORCES_REACH)]
    border = dimensioned_border(system, bar_border(system, _PLAN_BORDER))
    wishes = [
        Wish.showing(places, system.units, border, 3),
        Wish.showing(corners, None, _PASSAGE_BORDER if system.through else _FORCES_BORDER),
    ]
    cells, say = share_out(view.draft, view.draft.regions.figures, wishes), view.words.say
    plan = view.figure(PLAN, say("funicular.plan"), cells[0], wishes[0])
    forces = view.figure(FORCES, say("funicular.forces"), cells[1], wishes[1], system.units.force)
    return Board(c, plan, forces, line), wishes[0]


def _columns(result: ForcesResult) -> list[Column]:
    system, drawn, checked = result._system, result._drawn, result._checked
    line, units = drawn.resultant.funicular.line, system.units
    force, moment = line.window.size, line.window.size * line.plan.size

    def vector(name: str, ours: tuple[float, float], theirs: tuple[float, ...]) -> list[Column]:
        return component_columns(name, units.force, ours, theirs, force)

    columns = []
    for name, share, components in zip("AB" if system.pin else "", drawn.shares, checked.shares, strict=False):
        columns += vector(name, share.components, components)
    for number, (size, (x, y), along) in enumerate(zip(result.resolution, checked.shares, system.lines, strict=False)):
        name = lettered(f"X_{number + 1}")
        columns.append(Column(name, units.force, size, x * along.direction[0] + y * along.direction[1], force))
    if drawn.change:
        final = drawn.change.final
        columns += vector("A", final.force(0), checked.strings[0])
        (x, y), last = final.force(-1), checked.strings[-1]
        columns += vector("B", (-x, -y), (-last.x, -last.y))
    columns += vector("R", result.resultant.components, checked.resultant)
    for number, at in enumerate([(0.0, 0.0), *system.stations]):
        name = f"M({lettered(f's_{number}')})" if number else "M₀"
        columns.append(Column(name, units.moment, result.moment_about(at), checked.resultant.about(at), moment))
    return columns
