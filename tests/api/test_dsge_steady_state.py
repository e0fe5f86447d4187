"""The search for a steady state, on models whose steady state is known."""

import pytest
from pytest import approx

from support.daemon import warning_codes
from support.dynare import steady, warning

GROWTH = """var c k y n; parameters level; level = {level};
model;
1/c = 0.99/c(+1)*(0.36*y(+1)/k + 0.975);
y = level*k(-1)^0.36*n^0.64;
2*c/(1 - n) = 0.64*y/n;
k = y - c + 0.975*k(-1);
end;
{start}"""


def growth_steady_state(level):
    capital_output = 0.36 / (1 / 0.99 - 0.975)
    consumed = 1 - 0.025 * capital_output
    hours = 0.64 / (0.64 + 2 * consumed)
    output = (level * capital_output**0.36) ** (1 / 0.64) * hours
    return {"c": consumed * output, "k": capital_output * output, "y": output, "n": hours}


def values(daemon, text):
    return steady(daemon, text)["result"]["steady_state"]


def refusal(daemon, text):
    return daemon.refuse("dsge/steady-state", {"model": text}, "no_steady_state")


@pytest.mark.parametrize("level", [1e-3, 1, 10])
@pytest.mark.parametrize("start", ["c = 1; k = 10; y = 1; n = 0.3;", "c = 50; k = 0.1; y = 3; n = 0.9;", "k = 1;"])
def test_a_rough_guess_leads_to_the_closed_form(daemon, level, start):
    text = GROWTH.format(level=level, start=f"initval; {start} end;")
    assert values(daemon, text) == approx(growth_steady_state(level), rel=1e-12, abs=0)


@pytest.mark.parametrize("start", ["c = 1; k = 10; y = 1; n = 0.3;", "c = 50; k = 0.1; y = 3; n = 0.9;"])
def test_a_guess_far_too_small_never_gives_an_economy_of_nothing(daemon, start):
    answer = daemon.ask("dsge/steady-state", {"model": GROWTH.format(level=1000, start=f"initval; {start} end;")}).json
    assert answer.get("code") == "no_steady_state" or answer["result"]["steady_state"] == approx(
        growth_steady_state(1000)
    )


def test_a_start_of_our_own_is_owned_up_to(daemon):
    assert "guess_replaced" in warning_codes(steady(daemon, GROWTH.format(level=1, start="")))


@pytest.mark.parametrize("start, root", [(0.9, 1), (3.3, 3)])
def test_the_guess_chooses_among_roots(daemon, start, root):
    assert values(daemon, f"var x; model; x*x(-1) + 3 = 4*x; end; initval; x = {start}; end;") == approx({"x": root})


def test_values_that_solve_the_model_stay_and_free_ones_are_named(daemon):
    answer = steady(
        daemon, "var pi p q; model; pi = 0.5*pi(-1); p = p(-1) + pi; q = 2*p; end; initval; p = 7; q = 14; end;"
    )
    assert answer["result"]["steady_state"] == {"pi": 0, "p": 7, "q": 14}
    assert warning(answer, "steady_state_not_unique").endswith("p and q.")


def test_a_unit_root_takes_the_shortest_step(daemon):
    assert values(daemon, "var p q; model; p = p(-1); q = p + 1; end;") == approx({"p": -0.5, "q": 0.5})


@pytest.mark.parametrize("weights", ["0.1*p(-1) + 0.2*p(-2) + 0.7*p(-3)", "a*p(-1) + b*p(-2) + (1 - a - b)*p(-3)"])
def test_weights_that_sum_to_one_but_for_rounding_are_a_unit_root(daemon, weights):
    text = "var p; parameters a b; a = 0.1; b = 0.3; model; p = {} + {}; end; initval; p = 3; end;"
    answer = steady(daemon, text.format(weights, 0))
    assert answer["result"]["steady_state"] == {"p": 3} and "steady_state_not_unique" in warning_codes(answer)
    assert refusal(daemon, text.format(weights, 0.01))["reason"] == "not_converged"


def test_a_drift_through_many_equations_is_not_solved_by_a_huge_level(daemon):
    names = [f"p{i}" for i in range(12)]
    ring = "".join(f"p{i} = 0.3713*p{(i + 1) % 12}(-1) + 0.6287*p{(i + 5) % 12}(+1) + 0.001;" for i in range(12))
    assert refusal(daemon, f"var {' '.join(names)}; model; {ring} end;")["reason"] == "not_converged"


def test_constants_that_were_rounded_pass_as_in_dynare(daemon):
    answer = steady(daemon, "var pi p; model; 3*pi = 1; p = p(-1) + pi - 0.3333333; end;")
    assert answer["result"]["steady_state"]["pi"] == approx(1 / 3) and answer["diagnostics"]["residual"] < 1e-7


@pytest.mark.parametrize("equation", ["exp(x) = 0", "1/x = 0", "x^2 + 1 = 0"])
def test_a_residual_that_only_fades_is_no_root(daemon, equation):
    assert refusal(daemon, f"var x; model; {equation}; end; initval; x = 1; end;")["reason"] == "not_converged"


def test_suspects_come_worst_first(daemon):
    problem = refusal(daemon, "var a b c; model; a = a(-1) + 0.1;\nb = 2;\n[name='big'] c = c(-1) + 5; end;")
    assert problem["suspects"]["equations"] == [
        {"number": 3, "line": 3, "name": "big", "residual": approx(-5)},
        {"number": 1, "line": 1, "name": None, "residual": approx(-0.1)},
    ]
    assert problem["suspects"]["variables"] == ["c", "a"]


def test_a_parameter_without_a_value_is_null(daemon):
    answer = steady(daemon, "var x; parameters idle; model; x = 1; end;")
    assert answer["result"]["parameters"] == {"idle": None} and "idle" in warning(answer, "parameter_without_value")
