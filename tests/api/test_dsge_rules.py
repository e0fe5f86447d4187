"""Optimal rules, on a problem whose answer is the linear-quadratic regulator's."""

import numpy as np
import pytest
import scipy.linalg
from pytest import approx

from support.daemon import fault_pointers, warning_codes
from support.dynare import MARK, refusal

CONTROL = """var x y u level; varexo e; parameters f g gain; f = 0.1; g = 0; gain = 2*f;
model; x = 0.9*x(-1) + 0.3*y(-1) + u(-1) + e; y = 0.5*y(-1) + 0.2*x(-1); u = -gain*x - g*y; level = level(-1) + e; end;
shocks; var e = 1; end;"""
BOTH = {"f": {}, "g": {}}


def best(daemon, text=CONTROL, **fields):
    return daemon.solve("dsge/optimal-rule", {"model": text, **fields})


@pytest.mark.parametrize("cost", [0.1, 1, 20])
def test_the_best_rule_is_the_regulator_and_derived_parameters_follow(daemon, cost):
    a, b = np.array([[0.9, 0.3], [0.2, 0.5]]), np.array([[1.0], [0]])
    value = scipy.linalg.solve_discrete_are(a, b, np.eye(2), cost)
    gains = (b.T @ value @ a)[0] / (cost + value[0, 0])
    answer = best(daemon, weights={"x": 1, "y": 1, "u": cost}, rule_parameters=BOTH)
    result = answer["result"]
    assert result["loss"] == approx(value[0, 0], rel=1e-10)
    assert result["parameters"] == approx({"f": gains[0] / 2, "g": gains[1]}, rel=1e-4)
    assert result["initial_parameters"] == {"f": 0.1, "g": 0} and result["std_dev"]["level"] is None
    assert not warning_codes(answer) & {"bound_binds", "determinacy_boundary", "flat_objective"}


def test_bounds_hold_and_equal_ones_fix_a_parameter(daemon):
    answer = best(daemon, weights={"x": 1}, rule_parameters={"f": {"max": 0.2}, "g": {"min": 0.3, "max": 0.3}})
    assert answer["result"]["parameters"] == {"f": 0.2, "g": 0.3} and "bound_binds" in warning_codes(answer)
    assert answer["result"]["loss"] == approx(1 / (1 - 0.5**2))


FORWARD = "var p i; varexo e; parameters f; f = 2; model; i = p(+1) + e; i = f*p; end; shocks; var e = 1; end;"


def test_a_loss_that_falls_for_ever_is_flagged(daemon):
    answer = best(daemon, FORWARD, weights={"p": 1}, rule_parameters={"f": {}})
    assert answer["result"]["parameters"]["f"] > 1e4 and "flat_objective" in warning_codes(answer)


def test_a_search_stops_at_the_edge_of_determinacy(daemon):
    answer = best(
        daemon,
        FORWARD.replace("i = p(+1) + e; i = f*p", "f*p = p(+1); i = f*e"),
        weights={"i": 1},
        rule_parameters={"f": {}},
    )
    assert answer["result"]["parameters"]["f"] == approx(1, abs=1e-5) and "determinacy_boundary" in warning_codes(
        answer
    )


def test_a_start_without_a_unique_solution_gets_that_refusal(daemon):
    scenario = {"model": FORWARD, "weights": {"p": 1}, "rule_parameters": {"f": {"start": 0.5}}}
    assert daemon.refuse("dsge/optimal-rule", scenario, "indeterminate")["reason"] == "too_few_unstable_roots"


@pytest.mark.parametrize(
    "fields, pointer",
    [
        ({"weights": {"x": 1}}, "/rule_parameters"),
        ({"rule_parameters": BOTH}, "/weights"),
        ({"weights": {"x": 0}, "rule_parameters": BOTH}, "/weights"),
        ({"weights": {"level": 1}, "rule_parameters": BOTH}, "/weights/level"),
        ({"weights": {"x": 1}, "rule_parameters": {"ff": {}}}, "/rule_parameters/ff"),
        ({"weights": {"x": 1}, "rule_parameters": {"f": {"min": 1, "max": 0}}}, "/rule_parameters/f/max"),
        ({"weights": {"x": 1}, "rule_parameters": {"f": {"min": 1, "start": 0}}}, "/rule_parameters/f/start"),
        ({"weights": {"x": 1}, "rule_parameters": {f"p{i}": {} for i in range(21)}}, "/rule_parameters"),
    ],
)
def test_a_search_must_be_well_posed(daemon, fields, pointer):
    assert fault_pointers(daemon.refuse("dsge/optimal-rule", {"model": CONTROL, **fields})) == [pointer]


@pytest.mark.parametrize(
    "blocks, fields",
    [
        ("optim_weights; x ‸unset; end;", {"weights": {"x": 1}}),
        ("optim_weights; x 1; end; osr_params_bounds; f, 0, ‸unset; end;", {"rule_parameters": {"f": {}}}),
    ],
)
def test_a_weight_or_a_bound_with_no_value_stops_only_the_search_that_reads_it(daemon, blocks, fields):
    marked = f"{CONTROL}\nosr_params f;\n{blocks}"
    refusal(daemon, marked, "no_value", "optimal-rule")
    text = marked.replace(MARK, "")
    assert daemon.solve("dsge/check", {"model": text})["result"]["verdict"] == "unique"
    plain = best(daemon, weights={"x": 1}, rule_parameters={"f": {}})
    assert best(daemon, text, **fields)["result"] == plain["result"]
