"""Perfect-foresight paths, against closed forms and the first-order solution."""

import numpy as np
import pytest
from pytest import approx

from support.daemon import eventually, fault_pointers, warning_codes
from support.dynare import path
from support.linear_models import random_model

# With log utility and full depreciation, the share 0.3*0.96 of output is saved (Brock & Mirman, 1972).
GROWTH = """var c k; varexo a; model;
1/c = 0.96*0.3*exp(a(+1))*k^(0.3 - 1)/c(+1);
c + k = exp(a)*k(-1)^0.3;
end; initval; c = 0.4; k = 0.2; end; steady;"""

PRICE = "var p; varexo d; model; p = 0.5*p(+1) + d; end;"


def shock(name, values, start=1, **fields):
    return {"shock": name, "values": values, "start": start, **fields}


def saved_capital(initial, productivity):
    capital = [initial]
    for level in productivity:
        capital.append(0.288 * np.exp(level) * capital[-1] ** 0.3)
    return capital


@pytest.mark.parametrize("size", [0.1, -3, 6])
def test_a_nonlinear_path_is_the_closed_form(daemon, size):
    result = path(daemon, GROWTH, periods=60, shock_paths=[shock("a", [size, size / 2], 3)])
    want = saved_capital(0.288 ** (1 / 0.7), [0, 0, size, size / 2] + [0] * 26)
    assert result["paths"]["k"][:31] == approx(want, rel=1e-11, abs=0)


def test_a_permanent_surprise_ends_at_the_new_steady_state(daemon):
    result = path(daemon, GROWTH, periods=80, shock_paths=[shock("a", [0.2, 0.5], 5, known_from=4, permanent=True)])
    assert result["exogenous"]["a"] == [0] * 5 + [0.2] + [0.5] * 75
    assert result["paths"]["k"] == approx(saved_capital(0.288 ** (1 / 0.7), result["exogenous"]["a"][1:]), rel=1e-11)
    assert result["terminal"]["k"] == approx((0.288 * np.exp(0.5)) ** (1 / 0.7), rel=1e-12)


@pytest.mark.parametrize("seed, size", [(1, 4), (2, 9), (3, 40)])
def test_a_linear_path_is_the_impulse_response(daemon, seed, size):
    model = random_model(seed, size)
    result = path(daemon, model.text(), periods=60, shock_paths=[shock("e1", [1])])
    assert np.array(list(result["paths"].values())).T[1:9] == approx(model.responses(8)[:, :, 1], abs=1e-11)


def test_news_moves_prices_only_from_when_it_is_known(daemon):
    paths = [shock("d", [8], 4), shock("d", [16], 6, known_from=3), shock("d", [0], 4, known_from=4)]
    assert path(daemon, PRICE, periods=7, shock_paths=paths)["paths"]["p"] == approx([0, 1, 2, 6, 4, 8, 16, 0])


def test_a_path_is_found_where_elimination_in_time_breaks_down(daemon):
    # No single period determines its own variables, though all together do.
    text = "var x y; varexo e u; model; x(+1) + x(-1) = e; y = x + u; end; simul(periods=4);"
    result = path(daemon, text, shock_paths=[shock("e", [1, 2, 3, 4])])
    assert result["paths"]["x"] == approx([0, -2, 1, 4, 2])


def test_logarithms_of_negative_numbers_cancel_along_a_path(daemon):
    text = "var x g; varexo e; model; x = -2 + e; g = log(x) - log(x(-1)); end; initval; x = -2; end;"
    assert path(daemon, text, periods=3, shock_paths=[shock("e", [-2])])["paths"]["g"] == approx(np.log([1, 2, 0.5, 1]))


@pytest.mark.parametrize(
    "rule, solver", [("p = min(3, 0.5*p(+1) + d);", ""), ("[mcp='p<3'] p = 0.5*p(+1) + d;", "(lmmcp)")]
)
def test_a_ceiling_holds_exactly(daemon, rule, solver):
    text = f"var p; varexo d; model; {rule} end; perfect_foresight_setup(periods=5); perfect_foresight_solver{solver};"
    assert path(daemon, text, shock_paths=[shock("d", [2, 8], 3)])["paths"]["p"] == approx([0, 0.75, 1.5, 3, 3, 0])


def test_a_multiplier_is_found_where_the_first_guess_of_the_branch_is_singular(daemon):
    text = """var x m; varexo wish; model; x = wish + m; min(m, x) = 0; end;
        initval; wish = 1; x = 1; end; simul(periods=3);"""
    result = path(daemon, text, shock_paths=[shock("wish", [-2, 3])])
    assert result["paths"] == {"x": approx([1, 0, 3, 1]), "m": approx([0, 2, 0, 0])}
    flat = "var x; varexo e; model; max(x, 0) = e; end; initval; x = -1; end; simul(periods=2);"
    assert path(daemon, flat, shock_paths=[shock("e", [1, 2])])["paths"]["x"] == approx([-1, 1, 2])


def test_a_refusal_gives_the_share_that_was_solved(daemon):
    text = "var x y; varexo e; model; x = e;\n[name='floor'] exp(y) = 1 + x; end;"
    problem = daemon.refuse("dsge/simulate", {"model": text, "shock_paths": [shock("e", [-3], 4)]}, "not_converged")
    assert (problem["share_solved"], problem["period"]) == (approx(1 / 3, abs=0.005), 4)
    assert "'floor' (line 2)" in problem["detail"]


def test_a_shock_too_large_to_measure_is_refused(daemon):
    text = "var x; varexo e; model; x = 0.3*(x(+2) - x(-2)) + e; end;"
    daemon.refuse(
        "dsge/simulate", {"model": text, "periods": 20, "shock_paths": [shock("e", [1e300])]}, "not_converged"
    )


def test_a_path_that_the_equations_leave_open_is_refused(daemon):
    scenario = {"model": "var x y; varexo e; model; x = e; y(+1) = x(+1); end;", "shock_paths": [shock("e", [1], 2)]}
    assert daemon.refuse("dsge/simulate", scenario, "not_converged")["share_solved"] == 0


@pytest.mark.parametrize(
    "text, code",
    [
        ("var x; model; x = 0.99*x(-1); end; histval; x(0) = 1; end; simul(periods=5);", "horizon_short"),
        ("var x; model; x = 1; end; simul(periods=5);", "terminal_not_steady"),
        ("var x; model; [mcp='x>0'] x = 1; end;", "constraint_ignored"),
        (PRICE + "shocks; var d; periods 6; values 1; end; simul(periods=9);", "shocks_cut_off"),
    ],
)
def test_doubts_are_warned_of(daemon, text, code):
    assert code in warning_codes(daemon.solve("dsge/simulate", {"model": text, "periods": 5}))


@pytest.mark.parametrize(
    "entry, field",
    [
        (shock("dd", [1]), "shock"),
        (shock("d", [1], 6), "start"),
        (shock("d", [1, 2], 5), "values"),
        (shock("d", [1], 2, known_from=3), "known_from"),
    ],
)
def test_a_shock_path_must_fit(daemon, entry, field):
    problem = daemon.refuse("dsge/simulate", {"model": PRICE, "periods": 5, "shock_paths": [entry]})
    assert fault_pointers(problem) == [f"/shock_paths/0/{field}"]


def test_the_schedule_of_surprises_has_a_limit(capped):
    text = PRICE.replace("varexo d", "varexo d f").replace("+ d", "+ d + f")
    surprises = [shock("d", [1], t, known_from=t) for t in range(1, 502)]
    capped.refuse("dsge/simulate", {"model": text, "periods": 20000, "shock_paths": surprises}, "too_large")


def test_a_long_run_of_surprises_reports_progress_and_can_be_cancelled(daemon):
    surprises = [shock("a", [0.1], t, known_from=t) for t in range(1, 200)]
    job = daemon.submit("dsge/simulate", {"model": GROWTH, "periods": 20000, "shock_paths": surprises})
    eventually(lambda: daemon.job(job).get("stage") == "solving the path")
    daemon.request("DELETE", f"/v1/jobs/{job}")
    assert daemon.await_job(job, "cancelled")["status"] == "cancelled"


def test_an_indicator_is_crossed_in_whole_steps(daemon):
    text = """var y high; varexo e; model; y = 0.5*y(-1) + e; high = y > 0.1; end;
        shocks; var e; periods 1; values 1; end; simul(periods=8);"""
    answer = daemon.solve("dsge/simulate", {"model": text})
    assert answer["result"]["paths"]["high"] == [0, 1, 1, 1, 1, 0, 0, 0, 0]
    assert answer["diagnostics"]["homotopy_steps"] == 0
