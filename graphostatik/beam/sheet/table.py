"""The tables at the foot of a sheet: mostly what was drawn, beside what the stiffness method gives."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING, NamedTuple

from graphostatik.beam.model import Influence
from graphostatik.beam.sheet.diagrams import deflection_unit
from graphostatik.beam.sheet.view import View
from graphostatik.beam.working import Working
from graphostatik.drawing.furniture import fitted_table, table_fits

if TYPE_CHECKING:
    from graphostatik.beam.moving.influence import InfluenceLine

_Table = list[list[str]]
# More than any paper has room for, so that the table shows where it is cut.
_MOST_ORDINATES = 40


class _Rows(NamedTuple):
    """One quantity, with a value from each source in every column. None is a place where it does not exist."""

    quantity: str
    unit: str
    columns: Sequence[Sequence[float | None]]
    noise: float


def usual_table(view: View) -> _Table:
    return midspan_table(view) if "deflection" in view.on_page else support_table(view)


def support_table(view: View) -> _Table:
    working, bearings = view.working, [post.bearing for post in view.posts]
    reactions = [(working.diagrams.reactions[b.number], working.matrix.reaction(b.x)) for b in bearings]
    rows = [*_moment_rows(view, [working]), _Rows("reaction", working.beam.units.force, reactions, working.noise.force)]
    return _by_support(view, rows, ("drawn", "matrix"))


def compared_table(by_ritter: Working, view: View) -> _Table:
    by_ostenfeld = view.working is not by_ritter
    rows = _moment_rows(view, [view.working] * by_ostenfeld + [by_ritter])
    return _by_support(view, rows, ("ostenfeld",) * by_ostenfeld + ("ritter", "matrix"))


def range_table(bounds: Callable[[Influence], tuple[float, float]], view: View) -> _Table:
    beam, xs = view.working.beam, [post.bearing.x for post in view.posts]
    moments = []
    for x in xs:
        sides = [
            bounds(Influence("moment", x, side)) for side, end in (("left", 0), ("right", beam.length)) if x != end
        ]
        moments.append((max(high for _, high in sides), min(low for low, _ in sides)))
    reactions = [bounds(Influence("reaction", x))[::-1] for x in xs]
    noise = 1e-11 * max(abs(value) for pair in reactions for value in pair)
    rows = [
        _Rows("moment", beam.units.moment, moments, noise * max(beam.spans)),
        _Rows("reaction", beam.units.force, reactions, noise),
    ]
    return _by_support(view, rows, ("greatest", "least"))


def midspan_table(view: View) -> _Table:
    working = view.working
    unit, factor = deflection_unit(working.beam.units)
    both = [(working.diagrams.section(x), working.matrix.either_side(x)[0]) for x in _middles(view)]
    shears = [(drawn.shear_left, matrix.shear) for drawn, matrix in both]
    deflections = [(drawn.deflection * factor, matrix.deflection * factor) for drawn, matrix in both]
    rows = [
        _Rows("shear", working.beam.units.force, shears, working.noise.force),
        _Rows("deflection", unit, deflections, working.noise.deflection * factor),
    ]
    heading = [view.draft.words.say("beam.table.middle"), *(str(field.number) for field in view.fields)]
    return _worded(view, heading, rows, ("drawn", "matrix"))


def ordinate_table(line: InfluenceLine, unit: str, view: View) -> _Table:
    """At the stations, or failing those in the middle of each span."""
    working, words = view.working, view.draft.words
    xs = [x for x in working.beam.stations if view.window.holds(x)] or _middles(view)
    xs = [x for x in xs if x != line.x or line.effect != "shear"][:_MOST_ORDINATES]
    pairs = [(line.ordinate(x), working.matrix.deflection(x)) for x in xs]
    noise = 1e-11 * max((abs(lobe.peak.value) for lobe in line.lobes), default=1e11)
    heading = [words.say("beam.table.load_at", unit=working.beam.units.length), *(words.given(x, 5) for x in xs)]
    return _worded(view, heading, [_Rows("ordinate", unit, pairs, noise)], ("drawn", "matrix")) if xs else []


def _middles(view: View) -> list[float]:
    return [(field.start + field.end) / 2 for field in view.fields]


def _moment_rows(view: View, drawn: Sequence[Working]) -> list[_Rows]:
    """One set of rows, or two if the moment jumps at a support."""
    working, left, right = view.working, [], []
    for x in (post.bearing.x for post in view.posts):
        by_matrix = working.matrix.either_side(x)
        sides = [(*(work.diagrams.forces(x)[side] for work in drawn), by_matrix[side].moment) for side in (0, 1)]
        left.append(sides[x == 0])
        right.append(sides[x < working.beam.length])
    jumps = any(abs(a[0] - b[0]) > 1e3 * working.noise.moment for a, b in zip(left, right, strict=True))
    unit, noise = working.beam.units.moment, working.noise.moment
    if not jumps:
        return [_Rows("moment", unit, left, noise)]
    xs, nothing = [post.bearing.x for post in view.posts], [None] * (len(drawn) + 1)
    return [
        _Rows(quantity, unit, [nothing if x == end else one for x, one in zip(xs, columns, strict=True)], noise)
        for quantity, columns, end in (("moment_left", left, 0), ("moment_right", right, working.beam.length))
    ]


def _by_support(view: View, quantities: Sequence[_Rows], sources: Sequence[str]) -> _Table:
    heading = [view.draft.words.say("beam.table.support"), *(str(post.bearing.number) for post in view.posts)]
    return _worded(view, heading, quantities, sources)


def _worded(view: View, heading: list[str], quantities: Sequence[_Rows], sources: Sequence[str]) -> _Table:
    """With as many digits as there is room for; failing that, with fewer columns."""
    words, rows = view.draft.words, []
    for digits in (5, 4, 3):
        rows = [heading]
        for quantity, unit, columns, noise in quantities:
            for source, values in zip(sources, zip(*columns, strict=True), strict=True):
                name = words.say(f"beam.table.{source}", quantity=words.say(f"beam.table.{quantity}"), unit=unit)
                rows.append([name, *("–" if v is None else words.number(v, digits, noise * 1e10) for v in values)])
        if table_fits(view.draft, rows):
            return rows
    return fitted_table(view.draft, rows)
