"""The empirical relative size of a loan series."""

import pytest
from pytest import approx

from support.daemon import fault_pointers, warning_codes
from support.rules_reference import multiplier

ESTIMATE = "size-ceiling/estimate"


def series(values, name="loans"):
    return {"name": name, "date": list(values), "value": list(values.values())}


@pytest.mark.parametrize("as_published", [False, True])
def test_constant_growth_gives_the_size_with_that_multiplier(daemon, as_published):
    loans = series({str(1950 + year): 1.08**year for year in range(65)})
    table = daemon.solve(ESTIMATE, {"series": [loans], "as_published": as_published})["result"]["estimates"]
    assert table["windows"] == [55, 45, 35, 25, 15, 5]
    for horizon, k in enumerate(table["relative_size"], 1):
        assert multiplier(k, horizon, -1 if as_published else 1) == approx(1.08 ** (10 * horizon), rel=1e-12)
    assert table["implied_critical_size"] == approx([k * 1.08**64 for k in table["relative_size"]])


@pytest.mark.parametrize("as_published", [False, True])
def test_the_most_extreme_growth_has_a_root(daemon, as_published):
    dates = ["2000", "2001", "2050"]
    both = [series(dict(zip(dates, [1e-12, 1e18, 1e18])), "up"), series(dict(zip(dates, [1e18, 1e-12, 1e-12])), "down")]
    scenario = {"series": both, "period_years": 1, "max_horizon": 50, "as_published": as_published}
    answer = daemon.solve(ESTIMATE, scenario)
    assert answer["result"]["estimates"]["horizon"] == [1, 49, 50] * 2
    assert answer["result"]["estimates"]["relative_size"][0] == approx(2e30**0.5, rel=1e-12)
    assert answer["diagnostics"]["residual"] < 1e-10


def test_the_last_known_value_of_each_month_counts_in_any_order_and_unit(daemon):
    values = {"2000-12-31": 9, "2001-01-30": 4, "2001-Q1": 1, "2001-01-31": None, "2002-01-05": 9, "2002-04": 99}
    both = [series(values), series({day: value and value * 1000 for day, value in reversed(values.items())}, "other")]
    answer = daemon.solve(ESTIMATE, {"series": both, "period_years": 1, "start": "2001", "end": "2002-Q1"})
    assert answer["result"]["estimates"]["relative_size"] == approx([2, 2])
    assert {name: column[0] for name, column in answer["result"]["series"].items()} == {
        "name": "loans",
        "observations": 3,
        "missing": 1,
        "first_date": "2001-01-01",
        "first_value": 1,
        "last_date": "2002-01-05",
        "last_value": 9,
    }
    assert warning_codes(answer) == {"missing_values", "horizon_dropped"}


def test_a_series_without_values_is_reported_but_not_estimated(daemon):
    both = [series({"1990": None}, "empty"), series({"1800": 1, "1810": 2, "2099-12-31": 3})]
    result = daemon.solve(ESTIMATE, {"series": both})["result"]
    assert result["estimates"]["series"] == ["loans"] and result["series"]["last_date"] == [None, "2099-12-31"]


def test_short_data_are_told_their_span(daemon):
    detail = daemon.refuse(ESTIMATE, {"series": [series({"2015": 1, "2018-07": 2})]}, "infeasible")["detail"]
    assert "2015-01-01 to 2018-07-01" in detail and "Lower period_years" in detail


@pytest.mark.parametrize(
    "scenario, pointer",
    [
        ({}, "/series"),
        ({"series": [series({}, str(i)) for i in range(201)]}, "/series"),
        ({"series": [series({}), series({})]}, "/series/1/name"),
        ({"series": [series({}, "n" * 1001)]}, "/series/0/name"),
        ({"series": [series({"2019": 1, "2020": 1, "2019-Q1": 2})]}, "/series/0/date/2"),
        ({"series": [series({"2019-Q5": 1})]}, "/series/0/date/0"),
        ({"series": [series({"1799": 1})]}, "/series/0/date/0"),
        ({"series": [{"name": "a", "date": ["2019"], "value": []}]}, "/series/0/value"),
        ({"series": [series({})], "start": "March"}, "/start"),
        ({"series": [series({})], "start": "2019-04", "end": "2019-Q1"}, "/end"),
    ],
)
def test_bad_input_is_refused_at_its_field(daemon, scenario, pointer):
    assert fault_pointers(daemon.refuse(ESTIMATE, scenario)) == [pointer]


def test_more_than_a_million_values_are_too_many(capped):
    halves = [{"name": name, "date": [], "value": [None] * 500_001} for name in "ab"]
    assert "1000000" in capped.refuse(ESTIMATE, {"series": halves}, "too_large")["detail"]


def test_an_upload_with_growth_rates_is_told_to_pick_a_column(daemon):
    text = "DATE,LOANS,GROWTH\n2000-01-01,100,3\n2010-01-01,225,-2\n"
    (fault,) = daemon.refuse(ESTIMATE, text, content_type="text/csv")["errors"]
    assert "column" in fault["message"] and "line 3" in fault["message"]
    answer = daemon.solve(f"{ESTIMATE}?column=LOANS", text, "text/csv")
    assert answer["result"]["estimates"]["relative_size"] == approx([2])
