"""The girder under the forces of its floors and pillars."""

from __future__ import annotations

from math import ceil, inf

from graphostatik.drawing import symbols
from graphostatik.drawing.figure import Figure
from graphostatik.drawing.lettering import SMALL, text_width
from graphostatik.drawing.pad import DOWN, RIGHTWARD, UP
from graphostatik.drawing.paper import XY
from graphostatik.geometry import Role
from graphostatik.grillage.model import Pillar
from graphostatik.grillage.sheet.panel import LABEL_PITCH, ROUNDING, Panel, scaled_band
from graphostatik.grillage.sheet.view import View

# To scale, a pillar of more than so many times the greatest floor's force would dwarf the floors.
_MOST_TO_SCALE = 1.5
_BROKEN_ARROW = 9.0


def loads_panel(view: View, *, docked: bool) -> Panel:
    work = view.work
    grillage, forces = work.grillage, [own[view.girder] for own in work.total.support_forces]
    pillars, longest = _pillars(view), _MOST_TO_SCALE * max(map(abs, forces))
    broken = {x for x, force in pillars.items() if abs(force) > longest}
    # An upward force pushes from below. A downward one has a pillar's arrow on top of its own.
    feet = dict.fromkeys(pillars, 0.0)
    feet |= {x: -force for x, force in zip(grillage.positions[1:], forces, strict=False) if x in pillars and force < 0}

    def draw(figure: Figure) -> None:
        view.explain("loads.modes" if len(grillage.EI) > 1 else "loads.one")
        if pillars:
            view.explain("pillars.broken" if broken else "pillars.whole")
        _draw_girder(view, figure)
        for x, force in pillars.items():
            top = _draw_pillar(figure, x, feet[x], force, broken=x in broken)
            gap = min((abs(other - x) for other in pillars if other != x), default=inf)
            _label_pillar(view, figure, top, force, gap * figure.group.scale[0])
        _draw_floors(view, figure, forces)

    reaches = [-force for force in forces] + [feet[x] + abs(force) * (x not in broken) for x, force in pillars.items()]
    band = scaled_band("loads", 18, reaches, work.force_size, (_BROKEN_ARROW + 1 if broken else 3.5, 4))
    return Panel(band, "loads_docked" if docked else "loads", grillage.units.force, draw)


def _pillars(view: View) -> dict[float, float]:
    pillars: dict[float, float] = {}
    for pillar in view.work.grillage.loads_of(Pillar):
        if pillar.girder == view.girder + 1:
            pillars[pillar.x] = pillars.get(pillar.x, 0.0) + pillar.value
    return {x: force for x, force in pillars.items() if force}


def _draw_girder(view: View, figure: Figure) -> None:
    length = view.work.grillage.length
    figure.path([(0.0, 0.0), (length, 0.0)], Role.STRUCTURE)
    for x, outwards in ((0.0, -1), (length, 1)):
        if view.work.ends == "clamped":
            symbols.wall(figure, figure.xy(x, 0), outwards)
        else:
            symbols.pin(figure, figure.xy(x, 0))


def _draw_pillar(figure: Figure, x: float, foot: float, force: float, *, broken: bool) -> XY:
    """Returns a point near its top."""
    across, near = figure.xy(x, foot)
    far = near - _BROKEN_ARROW if broken else figure.xy(x, foot + abs(force))[1]
    tail, tip = (far, near) if force < 0 else (near, far)
    if broken:
        step = (tip - tail) / _BROKEN_ARROW
        zigzag = [(across + aside, tail + along * step) for aside, along in ((0, 2.4), (1.2, 2.9), (-1.2, 3.9))]
        figure.stroke([(across, tail), *zigzag, (across, tail + 4.4 * step)], Role.LOAD)
        tail += 4.4 * step
    figure.arrow((across, tail), (across, tip), Role.LOAD, head=2.6)
    if foot:
        figure.stroke([(across - 0.8, near), (across + 0.8, near)], Role.RAY)
    return across, min(far + 1, near)


def _label_pillar(view: View, figure: Figure, at: XY, force: float, room: float) -> None:
    amount = f"{view.draft.words.given(force)} {view.work.grillage.units.force}"
    named = view.draft.words.say("grillage.pillar", force=amount)
    figure.label(named if text_width(named, SMALL) + 4 < room else amount, at, Role.LOAD, RIGHTWARD, clearance=1.5)


def _draw_floors(view: View, figure: Figure, forces: list[float]) -> None:
    grillage, greatest = view.work.grillage, max(map(abs, forces))
    every = ceil(LABEL_PITCH / (grillage.spacing * figure.group.scale[0]))
    for number, (x, force) in enumerate(zip(grillage.positions[1:], forces, strict=False), 1):
        if abs(force) > ROUNDING * view.work.force_size:
            tail = figure.xy(x, -force)
            figure.arrow(tail, figure.xy(x, 0), Role.LOAD, head=1.8)
            if (min(number, grillage.bays - number) - 1) % every == 0:
                text = view.draft.words.number(force, 3 if abs(force) > 0.1 * greatest else 2)
                figure.label(text, tail, Role.LOAD, DOWN if force > 0 else UP, clearance=0.5, optional=True)
