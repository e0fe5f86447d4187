openapi: 3.1.0
info:
  title: macroprud
  version: 0.1.0
  summary: Answers to macroprudential policy questions.
  description: >-
    POST a scenario to an analysis and get its answer. `{}` is the paper's own calibration, except where an analysis
    needs your data. A scenario of single values may also be sent by GET, as a query. Rates and ratios are fractions
    unless a name ends in `_percent` or `_bp`. A value that does not exist is null.
  license: {name: GNU General Public License v3.0 or later, identifier: GPL-3.0-or-later}
servers:
  - url: .
security:
  - {}
  - token: []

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
  - name: dsge
    description: >-
      Your own macroeconomic model, as a Dynare .mod file. Send it unchanged, with other parameter values if you like, and
      get the steady state, responses, moments, nonlinear paths and optimal rules that Dynare 5.3 would give, with no MATLAB.
      The text is only ever read as data.
    x-model:
      title: Your own Dynare model
      question: What does a shock, a requirement or a rule do in the model that we already use?
      citation: >-
        Adjemian et al. (2022), Dynare: Reference Manual, version 5; Blanchard & Kahn (1980); Klein (2000).
      departures:
        - A file is read up to its first solving command. Stochastic models are solved at first order, and never estimated.
        - Of MATLAB, only scalar assignments and tables sent in files are honoured. What could change the answer is refused.
        - Steady states and paths are solved to rounding error, where Dynare stops at residuals of 6e-6 and 1e-5.
        - A changed parameter acts as if the file had been edited, so the parameters derived from it follow.
        - Variances below 1e-12 are reported, where Dynare prints 0.
  - name: studies
    description: Sweeps and searches, which solve any analysis many times.
  - name: catalogue
    description: What can be asked.
  - name: jobs
    description: Solves that are waiting, running or over. A job and its result share an id.
  - name: results
    description: Stored answers.
  - name: service
    description: The contract, the console and monitoring.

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
      x-first: [banks]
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
      x-first: [banks]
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
  /v1/models/dsge/impulse-response:
    post:
      tags: [dsge]
      operationId: dsgeImpulseResponse
      summary: How does the economy respond to each shock?
      description: >-
        First-order responses to one standard deviation of each shock, as deviations from the steady state in each
        variable's own units. A shock also moves the correlated shocks declared after it. Warnings: no_shocks,
        constraint_ignored, first_order_only, and those of check.
      parameters:
        - $ref: '#/components/parameters/Prefer'
        - $ref: '#/components/parameters/Format'
        - $ref: '#/components/parameters/Table'
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/DsgeImpulseResponse'}
            examples:
              bank_loss:
                summary: Banks lose capital
                value:
                  model: |
                    // Banks that are short of capital widen their spread.
                    var output inflation rate spread capital;
                    varexo e_loss e_demand e_cost;
                    parameters phi_inflation phi_output penalty;
                    phi_inflation = 1.5; phi_output = 0.25; penalty = 0.2;
                    model(linear);
                      output = 0.5*output(+1) + 0.45*output(-1) - 0.2*(rate + spread - inflation(+1)) + e_demand;
                      inflation = 0.6*inflation(+1) + 0.39*inflation(-1) + 0.05*output + e_cost;
                      rate = 0.7*rate(-1) + 0.3*(phi_inflation*inflation + phi_output*output);
                      spread = -penalty*capital;
                      capital = 0.85*capital(-1) + 0.3*spread(-1) + 0.1*output - e_loss;
                    end;
                    shocks; var e_loss = 1; var e_demand = 0.3^2; var e_cost = 0.1^2; end;
              decision_rules:
                summary: A growth model with banks, and its decision rules
                value:
                  model: |
                    // Growth, with a bank that pays for straying from a capital requirement.
                    var consumption loans output equity loan_rate deposit_rate ratio;
                    varexo requirement loss;
                    parameters beta alpha delta penalty payout;
                    beta = 0.99; alpha = 0.33; delta = 0.025; penalty = 10; payout = 0.06;
                    model;
                      1/consumption = beta*deposit_rate/consumption(+1);
                      loan_rate = alpha*output(+1)/loans + 1 - delta;
                      loan_rate = deposit_rate + 0.005 - penalty*(ratio - requirement)*ratio^2;
                      equity = (1 - payout)*equity(-1) + (loan_rate(-1) - 1 - loss)*loans(-1)
                        - (deposit_rate(-1) - 1)*(loans(-1) - equity(-1));
                      ratio = equity/loans;
                      output = loans(-1)^alpha;
                      output = consumption + loans - (1 - delta)*loans(-1);
                    end;
                    initval;
                      requirement = 0.09; loans = 22; output = 3; consumption = 2; equity = 2; ratio = 0.1;
                      loan_rate = 1; deposit_rate = 1;
                    end;
                  shock_std_dev: {loss: 0.002}
                  decision_rules: true
          text/plain:
            schema: {$ref: '#/components/schemas/DsgeText'}
      responses:
        '200':
          description: The answer.
          content:
            application/json:
              schema:
                allOf: [{$ref: '#/components/schemas/Answer'}]
                properties:
                  result: {$ref: '#/components/schemas/DsgeImpulseResponseResult'}
                  diagnostics: {$ref: '#/components/schemas/DsgeDiagnostics'}
            text/csv: {schema: {type: string}}
        '202': {$ref: '#/components/responses/Accepted'}
        '422':
          description: The scenario or the model is at fault.
          content:
            application/problem+json:
              schema: {$ref: '#/components/schemas/DsgeProblem'}
        default: {$ref: '#/components/responses/Problem'}
      x-tables:
        responses:
          each: /irf
          key: shock
          columns: {period: /period, '*': ./*}
        steady_state:
          each: /steady_state
          key: variable
          columns: {value: .}
        decision_rules:
          each: /decision_rules
          key: variable
          columns: {'*': ./*}
      x-headlines: []
      x-charts:
        - title: Responses to the shock
          description: Period 0 is the impact.
          type: line
          table: responses
          choose: shock
          x: period
          y: ['*']
          multiples: true
          marks: [{y: 0}]
          x_label: Period
          y_label: Deviation from the steady state
  /v1/models/dsge/check:
    post:
      tags: [dsge]
      operationId: dsgeCheck
      summary: Has the model one stable solution, and if not, where is the fault?
      description: >-
        The verdict of Blanchard and Kahn, with the roots and the suspect equations and variables. Any file that can be
        read gets an answer. Warnings: guess_replaced, steady_state_not_unique, steady_state_unchecked, and those of the
        text, such as rest_ignored, matlab_skipped and unused_shock.
      parameters:
        - $ref: '#/components/parameters/Prefer'
        - $ref: '#/components/parameters/Format'
        - $ref: '#/components/parameters/Table'
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/DsgeCheck'}
            examples:
              sound:
                summary: A model with one stable solution
                value:
                  model: |
                    // Banks that are short of capital widen their spread.
                    var output inflation rate spread capital;
                    varexo e_loss e_demand e_cost;
                    parameters phi_inflation phi_output penalty;
                    phi_inflation = 1.5; phi_output = 0.25; penalty = 0.2;
                    model(linear);
                      output = 0.5*output(+1) + 0.45*output(-1) - 0.2*(rate + spread - inflation(+1)) + e_demand;
                      inflation = 0.6*inflation(+1) + 0.39*inflation(-1) + 0.05*output + e_cost;
                      rate = 0.7*rate(-1) + 0.3*(phi_inflation*inflation + phi_output*output);
                      spread = -penalty*capital;
                      capital = 0.85*capital(-1) + 0.3*spread(-1) + 0.1*output - e_loss;
                    end;
                    shocks; var e_loss = 1; var e_demand = 0.3^2; var e_cost = 0.1^2; end;
              passive_rule:
                summary: An interest rule that answers inflation too weakly
                value:
                  model: |
                    var output inflation rate;
                    varexo e;
                    parameters phi;
                    phi = 0.8;
                    model(linear);
                      output = output(+1) - (rate - inflation(+1)) + e;
                      inflation = 0.99*inflation(+1) + 0.1*output;
                      rate = phi*inflation;
                    end;
          text/plain:
            schema: {$ref: '#/components/schemas/DsgeText'}
      responses:
        '200':
          description: The answer.
          content:
            application/json:
              schema:
                allOf: [{$ref: '#/components/schemas/Answer'}]
                properties:
                  result: {$ref: '#/components/schemas/DsgeCheckResult'}
                  diagnostics: {$ref: '#/components/schemas/DsgeDiagnostics'}
            text/csv: {schema: {type: string}}
        '202': {$ref: '#/components/responses/Accepted'}
        '422':
          description: The scenario or the model is at fault.
          content:
            application/problem+json:
              schema: {$ref: '#/components/schemas/DsgeProblem'}
        default: {$ref: '#/components/responses/Problem'}
      x-tables:
        eigenvalues: /eigenvalues
      x-headlines:
        - {value: /verdict}
        - {value: /excess_unstable_roots}
        - {value: /unit_roots}
        - {value: /explanation}
      x-charts:
        - title: Roots in the complex plane
          description: Those further than 1 from the origin are unstable. Each forward-looking variable needs one.
          type: scatter
          table: eigenvalues
          x: real
          y: [imaginary]
          marks: [{x: 1, label: Unit root}]
  /v1/models/dsge/steady-state:
    post:
      tags: [dsge]
      operationId: dsgeSteadyState
      summary: Where does the economy settle?
      description: >-
        The values at which the model is at rest, from its steady_state_model or by a search from initval. It needs no
        stable solution. Warnings: parameter_without_value, and those of check.
      parameters:
        - $ref: '#/components/parameters/Prefer'
        - $ref: '#/components/parameters/Format'
        - $ref: '#/components/parameters/Table'
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/DsgeSteadyState'}
            examples:
              growth:
                summary: A growth model with banks, from rough guesses
                value:
                  model: |
                    // Growth, with a bank that pays for straying from a capital requirement.
                    var consumption loans output equity loan_rate deposit_rate ratio;
                    varexo requirement loss;
                    parameters beta alpha delta penalty payout;
                    beta = 0.99; alpha = 0.33; delta = 0.025; penalty = 10; payout = 0.06;
                    model;
                      1/consumption = beta*deposit_rate/consumption(+1);
                      loan_rate = alpha*output(+1)/loans + 1 - delta;
                      loan_rate = deposit_rate + 0.005 - penalty*(ratio - requirement)*ratio^2;
                      equity = (1 - payout)*equity(-1) + (loan_rate(-1) - 1 - loss)*loans(-1)
                        - (deposit_rate(-1) - 1)*(loans(-1) - equity(-1));
                      ratio = equity/loans;
                      output = loans(-1)^alpha;
                      output = consumption + loans - (1 - delta)*loans(-1);
                    end;
                    initval;
                      requirement = 0.09; loans = 22; output = 3; consumption = 2; equity = 2; ratio = 0.1;
                      loan_rate = 1; deposit_rate = 1;
                    end;
          text/plain:
            schema: {$ref: '#/components/schemas/DsgeText'}
      responses:
        '200':
          description: The answer.
          content:
            application/json:
              schema:
                allOf: [{$ref: '#/components/schemas/Answer'}]
                properties:
                  result: {$ref: '#/components/schemas/DsgeSteadyStateResult'}
                  diagnostics: {$ref: '#/components/schemas/DsgeDiagnostics'}
            text/csv: {schema: {type: string}}
        '202': {$ref: '#/components/responses/Accepted'}
        '422':
          description: The scenario or the model is at fault.
          content:
            application/problem+json:
              schema: {$ref: '#/components/schemas/DsgeProblem'}
        default: {$ref: '#/components/responses/Problem'}
      x-tables:
        steady_state:
          each: /steady_state
          key: variable
          columns: {value: .}
        parameters:
          each: /parameters
          key: parameter
          columns: {value: .}
      x-headlines: []
      x-charts:
        - {title: The steady state, type: bar, table: steady_state, x: variable, y: [value], x_label: Variable, y_label: Level}
  /v1/models/dsge/moments:
    post:
      tags: [dsge]
      operationId: dsgeMoments
      summary: How volatile is each variable, and which shocks drive it?
      description: >-
        Theoretical moments of the first-order solution, and each shock's share of the variances. Warnings:
        nonstationary, constant_variable, theoretical_moments, constraint_ignored, first_order_only, and those of check.
      parameters:
        - $ref: '#/components/parameters/Prefer'
        - $ref: '#/components/parameters/Format'
        - $ref: '#/components/parameters/Table'
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/DsgeMoments'}
            examples:
              volatility:
                summary: Volatility and its sources, over one quarter to five years
                value:
                  model: |
                    // Banks that are short of capital widen their spread.
                    var output inflation rate spread capital;
                    varexo e_loss e_demand e_cost;
                    parameters phi_inflation phi_output penalty;
                    phi_inflation = 1.5; phi_output = 0.25; penalty = 0.2;
                    model(linear);
                      output = 0.5*output(+1) + 0.45*output(-1) - 0.2*(rate + spread - inflation(+1)) + e_demand;
                      inflation = 0.6*inflation(+1) + 0.39*inflation(-1) + 0.05*output + e_cost;
                      rate = 0.7*rate(-1) + 0.3*(phi_inflation*inflation + phi_output*output);
                      spread = -penalty*capital;
                      capital = 0.85*capital(-1) + 0.3*spread(-1) + 0.1*output - e_loss;
                    end;
                    shocks; var e_loss = 1; var e_demand = 0.3^2; var e_cost = 0.1^2; end;
                  horizons: [1, 4, 8, 20]
          text/plain:
            schema: {$ref: '#/components/schemas/DsgeText'}
      responses:
        '200':
          description: The answer.
          content:
            application/json:
              schema:
                allOf: [{$ref: '#/components/schemas/Answer'}]
                properties:
                  result: {$ref: '#/components/schemas/DsgeMomentsResult'}
                  diagnostics: {$ref: '#/components/schemas/DsgeDiagnostics'}
            text/csv: {schema: {type: string}}
        '202': {$ref: '#/components/responses/Accepted'}
        '422':
          description: The scenario or the model is at fault.
          content:
            application/problem+json:
              schema: {$ref: '#/components/schemas/DsgeProblem'}
        default: {$ref: '#/components/responses/Problem'}
      x-tables:
        moments:
          each: /mean
          key: variable
          columns: {mean: ., std_dev: '/std_dev/{key}', variance: '/variance/{key}'}
        variance_decomposition:
          each: /variance_decomposition
          key: variable
          columns: {'*': ./*}
        conditional_variance_decomposition:
          each: /conditional_variance_decomposition
          key: variable
          columns: {horizon: /horizon, '*': ./*}
        correlation:
          each: /correlation
          key: variable
          columns: {'*': ./*}
        autocorrelation:
          columns: {lag: /lag, '*': /autocorrelation/*}
      x-headlines: []
      x-charts:
        - title: Standard deviations
          type: bar
          table: moments
          x: variable
          y: [std_dev]
          x_label: Variable
          y_label: Standard deviation, in each variable's units
        - title: Which shocks drive each variable
          type: bar
          table: variance_decomposition
          x: variable
          y: ['*']
          stacked: true
          x_label: Variable
          y_label: Share of the variance
          y_format: percent
        - title: Which shocks drive forecast errors
          type: line
          table: conditional_variance_decomposition
          choose: variable
          x: horizon
          y: ['*']
          x_label: Periods ahead
          y_label: Share of the variance
          y_format: percent
        - title: Correlations
          type: heatmap
          table: correlation
          x: variable
          y: ['*']
          x_label: Variable
          y_label: Variable
          z_label: Correlation
        - {title: Persistence, type: line, table: autocorrelation, x: lag, y: ['*'], x_label: Lag, y_label: Autocorrelation}
  /v1/models/dsge/simulate:
    post:
      tags: [dsge]
      operationId: dsgeSimulate
      summary: What path follows a large or lasting change?
      description: >-
        The nonlinear path under perfect foresight, with max, min and mcp constraints held exactly, and with surprises
        if you date them. Warnings: horizon_short, terminal_not_steady, shocks_cut_off, constraint_ignored, and those of
        check.
      parameters:
        - $ref: '#/components/parameters/Prefer'
        - $ref: '#/components/parameters/Format'
        - $ref: '#/components/parameters/Table'
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/DsgeSimulate'}
            examples:
              higher_requirement:
                summary: A lasting rise in the requirement, then a surprise loss
                value:
                  model: |
                    // Growth, with a bank that pays for straying from a capital requirement.
                    var consumption loans output equity loan_rate deposit_rate ratio;
                    varexo requirement loss;
                    parameters beta alpha delta penalty payout;
                    beta = 0.99; alpha = 0.33; delta = 0.025; penalty = 10; payout = 0.06;
                    model;
                      1/consumption = beta*deposit_rate/consumption(+1);
                      loan_rate = alpha*output(+1)/loans + 1 - delta;
                      loan_rate = deposit_rate + 0.005 - penalty*(ratio - requirement)*ratio^2;
                      equity = (1 - payout)*equity(-1) + (loan_rate(-1) - 1 - loss)*loans(-1)
                        - (deposit_rate(-1) - 1)*(loans(-1) - equity(-1));
                      ratio = equity/loans;
                      output = loans(-1)^alpha;
                      output = consumption + loans - (1 - delta)*loans(-1);
                    end;
                    initval;
                      requirement = 0.09; loans = 22; output = 3; consumption = 2; equity = 2; ratio = 0.1;
                      loan_rate = 1; deposit_rate = 1;
                    end;
                  periods: 300
                  shock_paths:
                    - {shock: requirement, start: 4, values: [0.095, 0.1, 0.105], permanent: true}
                    - {shock: loss, start: 40, known_from: 40, values: [0.01]}
              zero_bound:
                summary: A slump with the policy rate at zero
                value:
                  model: |
                    var output inflation rate;
                    varexo natural;
                    model;
                      output = output(+1) - (rate - inflation(+1) - natural);
                      inflation = 0.99*inflation(+1) + 0.05*output;
                      rate = max(0, 0.01 + 1.5*inflation + 0.25*output);
                    end;
                    initval; natural = 0.01; rate = 0.01; end;
                    shocks; var natural; periods 1:6; values -0.005; end;
                    simul(periods=20);
          text/plain:
            schema: {$ref: '#/components/schemas/DsgeText'}
      responses:
        '200':
          description: The answer.
          content:
            application/json:
              schema:
                allOf: [{$ref: '#/components/schemas/Answer'}]
                properties:
                  result: {$ref: '#/components/schemas/DsgeSimulateResult'}
                  diagnostics: {$ref: '#/components/schemas/DsgeDiagnostics'}
            text/csv: {schema: {type: string}}
        '202': {$ref: '#/components/responses/Accepted'}
        '422':
          description: The scenario or the model is at fault.
          content:
            application/problem+json:
              schema: {$ref: '#/components/schemas/DsgeProblem'}
        default: {$ref: '#/components/responses/Problem'}
      x-tables:
        paths:
          columns: {period: /period, '*': /paths/*}
        exogenous:
          columns: {period: /period, '*': /exogenous/*}
        terminal:
          each: /terminal
          key: variable
          columns: {value: .}
      x-headlines: []
      x-charts:
        - title: Paths
          description: Period 0 is the initial condition.
          type: line
          table: paths
          x: period
          y: ['*']
          multiples: true
          x_label: Period
          y_label: Level
        - {title: Shocks, type: line, table: exogenous, x: period, y: ['*'], multiples: true, x_label: Period, y_label: Level}
  /v1/models/dsge/optimal-rule:
    post:
      tags: [dsge]
      operationId: dsgeOptimalRule
      summary: Which coefficients of a rule give the calmest economy?
      description: >-
        Dynare's osr: a local search for the parameters that minimise a weighted sum of variances, among those with one
        stable solution. The loss is often flat, so it is known to more digits than the coefficients. Warnings:
        bound_binds, determinacy_boundary, flat_objective, nonstationary, constraint_ignored, first_order_only, and
        those of check.
      parameters:
        - $ref: '#/components/parameters/Prefer'
        - $ref: '#/components/parameters/Format'
        - $ref: '#/components/parameters/Table'
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/DsgeOptimalRule'}
            examples:
              interest_rule:
                summary: The best interest rule when banks matter
                value:
                  model: |
                    // Banks that are short of capital widen their spread.
                    var output inflation rate spread capital;
                    varexo e_loss e_demand e_cost;
                    parameters phi_inflation phi_output penalty;
                    phi_inflation = 1.5; phi_output = 0.25; penalty = 0.2;
                    model(linear);
                      output = 0.5*output(+1) + 0.45*output(-1) - 0.2*(rate + spread - inflation(+1)) + e_demand;
                      inflation = 0.6*inflation(+1) + 0.39*inflation(-1) + 0.05*output + e_cost;
                      rate = 0.7*rate(-1) + 0.3*(phi_inflation*inflation + phi_output*output);
                      spread = -penalty*capital;
                      capital = 0.85*capital(-1) + 0.3*spread(-1) + 0.1*output - e_loss;
                    end;
                    shocks; var e_loss = 1; var e_demand = 0.3^2; var e_cost = 0.1^2; end;
                  weights: {inflation: 1, output: 0.25, rate: 0.5}
                  rule_parameters: {phi_inflation: {min: 1.01, max: 5}, phi_output: {min: 0, max: 5}}
          text/plain:
            schema: {$ref: '#/components/schemas/DsgeText'}
      responses:
        '200':
          description: The answer.
          content:
            application/json:
              schema:
                allOf: [{$ref: '#/components/schemas/Answer'}]
                properties:
                  result: {$ref: '#/components/schemas/DsgeOptimalRuleResult'}
                  diagnostics: {$ref: '#/components/schemas/DsgeDiagnostics'}
            text/csv: {schema: {type: string}}
        '202': {$ref: '#/components/responses/Accepted'}
        '422':
          description: The scenario or the model is at fault.
          content:
            application/problem+json:
              schema: {$ref: '#/components/schemas/DsgeProblem'}
        default: {$ref: '#/components/responses/Problem'}
      x-tables:
        parameters:
          each: /parameters
          key: parameter
          columns: {start: '/initial_parameters/{key}', optimum: .}
        std_dev:
          each: /std_dev
          key: variable
          columns: {start: '/initial_std_dev/{key}', optimum: .}
      x-headlines:
        - {value: /loss}
        - {value: /initial_loss}
      x-charts:
        - {title: The rule, type: bar, table: parameters, x: parameter, y: [start, optimum], x_label: Parameter, y_label: Value}
        - title: Volatility under each rule
          type: bar
          table: std_dev
          x: variable
          y: [start, optimum]
          x_label: Variable
          y_label: Standard deviation, in each variable's units
  /v1/sweeps:
    post:
      tags: [studies]
      operationId: sweep
      summary: How does an answer change with its inputs?
      description: >-
        Solves one analysis over a grid, a list or random draws of its inputs, and keeps the outputs that you name. It
        takes up to 1,000,000 points, 20,000,000 numbers of output and as many of input. A point that is refused has its
        code as its status and null outputs, and the others go on. Warnings: points_refused, output_absent,
        quantiles_conditional, and those of the points, counted by code.
      parameters:
        - $ref: '#/components/parameters/Prefer'
        - $ref: '#/components/parameters/Format'
        - $ref: '#/components/parameters/Table'
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/Sweep'}
            examples:
              grid:
                summary: The requirement for five capital ratios under two targets
                value:
                  model: capital-rule
                  analysis: requirement
                  grid:
                    /capital_ratio: {from: 0.06, to: 0.14, count: 5}
                    /target_ratio: [0.08, 0.105]
                  outputs: {required: /result/required_ratio}
              points:
                summary: Two banks, one of them judged riskier
                value:
                  model: capital-rule
                  analysis: requirement
                  points:
                    - {/capital_ratio: 0.08}
                    - {/capital_ratio: 0.09, /risk_multiplier: 1.2}
                  outputs: {required: /result/required_ratio, standing: /result/status}
              draws:
                summary: A fan chart of the capital ratio when its start is uncertain
                value:
                  model: capital-rule
                  analysis: path
                  scenario: {periods: 8}
                  draws:
                    count: 200
                    seed: 1
                    inputs:
                      /capital_ratio: {normal: [0.09, 0.01]}
                  outputs: {ratio: /result/path/capital_ratio}
      responses:
        '200':
          description: A row for each point.
          content:
            application/json:
              schema:
                allOf: [{$ref: '#/components/schemas/Answer'}]
                properties:
                  result: {$ref: '#/components/schemas/SweepResult'}
                  diagnostics: {$ref: '#/components/schemas/SweepDiagnostics'}
            text/csv: {schema: {type: string}}
        '202': {$ref: '#/components/responses/Accepted'}
        default: {$ref: '#/components/responses/Problem'}
      x-tables:
        points:
          columns: {'*': /inputs/*, '{name}': /outputs/*, status: /status}
        quantiles:
          columns: {probability: /probabilities, '*': /quantiles/*}
  /v1/searches:
    post:
      tags: [studies]
      operationId: search
      summary: At which inputs does an output hit a target, or reach its highest or lowest?
      description: >-
        Varies one input until an output equals the goal, and gives the lowest such input that it finds; or varies up to
        eight for the highest or lowest output. Points that the analysis refuses are stepped around. A goal that is
        never met is refused as infeasible, with the `output_range` that was seen. Warnings: bound_binds,
        constant_output, points_refused, and those of the scenario that was found.
      parameters:
        - $ref: '#/components/parameters/Prefer'
        - $ref: '#/components/parameters/Format'
        - $ref: '#/components/parameters/Table'
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/Search'}
            examples:
              target:
                summary: The capital ratio at which the rule asks for 9%
                value:
                  model: capital-rule
                  analysis: requirement
                  vary: {/capital_ratio: [0.055, 0.2]}
                  output: /result/required_ratio
                  goal: 0.09
              lowest:
                summary: The capital ratio at which the rule asks for least
                value:
                  model: capital-rule
                  analysis: requirement
                  vary: {/capital_ratio: [0.06, 0.2]}
                  output: /result/required_ratio
                  goal: min
      responses:
        '200':
          description: The inputs that were found.
          content:
            application/json:
              schema:
                allOf: [{$ref: '#/components/schemas/Answer'}]
                properties:
                  result: {$ref: '#/components/schemas/SearchResult'}
                  diagnostics: {$ref: '#/components/schemas/SearchDiagnostics'}
            text/csv: {schema: {type: string}}
        '202': {$ref: '#/components/responses/Accepted'}
        default: {$ref: '#/components/responses/Problem'}
      x-tables:
        found:
          columns: {'*': /inputs/*, output: /output}
  /v1/models:
    get:
      tags: [catalogue]
      operationId: listModels
      summary: List the models
      responses:
        '200':
          description: Every model, with its analyses.
          content:
            application/json:
              schema:
                type: object
                required: [models]
                properties:
                  models: {type: array, items: {$ref: '#/components/schemas/Model'}}
        '304': {$ref: '#/components/responses/NotModified'}
        default: {$ref: '#/components/responses/Problem'}

  /v1/models/{model}:
    get:
      tags: [catalogue]
      operationId: getModel
      summary: Describe a model
      parameters:
        - $ref: '#/components/parameters/Model'
      responses:
        '200':
          description: Its analyses and their defaults, its citation, and where we depart from the paper.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Model'}
        '304': {$ref: '#/components/responses/NotModified'}
        default: {$ref: '#/components/responses/Problem'}

  /v1/models/{model}/source:
    get:
      tags: [catalogue]
      operationId: getModelSource
      summary: Get a built-in DSGE model as a .mod text
      description: For `euro-banking` and `open-economy`. Edit the text and send it to `dsge`, or run it in Dynare.
      parameters:
        - $ref: '#/components/parameters/Model'
      responses:
        '200':
          description: The model, calibrated at the defaults.
          content:
            text/plain: {schema: {type: string}}
        '304': {$ref: '#/components/responses/NotModified'}
        default: {$ref: '#/components/responses/Problem'}

  /v1/models/{model}/{analysis}:
    get:
      tags: [catalogue]
      operationId: solveByQuery
      summary: Solve a scenario given as a query
      description: >-
        The same as the analysis's POST, as a link that a dashboard can hold. Dots lead into objects and arrays
        (`a.b=2`), and commas separate a list's elements.
      parameters:
        - $ref: '#/components/parameters/Model'
        - {name: analysis, in: path, required: true, schema: {type: string}}
        - name: scenario
          in: query
          description: The scenario's fields, each as a parameter of its own.
          style: form
          explode: true
          schema: {type: object, additionalProperties: true}
        - $ref: '#/components/parameters/Prefer'
        - $ref: '#/components/parameters/Format'
        - $ref: '#/components/parameters/Table'
      responses:
        '200': {$ref: '#/components/responses/Answer'}
        '202': {$ref: '#/components/responses/Accepted'}
        '304': {$ref: '#/components/responses/NotModified'}
        default: {$ref: '#/components/responses/Problem'}

  /v1/jobs:
    get:
      tags: [jobs]
      operationId: listJobs
      summary: List the jobs, the newest first
      description: For admins. A job whose client still waits for it is listed after a moment.
      parameters:
        - $ref: '#/components/parameters/Limit'
        - $ref: '#/components/parameters/After'
        - $ref: '#/components/parameters/OfModel'
        - {name: status, in: query, schema: {$ref: '#/components/schemas/JobStatus'}}
      responses:
        '200':
          description: A page.
          content:
            application/json:
              schema:
                type: object
                required: [jobs, links]
                properties:
                  jobs: {type: array, items: {$ref: '#/components/schemas/Job'}}
                  links: {$ref: '#/components/schemas/PageLinks'}
        default: {$ref: '#/components/responses/Problem'}

  /v1/jobs/{id}:
    parameters:
      - $ref: '#/components/parameters/Id'
    get:
      tags: [jobs]
      operationId: getJob
      summary: Get a job's state and progress
      responses:
        '200': {$ref: '#/components/responses/Job'}
        default: {$ref: '#/components/responses/Problem'}
    delete:
      tags: [jobs]
      operationId: cancelJob
      summary: Cancel a job
      description: Withdraws the caller's token. The job stops once no other token wants it; a new POST restarts it.
      parameters:
        - name: force
          in: query
          description: For admins. Withdraws every token.
          schema: {type: boolean, default: false}
      responses:
        '200': {$ref: '#/components/responses/Job'}
        default: {$ref: '#/components/responses/Problem'}

  /v1/results:
    get:
      tags: [results]
      operationId: listResults
      summary: List the stored results, the newest first
      description: For admins.
      parameters:
        - $ref: '#/components/parameters/Limit'
        - $ref: '#/components/parameters/After'
        - $ref: '#/components/parameters/OfModel'
      responses:
        '200':
          description: A page.
          content:
            application/json:
              schema:
                type: object
                required: [results, links]
                properties:
                  results: {type: array, items: {$ref: '#/components/schemas/StoredResult'}}
                  links: {$ref: '#/components/schemas/PageLinks'}
        default: {$ref: '#/components/responses/Problem'}

  /v1/results/{id}:
    parameters:
      - $ref: '#/components/parameters/Id'
    get:
      tags: [results]
      operationId: getResult
      summary: Get a stored result
      parameters:
        - $ref: '#/components/parameters/Format'
        - $ref: '#/components/parameters/Table'
      responses:
        '200': {$ref: '#/components/responses/Answer'}
        '304': {$ref: '#/components/responses/NotModified'}
        default: {$ref: '#/components/responses/Problem'}
    delete:
      tags: [results]
      operationId: deleteResult
      summary: Forget a result and its scenario
      description: For admins.
      responses:
        '204': {description: It is gone.}
        default: {$ref: '#/components/responses/Problem'}

  /v1/results/{id}/scenario:
    get:
      tags: [results]
      operationId: getScenario
      summary: Get a result's scenario
      parameters:
        - $ref: '#/components/parameters/Id'
      responses:
        '200':
          description: The scenario with every default filled in. POST it again to reproduce the result.
          content:
            application/json: {schema: {type: object}}
        '304': {$ref: '#/components/responses/NotModified'}
        default: {$ref: '#/components/responses/Problem'}

  /:
    get:
      tags: [service]
      operationId: getConsole
      summary: Open the console
      security: []
      responses:
        '200':
          description: A form for each analysis, with charts.
          content:
            text/html: {schema: {type: string}}
        default: {$ref: '#/components/responses/Problem'}

  /openapi.yaml:
    get:
      tags: [service]
      operationId: getContract
      summary: Get this document
      security: []
      responses:
        '200':
          description: The contract.
          content:
            application/yaml: {schema: {type: string}}
        default: {$ref: '#/components/responses/Problem'}

  /openapi.json:
    get:
      tags: [service]
      operationId: getContractAsJson
      summary: Get this document as JSON
      security: []
      responses:
        '200':
          description: The contract.
          content:
            application/json: {schema: {type: object}}
        default: {$ref: '#/components/responses/Problem'}

  /healthz:
    get:
      tags: [service]
      operationId: getHealth
      summary: Check that the service is alive
      security: []
      responses:
        '200': {$ref: '#/components/responses/Health'}
        default: {$ref: '#/components/responses/Problem'}

  /readyz:
    get:
      tags: [service]
      operationId: getReadiness
      summary: Check that the service can take work
      description: 503 while the store cannot be written, and while the service stops.
      security: []
      responses:
        '200': {$ref: '#/components/responses/Health'}
        default: {$ref: '#/components/responses/Problem'}

  /metrics:
    get:
      tags: [service]
      operationId: getMetrics
      summary: Get the metrics
      description: For admins.
      responses:
        '200':
          description: In Prometheus's text format.
          content:
            text/plain: {schema: {type: string}}
        default: {$ref: '#/components/responses/Problem'}

components:
  securitySchemes:
    token:
      type: http
      scheme: bearer
      description: Needed when the service runs with `--token-file`. `macroprud token` makes one.

  parameters:
    Prefer:
      name: Prefer
      in: header
      description: >-
        `respond-async` answers 202 at once, unless the result is stored. `wait=N` answers 202 if the solve outlasts N
        seconds (30 by default, 3600 at most).
      schema: {type: string}
    Format:
      name: format
      in: query
      description: Overrides `Accept`. CSV is one of the result's tables.
      schema: {type: string, enum: [json, csv]}
    Table:
      name: table
      in: query
      description: Which of the analysis's tables to give as CSV. The first is the default.
      schema: {type: string}
    Column:
      name: column
      in: query
      description: For a CSV body. A column or series to read, by its heading; repeat it for several.
      schema: {type: array, items: {type: string}}
    Decimal:
      name: decimal
      in: query
      description: For a CSV body whose numbers could be read either way, the decimal mark.
      schema: {type: string, enum: [point, comma]}
    DateOrder:
      name: date_order
      in: query
      description: For a CSV body whose dates could be read either way, whether the day or the month comes first.
      schema: {type: string, enum: [dmy, mdy]}
    Model:
      name: model
      in: path
      required: true
      description: A model's id.
      schema: {type: string}
    Id:
      name: id
      in: path
      required: true
      schema: {$ref: '#/components/schemas/Id'}
    Limit:
      name: limit
      in: query
      description: The most entries on the page.
      schema: {type: integer, minimum: 1, maximum: 1000, default: 100}
    After:
      name: after
      in: query
      description: The cursor of the page before, as its `links.next` has it.
      schema: {type: string}
    OfModel:
      name: model
      in: query
      description: Only those of this model, or of `sweeps` or `searches`.
      schema: {type: string}

  responses:
    Answer:
      description: The answer, as the analysis describes it.
      headers:
        Cache-Status:
          description: '`macroprud; hit`, or `macroprud; fwd=miss; stored` (RFC 9211).'
          schema: {type: string}
        ETag: {description: For `If-None-Match`., schema: {type: string}}
        Macroprud-Warnings: {description: 'With CSV, the codes of the warnings.', schema: {type: string}}
      content:
        application/json:
          schema: {$ref: '#/components/schemas/Answer'}
        text/csv: {schema: {type: string}}
    Accepted:
      description: The job is on disk, and goes on.
      headers:
        Location: {description: The job's path., schema: {type: string}}
      content:
        application/json:
          schema: {$ref: '#/components/schemas/Job'}
    Job:
      description: The job as it is now.
      content:
        application/json:
          schema: {$ref: '#/components/schemas/Job'}
    NotModified:
      description: '`If-None-Match` holds the present `ETag`.'
    Health:
      description: All is well.
      content:
        application/json:
          schema:
            type: object
            required: [status, software, solver_version]
            properties:
              status: {type: string, enum: [ok, ready]}
              software: {type: string}
              solver_version: {type: string}
    Problem:
      description: A refusal (RFC 9457). 429 and 503 carry `Retry-After`, and 405 carries `Allow`.
      content:
        application/problem+json:
          schema: {$ref: '#/components/schemas/Problem'}

  schemas:
    Id:
      type: string
      pattern: ^[0-9a-f]{64}$
      description: The SHA-256 of the model, the analysis, the solver's version and the canonical scenario.
    Numbers: {type: array, items: {type: [number, 'null']}}
    Counts: {type: array, items: {type: [integer, 'null']}}
    Texts: {type: array, items: {type: [string, 'null']}}
    Flags: {type: array, items: {type: [boolean, 'null']}}
    Matrix: {type: array, items: {$ref: '#/components/schemas/Numbers'}}
    Residual:
      type: object
      required: [residual]
      properties:
        residual:
          type: number
          minimum: 0
          title: Residual
          description: The largest error left in the equations that define the answer.
        iterations: {type: integer, minimum: 0, title: Iterations, description: The steps that the solver took.}
    Warnings:
      type: array
      description: What to know before citing the answer.
      items:
        type: object
        required: [code, message]
        properties:
          code: {type: string}
          message: {type: string}
    ResultLinks:
      type: object
      required: [self, scenario]
      properties:
        self: {type: string, description: The stored result.}
        scenario: {type: string, description: 'Its scenario, with every default filled in.'}
    Answer:
      type: object
      required: [id, model, analysis, status, result, diagnostics, warnings, provenance, links]
      properties:
        id: {$ref: '#/components/schemas/Id'}
        model: {type: string}
        analysis: {type: string}
        status: {type: string, enum: [succeeded]}
        result: {type: object}
        diagnostics: {type: object, description: The evidence that the answer is right.}
        warnings: {$ref: '#/components/schemas/Warnings'}
        provenance:
          type: object
          required: [solver_version, software, solved_at, solve_seconds]
          properties:
            solver_version: {type: string, description: A digest of the sources that decide an answer.}
            software: {type: string, description: The release.}
            solved_at: {type: string, format: date-time}
            solve_seconds: {type: number, minimum: 0}
        links: {$ref: '#/components/schemas/ResultLinks'}
    StoredResult:
      type: object
      required: [id, model, analysis, solver_version, solved_at, bytes, links]
      properties:
        id: {$ref: '#/components/schemas/Id'}
        model: {type: string}
        analysis: {type: string}
        solver_version: {type: string}
        solved_at: {type: string, format: date-time}
        bytes: {type: integer, description: The size of the answer as JSON.}
        links: {$ref: '#/components/schemas/ResultLinks'}
    PageLinks:
      type: object
      properties:
        next: {type: string, description: The next page. The last has none.}
    JobStatus: {type: string, enum: [queued, running, succeeded, failed, cancelled]}
    Job:
      type: object
      required: [id, model, analysis, status, progress, stage, created_at, links]
      properties:
        id: {$ref: '#/components/schemas/Id'}
        model: {type: string}
        analysis: {type: string}
        status: {$ref: '#/components/schemas/JobStatus'}
        progress: {type: number, minimum: 0, maximum: 1}
        stage: {type: string, description: 'What it is doing, in words.'}
        created_at: {type: string, format: date-time}
        finished_at: {type: string, format: date-time}
        error: {$ref: '#/components/schemas/Problem', description: Why it failed.}
        warnings: {$ref: '#/components/schemas/Warnings', description: 'In a 202, those of reading an uploaded file.'}
        links:
          type: object
          required: [self]
          properties:
            self: {type: string}
            result: {type: string, description: 'Once it has succeeded. After an upgrade, the result has another id.'}
    Problem:
      type: object
      description: A model's refusal may add members of its own.
      required: [type, title, status, detail, code]
      properties:
        type: {type: string, format: uri}
        title: {type: string}
        status: {type: integer}
        detail: {type: string, minLength: 1, description: 'Why, and what to change.'}
        code:
          type: string
          enum: [malformed_json, malformed_csv, invalid_query, unauthorized, forbidden, not_found, method_not_allowed,
            not_acceptable, cancelled, too_large, unsupported_media_type, invalid_scenario, no_equilibrium, unbounded,
            infeasible, not_converged, timed_out, model_syntax, unsupported_feature, no_steady_state, indeterminate,
            no_stable_solution, rate_limited, crashed, internal_error, queue_full, storage_unavailable, out_of_memory,
            shutting_down]
        errors:
          type: array
          description: Every fault of the scenario, up to 100.
          items:
            type: object
            required: [pointer, message]
            properties:
              pointer: {type: string, description: A JSON Pointer into the scenario.}
              message: {type: string}
              line: {type: integer, description: The line of the CSV file that the field came from.}
        line: {type: integer, description: 'Of a fault in JSON, CSV or .mod text.'}
        column: {type: integer}
    Model:
      type: object
      required: [id, title, question, description, citation, analyses, links]
      properties:
        id: {type: string}
        title: {type: string}
        question: {type: string}
        description: {type: string}
        citation: {type: string}
        departures: {$ref: '#/components/schemas/Texts', description: Where we depart from the paper.}
        analyses:
          type: array
          items:
            type: object
            required: [id, path, summary, description, accepts, tables, defaults, needs_data]
            properties:
              id: {type: string}
              path: {type: string}
              summary: {type: string}
              description: {type: string}
              accepts: {$ref: '#/components/schemas/Texts', description: The media types of a body.}
              tables: {$ref: '#/components/schemas/Texts', description: 'What `table` may name, the main one first.'}
              defaults: {type: object, description: 'What `{}` stands for.'}
              needs_data: {type: boolean, description: 'Whether `{}` is refused for want of your data.'}
        links:
          type: object
          required: [self]
          properties:
            self: {type: string}
            source: {type: string, description: The .mod text of a built-in DSGE model.}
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
          type: number
          minimum: -1e18
          maximum: 1e18
          x-unit: currency
          title: From
          description: The start of the range. By default, and at least, the domain's.
        to:
          type: number
          minimum: -1e18
          maximum: 1e18
          x-unit: currency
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
          x-unit: currency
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
          x-unit: currency squared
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
          x-unit: per unit of currency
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
          x-unit: currency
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
          x-unit: currency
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
          x-unit: per unit of currency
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
          x-unit: currency
    RiskLimitFields:
      type: object
      properties:
        variance_limit:
          type: number
          exclusiveMinimum: 0
          x-slider: [1, 50]
          title: Variance limit
          description: The most variance that a bank's payoff may have (nu). In place of tightness or var_limit.
          x-unit: currency squared
        var_limit:
          type: number
          exclusiveMinimum: 0
          x-slider: [2, 20]
          title: VaR limit
          description: >-
            The most value at risk that a bank may have, which is z sqrt(nu). In place of tightness or variance_limit.
          x-unit: currency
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
          x-unit: per unit of currency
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
          x-unit: per unit of currency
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
          x-unit: currency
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
          x-unit: per unit of currency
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
          x-unit: currency squared
        var_limit:
          type: [number, 'null']
          title: VaR limit
          description: The same limit as a value at risk; null for no limit.
          x-unit: currency
    RiskRange:
      type: object
      required: [market_variance, min_variance_limit, binding_variance_limit]
      properties:
        market_variance:
          type: number
          title: Variance of the market
          description: Of the whole supply's payoff (V).
          x-unit: currency squared
        min_variance_limit:
          type: number
          title: Tightest variance limit
          description: No lower limit has an equilibrium (nu_min).
          x-unit: currency squared
        binding_variance_limit:
          type: number
          title: Loosest binding variance limit
          description: No higher limit constrains any bank (nu_bind).
          x-unit: currency squared
    RiskTotals:
      type: object
      required: [price_of_risk, welfare, total_failure_probability, total_distance_to_default]
      properties:
        price_of_risk:
          type: number
          title: Price of risk
          description: Each asset's premium over its covariance with the supply (Psi).
          x-unit: per unit of currency
        welfare:
          type: number
          title: Welfare
          description: The certainty equivalents, summed over the roster or integrated over the continuum.
          x-unit: currency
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
          x-unit: currency
        payoff_volatility:
          $ref: '#/components/schemas/Numbers'
          title: Volatility of the payoff
          description: Its standard deviation.
          x-unit: currency
        price:
          $ref: '#/components/schemas/Numbers'
          title: Price
          description: Under the rule (q).
          x-unit: currency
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
          x-unit: currency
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
          x-unit: per unit of currency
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
          x-unit: currency
        wealth:
          $ref: '#/components/schemas/Numbers'
          title: Wealth
          description: Its endowment at these prices (W).
          x-unit: currency
        value_at_risk:
          $ref: '#/components/schemas/Numbers'
          title: Value at risk
          description: At the confidence level, measured from the mean.
          x-unit: currency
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
          x-unit: currency
        gain:
          $ref: '#/components/schemas/Numbers'
          title: Gain
          description: Its certainty equivalent, less that with no rule.
          x-unit: currency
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
          x-unit: per unit of currency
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
          x-unit: currency squared
        cutoff_risk_aversion:
          $ref: '#/components/schemas/Numbers'
          title: Cut-off risk aversion
          description: A bank is constrained if its risk aversion times its limit_scale is below this (H).
          x-unit: per unit of currency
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
          x-unit: per unit of currency
        binding_variance_limit:
          $ref: '#/components/schemas/Numbers'
          title: Limit at which it is constrained
          description: Any lower variance limit constrains this bank.
          x-unit: currency squared
        preferred_tightness:
          $ref: '#/components/schemas/Numbers'
          title: Preferred tightness
          description: Where its certainty equivalent is highest.
          x-unit: share of the tightest
        preferred_variance_limit:
          $ref: '#/components/schemas/Numbers'
          title: Preferred variance limit
          description: The same limit; null if it prefers none.
          x-unit: currency squared
        gain:
          $ref: '#/components/schemas/Numbers'
          title: Gain at the preferred limit
          description: In certainty equivalent, over no limit.
          x-unit: currency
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
          x-unit: currency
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
          x-unit: per unit of currency
        trough_risk_aversion:
          $ref: '#/components/schemas/Numbers'
          title: Type in a trough
          description: >-
            Continuum only: the type whose certainty equivalent has a local minimum at this limit (g3).
          x-unit: per unit of currency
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
          x-unit: per unit of currency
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
          x-unit: currency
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
          x-unit: per unit of currency
        welfare:
          $ref: '#/components/schemas/Numbers'
          title: Welfare
          description: The certainty equivalents, summed over the roster or integrated over the continuum.
          x-unit: currency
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
          x-unit: currency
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
          x-unit: currency
        preferred_variance_limit:
          $ref: '#/components/schemas/Numbers'
          title: Preferred variance limit
          description: The row of the curve from which it gains most; null if it gains from none.
          x-unit: currency squared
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
          x-unit: currency squared
        price_of_risk:
          $ref: '#/components/schemas/Numbers'
          title: Price of risk
          description: Each asset's premium over its covariance with the core's holdings (lambda).
          x-unit: per unit of currency
        gain:
          $ref: '#/components/schemas/Matrix'
          title: Gain
          description: For each bank, its certainty equivalent less that with no limit.
          x-unit: currency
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
          x-unit: per unit of currency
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
          x-unit: currency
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
          x-unit: currency squared
        var_limit:
          type: [number, 'null']
          title: VaR limit
          description: The same limit as a value at risk.
          x-unit: currency
        price:
          $ref: '#/components/schemas/Numbers'
          title: Price under the equivalent VaR limit
          description: Of each asset.
          x-unit: currency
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
          x-unit: currency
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
    DsgeText:
      type: string
      description: The .mod file itself, in UTF-8 or Latin-1. The other fields go in the query, as in ?parameters.beta=0.98.
    DsgeName: {type: string, minLength: 1, maxLength: 1000}
    DsgeValues: {type: object, additionalProperties: {type: [number, 'null']}}
    DsgeValuesOrNull: {type: [object, 'null'], additionalProperties: {type: [number, 'null']}}
    DsgeColumns: {type: object, additionalProperties: {$ref: '#/components/schemas/Numbers'}}
    DsgeFields:
      type: object
      required: [model]
      properties:
        model:
          type: string
          minLength: 1
          maxLength: 2097152
          x-limit: true
          contentMediaType: text/plain
          title: Model
          description: The text of the .mod file. With its files it may have 2 MB.
        parameters:
          type: object
          propertyNames: {$ref: '#/components/schemas/DsgeName'}
          additionalProperties: {type: number}
          maxProperties: 100000
          default: {}
          x-names: {analysis: steady-state, from: /parameters}
          title: Parameters
          description: >-
            New values for parameters or MATLAB variables, as if the file had been edited. What is derived from them
            follows.
          x-unit: the model's own
        shock_std_dev:
          type: object
          propertyNames: {$ref: '#/components/schemas/DsgeName'}
          additionalProperties: {type: number, minimum: 0, maximum: 1e100}
          maxProperties: 3000
          default: {}
          title: Standard deviations of shocks
          description: They replace the file's, whose correlations are kept.
          x-unit: each shock's own
        defines:
          type: object
          propertyNames: {$ref: '#/components/schemas/DsgeName'}
          additionalProperties: {type: [number, string, boolean], maxLength: 10000}
          maxProperties: 1000
          default: {}
          title: Macro variables
          description: Values that no @#define in the file can change.
        files:
          type: object
          propertyNames: {$ref: '#/components/schemas/DsgeName'}
          additionalProperties: {type: string, maxLength: 2097152, x-limit: true, contentMediaType: text/plain}
          maxProperties: 64
          x-limit: true
          default: {}
          title: Further files
          description: The texts that @#include and load may ask for, by exact name. Nothing is ever read from a disk.
        variables:
          type: array
          items: {$ref: '#/components/schemas/DsgeName'}
          minItems: 1
          maxItems: 3000
          uniqueItems: true
          title: Variables
          description: >-
            What to report, in the order of declaration. By default those that the solving command lists, or else all;
            steady-state and check report all.
    DsgeImpulseResponse:
      type: object
      allOf: [{$ref: '#/components/schemas/DsgeFields'}]
      unevaluatedProperties: false
      properties:
        periods:
          type: integer
          minimum: 1
          maximum: 10000
          x-slider: [4, 100]
          title: Periods
          description: How many to report. By default the file's irf, or else 40.
          x-unit: periods
        shocks:
          type: array
          items: {$ref: '#/components/schemas/DsgeName'}
          minItems: 1
          maxItems: 3000
          uniqueItems: true
          title: Shocks
          description: By default the file's irf_shocks, or else all that have a variance above 1e-13.
        decision_rules:
          type: boolean
          default: false
          title: Decision rules
          description: Also give each variable's coefficients on the lagged terms and the shocks.
    DsgeCheck:
      type: object
      allOf: [{$ref: '#/components/schemas/DsgeFields'}]
      unevaluatedProperties: false
    DsgeSteadyState:
      type: object
      allOf: [{$ref: '#/components/schemas/DsgeFields'}]
      unevaluatedProperties: false
    DsgeMoments:
      type: object
      allOf: [{$ref: '#/components/schemas/DsgeFields'}]
      unevaluatedProperties: false
      properties:
        lags:
          type: integer
          minimum: 0
          maximum: 200
          x-slider: [0, 20]
          title: Lags
          description: Of the autocorrelations. By default the file's ar, or else 5.
          x-unit: periods
        hp_filter:
          type: number
          minimum: 0
          maximum: 1e15
          x-slider: [0, 10000]
          title: Hodrick-Prescott filter
          description: >-
            Its smoothing parameter: 1600 for quarters, 0 for no filter. By default the file's.
          x-unit: factor
        horizons:
          type: array
          items: {type: integer, minimum: 1, maximum: 10000}
          maxItems: 1000
          title: Forecast horizons
          description: >-
            At which to split the unfiltered forecast error by shock; 1 is the impact. By default the file's.
          x-unit: periods
    DsgeSimulate:
      type: object
      allOf: [{$ref: '#/components/schemas/DsgeFields'}]
      unevaluatedProperties: false
      properties:
        periods:
          type: integer
          minimum: 1
          maximum: 20000
          x-slider: [20, 400]
          title: Periods
          description: >-
            How many to solve (T). By default the file's, or else 200. Variables times periods may be 5 million.
          x-unit: periods
        shock_paths:
          type: array
          items: {$ref: '#/components/schemas/DsgeShockPath'}
          maxItems: 1000
          default: []
          title: Paths of shocks
          description: Laid over the file's own shocks, in order.
    DsgeShockPath:
      type: object
      additionalProperties: false
      required: [shock, values]
      properties:
        shock:
          $ref: '#/components/schemas/DsgeName'
          title: Shock
          description: A name declared by varexo.
        values:
          type: array
          items: {type: number}
          minItems: 1
          maxItems: 20000
          title: Values
          description: Its levels in period start and those after it.
          x-unit: the shock's own
        start:
          type: integer
          minimum: 1
          maximum: 20000
          default: 1
          x-slider: [1, 40]
          title: Start
          description: The period of the first value.
          x-unit: period
        known_from:
          type: integer
          minimum: 1
          maximum: 20000
          default: 1
          x-slider: [1, 40]
          title: Known from
          description: When agents learn of it, which is at most start. Any date after 1 is a surprise.
          x-unit: period
        permanent:
          type: boolean
          default: false
          title: Permanent
          description: The last value holds for ever, and the path ends at the new steady state.
    DsgeOptimalRule:
      type: object
      allOf: [{$ref: '#/components/schemas/DsgeFields'}]
      unevaluatedProperties: false
      properties:
        weights:
          type: object
          propertyNames: {$ref: '#/components/schemas/DsgeName'}
          additionalProperties: {type: number, minimum: 0, maximum: 1e100}
          minProperties: 1
          maxProperties: 3000
          title: Weights
          description: On each variable's variance in the loss. By default the file's optim_weights.
          x-unit: loss per unit of variance
        rule_parameters:
          type: object
          propertyNames: {$ref: '#/components/schemas/DsgeName'}
          additionalProperties: {$ref: '#/components/schemas/DsgeRuleParameter'}
          minProperties: 1
          maxProperties: 20
          title: Parameters of the rule
          description: What to choose, by name. By default the file's osr_params, within its osr_params_bounds.
    DsgeRuleParameter:
      type: object
      additionalProperties: false
      properties:
        start:
          type: number
          minimum: -1e100
          maximum: 1e100
          title: Start
          description: Where the search begins. By default the calibration, or the nearer bound.
          x-unit: the parameter's own
        min:
          type: number
          minimum: -1e100
          maximum: 1e100
          title: Lower bound
          description: By default there is none.
          x-unit: the parameter's own
        max:
          type: number
          minimum: -1e100
          maximum: 1e100
          title: Upper bound
          description: By default there is none. Equal bounds fix the parameter.
          x-unit: the parameter's own
    DsgeImpulseResponseResult:
      type: object
      required: [period, irf, shock_size, steady_state]
      properties:
        period:
          $ref: '#/components/schemas/Counts'
          title: Period
          description: 0 is the impact, which is Dynare's period 1.
          x-unit: period
        irf:
          type: object
          additionalProperties: {$ref: '#/components/schemas/DsgeColumns'}
          title: Responses
          description: By shock, then variable. Under loglinear they are divided by the steady state.
          x-unit: each variable's own
        shock_size:
          $ref: '#/components/schemas/DsgeValues'
          title: Size of the shock
          description: How far each impulse moves its own shock; 100 under relative_irf.
          x-unit: each shock's own
        steady_state:
          $ref: '#/components/schemas/DsgeValues'
          title: Steady state
          description: By variable, in levels.
          x-unit: each variable's own
        decision_rules:
          type: object
          additionalProperties: {$ref: '#/components/schemas/DsgeValues'}
          title: Decision rules
          description: >-
            By variable, the coefficient on each lagged term, such as k(-1), and on each shock. What an EXPECTATION()
            carries over is EXPECTATION[1] and so on. Under loglinear the variables are in logarithms.
          x-unit: per unit of the term
    DsgeCheckResult:
      type: object
      required: [verdict, explanation, reason, suspects, sizes, excess_unstable_roots, unit_roots, eigenvalues]
      properties:
        verdict:
          type: string
          enum: [unique, indeterminate, no_stable_solution, no_steady_state]
          title: Verdict
          description: Whether the model has one stable solution, many, none, or no steady state.
        explanation:
          type: string
          title: Explanation
          description: The verdict in words, with what to change.
        reason:
          type: [string, 'null']
          title: Reason
          description: The code that a refusal would carry; null if the solution is unique.
        suspects:
          $ref: '#/components/schemas/DsgeSuspects'
          title: Suspects
          description: Where to look; empty if the solution is unique.
        sizes:
          type: object
          properties:
            variables: {type: integer, title: Variables, description: As declared.}
            shocks: {type: integer, title: Shocks, description: As declared.}
            parameters: {type: integer, title: Parameters, description: As declared.}
            max_lag: {type: integer, title: Longest lag, description: Of a variable.}
            max_lead: {type: integer, title: Longest lead, description: Of a variable.}
          title: Sizes
          description: Of the model as written.
        excess_unstable_roots:
          type: [integer, 'null']
          title: Excess of unstable roots
          description: Their number, less that of the forward-looking variables. It should be 0.
          x-unit: roots
        unit_roots:
          type: [integer, 'null']
          title: Unit roots
          description: Those of modulus within 1e-6 of 1. They count as stable.
          x-unit: roots
        eigenvalues:
          type: [object, 'null']
          properties:
            modulus: {$ref: '#/components/schemas/Numbers', title: Modulus, description: Growth in a period.}
            real: {$ref: '#/components/schemas/Numbers', title: Real part, description: Negative for a seesaw.}
            imaginary: {$ref: '#/components/schemas/Numbers', title: Imaginary part, description: Not 0 for a cycle.}
          title: Roots
          description: >-
            Those from 1e-6 to 1e6, by rising modulus. Null, like the two counts, with no steady state or a singular
            model.
        steady_state:
          $ref: '#/components/schemas/DsgeValuesOrNull'
          title: Steady state
          description: By variable, in levels; null if none was found.
          x-unit: each variable's own
    DsgeSteadyStateResult:
      type: object
      required: [steady_state, parameters]
      properties:
        steady_state:
          $ref: '#/components/schemas/DsgeValues'
          title: Steady state
          description: By variable, in levels.
          x-unit: each variable's own
        parameters:
          $ref: '#/components/schemas/DsgeValues'
          title: Parameters
          description: Their final values; null for one that has none.
          x-unit: the model's own
    DsgeMomentsResult:
      type: object
      required: [mean, std_dev, variance, correlation, autocorrelation, variance_decomposition]
      properties:
        mean:
          $ref: '#/components/schemas/DsgeValues'
          title: Mean
          description: >-
            The steady state, or its logarithm under loglinear. Like every unfiltered moment, null for a variable with a
            unit root.
          x-unit: each variable's own
        std_dev:
          $ref: '#/components/schemas/DsgeValues'
          title: Standard deviation
          description: By variable.
          x-unit: each variable's own
        variance:
          $ref: '#/components/schemas/DsgeValues'
          title: Variance
          description: By variable.
          x-unit: each variable's own, squared
        lag:
          $ref: '#/components/schemas/Counts'
          title: Lag
          description: Of each autocorrelation.
          x-unit: periods
        correlation:
          type: object
          additionalProperties: {$ref: '#/components/schemas/DsgeValues'}
          title: Correlation
          description: Of each pair; null if either has a standard deviation below 1e-12.
          x-unit: from -1 to 1
        autocorrelation:
          type: object
          additionalProperties: {type: [array, 'null'], items: {type: number}}
          title: Autocorrelation
          description: By variable, at each lag.
          x-unit: from -1 to 1
        variance_decomposition:
          type: object
          additionalProperties: {$ref: '#/components/schemas/DsgeValuesOrNull'}
          title: Shares of the variance
          description: By variable, then shock. What correlated shocks share goes to the one declared first.
          x-unit: share
        horizon:
          $ref: '#/components/schemas/Counts'
          title: Horizon
          description: Of each share of the forecast error.
          x-unit: periods
        conditional_variance_decomposition:
          type: object
          additionalProperties: {$ref: '#/components/schemas/DsgeColumns'}
          title: Shares of the forecast error
          description: By variable, then shock, at each horizon. They are never filtered.
          x-unit: share
    DsgeSimulateResult:
      type: object
      required: [period, paths, exogenous, terminal]
      properties:
        period:
          $ref: '#/components/schemas/Counts'
          title: Period
          description: 0 is the initial condition.
          x-unit: period
        paths:
          $ref: '#/components/schemas/DsgeColumns'
          title: Paths
          description: By variable, in levels.
          x-unit: each variable's own
        exogenous:
          $ref: '#/components/schemas/DsgeColumns'
          title: Shocks
          description: Their levels, as they came to pass.
          x-unit: each shock's own
        terminal:
          $ref: '#/components/schemas/DsgeValues'
          title: Terminal values
          description: By variable, after the last period.
          x-unit: each variable's own
    DsgeOptimalRuleResult:
      type: object
      required: [parameters, initial_parameters, loss, initial_loss, std_dev, initial_std_dev]
      properties:
        parameters:
          $ref: '#/components/schemas/DsgeValues'
          title: Best rule
          description: By parameter.
          x-unit: each parameter's own
        initial_parameters:
          $ref: '#/components/schemas/DsgeValues'
          title: Starting rule
          description: By parameter.
          x-unit: each parameter's own
        loss:
          type: number
          title: Loss
          description: Under the best rule.
          x-unit: weighted variance
        initial_loss:
          type: number
          title: Loss at the start
          description: Under the starting rule.
          x-unit: weighted variance
        std_dev:
          $ref: '#/components/schemas/DsgeValues'
          title: Standard deviation
          description: By variable, under the best rule.
          x-unit: each variable's own
        initial_std_dev:
          $ref: '#/components/schemas/DsgeValues'
          title: Standard deviation at the start
          description: By variable, under the starting rule.
          x-unit: each variable's own
    DsgeDiagnostics:
      type: object
      required: [residual]
      properties:
        residual:
          type: [number, 'null']
          title: Residual
          description: >-
            The largest: of the static equations for a steady state, of all periods' for a path, and otherwise of the
            first-order matrix equation, scaled to rows and a solution of size 1.
        steady_state_residual:
          type: [number, 'null']
          title: Residual of the steady state
          description: The largest of the static equations.
        method:
          type: string
          enum: [cyclic_reduction, qz]
          title: Method
          description: How the first-order solution was found.
        iterations:
          type: integer
          title: Iterations
          description: Steps of Newton's method, or of cyclic reduction.
        largest_stable_root:
          type: number
          title: Largest stable root
          description: The modulus of the most persistent part of the solution.
        lyapunov_residual:
          type: [number, 'null']
          title: Residual of the variances
          description: Of their equation, relative to the largest; null under a filter.
        homotopy_steps:
          type: integer
          title: Homotopy steps
          description: How many scaled-down shocks were solved on the way; 0 if none was needed.
        evaluations:
          type: integer
          title: Evaluations
          description: How many rules were tried.
        gradient_norm:
          type: number
          title: Slope of the loss
          description: The largest that does not point past a bound.
    DsgeSuspects:
      type: object
      required: [equations, variables]
      properties:
        equations:
          type: array
          maxItems: 10
          items:
            type: object
            properties:
              number: {type: integer, title: Number, description: From 1 in the model block.}
              line: {type: integer, title: Line, description: In the text as sent.}
              name: {type: [string, 'null'], title: Name, description: Its name tag.}
              residual: {type: [number, 'null'], title: Residual, description: Where that is the evidence.}
          title: Suspect equations
          description: The likeliest first.
        variables:
          type: array
          maxItems: 10
          items: {type: string}
          title: Suspect variables
          description: The likeliest first.
    DsgeProblem:
      type: object
      allOf: [{$ref: '#/components/schemas/Problem'}]
      properties:
        reason:
          type: string
          title: Reason
          description: A stable code for the kind of fault, such as unknown_symbol or rank_condition.
        line:
          type: integer
          title: Line
          description: Of the fault, from 1, in the text as sent.
        column:
          type: integer
          title: Column
          description: Of the fault, from 1, in characters.
        file:
          type: string
          title: File
          description: The included text that holds the fault.
        symbol:
          type: string
          title: Symbol
          description: The name at fault.
        equations:
          type: integer
          title: Equations
          description: Their number, where it differs from that of the variables.
        variables:
          type: integer
          title: Variables
          description: Their number, where it differs from that of the equations.
        suspects:
          $ref: '#/components/schemas/DsgeSuspects'
          title: Suspects
          description: Where to look in a model that was read but not solved.
        period:
          type: integer
          title: Period
          description: In which a path that was not found is furthest from holding.
        share_solved:
          type: number
          title: Share solved
          description: Of the shock, for a path that was not found.
    Study:
      type: object
      required: [model, analysis]
      properties:
        model: {title: Model, description: Its id in the catalogue., type: string, maxLength: 100}
        analysis: {title: Analysis, description: One of the model's analyses., type: string, maxLength: 100}
        scenario:
          title: Scenario
          description: What the analysis would be sent. The inputs are set in it before its defaults are filled in.
          type: object
          default: {}
    StudyPointer: {type: string, maxLength: 1000}
    StudyBound: {type: number, minimum: -1e300, maximum: 1e300}
    StudyPair:
      type: array
      minItems: 2
      maxItems: 2
      items: {$ref: '#/components/schemas/StudyBound'}
    StudyInputs:
      type: object
      maxProperties: 64
      x-limit: true
      propertyNames: {$ref: '#/components/schemas/StudyPointer'}
    Sweep:
      description: Give one of `grid`, `points` and `draws`.
      type: object
      allOf: [{$ref: '#/components/schemas/Study'}]
      unevaluatedProperties: false
      required: [outputs]
      properties:
        grid:
          $ref: '#/components/schemas/StudyInputs'
          minProperties: 1
          title: Grid
          description: >-
            The values of each input, by its JSON Pointer into the scenario. Every combination is a point; the pointers
            are sorted, and the last varies fastest.
          additionalProperties:
            oneOf:
              - {title: Values, description: Of any type that the input takes., type: array, minItems: 1, maxItems: 1000000, x-limit: true}
              - title: Range
                description: Evenly spaced numbers, with both ends.
                type: object
                required: [from, to, count]
                additionalProperties: false
                properties:
                  from: {$ref: '#/components/schemas/StudyBound', title: From, description: The first value.}
                  to: {$ref: '#/components/schemas/StudyBound', title: To, description: The last value.}
                  count: {title: Count, description: How many values. One gives just the first., type: integer, minimum: 1}
        points:
          title: Points
          description: Each sets some inputs, by their JSON Pointers, and leaves the rest of the scenario as it is.
          type: array
          minItems: 1
          maxItems: 1000000
          x-limit: true
          items: {$ref: '#/components/schemas/StudyInputs'}
        draws:
          title: Draws
          description: Independent random values of the inputs.
          type: object
          required: [inputs]
          additionalProperties: false
          properties:
            count: {title: Draws, description: 'How many points, up to 1,000,000.', type: integer, minimum: 1, default: 1000}
            seed: {title: Seed, description: The same seed gives the same draws., type: integer, minimum: 0, default: 1}
            inputs:
              $ref: '#/components/schemas/StudyInputs'
              minProperties: 1
              title: Distributions
              description: One for each input, by its JSON Pointer. An input that is a whole number gets whole numbers.
              additionalProperties:
                type: object
                minProperties: 1
                maxProperties: 1
                additionalProperties: false
                properties:
                  uniform: {$ref: '#/components/schemas/StudyPair', title: Uniform, description: Its low and its high end.}
                  normal: {$ref: '#/components/schemas/StudyPair', title: Normal, description: Its mean and its standard deviation.}
            probabilities:
              title: Probabilities
              description: Those of the quantiles.
              type: array
              minItems: 1
              maxItems: 101
              items: {type: number, minimum: 0, maximum: 1}
              default: [0.05, 0.25, 0.5, 0.75, 0.95]
        outputs:
          title: Outputs
          description: A name of your choice for each JSON Pointer into the answer, which starts with /result or /diagnostics.
          type: object
          minProperties: 1
          maxProperties: 1000
          x-limit: true
          propertyNames: {type: string, minLength: 1, maxLength: 1000}
          additionalProperties: {$ref: '#/components/schemas/StudyPointer'}
    SweepResult:
      type: object
      required: [inputs, outputs, status]
      additionalProperties: false
      properties:
        inputs:
          title: Inputs
          description: A column for each pointer. It is null where a listed point left the input alone.
          type: object
          additionalProperties: {type: array}
        outputs:
          title: Outputs
          description: A column for each name, sorted. It is null where the point was refused.
          type: object
          additionalProperties: {type: array}
        status:
          $ref: '#/components/schemas/Texts'
          title: Status
          description: '`succeeded`, or the code with which the point was refused.'
        probabilities:
          $ref: '#/components/schemas/Numbers'
          title: Probability
          description: With draws, that of each quantile.
        quantiles:
          title: Quantiles
          description: >-
            With draws, for each output an element for each probability: a number, or a series if the output is one.
            They interpolate linearly between the sorted values, leaving out whatever is not a number.
          type: object
          additionalProperties: {type: array}
    SweepDiagnostics:
      type: object
      required: [points, succeeded]
      additionalProperties: false
      properties:
        points: {title: Points, description: How many the sweep has., type: integer}
        succeeded: {title: Points solved, description: How many of them were not refused., type: integer}
    Search:
      type: object
      allOf: [{$ref: '#/components/schemas/Study'}]
      unevaluatedProperties: false
      required: [vary, output, goal]
      properties:
        vary:
          title: Ranges
          description: The low and the high end of each input, by its JSON Pointer into the scenario.
          type: object
          minProperties: 1
          maxProperties: 8
          propertyNames: {$ref: '#/components/schemas/StudyPointer'}
          additionalProperties: {$ref: '#/components/schemas/StudyPair'}
        output:
          $ref: '#/components/schemas/StudyPointer'
          title: Output
          description: A JSON Pointer to one number of the answer, which starts with /result or /diagnostics.
        goal:
          title: Goal
          description: The value that the output should take, with one input; or `max` or `min`.
          oneOf:
            - {$ref: '#/components/schemas/StudyBound'}
            - {type: string, enum: [max, min]}
    SearchResult:
      type: object
      required: [inputs, output, link]
      additionalProperties: false
      properties:
        inputs:
          title: Inputs
          description: The value that was found for each pointer.
          type: object
          additionalProperties: {type: number}
        output: {title: Output, description: Its value at those inputs., type: number}
        link: {title: Full result, description: The path of that scenario's stored result., type: string}
    SearchDiagnostics:
      type: object
      required: [evaluations, output_range]
      additionalProperties: false
      properties:
        evaluations: {title: Points tried, description: How often the analysis was solved or refused., type: integer}
        output_range:
          $ref: '#/components/schemas/Numbers'
          title: Range of the output
          description: The lowest and the highest that were seen.
        residual: {title: Residual, description: How far the output is from a goal that is a number., type: number}
