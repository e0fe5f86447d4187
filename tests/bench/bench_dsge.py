"""A client's own model, beside Dynare on Octave.

Smets and Wouters's file is not ours to ship. Set DSGE_MOD to a clone of Johannes Pfeifer's collection to time it;
without that, a linear model with about as many variables stands in.
"""

import json
import os
import re
import statistics
import tempfile
from collections.abc import Iterator
from pathlib import Path

import numpy as np

from dynare_peer import run_dynare
from harness import Row, time_analysis
from support.contract import ANALYSES, ROOT
from support.daemon import Daemon

SMETS_WOUTERS_MEANS = "constepinf = 0.7; constebeta = 0.742; ctrend = 0.3982;\n"

WARM_SOLVE = """
    options_.qz_criterium = 1.000001; seconds = [];
    for round = 1:{repeats}
        tic; [dr, info] = resol(0, M_, options_, oo_); seconds(end + 1) = toc;
    end
    answer.seconds = median(seconds); answer.total = sum(seconds);
    answer.response = oo_.irfs.{variable}_{shock};
"""

WARM_PATH = """
    tic; perfect_foresight_setup; perfect_foresight_solver; answer.seconds = toc;
    answer.path = oo_.endo_simul(1, 1:40);
"""


def medium_model() -> tuple[str, str, str, str, str]:
    """Its name, its text, a parameter to change, and a variable and a shock to compare."""
    command = "\nstoch_simul(order=1, irf=20, nograph, noprint, nomoments);\n"
    if "DSGE_MOD" not in os.environ:
        return "5 banks (43 variables)", ring_of_banks(5), "contagion", "y", "e1"
    text = (Path(os.environ["DSGE_MOD"]) / "Smets_Wouters_2007/Smets_Wouters_2007.mod").read_text("latin-1")
    text = re.split(r"(?m)^estimated_params", text)[0].replace("model(linear)", SMETS_WOUTERS_MEANS + "model(linear)")
    return "Smets-Wouters", text + command, "crpi", "y", "ea"


def ring_of_banks(count: int) -> str:
    cases = json.loads((ROOT / "tests/cases/dsge.json").read_text())
    (text,) = [case["body"]["model"] for case in cases if case["name"].startswith("eighty banks")]
    text = text.replace("@#define n = 80", f"@#define n = {count}").partition("stoch_simul")[0]
    return text + "stoch_simul(irf=20, irf_shocks=(e_i, e1), nomoments, nograph, noprint) y i loans1;\n"


def solve_seconds(scenarios: list[dict]) -> tuple[float, int]:
    """The median over scenarios that are each new to one daemon, and its peak memory."""
    with tempfile.TemporaryDirectory() as folder, Daemon(folder, "--workers", 1) as daemon:
        answers = [daemon.solve("dsge/impulse-response", scenario, check=False) for scenario in scenarios]
        return statistics.median(answer["provenance"]["solve_seconds"] for answer in answers), daemon.memory()


def first_order_times(text: str, parameter: str, variable: str, shock: str, repeats: int) -> tuple:
    """Ours from the text and with a new parameter, each with peak memory; then Dynare's whole run and warm solve."""
    peer, whole = run_dynare(text, WARM_SOLVE.format(repeats=repeats, variable=variable, shock=shock))
    ours = time_analysis("dsge/impulse-response", {"model": text}, repeats=1).answer["result"]["irf"][shock][variable]
    assert np.allclose(ours, peer["response"], rtol=1e-6, atol=1e-9)
    value = time_analysis("dsge/steady-state", {"model": text}, repeats=1).answer["result"]["parameters"][parameter]
    cold = solve_seconds([{"model": f"// {i}\n{text}"} for i in range(repeats)])
    warm = solve_seconds([{"model": text, "parameters": {parameter: value + i / 1e4}} for i in range(repeats)])
    return cold, warm, whole - peer["total"], peer["seconds"]


def first_order_rows() -> Iterator[Row]:
    name, *model = medium_model()
    (cold, cold_peak), (warm, warm_peak), whole, again = first_order_times(*model, repeats=41)
    yield Row(f"dsge: {name}, from text", cold, "Dynare, a whole run", whole, "under 5 ms", cold < 5e-3, cold_peak)
    yield Row(f"dsge: {name}, a new parameter", warm, "Dynare, warm", again, "under 0.5 ms", warm < 5e-4, warm_peak)
    (cold, cold_peak), (warm, warm_peak), whole, again = first_order_times(ring_of_banks(80), "contagion", "y", "e1", 3)
    yield Row("dsge: 80 banks, from text", cold, "Dynare, a whole run", whole, "under 0.2 s", cold < 0.2, cold_peak)
    yield Row(
        "dsge: 80 banks (643 variables), a new parameter",
        warm,
        "Dynare, warm",
        again,
        "10 times",
        again > 10 * warm,
        warm_peak,
    )


def growth_path(periods: int) -> str:
    examples = ANALYSES["dsge/simulate"]["requestBody"]["content"]["application/json"]["examples"]
    change = "steady; endval; requirement = 0.105; end; steady;"
    command = f"perfect_foresight_setup(periods={periods}); perfect_foresight_solver(tolf=1e-10, tolx=1e-10);"
    return f"{examples['higher_requirement']['value']['model']}{change}\n{command}\n"


def path_rows() -> Iterator[Row]:
    peer, _ = run_dynare(growth_path(400), WARM_PATH)
    ours = time_analysis("dsge/simulate", {"model": growth_path(400)})
    assert np.allclose(ours.answer["result"]["paths"]["consumption"][:40], peer["path"], rtol=1e-5)
    seconds = ours.solve_seconds
    yield Row(
        "dsge: a path of 400 periods",
        seconds,
        "Dynare, warm",
        peer["seconds"],
        "100 times",
        peer["seconds"] > 100 * seconds,
        ours.peak_bytes,
    )
    short, long = (time_analysis("dsge/simulate", {"model": growth_path(periods)}) for periods in (2000, 20000))
    linear = long.solve_seconds < 15 * short.solve_seconds and long.peak_bytes < 10 * short.peak_bytes
    yield Row(
        "dsge: a path of 20,000 periods",
        long.solve_seconds,
        "2,000 periods",
        short.solve_seconds,
        "linear",
        linear,
        long.peak_bytes,
    )


def growth_rows() -> Iterator[Row]:
    """Each analysis on ten times the banks. Shares of the variance take a cubic solve for each variable reported."""
    rule = {"weights": {"y": 1}, "rule_parameters": {"contagion": {"min": 0.1, "max": 0.35}}}
    path = {"periods": 100, "shock_paths": [{"shock": "e1", "values": [1]}]}
    for analysis, fields, power in [
        ("steady-state", {}, 1),
        ("check", {}, 3),
        ("impulse-response", {}, 3),
        ("moments", {}, 3),
        ("simulate", path, 3),
        ("optimal-rule", rule, 3),
    ]:
        few, many = (time_analysis(f"dsge/{analysis}", {"model": ring_of_banks(n), **fields}, 3) for n in (5, 50))
        met = many.solve_seconds < 1.5 * 10**power * few.solve_seconds
        target = "linear" if power == 1 else "at most cubic"
        yield Row(
            f"dsge: {analysis} of 50 banks",
            many.solve_seconds,
            "5 banks",
            few.solve_seconds,
            target,
            met,
            many.peak_bytes,
        )


def rows() -> Iterator[Row]:
    yield from first_order_rows()
    yield from path_rows()
    yield from growth_rows()
