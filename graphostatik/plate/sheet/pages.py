"""Puts the figures of every loading on their sheets."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

from graphostatik.beam.model.loads import DEFAULT_CASE
from graphostatik.drawing.draft import Draft
from graphostatik.drawing.furniture import Margins, bind, table_fits, verdict
from graphostatik.drawing.paper import Page, Paper
from graphostatik.languages import Language
from graphostatik.plate.model import CircularPlate
from graphostatik.plate.polygons.method import DrawnCircle
from graphostatik.plate.result import PlateResult
from graphostatik.plate.sheet.chains import draw_chain
from graphostatik.plate.sheet.circle import draw_pass, draw_results
from graphostatik.plate.sheet.leaf import Leaf
from graphostatik.plate.sheet.nodes import draw_nodes
from graphostatik.plate.sheet.plan import Plan
from graphostatik.plate.sheet.web import draw_moments, draw_web
from graphostatik.plate.web.chain import FIRST, SECOND
from graphostatik.plate.web.method import DrawnWeb

_MOST_PLACES = 6


def draw_pages(method: str, results: Sequence[PlateResult], named: bool, paper: Paper, words: Language) -> list[Page]:
    """`named` says that the titles need their load case."""
    drafts = []
    for result, draw in [(one, draw) for one in results for draw in _contents(one)]:
        title = result._plate.title or words.say("plate.title")
        if named or result.case != DEFAULT_CASE:
            title += f" – {words.say('plate.case', name=result.case)}"
        margins = Margins(title, words.say(f"plate.method.{method}"), words.say("plate.signs"))
        leaf = Leaf(Draft(paper, words, result.construction), margins, result)
        draw(leaf)
        margins.scales[:0] = leaf.length_bars()
        margins.table, margins.verdict = _table(leaf), verdict(words, result.check)
        margins.notes += _distance(leaf)
        drafts.append((leaf.draft, margins))
    return bind(drafts)


def _contents(result: PlateResult) -> list[Callable[[Leaf], None]]:
    plate, drawn = result._plate, result._drawn
    if isinstance(plate, CircularPlate):
        assert isinstance(drawn, DrawnCircle)
        sheets: list[Callable[[Leaf], None]] = [
            partial(draw_pass, plate=plate, drawn=drawn, second=False),
            partial(draw_pass, plate=plate, drawn=drawn, second=True),
            partial(draw_results, plate=plate, drawn=drawn),
        ]
        return sheets if drawn.is_spread else sheets[1:]
    assert isinstance(drawn, DrawnWeb)
    plan = Plan(plate, drawn.field)
    webs: list[Callable[[Leaf], None]] = [
        partial(draw_web, plan=plan, drawn=drawn, second=one) for one in (False, True)
    ]
    if drawn.modes is None:
        webs.append(partial(draw_nodes, plan=plan, drawn=drawn))
    elif drawn.modes.waves:
        webs[1:1] = [partial(draw_chain, drawn=drawn, modes=drawn.modes, names=names) for names in (FIRST, SECOND)]
    return [*webs, partial(draw_moments, plan=plan, field=drawn.field)]


def _distance(leaf: Leaf) -> list[str]:
    found = leaf.result.discretisation
    if found.error is None:
        return []
    reference = leaf.say(f"reference.{found.reference.replace(' ', '_')}")
    note = leaf.say("distance", percent=leaf.words.number(100 * found.error, 2, among=1e3), reference=reference)
    if found.moment_error is not None:
        note += " " + leaf.say(
            "moment_distance", percent=leaf.words.number(max(100 * found.moment_error, 0.01), 2, among=1e3)
        )
    return [note]


def _table(leaf: Leaf) -> list[list[str]]:
    """One row for each station; without stations, for the places of the extremes."""
    result, extremes = leaf.result, leaf.result.field.extremes()
    names = list(dict.fromkeys(name.rpartition("_")[0] for name in extremes))
    units = [leaf.deflection, leaf.moment, leaf.moment]
    sizes = [abs(peak["value"] or 0.0) for peak in extremes.values()]
    among = [max(sizes[:2]), max(sizes[2:]), max(sizes[2:])]
    peaks = (peak for peak in extremes.values() if peak["value"] is None or abs(peak["value"]) > 1e-6 * min(among))
    places = leaf.plate.stations or list(dict.fromkeys(map(_place, peaks)))
    rows: list[list[str]] = []
    cut = len(places) > _MOST_PLACES
    for digits, heading in ((5, "long"), (4, "short"), (3, "short")):
        rows = [[leaf.say(f"table.{'radius' if isinstance(leaf.plate, CircularPlate) else 'place'}")]]
        for name, unit in zip(names, units, strict=True):
            rows[0] += [leaf.say(f"table.{heading}", name=leaf.say(f"table.{name}"), unit=unit.name)]
            rows[0] += [leaf.say("table.matrix")]
        for place in places[: _MOST_PLACES - cut]:
            both = result.field.at(place), result._matrix.at(place)
            rows.append(["; ".join(leaf.words.given(x, 4) for x in (place if isinstance(place, tuple) else [place]))])
            rows[-1] += [
                "∞" if one[name] is None else leaf.words.number(one[name] * unit.factor, digits, size * unit.factor)
                for name, unit, size in zip(names, units, among, strict=True)
                for one in both
            ]
        if table_fits(leaf.draft, rows):
            break
    return rows + [["…"] * len(rows[0])] * cut


def _place(peak: dict[str, Any]) -> Any:
    return peak["radius"] if "radius" in peak else (peak["x"], peak["y"])
