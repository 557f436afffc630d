"""The sheet of the Williot–Mohr diagram, with the displaced truss and the tables of elongations and displacements."""

from __future__ import annotations

from collections.abc import Mapping
from math import hypot

from graphostatik.drawing.figure import Figure
from graphostatik.drawing.paper import READ_OFF, XY, Box
from graphostatik.drawing.plane import Wish
from graphostatik.drawing.scales import PLAIN_STEPS, round_down
from graphostatik.drawing.wording import Column, comparison_table
from graphostatik.geometry import Point, Role
from graphostatik.truss.sheet.details import Detail, detail_figures, find_knots, plan_details
from graphostatik.truss.sheet.layout import lay_out
from graphostatik.truss.sheet.listings import with_listings
from graphostatik.truss.sheet.system import draw_bars, draw_joints, truss_wish
from graphostatik.truss.sheet.tables import displacement_listing, elongation_listing
from graphostatik.truss.sheet.view import Job, View
from graphostatik.truss.sheet.williot import PERPENDICULAR, draw_diagram, furthest_moved, lettered_points
from graphostatik.truss.strokes import gap
from graphostatik.truss.williot import FIGURE, Williot

# The greatest displacement is shown as at most this share of the size of the truss.
_EXAGGERATED = 0.05


def williot_views(job: Job, williot: Williot) -> list[View]:
    moves, web, zoom = job.result.displacements, job.truss.web, job.paper.zoom
    if not any(job.result.forces):
        return []
    view, listings = View(job, "williot"), [elongation_listing(job, williot), displacement_listing(job)]
    times = round_down(_EXAGGERATED * web.size / max(hypot(*move) for move in moves.values()), PLAIN_STEPS)
    moved = {joint: (x + times * moves[joint][0], y + times * moves[joint][1]) for joint, (x, y) in web.joints.items()}
    wishes = system, diagram = truss_wish(job, moved.values(), 0.36, forces=False), _diagram_wish(job)
    cells, table_cells = lay_out(view, wishes, listings, airy=True)
    scale = diagram.scale(cells[1], zoom)
    lettered, details = [step.value for step in lettered_points(job, williot, scale).values()], list[Detail]()
    if knots := find_knots(lettered, scale, (end.value for _, end in williot.stretches)):
        tight, tight_tables = lay_out(view, wishes, listings, airy=False)
        kept, details = plan_details(knots, scale, tight, wishes, zoom)
        cells, table_cells = (kept, tight_tables) if details else (cells, table_cells)
    caption = job.say("caption.displaced", times=job.words.given(times))
    _draw_displaced(job, view.figure("displaced", caption, cells[0], system), williot, moved)
    view.caption(FIGURE, job.say("caption.williot"), cells[1])
    figure = diagram.figure(view.draft, FIGURE, cells[1])
    view.add_scale(FIGURE, scale / job.small_per_length, job.small_unit)
    draw_diagram(job, figure, williot, details)
    for enlarged in detail_figures(view, figure, details, job.small_unit, job.small_per_length):
        draw_diagram(job, enlarged, williot)
    _write_margins(view, williot)
    return with_listings(view, listings, table_cells, "williot")


def _diagram_wish(job: Job) -> Wish:
    """In millimetres the diagram is an enlargement of lengths, and so has their choice of scales."""
    points = (step.value for step in job.result.construction if step.figure == FIGURE and isinstance(step.value, Point))
    return Wish.showing(points, job.truss.units if job.small_unit == "mm" else None, Box(9, 6, 9, 6))


def _draw_displaced(job: Job, figure: Figure, williot: Williot, moved: Mapping[str, XY]) -> None:
    draw_bars(job, figure, Role.AUXILIARY)
    joint = furthest_moved(job)
    x, y, _ = gap(figure.xy(*job.truss.joints[joint]), figure.xy(*moved[joint]))
    draw_joints(job, figure, job.truss.joints, (x, y))
    if williot.held_bar is not None:
        draw_bars(job, figure, Role.STRUCTURE, [williot.held_bar])
    with figure.showing(READ_OFF):
        for bar in job.truss.web.bars:
            figure.path([moved[joint] for joint in bar.joints], Role.RESULT)


def _write_margins(view: View, williot: Williot) -> None:
    job, joint = view.job, furthest_moved(view.job)
    view.legend(elongation=Role.MEASURE, perpendicular=PERPENDICULAR, displacement=Role.RESULT)
    view.addenda["truss.williot.elongations"] = job.say("note.sense")
    if (bar := williot.held_bar) is not None:
        view.legend(mohr=Role.CONSTRUCTION, held=Role.STRUCTURE)
        start = job.truss.web.bars[bar].start
        view.addenda["truss.williot.start"] = job.say("note.held", joint=start, bar=job.bar_name(bar))
    view.remarks.append(job.say("note.displacement" if job.truss.is_rigid else "note.from_origin"))
    found = job.result.displacements, job.working.matrix.displacements
    drawn, checked = (hypot(*moves[joint]) * job.small_per_length for moves in found)
    view.foot_table(comparison_table(view.draft, [Column(f"max δ = δ({joint})", job.small_unit, drawn, checked)]))
