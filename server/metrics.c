#include "server/metrics.h"

#include <stdint.h>

static const double bounds[] = {0.0005, 0.001, 0.0025, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 10, 30, 120};

enum { MAX_LABELS = 3, MAX_SERIES = 4096 };

typedef struct {
    const char *name, *help;
    const char *labels[MAX_LABELS];
    bool is_histogram;
} Family;

enum { REQUESTS, LATENCY, LOOKUPS, SOLVES, SOLVE_TIME, REFUSALS, FAMILIES };

static const Family families[FAMILIES] = {
    [REQUESTS] = {"macroprud_requests_total", "Requests answered.", {"route", "status"}, false},
    [LATENCY] = {"macroprud_request_duration_seconds", "From a request's head to its answer.", {"route"}, true},
    [LOOKUPS] = {"macroprud_cache_lookups_total", "Scenarios looked for in the store.", {"model", "result"}, false},
    [SOLVES] = {"macroprud_solves_total", "Solves that have ended.", {"model", "analysis", "outcome"}, false},
    [SOLVE_TIME] = {"macroprud_solve_duration_seconds", "Time in the solver.", {"model"}, true},
    [REFUSALS] = {"macroprud_refusals_total", "Problems sent to clients.", {"model", "code"}, false},
};

typedef struct {
    const Family *family;
    const char *values[MAX_LABELS];
    uint64_t count, buckets[COUNT_OF(bounds)];
    double sum;
} Series;

/* Kept densely, so that an idle daemon touches no more memory than it has series. */
static Series series[MAX_SERIES];
static uint16_t places[2 * MAX_SERIES]; /* a hash table of positions in `series`, plus one */
static size_t series_count;

static bool is_series(const Series *candidate, const Family *family, const char *const *values) {
    for (size_t i = 0; candidate->family == family && i < MAX_LABELS && values[i]; i++)
        if (strcmp(candidate->values[i], values[i]) != 0)
            return false;
    return candidate->family == family;
}

static Series *find_series(const Family *family, const char *const values[MAX_LABELS]) {
    size_t hash = (size_t)(family - families);
    for (size_t i = 0; i < MAX_LABELS && values[i]; i++)
        for (const char *at = values[i]; *at; at++)
            hash = 31 * hash + (unsigned char)*at;
    uint16_t *place = &places[hash % COUNT_OF(places)];
    for (; *place; place = &places[++hash % COUNT_OF(places)])
        if (is_series(&series[*place - 1], family, values))
            return &series[*place - 1];
    if (series_count == MAX_SERIES)
        return NULL;
    series[series_count] = (Series){.family = family, .values = {values[0], values[1], values[2]}};
    *place = (uint16_t)++series_count;
    return &series[series_count - 1];
}

static void note(size_t family, const char *const values[MAX_LABELS], double seconds) {
    Series *found = find_series(&families[family], values);
    if (!found)
        return;
    found->count++;
    found->sum += seconds;
    for (size_t i = 0; families[family].is_histogram && i < COUNT_OF(bounds); i++)
        found->buckets[i] += seconds <= bounds[i];
}

void metrics_note_request(const char *route, unsigned status, double seconds) {
    static char texts[1000][4];
    char *text = texts[status % 1000];
    if (!text[0])
        snprintf(text, sizeof *texts, "%u", status % 1000);
    note(REQUESTS, (const char *[MAX_LABELS]){route, text}, 0);
    note(LATENCY, (const char *[MAX_LABELS]){route}, seconds);
}

void metrics_note_lookup(const Operation *operation, bool hit) {
    note(LOOKUPS, (const char *[MAX_LABELS]){operation->model, hit ? "hit" : "miss"}, 0);
}

void metrics_note_solve(const Operation *operation, const char *outcome, double seconds) {
    note(SOLVES, (const char *[MAX_LABELS]){operation->model, operation->analysis->name, outcome}, 0);
    note(SOLVE_TIME, (const char *[MAX_LABELS]){operation->model}, seconds);
}

void metrics_note_refusal(const char *model, const char *code) {
    note(REFUSALS, (const char *[MAX_LABELS]){model ? model : "none", code}, 0);
}

static void write_sample(Buffer *out, const Series *one, const char *suffix, const char *bound, double value) {
    buffer_printf(out, "%s%s", one->family->name, suffix);
    for (size_t i = 0; i < MAX_LABELS && one->values[i]; i++)
        buffer_printf(out, "%c%s=\"%s\"", i ? ',' : '{', one->family->labels[i], one->values[i]);
    if (bound)
        buffer_printf(out, ",le=\"%s\"", bound);
    buffer_add_text(out, "} ");
    buffer_add_number(out, value);
    buffer_add_char(out, '\n');
}

static void write_series(Buffer *out, const Series *one) {
    if (!one->family->is_histogram) {
        write_sample(out, one, "", NULL, (double)one->count);
        return;
    }
    for (size_t i = 0; i < COUNT_OF(bounds); i++)
        write_sample(out, one, "_bucket", arena_printf(out->arena, "%g", bounds[i]), (double)one->buckets[i]);
    write_sample(out, one, "_bucket", "+Inf", (double)one->count);
    write_sample(out, one, "_sum", NULL, one->sum);
    write_sample(out, one, "_count", NULL, (double)one->count);
}

static void write_heading(Buffer *out, const char *name, const char *type, const char *help) {
    buffer_printf(out, "# HELP %s %s\n# TYPE %s %s\n", name, help, name, type);
}

void metrics_write(Buffer *out) {
    for (const Family *family = families; family < families + FAMILIES; family++) {
        write_heading(out, family->name, family->is_histogram ? "histogram" : "counter", family->help);
        for (size_t i = 0; i < series_count; i++)
            if (series[i].family == family)
                write_series(out, &series[i]);
    }
}

void metrics_write_single(Buffer *out, const char *name, const char *type, const char *help, double value) {
    write_heading(out, name, type, help);
    buffer_printf(out, "%s ", name);
    buffer_add_number(out, value);
    buffer_add_char(out, '\n');
}
