"""One sheet in the making, which letters its figures and gathers their notes, pens and scales."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from string import ascii_lowercase
from typing import NamedTuple

from graphostatik.drawing.draft import Draft
from graphostatik.drawing.figure import Figure
from graphostatik.drawing.furniture import Margins, Scale, add_scale
from graphostatik.drawing.paper import XY, Box
from graphostatik.drawing.plane import below_caption, length_scale
from graphostatik.drawing.scales import LENGTH_STEPS, fitting_scale
from graphostatik.geometry import Role
from graphostatik.plate.result import PlateResult
from graphostatik.text import decade

_SIDE_ROOM, _HEAD_ROOM = 7.0, 4.5


class Unit(NamedTuple):
    """A value times `factor` is in this unit."""

    name: str
    factor: float = 1.0


class Leaf:
    def __init__(self, draft: Draft, margins: Margins, result: PlateResult) -> None:
        self.draft, self.margins, self.result, self.plate = draft, margins, result, result._plate
        self.words, self.area, self.letter = draft.words, draft.regions.figures, ""
        self._letters = iter(ascii_lowercase)
        self._lengths: dict[float, dict[str, None]] = {}
        force, length = self.plate.units.force, self.plate.units.length
        self.moment, self.shear = Unit(f"{force}·{length}/{length}"), Unit(f"{force}/{length}")
        self.pressure = Unit(f"{force}/{length}²")
        self.deflection = Unit(length) if length in ("in", "ft") else Unit("mm", self.plate.units.millimetres)

    @property
    def material(self) -> str:
        plate, given = self.plate, self.words.given
        return f"N = {given(plate.stiffness, 4)} {plate.units.moment}; ν = {given(plate.poisson)}"

    def say(self, key: str, **fields: object) -> str:
        return self.words.say(f"plate.{key}", **fields)

    def tabulated(self, value: float, greatest: float, digits: int) -> str:
        """With the decimals that give the greatest value of its column so many digits."""
        last = decade(greatest or 1.0) / 10 ** (digits - 1)
        count = round(value / last)
        return self.words.number(count * last, len(str(abs(count))))

    def caption(self, key: str, cell: Box, **fields: object) -> Box:
        """Begins the next figure, and returns what is left of its cell."""
        self.letter = next(self._letters)
        self.draft.caption(f"{self.letter}  {self.say(f'caption.{key}', **fields)}", cell)
        return below_caption(cell)

    def explain(self, *whys: str, figures: int = 1, back: int = 0) -> None:
        """Notes on so many figures, which end `back` before the last."""
        letters = ", ".join(ascii_lowercase[: ascii_lowercase.index(self.letter) + 1 - back][-figures:])
        self.margins.notes += [f"({letters}) {self.words.say(f'why.plate.{why}')}" for why in whys]

    def legend(self, **meanings: str) -> None:
        self.margins.legend |= {Role(role): self.say(f"legend.{key}") for role, key in meanings.items()}

    def lengths(self, length: float, room: float) -> float:
        """The largest round scale at which the length fits."""
        size = self.plate.units.millimetres
        return size * fitting_scale(length * size, room, self.draft.paper.zoom, LENGTH_STEPS)

    def along(self, length: float, cell: Box) -> float:
        return self.lengths(length, cell.width - 2 * _SIDE_ROOM - 2)

    def upright(self, values: Iterable[float], cell: Box, unit: Unit) -> float:
        """The largest round scale at which the values fit under the cell's caption."""
        low, high = span(values)
        room = below_caption(cell).height - 2 * _HEAD_ROOM
        return unit.factor * fitting_scale((high - low) * unit.factor, room, self.draft.paper.zoom)

    def figure(self, name: str, box: Box, xs: Iterable[float], ys: Iterable[float], scale: XY, unit: Unit) -> Figure:
        """With the coordinates in the middle of the box, and scale bars for lengths along it and `unit` across."""
        x, y = (
            middle - factor * sum(span(values)) / 2
            for middle, factor, values in zip(box.centre, scale, (xs, ys), strict=True)
        )
        self.bar(scale[0], Unit(""))
        self.bar(abs(scale[1]), unit)
        return self.draft.figure(name, (x, y), scale, box)

    def bar(self, scale: float, unit: Unit) -> None:
        """A unit without a name stands for lengths."""
        if unit.name:
            add_scale(self.margins, self.words, self.letter, scale / unit.factor, unit.name)
        else:
            self._lengths.setdefault(scale, {})[self.letter] = None

    def length_bars(self) -> Iterator[Scale]:
        for scale, letters in self._lengths.items():
            bar = length_scale(self.draft, scale, self.plate.units)
            yield bar._replace(caption=f"{bar.caption} {', '.join(letters)}") if len(self._lengths) > 1 else bar


def span(values: Iterable[float]) -> tuple[float, float]:
    listed = [float(value) for value in values]
    return min(listed), max(listed)
