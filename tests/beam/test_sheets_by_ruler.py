"""What a person needs to redo a beam's sheets with a ruler."""

from itertools import pairwise
from math import atan2, dist, pi

import pytest
from pytest import approx
from svg_sheets import GALLERY, figures, frame_of, named_points, pages, polylines, texts

from graphostatik import Beam, Couple, DistributedLoad, PointLoad, Support, load, solve


def drawn(beam, folder):
    """The figures of the first chapter by name, and the words of all pages."""
    sheets = pages(solve(load(GALLERY / f"{beam}.toml") if isinstance(beam, str) else beam).sheet(), folder)
    found = {name: figure for page in sheets[::-1] for name, figure in figures(page).items()}
    return found, [text for page in sheets for text in texts(page)]


def slant(start, end):
    return atan2(end[1] - start[1], end[0] - start[0]) % pi


@pytest.mark.parametrize("name", ["girder", "viaduct", "crane-runway", "gerber-bridge", "roof-beam", "dry-dock"])
def test_poles_stand_far_enough_to_rule_parallels(name, tmp_path):
    found, _ = drawn(name, tmp_path)
    assert max(frame_of(figure)[1][0] for key, figure in found.items() if key.startswith("forces-")) >= 14


def test_the_large_polygon_and_its_funicular_are_parallel_and_numbered_alike(tmp_path):
    found, words = drawn("girder", tmp_path)
    polygon, funicular = found["forces-large-3"], found["simple-moments"]
    rays = [slant(*line) for line in polylines(polygon, 0.13) if len(line) == 2 and line[0][0] != line[1][0]]
    (corners,) = [line for line in polylines(funicular, 0.13) if len(line) == 4]
    assert rays == approx([slant(*string) for string in pairwise(corners)], abs=1e-3)
    assert {"1", "2", "3", "70.0 kN", "45.0 kN"} <= set(texts(polygon))
    assert frame_of(funicular)[1] == frame_of(found["closing-lines"])[1]
    assert any(text.endswith("enlarged in figure f") for text in words)


def test_the_elastic_weights_are_the_areas_of_their_strips(tmp_path):
    # Under a central load, M / EI is a triangle of area P l² / 8 EI = 16 mrad. Its quarters hold 1 : 3 : 3 : 1.
    found, _ = drawn(Beam([8], 1e4, loads=[PointLoad(4, 20)]), tmp_path)
    assert texts(found["strips"]) == ["2.00", "6.00", "6.00", "2.00"]
    numbers = [str(number) for number in range(1, 6)]
    assert set(numbers) <= set(texts(found["elastic-weights-1"])) & set(texts(found["deflection"]))


def test_the_kink_at_a_hinge_is_named_among_the_weights(tmp_path):
    # The cantilever's tip turns by P l² / 2 EI = 8 mrad, and the link beyond it by P l³ / 3 EI over 2 m the other way.
    beam = Beam([6], 1e4, [Support("clamped"), Support()], loads=[PointLoad(4, 10)], hinges=[4])
    assert "kink 18.7" in texts(drawn(beam, tmp_path)[0]["strips"])


@pytest.mark.parametrize("name", ["strip-footing", "dry-dock", "approach-slab", "pontoon-bridge", "jetty"])
def test_a_direction_figure_has_its_sides_numbered_and_a_gap_to_measure(name, tmp_path):
    found, _ = drawn(name, tmp_path)
    own = [figure for key, figure in found.items() if key.startswith("directions-trial-J")]
    assert own
    for figure in own:
        assert any(text.startswith("(") for text in texts(figure))
        assert max(dist(*line) for line in polylines(figure, 0.7)) > 2


def test_each_half_of_a_lopsided_direction_figure_keeps_its_parallels_and_states_its_factor(tmp_path):
    found, _ = drawn("dry-dock", tmp_path)
    (_, chain), halves = frame_of(found["trial-J"]), [found[f"directions-trial-J-4{side}"] for side in ("", "-right")]
    factors = []
    for half in halves:
        sx, sy = frame_of(half)[1]
        assert sy / sx == approx(chain[1] / chain[0], rel=1e-4)
        factors.append(sx / chain[0])
    assert frame_of(halves[0])[0] == frame_of(halves[1])[0]
    assert f"× {factors[0]:.3g}, A₄, × {factors[1]:.3g}" in texts(halves[1])


def test_a_trial_chain_letters_the_points_that_its_step_names(tmp_path):
    assert {"T′", "T″", "(1)", "(3)"} <= set(texts(drawn("pontoon-bridge", tmp_path)[0]["unloaded-J"]))


def test_a_sheet_without_force_polygons_does_not_speak_of_rays(tmp_path):
    first = pages(solve(load(GALLERY / "roof-beam.toml")).sheet(), tmp_path)[0]
    assert "rays" not in " ".join(texts(first))


def test_the_table_has_no_moment_beyond_the_ends(tmp_path):
    words = texts(pages(solve(load(GALLERY / "jetty.toml")).sheet(), tmp_path)[0])
    assert (words.count("−207.05"), words.count("−130.77"), words.count("–")) == (2, 2, 4)


def test_close_loads_and_haunches_have_their_places(tmp_path):
    assert "x = 26.55 m" in drawn("road-bridge", tmp_path)[1]
    assert {"x = 43 m", "x = 57 m"} <= set(drawn("viaduct", tmp_path)[1])


def test_the_head_of_a_couple_stands_clear_of_the_beam(tmp_path):
    system = drawn(Beam([8], 1e4, loads=[Couple(3, 10)]), tmp_path)[0]["system"]
    (head,) = [line for line in polylines(system, 0.18) if len(line) == 3]
    assert max(y for _, y in head) < frame_of(system)[0][1] - 0.7
    assert dist(head[0], head[1]) > 2


def test_a_load_case_says_that_its_pattern_loads_stand_everywhere(tmp_path):
    beam = Beam([5, 5], 1e4, loads=[DistributedLoad(0, 10, 4, pattern=True)])
    assert "all their spans at once" in " ".join(texts(pages(solve(beam).sheet(), tmp_path)[0]))


def test_soft_springs_give_the_closing_lines_a_page_that_holds_their_q_points(tmp_path):
    found, _ = drawn("freighter-hold", tmp_path)
    names = named_points(found["closing-lines"])
    assert {f"{letter}{primes}_{r}" for letter in "QS" for primes in ("'", "''") for r in range(1, 6)} <= set(names)


def test_the_flat_start_of_a_trial_chain_is_drawn_higher_with_its_direction_figures(tmp_path):
    found, _ = drawn("dry-dock", tmp_path)
    start, whole, first = (
        frame_of(found[name])[1] for name in ("unloaded-J-start", "unloaded-J", "directions-unloaded-J-5")
    )
    assert start[1] / whole[1] > 3
    assert first[1] / first[0] == approx(start[1] / start[0], rel=1e-4)
    assert named_points(found["unloaded-J-start"])["J0_6"][0] == named_points(found["unloaded-J"])["J0_6"][0]


@pytest.mark.parametrize(
    ("name", "said", "unsaid"),
    [
        ("gerber-bridge", "join H′ to H″", "through J and H"),
        ("roof-beam", "Beside an overhang", "At a couple"),
        ("balcony-beam", "At a couple", "restrained inner support"),
        ("viaduct", "In a haunch", "Right of a clamp"),
        ("jetty", "One step at a stiff restraint", "T′T″"),
        ("crane-runway", "belongs to the correction Z", "stiff restraint"),
        ("footbridge-influence", "At the slip", "hinge"),
    ],
)
def test_the_steps_are_those_that_this_beam_needs(name, said, unsaid, tmp_path):
    words = " ".join(drawn(name, tmp_path)[1])
    assert said in words
    assert unsaid not in words


def test_two_methods_letter_no_two_figures_alike(tmp_path):
    letters = [
        text[0] for text in set(drawn("two-methods", tmp_path)[1]) if "\xa0\xa0" in text and "System" not in text
    ]
    assert len(letters) == len(set(letters)) > 12


def test_every_weight_on_a_short_overhang_has_its_value(tmp_path):
    strips = drawn("roof-beam", tmp_path)[0]["strips"]
    assert len(texts(strips)) == len(polylines(strips, 0.35)) > 10


def test_the_start_of_a_bed_has_its_place(tmp_path):
    assert "x = 2 m" in texts(drawn("approach-slab", tmp_path)[0]["system"])
