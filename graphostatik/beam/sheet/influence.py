"""The sheet of an influence line, with the trains that stand on it."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial

from graphostatik.beam.model import Train
from graphostatik.beam.moving.influence import InfluenceLine
from graphostatik.beam.moving.rolling import Position, govern, pieces_of
from graphostatik.beam.result import BeamResult
from graphostatik.beam.sheet.chapters import Chapter
from graphostatik.beam.sheet.contents import influence_groups
from graphostatik.beam.sheet.diagrams import samples, visible_extent
from graphostatik.beam.sheet.strings import draw_strings
from graphostatik.beam.sheet.table import ordinate_table
from graphostatik.beam.sheet.view import Panel, View
from graphostatik.drawing.bands import Band, Slot
from graphostatik.drawing.figure import Figure
from graphostatik.drawing.pad import DOWN, RIGHTWARD, UP
from graphostatik.drawing.paper import READ_OFF
from graphostatik.geometry import Role
from graphostatik.languages import Language
from graphostatik.reading.units import Units

_LANE, _MOST_TRAINS_SHOWN = 12.0, 2
# A lobe below this share of the line's height gets no labels.
_SLIGHT = 0.005


def influence_chapter(
    line: InfluenceLine, trains: Sequence[Train], magnification: float | None, method: str, words: Language
) -> Chapter:
    work = line._working
    unit = _units(line.effect, work.beam.units)[0]
    groups = partial(influence_groups, work, magnification=magnification, line=influence_panel(line, trains), unit=unit)
    subtitle = words.say("beam.influence.subtitle", what=_what(line, words))
    table = partial(ordinate_table, line, unit)
    whys = [line.effect, *[f"{line.effect}_slopes"] * (work.loading.dislocation is not None)]
    remarks = [words.explain(f"beam.influence.{why}") for why in whys]
    return Chapter(BeamResult(work.construction, work), subtitle, method, line.check, groups, table, remarks=remarks)


def influence_panel(line: InfluenceLine, trains: Sequence[Train]) -> Panel:
    work = line._working
    corners = [vertex.y for field in work.diagrams.bent for vertex in field.funicular.value.vertices]
    extent = visible_extent([*(lobe.peak.value for lobe in line.lobes), *corners], 0) if line.lobes else (0.0, 0.0)
    pieces = pieces_of(work.diagrams.bows)
    standing = [
        (train, position)
        for train in trains[:_MOST_TRAINS_SHOWN]
        for position in govern(pieces, train)[::-1]
        if position.axles and line.lobes and abs(position.value) > 1e-9 * (extent[1] - extent[0]) * sum(train.axles)
    ]

    def draw(view: View, slot: Slot) -> None:
        ordinate_unit, effect_unit = _units(line.effect, work.beam.units)
        view.caption(slot, "influence", what=_what(line, view.draft.words))
        view.explain(slot, f"influence.{line.effect}", "influence.read", *["influence.train"] * bool(standing))
        view.legend(Role.RESULT, Role.RAY)
        if slot.band.reach:
            view.scale_bar(slot, slot.scale, ordinate_unit)
        figure = view.figure(slot, slot.scale)
        view.axis(figure)
        with figure.showing(READ_OFF):
            _draw_line(view, figure, line, slot.band.reach)
            for lane, (train, position) in enumerate(standing):
                _draw_train(view, figure, slot.box.top + _LANE * (lane + 1), train, position, effect_unit)
                for axle in position.axles:
                    _draw_ordinate(
                        view, figure, slot.box.top + _LANE * (lane + 1), axle.x, pieces[axle.piece].exact(axle.x)
                    )

    return Panel(Band("deflection", 24, 55, extent, padding=(5 + _LANE * len(standing), 8)), draw)


def _what(line: InfluenceLine, words: Language) -> str:
    beam = line._working.beam
    effect = words.say(f"beam.influence.{line.effect}")
    two_sided = line.effect in ("moment", "shear") and line.x in beam.positions[1:-1]
    place = f"{words.given(line.x, 5)} {beam.units.length}"
    return words.say(f"beam.influence.{line.side if two_sided else 'at'}", effect=effect, x=place)


def _units(effect: str, units: Units) -> tuple[str, str]:
    """Of the ordinates, and of the effect itself."""
    return {
        "moment": (units.length, units.moment),
        "deflection": (f"{units.length}/{units.force}", units.length),
    }.get(effect, (f"{units.force}/{units.force}", units.force))


def _draw_line(view: View, figure: Figure, line: InfluenceLine, height: float) -> None:
    words, window, bent = view.draft.words, view.window, view.working.diagrams.bent
    for index, field in zip(window.fields, view.fields, strict=True):
        draw_strings(figure, field, bent[index].funicular)
    curve = [(x, bow.deflection_at(x)) for i in window.fields for bow in bent[i].bows for x in samples(view, bow.arc)]
    figure.stroke(
        [figure.xy(x, y) for x, y in ((window.start, 0), *curve, (window.end, 0))],
        Role.RESULT,
        closed=True,
        fill="tint",
    )
    ends = [(x, line.ordinate(x)) for x in (window.start, window.end)]
    figure.stroke([figure.xy(x, y) for x, y in (ends[0], *curve, ends[1])], Role.RESULT)
    for lobe in line.lobes:
        x, y = lobe.peak
        if window.holds(x) and abs(y) > _SLIGHT * height:
            side = DOWN if y > 0 else UP
            figure.dot(figure.xy(x, y), 0.35, Role.RESULT, "ink")
            figure.label(words.number(y), figure.xy(x, y), Role.RESULT, side)
            inside = min(max((2 * x + lobe.start + lobe.end) / 4, window.start), window.end)
            area = words.say("beam.influence.area", area=words.number(lobe.area))
            figure.label(area, figure.xy(inside, 0), side=(0.0, -side[1]), clearance=0.6)
    for x in line.zeros:
        if window.holds(x):
            figure.dot(figure.xy(x, 0), 0.55, Role.OUTLINE)
            if x not in view.stops and x != line.x:
                figure.label(f"x = {words.number(x, 4)}", figure.xy(x, 0))


def _draw_train(view: View, figure: Figure, y: float, train: Train, position: Position, unit: str) -> None:
    words = view.draft.words
    xs = [(view.window.x(axle.x), axle.load) for axle in position.axles if view.window.holds(axle.x)]
    if not xs:
        return
    for x, load in xs:
        figure.arrow((x, y - 6), (x, y), Role.LOAD)
        figure.label(words.given(load), (x, y - 6), Role.LOAD, UP, clearance=0.5, optional=True)
    left, right = min(xs)[0], max(xs)[0]
    figure.stroke([(left, y - 6), (right, y - 6)], Role.LOAD)
    key = "beam.influence.greatest" if position.value > 0 else "beam.influence.least"
    text = words.say(key, name=train.name[:30], value=f"{words.number(position.value, 4)} {unit}")
    figure.label(text, (right, y - 3), Role.LOAD, RIGHTWARD, clearance=2)


def _draw_ordinate(view: View, figure: Figure, top: float, x: float, y: float) -> None:
    if view.window.holds(x):
        figure.stroke([(view.window.x(x), top), figure.xy(x, 0)], Role.PROJECTION)
        figure.path([(x, 0), (x, y)], Role.LOAD)
