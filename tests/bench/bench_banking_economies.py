"""The two built-in DSGE models beside Dynare, which runs the same texts. Its times are processor seconds."""

import statistics
from collections.abc import Iterator

import numpy as np
from harness import Row, Timing, time_analysis
from numpy.testing import assert_allclose
from support.contract import ROOT
from dynare_peer import run_dynare

EURO = (ROOT / "solvers/models/euro-banking.mod").read_text()
OPEN = (ROOT / "solvers/models/open-economy.mod").read_text()
MOST_BYTES = 100e6


def before_solving(text: str) -> str:
    return text[: text.rindex("stoch_simul")]


def row(work: str, timing: Timing, peer: str, seconds: float, limit: float = np.inf, ratio: float = 0) -> Row:
    targets = [f"under {1000 * limit:g} ms"] * (limit < np.inf) + [f"{ratio} times as fast"] * (ratio > 0)
    met = timing.solve_seconds < limit and seconds >= ratio * timing.solve_seconds and timing.peak_bytes < MOST_BYTES
    return Row(work, timing.solve_seconds, peer, seconds, ", ".join([*targets, "under 100 MB"]), met, timing.peak_bytes)


def in_percent(variable: str) -> str:
    """Octave for a variable's path as a deviation from period 0."""
    return f"level = oo_.endo_simul(strcmp(M_.endo_names, '{variable}'), :); answer.path = 100*(level/level(1) - 1);"


def from_text() -> Row:
    runs = [run_dynare(EURO, "answer.output = oo_.irfs.output_e_bank_capital;") for _ in range(3)]
    # A new daemon each time, so that nothing is compiled beforehand.
    timings = [time_analysis("dsge/impulse-response", {"model": EURO}, 1) for _ in range(5)]
    timing = sorted(timings, key=lambda timing: timing.solve_seconds)[2]
    assert_allclose(timing.answer["result"]["irf"]["e_bank_capital"]["output"], runs[0][0]["output"], 1e-6)
    seconds = statistics.median(seconds for _, seconds in runs)
    return row("dsge: the euro-area text, to responses", timing, "Dynare, a whole run", seconds, ratio=100)


def warm_responses(settings: list[str]) -> dict:
    """Dynare's mean time to solve again after each setting, and output's response to bank capital after the last."""
    solves = " ".join(f"{setting} [dr, info, M_, oo_] = resol(0, M_, options_, oo_);" for setting in settings)
    script = f"""
        started = cputime; for i = 1:50, {solves} end
        answer.seconds = (cputime - started)/50;
        response = irf(M_, options_, dr, [0.05; zeros(M_.exo_nbr - 1, 1)], 40, 0, 1, 1);
        place = strcmp(M_.endo_names, 'output');
        answer.output = response(place, :); answer.steady = dr.ys(place);
    """
    return run_dynare(EURO, script)[0]


def changed_parameter() -> Row:
    peer = warm_responses(["set_param_value('capital_penalty', 8);"])
    scenario = {"model": EURO, "parameters": {"capital_penalty": 8}, "shocks": ["e_bank_capital"]}
    timing = time_analysis("dsge/impulse-response", scenario, 51)
    assert_allclose(timing.answer["result"]["irf"]["e_bank_capital"]["output"], peer["output"], 1e-6)
    return row("dsge: the euro-area text, a changed parameter", timing, "Dynare's resol", peer["seconds"], ratio=10)


def impulse_response() -> Row:
    peer = warm_responses([f"set_param_value('rule_progressive', {on});" for on in (0, 1)])
    timing = time_analysis("euro-banking/impulse-response", {}, 51)
    ours = timing.answer["result"]["rules"][1]["series"]["output_percent"]
    assert_allclose(ours, 100 * np.array(peer["output"]) / peer["steady"], 1e-6)
    return row("euro-banking: responses under two rules", timing, "Dynare's resol, twice", peer["seconds"], 0.003)


def euro_transition() -> Row:
    script = f"""
        constants = ismember(M_.param_names, {{'target_ratio', 'bank_payout', 'credit_trend'}});
        final = M_.params(constants);
        set_param_value('target_ratio', 0.08); steady; initial = M_.params(constants); start = oo_.steady_state;
        set_param_value('target_ratio', 0.105); steady;
        options_.periods = 400; perfect_foresight_setup;
        oo_.endo_simul(:, 1) = start;
        oo_.exo_simul(2:25, end - 2:end) = (1 - (1:24)'/24)*(initial - final)';
        started = cputime; perfect_foresight_solver; answer.seconds = cputime - started;
        {in_percent("output")}
    """
    peer = run_dynare(before_solving(EURO), script)[0]
    timing = time_analysis("euro-banking/transition", {}, 9)
    assert_allclose(timing.answer["result"]["rules"][0]["series"]["output_percent"], peer["path"][:81], atol=1e-3)
    return row("euro-banking: a path of 400 quarters", timing, "Dynare's path", peer["seconds"], 0.1, 100)


def optimal_rule() -> Row:
    commands = """
        rule_response = 0.3125; rule_smoothing = 0.5;
        output_weight = (100/oo_.steady_state(strcmp(M_.endo_names, 'output')))^2;
        optim_weights; output output_weight; credit_to_gdp 1e4; requirement 1e4; end;
        osr_params rule_response rule_smoothing;
        started = cputime;
        osr(irf = 0, noprint, nomoments, nograph);
    """
    script = "answer.seconds = cputime - started; answer.loss = oo_.osr.objective_function;"
    peer = run_dynare(before_solving(EURO) + commands, script)[0]
    timing = time_analysis("euro-banking/optimal-rule", {}, 9)
    assert_allclose(timing.answer["result"]["loss"], peer["loss"], 1e-5)
    return row("euro-banking: the optimal rule", timing, "Dynare's osr, one local search", peer["seconds"], 0.2)


def open_path(work: str, shock: dict, innovation: str, surprises: list[float], limit: float, ratio: float) -> Row:
    """Each quarter Dynare meets the next surprise, and solves again from the path in hand."""
    script = f"""
        options_.periods = 400; perfect_foresight_setup;
        past = []; answer.seconds = 0;
        for surprise = {surprises}
            oo_.exo_simul = zeros(options_.periods + 2, M_.exo_nbr);
            oo_.exo_simul(2, strcmp(M_.exo_names, '{innovation}')) = surprise;
            started = cputime; perfect_foresight_solver; answer.seconds += cputime - started;
            past = [past, oo_.endo_simul(:, 1)];
            oo_.endo_simul(:, 1) = []; options_.periods -= 1;
        end
        oo_.endo_simul = [past, oo_.endo_simul];
        {in_percent("gdp")}
    """
    peer = run_dynare(before_solving(OPEN), script)[0]
    timing = time_analysis("open-economy/simulate", {"shocks": [shock]}, 9)
    assert_allclose(timing.answer["result"]["paths"]["gdp_percent"], peer["path"][:21], atol=1e-3)
    return row(f"open-economy: {work}", timing, "Dynare's path", peer["seconds"], limit, ratio)


def tenfold(analysis: str, what: str, usual: dict, large: dict) -> Row:
    small, big = time_analysis(analysis, usual, 5), time_analysis(analysis, large, 5)
    met = big.solve_seconds < 15 * small.solve_seconds and big.peak_bytes < MOST_BYTES
    target = "at most 15 times as long, under 100 MB"
    return Row(
        f"{analysis}: {what}", big.solve_seconds, "a tenth of that", small.solve_seconds, target, met, big.peak_bytes
    )


def scaling() -> Iterator[Row]:
    rules = [{"type": "countercyclical", "name": str(i), "response": i / 20} for i in range(20)]
    yield tenfold("euro-banking/impulse-response", "400 quarters", {}, {"periods": 400})
    yield tenfold("euro-banking/transition", "2,000 quarters", {"horizon": 200}, {"horizon": 2000})
    yield tenfold("euro-banking/compare-rules", "20 rules", {"rules": rules[:2]}, {"rules": rules})
    requirements = {"capital_requirements": list(np.linspace(0.05, 0.12, 80))}
    yield tenfold("open-economy/steady-state", "80 requirements", {}, requirements)
    grids = {"capital_ratios": list(np.linspace(0.08, 0.16, 170)), "capital_returns": list(np.linspace(0.6, 1.4, 410))}
    yield tenfold("open-economy/lending-curve", "580 points", {}, grids)
    surprises = [{"name": "country_spread", "period": period} for period in range(1, 40, 4)]
    yield tenfold("open-economy/simulate", "10 surprises", {"shocks": surprises[:1]}, {"shocks": surprises})


def rows() -> Iterator[Row]:
    yield from_text()
    yield changed_parameter()
    yield impulse_response()
    yield euro_transition()
    yield optimal_rule()
    yield open_path("a path of 400 quarters", {"name": "bank_capital"}, "e_bank_capital", [0.1], 0.1, 100)
    yield open_path("a spread of 800 bp", {"name": "country_spread", "size": 0.08}, "e_spread", [0.08], 0.1, 100)
    wedges = np.log(1.025) * np.array([*range(9), 0])
    yield open_path("the bubble", {"name": "bubble"}, "e_bubble", (wedges[1:] - 0.96 * wedges[:-1]).tolist(), 0.5, 0)
    yield from scaling()
