"""The calculated end of the construction: bending without load is added until the edges are satisfied."""

from __future__ import annotations

from dataclasses import dataclass
from math import pi
from typing import Any, NamedTuple

import numpy as np

from graphostatik.plate.model import CircularPlate
from graphostatik.plate.polygons.strips import nearest
from graphostatik.plate.web.field import Array


class EdgeTerms(NamedTuple):
    """N z = N z₀ + A + c r² + B ln(r / R), with R the plate's radius. A further support's reaction adds to that."""

    A: float
    c: float
    B: float


@dataclass(frozen=True, eq=False)
class RadialField:
    """Values on the boundaries of the strips, from the inner edge or the centre outwards."""

    radii: Array
    deflection: Array
    moment_radial: Array
    moment_tangential: Array
    reactions: dict[str, float]
    singular: bool
    """Whether a point load makes the moments at the centre unbounded. They are reported as None."""
    _edge_terms: EdgeTerms

    def at(self, radius: float) -> dict[str, Any]:
        k = nearest(self.radii.tolist(), radius)
        names = ("deflection", "moment_radial", "moment_tangential")
        return {"radius": radius} | {name: self._value(name, k) for name in names}

    def extremes(self) -> dict[str, dict[str, Any]]:
        found = {}
        for name in ("deflection", "moment_radial", "moment_tangential"):
            values = getattr(self, name)
            for suffix, sign in (("max", 1), ("min", -1)):
                k = int(np.argmax(sign * values >= (sign * values).max() - 1e-8 * np.abs(values).max()))
                found[f"{name}_{suffix}"] = {"radius": float(self.radii[k]), "value": self._value(name, k)}
        return found

    def _value(self, name: str, k: int) -> float | None:
        return None if self.singular and not k and name != "deflection" else float(getattr(self, name)[k])


def close(plate: CircularPlate, radii: Array, drawn: Array, total: float, singular: bool) -> RadialField:
    """`drawn` has the rows N ζ₀, k and M₀, for the whole load `total` resting on the plate's first bearing."""
    kept = radii >= plate.inner_radius - 1e-9 * plate.radius
    radii, drawn = radii[kept], drawn[:, kept]
    drawn[0] /= plate.radius**2
    r, (main, *others) = radii / plate.radius, plate.bearings
    one = np.ones(len(r))
    terms = [np.array([one, 0 * r, 0 * r]), np.array([-(r**2) / 4, one / 2, one])]
    if plate.inner_radius:
        terms.append(np.array([np.log(r), -1 / r**2, 0 * r]) * r[0] ** 2)
    # A further support takes its reaction from the first.
    rings = {name: _ring_load(r, radius / plate.radius) for name, radius in plate.bearings.items()}
    terms += [rings[main] - rings[name] for name in others]
    conditions = _conditions(plate, radii.tolist(), np.array([drawn, *terms]))
    factors = np.linalg.solve(conditions[:, 1:], -conditions[:, 0])
    sag, tangential, moment_sum = drawn + np.tensordot(factors, terms, 1)
    taken = dict(zip(others, (2 * pi * factors[len(terms) - len(others) :]).tolist(), strict=True))
    radial = moment_sum - tangential
    return RadialField(
        radii,
        sag * plate.radius**2 / plate.stiffness,
        radial + plate.poisson * tangential,
        tangential + plate.poisson * radial,
        {main: total - sum(taken.values())} | taken,
        singular,
        EdgeTerms(
            factors[0] * plate.radius**2, -factors[1] / 4, factors[2] * radii[0] ** 2 if plate.inner_radius else 0.0
        ),
    )


def _conditions(plate: CircularPlate, radii: list[float], states: Array) -> Array:
    """What must vanish: the sag at each support, and at each edge the slope or the radial moment."""
    sag, tangential, moment_sum = states.transpose(1, 2, 0)
    rows = [sag[nearest(radii, radius)] for radius in plate.bearings.values()]
    for side, k in (("outer", -1), ("inner", 0))[: 2 if plate.inner_radius else 1]:
        clamped = plate.sides[side] == "clamped"
        rows.append(tangential[k] if clamped else moment_sum[k] - (1 - plate.poisson) * tangential[k])
    return np.array(rows)


def _ring_load(r: Array, ring: float) -> Array:
    """Of a load 2π on a circle, with the plate inside it unbent."""
    outside = np.maximum(r, ring)
    log = np.log(outside / ring)
    sag = ((outside**2 + ring**2) * log - outside**2 + ring**2) / 4
    return np.array([sag, (1 - 2 * log - (ring / outside) ** 2) / 4, -log])
