"""Ostenfeld's and Ritter's constructions of one beam, side by side at the same scales."""

from __future__ import annotations

from dataclasses import replace
from functools import partial

from graphostatik.beam.result import BeamResult
from graphostatik.beam.sheet.chapters import Chapter, Galley
from graphostatik.beam.sheet.contents import compared_group
from graphostatik.beam.sheet.table import compared_table
from graphostatik.beam.sheet.view import View
from graphostatik.beam.sheet.windows import cut_windows
from graphostatik.drawing.bands import stack
from graphostatik.drawing.draft import Regions
from graphostatik.drawing.furniture import add_scale
from graphostatik.drawing.lettering import HEADING
from graphostatik.drawing.paper import Paper
from graphostatik.drawing.plane import columns
from graphostatik.geometry import Role
from graphostatik.languages import Language
from graphostatik.verdict import Check


def compared_views(
    chapter: Chapter, by_ritter: BeamResult, paper: Paper, words: Language, before: int
) -> tuple[list[View], int]:
    """With the number of figures that they letter."""
    area, results = Regions(paper).figures, (chapter.result, by_ritter)
    halves, work = columns(area, (1, 1)), by_ritter._working
    shared = replace(
        chapter, check=Check(max(result.check.error for result in results)), table=partial(compared_table, work)
    )
    galleys = [
        Galley(
            replace(shared, result=result, groups=partial(compared_group, result._working)),
            cut_windows(work.frame.layout, work.beam.units, half, paper.zoom),
            paper,
            words,
        )
        for result, half in zip(results, halves, strict=True)
    ]
    stacked = iter(stack([page for galley in galleys for page in galley.pages], area, paper.zoom))
    sides, letters = [], 0
    for galley, half, name in zip(galleys, halves, ("Ostenfeld", "Ritter"), strict=True):
        pages = [
            [slot._replace(box=slot.box._replace(left=half.left, right=half.right)) for slot in next(stacked)]
            for _ in galley.pages
        ]
        sides.append(list(galley.views(before, pages, letters)))
        letters += len(sides[-1][0].letters)
        for view in sides[-1]:
            view.draft.pad.text(name, (half.right - 3, half.top + 4.5), 1.4 * HEADING, anchor="end", bold=True)
    views = []
    for index in range(max(map(len, sides))):
        view, *others = (side[index] for side in sides if index < len(side))
        view.draft.pad.stroke([(halves[0].right, area.top), (halves[0].right, area.bottom)], Role.DIMENSION)
        for other in others:
            view.draft.adopt(other.draft, "ritter-")
            said = {note.partition(" ")[2] for note in view.margins.notes}
            view.margins.notes += [note for note in other.margins.notes if note.partition(" ")[2] not in said]
            view.margins.legend |= other.margins.legend
            for bar in other.margins.scales:
                for letter in bar.letters:
                    add_scale(view.margins, words, letter, bar.per_unit, bar.unit)
        views.append(view)
    return views, letters
