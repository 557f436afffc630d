"""The examples of A. Eggenschwyler, Über die Festigkeitsberechnung von Schiebetoren (1921).

Expected values are recomputed from the book's data. docs/validation.md sets the printed ones beside them.
"""

from math import cos, pi, sin

import pytest
from pytest import approx
from random_sections import chain, thin
from svg_sheets import GALLERY

from graphostatik import Construction, Line, Point, load, solve


def values(problem):
    solution = solve(load(GALLERY / f"{problem}.toml") if isinstance(problem, str) else problem)
    assert solution.passed
    return solution.results[0].values


def test_channel_with_parallel_flanges():
    walls = [((9.5, 14.2), (0, 14.2), 1.6), ((0, 14.2), (0, -14.2), 1.0), ((0, -14.2), (9.5, -14.2), 1.6)]
    assert values(thin(walls))["shear_centre"] == approx([-3.622074, 0], abs=1e-6)


def test_tapered_channel_from_the_profile_table():
    flange = 58.8 / 2 * 2.2 * 14.2
    upright = [([5, 14], [flange, 0]), ([0, 0], [0, 8026]), ([5, -14], [-flange, 0])]
    systems = upright, [([0, 0], [1, 0])]
    bendings = [{"force": [{"at": at, "components": force} for at, force in system]} for system in systems]
    assert values({"kind": "section", "bending": bendings})["shear_centre"] == approx([-3.204182, 0], abs=1e-6)


def test_tapered_channel_on_its_midline():
    def thickness(x):
        return 1.6 + 0.08 * (4.5 - x)

    points = [(x, 15 - thickness(x) / 2) for x in (9.5 * index / 40 for index in range(41))]
    upper = [(a, b, thickness((a[0] + b[0]) / 2)) for a, b, _ in chain(points, None)]
    lower = [((a[0], -a[1]), (b[0], -b[1]), t) for a, b, t in upper]
    web = upper[0][0], lower[0][0], 1.0
    assert values(thin([*upper, web, *lower]))["shear_centre"] == approx([-3.3264, 0], abs=5e-5)


def test_bachs_measurements_extrapolated_to_no_overstress():
    c = Construction()
    axis = c.given(Line.horizontal(0))
    tests = [c.join(c.given(Point(2.2, centroid)), c.given(Point(0, web))) for centroid, web in ((90, 53), (67, 36))]
    assert c.divide(*(c.meet(line, axis) for line in tests), 0.5).value.x == approx(-2.853095, abs=1e-6)


def stiffener_figures(found):
    products = found["flange_products"]
    shift, behind = 10.5 - found["neutral_axis"], -found["load_point"][0]
    return shift, found["second_moment"], products["free"], products["attached"], behind


def test_channel_on_a_plate():
    expected = 6.386861, 4070.398, 402.857, -76.89078, 1.934039
    assert stiffener_figures(values("gate-stiffener")) == approx(expected, rel=1e-6)


def test_zed_on_a_plate():
    profile = {"shape": "zed", "plate": [50, 1], "area": 38.7, "I": 2289, "distance": 10.5}
    flanges = {"flange_area": 9.1, "flange_centroid": [4, 9.35], "flange_spacing": 18.7}
    found = values({"kind": "section", "stiffener": profile | flanges})
    assert stiffener_figures(found) == approx((5.918828, 4694.116, 555.7853, 124.8947, 2.380846), rel=1e-6)


def test_zed_on_a_plate_by_its_midline():
    profile = [((7.5, 19.85), (0, 19.85), 1.3), ((0, 19.85), (0, 1.15), 1), ((0, 1.15), (-7.5, 1.15), 1.3)]
    rivets, plate = ((0, 1.15), (0, 0), 1, {"shear_only": True}), ((-25, 0), (25, 0), 1, {"plate": True})
    assert values(thin([*profile, rivets, plate]))["load_point"] == approx([-2.425789, 0], abs=1e-6)


def test_the_gates_shear_centre():
    result = solve(load(GALLERY / "lock-gate.toml")).results[0]
    level, upright = (result.construction[name].value for name in ("Q_1", "Q_2"))
    x, y = result.values["shear_centre"]
    assert result.check.passed
    assert (level.y_at(0), level.y_at(751)) == approx((819.5027, 888.7449), rel=1e-6)
    assert (751 - upright.x_at(0), 751 - upright.x_at(1450)) == approx((332.1942, 224.3142), rel=1e-6)
    assert (level.slope, upright.slope) == approx((0.0922, 13.44086), rel=1e-6)
    assert (y, 775.5 - x) == approx((864.0437, 292.4094), rel=1e-6)


@pytest.mark.parametrize(
    ("case", "key", "expected"),
    [
        ("face stretched by bending", "sigma_1", [950.7745, 983.703, 1022.705, 1050.872, 1054.1]),
        ("face compressed by bending", "sigma_2", [-1105.595, -1149.695, -1150.6, -1088.806, -964.8019]),
    ],
)
def test_the_floors_principal_stresses(case, key, expected):
    result = solve(load(GALLERY / "gate-floor.toml")).result(case)
    assert result.check.passed
    assert [station[key] for station in result.values["stations"]] == approx(expected, rel=1e-6)


def test_the_forces_in_an_unequal_channel():
    found = values("unequal-channel")
    forces = [[component for force in wall["forces"] for component in force] for wall in found["walls"]]
    expected = [[245.455, 0, 36.327, 0], [0, 2387.879, 0, -272.727], [-518.182, 0, 260.909, 0]]
    assert forces == [approx(row, abs=1e-3) for row in expected]
    assert found["shear_centre"] == approx([-2.608357, 4.837617], abs=1e-6)


@pytest.mark.parametrize(("chords", "error"), [(8, -0.01288), (16, -0.00321), (32, -0.0008)])
def test_chords_approach_the_semicircle(chords, error):
    points = [(sin(pi * index / chords), cos(pi * index / chords)) for index in range(chords + 1)]
    assert values(thin(chain(points, 0.01)))["shear_centre"][0] / (4 / pi) - 1 == approx(error, abs=1e-5)
