"""How much room text takes, without loading a font."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator
from functools import lru_cache

from graphostatik.drawing.paper import Box, Text

FONT = "DejaVu Sans"
SMALL, NORMAL, HEADING = 2.5, 2.8, 3.2
_ASCENT, _DESCENT, _BOLD, _HOOK = 0.82, 0.26, 1.18, 0.9
_FREE_SPACE = re.compile(r"(?<![=/]) (?![=/%])")

# Advance widths of the font in hundredths of its size, rounded up.
_CLASSES = {
    20: "\u202f", 24: "′", 28: "'ijl", 30: "IJ", 32: " ,.·\xa0", 34: "/:;\\|", 36: "f", 38: "-″", 40: "()[]t",
    42: "!r₀₁₂₃₄₅₆₇₈₉⁰¹²³⁴⁵⁶⁷⁸⁹", 46: '"ₓᵧ', 50: "*_`°–", 54: "?sz⁻", 56: "Lc", 58: "Fk", 60: "vxy", 62: "PTYaeoτ",
    64: "$0123456789ESbdghnpqu{}ß", 66: "Kφ", 70: "ABCRVXZΔ", 74: "U", 76: "HN", 78: "&DG", 80: "OQ", 82: "w",
    84: "#+<=>^~−×∞→", 88: "M", 96: "%", 98: "m", 100: "@W…",
}  # fmt: skip
_WIDTHS = {letter: width / 100 for width, letters in _CLASSES.items() for letter in letters}


@lru_cache(maxsize=4096)
def _advance(letter: str) -> float:
    if unicodedata.combining(letter):
        return 0.0
    base = unicodedata.normalize("NFD", letter)[0]
    return _WIDTHS.get(base, 0.85 if letter.islower() else 1.1)


def text_width(text: str, size: float, bold: bool = False) -> float:
    return sum(map(_advance, text)) * size * (_BOLD if bold else 1)


def text_box(text: Text) -> Box:
    width = text_width(text.text, text.size, text.bold)
    left = text.at[0] - width * {"start": 0, "middle": 0.5, "end": 1}[text.anchor]
    return Box(left, text.at[1] - _ASCENT * text.size, left + width, text.at[1] + _DESCENT * text.size)


def hook(text: Text) -> float:
    """A J reaches back under the letter before it, so other texts keep this much further off its left."""
    return _HOOK if text.text.startswith(("J", "j")) else 0.0


def wrap(text: str, size: float, width: float, bold: bool = False) -> list[str]:
    """Break at spaces, and inside a word only if it is wider than a line."""
    lines: list[str] = []
    for word in _pieces(text, size, width, bold):
        if lines and text_width(f"{lines[-1]} {word}", size, bold) <= width:
            lines[-1] += f" {word}"
            continue
        while word:
            count = max(_letters_that_fit(word, size, width, bold), 1)
            lines.append(word[:count])
            word = word[count:]
    return lines


def shortened(text: str, size: float, width: float, bold: bool = False) -> str:
    if text_width(text, size, bold) <= width:
        return text
    return text[: _letters_that_fit(text, size, width - text_width("…", size, bold), bold)] + "…"


def _pieces(text: str, size: float, width: float, bold: bool) -> Iterator[str]:
    """Words, but what a sign joins, as in "q = t / r²" or "5 %", is one piece if a line can hold it."""
    for piece in _FREE_SPACE.split(text):
        words = [word for word in piece.split(" ") if word]
        if len(words) > 1 and text_width(piece, size, bold) <= width:
            yield " ".join(words)
        else:
            yield from words


def _letters_that_fit(text: str, size: float, width: float, bold: bool) -> int:
    for count, letter in enumerate(text):
        width -= text_width(letter, size, bold)
        if width < -1e-9:
            return count
    return len(text)
