#include "server/routes/present.h"

#include "handlers/codec/table_write.h"
#include "handlers/codec/value_read.h"
#include "server/base/problem.h"
#include "server/http/headers.h"
#include "server/store/store.h"

bool present_wants_csv(Exchange *exchange) {
    const char *format = exchange_query(exchange, "format"), *accept = exchange_header_list(exchange, "Accept");
    if (format) {
        if (strcasecmp(format, "csv") != 0 && strcasecmp(format, "json") != 0)
            reply_problem(exchange, "not_acceptable", "format must be json or csv; got \"%.40s\".", format);
        return strcasecmp(format, "csv") == 0;
    }
    const double json = accept[0] ? header_quality(accept, JSON_TYPE) : 1, csv = header_quality(accept, "text/csv");
    if (json <= 0 && csv <= 0)
        reply_problem(exchange, "not_acceptable", "An answer comes as application/json or text/csv.");
    return csv > json;
}

static void refuse_table(Exchange *exchange, json_t *tables, const char *name) {
    Buffer *names = buffer_new(&exchange->arena), *problem = buffer_new(&exchange->arena);
    for (void *at = json_object_iter(tables); at; at = json_object_iter_next(tables, at))
        buffer_printf(names, "%s%s", names->size ? ", " : "", json_object_iter_key(at));
    Call *call = call_new(&(Control){.arena = &exchange->arena}, NULL);
    problem_write_refusal(
        problem, call_fault(call, "/table", "must be one of %s; got \"%.60s\"", buffer_text(names), name), call);
    reply_problem_text(exchange, "invalid_scenario", (Text){buffer_text(problem), problem->size});
}

void present_choose_table(Exchange *exchange, const Operation *operation) {
    Presentation *presentation = exchange->state;
    json_t *tables = operation ? json_object_get(operation->description, "x-tables") : NULL;
    const char *name = exchange_query(exchange, "table");
    void *chosen = name ? json_object_iter_at(tables, name) : json_object_iter(tables);
    if (json_object_size(tables) == 0) {
        reply_problem(exchange, "not_acceptable", "This analysis has no table; ask for application/json.");
    } else if (!chosen) {
        refuse_table(exchange, tables, name);
    } else {
        presentation->table_name = json_object_iter_key(chosen);
        presentation->table = json_object_iter_value(chosen);
    }
}

/* Only the warnings, the provenance and the links follow the answer's own `warnings`, and no string can hold an
 * unescaped quote. So the last match is the right one. */
static void add_extra_warnings(Exchange *exchange) {
    static const char mark[] = ",\"warnings\":[";
    Presentation *presentation = exchange->state;
    const Text answer = presentation->answer->text;
    size_t at = answer.size;
    while (at > 0 && strncmp(answer.bytes + at, mark, strlen(mark)) != 0)
        at--;
    at += strlen(mark);
    Buffer *out = buffer_new(&exchange->arena);
    buffer_add(out, answer.bytes, at);
    buffer_add(out, presentation->extra_warnings.bytes, presentation->extra_warnings.size);
    if (answer.bytes[at] != ']')
        buffer_add_char(out, ',');
    buffer_add(out, answer.bytes + at, answer.size - at);
    presentation->answer = blob_give(&exchange->arena, blob_from_buffer(out));
}

/* A table has no place for warnings, so their codes go in a header. */
static void name_warnings(Exchange *exchange, const Value *warnings) {
    Buffer *codes = buffer_new(&exchange->arena);
    for (size_t i = 0; i < warnings->count; i++) {
        const Value warning = value_at(warnings, i);
        const char *code = value_at(&warning, 0).string;
        if (!header_has(buffer_text(codes), code))
            buffer_printf(codes, "%s%s", codes->size ? ", " : "", code);
    }
    if (codes->size)
        reply_header(exchange, "Macroprud-Warnings", buffer_text(codes));
}

static void reply_table(Exchange *exchange) {
    const Presentation *presentation = exchange->state;
    Arena *arena = &exchange->arena;
    const Value answer = value_read(arena, presentation->answer->text.bytes, presentation->answer->text.size);
    Value result, warnings;
    if (!value_find(&answer, "/result", &result) || !value_find(&answer, "/warnings", &warnings)) {
        reply_storage_failure(exchange, NULL);
        return;
    }
    Buffer *out = buffer_new(arena);
    table_write(out, presentation->table, &result);
    name_warnings(exchange, &warnings);
    reply_header(exchange, "Content-Disposition",
                 arena_printf(arena, "inline; filename=\"%s-%.8s.csv\"", presentation->table_name, exchange->id));
    reply_buffer(exchange, 200, "text/csv; charset=utf-8", out);
}

static void render(Exchange *exchange) {
    const Presentation *presentation = exchange->state;
    if (!budget_admits_blob(presentation->answer)) {
        reply_memory_spent(exchange);
        return;
    }
    if (presentation->extra_warnings.size)
        add_extra_warnings(exchange);
    if (presentation->table)
        reply_table(exchange);
    else
        reply_with(exchange, 200, JSON_TYPE, presentation->answer->text);
}

bool present_is_unchanged(Exchange *exchange, const char *tag) {
    reply_header(exchange, "ETag", tag);
    reply_header(exchange, "Cache-Control", "private, no-cache");
    if (!header_matches_tag(exchange_header_list(exchange, "If-None-Match"), tag))
        return false;
    reply_with(exchange, 304, NULL, (Text){0});
    return true;
}

/* The tag is weak: solving again gives the same numbers with another time. */
void present_answer(Exchange *exchange) {
    const Presentation *presentation = exchange->state;
    const bool kept = !header_has(exchange_header_list(exchange, "Cache-Control"), "no-store");
    const char *table = presentation->table_name;
    if (kept && present_is_unchanged(exchange, arena_printf(&exchange->arena, "W/\"%s%s%s\"", exchange->id,
                                                            table ? "." : "", table ? table : "")))
        return;
    const bool as_stored = !table && !presentation->extra_warnings.size;
    exchange_offload(exchange, as_stored ? 0 : presentation->answer->text.size, render, NULL);
}

static void take_answer(Exchange *exchange, StoreStatus status, Blob *answer) {
    Presentation *presentation = exchange->state;
    presentation->answer = status == STORE_OK ? blob_give(&exchange->arena, answer) : NULL;
    presentation->unreadable = status == STORE_FAILED;
}

static void read_large_answer(Exchange *exchange) {
    if (!budget_admits(exchange->chore.bytes)) {
        reply_memory_spent(exchange);
        return;
    }
    Blob *answer = NULL;
    const StoreStatus status = store_read(exchange->id, PART_ANSWER, &answer);
    take_answer(exchange, status, answer);
}

void present_recall(Exchange *exchange, ExchangeStep *then) {
    Blob *answer = NULL;
    size_t size = 0;
    const StoreStatus status = store_recall(exchange->id, &answer, &size);
    if (status == STORE_LARGE) {
        exchange_offload(exchange, size, read_large_answer, then);
        return;
    }
    take_answer(exchange, status, answer);
    then(exchange);
}
