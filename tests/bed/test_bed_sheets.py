"""The sheets of a beam on a bed, read back as a ruler would."""

from dataclasses import replace

import pytest
from pytest import approx
from svg_sheets import GALLERY, figures, frame_of, label_faults, named_points, pages, polylines, texts

from graphostatik import DistributedLoad, PointLoad, load, solve
from graphostatik.beam.model import Bed

FOOTING = load(GALLERY / "strip-footing.toml")


@pytest.fixture(scope="module")
def footing(tmp_path_factory):
    solution = solve(FOOTING)
    return solution.results[0], *pages(solution.sheet(), tmp_path_factory.mktemp("footing"))[:2]


def test_the_first_sheet_has_the_closing_lines_and_the_results(footing):
    assert list(figures(footing[1])) == ["system", "chain", "pressure", "moment", "shear", "deflection"]
    assert not any("Tension" in text for text in texts(footing[1]))


def test_the_points_of_the_results_are_those_on_the_sheet(footing):
    result, _, page = footing
    figure = figures(page)["closing-lines"]
    (left, top), (sx, sy) = frame_of(figure)
    drawn = named_points(figure)
    assert {f"a_{number}" for number in range(8)} < set(drawn)
    assert {f"Q{primes}_{number}" for primes in ("'", "''") for number in range(2, 6)} < set(drawn)
    for name, place in drawn.items():
        assert place == approx((left + sx * result.points[name].x, top + sy * result.points[name].y), abs=0.01)


def test_the_first_sheet_repeats_the_closing_lines_true_to_scale(footing):
    result, page, _ = footing
    figure = figures(page)["chain"]
    (left, top), (sx, sy) = frame_of(figure)
    corners = [result.points[f"a_{number}"] for number in range(7)]
    starts = [line[0] for line in polylines(figure, 0.5)]
    assert starts == [approx((left + sx * a.x, top + sy * a.y), abs=0.01) for a in corners]


@pytest.mark.parametrize(("name", "greatest"), [("pressure", 21.02), ("moment", 47.87), ("shear", 53.75)])
def test_the_curves_are_true_to_scale(footing, name, greatest):
    figure = figures(footing[1])[name]
    (_, top), (_, scale) = frame_of(figure)
    assert max((y - top) / scale for line in polylines(figure, 0.5) for _, y in line) == approx(greatest, abs=0.06)


@pytest.mark.parametrize(("lang", "word"), [("en", "Tension, "), ("de", "Zug, ")])
def test_tension_is_flagged_on_small_paper_too(tmp_path, lang, word):
    drawn = pages(solve(replace(load(GALLERY / "approach-slab.toml"), divisions=2)).sheet("A4", lang=lang), tmp_path)
    assert any(text.startswith(word) for page in drawn for text in texts(page))
    assert [fault for page in drawn for fault in label_faults(page)] == []


def test_a_long_beam_has_its_results_whole_and_its_construction_in_parts(tmp_path):
    beam = replace(FOOTING, spans=[28], bed=[Bed(0, 28, 2e4)], hinges=[14], loads=[PointLoad(15, 100)])
    drawn = [list(figures(page)) for page in pages(solve(beam).sheet(), tmp_path)]
    assert drawn[0] == ["system", "reaction", "moment", "shear", "deflection"]
    assert sum("closing-lines" in names for names in drawn) > 1


@pytest.mark.parametrize("loads", [[], [DistributedLoad(0, 11.5, 10)]])
def test_a_beam_that_does_not_bend_has_no_moment_curve(tmp_path, loads):
    page = pages(solve(replace(FOOTING, loads=loads, divisions=1)).sheet(), tmp_path)[0]
    assert polylines(figures(page)["moment"], 0.5) == []
