from itertools import pairwise
from math import atan2
from types import SimpleNamespace

import pytest
from pytest import approx
from random_beams import CASES, random_beam
from svg_sheets import GALLERY, figures, frame_of, label_faults, named_points, pages, polylines, texts

from graphostatik import (
    Beam,
    DistributedLoad,
    Influence,
    InputError,
    PointLoad,
    Stiffness,
    Support,
    TemperatureLoad,
    Train,
    Units,
    load,
    solve,
)
from graphostatik.drawing.labels import Placer


@pytest.fixture
def lost(monkeypatch):
    """The labels that had to be placed and found no room."""
    seen, place = SimpleNamespace(labels=[]), Placer.place

    def watched(self, label):
        items = place(self, label)
        seen.labels += [label.text.text] * (not items and not label.optional)
        return items

    monkeypatch.setattr(Placer, "place", watched)
    return seen


@pytest.mark.parametrize(("seed", "paper"), [(1, "A4"), (2, "A3"), (3, "A1")])
@pytest.mark.parametrize("case", CASES)
def test_points_measure_true_and_labels_are_clear(case, seed, paper, tmp_path, lost):
    solution = solve(random_beam(seed, case))
    drawn = pages(solution.sheet(paper), tmp_path)
    figure = figures(drawn[0])["closing-lines"]
    (left, top), (sx, sy) = frame_of(figure)
    on_paper, points = named_points(figure), solution.results[0].points
    assert {name for name in points if name[0] == "a"} <= set(on_paper)
    for name, at in on_paper.items():
        assert at == approx((left + sx * points[name].x, top + sy * points[name].y), abs=0.002)
    assert [fault for page in drawn for fault in label_faults(page)] == []
    assert lost.labels == []


@pytest.mark.parametrize("paper", ["A4", "A3", "A2", "A1", "A0"])
def test_the_stated_scales_are_the_true_ones(paper, tmp_path):
    page = pages(solve(load(GALLERY / "girder.toml")).sheet(paper), tmp_path)[0]
    _, (sx, sy) = frame_of(figures(page)["closing-lines"])
    assert f"Lengths: 1:{1000 / sx:g}" in texts(page)
    assert any(text.endswith(f": 1 cm = {10 / sy:g} kN·m") for text in texts(page))
    assert 26 * sx > 0.5 * float(page.get("width").removesuffix("mm"))


def test_rays_are_parallel_to_their_strings_on_paper(tmp_path):
    drawn = figures(pages(solve(Beam([8], 1, loads=[PointLoad(2, 30), PointLoad(5, 50)])).sheet(), tmp_path)[0])
    rays = [
        atan2(a[1] - b[1], a[0] - b[0])
        for a, b, *more in polylines(drawn["forces-1"], 0.13)
        if not more and a[0] != b[0]
    ]
    (corners,) = [line for line in polylines(drawn["closing-lines"], 0.13) if len(line) == 4]
    strings = [atan2(b[1] - a[1], b[0] - a[0]) for a, b in pairwise(corners)]
    assert rays == approx(strings, abs=1e-3)


@pytest.mark.parametrize("spring", [None, 600, 90000])
def test_newtons_and_millimetres_give_the_same_drawing(spring, tmp_path):
    def drawing(k, units):
        loads = [DistributedLoad(0, 14 * k, 12), PointLoad(9 * k, 40 * k)]
        beam = Beam([6 * k, 8 * k], 42000 * k**3, Support(spring=spring), loads, units=units)
        return [
            named_points(figure) for page in pages(solve(beam).sheet(), tmp_path) for figure in figures(page).values()
        ]

    metres, millimetres = drawing(1, Units()), drawing(1000, Units("mm", "N"))
    assert any(metres)
    for first, second in zip(metres, millimetres, strict=True):
        assert first == {name: approx(at, abs=0.002) for name, at in second.items()}


def test_calculated_and_far_points_are_marked(tmp_path):
    beam = Beam([1] * 6, 1, Support(spring=10), [DistributedLoad(0, 6, 1)])
    words = texts(pages(solve(beam).sheet(), tmp_path)[0])
    assert any(word.startswith("J₂*: ") and word.endswith("mm further") for word in words)
    assert "* calculated, not drawn" in words


def test_a_long_beam_continues_with_match_lines(tmp_path):
    solution = solve(Beam([5] * 24, 1e4, loads=[DistributedLoad(0, 120, 10)]))
    drawn = pages(solution.sheet(), tmp_path)
    shown = {name for page in drawn[:3] for name in named_points(figures(page)["closing-lines"])}
    assert shown == set(solution.results[0].points)
    assert {"Match line: sheet 1", "Match line: sheet 3"} <= set(texts(drawn[1]))


@pytest.mark.parametrize(
    "beam",
    [
        Beam([5], 1e4),
        Beam([6, 6], 1e4, Support(spring=500), [PointLoad(6, 10)]),
        Beam([4], 1e4, [Support("clamped"), Support("free")], [PointLoad(4, 9)]),
        Beam([6], 1e4, loads=[TemperatureLoad(0, 6, 20, 1e-5, 0.5)]),
        Beam([3, 3], 1e4, Support(spring=100), [PointLoad(1, 60)], [Stiffness(0, 6, "rigid")]),
        Beam([6, 3], 1e4, loads=[PointLoad(1, 60)], stiffness=[Stiffness(6, 9, "rigid")]),
        Beam([20, 0.05, 20], 1e4, Support(spring=1e12), [PointLoad(x / 2, 5) for x in range(80)]),
        Beam([6, 6], 1e4, hinges=[8], influence=[Influence("moment", 8), Influence("shear", 6, "left")]),
        Beam([5] * 7, 1e4, Support(spring=900), [DistributedLoad(0, 35, 9, pattern=True)]),
        Beam([2, 9], 1e4, [Support("free"), Support(), Support("clamped")], trains=[Train([9, 9], [30])]),
        Beam([5] * 4, 1e4, Support(rotational_spring=1e4), [DistributedLoad(0, 20, 9)], method="both"),
        Beam([5, 5], 1e4, loads=[DistributedLoad(0, 10, 1)] * 12, title="word " * 200),
    ],
)
def test_odd_beams_still_give_clean_sheets(beam, tmp_path):
    assert [fault for page in pages(solve(beam).sheet("A4"), tmp_path) for fault in label_faults(page)] == []


def test_too_many_sheets_are_refused_before_any_is_drawn():
    with pytest.raises(InputError, match="limit is 500"):
        solve(Beam([5] * 1600, 1e4)).sheet("A4")


def test_the_carried_moments_are_drawn_from_support_to_support(tmp_path):
    solution = solve(load(GALLERY / "roof-beam.toml"))
    figure = figures(pages(solution.sheet(), tmp_path)[0])["carried-moments"]
    (left, _), (scale, _) = frame_of(figure)
    ends = {round((x - left) / scale, 2) for line in polylines(figure, 0.18) for x, _ in line}
    assert ends
    assert ends <= set(solution.problem.positions)


def test_a_trial_chain_points_to_its_far_j_and_has_only_the_q_points_that_it_uses(tmp_path):
    words = texts(figures(pages(solve(load(GALLERY / "jetty.toml")).sheet(), tmp_path)[3])["trial-J"])
    assert any(word.startswith("J₂: ") for word in words)
    assert "Q′₃" in words
    assert "Q′₄" not in words


def test_typed_values_keep_their_digits_and_derived_ones_get_four(tmp_path):
    beam = Beam([8], 1e4, loads=[PointLoad(2, 123.456), PointLoad(5, 100 / 3)])
    assert {"123.456 kN", "33.33 kN"} <= set(texts(pages(solve(beam).sheet(), tmp_path)[0]))
