"""What a reader needs besides the lines: numbers that name one line, dimensions, angles, bars and the origin."""

from itertools import pairwise
from math import atan2, degrees, dist

import pytest
import shapely
from pytest import approx
from svg_sheets import GALLERY, SVG, figures, frame_of, named_points, pages, polylines, texts

from graphostatik import load, solve, worksheet
from graphostatik.geometry.poles import sine

DOWN = {"at": [1, 1], "components": [0, -5]}


def sheet(problem, *paper, **options):
    return solve(load(GALLERY / f"{problem}.toml") if isinstance(problem, str) else problem).sheet(*paper, **options)


def lines(figure, widths=(0.13, 0.18, 0.25, 0.35, 0.5, 0.7)):
    return [edge for width in widths for line in polylines(figure, width) for edge in pairwise(line)]


def middle(figure, text):
    (label,) = (one for one in figure.iter(f"{SVG}text") if one.text == text)
    return shapely.Point(float(label.get("x")), float(label.get("y")) - 0.7)


def names_its_line(figure, text, start, end):
    """The nearest line runs along this one, or is a leader that starts on it."""
    own, at = shapely.LineString([start, end]), middle(figure, text)
    nearest = shapely.LineString(min(lines(figure), key=lambda edge: shapely.LineString(edge).distance(at)))
    is_leader = nearest.length < 11 and own.distance(shapely.Point(nearest.coords[0])) < 0.01
    return is_leader or own.distance(at) < nearest.distance(at) + 0.01


@pytest.mark.parametrize("name", ["portal-frame", "footbridge-cable", "funicular-three-points"])
def test_the_number_of_a_ray_or_string_can_belong_to_no_other_line(name, tmp_path):
    plan, forces = (figures(pages(sheet(name), tmp_path)[0])[key] for key in ("plan", "forces"))
    corners, points = named_points(forces), named_points(plan)
    count = sum(label.startswith("a_") for label in corners)
    for pole, letter, mark in (("O_1", "T", "′"), ("O_2", "S", "")):
        for i in range(count):
            assert names_its_line(forces, f"{i}{mark}", corners[pole], corners[f"a_{i}"]), (i, mark)
        for i in range(1, count - 1):
            assert names_its_line(plan, f"{i}{mark}", points[f"{letter}_{i}"], points[f"{letter}_{i + 1}"]), (i, mark)


@pytest.mark.parametrize(
    ("name", "lengths"),
    [
        ("arch-bridge", ["10 m", "10 m", "16 m", "36 m", "2,06 m", "2,94 m", "3 m", "8 m"]),
        ("masonry-vault", ["3,6 m", "2,4 m", "6 m", "12 m", "3 m", "d = 0,7 … 1 m"]),
        ("portal-frame", ["8 m", "8 m", "16 m", "2,5 m", "4,5 m", "7 m"]),
        ("footbridge-cable", [*["8 m"] * 5, "5 m", "3 m", "48 m", "3 m", "6 m", "9 m"]),
        ("crane-girder", [*["2,5 m"] * 4, "2 m", "12 m"]),
    ],
)
@pytest.mark.parametrize("paper", ["A4", "A1"])
def test_span_rise_and_the_places_of_the_loads_are_given(name, lengths, paper, tmp_path):
    plan = figures(pages(worksheet(sheet(name, paper, lang="de")), tmp_path)[0])["plan"]
    assert sorted(text for text in texts(plan) if text.endswith(" m")) == sorted(lengths)


def test_a_crowd_of_forces_is_not_dimensioned(tmp_path):
    forces = [DOWN | {"at": [x / 4, 3]} for x in range(1, 24)]
    page = pages(sheet({"kind": "arch", "hinges": [[0, 0], [2.1, 2], [6, 0]], "force": forces}), tmp_path)[0]
    assert {text for text in texts(figures(page)["plan"]) if text.endswith(" m")} == {"2.1 m", "3.9 m", "6 m", "2 m"}


@pytest.mark.parametrize(("name", "thrust"), [("arch-bridge", "H = 1148 kN at C"), ("footbridge-cable", "H = 272 kN")])
def test_a_thrust_that_varies_says_where_it_holds(name, thrust, tmp_path):
    assert thrust in texts(pages(sheet(name), tmp_path)[0])


def test_the_lines_of_poles_stand_out_from_the_fan(tmp_path):
    plan, forces = (figures(pages(sheet("masonry-vault"), tmp_path)[0])[key] for key in ("plan", "forces"))
    points, corners = named_points(plan), named_points(forces)
    for hinge, divide in (("A", "Q_1"), ("B", "Q_2")):
        ((start, end),) = (edge for edge in lines(forces, [0.5]) if dist(edge[0], corners[divide]) < 0.01)
        chord = [a - b for a, b in zip(points[hinge], points["C"], strict=True)]
        assert sine(chord, (end[0] - start[0], end[1] - start[1])) < 1e-3
        assert dist(start, end) == approx(dist(start, corners["O_2"]) + 9, abs=0.01)
        assert middle(forces, f"∥ C{hinge}").distance(shapely.Point(end)) < 6


def test_lines_that_start_on_the_body_are_bars(tmp_path):
    plan = figures(pages(sheet("canopy-struts"), tmp_path)[0])["plan"]
    angles = [degrees(atan2(y - far_y, far_x - x)) for (x, y), (far_x, far_y) in lines(plan, [0.7])]
    assert angles == approx([180, degrees(atan2(-2.8, -1.5)), degrees(atan2(3, -5))], abs=0.02)
    assert {"g₁ ∠ 180°", "g₂ ∠ −118.2°", "g₃ ∠ 149°", "W = 12 kN ∠ −105°", "S = 14 kN"} <= set(texts(plan))


def test_the_resultant_starts_clear_of_the_bars(tmp_path):
    plan = figures(pages(sheet("canopy-struts"), tmp_path)[0])["plan"]
    label, bars = middle(plan, "R = 43.7 kN"), shapely.MultiLineString(lines(plan, [0.7]))
    tail = min((shapely.Point(start) for start, _ in lines(plan, [0.5])), key=label.distance)
    assert tail.distance(label) < 7
    assert min(bars.distance(tail), bars.distance(label)) > 6


def test_lines_without_a_body_are_not(tmp_path):
    given = [{"at": [0, 0], "angle": 0}, {"at": [0, 0], "angle": 90}, {"at": [3, 0], "angle": 60}]
    plan = figures(pages(sheet({"kind": "forces", "force": [DOWN], "line": given}), tmp_path)[0])["plan"]
    assert lines(plan, [0.7]) == []


def test_the_sheet_says_what_moments_are_taken_about(tmp_path):
    assert "about the origin, here A" in " ".join(texts(pages(sheet("crane-girder"), tmp_path)[0]))
    page = pages(sheet("retaining-wall"), tmp_path)[0]
    plan = figures(page)["plan"]
    assert middle(plan, "(0, 0)").distance(shapely.Point(frame_of(plan)[0])) < 7
    assert {"s₁", "M(s₁) (kN·m)"} <= set(texts(page))
