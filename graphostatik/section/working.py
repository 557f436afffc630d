"""Draws each form of problem, and sets the checker's values beside the drawing."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from graphostatik.geometry import Construction
from graphostatik.section import matrix
from graphostatik.section.compass import Diagram, draw_stresses
from graphostatik.section.culmann import Inertia, draw_inertia
from graphostatik.section.eggenschwyler import Shear, draw_shares, draw_stiffener, draw_thin
from graphostatik.section.kern import Kern, draw_kern
from graphostatik.section.model import Pair, SectionProblem, SolidSection, Stiffener, StressLine, ThinSection
from graphostatik.section.model.stresses import DEFAULT_CASE
from graphostatik.section.mohr import draw_circle
from graphostatik.section.parts import strip_parts, wall_parts
from graphostatik.section.readings import Values


@dataclass(frozen=True)
class Working:
    """What the check and the sheets need besides the record. `corners` span the section."""

    problem: SectionProblem
    checked: Values
    corners: Sequence[Pair] = ()
    inertia: Inertia | None = None
    kern: Kern | None = None
    shear: Shear | None = None
    diagram: Diagram | None = None


def work(problem: SectionProblem) -> Iterator[tuple[str, Construction, Working]]:
    """Case by case."""
    if isinstance(problem, StressLine):
        for stresses in problem.stresses:
            c = Construction()
            diagram = draw_stresses(c, problem.stations, stresses)
            yield stresses.case, c, Working(problem, matrix.stress_values(stresses), diagram=diagram)
        return
    c = Construction()
    if isinstance(problem, SolidSection):
        working = _solid(c, problem)
    elif isinstance(problem, ThinSection):
        working = _thin(c, problem)
    elif isinstance(problem, Stiffener):
        corners = [(0.0, 0.0), (0.0, 2 * problem.distance)]
        working = Working(problem, matrix.stiffener_values(problem), corners, shear=draw_stiffener(c, problem))
    else:
        working = Working(problem, matrix.shares_values(problem), problem.points, shear=draw_shares(c, problem))
    yield DEFAULT_CASE, c, working


def _solid(c: Construction, section: SolidSection) -> Working:
    inertia = draw_inertia(c, [strip_parts(section, axis) for axis in (0, 1)], section.hull, "section.strips")
    kern = draw_kern(c, inertia, draw_circle(c, inertia), section.hull, "section.kern")
    return Working(section, matrix.solid_values(section), section.hull, inertia, kern)


def _thin(c: Construction, section: ThinSection) -> Working:
    midline = section.midline
    inertia = draw_inertia(c, [wall_parts(midline, axis) for axis in (0, 1)], midline.joints, "section.halves")
    kern = draw_kern(c, inertia, draw_circle(c, inertia), section.hull, "section.kern_midlines")
    shear = draw_thin(c, section, inertia.centroid)
    return Working(section, matrix.thin_values(section), midline.joints, inertia, kern, shear)
