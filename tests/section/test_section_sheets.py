"""The sheets, read back as a ruler would."""

from functools import cache
from itertools import combinations, pairwise
from math import atan2, degrees, dist

import pytest
import shapely
from pytest import approx
from random_sections import chain, solid, thin
from svg_sheets import GALLERY, SVG, figures, frame_of, label_faults, named_points, pages, polylines, texts

from graphostatik import load, solve, worksheet
from graphostatik.languages import language
from graphostatik.section.mohr import CIRCLE

AWKWARD = {
    "square": solid([(0, 0), (1, 0), (1, 1), (0, 1)], construction={"divisions": 20}),
    "tee": thin([((-3, 4), (3, 4), 0.2), ((0, 4), (0, 0), 0.1)]),
    "sloping plate": thin([((0, 0), (8, 2), 0.1, {"plate": True}), *chain([(4, 1), (3, 5), (5, 5.5)], 0.2)]),
    "no stress": {"kind": "section", "stations": [2], "stress": {"sigma_x": [0], "sigma_y": [0], "tau": [0]}},
}


def measured(figure, name):
    (x, y), ((left, top), (sx, sy)) = named_points(figure)[name], frame_of(figure)
    return (x - left) / sx, (y - top) / sy


@pytest.mark.parametrize(
    "name", ["box-girder", "unequal-channel", "edge-beam", "gate-stiffener", "lock-gate", *AWKWARD]
)
def test_every_named_point_is_in_its_figure_and_every_stage_has_its_note(name, tmp_path):
    solution = solve(AWKWARD.get(name) or load(GALLERY / f"{name}.toml"))
    c, drawn = solution.results[0].construction, pages(solution.sheet("A4", lang="de"), tmp_path)
    shown = {key: figure for page in drawn for key, figure in figures(page).items()}
    for label, point in c.points().items():
        (left, top), (sx, sy) = frame_of(figure := shown[c[label].figure])
        assert named_points(figure)[label] == approx((left + sx * point.x, top + sy * point.y), abs=0.01)
    assert [fault for page in drawn for fault in label_faults(page)] == []
    lettering = " ".join(text for page in drawn for text in texts(page))
    assert [why for why in {step.stage.why for step in c} if language("de").say(f"why.{why}") not in lettering] == []


def test_a_second_moment_can_be_measured(tmp_path):
    section = solid([(0, 0), (0.6, 0), (0.6, 1.2), (0, 1.2)], construction={"divisions": 5})
    first, second, *_ = pages(solve(section).sheet(), tmp_path)
    near = measured(figures(first)["areas-y"], "O_2")[1]
    far = measured(figures(second)["statics-y"], "O'_2")[1]
    intercept = dist(*(measured(figures(second)["second-moments"], name) for name in ("N_2", "N'_2")))
    assert near * far * intercept == approx(0.96 * 0.6 * 1.2**3 / 12, rel=1e-3)
    assert "−4.0 %" in texts(second)


def test_the_products_stand_with_the_figure_and_not_among_the_steps(tmp_path):
    page = pages(solve(load(GALLERY / "edge-beam.toml")).sheet(), tmp_path)[1]
    (product,) = (element for element in page.iter() if "44.69" in (element.text or ""))
    assert product.text == "Iₓ = 1500 · 30 · 44.69 + 28\u202f040 cm⁴"
    assert float(product.get("x")) < 30


def test_mohrs_circle_fills_its_figure_and_its_axis_says_where_it_begins(tmp_path):
    page = pages(solve(solid([(0, 0), (10, 0), (10, 12), (0, 12)])).sheet(), tmp_path)[-1]
    circle = figures(page)[CIRCLE]
    assert dist(named_points(circle)["I_1"], named_points(circle)["I_2"]) > 80
    assert "I = 900" in texts(circle)


def test_both_languages_have_the_same_phrases():
    english, german = ({key for key in language(code).phrases if "section." in key} for code in ("en", "de"))
    assert english == german


@pytest.mark.parametrize(
    ("name", "given"),
    [
        ("box-girder", "(5) t = 0.024 m"),
        ("lock-gate", "F₂ = 0.3777 t"),
        ("gate-stiffener", "Profile: A = 32.2 cm², I = 1911 cm⁴"),
        ("gate-stiffener", "Flange: A = 16.1 cm², at (1.585; 9.4) cm from G"),
    ],
)
def test_the_worksheet_has_the_givens_that_cannot_be_measured(name, given, tmp_path):
    page = pages(worksheet(solve(load(GALLERY / f"{name}.toml")).sheet()), tmp_path)[0]
    assert given in texts(page)


def place_of(figure, text):
    (label,) = (one for one in figure.iter(f"{SVG}text") if one.text == text)
    return float(label.get("x")), float(label.get("y"))


@pytest.mark.parametrize(("left", "datum"), [(0, "(0, 0)"), (100, "(100, 0)")])
def test_the_axes_start_at_the_origin_or_else_at_a_stated_corner(left, datum, tmp_path):
    page = pages(solve(solid([(left, 0), (left + 3, 0), (left + 3, 5), (left, 5)])).sheet(), tmp_path)[0]
    figure = figures(page)["section"]
    (x, y), (scale, _) = frame_of(figure)
    x += scale * left
    tips = [head[0] for head in polylines(figure, 0.18)]
    assert all(min(dist(tip, goal) for tip in tips) < 0.01 for goal in ((x + 12, y), (x, y - 12)))
    assert dist(place_of(figure, datum), (x, y)) < 9


def test_the_strip_error_is_added_and_names_what_it_is_a_share_of(tmp_path):
    section = solid([(0, 0), (60, 0), (60, 120), (0, 120)], construction={"divisions": 5})
    lettering, turned = map(texts, pages(solve(section).sheet(), tmp_path)[1:3])
    (product,) = (text for text in lettering if text.startswith("Iₓ = "))
    assert product.endswith(f" + {5 * 60 * 24**3 // 12:,} m⁴".replace(",", "\u202f"))
    assert lettering[lettering.index("as a share of") :][1:3] == ["Iₓ", "Iᵧ"]
    assert turned[turned.index("as a share of") + 1] == "√(Iₓ·Iᵧ)"


def test_the_shown_side_of_the_hull_meets_both_axes_in_the_figure(tmp_path):
    figure = figures(pages(solve(load(GALLERY / "unequal-channel.toml")).sheet(), tmp_path)[-1])["kern"]
    (left, _), (scale, _) = frame_of(figure)
    points = named_points(figure)
    for apex, radius in (("D_1", 8.2965), ("D_2", 2.7295)):
        legs = (line for line in polylines(figure, 0.25) if min(dist(end, points[apex]) for end in line) < 0.01)
        cut, foot = sorted(max(leg, key=lambda end: dist(end, points[apex])) for leg in legs)
        centroid = left + 2.3182 * scale, frame_of(figure)[0][1] - 8.6364 * scale
        assert cut[0] == approx(left, abs=0.01)
        assert dist(cut, centroid) * dist(foot, centroid) == approx((radius * scale) ** 2, rel=1e-3)
    assert {"k₁", "k₄", "C₁", "C₂", "F₁", "F₂"} <= set(texts(figure))
    assert "(1)" not in texts(figure)


def test_no_line_strikes_the_label_of_a_point_that_is_hemmed_in(tmp_path):
    figure = figures(pages(solve(load(GALLERY / "box-girder.toml")).sheet(), tmp_path)[0])["walls"]
    ink = shapely.MultiLineString([line for width in (0.18, 0.25, 0.5, 0.7) for line in polylines(figure, width)])
    for x, y in (place_of(figure, name) for name in ("P₅", "P′₅")):
        assert not ink.intersects(shapely.box(x - 1.8, y - 2.2, x + 1.8, y + 0.6))


def test_the_stresses_stand_under_their_ordinate(tmp_path):
    sheet = solve(load(GALLERY / "gate-floor.toml")).sheet()
    full, blank = (figures(pages(one, tmp_path)[0])["stresses"] for one in (sheet, worksheet(sheet)))
    given, radius = ["−424", "911", "402"], (667.5**2 + 402**2) ** 0.5
    found = [f"{243.5 + radius:.0f}", f"−{radius - 243.5:.1f}", f"{radius:.1f}"]
    assert all(abs(place_of(full, text)[0] - named_points(full)["X_3"][0]) < 6 for text in (*given, *found))
    assert "max τ in plane (kg/cm²)" in texts(full)
    assert set(texts(blank)) & {*given, *found} == set(given)


@cache
def gallery_sheet(name):
    return solve(load(GALLERY / f"{name}.toml")).sheet()


def gallery_figures(name, folder):
    return {key: figure for page in pages(gallery_sheet(name), folder) for key, figure in figures(page).items()}


@pytest.mark.parametrize(
    ("name", "plan", "polygon", "mark", "count"),
    [
        ("box-girder", "section", "areas-x", "", 12),
        ("box-girder", "section", "areas-y", "′", 4),
        ("box-girder", "second-moments", "statics-x", "", 12),
        ("box-girder", "product", "turned", "″", 4),
        ("edge-beam", "second-moments", "statics-y", "′", 8),
        ("edge-beam", "product", "turned", "″", 8),
        ("unequal-channel", "product", "turned", "″", 3),
        ("lock-gate", "walls", "forces-1", "", 6),
        ("lock-gate", "walls", "forces-2", "′", 4),
    ],
)
def test_every_ray_and_every_string_has_its_number(name, plan, polygon, mark, count, tmp_path):
    shown, numbers = gallery_figures(name, tmp_path), {f"{number}{mark}" for number in range(count + 1)}
    assert numbers <= set(texts(shown[plan])) & set(texts(shown[polygon]))


@pytest.mark.parametrize("name", ["box-girder", "unequal-channel", "edge-beam"])
def test_the_product_has_a_long_intercept_and_strings_that_only_rise(name, tmp_path):
    figure = gallery_figures(name, tmp_path)["product"]
    points = named_points(figure)
    assert dist(points["N_3"], points["N'_3"]) > 40
    strings = [line for line in polylines(figure, 0.25) if min(x for x, _ in line) > points["N'_3"][0] - 20]
    spans = sorted(sorted((y0, y1)) for (x0, y0), (x1, y1) in strings if min(abs(x1 - x0), abs(y1 - y0)) > 0.01)
    assert len(spans) > 1
    assert all(upper[1] == approx(lower[0], abs=0.01) for upper, lower in pairwise(spans))


@pytest.mark.parametrize("name", ["box-girder", "unequal-channel", "edge-beam"])
def test_static_moments_never_lie_on_one_another(name, tmp_path):
    shown = gallery_figures(name, tmp_path)
    for key in ("statics-x", "statics-y", "turned"):
        shafts = [shapely.LineString(line) for line in polylines(shown[key], 0.35)]
        assert sum(shaft.length for shaft in shafts) > 75
        assert all(one.distance(other) > 0.3 for one, other in combinations(shafts, 2))


def test_the_listed_forces_of_the_channel_are_those_of_the_closed_form(tmp_path):
    shown, height, offset = gallery_figures("unequal-channel", tmp_path), 304 / 35.2, 81.6 / 35.2

    def listed(key, name):
        lettering = texts(shown[key])
        return float(lettering[lettering.index(name) + 1].replace("−", "-"))

    assert listed("forces-1", "F₁") == approx(1.2 * (20 - height) * 6**2 / 2, abs=0.05)
    assert listed("forces-1", "F₃") == approx(1.2 * height * 10**2 / 2, abs=0.05)
    assert listed("areas-x", "a₁") == 0.8 * 20
    assert listed("statics-x", "s₁") * listed("areas-x", "H") == approx(-16 * offset, abs=0.005)


def test_the_box_girders_rays_are_apart_and_its_resultant_hides_no_force(tmp_path):
    shown = gallery_figures("box-girder", tmp_path)
    x, y = pole = named_points(shown["forces-2"])["Z_2"]
    rays = [line for line in polylines(shown["forces-2"], 0.18) if len(line) == 2 and pole in line]
    angles = sorted(degrees(atan2(end[1] - y, end[0] - x)) for ray in rays for end in ray if end != pole)
    assert len(angles) == 5
    assert min(after - before for before, after in pairwise(angles)) > 3
    assert {"0′", "3′", "4′", "5′", "6′"} <= set(texts(shown["forces-2"]))
    resultant, forces = (shapely.MultiLineString(polylines(shown["forces-1"], width)) for width in (0.5, 0.35))
    assert resultant.distance(forces) > 5


def test_the_static_moments_are_about_the_centroid_and_in_their_own_figure(tmp_path):
    lettering = " ".join(texts(pages(gallery_sheet("unequal-channel"), tmp_path)[0]))
    assert "(d) With x and y from the centroid S" in lettering


def test_the_sides_of_a_thin_hull_are_led_to_the_midlines(tmp_path):
    page = pages(gallery_sheet("unequal-channel"), tmp_path)[-1]
    figure = figures(page)["kern"]
    (left, base), (scale, _) = frame_of(figure)
    for name, axis, midline in (("k₁", 1, base), ("k₃", 1, base - 20 * scale), ("k₄", 0, left)):
        leaders = (line for line in polylines(figure, 0.13) if dist(line[-1], place_of(figure, name)) < 3.5)
        assert any(line[0][axis] == approx(midline, abs=0.01) for line in leaders)
    assert "Hull of the midlines" in texts(page)
