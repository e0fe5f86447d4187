#include "handlers/contract.h"
#include "server/routes/guard.h"
#include "server/routes/routes.h"
#include "solvers/base/embedded.h"
#include "solvers/base/names.h"

typedef struct {
    const char *method, *pattern;
    Role role;
    ExchangeStep *handler;
} Route;

#define ANALYSIS "/v1/models/{model}/{analysis}"

static const Route routes[] = {
    {"POST", ANALYSIS, ROLE_ANALYST, solve_scenario},
    {"GET", ANALYSIS, ROLE_ANALYST, solve_scenario},
    {"POST", "/v1/sweeps", ROLE_ANALYST, solve_scenario},
    {"POST", "/v1/searches", ROLE_ANALYST, solve_scenario},
    {"GET", "/v1/models", ROLE_ANALYST, get_models},
    {"GET", "/v1/models/{model}", ROLE_ANALYST, get_model},
    {"GET", "/v1/models/{model}/source", ROLE_ANALYST, get_source},
    {"GET", "/v1/jobs", ROLE_ADMIN, list_jobs},
    {"GET", "/v1/jobs/{id}", ROLE_ANALYST, get_job},
    {"DELETE", "/v1/jobs/{id}", ROLE_ANALYST, cancel_job},
    {"GET", "/v1/results", ROLE_ADMIN, list_results},
    {"GET", "/v1/results/{id}", ROLE_ANALYST, get_result},
    {"DELETE", "/v1/results/{id}", ROLE_ADMIN, delete_result},
    {"GET", "/v1/results/{id}/scenario", ROLE_ANALYST, get_scenario},
    {"GET", "/metrics", ROLE_ADMIN, get_metrics},
    {"GET", "/healthz", ROLE_ANYONE, get_health},
    {"GET", "/readyz", ROLE_ANYONE, get_readiness},
    {"GET", "/openapi.yaml", ROLE_ANYONE, get_openapi_yaml},
    {"GET", "/openapi.json", ROLE_ANYONE, get_openapi_json},
    {"GET", "/", ROLE_ANYONE, get_console},
    {"GET", "/console/{file}", ROLE_ANYONE, get_console_file},
};

/* What a path's variable parts name. */
typedef struct {
    const Model *model;
    const char *id;
} Parts;

static bool starts_with(const char *text, const char *start) {
    return strncmp(text, start, strlen(start)) == 0;
}

/* Takes the part of the path for the variable that starts `pattern`; NULL unless it names something. */
static const char *match_variable(Exchange *exchange, const char *pattern, const char *path, Parts *parts) {
    const size_t length = strcspn(path, "/");
    if (starts_with(pattern, "{analysis}"))
        return contract_operation_at(exchange->path) ? path + length : NULL;
    if (starts_with(pattern, "{file}"))
        return embedded_find(arena_printf(&exchange->arena, "server%s", exchange->path)) ? path + strlen(path) : NULL;
    const char *part = arena_text(&exchange->arena, path, length);
    if (starts_with(pattern, "{model}"))
        return (parts->model = contract_model(part)) ? path + length : NULL;
    parts->id = part;
    return length == ID_LENGTH && strspn(part, "0123456789abcdef") == length ? path + length : NULL;
}

static bool matches(Exchange *exchange, const char *pattern, Parts *parts) {
    const char *path = exchange->path;
    *parts = (Parts){0};
    while (path && *pattern) {
        if (*pattern != '{') {
            path = *pattern++ == *path ? path + 1 : NULL;
            continue;
        }
        path = match_variable(exchange, pattern, path, parts);
        pattern = strchr(pattern, '}') + 1;
    }
    return path && !*path;
}

static void refuse_analysis(Exchange *exchange, const Model *model, const char *name) {
    Buffer *names = buffer_new(&exchange->arena);
    for (size_t i = 0; i < model->analysis_count; i++)
        buffer_printf(names, "%s%s", i ? ", " : "", model->analyses[i].name);
    reply_problem(exchange, "not_found", "%s has no analysis \"%.60s\". It has %s.", model->name, name,
                  buffer_text(names));
}

static void refuse_model(Exchange *exchange, const char *rest) {
    const char *name = arena_text(&exchange->arena, rest, strcspn(rest, "/"));
    if (contract_model(name)) {
        refuse_analysis(exchange, contract_model(name), rest + strlen(name) + 1);
        return;
    }
    const char **names = ARENA_NEW(&exchange->arena, const char *, contract_model_count());
    for (size_t i = 0; i < contract_model_count(); i++)
        names[i] = contract_model_at(i)->name;
    reply_problem(exchange, "not_found", "There is no model \"%.60s\". The nearest is %s; GET /v1/models lists them.",
                  name, names_nearest(name, names, contract_model_count()));
}

static void refuse_path(Exchange *exchange) {
    if (starts_with(exchange->path, "/v1/models/"))
        refuse_model(exchange, exchange->path + strlen("/v1/models/"));
    else if (starts_with(exchange->path, "/v1/jobs/") || starts_with(exchange->path, "/v1/results/"))
        reply_problem(exchange, "not_found", "There is nothing at this path. An id has 64 hexadecimal digits.");
    else
        reply_problem(exchange, "not_found", "There is nothing at this path. /openapi.yaml lists the routes.");
}

static void refuse_method(Exchange *exchange) {
    Buffer *allowed = buffer_new(&exchange->arena);
    for (const Route *route = routes; route < routes + COUNT_OF(routes); route++)
        if (strcmp(route->pattern, exchange->route) == 0)
            buffer_printf(allowed, "%s, ", strcmp(route->method, "GET") == 0 ? "GET, HEAD" : route->method);
    buffer_add_text(allowed, "OPTIONS");
    reply_header(exchange, "Allow", buffer_text(allowed));
    if (strcmp(exchange->method, "OPTIONS") == 0)
        reply_with(exchange, 204, NULL, (Text){0});
    else
        reply_problem(exchange, "method_not_allowed", "This route takes %s.", buffer_text(allowed));
}

/* Sets what the log needs if the path is a route's, even when the method is not. */
static const Route *find_route(Exchange *exchange) {
    for (const Route *route = routes; route < routes + COUNT_OF(routes); route++) {
        Parts parts;
        if (!matches(exchange, route->pattern, &parts))
            continue;
        exchange->route = route->pattern;
        exchange->model = parts.model ? parts.model->name : NULL;
        exchange->id = parts.id;
        if (strcmp(route->method, exchange->method) == 0)
            return route;
    }
    return NULL;
}

void route_request(Exchange *exchange) {
    const Route *route = find_route(exchange);
    if (route && route->handler == solve_scenario) {
        exchange->operation = contract_operation_at(exchange->path);
        exchange->model = exchange->operation->model;
    }
    guard_site(exchange);
    if (exchange->status)
        return;
    if (!route) {
        (exchange->route ? refuse_method : refuse_path)(exchange);
        return;
    }
    exchange->handler = route->handler;
    guard_route(exchange, route->role);
    if (!exchange->status && exchange->operation)
        solve_check_head(exchange);
}
