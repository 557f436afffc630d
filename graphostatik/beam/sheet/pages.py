"""The order of a beam's sheets: load cases, influence lines, the envelope, and trains."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import partial
from typing import TYPE_CHECKING

from graphostatik.beam.model.loads import DEFAULT_CASE
from graphostatik.beam.result import BeamResult
from graphostatik.beam.sheet.chapters import Chapter, Galley
from graphostatik.beam.sheet.comparison import compared_views
from graphostatik.beam.sheet.contents import page_groups
from graphostatik.beam.sheet.envelopes import pattern_chapter, train_chapter
from graphostatik.beam.sheet.influence import influence_chapter
from graphostatik.beam.sheet.view import View
from graphostatik.beam.sheet.windows import cut_windows
from graphostatik.drawing.draft import Regions
from graphostatik.drawing.furniture import bind
from graphostatik.drawing.paper import Page, Paper
from graphostatik.drawing.sheet import refuse_too_many
from graphostatik.languages import Language

if TYPE_CHECKING:
    from graphostatik.beam.solution import BeamSolution


def draw_pages(solution: BeamSolution, results: Sequence[BeamResult], paper: Paper, words: Language) -> list[Page]:
    return bind((view.draft, view.margins) for view in draw_views(solution, results, paper, words))


def draw_views(solution: BeamSolution, results: Sequence[BeamResult], paper: Paper, words: Language) -> list[View]:
    """Moving loads are drawn too, unless one load case was picked out."""
    layout = results[0]._working.frame.layout
    windows = cut_windows(layout, solution.problem.units, Regions(paper).figures, paper.zoom)
    method = words.say(f"beam.method.{solution.method}", case=solution.ostenfeld_case)
    moving = list(_moving_chapters(solution, method, words)) if results is solution.results else []
    loaded = [r for r in results if not moving or r._working.loading.loads or any(r._working.loading.settlements)]
    refuse_too_many(len(windows) * (2 * len(loaded) + len(moving)))
    chapters = [*(_load_case(solution, result, method, words) for result in loaded), *moving]
    galleys = [Galley(chapter, windows, paper, words) for chapter in chapters]
    refuse_too_many(len(windows) * sum(len(galley.pages) for galley in galleys))
    by_ritter = dict(zip(solution.results, solution._by_ritter, strict=False))
    views: list[View] = []
    for chapter, galley in zip(chapters, galleys, strict=True):
        lettered = 0
        if chapter.result in by_ritter:
            compared, lettered = compared_views(chapter, by_ritter[chapter.result], paper, words, len(views))
            views += compared
        views += galley.views(len(views), first_letter=lettered)
    return views


def _load_case(solution: BeamSolution, result: BeamResult, method: str, words: Language) -> Chapter:
    named = result.case != DEFAULT_CASE or len(solution.results) > 1
    groups = partial(page_groups, result._working, magnification=solution.magnification)
    remarks = [words.say("beam.all_patterns")] * any(load.pattern for load in result._working.loading.loads)
    subtitle = words.say("beam.case", name=result.case) * named
    return Chapter(result, subtitle, method, result.check, groups, remarks=remarks)


def _moving_chapters(solution: BeamSolution, method: str, words: Language) -> Iterator[Chapter]:
    trains = solution.problem.trains
    yield from (influence_chapter(line, trains, solution.magnification, method, words) for line in solution.influence)
    if solution.envelope:
        yield pattern_chapter(solution.envelope, method, words)
    yield from (train_chapter(train, method, words) for train in solution.trains)
