"""Constructs a beam on an elastic bed twice: on a few springs for the sheets, and on enough for the numbers."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cache
from math import ceil
from typing import NamedTuple, cast

from graphostatik.beam.bed.report import report
from graphostatik.beam.bed.result import BedResult
from graphostatik.beam.bed.soft import Rehung, bare_beam
from graphostatik.beam.bed.springs import (
    MOST_DIVISIONS,
    BedStrip,
    bedded_stretches,
    checked_divisions,
    divide,
    divisions_for,
    most_divisions,
    on_springs,
)
from graphostatik.beam.bed.working import BedWorking
from graphostatik.beam.matrix.winkler import WinklerSolution
from graphostatik.beam.model import Beam
from graphostatik.beam.result import BeamResult
from graphostatik.beam.solution import BeamSolution, solve_on_supports
from graphostatik.drawing.paper import Page, Paper
from graphostatik.errors import InputError
from graphostatik.languages import Language

# The length of a strip in characteristic lengths: about 3 % off on the sheets, and under 0.1 % in the numbers.
# Direction figures widen with the fourth power of the strips' number, so the sheets take as few as will do.
_DRAWN_REACH, _FINE_REACH = 2.1, 0.3
_FEWEST_DRAWN, _MOST_DRAWN_IF_ASKED = 2, 12
# Well inside the 0.5 % that is promised, since the error is only sampled.
_GOOD_ENOUGH = 2e-3
_GOOD_ENOUGH_TO_DRAW = 0.05


@dataclass(frozen=True, eq=False, repr=False)
class BedSolution(BeamSolution):
    """A solved beam on an elastic bed. Ostenfeld's case is that of the construction on the sheets."""

    def report(self) -> str:
        return report(self.to_dict())

    def _pages(self, results: Sequence[BeamResult], paper: Paper, words: Language) -> Sequence[Page]:
        from graphostatik.beam.bed.sheet import draw_pages

        return draw_pages(self, cast(Sequence[BedResult], results), paper, words)


class _Attempt(NamedTuple):
    solution: BeamSolution
    workings: list[BedWorking]


def solve_on_bed(beam: Beam, method: str | None) -> BedSolution:
    if (method or beam.method) in ("ritter", "both"):
        raise InputError("Ritter's fixed points do not apply, because a bed sinks; use the method 'ostenfeld'")
    _refuse_moving_loads(beam)
    stretches = bedded_stretches(beam)
    few, enough = _plan(beam, stretches)
    # Put off until the beam on springs has refused any mechanism, which has no exact solution either.
    exact = cache(lambda: [WinklerSolution(beam, loading) for loading in beam.loadings])

    @cache
    def construct(divisions: int) -> _Attempt:
        strips = divide(stretches, divisions)
        solution = solve_on_supports(on_springs(beam, strips), method)
        rows = zip(beam.loadings, solution.results, exact(), strict=True)
        return _Attempt(
            solution, [_rehung(BedWorking(beam, loading, strips, ours, true)) for loading, ours, true in rows]
        )

    def refined(divisions: int, allowed: float, growth: float, most: int) -> _Attempt:
        while divisions < most and any(one.error > allowed for one in construct(divisions).workings):
            divisions = min(ceil(growth * divisions), most)
        return construct(divisions)

    if beam.divisions is None:
        fine = refined(enough, _GOOD_ENOUGH, 2, most_divisions(stretches))
        drawn = refined(few, _GOOD_ENOUGH_TO_DRAW, 1.3, min(3 * few, len(fine.workings[0].strips)))
    else:
        fine, drawn = construct(enough), construct(few)
    results = tuple(map(BedResult.of, fine.workings, drawn.workings))
    return BedSolution(
        beam, drawn.solution.method, results, drawn.solution.ostenfeld_case, drawn.solution.magnification
    )


def _rehung(working: BedWorking) -> BedWorking:
    """Unchanged, unless the beam has hinges, and its bed is too soft to read the deflection from the springs."""
    if not working.beam.hinges:
        return working
    result, sprung = working.on_springs, working.on_springs._working
    forces = {x: working.diagrams.reaction(x) for strip in working.strips for x in strip.springs}
    bare = bare_beam(working.beam, working.loading, sprung.diagrams, forces)
    if bare is None:
        return working
    diagrams = Rehung(sprung.diagrams, solve_on_supports(bare).results[0]._working.diagrams, bare)
    return replace(working, on_springs=replace(result, _working=replace(sprung, diagrams=diagrams)))


def _refuse_moving_loads(beam: Beam) -> None:
    asked = {
        "influence lines": beam.influence,
        "trains": beam.trains,
        "pattern loads": any(load.pattern for load in beam.loads),
        "envelopes": beam.envelope,
    }
    for what, wanted in asked.items():
        if wanted:
            raise InputError(f"bed: {what} are not constructed on an elastic bed; give each position as a load case")


def _plan(beam: Beam, stretches: Sequence[BedStrip]) -> tuple[int, int]:
    """The divisions to draw, and those to begin with for the numbers."""
    bends = any(stretch.reach for stretch in stretches)
    few = max(divisions_for(stretches, _DRAWN_REACH), _FEWEST_DRAWN * bends)
    enough = max(divisions_for(stretches, _FINE_REACH), few)
    if enough > MOST_DIVISIONS:
        raise InputError(f"bed: it needs {enough:.6g} strips, and the limit is {MOST_DIVISIONS}; are the units right?")
    if beam.divisions is None:
        return few, enough
    asked = checked_divisions(beam.divisions, stretches)
    return asked if asked <= max(few, _MOST_DRAWN_IF_ASKED) else few, asked
