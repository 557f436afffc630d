"""One sheet in the making: its lettered figures, and the words in its margins."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property
from statistics import median

from graphostatik.drawing.draft import Draft, Regions
from graphostatik.drawing.furniture import Margins, fitted_table, verdict
from graphostatik.drawing.paper import Paper
from graphostatik.drawing.plane_view import PlaneView
from graphostatik.drawing.traces import Trace, trace
from graphostatik.geometry import Role
from graphostatik.languages import Language
from graphostatik.truss.result import TrussResult

# Stages that the drawing explains by itself.
_UNSPOKEN = ("beam.supports", "beam.fixed_verticals.K", "beam.fixed_points.K")


class Job:
    """What all the sheets of one truss share."""

    def __init__(self, result: TrussResult, paper: Paper, words: Language) -> None:
        self.result, self.working, self.paper, self.words = result, result._working, paper, words
        self.truss, self.bow, self.area = self.working.truss, self.working.bow, Regions(paper).figures
        loads = (part for force in self.truss.forces for part in force.components)
        self._largest = max(map(abs, (*result.forces, *loads)))
        metric = self.truss.units.length in ("m", "dm", "cm")
        self.small_unit = "mm" if metric else self.truss.units.length
        """That of elongations and displacements."""
        self.small_per_length = self.truss.units.millimetres if metric else 1.0

    @cached_property
    def traces(self) -> dict[str, list[Trace]]:
        return trace(self.result.construction)

    @cached_property
    def usual_length(self) -> float:
        return median(self.truss.web.lengths)

    def say(self, key: str, **fields: object) -> str:
        return self.words.say(f"truss.{key}", **fields)

    def bar_name(self, bar: int) -> str:
        return "–".join(self.truss.web.bars[bar].joints)

    def force(self, value: float, digits: int = 3) -> str:
        return self.words.number(value, digits, self._largest)

    def signed(self, force: float, digits: int = 3) -> str:
        """A bar's force, which shows as tension without the help of colour."""
        text = self.force(force, digits)
        return f"+{text}" if force > 0 and text != "0" else text


class View(PlaneView):
    def __init__(self, job: Job, method: str) -> None:
        margins = Margins(job.truss.title or job.say("title"), job.say(f"method.{method}"), job.say("signs"))
        margins.verdict = verdict(job.words, job.result.check)
        super().__init__(Draft(job.paper, job.words, job.result.construction), margins)
        self.job = job
        self.remarks: list[str] = []
        """Notes that follow the steps."""
        self.premises: list[str] = []
        """Notes that go before them."""
        self.addenda: dict[str, str] = {}
        """By stage: what its step says further, about this truss."""

    def legend(self, **roles: Role) -> None:
        self.margins.legend |= {role: self.job.say(f"legend.{key}") for key, role in roles.items()}

    def foot_table(self, rows: Sequence[Sequence[str]]) -> None:
        self.margins.table = fitted_table(self.draft, rows)

    def finished_margins(self) -> Margins:
        notes = self.stage_notes(_UNSPOKEN)
        steps = (f"{note} {self.addenda.get(why, '')}".rstrip() for why, note in notes.items())
        self.margins.notes = [*self.premises, *steps, *self.remarks]
        self.margins.calculated = any(why.endswith("calculated") for why in notes)
        return self.margins
