"""Splits the web of a supported rectangle into chains, one for each sine wave across it (§§ 35 and 36)."""

from __future__ import annotations

from collections.abc import Sequence
from math import pi, sin

import numpy as np

from graphostatik.geometry import Construction, Point, Role, Step
from graphostatik.plate.model import PlateLoad, RectangularPlate
from graphostatik.plate.web.chain import FIRST, SECOND, Chain, Lettering, chain_aside, ordinates
from graphostatik.plate.web.field import Array, Node, WebField
from graphostatik.plate.web.mesh import Mesh
from graphostatik.plate.web.net import Net

# Below this share of the largest, a wave's load is what rounding has left of zero.
_UNLOADED = 1e-14


def superpose(x: float, station: int, factors: Sequence[float], *chains: Sequence[float]) -> Point:
    """The chains' ordinates at one station, each times its factor, laid end to end."""
    if not chains or not 0 < station <= len(chains[0]):
        return Point(x, 0)
    return Point(x, sum(factor * chain[station - 1] for factor, chain in zip(factors, chains, strict=True)))


class Modes:
    """The chains run along y. The first web gives U, and loaded with U the second gives V.

    The leading wave is recorded stroke by stroke; each of the others as one step.
    """

    def __init__(self, c: Construction, plate: RectangularPlate, loads: Sequence[PlateLoad]) -> None:
        self._c, self._plate, self._net = c, plate, Net(Mesh(plate))
        self._load = self._net.mesh.node_loads(loads)
        count, (dx, dy) = plate.divisions[0], plate.mesh
        waves = np.arange(1, count)
        sines = np.sin(np.outer(np.arange(count + 1), waves) % (2 * count) * pi / count)
        sines[[0, -1]] = 0
        shares = 2 / count * sines.T @ self._load[:, 1:-1] * dy / dx
        sizes = np.abs(shares).max(axis=1)
        loaded = sizes > _UNLOADED * sizes.max()
        self.waves: list[int] = waves[loaded].tolist()
        self._sines = sines[:, loaded]
        self.leading = int(waves[np.argmax(sizes / waves**2)])
        self._loads: dict[Lettering, list[Step[Point]]] = {}
        for wave, share in zip(self.waves, shares[loaded].tolist(), strict=True):
            (self._draw_in_full if wave == self.leading else self._draw_aside)(wave, share)

    def mu(self, wave: int) -> float:
        return 2 + self._excess(wave)

    def loads(self, names: Lettering) -> list[Step[Point]]:
        """On the inner stations of the leading wave's chain."""
        return self._loads[names]

    def chains(self, letter: str, c: Construction | None = None) -> list[Step[tuple[float, ...]]]:
        return [(c or self._c)[f"wave {wave} {letter}"] for wave in self.waves]

    def read(self, c: Construction) -> WebField:
        """The results, from this construction or a replay of it."""
        shape = len(self.waves), self._plate.divisions[1] - 1
        first, second = (np.reshape([chain.value for chain in self.chains(letter, c)], shape) for letter in "UV")
        dx, dy = self._plate.mesh
        moment_sum, sag = self._summed(first), self._summed(second) * dy / dx
        along_x = self._summed(second * np.array([self._excess(wave) for wave in self.waves])[:, None])
        return self._net.field(self._load, sag, moment_sum, 2 * along_x - moment_sum)

    def ordinate(self, quantity: str, node: Node, x: float, name: str | None) -> Step[Point]:
        """Records a node's moment sum or deflection as a point over x."""
        letter, factor = ("U", 1.0) if quantity == "moment_sum" else ("V", self.sag_per_ordinate)
        factors = tuple((factor * self._sines[node[0]]).tolist())
        return self._c.apply(superpose, x, node[1], factors, *self.chains(letter), name=name)

    @property
    def sag_per_ordinate(self) -> float:
        return self._plate.mesh[1] ** 2 / self._plate.stiffness

    def _excess(self, wave: int) -> float:
        dx, dy = self._plate.mesh
        return (2 * dy / dx * sin(wave * pi / self._plate.divisions[0] / 2)) ** 2

    def _summed(self, chains: Array) -> Array:
        return np.pad(self._sines @ chains, ((0, 0), (1, 1)))

    def _draw_in_full(self, wave: int, shares: Sequence[float]) -> None:
        c, width = self._c, self._plate.mesh[1]
        c.stage("plate.split", FIRST.figure, Role.LOAD)
        points = [c.calculated(Point(m * width, share)) for m, share in enumerate(shares, start=1)]
        for names in (FIRST, SECOND):
            self._loads[names] = points
            points = Chain(c, self.mu(wave), width, points).draw(names)
            c.apply(ordinates, *points, name=f"wave {wave} {names.chain}", role=Role.HIDDEN)

    def _draw_aside(self, wave: int, shares: Sequence[float]) -> None:
        c = self._c
        c.stage("plate.waves", FIRST.figure, Role.HIDDEN)
        chain = c.calculated(tuple(shares))
        for names in (FIRST, SECOND):
            chain = c.apply(chain_aside, self.mu(wave), self._plate.mesh[1], chain, name=f"wave {wave} {names.chain}")
