"""One page in the making: its figures, and the words round them."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection, Iterable, Sequence

from graphostatik.drawing.draft import Draft
from graphostatik.drawing.figure import Figure
from graphostatik.drawing.furniture import Margins, verdict
from graphostatik.drawing.line_labels import LineLabel, letter_lines
from graphostatik.drawing.paper import Paper
from graphostatik.drawing.plane_view import PlaneView
from graphostatik.drawing.traces import ink, point_label, trace
from graphostatik.drawing.wording import Column, comparison_table
from graphostatik.geometry import Point, Role
from graphostatik.languages import Language
from graphostatik.section.model.extent import size_of
from graphostatik.section.model.stresses import DEFAULT_CASE
from graphostatik.section.result import SectionResult

_POWERS = "", "", "²", "³", "⁴"


class View(PlaneView):
    def __init__(self, result: SectionResult, paper: Paper, words: Language, page: str) -> None:
        self.working, self.values, self.c = result._working, result.values, result.construction
        self.units, self.traces = self.working.problem.units, trace(self.c)
        self.size = size_of(self.working.corners) if self.working.corners else 0.0
        title = self.working.problem.title or words.say("section.title")
        if result.case != DEFAULT_CASE:
            title += f" – {result.case}"
        margins = Margins(title, words.say(f"section.method.{page}"), words.say("section.signs"))
        margins.verdict = verdict(words, result.check)
        super().__init__(Draft(paper, words, self.c), margins)
        self._line_labels: dict[Figure, list[LineLabel]] = defaultdict(list)

    def say(self, key: str, **fields: object) -> str:
        return self.words.say(f"section.{key}", **fields)

    def unit(self, power: int) -> str:
        return self.units.length + _POWERS[power]

    def points(self, name: str) -> list[Point]:
        return [point for one in self.traces[name] for point in one.points if point.is_finite]

    def ink(self, figure: Figure, but: Collection[int] = ()) -> None:
        """Everything that the record has for this figure, but for the steps with these indices."""
        traces = (one for one in self.traces[figure.group.figure or ""] if one.step.index not in but)
        (x, y), (left, top), (sx, sy) = figure.box.centre, figure.group.origin, figure.group.scale
        for step, role, (point,) in ink(figure, traces):
            with figure.showing(step.index):
                figure.point_beyond(point, Point((x - left) / sx, (y - top) / sy), point_label(step, False), role)

    def letter(self, figure: Figure, labels: Iterable[LineLabel] = ()) -> None:
        """When the page is finished, these find their places, and points that lines hem in get leaders."""
        self._line_labels[figure] += labels

    def legend(self, **meanings: str) -> None:
        self.margins.legend |= {Role(role): self.say(f"legend.{key}") for role, key in meanings.items()}

    def place_columns(self, key: str, letter: str) -> list[Column]:
        pairs = zip("xy", self.values[key], self.working.checked[key], strict=True)
        return [Column(f"{axis}({letter})", self.unit(1), drawn, checked, self.size) for axis, drawn, checked in pairs]

    def tabulate(self, columns: Sequence[Column], remarks: Sequence[list[str]] = ()) -> None:
        self.margins.table = comparison_table(self.draft, columns, remarks)

    def finished(self) -> Margins:
        """The margins, with a note for each stage that is drawn on this page."""
        for figure, labels in self._line_labels.items():
            letter_lines(figure, labels)
        calculated = (step for step in self.c if step.operation == "calculated" and isinstance(step.value, Point))
        self.margins.calculated = any(step.figure in self.letters for step in calculated)
        self.margins.notes[:0] = self.stage_notes().values()
        return self.margins
