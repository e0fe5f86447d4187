"""A broken text is refused at its line and column, with the line quoted and a word on what to change."""

import pytest
from support.dynare import HEAD, around, path, refusal


def in_model(equations):
    return f"{HEAD}p = 1;\nmodel;\n{equations}\nend;"


@pytest.mark.parametrize(
    "text, words",
    [
        (around("p = 1\n‸q = 2;"), "`;` missing"),
        (around("p = 1 ‸steady;"), "`;` missing"),
        (around("parameters r\n‸r = 1;"), "`;` missing"),
        (around("var x\n‸varexo u;"), "`;` missing"),
        (around("p = 1; steady\n‸check;"), "`;` missing"),
        (around("p = 1; model_info\n‸p = 2;"), "`;` missing"),
        (around("p = 1; varobs y\n‸steady;"), "missing"),
        (around("p = (1 + 2‸;"), "`)`"),
        (around("p = 1 + ‸;"), "a number"),
        (around("@#for i in [1:3]\np = ‸@{i};\n@#endfor"), "write 1:n"),
        (around("p = 2^3‸^2;"), "(a^b)^c"),
        (around("p = ‸max(1);"), "two arguments"),
        (around("p = ‸normcdf(1, 2);"), "a mean"),
        (around("p = ‸y(-1);"), "no lead"),
        (around("‸y = 1;"), "a variable"),
        (around("parameters ‸Log;"), "a function"),
        (around("/* é */ p = ‸−1;"), "U+2212"),
        (around("‸\u00a0p = 1;"), "U+00A0"),
        (around("parameters ‸β;"), "U+03B2"),
        (around("p = 1; ‸/* open"), "*/"),
        (around("parameters r ‸$r;"), "never closed"),
        (around("x = ‸[1 2\np = 1;"), "never closed"),
        (around("x = ‸'text\np = 1;"), "never closed"),
        (around("initval; ‸p = 1; end;"), "a variable or a shock"),
        (around("histval; ‸y(1) = 1; end;"), "0, -1"),
        (around("histval; y(0) = 1; end; ‸endval; y = 1; end;"), "together"),
        (around("endval; y = 1; end; ‸initval; y = 1; end;"), "first"),
        (around("steady_state_model; ‸e = 1; end;"), "`initval`"),
        (around("shocks; var e; ‸0.1; end;"), "`stderr`"),
        (around("shocks; var e = 1; var ‸e; stderr 2; end;"), "already"),
        (around("shocks; var e; periods 1 2; ‸values 1; end;"), "one value for each"),
        (around("shocks; var e; periods 1:2; ‸values 1 2; end;"), "one value for each"),
        (around("shocks; var e; periods ‸3:2; values 1; end;"), "earlier"),
        (around("p = 1;") + "stoch_simul(irf=‸-1);", "whole number"),
        (around("p = 1;") + "stoch_simul(irf=1) ‸e;", "a shock"),
        (around("p = 1;") + "stoch_simul‸", "ends"),
        (HEAD + "‸model; y = e;", "`end;`"),
        (HEAD + "model; y = e;\n‸initval; y = 1; end;", "`end;`"),
        (in_model("y = p\n‸e = 1;"), "`;` missing"),
        (in_model("y = p +\ne ‸= 1;"), "second `=`"),
        (in_model("y = ‸p(1 + e);"), "`*`"),
        (in_model("y = ‸y(0.5);"), "whole number"),
        (in_model("# z = y; y = ‸z(-1);"), "no lead"),
        (in_model("[dynamic] ‸y = e;"), "[static] partner"),
        (in_model("y = e; [static] ‸y = 0;"), "[dynamic] partner"),
        (in_model("[mcp='y ‸= 0'] y = e;"), "`>`"),
    ],
)
def test_syntax(daemon, text, words):
    assert words in refusal(daemon, text, "syntax")["detail"]


@pytest.mark.parametrize(
    "text, reason, symbol, words",
    [
        ("var output; model; ‸outptu = 1; end;", "unknown_symbol", "outptu", "nearest name is output"),
        (in_model("y = ‸Inf;"), "unknown_symbol", "Inf", "not declared"),
        (in_model("y = ‸floor(e);"), "unknown_symbol", "floor", "not declared"),
        ("var y;\nh = 1;\nmodel; y = ‸h; end;", "unknown_symbol", "h", "MATLAB variable"),
        (around("initval; ‸Y = 1; end;"), "unknown_symbol", "Y", "nearest name is y"),
        (around("shocks; var ‸ee = 1; end;"), "unknown_symbol", "ee", "nearest name is e"),
        (around("set_param_value('‸pp', 1)"), "unknown_symbol", "pp", "nearest name is p"),
        (around("p = 1;") + "stoch_simul ‸yy;", "unknown_symbol", "yy", "nearest name is y"),
        (around("parameters ‸y;"), "redeclared", "y", "line 1"),
        (in_model("# ‸p = 1; y = e;"), "redeclared", "p", "a parameter"),
        ("var y ‸x; model; y = 1 + 0*x; y = 2; end;", "unused_variable", "x", "always 0"),
        (HEAD + "model; y = ‸p*e + p; end;", "no_value", "p", "_steadystate.m"),
        (around("p = 2*‸q; q = 1;"), "no_value", "q", "`parameters`"),
        (around("x = ‸z;\np = x;"), "no_value", "z", "`parameters`"),
        (around("q = -1; p = ‸sqrt(q);"), "no_value", "p", "real value"),
        (around("p = 1; initval; y = ‸q; end;"), "no_value", "q", "`parameters`"),
        (around("p = 1; shocks; var e; stderr ‸q; end;"), "no_value", "q", "`parameters`"),
        (around("p = 1; steady_state_model; y = ‸t; t = 0; end;"), "no_value", "t", "earlier"),
        ("var y; parameters a; model; y = ‸a; end; steady; a = 1;", "no_value", "a", "earlier"),
    ],
)
def test_a_name_at_fault(daemon, text, reason, symbol, words):
    problem = refusal(daemon, text, reason)
    assert problem["symbol"] == symbol and words in problem["detail"]


def test_the_counts_of_equations_and_variables(daemon):
    problem = refusal(daemon, "var y x w;\n‸model; # z = 1; y = z; x = 1; end;", "equation_count")
    assert (problem["equations"], problem["variables"]) == (2, 3) and "No equation uses: w" in problem["detail"]


@pytest.mark.parametrize("text", ["‸// nothing", "var y;\n‸stoch_simul; model; y = 1; end;", "‸model; end;"])
def test_no_model(daemon, text):
    refusal(daemon, text, "no_model")


def test_only_simulate_allows_a_linear_model_that_is_not(daemon):
    text = "var x y; model(linear); x = 2;\n[name='square'] ‸y = x^2; end;"
    refusal(daemon, text, "not_linear", "impulse-response")
    assert path(daemon, text.replace("‸", ""), periods=1)["paths"]["y"] == pytest.approx([4, 4])


@pytest.mark.parametrize(
    "entries", ["var e = -1;", "var e = Inf;", "var e, u = 1;", "var e = 1; var u = 1; corr e, u = 1.01;"]
)
def test_bad_covariance_points_at_the_last_block(daemon, entries):
    refusal(daemon, around(f"p = 1; varexo u; shocks; {entries} end;\n‸shocks; end;"), "bad_covariance")


@pytest.mark.parametrize(
    "keyword",
    """ramsey_model ramsey_policy discretionary_policy occbin_constraints occbin_setup external_function varexo_det
    trend_var mshocks initval_file histval_file load_params_and_steady_state change_type extended_path FORECAST
    Sigma_e=[1]""".split(),
)
def test_unsupported_statements(daemon, keyword):
    refusal(daemon, around(f"p = 1; ‸{keyword};"), "statement")


@pytest.mark.parametrize(
    "text",
    [
        in_model("y = ‸diff(e);"),
        in_model("y = ‸adl(e, 'a', 2);"),
        "‸var(deflator=a) y;",
        around("p = 1;") + "stoch_simul(‸partial_information);",
        around("p = 1;") + "simul(‸datafile=paths);",
    ],
)
def test_unsupported_operators_and_options(daemon, text):
    refusal(daemon, text, "statement")


@pytest.mark.parametrize("option", ["bandpass_filter", "bandpass_filter=[6 32]", "one_sided_hp_filter=1600"])
def test_other_filters_matter_only_to_moments_without_a_filter_of_their_own(daemon, option):
    text = around("p = 1; shocks; var e = 1; end;") + f"stoch_simul(‸{option});"
    refusal(daemon, text, "statement", "moments")
    moments = daemon.solve("dsge/moments", {"model": text.replace("‸", ""), "hp_filter": 0})["result"]
    assert moments["variance"]["y"] == pytest.approx(4 / 3)


def test_a_long_line_is_quoted_around_the_fault(daemon):
    detail = refusal(daemon, around("p = " + "1 + " * 5000 + "‸) + 1" + " + 1" * 5000 + ";"), "syntax")["detail"]
    *_, quoted, caret = detail.split("\n")
    assert len(detail) < 500 and quoted[len(caret) - 1] == ")"
