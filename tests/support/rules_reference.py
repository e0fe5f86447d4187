"""The two progressive rules and the Basel guide, by other routes than the daemon's, for tests and benchmarks."""

import math

import numpy as np
from scipy.linalg import solveh_banded
from scipy.optimize import brentq
from scipy.special import lambertw


def required_ratio(ratio, target=0.105, multiplier=1.0):
    """Equation 1 of Badarau & Roussel (2021) as printed, in leverage."""
    most = 2 / target
    leverage = 1 / np.maximum(ratio, target / 2)
    risk = multiplier * leverage / most
    return 1 / (0.5 * math.exp(0.25) * most * np.exp(-((risk * (most - leverage) / leverage) ** 2)))


def hp_trend(series, smoothing):
    """Solves the normal equations (I + smoothing D'D) trend = series."""
    bands = np.zeros((3, len(series)))
    for offset, products in enumerate([(1, 4, 1), (-2, -2), (1,)]):
        diagonal = np.convolve(np.ones(len(series) - 2), products)
        bands[offset, : len(diagonal)] = smoothing * diagonal
    bands[0] += 1
    return solveh_banded(bands, series, lower=True)


def one_sided_trend(series, smoothing):
    return np.array([*series[:2], *(hp_trend(series[:end], smoothing)[-1] for end in range(3, len(series) + 1))])


def correlation_factor(sizes, critical, weights):
    """The product of cosh(QP / 2^j) of Badarau & Roussel (2019). Markets run along the last axis; 0 is no book."""
    shared = (1 - weights) * sizes
    own = (weights * sizes + shared.sum(-1, keepdims=True) - shared) / sizes.sum(-1, keepdims=True)
    half_root = np.sqrt(np.clip(own * (1 - own), 0, None)) * (1 - sizes / critical)
    return math.prod(np.cosh(half_root / 2**j) for j in range(26))


def ceiling_rule(lends, critical, weights, correlated):
    """The function from books to ceilings, for banks that lend where `lends` is true."""
    critical, weights = np.asarray(critical, float), np.asarray(weights, float)

    def factor(sizes):
        return correlation_factor(sizes, critical, weights) if correlated else 1.0

    gamma = 2 * lambertw(factor(lends * critical / 2)).real

    def ceilings(sizes):
        counted = np.minimum(sizes, critical)
        return lends * critical / gamma * np.exp(-gamma * (1 - counted / critical)) * factor(counted)

    return ceilings


def project(sizes, critical, weights, correlated, periods, max_growth=None):
    """Yields the books of each period, from 0."""
    sizes = np.asarray(sizes, float)
    ceilings = ceiling_rule(sizes > 0, critical, weights, correlated)
    for _ in range(periods + 1):
        yield sizes
        sizes = ceilings(sizes) if max_growth is None else np.minimum(ceilings(sizes), sizes * (1 + max_growth))


def multiplier(k, horizon, sign=1):
    """Equation 4 of Badarau & Roussel (2019) as printed; their table 1 has `sign` -1."""
    return (k ** (horizon + 2) + sign * k**-horizon - 2 * k) / ((k - 1) * (horizon + 1))


def empirical_size(growth, horizon):
    return brentq(lambda k: multiplier(k, horizon) - growth, 1.001, 50, xtol=1e-14)
