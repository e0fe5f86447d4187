tags:
  - name: studies
    description: Sweeps and searches, which solve any analysis many times.
paths:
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
components:
  schemas:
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
      minProperties: 1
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
          items: {$ref: '#/components/schemas/StudyInputs', minProperties: 0}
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
