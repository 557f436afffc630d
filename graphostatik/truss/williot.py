"""Williot's diagram of displacements, and Mohr's rotation that puts the truss back on its supports."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from math import dist

from graphostatik.geometry import Construction, Line, Point, Role, Step
from graphostatik.reading.plane import Pair
from graphostatik.truss.bow import Bow
from graphostatik.truss.cremona import Cremona
from graphostatik.truss.frontier import Frontier, Locus
from graphostatik.truss.holding import clearest_bar, middle_bar
from graphostatik.truss.loci import Tie, solve_ties
from graphostatik.truss.model import Link, Truss
from graphostatik.truss.reactions import choose_seat
from graphostatik.truss.strokes import GLANCING, cross, dot, draw_along, gap, set_off

FIGURE = "williot"
# A larger diagram is crowded whichever bar is held.
_MOST_JOINTS_REHEARSED = 40
_Points = dict[str, Step[Point]]


def primed(truss: Truss, joint: str, primes: int) -> str:
    """A′ in Williot's diagram and A″ in Mohr's. Brackets keep them apart from joints that have primes themselves."""
    return (f"({joint})" if truss.has_primed_joints else joint) + "'" * primes


def elongation(left: Point, right: Point, direction: Pair, flexibility: float) -> float:
    return dot(gap(left, right), direction) * flexibility


def turned(hinge: Pair, lever: Pair, place: Pair, trial: Point, before: Point, after: Point) -> Point:
    """Where a trial point goes when its part turns about the hinge, so that the lever's end goes to `after`."""
    arm, reach = gap(hinge, lever), gap(hinge, place)
    return set_off(trial, (-reach.y, reach.x), cross(arm, gap(before, after)) / dot(arm, arm))


def similar(pivot: Pair, roller: Pair, place: Pair, pivot_image: Point, roller_image: Point) -> Point:
    """The point of Mohr's figure, which is the truss at another scale, turned through a right angle."""
    return turned(pivot, roller, place, pivot_image, pivot_image, roller_image)


def draw_williot(c: Construction, truss: Truss, bow: Bow, cremona: Cremona, rigidities: Sequence[float]) -> Williot:
    web = truss.web
    c.stage("truss.williot.elongations", FIGURE, Role.HIDDEN)
    elongations = [
        c.apply(elongation, *(cremona.points[side] for side in sides), web.direction(bar), length / rigidity)
        for bar, (sides, length, rigidity) in enumerate(zip(bow.sides, web.lengths, rigidities, strict=True))
    ]
    held = _choose_held_bar(truss, [step.value for step in elongations]) if truss.is_rigid else None
    return Williot(c, truss, elongations, held)


def _choose_held_bar(truss: Truss, elongations: Sequence[float]) -> int:
    """Only in a truss of triangles does every bar lead on to all joints by two perpendiculars each."""
    web, scrap = truss.web, Construction()
    if len(web.joints) > _MOST_JOINTS_REHEARSED or any(len(ring) > 3 for ring in web.rings[1:]):
        return middle_bar(web)
    scrap.stage("truss.williot.elongations", FIGURE, Role.HIDDEN)
    rehearsal = Williot(scrap, truss, [scrap.given(value) for value in elongations], middle_bar(web))
    return clearest_bar(web, rehearsal.moves, elongations)


class Williot:
    """Draws the diagram when it is made. A joint moves from its point in `rest` to its point in `points`."""

    def __init__(self, c: Construction, truss: Truss, elongations: Sequence[Step[float]], held_bar: int | None) -> None:
        self._c, self._truss, self._web, self.elongations = c, truss, truss.web, elongations
        self.stretches: list[tuple[int, Step[Point]]] = []
        """Each elongation that is laid off, in order: its bar, and its far end."""
        self.points: _Points = {}
        self._frontier: Frontier[str] = Frontier(self.points)
        self._solved: dict[int | str, Point] = {}
        self.held_bar = held_bar
        """The bar whose direction is held, if the diagram does not start from the supports."""
        self._links: Sequence[Link] = () if truss.is_rigid else truss.links
        c.stage(f"truss.williot.{'start' if truss.is_rigid else 'supports'}", FIGURE, Role.OUTLINE)
        self._origin = c.given(
            Point(0.0, 0.0), None if truss.is_rigid else "O", Role.HIDDEN if truss.is_rigid else None
        )
        self._start()
        while len(self.points) < len(truss.joints):
            if not (self._draw_next() or self._turn_a_part()):
                self._calculate_next()
        self.rest = self._draw_mohr() if truss.is_rigid else dict.fromkeys(truss.joints, self._origin)

    @property
    def moves(self) -> dict[str, Point]:
        return {joint: gap(self.rest[joint].value, point.value) for joint, point in self.points.items()}

    def _start(self) -> None:
        c, web = self._c, self._web
        for number, link in enumerate(self._links, start=len(web.bars)):
            self._frontier.add(link.joint, Locus(number, link.direction), 0)
        if (bar := self.held_bar) is not None:
            start, end = web.bars[bar].joints
            self._enter(start, c.same(self._origin, self._name(start)))
            self._enter(end, self._stretched(self.points, bar, start, self._name(end)))

    def _name(self, joint: str) -> str:
        return primed(self._truss, joint, 1)

    def _enter(self, joint: str, point: Step[Point]) -> None:
        self._add(self.points, self._frontier, joint, point)

    def _add(self, points: _Points, frontier: Frontier[str], joint: str, point: Step[Point]) -> None:
        points[joint] = point
        for bar in self._web.bars_at[joint]:
            frontier.add(self._web.bars[bar].other(joint), Locus(bar, self._web.direction(bar)), len(points))

    def _stretched(self, points: _Points, bar: int, start: str, name: str | None = None) -> Step[Point]:
        """The bar's elongation, laid off from the point of one of its joints."""
        direction, role = self._web.direction(bar, start), Role.OUTLINE if name else Role.HIDDEN
        end = self._c.apply(set_off, points[start], direction, self.elongations[bar], name=name, role=role)
        self.stretches.append((bar, end))
        return end

    def _locus(self, points: _Points, member: int, joint: str) -> Step[Line]:
        """The perpendicular that stands for the arc on which the joint may swing."""
        bars = self._web.bars
        if member < len(bars):
            through, (dx, dy) = self._stretched(points, member, bars[member].other(joint)), self._web.direction(member)
        else:
            through, (dx, dy) = self._origin, self._links[member - len(bars)].direction
        return draw_along(self._c, through, (-dy, dx))

    def _draw_next(self) -> bool:
        if not (found := self._frontier.take()):
            return False
        joint, *members = found
        self._c.stage("truss.williot.joints", FIGURE, Role.AUXILIARY)
        first, second = (self._locus(self.points, member, joint) for member in members)
        self._enter(joint, self._c.meet(first, second, self._name(joint), Role.OUTLINE))
        return True

    def _turn_a_part(self) -> bool:
        """A rigid part that hangs on one known joint and one more bar is drawn on trial, then turned to fit."""
        web, c, waiting = self._web, self._c, self._frontier.waiting()
        for joint, bar in waiting:
            if bar >= len(web.bars) or not (plan := self._plan_part(bar, joint, waiting)):
                continue
            hinge, (moves, tie) = web.bars[bar].other(joint), plan
            c.stage("truss.williot.part", FIGURE, Role.CHECK)
            trial = {hinge: self.points[hinge]}
            trial[joint] = self._stretched(trial, bar, hinge)
            for name, *members in moves:
                first, second = (self._locus(trial, member, name) for member in members)
                trial[name] = c.meet(first, second)
            last = next(reversed(trial))
            dx, dy, _ = gap(web.joints[hinge], web.joints[last])
            swing = draw_along(c, trial[last], (-dy, dx))
            fitted = c.meet(swing, self._locus(self.points, tie, last), self._name(last), Role.OUTLINE)
            self._enter(last, fitted)
            if last != joint:
                places = (web.joints[name] for name in (hinge, last, joint))
                operands = (*places, trial[joint], trial[last], fitted)
                self._enter(joint, c.apply(turned, *operands, name=self._name(joint), role=Role.OUTLINE))
            return True
        return False

    def _plan_part(
        self, bar: int, joint: str, waiting: Sequence[tuple[str, int]]
    ) -> tuple[list[tuple[str, int, int]], int] | None:
        """The joints that follow from a bar, up to the first with a member that stops the part from turning."""
        web, hinge = self._web, self._web.bars[bar].other(joint)
        part: _Points = {}
        frontier: Frontier[str] = Frontier(part)
        for name in (hinge, joint):
            self._add(part, frontier, name, self._origin)
        moves = []
        while found := frontier.take():
            name = found[0]
            if name in self.points:
                continue
            moves.append(found)
            self._add(part, frontier, name, self._origin)
            arm = gap(web.joints[hinge], web.joints[name])
            for tie in (member for key, member in waiting if key == name):
                along = web.direction(tie) if tie < len(web.bars) else self._links[tie - len(web.bars)].direction
                if abs(cross(arm, along)) > GLANCING * dist(web.joints[hinge], web.joints[name]):
                    return moves, tie
        return None

    def _calculate_next(self) -> None:
        if not self._solved:
            known: dict[int | str, Point] = {joint: step.value for joint, step in self.points.items()}
            unknown = [joint for joint in self._web.ranks if joint not in self.points]
            self._solved = solve_ties(self._ties(), known | {0: self._origin.value}, unknown)
        joint, _ = max(self._frontier.waiting(), key=lambda entry: len(self._web.bars_at[entry[0]]))
        self._c.stage("truss.calculated", FIGURE, Role.OUTLINE)
        self._enter(joint, self._c.calculated(self._solved[joint], self._name(joint)))

    def _ties(self) -> Iterator[Tie]:
        for index, bar in enumerate(self._web.bars):
            yield Tie(*bar.joints, self._web.direction(index), self.elongations[index].value)
        yield from (Tie(0, joint, direction) for joint, direction in self._links)

    def _draw_mohr(self) -> Mapping[str, Step[Point]]:
        c, truss, seat = self._c, self._truss, choose_seat(self._truss)
        c.stage("truss.mohr.supports", FIGURE, Role.CONSTRUCTION)

        def track(link: Link) -> Step[Line]:
            return draw_along(c, self.points[link.joint], (-link.direction[1], link.direction[0]))

        rest = {}
        if seat.first.joint == seat.second.joint:
            pivot = rest[seat.first.joint] = c.same(self.points[seat.first.joint], primed(truss, seat.first.joint, 2))
        else:
            pivot = c.meet(track(seat.first), track(seat.second))
        roller = seat.roller.joint
        dx, dy, _ = gap(seat.pivot, truss.joints[roller])
        rest[roller] = c.meet(draw_along(c, pivot, (-dy, dx)), track(seat.roller), primed(truss, roller, 2))
        c.stage("truss.mohr.figure", FIGURE, Role.CONSTRUCTION)
        for joint, place in truss.joints.items():
            if joint not in rest:
                operands = seat.pivot[:2], truss.joints[roller], place, pivot, rest[roller]
                rest[joint] = c.apply(similar, *operands, name=primed(truss, joint, 2))
        return rest
