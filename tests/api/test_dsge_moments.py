"""Moments, against sums of responses and integrals of the spectrum."""

import numpy as np
import pytest
from pytest import approx

from support.daemon import warning_codes
from support.dynare import warning
from support.linear_models import random_model


def moments(daemon, text, **fields):
    return daemon.solve("dsge/moments", {"model": text, **fields})


def table(result, key):
    return np.array([list(row.values()) if isinstance(row, dict) else row for row in result[key].values()])


@pytest.mark.parametrize("seed, size, shocks", [(1, 8, 3), (2, 3, 7), (3, 12, 1)])
def test_moments_are_sums_over_responses(daemon, seed, size, shocks):
    model = random_model(seed, size, shocks, spread=0.5)
    result = moments(daemon, model.text(), lags=2, horizons=[4, 1])["result"]
    paths = model.responses(400)
    covariance = np.einsum("tis,tjs->ij", paths, paths)
    variance = covariance.diagonal()
    assert table(result, "variance") == approx(variance, rel=1e-11)
    assert table(result, "correlation") == approx(covariance / np.sqrt(np.outer(variance, variance)), abs=1e-11)
    lagged = [(paths[k:] * paths[:-k]).sum(axis=(0, 2)) / variance for k in (1, 2)]
    assert table(result, "autocorrelation").T == approx(np.array(lagged), abs=1e-11)
    assert table(result, "variance_decomposition") == approx((paths**2).sum(axis=0) / variance[:, None], abs=1e-11)
    errors = (paths**2).cumsum(axis=0)[[3, 0]].transpose(1, 2, 0)
    assert table(result, "conditional_variance_decomposition") == approx(errors / errors.sum(axis=1, keepdims=True))


def test_filtered_moments_are_integrals_of_the_spectrum(daemon):
    model = random_model(4, spread=0.5)
    transition, impact = model.solution()
    angles = 2 * np.pi * np.arange(1, 512) / 512
    gains = 1 - 1 / (1 + 6400 * (1 - np.cos(angles)) ** 2)
    waves = np.array(
        [g * np.linalg.solve(np.eye(8) - transition * np.exp(-1j * w), impact) for g, w in zip(gains, angles)]
    )
    covariance = np.einsum("wis,wjs->ij", waves, waves.conj()).real / 512
    variance, density = covariance.diagonal(), abs(waves) ** 2 / 512
    result = moments(daemon, model.text(), hp_filter=1600, lags=1)["result"]
    assert table(result, "variance") == approx(variance, rel=1e-11)
    assert table(result, "correlation") == approx(covariance / np.sqrt(np.outer(variance, variance)), abs=1e-11)
    assert table(result, "autocorrelation")[:, 0] == approx(np.cos(angles) @ density.sum(axis=2) / variance)
    assert table(result, "variance_decomposition") == approx(density.sum(axis=0) / variance[:, None])


def test_what_is_cointegrated_keeps_its_moments(daemon):
    text = """var a b gap growth; varexo e u; model;
        a = a(-1) + e; b = b(-1) + 0.5*(a(-1) - b(-1)) + u; gap = a - b; growth = a - a(-1);
    end; shocks; var e = 1; var u = 2; end;"""
    answer = moments(daemon, text)
    assert answer["result"]["variance"] == {"a": None, "b": None, "gap": approx(4), "growth": approx(1)}
    assert answer["result"]["variance_decomposition"]["gap"] == approx({"e": 1 / 3, "u": 2 / 3})
    assert warning(answer, "nonstationary").endswith("a and b.")
    assert moments(daemon, text, hp_filter=1600)["result"]["variance"]["a"] > 1


@pytest.mark.parametrize("past", ["-x(-1)", "-x(-2)", "x(-3)", "x(-4)"])
def test_the_filter_leaves_a_seasonal_root_and_spares_the_other_variables(daemon, past):
    text = f"""var x change walk; varexo e; model;
        x = {past} + e; change = x - ({past}); walk = walk(-1) + change;
    end; shocks; var e = 1; end;"""
    gaps = 1 - np.cos(2 * np.pi * np.arange(1, 512) / 512)
    weights = (1 - 1 / (1 + 6400 * gaps**2)) ** 2 / 512
    answer = moments(daemon, text, hp_filter=1600)
    expected = {"x": None, "change": approx(weights.sum()), "walk": approx((weights / (2 * gaps)).sum())}
    assert answer["result"]["variance"] == expected and warning(answer, "nonstationary").endswith(": x.")


@pytest.mark.parametrize("root, variance", [(0.999998, 1 / (1 - 0.999998**2)), (0.9999995, None), (-1, None)])
def test_a_root_is_a_unit_root_within_a_millionth(daemon, root, variance):
    text = f"var x; varexo e; model; x = {root}*x(-1) + e; end; shocks; var e = 1; end;"
    assert moments(daemon, text)["result"]["variance"] == approx({"x": variance})


def test_a_constant_has_no_ratios_but_a_small_variance_has(daemon):
    text = """var x twin zero tiny; varexo e; model;
        x = 0.9*x(-1) + e; twin = 0.9*twin(-1) + 0.7*e; zero = twin - 0.7*x; tiny = 1e-9*x;
    end; shocks; var e = 0.19; end;"""
    answer = moments(daemon, text)
    result = answer["result"]
    assert result["std_dev"]["tiny"] == approx(1e-9, abs=1e-20) and result["correlation"]["x"]["tiny"] == approx(1)
    assert result["correlation"]["x"]["zero"] is result["autocorrelation"]["zero"] is None
    assert "constant_variable" in warning_codes(answer)


def test_perfectly_correlated_shocks_leave_all_to_the_first(daemon):
    text = "var x; varexo e u; model; x = e + u; end; shocks; var e = 1; var u = 4; corr e, u = 1; end;"
    result = moments(daemon, text)["result"]
    assert result["variance"] == approx({"x": 9}) and result["variance_decomposition"]["x"] == approx({"e": 1, "u": 0})


def test_a_model_with_no_shocks_does_not_vary(daemon):
    result = moments(daemon, "var x; model; x = 1 + 0.5*x(-1); end;", horizons=[1], hp_filter=100)["result"]
    assert (result["mean"], result["std_dev"]) == ({"x": 2}, {"x": 0})
