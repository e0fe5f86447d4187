"""Every limit on a text, at it and past it, on a daemon whose memory and processor time are capped."""

import pytest
from support.dynare import around, steady, value_of_p

MB = 1 << 20


def loop(count, body, name="i"):
    return f"\n@#for {name} in 1:{count}\n{body}\n@#endfor\n"


def padded(size):
    text = around("p = 1;") + "//"
    return text + " " * (size - len(text))


def includes(depth):
    files = {f"f{i}": f'@#include "f{i + 1}"' for i in range(1, depth)}
    return {"model": around('@#include "f1"'), "files": {**files, f"f{depth}": "p = 1;"}}


def calls(depth):
    chain = "".join(f"@#define f{i}(x) = f{i + 1}(x)\n" for i in range(1, depth))
    return around(f"{chain}@#define f{depth}(x) = x\np = @{{f1(1)}};")


def variables(count):
    return "var" + loop(count, "x@{i}") + "; model;" + loop(count, "x@{i} = 1;") + "end;"


def with_auxiliaries(count):
    """A variable with a lag of k counts k times."""
    lags = [200] * 14 + [199, count - 2999]
    equations = "".join(f"x{i} = x{i}(-{lag})/2;" for i, lag in enumerate(lags))
    return f"var {' '.join(f'x{i}' for i in range(len(lags)))}; model; {equations} end;"


SIZED = {
    "bytes": (2 * MB, padded, "2097152"),
    "bytes with files": (2 * MB, lambda n: {"model": padded(MB), "files": {"f": " " * (n - MB)}}, "2 MB"),
    "files": (64, lambda n: {"model": around("p = 1;"), "files": {f"f{i}": "" for i in range(n)}}, "64"),
    "expanded bytes": (15, lambda n: around("p = 1;" + loop(n, "//" + " " * MB)), "16 MB"),
    "macro steps": (999_999, lambda n: around("p = 1;" + loop(n, "")), "1000000"),
    "array elements": (1_000_000, lambda n: around(f"@#define v = 1:{n}\np = 1;"), "1000000"),
    "includes": (32, includes, "32"),
    "calls": (32, calls, "32"),
    "brackets": (256, lambda n: around(f"p = {'(' * n}1{')' * n};"), "256"),
    "calls in the model": (256, lambda n: f"var y; model; y = {'abs(' * n}1{')' * n}; end;", "256"),
    "signs": (256, lambda n: around(f"p = {'-' * n}1;"), "256"),
    "brackets in MATLAB": (256, lambda n: around(f"x = {'(' * n}1{')' * n};\np = x;"), "256"),
    "brackets in macros": (256, lambda n: around(f"p = @{{{'(' * n}1{')' * n}}};"), "256"),
    "nested directives": (256, lambda n: around("@#if 1\n" * n + "p = 1;\n" + "@#endif\n" * n), "256"),
    "lag": (200, lambda n: f"var y; model; y = y(-{n})/2; end;", "200"),
    "lead of a shock": (200, lambda n: f"var y; varexo e; model; y = e({n}); end;", "200"),
    "expectation": (200, lambda n: f"var y; model; y = EXPECTATION(-{n})(y)/2; end;", "200"),
    "variables": (3000, variables, "3000"),
    "variables with auxiliaries": (3000, with_auxiliaries, "3000"),
    "shocks": (2999, lambda n: around("p = 1; varexo" + loop(n, "e@{i}") + ";"), "3000"),
    "length of a name": (256, lambda n: around(f"p = 1; parameters {'a' * n};"), "256"),
    "assignments": (200_000, lambda n: around(loop(n, "p = 1;")), "200000"),
    "steady commands": (1000, lambda n: around("p = 1;" + "steady;" * n), "1000"),
    "date of a shock": (20_000, lambda n: around(f"p = 1; shocks; var e; periods {n}; values 1; end;"), "20000"),
    "dates of shocks": (
        50,
        lambda n: around("p = 1; shocks;" + "var e; periods 1:20000; values 1;" * n + "end;"),
        "1000000",
    ),
    "horizon": (
        10_000,
        lambda n: around("p = 1;") + f"stoch_simul(conditional_variance_decomposition=[1:{n}]);",
        "10000",
    ),
    "elements of a table": (
        1_000_000,
        lambda n: {"model": around("load t\np = t(1);"), "files": {"t": "1 " * n}},
        "1000000",
    ),
}


def scenario(made):
    return made if isinstance(made, dict) else {"model": made}


def assert_too_large(daemon, made, limit, analysis="steady-state"):
    response = daemon.ask(f"dsge/{analysis}", scenario(made))
    assert (response.status, response.json["code"]) == (413, "too_large"), response.text[:1000]
    assert limit in response.json["detail"].split("\n")[0]


@pytest.mark.parametrize("name", SIZED)
def test_a_limit_is_reached_and_not_passed(capped, name):
    most, make, limit = SIZED[name]
    capped.solve("dsge/steady-state", scenario(make(most)), check=False)
    assert_too_large(capped, make(most + 1), limit)


RUNAWAYS = {
    "nested loops": (around(loop(100_000, loop(100_000, "", "j"))), "1000000"),
    "a huge range": (around("@#define v = 1:1e18"), "1000000"),
    "a doubling string": (around('@#define s = "x"' + loop(99, "@#define s = s + s")), "MB"),
    "a doubling array": (around("@#define v = [1]" + loop(99, "@#define v = [v, v]")), "1000000"),
    "all pairs": (around("@#define v = (1:2000)*(1:2000)"), "1000000"),
    "a file that includes itself": ({"model": '@#include "f"', "files": {"f": '@#include "f"'}}, "32"),
    "a function that calls itself": (around("@#define f(x) = f(x)\n@{f(1)}"), "32"),
    "a million brackets": (around("p = " + "(" * 1_000_000), "256"),
    "a chain of powers": (around("p = 2" + "^-2" * 100_000 + ";"), "256"),
    "nodes": ("var y; model; y = y" + loop(2100, "+ y" * 1000) + "; end;", "2000000"),
    "nodes of assignments": (around("q = 1;" + loop(2100, "p = q" + "+ q" * 1000 + ";")), "2000000"),
    "names": (around("parameters" + loop(100_000, "a@{i}") + ";"), "100000"),
    "equations": ("var y; model;" + loop(100_000, "y = 1;") + "end;", "3000"),
}


@pytest.mark.parametrize("name", RUNAWAYS)
def test_a_runaway_text_is_stopped(capped, name):
    assert_too_large(capped, *RUNAWAYS[name])


def test_a_path_and_a_result_have_their_limits(capped):
    assert_too_large(capped, {"model": variables(251), "periods": 20_000}, "5000000", "simulate")
    text = variables(501).replace("= 1;", "= e;").replace("model;", "varexo e; model;") + "shocks; var e = 1; end;"
    assert_too_large(capped, {"model": text, "periods": 10_000}, "5000000", "impulse-response")


def test_long_sums_do_not_recurse(capped):
    assert value_of_p(capped, "q = 1; p = q" + " + q" * 99_999 + ";") == 100_000
    assert value_of_p(capped, "p = @{1" + " + 1" * 99_999 + "};") == 100_000
    text = "var y; model; y = 1" + loop(10_000, "+ y(-1)/@{2*i*(i + 1)}") + "; end;"
    assert steady(capped, text)["result"]["steady_state"]["y"] == pytest.approx(1 / (1 - 5000 / 10_001), rel=1e-12)


def test_a_long_line_of_skipped_matlab_takes_linear_time(capped):
    assert value_of_p(capped, "x = f(1); " * 150_000 + "\np = 1;") == 1
