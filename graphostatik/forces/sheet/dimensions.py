"""The places of the forces, the supports and the body's corners: a chain under the plan, and one on its right."""

from __future__ import annotations

from collections.abc import Sequence

from graphostatik.drawing.dimensions import BESIDE, CHAIN_PITCH, LETTERING, Dimensions, few_enough
from graphostatik.drawing.figure import Figure
from graphostatik.drawing.paper import Box
from graphostatik.drawing.plane import Wish
from graphostatik.forces.model import ForceSystem
from graphostatik.forces.sheet.figures import fixed_by, force_names, support_names
from graphostatik.languages import Language
from graphostatik.reading.plane import Pair
from graphostatik.text import lettered

_TWO_CHAINS = CHAIN_PITCH + 2


def dimensioned_border(system: ForceSystem, border: Box) -> Box:
    """The level chains run under the arrows of the reactions."""
    has_height = len({y for _, y in _places(system, 1)}) > 1
    right = max(border.right, BESIDE + LETTERING) if has_height else border.right
    return border._replace(right=right, bottom=border.bottom + _TWO_CHAINS + 1)


def draw_dimensions(plan: Figure, system: ForceSystem, wish: Wish, words: Language) -> None:
    dimensions = Dimensions(plan, words, system.units.length, force_names(system.forces) | _holds(system))
    right, bottom = plan.xy(wish.bounds[2], wish.bounds[1])
    dimensions.across(_places(system, 0), bottom + wish.border.bottom - _TWO_CHAINS)
    dimensions.upright(_places(system, 1), right + BESIDE)


def _holds(system: ForceSystem) -> dict[Pair, str]:
    return {line.at: lettered(f"g_{i}") for i, line in enumerate(system.lines, start=1)} | support_names(system)


def _places(system: ForceSystem, axis: int) -> Sequence[Pair]:
    """The points whose x, or y, is given and matters."""
    holds, loaded = [*_holds(system)], fixed_by(system.forces, axis)
    return few_enough(([*holds, *loaded, *system.outline], [*holds, *loaded], holds), axis)
