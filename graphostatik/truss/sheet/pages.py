"""Which sheets a truss gets, and in which order."""

from __future__ import annotations

from graphostatik.drawing.furniture import bind
from graphostatik.drawing.paper import Page, Paper
from graphostatik.languages import Language
from graphostatik.truss.result import TrussResult
from graphostatik.truss.sheet.diagram import cremona_views
from graphostatik.truss.sheet.displacements import williot_views
from graphostatik.truss.sheet.funicular import funicular_view
from graphostatik.truss.sheet.girder import girder_views
from graphostatik.truss.sheet.sections import section_views
from graphostatik.truss.sheet.view import Job, View

# Further sections follow on the next sheets.
_MOST_SECTIONS_NAMED = 4


def draw_pages(result: TrussResult, paper: Paper, words: Language) -> list[Page]:
    return bind((view.draft, view.finished_margins()) for view in _views(Job(result, paper, words)))


def _views(job: Job) -> list[View]:
    working, views = job.working, cremona_views(job)
    if working.funicular:
        views.append(funicular_view(job, working.funicular))
    if working.girder:
        views += girder_views(job, working.girder, len(views) + 1)
    if working.funicular or working.girder:
        views[0].addenda["truss.load_line"] = job.say("note.reactions_from", sheet=len(views))
    views += section_views(job)
    _refer_to_sections(job, views)
    if working.williot:
        views += williot_views(job, working.williot)
    return views


def _refer_to_sections(job: Job, views: list[View]) -> None:
    """The first sheet says which bars its diagram borrows, and from where."""
    sheets = {figure: number for number, view in enumerate(views, start=1) for figure in view.letters}
    sections = job.working.cremona.sections
    named = [
        job.say("note.section_from", bar=job.bar_name(section.cut.bar), sheet=sheets[section.figure])
        for section in sections[:_MOST_SECTIONS_NAMED]
    ]
    views[0].addenda["truss.from_section"] = " ".join(named) + " …" * (len(sections) > len(named))
