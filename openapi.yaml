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
  # more tags
  - name: catalogue
    description: What can be asked.
  - name: jobs
    description: Solves that are waiting, running or over. A job and its result share an id.
  - name: results
    description: Stored answers.
  - name: service
    description: The contract, the console and monitoring.

paths:
  # more paths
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
    # more schemas
