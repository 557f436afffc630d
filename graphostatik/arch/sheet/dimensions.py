"""Span, rise and the places of the loads: a chain under the arch, and one beside it."""

from __future__ import annotations

from collections.abc import Sequence

from graphostatik.arch.model import Arch
from graphostatik.drawing.dimensions import BESIDE, LETTERING, Dimensions, few_enough
from graphostatik.drawing.figure import Figure
from graphostatik.drawing.paper import Box
from graphostatik.drawing.plane import Wish
from graphostatik.forces.sheet.figures import fixed_by, force_names
from graphostatik.languages import Language
from graphostatik.reading.plane import Pair

_BELOW, _HANGING = 9.0, 24.0
# In sizes of the arch.
_LOW = 0.1


def dimensioned_border(arch: Arch, places: Sequence[Sequence[float]], border: Box) -> Box:
    """A cable's reactions stand above it, and its loads hang below, perhaps lower than all other `places`."""
    if arch.cable:
        low = min(at[1] for at in places) + _LOW * arch.layout.axis.size
        hanging = any(force.at[1] < low for force in arch.forces)
        border = border._replace(top=border.left, bottom=border.bottom + hanging * (_HANGING - _BELOW))
    beside = BESIDE + LETTERING * (2 if _whole_height(arch) else 1)
    return border._replace(left=beside) if _on_the_left(arch) else border._replace(right=beside)


def draw_dimensions(plan: Figure, arch: Arch, wish: Wish, words: Language) -> None:
    (left, bottom), (right, _) = plan.xy(*wish.bounds[:2]), plan.xy(*wish.bounds[2:])
    hanging = [plan.xy(*force.at)[1] + _HANGING for force in arch.forces if arch.cable]
    hinges = dict(zip(arch.hinges, "ACB", strict=True))
    dimensions = Dimensions(plan, words, arch.units.length, force_names(arch.forces) | hinges)
    dimensions.across(_places(arch, 0), min(max([bottom + _BELOW, *hanging]), plan.box.bottom - 7.5))
    outwards, edge = (-1, left) if _on_the_left(arch) else (1, right)
    dimensions.upright(_places(arch, 1), edge + outwards * BESIDE)
    if whole := _whole_height(arch):
        dimensions.upright(whole, edge + outwards * (BESIDE + LETTERING), edge + outwards * BESIDE)


def _whole_height(arch: Arch) -> Sequence[Pair]:
    """The lowest and the highest hinge, if the chain divides the height between them."""
    low, _, high = sorted(arch.hinges, key=lambda at: at[1])
    slack = 1e-6 * arch.layout.axis.size
    return (low, high) if any(low[1] + slack < y < high[1] - slack for _, y in _places(arch, 1)) else ()


def _on_the_left(arch: Arch) -> bool:
    """At the springing whose reaction points away from the chain: an arch's lower one, or a cable's higher one."""
    (_, left), _, (_, right) = arch.hinges
    return left > right if arch.cable else left < right


def _places(arch: Arch, axis: int) -> Sequence[Pair]:
    """The points whose x, or y, is given and matters."""
    layout = arch.layout
    corners = [layout.axis.point(place) for place in layout.axis.corners]
    loads = (load for load in layout.loads if abs(load.across[axis]) > 1e-9)
    loaded = [*fixed_by(arch.forces, axis), *(layout.axis.point(end) for load in loads for end in load[:2])]
    return few_enough(([*corners, *loaded], corners, arch.hinges), axis)
