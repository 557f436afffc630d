"""Which figures go on the paper, and which of them belong on one page."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import replace
from math import inf

from graphostatik.beam.model import Couple
from graphostatik.beam.ostenfeld.method import RIGID_FIGURE
from graphostatik.beam.ostenfeld.sprung import CORRECTION_FIGURE
from graphostatik.beam.ritter.method import CARRIED_FIGURE, CROSS_FIGURE
from graphostatik.beam.sheet.chain_figure import ChainFigure
from graphostatik.beam.sheet.chains import chain_panel, flat_start, needs_a_page, verticals_panel
from graphostatik.beam.sheet.details import simple_moments_panel, weights_funicular_panel
from graphostatik.beam.sheet.diagrams import deflection_panel, moment_panel, shear_panel
from graphostatik.beam.sheet.directions import DirectionRow, directions_panel
from graphostatik.beam.sheet.polygons import LARGE_FORCES, elastic_weights_panel, forces_panel, need_enlarging
from graphostatik.beam.sheet.record import Record
from graphostatik.beam.sheet.view import Panel
from graphostatik.beam.sheet.weights import strips_panel
from graphostatik.beam.spans.corners import MAIN_FIGURE
from graphostatik.beam.working import Working

_VERTICALS = ("verticals", "varying", "turning")
_RIGID_CHAIN = (
    "characteristic",
    "centres",
    "fixed_points.J",
    "clamped_points",
    "end_points",
    "restrained_points",
    "hinged_points",
    "fixed_points.K",
    "chain",
    "no_corner",
    "jump",
)


def construction_groups(working: Working, record: Record, magnification: float | None) -> list[list[Panel]]:
    """The main sheet without the moment, and those that lead up to it."""
    contents = _Contents(working, record, magnification)
    main, further = contents.main(), contents.further()
    if not any(force for span in working.simple.spans for _, force in span.funicular.value.polygon.forces):
        return [main, *further]
    closing = next(panel.band for panel in main if panel.band.name == MAIN_FIGURE)
    large = [forces_panel(large=True), simple_moments_panel(working, closing)]
    if (working.method == "ritter" and working.frame.layout.bays) or needs_a_page(working, record):
        return [main, large, *further]
    return [[forces_panel(), *main], large * need_enlarging(working, record.length_scale, closing), *further]


def page_groups(working: Working, record: Record, magnification: float | None) -> list[list[Panel]]:
    main, *further = construction_groups(working, record, magnification)
    moment, shear, sinks = moment_panel(working), shear_panel(working), working.frame.layout.settles
    # Where supports sink, bending is a small part of the deflection, and its polygons open only under a tall line.
    line = deflection_panel(working, 60 if sinks else 38)
    bending = [strips_panel(working, 16), elastic_weights_panel(working, 62), line]
    first, later = ([], [moment, shear]) if needs_a_page(working, record) else ([moment], [shear])
    if sinks and any(panel.band.name == LARGE_FORCES for panel in further[0]):
        return [[*main, *first], [*further[0], *later], *further[1:], bending]
    return [[*main, *first], *further, [*later, *bending]]


def influence_groups(
    working: Working, record: Record, magnification: float | None, line: Panel, unit: str
) -> list[list[Panel]]:
    """`line` is the figure of the influence line, and `unit` that of its ordinates."""
    contents = _Contents(working, record, magnification)
    bending = [strips_panel(working, 24), elastic_weights_panel(working, 80), weights_funicular_panel(line.band, unit)]
    return [[*contents.main(), line], *contents.further(), bending]


def compared_group(working: Working, record: Record) -> list[list[Panel]]:
    return [[*_Contents(working, record, None).main(), moment_panel(working)]]


class _Contents:
    def __init__(self, working: Working, record: Record, magnification: float | None) -> None:
        self._working, self._record, self._magnification = working, record, magnification
        self._layout = layout = working.frame.layout
        self._has_trials = record.has("unloaded-J") or record.has("unloaded-K")
        yielding = any(0 < bearing.turn < inf for bearing in layout.bearings)
        hinges = {len(bay.hinges) for bay in layout.bays}
        outer, inner = (layout.bearings[0], layout.bearings[-1]), layout.bearings[1:-1]
        # The sentences that only some beams need.
        self._needed = {
            **dict.fromkeys(("turning", "jump", "restrained_verticals", "transfer"), yielding),
            "hinges": bool(hinges - {0}),
            "hinged_points": 1 in hinges,
            "two_hinges": 2 in hinges,
            **dict.fromkeys(("centres", "fixed_points.J"), len(layout.bays) > 1),
            "clamped_points": any(bearing.turn == 0 for bearing in layout.bearings),
            "end_points": any(0 < bearing.turn < inf for bearing in outer),
            "restrained_points": any(0 < bearing.turn < inf for bearing in inner),
            "no_corner": outer[1].resists_turning,
            "couple": any(isinstance(load, Couple) for load in working.loading.loads),
            "varying": any(len(bay.segments) > 1 or bay.segments[0].stiffness.is_haunch for bay in layout.bays),
            "for_correction": bool(magnification),
            "calculated": bool(record.calculated),
            **dict.fromkeys(("ends", "overhang_cross"), layout.overhangs_left or layout.overhangs_right),
            "funicular": bool(working.loading.loads),
        }

    def main(self) -> list[Panel]:
        if not self._layout.bays:
            return [self._closing_lines()]
        if self._working.method == "ritter":
            return self._ritter()
        if not self._has_trials:
            verticals = self._verticals("fixed_verticals")
            return [*verticals, self._closing_lines(*(() if verticals else _VERTICALS), *_RIGID_CHAIN)]
        whole = (*_VERTICALS, "Q_points", "sprung_points", "calculated", "sprung_chain")
        main = self._closing_lines(*(("sum", "calculated") if self._magnification else whole))
        return [main, *self._directions("chain", MAIN_FIGURE, "directions", "offsets.chain")]

    def further(self) -> list[list[Panel]]:
        return [self._correction(), *self._sweep("J"), *self._sweep("K")]

    def _ritter(self) -> list[Panel]:
        cross = self._figure(CROSS_FIGURE, ("funicular", "cross_lines", "overhang_cross"), ("J", "K"))
        carried = self._figure(CARRIED_FIGURE, ("carry", "transfer"), ("J", "K"), ("J0", "K0"))
        return [
            *self._verticals("ritter_verticals"),
            self._chain(cross, 60, MAIN_FIGURE),
            self._chain(carried, 24, MAIN_FIGURE),
            self._chain(self._figure(MAIN_FIGURE, ("ends", "add_up"), ("J", "K")), 40),
        ]

    def _correction(self) -> list[Panel]:
        if not self._magnification:
            return []
        rigid = self._figure(RIGID_FIGURE, _RIGID_CHAIN, ("rigid J", "rigid K"))
        correction = self._figure(CORRECTION_FIGURE, ("R_points", "sprung_points", "sprung_chain"), ("J", "K"))
        return [
            *self._verticals("fixed_verticals", "rigid "),
            self._chain(rigid, 40, MAIN_FIGURE),
            *self._directions("rigid", RIGID_FIGURE, "offsets.rigid"),
            self._chain(correction, 50, MAIN_FIGURE, self._magnification),
        ]

    def _sweep(self, letter: str) -> list[list[Panel]]:
        """Nothing where every point was calculated. A chain grows with each step, so one of several needs a page."""
        unloaded, trial = f"unloaded-{letter}", f"trial-{letter}"
        if not self._record.has(trial):
            return []
        prefix = "magnified " if self._magnification else ""
        borrowed = tuple(prefix + name for name in (letter, "Q'", "Q''", "b''" if letter == "J" else "b'"))
        steps = self._steps(trial, "S''" if letter == "J" else "S'")
        without_load = self._figure(unloaded, ("calculated", "unloaded", *steps, "jump"), (letter,))
        under_load = self._figure(trial, ("for_correction", "trial", *steps, "jump"), (letter,), borrowed)
        if len(self._directed(unloaded)) < 2:
            first = [verticals_panel(self._record, without_load, 48), *self._directions(unloaded, unloaded)]
            return [[*first, self._chain(under_load, 65), *self._directions(trial, trial)]]
        return [self._unloaded(without_load), [self._chain(under_load, 120), *self._directions(trial, trial, wish=55)]]

    def _unloaded(self, whole: ChainFigure) -> list[Panel]:
        name, until = whole.name, flat_start(self._record, whole.name)
        early = self._directed(name, until) if until else set()
        if not (until and early):
            return [verticals_panel(self._record, whole, 120), *self._directions(name, name, wish=55)]
        start = replace(whole, until=until)
        self._record.chain_figures.add(start.band)
        return [
            verticals_panel(self._record, start, 42),
            *self._directions(name, start.band, supports=early),
            verticals_panel(self._record, replace(whole, whys=("whole_chain",), since=until), 70),
            *self._directions(name, name, wish=40, supports=self._directed(name) - early),
        ]

    def _steps(self, figure: str, ahead: str) -> list[str]:
        """The sentences for the ways in which this chain finds the points named `ahead`: through O, or through Y."""
        names = {one.step.name.rpartition(" ")[2] for one in self._record.traces[figure] if one.step.name}
        centres, all_ahead = (sum(name.startswith(f"{start}_") for name in names) for start in ("O", ahead))
        return ["step"] * (centres > 0) + ["restrained_step"] * (all_ahead > centres)

    def _closing_lines(self, *whys: str) -> Panel:
        figure = self._figure(MAIN_FIGURE, ("funicular", "couple", "ends", "hinges", "two_hinges", *whys), ("J", "K"))
        if needs_a_page(self._working, self._record):
            return self._chain(figure, 130)
        return self._chain(figure, 70 if self._working.loading.loads else 45)

    def _figure(
        self, name: str, whys: tuple[str, ...], fixed: tuple[str, ...], borrowed: tuple[str, ...] = ()
    ) -> ChainFigure:
        self._record.chain_figures.add(name)
        return ChainFigure(name, tuple(why for why in whys if self._needed.get(why, True)), fixed, borrowed)

    def _chain(self, figure: ChainFigure, wish: float, scale_name: str = "", times: float = 1.0) -> Panel:
        return chain_panel(self._working, self._record, figure, wish, scale_name, times)

    def _verticals(self, why: str, prefix: str = "") -> list[Panel]:
        if len(self._layout.bays) < 2:
            return []
        whys = (*_VERTICALS, f"{why}.J", "restrained_verticals", f"{why}.K")
        return [verticals_panel(self._record, self._figure("verticals", whys, (f"{prefix}J", f"{prefix}K")), 20)]

    def _directed(self, purpose: str, until: float = inf) -> set[int]:
        """The supports whose direction figure is complete by that step."""
        figures = {b.number: self._record.traces.get(f"directions-{purpose}-{b.number}") for b in self._layout.bearings}
        return {number for number, traces in figures.items() if traces and traces[-1].step.index <= until}

    def _directions(
        self, purpose: str, source: str, *whys: str, wish: float = 32, supports: Collection[int] | None = None
    ) -> list[Panel]:
        row = DirectionRow(purpose, source, self._directed(purpose) if supports is None else supports)
        if not (self._layout.settles and row.supports):
            return []
        return [directions_panel(row, self._record, whys or ("directions",), self._magnification or 1.0, wish)]
