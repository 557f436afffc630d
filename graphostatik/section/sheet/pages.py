"""The pages of each result. The first has the main figure."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from graphostatik.drawing.furniture import bind
from graphostatik.drawing.paper import Page, Paper
from graphostatik.languages import Language
from graphostatik.section.result import SectionResult
from graphostatik.section.sheet.centroid import draw_centroid_page
from graphostatik.section.sheet.inertia import draw_inertia_page, draw_product_page
from graphostatik.section.sheet.kern import draw_kern_page
from graphostatik.section.sheet.shear import draw_shear_page
from graphostatik.section.sheet.stresses import draw_stress_page
from graphostatik.section.sheet.view import View


def draw_pages(results: Sequence[SectionResult], paper: Paper, words: Language) -> list[Page]:
    return bind((view.draft, view.finished()) for result in results for view in _views(result, paper, words))


def _views(result: SectionResult, paper: Paper, words: Language) -> Iterator[View]:
    working = result._working
    if working.shear:
        yield draw_shear_page(View(result, paper, words, "shear"), working.shear)
    if working.inertia:
        yield draw_centroid_page(View(result, paper, words, "centroid"), working.inertia)
        yield draw_inertia_page(View(result, paper, words, "inertia"), working.inertia)
        yield draw_product_page(View(result, paper, words, "inertia"), working.inertia)
    if working.kern:
        yield draw_kern_page(View(result, paper, words, "kern"), working.kern)
    if working.diagram:
        yield draw_stress_page(View(result, paper, words, "stresses"), working.diagram)
