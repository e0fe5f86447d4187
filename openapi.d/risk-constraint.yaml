tags:
  - name: risk-constraint
    description: >-
      A regulator caps each bank's value at risk. Bold banks must sell and cautious ones buy only at a discount, so
      prices fall and risk changes hands. The model finds who gains, who becomes likelier to fail, how tight the cap
      should be, how failures spread through stakes, and whether risk weights do better.
    x-model:
      title: VaR limits and risk weights
      question: What does a VaR limit do to prices, welfare, failures and contagion?
      citation: Araújo & Vicente (2006), Banco Central do Brasil Working Paper 118.
      departures:
        - >-
          The paper's contagion model (section 6) is degenerate as printed. The core bank holds every asset, all banks
          are perfectly correlated, and nothing varies with the limit. The cap on stakes, max_stake, is our addition; a
          cap of 1 gives the printed model.
        - >-
          With our cap, a tighter limit usually raises contagion from the core, against the paper's claim and its figure
          8, and the core can gain from regulation. Do not cite a contagion result from here as the paper's.
        - >-
          Table 1 cannot be reproduced. Rows 1 and 2 lie where the printed model has no equilibrium, rows 3 to 5 where
          the limit is slack, and the matrices of rows 4 and 5 are not covariance matrices.
        - >-
          Proposition 3 drops a factor of 2, which would put regulated welfare above the first best. We use the
          integral.
        - >-
          Proposition 8 holds wealth fixed, though it falls with prices. We mark it to market; fixed_wealth gives the
          paper's version.
        - >-
          The paper judges fragility by the sum of distances to default, which can fall while failures fall too. We
          report both, and policy weighs failures.
        - >-
          Section 7 says that risk weights make the less risk-averse banks likelier to fail. It is the more risk-averse,
          as the paper's conclusion says.
        - >-
          The paper gives no limit, confidence level, cash or split of endowments. Those defaults are ours, as are
          rosters of banks and the failure cost.
paths:
  /v1/models/risk-constraint/equilibrium:
    post:
      tags: [risk-constraint]
      operationId: riskEquilibrium
      x-first: [tightness, banks]
      summary: What does one VaR limit do to prices and to each bank?
      description: >-
        Prices, holdings, welfare and failure probabilities under one limit, beside those with none. A limit too tight
        for the banks to hold the supply is refused as no_equilibrium, with the tightest that works in
        min_variance_limit. Warnings: no_limit, limit_slack, price_indeterminate, nonpositive_price, nonpositive_wealth,
        returns_look_like_prices.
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
            schema: {$ref: '#/components/schemas/RiskEquilibrium'}
            examples:
              paper:
                summary: The paper's market, half-way to the tightest limit
                value: {}
              footnote_16:
                summary: No limit, and prices of 1.31 and 1.10 (footnote 16)
                value: {supply: [1.9, 0.5], tightness: 0}
              var_95:
                summary: A limit of 4 on the 95% value at risk
                value: {var_limit: 4, confidence: 0.95}
              roster:
                summary: Three banks
                value:
                  tightness: 0.8
                  banks:
                    - {name: Harbour, risk_aversion: 0.1, cash: -1.2, holdings: [1, 0.4]}
                    - {name: Meadow, risk_aversion: 0.3, cash: -0.2, holdings: [0.4, 0.3]}
                    - {name: Quarry, risk_aversion: 0.8, cash: 0.3, holdings: [0.1, 0.2]}
          text/csv:
            schema: {$ref: '#/components/schemas/RiskReturnsFile'}
            example: |
              date,Loans,Bonds
              2024-12-31,0.41,0.12
              2023-12-31,-0.22,0.07
              2022-12-31,0.35,-0.09
              2021-12-31,-0.04,0.15
      responses:
        '200':
          description: The market under the limit.
          content:
            application/json:
              schema:
                allOf: [{$ref: '#/components/schemas/Answer'}]
                properties:
                  result: {$ref: '#/components/schemas/RiskEquilibriumResult'}
                  diagnostics: {$ref: '#/components/schemas/RiskDiagnostics'}
            text/csv: {schema: {type: string}}
        '202': {$ref: '#/components/responses/Accepted'}
        default: {$ref: '#/components/responses/Problem'}
      x-tables:
        banks: /banks
        assets: /assets
      x-headlines:
        - {value: /var_limit}
        - {value: /constrained_fraction, format: percent}
        - {value: /welfare}
        - {value: /total_failure_probability}
        - {value: /unregulated/total_failure_probability, label: Expected failures with no limit}
      x-charts:
        - title: Who becomes likelier to fail
          description: Constrained banks shed risk, and those just above the cut-off take it on.
          type: scatter
          table: banks
          x: risk_aversion
          y: [failure_probability, unregulated_failure_probability]
          x_scale: log
          y_format: percent
        - title: Who holds the risk
          description: Below the cut-off a bank holds what its limit allows.
          type: scatter
          table: banks
          x: risk_aversion
          y: [share]
          x_scale: log
          marks: [{x: /cutoff_risk_aversion, label: Cut-off}]
        - title: Prices
          type: bar
          table: assets
          x: name
          y: [price, unregulated_price]
  /v1/models/risk-constraint/preferences:
    post:
      tags: [risk-constraint]
      operationId: riskPreferences
      summary: Which limit would each bank choose, and which endangers it most?
      description: >-
        For each bank, the limits that give it the highest certainty equivalent and the highest and lowest failure
        probability, over all limits that have an equilibrium. No limit wins a tie. Warnings: no_limit,
        price_indeterminate, returns_look_like_prices.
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
            schema: {$ref: '#/components/schemas/RiskPreferences'}
            examples:
              five_types:
                summary: Five types of bank (figures 2, 3 and 5)
                value: {risk_aversions: [0.05, 0.1, 0.2, 0.5, 0.9]}
              figure_4:
                summary: The preferred limit across the continuum (figure 4)
                value: {}
              fixed_wealth:
                summary: Wealth held fixed (proposition 8)
                value: {fixed_wealth: 2, risk_aversions: [0.05, 0.1, 0.2, 0.5, 0.9]}
              roster:
                summary: Three banks
                value:
                  banks:
                    - {name: Harbour, risk_aversion: 0.1, cash: -1.2, holdings: [1, 0.4]}
                    - {name: Meadow, risk_aversion: 0.3, cash: -0.2, holdings: [0.4, 0.3]}
                    - {name: Quarry, risk_aversion: 0.8, cash: 0.3, holdings: [0.1, 0.2]}
          text/csv:
            schema: {$ref: '#/components/schemas/RiskReturnsFile'}
            example: |
              date,Loans,Bonds
              2024-12-31,0.41,0.12
              2023-12-31,-0.22,0.07
              2022-12-31,0.35,-0.09
              2021-12-31,-0.04,0.15
      responses:
        '200':
          description: Each bank's best and worst limits.
          content:
            application/json:
              schema:
                allOf: [{$ref: '#/components/schemas/Answer'}]
                properties:
                  result: {$ref: '#/components/schemas/RiskPreferencesResult'}
                  diagnostics: {$ref: '#/components/schemas/RiskDiagnostics'}
            text/csv: {schema: {type: string}}
        '202': {$ref: '#/components/responses/Accepted'}
        default: {$ref: '#/components/responses/Problem'}
      x-tables:
        banks: /banks
        curve: /curve
      x-headlines:
        - {value: /indifferent_risk_aversion}
        - {value: /min_variance_limit}
        - {value: /binding_variance_limit}
      x-charts:
        - title: The limit that each bank prefers (figure 4)
          description: A tightness of 0 is no limit.
          type: scatter
          table: banks
          x: risk_aversion
          y: [preferred_tightness, riskiest_tightness]
          x_scale: log
        - title: Gain from the limit (figure 3)
          description: A line for each bank, in the order of the table.
          type: line
          table: curve
          x: tightness
          y: ['gain_*']
          names: [/banks/name, /banks/risk_aversion]
          y_label: Gain in certainty equivalent
        - title: Distance to default (figure 5)
          description: A line for each bank. Lower is likelier to fail.
          type: line
          table: curve
          x: tightness
          y: ['distance_to_default_*']
          names: [/banks/name, /banks/risk_aversion]
          y_label: Standard deviations
        - title: Types at a peak, at the cut-off and in a trough (figure 2)
          description: The paper's g1, g2 and g3.
          type: line
          table: curve
          x: variance_limit
          y: [peak_risk_aversion, cutoff_risk_aversion, trough_risk_aversion]
          x_scale: log
          y_label: Risk aversion
  /v1/models/risk-constraint/policy:
    post:
      tags: [risk-constraint]
      operationId: riskPolicy
      x-first: [failure_cost]
      summary: How tight should the limit be?
      description: >-
        The limit that maximises welfare less failure_cost times the expected failures, and the one with the fewest
        failures. Both optima are global, and no limit wins a tie. Warnings: no_limit, price_indeterminate,
        returns_look_like_prices.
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
            schema: {$ref: '#/components/schemas/RiskPolicy'}
            examples:
              paper:
                summary: The paper's market (figure 1)
                value: {}
              cheap_failures:
                summary: When failures are cheap, no limit is best
                value: {failure_cost: 10}
              figure_6_rich:
                summary: Wealth fixed and high (figure 6)
                value: {fixed_wealth: 3}
              figure_6_poor:
                summary: Wealth fixed and low (figure 6)
                value: {fixed_wealth: 0.1}
              roster:
                summary: Three banks
                value:
                  banks:
                    - {name: Harbour, risk_aversion: 0.1, cash: -1.2, holdings: [1, 0.4]}
                    - {name: Meadow, risk_aversion: 0.3, cash: -0.2, holdings: [0.4, 0.3]}
                    - {name: Quarry, risk_aversion: 0.8, cash: 0.3, holdings: [0.1, 0.2]}
          text/csv:
            schema: {$ref: '#/components/schemas/RiskReturnsFile'}
            example: |
              date,Loans,Bonds
              2024-12-31,0.41,0.12
              2023-12-31,-0.22,0.07
              2022-12-31,0.35,-0.09
              2021-12-31,-0.04,0.15
      responses:
        '200':
          description: The best and the safest limit.
          content:
            application/json:
              schema:
                allOf: [{$ref: '#/components/schemas/Answer'}]
                properties:
                  result: {$ref: '#/components/schemas/RiskPolicyResult'}
                  diagnostics: {$ref: '#/components/schemas/RiskDiagnostics'}
            text/csv: {schema: {type: string}}
        '202': {$ref: '#/components/responses/Accepted'}
        default: {$ref: '#/components/responses/Problem'}
      x-tables:
        curve: /curve
      x-headlines:
        - {value: /optimum/tightness, label: Best tightness}
        - {value: /optimum/var_limit, label: Best VaR limit}
        - {value: /optimum/objective}
        - {value: /unregulated/objective, label: Objective with no limit}
        - {value: /safest/tightness, label: Safest tightness}
      x-charts:
        - title: Welfare, and welfare less the cost of failures
          type: line
          table: curve
          x: tightness
          y: [objective, welfare]
          dashed: [welfare]
          marks: [{x: /optimum/tightness, y: /optimum/objective, label: Best}]
        - title: Expected failures
          description: A mild limit can add to them, by moving risk to banks whose wealth it lowers.
          type: line
          table: curve
          x: tightness
          y: [total_failure_probability]
          marks: [{x: /safest/tightness, y: /safest/total_failure_probability, label: Safest}]
        - title: Price of risk (figure 1)
          type: line
          table: curve
          x: variance_limit
          y: [price_of_risk]
          x_scale: log
        - title: Sum of distances to default (figure 6)
          type: line
          table: curve
          x: variance_limit
          y: [total_distance_to_default]
          x_scale: log
  /v1/models/risk-constraint/contagion:
    post:
      tags: [risk-constraint]
      operationId: riskContagion
      x-first: [tightness, max_stake, banks]
      summary: If one bank fails, how likely is another to fail with it?
      description: >-
        Banks hold stakes in each other, each up to max_stake. That cap is our addition to the paper's model, which is
        degenerate without it; with it a tighter limit usually raises contagion from the core, against the paper's
        claim. The paper's table 1 cannot be reproduced. Warnings: no_limit, limit_slack, price_indeterminate,
        nonpositive_price, nonpositive_wealth, returns_look_like_prices.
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
            schema: {$ref: '#/components/schemas/RiskContagion'}
            examples:
              three_banks:
                summary: The paper's three banks, with stakes capped at 30% (compare figure 8)
                value: {}
              as_printed:
                summary: The model as printed, in which the limit changes nothing
                value: {max_stake: 1, variance_limit: 3}
              five_banks:
                summary: Two middle and two outer banks
                value:
                  tightness: 0.9
                  banks:
                    - {name: Harbour, tier: core, risk_aversion: 0.1, cash: -1, holdings: [0.7, 0.9]}
                    - {name: Meadow, tier: middle, risk_aversion: 0.3, cash: 0.1, holdings: [0.5, 0]}
                    - {name: Quarry, tier: middle, risk_aversion: 0.5, cash: 0.2, holdings: [0.3, 0]}
                    - {name: Summit, tier: outer, via: Meadow, risk_aversion: 0.6, cash: 0.5, holdings: [0, 0]}
                    - {name: Willow, tier: outer, risk_aversion: 0.9, cash: 0.3, holdings: [0, 0]}
          text/csv:
            schema: {$ref: '#/components/schemas/RiskReturnsFile'}
            example: |
              date,Loans,Bonds
              2024-12-31,0.41,0.12
              2023-12-31,-0.22,0.07
              2022-12-31,0.35,-0.09
              2021-12-31,-0.04,0.15
      responses:
        '200':
          description: The network under the limit, and across all binding limits.
          content:
            application/json:
              schema:
                allOf: [{$ref: '#/components/schemas/Answer'}]
                properties:
                  result: {$ref: '#/components/schemas/RiskContagionResult'}
                  diagnostics: {$ref: '#/components/schemas/RiskDiagnostics'}
            text/csv: {schema: {type: string}}
        '202': {$ref: '#/components/responses/Accepted'}
        default: {$ref: '#/components/responses/Problem'}
      x-tables:
        banks: /banks
        assets: /assets
        curve: /curve
        contagion:
          columns: {name: /banks/name, contagion: /contagion}
        stakes:
          columns: {name: /banks/name, stakes: /stakes}
        correlation:
          columns: {name: /banks/name, correlation: /correlation}
      x-headlines:
        - {value: /variance_limit}
        - {value: /var_limit}
        - {value: /price_of_risk}
        - {value: /min_variance_limit}
        - {value: /binding_variance_limit}
      x-charts:
        - title: Contagion between banks
          description: The probability that the column's bank fails, given that the row's does.
          type: heatmap
          table: contagion
          x: name
          y: ['contagion_*']
          names: /banks/name
          y_format: percent
          x_label: Bank that fails
          y_label: Bank that fails with it
        - title: Contagion from the core (compare figure 8)
          description: Tighter limits lie to the left. The slope comes from our cap on stakes, not from the paper.
          type: line
          table: curve
          x: variance_limit
          y: ['contagion_from_core_*']
          names: /banks/name
          y_label: Probability of failing if the core fails
          y_format: percent
          marks: [{x: /variance_limit, label: This limit}]
        - title: Failure probability
          type: line
          table: curve
          x: variance_limit
          y: ['failure_probability_*']
          names: /banks/name
          y_label: Probability of failing
          y_format: percent
        - title: Gain from the limit
          type: line
          table: curve
          x: variance_limit
          y: ['gain_*']
          names: /banks/name
          y_label: Gain in certainty equivalent
  /v1/models/risk-constraint/risk-weights:
    post:
      tags: [risk-constraint]
      operationId: riskWeights
      x-first: [risk_weights, capital_ratio]
      summary: Do risk weights do better than a VaR limit?
      description: >-
        The market in which each bank's wealth must cover capital_ratio times its risk-weighted assets, long or short,
        beside the VaR limit that costs the same welfare. Of several equilibria it gives the one reached as the weights
        rise from 0. If that path ends in a fire sale, the refusal is not_converged, with the share of the weights
        reached in weight_fraction. At most 100 assets. Warnings: limit_slack, no_equivalent_var, no_limit,
        price_indeterminate, returns_look_like_prices.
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
            schema: {$ref: '#/components/schemas/RiskWeights'}
            examples:
              paper:
                summary: Weights of 0.5 and 0.25 (figure 11)
                value: {}
              figure_11_light:
                summary: The riskier asset weighted too lightly (figure 11)
                value: {risk_weights: [0.1, 0.25]}
              figure_11_heavy:
                summary: The riskier asset weighted heavily (figure 11)
                value: {risk_weights: [0.8, 0.25]}
              basel:
                summary: Three banks that must hold 8%, one of them thinly capitalised
                value:
                  risk_weights: [1, 0.5]
                  capital_ratio: 0.08
                  banks:
                    - {name: Harbour, risk_aversion: 0.1, cash: -0.56, holdings: [0.4, 0.1]}
                    - {name: Meadow, risk_aversion: 0.3, cash: -1, holdings: [1, 0.6]}
                    - {name: Quarry, risk_aversion: 0.8, cash: 0.3, holdings: [0.1, 0.2]}
          text/csv:
            schema: {$ref: '#/components/schemas/RiskReturnsFile'}
            example: |
              date,Loans,Bonds
              2024-12-31,0.41,0.12
              2023-12-31,-0.22,0.07
              2022-12-31,0.35,-0.09
              2021-12-31,-0.04,0.15
      responses:
        '200':
          description: The market under the weights.
          content:
            application/json:
              schema:
                allOf: [{$ref: '#/components/schemas/Answer'}]
                properties:
                  result: {$ref: '#/components/schemas/RiskWeightsResult'}
                  diagnostics: {$ref: '#/components/schemas/RiskDiagnostics'}
            text/csv: {schema: {type: string}}
        '202': {$ref: '#/components/responses/Accepted'}
        default: {$ref: '#/components/responses/Problem'}
      x-tables:
        banks:
          columns: {'*': /banks/*, equivalent_var_failure_probability: /equivalent_var/failure_probability}
        assets:
          columns: {'*': /assets/*, equivalent_var_price: /equivalent_var/price}
      x-headlines:
        - {value: /welfare}
        - {value: /constrained_fraction, format: percent}
        - {value: /total_failure_probability}
        - {value: /equivalent_var/total_failure_probability, label: Expected failures under the equivalent VaR limit}
        - {value: /unregulated/total_failure_probability, label: Expected failures with no rule}
      x-charts:
        - title: Who becomes likelier to fail (figure 11)
          description: The cautious banks buy what the bold must sell.
          type: scatter
          table: banks
          x: risk_aversion
          y: [failure_probability, unregulated_failure_probability, equivalent_var_failure_probability]
          labels: {equivalent_var_failure_probability: Under the equivalent VaR limit}
          x_scale: log
          y_format: percent
        - title: Holdings
          description: The boldest banks crowd into the asset with the most premium for its capital.
          type: scatter
          table: banks
          x: risk_aversion
          y: ['holdings_*']
          names: /assets/name
          x_scale: log
          y_label: Units held
        - title: Prices
          type: bar
          table: assets
          x: name
          y: [price, unregulated_price, equivalent_var_price]
          labels: {equivalent_var_price: Under the equivalent VaR limit}
components:
  schemas:
    RiskReturnsFile:
      type: string
      description: >-
        Dated series of net returns. Each, or each that column picks, is an asset, in the file's order. Dates on which
        all are missing, and dates at either end on which any is, are dropped; any other hole is refused.
    RiskPerAsset:
      type: array
      items: {type: number}
      minItems: 1
      maxItems: 500
      x-limit: true
    RiskName: {type: string, minLength: 1, maxLength: 500}
    RiskAssetFields:
      type: object
      properties:
        expected_payoffs:
          $ref: '#/components/schemas/RiskPerAsset'
          default: [1.5, 1.2]
          title: Expected payoffs
          description: What a unit of each asset pays on average (mu). Not beside returns.
          x-unit: money
        covariance:
          type: array
          items: {$ref: '#/components/schemas/RiskPerAsset'}
          minItems: 1
          maxItems: 500
          x-limit: true
          default: [[0.6, 0.25], [0.25, 0.4]]
          title: Covariance of payoffs
          description: >-
            A row for each asset (S). It must be symmetric to 1e-12, and every eigenvalue of its correlation matrix
            above 1e-12. Not beside returns.
          x-unit: money squared
        returns:
          type: array
          items:
            $ref: '#/components/schemas/RiskPerAsset'
            items: {type: number, minimum: -1, x-hint: a fall of 2% is written -0.02}
          minItems: 2
          maxItems: 1000000
          x-limit: true
          title: History of returns
          description: >-
            In place of expected_payoffs and covariance: net returns, with a row for each period, a column for each
            asset, more rows than assets and at most 1,000,000 cells. A unit of an asset is then what cost 1 in the
            data.
          x-unit: fraction per period
        horizon:
          type: number
          exclusiveMinimum: 0
          default: 1
          x-slider: [1, 252]
          title: Horizon
          description: >-
            Only with returns. The expected payoff is 1 plus this times the mean return, and the covariance is this
            times that of the sample.
          x-unit: periods
        asset_names:
          type: array
          items: {$ref: '#/components/schemas/RiskName'}
          minItems: 1
          maxItems: 500
          x-limit: true
          uniqueItems: true
          title: Asset names
          description: One for each asset, all different. By default asset_1, asset_2 and so on.
        risk_free_rate:
          type: number
          exclusiveMinimum: -1
          default: 0.00013
          x-slider: [0, 0.1]
          title: Risk-free rate
          description: The net return on cash between the two dates (R - 1).
          x-unit: fraction over the horizon
        confidence:
          type: number
          exclusiveMinimum: 0.5
          exclusiveMaximum: 1
          default: 0.99
          x-hint: 99% is written 0.99
          x-slider: [0.9, 0.999]
          title: Confidence level
          description: Of the value at risk, which is measured from the mean.
          x-unit: probability
    RiskBankFields:
      type: object
      required: [risk_aversion, holdings]
      properties:
        name:
          $ref: '#/components/schemas/RiskName'
          title: Name
          description: Different for each bank. By default bank_1, bank_2 and so on.
        risk_aversion:
          type: number
          exclusiveMinimum: 0
          x-slider: [0.01, 1]
          title: Risk aversion
          description: Absolute (h). Its inverse is in the same unit of money as payoffs and cash.
          x-unit: per unit of money
        holdings:
          $ref: '#/components/schemas/RiskPerAsset'
          title: Holdings
          description: Of each asset, before trade. Negative is short.
          x-unit: units
        cash:
          type: number
          default: 0
          x-slider: [-3, 3]
          title: Cash
          description: Before trade. Negative is debt.
          x-unit: money
    RiskBank:
      type: object
      allOf:
        - $ref: '#/components/schemas/RiskBankFields'
      unevaluatedProperties: false
      properties:
        limit_scale:
          type: number
          exclusiveMinimum: 0
          default: 1
          x-slider: [0.1, 3]
          title: Limit scale
          description: The bank's VaR limit as a multiple of the common one (k).
          x-unit: factor
    RiskNetworkBank:
      type: object
      allOf:
        - $ref: '#/components/schemas/RiskBankFields'
      unevaluatedProperties: false
      required: [tier]
      properties:
        tier:
          type: string
          enum: [core, middle, outer]
          title: Tier
          description: >-
            The one core bank trades every asset, and no bank may be less risk averse. A middle bank trades the open
            assets and may hold a stake in the core. An outer bank holds only stakes.
        via:
          $ref: '#/components/schemas/RiskName'
          title: Via
          description: For an outer bank, the middle bank in which it may hold a stake besides the core.
    RiskContinuumFields:
      type: object
      properties:
        cash:
          type: number
          default: 0
          x-slider: [-3, 3]
          title: Total cash
          description: >-
            Continuum only: all the banks' cash (theta0). Negative is debt.
          x-unit: money
        min_risk_aversion:
          type: number
          minimum: 1e-12
          maximum: 0.999
          default: 0.0011
          x-slider: [0.001, 0.5]
          title: Least risk aversion
          description: >-
            Continuum only: the banks' risk aversions run from this (l) to 1, with density 1, and all have the same
            endowment.
          x-unit: per unit of money
    RiskVarContinuumFields:
      type: object
      allOf:
        - $ref: '#/components/schemas/RiskContinuumFields'
      properties:
        supply:
          $ref: '#/components/schemas/RiskPerAsset'
          default: [1.5, 0.9]
          title: Supply
          description: >-
            Continuum only: the total of each asset (theta), not all 0. With returns, or with other than two assets, the
            default is 1 of each.
          x-unit: units
        fixed_wealth:
          type: number
          exclusiveMinimum: 0
          x-slider: [0.1, 5]
          title: Fixed wealth
          description: >-
            Continuum only: stands for each bank's wealth in the distance to default, as in the paper. Without it,
            wealth is marked to market.
          x-unit: money
    RiskLimitFields:
      type: object
      properties:
        variance_limit:
          type: number
          exclusiveMinimum: 0
          x-slider: [1, 50]
          title: Variance limit
          description: The most variance that a bank's payoff may have (nu). In place of tightness or var_limit.
          x-unit: money squared
        var_limit:
          type: number
          exclusiveMinimum: 0
          x-slider: [2, 20]
          title: VaR limit
          description: >-
            The most value at risk that a bank may have, which is z sqrt(nu). In place of tightness or variance_limit.
          x-unit: money
    RiskEquilibrium:
      type: object
      allOf:
        - $ref: '#/components/schemas/RiskLimitFields'
        - $ref: '#/components/schemas/RiskAssetFields'
        - $ref: '#/components/schemas/RiskVarContinuumFields'
      unevaluatedProperties: false
      properties:
        tightness:
          type: number
          minimum: 0
          maximum: 1
          default: 0.5
          title: Tightness
          description: >-
            The limit without units, sqrt(nu_min / nu): 0 is no limit, and 1 the tightest that has an equilibrium. In
            place of variance_limit or var_limit.
          x-unit: share of the tightest
        risk_aversions:
          type: array
          items: {type: number, exclusiveMinimum: 0, maximum: 1}
          minItems: 1
          maxItems: 10000
          x-limit: true
          title: Types to report
          description: >-
            Continuum only: the risk aversions that get a row in banks, each from min_risk_aversion to 1. By default 21,
            in equal ratios. They change no total. The limits on banks apply to them too.
          x-unit: per unit of money
        banks:
          type: array
          items: {$ref: '#/components/schemas/RiskBank'}
          minItems: 1
          maxItems: 10000
          x-limit: true
          title: Roster of banks
          description: >-
            In place of the paper's continuum. The supply is the sum of their holdings, and must not be all 0. Banks
            times assets may be at most 1,000,000.
    RiskPreferences:
      type: object
      allOf:
        - $ref: '#/components/schemas/RiskAssetFields'
        - $ref: '#/components/schemas/RiskVarContinuumFields'
      unevaluatedProperties: false
      properties:
        risk_aversions:
          type: array
          items: {type: number, exclusiveMinimum: 0, maximum: 1}
          minItems: 1
          maxItems: 1000
          x-limit: true
          title: Types to report
          description: >-
            Continuum only: the risk aversions that get a row in banks, each from min_risk_aversion to 1. By default 21,
            in equal ratios. They change no total. The limits on banks apply to them too.
          x-unit: per unit of money
        banks:
          type: array
          items: {$ref: '#/components/schemas/RiskBank'}
          minItems: 1
          maxItems: 1000
          x-limit: true
          title: Roster of banks
          description: >-
            In place of the paper's continuum. The supply is the sum of their holdings, and must not be all 0. Banks
            times assets, and banks times points, may be at most 1,000,000.
        points:
          type: integer
          minimum: 2
          maximum: 10000
          default: 101
          x-slider: [2, 500]
          title: Points
          description: The rows of the curve.
          x-unit: rows
    RiskPolicy:
      type: object
      allOf:
        - $ref: '#/components/schemas/RiskAssetFields'
        - $ref: '#/components/schemas/RiskVarContinuumFields'
      unevaluatedProperties: false
      properties:
        failure_cost:
          type: number
          minimum: 0
          default: 100
          x-slider: [0, 300]
          title: Cost of a failure
          description: What society loses for each expected failure, beyond what the bank bears.
          x-unit: money
        banks:
          type: array
          items: {$ref: '#/components/schemas/RiskBank'}
          minItems: 1
          maxItems: 1000
          x-limit: true
          title: Roster of banks
          description: >-
            In place of the paper's continuum. The supply is the sum of their holdings, and must not be all 0. Banks
            times assets, and banks times points, may be at most 1,000,000.
        points:
          type: integer
          minimum: 2
          maximum: 10000
          default: 101
          x-slider: [2, 500]
          title: Points
          description: The rows of the curve.
          x-unit: rows
    RiskContagion:
      type: object
      allOf:
        - $ref: '#/components/schemas/RiskLimitFields'
        - $ref: '#/components/schemas/RiskAssetFields'
      unevaluatedProperties: false
      properties:
        tightness:
          type: number
          minimum: 0
          maximum: 1
          default: 0.8
          title: Tightness
          description: >-
            The limit without units, sqrt(nu_min / nu): 0 is no limit, and 1 the tightest that has an equilibrium. In
            place of variance_limit or var_limit.
          x-unit: share of the tightest
        max_stake:
          type: number
          exclusiveMinimum: 0
          maximum: 1
          x-hint: 30% is written 0.3
          x-slider: [0.01, 0.49]
          title: Largest stake
          description: >-
            The most of one bank that another may own (m), which is our addition to the paper. It must be 1, for the
            printed model, or below 1 / (banks - 1). By default 0.6 / (banks - 1).
          x-unit: share of equity
        banks:
          type: array
          items: {$ref: '#/components/schemas/RiskNetworkBank'}
          minItems: 2
          maxItems: 200
          x-limit: true
          default:
            - {name: A, tier: outer, via: B, risk_aversion: 0.5, cash: 1, holdings: [0, 0]}
            - {name: B, tier: middle, risk_aversion: 0.4, cash: 0.5, holdings: [0.75, 0]}
            - {name: C, tier: core, risk_aversion: 0.1, cash: -1, holdings: [0.75, 0.9]}
          title: Roster of banks
          description: >-
            The default is for two assets. A bank sells any endowment that its tier may not hold. Banks times points may
            be at most 1,000,000.
        open_assets:
          type: array
          items: {$ref: '#/components/schemas/RiskName'}
          maxItems: 500
          x-limit: true
          uniqueItems: true
          title: Open assets
          description: >-
            The names of the assets that middle banks trade; by default the first. Some other asset must be in supply.
        points:
          type: integer
          minimum: 2
          maximum: 10000
          default: 50
          x-slider: [2, 500]
          title: Points
          description: The rows of the curve.
          x-unit: rows
    RiskWeights:
      type: object
      allOf:
        - $ref: '#/components/schemas/RiskAssetFields'
        - $ref: '#/components/schemas/RiskContinuumFields'
      unevaluatedProperties: false
      properties:
        risk_weights:
          type: array
          items: {type: number, minimum: 0, x-slider: [0, 1]}
          minItems: 1
          maxItems: 100
          x-limit: true
          default: [0.5, 0.25]
          title: Risk weights
          description: One for each asset. With returns, or with other than two assets, the default is 1 for each.
          x-unit: share of the asset's value
        capital_ratio:
          type: number
          exclusiveMinimum: 0
          default: 1
          x-slider: [0.01, 1]
          title: Capital ratio
          description: >-
            The wealth that a bank needs for each unit of risk-weighted assets. Basel I has 0.08. The paper's beta is
            this times the weights.
          x-unit: share of risk-weighted assets
        supply:
          $ref: '#/components/schemas/RiskPerAsset'
          default: [1.9, 0.5]
          title: Supply
          description: >-
            Continuum only: the total of each asset (theta), not all 0. With returns, or with other than two assets, the
            default is 1 of each.
          x-unit: units
        risk_aversions:
          type: array
          items: {type: number, exclusiveMinimum: 0, maximum: 1}
          minItems: 1
          maxItems: 10000
          x-limit: true
          title: Types to report
          description: >-
            Continuum only: the risk aversions that get a row in banks, each from min_risk_aversion to 1. By default 21,
            in equal ratios. They change no total. The limits on banks apply to them too.
          x-unit: per unit of money
        banks:
          type: array
          items: {$ref: '#/components/schemas/RiskBank'}
          minItems: 1
          maxItems: 10000
          x-limit: true
          title: Roster of banks
          description: >-
            In place of the paper's continuum. The supply is the sum of their holdings, and must not be all 0. Banks
            times assets may be at most 1,000,000.
    RiskDiagnostics:
      type: object
      required: [iterations, residual]
      properties:
        iterations:
          type: integer
          title: Iterations
          description: >-
            Newton's steps, steps of root searches or evaluations of the objective; 0 where the answer is in closed
            form.
          x-unit: count
        residual:
          type: number
          minimum: 0
          exclusiveMaximum: 1e-9
          title: Residual
          description: >-
            The largest relative error in market clearing, in any bank's limit and in its first-order conditions,
            recomputed from the reported prices and holdings. For preferences it is that of market clearing
            at the optima, with every bank at its best choice. No answer is given unless it is below 1e-9.
          x-unit: relative error
    RiskLimit:
      type: object
      required: [tightness, variance_limit, var_limit]
      properties:
        tightness:
          type: number
          title: Tightness
          description: >-
            sqrt(nu_min / nu): 0 is no limit, and 1 the tightest possible.
          x-unit: share of the tightest
        variance_limit:
          type: [number, 'null']
          title: Variance limit
          description: The most variance that a bank's payoff may have (nu); null for no limit.
          x-unit: money squared
        var_limit:
          type: [number, 'null']
          title: VaR limit
          description: The same limit as a value at risk; null for no limit.
          x-unit: money
    RiskRange:
      type: object
      required: [market_variance, min_variance_limit, binding_variance_limit]
      properties:
        market_variance:
          type: number
          title: Variance of the market
          description: Of the whole supply's payoff (V).
          x-unit: money squared
        min_variance_limit:
          type: number
          title: Tightest variance limit
          description: No lower limit has an equilibrium (nu_min).
          x-unit: money squared
        binding_variance_limit:
          type: number
          title: Loosest binding variance limit
          description: No higher limit constrains any bank (nu_bind).
          x-unit: money squared
    RiskTotals:
      type: object
      required: [price_of_risk, welfare, total_failure_probability, total_distance_to_default]
      properties:
        price_of_risk:
          type: number
          title: Price of risk
          description: Each asset's premium over its covariance with the supply (Psi).
          x-unit: per unit of money
        welfare:
          type: number
          title: Welfare
          description: The certainty equivalents, summed over the roster or integrated over the continuum.
          x-unit: money
        total_failure_probability:
          type: number
          title: Expected failures
          description: The sum, or the integral, of the failure probabilities.
          x-unit: banks
        total_distance_to_default:
          type: number
          title: Sum of distances to default
          description: The paper's measure of soundness.
          x-unit: standard deviations
    RiskAssets:
      type: object
      title: Assets
      description: A row for each asset.
      required: [name, expected_payoff, payoff_volatility, price, expected_return, return_volatility, unregulated_price,
        unregulated_return_volatility]
      properties:
        name:
          $ref: '#/components/schemas/Texts'
          title: Asset
          description: As in the scenario.
        expected_payoff:
          $ref: '#/components/schemas/Numbers'
          title: Expected payoff
          description: Of a unit (mu).
          x-unit: money
        payoff_volatility:
          $ref: '#/components/schemas/Numbers'
          title: Volatility of the payoff
          description: Its standard deviation.
          x-unit: money
        price:
          $ref: '#/components/schemas/Numbers'
          title: Price
          description: Under the rule (q).
          x-unit: money
        expected_return:
          $ref: '#/components/schemas/Numbers'
          title: Expected return
          description: Net; null if the price is not above 0.
          x-unit: fraction
        return_volatility:
          $ref: '#/components/schemas/Numbers'
          title: Volatility of the return
          description: Null if the price is not above 0.
          x-unit: fraction
        unregulated_price:
          $ref: '#/components/schemas/Numbers'
          title: Price with no rule
          description: The price if no bank were constrained.
          x-unit: money
        unregulated_return_volatility:
          $ref: '#/components/schemas/Numbers'
          title: Volatility with no rule
          description: Of the return; null if that price is not above 0.
          x-unit: fraction
    RiskBankColumns:
      type: object
      title: Banks
      description: A row for each bank of the roster, or each listed type of the continuum.
      required: [risk_aversion, constrained, holdings, cash, wealth, value_at_risk, distance_to_default,
        failure_probability, unregulated_failure_probability, certainty_equivalent, gain]
      properties:
        name:
          $ref: '#/components/schemas/Texts'
          title: Bank
          description: Only for a roster.
        risk_aversion:
          $ref: '#/components/schemas/Numbers'
          title: Risk aversion
          description: Absolute (h).
          x-unit: per unit of money
        constrained:
          $ref: '#/components/schemas/Flags'
          title: Constrained
          description: Whether the rule holds the bank back.
        holdings:
          $ref: '#/components/schemas/Matrix'
          title: Holdings
          description: Of each asset, after trade (y).
          x-unit: units
        cash:
          $ref: '#/components/schemas/Numbers'
          title: Cash
          description: After trade. Negative is debt.
          x-unit: money
        wealth:
          $ref: '#/components/schemas/Numbers'
          title: Wealth
          description: Its endowment at these prices (W).
          x-unit: money
        value_at_risk:
          $ref: '#/components/schemas/Numbers'
          title: Value at risk
          description: At the confidence level, measured from the mean.
          x-unit: money
        distance_to_default:
          $ref: '#/components/schemas/Numbers'
          title: Distance to default
          description: Its expected final wealth over the standard deviation of that (D).
          x-unit: standard deviations
        failure_probability:
          $ref: '#/components/schemas/Numbers'
          title: Failure probability
          description: That its final wealth is below 0.
          x-unit: probability
        unregulated_failure_probability:
          $ref: '#/components/schemas/Numbers'
          title: Failure probability with no rule
          description: The same, if no bank were constrained.
          x-unit: probability
        certainty_equivalent:
          $ref: '#/components/schemas/Numbers'
          title: Certainty equivalent
          description: The sure amount that it values as much as its final wealth.
          x-unit: money
        gain:
          $ref: '#/components/schemas/Numbers'
          title: Gain
          description: Its certainty equivalent, less that with no rule.
          x-unit: money
    RiskEquilibriumBanks:
      type: object
      allOf:
        - $ref: '#/components/schemas/RiskBankColumns'
      unevaluatedProperties: false
      required: [share]
      properties:
        share:
          $ref: '#/components/schemas/Numbers'
          title: Share of the supply
          description: Its holdings as a multiple of the supply (s). In the continuum it is a density.
          x-unit: multiple
    RiskEquilibriumResult:
      type: object
      allOf:
        - $ref: '#/components/schemas/RiskLimit'
        - $ref: '#/components/schemas/RiskRange'
        - $ref: '#/components/schemas/RiskTotals'
      unevaluatedProperties: false
      required: [cutoff_risk_aversion, constrained_fraction, unregulated, assets, banks]
      properties:
        cutoff_risk_aversion:
          type: number
          title: Cut-off risk aversion
          description: A bank is constrained if its risk aversion times its limit_scale is below this (H).
          x-unit: per unit of money
        constrained_fraction:
          type: number
          title: Constrained banks
          description: Of the continuum's mass, or of the roster by count.
          x-unit: share
        unregulated:
          $ref: '#/components/schemas/RiskTotals'
          title: With no rule
          description: The totals if no bank were constrained.
        assets: {$ref: '#/components/schemas/RiskAssets'}
        banks: {$ref: '#/components/schemas/RiskEquilibriumBanks'}
    RiskLimitColumns:
      type: object
      title: Curve
      description: Limits whose cut-offs rise in equal ratios, from the loosest that binds to the tightest.
      required: [tightness, variance_limit, cutoff_risk_aversion]
      properties:
        tightness:
          $ref: '#/components/schemas/Numbers'
          title: Tightness
          description: >-
            sqrt(nu_min / nu): 0 is no limit, and 1 the tightest possible.
          x-unit: share of the tightest
        variance_limit:
          $ref: '#/components/schemas/Numbers'
          title: Variance limit
          description: The most variance that a bank's payoff may have (nu).
          x-unit: money squared
        cutoff_risk_aversion:
          $ref: '#/components/schemas/Numbers'
          title: Cut-off risk aversion
          description: A bank is constrained if its risk aversion times its limit_scale is below this (H).
          x-unit: per unit of money
    RiskPreferencesBanks:
      type: object
      title: Banks
      description: A row for each bank of the roster, or each listed type of the continuum.
      additionalProperties: false
      required: [risk_aversion, binding_variance_limit, preferred_tightness, preferred_variance_limit, gain,
        riskiest_tightness, max_failure_probability, safest_tightness, min_failure_probability]
      properties:
        name:
          $ref: '#/components/schemas/Texts'
          title: Bank
          description: Only for a roster.
        risk_aversion:
          $ref: '#/components/schemas/Numbers'
          title: Risk aversion
          description: Absolute (h).
          x-unit: per unit of money
        binding_variance_limit:
          $ref: '#/components/schemas/Numbers'
          title: Limit at which it is constrained
          description: Any lower variance limit constrains this bank.
          x-unit: money squared
        preferred_tightness:
          $ref: '#/components/schemas/Numbers'
          title: Preferred tightness
          description: Where its certainty equivalent is highest.
          x-unit: share of the tightest
        preferred_variance_limit:
          $ref: '#/components/schemas/Numbers'
          title: Preferred variance limit
          description: The same limit; null if it prefers none.
          x-unit: money squared
        gain:
          $ref: '#/components/schemas/Numbers'
          title: Gain at the preferred limit
          description: In certainty equivalent, over no limit.
          x-unit: money
        riskiest_tightness:
          $ref: '#/components/schemas/Numbers'
          title: Riskiest tightness
          description: Where it is likeliest to fail.
          x-unit: share of the tightest
        max_failure_probability:
          $ref: '#/components/schemas/Numbers'
          title: Highest failure probability
          description: At the riskiest tightness.
          x-unit: probability
        safest_tightness:
          $ref: '#/components/schemas/Numbers'
          title: Safest tightness
          description: Where it is least likely to fail.
          x-unit: share of the tightest
        min_failure_probability:
          $ref: '#/components/schemas/Numbers'
          title: Lowest failure probability
          description: At the safest tightness.
          x-unit: probability
    RiskPreferencesCurve:
      type: object
      allOf:
        - $ref: '#/components/schemas/RiskLimitColumns'
      unevaluatedProperties: false
      required: [gain, distance_to_default]
      properties:
        gain:
          $ref: '#/components/schemas/Matrix'
          title: Gain
          description: For each bank, its certainty equivalent less that with no limit.
          x-unit: money
        distance_to_default:
          $ref: '#/components/schemas/Matrix'
          title: Distance to default
          description: For each bank.
          x-unit: standard deviations
        peak_risk_aversion:
          $ref: '#/components/schemas/Numbers'
          title: Type at a peak
          description: >-
            Continuum only: the type whose certainty equivalent has a local maximum at this limit (g1).
          x-unit: per unit of money
        trough_risk_aversion:
          $ref: '#/components/schemas/Numbers'
          title: Type in a trough
          description: >-
            Continuum only: the type whose certainty equivalent has a local minimum at this limit (g3).
          x-unit: per unit of money
    RiskPreferencesResult:
      type: object
      allOf:
        - $ref: '#/components/schemas/RiskRange'
      unevaluatedProperties: false
      required: [banks, curve]
      properties:
        indifferent_risk_aversion:
          type: number
          title: Indifferent risk aversion
          description: >-
            Continuum only: more risk-averse banks prefer no limit (h*).
          x-unit: per unit of money
        banks: {$ref: '#/components/schemas/RiskPreferencesBanks'}
        curve: {$ref: '#/components/schemas/RiskPreferencesCurve'}
    RiskPolicyOutcome:
      type: object
      allOf:
        - $ref: '#/components/schemas/RiskTotals'
      required: [objective]
      properties:
        objective:
          type: number
          title: Objective
          description: Welfare, less failure_cost times the expected failures.
          x-unit: money
    RiskPolicyChoice:
      type: object
      allOf:
        - $ref: '#/components/schemas/RiskLimit'
        - $ref: '#/components/schemas/RiskPolicyOutcome'
      unevaluatedProperties: false
    RiskPolicyCurve:
      type: object
      allOf:
        - $ref: '#/components/schemas/RiskLimitColumns'
      unevaluatedProperties: false
      required: [price_of_risk, welfare, total_failure_probability, total_distance_to_default, objective]
      properties:
        price_of_risk:
          $ref: '#/components/schemas/Numbers'
          title: Price of risk
          description: Each asset's premium over its covariance with the supply (Psi).
          x-unit: per unit of money
        welfare:
          $ref: '#/components/schemas/Numbers'
          title: Welfare
          description: The certainty equivalents, summed over the roster or integrated over the continuum.
          x-unit: money
        total_failure_probability:
          $ref: '#/components/schemas/Numbers'
          title: Expected failures
          description: The sum, or the integral, of the failure probabilities.
          x-unit: banks
        total_distance_to_default:
          $ref: '#/components/schemas/Numbers'
          title: Sum of distances to default
          description: The paper's measure of soundness.
          x-unit: standard deviations
        objective:
          $ref: '#/components/schemas/Numbers'
          title: Objective
          description: Welfare, less failure_cost times the expected failures.
          x-unit: money
    RiskPolicyResult:
      type: object
      allOf:
        - $ref: '#/components/schemas/RiskRange'
      unevaluatedProperties: false
      required: [optimum, safest, unregulated, curve]
      properties:
        optimum:
          $ref: '#/components/schemas/RiskPolicyChoice'
          title: Best limit
          description: With the highest objective.
        safest:
          $ref: '#/components/schemas/RiskPolicyChoice'
          title: Safest limit
          description: With the fewest expected failures.
        unregulated:
          $ref: '#/components/schemas/RiskPolicyOutcome'
          title: With no limit
          description: The totals if no bank were constrained.
        curve: {$ref: '#/components/schemas/RiskPolicyCurve'}
    RiskContagionBanks:
      type: object
      allOf:
        - $ref: '#/components/schemas/RiskBankColumns'
      unevaluatedProperties: false
      required: [exposure, equity, preferred_variance_limit]
      properties:
        exposure:
          $ref: '#/components/schemas/Matrix'
          title: Exposure
          description: To each asset, through its own holdings and its stakes (x).
          x-unit: units
        equity:
          $ref: '#/components/schemas/Numbers'
          title: Equity
          description: Its wealth, with the capital that other banks put in (E).
          x-unit: money
        preferred_variance_limit:
          $ref: '#/components/schemas/Numbers'
          title: Preferred variance limit
          description: The row of the curve from which it gains most; null if it gains from none.
          x-unit: money squared
    RiskContagionCurve:
      type: object
      title: Curve
      description: >-
        Equal steps from just above the tightest limit to the loosest that binds, which is as good as none. It has that
        one row if the two are the same.
      additionalProperties: false
      required: [variance_limit, price_of_risk, gain, failure_probability, contagion_from_core]
      properties:
        variance_limit:
          $ref: '#/components/schemas/Numbers'
          title: Variance limit
          description: The most variance that a bank's payoff may have (nu).
          x-unit: money squared
        price_of_risk:
          $ref: '#/components/schemas/Numbers'
          title: Price of risk
          description: Each asset's premium over its covariance with the core's holdings (lambda).
          x-unit: per unit of money
        gain:
          $ref: '#/components/schemas/Matrix'
          title: Gain
          description: For each bank, its certainty equivalent less that with no limit.
          x-unit: money
        failure_probability:
          $ref: '#/components/schemas/Matrix'
          title: Failure probability
          description: For each bank.
          x-unit: probability
        contagion_from_core:
          $ref: '#/components/schemas/Matrix'
          title: Contagion from the core
          description: For each bank, the probability that it fails given that the core does.
          x-unit: probability
    RiskContagionResult:
      type: object
      allOf:
        - $ref: '#/components/schemas/RiskLimit'
        - $ref: '#/components/schemas/RiskRange'
      unevaluatedProperties: false
      required: [price_of_risk, assets, banks, stakes, correlation, contagion, curve]
      properties:
        price_of_risk:
          type: number
          title: Price of risk
          description: Each asset's premium over its covariance with the core's holdings (lambda).
          x-unit: per unit of money
        assets: {$ref: '#/components/schemas/RiskAssets'}
        banks: {$ref: '#/components/schemas/RiskContagionBanks'}
        stakes:
          $ref: '#/components/schemas/Matrix'
          title: Stakes
          description: Row i, column j is bank i's share of bank j.
          x-unit: share of equity
        correlation:
          $ref: '#/components/schemas/Matrix'
          title: Correlation
          description: Between the banks' final wealth.
          x-unit: correlation
        contagion:
          $ref: '#/components/schemas/Matrix'
          title: Contagion
          description: Row i, column j is the probability that j fails given that i does.
          x-unit: probability
        curve: {$ref: '#/components/schemas/RiskContagionCurve'}
    RiskWeightsBanks:
      type: object
      allOf:
        - $ref: '#/components/schemas/RiskBankColumns'
      unevaluatedProperties: false
      required: [required_capital]
      properties:
        required_capital:
          $ref: '#/components/schemas/Numbers'
          title: Required capital
          description: The wealth that the rule asks for these holdings.
          x-unit: money
    RiskEquivalentLimit:
      type: [object, 'null']
      title: Equivalent VaR limit
      description: >-
        The VaR limit that gives the same welfare. Null if the weights are slack, or cost more than the tightest does.
      additionalProperties: false
      required: [tightness, variance_limit, var_limit, price, total_failure_probability, failure_probability]
      properties:
        tightness:
          type: number
          title: Tightness
          description: >-
            sqrt(nu_min / nu): 0 is no limit, and 1 the tightest possible.
          x-unit: share of the tightest
        variance_limit:
          type: [number, 'null']
          title: Variance limit
          description: Null if the weights cost nothing.
          x-unit: money squared
        var_limit:
          type: [number, 'null']
          title: VaR limit
          description: The same limit as a value at risk.
          x-unit: money
        price:
          $ref: '#/components/schemas/Numbers'
          title: Price under the equivalent VaR limit
          description: Of each asset.
          x-unit: money
        total_failure_probability:
          type: number
          title: Expected failures
          description: The sum, or the integral, of the failure probabilities.
          x-unit: banks
        failure_probability:
          $ref: '#/components/schemas/Numbers'
          title: Failure probability under the equivalent VaR limit
          description: Of each bank.
          x-unit: probability
    RiskWeightsResult:
      type: object
      additionalProperties: false
      required: [welfare, total_failure_probability, constrained_fraction, unregulated, assets, banks, equivalent_var]
      properties:
        welfare:
          type: number
          title: Welfare
          description: The certainty equivalents, summed over the roster or integrated over the continuum.
          x-unit: money
        total_failure_probability:
          type: number
          title: Expected failures
          description: The sum, or the integral, of the failure probabilities.
          x-unit: banks
        constrained_fraction:
          type: number
          title: Constrained banks
          description: Of the continuum's mass, or of the roster by count.
          x-unit: share
        unregulated:
          $ref: '#/components/schemas/RiskTotals'
          title: With no rule
          description: The totals if no bank were constrained.
        assets: {$ref: '#/components/schemas/RiskAssets'}
        banks: {$ref: '#/components/schemas/RiskWeightsBanks'}
        equivalent_var: {$ref: '#/components/schemas/RiskEquivalentLimit'}
