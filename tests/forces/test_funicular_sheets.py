"""The sheets of force systems and arches, measured as with a ruler."""

import tomllib
from itertools import islice
from math import dist

import pytest
from svg_sheets import GALLERY, figures, frame_of, label_faults, named_points, pages, texts

from graphostatik import load, solve
from graphostatik.geometry.poles import sine
from graphostatik.languages import language
from graphostatik.teaching.exercises.variants import variants
from graphostatik.teaching.marking.marker import verify
from graphostatik.teaching.worksheet import worksheet

NAMES = ["crane-girder", "canopy-struts", "funicular-three-points", "masonry-vault", "portal-frame"]
DOWN, UP = ({"at": [x, 1], "components": [0, y]} for x, y in ((1, -5), (4, 5)))
HINGES = [[0, 0], [3, 2], [6, 0]]


def solved(name):
    return solve(load(GALLERY / f"{name}.toml"))


@pytest.mark.parametrize("name", NAMES)
def test_every_named_point_is_where_the_scale_puts_it(name, tmp_path):
    solution = solved(name)
    page = pages(solution.sheet("A4", lang="de"), tmp_path)[0]
    assert label_faults(page) == []
    construction = solution.results[0].construction
    for key in ("plan", "forces"):
        (x, y), (sx, sy) = frame_of(figures(page)[key])
        drawn, recorded = named_points(figures(page)[key]), construction.points(key)
        assert sx == -sy
        assert drawn.keys() == recorded.keys()
        assert max(dist(drawn[label], (x + sx * p.x, y + sy * p.y)) for label, p in recorded.items()) < 0.02
    for code in ("en", "de"):
        assert all(f"why.{step.stage.why}" in language(code).phrases for step in construction)


def test_strings_are_parallel_to_their_rays_on_paper(tmp_path):
    (page,) = pages(solved("retaining-wall").sheet(), tmp_path)
    plan, forces = (named_points(figures(page)[key]) for key in ("plan", "forces"))
    for i in range(4):
        string = [end - start for start, end in zip(plan[f"S_{i}"], plan[f"S_{i + 1}"], strict=True)]
        ray = [end - start for start, end in zip(forces["O"], forces[f"a_{i}"], strict=True)]
        assert sine(string, ray) < 1e-3


@pytest.mark.parametrize(
    ("problem", "words"),
    [
        ({"kind": "forces", "force": [DOWN, UP]}, "M = 15.0 kN·m"),
        ({"kind": "forces"}, "Equilibrium: both polygons close"),
        ({"kind": "forces", "force": [DOWN | {"name": "<a&b>"}]}, "<a&b> = 5 kN"),
        ({"kind": "forces", "force": [DOWN, UP | {"components": [0, 5.001]}]}, "mm further"),
        ({"kind": "forces", "force": [DOWN, UP], "through": [[0, 0], [6, 1]]}, "O₂"),
        ({"kind": "arch", "hinges": HINGES}, "H = 0 kN"),
        ({"kind": "arch", "hinges": HINGES, "force": [DOWN | {"at": [0, 0]}]}, "A = 5.00 kN"),
        ({"kind": "arch", "hinges": HINGES, "axis": "parabola", "load": {"value": 2}}, "free of bending"),
    ],
)
def test_degenerate_systems_have_clean_sheets(problem, words, tmp_path):
    drawn = pages(solve(problem).sheet("A4"), tmp_path)
    assert words in " ".join(text for page in drawn for text in texts(page))
    assert [fault for page in drawn for fault in label_faults(page)] == []


def test_a_worksheet_keeps_the_givens_and_betrays_no_result(tmp_path):
    sheet = solved("masonry-vault").sheet()
    (full,), (blank,) = pages(sheet, tmp_path), pages(worksheet(sheet), tmp_path)
    assert {"H = 307 kN", "A = 486 kN", "0.28"} <= set(texts(full)) - set(texts(blank))
    assert {"F₁ = 70 kN", "ring: 24 kN/m²", "49.8"} <= set(texts(blank))
    assert {name for key in ("plan", "forces") for name in named_points(figures(blank)[key])} == {*"ABC", "a_0", "O_1"}


@pytest.mark.parametrize(("name", "slip"), [("crane-girder", "S_2"), ("portal-frame", "T_4")])
def test_marking_finds_the_first_slip(name, slip):
    solution = solved(name)
    construction = solution.results[0].construction
    redrawn = construction.replay({slip: construction[slip].value.moved(0, 0.5)})
    marking = verify(solution, {label: at[:2] for label, at in redrawn.points().items()}, model_units=True)
    assert [mark.name for mark in marking.errors] == [slip]


@pytest.mark.parametrize("name", ["crane-girder", "portal-frame"])
def test_exercises_vary_the_whole_shape(name):
    mapping = tomllib.loads((GALLERY / f"{name}.toml").read_text(encoding="utf-8"))
    problems = [load(variant) for variant in islice(variants(mapping, 1), 4)]
    spans = [
        (one.roller.at[0], one.outline[1][0]) if one.kind == "forces" else (one.hinges[2][0], one.stations[1][0])
        for one in problems
    ]
    assert len(set(spans)) > 1
    assert all(first == second for first, second in spans)
    assert all(solve(problem).passed for problem in problems)
