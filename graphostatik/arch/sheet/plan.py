"""The arch itself, the two funiculars, and the results that stand in the plan and in the force polygon."""

from __future__ import annotations

from collections.abc import Sequence
from math import dist, hypot

from graphostatik.arch.model import END, START, Arch, Axis, Joint
from graphostatik.arch.model.axis import CROWN
from graphostatik.arch.result import ArchResult
from graphostatik.arch.sections import LinePoint
from graphostatik.arch.sheet.joint import worst_joint
from graphostatik.arch.sheet.loads import LoadBand, draw_band, source
from graphostatik.drawing.figure import Figure
from graphostatik.drawing.funiculars import FEW, Board
from graphostatik.drawing.lettering import NORMAL
from graphostatik.drawing.pad import RIGHTWARD, UP
from graphostatik.drawing.paper import READ_OFF
from graphostatik.drawing.statics import BEARING_DEPTH, draw_bearing, draw_mark, draw_reaction, heading
from graphostatik.forces.sheet.figures import draw_given_forces, force_name
from graphostatik.geometry import Point, Role
from graphostatik.geometry.funiculars import between
from graphostatik.languages import Language
from graphostatik.reading.plane import Pair
from graphostatik.text import lettered

_CURVE_POINTS, _MOST_STATIONS, _MOST_WEIGHTS = 96, 12, 80
_PAST_THE_FACE, _SLANT, _LEVEL = 7.0, 0.3, 0.25


def axis_points(axis: Axis) -> list[Pair]:
    return [
        axis.point(place) for place in sorted({*axis.corners, *(END * i / _CURVE_POINTS for i in range(_CURVE_POINTS))})
    ]


def body_points(arch: Arch) -> list[Pair]:
    stones = [at for stone in arch.layout.voussoirs for at in stone.outline]
    return [*stones, *(axis_points(arch.layout.axis) if arch.is_shaped else arch.hinges)]


def draw_construction(board: Board, result: ArchResult, bands: Sequence[LoadBand], words: Language) -> None:
    arch, line = result._working[:2]
    weights, change = line.strips.weights, line.change
    _draw_body(board.plan, arch)
    draw_given_forces(board.plan, arch.forces, words, arch.units, pulling=arch.cable)
    for band in bands:
        draw_band(board.plan, band, words, f"{arch.units.force}/{arch.units.length}")
    board.actions([source(weight, bands) for weight in weights])
    _letter_weights(board.plan, result, bands, words)
    _letter_ring(board.plan, arch, words)
    named = len(arch.forces) <= 2 * FEW
    labels = [force_name(one.given.force, one.given.number) if one.given and named else "" for one in weights]
    board.load_line(labels, change.final.pole.value)
    board.funicular(change.trial, "′")
    # In a ring, the numbers of strings would be taken for those of joints.
    board.funicular(change.final, "", [Point(*arch.hinges[end]) for end in (0, 2)], bare_strings=bool(arch.ring))
    board.culmann_line(change)
    board.parallels(change)
    _draw_pressures(board, result)
    with board.plan.showing(READ_OFF), board.forces.showing(READ_OFF):
        _draw_reactions(board, result, words)
        _mark_stations(board.plan, result)
    board.finish()


def _draw_body(plan: Figure, arch: Arch) -> None:
    layout = arch.layout
    cuts = [cut for stone in layout.voussoirs for cut in stone.cuts[:-1]] + list(layout.joints[-1:])
    if cuts:
        faces = [*(cut.inner for cut in cuts), *(cut.outer for cut in reversed(cuts))]
        plan.stroke([plan.xy(*at) for at in faces], Role.OUTLINE, closed=True, fill="tint")
        plan.path([*faces, faces[0]], Role.CURVE)
        for share in (1 / 3, 2 / 3):
            plan.path([cut.at(share) for cut in cuts], Role.DIMENSION)
        for joint in layout.joints:
            plan.path([joint.inner, joint.outer], Role.OUTLINE)
        return
    if arch.is_shaped:
        plan.path(axis_points(layout.axis), Role.STRUCTURE)
    for hinge in (arch.hinges[0], arch.hinges[2]):
        draw_bearing(plan, hinge, (0, -1) if arch.cable else (0, 1), roller=False)
    if not arch.cable:
        plan.dot(plan.xy(*arch.hinges[1]), 1.1, Role.OUTLINE)


def _letter_weights(plan: Figure, result: ArchResult, bands: Sequence[LoadBand], words: Language) -> None:
    """The strips' weights are calculated, so the sheet has to state them."""
    line = result._working.line
    crowded = len(line.strips.weights) > 3 * FEW
    for weight in line.strips.weights if len(line.strips.weights) <= _MOST_WEIGHTS else ():
        if not weight.given:
            (x, y), (dx, dy) = plan.xy(*source(weight, bands)), heading(plan, weight.components)
            size = words.number(hypot(*weight.components))
            # Over a level line, which would read as a minus sign.
            reach, side, gap = (5.5, UP, 0.7) if abs(dy) < _LEVEL else (2.5, (dx, dy), 0.0)
            plan.label(size, (x + reach * dx, y + reach * dy), Role.LOAD, side, clearance=gap, optional=crowded)


def _letter_ring(plan: Figure, arch: Arch, words: Language) -> None:
    """In the opening, under the crown."""
    if not arch.ring:
        return
    thicknesses = [dist(joint.inner, joint.outer) for joint in arch.layout.joints]
    sizes = " … ".join(dict.fromkeys(words.given(size, 3) for size in (min(thicknesses), max(thicknesses))))
    x, y = plan.xy(arch.hinges[1][0], (arch.hinges[1][1] + 2 * max(arch.hinges[0][1], arch.hinges[2][1])) / 3)
    plan.label(f"d = {sizes} {arch.units.length}", (x, y), side=RIGHTWARD, clearance=3)
    if arch.ring.weight:
        unit = f"{arch.units.force}/{arch.units.length}²"
        text = words.say("arch.weight", value=words.given(arch.ring.weight), unit=unit)
        plan.label(text, (x, y + 4), Role.LOAD, RIGHTWARD, clearance=3)


def _draw_pressures(board: Board, result: ArchResult) -> None:
    """Joints are numbered outside the ring. Where the line has left the middle third, the joint is marked."""
    plan, (arch, _, pressures, _) = board.plan, result._working
    every, worst = 1 + len(pressures) // 40, worst_joint(result)
    for number, (joint, (reading, _, point)) in enumerate(zip(arch.layout.joints, pressures, strict=True)):
        inwards = heading(plan, (joint.inner[0] - joint.outer[0], joint.inner[1] - joint.outer[1]))
        if number % every == 0:
            plan.label(str(number), plan.xy(*joint.inner), side=inwards, optional=True)
        outside = reading.zone not in ("middle third", "unloaded")
        with plan.showing(READ_OFF):
            if outside:
                plan.path([joint.inner, joint.outer], Role.MEASURE)
        board.omit([point])
        if point and plan.shows(point.value):
            with plan.showing(point.index):
                plan.dot(plan.xy(*point.value[:2]), 0.5, Role.RESULT, "ink" if outside else "paper", point.name)
                if number == worst:
                    _letter_pressure(plan, joint, point.value, number)


def _letter_pressure(plan: Figure, joint: Joint, point: Point, number: int) -> None:
    """Outside the ring. The leader slants towards the nearer springing, so as not to run along the joint."""
    (x, y), (dx, dy) = plan.at(point), heading(plan, between(Point(*joint.inner), Point(*joint.outer)))
    far_x, far_y = plan.xy(*joint.outer)
    reach = max((far_x - x) * dx + (far_y - y) * dy, 0.0) + _PAST_THE_FACE
    slant = _SLANT if joint.place <= CROWN else -_SLANT
    way = dx + slant * dy, dy - slant * dx
    if plan.box.holds(tip := (x + reach * way[0], y + reach * way[1])):
        plan.stroke([(x, y), tip], Role.DIMENSION)
        plan.label(lettered(f"P_{number}"), tip, Role.RESULT, (dx, dy), size=NORMAL, clearance=0.3)


def _draw_reactions(board: Board, result: ArchResult, words: Language) -> None:
    arch, line = result._working[:2]
    pole, corners = line.final.pole.value, board.line.corners
    sides = (pole, corners[0].value), (corners[-1].value, pole)
    for name, place, force, side in zip("AB", (START, END), result.reactions.values(), sides, strict=True):
        if hypot(*force) > line.noise:
            at, label = arch.layout.axis.point(place), f"{name} = {words.number(hypot(*force))} {arch.units.force}"
            inside = arch.layout.axis.point(abs(place - 0.01))
            draw_reaction(board.plan, at, force, label, inside, 1.0 if arch.ring else BEARING_DEPTH - 1)
            board.vector(*side, name, Role.RESULT, board.line.window.centre)


def _mark_stations(plan: Figure, result: ArchResult) -> None:
    for number, station in enumerate(result.stations[:_MOST_STATIONS], start=1):
        x, y = station[:2] if isinstance(station, LinePoint) else station.at
        if x is not None and y is not None:
            draw_mark(plan, (x, y), lettered(f"s_{number}"))
