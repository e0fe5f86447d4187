"""Bytes, comments, declarations, expressions and the reading point."""

import math
import random

import pytest
from scipy.stats import norm
from support.daemon import warning_codes
from support.dynare import HEAD, TAIL, around, remarks, responses, steady, value_of_p, warning

CLEAN = around("p = 2; // déjà vu\n/* à\nla */ q = 3;") + "shocks; var e = 1; end;\nstoch_simul(irf=3);\n"


@pytest.mark.parametrize(
    "saved",
    [
        CLEAN.encode("latin-1"),
        CLEAN.encode("utf-8-sig"),
        CLEAN.replace("\n", "\r\n").encode("latin-1"),
        CLEAN.replace("\n", "\r").encode(),
        CLEAN.replace(" ", "\t").encode() + b"\x1a",
        CLEAN.replace(";", ";;").rstrip().encode(),
    ],
)
def test_a_file_reads_alike_however_it_was_saved(daemon, saved):
    answer = daemon.solve("dsge/impulse-response", saved, "text/plain")
    assert answer["result"]["irf"]["e"]["y"] == pytest.approx([2, 1, 0.5])
    assert not answer["warnings"]


@pytest.mark.parametrize(
    "text, value",
    [
        ("p = 1; // p = 2;\n% p = 3;", 1),
        ("/* /* */ p = 1; /* p = 2; **/", 1),
        ("p = 1; // /*\np = 2;", 2),
        ("p = 1;\n%{\np = 2;\n%}", 2),
        ("p = 1 /* ; */ + % ;\n 2;", 3),
        ("parameters r $5\\%//$ (long_name='50% /* of', unit=\"//\"), s; p = 4;", 4),
    ],
)
def test_comments(daemon, text, value):
    assert value_of_p(daemon, text) == value


@pytest.mark.parametrize(
    "expression, value",
    [
        ("-q^2", -4),
        ("q^-1*3", 1.5),
        ("q^-q^3", 2**-8),
        ("12/q*3", 18),
        ("7 - q - 1", 4),
        ("+-+q*-3", 6),
        ("1 < q == 1", 1),
        ("3 > q > 1", 0),
        ("(q <= 2) + (q >= 3) + (q != 2) + (1 + 1 == q)", 2),
        ("1. + .5 + 1e-3 + 1d-1 + 2D+1", 21.601),
        ("EXP(q) + Ln(q) + log(q) + log10(q)", math.exp(2) + 2 * math.log(2) + math.log10(2)),
        ("sqrt(q) + cbrt(-8*q) + abs(-q) + sign(-q)", 2**0.5 - 16 ** (1 / 3) + 1),
        ("sin(q) + cos(q) + tan(q) + erf(q)", math.sin(2) + math.cos(2) + math.tan(2) + math.erf(2)),
        ("asin(1/q) + 2*acos(1/q) + atan(q)", 5 * math.pi / 6 + math.atan(2)),
        ("max(q, 3) + 10*min(q, Inf)", 23),
        ("normcdf(q) + normcdf(q, 1, 3)", norm.cdf(2) + norm.cdf(2, 1, 3)),
        ("normpdf(q) + normpdf(q, 1, 3)", norm.pdf(2) + norm.pdf(2, 1, 3)),
        ("log(-3*q) - log(-q)", math.log(3)),
        ("1 + 0*unset + 0/unset + unset*0", 1),
        ("pi + gamma(5) + norminv(0.9)", math.pi + 24 + norm.ppf(0.9)),
    ],
)
def test_expressions(daemon, expression, value):
    assert value_of_p(daemon, f"q = 2; p = {expression};") == pytest.approx(value, rel=1e-14)


def random_expression(draw, depth):
    if depth == 0:
        return draw.choice(["q", "1.5", "3", "0.25"])
    left, right = random_expression(draw, depth - 1), random_expression(draw, draw.randrange(depth))
    forms = ["{} + {}", "{} - {}", "{}*{}", "-{}*({})", "({})/(1 + ({})^2)", "max({}, {})", "{} - abs({})^1.5"]
    return draw.choice(forms).format(left, right)


def test_random_expressions_agree_with_python_in_dynare_and_in_matlab(daemon):
    draw = random.Random(5)
    texts = [random_expression(draw, 4) for _ in range(150)]
    lines = [f"parameters d{i} m{i}; d{i} = {text};\nx = {text};\nm{i} = x;" for i, text in enumerate(texts)]
    found = steady(daemon, around("p = 1; q = 0.7;\n" + "\n".join(lines)))["result"]["parameters"]
    for i, text in enumerate(texts):
        expected = pytest.approx(eval(text.replace("^", "**"), {"q": 0.7}), rel=1e-12, abs=1e-12)
        assert found[f"d{i}"] == expected and found[f"m{i}"] == expected, text


def test_an_assignment_is_evaluated_once_and_may_read_current_values(daemon):
    assert value_of_p(daemon, "q = 1; initval; y = 3; e = y + 1; end; p = q + y + e; q = 50;") == 8


def test_steady_replaces_the_current_values(daemon):
    text = "var y; parameters a b; a = 1; steady; b = y; a = 5; model; y = a + y(-1)/2; end;"
    result = steady(daemon, text)["result"]
    assert (result["parameters"]["b"], result["steady_state"]["y"]) == pytest.approx((2, 10))


def test_a_parameter_of_the_dynamics_alone_may_be_set_after_steady(daemon):
    text = "var y; parameters a; model; y = 1 + a*(y(-1) - y); end; steady; a = 0.5;"
    assert steady(daemon, text)["result"]["steady_state"] == {"y": 1}


def test_common_words_can_be_declared_and_names_keep_their_case(daemon):
    names = "pi beta gamma i e eps Beta inf sigma_e data check diff".split()
    values = "".join(f"{name} = {i};" for i, name in enumerate(names))
    text = f"VAR y; Parameters {' '.join(names)}; {values} MODEL; y = {'+'.join(names)}; END;"
    result = steady(daemon, text)["result"]
    assert result["parameters"] == {name: i for i, name in enumerate(names)}
    assert result["steady_state"]["y"] == sum(range(len(names)))


def test_declarations_and_model_blocks_join(daemon):
    text = "var b, a b; model; # z = 2; b = z; end; var c a; parameters idle; model; a = z*b; c - 7; end;"
    result = steady(daemon, text)["result"]
    assert list(result["steady_state"].items()) == [("b", 2), ("a", 4), ("c", 7)]
    assert result["parameters"] == {"idle": None}


@pytest.mark.parametrize(
    "statement",
    [
        "varobs y;",
        "estimated_params; p, 0.5, , , beta_pdf, 0.5, 0.1; stderr e, inv_gamma_pdf, 1, inf; end;",
        "estimated_params_init(use_calibration); end; estimated_params_bounds; p, 0, 1; end;",
        "observation_trends; y (p); end;",
        "write_latex_dynamic_model(write_equation_tags); write_latex_parameter_table; collect_latex_files;",
        "model_info; model_diagnostics; identification(ar=3); model_local_variable z $z$;",
        "planner_objective y^2; save_params_and_steady_state('out.txt');",
        "shock_groups(name=g); 'all shocks' = e; end;",
        "homotopy_setup; p, 9; end; steady;",
        "shocks; var y; stderr 0.1; end;",
        "steady(solve_algo=4, maxit=100); check(solve_algo=1);",
        "model(use_dll, block, bytecode, cutoff=1e-12, mfs=2, no_static); end;",
    ],
)
def test_what_cannot_change_an_answer_is_skipped_in_silence(daemon, statement):
    answer = steady(daemon, around(f"p = 1;\n{statement}\np = p + 1;"))
    assert answer["result"]["parameters"]["p"] == 2 and not remarks(answer)


@pytest.mark.parametrize(
    "command", ["stoch_simul;", "simul(periods=5);", "perfect_foresight_solver;", "osr;", "estimation(datafile=d) y;"]
)
def test_reading_stops_at_the_first_solving_command(daemon, command):
    text = around("p = 1;") + command
    assert "rest_ignored" not in warning_codes(steady(daemon, text + " ;\n// a comment\n/* another */"))
    answer = steady(daemon, text + "\np = 2; for ' − ((")
    assert answer["result"]["parameters"]["p"] == 1
    assert "line 5" in warning(answer, "rest_ignored")
    assert ("estimation_ignored" in warning_codes(answer)) == command.startswith("estimation")


@pytest.mark.parametrize(
    "term, command, codes",
    [
        ("e^2", "stoch_simul;", {"first_order_only"}),
        ("e^2", "stoch_simul(order=3, pruning);", {"first_order_only"}),
        ("e^2", "stoch_simul(ORDER=1, nograph, graph_format=(eps, pdf), linear);", set()),
        ("0", "stoch_simul;", set()),
        ("0", "stoch_simul(periods=1000, drop=10);", {"theoretical_moments"}),
        ("0", "periods 1000; stoch_simul;", {"theoretical_moments"}),
        ("0", "stoch_simul(periods=0);", set()),
        ("0", "stoch_simul(novelty=[1, 2]);", {"option_ignored"}),
        ("0", "varexo idle;", {"unused_shock"}),
    ],
)
def test_warnings(daemon, term, command, codes):
    text = f"var y; varexo e; model; y = y(-1)/2 + e + {term}; end; shocks; var e = 1; end; {command}"
    assert warning_codes(daemon.solve("dsge/moments", {"model": text})) == codes


def test_the_solving_command_gives_the_defaults(daemon):
    text = """var y x; varexo e u; model; y = e + u; x = y(-1); end; shocks; var e = 1; var u = 1; end;
        stoch_simul(irf=2, irf_shocks=(u), ar=3, conditional_variance_decomposition=[1:2:5, 8]) x, x;"""
    assert responses(daemon, text)["irf"] == {"u": {"x": pytest.approx([0, 1])}}
    moments = daemon.solve("dsge/moments", {"model": text})["result"]
    assert len(moments["autocorrelation"]["x"]) == 3
    assert len(moments["conditional_variance_decomposition"]["x"]["e"]) == 4


@pytest.mark.parametrize(
    "command", ["stoch_simul(qz_criterium=1.2);", "check(qz_criterium=1.2);", "options_.qz_criterium = 1 + 0.2;"]
)
def test_qz_criterium(daemon, command):
    text = "var y; varexo e; model; y = 1.1*y(-1) + e; end;\n"
    assert daemon.solve("dsge/check", {"model": text})["result"]["verdict"] == "no_stable_solution"
    assert daemon.solve("dsge/check", {"model": text + command})["result"]["verdict"] == "unique"


def test_an_override_equals_an_edit(daemon):
    text = HEAD + "q = {}; p = 2*q; initval; e = q; end; shocks; var e; stderr p; end;" + TAIL
    assert responses(daemon, text.format(1), parameters={"q": 3}) == responses(daemon, text.format(3))
