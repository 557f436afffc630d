"""The stepping page, used in a real browser."""

import re

import pytest
from chromium import PROGRAM, chromium
from pytest import approx
from svg_sheets import GALLERY

from graphostatik import Beam, DistributedLoad, load, solve

J2 = '[data-point="J_2"]'
TO_THE_J_POINTS = ["ArrowRight"] * 9


@pytest.fixture(scope="module")
def girder(tmp_path_factory):
    (path,) = solve(load(GALLERY / "girder.toml")).sheet().save(tmp_path_factory.mktemp("page") / "girder.html")
    return path


@pytest.fixture(scope="module")
def browser(tmp_path_factory):
    if PROGRAM is None:
        pytest.skip("needs Chromium on the PATH of a POSIX system, to try the stepping page in a real browser")
    with chromium(tmp_path_factory.mktemp("profile")) as tab:
        yield tab


@pytest.fixture
def tab(browser, girder):
    browser.open(girder)
    yield browser
    assert browser.heard("Runtime.exceptionThrown") == []
    assert browser.heard("Log.entryAdded") == []


def stage(tab):
    return tuple(map(int, re.findall(r"\d+", tab.text("#position"))))


def size(tab):
    return tab.box('[data-figure="system"]')["width"]


def test_it_refers_to_nothing_outside_itself(girder):
    assert not re.search(r"\b(src|href)=|url\(|@import", girder.read_text(encoding="utf-8"))


def test_it_asks_for_no_other_file(tab, girder):
    assert [sent["request"]["url"] for sent in tab.heard("Network.requestWillBeSent")] == [girder.as_uri()]


def test_keys_buttons_and_slider_step(tab):
    _, count = stage(tab)
    tab.press("ArrowLeft", "ArrowRight", "PageDown")
    assert stage(tab) == (3, count)
    tab.click(tab.centre("#next"))
    assert stage(tab)[0] == 4
    tab.click(tab.centre("#back"))
    assert stage(tab)[0] == 3
    tab.click(tab.centre("#slider"))
    middle = stage(tab)[0]
    assert middle == approx((count + 1) / 2, abs=0.5)
    tab.press("ArrowRight")
    assert stage(tab)[0] == middle + 1
    tab.press("End", "ArrowRight")
    assert stage(tab) == (count, count)
    assert "Deflection" in tab.text("#table")


def test_a_point_is_absent_then_bold_then_faint(tab):
    tab.press(*TO_THE_J_POINTS[1:])
    assert tab.style(J2, "display") == "none"
    tab.press("ArrowRight")
    assert (tab.style(J2, "strokeWidth"), tab.style(J2, "opacity")) == ("0.45px", "1")
    assert "Carry each J to the next" in tab.text("#instructions")
    assert "homology" in tab.text("#reasons")
    assert tab.text("#table") == ""
    tab.press("ArrowRight")
    assert (tab.style(J2, "strokeWidth"), tab.style(J2, "opacity")) == ("0.25px", "0.35")
    tab.click(tab.centre("#fade"))
    assert tab.style(J2, "opacity") == "1"


def test_line_by_line(tab):
    tab.press(*TO_THE_J_POINTS)
    tab.click(tab.centre("#singly"))
    tab.press("ArrowRight")
    assert tab.text("#line").startswith("line J₁ O₁")
    assert tab.style(J2, "display") == "none"
    tab.press("ArrowRight")
    assert tab.style(J2, "display") != "none"
    assert tab.style('[data-point="J_3"]', "display") == "none"


def test_pointing_shows_value_and_sources(tab):
    tab.press(*TO_THE_J_POINTS)
    at = tab.centre(J2)
    tab.mouse("Moved", {"x": at["x"] + 2, "y": at["y"] + 2})
    # The fixed point of an 8 m span after a pinned one of 6 m lies 16/9 m into it.
    assert "x = 7.778 m" in tab.text("#tip")
    assert "Intersection of: line J₁ O₁; vertical J₂" in tab.text("#tip")
    assert tab.ask("new Set([...document.querySelectorAll('.source')].map(e => e.dataset.step)).size") == 2
    tab.mouse("Moved", tab.centre("aside"))
    assert tab.text("#tip") == ""


def test_pointing_measures_a_diagram(tab):
    tab.press(*TO_THE_J_POINTS, *["ArrowRight"] * 3)
    at = tab.ask(
        """(figure => {
            const [[x, y], [sx, sy]] = [figure.dataset.origin, figure.dataset.scale].map(s => s.split(' ').map(Number));
            const at = new DOMPoint(x + 2 * sx, y + 26.56 * sy).matrixTransform(figure.getScreenCTM());
            return {x: at.x, y: at.y};
        })(document.querySelector('[data-figure=moment]'))"""
    )
    tab.mouse("Moved", at)
    x, moment = map(float, re.findall(r"≈ ([\d.]+)", tab.text("#tip")))
    assert moment == approx(27.279 * x - 7 * x**2, abs=0.3)
    assert x == approx(2, abs=0.1)


def test_wheel_zooms_about_the_pointer_and_dragging_moves(tab):
    tab.press(*TO_THE_J_POINTS)
    whole, at = size(tab), {axis: round(value) for axis, value in tab.centre(J2).items()}
    tab.mouse("Wheel", at, deltaX=0, deltaY=-500)
    tab.mouse("Moved", at)
    assert size(tab) > 2 * whole
    assert tab.centre(J2) == approx(at, abs=3)
    goal = {"x": at["x"] + 40, "y": at["y"] - 30}
    tab.mouse("Pressed", at, button="left", clickCount=1)
    tab.mouse("Moved", goal, button="left")
    tab.mouse("Released", goal, button="left")
    assert tab.centre(J2) == approx(goal, abs=3)
    tab.click(tab.centre("#fit"))
    tab.click(tab.centre("#in"))
    assert size(tab) == approx(1.5 * whole, rel=0.01)
    tab.press("-", "-")
    assert size(tab) == approx(whole, rel=0.01)


@pytest.mark.parametrize(("width", "height"), [(360, 640), (740, 360), (1024, 768), (1920, 1080)])
def test_it_fits_phones_and_projectors(tab, girder, width, height):
    tab.open(girder, width, height, phone=width < 1000)
    assert tab.ask("[document.documentElement.scrollWidth, document.documentElement.scrollHeight]") == [width, height]
    for control in ("#back", "#next", "#slider", "#in", "#out", "#fit"):
        box = tab.box(control)
        assert min(box["width"], box["height"]) >= 44
        assert box["right"] <= width
        assert box["bottom"] <= height
    assert tab.box("#board")["width"] * tab.box("#board")["height"] > 0.45 * width * height
    assert float(tab.style("#instructions", "fontSize").removesuffix("px")) >= max(15, height / 52)


def test_fingers_step_pinch_and_point(tab, girder):
    tab.open(girder, 390, 844, phone=True)
    tab.press(*TO_THE_J_POINTS[1:])
    tab.touch([tab.centre("#next")])
    assert stage(tab)[0] == 10
    whole, at = size(tab), tab.centre(J2)
    tab.touch(
        *([{"x": at["x"] + side * gap, "y": at["y"], "id": side + 1} for side in (-1, 1)] for gap in (20, 40, 60))
    )
    assert size(tab) == approx(3 * whole, rel=0.05)
    tab.touch([tab.centre(J2)])
    assert tab.text("#tip").startswith("J₂")


def test_a_title_stays_text_and_german_is_german(tab, tmp_path):
    title = "</script><b>Träger</b> <!-- $style & Co"
    beam = Beam([6, 6], 1e4, loads=[DistributedLoad(0, 12, 10)], title=title)
    tab.open(*solve(beam).sheet(lang="de").save(tmp_path / "a.html"))
    assert tab.text("h1") == tab.ask("document.title") == title
    assert tab.ask("document.documentElement.lang") == "de"
    tab.press(*TO_THE_J_POINTS, "ArrowRight", "ArrowRight")
    tab.mouse("Moved", tab.centre('[data-point="a_1"]'))
    assert "y = 45,00" in tab.text("#tip")
    assert "Schnitt von: Gerade" in tab.text("#tip")
