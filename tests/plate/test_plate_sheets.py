"""Plate sheets, read back with a ruler; and a number from each plate of the gallery."""

from dataclasses import replace
from functools import cache
from itertools import pairwise
from math import atan2, pi

import pytest
import shapely
from pytest import approx
from svg_sheets import GALLERY, figures, frame_of, label_faults, named_points, pages, polylines, texts

from graphostatik import load, solve
from graphostatik.languages import language


@cache
def solved(name):
    return solve(load(GALLERY / f"{name}.toml"))


def stiffness(thickness):
    return 30e6 * thickness**3 / (12 * 0.96)


def directions(lines):
    return [atan2(b[1] - a[1], b[0] - a[0]) % pi for line in lines for a, b in pairwise(line) if abs(b[0] - a[0]) > 0.5]


def rays_of(fan):
    (x, y), (distance, _) = frame_of(fan)
    return [line for line in polylines(fan, 0.13) if line[-1] == approx((x + distance, y), abs=0.002)]


def test_the_gallerys_numbers():
    assert sum(solved("floor-slab").results[0].reactions.values()) == approx(7 * 30 + 32 * 1.5 * 1.25)
    assert solved("floor-slab").results[0].discretisation.error < 0.005
    assert sum(solved("tank-wall").results[0].reactions.values()) == approx(40 * 4 / 2 * 6)
    assert solved("tank-wall").results[0].stations[2]["moment_y"] == approx(0, abs=1e-9)
    assert sum(solved("flat-slab").results[0].reactions.values()) == approx(11 * 18 * 12)
    assert solved("flat-slab").results[0].stations[2]["deflection"] == 0
    assert solved("ring-platform").results[0].reactions == approx({"ring": pi * (10 * 35 + 4 * 12)})
    assert solved("silo-lid").results[0].stations[0]["deflection"] == approx(12 * 4**4 / 64 / stiffness(0.2), 0.003)
    centre = 6 * (81 * 3 / 4) ** 2 / 972 / stiffness(0.16)
    assert solved("triangular-roof").results[0].stations[0]["deflection"] == approx(centre, rel=0.01)


@pytest.mark.parametrize("name", ["floor-slab", "tank-wall", "ring-platform", "triangular-roof"])
def test_every_named_point_stands_true_to_scale_on_a_clean_german_a4_sheet(name, tmp_path):
    solution, seen = solved(name), set()
    c, drawn = solution.results[0].construction, pages(solution.sheet("A4", lang="de"), tmp_path)
    for title, figure in (item for page in drawn for item in figures(page).items()):
        (x, y), (sx, sy) = frame_of(figure)
        for point, at in named_points(figure).items():
            assert c[point].figure == title
            assert at == approx((x + sx * c[point].value.x, y + sy * c[point].value.y), abs=0.002)
            seen.add(point)
    assert seen == set(c.points())
    assert [fault for page in drawn for fault in label_faults(page)] == []
    assert [text for page in drawn for text in texts(page) if text.endswith("…") or "Heft" in text] == []
    assert [step.stage.why for step in c if f"why.{step.stage.why}" not in language("de").phrases] == []


@pytest.mark.parametrize(
    ("name", "funicular", "width", "rays"),
    [
        ("floor-slab", "M-section-2", 0.5, "M-section-2-rays"),
        ("silo-lid", "first-polygons", 0.35, "first-polygons-load-rays"),
    ],
)
def test_rays_are_parallel_to_their_strings_on_paper(name, funicular, width, rays, tmp_path):
    drawn = figures(pages(solved(name).sheet(), tmp_path)[0])
    strings, fan = directions(polylines(drawn[funicular], width)), directions(rays_of(drawn[rays]))
    assert len(fan) >= 8
    assert all(min(abs((ray - string + 1) % pi - 1) for string in strings) < 1e-3 for ray in fan)


def test_the_sheet_says_what_was_calculated(tmp_path):
    chains, equations = (texts(pages(solved(name).sheet(), tmp_path)[0]) for name in ("floor-slab", "tank-wall"))
    assert "M₄" in chains
    assert "* calculated, not drawn" not in chains
    assert {"M₁₂*", "* calculated, not drawn"} <= set(equations)


@pytest.mark.parametrize(
    "plate",
    [
        {"shape": "rectangle", "size": [1, 9], "divisions": [2, 2]},
        {
            "shape": "rectangle",
            "size": [9, 1],
            "divisions": [9, 2],
            "edges": {"left": "symmetric", "right": "symmetric"},
        },
        {"shape": "circle", "radius": 1, "divisions": 1},
    ],
)
@pytest.mark.parametrize("value", [0, -3])
def test_odd_plates_can_be_drawn(plate, value, tmp_path):
    problem = {"kind": "plate", "plate": plate | {"stiffness": 1, "poisson": 0}}
    drawn = pages(solve(problem | {"load": {"type": "uniform", "value": value}}).sheet("A4"), tmp_path)
    assert [fault for page in drawn for fault in label_faults(page)] == []


def test_a_fine_force_polygon_keeps_few_rays_and_numbers_them(tmp_path):
    problem = replace(load(GALLERY / "silo-lid.toml"), divisions=200)
    fan = figures(pages(solve(problem).sheet(), tmp_path)[0])["first-polygons-load-rays"]
    rays = [line for line in polylines(fan, 0.13) if abs(line[0][0] - line[-1][0]) > 50]
    assert 10 < len(rays) < 30
    assert {"40", "200"} <= set(texts(fan))


def test_the_contours_of_a_symmetric_triangle_are_symmetric(tmp_path):
    figure = figures(pages(solved("triangular-roof").sheet()[1], tmp_path)[0])["plan-deflection"]
    (left, _), (scale, _) = frame_of(figure)
    lines, middle = polylines(figure, 0.25), left + 4.5 * scale
    contours = shapely.MultiLineString(lines)
    apart = sorted(contours.distance(shapely.Point(2 * middle - x, y)) for line in lines for x, y in line)
    # The rest face the gaps that the numbers stand in.
    assert apart[int(0.85 * len(apart))] < 0.05


def test_a_table_of_many_stations_shows_where_it_is_cut():
    plate = replace(solved("floor-slab").problem, stations=[(x / 2, 2.5) for x in range(1, 10)])
    assert set(solve(plate).sheet()._pages[0].margins.table[-1]) == {"…"}
