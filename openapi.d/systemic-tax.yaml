tags:
  - name: systemic-tax
    description: >-
      A bank ignores two costs of its choices: the bail-out of its insured creditors, and the harm done when the whole
      system is short of capital. The model prices both, finds the choices that are best for society with a proof, and
      tests whether banks that face the tax would keep to them. SRISK estimates the same shortfall from market data.
    x-model:
      title: Tax on systemic risk
      question: What tax makes each bank pay for its share of systemic risk?
      citation: >-
        Wai (2014), Optimal Regulation of Systemic Risk by Tax, after Acharya, Pedersen, Philippon & Richardson (2017).
        SRISK follows Acharya, Engle & Richardson (2012) and Brownlees & Engle (2017).
      departures:
        - >-
          The thesis's example has no optimum: welfare rises by 0.44 with every unit that bank 2 borrows and invests.
          Its debt of 709 is where exp overflows. We refuse such a problem, and limit its banks to assets of 1000.
        - The printed point is no local optimum either. Welfare rises with bank 1's debt to 176.48, and bank 2's to 711.
        - >-
          The thesis does not show that the tax holds banks at the optimum, and often it does not: a bank can move the
          crisis event, and is paid for its surplus in a crisis. We add a marginal tax, which always does.
        - An event needs a shortfall above event_tolerance times assets, where the thesis's code has a fixed 0.0001.
        - Probabilities need add up to 1 only within 1e-9, and a shortfall given an impossible event is null.
        - A bank cannot close, for its assets must cover the cost of distress in every scenario.
        - The kinks of appendix C.2 are printed roughly. Ours are exact.
        - >-
          The thesis allows any convex cost of distress and concave utility. We offer its example's forms with scale
          parameters, which are amounts of money: with money in millions, a width of 1 is one million.
        - >-
          The two rates of the SRISK levy are illustrations, not estimates: the thesis's e/c, and one crisis in 25
          years. Set your own before citing a levy.
paths:
  /v1/models/systemic-tax/assess:
    post:
      tags: [systemic-tax]
      operationId: systemicTaxAssess
      x-first: [banks]
      summary: What does each bank owe for its risk, at given balance sheets?
      description: >-
        Each bank's expected shortfall, its shortfall in a crisis, the tax on both, and welfare. Debt above its ceiling
        is refused as infeasible. Banks x assets x scenarios may be at most 20,000,000. Warnings: no_crisis, no_default,
        crisis_boundary, detail_omitted. The residual is the difference between welfare and the banks' payoffs after
        tax, over the scale.
      parameters:
        - $ref: '#/components/parameters/Prefer'
        - $ref: '#/components/parameters/Format'
        - $ref: '#/components/parameters/Table'
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/TaxAssess'}
            examples:
              thesis: {summary: The thesis's two banks at its printed point (appendix C.1), value: {}}
              three_banks:
                summary: Three banks that hold bonds, loans and property
                value:
                  consumption_value: 1.1
                  crisis_cost: 0.6
                  bailout_cost: 1.2
                  capital_threshold: 0.08
                  tax_revenue: 10
                  distress: {width: 4}
                  utility: {width: 10}
                  probabilities: [0.05, 0.15, 0.4, 0.3, 0.1]
                  returns: [[1.01, 1.01, 1.01, 1.01, 1.01], [0.86, 0.98, 1.05, 1.08, 1.1], [0.65, 0.9, 1.06, 1.16, 1.3]]
                  banks:
                    - {name: Harbour, endowment: 12, investments: [20, 70, 30], debt: 104, max_assets: 150}
                    - {name: Meadow, endowment: 10, investments: [40, 35, 5], debt: 66, max_assets: 100}
                    - {name: Quarry, endowment: 6, investments: [5, 15, 30], debt: 42, max_assets: 60}
      responses:
        '200':
          description: Risk, taxes and welfare.
          content:
            application/json:
              schema:
                allOf: [{$ref: '#/components/schemas/Answer'}]
                properties:
                  result: {$ref: '#/components/schemas/TaxAssessResult'}
                  diagnostics: {$ref: '#/components/schemas/Residual'}
            text/csv: {schema: {type: string}}
        '202': {$ref: '#/components/responses/Accepted'}
        default: {$ref: '#/components/responses/Problem'}
      x-tables:
        banks:
          columns: {'*': /banks/*}
          omit: [net_worth, capital_surplus]
        scenarios: /scenarios
      x-headlines:
        - {value: /welfare}
        - {value: /crisis_probability, format: percent}
        - {value: /lump_sum}
      x-charts:
        - title: What each bank pays
          description: A bank with a surplus in a crisis is paid. The lump sum comes on top.
          type: bar
          table: banks
          x: name
          y: [default_tax, systemic_tax]
          y_label: Tax
          stacked: true
        - title: The thesis's tax against the marginal tax
          description: The marginal tax charges only what the bank adds to the system's shortfall.
          type: bar
          table: banks
          x: name
          y: [tax, marginal_tax]
          y_label: Tax
        - title: The system's capital in each scenario
          description: Below the line the system is in crisis.
          type: scatter
          table: scenarios
          x: net_worth
          y: [capital_surplus]
          marks: [{y: 0, label: Crisis}]
  /v1/models/systemic-tax/optimum:
    post:
      tags: [systemic-tax]
      operationId: systemicTaxOptimum
      x-first: [banks]
      summary: Which balance sheets are best for society?
      description: >-
        The decisions that maximise welfare, assessed, with a proven upper bound. Given decisions are ignored. If
        welfare has no maximum the refusal is unbounded, and adds gain_per_unit and ray: a table of name, investments
        and debt, with total assets of 1. A limit too small to cover distress is infeasible. Besides the limits of
        assess, banks x (assets + 1) may be at most 1200, and banks x scenarios 1,000,000. Warnings: those of assess,
        bound_binds, not_certified.
      parameters:
        - $ref: '#/components/parameters/Prefer'
        - $ref: '#/components/parameters/Format'
        - $ref: '#/components/parameters/Table'
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/TaxOptimum'}
            examples:
              thesis: {summary: "The thesis's two banks, each limited to 1000", value: {}}
              dear_crisis:
                summary: A dear crisis keeps banks small without any limit
                value: {ignore_limits: true, crisis_cost: 2, consumption_value: 2.5, capital_threshold: 0.8}
              three_banks:
                summary: Three banks that hold bonds, loans and property
                value:
                  consumption_value: 1.1
                  crisis_cost: 0.6
                  bailout_cost: 1.2
                  capital_threshold: 0.08
                  tax_revenue: 10
                  distress: {width: 4}
                  utility: {width: 10}
                  probabilities: [0.05, 0.15, 0.4, 0.3, 0.1]
                  returns: [[1.01, 1.01, 1.01, 1.01, 1.01], [0.86, 0.98, 1.05, 1.08, 1.1], [0.65, 0.9, 1.06, 1.16, 1.3]]
                  banks:
                    - {name: Harbour, endowment: 12, investments: [20, 70, 30], debt: 104, max_assets: 150}
                    - {name: Meadow, endowment: 10, investments: [40, 35, 5], debt: 66, max_assets: 100}
                    - {name: Quarry, endowment: 6, investments: [5, 15, 30], debt: 42, max_assets: 60}
      responses:
        '200':
          description: The best point, and the bound.
          content:
            application/json:
              schema:
                allOf: [{$ref: '#/components/schemas/Answer'}]
                properties:
                  result: {$ref: '#/components/schemas/TaxOptimumResult'}
                  diagnostics: {$ref: '#/components/schemas/TaxOptimumDiagnostics'}
            text/csv: {schema: {type: string}}
        '202': {$ref: '#/components/responses/Accepted'}
        default: {$ref: '#/components/responses/Problem'}
      x-tables:
        banks:
          columns: {'*': /banks/*}
          omit: [net_worth, capital_surplus]
        scenarios: /scenarios
      x-headlines:
        - {value: /welfare}
        - {value: /upper_bound}
        - {value: /certified}
        - {value: /crisis_probability, format: percent}
      x-charts:
        - title: How each bank is funded
          type: bar
          table: banks
          x: name
          y: [debt_raised, equity_raised]
          y_label: Funds raised
          stacked: true
        - title: What each bank pays
          description: A bank with a surplus in a crisis is paid. The lump sum comes on top.
          type: bar
          table: banks
          x: name
          y: [default_tax, systemic_tax]
          y_label: Tax
          stacked: true
        - title: The thesis's tax against the marginal tax
          description: The marginal tax charges only what the bank adds to the system's shortfall.
          type: bar
          table: banks
          x: name
          y: [tax, marginal_tax]
          y_label: Tax
        - title: The system's capital in each scenario
          description: Below the line the system is in crisis.
          type: scatter
          table: scenarios
          x: net_worth
          y: [capital_surplus]
          marks: [{y: 0, label: Crisis}]
  /v1/models/systemic-tax/incentives:
    post:
      tags: [systemic-tax]
      operationId: systemicTaxIncentives
      x-first: [reference, banks]
      summary: Would each bank keep to the optimum under the tax?
      description: >-
        Each bank's best response while the others stay at the reference, under four rules: none (no tax), ses (the
        thesis's tax), ses_fixed (the same, for a bank too small to move the crisis event) and marginal (what the bank
        adds to the system's shortfall). Every bank needs max_assets, and given decisions above it are infeasible. The
        limits are those of optimum. Warning: not_certified.
      parameters:
        - $ref: '#/components/parameters/Prefer'
        - $ref: '#/components/parameters/Format'
        - $ref: '#/components/parameters/Table'
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/TaxIncentives'}
            examples:
              thesis: {summary: The tax holds the optimum of the thesis's banks, value: {}}
              printed_point: {summary: No rule holds the printed point, value: {reference: given}}
              tax_fails:
                summary: A bank gains by provoking a crisis, unless the tax is marginal
                value:
                  consumption_value: 1.05
                  bailout_cost: 0.3
                  tax_revenue: 10
                  distress: {level: 2}
                  utility: {bonus: 0}
                  probabilities: [0.8, 0.2]
                  banks:
                    - {endowment: 20, insured_share: 0.5, max_assets: 50, returns: [[1.15, 0.8], [1.5, 0.75]]}
                    - {endowment: 20, insured_share: 0.5, max_assets: 50, returns: [[1.2, 1.1], [1.3, 1.5]]}
      responses:
        '200':
          description: The responses under each rule.
          content:
            application/json:
              schema:
                allOf: [{$ref: '#/components/schemas/Answer'}]
                properties:
                  result: {$ref: '#/components/schemas/TaxIncentivesResult'}
                  diagnostics: {$ref: '#/components/schemas/TaxIncentivesDiagnostics'}
            text/csv: {schema: {type: string}}
        '202': {$ref: '#/components/responses/Accepted'}
        default: {$ref: '#/components/responses/Problem'}
      x-tables:
        responses:
          each: /rules
          key: rule
          columns: {'*': ./banks/*}
        rules:
          each: /rules
          key: rule
          columns: {is_equilibrium: ./is_equilibrium, max_gain: ./max_gain}
        reference: /reference/banks
        untaxed: /untaxed/banks
      x-headlines:
        - {value: /rules/none/is_equilibrium, label: Holds with no tax}
        - {value: /rules/ses/is_equilibrium, label: Holds under the thesis's tax}
        - {value: /rules/marginal/is_equilibrium, label: Holds under the marginal tax}
        - {value: /welfare_gap}
      x-charts:
        - title: What each bank gains by moving
          description: A rule holds the reference if no bank gains.
          type: bar
          table: responses
          x: name
          y: [gain]
          series: rule
          labels: {none: No tax, ses: The thesis's tax, ses_fixed: With crises fixed, marginal: Marginal tax}
        - title: Debt that each bank would choose
          type: bar
          table: responses
          x: name
          y: [debt]
          series: rule
          labels: {none: No tax, ses: The thesis's tax, ses_fixed: With crises fixed, marginal: Marginal tax}
  /v1/models/systemic-tax/slice:
    post:
      tags: [systemic-tax]
      operationId: systemicTaxSlice
      x-first: [bank, variable, asset]
      summary: How does welfare change with one decision of one bank?
      description: >-
        The objective along one bank's debt or one investment, with the rest as given: its domain, every kink and the
        exact maximum. A range outside the domain is infeasible. There may be at most 10,000 scenarios. Warning:
        detail_omitted. The residual is the largest net worth or surplus at a kink, over the scale.
      parameters:
        - $ref: '#/components/parameters/Prefer'
        - $ref: '#/components/parameters/Format'
        - $ref: '#/components/parameters/Table'
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/TaxSlice'}
            examples:
              debt_1:
                summary: Bank 1's debt (figures C.2.1)
                value: {from: 160}
              debt_2:
                summary: Bank 2's debt (figures C.2.2)
                value: {bank: 1, from: 550}
              risky_1:
                summary: Bank 1's risky asset (figures C.2.3)
                value: {variable: investment, asset: 1, to: 450}
              safe_1:
                summary: Bank 1's safe asset (figures C.2.4)
                value: {variable: investment}
              safe_2:
                summary: Bank 2's safe asset (figures C.2.5)
                value: {bank: 1, variable: investment}
              risky_2:
                summary: Bank 2's risky asset (figures C.2.6)
                value: {bank: 1, variable: investment, asset: 1}
      responses:
        '200':
          description: The curve, its kinks and its maximum.
          content:
            application/json:
              schema:
                allOf: [{$ref: '#/components/schemas/Answer'}]
                properties:
                  result: {$ref: '#/components/schemas/TaxSliceResult'}
                  diagnostics: {$ref: '#/components/schemas/Residual'}
            text/csv: {schema: {type: string}}
        '202': {$ref: '#/components/responses/Accepted'}
        default: {$ref: '#/components/responses/Problem'}
      x-tables:
        curve: /curve
        kinks: /kinks
        scenarios:
          columns: {'*': /scenarios/*}
          omit: [objective]
        scenario_curves:
          each: /scenarios/objective
          key: scenario
          columns: {value: /curve/value, objective: .}
      x-headlines:
        - {value: /maximum/value}
        - {value: /maximum/objective}
        - {value: /domain/lower}
      x-charts:
        - title: The objective along the decision
          type: line
          table: curve
          x: value
          y: [objective]
          marks: [{x: /maximum/value, y: /maximum/objective, label: Maximum}]
        - title: The objective if one scenario were certain
          type: line
          table: scenario_curves
          x: value
          y: [objective]
          y_label: Objective
          series: scenario
  /v1/models/systemic-tax/srisk:
    post:
      tags: [systemic-tax]
      operationId: systemicTaxSrisk
      x-title: SRISK
      summary: How much capital would each bank lack in a crisis, by market data?
      description: >-
        SRISK from daily returns or prices, and a levy on it. No data are built in. With the method mes, a sample with
        no day as bad as daily_fall is infeasible. The method garch_dcc needs 250 returns, allows banks x paths x
        horizon_days of at most 2,000,000,000, and is not_converged with under 100 crisis paths. Warnings:
        few_tail_days, no_shortfall.
      parameters:
        - $ref: '#/components/parameters/Prefer'
        - $ref: '#/components/parameters/Format'
        - $ref: '#/components/parameters/Table'
        - $ref: '#/components/parameters/Column'
        - $ref: '#/components/parameters/Decimal'
        - $ref: '#/components/parameters/DateOrder'
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/TaxSrisk'}
            examples:
              three_banks:
                summary: Three invented banks over 40 days
                value:
                  tail_probability: 0.25
                  market_returns:
                    [0, -0.009, 0, -0.005, 0.001, 0.009, -0.024, -0.005, 0.002, -0.006, -0.02, -0.008, 0, -0.001,
                     -0.014, -0.016, -0.005, -0.015, -0.002, 0.006, 0.003, -0.016, 0.009, -0.008, -0.006, 0.009, -0.002,
                     -0.003, -0.003, -0.003, 0, 0.01, -0.011, -0.022, 0.001, -0.007, -0.002, 0.008, 0.001, -0.007]
                  banks:
                    - name: Atlas
                      equity: 41500
                      debt: 880000
                      returns:
                        [0.012, -0.007, -0.005, 0.006, 0.001, 0.013, -0.039, -0.006, -0.001, -0.01, -0.04, -0.016, 0.02,
                         -0.003, -0.023, -0.019, -0.002, -0.033, -0.005, 0.017, 0.007, -0.023, 0.027, -0.018, -0.008,
                         0.009, 0.011, -0.022, -0.01, -0.01, 0.006, 0.02, -0.003, -0.047, 0.009, -0.013, -0.009, 0.017,
                         -0.007, -0.029]
                    - name: Borealis
                      equity: 12750
                      debt: 143000
                      returns:
                        [0.011, -0.014, 0.006, -0.014, 0.005, 0.014, -0.032, 0.017, 0.006, 0.013, -0.012, -0.016,
                         -0.005, 0.003, -0.015, -0.017, -0.009, -0.037, -0.005, -0.018, 0.007, -0.026, 0.002, -0.011,
                         -0.003, -0.006, -0.021, -0.015, -0.026, -0.014, 0.017, -0.001, -0.004, -0.039, 0.005, -0.011,
                         -0.003, 0.015, 0.02, -0.005]
                    - name: Cairn
                      equity: 9300
                      debt: 38500
                      returns:
                        [0.007, 0.003, 0.003, -0.023, -0.005, 0.002, -0.023, -0.001, 0.011, -0.008, -0.021, 0.011,
                         -0.004, -0.011, -0.007, -0.006, -0.009, -0.003, -0.005, -0.004, 0.003, -0.004, 0, -0.002,
                         -0.004, 0.028, -0.007, 0.009, -0.002, -0.003, 0.006, 0.013, 0.004, -0.01, -0.004, -0.009,
                         0.003, 0.009, 0.012, -0.001]
              simulated:
                summary: One invented bank over a year, by GARCH and DCC
                value:
                  method: garch_dcc
                  market_returns:
                    [0, -0.009, 0, -0.005, 0.001, 0.009, -0.024, -0.005, 0.002, -0.006, -0.02, -0.008, 0, -0.001,
                     -0.014, -0.016, -0.005, -0.015, -0.002, 0.006, 0.003, -0.016, 0.009, -0.008, -0.006, 0.009, -0.002,
                     -0.003, -0.003, -0.003, 0, 0.01, -0.011, -0.022, 0.001, -0.007, -0.002, 0.008, 0.001, -0.007,
                     0.001, -0.028, -0.025, 0.017, 0.004, 0.023, -0.003, -0.008, -0.013, -0.002, -0.01, 0, -0.022,
                     -0.014, -0.008, -0.004, 0.01, -0.009, -0.003, 0.018, 0, 0.008, 0, 0.005, 0.007, 0.004, 0.01,
                     -0.009, 0.005, -0.018, -0.012, -0.042, 0.001, -0.027, -0.036, -0.001, -0.02, 0.006, 0.004, 0.018,
                     -0.031, -0.002, 0.023, -0.026, -0.017, 0.001, 0.021, -0.001, 0.009, 0.01, -0.02, -0.014, -0.006,
                     -0.038, 0.002, -0.003, 0, -0.005, 0.01, -0.004, 0.019, -0.01, 0.007, -0.015, -0.006, 0.002, -0.008,
                     0.005, 0.008, 0, 0.023, -0.01, -0.009, 0.008, 0.004, -0.009, 0.012, -0.01, -0.002, -0.003, -0.001,
                     0.006, 0.007, 0.006, -0.017, 0.004, -0.012, -0.003, -0.009, 0.013, -0.002, -0.021, -0.002, -0.027,
                     0.007, 0.005, 0.01, 0.015, -0.005, 0.033, -0.008, -0.004, 0.012, -0.007, -0.008, -0.018, 0.019,
                     -0.011, -0.005, 0.005, 0.007, -0.001, 0, -0.001, -0.019, 0.001, -0.016, 0.006, 0.009, -0.016,
                     0.026, 0, 0.032, -0.02, 0.016, -0.004, 0.01, -0.015, -0.009, -0.007, -0.005, -0.002, 0, -0.002,
                     -0.008, -0.009, 0.003, -0.01, 0.003, 0.001, -0.006, 0.002, -0.005, -0.005, 0.002, -0.003, 0.004,
                     0.004, 0.005, -0.011, 0.008, 0.009, 0.005, -0.004, 0.001, -0.001, -0.005, 0.001, 0, 0.007, 0.004,
                     0.004, -0.014, -0.018, 0.009, 0, -0.001, 0.013, 0.002, 0, -0.001, 0.012, -0.009, 0.006, -0.008,
                     -0.011, 0.006, -0.002, -0.007, 0.006, 0.001, 0.001, -0.003, 0.016, 0.014, 0.001, -0.022, -0.01,
                     0.008, -0.012, 0.014, -0.004, -0.025, 0.029, 0.006, -0.004, 0.01, 0.019, -0.021, 0.005, -0.021,
                     -0.006, -0.025, 0.012, -0.038, -0.011, 0.012, -0.002, -0.012, 0]
                  banks:
                    - name: Atlas
                      equity: 41500
                      debt: 880000
                      returns:
                        [0.012, -0.007, -0.005, 0.006, 0.001, 0.013, -0.039, -0.006, -0.001, -0.01, -0.04, -0.016, 0.02,
                         -0.003, -0.023, -0.019, -0.002, -0.033, -0.005, 0.017, 0.007, -0.023, 0.027, -0.018, -0.008,
                         0.009, 0.011, -0.022, -0.01, -0.01, 0.006, 0.02, -0.003, -0.047, 0.009, -0.013, -0.009, 0.017,
                         -0.007, -0.029, -0.002, -0.055, -0.044, 0.029, 0.008, 0.048, -0.007, -0.025, -0.026, -0.011,
                         -0.026, 0.004, -0.038, -0.038, -0.006, -0.006, 0.018, -0.012, 0.002, 0.028, 0.01, 0.015, 0.004,
                         0.011, -0.002, 0.005, 0.012, -0.012, -0.004, -0.013, -0.017, -0.074, -0.014, -0.043, -0.054,
                         -0.008, -0.03, 0.003, 0.012, 0.02, -0.046, 0.006, 0.058, -0.048, -0.029, -0.005, 0.038, -0.012,
                         0.009, 0.015, -0.038, -0.03, -0.013, -0.075, -0.009, -0.008, 0.001, -0.009, 0, -0.01, 0.035,
                         -0.01, 0.009, -0.03, -0.003, -0.002, -0.023, 0, 0.025, 0.002, 0.044, -0.02, -0.005, 0.007,
                         0.004, 0.008, 0.025, -0.02, -0.004, -0.002, 0.01, 0.004, -0.005, 0.007, -0.025, 0.007, -0.006,
                         -0.001, -0.006, 0.01, 0.005, -0.012, 0.003, -0.038, 0.012, 0.023, 0.007, 0.022, -0.004, 0.056,
                         -0.016, -0.003, 0.015, -0.009, -0.013, -0.037, 0.028, -0.009, -0.016, 0.005, 0.017, -0.011,
                         0.002, -0.011, -0.019, 0.022, -0.005, 0.007, 0.02, -0.024, 0.04, 0.013, 0.037, -0.021, 0.024,
                         0.007, 0.017, -0.029, -0.012, -0.004, -0.007, 0.002, -0.005, -0.022, -0.004, -0.008, 0.006,
                         -0.015, 0.013, -0.003, -0.015, 0.001, 0.004, -0.02, 0.014, -0.011, -0.004, 0.017, 0.006,
                         -0.027, 0.009, 0.021, 0.019, -0.01, 0.006, 0.005, -0.013, 0.004, -0.001, 0.006, 0.001, 0.007,
                         -0.021, -0.033, 0.01, 0.01, 0, 0.027, 0.015, 0.005, 0.018, 0.011, -0.006, 0.006, 0.005, -0.001,
                         -0.009, -0.011, -0.005, 0.016, 0.008, 0.002, 0, 0.031, 0.02, 0.011, -0.054, -0.009, 0.003,
                         -0.009, 0.019, -0.015, -0.034, 0.036, 0.002, -0.02, 0.015, 0.032, -0.023, 0.007, -0.022,
                         -0.009, -0.038, 0.023, -0.048, -0.019, 0.015, -0.005, -0.017, -0.009]
          text/csv:
            schema:
              type: string
              description: >-
                Daily series. Two rows of the heading have equity and debt in the date column, and each bank's amount in
                its own. The market is the series named market, or else the only one with neither amount; column picks
                among the others. Holidays, and rows at either end that miss a series, are dropped.
            example: |
              date,market,Atlas,Borealis
              equity,,41500,12750
              debt,,880000,143000
              2024-01-02,0,0.012,0.011
              2024-01-03,-0.009,-0.007,-0.014
              2024-01-04,0,-0.005,0.006
              2024-01-05,-0.005,0.006,-0.014
              2024-01-08,0.001,0.001,0.005
              2024-01-09,0.009,0.013,0.014
              2024-01-10,-0.024,-0.039,-0.032
              2024-01-11,-0.005,-0.006,0.017
              2024-01-12,0.002,-0.001,0.006
              2024-01-15,-0.006,-0.01,0.013
              2024-01-16,-0.02,-0.04,-0.012
              2024-01-17,-0.008,-0.016,-0.016
              2024-01-18,0,0.02,-0.005
              2024-01-19,-0.001,-0.003,0.003
              2024-01-22,-0.014,-0.023,-0.015
              2024-01-23,-0.016,-0.019,-0.017
              2024-01-24,-0.005,-0.002,-0.009
              2024-01-25,-0.015,-0.033,-0.037
              2024-01-26,-0.002,-0.005,-0.005
              2024-01-29,0.006,0.017,-0.018
              2024-01-30,0.003,0.007,0.007
              2024-01-31,-0.016,-0.023,-0.026
      responses:
        '200':
          description: The shortfalls and the levy.
          content:
            application/json:
              schema:
                allOf: [{$ref: '#/components/schemas/Answer'}]
                properties:
                  result: {$ref: '#/components/schemas/TaxSriskResult'}
                  diagnostics: {$ref: '#/components/schemas/TaxSriskDiagnostics'}
            text/csv: {schema: {type: string}}
        '202': {$ref: '#/components/responses/Accepted'}
        default: {$ref: '#/components/responses/Problem'}
      x-tables:
        banks: /banks
      x-headlines:
        - {value: /total_srisk}
        - {value: /total_levy}
        - {value: /market_es, format: percent}
      x-charts:
        - title: Capital shortfall in a crisis
          description: A bank below 0 would still have capital to spare.
          type: bar
          table: banks
          x: name
          y: [capital_shortfall]
          sorted: true
        - title: Share of equity lost in a crisis
          type: bar
          table: banks
          x: name
          y: [lrmes]
          y_format: percent
          sorted: true
components:
  schemas:
    TaxAmount: {type: number, minimum: 0, maximum: 1e18, x-unit: currency}
    TaxPositiveAmount: {type: number, minimum: 1e-12, maximum: 1e18, x-unit: currency}
    TaxBankName:
      type: string
      minLength: 1
      maxLength: 200
      title: Name
      description: Unique. By default Bank 1, Bank 2 and so on.
    TaxReturns:
      type: array
      minItems: 1
      maxItems: 100
      x-limit: true
      x-unit: gross return
      items:
        type: array
        minItems: 1
        maxItems: 100000
        x-limit: true
        items: {type: number, exclusiveMinimum: 0, maximum: 1e6, x-hint: a gain of 5% is written 1.05}
    TaxBank:
      type: object
      additionalProperties: false
      properties:
        name: {$ref: '#/components/schemas/TaxBankName'}
        returns:
          $ref: '#/components/schemas/TaxReturns'
          title: Returns
          description: >-
            The bank's own gross returns (r), as an array of scenarios for each asset. By default the shared ones.
        endowment:
          $ref: '#/components/schemas/TaxAmount'
          default: 200
          title: Endowment
          description: The owners' wealth.
        insured_share:
          type: number
          minimum: 0
          maximum: 1
          default: 0.8
          title: Insured share
          description: The share of its debt that the state guarantees (alpha).
          x-unit: share of debt
        investments:
          type: array
          minItems: 1
          maxItems: 100
          x-limit: true
          items: {$ref: '#/components/schemas/TaxAmount'}
          title: Investments
          description: The amount in each asset (x). Required where decisions are given, and ignored elsewhere.
          x-unit: currency
        debt:
          $ref: '#/components/schemas/TaxAmount'
          title: Debt
          description: What it promises to repay (f). Required where decisions are given, and ignored elsewhere.
        max_assets:
          $ref: '#/components/schemas/TaxPositiveAmount'
          title: Limit on assets
          description: The most that it may invest, in optimum and incentives. By default there is no limit.
    TaxSystem:
      type: object
      properties:
        consumption_value:
          type: number
          minimum: 1e-6
          maximum: 1e6
          default: 1.7
          x-slider: [1, 3]
          title: Value of consumption
          description: What a unit of money is worth to the owners today (c).
          x-unit: welfare per unit
        crisis_cost:
          type: number
          minimum: 0
          maximum: 1e6
          default: 0.2
          x-slider: [0, 3]
          title: Cost of a crisis
          description: The harm done by each unit of capital that the system lacks (e).
          x-unit: welfare per unit
        bailout_cost:
          type: number
          minimum: 0
          maximum: 1e6
          default: 0.625
          x-slider: [0, 3]
          title: Cost of a bail-out
          description: The cost of each unit paid to insured creditors (g).
          x-unit: welfare per unit
        capital_threshold:
          type: number
          exclusiveMinimum: 0
          maximum: 1
          default: 0.6
          x-hint: 8% is written 0.08
          title: Capital threshold
          description: The net worth below which a bank, or the system, is short of capital (z).
          x-unit: share of assets
        tax_revenue:
          $ref: '#/components/schemas/TaxAmount'
          default: 100
          x-slider: [0, 200]
          title: Tax revenue
          description: What the taxes must raise in all (T). A lump sum makes up the difference.
        distress:
          type: object
          default: {}
          title: Cost of distress
          description: A bank whose assets pay m more than its debt loses L exp(-m/s).
          additionalProperties: false
          properties:
            level:
              $ref: '#/components/schemas/TaxPositiveAmount'
              default: 1
              x-slider: [0.1, 10]
              title: Level of distress
              description: The cost when assets just cover debt (L).
            width:
              $ref: '#/components/schemas/TaxPositiveAmount'
              default: 1
              x-slider: [0.1, 10]
              title: Width of distress
              description: The margin over which the cost falls by a factor of 2.72 (s).
        utility:
          type: object
          default: {}
          title: Owners' utility
          description: Net worth w is worth lambda w + B (1 - exp(-w/t)) to the owners.
          additionalProperties: false
          properties:
            slope:
              type: number
              minimum: 1e-6
              maximum: 1e6
              default: 1
              x-slider: [0.1, 3]
              title: Slope of utility
              description: The value of a further unit to rich owners (lambda).
              x-unit: welfare per unit
            bonus:
              $ref: '#/components/schemas/TaxAmount'
              default: 1
              x-slider: [0, 10]
              title: Bonus of utility
              description: The extra value of the first units, in all (B).
              x-unit: welfare
            width:
              $ref: '#/components/schemas/TaxPositiveAmount'
              default: 1
              x-slider: [0.1, 10]
              title: Width of utility
              description: The net worth that earns 63% of the bonus (t).
        event_tolerance:
          type: number
          minimum: 0
          maximum: 0.001
          default: 1e-7
          title: Event tolerance
          description: A shortfall within this is no default and no crisis (eps).
          x-unit: share of assets
        probabilities:
          type: array
          minItems: 1
          maxItems: 100000
          x-limit: true
          items: {type: number, exclusiveMinimum: 0, maximum: 1.000000001}
          title: Probabilities
          description: One for each scenario (p). They must add up to 1 within 1e-9, and are equal by default.
          x-unit: probability
        returns:
          $ref: '#/components/schemas/TaxReturns'
          title: Shared returns
          description: >-
            Gross returns for the banks that give none, as an array of scenarios for each asset. So [[1, 1], [0.5, 2]]
            is a safe asset and a risky one.
        banks:
          type: array
          minItems: 1
          maxItems: 1000
          x-limit: true
          items: {$ref: '#/components/schemas/TaxBank'}
          title: Banks
          description: All have the same numbers of assets and scenarios. By default the thesis's two.
          default:
            - {name: Bank 1, returns: [[1, 1], [0.5, 2]], investments: [0, 352], debt: 176, max_assets: 1000}
            - {name: Bank 2, returns: [[1, 1], [2, 1]], investments: [0, 711], debt: 709, max_assets: 1000}
    TaxEffort:
      type: object
      properties:
        gap_tolerance:
          type: number
          minimum: 1e-8
          maximum: 0.01
          default: 1e-6
          title: Gap tolerance
          description: >-
            How far the proven bound may lie above a certified answer. The scale is consumption_value times the banks'
            endowments and assets.
          x-unit: share of the scale
        max_nodes:
          type: integer
          minimum: 1
          maximum: 100000
          title: Most nodes
          description: >-
            The most subproblems in each search. By default 200,000 over banks x scenarios x (assets + 1), held within 1
            to 2000.
          x-unit: nodes
    TaxAssess:
      type: object
      allOf: [{$ref: '#/components/schemas/TaxSystem'}]
      unevaluatedProperties: false
    TaxOptimum:
      type: object
      allOf: [{$ref: '#/components/schemas/TaxSystem'}, {$ref: '#/components/schemas/TaxEffort'}]
      unevaluatedProperties: false
      properties:
        ignore_limits:
          type: boolean
          default: false
          title: Ignore limits
          description: Drop every max_assets. With the defaults this is the thesis's own problem, which is unbounded.
    TaxIncentives:
      type: object
      allOf: [{$ref: '#/components/schemas/TaxSystem'}, {$ref: '#/components/schemas/TaxEffort'}]
      unevaluatedProperties: false
      properties:
        reference:
          type: string
          enum: [optimum, given]
          default: optimum
          title: Reference
          description: Where the banks start from, which is the optimum or their given decisions.
    TaxSlice:
      type: object
      allOf: [{$ref: '#/components/schemas/TaxSystem'}]
      unevaluatedProperties: false
      properties:
        bank:
          type: integer
          minimum: 0
          maximum: 999
          default: 0
          title: Bank
          description: The bank whose decision varies.
          x-unit: index from 0
        variable:
          type: string
          enum: [debt, investment]
          default: debt
          title: Decision
          description: Its debt, or its investment in one asset.
        asset:
          type: integer
          minimum: 0
          maximum: 99
          default: 0
          title: Asset
          description: The asset whose investment varies.
          x-unit: index from 0
        points:
          type: integer
          minimum: 2
          maximum: 10001
          default: 201
          title: Points
          description: The size of the grid, with both ends.
          x-unit: points
        from:
          $ref: '#/components/schemas/TaxAmount'
          minimum: -1e18
          title: From
          description: The start of the range. By default, and at least, the domain's.
        to:
          $ref: '#/components/schemas/TaxAmount'
          minimum: -1e18
          title: To
          description: >-
            The end of the range. By default, and at most, the domain's; for an investment, 1.25 times the largest of
            the given amount, the start, the margin of default and the kinks.
    TaxDailySeries:
      type: array
      minItems: 20
      maxItems: 20001
      x-limit: true
      x-unit: daily return, or price
      items: {type: number, minimum: -1e18, maximum: 1e18}
    TaxListedBank:
      type: object
      required: [returns, equity, debt]
      additionalProperties: false
      properties:
        name: {$ref: '#/components/schemas/TaxBankName'}
        returns:
          $ref: '#/components/schemas/TaxDailySeries'
          title: Returns
          description: Of its shares, on the same days as the market's.
        equity:
          $ref: '#/components/schemas/TaxPositiveAmount'
          title: Equity
          description: The market value of its shares (W).
        debt:
          $ref: '#/components/schemas/TaxAmount'
          title: Debt
          description: The book value of its liabilities (D).
    TaxSrisk:
      type: object
      required: [market_returns, banks]
      additionalProperties: false
      properties:
        market_returns:
          $ref: '#/components/schemas/TaxDailySeries'
          title: Market returns
          description: >-
            From 20 to 20,000 daily returns, or the prices that give them. Oldest first, none missing, not constant.
        banks:
          type: array
          minItems: 1
          maxItems: 1000
          x-limit: true
          items: {$ref: '#/components/schemas/TaxListedBank'}
          title: Banks
          description: The banks, with their returns and balance sheets.
        values:
          type: string
          enum: [returns, prices]
          default: returns
          title: Values
          description: >-
            What every series holds. Returns are simple and above -1; prices are above 0, and adjusted for splits and
            dividends.
        dates:
          type: array
          maxItems: 20001
          x-limit: true
          items: {type: string, minLength: 1, maxLength: 100}
          title: Dates
          description: A label for each value of a series, strictly ascending as text.
        window:
          type: integer
          minimum: 20
          maximum: 1000000
          title: Window
          description: Use only the last so many returns. By default all.
          x-unit: days
        tail_probability:
          type: number
          exclusiveMinimum: 0
          maximum: 0.5
          default: 0.05
          x-hint: 5% is written 0.05
          title: Tail probability
          description: The share of the market's worst days over which MES is a mean (q).
          x-unit: share of days
        capital_ratio:
          type: number
          exclusiveMinimum: 0
          exclusiveMaximum: 1
          default: 0.08
          x-hint: 8% is written 0.08
          x-slider: [0.03, 0.15]
          title: Capital ratio
          description: The equity that a bank must keep in a crisis (k).
          x-unit: share of assets
        method:
          type: string
          enum: [beta, mes, garch_dcc]
          default: beta
          title: Method
          description: >-
            How the loss in a crisis is estimated. By a static beta; by 18 times the mean return on the market's bad
            days; or by simulating GJR-GARCH volatilities and a DCC correlation.
        market_fall:
          type: number
          exclusiveMinimum: 0
          exclusiveMaximum: 1
          x-hint: 40% is written 0.4
          title: Market fall
          description: >-
            The fall that makes a crisis (d). By default 0.4, or 0.1 for garch_dcc. The method mes does not use it.
          x-unit: share of value
        daily_fall:
          type: number
          exclusiveMinimum: 0
          exclusiveMaximum: 1
          default: 0.02
          x-hint: 2% is written 0.02
          x-slider: [0.005, 0.05]
          title: Daily fall
          description: The fall that makes a bad day, for the method mes.
          x-unit: share of value
        horizon_days:
          type: integer
          minimum: 1
          maximum: 252
          default: 22
          title: Horizon
          description: The length of a path, for garch_dcc.
          x-unit: trading days
        paths:
          type: integer
          minimum: 1000
          maximum: 1000000
          default: 100000
          title: Paths
          description: The number simulated, for garch_dcc.
          x-unit: paths
        seed:
          type: integer
          minimum: -9007199254740991
          maximum: 9007199254740991
          default: 1
          x-slider: [1, 100]
          title: Seed
          description: Of the random draws, for garch_dcc.
        cost_per_shortfall:
          type: number
          minimum: 0
          maximum: 1e6
          default: 0.11764705882352941
          x-slider: [0, 1]
          title: Cost per unit of shortfall
          description: The harm done by a unit of shortfall (e/c). The default is the thesis's 2/17, an illustration.
          x-unit: currency per unit
        crisis_probability:
          type: number
          minimum: 0
          maximum: 1
          default: 0.04
          x-hint: 4% is written 0.04
          title: Probability of a crisis
          description: In the period of the levy (P). The default, once in 25 years, is an illustration.
          x-unit: probability
        rebates:
          type: boolean
          default: false
          title: Rebates
          description: Pay the banks that have a surplus in a crisis, as the thesis does.
    TaxDecisions:
      type: object
      required: [name, investments, debt]
      properties:
        name: {$ref: '#/components/schemas/Texts', title: Bank, description: Its name.}
        investments:
          $ref: '#/components/schemas/Matrix'
          title: Investments
          description: The amount in each asset.
          x-unit: currency
        debt:
          $ref: '#/components/schemas/Numbers'
          title: Debt
          description: What it promises to repay.
          x-unit: currency
    TaxBills:
      type: object
      allOf: [{$ref: '#/components/schemas/TaxDecisions'}]
      required: [assets, debt_raised, equity_raised, default_probability, undercapitalisation_probability, es, ses,
        default_tax, systemic_tax, tax, total_tax, marginal_tax, payoff, net_worth, capital_surplus]
      properties:
        assets:
          $ref: '#/components/schemas/Numbers'
          title: Assets
          description: The sum of its investments.
          x-unit: currency
        debt_raised:
          $ref: '#/components/schemas/Numbers'
          title: Debt raised
          description: What creditors pay for its promise.
          x-unit: currency
        equity_raised:
          $ref: '#/components/schemas/Numbers'
          title: Equity raised
          description: Assets less debt raised.
          x-unit: currency
        default_probability:
          $ref: '#/components/schemas/Numbers'
          title: Probability of default
          description: That its net worth is below 0.
          x-unit: probability
        undercapitalisation_probability:
          $ref: '#/components/schemas/Numbers'
          title: Probability of undercapitalisation
          description: That its net worth is below the capital threshold.
          x-unit: probability
        es:
          $ref: '#/components/schemas/Numbers'
          title: Expected shortfall
          description: Its mean loss in default; null if it never defaults.
          x-unit: currency
        ses:
          $ref: '#/components/schemas/Numbers'
          title: Systemic expected shortfall
          description: Its mean lack of capital in a crisis; null if there is none.
          x-unit: currency
        default_tax:
          $ref: '#/components/schemas/Numbers'
          title: Default tax
          description: The expected cost of its bail-out.
          x-unit: currency
        systemic_tax:
          $ref: '#/components/schemas/Numbers'
          title: Systemic tax
          description: Its share of the expected cost of a crisis.
          x-unit: currency
        tax:
          $ref: '#/components/schemas/Numbers'
          title: Tax
          description: The default tax and the systemic tax.
          x-unit: currency
        total_tax:
          $ref: '#/components/schemas/Numbers'
          title: Total tax
          description: The tax and the lump sum.
          x-unit: currency
        marginal_tax:
          $ref: '#/components/schemas/Numbers'
          title: Marginal tax
          description: The default tax, and the cost of what it adds to the system's shortfall.
          x-unit: currency
        payoff:
          $ref: '#/components/schemas/Numbers'
          title: Payoff
          description: The owners' expected utility after the tax, without the lump sum.
          x-unit: welfare
        net_worth:
          oneOf: [{$ref: '#/components/schemas/Matrix'}, {type: 'null'}]
          title: Net worth
          description: In each scenario. Null if banks x scenarios is above 100,000.
          x-unit: currency
        capital_surplus:
          oneOf: [{$ref: '#/components/schemas/Matrix'}, {type: 'null'}]
          title: Capital surplus
          description: Net worth above the threshold in each scenario. Null with net_worth.
          x-unit: currency
        at_limit:
          $ref: '#/components/schemas/Flags'
          title: At its limit
          description: Only in optimum. Whether its assets are within a millionth of max_assets.
    TaxWelfareParts:
      type: object
      required: [consumption, equity_utility, bailout, crisis]
      properties:
        consumption:
          type: number
          title: Consumption
          description: The owners' consumption today, after the tax revenue.
          x-unit: welfare
        equity_utility:
          type: number
          title: Utility of equity
          description: The expected utility of net worth.
          x-unit: welfare
        bailout:
          type: number
          title: Bail-outs
          description: Their expected cost, at most 0.
          x-unit: welfare
        crisis:
          type: number
          title: Crises
          description: Their expected cost, at most 0.
          x-unit: welfare
    TaxScenarios:
      type: object
      required: [probability, net_worth, capital_surplus, crisis, defaults]
      properties:
        probability:
          $ref: '#/components/schemas/Numbers'
          title: Probability
          description: Of the scenario.
          x-unit: probability
        net_worth:
          $ref: '#/components/schemas/Numbers'
          title: Net worth
          description: Of all the banks.
          x-unit: currency
        capital_surplus:
          $ref: '#/components/schemas/Numbers'
          title: Capital surplus
          description: Their net worth above the threshold.
          x-unit: currency
        crisis:
          $ref: '#/components/schemas/Flags'
          title: Crisis
          description: Whether the system is short of capital.
        defaults:
          $ref: '#/components/schemas/Counts'
          title: Defaults
          description: The banks that default.
          x-unit: banks
    TaxAssessResult:
      type: object
      required: [welfare, average_objective, crisis_probability, lump_sum, welfare_parts, banks, scenarios]
      properties:
        welfare: {type: number, title: Welfare, description: The regulator's objective (F)., x-unit: welfare}
        average_objective:
          type: number
          title: Average objective
          description: Welfare for each bank, before the tax revenue (Psi).
          x-unit: welfare
        crisis_probability:
          type: number
          title: Probability of a crisis
          description: That the system is short of capital.
          x-unit: probability
        lump_sum: {type: number, title: Lump sum, description: What each bank pays besides its tax., x-unit: currency}
        welfare_parts:
          $ref: '#/components/schemas/TaxWelfareParts'
          title: Parts of welfare
          description: They add up to it.
        banks: {$ref: '#/components/schemas/TaxBills', title: Banks, description: In the order given.}
        scenarios: {$ref: '#/components/schemas/TaxScenarios', title: Scenarios, description: In the order given.}
    TaxOptimumResult:
      type: object
      allOf: [{$ref: '#/components/schemas/TaxAssessResult'}]
      required: [concave, upper_bound, certified]
      properties:
        concave:
          type: boolean
          title: Concave
          description: Whether welfare is concave, so that no branching is needed.
        upper_bound:
          type: number
          title: Upper bound
          description: No feasible decisions have more welfare. It is proven.
          x-unit: welfare
        certified:
          type: boolean
          title: Certified
          description: Whether the bound is within gap_tolerance times the scale of the welfare.
    TaxOptimumDiagnostics:
      type: object
      required: [residual, gap, relative_gap, nodes, iterations]
      properties:
        residual: {type: number, title: Residual, description: As in assess., x-unit: share of the scale}
        gap: {type: number, title: Gap, description: The upper bound less the welfare., x-unit: welfare}
        relative_gap:
          type: number
          title: Relative gap
          description: The gap over the scale.
          x-unit: share of the scale
        nodes: {type: integer, title: Nodes, description: The subproblems of the search., x-unit: nodes}
        iterations: {type: integer, title: Iterations, description: Newton steps in all., x-unit: steps}
    TaxResponses:
      type: object
      allOf: [{$ref: '#/components/schemas/TaxDecisions'}]
      required: [reference_payoff, payoff, gain, gain_bound, certified, welfare_after]
      properties:
        reference_payoff:
          $ref: '#/components/schemas/Numbers'
          title: Payoff at the reference
          description: If it stays.
          x-unit: welfare
        payoff:
          $ref: '#/components/schemas/Numbers'
          title: Payoff
          description: At its best response.
          x-unit: welfare
        gain:
          $ref: '#/components/schemas/Numbers'
          title: Gain from moving
          description: The difference. It can be a trifle below 0 where a smaller balance sheet is as good.
          x-unit: welfare
        gain_bound:
          $ref: '#/components/schemas/Numbers'
          title: Bound on the gain
          description: No response gains more. It is proven.
          x-unit: welfare
        certified:
          $ref: '#/components/schemas/Flags'
          title: Certified
          description: Whether the bound is within gap_tolerance times the bank's own scale of the gain.
        welfare_after:
          $ref: '#/components/schemas/Numbers'
          title: Welfare after
          description: If this bank alone moves.
          x-unit: welfare
    TaxRule:
      type: object
      required: [is_equilibrium, max_gain, banks]
      properties:
        is_equilibrium:
          type: [boolean, 'null']
          title: Is an equilibrium
          description: >-
            False if a bank gains over 10 times gap_tolerance times the scale, true if it is proven that none can, and
            otherwise null.
        max_gain: {type: number, title: Largest gain, description: Of any bank., x-unit: welfare}
        banks: {$ref: '#/components/schemas/TaxResponses', title: Responses, description: Each bank's best.}
    TaxRules:
      type: object
      required: [none, ses, ses_fixed, marginal]
      properties:
        none: {$ref: '#/components/schemas/TaxRule', title: No tax, description: The bank keeps its payoff.}
        ses:
          $ref: '#/components/schemas/TaxRule'
          title: The thesis's tax
          description: The bank knows that it moves the crisis event.
        ses_fixed:
          $ref: '#/components/schemas/TaxRule'
          title: The tax with crises fixed
          description: The crises stay the reference's.
        marginal:
          $ref: '#/components/schemas/TaxRule'
          title: The marginal tax
          description: The bank pays for what it adds to the system's shortfall.
    TaxState:
      type: object
      required: [welfare, crisis_probability, banks]
      properties:
        welfare: {type: number, title: Welfare, description: The regulator's objective (F)., x-unit: welfare}
        crisis_probability:
          type: number
          title: Probability of a crisis
          description: That the system is short of capital.
          x-unit: probability
        banks: {$ref: '#/components/schemas/TaxDecisions', title: Banks, description: Their decisions.}
    TaxIncentivesResult:
      type: object
      required: [rules, reference, untaxed, welfare_gap]
      properties:
        rules: {$ref: '#/components/schemas/TaxRules', title: Rules, description: The responses under each.}
        reference: {$ref: '#/components/schemas/TaxState', title: Reference, description: Where the banks start from.}
        untaxed:
          $ref: '#/components/schemas/TaxState'
          title: Untaxed
          description: Where all play their response to no tax.
        welfare_gap:
          type: number
          title: Welfare gap
          description: The reference's welfare less the untaxed.
          x-unit: welfare
    TaxIncentivesDiagnostics:
      type: object
      required: [relative_gap, nodes]
      properties:
        relative_gap:
          type: number
          title: Relative gap
          description: The largest of any search.
          x-unit: share of the scale
        nodes: {type: integer, title: Nodes, description: Of all the searches., x-unit: nodes}
    TaxDomain:
      type: object
      required: [lower]
      properties:
        lower: {type: number, title: Least feasible value, description: Of the decision., x-unit: currency}
        upper: {type: number, title: Greatest feasible value, description: Only for debt., x-unit: currency}
    TaxKinks:
      type: object
      required: [value, scenario, kind, in_domain]
      properties:
        value:
          $ref: '#/components/schemas/Numbers'
          title: Decision
          description: Where the kink is.
          x-unit: currency
        scenario:
          $ref: '#/components/schemas/Counts'
          title: Scenario
          description: Whose kink it is.
          x-unit: index from 0
        kind:
          $ref: '#/components/schemas/Texts'
          title: Kind
          description: A default, where the bank's net worth is 0; or a crisis, where the system's surplus is.
        in_domain:
          $ref: '#/components/schemas/Flags'
          title: In the domain
          description: Whether that value is feasible.
    TaxCurve:
      type: object
      required: [value, objective, welfare]
      properties:
        value: {$ref: '#/components/schemas/Numbers', title: Decision, description: Evenly spaced., x-unit: currency}
        objective:
          $ref: '#/components/schemas/Numbers'
          title: Objective
          description: Welfare for each bank, before the tax revenue (Psi).
          x-unit: welfare
        welfare:
          $ref: '#/components/schemas/Numbers'
          title: Welfare
          description: The regulator's objective (F).
          x-unit: welfare
    TaxPeak:
      type: object
      required: [value, objective]
      properties:
        value:
          type: number
          title: Best value
          description: Of the decision, over the range.
          x-unit: currency
        objective: {type: number, title: Highest objective, description: At that value., x-unit: welfare}
    TaxScenarioCurves:
      type: [object, 'null']
      required: [objective, maximum_value, maximum_objective]
      properties:
        objective:
          $ref: '#/components/schemas/Matrix'
          title: Objective
          description: With that scenario certain (psi), on the curve's grid.
          x-unit: welfare
        maximum_value:
          $ref: '#/components/schemas/Numbers'
          title: Best value
          description: Where it peaks.
          x-unit: currency
        maximum_objective:
          $ref: '#/components/schemas/Numbers'
          title: Highest objective
          description: At that value.
          x-unit: welfare
    TaxSliceResult:
      type: object
      required: [domain, kinks, curve, maximum, scenarios]
      properties:
        domain: {$ref: '#/components/schemas/TaxDomain', title: Domain, description: The feasible values.}
        kinks:
          $ref: '#/components/schemas/TaxKinks'
          title: Kinks
          description: Every one, by value.
        curve: {$ref: '#/components/schemas/TaxCurve', title: Curve, description: Over the range.}
        maximum:
          $ref: '#/components/schemas/TaxPeak'
          title: Maximum
          description: Exact, whatever the grid.
        scenarios:
          $ref: '#/components/schemas/TaxScenarioCurves'
          title: Scenarios
          description: A row for each. Null if there are more than 50.
    TaxShortfalls:
      type: object
      required: [name, leverage, beta, mes, lrmes, capital_shortfall, srisk, srisk_share, rank, levy]
      properties:
        name: {$ref: '#/components/schemas/Texts', title: Bank, description: Its name.}
        leverage:
          $ref: '#/components/schemas/Numbers'
          title: Leverage
          description: Debt and equity over equity.
          x-unit: ratio
        beta:
          $ref: '#/components/schemas/Numbers'
          title: Beta
          description: The slope of its log return on the market's.
          x-unit: ratio
        mes:
          $ref: '#/components/schemas/Numbers'
          title: MES
          description: Its mean loss on the market's worst days.
          x-unit: share of equity
        lrmes:
          $ref: '#/components/schemas/Numbers'
          title: Long-run MES
          description: Its expected loss in a crisis.
          x-unit: share of equity
        lrmes_standard_error:
          $ref: '#/components/schemas/Numbers'
          title: Standard error
          description: Of the long-run MES, from the draws. Only for garch_dcc.
          x-unit: share of equity
        capital_shortfall:
          $ref: '#/components/schemas/Numbers'
          title: Capital shortfall
          description: What it would lack in a crisis; a surplus is below 0.
          x-unit: currency
        srisk:
          $ref: '#/components/schemas/Numbers'
          title: SRISK
          description: The shortfall, or 0 if there is none.
          x-unit: currency
        srisk_share:
          $ref: '#/components/schemas/Numbers'
          title: Share of SRISK
          description: Null if no bank is short.
          x-unit: share of the total
        rank:
          $ref: '#/components/schemas/Counts'
          title: Rank
          description: 1 for the largest shortfall.
          x-unit: rank
        levy:
          $ref: '#/components/schemas/Numbers'
          title: Levy
          description: The expected cost of its SRISK, or with rebates of its shortfall.
          x-unit: currency
    TaxSriskResult:
      type: object
      required: [days, tail_days, market_es, total_srisk, total_levy, banks]
      properties:
        days: {type: integer, title: Days, description: The returns used., x-unit: days}
        tail_days:
          type: integer
          title: Tail days
          description: The market's worst days, over which MES is a mean.
          x-unit: days
        market_es:
          type: number
          title: Market's expected shortfall
          description: Its own mean loss on those days.
          x-unit: share of value
        total_srisk: {type: number, title: Total SRISK, description: Of all the banks., x-unit: currency}
        total_levy: {type: number, title: Total levy, description: Of all the banks., x-unit: currency}
        banks: {$ref: '#/components/schemas/TaxShortfalls', title: Banks, description: In the order given.}
    TaxSriskDiagnostics:
      type: object
      properties:
        crisis_paths:
          type: integer
          title: Crisis paths
          description: The paths on which the market falls. Only for garch_dcc.
          x-unit: paths
