"""Impulse responses and the check of a model, against SciPy and closed forms."""

import math

import numpy as np
import pytest
from pytest import approx

from support.daemon import fault_pointers, warning_codes
from support.dynare import responses
from support.linear_models import LinearModel, random_model, response_array

PROCESS = "var x; varexo e u; model; x = 0.5*x(-1) + e + u; end; shocks; var e = 4; end;"


def check(daemon, text):
    return daemon.solve("dsge/check", {"model": text})["result"]


@pytest.mark.parametrize("seed, size", [(1, 2), (2, 5), (3, 8), (4, 13), (5, 132)])
def test_responses_are_those_of_the_stable_solution(daemon, seed, size):
    model = random_model(seed, size)
    answer = daemon.solve("dsge/impulse-response", {"model": model.text(), "periods": 6}, check=size < 20)
    assert response_array(answer["result"]) == approx(model.responses(6), abs=1e-11)
    assert answer["diagnostics"]["largest_stable_root"] == approx(model.moduli()[size - 1])
    assert answer["diagnostics"]["method"] == "cyclic_reduction"


def test_every_verdict_follows_the_count_of_roots(daemon):
    seen = set()
    for seed in range(20):
        model = random_model(seed, spread=1.5)
        verdict = {-1: "indeterminate", 0: "unique", 1: "no_stable_solution"}[np.sign(model.excess())]
        result = check(daemon, model.text())
        assert (result["verdict"], result["excess_unstable_roots"]) == (verdict, model.excess())
        assert result["eigenvalues"]["modulus"] == approx([m for m in model.moduli() if 1e-6 < m < 1e6])
        if verdict == "unique":
            assert response_array(responses(daemon, model.text(), periods=3)) == approx(model.responses(3), abs=1e-8)
        else:
            assert daemon.refuse("dsge/impulse-response", {"model": model.text()}, verdict)["suspects"]["variables"]
        seen.add(verdict)
    assert len(seen) == 3


@pytest.mark.parametrize("seed", range(4))
def test_the_units_of_variables_and_equations_change_nothing(daemon, seed):
    model, rng = random_model(seed), np.random.default_rng(seed)
    rows, units = 10 ** rng.uniform(-9, 9, (8, 1)), 10 ** rng.uniform(-5, 5, 8)
    scaled = LinearModel(*(rows * part / units for part in (model.lag, model.now, model.lead)), rows * model.shock)
    got = response_array(responses(daemon, scaled.text(), periods=4))
    assert got / units[:, None] == approx(model.responses(4), abs=1e-9)


def test_the_order_of_equations_changes_nothing(daemon):
    model = random_model(7)
    turned = LinearModel(model.lag[::-1], model.now[::-1], model.lead[::-1], model.shock[::-1])
    assert response_array(responses(daemon, turned.text(), periods=4)) == approx(model.responses(4), abs=1e-12)


def test_a_model_whose_current_block_is_singular_is_solved(daemon):
    model = random_model(0, size=4, spread=1)
    model.now[0] = model.now[1]
    assert abs(np.linalg.det(model.now)) < 1e-15 and model.excess() == 0
    assert response_array(responses(daemon, model.text(), periods=5)) == approx(model.responses(5), abs=1e-9)


def test_qz_answers_where_reduction_cannot_prove_its_solution(daemon):
    # The double root is unstable by only 5e-8.
    text = """var x a b; varexo e; model;
        x = 0.5*x(-1) + e; b = b(+1)/1.00000105 + x; a = a(+1)/1.00000105 + b(+1);
    end; shocks; var e = 1; end;"""
    answer = daemon.solve("dsge/impulse-response", {"model": text, "periods": 2})
    gain = 1 / (1 - 0.5 / 1.00000105)
    assert answer["diagnostics"]["method"] == "qz"
    assert answer["result"]["irf"]["e"]["a"] == approx([gain**2 / 2, gain**2 / 4], rel=1e-10)


def test_long_leads_and_lags_with_two_unit_roots(daemon):
    text = """var x level area y z; varexo e; model;
        x = 0.9*x(-1) + e; level = level(-1) + x; area = area(-1) + level; y = 0.5*y(+12) + x; z = x(-30);
    end; shocks; var e = 1; end;"""
    result = responses(daemon, text, periods=50, decision_rules=True)
    x = 0.9 ** np.arange(50)
    want = {"x": x, "level": x.cumsum(), "area": x.cumsum().cumsum(), "y": x / (1 - 0.5 * 0.9**12)}
    for name, column in {**want, "z": np.r_[np.zeros(30), x[:20]]}.items():
        assert result["irf"]["e"][name] == approx(column, abs=1e-9)
    assert {term: c for term, c in result["decision_rules"]["z"].items() if abs(c) > 1e-12} == approx({"x(-30)": 1})
    assert check(daemon, text)["unit_roots"] == 2


SLOPES = {
    "exp(x) + log(x) + log10(x)": lambda x: math.exp(x) + math.log(x) + math.log10(x),
    "sqrt(x)*cbrt(-x)/abs(x - 1)": lambda x: -(x**0.5) * x ** (1 / 3) / abs(x - 1),
    "sin(x) + 2*cos(x) + 3*tan(x)": lambda x: math.sin(x) + 2 * math.cos(x) + 3 * math.tan(x),
    "asin(x) + 2*acos(x) + 3*atan(x)": lambda x: math.asin(x) + 2 * math.acos(x) + 3 * math.atan(x),
    "erf(x) + normcdf(x, 1, 2)": lambda x: math.erf(x) + math.erfc((1 - x) / 8**0.5) / 2,
    "normpdf(1, 2*x, x)": lambda x: math.exp(-((1 / x - 2) ** 2) / 2) / (x * math.tau**0.5),
    "x^x + 2^x + x^-3": lambda x: x**x + 2**x + x**-3,
    "max(x, 2*x) + min(x, 5*x) + x*(x > 0)*sign(x)": lambda x: 4 * x,
    "max(1, sqrt(x - 0.3)) + x": lambda x: x,
    "max(x, 0.3) + min(0.3, x) + abs(x - 0.3)": lambda x: x,
    "x/STEADY_STATE(x^2)": lambda x: x / 0.09,
    "exp(log(-x) - log(-x^3))": lambda x: x**-2,
}


@pytest.mark.parametrize("formula", SLOPES)
def test_each_function_has_its_exact_slope(daemon, formula):
    text = f"""var x y; varexo e; model; x = 0.3 + e; y = {formula}; end;
        initval; x = 0.3; end; shocks; var e = 1; end;"""
    slope = (SLOPES[formula](0.3 + 1e-6) - SLOPES[formula](0.3 - 1e-6)) / 2e-6
    assert responses(daemon, text, periods=1)["irf"]["e"]["y"] == approx([slope], rel=1e-8)


def test_a_static_model_has_no_roots(daemon):
    text = "var a b; varexo e; model; a + b = e; a = 3*b; end; shocks; var e = 1; end;"
    assert responses(daemon, text, periods=2)["irf"]["e"] == {"a": approx([0.75, 0]), "b": approx([0.25, 0])}
    assert check(daemon, text)["eigenvalues"] == {"modulus": [], "real": [], "imaginary": []}


def test_a_dependence_across_dates_is_singular(daemon):
    result = check(daemon, "var a x y; model; a = 0.5*a(-1);\nx = 0.7*y(-1);\n0.3*x(+1) = 0.21*y; end;")
    assert (result["reason"], result["eigenvalues"], result["suspects"]["variables"]) == ("singular", None, ["x", "y"])
    assert [equation["number"] for equation in result["suspects"]["equations"]] == [2, 3]


def test_the_suspects_of_a_wrong_count_load_on_the_root(daemon):
    text = "var calm debt price; model; calm = 0.5*calm(-1); debt = {}*debt(-1); price = {}*price(+1); end;"
    assert check(daemon, text.format(1.01, 0.5))["suspects"]["variables"] == ["debt"]
    assert check(daemon, text.format(0.5, 1.1))["suspects"]["variables"] == ["price"]
    assert check(daemon, text.format(2, 2))["suspects"]["variables"] == ["debt"]


def test_a_check_answers_without_a_steady_state(daemon):
    result = check(daemon, "var x; model; x = x(-1) + 1; end;")
    assert (result["verdict"], result["reason"], result["unit_roots"]) == ("no_steady_state", "not_converged", None)


@pytest.mark.parametrize(
    "rest, verdict, reason",
    [
        ("", "no_steady_state", "not_finite"),
        ("steady_state_model; x = 1; end;", "no_steady_state", "wrong_steady_state_model"),
        ("steady_state_model; x = 1; end; steady(nocheck);", "unique", None),
    ],
)
def test_a_check_answers_where_an_equation_has_no_value(daemon, rest, verdict, reason):
    scenario = {"model": "var x; parameters p; p = 0; model; x = 1/p; end;" + rest}
    answer = daemon.solve("dsge/check", scenario)
    assert (answer["result"]["verdict"], answer["result"]["reason"]) == (verdict, reason)
    assert answer["diagnostics"]["steady_state_residual"] is None
    if verdict == "unique":
        assert daemon.solve("dsge/steady-state", scenario)["diagnostics"]["residual"] is None
        assert daemon.solve("dsge/moments", scenario)["diagnostics"]["steady_state_residual"] is None


@pytest.mark.parametrize("lag", [3, 5, 8])
def test_roots_of_one_modulus_come_by_their_imaginary_parts(daemon, lag):
    roots = check(daemon, f"var x; model; x = 2*x(-{lag}); end;")["eigenvalues"]
    assert roots["imaginary"] == approx(sorted(2 ** (1 / lag) * np.sin(2 * np.pi * np.arange(lag) / lag)))


def test_complex_roots_come_in_order(daemon):
    roots = check(daemon, "var x; model; x = 0.6*x(-1) - 0.25*x(-2); end;")["eigenvalues"]
    assert roots == {"modulus": approx([0.5, 0.5]), "real": approx([0.3, 0.3]), "imaginary": approx([-0.4, 0.4])}


def test_loglinear_rules_are_elasticities(daemon):
    text = "var k; varexo e; model; k = 3*k(-1)^0.4*exp(e); end; initval; k = 5; end; stoch_simul(order=1, loglinear);"
    assert responses(daemon, text, decision_rules=True)["decision_rules"] == {"k": approx({"k(-1)": 0.4, "e": 1})}
    problem = daemon.refuse("dsge/impulse-response", {"model": PROCESS + "stoch_simul(loglinear);"})
    assert fault_pointers(problem) == ["/model"]


def test_shocks_without_variance_are_left_out_unless_named(daemon):
    assert responses(daemon, PROCESS)["shock_size"] == approx({"e": 2})
    assert responses(daemon, PROCESS, shock_std_dev={"u": 3}, shocks=["u"])["irf"]["u"]["x"][:2] == approx([3, 1.5])
    assert "no_shocks" in warning_codes(
        daemon.solve("dsge/impulse-response", {"model": PROCESS, "shock_std_dev": {"e": 0}})
    )
    assert fault_pointers(daemon.refuse("dsge/impulse-response", {"model": PROCESS, "shocks": ["u"]})) == ["/shocks/0"]


def test_every_unknown_name_is_reported_with_the_nearest(daemon):
    scenario = {"model": PROCESS, "variables": ["x", "xx"], "shocks": ["ee"], "shock_std_dev": {"a/b": 1}}
    problem = daemon.refuse("dsge/impulse-response", scenario)
    assert sorted(fault_pointers(problem)) == ["/shock_std_dev/a~1b", "/shocks/0", "/variables/1"]
    assert any("did you mean x?" in fault["message"] for fault in problem["errors"])


def test_the_text_may_be_the_body_and_the_answer_a_table(daemon):
    query = "dsge/impulse-response?periods=2&variables=x&shock_std_dev.e=1&format=csv"
    rows = [line.split(",") for line in daemon.ask(query, PROCESS, "text/plain").text.split()]
    assert rows[0] == ["shock", "period", "x"]
    assert [float(row[2]) for row in rows[1:]] == approx([1, 0.5])


def test_responses_that_overflow_are_refused(daemon):
    text = PROCESS.replace("0.5", "1.9") + "stoch_simul(qz_criterium=2);"
    daemon.refuse("dsge/impulse-response", {"model": text, "periods": 10000}, "no_stable_solution")


def test_a_horizon_in_the_file_has_the_same_limit(daemon):
    text = PROCESS + "stoch_simul(irf=10001, ar=201, conditional_variance_decomposition=[1:1001]);"
    assert fault_pointers(daemon.refuse("dsge/impulse-response", {"model": text})) == ["/periods"]
    assert fault_pointers(daemon.refuse("dsge/moments", {"model": text})) == ["/lags", "/horizons"]
    assert len(responses(daemon, text, periods=3)["period"]) == 3


def test_a_large_model_has_its_roots_too(daemon):
    text = "var x y; model; x = 0.5*x(-100); y = 0.25*y(+60) + x; end;"
    assert check(daemon, text)["eigenvalues"]["modulus"] == approx([0.5**0.01] * 100 + [4 ** (1 / 60)] * 60)


def test_the_count_of_roots_has_a_limit(capped):
    chains = "".join(f"x{i} = x{i}(-{lag})/2;" for i, lag in enumerate([200] * 7 + [100]))
    text = f"var x0 x1 x2 x3 x4 x5 x6 x7 y; model; {chains} y = y(+1)/2; end; stoch_simul(qz_criterium=3);"
    assert "1500" in capped.refuse("dsge/check", {"model": text}, "too_large")["detail"]
