tags:
  - name: size-ceiling
    description: >-
      Each loan market has a critical size, beyond which a bank is too big to be disciplined. A progressive ceiling leads
      every loan book to half of that size: large ones must shrink and small ones may grow. Watching a bank's markets
      together gets there faster, and the bank answers by marking up its loan rates.
    x-model:
      title: Ceiling on the size of a loan book
      question: How large may a bank's loan book grow, and what ceiling should it get now?
      citation: Badarau & Roussel (2019), A Micro-Founded Mechanism for Prudential Decision Rule, draft of 26 February.
      departures:
        - >-
          The ten-year row of table 1 is 0.11 to 0.15 above what equation 4 gives, and fits it with one sign reversed.
          We use equation 4; as_published reverses the sign.
        - >-
          The empirical relative size only restates nominal growth: loans that double in a period give about 2, and flat
          ones 1.48. We take growth to be a window's last value over its first.
        - >-
          The paper's elasticities are derivatives of a ceiling with respect to a book. We keep its word, and drop the
          stray factors of gamma in its section 4.1.1.
        - Where the paper's uses of theta, the ratio of the critical sizes, conflict, we follow equations 9 to 11.
        - >-
          Half the critical size is a minimum of the multiplier, and only if the other book obeys equation 2. We treat it
          as the supervisor's target. The loan rates make a marginal loan break even; they do not maximise profit.
        - The markups at the optimum are 1.7632 and 1.9990. The printed 1.7637 and 1.9992 come from rounded elasticities.
        - After a fall of 10% the correlated rule gives a relative size of 2.102. The printed 2.12 is the independent rule's.
        - The paper has no rule above the critical size. We give a larger book the ceiling of one at that size, and warn.
        - >-
          Every ceiling is above 0.26 of the critical size, so a tiny bank leaps there in one period unless max_growth is
          set. That limit, the default deposit rate and the rule for more than two markets are ours.
paths:
  /v1/models/size-ceiling/ceiling:
    post:
      tags: [size-ceiling]
      operationId: sizeCeilingCeiling
      summary: What ceilings and loan rates does a bank get now?
      description: >-
        The ceilings of a bank in two markets, how they answer its books, and the loan rates that follow. Warnings:
        beyond_critical_size, no_loan_rate. The residual is the relative distance of a ceiling from a book at its
        optimum.
      parameters:
        - $ref: '#/components/parameters/Prefer'
        - $ref: '#/components/parameters/Format'
        - $ref: '#/components/parameters/Table'
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/SizeCeilingCeiling'}
            examples:
              two_books:
                summary: An invented bank, large in one market and small in the other
                value:
                  correlated: true
                  market_1: {size: 520, critical_size: 700}
                  market_2: {size: 60, critical_size: 300}
              optimum: {summary: The optimum under the independent rule (section 5.1), value: {}}
              figures_4_5: {summary: The optimum under the correlated rule (figures 4 and 5), value: {correlated: true}}
              note_18:
                summary: One market twice the other (note 18)
                value: {correlated: true, market_1: {critical_size: 2}}
      responses:
        '200':
          description: The ceilings, elasticities and rates.
          content:
            application/json:
              schema:
                allOf: [{$ref: '#/components/schemas/Answer'}]
                properties:
                  result: {$ref: '#/components/schemas/SizeCeilingCeilingResult'}
                  diagnostics: {$ref: '#/components/schemas/Residual'}
            text/csv: {schema: {type: string}}
        '202': {$ref: '#/components/responses/Accepted'}
        default: {$ref: '#/components/responses/Problem'}
      x-tables:
        markets: /markets
        terms: /terms
      x-headlines:
        - {value: /markets/ceiling/0, label: Ceiling in market 1}
        - {value: /markets/ceiling/1, label: Ceiling in market 2}
        - {value: /markets/loan_rate/0, label: Loan rate in market 1, format: percent}
        - {value: /markets/loan_rate/1, label: Loan rate in market 2, format: percent}
      x-charts:
        - title: Each book against its ceiling
          type: bar
          table: markets
          x: market
          y: [size, ceiling]
          y_label: Currency
        - title: Terms of the correlation factor (figures 4 and 5)
          description: The first four terms give nearly all of it. Under the independent rule all are zero.
          type: bar
          table: terms
          x: term
          y: [log_contribution_1, log_contribution_2]
          y_label: Contribution to the logarithm
  /v1/models/size-ceiling/path:
    post:
      tags: [size-ceiling]
      operationId: sizeCeilingPath
      summary: How fast does the ceiling bring a bank to its optimal size?
      description: >-
        Each period the shocks strike, the rule sets the ceilings, and the bank lends up to them. Warnings:
        beyond_critical_size, no_loan_rate, still_converging.
      parameters:
        - $ref: '#/components/parameters/Prefer'
        - $ref: '#/components/parameters/Format'
        - $ref: '#/components/parameters/Table'
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/SizeCeilingPath'}
            examples:
              figure_1: {summary: A small bank under the independent rule (figure 1), value: {}}
              figure_6: {summary: The same bank under the correlated rule (figure 6), value: {correlated: true}}
              independent_shocks:
                summary: Shocks of 10% under the independent rule (figures 2, 3, 9, 10, 14 and 15)
                value:
                  market_1: {size: 0.5}
                  shocks: [{period: 15, change: -0.1}, {period: 35, change: 0.1}]
              correlated_shocks:
                summary: Shocks of 10% under the correlated rule (figures 7, 8, 11, 12, 16 and 17)
                value:
                  correlated: true
                  market_1: {size: 0.5}
                  shocks: [{period: 15, change: -0.1}, {period: 35, change: 0.1}]
              figure_13:
                summary: Equal weights cut the link between the markets (figure 13)
                value:
                  correlated: true
                  market_1: {size: 0.5, own_weight: 0.5}
                  market_2: {own_weight: 0.5}
                  shocks: [{period: 15, change: 0.1}]
              limited_growth: {summary: Growth of at most 10% a period, value: {max_growth: 0.1}}
      responses:
        '200':
          description: The path.
          content:
            application/json:
              schema:
                allOf: [{$ref: '#/components/schemas/Answer'}]
                properties:
                  result: {$ref: '#/components/schemas/SizeCeilingPathResult'}
                  diagnostics: {$ref: '#/components/schemas/Residual'}
            text/csv: {schema: {type: string}}
        '202': {$ref: '#/components/responses/Accepted'}
        default: {$ref: '#/components/responses/Problem'}
      x-tables:
        path: /path
      x-headlines:
        - {value: /periods_to_converge}
        - {value: /gamma}
      x-charts:
        - title: Relative size
          description: The critical size over the book, so a larger number is a smaller bank.
          type: line
          table: path
          x: period
          y: [relative_size_1, relative_size_2]
          y_label: Critical size over book
          marks: [{y: 2, label: Optimum}]
        - title: Books and ceilings
          type: line
          table: path
          x: period
          y: [size_1, ceiling_1, size_2, ceiling_2]
          y_label: Currency
          dashed: [ceiling_1, ceiling_2]
        - title: Loan rates
          type: line
          table: path
          x: period
          y: [loan_rate_1, loan_rate_2]
          y_label: Loan rate
          y_format: percent
        - title: Elasticities
          type: line
          table: path
          x: period
          y: [own_elasticity_1, own_elasticity_2, cross_elasticity_1, cross_elasticity_2]
          multiples: true
  /v1/models/size-ceiling/roster:
    post:
      tags: [size-ceiling]
      operationId: sizeCeilingRoster
      summary: Which banks must shrink, and what happens to each market?
      description: >-
        The ceilings of every bank in the markets where it lends, and each market's credit and concentration as the
        banks follow them. Books times periods may be at most 20 million. Warnings: critical_size_assumed,
        bank_without_loans, beyond_critical_size, still_converging.
      parameters:
        - $ref: '#/components/parameters/Prefer'
        - $ref: '#/components/parameters/Format'
        - $ref: '#/components/parameters/Table'
        - $ref: '#/components/parameters/Column'
        - $ref: '#/components/parameters/Decimal'
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/SizeCeilingRoster'}
            examples:
              three_banks: {summary: Three banks around the optimum, value: {}}
              national_system:
                summary: An invented system in three markets
                value:
                  correlated: true
                  max_growth: 0.15
                  periods: 30
                  markets: {mortgages: {critical_size: 500}, corporate: {critical_size: 300}, consumer: {critical_size: 80}}
                  banks:
                    - {name: Harbour, loans: {mortgages: 470, corporate: 260, consumer: 35}}
                    - {name: Meadow, loans: {mortgages: 280, corporate: 120, consumer: 66}}
                    - {name: Quarry, loans: {corporate: 150}}
                    - {name: Summit, loans: {mortgages: 60, consumer: 12}}
          text/csv:
            schema:
              type: string
              description: >-
                A row for each bank, named under name, bank or institution, and a column for each market: those that
                column picks, or else every column of numbers but id, code, rank, year and date. In the query,
                markets.Mortgages.critical_size=500 sets the critical size of the column with that heading.
            example: |
              Bank,Mortgages,Corporate
              Harbour,470,260
              Quarry,,150
      responses:
        '200':
          description: The ceilings, the markets and the projection.
          content:
            application/json:
              schema:
                allOf: [{$ref: '#/components/schemas/Answer'}]
                properties:
                  result: {$ref: '#/components/schemas/SizeCeilingRosterResult'}
                  diagnostics: {$ref: '#/components/schemas/Residual'}
            text/csv: {schema: {type: string}}
        '202': {$ref: '#/components/responses/Accepted'}
        default: {$ref: '#/components/responses/Problem'}
      x-tables:
        ceilings: /ceilings
        markets: /markets
        projection: /projection
      x-headlines:
        - {value: /markets/total_size/0, label: 'Credit in {/markets/market/0}'}
        - {value: /markets/total_size/1, label: 'Credit in {/markets/market/1}'}
        - {value: /markets/required_reduction/0, label: 'To shed in {/markets/market/0}'}
        - {value: /markets/required_reduction/1, label: 'To shed in {/markets/market/1}'}
      x-charts:
        - title: Each book against its ceiling
          type: bar
          table: ceilings
          choose: market
          x: bank
          y: [size, ceiling]
          y_label: Currency
          sorted: true
        - title: Credit in each market
          type: line
          table: projection
          series: market
          x: period
          y: [total_size]
        - title: Concentration of each market
          type: line
          table: projection
          series: market
          x: period
          y: [herfindahl]
  /v1/models/size-ceiling/multipliers:
    post:
      tags: [size-ceiling]
      operationId: sizeCeilingMultipliers
      summary: Why is half the critical size the optimum?
      description: >-
        The credit multiplier at each horizon, and the relative size at which it is stationary. That is 2 only if the
        other book obeys the paper's equation 2. Warning: no_stationary_size. The residual is the relative error of
        the condition for a stationary size.
      parameters:
        - $ref: '#/components/parameters/Prefer'
        - $ref: '#/components/parameters/Format'
        - $ref: '#/components/parameters/Table'
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/SizeCeilingMultipliers'}
            examples:
              optimum: {summary: The multipliers at the optimum (section 2.1), value: {}}
              fixed_other_book: {summary: With the other book held at half the critical size, value: {other_size: 0.5}}
      responses:
        '200':
          description: The multipliers.
          content:
            application/json:
              schema:
                allOf: [{$ref: '#/components/schemas/Answer'}]
                properties:
                  result: {$ref: '#/components/schemas/SizeCeilingMultipliersResult'}
                  diagnostics: {$ref: '#/components/schemas/Residual'}
            text/csv: {schema: {type: string}}
        '202': {$ref: '#/components/responses/Accepted'}
        default: {$ref: '#/components/responses/Problem'}
      x-tables:
        horizons: /horizons
      x-headlines:
        - {value: /horizons/multiplier/1, label: Multiplier over one period}
        - {value: /horizons/stationary_relative_size/1, label: Stationary relative size over one period}
      x-charts:
        - title: The credit multiplier
          type: line
          table: horizons
          x: horizon
          y: [multiplier]
          y_scale: log
        - title: Where the multiplier is stationary
          type: line
          table: horizons
          x: horizon
          y: [stationary_relative_size]
          marks: [{y: 2, label: The paper's optimum}]
  /v1/models/size-ceiling/estimate:
    post:
      tags: [size-ceiling]
      operationId: sizeCeilingEstimate
      summary: What relative size does the growth of a loan series imply?
      description: >-
        The relative size at which the paper's equation 4 equals a series' mean growth over each horizon: its table 1,
        for any data. The last value of each month is used, and nothing is interpolated. Warnings: missing_values,
        horizon_dropped. The residual is that of the equation, in logarithms.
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
            schema: {$ref: '#/components/schemas/SizeCeilingEstimate'}
            examples:
              two_series:
                summary: Sixty years of two invented series
                value:
                  series:
                    - name: business
                      date: ['1960', '1962', '1964', '1966', '1968', '1970', '1972', '1974', '1976', '1978',
                        '1980', '1982', '1984', '1986', '1988', '1990', '1992', '1994', '1996', '1998',
                        '2000', '2002', '2004', '2006', '2008', '2010', '2012', '2014', '2016', '2018',
                        '2020']
                      value: [40.0, 49.8, 60.0, 68.7, 75.2, 80.3, 86.7, 97.2, 114.8, 141.4, 176.6, 216.4,
                        253.6, 282.4, 303.6, 324.9, 357.6, 413.1, 500.9, 624.5, 774.5, 926.8, 1054.1, 1146.9,
                        1224.6, 1327.0, 1499.8, 1784.3, 2206.3, 2753.7, 3355.8]
                    - name: property
                      date: ['1960', '1962', '1964', '1966', '1968', '1970', '1972', '1974', '1976', '1978',
                        '1980', '1982', '1984', '1986', '1988', '1990', '1992', '1994', '1996', '1998',
                        '2000', '2002', '2004', '2006', '2008', '2010', '2012', '2014', '2016', '2018',
                        '2020']
                      value: [25.0, 31.1, 38.6, 47.7, 58.7, 72.2, 88.3, 107.8, 131.2, 159.1, 192.3, 231.7,
                        278.2, 333.1, 397.5, 472.9, 560.8, 662.8, 780.9, 917.2, 1073.7, 1253.0, 1457.5,
                        1690.0, 1953.3, 2250.4, 2584.5, 2958.6, 3376.1, 3840.2, 4354.1]
              optimal_growth:
                summary: Growth by a factor of 2.25 in a period gives the optimum
                value: {max_horizon: 1, series: [{name: loans, date: ['2000', '2010', '2020'], value: [100, 225, 506.25]}]}
          text/csv:
            schema:
              type: string
              description: >-
                Dated series of loans outstanding, wide or long, as FRED, the ECB, the BIS, the Bundesbank or the
                Banque de France export them. All are used unless column picks some.
            example: |
              DATE,LOANS
              2000-01-01,100
              2010-01-01,210
              2020-01-01,395
      responses:
        '200':
          description: The estimates, and what was read.
          content:
            application/json:
              schema:
                allOf: [{$ref: '#/components/schemas/Answer'}]
                properties:
                  result: {$ref: '#/components/schemas/SizeCeilingEstimateResult'}
                  diagnostics: {$ref: '#/components/schemas/Residual'}
            text/csv: {schema: {type: string}}
        '202': {$ref: '#/components/responses/Accepted'}
        default: {$ref: '#/components/responses/Problem'}
      x-tables:
        estimates: /estimates
        series: /series
      x-headlines:
        - {value: /estimates/relative_size/0, label: 'Relative size of {/estimates/series/0}, shortest horizon'}
        - {value: /estimates/implied_critical_size/0, label: 'Implied critical size of {/estimates/series/0}'}
      x-charts:
        - title: Empirical relative size (table 1)
          type: line
          table: estimates
          series: series
          x: years
          y: [relative_size]
          marks: [{y: 2, label: Optimum}]
components:
  schemas:
    LoanSize: {type: number, minimum: 1e-12, maximum: 1e18, x-unit: currency}
    LoanOwnWeight:
      type: number
      minimum: 0
      maximum: 1
      default: 1
      title: Own weight
      description: The weight of a market's own book in its variance (alpha). Only the correlated rule uses it.
      x-unit: fraction
    SizeCeilingName: {type: string, minLength: 1, maxLength: 200}
    SizeCeilingCorrelated:
      type: boolean
      default: false
      title: Correlated rule
      description: Whether the supervisor watches a bank's markets together, or each alone.
    SizeCeilingMarket:
      type: object
      additionalProperties: false
      properties:
        critical_size:
          $ref: '#/components/schemas/LoanSize'
          default: 1
          x-slider: [0.25, 4]
          title: Critical size
          description: The book beyond which a bank is too big to be disciplined (M).
          x-unit: currency
        size:
          $ref: '#/components/schemas/LoanSize'
          x-slider: [0.01, 1]
          title: Loan book
          description: >-
            The bank's loans in this market (A). By default half the critical size; in a path, a fifth of it in market
            1.
          x-unit: currency
        own_weight: {$ref: '#/components/schemas/LoanOwnWeight'}
    SizeCeilingBank:
      type: object
      properties:
        market_1:
          $ref: '#/components/schemas/SizeCeilingMarket'
          default: {}
          title: Market 1
          description: The bank's first loan market.
        market_2:
          $ref: '#/components/schemas/SizeCeilingMarket'
          default: {}
          title: Market 2
          description: Its second, in the same currency unit.
        deposit_rate:
          type: number
          minimum: 0
          maximum: 2
          default: 0.02
          x-slider: [0, 0.1]
          x-hint: 2% is written 0.02, or 1.02 as a gross rate
          title: Deposit rate
          description: The cost of funds (R_D), net or gross. The loan rates are of the same kind.
          x-unit: rate
        correlated: {$ref: '#/components/schemas/SizeCeilingCorrelated'}
    SizeCeilingDynamics:
      type: object
      properties:
        max_growth:
          type: [number, 'null']
          exclusiveMinimum: 0
          maximum: 100
          default: null
          x-slider: [0.01, 1]
          title: Fastest growth
          description: How much a book can grow in a period; null for no limit.
          x-unit: fraction per period
        tolerance:
          type: number
          minimum: 1e-9
          maximum: 0.5
          default: 0.001
          x-slider: [0.0001, 0.05]
          title: Tolerance
          description: How far from half the critical size, as a share of that half, counts as the optimum.
          x-unit: fraction
    SizeCeilingCeiling:
      type: object
      allOf: [{$ref: '#/components/schemas/SizeCeilingBank'}]
      unevaluatedProperties: false
    SizeCeilingShock:
      type: object
      additionalProperties: false
      required: [period, change]
      properties:
        period:
          type: integer
          minimum: 0
          maximum: 10000
          title: Period
          description: When it strikes, from 0 to periods.
          x-unit: period
        market:
          type: integer
          minimum: 1
          maximum: 2
          default: 1
          title: Market
          description: Which book it strikes.
          x-unit: number
        change:
          type: number
          minimum: -0.99
          maximum: 10
          title: Change
          description: 0.1 makes the book 10% larger.
          x-unit: fraction
    SizeCeilingPath:
      type: object
      allOf: [{$ref: '#/components/schemas/SizeCeilingBank'}, {$ref: '#/components/schemas/SizeCeilingDynamics'}]
      unevaluatedProperties: false
      properties:
        periods:
          type: integer
          minimum: 1
          maximum: 10000
          default: 50
          x-slider: [1, 100]
          title: Periods
          description: How long to follow the bank.
          x-unit: periods
        shocks:
          type: array
          maxItems: 1000
          default: []
          items: {$ref: '#/components/schemas/SizeCeilingShock'}
          title: Shocks
          description: Sudden changes in a book. They may not take it outside 1e-100 to 1e100.
    SizeCeilingRosterBank:
      type: object
      additionalProperties: false
      required: [name, loans]
      properties:
        name:
          $ref: '#/components/schemas/SizeCeilingName'
          title: Name
          description: No two banks may share one.
        loans:
          type: object
          maxProperties: 1000
          propertyNames: {$ref: '#/components/schemas/SizeCeilingName'}
          additionalProperties: {type: [number, 'null'], minimum: 0, maximum: 1e18, x-unit: currency}
          title: Loans
          description: >-
            The book in each market, by its name: at least 1e-12, or 0 or null where the bank does not lend.
          x-unit: currency
    SizeCeilingRosterMarket:
      type: object
      additionalProperties: false
      properties:
        critical_size:
          type: [number, 'null']
          minimum: 1e-12
          maximum: 1e18
          default: null
          title: Critical size
          description: >-
            The supervisor's choice (M). Null takes the market's largest book, with a warning, or 1 for the default
            banks.
          x-unit: currency
        own_weight: {$ref: '#/components/schemas/LoanOwnWeight'}
    SizeCeilingRoster:
      type: object
      allOf: [{$ref: '#/components/schemas/SizeCeilingDynamics'}]
      unevaluatedProperties: false
      properties:
        banks:
          type: array
          minItems: 1
          maxItems: 100000
          items: {$ref: '#/components/schemas/SizeCeilingRosterBank'}
          title: Banks
          description: Each with its loan books. Together they may lend in up to 50 markets.
          default:
            - {name: small, loans: {market_1: 0.2, market_2: 0.5}}
            - {name: below, loans: {market_1: 0.45, market_2: 0.5}}
            - {name: above, loans: {market_1: 0.55, market_2: 0.5}}
        markets:
          type: object
          default: {}
          maxProperties: 1000
          propertyNames: {$ref: '#/components/schemas/SizeCeilingName'}
          additionalProperties: {$ref: '#/components/schemas/SizeCeilingRosterMarket'}
          title: Markets
          description: Settings by the name of a market in which some bank lends.
        periods:
          type: integer
          minimum: 1
          maximum: 200
          default: 20
          title: Periods
          description: How far to project.
          x-unit: periods
        correlated: {$ref: '#/components/schemas/SizeCeilingCorrelated'}
    SizeCeilingMultipliers:
      type: object
      additionalProperties: false
      properties:
        relative_size:
          type: number
          minimum: 1.001
          maximum: 100
          default: 2
          x-slider: [1.1, 6]
          title: Relative size
          description: The bank's size in market 1 (k). A larger number is a smaller bank.
          x-unit: critical size over book
        max_horizon:
          type: integer
          minimum: 0
          maximum: 50
          default: 6
          title: Longest horizon
          description: There is a row for each horizon from 0 to this (T).
          x-unit: periods
        other_size:
          type: [number, 'null']
          minimum: 0
          maximum: 1e6
          default: null
          x-slider: [0, 3]
          title: Other book
          description: >-
            The book in market 2 (a): 0, or at least 1e-12. Null takes it from equation 2 at each horizon, where it
            can be negative.
          x-unit: share of market 1's critical size
    LoanSeriesDate:
      type: string
      maxLength: 40
      x-hint: A date is text, such as "2019", "2019-Q1", "2019-03" or "2019-03-31"
    LoanSeriesValue:
      type: [number, 'null']
      minimum: 1e-12
      maximum: 1e18
      x-hint: Loans outstanding are positive. If a file also holds growth rates or flows, pick the loans with column
    LoanSeries:
      type: object
      additionalProperties: false
      required: [name, date, value]
      properties:
        name:
          type: string
          minLength: 1
          maxLength: 1000
          title: Name
          description: No two series may share one.
        date:
          type: array
          maxItems: 1000000
          x-limit: true
          items: {$ref: '#/components/schemas/LoanSeriesDate'}
          title: Dates
          description: >-
            As 2019, 2019-Q1, 2019-03 or 2019-03-31, from 1800 to 2099, in any order. Each stands for its first day.
        value:
          type: array
          maxItems: 1000000
          x-limit: true
          items: {$ref: '#/components/schemas/LoanSeriesValue'}
          title: Loans
          description: Outstanding at each date; null where missing.
          x-unit: currency
    SizeCeilingEstimate:
      type: object
      additionalProperties: false
      required: [series]
      properties:
        series:
          type: array
          minItems: 1
          maxItems: 200
          items: {$ref: '#/components/schemas/LoanSeries'}
          title: Series
          description: Loan series of any frequency, with up to a million values in all.
        start:
          type: [string, 'null']
          maxLength: 40
          default: null
          title: Start
          description: The first date to use, such as 1947 or 1947-Q2; null for no bound.
        end:
          type: [string, 'null']
          maxLength: 40
          default: null
          title: End
          description: The last date to use. A year, quarter or month counts to its last day.
        period_years:
          type: integer
          minimum: 1
          maximum: 50
          default: 10
          title: Length of a period
          description: The paper's policy period is ten years.
          x-unit: years
        max_horizon:
          type: integer
          minimum: 1
          maximum: 50
          default: 6
          title: Longest horizon
          description: There is a row for each horizon from 1 to this that the data span (T).
          x-unit: periods
        as_published:
          type: boolean
          default: false
          title: As published
          description: Reverses the sign of k^-T in equation 4, which reproduces the printed table 1.
    SizeCeilingCeilingResult:
      type: object
      required: [gamma, market_size_ratio, markets, terms]
      properties:
        gamma:
          type: number
          title: Gamma
          description: The rule's strength, set so that half the critical size is a resting point.
          x-unit: factor
        market_size_ratio:
          type: number
          title: Ratio of the markets
          description: The critical size of market 1 over that of market 2 (theta).
          x-unit: ratio
        markets:
          type: object
          title: Markets
          description: A row for each market.
          required: [market, size, relative_size, ceiling, ceiling_relative_size, multiplier, own_elasticity,
            cross_elasticity, rate_markup, loan_rate, correlation_factor]
          properties:
            market:
              $ref: '#/components/schemas/Counts'
              title: Market
              description: 1 and 2.
              x-unit: number
            size:
              $ref: '#/components/schemas/Numbers'
              title: Loan book
              description: The bank's loans (A).
              x-unit: currency
            relative_size:
              $ref: '#/components/schemas/Numbers'
              title: Relative size
              description: 2 at the optimum (k).
              x-unit: critical size over book
            ceiling:
              $ref: '#/components/schemas/Numbers'
              title: Ceiling
              description: The largest book allowed next period (C).
              x-unit: currency
            ceiling_relative_size:
              $ref: '#/components/schemas/Numbers'
              title: Relative size of the ceiling
              description: The relative size of a book at the ceiling.
              x-unit: critical size over ceiling
            multiplier:
              $ref: '#/components/schemas/Numbers'
              title: Multiplier
              description: The ceiling over the book.
              x-unit: factor
            own_elasticity:
              $ref: '#/components/schemas/Numbers'
              title: Own elasticity
              description: The derivative of the ceiling with respect to its own book.
              x-unit: ratio
            cross_elasticity:
              $ref: '#/components/schemas/Numbers'
              title: Cross elasticity
              description: The derivative of the ceiling with respect to the other book.
              x-unit: ratio
            rate_markup:
              $ref: '#/components/schemas/Numbers'
              title: Rate markup
              description: The loan rate over the deposit rate. Null if no positive rates exist.
              x-unit: factor
            loan_rate:
              $ref: '#/components/schemas/Numbers'
              title: Loan rate
              description: At which a marginal loan breaks even (R). Null with the markup.
              x-unit: rate
            correlation_factor:
              $ref: '#/components/schemas/Numbers'
              title: Correlation factor
              description: By which the correlated rule lifts the ceiling at a given gamma (h).
              x-unit: factor
        terms:
          type: object
          title: Terms
          description: The first ten terms of the product that makes the correlation factor.
          required: [term, correlation_reach, log_contribution_1, log_contribution_2]
          properties:
            term:
              $ref: '#/components/schemas/Counts'
              title: Term
              description: Counted from 0 (j).
              x-unit: index
            correlation_reach:
              $ref: '#/components/schemas/Numbers'
              title: Reach
              description: The largest correlation that the terms up to this one scan.
              x-unit: correlation
            log_contribution_1:
              $ref: '#/components/schemas/Numbers'
              title: Market 1
              description: This term's part of the logarithm of market 1's correlation factor.
              x-unit: logarithm
            log_contribution_2:
              $ref: '#/components/schemas/Numbers'
              title: Market 2
              description: The same for market 2.
              x-unit: logarithm
    SizeCeilingPathResult:
      type: object
      required: [gamma, periods_to_converge, path]
      properties:
        gamma:
          type: number
          title: Gamma
          description: The rule's strength, set so that half the critical size is a resting point.
          x-unit: factor
        periods_to_converge:
          type: [integer, 'null']
          title: Periods to converge
          description: >-
            From the last shock, or the start, until both books stay at the optimum. Null if they end off it.
          x-unit: periods
        path:
          type: object
          title: Path
          description: A row for each period, after its shocks.
          required: [period, size_1, relative_size_1, ceiling_1, ceiling_relative_size_1, multiplier_1,
            own_elasticity_1, cross_elasticity_1, rate_markup_1, loan_rate_1, size_2, relative_size_2, ceiling_2,
            ceiling_relative_size_2, multiplier_2, own_elasticity_2, cross_elasticity_2, rate_markup_2, loan_rate_2]
          properties:
            period:
              $ref: '#/components/schemas/Counts'
              title: Period
              description: Counted from 0.
              x-unit: period
            size_1:
              $ref: '#/components/schemas/Numbers'
              title: Loan book, market 1
              description: The bank's loans (A).
              x-unit: currency
            relative_size_1:
              $ref: '#/components/schemas/Numbers'
              title: Relative size, market 1
              description: 2 at the optimum (k).
              x-unit: critical size over book
            ceiling_1:
              $ref: '#/components/schemas/Numbers'
              title: Ceiling, market 1
              description: The largest book allowed next period (C).
              x-unit: currency
            ceiling_relative_size_1:
              $ref: '#/components/schemas/Numbers'
              title: Relative size of the ceiling, market 1
              description: The relative size of a book at the ceiling.
              x-unit: critical size over ceiling
            multiplier_1:
              $ref: '#/components/schemas/Numbers'
              title: Multiplier, market 1
              description: The ceiling over the book.
              x-unit: factor
            own_elasticity_1:
              $ref: '#/components/schemas/Numbers'
              title: Own elasticity, market 1
              description: The derivative of the ceiling with respect to its own book.
              x-unit: ratio
            cross_elasticity_1:
              $ref: '#/components/schemas/Numbers'
              title: Cross elasticity, market 1
              description: The derivative of the ceiling with respect to the other book.
              x-unit: ratio
            rate_markup_1:
              $ref: '#/components/schemas/Numbers'
              title: Rate markup, market 1
              description: The loan rate over the deposit rate. Null if no positive rates exist.
              x-unit: factor
            loan_rate_1:
              $ref: '#/components/schemas/Numbers'
              title: Loan rate, market 1
              description: At which a marginal loan breaks even (R). Null with the markup.
              x-unit: rate
            size_2:
              $ref: '#/components/schemas/Numbers'
              title: Loan book, market 2
              description: The bank's loans (A).
              x-unit: currency
            relative_size_2:
              $ref: '#/components/schemas/Numbers'
              title: Relative size, market 2
              description: 2 at the optimum (k).
              x-unit: critical size over book
            ceiling_2:
              $ref: '#/components/schemas/Numbers'
              title: Ceiling, market 2
              description: The largest book allowed next period (C).
              x-unit: currency
            ceiling_relative_size_2:
              $ref: '#/components/schemas/Numbers'
              title: Relative size of the ceiling, market 2
              description: The relative size of a book at the ceiling.
              x-unit: critical size over ceiling
            multiplier_2:
              $ref: '#/components/schemas/Numbers'
              title: Multiplier, market 2
              description: The ceiling over the book.
              x-unit: factor
            own_elasticity_2:
              $ref: '#/components/schemas/Numbers'
              title: Own elasticity, market 2
              description: The derivative of the ceiling with respect to its own book.
              x-unit: ratio
            cross_elasticity_2:
              $ref: '#/components/schemas/Numbers'
              title: Cross elasticity, market 2
              description: The derivative of the ceiling with respect to the other book.
              x-unit: ratio
            rate_markup_2:
              $ref: '#/components/schemas/Numbers'
              title: Rate markup, market 2
              description: The loan rate over the deposit rate. Null if no positive rates exist.
              x-unit: factor
            loan_rate_2:
              $ref: '#/components/schemas/Numbers'
              title: Loan rate, market 2
              description: At which a marginal loan breaks even (R). Null with the markup.
              x-unit: rate
    SizeCeilingRosterResult:
      type: object
      required: [ceilings, markets, projection]
      properties:
        ceilings:
          type: object
          title: Ceilings
          description: A row for each bank and market in which it lends.
          required: [bank, market, size, relative_size, gamma, ceiling, headroom, status, periods_to_converge]
          properties:
            bank:
              $ref: '#/components/schemas/Texts'
              title: Bank
              description: In the order given.
            market:
              $ref: '#/components/schemas/Texts'
              title: Market
              description: Sorted by the bytes of the name.
            size:
              $ref: '#/components/schemas/Numbers'
              title: Loan book
              description: The bank's loans (A).
              x-unit: currency
            relative_size:
              $ref: '#/components/schemas/Numbers'
              title: Relative size
              description: 2 at the optimum (k).
              x-unit: critical size over book
            gamma:
              $ref: '#/components/schemas/Numbers'
              title: Gamma
              description: The rule's strength, which depends on the markets in which the bank lends.
              x-unit: factor
            ceiling:
              $ref: '#/components/schemas/Numbers'
              title: Ceiling
              description: The largest book allowed next period (C).
              x-unit: currency
            headroom:
              $ref: '#/components/schemas/Numbers'
              title: Headroom
              description: The ceiling less the book. Below 0 the book must shrink.
              x-unit: currency
            status:
              $ref: '#/components/schemas/Texts'
              title: Status
              description: The first that holds of beyond_critical, at_optimum, above_optimum and below_optimum.
            periods_to_converge:
              $ref: '#/components/schemas/Numbers'
              title: Periods to converge
              description: Until all the bank's books stay at the optimum. Null if one ends off it.
              x-unit: periods
        markets:
          type: object
          title: Markets
          description: A row for each market.
          required: [market, critical_size, banks, total_size, total_ceiling, required_reduction,
            neutral_critical_size]
          properties:
            market:
              $ref: '#/components/schemas/Texts'
              title: Market
              description: Sorted by the bytes of the name.
            critical_size:
              $ref: '#/components/schemas/Numbers'
              title: Critical size
              description: As given or assumed (M).
              x-unit: currency
            banks:
              $ref: '#/components/schemas/Counts'
              title: Banks
              description: How many lend here.
              x-unit: banks
            total_size:
              $ref: '#/components/schemas/Numbers'
              title: Total credit
              description: The sum of the books.
              x-unit: currency
            total_ceiling:
              $ref: '#/components/schemas/Numbers'
              title: Total ceiling
              description: The sum of the ceilings.
              x-unit: currency
            required_reduction:
              $ref: '#/components/schemas/Numbers'
              title: Required reduction
              description: What the books above their ceilings must shed.
              x-unit: currency
            neutral_critical_size:
              $ref: '#/components/schemas/Numbers'
              title: Neutral critical size
              description: 'Twice the mean book: the choice that in the end leaves total credit as it is.'
              x-unit: currency
        projection:
          type: object
          title: Projection
          description: A row for each period and market, as every bank lends up to its ceilings.
          required: [period, market, total_size, herfindahl]
          properties:
            period:
              $ref: '#/components/schemas/Counts'
              title: Period
              description: Counted from 0.
              x-unit: period
            market:
              $ref: '#/components/schemas/Texts'
              title: Market
              description: Sorted by the bytes of the name.
            total_size:
              $ref: '#/components/schemas/Numbers'
              title: Total credit
              description: The sum of the books.
              x-unit: currency
            herfindahl:
              $ref: '#/components/schemas/Numbers'
              title: Herfindahl index
              description: The sum of the banks' squared shares of the market.
              x-unit: fraction
    SizeCeilingMultipliersResult:
      type: object
      required: [horizons]
      properties:
        horizons:
          type: object
          title: Horizons
          description: A row for each horizon.
          required: [horizon, multiplier, total_size, other_size, stationary_relative_size]
          properties:
            horizon:
              $ref: '#/components/schemas/Counts'
              title: Horizon
              description: Counted from 0 (T).
              x-unit: periods
            multiplier:
              $ref: '#/components/schemas/Numbers'
              title: Credit multiplier
              description: Over this horizon (F).
              x-unit: factor
            total_size:
              $ref: '#/components/schemas/Numbers'
              title: Both books
              description: The bank's whole size (x + a).
              x-unit: share of market 1's critical size
            other_size:
              $ref: '#/components/schemas/Numbers'
              title: Other book
              description: As given, or from equation 2 (a).
              x-unit: share of market 1's critical size
            stationary_relative_size:
              $ref: '#/components/schemas/Numbers'
              title: Stationary relative size
              description: >-
                Where the multiplier is least, with the other book fixed. Null at horizon 0, or unless that book is
                positive.
              x-unit: critical size over book
    SizeCeilingEstimateResult:
      type: object
      required: [estimates, series]
      properties:
        estimates:
          type: object
          title: Estimates
          description: A row for each series and horizon that has a window.
          required: [series, horizon, years, windows, mean_growth, relative_size, implied_critical_size]
          properties:
            series:
              $ref: '#/components/schemas/Texts'
              title: Series
              description: In the order given.
            horizon:
              $ref: '#/components/schemas/Counts'
              title: Horizon
              description: Counted from 1 (T).
              x-unit: periods
            years:
              $ref: '#/components/schemas/Counts'
              title: Horizon in years
              description: The length of a window.
              x-unit: years
            windows:
              $ref: '#/components/schemas/Counts'
              title: Windows
              description: The pairs of months with values that are this far apart.
              x-unit: count
            mean_growth:
              $ref: '#/components/schemas/Numbers'
              title: Mean growth
              description: The arithmetic mean of the later value over the earlier.
              x-unit: factor
            relative_size:
              $ref: '#/components/schemas/Numbers'
              title: Relative size
              description: At which the multiplier equals the mean growth (k).
              x-unit: critical size over book
            implied_critical_size:
              $ref: '#/components/schemas/Numbers'
              title: Implied critical size
              description: The relative size times the series' last value.
              x-unit: currency
        series:
          type: object
          title: Series
          description: What was read from start to end, before the thinning to one value a month.
          required: [name, observations, missing, first_date, first_value, last_date, last_value]
          properties:
            name:
              $ref: '#/components/schemas/Texts'
              title: Series
              description: In the order given.
            observations:
              $ref: '#/components/schemas/Counts'
              title: Observations
              description: The values that are not null.
              x-unit: count
            missing:
              $ref: '#/components/schemas/Counts'
              title: Missing
              description: The values that are null.
              x-unit: count
            first_date:
              $ref: '#/components/schemas/Texts'
              title: First date
              description: Of an observation, as YYYY-MM-DD; null if there is none.
            first_value:
              $ref: '#/components/schemas/Numbers'
              title: First value
              description: On the first date.
              x-unit: currency
            last_date:
              $ref: '#/components/schemas/Texts'
              title: Last date
              description: Of an observation, as YYYY-MM-DD; null if there is none.
            last_value:
              $ref: '#/components/schemas/Numbers'
              title: Last value
              description: On the last date.
              x-unit: currency
