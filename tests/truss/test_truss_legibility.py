"""What a person needs to redo a sheet is on it, and large enough to measure."""

from itertools import combinations, pairwise
from math import atan2, degrees, dist
from random import Random

import pytest
from pytest import approx
from shapely import LineString, MultiPoint, Point
from svg_sheets import GALLERY, SVG, figures, frame_of, label_faults, named_points, pages, polylines, texts
from trusses import random_girder, random_truss, random_web, warren

from graphostatik import load, solve
from graphostatik.teaching.worksheet import worksheet


def drawn(name):
    @pytest.fixture(scope="module")
    def fixture(tmp_path_factory):
        solution = solve(load(GALLERY / f"{name}.toml"))
        return solution, pages(solution.sheet(), tmp_path_factory.mktemp(name))

    return fixture


bridge, continuous = drawn("pratt-bridge"), drawn("continuous-truss-girder")
polonceau, roof = drawn("polonceau-roof"), drawn("roof-in-wind")


def prose(page):
    return " ".join(texts(page))


def labels(*groups):
    return {label for group in groups for text in texts(group) for label in text.split(", ")}


def number(text):
    return float(text.replace("−", "-").replace("\u202f", ""))


def table_row(page, head, count):
    cells = [text for group in page if not group.get("data-figure") for text in texts(group)]
    return [number(cell) for cell in cells[cells.index(head) + 1 :][:count]]


@pytest.mark.parametrize("name", ["bridge", "continuous"])
def test_mohrs_figure_is_large_and_every_point_is_lettered(name, request):
    solution, (*_, page) = request.getfixturevalue(name)
    groups, joints = figures(page), solution.problem.joints
    points = named_points(groups["williot"])
    assert min(dist(points[f"{a}''"], points[f"{b}''"]) for a, b in combinations(joints, 2)) > 10
    lettered = labels(*(group for figure, group in groups.items() if figure.startswith("williot")))
    assert {joint + primes for joint in joints for primes in "′″"} <= lettered


def test_lettered_points_that_touch_come_first_to_a_detail(continuous):
    groups = figures(continuous[1][-1])
    (detail,) = (group for name, group in groups.items() if name != "williot" and "L5'" in named_points(group))
    apart = [dist(*map(named_points(group).get, ("L5'", "U5'"))) for group in (groups["williot"], detail)]
    assert apart[0] < 1 < 2 < apart[1]


def test_the_held_bar_changes_no_displacement(monkeypatch):
    problem = load(GALLERY / "pratt-bridge.toml")
    (chosen,) = solve(problem).results
    for bar in range(len(problem.bars)):
        monkeypatch.setattr("graphostatik.truss.williot.clearest_bar", lambda *_, bar=bar: bar)
        (other,) = solve(problem).results
        assert [other.displacements[joint] for joint in problem.joints] == [
            approx(chosen.displacements[joint], abs=1e-13) for joint in problem.joints
        ]


def test_a_symmetric_truss_is_held_where_it_does_not_turn():
    c = solve(warren(4, (0, 4), EA=1e5)).results[0].construction
    assert c["L4''"].value[:2] == approx(c["L0''"].value[:2], abs=1e-14)


def test_an_elongation_is_named_and_can_be_worked_out_from_its_row(bridge):
    page = bridge[1][-1]
    length, rigidity, force, change = table_row(page, "A–H", 4)
    assert (length, rigidity) == (5, 210e6 * 40e-4)
    assert change == approx(1000 * force * length / rigidity, abs=0.005)
    assert "A–H" in texts(figures(page)["williot"])


def test_a_worksheet_gives_the_rigidities_but_no_elongation(bridge, tmp_path):
    words = texts(pages(worksheet(bridge[0].sheet()), tmp_path)[-1])
    assert words.count("840\u202f000") == 21
    assert "−2.35" not in words


def test_a_detail_parts_crowded_points_at_its_stated_scale(roof):
    solution, (page, _) = roof
    whole, detail = figures(page)["cremona"], figures(page)["cremona-Z"]
    points, (_, (scale, _)), (result,) = named_points(detail), frame_of(detail), solution.results
    assert f"Figure d: 1 cm = {10 / scale:.4g} kN" in texts(page)
    assert dist(points["4"], points["9"]) == approx(scale * (result.force("K", "L") - result.force("M", "N")), abs=0.01)
    assert {"4", "9", "10"} <= labels(detail) - labels(whole)


def test_tension_lines_that_lie_on_one_another_are_inked_once(roof):
    diagram = figures(roof[1][0])["cremona"]
    points = named_points(diagram)
    level = [line for line in polylines(diagram, 0.25) if all(abs(y - points["g"][1]) < 0.01 for _, y in line)]
    assert [sorted(line) for line in level] == [[points["1"], points["g"]]]
    assert "g–1: +44.3" in texts(diagram)


def nearest_lines(diagram, text):
    """For each such label, the heavy lines from the nearest on, with their distances."""
    heavy = [LineString(line) for width in (0.5, 0.7) for line in polylines(diagram, width)]
    for label in (one for one in diagram.iter(f"{SVG}text") if one.text == text):
        at = Point(float(label.get("x")), float(label.get("y")) - 0.9)
        yield sorted(((line.distance(at), line) for line in heavy), key=lambda entry: entry[0])


@pytest.mark.parametrize("force", ["−93.5", "−87.1", "−80.8", "−74.4"])
def test_a_force_is_lettered_by_a_line_of_its_length_and_far_from_any_other(force, polonceau):
    diagram = figures(polonceau[1][0])["cremona"]
    (_, (scale, _)), found = frame_of(diagram), list(nearest_lines(diagram, force))
    assert len(found) == 2
    for (near, line), (far, _), *_ in found:
        assert line.length / scale == approx(-number(force), abs=0.05)
        assert far > 2 * near


def test_a_reaction_is_lettered_beside_its_arrow(roof):
    diagram = figures(roof[1][0])["cremona"]
    (label,) = (one for one in diagram.iter(f"{SVG}text") if one.text == "B = 28.1")
    x, y, points = float(label.get("x")), float(label.get("y")) - 0.9, named_points(diagram)
    lettering = LineString([(x - 5.5, y), (x + 5.5, y)])
    own, other = (LineString([points["f"], points[end]]).distance(lettering) for end in ("g", "10"))
    assert own < 2.5 < other


def test_a_details_frame_is_not_lettered_like_a_point(bridge):
    words = texts(figures(bridge[1][-1])["williot"])
    assert "Detail Z" in words
    assert "Z" not in words


def test_a_girders_steps_place_the_poles_and_point_to_the_rays(continuous):
    middle = (120 * 21 + 200 * 15 + 160 * 9 + 120 * 3) // 24
    assert f"P lies 120; {middle}; 90 kN below" in prose(continuous[1][2])
    assert "(b) Rays parallel to the closing lines" in prose(continuous[1][2])


def test_slanting_loads_and_rollers_have_their_angles(roof):
    load_at_c = f"14.56 kN at −{degrees(atan2(14, 4)):.2f}°"
    for page in roof[1]:
        assert {load_at_c, "8 kN", "Normal at 110°"} <= set(texts(page))


def test_the_first_sheet_says_where_its_borrowed_forces_come_from(polonceau, continuous):
    assert "come from sheet 2." in prose(polonceau[1][0])
    assert "Sheet 3 gives bar L–M." in prose(polonceau[1][0])
    assert "come from sheet 3." in prose(continuous[1][0])
    assert "closing-lines" in figures(continuous[1][2])


@pytest.mark.parametrize("name", ["bridge", "polonceau", "roof"])
def test_the_closing_line_keeps_out_of_the_truss(name, request):
    solution, _ = request.getfixturevalue(name)
    joints, end = solution.problem.joints, solution.results[0].construction["Q"].value
    assert LineString([joints["A"], end[:2]]).touches(MultiPoint(list(joints.values())).convex_hull)


def test_the_levers_of_a_section_can_be_measured(polonceau):
    piece = figures(polonceau[1][2])["ritter-1"]
    (_, (scale, _)), (x, y) = frame_of(piece), named_points(piece)["R_1"]
    level = (line for line in polylines(piece, 0.13) if len(line) == 2 and line[0][1] == line[1][1] < y)
    assert sorted(dist(*line) / scale for line in level if max(line)[0] == x) == approx([2, 4, 6, 8], abs=1e-3)
    assert {"2.00 m", "8.00 m", "r = 4.50 m"} <= set(texts(piece))


def test_the_sums_of_elastic_weights_follow_from_the_table_of_bars(continuous):
    solution, (_, page, *_) = continuous
    joints, alpha, slope = solution.problem.joints, 0.0, 0.0
    for bar in solution.to_dict()["results"][0]["bars"]:
        if 18 < sum(joints[joint][0] for joint in bar["joints"]) / 2 < 42:
            length, rigidity, force, left, right = table_row(page, "–".join(bar["joints"]), 5)
            alpha += left * right * length / rigidity
            slope -= left * force * length / rigidity
    assert (alpha, slope) == approx((6.01e-7, 0.00283), rel=5e-3)
    assert {"6.01·10⁻⁷", "0.00283"} <= set(texts(page))


def test_a_girders_force_polygon_is_wide_lettered_and_parallel_to_its_strings(continuous):
    groups = figures(continuous[1][2])
    polygon = groups["forces-2"]
    rays = [line for line in polylines(polygon, 0.13) if len(line) == 2 and line[0][1] != line[1][1]]
    (moments,) = (line for line in polylines(groups["closing-lines"], 0.35) if len(line) == 6)
    assert min(abs(end[0] - pole[0]) for pole, end in rays) > 25
    slopes = [[(b[1] - a[1]) / (b[0] - a[0]) for a, b in lines] for lines in (rays, pairwise(moments))]
    assert slopes[0] == approx(slopes[1], abs=1e-3)
    assert {"120", "200", "160", "0", "1", "2", "3", "4", "309", "291"} <= set(texts(polygon))


@pytest.mark.parametrize("paper", ["A4", "A3"])
@pytest.mark.parametrize("make", [random_truss, random_girder, random_web])
def test_any_truss_gets_clean_german_sheets(make, paper, tmp_path):
    sheets = pages(solve(make(Random(3))).sheet(paper, lang="de"), tmp_path)
    assert [fault for page in sheets for fault in label_faults(page)] == []
