"""The macro processor."""

import pytest
from support.dynare import HEAD, TAIL, around, refusal, steady, value_of_p


@pytest.mark.parametrize(
    "expression, value",
    [
        ("7/2", 3.5),
        ("-2^2 + 1", -3),
        ("2^-1", 0.5),
        ("1/3", 0.333333333333333),
        ("1e20", 1e20),
        ("mod(7, 4) + min(1, 2) + max(1, 2)", 6),
        ("floor(1.5) + ceil(1.5) + round(2.5) + trunc(-1.5)", 5),
        ("abs(-2)*sign(-3) + exp(0) + log(1) + sqrt(9)", 2),
        ("sum(1:4)", 10),
        ("sum(10:-3:1)", 22),
        ("length(3:1)", 0),
        ("sum(1:2 + 1)", 6),
        ("sum([1, 2] | [2, 3])", 6),
        ("sum([1, 2] & [2, 3])", 2),
        ("sum([1, 2] + [2, 3])", 8),
        ("sum([1, 2, 3] - [2])", 4),
        ("length([1, 2]*[3, 4, 5])", 6),
        ("sum([a*b for (a, b) in [1, 2]*[3, 4]])", 21),
        ("sum([i^2 for i in 1:4 when i != 2])", 26),
        ("sum([i in 1:4 when i > 2])", 7),
        ("v[2] + sum(v[2:3])", 70),
        ('length("ab" + "c")', 3),
        ('(real) "1.5" + (real) true', 2.5),
        ('(string) 1 + "2"', 12),
        ("twice(twice(3))", 12),
    ],
)
def test_expressions(daemon, expression, value):
    text = f"@#define v = [10, 20, 30]\n@#define twice(x) = 2*x\np = @{{{expression}}};"
    assert value_of_p(daemon, text) == value


@pytest.mark.parametrize(
    "condition, holds",
    [
        ("2", True),
        ("0", False),
        ("1 == true", False),
        ("(bool) 1 == true", True),
        ("true || false && false", True),
        ("!0 && 1 < 2 == true", True),
        ('"a" < "b"', True),
        ("2 in 1:3", True),
        ('(1, "a") in [(1, "a")]', True),
        ("isempty([])", True),
        ("defined(flag) && flag == 1", True),
        ("defined(other) && other", False),
        ('(string) [1, 2] == "[1, 2]"', True),
    ],
)
def test_conditions(daemon, condition, holds):
    assert value_of_p(daemon, f"@#define flag\n@#if {condition}\np = 1;\n@#else\np = 0;\n@#endif") == holds


@pytest.mark.parametrize(
    "text, value",
    [
        ("  @# DEFINE x = 1 + \\\\\n 2 // a comment\np = @{x};", 3),
        ("/*\n@#define x = 4\n*/\n// @#define x = 5\np = @{x};", 4),
        ("@#ifdef x\np = 1;\n@#elseif 0\np = 2;\n@#elseif 1\np = 3;\n@#else\np = 4;\n@#endif", 3),
        ("@#ifndef x\np = 1;\n@#endif", 1),
        ("p = 0\n@#for i in 1:5 when mod(i, 2)\n+ @{i}\n@#endfor\n;", 9),
        ('p = 0\n@#for (a, b) in [(1, "*2"), (3, "*4")]\n+ @{a}@{b}\n@#endfor\n;', 14),
        ('@#echo "hello"\n@#echomacrovars\n@#includepath "lib"\np = 1;', 1),
        ('@#if 0\n@#error "no"\n@#include "absent"\n@{undefined}\n@#endif\np = 1;', 1),
    ],
)
def test_directives(daemon, text, value):
    assert value_of_p(daemon, text) == value


@pytest.mark.parametrize("defines, value", [({}, 1), ({"n": 5}, 5), ({"on": False}, -2), ({"s": "-"}, -1)])
def test_defines_are_pinned(daemon, defines, value):
    text = '@#define n = 1\n@#define on = true\n@#define s = "+"\n@#if on\np = @{s}@{n};\n@#else\np = -2;\n@#endif'
    assert value_of_p(daemon, text, defines=defines) == value


def test_includes_nest_and_share_their_variables(daemon):
    files = {"a/outer.inc": '@#define x = 2\n@#include "inner" + ".inc"', "inner.inc": "p = @{x}; // no line end"}
    assert value_of_p(daemon, '@#include "a/outer.inc"\np = p*@{x};', files=files) == 4


@pytest.mark.parametrize("name", ["part.inc", "./Part.inc", "README.md"])
def test_an_include_needs_the_exact_key(daemon, name):
    refusal(daemon, around(f'‸@#include "{name}"'), "missing_include", files={"Part.inc": "p = 1;"})


def test_a_fault_in_an_included_text_names_its_file(daemon):
    scenario = {"model": around('@#include "part"'), "files": {"part": "\n\np = 1 2;"}}
    problem = daemon.refuse("dsge/steady-state", scenario, "model_syntax")
    assert (problem["file"], problem["line"], problem["column"]) == ("part", 3, 7)


def test_places_are_those_of_the_text_before_expansion(daemon):
    text = '@#define long = "1 + 2 + 3"\n@#for i in 1:9\nq = @{i};\n@#endfor\np = @{long} ‸4;'
    refusal(daemon, around(text), "syntax")


@pytest.mark.parametrize(
    "text, words",
    [
        ("// @{‸absent}", "not defined"),
        ('‸@#error "choose a case"', "choose a case"),
        ("‸@#if 1", "@#endif"),
        ("‸@#endfor", "no open"),
        ("@#for i in 1:2\n‸@#endif", "@#endfor"),
        ("‸@#defin x = 1", "not a directive"),
        ("@#define x = 1‸;", "no `;`"),
        ("p = ‸@{1;", "`}`"),
        ('@#if ‸"text"\n@#endif', "a string"),
        ("@#for i in ‸3\n@#endfor", "array"),
        ('@#define x = 1 ‸+ "a"', "a string"),
        ("@#define v = [1]\n@#define x = v‸[2]", "index"),
        ("@#define x = ‸f(1)", "no macro function"),
    ],
)
def test_faults(daemon, text, words):
    assert words in refusal(daemon, around(text), "macro")["detail"]


def test_a_loop_writes_declarations_and_equations(daemon):
    loop = '@#for c in ["de", "fr"]\n{}\n@#endfor\n'.format
    text = "var\n" + loop("y_@{c}") + ";\nmodel;\n" + loop('y_@{c} = @{length(c) + (real) (c == "fr")};') + "end;"
    assert steady(daemon, text)["result"]["steady_state"] == {"y_de": 2, "y_fr": 3}


def test_macros_after_the_solving_command_are_still_expanded(daemon):
    refusal(daemon, HEAD + "p = 1;" + TAIL + "stoch_simul;\n@{‸absent}", "macro")
