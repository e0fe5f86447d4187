tags:
  - name: open-economy
    description: >-
      Banks borrow abroad and lend to households against capital at a rate agreed in advance, so they take the loss when
      collateral falls or the currency weakens. To escape a penalty they hold a buffer above the requirement, and charge
      more as it thins. This is our closure of an unfinished draft, partly fitted and with one sign reversed. It is not
      the authors' program.
    x-model:
      title: Bank capital in a small open economy
      question: How do capital buffers carry shocks in a small open economy?
      citation: Beneš, Kumhof & Vávra (2011), Aggregate risk and bank capital, draft of 11 February 2011.
      departures:
        - >-
          The draft is unfinished: it lists no first-order conditions, and leaves several parameters without a value or
          an equation. This is our closure of it. The model's source marks each equation as printed, derived or ours.
        - >-
          We chose the world rate and the smoothing of the policy rate with figure 4 in view, so its lending spread and
          policy rate are partly fitted, and are no test of the model.
        - >-
          We reversed the sign of the countercyclical rule, which as printed raises the requirement when a bubble
          bursts. A negative countercyclical_response gives the printed rule.
        - We corrected the sign of equation 7, and the imported part of exports in the balance of payments.
        - >-
          The rise of the lending spread with the requirement in figure 3 is not reproduced. The wholesale spread rises,
          but households borrow less and pay a smaller premium for default.
        - >-
          The steady default rate of 6.6% a quarter follows from the paper's parameters, and is far above that of any
          real loan book. Read its changes, not its level.
        - >-
          Interest parity, the equations for dollar loans, the forms of several adjustment costs, the bubble's timing
          and the sizes of the shocks in the moments are ours.
paths:
  /v1/models/open-economy/simulate:
    post:
      tags: [open-economy]
      operationId: openEconomySimulate
      summary: How much do banks amplify a shock?
      description: >-
        The path after shocks, solved over 400 quarters without linearising, or at first order. Warnings:
        capital_below_requirement, negative_requirement, outside_linear_range. Refusals: no_steady_state, indeterminate,
        no_stable_solution. Past the economy's tipping point it is not_converged, with the share_solved of the shock and
        the period in which that became known.
      parameters:
        - $ref: '#/components/parameters/Prefer'
        - $ref: '#/components/parameters/Format'
        - $ref: '#/components/parameters/Table'
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/OpenSimulate'}
            examples:
              bank_capital: {summary: Banks lose a tenth of their capital (figure 4), value: {}}
              spread_100:
                summary: A country spread of 100 bp (figure 5)
                value: {shocks: [{name: country_spread, size: 0.01}]}
              spread_100_without_banks:
                summary: The same without banks (figure 5)
                value: {shocks: [{name: country_spread, size: 0.01}], banks: false}
              spread_800:
                summary: A country spread of 800 bp (figure 6)
                value: {shocks: [{name: country_spread, size: 0.08}]}
              spread_800_without_banks:
                summary: The same without banks (figure 6)
                value: {shocks: [{name: country_spread, size: 0.08}], banks: false}
              spread_800_first_order:
                summary: A spread of 800 bp at first order, which understates it
                value: {shocks: [{name: country_spread, size: 0.08}], method: first_order}
              peg:
                summary: A spread of 800 bp under a peg
                value: {shocks: [{name: country_spread, size: 0.08}], monetary_regime: peg}
              no_dollar_loans:
                summary: A spread of 800 bp with no dollar loans
                value: {shocks: [{name: country_spread, size: 0.08}], parameters: {dollarisation: 0}}
              terms_of_trade: {summary: Export prices fall by 2%, value: {shocks: [{name: terms_of_trade}]}}
              terms_of_trade_peg:
                summary: The same under a peg
                value: {shocks: [{name: terms_of_trade}], monetary_regime: peg}
              terms_of_trade_no_dollar_loans:
                summary: The same with no dollar loans
                value: {shocks: [{name: terms_of_trade}], parameters: {dollarisation: 0}}
              bubble: {summary: A bubble bursts under a fixed requirement (figure 7), value: {shocks: [{name: bubble}]}}
              bubble_countercyclical:
                summary: The same under the countercyclical rule (figure 7)
                value: {shocks: [{name: bubble}], parameters: {countercyclical_response: 5}}
      responses:
        '200':
          description: The path.
          content:
            application/json:
              schema:
                allOf: [{$ref: '#/components/schemas/Answer'}]
                properties:
                  result: {$ref: '#/components/schemas/OpenSimulateResult'}
                  diagnostics: {$ref: '#/components/schemas/OpenPathDiagnostics'}
            text/csv: {schema: {type: string}}
        '202': {$ref: '#/components/responses/Accepted'}
        default: {$ref: '#/components/responses/Problem'}
      x-tables:
        paths: /paths
      x-headlines:
        - {value: /summary/lowest_gdp_percent}
        - {value: /summary/lowest_capital_ratio, format: percent}
        - {value: /summary/highest_lending_spread_bp}
        - {value: /summary/highest_default_rate, format: percent}
      x-charts:
        - title: The economy
          description: Deviations from the steady state in which it starts.
          type: line
          table: paths
          x: period
          multiples: true
          marks: [{y: 0}]
          y:
            [gdp_percent, lending_spread_bp, loans_percent, bank_capital_percent, asset_price_percent,
             exchange_rate_percent, inflation_bp, policy_rate_bp, consumption_percent, investment_percent,
             exports_percent, trade_balance_percent, hours_percent, real_exchange_rate_percent, wholesale_spread_bp]
        - title: Capital ratio and requirement
          description: The distance between them is the banks' buffer.
          type: line
          table: paths
          x: period
          y: [capital_ratio, requirement]
          dashed: [requirement]
          y_label: Share of loans
          y_format: percent
        - title: Defaults and breaches
          type: line
          table: paths
          x: period
          y: [default_rate, breach_share]
          y_label: Share in the quarter
          y_format: percent
  /v1/models/open-economy/transition:
    post:
      tags: [open-economy]
      operationId: openEconomyTransition
      summary: What does it cost to raise the requirement?
      description: >-
        The nonlinear path to a new requirement that is announced in quarter 1, measured from the old steady state.
        Warnings: capital_below_requirement, negative_requirement. Refusals: no_steady_state, indeterminate,
        no_stable_solution, and not_converged with share_solved.
      parameters:
        - $ref: '#/components/parameters/Prefer'
        - $ref: '#/components/parameters/Format'
        - $ref: '#/components/parameters/Table'
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/OpenTransition'}
            examples:
              two_years: {summary: From 8% to 10.5% over two years, value: {}}
              at_once: {summary: The same at once, value: {phase_in: 1}}
              five_years: {summary: The same over five years, value: {phase_in: 20}}
      responses:
        '200':
          description: The path, and where it ends.
          content:
            application/json:
              schema:
                allOf: [{$ref: '#/components/schemas/Answer'}]
                properties:
                  result: {$ref: '#/components/schemas/OpenTransitionResult'}
                  diagnostics: {$ref: '#/components/schemas/OpenPathDiagnostics'}
            text/csv: {schema: {type: string}}
        '202': {$ref: '#/components/responses/Accepted'}
        default: {$ref: '#/components/responses/Problem'}
      x-tables:
        paths: /paths
      x-headlines:
        - {value: /summary/lowest_gdp_percent}
        - {value: /summary/lowest_capital_ratio, format: percent}
        - {value: /summary/highest_lending_spread_bp}
        - {value: /new_steady_state/capital_ratio, label: Capital ratio in the long run, format: percent}
      x-charts:
        - title: The economy
          description: Deviations from the steady state in which it starts.
          type: line
          table: paths
          x: period
          multiples: true
          marks: [{y: 0}]
          y:
            [gdp_percent, lending_spread_bp, loans_percent, bank_capital_percent, asset_price_percent,
             exchange_rate_percent, inflation_bp, policy_rate_bp, consumption_percent, investment_percent,
             exports_percent, trade_balance_percent, hours_percent, real_exchange_rate_percent, wholesale_spread_bp]
        - title: Capital ratio and requirement
          description: The distance between them is the banks' buffer.
          type: line
          table: paths
          x: period
          y: [capital_ratio, requirement]
          dashed: [requirement]
          y_label: Share of loans
          y_format: percent
        - title: Defaults and breaches
          type: line
          table: paths
          x: period
          y: [default_rate, breach_share]
          y_label: Share in the quarter
          y_format: percent
  /v1/models/open-economy/moments:
    post:
      tags: [open-economy]
      operationId: openEconomyMoments
      summary: Which regime and rule give the calmest economy?
      description: >-
        First-order volatility, and the shocks that cause it. A search over countercyclical_response gives the best rule
        for any one series. Warnings: constant_series, nonstationary. Refusals: no_steady_state, indeterminate,
        no_stable_solution.
      parameters:
        - $ref: '#/components/parameters/Prefer'
        - $ref: '#/components/parameters/Format'
        - $ref: '#/components/parameters/Table'
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/OpenMoments'}
            examples:
              inflation_target: {summary: Under an inflation target, value: {}}
              peg: {summary: Under a peg, value: {monetary_regime: peg}}
              countercyclical:
                summary: With the countercyclical rule
                value: {parameters: {countercyclical_response: 5}}
      responses:
        '200':
          description: The moments.
          content:
            application/json:
              schema:
                allOf: [{$ref: '#/components/schemas/Answer'}]
                properties:
                  result: {$ref: '#/components/schemas/OpenMomentsResult'}
                  diagnostics: {$ref: '#/components/schemas/Residual'}
            text/csv: {schema: {type: string}}
        '202': {$ref: '#/components/responses/Accepted'}
        default: {$ref: '#/components/responses/Problem'}
      x-tables:
        moments: /moments
      x-headlines:
        - {value: /moments/std_dev/0, label: Standard deviation of GDP, unit: '%'}
        - {value: /moments/std_dev/10, label: Standard deviation of inflation, unit: bp}
        - {value: /moments/std_dev/12, label: Standard deviation of the lending spread, unit: bp}
        - {value: /capital_return_std_dev, format: percent}
      x-charts:
        - title: What moves each series
          type: bar
          table: moments
          x: series
          y: [share_*]
          stacked: true
          y_label: Share of the variance
          y_format: percent
          labels:
            gdp_percent: GDP
            consumption_percent: Consumption
            investment_percent: Investment
            exports_percent: Exports
            hours_percent: Hours
            loans_percent: Loans
            bank_capital_percent: Bank capital
            asset_price_percent: Asset prices
            real_exchange_rate_percent: Real exchange rate
            trade_balance_percent: Trade balance
            inflation_bp: Inflation
            policy_rate_bp: Policy rate
            lending_spread_bp: Lending spread
            wholesale_spread_bp: Wholesale spread
            capital_ratio: Capital ratio
            requirement: Requirement
            default_rate: Default rate
            breach_share: Banks in breach
  /v1/models/open-economy/lending-curve:
    post:
      tags: [open-economy]
      operationId: openEconomyLendingCurve
      summary: What spread does a bank need as its capital falls?
      description: >-
        One bank, with its loan book and the economy held still. At very low capital a breach is certain, more lending
        adds no risk of one, and the spread falls back to the penalty. Warnings: breach_certain, density_too_large.
        Refusal: no_steady_state.
      parameters:
        - $ref: '#/components/parameters/Prefer'
        - $ref: '#/components/parameters/Format'
        - $ref: '#/components/parameters/Table'
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/OpenLendingCurve'}
            examples:
              figures_1_and_2: {summary: The steady state's book (figures 1 and 2), value: {}}
              safer_borrowers:
                summary: With a borrower's risk of 0.25 (figure 1)
                value: {parameters: {borrower_risk: 0.25}}
              own_book:
                summary: A book lent at 12% on 65% of value
                value: {lending_rate: 0.12, loan_to_value: 0.65, capital_ratios: [0.1, 0.12, 0.14, 0.16, 0.18, 0.2]}
      responses:
        '200':
          description: The curve and the distribution.
          content:
            application/json:
              schema:
                allOf: [{$ref: '#/components/schemas/Answer'}]
                properties:
                  result: {$ref: '#/components/schemas/OpenLendingCurveResult'}
                  diagnostics: {$ref: '#/components/schemas/Residual'}
            text/csv: {schema: {type: string}}
        '202': {$ref: '#/components/responses/Accepted'}
        default: {$ref: '#/components/responses/Problem'}
      x-tables:
        supply: /supply
        distribution: /distribution
      x-headlines:
        - {value: /lending_rate, format: percent}
        - {value: /loan_to_value, format: percent}
        - {value: /expected_loan_return}
      x-charts:
        - title: Wholesale supply of loans (figure 1)
          type: line
          table: supply
          x: capital_ratio
          y: [wholesale_spread_bp]
          x_format: percent
        - title: Return on capital (figure 2)
          type: line
          table: distribution
          x: capital_return
          y: [capital_return_density]
          marks: [{x: /expected_capital_return, label: Mean}]
        - title: Return on loans (figure 2)
          description: It can never pass the lending rate, and has a long tail of losses.
          type: line
          table: distribution
          x: loan_return
          y: [loan_return_density]
          marks: [{x: /expected_loan_return, label: Mean}]
  /v1/models/open-economy/steady-state:
    post:
      tags: [open-economy]
      operationId: openEconomySteadyState
      summary: What does a higher requirement do in the long run?
      description: 'The steady state, and its main indicators over a range of requirements. Refusal: no_steady_state.'
      parameters:
        - $ref: '#/components/parameters/Prefer'
        - $ref: '#/components/parameters/Format'
        - $ref: '#/components/parameters/Table'
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/OpenSteadyState'}
            examples:
              figure_3: {summary: Requirements from 5% to 12% (figure 3), value: {}}
      responses:
        '200':
          description: The steady states.
          content:
            application/json:
              schema:
                allOf: [{$ref: '#/components/schemas/Answer'}]
                properties:
                  result: {$ref: '#/components/schemas/OpenSteadyStateResult'}
                  diagnostics: {$ref: '#/components/schemas/Residual'}
            text/csv: {schema: {type: string}}
        '202': {$ref: '#/components/responses/Accepted'}
        default: {$ref: '#/components/responses/Problem'}
      x-tables:
        by_requirement: /by_requirement
        variables: {each: /variables, key: name, columns: {value: .}}
      x-headlines:
        - {value: /indicators/capital_ratio, format: percent}
        - {value: /indicators/capital_buffer, format: percent}
        - {value: /indicators/lending_spread_bp}
        - {value: /indicators/breach_probability, format: percent}
      x-charts:
        - title: The long run under each requirement (figure 3)
          type: line
          table: by_requirement
          x: capital_requirement
          y: ['*']
          multiples: true
          x_format: percent
components:
  schemas:
    OpenParameters:
      title: Parameters
      description: From the paper's tables 1 and 2, with its letters, unless a description says otherwise.
      type: object
      additionalProperties: false
      default: {}
      properties:
        capital_requirement:
          title: Capital requirement
          description: The least ratio of capital to loans that escapes the penalty (γ).
          x-unit: share of loans
          type: number
          minimum: 0
          maximum: 0.3
          default: 0.08
          x-hint: '8% is written 0.08'
        countercyclical_response:
          title: Countercyclical response
          description: >-
            How far the requirement falls as the quarterly lending spread rises (-φ_γ). The paper uses 0 and 5. A
            negative value is the rule as printed.
          x-unit: points per point
          type: number
          minimum: -10
          maximum: 20
          default: 0
          x-slider: [0, 20]
        dollarisation:
          title: Dollarisation
          description: The part of loans, and of banks' funding, that is in foreign currency (θ).
          x-unit: fraction
          type: number
          minimum: 0
          maximum: 1
          default: 1
        penalty:
          title: Penalty
          description: What a bank pays for ending a quarter below the requirement (υ).
          x-unit: share of loans
          type: number
          minimum: 0.0001
          maximum: 0.2
          default: 0.02
          x-slider: [0.004, 0.2]
        borrower_risk:
          title: Borrower's risk
          description: The standard deviation of the log of a borrower's own return (σ).
          x-unit: log points a quarter
          type: number
          minimum: 0.05
          maximum: 1
          default: 0.35
        portfolio_risk:
          title: Portfolio risk
          description: The same for the part that a bank cannot diversify (ς).
          x-unit: log points a quarter
          type: number
          minimum: 0.01
          maximum: 0.5
          default: 0.15
        liquidation_cost:
          title: Liquidation cost
          description: The part of collateral that is lost when it is seized (ν).
          x-unit: fraction
          type: number
          minimum: 0.005
          maximum: 0.5
          default: 0.04
        collateral_share:
          title: Collateral share
          description: The part of capital that is pledged (κ).
          x-unit: fraction
          type: number
          minimum: 0.01
          maximum: 1
          default: 0.25
        local_ownership:
          title: Local ownership
          description: Households' part of bank equity (ε).
          x-unit: fraction
          type: number
          minimum: 0
          maximum: 1
          default: 0
        equity_flexibility:
          title: Flexibility of equity
          description: How freely banks raise new equity (1/ξ_E). At 0 they can only retain earnings.
          x-unit: elasticity
          type: number
          minimum: 0
          maximum: 10
          default: 0
        world_real_rate:
          title: World real rate
          description: Banks' cost of funds. The paper gives none; ours was chosen with figure 4 in view.
          x-unit: fraction a year
          type: number
          minimum: -0.02
          maximum: 0.2
          default: 0.03
          x-slider: [-0.02, 0.09]
          x-hint: '3% is written 0.03'
        discount_factor:
          title: Discount factor
          description: Households' (β). Its inverse is the steady return on bank equity.
          x-unit: factor a quarter
          type: number
          minimum: 0.9
          maximum: 0.999
          default: 0.976
          x-slider: [0.95, 0.99]
        import_share:
          title: Share of imported inputs
          description: In gross output (α_M).
          x-unit: fraction
          type: number
          minimum: 0.01
          maximum: 0.6
          default: 0.2
        labour_share:
          title: Labour's share
          description: In gross output (α_N). With import_share it is at most 0.95.
          x-unit: fraction
          type: number
          minimum: 0.1
          maximum: 0.9
          default: 0.4
          x-slider: [0.25, 0.75]
        direct_import_share:
          title: Direct import share
          description: The imported part of investment and of exports (ψ).
          x-unit: fraction
          type: number
          minimum: 0
          maximum: 0.9
          default: 0.6
        depreciation_rate:
          title: Depreciation
          description: Of physical capital (δ).
          x-unit: fraction a quarter
          type: number
          minimum: 0.001
          maximum: 0.1
          default: 0.01
        inverse_frisch:
          title: Inverse Frisch elasticity
          description: How fast the wage asked rises with hours (η).
          x-unit: elasticity
          type: number
          minimum: 0
          maximum: 10
          default: 0
        habit:
          title: Habit
          description: The weight of last quarter's consumption in this quarter's utility (χ).
          x-unit: fraction
          type: number
          minimum: 0
          maximum: 0.95
          default: 0.8
        markup:
          title: Markup
          description: On goods and on labour (μ).
          x-unit: factor
          type: number
          minimum: 1.01
          maximum: 2
          default: 1.1
        investment_adjustment:
          title: Cost of changing investment
          description: On its growth (ξ_I).
          x-unit: cost coefficient
          type: number
          minimum: 0.01
          maximum: 20
          default: 0.5
        capital_adjustment:
          title: Cost of changing capital
          description: The elasticity of capital's price to the rate of investment (ξ_K).
          x-unit: elasticity
          type: number
          minimum: 0
          maximum: 20
          default: 0.5
        price_adjustment:
          title: Cost of changing prices
          description: On changes in their inflation (ξ_P).
          x-unit: cost coefficient
          type: number
          minimum: 1
          maximum: 2000
          default: 18
          x-slider: [1, 300]
        wage_adjustment:
          title: Cost of changing wages
          description: On changes in their inflation (ξ_W).
          x-unit: cost coefficient
          type: number
          minimum: 1
          maximum: 2000
          default: 18
          x-slider: [1, 300]
        export_adjustment:
          title: Cost of changing exports
          description: On their growth (ξ_X).
          x-unit: cost coefficient
          type: number
          minimum: 1
          maximum: 1000
          default: 100
          x-slider: [1, 300]
        mix_adjustment:
          title: Cost of changing the input mix
          description: On the ratio of hours to imported inputs (ξ_Y).
          x-unit: cost coefficient
          type: number
          minimum: 0
          maximum: 100
          default: 3
          x-slider: [0, 20]
        inflation_response:
          title: Policy response to inflation
          description: Of the annual policy rate to yearly inflation (φ_R).
          x-unit: points per point
          type: number
          minimum: 0
          maximum: 10
          default: 2
          x-slider: [1.05, 5]
        rate_smoothing:
          title: Smoothing of the policy rate
          description: >-
            The weight on last quarter's rate (ϱ). The paper gives none; ours was chosen with figure 4 in view.
          x-unit: fraction
          type: number
          minimum: 0
          maximum: 0.99
          default: 0.8
        policy_horizon:
          title: Policy horizon
          description: The central bank reacts to inflation over the year that ends so far ahead (h).
          x-unit: quarters
          type: integer
          minimum: 0
          maximum: 4
          default: 3
        spread_persistence:
          title: Persistence of the country spread
          description: From section 5.2 of the paper.
          x-unit: fraction
          type: number
          minimum: 0
          maximum: 0.99
          default: 0.9
        terms_of_trade_persistence:
          title: Persistence of the terms of trade
          description: The value is ours.
          x-unit: fraction
          type: number
          minimum: 0
          maximum: 0.99
          default: 0.9
        productivity_persistence:
          title: Persistence of productivity
          description: The value is ours.
          x-unit: fraction
          type: number
          minimum: 0
          maximum: 0.99
          default: 0.9
        requirement_persistence:
          title: Persistence of a requirement shock
          description: The value is ours.
          x-unit: fraction
          type: number
          minimum: 0
          maximum: 0.99
          default: 0.9
        bubble_survival:
          title: Survival of a bubble
          description: The part of it that agents expect to last another quarter, from section 5.3.
          x-unit: fraction
          type: number
          minimum: 0
          maximum: 0.99
          default: 0.96
    OpenRegime:
      title: Monetary regime
      description: An inflation target, or a fixed exchange rate.
      type: string
      enum: [inflation_target, peg]
      default: inflation_target
    OpenBanks:
      title: With banks
      description: >-
        If false, the wholesale spread and the capital ratio stay at their steady state: the paper's economy without
        banks.
      type: boolean
      default: true
    OpenShock:
      title: Shock
      description: One event.
      type: object
      additionalProperties: false
      required: [name]
      properties:
        name:
          title: Name
          description: >-
            What is hit. Under a peg a monetary shock is a devaluation. A requirement shock passes; for a lasting change
            use the transition.
          type: string
          enum: [bank_capital, country_spread, terms_of_trade, productivity, monetary, requirement, bubble]
        size:
          title: Size
          description: >-
            By name, with the default and the greatest size of either sign: bank_capital, the share lost (0.1; 0.9);
            country_spread, a year (0.01; 0.2); terms_of_trade and productivity, log changes (-0.02 and -0.01; 0.5);
            monetary, on the annual rate (0.01; 0.3); requirement (0.01; 0.1); bubble, growth a quarter (0.025; 0.1).
          x-unit: fraction
          type: number
          minimum: -0.9
          maximum: 0.9
          x-slider: [-0.1, 0.1]
          x-hint: '100 bp, or 1%, is written 0.01'
        period:
          title: Period
          description: When it hits.
          x-unit: quarter
          type: integer
          minimum: 1
          maximum: 40
          default: 1
        anticipated:
          title: Anticipated
          description: Known from quarter 1; otherwise a surprise. Not for a bubble, nor at first order.
          type: boolean
          default: false
        duration:
          title: Duration
          description: 'For a bubble only: how long it grows before it bursts. By default 8.'
          x-unit: quarters
          type: integer
          minimum: 1
          maximum: 20
    OpenSimulate:
      type: object
      additionalProperties: false
      properties:
        shocks:
          title: Shocks
          description: Those of one quarter add up.
          type: array
          minItems: 1
          maxItems: 20
          items: {$ref: '#/components/schemas/OpenShock'}
          default: [{name: bank_capital}]
        monetary_regime: {$ref: '#/components/schemas/OpenRegime'}
        banks: {$ref: '#/components/schemas/OpenBanks'}
        method:
          title: Method
          description: First order understates a large shock, and has no tipping point.
          type: string
          enum: [nonlinear, first_order]
          default: nonlinear
        periods:
          title: Periods
          description: How many to report after period 0.
          x-unit: quarters
          type: integer
          minimum: 1
          maximum: 100
          default: 20
        parameters: {$ref: '#/components/schemas/OpenParameters'}
    OpenTransition:
      type: object
      additionalProperties: false
      properties:
        new_requirement:
          title: New requirement
          description: The old one is parameters.capital_requirement.
          x-unit: share of loans
          type: number
          minimum: 0
          maximum: 0.3
          default: 0.105
          x-hint: '10.5% is written 0.105'
        delay:
          title: Delay
          description: From the announcement until the requirement starts to move.
          x-unit: quarters
          type: integer
          minimum: 0
          maximum: 20
          default: 0
        phase_in:
          title: Phase-in
          description: How long it then takes, in equal steps.
          x-unit: quarters
          type: integer
          minimum: 1
          maximum: 40
          default: 8
        monetary_regime: {$ref: '#/components/schemas/OpenRegime'}
        periods:
          title: Periods
          description: How many to report after period 0.
          x-unit: quarters
          type: integer
          minimum: 1
          maximum: 100
          default: 40
        parameters: {$ref: '#/components/schemas/OpenParameters'}
    OpenStdDev:
      type: number
      minimum: 0
      maximum: 0.2
      x-slider: [0, 0.05]
      description: The standard deviation of this shock.
    OpenMoments:
      type: object
      additionalProperties: false
      properties:
        monetary_regime: {$ref: '#/components/schemas/OpenRegime'}
        banks: {$ref: '#/components/schemas/OpenBanks'}
        shock_std_dev:
          title: Sizes of the shocks
          description: 'They are independent and normal. The paper gives none: the defaults only illustrate.'
          type: object
          additionalProperties: false
          default: {}
          properties:
            bank_capital:
              $ref: '#/components/schemas/OpenStdDev'
              default: 0.02
              title: Bank capital
              x-unit: share of capital lost
            country_spread:
              $ref: '#/components/schemas/OpenStdDev'
              default: 0.005
              title: Country spread
              x-unit: fraction a year
            terms_of_trade:
              $ref: '#/components/schemas/OpenStdDev'
              default: 0.01
              title: Terms of trade
              x-unit: log change
            productivity:
              $ref: '#/components/schemas/OpenStdDev'
              default: 0.005
              title: Productivity
              x-unit: log change
            monetary:
              $ref: '#/components/schemas/OpenStdDev'
              default: 0.0025
              title: Monetary policy
              x-unit: fraction a year, or a log devaluation
            requirement:
              $ref: '#/components/schemas/OpenStdDev'
              default: 0
              title: Requirement
              x-unit: share of loans
            bubble:
              $ref: '#/components/schemas/OpenStdDev'
              default: 0.01
              title: Bubble
              x-unit: log change in asset prices
        parameters: {$ref: '#/components/schemas/OpenParameters'}
    OpenLendingCurve:
      type: object
      additionalProperties: false
      properties:
        lending_rate:
          title: Lending rate
          description: Of the bank's own book. Null takes the steady state's.
          x-unit: fraction a year
          type: [number, 'null']
          minimum: 0
          maximum: 1
          default: null
          x-slider: [0.03, 0.2]
          x-hint: '8% is written 0.08'
        loan_to_value:
          title: Loan to value
          description: Of the bank's own book (ℓ). Null takes the steady state's.
          x-unit: fraction
          type: [number, 'null']
          minimum: 0.05
          maximum: 1.5
          default: null
          x-hint: '60% is written 0.6'
        capital_ratios:
          title: Capital ratios
          description: At which to give the spread.
          x-unit: share of loans
          type: array
          minItems: 1
          maxItems: 1000
          items: {type: number, minimum: 0, maximum: 0.9}
          default:
            [0.08, 0.085, 0.09, 0.095, 0.1, 0.105, 0.11, 0.115, 0.12, 0.125, 0.13, 0.135, 0.14, 0.145, 0.15,
             0.155, 0.16]
        capital_returns:
          title: Returns on capital
          description: At which to give the densities.
          x-unit: gross, a quarter
          type: array
          minItems: 1
          maxItems: 1000
          items: {type: number, minimum: 0.2, maximum: 3}
          default:
            [0.6, 0.62, 0.64, 0.66, 0.68, 0.7, 0.72, 0.74, 0.76, 0.78, 0.8, 0.82, 0.84, 0.86, 0.88, 0.9, 0.92,
             0.94, 0.96, 0.98, 1, 1.02, 1.04, 1.06, 1.08, 1.1, 1.12, 1.14, 1.16, 1.18, 1.2, 1.22, 1.24, 1.26,
             1.28, 1.3, 1.32, 1.34, 1.36, 1.38, 1.4]
        parameters: {$ref: '#/components/schemas/OpenParameters'}
    OpenSteadyState:
      type: object
      additionalProperties: false
      properties:
        capital_requirements:
          title: Requirements to compare
          description: If one has no steady state, the request is refused.
          x-unit: share of loans
          type: array
          minItems: 1
          maxItems: 200
          items: {type: number, minimum: 0, maximum: 0.3}
          default: [0.05, 0.06, 0.07, 0.08, 0.09, 0.1, 0.11, 0.12]
        parameters: {$ref: '#/components/schemas/OpenParameters'}
    OpenIndicators:
      type: object
      additionalProperties: false
      required:
        [capital_requirement, capital_ratio, capital_buffer, breach_probability, default_rate, lending_spread_bp,
         wholesale_spread_bp, loan_to_value, loans_to_gdp, gdp, consumption, capital, loans]
      properties:
        capital_requirement:
          type: number
          title: Requirement
          description: The least capital ratio.
          x-unit: share of loans
        capital_ratio:
          type: number
          title: Capital ratio
          description: What banks choose to hold.
          x-unit: share of loans
        capital_buffer:
          type: number
          title: Buffer
          description: The ratio less the requirement.
          x-unit: share of loans
        breach_probability:
          type: number
          title: Probability of a breach
          description: That a bank ends a quarter below the requirement.
          x-unit: probability a quarter
        default_rate:
          type: number
          title: Default rate
          description: 'Of borrowers. Read its changes: its level is far above a real loan book''s.'
          x-unit: share a quarter
        lending_spread_bp:
          type: number
          title: Lending spread
          description: The lending rate over banks' cost of funds.
          x-unit: bp a year
        wholesale_spread_bp:
          type: number
          title: Wholesale spread
          description: The expected return on loans over that cost.
          x-unit: bp a year
        loan_to_value:
          type: number
          title: Loan to value
          description: Loans over the capital pledged.
          x-unit: fraction
        loans_to_gdp: {type: number, title: Loans to GDP, description: Over a year of GDP., x-unit: fraction}
        gdp: {type: number, title: GDP, description: At steady prices., x-unit: goods a quarter}
        consumption: {type: number, title: Consumption, description: Of households., x-unit: goods a quarter}
        capital: {type: number, title: Physical capital, description: The stock., x-unit: goods}
        loans: {type: number, title: Loans, description: The stock., x-unit: goods}
    OpenPaths:
      title: Paths
      description: Measured from the steady state in which the economy starts.
      type: object
      additionalProperties: false
      properties:
        period:
          $ref: '#/components/schemas/Counts'
          title: Quarter
          description: The steady state is 0.
          x-unit: quarter
        gdp_percent:
          $ref: '#/components/schemas/Numbers'
          title: GDP
          description: At steady prices.
          x-unit: '% from steady state'
        consumption_percent:
          $ref: '#/components/schemas/Numbers'
          title: Consumption
          description: Of households.
          x-unit: '% from steady state'
        investment_percent:
          $ref: '#/components/schemas/Numbers'
          title: Investment
          description: In physical capital.
          x-unit: '% from steady state'
        exports_percent:
          $ref: '#/components/schemas/Numbers'
          title: Exports
          description: In volume.
          x-unit: '% from steady state'
        hours_percent:
          $ref: '#/components/schemas/Numbers'
          title: Hours
          description: Worked.
          x-unit: '% from steady state'
        loans_percent:
          $ref: '#/components/schemas/Numbers'
          title: Loans
          description: Real.
          x-unit: '% from steady state'
        bank_capital_percent:
          $ref: '#/components/schemas/Numbers'
          title: Bank capital
          description: Real.
          x-unit: '% from steady state'
        asset_price_percent:
          $ref: '#/components/schemas/Numbers'
          title: Asset prices
          description: The market price of capital, with any bubble.
          x-unit: '% from steady state'
        real_exchange_rate_percent:
          $ref: '#/components/schemas/Numbers'
          title: Real exchange rate
          description: A rise is a weaker currency.
          x-unit: '% from steady state'
        trade_balance_percent:
          $ref: '#/components/schemas/Numbers'
          title: Trade balance
          description: Its change.
          x-unit: '% of steady GDP'
        inflation_bp:
          $ref: '#/components/schemas/Numbers'
          title: Inflation
          description: Of consumer prices.
          x-unit: bp a year from steady state
        policy_rate_bp:
          $ref: '#/components/schemas/Numbers'
          title: Policy rate
          description: The central bank's.
          x-unit: bp a year from steady state
        lending_spread_bp:
          $ref: '#/components/schemas/Numbers'
          title: Lending spread
          description: The lending rate over banks' cost of funds.
          x-unit: bp a year from steady state
        wholesale_spread_bp:
          $ref: '#/components/schemas/Numbers'
          title: Wholesale spread
          description: The expected return on loans over that cost.
          x-unit: bp a year from steady state
        capital_ratio:
          $ref: '#/components/schemas/Numbers'
          title: Capital ratio
          description: A level.
          x-unit: share of loans
        requirement:
          $ref: '#/components/schemas/Numbers'
          title: Requirement
          description: A level.
          x-unit: share of loans
        default_rate:
          $ref: '#/components/schemas/Numbers'
          title: Default rate
          description: Of borrowers; a level.
          x-unit: share a quarter
        breach_share:
          $ref: '#/components/schemas/Numbers'
          title: Banks in breach
          description: The share that pays the penalty; a level.
          x-unit: share a quarter
        exchange_rate_percent:
          $ref: '#/components/schemas/Numbers'
          title: Exchange rate
          description: Nominal; a rise is a weaker currency.
          x-unit: '% from period 0'
    OpenSummary:
      title: Summary
      description: Over the periods reported, with period 0.
      type: object
      additionalProperties: false
      required: [lowest_capital_ratio, lowest_gdp_percent, highest_lending_spread_bp, highest_default_rate]
      properties:
        lowest_capital_ratio: {type: number, title: Lowest capital ratio, description: A level., x-unit: share of loans}
        lowest_gdp_percent: {type: number, title: Lowest GDP, description: At most 0., x-unit: '% from steady state'}
        highest_lending_spread_bp:
          type: number
          title: Highest lending spread
          description: At least 0.
          x-unit: bp a year from steady state
        highest_default_rate:
          type: number
          title: Highest default rate
          description: A level.
          x-unit: share a quarter
    OpenSimulateResult:
      type: object
      additionalProperties: false
      required: [steady_state, paths, summary]
      properties:
        steady_state:
          $ref: '#/components/schemas/OpenIndicators'
          title: Steady state
          description: From which the economy starts.
        paths: {$ref: '#/components/schemas/OpenPaths'}
        summary: {$ref: '#/components/schemas/OpenSummary'}
    OpenTransitionResult:
      type: object
      additionalProperties: false
      required: [steady_state, paths, summary, new_steady_state]
      properties:
        steady_state:
          $ref: '#/components/schemas/OpenIndicators'
          title: Steady state
          description: From which the economy starts.
        paths: {$ref: '#/components/schemas/OpenPaths'}
        summary: {$ref: '#/components/schemas/OpenSummary'}
        new_steady_state:
          $ref: '#/components/schemas/OpenIndicators'
          title: New steady state
          description: Under the new requirement.
    OpenPathDiagnostics:
      type: object
      additionalProperties: false
      required: [residual]
      properties:
        residual:
          type: number
          title: Residual
          description: The largest error left in the equations that were solved. At most 1e-8.
          x-unit: the equations' units
        iterations:
          type: integer
          title: Iterations
          description: Steps of Newton's method, for a nonlinear path.
          x-unit: count
        walras_residual:
          type: number
          title: Budget residual
          description: >-
            For a nonlinear path, the largest gap in households' budget, which the model leaves out and so can be
            checked by. At most 1e-8.
          x-unit: goods a quarter
    OpenMomentsResult:
      type: object
      additionalProperties: false
      required: [moments, capital_return_std_dev]
      properties:
        moments:
          title: Moments
          description: A row for each series.
          type: object
          additionalProperties: false
          properties:
            series: {$ref: '#/components/schemas/Texts', title: Series, description: As in a simulation.}
            std_dev:
              $ref: '#/components/schemas/Numbers'
              title: Standard deviation
              description: Unconditional, to first order.
              x-unit: the series' unit
            autocorrelation:
              $ref: '#/components/schemas/Numbers'
              title: Autocorrelation
              description: At one quarter; null for a constant series.
              x-unit: correlation
            share_bank_capital:
              $ref: '#/components/schemas/Numbers'
              title: Bank capital
              description: This shock's share of the variance.
              x-unit: fraction
            share_country_spread:
              $ref: '#/components/schemas/Numbers'
              title: Country spread
              description: This shock's share of the variance.
              x-unit: fraction
            share_terms_of_trade:
              $ref: '#/components/schemas/Numbers'
              title: Terms of trade
              description: This shock's share of the variance.
              x-unit: fraction
            share_productivity:
              $ref: '#/components/schemas/Numbers'
              title: Productivity
              description: This shock's share of the variance.
              x-unit: fraction
            share_monetary:
              $ref: '#/components/schemas/Numbers'
              title: Monetary policy
              description: This shock's share of the variance.
              x-unit: fraction
            share_requirement:
              $ref: '#/components/schemas/Numbers'
              title: Requirement
              description: This shock's share of the variance.
              x-unit: fraction
            share_bubble:
              $ref: '#/components/schemas/Numbers'
              title: Bubble
              description: This shock's share of the variance.
              x-unit: fraction
        capital_return_std_dev:
          type: number
          title: Risk in the return on capital
          description: >-
            The standard deviation of a quarter's surprise in collateral, which the paper's section 2.3 would feed back
            into portfolio_risk.
          x-unit: share of its steady value
    OpenLendingCurveResult:
      type: object
      additionalProperties: false
      required: [lending_rate, loan_to_value, expected_capital_return, expected_loan_return, supply, distribution]
      properties:
        lending_rate: {type: number, title: Lending rate, description: As used., x-unit: fraction a year}
        loan_to_value: {type: number, title: Loan to value, description: As used., x-unit: fraction}
        expected_capital_return:
          type: number
          title: Expected return on capital
          description: With its rent (R_K).
          x-unit: gross, a quarter
        expected_loan_return:
          type: number
          title: Expected return on loans
          description: After defaults.
          x-unit: gross, a quarter
        supply:
          title: Supply of loans
          description: A row for each capital ratio.
          type: object
          additionalProperties: false
          required: [capital_ratio, breach_probability, wholesale_spread_bp]
          properties:
            capital_ratio:
              $ref: '#/components/schemas/Numbers'
              title: Capital ratio
              description: As given.
              x-unit: share of loans
            breach_probability:
              $ref: '#/components/schemas/Numbers'
              title: Probability of a breach
              description: That the bank ends the quarter below the requirement (Ψ).
              x-unit: probability a quarter
            wholesale_spread_bp:
              $ref: '#/components/schemas/Numbers'
              title: Wholesale spread
              description: The expected return that the bank needs, over its cost of funds.
              x-unit: bp a year
        distribution:
          title: Distribution of returns
          description: A row for each return on capital.
          type: object
          additionalProperties: false
          required: [capital_return, capital_return_density, loan_return, loan_return_density, probability_below]
          properties:
            capital_return:
              $ref: '#/components/schemas/Numbers'
              title: Return on capital
              description: As given.
              x-unit: gross, a quarter
            capital_return_density:
              $ref: '#/components/schemas/Numbers'
              title: Density of the return on capital
              description: Lognormal.
              x-unit: density
            loan_return:
              $ref: '#/components/schemas/Numbers'
              title: Return on loans
              description: If capital earns that return.
              x-unit: gross, a quarter
            loan_return_density:
              $ref: '#/components/schemas/Numbers'
              title: Density of the return on loans
              description: Null where it is too large for a number.
              x-unit: density
            probability_below:
              $ref: '#/components/schemas/Numbers'
              title: Probability of less
              description: The same for both returns.
              x-unit: probability
    OpenSteadyStateResult:
      type: object
      additionalProperties: false
      required: [indicators, variables, by_requirement]
      properties:
        indicators:
          $ref: '#/components/schemas/OpenIndicators'
          title: Indicators
          description: At parameters.capital_requirement.
        variables:
          title: Variables
          description: All 52, as the model's source names and explains them. Rates are gross and quarterly.
          type: object
          additionalProperties: {type: number, x-unit: level}
        by_requirement:
          title: By requirement
          description: A row for each of capital_requirements.
          type: object
          additionalProperties: false
          properties:
            capital_requirement:
              $ref: '#/components/schemas/Numbers'
              title: Requirement
              description: The least capital ratio.
              x-unit: share of loans
            capital_ratio:
              $ref: '#/components/schemas/Numbers'
              title: Capital ratio
              description: What banks choose to hold.
              x-unit: share of loans
            capital_buffer:
              $ref: '#/components/schemas/Numbers'
              title: Buffer
              description: The ratio less the requirement.
              x-unit: share of loans
            breach_probability:
              $ref: '#/components/schemas/Numbers'
              title: Probability of a breach
              description: That a bank ends a quarter below the requirement.
              x-unit: probability a quarter
            default_rate:
              $ref: '#/components/schemas/Numbers'
              title: Default rate
              description: 'Of borrowers. Read its changes: its level is far above a real loan book''s.'
              x-unit: share a quarter
            lending_spread_bp:
              $ref: '#/components/schemas/Numbers'
              title: Lending spread
              description: The lending rate over banks' cost of funds.
              x-unit: bp a year
            wholesale_spread_bp:
              $ref: '#/components/schemas/Numbers'
              title: Wholesale spread
              description: The expected return on loans over that cost.
              x-unit: bp a year
            loan_to_value:
              $ref: '#/components/schemas/Numbers'
              title: Loan to value
              description: Loans over the capital pledged.
              x-unit: fraction
            loans_to_gdp:
              $ref: '#/components/schemas/Numbers'
              title: Loans to GDP
              description: Over a year of GDP.
              x-unit: fraction
            gdp:
              $ref: '#/components/schemas/Numbers'
              title: GDP
              description: At steady prices.
              x-unit: goods a quarter
            consumption:
              $ref: '#/components/schemas/Numbers'
              title: Consumption
              description: Of households.
              x-unit: goods a quarter
            capital:
              $ref: '#/components/schemas/Numbers'
              title: Physical capital
              description: The stock.
              x-unit: goods
            loans: {$ref: '#/components/schemas/Numbers', title: Loans, description: The stock., x-unit: goods}
