"""Linear rational-expectations models, `lag y(-1) + now y + lead y(+1) + shock e = 0`, solved without the daemon."""

from dataclasses import dataclass

import numpy as np
import scipy.linalg


@dataclass
class LinearModel:
    lag: np.ndarray
    now: np.ndarray
    lead: np.ndarray
    shock: np.ndarray

    @property
    def names(self):
        return [f"y{i}" for i in range(len(self.now))]

    @property
    def shocks(self):
        return [f"e{j}" for j in range(self.shock.shape[1])]

    def text(self):
        """In Dynare's language, with shocks of variance 1."""
        terms = [f"{name}{date}" for date in ("(-1)", "", "(+1)") for name in self.names] + self.shocks
        rows = np.hstack([self.lag, self.now, self.lead, self.shock])
        equations = [" + ".join(f"({float(c)!r})*{term}" for c, term in zip(row, terms) if c) + ";" for row in rows]
        head = f"var {' '.join(self.names)}; varexo {' '.join(self.shocks)};"
        return "\n".join([head, "model;", *equations, "end; shocks;", *(f"var {e} = 1;" for e in self.shocks), "end;"])

    def _pencil(self):
        """The companion form, in `(y(-1), y)`."""
        one, zero = np.eye(len(self.now)), np.zeros_like(self.now)
        return np.block([[zero, one], [-self.lag, -self.now]]), np.block([[one, zero], [zero, self.lead]])

    def moduli(self):
        return np.sort(abs(scipy.linalg.eigvals(*self._pencil())))

    def excess(self):
        return len(self.now) - int(np.sum(self.moduli() < 1))

    def solution(self):
        """G and H of `y = G y(-1) + H e`."""
        size = len(self.now)
        basis = scipy.linalg.ordqz(*self._pencil(), sort="iuc")[5]
        transition = basis[size:, :size] @ np.linalg.inv(basis[:size, :size])
        return transition, -np.linalg.solve(self.now + self.lead @ transition, self.shock)

    def responses(self, periods):
        """By period, variable and shock."""
        transition, impact = self.solution()
        return np.array([np.linalg.matrix_power(transition, t) @ impact for t in range(periods)])


def random_model(seed, size=8, shocks=3, spread=0.25):
    """With static, lagged, led and mixed variables. Up to a spread of about 0.3 it has one stable solution."""
    rng = np.random.default_rng(seed)
    lag, now, lead = spread * rng.normal(size=(3, size, size)) / np.sqrt(size)
    kinds = np.arange(size) % 4
    return LinearModel(lag * (kinds % 2), now + np.eye(size), lead * (kinds // 2), rng.normal(size=(size, shocks)))


def response_array(result):
    """An answer's responses, by period, variable and shock."""
    return np.array([list(columns.values()) for columns in result["irf"].values()]).T
