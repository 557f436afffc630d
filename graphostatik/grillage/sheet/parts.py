"""The beams that get sheets of their own, each with its name and what it is drawn for."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from math import ceil
from typing import NamedTuple

from graphostatik.beam.sheet.diagrams import deflection_unit
from graphostatik.grillage.members import Member
from graphostatik.grillage.mode_beam import draw_mode
from graphostatik.grillage.model import Grillage
from graphostatik.grillage.modes import Mode
from graphostatik.grillage.working import Working
from graphostatik.languages import Language
from graphostatik.verdict import relative_error

# Up to so many bays fit one A3 sheet. More are lumped, unless the problem says how many to draw.
_MOST_BAYS = 10
_FEWEST_LUMPED, _MOST_LUMPED = 6, 30


class Part(NamedTuple):
    member: Member
    name: str
    note: str
    moments_only: bool = False
    """Nothing is taken from its shear or deflection, so their sheets are left out."""
    caveat: str = ""
    """For every one of its sheets."""

    def notes(self, *, first: bool) -> list[str]:
        text = f"{self.note * first} {self.caveat}".strip()
        return [text] if text else []


def listed(words: Language, values: Iterable[float], unit: str = "") -> str:
    return f"{'; '.join(words.number(value) for value in values)} {unit}".strip()


def frame_parts(work: Working, words: Language) -> Iterator[Part]:
    if not (work.floors and work.floors.frame):
        return
    frame, unit = work.floors.frame, work.grillage.units.moment
    spring, moment = (f"{words.number(value, 4)} {unit}" for value in frame.restraint)
    share = words.number(frame.turned.result.at(0).moment_right, 4)
    yield _part(frame.turned, words, "turned_side", share=share, spring=spring)._replace(moments_only=True)
    yield _part(frame.loaded, words, "loaded_side", share=share, moment=moment)._replace(moments_only=True)


def floor_parts(work: Working, words: Language) -> Iterator[Part]:
    if not work.floors:
        return
    units, (flexibility, free) = work.grillage.units, work.foundation
    unit, factor = deflection_unit(units)
    yield _part(work.floors.loaded, words, "loaded_floor", values=listed(words, (y * factor for y in free), unit))
    for index, member in enumerate(work.floors.units):
        values = listed(words, (row[index] for row in flexibility), f"{units.length}²/{units.force}")
        yield _part(member, words, "unit_floor", number=index + 1, values=values)


def mode_parts(work: Working, words: Language) -> Iterator[Part]:
    grillage, ends = work.grillage, words.say(f"grillage.ends.{work.ends}")
    key = "mode" if len(work.total.beams) > 1 else "docked_girder" if grillage.docking else "lone_girder"
    for number, beam in enumerate(work.total.beams, 1):
        part = _part(beam.member, words, key, number=number, ends=ends, shape=listed(words, beam.mode.shape))
        bays = _drawn_bays(grillage, beam.mode)
        yield part if bays == grillage.bays else _lumped(part, draw_mode(grillage, beam.mode, work.ends, bays), words)


def _drawn_bays(grillage: Grillage, mode: Mode) -> int:
    """Springs more than 1/α apart would miss the mode's waves."""
    if grillage.drawn_bays or grillage.bays <= _MOST_BAYS:
        return grillage.drawn_bays or grillage.bays
    return min(max(ceil(mode.alpha * grillage.length), _FEWEST_LUMPED), _MOST_LUMPED, grillage.bays)


def _lumped(part: Part, member: Member, words: Language) -> Part:
    whole, beam = part.member, member.solution.problem
    floors = whole.solution.problem.positions[:-1]
    pairs = [(member.result.at(x).moment_right, whole.result.at(x).moment_right) for x in beam.positions[:-1]]
    error = relative_error(pairs, max(abs(whole.result.at(x).moment_right) for x in floors))
    fields = {"bays": len(pairs), "all": len(floors), "error": words.number(100 * error, 2)}
    name, caveat = (words.say(f"grillage.{kind}.lumped", name=part.name, **fields) for kind in ("part", "note"))
    return part._replace(member=member, name=name, caveat=caveat)


def governing_parts(work: Working, words: Language) -> Iterator[Part]:
    if work.governing_floor:
        ends = words.say(f"grillage.ends.{work.ends}")
        yield _part(work.governing_floor, words, "governing", number=work.governing, ends=ends)


def _part(member: Member, words: Language, key: str, **fields: object) -> Part:
    return Part(member, words.say(f"grillage.part.{key}", **fields), words.say(f"grillage.note.{key}", **fields))
