"""The progressive capital requirement: the paper's figures, the rule's properties, refusals and uploads."""

import math

import numpy as np
import pytest
from pytest import approx

from support.daemon import fault_pointers, warning_codes
from support.rules_reference import required_ratio


def solve(daemon, analysis, **scenario):
    return daemon.solve(f"capital-rule/{analysis}", scenario)


def upload(daemon, analysis, text):
    return daemon.solve(f"capital-rule/{analysis}", text, "text/csv")


def banks(**columns):
    return [{"name": f"bank {i}", **dict(zip(columns, row))} for i, row in enumerate(zip(*columns.values()))]


def test_figure_1_is_a_bell_that_peaks_on_target(daemon):
    result = solve(daemon, "requirement", target_ratio=0.08)["result"]
    x = np.arange(1, 101) / 100
    assert result["curve"]["relative_leverage"] == list(x)
    assert result["curve"]["elasticity"] == approx(2 * x * (1 - x), abs=1e-15)
    assert result["gamma"] == approx(0.5 * math.exp(0.25), rel=1e-15)
    assert (result["minimum_ratio"], result["required_ratio"], result["status"]) == (0.04, 0.08, "compliant")


def test_the_elasticity_is_the_slope_in_logarithms(daemon):
    result = solve(daemon, "requirement", capital_ratio=0.08, risk_multiplier=1.2)["result"]
    high, low = (required_ratio(0.08 * math.exp(step), multiplier=1.2) for step in (1e-5, -1e-5))
    assert result["elasticity"] == approx(math.log(high / low) / 2e-5, rel=1e-8)


@pytest.mark.parametrize("ratio, leverage", [(0.05, 1.05), (5e-324, None), (0, None), (-1, None)])
def test_below_the_minimum_the_requirement_is_held(daemon, ratio, leverage):
    answer = solve(daemon, "requirement", capital_ratio=ratio, points=2)
    result = answer["result"]
    assert result["required_ratio"] == approx(0.105 * math.exp(-0.25), rel=1e-15)
    assert (result["elasticity"], result["relative_leverage"]) == (0, approx(leverage))
    assert warning_codes(answer) == {"below_minimum"}


def test_a_requirement_above_full_funding_is_flagged(daemon):
    harsh = {"target_ratio": 0.3, "risk_multiplier": 1.5}
    assert warning_codes(solve(daemon, "requirement", **harsh)) == set()
    assert warning_codes(solve(daemon, "requirement", capital_ratio=0.9, **harsh)) == {"above_full_funding"}
    assert "above_full_funding" in warning_codes(solve(daemon, "history", capital_ratio=[0.3, 0.9], **harsh))


def test_the_requirement_is_bounded_rises_and_scales(daemon):
    ratios, multipliers = (grid.ravel() for grid in np.meshgrid(np.linspace(-0.1, 0.5, 25), np.linspace(0, 1.5, 16)))
    answer = solve(daemon, "roster", banks=banks(capital_ratio=ratios, risk_multiplier=multipliers))
    required = np.array(answer["result"]["banks"]["required_ratio"])
    assert required == approx(required_ratio(ratios, multiplier=multipliers), rel=1e-13)
    assert all((np.diff(required.reshape(16, 25), axis=axis) >= 0).all() for axis in (0, 1))
    assert required == approx(np.clip(required, 0.105 * math.exp(-0.25), 0.105 * np.exp(multipliers**2 - 0.25)))

    long_run = np.array(answer["result"]["banks"]["long_run_ratio"])
    assert required_ratio(long_run, multiplier=multipliers) == approx(long_run, rel=1e-13)
    assert answer["diagnostics"]["residual"] < 1e-12

    doubled = banks(capital_ratio=2 * ratios, risk_multiplier=multipliers)
    result = solve(daemon, "roster", target_ratio=0.21, banks=doubled)["result"]
    assert result["banks"]["required_ratio"] == approx(2 * required, rel=1e-14)


@pytest.mark.parametrize("start, multiplier, compliance", [(-0.2, 1, 1), (0.9, 0.3, 0.5), (0.06, 1.5, 0.8)])
def test_a_path_without_shocks_never_overshoots(daemon, start, multiplier, compliance):
    scenario = {"capital_ratio": start, "risk_multiplier": multiplier, "compliance": compliance, "periods": 80}
    result = solve(daemon, "path", **scenario)["result"]
    ratios = np.array(result["path"]["capital_ratio"])
    assert ratios[1:] == approx((ratios + compliance * (required_ratio(ratios, 0.105, multiplier) - ratios))[:-1])
    distance = (ratios - result["long_run_ratio"]) / (start - result["long_run_ratio"])
    assert (np.diff(distance) < 1e-14).all() and distance.min() > -1e-14
    assert result["periods_to_converge"] == np.argmax(abs(ratios - result["long_run_ratio"]) <= 1e-4)


def test_convergence_is_counted_from_the_last_shock(daemon):
    shocks = [{"period": 6, "leverage_change": 0.05}, {"period": 6, "leverage_change": 0.25}]
    result = solve(daemon, "path", capital_ratio=0.105, shocks=shocks)["result"]
    assert result["path"]["capital_ratio"][5:7] == approx([0.105, 0.08])
    assert result["periods_to_converge"] == 9
    answer = solve(daemon, "path", capital_ratio=0.105, shocks=shocks, periods=13)
    assert answer["result"]["periods_to_converge"] is None and warning_codes(answer) == {"still_converging"}


def test_raising_or_shedding_meets_the_requirement(daemon):
    capital, assets = np.array([3, 8, 40, -2.0]), np.array([90, 100, 200, 50.0])
    result = solve(daemon, "roster", banks=banks(capital=capital, risk_weighted_assets=assets))["result"]
    table = {name: np.array(column) for name, column in result["banks"].items()}
    required = required_ratio(capital / assets)
    assert (capital + table["capital_shortfall"]) / assets == approx(np.maximum(required, capital / assets))
    assert capital[:2] / (assets - table["asset_reduction"])[:2] == approx(required[:2])
    assert list(table["asset_reduction"][2:]) == [0, 50]
    assert result["totals"] == approx(
        {
            "capital_shortfall": table["capital_shortfall"].sum(),
            "asset_reduction": table["asset_reduction"].sum(),
            "fixed_shortfall": 6.45 + 2.5 + 7.25,
            "capital_ratio": 49 / 440,
            "required_ratio": required @ assets / 440,
            "below_minimum": 2,
            "short": 1,
            "compliant": 1,
        }
    )


def test_a_warning_names_a_few_banks_and_counts_the_rest(daemon):
    answer = solve(daemon, "roster", banks=banks(capital_ratio=[0.1] * 8))
    (warning,) = answer["warnings"]
    assert warning["code"] == "amounts_missing" and '"bank 4" and 3 more' in warning["message"]
    assert answer["result"]["totals"]["capital_ratio"] is None and answer["result"]["totals"]["short"] == 8


@pytest.mark.parametrize("lag, breaches", [(1, 1), (0, 2)])
def test_a_history_judges_each_row_by_an_earlier_one(daemon, lag, breaches):
    answer = solve(daemon, "history", capital_ratio=[0.04, 0.12, 0.1], lag=lag)
    result, required = answer["result"], required_ratio(np.array([0.04, 0.12, 0.1]))
    assert result["history"]["required_ratio"] == approx([*[None] * lag, *required[: 3 - lag]])
    assert result["history"]["status"] == ["below_minimum", "compliant", "short"] and "date" not in result["history"]
    assert result["breaches"] == result["fixed_breaches"] == breaches
    assert result["next_required_ratio"] == approx(required[2])
    assert ("no_earlier_ratio" in warning_codes(answer)) == (lag == 1)


@pytest.mark.parametrize(
    "analysis, scenario, pointers",
    [
        ("requirement", {"points": 10_001}, ["/points"]),
        ("path", {"periods": 10_001}, ["/periods"]),
        ("path", {"shocks": [{"period": 0, "leverage_change": 0}] * 1001}, ["/shocks"]),
        ("path", {"shocks": [{"period": 21, "leverage_change": 0}]}, ["/shocks/0/period"]),
        ("path", {"shocks": [{"period": 1, "leverage_change": -0.9}] * 1000}, ["/shocks"]),
        ("roster", {"banks": [{}] * 100_001}, ["/banks"]),
        ("roster", {"banks": [{"name": "é" * 201, "capital_ratio": 0.1}]}, ["/banks/0/name"]),
        ("roster", {"banks": [{"name": "A"}]}, ["/banks/0/capital_ratio"]),
        ("roster", {"banks": banks(capital=[1])}, ["/banks/0/risk_weighted_assets"]),
        ("roster", {"banks": banks(capital=[1], capital_ratio=[0.1])}, ["/banks/0/capital"]),
        ("roster", {"banks": banks(capital=[1, -3], risk_weighted_assets=[1, 2])}, ["/banks/1/capital"]),
        ("history", {}, ["/capital_ratio"]),
        ("history", {"capital_ratio": [0.1] * 100_001}, ["/capital_ratio"]),
        ("history", {"capital_ratio": [0.1, None]}, ["/capital_ratio/1"]),
        ("history", {"capital": [1, 2]}, ["/risk_weighted_assets"]),
        ("history", {"capital_ratio": [0.1, 0.1], "capital": [1, 2]}, ["/capital"]),
        ("history", {"capital": [1, 20], "risk_weighted_assets": [10, 10]}, ["/capital/1"]),
        ("history", {"capital_ratio": [0.1, 0.1], "dates": ["2020-02-30"]}, ["/dates", "/dates/0"]),
        ("history", {"capital_ratio": [0.1, 0.1], "dates": ["2020-02-01", "2020-02-01"]}, ["/dates/1"]),
    ],
)
def test_bad_input_is_refused_at_its_field(daemon, analysis, scenario, pointers):
    assert fault_pointers(daemon.refuse(f"capital-rule/{analysis}", scenario)) == pointers


def test_a_ratio_in_percent_is_told_how_to_write_it(daemon):
    (fault,) = daemon.refuse("capital-rule/roster", "Bank,CAR\nA,0.11\nB,12.5\n", content_type="text/csv")["errors"]
    assert "0.125" in fault["message"] and "line 3" in fault["message"]


def test_a_roster_upload_prefers_amounts_and_leaves_holes_out(daemon):
    text = "Institution;Capital ratio percent;Own funds;RWA;Risk multiplier\nA;9,1;9;100;1,2\nB;12,5;-;50;\nC;8;4;;\n"
    same = [
        {"name": "A", "capital": 9, "risk_weighted_assets": 100, "risk_multiplier": 1.2},
        {"name": "B", "capital_ratio": 0.125, "risk_weighted_assets": 50},
        {"name": "C", "capital_ratio": 0.08},
    ]
    assert upload(daemon, "roster", text)["id"] == solve(daemon, "roster", banks=same)["id"]


def test_a_roster_upload_without_known_headings_needs_a_column(daemon):
    text = "Bank,Total capital (%),Tier 1,RWA\nA,13%,11%,200\n"
    assert fault_pointers(daemon.refuse("capital-rule/roster", text, content_type="text/csv")) == ["/column"]
    assert upload(daemon, "roster?column=Tier+1", text)["result"]["banks"]["capital_ratio"] == [0.11]
    totals = upload(daemon, "roster?column=Tier+1&column=RWA&target_ratio=0.12", text)["result"]["totals"]
    assert totals["fixed_shortfall"] == approx(2)


@pytest.mark.parametrize(
    "query, header, ratios",
    [
        ("", "date,total_capital,rwa", [0.5, 0.25]),
        ("?column=rwa", "date,total_capital,rwa", [0.2, 0.4]),
        ("", "date,other,CAR", [0.2, 0.4]),
        ("", "date,capital_ratio_percent,other", [0.001, 0.001]),
    ],
)
def test_a_history_upload_finds_its_series(daemon, query, header, ratios):
    answer = upload(daemon, f"history{query}", f"{header}\n2020-Q2,0.1,0.4\n2020-Q1,0.1,0.2\n2020-Q3,,\n")
    assert answer["result"]["history"]["capital_ratio"] == ratios
    assert answer["result"]["history"]["date"] == ["2020-01-01", "2020-04-01"]
    assert "csv_rows_skipped" in warning_codes(answer)
