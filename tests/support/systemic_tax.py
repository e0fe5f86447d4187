"""The systemic tax in NumPy, straight from its equations, and seeded systems to try it on."""

import numpy as np
from scipy.optimize import linprog

THESIS_BANKS = [
    {"returns": [[1, 1], [0.5, 2]], "investments": [0, 352], "debt": 176, "max_assets": 1000},
    {"returns": [[1, 1], [2, 1]], "investments": [0, 711], "debt": 709, "max_assets": 1000},
]


class System:
    """Investments `x` have the shape (..., banks, assets) and debts `f` (..., banks): many points go at once."""

    def __init__(self, scenario):
        banks = scenario.get("banks", THESIS_BANKS)
        self.r = np.array([bank.get("returns", scenario.get("returns")) for bank in banks], float)
        self.p = np.array(scenario.get("probabilities", np.ones(self.r.shape[2])), float)
        self.p /= self.p.sum()
        self.endowment = np.array([bank.get("endowment", 200) for bank in banks], float)
        self.alpha = np.array([bank.get("insured_share", 0.8) for bank in banks], float)
        self.limit = np.array([bank.get("max_assets", np.inf) for bank in banks], float)
        self.c, self.e = scenario.get("consumption_value", 1.7), scenario.get("crisis_cost", 0.2)
        self.g, self.z = scenario.get("bailout_cost", 0.625), scenario.get("capital_threshold", 0.6)
        self.revenue, self.eps = scenario.get("tax_revenue", 100), scenario.get("event_tolerance", 1e-7)
        self.level, self.s = (scenario.get("distress", {}).get(key, 1) for key in ("level", "width"))
        self.slope, self.bonus, self.t = (
            scenario.get("utility", {}).get(key, 1) for key in ("slope", "bonus", "width")
        )

    def payoffs(self, x):
        return np.einsum("...ij,ijk->...ik", x, self.r)

    def most_debt(self, x):
        y = self.payoffs(x).min(-1)
        return np.minimum(x.sum(-1), y + self.s * np.log(y / self.level))

    def worths(self, x, f):
        m = self.payoffs(x) - f[..., None]
        return m - self.level * np.exp(-m / self.s)

    def parts(self, x, f):
        """Each bank's payoff before tax, its bail-out's cost and its surplus by scenario."""
        w, a = self.worths(x, f), x.sum(-1)
        losses, kept = np.minimum(w, 0) @ self.p, np.maximum(w, 0)
        utility = (self.slope * kept - self.bonus * np.expm1(-kept / self.t)) @ self.p
        own = self.c * (self.endowment - a + f + (1 - self.alpha) * losses) + utility
        return own, self.g * self.alpha * losses, w - self.z * a[..., None]

    def welfare(self, x, f):
        own, bailout, surplus = self.parts(x, f)
        return (own + bailout).sum(-1) - self.c * self.revenue + self.e * np.minimum(surplus.sum(-2), 0) @ self.p

    def crises(self, x, f):
        return self.parts(x, f)[2].sum(-2) < -self.eps * x.sum((-1, -2))[..., None]

    def payoff(self, rule, bank, x, f, fixed_crises):
        own, bailout, surplus = self.parts(x, f)
        if rule == "none":
            return own[..., bank]
        mine, total = surplus[..., bank, :], surplus.sum(-2)
        if rule == "marginal":
            charge = np.minimum(total, 0) - np.minimum(total - mine, 0)
        else:
            charge = mine * (self.crises(x, f) if rule == "ses" else fixed_crises)
        return own[..., bank] + bailout[..., bank] + self.e * charge @ self.p

    def scale(self, x):
        return self.c * (self.endowment.sum() + x.sum())

    def is_feasible(self, x, f):
        slack = 1e-9 * x.sum(-1)
        inside = (f >= 0) & (f <= self.most_debt(x) + slack) & (x.sum(-1) <= self.limit + slack)
        return bool((x >= 0).all() and inside.all())

    def brute_force(self, objective, rng, only=None, others=None, size=300, rounds=30):
        """The most that random points, and then ever smaller random moves, reach. With `only`, one bank moves."""
        banks, assets, _ = self.r.shape
        limit = np.where(np.isinf(self.limit), 1000, self.limit)

        def values(genes):
            shares = np.maximum(genes[..., 2:], 1e-12)
            x = shares / shares.sum(-1, keepdims=True) * (limit * np.maximum(genes[..., 0], 1e-3) ** 3)[..., None]
            ceiling = self.most_debt(x)
            f = ceiling * (1 - genes[..., 1] ** 2)
            if only is not None:
                stays = np.arange(banks) != only
                x[:, stays], f[:, stays], ceiling[:, stays] = others[0][stays], others[1][stays], 1
            with np.errstate(all="ignore"):
                return np.where((ceiling >= 0).all(-1), objective(x, f), -np.inf)

        genes = np.clip(rng.uniform(-0.2, 1.2, (size, banks, assets + 2)), 0, 1)
        best = values(genes)
        for step in np.geomspace(0.4, 1e-4, rounds):
            moves = step * rng.standard_normal(genes.shape) * (rng.random(genes.shape) < 0.4)
            parents = np.argsort(-best)[: size // 10]
            genes = np.concatenate([genes[parents], np.clip(np.repeat(genes[parents], 10, 0) + moves[:size], 0, 1)])
            best = values(genes)
            kept = np.argsort(-best)[:size]
            genes, best = genes[kept], best[kept]
        return best.max()

    def growth(self):
        """The gain on a unit of assets of the banks that have no limit, as one whole linear program for HiGHS."""
        r = self.r[np.isinf(self.limit)]
        banks, assets, scenarios = r.shape
        margin = np.concatenate([r, -np.ones((banks, 1, scenarios))], 1)
        held = np.append(np.ones(assets), 0)
        equity = np.append(np.ones(assets), -1)
        walls = np.zeros((banks, scenarios + 1, banks, assets + 1))
        for i in range(banks):
            walls[i, :, i] = -np.vstack([margin[i].T, equity])
        walls = np.pad(walls.reshape(-1, banks * (assets + 1)), ((0, 0), (0, scenarios)))
        shortfalls = np.hstack([(self.z * held[:, None] - margin).reshape(-1, scenarios).T, -np.eye(scenarios)])
        gains = np.append((self.slope * margin @ self.p - self.c * equity).ravel(), -self.e * self.p)
        rows, total = np.vstack([walls, shortfalls]), np.append(np.tile(held, banks), np.zeros(scenarios))
        return -linprog(-gains, rows, np.zeros(len(rows)), [total], [1]).fun


def decisions(banks):
    return np.array(banks["investments"], float), np.array(banks["debt"], float)


def given_decisions(scenario):
    return decisions({key: [bank[key] for bank in scenario["banks"]] for key in ("investments", "debt")})


def with_decisions(scenario, x, f):
    banks = scenario.get("banks", THESIS_BANKS)
    return {**scenario, "banks": [{**b, "investments": list(xi), "debt": fi} for b, xi, fi in zip(banks, x, f)]}


def small_system(seed, banks=None, assets=None, scenarios=None):
    """Parameters drawn widely, with feasible decisions."""
    rng = np.random.default_rng(seed)
    banks, assets, scenarios = (int(n or rng.integers(1, top)) for n, top in ((banks, 4), (assets, 4), (scenarios, 5)))

    def one_of(*values):
        return float(rng.choice(values))

    scenario = {
        "consumption_value": one_of(1.05, 1.3, 1.7, 2.5),
        "crisis_cost": one_of(0, 0.2, 0.2, 1, 3),
        "bailout_cost": one_of(0, 0.3, 0.625, 3),
        "capital_threshold": one_of(0.08, 0.3, 0.6, 1),
        "tax_revenue": 10,
        "distress": {"level": one_of(0.5, 1, 2), "width": one_of(0.5, 1, 4)},
        "utility": {"slope": one_of(0.8, 1, 1), "bonus": one_of(0, 1, 4), "width": one_of(1, 5)},
        "probabilities": list(rng.dirichlet(np.full(scenarios, 3))),
        "banks": [
            {
                "endowment": 20,
                "insured_share": one_of(0, 0.5, 0.8, 1),
                "max_assets": one_of(20, 50, 300),
                "returns": rng.uniform(0.6, 1.55, (assets, scenarios)).round(2).tolist(),
            }
            for _ in range(banks)
        ],
    }
    x = rng.uniform(6, 20, (banks, assets)) / assets
    return with_decisions(scenario, x, System(scenario).most_debt(x) * rng.uniform(0.6, 1, banks))


def market_system(banks, assets, scenarios, concave=True, shared=True, seed=1):
    """Banks with thin capital, whose assets move with one factor and rise in risk."""
    rng = np.random.default_rng(seed)
    risk, factor = np.linspace(0.01, 0.12, assets)[:, None], rng.standard_normal(scenarios)

    def returns():
        shocks = 0.7 * factor + 0.7 * rng.standard_normal((assets, scenarios))
        return np.exp(0.01 + 0.35 * risk + risk * shocks).round(4).tolist()

    records = [
        {"endowment": 10, "insured_share": round(rng.uniform(0.4, 0.9), 2), "max_assets": int(rng.integers(80, 180))}
        | ({} if shared else {"returns": returns()})
        for _ in range(banks)
    ]
    scenario = {
        "consumption_value": 1.1,
        "crisis_cost": 0.6,
        "bailout_cost": 1.2 if concave else 0.3,
        "capital_threshold": 0.08,
        "distress": {"width": 4},
        "utility": {"width": 10},
        "banks": records,
    } | ({"returns": returns()} if shared else {})
    x = rng.uniform(40, 80, (banks, assets)) / assets
    return with_decisions(scenario, x, System(scenario).most_debt(x) * rng.uniform(0.9, 1, banks))
