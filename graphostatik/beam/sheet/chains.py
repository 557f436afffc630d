"""The room that verticals, trial chains and closing lines get: how much of each is shown, and how high."""

from __future__ import annotations

from math import inf

from graphostatik.beam.sheet.chain_figure import WITH_SIMPLE_MOMENTS, ChainFigure, draw_chain, is_fixed_foot
from graphostatik.beam.sheet.details import simple_ordinates
from graphostatik.beam.sheet.diagrams import visible_extent
from graphostatik.beam.sheet.record import Record
from graphostatik.beam.sheet.view import Panel, View
from graphostatik.beam.spans.corners import MAIN_FIGURE
from graphostatik.beam.working import Working
from graphostatik.drawing.bands import Band, Slot

# Points further from the lines that matter than this many times their height get an arrow.
_OUTLIERS = 1.5
# Soft springs throw the Q points far out. Within these multiples of its lines' height, a page to itself holds them.
_TALL, _TOO_TALL = 2.2, 8.0
_TALLEST_TRIAL = 5.0
# Shares of a trial chain's height: below the first, its start is enlarged, as far as it stays below the second.
_FLAT, _STILL_LOW = 0.1, 0.3


def verticals_panel(record: Record, figure: ChainFigure, wish: float) -> Panel:
    """A figure without load: its heights are arbitrary, so it has no scale."""
    heights = [-0.15, 0.15, *(y for y in record.heights(figure.name) if abs(y) < _TALLEST_TRIAL)]
    if figure.until < inf:
        heights = [y for step, y in record.point_heights(figure.name) if step.index <= figure.until]
    low, high = visible_extent(heights, 0)

    def draw(view: View, slot: Slot) -> None:
        height = slot.box.height - 7
        draw_chain(
            view,
            slot._replace(zero=slot.box.top + 4.5 + height * high / (high - low)),
            -height / (high - low),
            record,
            figure,
        )

    return Panel(Band(figure.band, 0.55 * wish, wish, padding=(4.5, 2.5)), draw)


def flat_start(record: Record, figure: str) -> int | None:
    """If a chain's first step is too flat to draw beside its last: the last step that an enlargement should show."""
    points = record.point_heights(figure)
    tallest = max((abs(y) for _, y in points if abs(y) < _TALLEST_TRIAL), default=0.0)
    reached, ends = 0.0, []
    for step, y in points:
        reached = max(reached, abs(y))
        if step.operation == "meet" and is_fixed_foot(step):
            ends.append((step.index, reached))
    if not (ends and 0 < ends[0][1] < _FLAT * tallest):
        return None
    return max(index for index, height in ends if height < min(_STILL_LOW * tallest, ends[0][1] / _FLAT))


def needs_a_page(working: Working, record: Record) -> bool:
    """Whether the main figure's points reach far beyond its lines, and yet could all be shown."""
    if not working.frame.layout.settles:
        return False
    low, high = _core(working, record, MAIN_FIGURE, working.noise.moment)
    heights = [low, high, *record.heights(MAIN_FIGURE)]
    return _TALL * (high - low) < max(heights) - min(heights) < _TOO_TALL * (high - low)


def _core(working: Working, record: Record, figure: str, noise: float) -> tuple[float, float]:
    simple = simple_ordinates(working) if figure in WITH_SIMPLE_MOMENTS else ()
    return visible_extent([*record.corner_heights(figure), *simple], noise)


def chain_panel(
    working: Working, record: Record, figure: ChainFigure, wish: float, scale_name: str = "", times: float = 1.0
) -> Panel:
    heights = record.heights(figure.name, figure.borrowed)
    noise = working.noise.moment / times
    low, high = _core(working, record, figure.name, noise)
    # Only the main figure has more to show than its construction, so only there may points be left out.
    crops = figure.name == MAIN_FIGURE and high > low and not needs_a_page(working, record)
    reach = _OUTLIERS * (high - low) if crops else inf
    extent = visible_extent([low, high, *(y for y in heights if low - reach <= y <= high + reach)], noise)

    def draw(view: View, slot: Slot) -> None:
        if slot.band.reach:
            view.scale_bar(slot, slot.scale, working.beam.units.moment)
        draw_chain(view, slot, slot.scale, record, figure)

    return Panel(Band(figure.name, 0.55 * wish, wish, extent, scale_name, times, padding=(6, 3.5)), draw)
