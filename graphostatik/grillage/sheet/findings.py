"""What the other sheets gave, and what follows for the design, in a few lines."""

from __future__ import annotations

import re
from collections.abc import Iterator
from functools import partial

from graphostatik.beam.sheet.diagrams import deflection_unit
from graphostatik.drawing.bands import CAPTION_HEIGHT
from graphostatik.drawing.lettering import SMALL, wrap
from graphostatik.drawing.paper import READ_OFF, Box
from graphostatik.grillage.sheet.parts import listed
from graphostatik.grillage.sheet.view import View

_PITCH, _WIDEST_PITCH, _GAP = 3.3, 4.0, 0.35

_Paragraph = tuple[int | None, list[str]]


def definitions(view: View) -> list[str]:
    """Of the symbols in the findings, which must be the figure captioned last."""
    grillage, say = view.work.grillage, view.draft.words.say
    kind = "modes" if len(grillage.EI) > 1 else "one"
    notes = ["eta"], [f"F.{kind}", *["F.pairs"] * any(grillage.offsets)], [f"lambda.{kind}"]
    return [" ".join([f"({view.letter})", *(say(f"grillage.symbol.{key}") for key in keys)]) for keys in notes]


def findings_height(view: View, width: float) -> float:
    return CAPTION_HEIGHT + 3 + _PITCH * _line_count(_paragraphs(view, width))


def draw_findings(view: View, cell: Box) -> None:
    pad, paragraphs = view.draft.pad, _paragraphs(view, cell.width)
    view.draft.caption(view.caption("findings"), cell)
    pitch = min((cell.height - CAPTION_HEIGHT - 3) / _line_count(paragraphs), _WIDEST_PITCH)
    y = cell.top + CAPTION_HEIGHT + 3.5
    for step, lines in paragraphs:
        with pad.showing(step):
            for line in lines:
                pad.text(line, (cell.left + 1, y))
                y += pitch
        y += _GAP * pitch


def _paragraphs(view: View, width: float) -> list[_Paragraph]:
    tagged = ((None, _premises(view)), (READ_OFF, _conclusions(view)))
    return [(step, wrap(_tied(view, own), SMALL, width - 2)) for step, sentences in tagged for own in sentences]


def _tied(view: View, sentence: str) -> str:
    """No line breaks between a number and its unit."""
    units = view.work.grillage.units
    names = "|".join(map(re.escape, (units.force, units.length, deflection_unit(units)[0], "rad")))
    return re.sub(rf" (?=(?:{names})(?![A-Za-z]))", "\xa0", sentence)


def _line_count(paragraphs: list[_Paragraph]) -> float:
    return sum(len(lines) + _GAP for _, lines in paragraphs)


def _say(view: View, key: str, **fields: object) -> str:
    return view.draft.words.say(f"grillage.finding.{key}", **fields)


def _premises(view: View) -> Iterator[str]:
    """What this sheet starts from, and so a worksheet keeps."""
    work, words, units = view.work, view.draft.words, view.work.grillage.units
    unit, factor = deflection_unit(units)
    if work.floors and work.floors.restraint.rotational_spring:
        spring, moment = (f"{words.number(value)} {units.moment}" for value in work.floors.restraint)
        yield _say(view, "restraint", spring=spring, moment=moment)
    yield _say(
        view,
        "foundation",
        rigidity=f"{words.given(work.grillage.EI[view.girder], 4)} {units.force}·{units.length}²",
        free=listed(words, [work.foundation.free_deflection[view.girder] * factor], unit),
        flexibility=listed(words, work.foundation.flexibility[view.girder], f"{units.length}²/{units.force}"),
    )
    if work.ends == "clamped":
        yield _say(view, "end_moments", values=listed(words, work.total.end_moments(view.girder), units.moment))


def _conclusions(view: View) -> Iterator[str]:
    work, result, words, say = view.work, view.result, view.draft.words, partial(_say, view)
    grillage, units, (unit, factor) = work.grillage, work.grillage.units, deflection_unit(work.grillage.units)
    reactions = (words.number(force, among=work.force_size) for force in work.diagrams[view.girder].reactions)
    yield say("reactions", values=f"{'; '.join(reactions)} {units.force}")
    if len(grillage.EI) > 1:
        yield say("modes", values=listed(words, (mode.alpha * grillage.length for mode in work.total.modes)))
    if grillage.docking:
        force, sinking = words.given(grillage.docking.force, 4), words.number(work.total.sinking * factor)
        bed = f"{words.given(grillage.docking.bed, 4)} {units.force}/{units.length}²"
        yield say("docking", bed=bed, force=f"{force} {units.force}", sinking=f"{sinking} {unit}")
        yield from [say("tension")] * result.blocks_in_tension
    value, limit = map(words.number, result.criterion)
    symbol = say("undocked") if grillage.docking else "λ"
    yield say("relieves" if result.criterion.relieves else "burdens", symbol=symbol, value=value, limit=limit)
    if work.floor_forces:
        peak = words.number(work.floor_forces[work.governing - 1].moment_peak)
        yield " ".join([say("governing", number=work.governing, moment=f"{peak} {units.moment}"), *_turning(view)])
    else:
        yield say("deflected", number=work.governing)
    yield say("distance", error=words.number(100 * result.discretisation.error, 2))


def _turning(view: View) -> Iterator[str]:
    """How the governing floor's end moment comes from that of a floor whose ends are held."""
    work, words = view.work, view.draft.words
    if work.floors and work.floors.restraint.rotational_spring:
        (spring, held), moment = work.floors.restraint, work.floor_forces[work.governing - 1].moment_end
        turn, text = words.number((held - moment) / spring), f"{words.number(moment)} {work.grillage.units.moment}"
        yield _say(view, "turning", turn=turn, held=words.number(held), moment=text)
