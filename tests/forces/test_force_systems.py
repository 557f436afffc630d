"""Force systems against closed forms, with every degenerate one."""

import json
import random
from math import hypot, sqrt

import pytest
from pytest import approx
from svg_sheets import GALLERY

from graphostatik import InputError, load, solve
from graphostatik.geometry import Construction, Point


def system(forces, **keys):
    return {"kind": "forces", "force": [{"at": at, "components": size} for at, size in forces], **keys}


def result_of(forces, **keys):
    solution = solve(system(forces, **keys))
    assert solution.passed
    json.dumps(solution.to_dict(), allow_nan=False)
    assert "passed" in solution.report()
    return solution.results[0]


def lines(*entries):
    return [{"at": at, "angle": angle} for at, angle in entries]


PARALLEL = [([1, 0], [0, -30]), ([5, 2], [0, -10])]
COUPLE = [([1, 0], [0, -10]), ([4, 1], [0, 10])]
BALANCED = [([0, 0], [0, 30]), ([2, 0], [0, -40]), ([8, 0], [0, 10])]
CHORDS_AND_DIAGONAL = lines(([0, 0], 0), ([0, 2], 0), ([0, 0], 45))


def test_parallel_forces_obey_the_lever_rule():
    resultant = result_of(PARALLEL).resultant
    assert (resultant.type, resultant.components, resultant.angle) == ("force", (0, -40), -90)
    assert (resultant.point[0], resultant.moment) == approx((2, -80))


def test_a_single_force_is_its_own_resultant():
    resultant = result_of([([2, 1], [3, 4])]).resultant
    assert (resultant.value, resultant.moment) == approx((5, 5))
    assert 4 * resultant.point[0] - 3 * resultant.point[1] == approx(5)


def test_a_couple_has_one_moment_about_every_point():
    result = result_of(COUPLE, stations=[[7, -3]])
    assert result.resultant == ("couple", (0, 0), approx(30), 0, None, None)
    assert result.to_dict()["stations"] == [{"at": [7, -3], "moment": approx(30)}]


@pytest.mark.parametrize("forces", [BALANCED, [], [([1, 2], [0, 0])], [([0, 0], [1, 1]), ([3, 3], [-1, -1])]])
def test_equilibrium(forces):
    assert result_of(forces).resultant[:3] == ("equilibrium", (0, 0), 0)


def test_three_forces_a_third_of_a_turn_apart_close_despite_rounding():
    star = [{"at": [1, 2], "value": 7, "angle": angle} for angle in (10, 130, 250)]
    assert solve({"kind": "forces", "force": star}).results[0].resultant.type == "equilibrium"


def test_a_nearly_closed_polygon_keeps_its_small_far_resultant():
    resultant = result_of([([0, 0], [0, -1]), ([1, 0], [0, 1 + 2**-20])]).resultant
    assert resultant.point[0] == approx(2**20 + 1)


def test_a_force_of_zero_keeps_the_numbering():
    points = result_of([PARALLEL[0], ([3, 3], [0, 0]), PARALLEL[1]]).construction.points("plan")
    assert list(points) == ["S_0", "S_1", "S_3", "K"]


def test_the_given_pole_and_start_are_used_and_change_nothing():
    result = result_of(PARALLEL, construction={"pole": [25, "-20000 N"], "start": [0, -1]})
    points = result.construction.points()
    assert (points["O"], points["S_0"], points["S_1"].y) == (Point(25, -20), Point(0, -1), approx(-1.8))
    assert result.construction.replay({"O": Point(40, 5)})["K"].value.x == approx(2)


@pytest.mark.parametrize(
    ("forces", "roller", "pin_reaction", "roller_reaction"),
    [
        (PARALLEL, [8, 0], (0, 30), (0, 10)),
        (PARALLEL, {"at": [8, 0], "angle": 135}, (10, 30), (-10, 10)),
        (COUPLE, [6, 0], (0, 5), (0, -5)),
        (BALANCED, [6, 0], (0, 0), (0, 0)),
        ([([0, 0], [3, -4])], [6, 0], (-3, 4), (0, 0)),
        ([([6, 0], [3, -4])], [6, 0], (-3, 0), (0, 4)),
        ([], [6, 0], (0, 0), (0, 0)),
    ],
)
def test_reactions(forces, roller, pin_reaction, roller_reaction):
    reactions = result_of(forces, pin=[0, 0], roller=roller).reactions
    assert (*reactions["pin"], *reactions["roller"]) == approx((*pin_reaction, *roller_reaction))


@pytest.mark.parametrize(
    ("forces", "expected", "by_culmann"),
    [
        ([([6, 0], [0, -10])], (-20, 30, -10 * sqrt(2)), True),
        (COUPLE, (15, -15, 0), False),
        ([([0, 0.5], [8, 0])], (6, 2, 0), False),
        ([([0, 0], [8, 0])], (8, 0, 0), False),
        ([([0, 0], [0, 5])], (-5, 0, 5 * sqrt(2)), True),
        (BALANCED, (0, 0, 0), False),
    ],
)
def test_resolution_along_two_chords_and_a_diagonal(forces, expected, by_culmann):
    result = result_of(forces, line=CHORDS_AND_DIAGONAL)
    assert result.resolution == approx(expected)
    assert any(step.stage.why == "forces.culmann.line" for step in result.construction) == by_culmann


def test_a_funicular_through_three_points_has_the_beams_moments_over_its_thrust():
    funicular = result_of(PARALLEL, through=[[0, 0], [4, -2], [8, 0]]).to_dict()["funicular"]
    # The simple beam's moments are 30, 30 and 30 at x = 1, 4 and 5.
    assert funicular["forces"][0] == approx([-15, 30])
    assert [y for _, y in funicular["corners"]] == approx([-2, -2])


@pytest.mark.parametrize("forces", [PARALLEL, COUPLE, BALANCED, [([4, 0], [8, 1])], []])
def test_a_funicular_through_two_points(forces):
    final = result_of(forces, through=[[0, 0], [8, 1]])._drawn.change.final
    assert [final.string(0).value.distance(Point(0, 0)), final.string(-1).value.distance(Point(8, 1))] == approx([0, 0])


def test_under_parallel_forces_one_homology_carries_the_whole_trial():
    result = solve(load(GALLERY / "funicular-three-points.toml")).results[0]
    points, homology = result.construction.points(), result.homologies[0]
    for number in (1, 2, 3, 4):
        assert homology(points[f"T_{number}"]) == approx(points[f"S_{number}"])
    for name in ("U_0", "U_1", "U_3", "U_4", "C"):
        assert homology.axis.distance(points[name]) == approx(0)
    assert homology.axis.direction == approx(points["O_1"].join(points["O_2"]).direction)
    # The simple beam's moment at x = 6, over the sag there.
    assert points["O_2"].x == approx((6 * (360 + 190 + 220 + 62.5) / 14 - 150) / (3 + 3 / 7))


def test_a_trial_that_is_already_right_has_no_culmann_line():
    result = result_of(PARALLEL, through=[[0, 0], [4, -2], [8, 0]], construction={"pole": [15, -30]})
    assert (result.to_dict()["funicular"]["culmann_line"], result.homologies) == (None, (None, None))


def random_system(seed):
    """Every other one on a coarse grid, where lines coincide and forces cancel."""
    rng = random.Random(seed)

    def point():
        return [rng.randint(-2, 2) if seed % 2 else rng.uniform(-9, 9) for _ in "xy"]

    forces = [(point(), point()) for _ in range(rng.randint(1, 5))]
    tasks = [
        {},
        {"pin": point(), "roller": {"at": point(), "angle": 45 * rng.randrange(8)}},
        {"line": lines(*((point(), 45 * rng.randrange(8)) for _ in range(3)))},
        {"through": [point(), point()]},
        {"through": [point(), point(), point()], "split": rng.randint(0, len(forces))},
    ]
    return system(forces, **tasks[seed % 5])


def test_random_systems_pass_their_check():
    errors = []
    for seed in range(150):
        try:
            problem = load(random_system(seed))
        except InputError:
            continue
        errors.append(solve(problem).results[0].check.error)
    assert len(errors) > 120
    assert max(errors) < 1e-11


@pytest.mark.parametrize(("length", "force"), [(1e3, 1e3), (1e-12, 1e15), (1e20, 1e-20)])
def test_results_do_not_depend_on_the_units(length, force):
    forces = [
        ([x * length, y * length], [fx * force, fy * force]) for (x, y), (fx, fy) in [*PARALLEL, ([2, 3], [5, 1])]
    ]
    reactions = result_of(forces, pin=[0, 0], roller=[8 * length, 0]).reactions
    assert [value / force for value in reactions["pin"]] == approx([-5, 27.375])


@pytest.mark.parametrize(
    ("name", "moved"),
    [
        *(("retaining-wall", point) for point in ("a_2", "S_2", "K")),
        *(("crane-girder", point) for point in ("B_1", "Q")),
        *(("canopy-struts", point) for point in ("D", "E", "N")),
        *(("funicular-three-points", point) for point in ("T_1", "A_1", "Q_2", "O_2", "U_1", "S_4")),
    ],
)
def test_the_check_fails_when_a_point_is_moved(name, moved, monkeypatch):
    record = Construction._record

    def slipping(c, value, label, *rest):
        return record(c, value.moved(1e-5, 2e-5) if label == moved else value, label, *rest)

    monkeypatch.setattr(Construction, "_record", slipping)
    assert not solve(load(GALLERY / f"{name}.toml")).passed


def test_the_gallery():
    wall, crane, canopy = (
        solve(load(GALLERY / f"{name}.toml")).results[0] for name in ("retaining-wall", "crane-girder", "canopy-struts")
    )
    sin20, cos20, sin15, cos15 = 0.3420201433, 0.9396926208, 0.2588190451, 0.9659258263
    assert wall.resultant.moment == approx(-166 * 4.6 - 144 * 3.6 * sin20 + 324 * cos20)
    assert hypot(*crane.reactions["roller"]) == approx((100 * cos20 + 545 + 475 * cos15) / 12 / cos20)
    # Moments about (1.5, 0), where the first two bars meet.
    assert canopy.resolution[2] == approx(-(14 + 36 + 54 * cos15 - 2.4 * sin15) * sqrt(34) / 11.5)


@pytest.mark.parametrize(
    ("keys", "cause"),
    [
        ({"line": lines(([0, 0], 0), ([0, 1], 180), ([0, 2], 0))}, "three lines are parallel"),
        ({"line": lines(([0, 1], 0), ([1, 0], 90), ([0, 0], 45))}, "meet in one point"),
        ({"line": lines(([0, 0], 0), ([3, 0], 0), ([1, 1], 90))}, "meet in one point"),
        ({"line": CHORDS_AND_DIAGONAL[:2]}, "needs 3 entries"),
        ({"line": [{"at": [1, 1], "to": [1, 1]}]}, "line entry 1: at and to are one point"),
        ({"pin": [0, 0], "roller": [0, 3]}, "passes through the pin"),
        ({"pin": [0, 0]}, "give both"),
        ({"pin": [0, 0], "roller": [3, 0], "through": [[0, 0], [1, 1]]}, "not both"),
        ({"pin": [0, 0], "roller": [3, 0], "construction": {"start": [0, 0]}}, "start cannot"),
        ({"through": [[0, 0], [2, 1], [6, 3]]}, "collinear"),
        ({"through": [[0, 0], [0, 0]]}, "coincide"),
        ({"through": [[0, 0]]}, "2 or 3 points"),
        ({"through": [[8, 0], [4, 1], [0, 0]]}, "give that as split"),
        ({"through": [[0, 0], [4, 1], [8, 0]], "split": 3}, "from 0 to 2"),
        ({"construction": {"pole": [0, 7]}}, "pole lies on the line of force 1"),
        ({"construction": {"pole": [0, -30]}}, "pole lies on a corner"),
        ({"construction": {"pole": [1e9, 0]}}, "limit"),
        ({"stations": [3]}, "stations entry 1 must be two numbers"),
        ({"force": [{"at": [0, 0], "components": [0, float("nan")]}]}, "force entry 1: components is NaN"),
        ({"force": [{"at": [0, 0], "components": [0, 1]}] * 2001}, "limit is 2000"),
        ({"force": [{"at": [1e9 + x, 0], "components": [0, 1]} for x in (0, 1)]}, "from the origin"),
    ],
)
def test_refusals(keys, cause):
    with pytest.raises(InputError, match=cause):
        solve(system(PARALLEL) | keys)
