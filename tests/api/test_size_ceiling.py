"""The ceiling on a loan book: the paper's figures, the rule's properties, refusals and uploads."""

import math

import numpy as np
import pytest
from pytest import approx

from support.daemon import fault_pointers, warning_codes
from support.rules_reference import ceiling_rule, multiplier, project

AMOUNTS = ("size", "ceiling")


def solve(daemon, analysis, **scenario):
    return daemon.solve(f"size-ceiling/{analysis}", scenario)


def two_markets(sizes, critical, weights):
    rows = enumerate(zip(sizes, critical, weights), 1)
    return {f"market_{m}": dict(zip(("size", "critical_size", "own_weight"), row)) for m, row in rows}


def markets_of(daemon, sizes, critical, weights, correlated=True):
    return solve(daemon, "ceiling", correlated=correlated, **two_markets(sizes, critical, weights))["result"]["markets"]


def random_bank(seed):
    random = np.random.default_rng(seed)
    critical = 10 ** random.uniform(1, 2, 2)
    return critical * random.uniform(0.2, 0.95, 2), critical, random.uniform(0, 1, 2)


def roster(sizes, critical, weights):
    names = [f"m{m}" for m in range(len(critical))]
    return {
        "banks": [{"name": f"bank {i}", "loans": dict(zip(names, row))} for i, row in enumerate(sizes)],
        "markets": {name: {"critical_size": c, "own_weight": w} for name, c, w in zip(names, critical, weights)},
    }


def test_the_optimum_has_the_papers_constants(daemon):
    independent = solve(daemon, "ceiling")["result"]
    assert independent["gamma"] == approx(1.1343, abs=5e-5)
    assert independent["markets"]["own_elasticity"] == approx([0.567] * 2, abs=5e-4)
    correlated = solve(daemon, "ceiling", correlated=True)["result"]
    assert correlated["markets"]["own_elasticity"] == approx([0.5002] * 2, abs=5e-5)
    assert correlated["markets"]["cross_elasticity"] == [0, 0]
    assert correlated["terms"]["log_contribution_1"] == approx([math.log(math.cosh(0.25 / 2**j)) for j in range(10)])


@pytest.mark.parametrize("seed", range(6))
def test_ceilings_slopes_and_rates_follow_from_the_rule(daemon, seed):
    sizes, critical, weights = random_bank(seed)
    correlated = seed > 0
    got, rule = markets_of(daemon, sizes, critical, weights, correlated), ceiling_rule(1, critical, weights, correlated)
    assert got["ceiling"] == approx(rule(sizes), rel=1e-12)
    assert all(1 <= factor <= math.sinh(1) for factor in got["correlation_factor"])
    slopes = np.array([(rule(sizes + step) - rule(sizes - step)) / 2e-4 for step in 1e-4 * np.eye(2)]).T
    assert got["own_elasticity"] == approx(np.diag(slopes), abs=1e-8)
    assert got["cross_elasticity"] == approx([slopes[0, 1], slopes[1, 0]], abs=1e-8)
    assert np.array(got["loan_rate"]) @ slopes == approx([0.02, 0.02], rel=1e-6)


def test_units_and_the_order_of_markets_do_not_matter(daemon):
    sizes, critical, weights = random_bank(7)
    plain = markets_of(daemon, sizes, critical, weights)
    scaled = markets_of(daemon, 1e15 * sizes, 1e15 * critical, weights)
    swapped = markets_of(daemon, sizes[::-1], critical[::-1], weights[::-1])
    for name in plain.keys() - {"market"}:
        assert scaled[name] == approx(np.array(plain[name]) * (1e15 if name in AMOUNTS else 1), rel=1e-11)
        assert swapped[name][::-1] == approx(plain[name], rel=1e-12)


def test_weights_matter_only_where_they_link_the_markets(daemon):
    sizes, critical, weights = random_bank(8)
    assert markets_of(daemon, sizes, critical, [0.25, 0.75])["cross_elasticity"] == [0, 0]
    assert markets_of(daemon, sizes, critical, weights, False) == markets_of(daemon, sizes, critical, [1, 1], False)


@pytest.mark.parametrize("first, second", [(1, 1), (700, 3), (1e18, 1e-12)])
def test_half_the_critical_size_is_a_resting_point(daemon, first, second):
    markets = {"market_1": {"critical_size": first, "own_weight": 0.8}, "market_2": {"critical_size": second}}
    answer = solve(daemon, "ceiling", correlated=True, **markets)
    assert answer["result"]["markets"]["ceiling_relative_size"] == approx([2, 2], rel=1e-14)
    stored = daemon.get(answer["links"]["scenario"]).json
    assert solve(daemon, "ceiling", **stored)["id"] == answer["id"]


def test_a_book_beyond_the_critical_size_counts_as_that_size(daemon):
    answer = solve(daemon, "ceiling", correlated=True, market_1={"size": 3})
    got, at_limit = answer["result"]["markets"], markets_of(daemon, [1, 0.5], [1, 1], [1, 1])
    assert (got["ceiling"], got["loan_rate"]) == (at_limit["ceiling"], at_limit["loan_rate"])
    assert got["multiplier"][0] == got["ceiling"][0] / 3 and warning_codes(answer) == {"beyond_critical_size"}


def test_a_path_follows_its_ceilings_within_the_growth_limit(daemon):
    sizes, critical, weights = [5, 90], [100, 120], [0.9, 0.6]
    result = solve(daemon, "path", correlated=True, max_growth=0.3, **two_markets(sizes, critical, weights))["result"]
    want = np.array(list(project(sizes, critical, weights, True, 50, 0.3)))
    assert np.array([result["path"]["size_1"], result["path"]["size_2"]]).T == approx(want, rel=1e-12)
    assert result["periods_to_converge"] == np.flatnonzero((abs(2 * want / critical - 1) > 1e-3).any(1))[-1] + 1


def test_convergence_is_counted_from_the_last_shock(daemon):
    shocks = [{"period": 4, "market": 2, "change": 0.25}, {"period": 4, "market": 2, "change": -0.12}]
    result = solve(daemon, "path", market_1={"size": 0.5}, shocks=shocks)["result"]
    assert result["path"]["size_2"][3:5] == approx([0.5, 0.55]) and result["periods_to_converge"] == 9
    answer = solve(daemon, "path", market_1={"size": 0.5}, shocks=shocks, periods=12)
    assert answer["result"]["periods_to_converge"] is None and warning_codes(answer) == {"still_converging"}


@pytest.mark.parametrize("correlated", [False, True])
def test_a_roster_builds_each_rule_on_the_banks_own_markets(daemon, correlated):
    random = np.random.default_rng(3)
    critical, weights = np.array([900, 40, 300, 7.0]), random.uniform(0, 1, 4)
    sizes = critical * random.uniform(0.001, 1.2, (60, 4)) * (random.random((60, 4)) < 0.7)
    sizes = sizes[sizes.any(1)]
    result = solve(daemon, "roster", correlated=correlated, **roster(sizes, critical, weights))["result"]

    lends, books = sizes > 0, {name: np.array(column) for name, column in result["ceilings"].items()}
    ceilings = ceiling_rule(lends, critical, weights, correlated)(sizes)
    path = np.array(list(project(sizes, critical, weights, correlated, 20)))
    assert books["ceiling"] == approx(ceilings[lends], rel=1e-12)
    assert result["markets"]["required_reduction"] == approx(np.maximum(sizes - ceilings, 0).sum(0))
    assert result["markets"]["neutral_critical_size"] == approx(2 * sizes.sum(0) / lends.sum(0))
    assert result["projection"]["total_size"] == approx(path.sum(1).ravel())
    assert result["projection"]["herfindahl"] == approx(((path**2).sum(1) / path.sum(1) ** 2).ravel())

    x, next_x = 1 / books["relative_size"], books["ceiling"] / (books["size"] * books["relative_size"])
    assert 1.1342 < books["gamma"].min() <= books["gamma"].max() < 1.1645
    assert 0.26 < next_x.min() <= next_x.max() < 0.8817 and books["periods_to_converge"].max() <= 14
    assert correlated or ((next_x - x) * (next_x - 0.5) <= 0).all()


def test_a_roster_of_two_markets_agrees_with_one_bank(daemon):
    sizes, critical, weights = random_bank(9)
    books = solve(daemon, "roster", correlated=True, **roster([sizes], critical, weights))["result"]["ceilings"]
    assert books["ceiling"] == markets_of(daemon, sizes, critical, weights)["ceiling"]


def test_a_roster_assumes_the_largest_book_and_passes_over_idle_banks(daemon):
    loans = {"A": {"b": 10, "B": 2, "unused": 0}, "B": {"b": 5, "B": None}, "C": {}, "D": {"b": 1}}
    answer = solve(daemon, "roster", banks=[{"name": name, "loans": books} for name, books in loans.items()])
    result = answer["result"]
    assert (result["markets"]["market"], result["markets"]["critical_size"]) == (["B", "b"], [2, 10])
    assert result["ceilings"]["status"] == ["above_optimum", "above_optimum", "at_optimum", "below_optimum"]
    assert warning_codes(answer) == {"critical_size_assumed", "bank_without_loans"}
    default = solve(daemon, "roster", markets={"market_2": {"critical_size": 0.8}})
    assert default["result"]["markets"]["critical_size"] == [1, 0.8] and not default["warnings"]


def test_a_roster_upload_takes_its_columns_as_markets(daemon):
    text = "Rank;Bank;Prêts immobiliers;Corporate\n1;Banque du Lac;1 250,5;-\n2;Nord;200;30\n"
    path = "size-ceiling/roster?markets.prets_immobiliers.critical_size=2000"
    banks = [
        {"name": "Banque du Lac", "loans": {"Prêts immobiliers": 1250.5, "Corporate": None}},
        {"name": "Nord", "loans": {"Prêts immobiliers": 200, "Corporate": 30}},
    ]
    same = solve(daemon, "roster", banks=banks, markets={"Prêts immobiliers": {"critical_size": 2000}})
    assert daemon.solve(path, text, "text/csv")["id"] == same["id"]
    picked = daemon.solve("size-ceiling/roster?column=Rank", text, "text/csv")
    assert picked["result"]["markets"]["market"] == ["Rank"]
    problem = daemon.refuse(path, text.replace("200", "-200"), content_type="text/csv")
    assert "line 3" in problem["errors"][0]["message"]


def test_too_much_work_is_refused_with_the_limit(capped):
    loans = ",".join(["1"] * 50)
    text = "bank," + ",".join(f"m{m}" for m in range(50)) + "".join(f"\nb{i},{loans}" for i in range(2001))
    assert "20000000" in capped.refuse("size-ceiling/roster?periods=200", text, "too_large", "text/csv")["detail"]


@pytest.mark.parametrize("k", [1.001, 2, 100])
def test_multipliers_are_equation_4(daemon, k):
    answer = solve(daemon, "multipliers", relative_size=k, max_horizon=50)
    table = answer["result"]["horizons"]
    assert table["multiplier"] == approx([multiplier(k, horizon) for horizon in range(51)], rel=1e-9)
    assert answer["diagnostics"]["residual"] < 1e-10
    assert [size is None for size in table["stationary_relative_size"][1:]] == [a <= 0 for a in table["other_size"][1:]]
    assert k != 2 or table["stationary_relative_size"][1:] == approx([2] * 50)


@pytest.mark.parametrize("other", [1e-3, 0.5, 30])
def test_the_stationary_size_is_a_minimum(daemon, other):
    sizes = solve(daemon, "multipliers", other_size=other)["result"]["horizons"]["stationary_relative_size"]
    for horizon in range(1, 7):
        x = np.array([0.9999, 1, 1.0001]) / sizes[horizon]
        assert np.argmin((x + other) / x * sum(x**i for i in range(horizon + 1))) == 1


@pytest.mark.parametrize(
    "analysis, scenario, pointer",
    [
        ("ceiling", {"max_growth": 0.1}, "/max_growth"),
        ("ceiling", {"market_2": {"size": 9e-13}}, "/market_2/size"),
        ("path", {"periods": 10_001}, "/periods"),
        ("path", {"shocks": [{"period": 0, "change": 0}] * 1001}, "/shocks"),
        ("path", {"shocks": [{"period": 1, "change": 10}] * 100}, "/shocks"),
        ("path", {"max_growth": 0.01, "shocks": [{"period": t, "change": -0.99} for t in range(51)]}, "/shocks"),
        ("roster", {"periods": 201}, "/periods"),
        ("roster", {"banks": [{}] * 100_001}, "/banks"),
        ("roster", {"banks": [{"name": "A", "loans": {"a": 0}}]}, "/banks"),
        ("roster", roster([[1] * 51], [1] * 51, [1] * 51), "/banks"),
        ("roster", {"banks": [{"name": "A", "loans": {"a/b": 1e-13}}]}, "/banks/0/loans/a~1b"),
        ("roster", {"banks": [{"name": "A", "loans": {"": 1}}]}, "/banks/0/loans/"),
        ("roster", roster([[1, 0]], [1, 1], [1, 1]), "/markets/m1"),
        ("multipliers", {"other_size": 1e-13}, "/other_size"),
        ("multipliers", {"max_horizon": 51}, "/max_horizon"),
    ],
)
def test_bad_input_is_refused_at_its_field(daemon, analysis, scenario, pointer):
    assert fault_pointers(daemon.refuse(f"size-ceiling/{analysis}", scenario)) == [pointer]
