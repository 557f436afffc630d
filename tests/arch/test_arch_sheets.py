"""An arch's sheet, read with a ruler."""

import tomllib
from math import dist, hypot

import pytest
from pytest import approx
from shapely import LineString, Point
from svg_sheets import GALLERY, figures, frame_of, label_faults, named_points, pages, polylines, texts

from graphostatik import solve
from graphostatik.geometry.poles import sine


def example(name, **changes):
    return tomllib.loads((GALLERY / f"{name}.toml").read_text(encoding="utf-8")) | changes


def page_of(problem, folder):
    return pages(solve(problem).sheet(), folder)[0]


def towards(tail, head):
    return head[0] - tail[0], head[1] - tail[1]


def test_the_moment_is_said_to_be_calculated_only_inside_strips(tmp_path):
    assert "only at the strips' edges" in " ".join(texts(page_of(example("arch-bridge"), tmp_path)))
    assert "strips" not in " ".join(texts(page_of(example("arch-bridge", load=[], construction={}), tmp_path)))


def test_a_line_that_would_hug_the_load_line_leans(tmp_path):
    groups = figures(page_of(example("arch-bridge"), tmp_path))
    plan, corners = named_points(groups["plan"]), named_points(groups["forces"])
    load_line = LineString([corners[f"a_{i}"] for i in range(10)])
    assert load_line.length > 75
    assert load_line.distance(Point(corners["Q_1"])) > 6
    assert sine(towards(plan["A"], plan["A_1"]), towards(corners["a_0"], corners["Q_1"])) < 1e-3
    assert plan["B_1"][0] == plan["B"][0]
    for group in (groups["plan"], groups["forces"]):
        assert {f"{i}{mark}" for i in range(10) for mark in ("", "′")} <= set(texts(group))


@pytest.mark.parametrize("eaves", [3.5, 4.5, 5.5])
def test_the_trial_of_a_frame_keeps_off_its_rafters(eaves):
    axis = [[0, 0], [0, eaves], [8, 7], [16, eaves], [16, 0]]
    loads = [{"value": 6}, {"value": 4, "angle": 0, "from": [0, 0], "to": [0, eaves]}]
    (result,) = solve(example("portal-frame", axis=axis, load=loads, stations=[])).results
    c, rafters = result.construction, [(8, 7 - eaves), (8, eaves - 7)]
    lines = [towards(c[a].value, c[b].value) for a, b in (("C", "A_1"), ("C", "B_1"), ("O_1", "O_2"))]
    assert min(sine(line, rafter) for line in lines for rafter in rafters) > 0.12
    assert dist(c["A_1"].value[:2], c["T_1"].value[:2]) > 1.5
    assert result.thrust == approx((6 * 16**2 / 8 + 4 * eaves**2 / 4) / 7)


def test_the_worst_joint_is_enlarged_and_its_eccentricity_can_be_measured(tmp_path):
    solution = solve(example("masonry-vault"))
    (page,), joint = pages(solution.sheet(), tmp_path), solution.results[0].joints[5]
    plan, detail = figures(page)["plan"], figures(page)["joint"]
    (_, (scale, _)), (cut,), (string,) = frame_of(detail), polylines(detail, 0.7), polylines(detail, 0.5)
    pressure = LineString(cut).intersection(LineString(string))
    assert dist(*cut) / scale == approx(joint.thickness, abs=1e-4)
    assert pressure.distance(LineString(cut).centroid) / scale == approx(joint.eccentricity, abs=1e-4)
    assert {"P₅", "e = 0.210 m", "d = 0.742 m"} <= set(texts(detail))
    assert "P₅" in texts(plan)
    assert f"Figure d: 1:{1000 / scale:.0f}" in texts(page)


def test_a_station_under_a_hanger_has_the_tension_on_both_sides(tmp_path):
    words = texts(page_of(example("footbridge-cable", stations=[32, 36]), tmp_path))
    thrust = (21 * 6400 / 48 - 45 * 18) / (6 + 3 * 21 / 48)
    upward = 6400 / 48 - thrust * 3 / 48
    left, right = (f"{hypot(thrust, passed - upward):.2f}" for passed in (160, 230))
    assert {"N(s₁) left (kN)", "N(s₁) right (kN)", "N(s₂) (kN)"} <= set(words)
    assert [word for word in words if word in (left, right)] == [left, right, right] * 2


@pytest.mark.parametrize("name", ["arch-bridge", "portal-frame", "masonry-vault", "footbridge-cable"])
def test_small_german_sheets_are_clean(name, tmp_path):
    sheets = pages(solve(example(name)).sheet("A4", lang="de"), tmp_path)
    assert [fault for page in sheets for fault in label_faults(page)] == []
