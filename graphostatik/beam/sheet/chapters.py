"""A chapter is the run of pages for one construction. This lays it out, window by window."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

from graphostatik.beam.result import BeamResult
from graphostatik.beam.sheet.record import Record
from graphostatik.beam.sheet.system import system_panel
from graphostatik.beam.sheet.table import usual_table
from graphostatik.beam.sheet.view import Panel, View
from graphostatik.beam.sheet.windows import Window
from graphostatik.beam.spans.corners import MAIN_FIGURE
from graphostatik.drawing.bands import Band, Slot, figure_letters, paginate, stack
from graphostatik.drawing.draft import Draft, Regions
from graphostatik.drawing.furniture import Margins, verdict
from graphostatik.drawing.paper import Paper
from graphostatik.drawing.plane import length_scale
from graphostatik.geometry import Role
from graphostatik.languages import Language
from graphostatik.verdict import Check

_ROWS_OF_FIGURES = ("directions", "forces", "elastic-weights")


@dataclass(frozen=True)
class Chapter:
    """`groups` gives the figures that belong on one page, and `system` replaces the figure of the loaded beam."""

    result: BeamResult
    subtitle: str
    method: str
    check: Check
    groups: Callable[[Record], list[list[Panel]]]
    table: Callable[[View], list[list[str]]] = usual_table
    system: Panel | None = None
    remarks: Sequence[str] = ()
    """Said before the steps of each page."""


class Galley:
    """A chapter's figures, shared out over pages but not yet given their scales."""

    def __init__(self, chapter: Chapter, windows: Sequence[Window], paper: Paper, words: Language) -> None:
        self._chapter, self._windows, self._paper, self._words = chapter, windows, paper, words
        system = chapter.system or system_panel(chapter.result._working)
        groups = chapter.groups(Record(chapter.result, windows))
        self._panels = {panel.band.name: panel for panel in (system, *(panel for group in groups for panel in group))}
        bands = [[panel.band for panel in group] for group in groups]
        self.pages: list[list[Band]] = paginate(system.band, bands, Regions(paper).figures.height)
        self.pages.sort(key=lambda page: all(band.name != MAIN_FIGURE for band in page))

    def views(
        self, before: int, pages: Sequence[Sequence[Slot]] | None = None, first_letter: int = 0
    ) -> Iterator[View]:
        """Page by page, and within a page window by window, so that a figure continues on the next sheet."""
        result = self._chapter.result
        pages = pages or stack(self.pages, Regions(self._paper).figures, self._paper.zoom)
        slots = {slot.band.name: slot for page in pages for slot in page}
        letters = dict(zip(slots, figure_letters(first_letter), strict=False))
        scales: dict[str, float] = {}
        for page in pages:
            on_page = [slot.band.name for slot in page]
            for window in self._windows:
                before += 1
                draft = Draft(self._paper, self._words, result.construction)
                view = View(
                    result._working, window, draft, self._margins(window, draft), slots, scales, letters, on_page
                )
                draw_projections(view, page, before)
                for slot in page:
                    self._panels[slot.band.name].draw(view, slot)
                view.margins.table = self._chapter.table(view)
                yield view

    def _margins(self, window: Window, draft: Draft) -> Margins:
        chapter, words = self._chapter, self._words
        beam = chapter.result._working.beam
        return Margins(
            " – ".join(filter(None, (beam.title or words.say("beam.title"), chapter.subtitle))),
            method=chapter.method,
            signs=words.say("beam.signs"),
            notes=list(chapter.remarks),
            scales=[length_scale(draft, window.scale, beam.units)],
            verdict=verdict(words, chapter.check),
        )


def draw_projections(view: View, page: Sequence[Slot], number: int) -> None:
    """The support verticals through the figures that share the beam's scale, and the match lines."""
    pad, window = view.draft.pad, view.window
    for slot in page[1:]:
        if not slot.band.name.startswith(_ROWS_OF_FIGURES):
            view.project(slot, view.stops)
    for x, neighbour, outwards in ((window.start, number - 1, -1), (window.end, number + 1, 1)):
        if 0 < x < view.working.beam.length:
            top, bottom = page[0].box.top, page[-1].box.bottom
            pad.stroke([(window.x(x), top), (window.x(x), bottom)], Role.MATCH)
            text = view.draft.words.say("sheet.match_line", number=neighbour)
            pad.label(text, (window.x(x), bottom - 2), side=(-outwards, 0))
