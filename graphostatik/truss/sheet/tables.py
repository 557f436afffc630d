"""The words and figures of the tables."""

from __future__ import annotations

from graphostatik.text import lettered
from graphostatik.truss.girder import Girder
from graphostatik.truss.result import state
from graphostatik.truss.sheet.listings import Listing
from graphostatik.truss.sheet.view import Job
from graphostatik.truss.williot import Williot


def heads(job: Job, *keys: str) -> list[str]:
    return [job.say(f"table.{key}") for key in keys]


def bar_listing(job: Job) -> Listing:
    bow, rows = job.bow, [[*heads(job, "bar", "spaces", "drawn", "matrix"), ""]]
    for bar, (force, checked) in enumerate(zip(job.result.forces, job.working.matrix.forces, strict=True)):
        forces = job.signed(force, 4), job.signed(checked, 4)
        rows.append([job.bar_name(bar), bow.line_name(bar), *forces, job.say(f"table.{state(force)}")])
    return Listing("bars", job.say("caption.bars", unit=job.truss.units.force), rows)


def elongation_listing(job: Job, williot: Williot) -> Listing:
    """In the order in which the diagram needs them."""
    units, count = job.truss.units, len(job.result.forces)
    rows = [[*_given_heads(job), "S", f"Δs ({job.small_unit})"]]
    bars = dict.fromkeys([*(bar for bar, _ in williot.stretches), *range(count)])
    for bar in bars:
        force = job.result.forces[bar]
        change = job.words.number(williot.elongations[bar].value * job.small_per_length if force else 0.0)
        rows.append([*_given_cells(job, bar), job.signed(force, 4), "+" * (force > 0) + change])
    caption = job.say("caption.elongations", force=units.force, length=units.length)
    return Listing("elongations", caption, rows, given=3, steps=[williot.elongations[bar].index for bar in bars])


def state_listing(job: Job, girder: Girder) -> Listing:
    """What the elastic weights are made of: each bar's forces in the simple spans and under unit support moments."""
    weights, units, inner = girder.weights, job.truss.units, range(1, len(girder.sides))
    rows = [[*_given_heads(job), "S₀", *(lettered(f"n_{r}") for r in inner)]]
    for bar, (force, states) in enumerate(zip(weights.loaded, weights.states, strict=True)):
        shares = ("+" * (states[r] > 0) + job.words.number(states[r]) if r in states else "0" for r in inner)
        rows.append([*_given_cells(job, bar), job.signed(force, 4), *shares])
    return Listing("states", job.say("caption.states", force=units.force, length=units.length), rows, given=3)


def _given_heads(job: Job) -> list[str]:
    return [job.say("table.bar"), "s", "EA"]


def _given_cells(job: Job, bar: int) -> list[str]:
    assert job.truss.rigidities
    return [
        job.bar_name(bar),
        job.words.number(job.truss.web.lengths[bar], 4),
        job.words.given(job.truss.rigidities[bar]),
    ]


def reaction_table(job: Job) -> list[list[str]]:
    rows = [[job.say("table.support"), *job.truss.supports]]
    for axis, name in enumerate("xy"):
        for key, found in (("drawn", job.result.reactions), ("matrix", job.working.matrix.reactions)):
            head = job.say(f"table.reaction_{key}", axis=name, unit=job.truss.units.force)
            rows.append([head, *(job.force(found[joint][axis], 5) for joint in job.truss.supports)])
    return rows


def displacement_listing(job: Job) -> Listing:
    drawn, checked = job.result.displacements, job.working.matrix.displacements
    largest = max(abs(part) for move in drawn.values() for part in move) * job.small_per_length
    rows = [[job.say("table.joint"), "x", *heads(job, "matrix"), "y", *heads(job, "matrix")]]
    for joint in job.truss.joints:
        parts = (found[joint][axis] * job.small_per_length for axis in (0, 1) for found in (drawn, checked))
        rows.append([joint, *(job.words.number(part, 4, largest) for part in parts)])
    return Listing("joints", job.say("caption.joints", unit=job.small_unit), rows)


def weight_listing(job: Job, girder: Girder) -> Listing:
    rows = [[job.say("table.span"), "α", "β″", "β′", "K″", "K′"]]
    count = len(girder.weights.slopes)
    for r, (flexibility, slopes) in enumerate(zip(girder.weights.flexibilities, girder.weights.slopes, strict=True), 1):
        values = (flexibility.far, flexibility.start, flexibility.end, *slopes)
        # The end supports have no condition, and so no weights of their own.
        unused = (False, r == 1, r == count, r == 1, r == count)
        rows.append([str(r), *("–" if no else job.words.number(v) for v, no in zip(values, unused, strict=True))])
    return Listing("weights", job.say("caption.weights", unit=job.truss.units.moment), rows)


def vertical_table(job: Job, girder: Girder) -> list[list[str]]:
    """How far right of each inner support its verticals stand."""
    c, inner, unit = job.result.construction, list(enumerate(girder.spans.stops))[1:-1], job.truss.units.length
    rows = [[job.say("table.from_support", unit=unit), *girder.spans.supports[1:-1]]]
    for name in ("U'", "O", "U''"):
        offsets = (c[f"vertical {name}_{r}"].value.x_at(0) - x for r, x in inner)
        label = lettered(f"{name}_0")[:-1]
        rows.append([label, *(job.words.number(offset, 4, job.truss.web.size) for offset in offsets)])
    return rows


def moment_table(job: Job, girder: Girder) -> list[list[str]]:
    head, _, _, *vertical = reaction_table(job)
    moments = dict(zip(girder.spans.supports, girder.moments, strict=True))
    largest = max(map(abs, girder.moments))
    drawn = (job.words.number(-moments[joint], 5, largest) for joint in job.truss.supports)
    return [head, [job.say("table.support_moment", unit=job.truss.units.moment), *drawn], *vertical]
