"""A page of plane figures in the making. It letters them, and keeps their scales and the notes of their stages."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from string import ascii_lowercase

from graphostatik.drawing.bands import CAPTION_HEIGHT
from graphostatik.drawing.draft import Draft
from graphostatik.drawing.figure import Figure
from graphostatik.drawing.furniture import Margins, Scale, add_scale
from graphostatik.drawing.lettering import NORMAL, SMALL, shortened, text_width
from graphostatik.drawing.paper import READ_OFF, Box
from graphostatik.drawing.plane import Wish, columns, length_scale
from graphostatik.geometry import Role


class PlaneView:
    def __init__(self, draft: Draft, margins: Margins) -> None:
        self.draft, self.margins, self.words = draft, margins, draft.words
        self.letters: dict[str, str] = {}
        """By these the notes and the scales refer to the figures."""

    def caption(self, name: str, text: str, cell: Box) -> None:
        letter = self.letters.setdefault(name, ascii_lowercase[len(self.letters)])
        self.draft.caption(f"{letter}  {text}", cell)

    def figure(self, name: str, caption: str, cell: Box, wish: Wish, unit: str | None = None) -> Figure:
        """With a scale bar, if it shows lengths or has a `unit`."""
        self.caption(name, caption, cell)
        figure = wish.figure(self.draft, name, cell)
        if wish.lengths:
            self._add_lengths(name, length_scale(self.draft, figure.group.scale[0], wish.lengths))
        elif unit is not None:
            self.add_scale(name, figure.group.scale[0], unit)
        return figure

    def add_scale(self, name: str, per_unit: float, unit: str) -> None:
        add_scale(self.margins, self.words, self.letters[name], per_unit, unit)

    def state(self, results: Sequence[str], cell: Box) -> None:
        """Side by side under the caption of a cell."""
        with self.draft.pad.showing(READ_OFF):
            for result, place in zip(results, columns(cell, [1] * len(results)), strict=True):
                size = NORMAL if text_width(result, NORMAL) <= place.width - 2 else SMALL
                text = shortened(result, size, place.width - 2)
                self.draft.pad.text(text, (place.left + 1, place.top + CAPTION_HEIGHT + 3.5), size, Role.RESULT)

    def stage_notes(self, silent: Collection[str] = ()) -> dict[str, str]:
        """For each stage on this page: its sentence, after the letters of the figures that it draws in."""
        stages: dict[str, set[str]] = {}
        for step in self.draft.construction:
            if step.figure in self.letters and step.stage.why not in silent:
                stages.setdefault(step.stage.why, set()).add(self.letters[step.figure])
        return {why: f"({', '.join(sorted(used))}) {self.words.explain(why)}" for why, used in stages.items()}

    def _add_lengths(self, name: str, bar: Scale) -> None:
        """The first scale of lengths holds for the page. Any other names its figure."""
        first = next((scale for scale in self.margins.scales if scale.ratio), None)
        if bar != first:
            self.margins.scales.append(bar._replace(caption=self._title(name)) if first else bar)

    def _title(self, name: str) -> str:
        return self.words.say("sheet.figure", letter=self.letters[name])
