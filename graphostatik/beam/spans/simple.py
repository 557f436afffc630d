"""The moment diagram M₀ of each simple span, as a funicular polygon of its loads."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from math import ceil

from graphostatik.beam.model import Dislocation, Loading
from graphostatik.beam.spans.flexibility import powers
from graphostatik.beam.spans.hanging import Hanging, Weight, lever_reaction
from graphostatik.beam.spans.layout import Field, Layout
from graphostatik.beam.spans.strips import Concentrated, Strip, cut_strips, share_out
from graphostatik.geometry import Construction, FunicularPolygon, Point, Step

# Strips only shape the drawing: the polygon touches the true curve at every strip's edge, however few there are.
# A span that is narrow on paper gets fewer, so that its weights can be told apart.
_DIVISIONS, _PER_LENGTH, _MOST_FIELDS_DIVIDED = 4, 18, 40
_LOADS = Hanging("beam.force_polygon", "forces", "beam.funicular", "closing-lines")


@dataclass(slots=True)
class Arc:
    """The moment along a strip: the tangent at its start, bent by the strip's own load."""

    strip: Strip
    moment: float
    shear: float

    def cubic(self) -> tuple[float, float, float, float]:
        start, end, _, first, last, _ = self.strip
        return self.moment, self.shear, -first / 2, (first - last) / (6 * (end - start))

    def moment_at(self, x: float) -> float:
        return self.forces_at(x)[0]

    def shear_at(self, x: float) -> float:
        return self.forces_at(x)[1]

    def forces_at(self, x: float) -> tuple[float, float]:
        start, end, _, first, last, _ = self.strip
        u, moment, shear = x - start, self.moment, self.shear
        if first == last:
            return moment + u * (shear - u * first / 2.0), shear - u * first
        rise = (last - first) * u / (end - start)
        return moment + u * (shear - u * (first / 2.0 + rise / 6.0)), shear - u * (first + rise / 2.0)

    def elastic_weight(self, x: float) -> tuple[float, float]:
        """The curvature summed from the strip's start to x, and its moment about that start."""
        start, end, law, first, last, curvature = self.strip
        f0, f1, f2, f3, f4 = powers(law, start, x)
        moment, shear, half = self.moment, self.shear, first / 2.0
        weight, about_start = moment * f0 + shear * f1 - half * f2, moment * f1 + shear * f2 - half * f3
        if first != last or curvature:
            sixth, u = (first - last) / (6.0 * (end - start)), x - start
            return weight + sixth * f3 + curvature * u, about_start + sixth * f4 + curvature * u * u / 2.0
        return weight, about_start


@dataclass(slots=True)
class SimpleSpan:
    field: Field
    funicular: Step[FunicularPolygon]
    arcs: Sequence[Arc]
    gap: Dislocation | None = None

    def moment_at(self, x: float) -> float:
        return next(arc for arc in self.arcs if x < arc.strip.end).moment_at(x)

    @property
    def reactions(self) -> tuple[float, float]:
        """The parts into which the pole's level divides the load line."""
        polygon = self.funicular.value.polygon
        return polygon.pole.y, polygon.resultant[1] - polygon.pole.y

    def end_slopes(self) -> tuple[float, float]:
        """Ostenfeld's K″ and K′ from loads, temperature and a dislocation: the reactions of the elastic weights."""
        total = moment = 0.0
        for arc in self.arcs:
            weight, about_start = arc.elastic_weight(arc.strip.end)
            total += weight
            moment += about_start + weight * (arc.strip.start - self.field.start)
        if self.gap:
            total += self.gap.kink
            moment += self.gap.kink * (self.gap.x - self.field.start) + self.gap.slip
        return total - moment / self.field.length, moment / self.field.length


@dataclass(frozen=True)
class SimpleSpans:
    """The loaded beam cut at every bearing. Overhangs are drawn as simple spans too."""

    layout: Layout
    spans: Sequence[SimpleSpan]
    direct: Sequence[float]
    """The force that stands on each bearing itself."""
    settlements: Sequence[float]

    @property
    def bays(self) -> Sequence[SimpleSpan]:
        return self.spans[self.layout.overhangs_left : len(self.spans) - self.layout.overhangs_right]

    def end_slopes(self) -> list[tuple[float, float]]:
        """K″ and K′ of each bay, given settlements included."""
        slopes = []
        for bay, (left, right) in zip(self.bays, pairwise(self.settlements), strict=True):
            at_start, at_end = bay.end_slopes()
            tilt = (right - left) / bay.field.length
            slopes.append((at_start + tilt, at_end - tilt))
        return slopes

    def reactions(self) -> list[float]:
        """Ostenfeld's A⁰ of each bearing. An overhang hangs on its bearing with its whole load."""
        reactions = list(self.direct)
        for index, bay in enumerate(self.bays):
            left, right = bay.reactions
            reactions[index] += left
            reactions[index + 1] += right
        for end, overhangs in ((0, self.layout.overhangs_left), (-1, self.layout.overhangs_right)):
            if overhangs:
                reactions[end] += sum(self.spans[end].reactions)
        return reactions


def draw_simple_spans(c: Construction, layout: Layout, loading: Loading) -> SimpleSpans:
    by_field, direct = share_out(layout, loading.loads)
    divided, length = len(layout.fields) <= _MOST_FIELDS_DIVIDED, layout.fields[-1].end
    spans = []
    for field, loads in zip(layout.fields, by_field, strict=True):
        gap = loading.dislocation
        if gap and not (field.start < gap.x <= field.end if gap.side == "left" else field.start <= gap.x < field.end):
            gap = None
        divisions = min(max(ceil(_PER_LENGTH * field.length / length - 1e-6), 2), _DIVISIONS) if divided else 1
        spans.append(_draw_span(c, field, *cut_strips(field, loads, divisions, gap), gap))
    return SimpleSpans(layout, spans, direct, [loading.settlements[bearing.number] for bearing in layout.bearings])


def _draw_span(
    c: Construction, field: Field, strips: Sequence[Strip], concentrated: Concentrated, gap: Dislocation | None
) -> SimpleSpan:
    weights, tangents = _weights(strips, concentrated)
    funicular = _LOADS.draw(c, field, weights, lever_reaction(field, weights), Point(field.start, 0.0))
    strings, arcs = funicular.value.strings, []
    for strip, index in tangents:
        arcs.append(Arc(strip, strings[index].y_at(strip.start), strings[index].slope))
    return SimpleSpan(field, funicular, arcs, gap)


def _weights(strips: Sequence[Strip], concentrated: Concentrated) -> tuple[list[Weight], list[tuple[Strip, int]]]:
    """The forces from left to right, and each strip with the string that touches M₀ at its start."""
    weights: list[Weight] = []
    tangents = []
    for strip in strips:
        start, end, _, first, last, _ = strip
        if start in concentrated:
            weights.append(Weight(start, *concentrated[start]))
        tangents.append((strip, len(weights)))
        if total := first + last:
            centroid = start + (end - start) * (first + 2.0 * last) / (3.0 * total)
            weights.append(Weight(centroid, total * (end - start) / 2.0))
    if end in concentrated:
        weights.append(Weight(end, *concentrated[end]))
    return weights, tangents
