"""Properties of every beam on a bed, the form of its results, and what is refused."""

import json
from dataclasses import replace

import pytest
from pytest import approx
from random_beds import random_beds
from svg_sheets import GALLERY

from graphostatik import (
    Beam,
    BeamResult,
    BeamSolution,
    BedResult,
    Combination,
    InputError,
    PointLoad,
    Stiffness,
    Support,
    Units,
    load,
    solve,
)
from graphostatik.beam.check import check_diagrams
from graphostatik.beam.model import Bed, Influence, Train
from graphostatik.beam.spans.diagrams import Diagrams

FOOTING = load(GALLERY / "strip-footing.toml")


@pytest.mark.parametrize("beam", list(random_beds(5)), ids=lambda _: "beam")
def test_random_beams_pass_and_come_within_half_a_percent(beam):
    solution = solve(beam)
    result = solution.results[0]
    assert solution.passed
    assert result.discretisation.error < 5e-3
    assert json.loads(json.dumps(solution.to_dict(), allow_nan=False))["results"][0]["check"]["passed"]
    places = [beam.length * i / 37 for i in range(38)]
    # The loads are tens of kN, and some bend nothing at all.
    for field, least in (("moment_left", 1e-4), ("shear_right", 1e-4), ("deflection", 1e-9)):
        exact = [getattr(result.exact_at(x), field) for x in places]
        ours = [getattr(result.at(x), field) for x in places]
        assert ours == approx(exact, abs=max(5e-3 * max(map(abs, exact)), least))


def test_a_haunch_agrees_with_the_stiffness_method_on_close_springs():
    haunch = Stiffness(1, 6, (2e6, 5e4), "parabolic")
    assert solve(replace(FOOTING, stiffness=[haunch], divisions=100)).results[0].discretisation.error < 5e-6


def test_the_error_falls_with_the_third_power_of_the_strips_at_least():
    errors = [solve(replace(FOOTING, divisions=count)).results[0].discretisation.error for count in (6, 23, 92)]
    assert errors[0] > 30 * errors[1] > 1500 * errors[2]


@pytest.mark.parametrize("stiffness", [2, 2e4, 2e6])
@pytest.mark.parametrize("divisions", [12, 30, 200])
def test_many_close_springs_pass_the_check(stiffness, divisions):
    assert solve(replace(FOOTING, bed=[Bed(0, 11.5, stiffness)], divisions=divisions)).passed


@pytest.mark.parametrize("miss", [1e-2, 1e-3, 1e-5, 1e-10])
def test_a_bed_may_just_miss_a_support_or_another_bed(miss):
    over_pin = replace(FOOTING, spans=[5, 6.5], supports=Support(), bed=[Bed(5 - miss, 11.5, 4e4)])
    stepped = replace(FOOTING, bed=[Bed(0, 5, 2e4), Bed(5 - miss, 11.5, 4e4)], stiffness=[Stiffness(5, 6, 1e6)])
    for solution in map(solve, (over_pin, stepped)):
        assert solution.passed
        assert solution.results[0].discretisation.error < 5e-3


def test_the_sheets_get_a_coarser_construction_unless_few_divisions_are_asked_for():
    fineness = [solve(replace(FOOTING, divisions=count)).results[0].discretisation for count in (None, 6, 40)]
    assert [(one.springs, one.drawn_springs) for one in fineness] == [(32, 6), (12, 12), (80, 6)]


def test_a_moved_point_fails_the_check():
    result = solve(FOOTING).results[0].drawn
    work, c = result._working, result.construction
    for shift, passes in ((0, True), (0.01, False)):
        again = c.replay({"J_4": c["J_4"].value.moved(0, shift), "K_4": c["K_4"].value.moved(0, shift)})
        diagrams = Diagrams(again, work.simple, [again[side.name].value for side in work.sides])
        assert check_diagrams(work.beam, work.loading, diagrams, work.matrix, []).passed == passes


def test_units_do_not_matter():
    loads = [PointLoad(1e3 * column.x, 1e3 * column.value) for column in FOOTING.loads]
    small = Beam([11500], FOOTING.EI * 1e9, Support("free"), loads, bed=[Bed(0, 11500, 20)], units=Units("mm", "kg"))
    first, second = (solve(beam).results[0] for beam in (FOOTING, small))
    assert second.at(3300).moment_left == approx(1e6 * first.at(3.3).moment_left, rel=1e-9)
    assert second.discretisation.error == approx(first.discretisation.error, rel=1e-6)


def test_combinations_add_up_and_have_their_own_tension():
    loads = [PointLoad(5.75, 100, "middle"), PointLoad(0, 100, "end")]
    solution = solve(replace(FOOTING, loads=loads, combinations=[Combination("both", {"middle": 3, "end": 0.5})]))
    middle, end, both = (result.at(4).moment_left for result in solution.results)
    assert both == approx(3 * middle + 0.5 * end, rel=1e-9)
    assert solution.result("end").tension[0] != solution.result("both").tension[0]


def test_the_results_keep_the_form_of_a_beam():
    solution = solve(FOOTING)
    result, bare = solution.to_dict()["results"][0], solve(replace(FOOTING, supports=Support(), bed=())).to_dict()
    assert set(result) == {*bare["results"][0], "bed", "discretisation"}
    assert [support["x"] for support in result["supports"]] == [0, 11.5]
    assert set(result["supports"][0]) == set(bare["results"][0]["supports"][0])
    station = result["stations"][1]
    assert set(station) == {*bare["results"][0]["stations"][0], "bed_reaction", "soil_pressure"}
    assert (station["bed_reaction"], station["soil_pressure"]) == approx((28.088, 14.044), rel=1e-4)
    assert (result["bed"]["force"], result["bed"]["tension"]) == (approx(380), [])
    assert "No tension" in solution.report()


def test_the_report_warns_of_tension():
    beam = {"spans": [10], "EI": 1, "bed": 4}
    loads = [{"type": "point", "x": 0, "value": 1}]
    solution = solve({"kind": "beam", "beam": beam, "supports": {"type": "free"}, "load": loads, "stations": [1]})
    assert "TENSION in the bed from 1.57" in solution.report()
    assert solution.to_dict()["results"][0]["stations"][0]["soil_pressure"] is None


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"divisions": 0}, "divisions = 0 must be at least 1"),
        ({"divisions": 2.5}, "whole number"),
        ({"divisions": True}, "whole number"),
        ({"divisions": 10**9}, "limit"),
        ({"divisions": 1, "hinges": [3]}, "at least 2, one for each stretch"),
        ({"bed": [Bed(0, 11.5, 1e28)]}, "limit"),
        ({"bed": [Bed(5 - 1e-9, 5, 2e4)]}, "limit"),
        ({"bed": [Bed(0, 5, 1e4)], "hinges": [6]}, "mechanism"),
        ({"influence": [Influence("moment", 3)]}, "influence lines are not constructed on an elastic bed"),
        ({"method": "ritter"}, "a bed sinks"),
        ({"trains": [Train([10])]}, "trains are not"),
        ({"loads": [PointLoad(1, 1, pattern=True)]}, "pattern loads are not"),
        ({"envelope": "default"}, "envelopes are not"),
    ],
)
def test_what_is_refused(change, message):
    with pytest.raises(InputError, match=message):
        solve(replace(FOOTING, **change))


def test_its_solution_is_that_of_any_beam():
    solution = solve(FOOTING)
    assert isinstance(solution, BeamSolution)
    assert (solution.influence, solution.envelope, solution.trains) == ((), None, ())
    (result,) = solution.results
    assert isinstance(result, BeamResult)
    assert isinstance(result, BedResult)


def test_a_result_takes_only_its_record_from_the_drawn_beam():
    """Any other member would give the coarse construction's numbers."""
    inherited = {name for name in vars(BeamResult) if name[0] != "_"} - set(vars(BedResult))
    assert inherited == {"case", "chain", "points", "calculated_points"}
