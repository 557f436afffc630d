"""The sheets of a grillage, read back as a ruler would."""

from dataclasses import replace
from itertools import pairwise

import pytest
from pytest import approx
from svg_sheets import GALLERY, SVG, figures, frame_of, label_faults, named_points, pages, polylines, texts

from graphostatik import load, solve
from graphostatik.grillage.model import BottomLoad, Docking, Floor, Grillage, Pillar
from graphostatik.languages import language

DIRECT = Grillage(12, 8, 9e4, flexibility=3e-4, free_deflection=0.01, sheets=["girders"])
HOLD = Grillage(
    12,
    8,
    [9e4, 3e4],
    "clamped",
    Floor(10, 4e4),
    [0, 2],
    loads=[BottomLoad(30), Pillar(1, 4, -90)],
    sheets=["girders"],
)


def prose(page):
    return " ".join(texts(page)).replace("\xa0", " ")


def numbers(figure):
    """The green whole numbers, each with its place halfway up its digits."""
    green = (text for text in figure.iter(f"{SVG}text") if text.text.isdigit() and text.get("fill") == "#1a7545")
    return {int(text.text): (float(text.get("x")), float(text.get("y")) - 0.9) for text in green}


def test_points_are_true_to_scale_and_strings_parallel_to_rays(tmp_path):
    solution = solve(HOLD)
    drawn, points = figures(pages(solution.sheet(), tmp_path)[0]), solution.results[0].construction.points()
    on_paper = {}
    for figure in (drawn["girder-1"], drawn["forces-1"]):
        (left, top), (across, down) = frame_of(figure)
        for name, at in named_points(figure).items():
            on_paper[name] = at
            assert at == approx((left + across * points[name].x, top + down * points[name].y), abs=0.01)
    assert set(on_paper) == {"A_1", "B_1", "M_1", "P_1", "D_1"}
    (funicular,) = polylines(drawn["girder-1"], 0.35)
    rays = [line for line in polylines(drawn["forces-1"], 0.13) if line[0] == on_paper["P_1"]]
    strings, rays = ([(b[1] - a[1]) / (b[0] - a[0]) for a, b in lines] for lines in (pairwise(funicular), rays))
    assert len(strings) == 9
    assert strings == approx(rays, abs=0.005)


def test_the_sheet_says_what_was_calculated(tmp_path):
    several, one = (" ".join(texts(pages(solve(own).sheet(), tmp_path)[0])) for own in (HOLD, DIRECT))
    assert "Modes, calculated and not drawn" in several
    assert "A₁*" in several
    assert "calculated" not in one


def test_all_parts_are_numbered_through(tmp_path):
    drawn = [texts(page) for page in pages(solve(replace(DIRECT, sheets=["girders", "modes"])).sheet("A4"), tmp_path)]
    assert all(f"Sheet {number} of {len(drawn)}" in page for number, page in enumerate(drawn, 1))
    assert "Match line: sheet 3" in drawn[1]
    assert "Match line: sheet 2" in drawn[2]


def test_lumped_floors_are_owned_up_to_on_every_sheet(tmp_path):
    _, *lumped = pages(solve(replace(DIRECT, sheets=["girders", "modes"], drawn_bays=3)).sheet(), tmp_path)
    steps = [prose(page) for page in lumped if figures(page)]
    assert len(steps) > 1
    assert all("8 bays are lumped into 3" in own for own in steps)


def test_a_stiff_mode_keeps_springs_enough_for_its_waves(tmp_path):
    stiff = replace(DIRECT, bays=40, flexibility=12**4 / (4 * 9e4 * 11.5**4), sheets=["girders", "modes"])
    second = prose(pages(solve(stiff).sheet(), tmp_path)[1])
    assert "40 bays are lumped into 12" in second


@pytest.mark.parametrize("paper", ["A3", "A4"])
@pytest.mark.parametrize("name", ["engine-room-bottom", "freighter-hold", "liner-in-dock"])
def test_parallels_can_be_ruled_and_reactions_measured(name, paper, tmp_path):
    solution = solve(replace(load(GALLERY / f"{name}.toml"), sheets=["girders"]))
    girders = solution.results[0].to_dict()["girders"]
    for number, (girder, page) in enumerate(zip(girders, pages(solution.sheet(paper), tmp_path), strict=False), 1):
        polygon = figures(page)[f"forces-{number}"]
        (left, _), (distance, scale) = frame_of(polygon)
        assert distance >= 20
        _, *shafts = polylines(polygon, 0.5)
        tips = [head[0] for head in polylines(polygon, 0.18) if head[0][0] > left + distance]
        drawn = [(tail[1] - tip[1]) / scale for (tail, _), tip in zip(shafts, tips, strict=True)]
        visible = [force for force in girder["reactions"] if abs(force * scale) > 0.5]
        assert drawn == approx(visible, abs=0.002 / -scale)


def test_a_pole_that_would_be_near_flattens_the_funicular(tmp_path):
    spiked = replace(DIRECT, bays=40, flexibility=1e-8, free_deflection=0, loads=[Pillar(1, 6, -100)])
    drawn = figures(pages(solve(spiked).sheet(), tmp_path)[0])
    (_, (distance, forces)), (_, (lengths, moments)) = frame_of(drawn["forces-1"]), frame_of(drawn["girder-1"])
    assert distance >= 20
    assert forces / distance == approx(moments / lengths, rel=1e-4)


def test_each_number_stands_at_its_ray_and_at_its_string(tmp_path):
    drawn = figures(pages(solve(HOLD).sheet(), tmp_path)[0])
    pole, (funicular,) = named_points(drawn["forces-1"])["P_1"], polylines(drawn["girder-1"], 0.35)
    corners = [line[1] for line in polylines(drawn["forces-1"], 0.13) if line[0] == pole]
    rays, strings = numbers(drawn["forces-1"]), numbers(drawn["girder-1"])
    assert {0, 8} <= rays.keys()
    assert len(rays) >= 7
    assert all(abs(y - corners[number][1]) < 1.8 for number, (_, y) in rays.items())
    assert sorted(strings) == list(range(9))
    assert all(funicular[number][0] < x < funicular[number + 1][0] for number, (x, _) in strings.items())


def test_close_corners_are_all_numbered_beside_their_own_rays(tmp_path):
    solution = solve(replace(load(GALLERY / "engine-room-bottom.toml"), sheets=["girders"]))
    polygon = figures(pages(solution.sheet(), tmp_path)[1])["forces-2"]
    corners = [line[1] for line in polylines(polygon, 0.13) if line[0] == named_points(polygon)["P_2"]]
    off = {number: abs(y - corners[number][1]) for number, (_, y) in numbers(polygon).items()}
    assert sorted(off) == list(range(30))
    assert {number for number, distance in off.items() if distance > 0.9} <= {6, 9, 20, 23}


def test_a_crown_with_a_slight_dip_has_one_value(tmp_path):
    solution = solve(replace(load(GALLERY / "freighter-hold.toml"), sheets=["girders"]))
    assert texts(figures(pages(solution.sheet(), tmp_path)[0])["section"]).count("38.8") == 1


@pytest.mark.parametrize(("offset", "deflection"), [(0, 10**3 / 48), (2, 3**2 * (3 * 10 - 4 * 3) / 6)])
def test_the_flexibility_of_a_pair_is_said_to_be_under_two_forces(offset, deflection, tmp_path):
    grillage = Grillage(12, 8, 9e4, floor=Floor(10, 4e4), offsets=offset, loads=[BottomLoad(30)], sheets=["girders"])
    words = prose(pages(solve(grillage).sheet(), tmp_path)[0])
    assert f"F = {1.5 * deflection / 4e4:.3g}" in words
    assert ("a unit force acts on each of the two" in words) == bool(offset)


def test_a_pillar_is_to_scale_or_broken(tmp_path):
    page = pages(solve(replace(DIRECT, loads=[Pillar(1, 2, -20), Pillar(1, 8, -900)])).sheet(), tmp_path)[0]
    loads = figures(page)["loads-1"]
    (left, axis), (across, down) = frame_of(loads)
    slight, heavy = (
        next(line for line in polylines(loads, 0.35) if line[0][0] == approx(left + across * x)) for x in (2, 8)
    )
    assert (slight[0][1] - axis) / down == approx(20, abs=0.01)
    assert len({x for x, _ in slight}) == 1
    assert len({x for x, _ in heavy}) == 3
    assert "A broken arrow is shortened" in prose(page)


def test_symbols_are_defined_and_the_end_moments_reconciled(tmp_path):
    # The girder is limp. A floor between springs k turns by q l³ / 24EI over 1 + k l / 2EI.
    floor = Floor(10, 4e4, rotational_spring=8e3)
    words = prose(pages(solve(Grillage(12, 4, 1e-1, floor=floor, loads=[BottomLoad(8)])).sheet(), tmp_path)[0])
    assert all(f"(c) {symbol} is" in words for symbol in "ηFλ")
    assert "Its ends turn by 0.0125 rad, which takes their moment from 0 to the −100 kN·m of figure b" in words


@pytest.mark.parametrize(
    ("grillage", "paper", "lang"),
    [
        (replace(load(GALLERY / "liner-in-dock.toml"), EI=2.4e6, offsets=0, sheets=["girders"]), "A4", "de"),
        (replace(HOLD, loads=[]), "A3", "en"),
        (replace(DIRECT, docking=Docking(2e4, 10), title="<{Dock}> & co"), "A1", "en"),
    ],
)
def test_labels_keep_clear(grillage, paper, lang, tmp_path):
    drawn = pages(solve(grillage).sheet(paper, lang=lang), tmp_path)
    assert [fault for page in drawn for fault in label_faults(page)] == []


def test_every_stage_has_its_sentence_in_each_language():
    whys = {step.stage.why for own in (HOLD, DIRECT) for step in solve(own).results[0].construction}
    english, german = ({key for key in language(code).phrases if "grillage" in key} for code in ("en", "de"))
    assert {f"why.{why}" for why in whys} <= english == german


def test_the_sides_are_drawn_as_far_as_their_moments(tmp_path):
    freighter = replace(load(GALLERY / "freighter-hold.toml"), sheets=["girders", "frame"])
    _, turned, loaded = map(figures, pages(solve(freighter).sheet(), tmp_path))
    assert all("moment" in side and "deflection" not in side for side in (turned, loaded))
