"""Gathers the sheets of all parts, and numbers them through."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from graphostatik.beam.sheet.pages import draw_views
from graphostatik.drawing.draft import Draft
from graphostatik.drawing.furniture import bind
from graphostatik.drawing.paper import Margins, Page, Paper
from graphostatik.grillage.result import GrillageResult
from graphostatik.grillage.sheet.girder import draw_girder
from graphostatik.grillage.sheet.parts import Part, floor_parts, frame_parts, governing_parts, mode_parts
from graphostatik.languages import Language


@dataclass(frozen=True)
class _Continued(Language):
    """For a beam whose sheets follow others: its match lines count on from those."""

    before: int

    def say(self, key: str, **fields: object) -> str:
        number = fields.get("number")
        if key == "sheet.match_line" and isinstance(number, int):
            fields["number"] = number + self.before
        return super().say(key, **fields)


def draw_pages(results: Sequence[GrillageResult], paper: Paper, words: Language) -> list[Page]:
    grillage = results[0]._working.grillage
    title = grillage.title or words.say("grillage.title")
    girders = range(len(grillage.EI))
    pages = [draw_girder(result, girder, title, paper, words) for result in results for girder in girders]
    for part in _parts(results, words):
        pages += _beam_pages(part, title, paper, _Continued(words.phrases, len(pages)))
    return bind(pages)


def _parts(results: Sequence[GrillageResult], words: Language) -> Iterator[Part]:
    """Frame and floor are the same for both kinds of girder end."""
    workings = [result._working for result in results]
    for name, parts, own in (
        ("frame", frame_parts, workings[:1]),
        ("floor", floor_parts, workings[:1]),
        ("modes", mode_parts, workings),
        ("governing", governing_parts, workings),
    ):
        if name in workings[0].grillage.sheets:
            yield from (part for working in own for part in parts(working, words))


def _beam_pages(part: Part, title: str, paper: Paper, words: Language) -> Iterator[tuple[Draft, Margins]]:
    solution, result = part.member
    views = draw_views(solution, [result], paper, words)
    while part.moments_only and "deflection" in views[-1].on_page:
        views.pop()
    for index, view in enumerate(views):
        notes = [*part.notes(first=index == 0), *view.margins.notes]
        signs = words.say("grillage.signs.inward")
        yield view.draft, replace(view.margins, title=f"{title} – {part.name}", signs=signs, notes=notes)
