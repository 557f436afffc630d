"""Stacks figures one above the other, each at the largest round scale that the pages have room for."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import chain, islice, product
from string import ascii_lowercase
from typing import NamedTuple

from graphostatik.drawing.paper import Box
from graphostatik.drawing.scales import fitting_scale, round_down

CAPTION_HEIGHT = 5.0
_GROWTH = 2.0
# Past this many times its wish, a band gains nothing by being taller.
_MOST = 2.2


@dataclass(frozen=True)
class Band:
    """A strip of the page. With an `extent` in model units its height follows from a scale, otherwise it is free.

    Bands with the same `scale_name` share a scale, each times its `magnification`.
    """

    name: str
    least: float
    wish: float
    extent: tuple[float, float] | None = None
    scale_name: str = ""
    magnification: float = 1.0
    padding: tuple[float, float] = (4.0, 4.0)

    @property
    def key(self) -> str:
        return self.scale_name or self.name

    @property
    def reach(self) -> float:
        return (self.extent[1] - self.extent[0]) * self.magnification if self.extent else 1.0


class Slot(NamedTuple):
    """Where a band stands: `box` is below its caption, and `zero` is the paper y of its axis."""

    band: Band
    box: Box
    zero: float
    scale: float


def paginate(head: Band, groups: Sequence[Sequence[Band]], height: float) -> list[list[Band]]:
    """Each group starts a page, under `head`. A group that is too tall is shared out evenly over more."""
    pages = []
    room = height - _height(head, head.least)
    for group in filter(None, groups):
        needs = [_height(band, band.least) for band in group]
        even = sum(needs) / -(-sum(needs) // room)
        page, used = [head], 0.0
        for band, need in zip(group, needs, strict=True):
            if used and (used + need > room or used >= even):
                pages.append(page)
                page, used = [head], 0.0
            page.append(band)
            used += need
        pages.append(page)
    return pages


def stack(pages: Sequence[Sequence[Band]], area: Box, zoom: float) -> list[list[Slot]]:
    sizes = _choose_sizes(pages, area.height, zoom)
    stacked = []
    for page in pages:
        share = (area.height - _total(page, sizes)) / (sum(band.wish > band.least for band in page) or 1)
        slots, top = [], area.top
        for band in page:
            drawn, spare = band.reach * sizes[band.key], share * (band.wish > band.least)
            bottom = top + _height(band, drawn) + spare
            scale = sizes[band.key] * band.magnification
            zero = top + CAPTION_HEIGHT + band.padding[0] + spare / 2 - (band.extent[0] * scale if band.extent else 0)
            slots.append(Slot(band, Box(area.left, top + CAPTION_HEIGHT, area.right, bottom), zero, scale))
            top = bottom
        stacked.append(slots)
    return stacked


def _height(band: Band, drawn: float) -> float:
    return CAPTION_HEIGHT + sum(band.padding) + drawn


def _total(page: Sequence[Band], sizes: dict[str, float]) -> float:
    return sum(_height(band, band.reach * sizes[band.key]) for band in page)


def _choose_sizes(pages: Sequence[Sequence[Band]], height: float, zoom: float) -> dict[str, float]:
    """Start every band at its least, then keep enlarging the one that is furthest from its wish."""
    by_key: dict[str, list[Band]] = {}
    for band in (band for page in pages for band in page):
        by_key.setdefault(band.key, []).append(band)
    sizes = {
        key: min(
            fitting_scale(b.reach, b.least, zoom) if b.extent else b.least for b in bands if b.reach or b is bands[0]
        )
        for key, bands in by_key.items()
    }

    def fulfilment(key: str) -> float:
        return round(max(band.reach * sizes[key] / band.wish for band in by_key[key]), 6)

    growing = [key for key, bands in by_key.items() if any(band.reach and band.wish > band.least for band in bands)]
    while growing:
        key = min(growing, key=fulfilment)
        before = sizes[key]
        sizes[key] = 1 / round_down(0.99 / (before * zoom)) / zoom if by_key[key][0].extent else before + _GROWTH
        if fulfilment(key) > _MOST or any(_total(page, sizes) > height + 1e-6 for page in pages):
            sizes[key] = before
            growing.remove(key)
    return sizes


def figure_letters(first: int = 0) -> Iterator[str]:
    """a to z, and then aa, ab and so on."""
    pairs = map("".join, product(ascii_lowercase, repeat=2))
    return islice(chain(ascii_lowercase, pairs), first, None)


def spread(centres: Sequence[float], width: float, box: Box) -> list[float]:
    """Centres for cells of one width, each as near its wish as its neighbours and the box allow."""
    placed: list[float] = []
    for centre in centres:
        placed.append(max(centre, placed[-1] + width if placed else box.left + width / 2))
    for index in reversed(range(len(placed))):
        limit = placed[index + 1] - width if index + 1 < len(placed) else box.right - width / 2
        placed[index] = min(placed[index], limit)
    return placed
