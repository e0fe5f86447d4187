tags:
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
paths:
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
components:
  schemas:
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
