tags:
  - name: capital-rule
    description: >-
      A capital requirement that depends on the ratio a bank holds now, and leads it to a long-run target by closing about
      half of the distance each quarter. Beside it stands the rule in use today: the Basel guide to the countercyclical
      buffer, computed from a country's own credit and GDP.
    x-model:
      title: Progressive capital requirement
      question: What capital ratio does the progressive rule ask of a bank, period by period?
      citation: >-
        Badarau & Roussel (2021), section 2 and appendix 1; Basel Committee on Banking Supervision (2010), Guidance for
        national authorities operating the countercyclical capital buffer.
      departures:
        - Equation 4 omits the division by maximum leverage and would ask for 200% on target. We invert equation 2.
        - Equations 1 and 2 set next quarter's requirement, and equation 4 this quarter's. We use the first; history has both.
        - >-
          The rule is a glide path: a weaker bank is asked for a lower ratio, though it has further to go. More risk
          tightens the limit (proposition 1) only at a given leverage, which is what our risk_multiplier varies.
        - The paper has no formula below half the target. We hold the requirement at its lowest value and flag the bank.
        - >-
          The target is an input. The paper calls it optimal because the elasticity peaks there; it computes no welfare,
          and does not derive 8% or 10.5%.
        - We read the 10% deviation of figure 2 as one of leverage, which moves the elasticity by 1%.
        - In a path the bank moves to its requirement from either side. Statuses and shortfalls treat it as a floor.
        - The paper discusses the Basel buffer guide without computing it. Ours follows the Basel Committee and the BIS.
paths:
  /v1/models/capital-rule/requirement:
    post:
      tags: [capital-rule]
      operationId: capitalRuleRequirement
      summary: What ratio does the rule ask of a bank next quarter?
      description: >-
        The requirement that follows from one capital ratio, and the whole curve of the rule. Warnings: below_minimum,
        above_full_funding. The residual is the relative error of the long-run ratio as its own requirement.
      parameters:
        - $ref: '#/components/parameters/Prefer'
        - $ref: '#/components/parameters/Format'
        - $ref: '#/components/parameters/Table'
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/CapitalRuleRequirement'}
            examples:
              bank_at_8_percent: {summary: A bank at 8% under a target of 10.5%, value: {capital_ratio: 0.08}}
              figure_1: {summary: A bank on target (figure 1), value: {}}
              riskier_bank:
                summary: The bank at 8%, judged riskier (proposition 1)
                value: {capital_ratio: 0.08, risk_multiplier: 1.2}
              basel_2: {summary: A target of 8% has a minimum of 4% (proposition 2), value: {target_ratio: 0.08}}
      responses:
        '200':
          description: The requirement and the curve.
          content:
            application/json:
              schema:
                allOf: [{$ref: '#/components/schemas/Answer'}]
                properties:
                  result: {$ref: '#/components/schemas/CapitalRuleRequirementResult'}
                  diagnostics: {$ref: '#/components/schemas/Residual'}
            text/csv: {schema: {type: string}}
        '202': {$ref: '#/components/responses/Accepted'}
        default: {$ref: '#/components/responses/Problem'}
      x-tables:
        curve: /curve
      x-headlines:
        - {value: /required_ratio, format: percent}
        - {value: /gap, format: percent}
        - {value: /status}
        - {value: /long_run_ratio, format: percent}
      x-charts:
        - title: The requirement at each level of leverage
          description: Relative leverage is 0.5 on target and 1 at the minimum ratio.
          type: line
          table: curve
          x: relative_leverage
          y: [required_ratio]
          y_format: percent
          marks:
            - {x: /relative_leverage, y: /required_ratio, label: This bank}
            - {y: /long_run_ratio, label: Long run}
        - title: Elasticity of the requirement (figure 1)
          description: The requirement follows the bank's own ratio most closely on target.
          type: line
          table: curve
          x: relative_leverage
          y: [elasticity]
          marks: [{x: /relative_leverage, y: /elasticity, label: This bank}]
  /v1/models/capital-rule/path:
    post:
      tags: [capital-rule]
      operationId: capitalRulePath
      summary: How fast does the rule bring a bank to its target?
      description: >-
        Each quarter the shocks strike, the rule sets a requirement, and the bank closes a share of its gap, from
        above or below. Warnings: below_minimum, above_full_funding, still_converging.
      parameters:
        - $ref: '#/components/parameters/Prefer'
        - $ref: '#/components/parameters/Format'
        - $ref: '#/components/parameters/Table'
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/CapitalRulePath'}
            examples:
              figure_2: {summary: Leverage 10% too high (figure 2), value: {}}
              figure_2_low:
                summary: Leverage 10% too low (figure 2)
                value: {capital_ratio: 0.105, shocks: [{period: 0, leverage_change: -0.1}]}
              basel_2_to_3: {summary: From 8% to 10.5%, value: {capital_ratio: 0.08}}
              crisis:
                summary: A slow bank meets a crisis
                value: {capital_ratio: 0.13, compliance: 0.5, periods: 40, shocks: [{period: 4, leverage_change: 0.8}]}
      responses:
        '200':
          description: The path.
          content:
            application/json:
              schema:
                allOf: [{$ref: '#/components/schemas/Answer'}]
                properties:
                  result: {$ref: '#/components/schemas/CapitalRulePathResult'}
                  diagnostics: {$ref: '#/components/schemas/Residual'}
            text/csv: {schema: {type: string}}
        '202': {$ref: '#/components/responses/Accepted'}
        default: {$ref: '#/components/responses/Problem'}
      x-tables:
        path: /path
      x-headlines:
        - {value: /periods_to_converge}
        - {value: /long_run_ratio, format: percent}
      x-charts:
        - title: Capital ratio against the requirement
          type: line
          table: path
          x: period
          y: [capital_ratio, required_ratio]
          x_label: Quarter
          y_label: Share of risk-weighted assets
          y_format: percent
          dashed: [required_ratio]
          marks: [{y: /long_run_ratio, label: Long run}]
        - title: Relative leverage and elasticity (figure 2)
          type: line
          table: path
          x: period
          y: [relative_leverage, elasticity]
          x_label: Quarter
          multiples: true
  /v1/models/capital-rule/roster:
    post:
      tags: [capital-rule]
      operationId: capitalRuleRoster
      summary: Which banks fall short, and how much capital must they raise?
      description: >-
        The rule as a floor for each bank of a list, with the capital to raise or the assets to shed, beside what a
        fixed requirement would ask. Warnings: below_minimum, above_full_funding, amounts_missing.
      parameters:
        - $ref: '#/components/parameters/Prefer'
        - $ref: '#/components/parameters/Format'
        - $ref: '#/components/parameters/Table'
        - $ref: '#/components/parameters/Column'
        - $ref: '#/components/parameters/Decimal'
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/CapitalRuleRoster'}
            examples:
              three_banks: {summary: 'Three banks: thin, on target and strong', value: {}}
              mixed_system:
                summary: An invented system with a systemic bank and a failing one
                value:
                  banks:
                    - {name: Harbour, capital: 52, risk_weighted_assets: 480, risk_multiplier: 1.1}
                    - {name: Meadow, capital: 11, risk_weighted_assets: 125}
                    - {name: Quarry, capital: 2.5, risk_weighted_assets: 60}
                    - {name: Summit, capital: 6.3, risk_weighted_assets: 35}
          text/csv:
            schema:
              type: string
              description: >-
                A row for each bank, named under name, bank or institution. The ratio is under capital_ratio, car,
                total_capital_ratio or capital_ratio_percent; capital under capital, own_funds or total_capital;
                assets under risk_weighted_assets, rwa or total_risk_exposure_amount; and risk_multiplier under its
                own name. Where a row has both amounts, its ratio is not used.
            example: |
              Bank,Own funds,RWA
              Harbour,52,480
              Meadow,11,125
      responses:
        '200':
          description: The banks and their totals.
          content:
            application/json:
              schema:
                allOf: [{$ref: '#/components/schemas/Answer'}]
                properties:
                  result: {$ref: '#/components/schemas/CapitalRuleRosterResult'}
                  diagnostics: {$ref: '#/components/schemas/Residual'}
            text/csv: {schema: {type: string}}
        '202': {$ref: '#/components/responses/Accepted'}
        default: {$ref: '#/components/responses/Problem'}
      x-tables:
        banks: /banks
      x-headlines:
        - {value: /totals/capital_shortfall}
        - {value: /totals/fixed_shortfall}
        - {value: /totals/short}
        - {value: /totals/below_minimum}
      x-charts:
        - title: Capital held and required
          type: bar
          table: banks
          x: name
          y: [capital_ratio, required_ratio]
          y_label: Share of risk-weighted assets
          y_format: percent
        - title: Capital to raise under the progressive and the fixed rule
          type: bar
          table: banks
          x: name
          y: [capital_shortfall, fixed_shortfall]
          y_label: Currency
          sorted: true
  /v1/models/capital-rule/history:
    post:
      tags: [capital-rule]
      operationId: capitalRuleHistory
      summary: What would the rule have asked of a bank in the past?
      description: >-
        Sets a bank's past ratios against the progressive requirement and against a fixed one. Warnings:
        below_minimum, above_full_funding, no_earlier_ratio.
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
            schema: {$ref: '#/components/schemas/CapitalRuleHistory'}
            examples:
              through_a_crisis:
                summary: An invented bank through a crisis
                value:
                  dates: ['2019-09-30', '2019-12-31', '2020-03-31', '2020-06-30', '2020-09-30', '2020-12-31', '2021-03-31']
                  capital_ratio: [0.121, 0.117, 0.092, 0.074, 0.091, 0.1, 0.108]
              amounts:
                summary: Amounts, with the timing of equation 4
                value: {lag: 0, capital: [36, 33, 30, 38], risk_weighted_assets: [320, 335, 340, 330]}
          text/csv:
            schema:
              type: string
              description: >-
                Dated series, headed as in a roster. Capital and assets are used if both are there. A lone series, or
                the one that column picks, is the ratio.
            example: |
              date,capital_ratio_percent
              2020-Q1,9.2
              2020-Q2,7.4
              2020-Q3,9.1
      responses:
        '200':
          description: The history.
          content:
            application/json:
              schema:
                allOf: [{$ref: '#/components/schemas/Answer'}]
                properties:
                  result: {$ref: '#/components/schemas/CapitalRuleHistoryResult'}
                  diagnostics: {$ref: '#/components/schemas/Residual'}
            text/csv: {schema: {type: string}}
        '202': {$ref: '#/components/responses/Accepted'}
        default: {$ref: '#/components/responses/Problem'}
      x-tables:
        history: /history
      x-headlines:
        - {value: /next_required_ratio, format: percent}
        - {value: /breaches}
        - {value: /fixed_breaches}
      x-charts:
        - title: Capital ratio against the requirement
          type: line
          table: history
          x: [date, period]
          y: [capital_ratio, required_ratio]
          y_label: Share of risk-weighted assets
          y_format: percent
          dashed: [required_ratio]
        - title: Gap under the progressive and the fixed rule
          description: Above zero the bank is in breach.
          type: line
          table: history
          x: [date, period]
          y: [gap, fixed_gap]
          y_label: Share of risk-weighted assets
          y_format: percent
          marks: [{y: 0, label: Requirement met}]
  /v1/models/capital-rule/buffer-guide:
    post:
      tags: [capital-rule]
      operationId: capitalRuleBufferGuide
      summary: What countercyclical buffer does the Basel guide give?
      description: >-
        The gap between credit-to-GDP and its one-sided Hodrick-Prescott trend, and the buffer that it maps to. The
        hindsight gap shows how later data revised the signal. Warnings: short_history, implausible_ratio. The
        residual is the difference between the two gaps in the last quarter, where they must agree.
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
            schema: {$ref: '#/components/schemas/CapitalRuleBufferGuide'}
            examples:
              credit_boom:
                summary: Twenty invented years with a credit boom
                value:
                  dates: ['2005-01-01', '2005-04-01', '2005-07-01', '2005-10-01', '2006-01-01', '2006-04-01',
                    '2006-07-01', '2006-10-01', '2007-01-01', '2007-04-01', '2007-07-01', '2007-10-01',
                    '2008-01-01', '2008-04-01', '2008-07-01', '2008-10-01', '2009-01-01', '2009-04-01',
                    '2009-07-01', '2009-10-01', '2010-01-01', '2010-04-01', '2010-07-01', '2010-10-01',
                    '2011-01-01', '2011-04-01', '2011-07-01', '2011-10-01', '2012-01-01', '2012-04-01',
                    '2012-07-01', '2012-10-01', '2013-01-01', '2013-04-01', '2013-07-01', '2013-10-01',
                    '2014-01-01', '2014-04-01', '2014-07-01', '2014-10-01', '2015-01-01', '2015-04-01',
                    '2015-07-01', '2015-10-01', '2016-01-01', '2016-04-01', '2016-07-01', '2016-10-01',
                    '2017-01-01', '2017-04-01', '2017-07-01', '2017-10-01', '2018-01-01', '2018-04-01',
                    '2018-07-01', '2018-10-01', '2019-01-01', '2019-04-01', '2019-07-01', '2019-10-01',
                    '2020-01-01', '2020-04-01', '2020-07-01', '2020-10-01', '2021-01-01', '2021-04-01',
                    '2021-07-01', '2021-10-01', '2022-01-01', '2022-04-01', '2022-07-01', '2022-10-01',
                    '2023-01-01', '2023-04-01', '2023-07-01', '2023-10-01', '2024-01-01', '2024-04-01',
                    '2024-07-01', '2024-10-01']
                  credit_to_gdp_percent: [90.0, 90.7, 91.4, 92.1, 92.6, 92.9, 93.2, 93.3, 93.3, 93.3, 93.3, 93.2,
                    93.3, 93.4, 93.7, 94.1, 94.6, 95.3, 96.0, 96.7, 97.4, 98.1, 98.7, 99.2, 99.6, 99.8, 99.9,
                    99.9, 99.9, 99.9, 99.8, 99.9, 100.1, 100.4, 100.8, 101.3, 102.0, 102.8, 103.6, 104.4, 105.2,
                    106.0, 106.8, 107.6, 108.4, 109.3, 110.3, 111.4, 112.9, 114.5, 116.5, 118.7, 121.1, 123.6,
                    126.1, 128.3, 130.3, 131.9, 132.9, 133.3, 133.0, 132.2, 130.9, 129.2, 127.2, 125.1, 123.1,
                    121.1, 119.5, 118.1, 117.0, 116.4, 116.1, 116.1, 116.3, 116.7, 117.2, 117.8, 118.4, 118.9]
              amounts:
                summary: Invented credit and quarterly GDP, with national thresholds
                value:
                  credit: [400, 404, 409, 415, 420, 428, 441, 462, 490, 525]
                  gdp: [100, 101, 102, 102, 103, 104, 105, 105, 106, 107]
                  lower_gap_percent: 1
                  upper_gap_percent: 6
          text/csv:
            schema:
              type: string
              description: >-
                Quarterly series: those headed credit and gdp, or else credit_to_gdp_percent, credit_to_gdp or the
                only one. One column in the query picks the ratio; two pick credit and then GDP.
            example: |
              quarter,credit_to_gdp_percent
              2024-Q1,131.2
              2024-Q2,131.9
              2024-Q3,134.5
              2024-Q4,141.0
      responses:
        '200':
          description: The guide, quarter by quarter.
          content:
            application/json:
              schema:
                allOf: [{$ref: '#/components/schemas/Answer'}]
                properties:
                  result: {$ref: '#/components/schemas/CapitalRuleBufferGuideResult'}
                  diagnostics: {$ref: '#/components/schemas/Residual'}
            text/csv: {schema: {type: string}}
        '202': {$ref: '#/components/responses/Accepted'}
        default: {$ref: '#/components/responses/Problem'}
      x-tables:
        guide: /guide
      x-headlines:
        - {value: /latest/buffer, format: percent}
        - {value: /latest/gap_percent}
        - {value: /latest/credit_to_gdp_percent}
      x-charts:
        - title: The credit gap, at the time and in hindsight
          type: line
          table: guide
          x: [date, period]
          y: [gap_percent, hindsight_gap_percent]
          y_label: Points of GDP
          dashed: [hindsight_gap_percent]
        - title: The buffer guide
          type: line
          table: guide
          x: [date, period]
          y: [buffer]
          y_format: percent
        - title: Credit-to-GDP and its trend
          type: line
          table: guide
          x: [date, period]
          y: [credit_to_gdp_percent, trend_percent]
          y_label: Percent of GDP
          dashed: [trend_percent]
components:
  schemas:
    CapitalRatio:
      type: number
      minimum: -1
      maximum: 1
      x-unit: share of risk-weighted assets
      x-hint: 12.5% is written 0.125. In a CSV file, a column headed capital_ratio_percent takes 12.5
      x-slider: [0, 0.3]
    CapitalAmount: {type: number, minimum: -1e18, maximum: 1e18, x-unit: currency}
    CapitalPositiveAmount: {type: number, exclusiveMinimum: 0, maximum: 1e18, x-unit: currency}
    CapitalRiskMultiplier:
      type: number
      minimum: 0
      maximum: 1.5
      title: Risk multiplier
      description: Scales the bank's measure of risk (m). The paper has 1; more is for a bank riskier than its leverage shows.
      x-unit: factor
    CapitalRuleFields:
      type: object
      properties:
        target_ratio:
          type: number
          minimum: 0.02
          maximum: 0.3
          default: 0.105
          x-hint: 10.5% is written 0.105
          title: Target ratio
          description: Where the rule leads a bank of ordinary risk (T). Half of it is the minimum ratio.
          x-unit: share of risk-weighted assets
        risk_multiplier: {$ref: '#/components/schemas/CapitalRiskMultiplier', default: 1}
    CapitalRuleRequirement:
      type: object
      allOf: [{$ref: '#/components/schemas/CapitalRuleFields'}]
      unevaluatedProperties: false
      properties:
        capital_ratio:
          $ref: '#/components/schemas/CapitalRatio'
          title: Capital ratio
          description: What the bank holds now (c). By default, the target.
          x-unit: share of risk-weighted assets
        points:
          type: integer
          minimum: 2
          maximum: 10000
          default: 100
          x-slider: [2, 200]
          title: Points
          description: How many points of the curve to give.
          x-unit: count
    CapitalRuleShock:
      type: object
      additionalProperties: false
      required: [period, leverage_change]
      properties:
        period:
          type: integer
          minimum: 0
          maximum: 10000
          title: Period
          description: When it strikes, from 0 to periods.
          x-unit: quarter
        leverage_change:
          type: number
          minimum: -0.9
          maximum: 10
          title: Change in leverage
          description: 0.1 raises leverage by 10%, which divides the capital ratio by 1.1.
          x-unit: fraction
    CapitalRulePath:
      type: object
      allOf: [{$ref: '#/components/schemas/CapitalRuleFields'}]
      unevaluatedProperties: false
      properties:
        capital_ratio:
          $ref: '#/components/schemas/CapitalRatio'
          title: Starting capital ratio
          description: The ratio in period 0 (c). By default the target over 1.1, as in figure 2.
          x-unit: share of risk-weighted assets
        periods:
          type: integer
          minimum: 1
          maximum: 10000
          default: 20
          x-slider: [1, 100]
          title: Periods
          description: How long to follow the bank.
          x-unit: quarters
        compliance:
          type: number
          exclusiveMinimum: 0
          maximum: 1
          default: 1
          title: Compliance
          description: The share of its gap that the bank closes each quarter.
          x-unit: fraction
        shocks:
          type: array
          maxItems: 1000
          default: []
          items: {$ref: '#/components/schemas/CapitalRuleShock'}
          title: Shocks
          description: Sudden changes in leverage. They may not take the ratio beyond 100 in size.
        tolerance:
          type: number
          minimum: 1e-9
          maximum: 0.1
          default: 0.0001
          x-slider: [0.00001, 0.005]
          title: Tolerance
          description: How near the long-run ratio counts as having reached it.
          x-unit: share of risk-weighted assets
    CapitalRuleBank:
      type: object
      additionalProperties: false
      required: [name]
      properties:
        name:
          type: string
          minLength: 1
          maxLength: 200
          title: Name
          description: No two banks may share one.
        capital_ratio:
          $ref: '#/components/schemas/CapitalRatio'
          title: Capital ratio
          description: Give this or capital (c).
          x-unit: share of risk-weighted assets
        capital:
          $ref: '#/components/schemas/CapitalAmount'
          title: Capital
          description: Own funds, in the unit of the assets and no larger in size. It may be negative.
          x-unit: currency
        risk_weighted_assets:
          $ref: '#/components/schemas/CapitalPositiveAmount'
          title: Risk-weighted assets
          description: Needed with capital, and for the amounts to raise or shed (A).
          x-unit: currency
        risk_multiplier:
          $ref: '#/components/schemas/CapitalRiskMultiplier'
          title: Risk multiplier
          description: Takes the place of the roster's for this bank (m).
          x-unit: factor
    CapitalRuleRoster:
      type: object
      allOf: [{$ref: '#/components/schemas/CapitalRuleFields'}]
      unevaluatedProperties: false
      properties:
        banks:
          type: array
          minItems: 1
          maxItems: 100000
          items: {$ref: '#/components/schemas/CapitalRuleBank'}
          title: Banks
          description: Each with its capital ratio, or with its capital and risk-weighted assets.
          default:
            - {name: thin, capital: 8, risk_weighted_assets: 100}
            - {name: on target, capital: 10.5, risk_weighted_assets: 100}
            - {name: strong, capital: 15, risk_weighted_assets: 100}
    CapitalRuleHistory:
      type: object
      allOf: [{$ref: '#/components/schemas/CapitalRuleFields'}]
      unevaluatedProperties: false
      properties:
        capital_ratio:
          type: array
          minItems: 2
          maxItems: 100000
          items: {$ref: '#/components/schemas/CapitalRatio'}
          title: Capital ratios
          description: Oldest first. Give these, or both capital and risk_weighted_assets.
          x-unit: share of risk-weighted assets
        capital:
          type: array
          minItems: 2
          maxItems: 100000
          items: {$ref: '#/components/schemas/CapitalAmount'}
          title: Capital
          description: Own funds in each period, in the unit of the assets.
          x-unit: currency
        risk_weighted_assets:
          type: array
          minItems: 2
          maxItems: 100000
          items: {$ref: '#/components/schemas/CapitalPositiveAmount'}
          title: Risk-weighted assets
          description: One for each value of capital.
          x-unit: currency
        dates:
          type: array
          maxItems: 100000
          items: {type: string, format: date, maxLength: 40}
          title: Dates
          description: Optional. One for each period, as YYYY-MM-DD, rising.
        lag:
          type: integer
          minimum: 0
          maximum: 1
          default: 1
          title: Lag
          description: With 1 a ratio sets the next period's requirement (equation 1); with 0, its own (equation 4).
          x-unit: periods
    CapitalRuleBufferGuide:
      type: object
      additionalProperties: false
      properties:
        credit_to_gdp_percent:
          type: array
          minItems: 3
          maxItems: 4000
          items: {type: number, exclusiveMinimum: 0, maximum: 10000}
          title: Credit-to-GDP
          description: By quarter, oldest first (y). Give this, or both credit and gdp.
          x-unit: percent of GDP
        credit:
          type: array
          minItems: 3
          maxItems: 4003
          items: {$ref: '#/components/schemas/CapitalPositiveAmount'}
          title: Credit
          description: The stock of credit to the private sector in each quarter.
          x-unit: currency
        gdp:
          type: array
          minItems: 3
          maxItems: 4003
          items: {$ref: '#/components/schemas/CapitalPositiveAmount'}
          title: GDP
          description: Nominal, by quarter, in the unit of credit.
          x-unit: currency
        dates:
          type: array
          maxItems: 4003
          items: {type: string, format: date, maxLength: 40}
          title: Dates
          description: Optional. As YYYY-MM-DD, each in the quarter after the last.
        gdp_basis:
          type: string
          enum: [quarterly, annualised, four_quarter_sum]
          title: Basis of GDP
          description: >-
            Only with gdp. The default, quarterly, adds four quarters up, and annualised averages them; with either,
            the first three quarters get no row. A four_quarter_sum is used as it is. From 3 to 4,000 rows must
            remain.
        smoothing:
          type: number
          minimum: 1
          maximum: 1e7
          default: 400000
          x-slider: [1600, 1000000]
          title: Smoothing
          description: The Hodrick-Prescott weight on changes in the trend's slope (lambda).
          x-unit: factor
        lower_gap_percent:
          type: number
          minimum: -100
          maximum: 100
          default: 2
          x-slider: [-5, 9]
          title: Lower threshold
          description: The gap at which the buffer starts.
          x-unit: points of GDP
        upper_gap_percent:
          type: number
          minimum: -100
          maximum: 100
          default: 10
          x-slider: [3, 30]
          title: Upper threshold
          description: The gap at which the buffer is full. It must be above the lower threshold.
          x-unit: points of GDP
        max_buffer:
          type: number
          minimum: 0
          maximum: 0.2
          default: 0.025
          x-hint: 2.5% is written 0.025
          title: Full buffer
          description: The buffer at and above the upper threshold.
          x-unit: share of risk-weighted assets
    CapitalRulePoints:
      type: object
      required: [capital_ratio, relative_leverage, required_ratio, required_leverage, elasticity, gap, status]
      properties:
        capital_ratio:
          $ref: '#/components/schemas/Numbers'
          title: Capital ratio
          description: What the bank holds (c).
          x-unit: share of risk-weighted assets
        relative_leverage:
          $ref: '#/components/schemas/Numbers'
          title: Relative leverage
          description: 0.5 on target and 1 at the minimum ratio (x). Null without positive capital.
          x-unit: share of maximum leverage
        required_ratio:
          $ref: '#/components/schemas/Numbers'
          title: Required ratio
          description: What the rule asks for next quarter.
          x-unit: share of risk-weighted assets
        required_leverage:
          $ref: '#/components/schemas/Numbers'
          title: Permitted leverage
          description: The inverse of the required ratio.
          x-unit: assets per unit of capital
        elasticity:
          $ref: '#/components/schemas/Numbers'
          title: Elasticity
          description: Of the requirement to the capital ratio. 0 below the minimum.
          x-unit: ratio
        gap:
          $ref: '#/components/schemas/Numbers'
          title: Gap
          description: The required ratio less the ratio held.
          x-unit: share of risk-weighted assets
        status:
          $ref: '#/components/schemas/Texts'
          title: Status
          description: The first that holds of below_minimum, short and compliant.
    CapitalRuleRequirementResult:
      type: object
      required: [capital_ratio, relative_leverage, required_ratio, required_leverage, elasticity, gap, status, gamma,
        minimum_ratio, long_run_ratio, curve]
      properties:
        capital_ratio:
          type: number
          title: Capital ratio
          description: What the bank holds (c).
          x-unit: share of risk-weighted assets
        relative_leverage:
          type: [number, 'null']
          title: Relative leverage
          description: 0.5 on target and 1 at the minimum ratio (x). Null without positive capital.
          x-unit: share of maximum leverage
        required_ratio:
          type: number
          title: Required ratio
          description: What the rule asks for next quarter.
          x-unit: share of risk-weighted assets
        required_leverage:
          type: number
          title: Permitted leverage
          description: The inverse of the required ratio.
          x-unit: assets per unit of capital
        elasticity:
          type: number
          title: Elasticity
          description: Of the requirement to the capital ratio. 0 below the minimum.
          x-unit: ratio
        gap:
          type: number
          title: Gap
          description: The required ratio less the ratio held.
          x-unit: share of risk-weighted assets
        status:
          type: string
          title: Status
          description: The first that holds of below_minimum, short and compliant.
        gamma:
          type: number
          title: Gamma
          description: The paper's scale factor, which makes the target a resting point.
          x-unit: factor
        minimum_ratio:
          type: number
          title: Minimum ratio
          description: Half the target. The standard regime ends below it.
          x-unit: share of risk-weighted assets
        long_run_ratio:
          type: number
          title: Long-run ratio
          description: 'The ratio that is its own requirement: the target, if the risk multiplier is 1.'
          x-unit: share of risk-weighted assets
        curve:
          type: object
          title: Curve
          description: The rule at each level of leverage.
          required: [relative_leverage, capital_ratio, required_ratio, elasticity]
          properties:
            relative_leverage:
              $ref: '#/components/schemas/Numbers'
              title: Relative leverage
              description: In equal steps up to 1 (x).
              x-unit: share of maximum leverage
            capital_ratio:
              $ref: '#/components/schemas/Numbers'
              title: Capital ratio
              description: The ratio that has this leverage.
              x-unit: share of risk-weighted assets
            required_ratio:
              $ref: '#/components/schemas/Numbers'
              title: Required ratio
              description: What the rule asks of such a bank.
              x-unit: share of risk-weighted assets
            elasticity:
              $ref: '#/components/schemas/Numbers'
              title: Elasticity
              description: Of the requirement to the capital ratio.
              x-unit: ratio
    CapitalRulePathResult:
      type: object
      required: [long_run_ratio, periods_to_converge, path]
      properties:
        long_run_ratio:
          type: number
          title: Long-run ratio
          description: 'The ratio that is its own requirement: the target, if the risk multiplier is 1.'
          x-unit: share of risk-weighted assets
        periods_to_converge:
          type: [integer, 'null']
          title: Quarters to converge
          description: >-
            From the last shock, or the start, until the ratio is within the tolerance. Null if the path ends first.
          x-unit: quarters
        path:
          type: object
          title: Path
          description: A row for each quarter, after its shocks.
          allOf: [{$ref: '#/components/schemas/CapitalRulePoints'}]
          required: [period]
          properties:
            period:
              $ref: '#/components/schemas/Counts'
              title: Period
              description: Counted from 0.
              x-unit: quarter
    CapitalRuleRosterResult:
      type: object
      required: [banks, totals]
      properties:
        banks:
          type: object
          title: Banks
          description: A row for each bank, in the order given.
          allOf: [{$ref: '#/components/schemas/CapitalRulePoints'}]
          required: [name, long_run_ratio, capital_shortfall, asset_reduction, fixed_shortfall]
          properties:
            name:
              $ref: '#/components/schemas/Texts'
              title: Bank
              description: As given.
            long_run_ratio:
              $ref: '#/components/schemas/Numbers'
              title: Long-run ratio
              description: 'The ratio that is its own requirement: the target, if the risk multiplier is 1.'
              x-unit: share of risk-weighted assets
            capital_shortfall:
              $ref: '#/components/schemas/Numbers'
              title: Capital to raise
              description: What meets the requirement at the present assets. Null without assets.
              x-unit: currency
            asset_reduction:
              $ref: '#/components/schemas/Numbers'
              title: Assets to shed
              description: What meets it at the present capital instead. Null without assets.
              x-unit: currency
            fixed_shortfall:
              $ref: '#/components/schemas/Numbers'
              title: Capital to raise under a fixed rule
              description: What reaches the target at once. Null without assets.
              x-unit: currency
        totals:
          type: object
          title: Totals
          description: The sums and means are null if any bank's assets are missing.
          required: [capital_shortfall, asset_reduction, fixed_shortfall, capital_ratio, required_ratio,
            below_minimum, short, compliant]
          properties:
            capital_shortfall:
              type: [number, 'null']
              title: Capital to raise
              description: Summed over the banks.
              x-unit: currency
            asset_reduction:
              type: [number, 'null']
              title: Assets to shed
              description: Summed over the banks.
              x-unit: currency
            fixed_shortfall:
              type: [number, 'null']
              title: Capital to raise under a fixed rule
              description: Summed over the banks.
              x-unit: currency
            capital_ratio:
              type: [number, 'null']
              title: Mean capital ratio
              description: Weighted by assets.
              x-unit: share of risk-weighted assets
            required_ratio:
              type: [number, 'null']
              title: Mean required ratio
              description: Weighted by assets.
              x-unit: share of risk-weighted assets
            below_minimum:
              type: integer
              title: Banks below the minimum
              description: Those with less than half the target.
              x-unit: banks
            short:
              type: integer
              title: Banks that fall short
              description: Those at or above the minimum, but below their requirement.
              x-unit: banks
            compliant:
              type: integer
              title: Compliant banks
              description: Those that meet their requirement.
              x-unit: banks
    CapitalRuleHistoryResult:
      type: object
      required: [next_required_ratio, breaches, fixed_breaches, history]
      properties:
        next_required_ratio:
          type: number
          title: Next requirement
          description: What the last ratio leads the rule to ask.
          x-unit: share of risk-weighted assets
        breaches:
          type: integer
          title: Breaches of the progressive rule
          description: Rows with a gap above 1e-9.
          x-unit: periods
        fixed_breaches:
          type: integer
          title: Breaches of a fixed rule
          description: Rows, from the lag on, with a fixed gap above 1e-9.
          x-unit: periods
        history:
          type: object
          title: History
          description: A row for each period.
          required: [period, capital_ratio, required_ratio, gap, fixed_gap, status]
          properties:
            period:
              $ref: '#/components/schemas/Counts'
              title: Period
              description: Counted from 0.
              x-unit: period
            date:
              $ref: '#/components/schemas/Texts'
              title: Date
              description: Only if dates were given.
            capital_ratio:
              $ref: '#/components/schemas/Numbers'
              title: Capital ratio
              description: What the bank held.
              x-unit: share of risk-weighted assets
            required_ratio:
              $ref: '#/components/schemas/Numbers'
              title: Required ratio
              description: Set by the ratio lag rows earlier; null if there is none.
              x-unit: share of risk-weighted assets
            gap:
              $ref: '#/components/schemas/Numbers'
              title: Progressive gap
              description: The required ratio less the ratio held.
              x-unit: share of risk-weighted assets
            fixed_gap:
              $ref: '#/components/schemas/Numbers'
              title: Fixed gap
              description: The target less the ratio held.
              x-unit: share of risk-weighted assets
            status:
              $ref: '#/components/schemas/Texts'
              title: Status
              description: >-
                The first that holds of below_minimum, short and compliant; null if there is nothing to meet.
    CapitalRuleBufferGuideResult:
      type: object
      required: [guide, latest]
      properties:
        guide:
          type: object
          title: Guide
          description: A row for each quarter.
          required: [period, credit_to_gdp_percent, trend_percent, gap_percent, hindsight_gap_percent, buffer,
            settled]
          properties:
            period:
              $ref: '#/components/schemas/Counts'
              title: Period
              description: The index in the input, from 0.
              x-unit: quarter
            date:
              $ref: '#/components/schemas/Texts'
              title: Date
              description: Only if dates were given.
            credit_to_gdp_percent:
              $ref: '#/components/schemas/Numbers'
              title: Credit-to-GDP
              description: Credit over a year's GDP.
              x-unit: percent of GDP
            trend_percent:
              $ref: '#/components/schemas/Numbers'
              title: Trend
              description: 'One-sided: from the data up to this quarter.'
              x-unit: percent of GDP
            gap_percent:
              $ref: '#/components/schemas/Numbers'
              title: Credit gap
              description: The ratio less its one-sided trend.
              x-unit: points of GDP
            hindsight_gap_percent:
              $ref: '#/components/schemas/Numbers'
              title: Gap in hindsight
              description: The ratio less the trend of the whole series.
              x-unit: points of GDP
            buffer:
              $ref: '#/components/schemas/Numbers'
              title: Buffer guide
              description: Rises in a line from 0 to the full buffer between the thresholds.
              x-unit: share of risk-weighted assets
            settled:
              $ref: '#/components/schemas/Flags'
              title: Settled
              description: False in the first 40 rows, for which the BIS gives no gap.
        latest:
          type: object
          title: Latest quarter
          description: The last row of the guide.
          required: [period, credit_to_gdp_percent, trend_percent, gap_percent, hindsight_gap_percent, buffer,
            settled]
          properties:
            period:
              type: integer
              title: Period
              description: The index in the input, from 0.
              x-unit: quarter
            date:
              type: string
              title: Date
              description: Only if dates were given.
            credit_to_gdp_percent:
              type: number
              title: Credit-to-GDP
              description: Credit over a year's GDP.
              x-unit: percent of GDP
            trend_percent:
              type: number
              title: Trend
              description: 'One-sided: from the data up to this quarter.'
              x-unit: percent of GDP
            gap_percent:
              type: number
              title: Credit gap
              description: The ratio less its one-sided trend.
              x-unit: points of GDP
            hindsight_gap_percent:
              type: number
              title: Gap in hindsight
              description: The ratio less the trend of the whole series.
              x-unit: points of GDP
            buffer:
              type: number
              title: Buffer guide
              description: Rises in a line from 0 to the full buffer between the thresholds.
              x-unit: share of risk-weighted assets
            settled:
              type: boolean
              title: Settled
              description: False in the first 40 rows, for which the BIS gives no gap.
