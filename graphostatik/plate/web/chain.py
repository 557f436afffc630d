"""Marcus's three-term chain −U(m−1) + μ U(m) − U(m+1) = Π(m), drawn between two supported ends (§ 37).

He draws two trial chains from end to end, and blends their starts. But every step magnifies an error up to μ times.
Here the trials serve only to find, for each side, the point in which they cross: every chain that starts rightly
passes through it. They may thus be renewed whenever they stray, and the true chain is drawn backwards through these
fixed points, which shrinks errors.
"""

from __future__ import annotations

from collections.abc import Sequence
from itertools import cycle
from typing import NamedTuple

from graphostatik.geometry import Construction, Line, Point, Role, Step

BAND = (-0.5, 1.5)
"""A trial is renewed when it leaves this band, counted in the chain's estimated height."""
# In that height too. A steeper start would run along the fixed points, and hide them.
_STARTS, _GUESSES = (0.0, 0.3), (0.3, 0.9)
_ALL_NAMED, _SOME_NAMED = 8, 6


class Lettering(NamedTuple):
    chain: str
    fixed: str

    @property
    def trial_figures(self) -> list[str]:
        """Renewed trials would cross the old ones, so they take these in turn."""
        return [f"trials-{self.chain}{suffix}" for suffix in ("", "-2", "-3")]

    @property
    def figure(self) -> str:
        return f"chain-{self.chain}"


FIRST, SECOND = Lettering("U", "J"), Lettering("V", "K")


def point_name(letter: str, index: int, count: int) -> str | None:
    """On a fine mesh only every so many points are named."""
    return None if count > _ALL_NAMED and index % -(-count // _SOME_NAMED) else f"{letter}_{index}"


def raise_by(point: Point, load: Point) -> Point:
    return point.moved(0.0, load.y)


class Chain:
    """`loads` has a point over each inner station, at the height Π. The stations are `width` apart."""

    def __init__(self, c: Construction, mu: float, width: float, loads: Sequence[Step[Point]]) -> None:
        self._c, self._mu, self._loads, self._count = c, mu, loads, len(loads) + 1
        self._feet = [c.given(Point(m * width, 0), role=Role.HIDDEN) for m in range(self._count + 1)]
        self._verticals = [c.vertical(foot, role=Role.HIDDEN) for foot in self._feet]
        self.height = estimated_height(mu, [load.value.y for load in loads])

    def step(self, m: int, before: Step[Point], here: Step[Point]) -> Step[Point]:
        """From the corners on stations m − 1 and m to that on m + 1."""
        c = self._c
        raised = c.apply(raise_by, before, self._loads[m - 1])
        pole = c.divide(self._feet[m], here, self._mu / 2)
        return c.meet(c.join(raised, pole), self._verticals[m + 1])

    def draw(self, names: Lettering) -> list[Step[Point]]:
        """The corners on the inner stations."""
        c = self._c
        fixed = self._fixed_points(names)
        c.stage("plate.chain", names.figure, Role.AUXILIARY)
        corners = [self._feet[-1]]
        for m in reversed(range(1, self._count)):
            through = c.same(fixed[m - 1], role=Role.CONSTRUCTION)
            name = point_name(names.chain, m, self._count)
            corners.append(c.meet(c.join(corners[-1], through), self._verticals[m], name, Role.RESULT))
        return corners[:0:-1]

    def _fixed_points(self, names: Lettering) -> list[Step[Point]]:
        c, fixed, figures = self._c, [self._feet[0]], cycle(names.trial_figures)
        c.stage("plate.trials", next(figures), Role.AUXILIARY)
        trials = [(self._feet[0], c.lay_off(self._feet[1], 0, start * self.height)) for start in _STARTS]
        for trial in trials:
            c.join(*trial, role=Role.CONSTRUCTION)
        for m in range(1, self._count):
            if any(not BAND[0] < here.value.y / self.height < BAND[1] for _, here in trials):
                c.stage("plate.renewed", next(figures), Role.AUXILIARY)
                through = c.same(fixed[-1], role=Role.CONSTRUCTION)
                trials = [self._renewed(m, through, guess) for guess in _GUESSES]
            trials = [(here, self.step(m, before, here)) for before, here in trials]
            one, other = (c.join(*trial, role=Role.CONSTRUCTION) for trial in trials)
            fixed.append(c.meet(one, other, point_name(names.fixed, m, self._count), Role.CONSTRUCTION))
        return fixed[1:]

    def _renewed(self, m: int, fixed: Step[Point], guess: float) -> tuple[Step[Point], Step[Point]]:
        c = self._c
        here = c.lay_off(self._feet[m], 0, guess * self.height)
        side: Step[Line] = c.join(fixed, here, role=Role.CHECK)
        return c.meet(side, self._verticals[m - 1]), here


def estimated_height(mu: float, loads: Sequence[float]) -> float:
    """What a draughtsman would guess: the loads' sum or their peak, over the chain's stiffness against each."""
    peak, count = max(loads, key=abs), len(loads) + 1
    spread = abs(peak) / (mu - 2 + 8 / count**2)
    gathered = sum(map(abs, loads)) / (mu * mu - 4 + 16 / count**2) ** 0.5
    return float(min(spread, gathered) * (1 if peak > 0 else -1)) or 1.0


def ordinates(*corners: Point) -> tuple[float, ...]:
    return tuple(corner.y for corner in corners)


def chain_aside(mu: float, width: float, loads: Sequence[float]) -> tuple[float, ...]:
    """The same drawing on a scrap of paper, of which only the ordinates are kept.

    >>> [round(724 * u) for u in chain_aside(4, 1, [1, 2, 3, 4, 5, 4, 3, 2, 1])[:5]]
    [361, 720, 1071, 1392, 1601]
    """
    c = Construction()
    points = [c.given(Point(m * width, load)) for m, load in enumerate(loads, start=1)]
    return ordinates(*(corner.value for corner in Chain(c, mu, width, points).draw(FIRST)))
