"""Everything that was drawn for a truss, with the checker's answer beside it."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING

from graphostatik.geometry import Construction, Point, Role, Step
from graphostatik.truss.bow import Bow
from graphostatik.truss.cremona import Cremona, outer_forces
from graphostatik.truss.cuts import find_cuts
from graphostatik.truss.girder import Girder, draw_girder
from graphostatik.truss.model import Truss
from graphostatik.truss.reactions import Funicular, draw_reactions
from graphostatik.truss.ritter import Section, draw_section, free_piece
from graphostatik.truss.strokes import gap
from graphostatik.truss.williot import Williot, draw_williot

if TYPE_CHECKING:
    from graphostatik.truss.matrix import MatrixSolution


@dataclass(frozen=True)
class Working:
    truss: Truss
    bow: Bow
    funicular: Funicular | None
    girder: Girder | None
    cremona: Cremona
    sections: list[Section]
    williot: Williot | None
    matrix: MatrixSolution


def work_out(c: Construction, truss: Truss) -> Working:
    # The checker brings in numpy, which merely importing the package should not.
    from graphostatik.truss.matrix import solve_matrix

    bow, funicular, girder = Bow(truss), None, None
    reactions: dict[str, Step[Point]] = {}
    if truss.is_continuous and truss.rigidities:
        girder = draw_girder(c, truss, bow, truss.rigidities)
        reactions = girder.reactions
    elif not any(force.load for force in bow.outer):
        reactions = {joint: c.given(Point(0.0, 0.0), role=Role.HIDDEN) for joint in truss.supports}
    elif truss.is_rigid:
        funicular = draw_reactions(c, truss)
        reactions = {joint: c.apply(gap, *arrow, role=Role.HIDDEN) for joint, arrow in funicular.arrows.items()}
    cremona = Cremona(c, truss, bow, outer_forces(c, bow, reactions))
    sections = _draw_sections(c, truss, bow, cremona)
    williot = draw_williot(c, truss, bow, cremona, truss.rigidities) if truss.rigidities else None
    return Working(truss, bow, funicular, girder, cremona, sections, williot, solve_matrix(truss))


def _draw_sections(c: Construction, truss: Truss, bow: Bow, cremona: Cremona) -> list[Section]:
    """Those that the diagram needed, then those that were asked for."""
    sections = list(cremona.sections)
    for bar in truss.cut_bars:
        if all(section.cut.bar != bar for section in cremona.sections):
            cut = find_cuts(bow, bar)[0]
            piece = free_piece(bow, cut, cremona.points)
            assert piece
            sections.append(draw_section(c, bow, cut, piece, cremona.points, len(sections) + 1))
    return sections
