"""The regulator's problem in NumPy and SciPy: a plain log barrier, and for a small system every pattern of defaults."""

import itertools

import numpy as np
from scipy.linalg import block_diag, cho_factor, cho_solve
from scipy.stats import rankdata


def hinge(cost, level, mu):
    """`cost min(level, 0)`, smoothed: its value, slope and minus its second derivative."""
    q = mu / cost
    far = np.hypot(q, level / 2) + abs(level) / 2
    n, cover = np.where(level > 0, q + q * q / far, q + far), np.where(level > 0, q + far, q + q * q / far)
    return (mu * np.log(n * cover) - cost * n).sum(), mu / cover, mu / (n * n + cover * cover)


class Barrier:
    """`in_default` holds each pair of a bank and a scenario on one branch of its value; None if concave."""

    def __init__(self, system, in_default=None):
        self.system = s = system
        self.first = s.slope + s.bonus / s.t
        self.kappa = (s.c * (1 - s.alpha) + s.alpha * s.g)[:, None]
        self.concave = in_default is None
        self.weights = s.p * (1 if self.concave else np.where(in_default, self.kappa / self.first, 1))
        self.ranks = rankdata(s.r, "ordinal", axis=2).min(1)
        self.margin = np.concatenate([s.r, -np.ones_like(s.r[:, :1])], 1)
        self.held = np.append(np.ones(s.r.shape[1]), 0)
        self.walls = np.vstack([np.eye(len(self.held)), 2 * self.held - 1, -self.held])

    def evaluate(self, point, mu, derivatives=False):
        s, f = self.system, point[:, -1:]
        slacks = point @ self.walls.T
        slacks[:, -1] += s.limit
        if slacks.min() <= 0 or (point[:, -1] >= s.most_debt(point[:, :-1])).any():
            return -np.inf
        y, a = s.payoffs(point[:, :-1]), point @ self.held
        room, cost = y + s.s * np.log(y / s.level) - f, s.level * np.exp((f - y) / s.s)
        w, rise = y - f - cost, 1 + cost / s.s
        left = s.bonus * np.exp(-np.maximum(w, 0) / s.t)
        value = (self.weights * np.where(w < 0, self.first * w, s.slope * w + s.bonus - left)).sum()
        crisis = hinge(s.e * s.p, w.sum(0) - s.z * a.sum(), mu * np.sqrt(s.p))
        own = hinge((self.kappa - self.first) * s.p, w, mu * np.sqrt(s.p)) if self.concave else (0, 0, 0)
        value += s.c * (f.sum() - a.sum()) + crisis[0] + own[0]
        value += mu * (np.log(slacks).sum() + (np.log(room) / self.ranks).sum())
        if not derivatives:
            return value
        price, pull = self.weights * (s.slope + left / s.t) + crisis[1] + own[1], mu / self.ranks / room
        bend = (self.weights * left / s.t**2 * (w > 0) + own[2]) * rise**2 + price * cost / s.s**2
        payoff = self.margin * self.held[:, None]
        ceiling = self.margin + payoff * (s.s / y)[:, None]
        gradient = (self.margin * (price * rise)[:, None] + ceiling * pull[:, None]).sum(2) + mu / slacks @ self.walls
        gradient += s.c * (1 - 2 * self.held) - s.z * crisis[1].sum() * self.held
        squares = [(self.margin, bend), (ceiling, pull / room), (payoff, pull * s.s / y**2)]
        blocks = sum((rows * by[:, None]) @ rows.swapaxes(1, 2) for rows, by in squares)
        blocks += (self.walls.T * (mu / slacks**2)[:, None]) @ self.walls
        joint = (self.margin * rise[:, None] - s.z * self.held[:, None]).reshape(point.size, -1) * np.sqrt(crisis[2])
        return value, gradient.ravel(), block_diag(*blocks) + joint @ joint.T

    def solve(self, gap=1e-7):
        s = self.system
        x = np.ones_like(s.r[..., 0]) * (s.limit / 2 / s.r.shape[1])[:, None]
        point = np.column_stack([x, s.most_debt(x) / 2])
        count = point.size + (1 / self.ranks).sum() + 2 * (1 + len(x) * self.concave) * np.sqrt(s.p).sum()
        for mu in s.scale(x) / count * np.geomspace(0.1, gap, round(-np.log10(gap))):
            for _ in range(100):
                value, gradient, hessian = self.evaluate(point, mu, True)
                hessian[np.diag_indices_from(hessian)] *= 1 + 1e-13
                step = cho_solve(cho_factor(hessian), gradient)
                decrement, step = step @ gradient, step.reshape(point.shape)
                if decrement < 0.1 * mu:
                    break
                share = next(t for t in 0.5 ** np.arange(60) if self.evaluate(point + t * step, mu) >= value)
                point = point + share * step
        return s.welfare(point[:, :-1], point[:, -1])


def enumerated_optimum(system):
    shape = len(system.r), len(system.p)
    patterns = itertools.product([False, True], repeat=shape[0] * shape[1])
    return max(Barrier(system, np.reshape(pattern, shape)).solve() for pattern in patterns)
