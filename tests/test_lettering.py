import pytest
import shapely
from svg_sheets import GALLERY, SVG, named_points, pages

from graphostatik import load, solve
from graphostatik.drawing.lettering import NORMAL, SMALL, text_box, text_width, wrap
from graphostatik.drawing.paper import Text

SENTENCE = "Plot the relief load q = t / r², which is up to 0.10 % off, and then I = H·H′·n."


@pytest.mark.parametrize("width", range(20, 100, 3))
def test_no_line_breaks_inside_a_formula_or_a_percentage(width):
    lines = wrap(SENTENCE, SMALL, width)
    assert " ".join(lines) == SENTENCE
    assert all(text_width(line, SMALL) <= width for line in lines)
    for whole in ("q = t / r²", "0.10 %", "I = H·H′·n"):
        assert any(whole in line for line in lines)


def test_a_formula_wider_than_a_line_breaks_between_its_words():
    assert wrap("stiffness = force / deflection", SMALL, 16) == ["stiffness =", "force /", "deflection"]


@pytest.fixture(scope="module")
def crowded(tmp_path_factory):
    return pages(solve(load(GALLERY / "dry-dock.toml")).sheet(), tmp_path_factory.mktemp("sheets"))[1]


def lettered(page, name):
    (text,) = (text for text in page.iter(f"{SVG}text") if text.text == name)
    return shapely.box(*text_box(Text(name, (float(text.get("x")), float(text.get("y"))), NORMAL, anchor="middle")))


@pytest.mark.parametrize(("name", "own", "other"), [("Q″₅, S″₅", "S''_5", "S'_6"), ("Q′₆, S′₆", "S'_6", "S''_5")])
def test_a_long_label_does_not_fill_the_gap_between_two_points(crowded, name, own, other):
    label, points = lettered(crowded, name), named_points(crowded)
    assert label.distance(shapely.Point(points[other])) > label.distance(shapely.Point(points[own])) + 1


def test_a_j_on_a_leader_keeps_its_hook_off_the_label_before_it(crowded):
    assert lettered(crowded, "a₆").distance(lettered(crowded, "J₇")) >= 1.9
