"""The free choices for the trial funicular. That of a frame must not hide along its straight members."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import product
from math import cos, dist, hypot, prod, sin, tau

from graphostatik.arch.model import Arch
from graphostatik.arch.model.axis import ALONG_Y, CROWN, Axis, Polyline
from graphostatik.forces.passage import LeaningPassage
from graphostatik.geometry import Construction, Point
from graphostatik.geometry.funiculars import Load, Window, between
from graphostatik.geometry.pole_change import Passage, draw_passage
from graphostatik.geometry.poles import Vector, sine
from graphostatik.geometry.polygons import ForcePolygon, FunicularPolygon
from graphostatik.geometry.trials import Roller
from graphostatik.text import decade

# Sines: from which on a line through the crown is plainly apart from a member or chord, and a cut is sharp, or usable.
_APART, _SHARP, _LEAST_SHARP = 0.2, 0.4, 0.1
# In sizes of the frame: the room for an outer string, between like corners of the funiculars, and round the plan.
_OUTER_ROOM, _CORNER_ROOM, _MARGIN = 0.1, 0.025, 0.25
# The worst that one fault can make of a pole.
_AT_WORST = 0.1
# Candidates lie on rings about the load line. The radii are in units of its size.
_RADII, _PER_RING = (0.5, 0.75, 1.0), 72


class _UprightPassage(LeaningPassage):
    """Under wind, a parallel to the resultant would carry A₁ far out to the side."""

    @property
    def rollers(self) -> list[Roller]:
        (x, y), slanting = self.points[1], super().rollers
        steep = [sine((x - one.at[0], y - one.at[1]), ALONG_Y) > _SHARP for one in slanting]
        return [one._replace(direction=ALONG_Y) if up else one for one, up in zip(slanting, steep, strict=True)]


def plan_trial(
    arch: Arch, loads: Sequence[Load], on_the_left: int, landmarks: Sequence[Vector]
) -> tuple[Passage, Vector | None]:
    """Without a pole, the choice is left to the general rule, which serves any curved axis."""
    axis = arch.layout.axis
    if not (arch.is_shaped and isinstance(axis, Polyline) and loads) or arch.ring or arch.pole:
        return LeaningPassage(loads, arch.hinges, on_the_left, landmarks), arch.pole
    passage = _UprightPassage(loads, arch.hinges, on_the_left, landmarks)
    return passage, _pole_clear_of(axis, passage)


def _pole_clear_of(axis: Axis, passage: Passage) -> Vector | None:
    """A sketch shows where the line of thrust will run."""
    crown, rollers = Point(*axis.point(CROWN)), passage.rollers
    final = draw_passage(Construction(), passage, None, shown=()).final
    members = [axis.tangent(CROWN, after) for after in (False, True)]
    chords = [between(crown, Point(*roller.at)) for roller in rollers]
    forces, actions = [load.components for load in passage.loads], [load.action for load in passage.loads]
    own_area = _area(passage.landmarks, axis.size)

    def merit(pole: Point) -> float:
        shift, rays = between(final.pole.value, pole), [between(pole, at.value) for at in final.line.corners]
        cut = [*zip(rays, forces, strict=False), *zip(rays[1:], forces, strict=True)]
        sharpness = min(sine(*two) for two in (*cut, *((rays[one.string], one.direction) for one in rollers)))
        if sharpness < _LEAST_SHARP:
            return 0.0
        trial = FunicularPolygon(ForcePolygon(forces, pole), actions, crown, passage.middle)
        ends = [trial.strings[roller.string].meet(roller.line) for roller in rollers]
        spokes = [shift, rays[passage.middle], *(between(crown, end) for end in ends)]
        like = (dist(at, other.value) for at, other in zip(trial.vertices, final.corners, strict=True) if other)
        shares = (
            # Squared, since a heavy member hides more than a chord does.
            (min(sine(spoke, member) for spoke in spokes for member in members) / _APART) ** 2,
            min(sine(spoke, chord) for spoke in spokes for chord in chords) / _APART,
            min(sharpness, sine(shift, rays[0]), sine(shift, rays[-1])) / _SHARP,
            min(sine(spoke, roller.direction) for spoke, roller in zip(spokes[2:], rollers, strict=True)) / _SHARP,
            min(dist(ends[end], trial.vertices[end]) for end in (0, -1)) / (_OUTER_ROOM * axis.size),
            min(like, default=axis.size) / (_CORNER_ROOM * axis.size),
            hypot(*shift) / final.line.window.size,
        )
        compactness = own_area / _area([*passage.landmarks, *trial.vertices, *ends], axis.size)
        # Rounded, so that the last bit of a double never decides between mirror images.
        return round(compactness * prod(_AT_WORST + (1 - _AT_WORST) * min(share, 1.0) for share in shares), 9)

    best = max(_candidates(final.line.window), key=merit)
    return (best.x, best.y) if merit(best) else None


def _candidates(window: Window) -> Iterator[Point]:
    """With round coordinates. The gaps between a frame's lines are narrow, so they stand close."""
    (x, y, _), grid = window.centre, decade(window.size / 2) / 2
    for radius, step in product(_RADII, range(_PER_RING)):
        reach, angle = radius * window.size, tau * step / _PER_RING
        yield Point(round((x + reach * cos(angle)) / grid) * grid, round((y + reach * sin(angle)) / grid) * grid)


def _area(points: Sequence[Sequence[float]], size: float) -> float:
    return prod(max(at[i] for at in points) - min(at[i] for at in points) + _MARGIN * size for i in (0, 1))
