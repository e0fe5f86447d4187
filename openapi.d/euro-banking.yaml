tags:
  - name: euro-banking
    description: >-
      An estimated quarterly model of the euro area, in which households and firms borrow against collateral from banks
      that pay a penalty for straying from a capital requirement. It compares fixed, progressive and countercyclical
      rules, and prices a rise in the requirement in two ways that bracket the debate on the cost of capital: with banks
      retaining more profit, and with their payout unchanged.
    x-model:
      title: Capital rules in the euro area
      question: What does a fixed, progressive or countercyclical rule do to credit and output?
      citation: >-
        Badarau & Roussel (2021), sections 3 and 4, in the model of Gerali, Neri, Sessa & Signoretti (2010), Credit and
        Banking in a DSGE Model of the Euro Area, Journal of Money, Credit and Banking 42(s1).
      departures:
        - >-
          The paper's claim that the progressive rule stabilises in any situation does not hold. It calms the economy
          after a loss of bank capital, but with all shocks the standard deviation of GDP is 2.53% against 2.43% under a
          fixed rule.
        - >-
          Two claims about the bank capital shock do not hold either: house prices fall by more under the progressive
          rule, not by less, and consumption falls before it rises.
        - >-
          To first order the progressive rule is the fixed rule with half the penalty. It eases credit by letting bank
          capital fall further.
        - >-
          Badarau & Roussel print only the banks' equations, no parameters and no simulated number. We use the version
          of the model that Gerali et al. gave to the Macroeconomic Model Data Base, and its standard deviations.
        - Equation 4 lacks a division by maximum leverage, without which it asks for a ratio of 200%. We restore it.
        - Equations 1 and 4 date the requirement differently. We follow 4, and a rule's lag of 1 gives the other.
        - We recalibrate banks' payout so that they meet the requirement. The paper does not mention it.
        - >-
          The paper does not specify its shock. Ours is the persistent one of Gerali et al., so a 5% loss of capital
          doubles within a year. A persistence of 0 makes it a single loss.
        - >-
          The countercyclical rule, the requirement shock and the loss are ours. The rule is linear, without the Basel
          guide's dead zone and cap. The loss measures volatility, not welfare.
paths:
  /v1/models/euro-banking/impulse-response:
    post:
      tags: [euro-banking]
      operationId: euroBankingImpulseResponse
      summary: How does each capital rule carry a shock to credit and output?
      description: >-
        The first-order response to one shock under each rule. Warnings: limit_slack, negative_rate, below_minimum,
        no_shocks. Refusals: no_steady_state, indeterminate, no_stable_solution.
      parameters:
        - $ref: '#/components/parameters/Prefer'
        - $ref: '#/components/parameters/Format'
        - $ref: '#/components/parameters/Table'
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/EuroImpulseResponse'}
            examples:
              fixed_against_progressive:
                summary: A loss of bank capital under the fixed and progressive rules (figures 3 and 4)
                value: {}
              three_rules:
                summary: The same loss, with a countercyclical buffer too
                value: {rules: [{type: fixed}, {type: progressive}, {type: countercyclical}]}
              one_off_loss:
                summary: Banks lose a tenth of their capital, once
                value: {shock: {size: 0.1}, shocks: {bank_capital: {persistence: 0}}}
              technology:
                summary: A technology boom, which the progressive rule amplifies
                value: {shock: {name: technology}, rules: [{type: fixed}, {type: progressive}, {type: countercyclical}]}
              surcharge: {summary: A passing surcharge of one point, value: {shock: {name: requirement, size: 0.01}}}
      responses:
        '200':
          description: A path for each rule.
          content:
            application/json:
              schema:
                allOf: [{$ref: '#/components/schemas/Answer'}]
                properties:
                  result: {$ref: '#/components/schemas/EuroImpulseResponseResult'}
                  diagnostics: {$ref: '#/components/schemas/Residual'}
            text/csv: {schema: {type: string}}
        '202': {$ref: '#/components/responses/Accepted'}
        default: {$ref: '#/components/responses/Problem'}
      x-tables:
        paths:
          each: /rules
          columns: {rule: ./name, period: /period, '*': ./series/*}
      x-headlines:
        - {value: /rules/0/summary/output_percent/peak, label: 'Peak of GDP, {/rules/0/name}', unit: '%'}
        - {value: /rules/1/summary/output_percent/peak, label: 'Peak of GDP, {/rules/1/name}', unit: '%'}
        - {value: /rules/0/summary/credit_percent/peak, label: 'Peak of credit, {/rules/0/name}', unit: '%'}
        - {value: /rules/1/summary/credit_percent/peak, label: 'Peak of credit, {/rules/1/name}', unit: '%'}
      x-charts:
        - title: Responses under each rule (figure 3)
          description: Deviations from the steady state.
          type: line
          table: paths
          x: period
          series: rule
          multiples: true
          marks: [{y: 0}]
          y:
            [output_percent, credit_percent, capital_ratio_bp, requirement_bp, firm_rate_bp, household_rate_bp,
             investment_percent, consumption_percent, bank_capital_percent, house_price_percent, inflation_bp,
             policy_rate_bp, household_loans_percent, firm_loans_percent, deposits_percent, bank_profit_percent,
             borrower_housing_percent, capital_price_percent, utilisation_percent, hours_percent, wage_percent,
             deposit_rate_bp, wholesale_rate_bp]
        - title: Credit to GDP (figure 4)
          type: line
          table: paths
          x: period
          series: rule
          y: [credit_gap_percent]
  /v1/models/euro-banking/transition:
    post:
      tags: [euro-banking]
      operationId: euroBankingTransition
      summary: What does it cost to phase in a higher requirement?
      description: >-
        The nonlinear path from one requirement to another, which everyone foresees from period 1. With banks' payout
        adjusting the cost is small, and with it unchanged the cost is large and lasting: the two bracket the debate on
        the cost of capital. Warnings: limit_slack, negative_rate, below_minimum, requirement_not_met. Refusals:
        no_steady_state, indeterminate, no_stable_solution, and not_converged with share_solved.
      parameters:
        - $ref: '#/components/parameters/Prefer'
        - $ref: '#/components/parameters/Format'
        - $ref: '#/components/parameters/Table'
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/EuroTransition'}
            examples:
              basel_3: {summary: From 8% to 10.5% over six years, value: {}}
              payout_unchanged:
                summary: The same, if banks do not cut their payout
                value: {bank_payout: unchanged, rules: [{type: fixed}, {type: progressive}]}
              loss_of_capital:
                summary: The paper's loss of bank capital, without linearising
                value: {initial_requirement: 0.105, shock: {}, rules: [{type: fixed}, {type: progressive}], periods: 40}
      responses:
        '200':
          description: A path for each rule, and where it ends.
          content:
            application/json:
              schema:
                allOf: [{$ref: '#/components/schemas/Answer'}]
                properties:
                  result: {$ref: '#/components/schemas/EuroTransitionResult'}
                  diagnostics: {$ref: '#/components/schemas/EuroTransitionDiagnostics'}
            text/csv: {schema: {type: string}}
        '202': {$ref: '#/components/responses/Accepted'}
        default: {$ref: '#/components/responses/Problem'}
      x-tables:
        paths:
          each: /rules
          columns: {rule: ./name, period: /period, '*': ./series/*}
        long_run:
          each: /rules
          columns: {rule: ./name, '*': ./long_run/*}
      x-headlines:
        - {value: /rules/0/summary/output_percent/peak, label: Peak of GDP, unit: '%'}
        - {value: /rules/0/summary/credit_percent/peak, label: Peak of credit, unit: '%'}
        - {value: /rules/0/long_run/output_percent, label: GDP in the long run, unit: '%'}
        - {value: /rules/0/long_run/firm_rate_bp, label: Firms' loan rate in the long run, unit: bp}
      x-charts:
        - title: Capital ratio and requirement
          type: line
          table: paths
          x: period
          series: rule
          y: [capital_ratio_bp, requirement_bp]
          dashed: [requirement_bp]
          y_label: Basis points above the old requirement
        - title: The economy on the way
          description: Deviations from the old steady state.
          type: line
          table: paths
          x: period
          series: rule
          multiples: true
          marks: [{y: 0}]
          y:
            [output_percent, credit_percent, firm_rate_bp, household_rate_bp, investment_percent, consumption_percent,
             bank_capital_percent, house_price_percent, inflation_bp, policy_rate_bp, household_loans_percent,
             firm_loans_percent, deposits_percent, bank_profit_percent, borrower_housing_percent, capital_price_percent,
             utilisation_percent, hours_percent, wage_percent, deposit_rate_bp, wholesale_rate_bp, credit_gap_percent]
  /v1/models/euro-banking/compare-rules:
    post:
      tags: [euro-banking]
      operationId: euroBankingCompareRules
      summary: Which capital rule gives the calmest economy?
      description: >-
        Ranks rules by a weighted sum of variances, which measures volatility and not welfare. A rule with no unique
        stable path is listed unranked, with the warning rule_unsolvable; if every rule is such, the request is refused
        as the first would be.
      parameters:
        - $ref: '#/components/parameters/Prefer'
        - $ref: '#/components/parameters/Format'
        - $ref: '#/components/parameters/Table'
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/EuroCompareRules'}
            examples:
              all_shocks: {summary: Three rules under all the shocks, value: {}}
              bank_capital_shock:
                summary: The volatility of GDP under the paper's shock alone
                value: {only_shocks: [bank_capital], weights: {output_percent: 1}}
      responses:
        '200':
          description: The ranking.
          content:
            application/json:
              schema:
                allOf: [{$ref: '#/components/schemas/Answer'}]
                properties:
                  result: {$ref: '#/components/schemas/EuroCompareRulesResult'}
                  diagnostics: {$ref: '#/components/schemas/Residual'}
            text/csv: {schema: {type: string}}
        '202': {$ref: '#/components/responses/Accepted'}
        default: {$ref: '#/components/responses/Problem'}
      x-tables:
        rules:
          each: /rules
          columns: {name: ./name, status: ./status, rank: ./rank, loss: ./loss, '*': ./std_dev/*}
        loss_by_shock:
          each: /rules
          columns: {name: ./name, '*': ./loss_by_shock/*}
      x-headlines:
        - {value: /best}
        - {value: /rules/0/loss, label: 'Loss, {/rules/0/name}'}
        - {value: /rules/1/loss, label: 'Loss, {/rules/1/name}'}
        - {value: /rules/2/loss, label: 'Loss, {/rules/2/name}'}
      x-charts:
        - title: Loss, by the shock that causes it
          description: A shorter bar is a calmer economy.
          type: bar
          table: loss_by_shock
          x: name
          y: ['*']
          stacked: true
          y_label: Loss
          labels:
            bank_capital: Bank capital
            technology: Technology
            consumption: Consumption
            housing: Housing
            household_ltv: Mortgage limit
            firm_ltv: Firms' limit
            deposit_markdown: Deposit markdown
            household_markup: Mortgage markup
            firm_markup: Firms' loan markup
            investment: Investment
            goods_elasticity: Price competition
            labour_elasticity: Wage competition
            requirement: Requirement
            monetary: Monetary policy
        - title: Standard deviations
          type: bar
          table: rules
          x: name
          y: [output_percent, credit_percent, credit_gap_percent, inflation_bp, capital_ratio_bp, requirement_bp]
          multiples: true
          y_label: Standard deviation
          labels:
            output_percent: GDP (%)
            credit_percent: Credit (%)
            credit_gap_percent: Credit gap (points of GDP)
            inflation_bp: Inflation (bp)
            capital_ratio_bp: Capital ratio (bp)
            requirement_bp: Requirement (bp)
  /v1/models/euro-banking/optimal-rule:
    post:
      tags: [euro-banking]
      operationId: euroBankingOptimalRule
      summary: How strongly should a countercyclical buffer follow the credit gap?
      description: >-
        The response and smoothing that give the least loss, found by local searches from the low points of an 11 by 6
        grid. Warnings: bound_binds, determinacy_boundary, rule_unsolvable. It is infeasible if no point of the grid has
        a unique stable path.
      parameters:
        - $ref: '#/components/parameters/Prefer'
        - $ref: '#/components/parameters/Format'
        - $ref: '#/components/parameters/Table'
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/EuroOptimalRule'}
            examples:
              best_buffer: {summary: The best response and smoothing, value: {}}
              no_smoothing:
                summary: The best response to last quarter's gap, unsmoothed
                value: {smoothing: {max: 0}, lag: 1}
      responses:
        '200':
          description: The best rule.
          content:
            application/json:
              schema:
                allOf: [{$ref: '#/components/schemas/Answer'}]
                properties:
                  result: {$ref: '#/components/schemas/EuroOptimalRuleResult'}
                  diagnostics: {$ref: '#/components/schemas/EuroOptimalRuleDiagnostics'}
            text/csv: {schema: {type: string}}
        '202': {$ref: '#/components/responses/Accepted'}
        default: {$ref: '#/components/responses/Problem'}
      x-tables:
        rule:
          columns:
            response: /rule/response
            smoothing: /rule/smoothing
            loss: /loss
            fixed: /benchmarks/fixed
            progressive: /benchmarks/progressive
        loss_by_shock: {each: /loss_by_shock, key: shock, columns: {loss: .}}
        std_dev: {each: /std_dev, key: series, columns: {std_dev: .}}
      x-headlines:
        - {value: /rule/response}
        - {value: /rule/smoothing}
        - {value: /loss}
        - {value: /benchmarks/fixed}
        - {value: /benchmarks/progressive}
      x-charts:
        - title: The loss that remains, by shock
          type: bar
          table: loss_by_shock
          x: shock
          y: [loss]
          sorted: true
          x_label: Shock
          y_label: Loss
          labels:
            bank_capital: Bank capital
            technology: Technology
            consumption: Consumption
            housing: Housing
            household_ltv: Mortgage limit
            firm_ltv: Firms' limit
            deposit_markdown: Deposit markdown
            household_markup: Mortgage markup
            firm_markup: Firms' loan markup
            investment: Investment
            goods_elasticity: Price competition
            labour_elasticity: Wage competition
            requirement: Requirement
            monetary: Monetary policy
  /v1/models/euro-banking/steady-state:
    post:
      tags: [euro-banking]
      operationId: euroBankingSteadyState
      summary: Where does the economy settle under a requirement?
      description: >-
        The steady state in which banks just meet the requirement, or the long run after a change of requirement with
        banks' payout unchanged. Warning: requirement_not_met. Refusal: no_steady_state.
      parameters:
        - $ref: '#/components/parameters/Prefer'
        - $ref: '#/components/parameters/Format'
        - $ref: '#/components/parameters/Table'
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/EuroSteadyState'}
            examples:
              basel_3: {summary: The paper's 10.5%, value: {}}
              gerali: {summary: The 9% of Gerali et al., value: {requirement: 0.09}}
              payout_unchanged:
                summary: After a rise from 8%, with the payout unchanged
                value: {initial_requirement: 0.08}
      responses:
        '200':
          description: The steady state.
          content:
            application/json:
              schema:
                allOf: [{$ref: '#/components/schemas/Answer'}]
                properties:
                  result: {$ref: '#/components/schemas/EuroSteadyStateResult'}
                  diagnostics: {$ref: '#/components/schemas/Residual'}
            text/csv: {schema: {type: string}}
        '202': {$ref: '#/components/responses/Accepted'}
        default: {$ref: '#/components/responses/Problem'}
      x-tables:
        variables: {each: /variables, key: name, columns: {value: .}}
        annual_rates: {each: /annual_rates, key: name, columns: {value: .}}
      x-headlines:
        - {value: /variables/capital_ratio, label: Capital ratio, format: percent}
        - {value: /variables/credit_to_gdp, label: Credit to annual GDP, format: percent}
        - {value: /variables/output, label: GDP}
        - {value: /constants/bank_payout, format: percent}
      x-charts:
        - title: Interest rates
          type: bar
          table: annual_rates
          x: name
          y: [value]
          x_label: Rate
          y_label: A year
          y_format: percent
          labels:
            deposit_rate: Deposits
            policy_rate: Policy
            wholesale_rate: Wholesale
            household_rate: Mortgages
            firm_rate: Loans to firms
components:
  schemas:
    EuroRequirement:
      type: number
      minimum: 0.02
      maximum: 0.3
      x-unit: share of loans
      x-hint: '10.5% is written 0.105'
    EuroFields:
      type: object
      properties:
        requirement:
          $ref: '#/components/schemas/EuroRequirement'
          default: 0.105
          title: Capital requirement
          description: The ratio of capital to loans at which every rule aims (ν).
        parameters: {$ref: '#/components/schemas/EuroParameters'}
    EuroParameters:
      title: Parameters
      description: The calibration and posterior medians of Gerali et al. (2010), with their letters.
      type: object
      additionalProperties: false
      default: {}
      properties:
        capital_penalty:
          title: Capital penalty
          description: What it costs a bank to stray from the requirement, and so how far loan rates react (κ_Kb).
          x-unit: cost coefficient
          type: number
          minimum: 0
          maximum: 1000
          default: 11.06833554
          x-slider: [0, 50]
        saver_discount:
          title: Savers' discount factor
          description: Sets the steady deposit rate (β_P).
          x-unit: factor a quarter
          type: number
          minimum: 0.9
          exclusiveMaximum: 1
          default: 0.9943
          x-slider: [0.991, 0.999]
        borrower_discount:
          title: Borrowers' discount factor
          description: Must be low enough that households borrow to their limit (β_I).
          x-unit: factor a quarter
          type: number
          minimum: 0.8
          exclusiveMaximum: 1
          default: 0.975
          x-slider: [0.9, 0.985]
        firm_discount:
          title: Firms' discount factor
          description: Must be low enough that firms borrow to their limit (β_E).
          x-unit: factor a quarter
          type: number
          minimum: 0.8
          exclusiveMaximum: 1
          default: 0.975
          x-slider: [0.9, 0.985]
        habit:
          title: Habit
          description: The weight of last quarter's consumption in this quarter's utility (a).
          x-unit: fraction
          type: number
          minimum: 0
          exclusiveMaximum: 1
          default: 0.8559521972
          x-slider: [0, 0.95]
        housing_weight:
          title: Weight of housing
          description: In households' utility (ε^h).
          x-unit: weight
          type: number
          exclusiveMinimum: 0
          maximum: 2
          default: 0.2
        inverse_frisch:
          title: Inverse Frisch elasticity
          description: How fast the wage asked rises with hours (φ).
          x-unit: elasticity
          type: number
          exclusiveMinimum: 0
          maximum: 10
          default: 1
        household_ltv:
          title: Households' loan-to-value limit
          description: Debt due over the expected value of the house (m^I).
          x-unit: fraction
          type: number
          exclusiveMinimum: 0
          exclusiveMaximum: 1
          default: 0.7
          x-hint: '70% is written 0.7'
        firm_ltv:
          title: Firms' loan-to-value limit
          description: Debt due over the expected value of capital (m^E).
          x-unit: fraction
          type: number
          exclusiveMinimum: 0
          exclusiveMaximum: 1
          default: 0.35
          x-hint: '35% is written 0.35'
        capital_share:
          title: Capital's share
          description: In production (α).
          x-unit: fraction
          type: number
          exclusiveMinimum: 0
          exclusiveMaximum: 1
          default: 0.25
          x-slider: [0.1, 0.5]
        saver_wage_share:
          title: Savers' share of wages
          description: Borrowers earn the rest (μ).
          x-unit: fraction
          type: number
          exclusiveMinimum: 0
          exclusiveMaximum: 1
          default: 0.8
        depreciation:
          title: Depreciation
          description: Of physical capital (δ).
          x-unit: fraction a quarter
          type: number
          exclusiveMinimum: 0
          maximum: 0.2
          default: 0.025
        utilisation_curvature:
          title: Curvature of wear
          description: How fast the cost of using capital harder rises, over its slope (ξ_2/ξ_1).
          x-unit: ratio
          type: number
          exclusiveMinimum: 0
          maximum: 100
          default: 0.1
          x-slider: [0.02, 2]
        investment_cost:
          title: Cost of changing investment
          description: More makes investment smoother and the price of capital jumpier (κ_i).
          x-unit: cost coefficient
          type: number
          minimum: 0
          maximum: 1000
          default: 10.18215567
          x-slider: [0, 50]
        goods_elasticity:
          title: Elasticity of demand for goods
          description: Sets retailers' markup (ε^y).
          x-unit: elasticity
          type: number
          exclusiveMinimum: 1
          maximum: 1000
          default: 6
          x-slider: [2, 20]
        labour_elasticity:
          title: Elasticity of demand for labour
          description: Sets the markup in wages (ε^l).
          x-unit: elasticity
          type: number
          exclusiveMinimum: 1
          maximum: 1000
          default: 5
          x-slider: [2, 20]
        price_stickiness:
          title: Price stickiness
          description: The cost of changing prices (κ_p).
          x-unit: cost coefficient
          type: number
          minimum: 0
          maximum: 1000
          default: 28.65019654
          x-slider: [0, 200]
        wage_stickiness:
          title: Wage stickiness
          description: The cost of changing wages (κ_w).
          x-unit: cost coefficient
          type: number
          minimum: 0
          maximum: 1000
          default: 99.89828359
          x-slider: [0, 300]
        price_indexation:
          title: Price indexation
          description: The part of last quarter's inflation that prices follow at no cost (ι_p).
          x-unit: fraction
          type: number
          minimum: 0
          maximum: 1
          default: 0.1605134785
        wage_indexation:
          title: Wage indexation
          description: The part of last quarter's inflation that wages follow at no cost (ι_w).
          x-unit: fraction
          type: number
          minimum: 0
          maximum: 1
          default: 0.2756962406
        deposit_elasticity:
          title: Elasticity of deposits
          description: More brings the deposit rate up towards the policy rate (the size of ε^d).
          x-unit: elasticity
          type: number
          exclusiveMinimum: 0
          maximum: 1000
          default: 1.46025
          x-slider: [0.7, 10]
        household_loan_elasticity:
          title: Elasticity of mortgages
          description: More lowers the markup on loans to households (ε^bH).
          x-unit: elasticity
          type: number
          exclusiveMinimum: 1
          maximum: 1000
          default: 2.932806
          x-slider: [1.7, 10]
        firm_loan_elasticity:
          title: Elasticity of firms' loans
          description: More lowers the markup on loans to firms (ε^bE).
          x-unit: elasticity
          type: number
          exclusiveMinimum: 1
          maximum: 1000
          default: 2.932806
          x-slider: [1.7, 10]
        deposit_rate_stickiness:
          title: Stickiness of the deposit rate
          description: The cost of changing it (κ_d).
          x-unit: cost coefficient
          type: number
          minimum: 0
          maximum: 1000
          default: 3.502973417
          x-slider: [0, 50]
        household_rate_stickiness:
          title: Stickiness of the mortgage rate
          description: The cost of changing it (κ_bH).
          x-unit: cost coefficient
          type: number
          minimum: 0
          maximum: 1000
          default: 10.08665445
          x-slider: [0, 50]
        firm_rate_stickiness:
          title: Stickiness of firms' loan rate
          description: The cost of changing it (κ_bE).
          x-unit: cost coefficient
          type: number
          minimum: 0
          maximum: 1000
          default: 9.363823319
          x-slider: [0, 50]
        policy_smoothing:
          title: Smoothing of the policy rate
          description: The weight on last quarter's rate (φ_R).
          x-unit: fraction
          type: number
          minimum: 0
          exclusiveMaximum: 1
          default: 0.7685551456
          x-slider: [0, 0.95]
        policy_inflation_response:
          title: Policy response to inflation
          description: At 1 or less the economy has no unique path (φ_π).
          x-unit: elasticity
          type: number
          minimum: 0
          maximum: 10
          default: 1.981602656
          x-slider: [1.05, 5]
        policy_growth_response:
          title: Policy response to growth
          description: To the quarter's growth of GDP (φ_y).
          x-unit: elasticity
          type: number
          minimum: 0
          maximum: 10
          default: 0.3459149657
          x-slider: [0, 2]
    EuroShockName:
      type: string
      enum:
        [bank_capital, technology, consumption, housing, household_ltv, firm_ltv, deposit_markdown,
         household_markup, firm_markup, investment, goods_elasticity, labour_elasticity, requirement, monetary]
    EuroPersistence:
      title: Persistence
      description: The part of a quarter's deviation that is left in the next.
      x-unit: fraction
      type: number
      minimum: 0
      maximum: 0.999
    EuroStdDev:
      title: Standard deviation
      description: Of the innovation, which is added to the level of the process.
      x-unit: the process's units
      type: number
      minimum: 0
      maximum: 10
      x-slider: [0, 1.5]
    EuroShocks:
      title: Shock processes
      description: Each is an autoregression in levels, with independent innovations.
      type: object
      additionalProperties: false
      default: {}
      properties:
        bank_capital:
          title: Bank capital
          description: A positive innovation destroys bank capital.
          type: object
          additionalProperties: false
          default: {}
          properties:
            persistence: {$ref: '#/components/schemas/EuroPersistence', default: 0.8129795852}
            std_dev: {$ref: '#/components/schemas/EuroStdDev', default: 0.05}
        technology:
          title: Technology
          description: A positive innovation raises productivity.
          type: object
          additionalProperties: false
          default: {}
          properties:
            persistence: {$ref: '#/components/schemas/EuroPersistence', default: 0.9390001568}
            std_dev: {$ref: '#/components/schemas/EuroStdDev', default: 0.0062}
        consumption:
          title: Consumption
          description: A positive innovation raises households' spending.
          type: object
          additionalProperties: false
          default: {}
          properties:
            persistence: {$ref: '#/components/schemas/EuroPersistence', default: 0.3935275324}
            std_dev: {$ref: '#/components/schemas/EuroStdDev', default: 0.0144}
        housing:
          title: Housing
          description: A positive innovation raises the demand for houses.
          type: object
          additionalProperties: false
          default: {}
          properties:
            persistence: {$ref: '#/components/schemas/EuroPersistence', default: 0.9211790941}
            std_dev: {$ref: '#/components/schemas/EuroStdDev', default: 0.0658}
        household_ltv:
          title: Mortgage limit
          description: A positive innovation lets households borrow more.
          type: object
          additionalProperties: false
          default: {}
          properties:
            persistence: {$ref: '#/components/schemas/EuroPersistence', default: 0.9286486478}
            std_dev: {$ref: '#/components/schemas/EuroStdDev', default: 0.0023}
        firm_ltv:
          title: Firms' limit
          description: A positive innovation lets firms borrow more.
          type: object
          additionalProperties: false
          default: {}
          properties:
            persistence: {$ref: '#/components/schemas/EuroPersistence', default: 0.8938651444}
            std_dev: {$ref: '#/components/schemas/EuroStdDev', default: 0.0034}
        deposit_markdown:
          title: Deposit markdown
          description: A positive innovation raises the deposit rate.
          type: object
          additionalProperties: false
          default: {}
          properties:
            persistence: {$ref: '#/components/schemas/EuroPersistence', default: 0.8380479642}
            std_dev: {$ref: '#/components/schemas/EuroStdDev', default: 0.0488}
        household_markup:
          title: Mortgage markup
          description: A positive innovation raises the mortgage rate.
          type: object
          additionalProperties: false
          default: {}
          properties:
            persistence: {$ref: '#/components/schemas/EuroPersistence', default: 0.819462173}
            std_dev: {$ref: '#/components/schemas/EuroStdDev', default: 0.0051}
        firm_markup:
          title: Firms' loan markup
          description: A positive innovation raises firms' loan rate.
          type: object
          additionalProperties: false
          default: {}
          properties:
            persistence: {$ref: '#/components/schemas/EuroPersistence', default: 0.8342810056}
            std_dev: {$ref: '#/components/schemas/EuroStdDev', default: 0.1454}
        investment:
          title: Investment
          description: A positive innovation lowers investment.
          type: object
          additionalProperties: false
          default: {}
          properties:
            persistence: {$ref: '#/components/schemas/EuroPersistence', default: 0.547491462}
            std_dev: {$ref: '#/components/schemas/EuroStdDev', default: 0.0128}
        goods_elasticity:
          title: Price competition
          description: A positive innovation lowers prices.
          type: object
          additionalProperties: false
          default: {}
          properties:
            persistence: {$ref: '#/components/schemas/EuroPersistence', default: 0.3047340963}
            std_dev: {$ref: '#/components/schemas/EuroStdDev', default: 1.0099}
        labour_elasticity:
          title: Wage competition
          description: A positive innovation lowers wages.
          type: object
          additionalProperties: false
          default: {}
          properties:
            persistence: {$ref: '#/components/schemas/EuroPersistence', default: 0.6399222548}
            std_dev: {$ref: '#/components/schemas/EuroStdDev', default: 0.3721}
        requirement:
          title: Requirement
          description: A positive innovation raises the requirement for a time.
          type: object
          additionalProperties: false
          default: {}
          properties:
            persistence: {$ref: '#/components/schemas/EuroPersistence', default: 0.9}
            std_dev: {$ref: '#/components/schemas/EuroStdDev', default: 0}
        monetary:
          title: Monetary policy
          description: A positive innovation raises the policy rate.
          type: object
          additionalProperties: false
          default: {}
          properties: {std_dev: {$ref: '#/components/schemas/EuroStdDev', default: 0.0018}}
    EuroShock:
      title: Shock
      description: One innovation, which nobody foresees.
      type: object
      additionalProperties: false
      properties:
        name:
          $ref: '#/components/schemas/EuroShockName'
          default: bank_capital
          title: Name
          description: Which process is hit.
        size:
          title: Size
          description: The innovation. By default, that shock's std_dev.
          x-unit: the process's units
          type: number
          minimum: -10
          maximum: 10
          x-slider: [-0.2, 0.2]
    EuroResponse:
      title: Response
      description: >-
        Points of requirement for each point by which credit to annual GDP is above trend. For a countercyclical rule
        only, where the default is the Basel guide's 0.3125.
      x-unit: points per point
      type: number
      minimum: -5
      maximum: 20
      x-slider: [0, 5]
    EuroSmoothing:
      title: Smoothing
      description: The weight on last quarter's requirement.
      x-unit: fraction
      type: number
      minimum: 0
      maximum: 0.99
    EuroLag:
      title: Lag
      description: With 1 the rule sees last quarter's capital ratio and credit gap.
      x-unit: quarters
      type: integer
      minimum: 0
      maximum: 1
      default: 0
    EuroRule:
      title: Rule
      description: How the quarter's requirement is set.
      type: object
      additionalProperties: false
      required: [type]
      properties:
        type:
          title: Type
          description: >-
            A fixed rule asks for the requirement, a progressive one follows the bank's own ratio part of the way, and a
            countercyclical one follows the credit gap.
          type: string
          enum: [fixed, progressive, countercyclical]
        name:
          title: Name
          description: For the results. By default, the type.
          type: string
          minLength: 1
          maxLength: 60
        response: {$ref: '#/components/schemas/EuroResponse'}
        smoothing: {$ref: '#/components/schemas/EuroSmoothing', default: 0}
        lag: {$ref: '#/components/schemas/EuroLag'}
    EuroRules:
      title: Rules
      description: The rules to compare, each with a name of its own.
      type: array
      minItems: 1
      maxItems: 20
      items: {$ref: '#/components/schemas/EuroRule'}
    EuroWeight:
      title: Weight
      description: On this series' variance.
      x-unit: weight
      type: number
      minimum: 0
      maximum: 1000000
      x-slider: [0, 5]
    EuroLossFields:
      type: object
      properties:
        weights:
          title: Weights
          description: >-
            The loss is the sum of each weight times that series' variance. Given weights replace all the defaults, and
            one must be above 0. In the defaults, which are ours, a percentage point of each series counts alike.
          type: object
          additionalProperties: false
          default: {output_percent: 1, credit_gap_percent: 1, requirement_bp: 0.0001}
          properties:
            output_percent: {$ref: '#/components/schemas/EuroWeight', title: GDP}
            consumption_percent: {$ref: '#/components/schemas/EuroWeight', title: Consumption}
            investment_percent: {$ref: '#/components/schemas/EuroWeight', title: Investment}
            credit_percent: {$ref: '#/components/schemas/EuroWeight', title: Credit}
            household_loans_percent: {$ref: '#/components/schemas/EuroWeight', title: Mortgages}
            firm_loans_percent: {$ref: '#/components/schemas/EuroWeight', title: Loans to firms}
            deposits_percent: {$ref: '#/components/schemas/EuroWeight', title: Deposits}
            bank_capital_percent: {$ref: '#/components/schemas/EuroWeight', title: Bank capital}
            bank_profit_percent: {$ref: '#/components/schemas/EuroWeight', title: Bank profit}
            house_price_percent: {$ref: '#/components/schemas/EuroWeight', title: House prices}
            borrower_housing_percent: {$ref: '#/components/schemas/EuroWeight', title: Borrowers' housing}
            capital_price_percent: {$ref: '#/components/schemas/EuroWeight', title: Price of capital}
            utilisation_percent: {$ref: '#/components/schemas/EuroWeight', title: Utilisation}
            hours_percent: {$ref: '#/components/schemas/EuroWeight', title: Hours}
            wage_percent: {$ref: '#/components/schemas/EuroWeight', title: Wage}
            inflation_bp: {$ref: '#/components/schemas/EuroWeight', title: Inflation}
            policy_rate_bp: {$ref: '#/components/schemas/EuroWeight', title: Policy rate}
            deposit_rate_bp: {$ref: '#/components/schemas/EuroWeight', title: Deposit rate}
            wholesale_rate_bp: {$ref: '#/components/schemas/EuroWeight', title: Wholesale rate}
            household_rate_bp: {$ref: '#/components/schemas/EuroWeight', title: Mortgage rate}
            firm_rate_bp: {$ref: '#/components/schemas/EuroWeight', title: Firms' loan rate}
            capital_ratio_bp: {$ref: '#/components/schemas/EuroWeight', title: Capital ratio}
            requirement_bp: {$ref: '#/components/schemas/EuroWeight', title: Requirement}
            credit_gap_percent: {$ref: '#/components/schemas/EuroWeight', title: Credit gap}
        only_shocks:
          title: Shocks that count
          description: The others are switched off.
          type: array
          minItems: 1
          maxItems: 14
          uniqueItems: true
          items: {$ref: '#/components/schemas/EuroShockName'}
          default:
            [bank_capital, technology, consumption, housing, household_ltv, firm_ltv, deposit_markdown,
             household_markup, firm_markup, investment, goods_elasticity, labour_elasticity, requirement,
             monetary]
        shocks: {$ref: '#/components/schemas/EuroShocks'}
    EuroSteadyState:
      type: object
      allOf: [{$ref: '#/components/schemas/EuroFields'}]
      unevaluatedProperties: false
      properties:
        initial_requirement:
          title: Initial requirement
          description: >-
            If given, the answer is the long run after a change from this requirement, with banks' payout unchanged.
            Within a factor of 2 of the requirement.
          x-unit: share of loans
          type: [number, 'null']
          minimum: 0.02
          maximum: 0.3
          default: null
          x-hint: '8% is written 0.08'
        rule: {$ref: '#/components/schemas/EuroRule', default: {type: fixed}}
    EuroImpulseResponse:
      type: object
      allOf: [{$ref: '#/components/schemas/EuroFields'}]
      unevaluatedProperties: false
      properties:
        shock: {$ref: '#/components/schemas/EuroShock', default: {}}
        rules: {$ref: '#/components/schemas/EuroRules', default: [{type: fixed}, {type: progressive}]}
        periods:
          title: Periods
          description: How many to report, from the impact.
          x-unit: quarters
          type: integer
          minimum: 1
          maximum: 400
          default: 40
        shocks: {$ref: '#/components/schemas/EuroShocks'}
    EuroTransition:
      type: object
      allOf: [{$ref: '#/components/schemas/EuroFields'}]
      unevaluatedProperties: false
      properties:
        initial_requirement:
          $ref: '#/components/schemas/EuroRequirement'
          default: 0.08
          title: Initial requirement
          description: Where the economy starts. Within a factor of 2 of the requirement.
        delay:
          title: Delay
          description: From the announcement until the requirement starts to move.
          x-unit: quarters
          type: integer
          minimum: 0
          maximum: 40
          default: 0
        phase_in:
          title: Phase-in
          description: How long it then takes, in equal steps.
          x-unit: quarters
          type: integer
          minimum: 1
          maximum: 80
          default: 24
        bank_payout:
          title: Banks' payout
          description: >-
            If it adjusts, banks retain more and come to meet the requirement. If it is unchanged, they can raise
            capital only from wider spreads. The two bracket the debate on the cost of capital.
          type: string
          enum: [adjusts, unchanged]
          default: adjusts
        rules: {$ref: '#/components/schemas/EuroRules', default: [{type: fixed}]}
        shock:
          title: Shock
          description: If given, it hits in period 1.
          anyOf: [{$ref: '#/components/schemas/EuroShock'}, {type: 'null'}]
          default: null
        periods:
          title: Periods
          description: How many to report after period 0; at most half of the horizon.
          x-unit: quarters
          type: integer
          minimum: 1
          maximum: 1000
          default: 80
          x-slider: [1, 200]
        horizon:
          title: Horizon
          description: How many are solved, before the final steady state.
          x-unit: quarters
          type: integer
          minimum: 200
          maximum: 2000
          default: 400
        shocks: {$ref: '#/components/schemas/EuroShocks'}
    EuroCompareRules:
      type: object
      allOf: [{$ref: '#/components/schemas/EuroFields'}, {$ref: '#/components/schemas/EuroLossFields'}]
      unevaluatedProperties: false
      properties:
        rules:
          $ref: '#/components/schemas/EuroRules'
          default: [{type: fixed}, {type: progressive}, {type: countercyclical}]
    EuroOptimalRule:
      type: object
      allOf: [{$ref: '#/components/schemas/EuroFields'}, {$ref: '#/components/schemas/EuroLossFields'}]
      unevaluatedProperties: false
      properties:
        response:
          title: Range of the response
          description: To the credit gap.
          type: object
          additionalProperties: false
          default: {}
          properties:
            min:
              $ref: '#/components/schemas/EuroResponse'
              default: 0
              title: Least
              description: The low end of the search.
            max:
              $ref: '#/components/schemas/EuroResponse'
              default: 5
              title: Greatest
              description: The high end; equal to min to fix it.
        smoothing:
          title: Range of the smoothing
          description: Of the requirement.
          type: object
          additionalProperties: false
          default: {}
          properties:
            min:
              $ref: '#/components/schemas/EuroSmoothing'
              default: 0
              title: Least
              description: The low end of the search.
            max:
              $ref: '#/components/schemas/EuroSmoothing'
              default: 0.99
              title: Greatest
              description: The high end; equal to min to fix it.
        lag: {$ref: '#/components/schemas/EuroLag'}
    EuroSeriesName:
      type: string
      enum:
        [output_percent, consumption_percent, investment_percent, credit_percent, household_loans_percent,
         firm_loans_percent, deposits_percent, bank_capital_percent, bank_profit_percent, house_price_percent,
         borrower_housing_percent, capital_price_percent, utilisation_percent, hours_percent, wage_percent,
         inflation_bp, policy_rate_bp, deposit_rate_bp, wholesale_rate_bp, household_rate_bp, firm_rate_bp,
         capital_ratio_bp, requirement_bp, credit_gap_percent]
    EuroSeries:
      title: Series
      description: Deviations from the steady state in which the economy starts.
      type: object
      additionalProperties: false
      properties:
        output_percent:
          $ref: '#/components/schemas/Numbers'
          title: GDP
          description: Consumption and investment.
          x-unit: '% from steady state'
        consumption_percent:
          $ref: '#/components/schemas/Numbers'
          title: Consumption
          description: Of households and owners of firms.
          x-unit: '% from steady state'
        investment_percent:
          $ref: '#/components/schemas/Numbers'
          title: Investment
          description: In physical capital.
          x-unit: '% from steady state'
        credit_percent:
          $ref: '#/components/schemas/Numbers'
          title: Credit
          description: All bank loans.
          x-unit: '% from steady state'
        household_loans_percent:
          $ref: '#/components/schemas/Numbers'
          title: Mortgages
          description: Loans to households.
          x-unit: '% from steady state'
        firm_loans_percent:
          $ref: '#/components/schemas/Numbers'
          title: Loans to firms
          description: Secured on capital.
          x-unit: '% from steady state'
        deposits_percent:
          $ref: '#/components/schemas/Numbers'
          title: Deposits
          description: Held by savers.
          x-unit: '% from steady state'
        bank_capital_percent:
          $ref: '#/components/schemas/Numbers'
          title: Bank capital
          description: From retained profit.
          x-unit: '% from steady state'
        bank_profit_percent:
          $ref: '#/components/schemas/Numbers'
          title: Bank profit
          description: After the costs of adjustment.
          x-unit: '% from steady state'
        house_price_percent:
          $ref: '#/components/schemas/Numbers'
          title: House prices
          description: Real.
          x-unit: '% from steady state'
        borrower_housing_percent:
          $ref: '#/components/schemas/Numbers'
          title: Borrowers' housing
          description: Their part of a fixed stock.
          x-unit: '% from steady state'
        capital_price_percent:
          $ref: '#/components/schemas/Numbers'
          title: Price of capital
          description: Real.
          x-unit: '% from steady state'
        utilisation_percent:
          $ref: '#/components/schemas/Numbers'
          title: Utilisation
          description: Of physical capital.
          x-unit: '% from steady state'
        hours_percent:
          $ref: '#/components/schemas/Numbers'
          title: Hours
          description: Worked by all households.
          x-unit: '% from steady state'
        wage_percent:
          $ref: '#/components/schemas/Numbers'
          title: Wage
          description: Real, an hour.
          x-unit: '% from steady state'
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
        deposit_rate_bp:
          $ref: '#/components/schemas/Numbers'
          title: Deposit rate
          description: Paid to savers.
          x-unit: bp a year from steady state
        wholesale_rate_bp:
          $ref: '#/components/schemas/Numbers'
          title: Wholesale rate
          description: Banks' marginal cost of lending.
          x-unit: bp a year from steady state
        household_rate_bp:
          $ref: '#/components/schemas/Numbers'
          title: Mortgage rate
          description: Paid by households.
          x-unit: bp a year from steady state
        firm_rate_bp:
          $ref: '#/components/schemas/Numbers'
          title: Firms' loan rate
          description: Paid by firms.
          x-unit: bp a year from steady state
        capital_ratio_bp:
          $ref: '#/components/schemas/Numbers'
          title: Capital ratio
          description: Bank capital over credit.
          x-unit: bp from steady state
        requirement_bp:
          $ref: '#/components/schemas/Numbers'
          title: Requirement
          description: As the rule sets it.
          x-unit: bp from steady state
        credit_gap_percent:
          $ref: '#/components/schemas/Numbers'
          title: Credit gap
          description: Credit over annual GDP.
          x-unit: points of GDP from steady state
    EuroSummary:
      title: Summary
      description: Of each series, over the periods reported.
      type: object
      propertyNames: {$ref: '#/components/schemas/EuroSeriesName'}
      additionalProperties:
        type: object
        additionalProperties: false
        required: [peak, peak_period, sum]
        properties:
          peak:
            type: number
            title: Peak
            description: The first value of greatest absolute size.
            x-unit: the series' unit
          peak_period: {type: integer, title: Period of the peak, description: When it comes., x-unit: quarter}
          sum: {type: number, title: Sum, description: Over the periods., x-unit: the series' unit}
    EuroStdDevs:
      title: Standard deviations
      description: Of each series, unconditional and to first order.
      type: object
      propertyNames: {$ref: '#/components/schemas/EuroSeriesName'}
      additionalProperties: {type: number, x-unit: the series' unit}
    EuroLossByShock:
      title: Loss by shock
      description: The part of the loss that each shock causes.
      type: object
      propertyNames: {$ref: '#/components/schemas/EuroShockName'}
      additionalProperties: {type: number, x-unit: weighted squares of the series' units}
    EuroSteadyStateResult:
      type: object
      additionalProperties: false
      required: [variables, constants, annual_rates]
      properties:
        variables:
          title: Variables
          description: All 57, as the model's source names and explains them. Rates are net and quarterly.
          type: object
          additionalProperties: {type: number, x-unit: level}
        constants:
          title: Constants
          description: What the calibration sets.
          type: object
          additionalProperties: false
          required: [bank_payout, utilisation_cost_slope]
          properties:
            bank_payout:
              type: number
              title: Banks' payout
              description: The share of bank capital that is used up (δ^b).
              x-unit: fraction a quarter
            utilisation_cost_slope:
              type: number
              title: Slope of wear
              description: The marginal cost of utilisation at full use (ξ_1).
              x-unit: goods per unit of capital
        annual_rates:
          title: Annual rates
          description: Nominal, with no inflation.
          type: object
          additionalProperties: false
          required: [deposit_rate, policy_rate, wholesale_rate, household_rate, firm_rate]
          properties:
            deposit_rate:
              type: number
              title: Deposit rate
              description: Four times the quarterly rate.
              x-unit: fraction a year
            policy_rate:
              type: number
              title: Policy rate
              description: Four times the quarterly rate.
              x-unit: fraction a year
            wholesale_rate:
              type: number
              title: Wholesale rate
              description: Four times the quarterly rate.
              x-unit: fraction a year
            household_rate:
              type: number
              title: Mortgage rate
              description: Four times the quarterly rate.
              x-unit: fraction a year
            firm_rate:
              type: number
              title: Firms' loan rate
              description: Four times the quarterly rate.
              x-unit: fraction a year
    EuroImpulseResponseResult:
      type: object
      additionalProperties: false
      required: [period, rules]
      properties:
        period: {$ref: '#/components/schemas/Counts', title: Quarter, description: The impact is 0., x-unit: quarter}
        rules:
          title: Rules
          description: In the order given.
          type: array
          items:
            type: object
            additionalProperties: false
            required: [name, series, summary]
            properties:
              name: {type: string, title: Rule, description: The rule's name.}
              series: {$ref: '#/components/schemas/EuroSeries'}
              summary: {$ref: '#/components/schemas/EuroSummary'}
    EuroTransitionResult:
      type: object
      additionalProperties: false
      required: [period, rules]
      properties:
        period:
          $ref: '#/components/schemas/Counts'
          title: Quarter
          description: The old steady state is 0.
          x-unit: quarter
        rules:
          title: Rules
          description: In the order given.
          type: array
          items:
            type: object
            additionalProperties: false
            required: [name, series, summary, long_run]
            properties:
              name: {type: string, title: Rule, description: The rule's name.}
              series: {$ref: '#/components/schemas/EuroSeries'}
              summary: {$ref: '#/components/schemas/EuroSummary'}
              long_run:
                title: Long run
                description: Each series at the final steady state.
                type: object
                propertyNames: {$ref: '#/components/schemas/EuroSeriesName'}
                additionalProperties: {type: number, x-unit: the series' unit}
    EuroCompareRulesResult:
      type: object
      additionalProperties: false
      required: [best, rules]
      properties:
        best: {type: string, title: Best rule, description: The name of the rule with the least loss.}
        rules:
          title: Rules
          description: In the order given.
          type: array
          items:
            type: object
            additionalProperties: false
            required: [name, status, loss, rank, std_dev, loss_by_shock]
            properties:
              name: {type: string, title: Rule, description: The rule's name.}
              status:
                title: Status
                description: Unless it is determinate, the four fields that follow are null.
                type: string
                enum: [determinate, indeterminate, no_stable_solution, not_converged]
              loss:
                type: [number, 'null']
                title: Loss
                description: The weighted sum of variances.
                x-unit: weighted squares of the series' units
              rank:
                type: [integer, 'null']
                title: Rank
                description: The least loss is 1; ties go by order.
                x-unit: rank
              std_dev:
                anyOf: [{$ref: '#/components/schemas/EuroStdDevs'}, {type: 'null'}]
                title: Standard deviations
                description: Of each series.
              loss_by_shock:
                anyOf: [{$ref: '#/components/schemas/EuroLossByShock'}, {type: 'null'}]
                title: Loss by shock
                description: The part that each shock causes.
    EuroOptimalRuleResult:
      type: object
      additionalProperties: false
      required: [rule, loss, std_dev, loss_by_shock, benchmarks]
      properties:
        rule: {$ref: '#/components/schemas/EuroRule', description: 'The best rule, ready to send to another analysis.'}
        loss:
          type: number
          title: Loss
          description: Under the best rule.
          x-unit: weighted squares of the series' units
        std_dev: {$ref: '#/components/schemas/EuroStdDevs'}
        loss_by_shock: {$ref: '#/components/schemas/EuroLossByShock'}
        benchmarks:
          title: Benchmarks
          description: With no smoothing and no lag.
          type: object
          additionalProperties: false
          required: [fixed, progressive]
          properties:
            fixed:
              type: [number, 'null']
              title: Loss under the fixed rule
              description: Null if that rule has no unique stable path.
              x-unit: weighted squares of the series' units
            progressive:
              type: [number, 'null']
              title: Loss under the progressive rule
              description: Null if that rule has no unique stable path.
              x-unit: weighted squares of the series' units
    EuroTransitionDiagnostics:
      type: object
      additionalProperties: false
      required: [residual, iterations, terminal_gap]
      properties:
        residual:
          type: number
          title: Residual
          description: The largest error left in the equations that were solved. At most 1e-8.
          x-unit: the equations' units
        iterations: {type: integer, title: Iterations, description: 'Steps of Newton''s method, in all.', x-unit: count}
        terminal_gap:
          type: number
          title: Terminal gap
          description: >-
            The largest distance of a variable from its final steady state at the horizon. A longer horizon shrinks it.
          x-unit: share of the final value
    EuroOptimalRuleDiagnostics:
      type: object
      additionalProperties: false
      required: [residual, evaluations]
      properties:
        residual:
          type: number
          title: Residual
          description: The largest error left in the equations that were solved. At most 1e-8.
          x-unit: the equations' units
        evaluations: {type: integer, title: Evaluations, description: How many rules were tried., x-unit: count}
