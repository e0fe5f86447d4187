"""MATLAB lines before the solving command: what is evaluated, skipped and refused."""

import math

import pytest
from scipy.stats import norm
from support.daemon import fault_pointers
from support.dynare import around, path, refusal, remarks, steady, value_of_p, warning

TABLE = {"table.txt": "% estimates\r\n  1.5e+000\t2, 3\r\n\r\n -4 5 6;\r\n"}


@pytest.mark.parametrize(
    "line, value",
    [
        ("x = 2^3^2", 64),
        ("x = 2^-1^2;", 0.25),
        ("x = -2.^2.*3./4;", -3),
        ("x = (1 ~= 2) + true + false;", 2),
        ("x = 3 == 3 < 2;", 1),
        ("x = pi + eps;", math.pi + 2**-52),
        ("x = norminv(0.9, 1, 2) + erfc(1);", norm.ppf(0.9, 1, 2) + math.erfc(1)),
        ("x = gamma(4) + gammaln(3);", 6 + math.log(2)),
        ("x = floor(-1.5) + ceil(1.2) + round(2.5) + mod(-1, 3) + power(2, 3) + real(1);", 14),
        ("a = 1, b = 2; x = a + b % + 4", 3),
        ("x = 1 + ... the rest is a comment\n 2; // x = 9", 3),
        ("x = (1 +\n 2)' /* ; */ * 2;", 6),
        ("label = 'it''s; 5% // x = 9'; x = 1;", 1),
        ("gamma = 3; eps = 2; x = gamma*eps;", 6),
        ("q = 4;\nx = q;", 4),
        ("verbatim;\nx = 1;\nx = x + 1; end;", 2),
        ("data = 2; sigma_e = 3; x = data*sigma_e;", 6),
    ],
)
def test_scalars_are_evaluated(daemon, line, value):
    assert value_of_p(daemon, f"{line}\np = x;") == pytest.approx(value, rel=1e-14)


def test_a_matlab_assignment_changes_the_workspace_and_not_the_parameter(daemon):
    answer = steady(daemon, around("p = 1;\nh = 2; p = 3; x = p;\nq = x + 10*p;"))
    assert answer["result"]["parameters"] == {"p": 1, "q": 13}
    assert "p (line 3)" in warning(answer, "parameter_not_set")


def test_set_param_value_changes_both(daemon):
    answer = steady(daemon, around("set_param_value('p', 2*3); x = p;\nq = x;"))
    assert answer["result"]["parameters"] == {"p": 6, "q": 6} and not remarks(answer)


def test_steady_state_model_changes_only_parameters(daemon):
    text = "t = 5;\nq = 1; steady_state_model; t = 2; q = t; end; p = 0; steady;\nx = q + t;\np = x + 10*q;"
    assert value_of_p(daemon, text) == 26


def test_a_model_local_variable_may_share_a_matlab_name(daemon):
    text = "var y; parameters p;\nz = 1;\nmodel; # z = 5; y = z + p; end;\nz = z + 1;\np = z;"
    assert steady(daemon, text)["result"]["steady_state"]["y"] == 7


@pytest.mark.parametrize(
    "line",
    [
        "close all; clc, clf",
        "format long; warning off; more off; hold on; tic; toc; pause(1); diary log.txt",
        "disp('a = 1; b'); display(3), fprintf('%d\\n', f(1))",
        "figure('Name', 'x'); subplot(2, 1, 1); plot(g(1)); title(['a' 'b'])",
        "resid(1); save results; addpath C:\\dynare\\matlab; global a b",
        "options_.nograph = 1; options_.steady.maxit = f(2);",
        "*/",
        "1 + exp(2)",
        "names = {'a', ...\n 'b'\n 'é'};",
        "s.field = 1; v(2) = 3; [a, ~, b] = f(1); m = load('absent.mat');",
    ],
)
def test_harmless_lines_are_skipped_with_one_warning(daemon, line):
    answer = steady(daemon, around(f"{line}\np = 1;"))
    assert answer["result"]["parameters"]["p"] == 1
    assert remarks(answer) == {"matlab_skipped"} and "line 2" in warning(answer, "matlab_skipped")


@pytest.mark.parametrize("line", ["clear", "clear all;"])
def test_clear_is_skipped_only_before_the_declarations(daemon, line):
    assert remarks(steady(daemon, f"{line}\n" + around("p = 1;"))) == {"matlab_skipped"}
    refusal(daemon, around(f"‸{line}\np = 1;"), "matlab")


@pytest.mark.parametrize(
    "line",
    [
        "‸load calibration.mat",
        "‸load('absent.txt')",
        "‸eval('p = 2')",
        "‸cd ..",
        "‸if p == 1",
        "‸for i = 1:3",
        "‸for (i = 1:3)",
        "‸while true",
        "‸switch p",
        "‸try",
        "‸system('true')",
        "‸!true",
        "x = 1; ‸my_script",
        "‸my_function(p);",
        "‸1 + my_function(p)",
        "‸M_.params(1) = 2;",
        "‸oo_.steady_state = 1;",
        "‸[a, M_] = f(1);",
        "‸options_ = other;",
        "‸set_param_value(name, 2)",
        "x = 1; ‸x += 1;",
        "x = 1; ‸x++;",
        "‸end;",
    ]
    + [f"‸options_.{option} = 1;" for option in "order loglinear hp_filter periods linear".split()],
)
def test_what_could_change_the_model_is_refused(daemon, line):
    refusal(daemon, around(f"p = 1;\n{line}"), "matlab")


@pytest.mark.parametrize(
    "lines",
    [
        "‸x = f(1);\nz = 2*x;\nq = z + 1; p = q;",
        "x = 1; ‸x(2) = 5;\np = x;",
        "x = [1 2]; ‸x(2) = 5;\np = x(1);",
        "x = 1; ‸[w, x] = f(1);\np = x;",
        "‸s = load('absent.mat');\nx = s.a.b(2);\np = x;",
        "‸s = load('absent.mat');\np = s.a;",
        "‸x = 'text';\np = x;",
        "v = [1 2]; ‸x = 2*v;\np = x(1);",
        "v = [1 2];\np = ‸v;",
        "‸v = [1 2; 3];\np = v(1);",
        "p = 1 + ‸f(2, [3 4]);",
        "x = [1 2; 3 4];\np = ‸sum(x);",
        "‸x = mean([1 2], 1);\np = x;",
        "‸x = f(1);\np = mean([x 1]);",
        "‸set_param_value('p', f(1));",
        "p = 1;\n‸options_.qz_criterium = f(1);",
        "p = 1;\n‸x = f(1);\ninitval; y = x; end;",
        "p = 1;\n‸x = f(1);\nshocks; var e; stderr x; end;",
        "p = 1; steady_state_model; ‸[y, t] = f(1); end;",
    ],
)
def test_an_unknown_value_is_refused_at_its_origin(daemon, lines):
    assert "`parameters`" in refusal(daemon, around(lines), "matlab")["detail"]


@pytest.mark.parametrize(
    "lines",
    [
        "x = f(1);\nq = x; p = 1;",
        "x = f(1);\np = x; p = 1;",
        "x = f(1);\np = 1 + 0*x;",
        "p = 1; initval; y = unset; end; steady_state_model; y = 0; end;",
        "p = 1; shocks; var e = unset; end; shocks; var e = 1; end;",
    ],
)
def test_an_unknown_value_that_nothing_needs_does_no_harm(daemon, lines):
    assert value_of_p(daemon, lines) == 1


def test_the_request_can_supply_an_unknown_or_unset_value(daemon):
    assert value_of_p(daemon, "x = f(1);\np = x + z;", parameters={"x": 1, "z": 2}) == 3
    assert value_of_p(daemon, "x = f(1);\np = x + z;", parameters={"p": 4}) == 4
    assert value_of_p(daemon, "h = 1; q = 2; x = q;\np = x;", parameters={"q": 5}) == 5
    assert value_of_p(daemon, "p = 1; shocks; var e = unset; end;", shock_std_dev={"e": 1}) == 1


@pytest.mark.parametrize(
    "lines, value",
    [
        ("x = [1 2; 3 4];\np = x(2, 1) + 10*x(3);", 23),
        ("x = [1, 2 % first\n 3, 4\n];\np = x(1, 2);", 2),
        ("x = [1 -2 - 3 +4];\np = x(2) + 10*x(3);", 35),
        ("a = 2; x = [a (a + 1) a^3]; a = 9;\np = x(2) + x(3);", 11),
        ("x = [1 2 3; 4 5 6]';\np = x(3, 2) + 10*x(2);", 26),
        ("x = [7]; z = x;\np = z + z(1);", 14),
        ("x = [1 2]; z = x; x = 5;\np = z(2) + x;", 7),
        ("x = [10 20 30]; i = 2; z = x(i + 1);\np = z;", 30),
        ("a = 1; x = mean([a,4]);\np = x;", 2.5),
        ("x = [1; 2; 4];\nq = 3; p = sum(x) + mean([q 5]);", 11),
        ("load table.txt\np = table(1) + table(2);", -2.5),
        ("load table.txt; copy = table;\np = copy(2, 3);", 6),
        ("load('table.txt');\np = table(3);", 2),
        ("load -ascii 'table.txt'\np = table(3);", 2),
        ("x = load(\"table.txt\", '-ascii'); set_param_value('p', x(1, 3))", 3),
    ],
)
def test_arrays_and_tables(daemon, lines, value):
    answer = steady(daemon, around(lines), files=TABLE)
    assert answer["result"]["parameters"]["p"] == value and not remarks(answer)


def test_a_matrix_on_two_lines_is_not_averaged_as_one_row(daemon):
    refusal(daemon, around("‸x = mean([1 2\n3 4]);\np = x(1);"), "matlab")
    assert value_of_p(daemon, "x = mean([1 2 ...\n3 4]);\np = x(1);") == 2.5


def test_load_names_its_variable_as_matlab_does(daemon):
    assert value_of_p(daemon, "load data/2020-q1.txt\np = X2020_q1;", files={"data/2020-q1.txt": "0.25"}) == 0.25


def test_an_index_follows_an_override_and_an_array_takes_none(daemon):
    lines = "x = [10 20 30]; i = 1;\np = x(i);"
    assert value_of_p(daemon, lines, parameters={"i": 3}) == 30
    problem = daemon.refuse("dsge/steady-state", {"model": around(lines), "parameters": {"x": 1}})
    assert fault_pointers(problem) == ["/parameters/x"]


@pytest.mark.parametrize("index", ["0", "7", "1.5", "3, 1", "1, 4"])
def test_an_index_outside_the_array_has_no_value(daemon, index):
    problem = refusal(daemon, around(f"load table.txt\np = ‸table({index});"), "no_value", files=TABLE)
    assert problem["symbol"] == "table"


@pytest.mark.parametrize(
    "table, line", [("", 1), ("1 2\n3", 2), ("rho 0.9", 1), ("1\n1-2", 2), ("0,25;1,5", 1), ("0,25\t1", 1), ("1,,2", 1)]
)
def test_a_file_that_is_no_table_of_numbers_is_not_loaded(daemon, table, line):
    problem = refusal(daemon, around("‸load t.txt\np = 1;"), "matlab", files={"t.txt": table})
    assert f"line {line} of t.txt" in problem["detail"]
    refusal(daemon, around("‸t = load('t.txt');\np = t(1);"), "matlab", files={"t.txt": table})


def test_an_array_gives_a_shock_a_value_for_each_period(daemon):
    text = around("p = 1;\nv = [3 2 1];\nshocks; var e; periods 2:4; values (v); end;") + "simul(periods=5);"
    assert path(daemon, text)["exogenous"]["e"] == [0, 0, 3, 2, 1, 0]
