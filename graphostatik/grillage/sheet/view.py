"""What the figures on one girder's sheet share."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import groupby
from string import ascii_lowercase
from typing import NamedTuple

from graphostatik.drawing.draft import Draft
from graphostatik.drawing.figure import Figure
from graphostatik.drawing.furniture import Margins, add_scale
from graphostatik.drawing.pad import DOWN, UP
from graphostatik.drawing.paper import XY
from graphostatik.geometry import Role
from graphostatik.grillage.result import GrillageResult
from graphostatik.grillage.working import Working

# A peak below this share of the diagram's height is not worth a label.
_SLIGHT = 0.02


class _Peak(NamedTuple):
    """It reaches from the `first` point of its curve to the `last`."""

    first: int
    last: int
    value: float
    side: XY


@dataclass
class View:
    """`girder` counts from 0."""

    result: GrillageResult
    girder: int
    draft: Draft
    margins: Margins
    letter: str = ""
    """Of the figure that was captioned last."""
    _letters: Iterator[str] = field(default_factory=lambda: iter(ascii_lowercase))

    @property
    def work(self) -> Working:
        return self.result._working

    def caption(self, key: str, **fields: object) -> str:
        self.letter = next(self._letters)
        return f"{self.letter}  {self.draft.words.say(f'grillage.caption.{key}', **fields)}"

    def explain(self, *whys: str) -> None:
        self.margins.notes += [f"({self.letter}) {self.draft.words.explain(f'grillage.{why}')}" for why in whys]

    def scale_bar(self, per_unit: float, unit: str) -> None:
        add_scale(self.margins, self.draft.words, self.letter, per_unit, unit)

    def label_peaks(self, figure: Figure, curve: Sequence[XY], values: Sequence[float]) -> None:
        """The ends and the local peaks of a curve on paper. The greatest and the least must have a place."""
        high, low = max(values), min(values)
        size = max(high, -low) or 1.0
        levels = [list(run) for _, run in groupby(range(len(values)), lambda index: round(values[index] / size, 9))]
        padded = [0.0, *(values[run[0]] for run in levels), 0.0]
        peaks = []
        for run, before, value, after in zip(levels, padded, padded[1:], padded[2:], strict=False):
            turns = (value - before) * (value - after) > 0
            if turns or run in (levels[0], levels[-1]):
                peaks.append(_Peak(run[0], run[-1], value, UP if value > (before if turns else 0) else DOWN))
        # Ripples too fine for the digits are one peak.
        for text, group in groupby(peaks, lambda peak: self.draft.words.number(peak.value)):
            alike = list(group)
            first, _, value, side = max(alike, key=lambda peak: round(abs(peak.value) / size, 9))
            if abs(value) > _SLIGHT * size:
                at = (curve[alike[0].first][0] + curve[alike[-1].last][0]) / 2, curve[first][1]
                optional = all(min(high - peak.value, peak.value - low) > 1e-6 * size for peak in alike)
                figure.label(text, at, Role.RESULT, side, clearance=0.8, optional=optional)
