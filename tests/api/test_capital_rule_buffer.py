"""The Basel buffer guide, against Hodrick-Prescott trends that are solved directly."""

import numpy as np
import pytest
from pytest import approx

from support.daemon import fault_pointers, warning_codes
from support.rules_reference import hp_trend, one_sided_trend

GUIDE = "capital-rule/buffer-guide"
RATIOS = 120 + np.cumsum(np.random.default_rng(2).normal(0.3, 4, 90))


def guide(daemon, ratios, **fields):
    result = daemon.solve(GUIDE, {"credit_to_gdp_percent": list(ratios), **fields})["result"]
    return {name: np.array(column) for name, column in result["guide"].items()}


@pytest.mark.parametrize("smoothing", [1, 1600, 400_000])
def test_both_gaps_match_a_direct_solve(daemon, smoothing):
    table = guide(daemon, RATIOS, smoothing=smoothing)
    gaps = RATIOS - one_sided_trend(RATIOS, smoothing)
    assert table["gap_percent"] == approx(gaps, abs=1e-6)
    assert table["hindsight_gap_percent"] == approx(RATIOS - hp_trend(RATIOS, smoothing), abs=1e-6)
    assert table["buffer"] == approx(np.interp(gaps, [2, 10], [0, 0.025]), abs=1e-8)
    assert list(table["settled"]) == [False] * 40 + [True] * 50


def test_the_gaps_keep_their_properties(daemon):
    table = guide(daemon, RATIOS, max_buffer=0.04)
    assert list(guide(daemon, RATIOS[:50])["gap_percent"]) == list(table["gap_percent"][:50])
    assert table["hindsight_gap_percent"].sum() == approx(0, abs=1e-9)
    assert (table["buffer"].min(), table["buffer"].max()) == (0, 0.04)
    tilted = guide(daemon, RATIOS + 30 + 1.5 * np.arange(90))
    for gap in ("gap_percent", "hindsight_gap_percent"):
        assert tilted[gap] == approx(table[gap], abs=1e-9)


def test_the_two_gaps_meet_at_the_hardest_corner(daemon):
    scenario = {"credit_to_gdp_percent": [1e-3] * 3900 + [10_000] * 100, "smoothing": 1e7}
    answer = daemon.solve(GUIDE, scenario, check=False)
    assert answer["diagnostics"]["residual"] < 1e-6 and warning_codes(answer) == {"implausible_ratio"}


@pytest.mark.parametrize(
    "basis, first, year",
    [("quarterly", 3, [100, 140, 180]), ("annualised", 3, [25, 35, 45]), ("four_quarter_sum", 0, range(10, 70, 10))],
)
def test_each_basis_makes_a_year_of_gdp(daemon, basis, first, year):
    answer = daemon.solve(GUIDE, {"credit": [90] * 6, "gdp": [10, 20, 30, 40, 50, 60], "gdp_basis": basis})
    table = answer["result"]["guide"]
    assert table["credit_to_gdp_percent"] == approx([9000 / gdp for gdp in year])
    assert table["period"] == list(range(first, 6)) and warning_codes(answer) == {"short_history"}
    assert answer["result"]["latest"] == {name: column[-1] for name, column in table.items()}


@pytest.mark.parametrize(
    "scenario, pointer",
    [
        ({}, "/credit_to_gdp_percent"),
        ({"credit": [1] * 6}, "/gdp"),
        ({"credit": [1] * 6, "gdp": [1] * 7}, "/gdp"),
        ({"credit": [1] * 5, "gdp": [1] * 5}, "/credit"),
        ({"credit": [1] * 4001, "gdp": [1] * 4001, "gdp_basis": "four_quarter_sum"}, "/credit"),
        ({"credit": [1] * 3, "gdp": [1, 5e-324, 1], "gdp_basis": "four_quarter_sum"}, "/credit/1"),
        ({"credit_to_gdp_percent": [1] * 4001}, "/credit_to_gdp_percent"),
        ({"credit_to_gdp_percent": [1] * 3, "gdp_basis": "quarterly"}, "/gdp_basis"),
        ({"credit_to_gdp_percent": [1] * 3, "upper_gap_percent": 2}, "/upper_gap_percent"),
        ({"credit_to_gdp_percent": [1] * 3, "dates": ["2020-03-31", "2020-04-01", "2020-06-30"]}, "/dates/2"),
    ],
)
def test_bad_input_is_refused_at_its_field(daemon, scenario, pointer):
    assert fault_pointers(daemon.refuse(GUIDE, scenario)) == [pointer]


def sheet(header, hole=None):
    rows = (f"{2020 + t // 4}-Q{t % 4 + 1},{'' if t == hole else 200},50\n" for t in range(8))
    return f"quarter,{header}\n" + "".join(rows)


@pytest.mark.parametrize(
    "query, header, ratio",
    [
        ("", "Credit,GDP", 100),
        ("", "GDP,Credit", 6.25),
        ("?column=GDP", "Credit,GDP", 50),
        ("?column=b&column=a", "a,b", 6.25),
        ("", "trend,Credit to GDP", 50),
    ],
)
def test_an_upload_finds_its_series(daemon, query, header, ratio):
    latest = daemon.solve(GUIDE + query, sheet(header), "text/csv")["result"]["latest"]
    assert (latest["date"], latest["credit_to_gdp_percent"]) == ("2021-10-01", ratio)


def test_an_upload_with_a_hole_or_an_unclear_choice_is_refused(daemon):
    assert fault_pointers(daemon.refuse(GUIDE, sheet("a,b"), content_type="text/csv")) == ["/column"]
    assert fault_pointers(daemon.refuse(GUIDE, sheet("credit,gdp", hole=3), content_type="text/csv")) == ["/credit/3"]


def test_credit_alone_is_not_taken_for_the_ratio_in_silence(daemon):
    text = "date,credit\n2020-Q1,100\n2020-Q2,101\n2020-Q3,103\n"
    assert "csv_assumed" in warning_codes(daemon.solve(GUIDE, text, "text/csv"))
