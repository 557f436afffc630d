"""The numbers that a person needs to redo a plate's sheets, against closed forms and the ruler."""

import re
from functools import cache
from math import hypot, log, pi, sin, sqrt

import pytest
import shapely
from pytest import approx
from svg_sheets import GALLERY, SVG, figures, frame_of, label_faults, named_points, pages, polylines, texts

from graphostatik import load, solve


@cache
def solved(name):
    return solve(load(GALLERY / f"{name}.toml"))


def number(text):
    return float(text.replace("−", "-").replace("\u202f", ""))


def stated(page, start):
    return number(re.search(rf"{start} (−?[\d.]+)", "\n".join(texts(page)))[1])


def row(page, name, count):
    lettering = texts(page)
    return [number(text) for text in lettering[lettering.index(name) + 1 :][:count]]


@pytest.mark.parametrize("paper", ["A4", "A3"])
@pytest.mark.parametrize("name", ["flat-slab", "floor-slab", "tank-wall", "triangular-roof", "ring-platform"])
def test_every_pole_is_far_enough_to_rule_parallels(name, paper, tmp_path):
    drawn = (item for page in pages(solved(name).sheet(paper), tmp_path) for item in figures(page).items())
    distances = [abs(frame_of(figure)[1][0]) for title, figure in drawn if title.endswith("-rays")]
    assert len(distances) == 4
    assert min(distances) >= 20


def test_a_wire_through_the_middle_of_a_square_carries_half_the_load_there(tmp_path):
    plate = {"shape": "rectangle", "size": [4, 4], "divisions": [4, 4], "stiffness": 1, "poisson": 0}
    solution = solve({"kind": "plate", "plate": plate, "load": {"type": "uniform", "value": 6}})
    assert row(pages(solution.sheet(), tmp_path)[0], "2–3", 1) == [3]


def test_the_force_polygon_of_a_ring_states_its_reaction(tmp_path):
    page = pages(solved("ring-platform").sheet(), tmp_path)[0]
    reaction = (10 * 35 / 2 + 4 * 6) / 5
    assert row(page, "33′–33", 1) == approx([-reaction])
    assert stated(figures(page)["system"], "V =") == approx(reaction)
    assert "(a) Calculate the reaction V" in " ".join(texts(page))


def test_the_steps_name_the_intercepts_and_the_figure_of_the_relief_load(tmp_path):
    first, second, _ = (" ".join(texts(page)) for page in pages(solved("silo-lid").sheet(), tmp_path))
    assert "(b) Plot the relief load q = t / r²" in first
    assert "(b) Plot the relief load k₀ = u / r²" in second
    assert "V =" not in first


def test_the_edge_terms_of_a_clamped_circle(tmp_path):
    page, p, radius = pages(solved("silo-lid").sheet(), tmp_path)[2], 12, 4
    assert stated(page, "c =") == approx(p * radius**2 / 32, rel=0.002)
    assert stated(page, "A =") == approx(-p * radius**4 / 32, rel=0.002)


def test_the_stated_edge_terms_lead_from_the_polygons_of_a_ring_to_its_results(tmp_path):
    solution = solved("ring-platform")
    page = pages(solution.sheet(), tmp_path)[2]
    a, c, b = (stated(page, f"{name} =") for name in "AcB")
    lettering = texts(page)
    start = lettering.index("k") + 8
    r, z0, z, m0, m, k0, k = map(number, lettering[start : start + 7])
    assert z == approx(z0 + a + c * r**2 + b * log(r / 6), abs=0.1)
    assert (m, k) == approx((m0 - 4 * c, k0 - 2 * c - b / r**2), abs=0.01)
    station = solution.results[0].stations[0]
    assert (r, z) == approx((1, station["deflection"] * solution.problem.stiffness), abs=0.05)
    assert 0.2 * m + 0.8 * k == approx(station["moment_tangential"], abs=0.01)


@pytest.mark.parametrize(
    ("name", "force"),
    [("flat-slab", 11 / 16), ("tank-wall", 2.5 / 16), ("triangular-roof", 6 * sqrt(3) / 8)],
)
def test_the_node_can_be_plotted_from_its_load_and_base_line(name, force, tmp_path):
    page = pages(solved(name).sheet(), tmp_path)[2]
    figure = figures(page)["node"]
    points, (_, (_, scale)) = named_points(figure), frame_of(figure)
    last = max(point for point in points if point.startswith("D_"))
    assert stated(page, "P =") == approx(force, rel=5e-4)
    assert (points[last][1] - points["D_0"][1]) / scale == approx(force, rel=1e-3)
    assert sum(row(page, "Share of P (kN)", int(last[-1]))) == approx(force, abs=0.002)
    ruled = (path.get("d") for path in figure.iter(f"{SVG}path") if path.get("stroke-width") == "0.25")
    (base,) = {
        float(y0)
        for (x0, y0), (x1, y1) in (re.findall(r"([\d.]+) ([\d.]+)", path)[:2] for path in ruled)
        if y0 == y1 and abs(float(x1) - float(x0)) > 100
    }
    field = solved(name).results[0].field
    measured = stated(page, "Base line at") + (points["k_1"][1] - base) / scale
    assert measured == approx(field.moment_sum[field.focus], abs=1e-4)


def test_the_loads_of_a_chain_stand_under_each_of_its_figures(tmp_path):
    drawn = figures(pages(solved("floor-slab").sheet(), tmp_path)[1])
    plain = 2 / 8 * 0.625**2 * 7 * sum(sin(i * pi / 8) for i in range(1, 8))
    machine = 2 / 8 * 0.625**2 * 32 * sum(share * sin(i * pi / 8) for i, share in ((5, 0.5), (6, 1), (7, 0.5)))
    loads = [plain + share * machine for share in (0, 0, 0, 0.5, 1, 0.5, 0)]
    assert list(drawn) == ["trials-U", "trials-U-2", "trials-U-3", "chain-U"]
    for figure in drawn.values():
        assert row(figure, "Π", 14)[1::2] == approx(loads, abs=0.005)
    assert [sorted(named_points(drawn[name])) for name in ("trials-U", "trials-U-3")] == [
        ["J_1", "J_2", "J_3"],
        ["J_7"],
    ]


def test_the_values_of_peaks_stand_clear_of_leaders_and_contours(tmp_path):
    figure = figures(pages(solved("flat-slab").sheet(), tmp_path)[3])["plan-moment_y"]
    assert {"Contours every 10 kN·m/m; max = 27.2; min = −85.0", "max", "min"} <= set(texts(figure))


def test_no_contour_enters_a_small_capital_and_its_peak_is_named_beside_it(tmp_path):
    figure = figures(pages(solved("flat-slab").sheet(), tmp_path)[3])["plan-moment_y"]
    (x, y), (scale, _) = frame_of(figure)
    column = shapely.Point(x + 12 * scale, y - 6 * scale)
    assert shapely.MultiLineString(polylines(figure, 0.18)[1:]).distance(column) > 0.5 * scale - 0.01
    name = next(text for text in figure.iter(f"{SVG}text") if text.text == "min")
    assert column.distance(shapely.Point(float(name.get("x")), float(name.get("y")))) < scale


def test_the_twisting_moment_of_a_triangle_vanishes_on_its_axis_and_on_a_circle(tmp_path):
    # Woinowsky-Krieger: from the centroid, w ~ (y³ − 3 x² y − a (x² + y²) + 4 a³ / 27) (4 a² / 9 − x² − y²).
    figure = figures(pages(solved("triangular-roof").sheet(), tmp_path)[3])["plan-moment_xy"]
    (left, bottom), (scale, _) = frame_of(figure)
    a, lines = 4.5 * sqrt(3), [line for line in polylines(figure, 0.13) if len(line) > 2]
    points = [((x - left) / scale - 4.5, (bottom - y) / scale - a / 3) for line in lines for x, y in line]
    arc = [(x, y) for x, y in points if abs(x) > 0.1]
    assert len(arc) > 10
    # Its mixed derivative is 4 x (3 x² + 3 y² + 2 a y − 2 a² / 3), a circle about the middle of the base.
    assert [hypot(x, y + a / 3) for x, y in arc] == approx([a / sqrt(3)] * len(arc), abs=0.1 / scale)


def test_the_plan_names_a_column_and_leaves_the_section_lines_bare(tmp_path):
    plan = figures(pages(solved("flat-slab").sheet(), tmp_path)[0])["plan"]
    assert "Column, capital 1 × 1 m" in texts(plan)
    sections, wires = (shapely.MultiLineString(polylines(plan, width)) for width in (0.35, 0.13))
    assert len(sections.geoms) == 2
    assert sections.intersection(wires).length == 0


def test_a_thinned_mesh_says_so_and_keeps_the_wires_of_the_node(tmp_path):
    plan = figures(pages(solved("flat-slab").sheet(), tmp_path)[2])["plan-node"]
    (x, y), (scale, _) = frame_of(plan)
    assert "One mesh shown is 2 × 2 divisions" in texts(plan)
    crossing = shapely.intersection(*map(shapely.LineString, polylines(plan, 0.5)))
    assert (crossing.x, crossing.y) == approx((x + 14.75 * scale, y - 3.5 * scale), abs=0.002)


def test_a_capital_on_a_line_of_symmetry_ends_there(tmp_path):
    plate = {"shape": "rectangle", "size": [6, 6], "edges": "symmetric", "stiffness": 1, "poisson": 0}
    column, uniform = {"type": "column", "x": 0, "y": 0, "capital": 2}, {"type": "uniform", "value": 5}
    solution = solve({"kind": "plate", "plate": plate, "support": [column], "load": uniform})
    plan = figures(pages(solution.sheet(), tmp_path)[0])["plan"]
    (x, y), (scale, _) = frame_of(plan)
    (capital,) = (line for line in polylines(plan, 0.25) if len(line) > 2)
    assert shapely.LineString(capital).bounds == approx((x, y - scale, x + scale, y), abs=0.002)


def test_the_plan_gives_the_place_of_a_patch(tmp_path):
    plan = figures(pages(solved("floor-slab").sheet(), tmp_path)[0])["plan"]
    assert [text for text in texts(plan) if text.endswith(" m")] == [
        f"{x} m" for x in (3.75, 1.5, 0.75, 2.5, 1.25, 1.25)
    ]


def test_a_long_plate_on_many_walls_keeps_its_short_section_large(tmp_path):
    plate = {"shape": "rectangle", "size": [40, 4], "divisions": [80, 12], "stiffness": 1e4, "poisson": 0.2}
    walls = [{"type": "line", "x": x} for x in range(4, 40, 4)]
    solution = solve({"kind": "plate", "plate": plate, "support": walls, "load": {"type": "uniform", "value": 5}})
    drawn = pages(solution.sheet("A4", lang="de"), tmp_path)
    assert 4 * frame_of(figures(drawn[0])["M-section-2"])[1][0] > 60
    assert [fault for page in drawn for fault in label_faults(page)] == []


def test_long_numbers_keep_the_table_of_edge_terms_off_its_neighbour(tmp_path):
    plate = {"shape": "circle", "radius": 5000, "stiffness": 1e9, "poisson": 0.3}
    solution = solve({"kind": "plate", "plate": plate, "load": {"type": "uniform", "value": 7}})
    assert label_faults(pages(solution.sheet("A4", lang="de"), tmp_path)[2]) == []
