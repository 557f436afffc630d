"""The stages of a record, and the booklet that shows one a page."""

import xml.etree.ElementTree as ET
from dataclasses import replace

import pytest
from pypdf import PdfReader
from svg_sheets import GALLERY, SVG, figures, frame_of, label_faults, named_points, pages, texts

from graphostatik import Beam, Construction, DistributedLoad, Point, draw, load, solve
from graphostatik.cli import main
from graphostatik.drawing.lessons import lessons
from graphostatik.drawing.stages import gather
from graphostatik.teaching.editions import booklet


def names(construction):
    return ["".join(step.name for step in stage) for stage in gather(construction)]


def record(*steps):
    """Each step is its stage, its name and the name of the point that it is laid off from."""
    c = Construction()
    for why, name, source in steps:
        c.stage(why)
        c.lay_off(c[source], 1, len(c) % 2, name) if source else c.given(Point(len(c), 0), name)
    return c


def test_repeated_work_is_one_stage():
    assert names(record(("loads", "A", ""), ("strings", "B", "A"), ("loads", "C", ""), ("strings", "D", "C"))) == [
        "AC",
        "BD",
    ]


def test_a_stage_waits_for_what_it_is_drawn_from():
    assert names(record(("chain", "A", ""), ("ends", "B", ""), ("chain", "C", "B"))) == ["B", "AC"]


def test_stages_that_take_turns_are_one():
    assert names(record(("side", "A", ""), ("figure", "B", "A"), ("side", "C", "B"), ("end", "D", "C"))) == ["ABC", "D"]


@pytest.mark.parametrize("name", ["pontoon-bridge", "trestle"])
def test_every_line_is_taught_and_none_before_its_sources(name):
    solution = solve(load(GALLERY / f"{name}.toml"))
    sheet = solution.sheet(case=solution.results[0].case)
    course = lessons(sheet._pages)
    ranks = course[0].ranks
    inked = {item.step for page in sheet._pages for group in page.groups for item in group.items}
    steps = [step for lesson in course for step in lesson.steps]
    assert {step.index for step in steps} == {step.index for step in solution.results[0].construction} & inked
    assert [step for step in steps for source in step.operands if ranks.get(source.index, -1) > ranks[step.index]] == []
    assert [lesson.instructions for lesson in course if lesson.steps and not lesson.reasons] == []


def test_each_pass_of_a_round_plate_gives_its_own_reasons():
    course = lessons(solve(load(GALLERY / "silo-lid.toml")).sheet()._pages)
    reasons = {lesson.instructions[0]: " ".join(lesson.reasons) for lesson in course}
    expected = {"cuts off t": "shear", "polygon II ": "hoops", "cuts off u": "slope", "polygon IV": "curvature"}
    for stage, word in expected.items():
        (reason,) = (reason for instruction, reason in reasons.items() if stage in instruction)
        assert word in reason


@pytest.fixture(scope="module")
def girder():
    return solve(load(GALLERY / "girder.toml")).sheet()


@pytest.fixture(scope="module")
def leaves(girder, tmp_path_factory):
    return pages(booklet(girder), tmp_path_factory.mktemp("booklet"))


def test_points_appear_stage_by_stage_where_the_sheet_has_them(girder, leaves, tmp_path):
    finished = figures(pages(girder, tmp_path)[0])["closing-lines"]
    shown = [figures(leaf)["closing-lines"] for leaf in leaves if "closing-lines" in figures(leaf)]
    first = {
        name: min(i for i, own in enumerate(shown) if name in named_points(own)) for name in named_points(finished)
    }
    assert (
        0 < first["S'_1"] == first["S''_3"] < first["O_1"] < first["J_2"] == first["J_4"] < first["K_1"] < first["a_1"]
    )
    assert named_points(shown[-1]) == named_points(finished)
    assert all(frame_of(own) == frame_of(finished) for own in shown)


def test_new_lines_are_bold_and_earlier_ones_faint(leaves):
    def ring(leaf, name):
        (circle,) = (circle for circle in leaf.iter(f"{SVG}circle") if circle.get("data-point") == name)
        return float(circle.get("stroke-width")), int(circle.get("stroke")[1:3], 16)

    leaf = next(leaf for leaf in leaves if "J_2" in named_points(leaf))
    assert ring(leaf, "J_2")[0] == 0.5
    assert ring(leaf, "O_1") == (0.25, 0x11)
    assert ring(leaf, "S'_1")[1] > 0x90
    assert "Carry each J to the next" in " ".join(texts(leaf))
    assert {"Why it works", "J₁, J₂, J₃, J₄"} <= set(texts(leaf))


def test_results_wait_for_the_closing_lines(leaves):
    told = [
        i for i, leaf in enumerate(leaves) if any("88.3" in text or "matrix solution" in text for text in texts(leaf))
    ]
    assert told[0] == 1 + next(i for i, leaf in enumerate(leaves) if "a_1" in named_points(leaf))


def test_the_longest_texts_fit_the_smallest_paper(tmp_path):
    sheet = solve(load(GALLERY / "jetty.toml")).sheet("A4", lang="de")
    longest = max(
        enumerate(lessons(sheet._pages)), key=lambda entry: len("".join([*entry[1].instructions, *entry[1].reasons]))
    )
    (leaf,) = pages(booklet(sheet)[longest[0]], tmp_path)
    assert label_faults(leaf) == []
    assert longest[1].reasons[-1] in " ".join(texts(leaf))


def test_a_long_beam_goes_window_by_window():
    sheet = solve(Beam([5] * 8, 1e4, loads=[DistributedLoad(0, 40, 10)])).sheet("A4")
    chains = [lesson for lesson in lessons(sheet._pages) if any(step.name in ("a_1", "a_7") for step in lesson.steps)]
    assert len({lesson.number for lesson in chains}) == len(chains) == 2
    assert chains[0].rank == chains[1].rank


def test_a_construction_of_ones_own_keeps_its_sentences(tmp_path):
    own = booklet(draw(record(("Mark A.", "A", ""), ("Lay off B.", "B", "A"))))
    assert [sorted(named_points(leaf)) for leaf in pages(own, tmp_path)] == [[], ["A"], ["A", "B"]]
    assert "Lay off B." in texts(ET.fromstring(own[2]._repr_svg_()))


def test_from_the_command_line(tmp_path):
    (tmp_path / "a.toml").write_text(
        'kind = "beam"\nbeam = {spans = [5], EI = 1e4}\nload = [{type = "uniform", value = 2}]'
    )
    assert main(["draw", str(tmp_path / "a.toml"), "--steps", "--lang", "de", "-o", str(tmp_path / "a.pdf")]) == 0
    read = [page.extract_text() for page in PdfReader(tmp_path / "a.pdf").pages]
    assert len(read) > 4
    assert all(f"Schritt {number}" in text for number, text in enumerate(read, start=1))


def test_a_moment_diagram_on_a_page_of_its_own_comes_right_after_the_chain():
    course = lessons(solve(load(GALLERY / "girder.toml")).sheet("A4")._pages)
    chain = next(i for i, lesson in enumerate(course) if any(step.name == "a_1" for step in lesson.steps))
    readings = [i for i, lesson in enumerate(course) if lesson.reads_off]
    moment = next(i for i in readings if any(group.figure == "moment" for group in course[i].page.groups))
    assert course[moment].number != course[chain].number
    assert list(range(chain + 1, moment + 1)) == [i for i in readings if i <= moment]


def test_notes_of_no_stage_go_before_beside_or_after_the_drawing():
    (page,) = draw(record(("Mark A.", "A", ""), ("Lay off B.", "B", "A")))._pages
    notes = ["(a) Given.", "(b) Mark A.", "(b) Take care.", "(b, c) Lay off B.", "(d) Measure."]
    page = replace(page, margins=replace(page.margins, notes=notes, table=[["AB", "1"]]))
    assert [lesson.instructions[-1] for lesson in lessons([page])] == ["Given.", "Take care.", "Lay off B.", "Measure."]
