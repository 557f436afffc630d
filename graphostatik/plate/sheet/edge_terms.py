"""The calculated step from the polygons of a round plate to its results, in numbers."""

from __future__ import annotations

import numpy as np

from graphostatik.drawing.paper import READ_OFF, Box
from graphostatik.plate.model import CircularPlate
from graphostatik.plate.polygons.method import DrawnCircle
from graphostatik.plate.sheet.leaf import Leaf
from graphostatik.plate.sheet.tables import PITCH, draw_table, table_width

_CAPTION, _WIDEST_TABLE = 12.0, 125.0


def edge_terms_height(plate: CircularPlate, drawn: DrawnCircle) -> float:
    return _CAPTION + PITCH * (len(_boundaries(drawn)) + 4 + len(plate.bearings))


def draw_edge_terms(leaf: Leaf, plate: CircularPlate, drawn: DrawnCircle, cell: Box) -> None:
    box, pad, words, field = leaf.caption("edge_terms", cell), leaf.draft.pad, leaf.words, drawn.field
    terms, ring, length = field._edge_terms, bool(plate.inner_radius), plate.units.length
    sag, among = f"{plate.units.moment}²", float(np.abs(field.deflection).max()) * plate.stiffness
    others = list(plate.bearings.items())[1:]
    formulas = [
        f"N z = N z₀ + A + c r²{' + B ln(r / R)' * ring}",
        "M = M₀ − 4c",
        f"k = k₀ − 2c{' − B / r²' * ring}",
    ]
    constants = [
        f"A = {words.number(terms.A, 4, among)} {sag}",
        f"c = {words.number(terms.c, 4, among / plate.radius**2)} {leaf.moment.name}",
        *[f"B = {words.number(terms.B, 4, among)} {sag}"] * ring,
    ]
    further = [
        leaf.say(
            "further_support",
            radius=f"{words.given(radius, 4)} {length}",
            force=f"{words.number(field.reactions[name], 4)} {plate.units.force}",
        )
        for name, radius in others
    ]
    lines = ["; ".join(formulas), "; ".join(constants), *further]
    rows = [
        ["r", "N z₀", "N z", "M₀", "M", "k₀", "k"],
        [length, sag, sag, *[leaf.moment.name] * 4],
        *_values(leaf, plate, drawn),
    ]
    if table_width(rows) > box.width - 2:
        # The polygons' own values can be measured on their sheet.
        rows = [row[::2] for row in rows]
    with pad.showing(READ_OFF):
        for number, line in enumerate(lines):
            pad.text(line, (box.left + 2, box.top + 2.6 + number * PITCH))
        corner = box.left + 2, box.top + len(lines) * PITCH + 2
        draw_table(pad, rows, corner, min(box.width - 6, _WIDEST_TABLE), headings=2)
    leaf.explain("closing", *["ring"] * ring, *["further_support"] * bool(others))


def _boundaries(drawn: DrawnCircle) -> list[int]:
    """The plate's first, unless a point load stands there, and those that the polygons name."""
    first = len(drawn.radii) - len(drawn.field.radii)
    return sorted({*[first] * (not drawn.field.singular), *drawn.named})


def _values(leaf: Leaf, plate: CircularPlate, drawn: DrawnCircle) -> list[list[str]]:
    field, second = drawn.field, drawn.passes[1]
    first = len(drawn.radii) - len(field.radii)
    moment_sum = (field.moment_radial + field.moment_tangential) / (1 + plate.poisson)
    relief = (moment_sum + (field.moment_tangential - field.moment_radial) / (1 - plate.poisson)) / 2
    before = ([step.value.y for step in row[first:]] for row in (second.gaps, second.diagram, second.reliefs))
    after = field.deflection * plate.stiffness, moment_sum, relief
    pairs = [np.array(pair) for pair in zip(before, after, strict=True)]
    return [
        [
            leaf.words.given(drawn.radii[k], 4),
            *(leaf.tabulated(value, np.abs(pair).max(), 4) for pair in pairs for value in pair[:, k - first]),
        ]
        for k in _boundaries(drawn)
    ]
