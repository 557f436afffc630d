"""The sheets, read back with a ruler."""

from math import dist, hypot

import pytest
from pytest import approx
from svg_sheets import GALLERY, figures, frame_of, label_faults, named_points, pages, polylines, texts
from trusses import girder, three_hinged, truss

from graphostatik import load, solve


def is_detail(figure):
    return figure[-2:] in ("-W", "-X", "-Y", "-Z")


@pytest.fixture(scope="module")
def bridge(tmp_path_factory):
    solution = solve(load(GALLERY / "pratt-bridge.toml"))
    return solution, pages(solution.sheet(), tmp_path_factory.mktemp("bridge"))


def test_each_line_is_parallel_to_its_bar_and_true_to_scale(bridge):
    solution, (page, *_) = bridge
    diagram, joints = figures(page)["cremona"], solution.problem.joints
    points, (_, (sx, sy)) = named_points(diagram), frame_of(diagram)
    assert sx == -sy
    assert f"Figure b: 1 cm = {10 / sx:.4g} kN" in texts(page)
    for bar in solution.to_dict()["results"][0]["bars"]:
        (x0, y0), (x1, y1) = (points[name] for name in bar["spaces"])
        (u0, v0), (u1, v1) = (joints[name] for name in bar["joints"])
        assert hypot(x1 - x0, y1 - y0) == approx(abs(bar["force"]) * sx, abs=0.01)
        assert (x1 - x0) * (v1 - v0) + (y1 - y0) * (u1 - u0) == approx(0, abs=0.05)


def test_compression_is_drawn_heavier_than_tension(bridge):
    solution, (page, *_) = bridge
    diagram = figures(page)["cremona"]
    points = named_points(diagram)
    for bar in (bar for bar in solution.to_dict()["results"][0]["bars"] if bar["force"]):
        ends = [points[name] for name in bar["spaces"]]
        lines = [line for line in polylines(diagram, 0.5 if bar["force"] < 0 else 0.25) if len(line) == 2]
        assert any(all(min(dist(end, own) for own in line) < 0.02 for end in ends) for line in lines)


def test_the_table_and_the_coincident_points(bridge):
    assert {"I–K", "−382.2", "+315.6", "5, 6"} <= set(texts(bridge[1][0]))


def test_a_force_in_the_diagram_has_its_sign_and_a_note_names_all_its_figures(bridge):
    assert {"+367", "−394"} <= set(texts(figures(bridge[1][0])["cremona"]))
    assert any(text.startswith("(a, c) Cut the truss") for text in texts(bridge[1][2]))


def test_the_greatest_displacement_is_tabulated(bridge):
    assert {"max δ = δ(E) (mm)", f"{1000 * hypot(*bridge[0].results[0].displacements['E']):.3f}"} <= set(
        texts(bridge[1][-1])
    )


def test_every_named_point_is_in_its_figure(bridge):
    solution, drawn = bridge
    c = solution.results[0].construction
    wholes = ((figure, group) for page in drawn for figure, group in figures(page).items() if not is_detail(figure))
    shown = {(name, figure) for figure, group in wholes for name in named_points(group)}
    assert shown == {(name, c[name].figure) for name in c.points()}


def test_a_displacement_can_be_measured(bridge):
    solution, drawn = bridge
    diagram = figures(drawn[-1])["williot"]
    points, (_, (scale, _)) = named_points(diagram), frame_of(diagram)
    expected = hypot(*solution.results[0].displacements["E"]) * scale
    assert dist(points["E'"], points["E''"]) == approx(expected, abs=0.01)


def test_a_calculated_point_is_marked(tmp_path):
    (page,) = pages(solve(three_hinged()).sheet("A4"), tmp_path)
    assert {"e*", "* calculated, not drawn"} <= set(texts(page))


def test_a_small_german_sheet_lists_every_bar_and_is_clean(tmp_path):
    problem = girder(16, (0, 4, 8, 12, 16), rising=lambda i: i % 4 >= 2, EA=1e6, ritter=["U1", "U2"])
    drawn = pages(solve(problem).sheet("A4", lang="de"), tmp_path)
    words = [text for page in drawn for text in texts(page)]
    assert {"–".join(bar) for bar in problem["bars"]} <= set(words)
    assert any("Durchgang" in text for text in words)
    assert [fault for page in drawn for fault in label_faults(page)] == []


def test_a_joints_name_stays_text(tmp_path):
    joints = {"<A>": [0, 0], "{B}": [8, 0], "$C$": [4, 3]}
    bars = [("<A>", "{B}"), ("<A>", "$C$"), ("$C$", "{B}")]
    problem = truss(joints, bars, {"<A>": "pinned", "{B}": "roller"}, {"$C$": (0, -12)}, ritter=["<A>", "{B}"])
    assert set(joints) <= set(texts(pages(solve(problem).sheet("A4"), tmp_path)[-1]))
