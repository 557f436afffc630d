import pytest

from graphostatik.drawing.lettering import SMALL, text_width, wrap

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
