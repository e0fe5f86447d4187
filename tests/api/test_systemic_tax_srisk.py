"""SRISK from returns and prices, as JSON and CSV."""

import numpy as np
import pytest
from pytest import approx

from support.daemon import fault_pointers, warning_codes
from support.srisk import betas, invented_market, series, simulated_lrmes

SRISK = "systemic-tax/srisk"
YEAR, MONTH = invented_market(300, 3), invented_market(25, 2)
DAYS = [str(day) for day in np.busday_offset("2024-01-02", np.arange(25))]


def solve(daemon, scenario, **fields):
    return daemon.solve(SRISK, scenario | fields, check=False)


def with_returns(scenario, returns):
    return {**scenario, "banks": [scenario["banks"][0], {**scenario["banks"][1], "returns": list(returns)}]}


def as_prices(scenario):
    market, banks = (100 * np.cumprod(1 + np.insert(r, 0, 0, axis=-1), -1) for r in series(scenario))
    records = [{**bank, "returns": list(prices)} for bank, prices in zip(scenario["banks"], banks)]
    return {"market_returns": list(market), "banks": records}


def test_the_beta_method_follows_its_formulas(daemon):
    result = solve(daemon, YEAR, capital_ratio=0.03)["result"]
    (market, returns), banks = series(YEAR), result["banks"]
    equity, debt = (np.array([bank[key] for bank in YEAR["banks"]]) for key in ("equity", "debt"))
    shortfall = 0.03 * debt - 0.97 * equity * 0.6 ** betas(YEAR)
    assert shortfall.min() < 0 < shortfall.max()
    assert (result["days"], result["tail_days"]) == (300, 15)
    assert banks["mes"] == approx(-returns[:, np.argsort(market)[:15]].mean(1))
    assert banks["capital_shortfall"] == approx(shortfall, rel=1e-10)
    assert banks["levy"] == approx(np.maximum(shortfall, 0) * 0.04 * 2 / 17)
    assert banks["rank"] == list(1 + np.argsort(np.argsort(-shortfall))) and sum(banks["srisk_share"]) == approx(1)
    rebated = solve(daemon, YEAR, capital_ratio=0.03, rebates=True)["result"]
    assert rebated["total_levy"] == approx(shortfall.sum() * 0.04 * 2 / 17)


def test_the_mes_method_takes_the_days_below_the_threshold(daemon):
    market, returns = series(YEAR)
    fall = -np.sort(market)[4]
    answer = solve(daemon, YEAR, method="mes", daily_fall=fall)
    assert answer["result"]["banks"]["lrmes"] == approx(1 - np.exp(18 * returns[:, market < -fall].mean(1)))
    assert warning_codes(answer) == {"few_tail_days"}
    daemon.refuse(SRISK, YEAR | {"method": "mes", "daily_fall": -market.min()}, "infeasible")


def test_of_equally_bad_days_the_earlier_counts(daemon):
    scenario = MONTH | {"market_returns": [0.01, -0.03, -0.03] + [0] * 22, "tail_probability": 0.04}
    assert solve(daemon, scenario)["result"]["banks"]["mes"][0] == -MONTH["banks"][0]["returns"][1]


def test_the_market_as_a_bank_has_a_beta_of_one_and_falls_with_it(daemon):
    scenario = with_returns(YEAR, YEAR["market_returns"])
    result = solve(daemon, scenario, market_fall=0.3)["result"]
    assert [result["banks"][key][1] for key in ("beta", "lrmes", "mes")] == approx([1, 0.3, result["market_es"]])
    assert 0.1 < solve(daemon, scenario, method="garch_dcc", paths=20_000)["result"]["banks"]["lrmes"][1] < 0.2


@pytest.mark.filterwarnings("ignore:Values in x were outside bounds")
def test_garch_dcc_agrees_with_scipy_within_the_noise_of_the_draws(daemon):
    scenario = invented_market(400, 2)
    answer = daemon.solve(SRISK, scenario | {"method": "garch_dcc"})
    banks, (lrmes, error) = answer["result"]["banks"], simulated_lrmes(scenario)
    assert banks["lrmes_standard_error"] == approx(error, rel=0.2)
    assert (np.abs(banks["lrmes"] - lrmes) < 4 * np.sqrt(2) * error).all() and error.max() < 0.003


def test_draws_depend_on_the_seed_but_not_on_the_other_banks(daemon):
    def lrmes(scenario, seed):
        return solve(daemon, scenario, method="garch_dcc", paths=10_000, seed=seed)["result"]["banks"]["lrmes"][-1]

    assert lrmes(YEAR, 0) == lrmes(YEAR | {"banks": YEAR["banks"][-1:]}, 0)
    assert len({lrmes(YEAR, seed) for seed in (0, 1, -1, 2**32)}) == 4
    daemon.refuse(SRISK, YEAR | {"method": "garch_dcc", "paths": 1000, "market_fall": 0.5}, "not_converged")


def test_prices_and_a_window_give_what_those_returns_give(daemon):
    last = {"market_returns": YEAR["market_returns"][-40:]}
    last["banks"] = [{**bank, "returns": bank["returns"][-40:]} for bank in YEAR["banks"]]
    result = solve(daemon, as_prices(YEAR), values="prices", window=40)["result"]
    assert result["days"] == 40 and result["banks"]["beta"] == approx(betas(last), rel=1e-9)


@pytest.mark.parametrize(
    "scenario, pointer, words",
    [
        (as_prices(MONTH), "/values", "`Firm 0` is above 0 on every day"),
        (with_returns(MONTH, [0.01] * 24 + [-1]), "/banks/1/returns/24", "Firm 1"),
        (with_returns(MONTH, [0.01, -0.01] * 12), "/banks/1/returns", "has 24"),
        (with_returns(MONTH, [0.01] * 5 + [0] * 20) | {"window": 20}, "/banks/1/returns", "must vary"),
        (with_returns(as_prices(MONTH), [0, *range(1, 26)]) | {"values": "prices"}, "/banks/1/returns/0", "price"),
        (as_prices(invented_market(19, 1)) | {"values": "prices"}, "/market_returns", "21 prices"),
        (MONTH | {"dates": DAYS[:-1] + DAYS[-2:-1]}, "/dates/24", "oldest first"),
        (MONTH | {"dates": DAYS[1:]}, "/dates", "25"),
        (YEAR | {"method": "garch_dcc", "window": 249}, "/method", "250"),
    ],
)
def test_a_fault_names_its_series_or_day(daemon, scenario, pointer, words):
    problem = daemon.refuse(SRISK, scenario)
    assert fault_pointers(problem) == [pointer] and words in problem["errors"][0]["message"]


def test_limits_on_days_and_on_work(capped):
    returns = [0.01, -0.01, 0] * 6667
    capped.refuse(
        SRISK, {"market_returns": returns, "banks": [{"returns": returns, "equity": 1, "debt": 1}]}, "too_large"
    )
    work = {"method": "garch_dcc", "paths": 1_000_000, "horizon_days": 251}
    capped.refuse(SRISK, invented_market(250, 8) | work, "too_large")


def sheet(market="market", debts=None, extra=()):
    first, second = MONTH["banks"]
    rows = [["date", "Firm 0", market, "Firm 1"], ["equity", first["equity"], "", second["equity"]]]
    rows.append(["debt", *(debts or [first["debt"], "", second["debt"]])])
    rows += zip(DAYS, first["returns"], MONTH["market_returns"], second["returns"])
    return "\n".join(",".join(map(str, row)) for row in [*rows, *extra])


def test_a_file_is_the_same_scenario_as_its_json(daemon):
    want = solve(daemon, MONTH, dates=DAYS)["id"]
    assert daemon.solve(SRISK, sheet(), "text/csv")["id"] == want
    assert (
        daemon.solve(f"{SRISK}?column=Firm 1&column=Firm 0".replace(" ", "+"), sheet("Index"), "text/csv")["id"] == want
    )
    answer = daemon.solve(SRISK, sheet(extra=[["2024-01-06", "", "", ""], ["2024-03-01", 0.01, 0.01, ""]]), "text/csv")
    assert answer["id"] == want and "csv_rows_skipped" in warning_codes(answer)


def test_column_picks_banks_and_keeps_the_market(daemon):
    answer = daemon.solve(f"{SRISK}?column=Firm+1", sheet(debts=["", "", 900]), "text/csv")
    assert answer["result"]["banks"]["name"] == ["Firm 1"]


@pytest.mark.parametrize(
    "text, pointer, words",
    [
        (sheet("Index", debts=[900, 1, 900]), "/market_returns", "`Firm 0`, `Index` and `Firm 1`"),
        (sheet(debts=[900, "", ""]), "/banks/1/debt", "line 3"),
        (sheet(extra=[["2024-01-06", 0.01, 0.01, ""]]), "/banks/1/returns/4", "29"),
        (sheet(extra=[["2024-01-06", -1.5, 0.01, 0]]), "/banks/0/returns/4", "29"),
    ],
    ids=["no market", "no debt", "a hole", "a return in percent"],
)
def test_a_fault_in_a_file_names_its_line_or_series(daemon, text, pointer, words):
    problem = daemon.refuse(SRISK, text, content_type="text/csv")
    assert fault_pointers(problem) == [pointer] and words in problem["errors"][0]["message"]
