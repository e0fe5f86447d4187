"""What the blocks mean: timing, steady states, shocks and the ends of a path, against closed forms."""

import pytest
from pytest import approx
from support.daemon import warning_codes
from support.dynare import path, responses, steady

UNIT_SHOCK = " shocks; var e = 1; end;"


@pytest.mark.parametrize(
    "expression, expected",
    [
        ("x(-3)", [0, 0, 0, 1, 1 / 2]),
        ("x(+3)", [1 / 8, 1 / 16, 1 / 32, 1 / 64, 1 / 128]),
        ("x(1) - x(0)/2 + x(- 1) + p(-2)", [0, 1, 1 / 2, 1 / 4, 1 / 8]),
        ("e(-4) + e(-1) + 7*e(+1) + 7*e(3)", [0, 1, 0, 0, 1]),
        ("EXPECTATION(-2)(x)", [0, 0, 1 / 4, 1 / 8, 1 / 16]),
        ("expectation(-1)(x(+1) + e(-1))", [0, 5 / 4, 1 / 8, 1 / 16, 1 / 32]),
        ("EXPECTATION(-1)(EXPECTATION(-2)(x) + x)", [0, 1 / 2, 1 / 2, 1 / 4, 1 / 8]),
        ("x*STEADY_STATE(2 + x(-9))", [2, 1, 1 / 2, 1 / 4, 1 / 8]),
        ("x(-2)*STEADY_STATE(1 + x(-2))", [0, 0, 1, 1 / 2, 1 / 4]),
    ],
)
def test_timing(daemon, expression, expected):
    text = f"var x y; varexo e; parameters p; p = 1; model; x = x(-1)/2 + e; y = {expression}; end;" + UNIT_SHOCK
    irf = responses(daemon, text, periods=5)["irf"]["e"]
    assert list(irf) == ["x", "y"] and irf["y"] == approx(expected, abs=1e-12)


def test_decision_rules_name_long_lags_as_written(daemon):
    text = "var x; varexo e; model; x = x(-1)/2 + x(-3)/4 + e + 3*e(-2); end;" + UNIT_SHOCK
    rule = responses(daemon, text, decision_rules=True)["decision_rules"]["x"]
    assert rule == approx({"x(-1)": 0.5, "x(-2)": 0, "x(-3)": 0.25, "e": 1, "e(-1)": 0, "e(-2)": 3})


def test_predetermined_variables_move_back_wherever_they_are_declared(daemon):
    text = "var k y; varexo e; model; k(+1) = k/2 + e; y = k(-1); end; predetermined_variables k;" + UNIT_SHOCK
    assert responses(daemon, text, periods=3)["irf"]["e"] == {"k": approx([1, 0.5, 0.25]), "y": approx([0, 0, 1])}
    sizes = daemon.solve("dsge/check", {"model": text})["result"]["sizes"]
    assert sizes == {"variables": 2, "shocks": 1, "parameters": 0, "max_lag": 2, "max_lead": 0}


def test_a_static_equation_pins_the_steady_state_of_its_dynamic_partner(daemon):
    text = "var y; varexo e; model; [static] y = 3; [dynamic, other='x'] y = y(-1) + e; end;" + UNIT_SHOCK
    result = responses(daemon, text, periods=2)
    assert result["steady_state"]["y"] == approx(3) and result["irf"]["e"]["y"] == approx([1, 1])


def test_steady_state_model_runs_in_order_and_keeps_what_it_omits(daemon):
    text = """var y x; varexo e; parameters a b; a = 2; initval; x = 7; e = 1; end; steady;
        model; y = a*b + e; x = 7; end;
        steady_state_model; t = a; t = t + 1; b = t; y = 0; y = y + a*b + e; end;"""
    result = steady(daemon, text, parameters={"a": 3})["result"]
    assert (result["steady_state"], result["parameters"]) == ({"y": 13, "x": 7}, {"a": 3, "b": 4})


def test_nocheck_lets_a_wrong_steady_state_model_pass(daemon):
    text = "var y; model; y = 1; end; steady_state_model; y = 2; end;"
    problem = daemon.refuse("dsge/steady-state", {"model": text}, "no_steady_state")
    assert problem["reason"] == "wrong_steady_state_model"
    answer = steady(daemon, text + "steady(nocheck);")
    assert answer["result"]["steady_state"]["y"] == 2 and "steady_state_unchecked" in warning_codes(answer)


def test_a_failed_search_mentions_steady_state_files(daemon):
    problem = daemon.refuse("dsge/steady-state", {"model": "var y; model; y^2 = -1; end; steady;"}, "no_steady_state")
    assert problem["detail"].count("_steadystate.m") == 1


def test_a_start_that_is_not_a_number_is_replaced(daemon):
    text = "var y; parameters a; a = -1; model; y = 2; end; initval; y = sqrt(a); end;"
    assert steady(daemon, text)["result"]["steady_state"]["y"] == approx(2)


def test_a_homotopy_leaves_its_final_values(daemon):
    """Dynare 5.3 gives y = 20, a = 0.9."""
    text = """var y; varexo e; parameters a; a = 0.5; model; y = a*y(-1) + 1 + e; end;
        homotopy_setup; a, 0.9; e, 0, 1; end; steady(homotopy_mode=1, homotopy_steps=5);"""
    result = steady(daemon, text)["result"]
    assert (result["steady_state"]["y"], result["parameters"]["a"]) == approx((20, 0.9))


@pytest.mark.parametrize(
    "blocks, fields, expected",
    [
        ("shocks; var a; stderr -2; var b = 9; end;", {}, (4, 9, 0)),
        ("shocks; corr b, a = 0.5; var a = 4; var b = 9; end;", {}, (4, 9, 3)),
        ("shocks; var a, b = -1; var a = 4; var b = 9; end;", {}, (4, 9, -1)),
        ("shocks; var a = 4; var b = 9; corr a, b = 1; end;", {}, (4, 9, 6)),
        ("shocks; var a = 4; var b = 9; corr a, b = 0.5; end; shocks; var a = 16; end;", {}, (16, 9, 3)),
        ("shocks; var a = 4; var b = 9; corr a, b = 0.5; end;", {"shock_std_dev": {"a": 4}}, (16, 9, 6)),
        ("shocks; var a, b = 1; end; shocks(overwrite); var a = 1; var b = 2; end;", {}, (1, 2, 0)),
        ("s = 1;\nshocks; var a = s; var b = s; end;\ns = 5;", {}, (1, 1, 0)),
    ],
)
def test_the_covariance_of_the_shocks(daemon, blocks, fields, expected):
    text = "var x y; varexo a b; model; x = a; y = b; end;\n" + blocks
    moments = daemon.solve("dsge/moments", {"model": text, **fields})["result"]
    covariance = moments["correlation"]["x"]["y"] * moments["std_dev"]["x"] * moments["std_dev"]["y"]
    assert (moments["variance"]["x"], moments["variance"]["y"], covariance) == approx(expected)


SHIFTS = "var past future; varexo g; parameters p; p = 2; model; past = past(-1)/2 + g; future = future(+1)/2 + g; end;"


@pytest.mark.parametrize(
    "blocks, past, future",
    [
        ("initval; past = 8; future = 8; end;", [8, 4, 2], [8, 2, 4]),
        ("initval; g = 1; past = 8; end; steady;", [2, 2, 2], [2, 2, 2]),
        ("initval; past = 8; end; endval; g = 1; end; steady;", [8, 5, 3.5], [0, 2, 2]),
        ("initval; future = 8; end; endval; past = 1; end;", [0, 0, 0], [8, 2, 4]),
        ("initval; g = 1; end; steady; histval; past(0) = 8; end;", [8, 5, 3.5], [0, 2, 2]),
        ("steady_state_model; past = 2*g; future = 2*g; end; initval; g = 1; past = 9; end;", [2, 2, 2], [2, 2, 2]),
        ("steady_state_model; past = 2*g; future = 2*g; end; endval; g = 1; end;", [0, 1, 1.5], [0, 2, 2]),
    ],
)
def test_the_ends_of_a_path(daemon, blocks, past, future):
    paths = path(daemon, f"{SHIFTS} {blocks} periods 2; simul;")["paths"]
    assert paths == {"past": approx(past), "future": approx(future)}


def test_a_stochastic_file_starts_and_ends_at_the_steady_state(daemon):
    text = f"{SHIFTS} initval; past = 8; end; endval; g = 1; end; stoch_simul;"
    assert path(daemon, text, periods=2)["paths"]["past"] == approx([2, 2, 2])


def test_values_are_taken_at_the_set_up(daemon):
    text = f"""{SHIFTS} initval; past = 8; end; perfect_foresight_setup(periods=2);
        initval; past = 1; end; shocks; var g; periods 1; values 9; end; perfect_foresight_solver;"""
    assert path(daemon, text)["paths"]["past"] == approx([8, 4, 2])


def test_histval_reaches_long_lags_and_lagged_shocks(daemon):
    text = """var y; varexo e; model; y = y(-3) + e(-2); end;
        histval; y(0) = 1; y(-2) = 3; y(-7) = 9; e(0) = 20; e(-1) = 10; end; simul(periods=4);"""
    assert path(daemon, text)["paths"]["y"] == approx([1, 13, 20, 1, 13])


@pytest.mark.parametrize(
    "blocks, expected",
    [
        ("periods 1 2:3, 5; values 0.1 -1, (2*p);", [0, 0.1, -1, -1, 0, 4]),
        ("periods 1:4; values 1; end; shocks; var g; periods 2; values p;", [0, 1, 2, 1, 1, 0]),
        ("periods 1; values 1; end; shocks(overwrite); var g; periods 2; values 3;", [0, 0, 3, 0, 0, 0]),
        ("periods 0:1; values 1;", [1, 1, 0, 0, 0, 0]),
    ],
)
def test_deterministic_shocks(daemon, blocks, expected):
    assert path(daemon, f"{SHIFTS} shocks; var g; {blocks} end; simul(periods=5);")["exogenous"]["g"] == expected


@pytest.mark.parametrize("tag, option, expected", [("y > -1", "lmmcp", -1), ("y<-3", "lmmcp", -3), ("y>-1", "", -2)])
def test_mcp_tags_hold_under_lmmcp(daemon, tag, option, expected):
    text = f"""var y; varexo e; model; [mcp='{tag}'] y = e; end; shocks; var e; periods 1; values -2; end;
        perfect_foresight_setup(periods=2); perfect_foresight_solver({option});"""
    assert path(daemon, text)["paths"]["y"][1] == approx(expected)


def test_the_blocks_of_an_optimal_rule(daemon):
    """The loss is (1 + a)^2 + 3 a^2 + (1 + a) a, least at a = -0.3."""
    text = """var y i; varexo e; parameters a; a = 0; model; i = a*e; y = e + i; end; shocks; var e = 1; end;
        optim_weights; y 1; i 1 + 2; y, i 1; end; osr_params a; {} osr;"""
    for bounds, expected in [("", -0.3), ("osr_params_bounds; a, -0.1, Inf; end;", -0.1)]:
        result = daemon.solve("dsge/optimal-rule", {"model": text.format(bounds)})["result"]
        assert result["parameters"]["a"] == approx(expected, abs=1e-6)
