"""The sheets of Ritter's sections: the piece cut free, and the balance of its moments."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from math import dist, hypot

from graphostatik.drawing.clipping import along
from graphostatik.drawing.figure import POINT_RADIUS, Figure
from graphostatik.drawing.lettering import NORMAL
from graphostatik.drawing.pad import UP_RIGHT
from graphostatik.drawing.paper import READ_OFF, XY, Box
from graphostatik.drawing.plane import Wish, rows, share_out
from graphostatik.drawing.statics import draw_force
from graphostatik.geometry import Point, Role
from graphostatik.text import lettered
from graphostatik.truss.ritter import Section, held_end, moment
from graphostatik.truss.sheet.levers import draw_levers, plan_levers
from graphostatik.truss.sheet.listings import Listing
from graphostatik.truss.sheet.system import (
    REACTION,
    angle_notes,
    draw_bars,
    draw_joints,
    draw_outer_forces,
    draw_truss,
    free_side,
    normal_on_paper,
    part_wish,
    truss_wish,
)
from graphostatik.truss.sheet.tables import heads
from graphostatik.truss.sheet.view import Job, View

_LEAST_HEIGHT, _OVERRUN, _PULL, _MOST_ROWS = 110.0, 7.0, 11.0, 14
# A pole further from the section than this many times the size of the truss gets an arrow.
_FURTHEST = 1.0
# Beside a figure of the piece, the whole truss only shows where the section runs.
_WHOLE_WEIGHT = 0.4


def section_views(job: Job) -> Iterator[View]:
    sections, per_sheet = job.working.sections, max(int(job.area.height / _LEAST_HEIGHT), 1)
    for first in range(0, len(sections), per_sheet):
        view, shown = View(job, "ritter"), sections[first : first + per_sheet]
        for section, cell in zip(shown, rows(job.area, [1] * len(shown)), strict=True):
            _draw_section(view, section, cell)
        view.legend(load=Role.LOAD, reaction=REACTION, cut=Role.MATCH, produced=Role.FIXED, lever=Role.TRIAL)
        view.legend(sought=Role.RESULT, action=Role.GUIDE)
        view.remarks += angle_notes(job)
        view.foot_table(_comparison(job, shown))
        yield view


def _draw_section(view: View, section: Section, cell: Box) -> None:
    job, web, pole = view.job, view.job.truss.web, section.pole.value
    near = section.foot and dist(pole[:2], web.middle(section.cut.bar)) < _FURTHEST * web.size
    lever = [pole, section.foot.value] if section.foot and near else []
    wish, listing = truss_wish(job, lever), _balance(job, section)
    caption = job.say("caption.section", number=section.number, bar=job.bar_name(section.cut.bar))
    if cell.height < 2 * _LEAST_HEIGHT:
        area, table_cell = _places(job, wish, listing, cell)
        figure = view.figure(section.figure, caption, area, wish)
        draw_truss(job, figure, Role.AUXILIARY)
        _draw_free_body(job, figure, section)
    else:
        levers = plan_levers(job, section) if lever else []
        shown = [*lever, *map(web.middle, section.cut.path), *(end for one in levers for end in one)]
        piece = part_wish(job, section.piece, shown, 1.5)
        piece = piece._replace(border=Box(*(max(side, _PULL + 1) for side in piece.border)))
        wishes = truss_wish(job, lever[:1], _WHOLE_WEIGHT, forces=False), piece
        area, piece_cell, table_cell = _places_with_piece(view, wishes, listing, cell)
        _draw_whole(job, view.figure(f"{section.figure}-whole", caption, area, wishes[0]), section)
        figure = view.figure(section.figure, job.say("caption.piece"), piece_cell, piece)
        draw_joints(job, figure, section.piece)
        _draw_free_body(job, figure, section)
        draw_levers(job, figure, section, levers)
    listing.draw(view, table_cell)


def _places(job: Job, wish: Wish, listing: Listing, cell: Box) -> tuple[Box, Box]:
    beside = cell._replace(right=cell.right - listing.width), cell._replace(left=cell.right - listing.width)
    return max([beside, *listing.beneath(cell)], key=lambda place: wish.scale(place[0], job.paper.zoom))


def _places_with_piece(view: View, wishes: Sequence[Wish], listing: Listing, cell: Box) -> tuple[Box, Box, Box]:
    """The cells of the whole truss, of the piece, and of the table."""
    rest = cell._replace(right=cell.right - listing.width)
    whole, piece = share_out(view.draft, rest, wishes)
    return whole, piece, cell._replace(left=rest.right)


def _draw_whole(job: Job, figure: Figure, section: Section) -> None:
    """The forces are left to the figure of the piece."""
    draw_truss(job, figure, Role.AUXILIARY)
    with figure.showing(section.pole.index):
        _draw_piece(job, figure, section)
        _draw_cut_line(job, figure, section)
    if section.foot:
        _draw_pole(job, figure, section)


def _draw_free_body(job: Job, figure: Figure, section: Section) -> None:
    draw_outer_forces(job, figure, section.piece)
    with figure.showing(section.pole.index):
        _draw_piece(job, figure, section)
        _draw_pulls(job, figure, section)
        _draw_cut_line(job, figure, section)
    if section.foot:
        _draw_pole(job, figure, section)
        _draw_lever(job, figure, section, section.foot.value, section.foot.index)


def _draw_piece(job: Job, figure: Figure, section: Section) -> None:
    web = job.truss.web
    inside = (index for index, bar in enumerate(web.bars) if section.piece.issuperset(bar.joints))
    draw_bars(job, figure, Role.STRUCTURE, inside)
    for bar in section.cut.path:
        figure.path([web.joints[held_end(job.bow, bar, section.piece)], web.middle(bar)], Role.STRUCTURE)


def _draw_pulls(job: Job, figure: Figure, section: Section) -> None:
    """Every cut bar pulls, as the unknown is taken to."""
    web, cut = job.truss.web, section.cut
    for bar in cut.path:
        end = held_end(job.bow, bar, section.piece)
        label, role = ("S", Role.RESULT) if bar == cut.bar else ("", Role.CURVE)
        length = min(0.4 * web.lengths[bar] * figure.group.scale[0], _PULL)
        draw_force(figure, web.middle(bar), web.direction(bar, end), "", role, length=length, gap=1.0, pulling=True)
        if label:
            (x, y), (dx, dy) = figure.xy(*web.middle(bar)), normal_on_paper(figure, web.direction(bar, end))
            figure.label(label, (x - 0.7 * length * dy, y + 0.7 * length * dx), role, (dx, dy), size=3.2)


def _draw_cut_line(job: Job, figure: Figure, section: Section) -> None:
    """Through the middles of the bars; on into the open, or back to its start if it stays inside the truss."""
    bow, path = job.bow, section.cut.path
    spots = [figure.xy(*job.truss.web.middle(bar)) for bar in path]
    ends: list[list[XY]] = []
    for bar, spot, signs in ((path[0], spots[0], (1, -1)), (path[-1], spots[-1], (-1, 1))):
        dx, dy = normal_on_paper(figure, job.truss.web.direction(bar))
        open_sides = [sign for sign in signs if bow.is_outer(bow.sides[bar][sign < 0])]
        ends.append([(spot[0] + sign * _OVERRUN * dx, spot[1] + sign * _OVERRUN * dy) for sign in open_sides[:1]])
    figure.stroke([*ends[0], *spots, *ends[1]], Role.MATCH, closed=not any(ends))


def _draw_pole(job: Job, figure: Figure, section: Section) -> None:
    web, pole, name = job.truss.web, section.pole.value, lettered(section.pole.name or "")
    joint = next((joint for joint, place in web.joints.items() if place == pole[:2]), None)
    side = free_side(job, joint, among_loads=False)[0] if joint else UP_RIGHT
    with figure.showing(section.pole.index):
        for bar in section.cut.silent:
            figure.segment(Point(*web.middle(bar)), pole, Role.FIXED)
        if figure.shows(pole):
            figure.dot(figure.at(pole), POINT_RADIUS, Role.TRIAL, name=section.pole.name)
            figure.label(name, figure.at(pole), Role.TRIAL, side, size=NORMAL, clearance=2.6 if joint else 1.0)
        else:
            figure.point_beyond(pole, Point(*web.middle(section.cut.silent[0])), name, Role.TRIAL)


def _draw_lever(job: Job, figure: Figure, section: Section, foot: Point, step: int) -> None:
    web, pole = job.truss.web, section.pole.value
    with figure.showing(step):
        figure.segment(Point(*web.middle(section.cut.bar)), foot, Role.FIXED)
        figure.segment(pole, foot, Role.TRIAL)
    if figure.shows(pole) and figure.shows(foot):
        label = f"r = {job.words.number(dist(pole[:2], foot[:2]))} {job.truss.units.length}"
        with figure.showing(READ_OFF):
            spot = along(figure.xy(*pole[:2]), figure.xy(*foot[:2]), 0.5)
            side = normal_on_paper(figure, (foot.x - pole.x, foot.y - pole.y))
            figure.label(label, spot, Role.TRIAL, side, clearance=1.5)


def _balance(job: Job, section: Section) -> Listing:
    """Each force with its lever and its moment; or, for a pole at infinity, with its share across the other bars."""
    web, bow, pole, number = job.truss.web, job.bow, section.pole.value, job.words.number
    entries = []
    for one in section.acting:
        kind = "cut_bar" if one.is_bar else "load_at" if bow.outer[one.number].load else "reaction_at"
        name = job.say(f"table.{kind}", name=job.bar_name(one.number) if one.is_bar else one.joint)
        entries.append((name, hypot(*one.vector.value[:2]), moment(pole, web.joints[one.joint], one.vector.value)))
    largest = max((size for _, size, _ in entries), default=0.0) * (web.size if section.foot else 1.0)
    lines = [
        [name, job.force(size, 4), number(turning / size, 4, largest / size), number(turning, 4, largest)]
        for name, size, turning in entries[:_MOST_ROWS]
        if job.force(size) != "0"
    ]
    if rest := entries[_MOST_ROWS:]:
        lines.append([job.say("table.others"), "", "", number(sum(entry[2] for entry in rest), 4, largest)])
    end, force = held_end(bow, section.cut.bar, section.piece), section.force.value
    lever = moment(pole, web.joints[end], web.direction(section.cut.bar, end))
    lines.append(["S", job.signed(force, 4), number(lever, 4), number(force * lever, 4, largest)])
    key, units = "moments" if section.foot else "components", job.truss.units
    heading = heads(job, "force", "size", *(("lever", "moment") if section.foot else ("share", "component")))
    caption = job.say(f"caption.{key}", force=units.force, length=units.length)
    return Listing(f"balance-{section.number}", caption, [heading, *lines])


def _comparison(job: Job, sections: list[Section]) -> list[list[str]]:
    bars, unit = [section.cut.bar for section in sections], job.truss.units.force
    found = {
        "by_ritter": [section.force.value for section in sections],
        "by_cremona": [job.result.forces[bar] for bar in bars],
        "by_matrix": [job.working.matrix.forces[bar] for bar in bars],
    }
    table = [[job.say(f"table.{key}", unit=unit), *(job.force(v, 5) for v in values)] for key, values in found.items()]
    return [[job.say("table.bar"), *map(job.bar_name, bars)], *table]
