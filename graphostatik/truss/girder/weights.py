"""The sums of the elastic weights: Ostenfeld's α, β and K for a truss, with the web bars included.

A chord with the lever r adds s / (EA r²) at its Ritter point. In general a bar adds n·n′·s / EA, where n and n′ are its
forces under unit support moments. Each such state is a Cremona diagram of its own.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import combinations

from graphostatik.beam.spans.flexibility import Flexibility
from graphostatik.geometry import Construction, Point
from graphostatik.truss.bow import Bow
from graphostatik.truss.cremona import Cremona
from graphostatik.truss.girder.spans import Spans
from graphostatik.truss.model import Truss

# Of the largest force in a unit state: less is what rounding leaves in the spans that the state does not reach.
_NOISE = 1e-12


@dataclass(frozen=True)
class Weights:
    """By span: the flexibilities, and the end slopes K″ and K′."""

    flexibilities: list[Flexibility]
    slopes: list[tuple[float, float]]
    couplings: dict[tuple[int, int], float]
    """Between supports that are not neighbours. A post that carries a reaction couples those either side of it."""
    loaded: list[float]
    """The force of each bar in the simple spans."""
    states: list[dict[int, float]]
    """For each bar, its force under a unit moment at each inner support that reaches it."""

    def equations(self) -> list[tuple[dict[int, float], float]]:
        """For each inner support: the factor of every X, and the right side."""
        rows = []
        for r in range(1, len(self.slopes)):
            left, right = self.flexibilities[r - 1 : r + 1]
            row = {r - 1: left.far, r: left.end + right.start, r + 1: right.far}
            row |= {sum(pair) - r: value for pair, value in self.couplings.items() if r in pair}
            rows.append((row, self.slopes[r - 1][1] + self.slopes[r][0]))
        return rows


def sum_weights(truss: Truss, bow: Bow, spans: Spans, rigidities: Sequence[float]) -> Weights:
    count = len(spans.stops)
    loaded, states = _loaded_state(truss, bow, spans), _unit_states(truss, bow, spans)
    # By support, left and right of it.
    near, slopes = [[0.0, 0.0] for _ in range(count)], [[0.0, 0.0] for _ in range(count)]
    mutual: dict[tuple[int, int], float] = defaultdict(float)
    for bar, forces in enumerate(states):
        flexibility, x = truss.web.lengths[bar] / rigidities[bar], truss.web.middle(bar)[0]
        for r, force in forces.items():
            leftward = 0.5 if x == spans.stops[r] else float(x < spans.stops[r])
            for side, share in enumerate((leftward, 1 - leftward)):
                near[r][side] += share * force * force * flexibility
                slopes[r][side] -= share * force * loaded[bar] * flexibility
        for r, s in combinations(forces, 2):
            mutual[r, s] += forces[r] * forces[s] * flexibility
    # X is known at the ends, so any α will do in an end span if K allows for it. This one gives the third point.
    near[0][1], near[-1][0] = near[1][0], near[-2][1]
    mutual[0, 1], mutual[count - 2, count - 1] = near[1][0] / 2, near[-2][1] / 2
    slopes[1][0] += mutual[0, 1] * spans.end_moments[0]
    slopes[-2][1] += mutual[count - 2, count - 1] * spans.end_moments[1]
    return Weights(
        [Flexibility(mutual[r - 1, r], near[r - 1][1], near[r][0]) for r in range(1, count)],
        [(slopes[r - 1][1], slopes[r][0]) for r in range(1, count)],
        {(r, s): value for (r, s), value in mutual.items() if s - r > 1},
        loaded,
        states,
    )


def _loaded_state(truss: Truss, bow: Bow, spans: Spans) -> list[float]:
    moments = [spans.end_moments[0], *[0.0] * (len(spans.stops) - 2), spans.end_moments[1]]
    added = zip(spans.simple_reactions, spans.reactions(moments), strict=True)
    reactions = dict(zip(spans.supports, ((x, y + more) for (x, y), more in added), strict=True))
    return _forces(truss, bow, [force.load or reactions[force.joint] for force in bow.outer])


def _unit_states(truss: Truss, bow: Bow, spans: Spans) -> list[dict[int, float]]:
    count = len(spans.stops)
    states: list[dict[int, float]] = [{} for _ in truss.bars]
    for r in range(1, count - 1):
        reactions = dict(zip(spans.supports, spans.reactions([float(s == r) for s in range(count)]), strict=True))
        forces = _forces(truss, bow, [(0.0, 0.0 if force.load else reactions[force.joint]) for force in bow.outer])
        least = _NOISE * max(map(abs, forces))
        for state, force in zip(states, forces, strict=True):
            if abs(force) > least:
                state[r] = force
    return states


def _forces(truss: Truss, bow: Bow, outer: Sequence[tuple[float, float]]) -> list[float]:
    scrap = Construction()
    diagram = Cremona(scrap, truss, bow, {index: scrap.given(Point(*force)) for index, force in enumerate(outer)})
    return [diagram.force(bar) for bar in range(len(truss.bars))]
