"""First the whole beam with its results; then the construction on the springs that are drawn."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

from graphostatik.beam.bed.result import BedResult
from graphostatik.beam.bed.sheet.closing import BARE_FIGURE, bare_panel
from graphostatik.beam.bed.sheet.diagrams import deflection_panel, edges, moment_panel, pressure_panel, shear_panel
from graphostatik.beam.bed.sheet.system import as_given, bedded_system_panel, springs_panel
from graphostatik.beam.bed.sheet.table import comparison
from graphostatik.beam.model.loads import DEFAULT_CASE
from graphostatik.beam.sheet.chapters import draw_projections
from graphostatik.beam.sheet.contents import construction_groups
from graphostatik.beam.sheet.record import Record
from graphostatik.beam.sheet.table import support_table
from graphostatik.beam.sheet.view import Panel, View
from graphostatik.beam.sheet.windows import Window, cut_windows
from graphostatik.beam.spans.layout import Layout
from graphostatik.drawing.bands import Band, Slot, figure_letters, paginate, stack
from graphostatik.drawing.draft import Draft, Regions
from graphostatik.drawing.furniture import Margins, bind, verdict
from graphostatik.drawing.paper import Page, Paper
from graphostatik.drawing.plane import length_scale
from graphostatik.languages import Language

if TYPE_CHECKING:
    from graphostatik.beam.bed.solution import BedSolution

# With this much paper for each field, the closing lines stand in one piece, and are repeated on the first sheet.
_NARROWEST_FIELD = 20


def draw_pages(solution: BedSolution, results: Sequence[BedResult], paper: Paper, words: Language) -> list[Page]:
    views: list[View] = []
    for result in results:
        views += _Sheets(solution, result, paper, words).views(len(views))
    return bind((view.draft, view.margins) for view in views)


class _Sheets:
    """The pages of one loading."""

    def __init__(self, solution: BedSolution, result: BedResult, paper: Paper, words: Language) -> None:
        self._solution, self._result, self._paper, self._words = solution, result, paper, words
        self._area = Regions(paper).figures
        self._sprung, self._given = result.drawn._working, as_given(result._drawn)
        layout = self._sprung.frame.layout
        self._in_one_piece = len(layout.fields) * _NARROWEST_FIELD <= self._area.width
        self._windows = (
            [self._whole(layout)]
            if self._in_one_piece
            else cut_windows(layout, self._sprung.beam.units, self._area, paper.zoom)
        )
        self._panels: dict[str, Panel] = {}
        self._overview, self._details = self._lay_out()
        self._slots = {slot.band.name: slot for page in (*self._overview, *self._details) for slot in page}
        self._letters = dict(zip(self._slots, figure_letters(), strict=False))
        self._scales: dict[str, float] = {}

    def views(self, before: int) -> Iterator[View]:
        yield from map(self._overview_page, self._overview)
        before += len(self._overview)
        for page in self._details:
            for window in self._windows:
                before += 1
                view = self._view(page, window)
                draw_projections(view, page, before)
                for slot in page:
                    self._panels[slot.band.name].draw(view, slot)
                view.margins.table = support_table(view)
                yield view

    def _whole(self, layout: Layout) -> Window:
        fields = layout.fields
        one = replace(layout, fields=(replace(fields[0], end=fields[-1].end),))
        (window,) = cut_windows(one, self._sprung.beam.units, self._area, self._paper.zoom)
        return window._replace(fields=range(len(fields)))

    def _lay_out(self) -> tuple[list[list[Slot]], list[list[Slot]]]:
        fine, drawn = self._result._fine, self._result._drawn
        record = Record(self._result.drawn, self._windows)
        groups = construction_groups(self._sprung, record, self._solution.magnification)
        first = [panel(fine, drawn) for panel in (pressure_panel, moment_panel, shear_panel, deflection_panel)]
        if self._in_one_piece:
            first.insert(0, bare_panel(drawn, record))
        overview = self._paginate(bedded_system_panel(self._given, drawn), [first])
        pages = stack([*overview, *self._paginate(springs_panel(self._sprung), groups)], self._area, self._paper.zoom)
        return pages[: len(overview)], pages[len(overview) :]

    def _paginate(self, head: Panel, groups: Sequence[Sequence[Panel]]) -> list[list[Band]]:
        self._panels |= {panel.band.name: panel for group in ([head], *groups) for panel in group}
        return paginate(head.band, [[panel.band for panel in group] for group in groups], self._area.height)

    def _overview_page(self, page: Sequence[Slot]) -> View:
        sprung = self._view(page, self._windows[0])
        window = self._whole(self._given.frame.layout)
        view = replace(sprung, working=self._given, window=window)
        view.margins.scales[0] = length_scale(view.draft, window.scale, self._given.beam.units)
        view.margins.notes.append(f"({self._letters['system']}) {self._words.explain('bed.springs')}")
        view.margins.notes.append(self._fineness())
        guides = sorted({*view.stops, *edges(self._result._drawn) * self._in_one_piece})
        self._panels["system"].draw(view, page[0])
        for slot in page[1:]:
            is_chain = slot.band.name == BARE_FIGURE
            self._panels[slot.band.name].draw(sprung if is_chain else view, slot)
            view.project(slot, sprung.stops if is_chain else guides)
        view.margins.table = comparison(view.draft, self._result._fine, self._result._drawn)
        return view

    def _view(self, page: Sequence[Slot], window: Window) -> View:
        draft, on_page = Draft(self._paper, self._words, self._result.construction), [slot.band.name for slot in page]
        return View(
            self._sprung, window, draft, self._margins(draft, window), self._slots, self._scales, self._letters, on_page
        )

    def _margins(self, draft: Draft, window: Window) -> Margins:
        beam, result, words = self._solution.problem, self._result, self._words
        title = beam.title or words.say("bed.title")
        if result.case != DEFAULT_CASE or len(self._solution.results) > 1:
            title += f" – {words.say('beam.case', name=result.case)}"
        return Margins(
            title,
            method=words.say("bed.method", springs=result._drawn.springs, case=self._solution.ostenfeld_case),
            signs=words.say("beam.signs"),
            scales=[length_scale(draft, window.scale, beam.units)],
            verdict=verdict(words, result.check),
        )

    def _fineness(self) -> str:
        fineness, words = self._result.discretisation, self._words
        error, drawn_error = (words.number(100 * max(e, 1e-6), 2) for e in (fineness.error, fineness.drawn_error))
        if fineness.springs == fineness.drawn_springs:
            return words.say("bed.fineness.same", springs=fineness.springs, error=error)
        return words.say(
            "bed.fineness.finer",
            drawn=fineness.drawn_springs,
            drawn_error=drawn_error,
            springs=fineness.springs,
            error=error,
        )
