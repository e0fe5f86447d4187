/* /v1/results/{id}: a stored answer, its scenario, and forgetting both. */
#include "server/jobs/jobs.h"
#include "server/routes/present.h"
#include "server/routes/routes.h"

static void reply_missing(Exchange *exchange, bool unreadable) {
    if (unreadable)
        reply_storage_failure(exchange, NULL);
    else
        reply_problem(exchange, "not_found",
                      "There is no result with this id. It may have been deleted or evicted, or its job may not have "
                      "succeeded: see /v1/jobs/%s.",
                      exchange->id);
}

/* It replies, and gives false, if there is no such result. */
static bool find_result(Exchange *exchange, Record *record) {
    const StoreStatus status = store_find(&exchange->arena, exchange->id, record);
    if (status == STORE_OK && record->status == JOB_SUCCEEDED)
        return true;
    reply_missing(exchange, status == STORE_FAILED);
    return false;
}

static void present_or_refuse(Exchange *exchange) {
    const Presentation *presentation = exchange->state;
    if (!presentation->answer) {
        reply_missing(exchange, presentation->unreadable);
        return;
    }
    reply_header(exchange, "Cache-Status", "macroprud; hit");
    present_answer(exchange);
}

void get_result(Exchange *exchange) {
    exchange->state = ARENA_NEW(&exchange->arena, Presentation, 1);
    Record record;
    if (present_wants_csv(exchange) && find_result(exchange, &record))
        present_choose_table(exchange, contract_operation(record.model, record.analysis));
    if (!exchange->status)
        present_recall(exchange, present_or_refuse);
}

static void read_scenario(Exchange *exchange) {
    if (!budget_admits(exchange->chore.bytes)) {
        reply_memory_spent(exchange);
        return;
    }
    Blob *scenario = NULL;
    const StoreStatus status = store_read(exchange->id, PART_SCENARIO, &scenario);
    if (status == STORE_OK)
        reply_with(exchange, 200, JSON_TYPE, blob_give(&exchange->arena, scenario)->text);
    else
        reply_missing(exchange, status == STORE_FAILED);
}

void get_scenario(Exchange *exchange) {
    Record record;
    if (find_result(exchange, &record) &&
        !present_is_unchanged(exchange, arena_printf(&exchange->arena, "\"%s.scenario\"", exchange->id)))
        exchange_offload(exchange, record.scenario_size, read_scenario, NULL);
}

typedef struct {
    Exchange *exchange;
    Write write;
} Deletion;

static void reply_deleted(Exchange *exchange) {
    const Write *write = &((const Deletion *)exchange->state)->write;
    if (write->status == STORE_OK)
        reply_with(exchange, 204, NULL, (Text){0});
    else if (write->status == STORE_ABSENT)
        reply_missing(exchange, false);
    else
        reply_storage_failure(exchange, write->reason);
}

static void on_deleted(Task *task) {
    exchange_continue(OWNER_OF(task, Deletion, write.done)->exchange, reply_deleted);
}

void delete_result(Exchange *exchange) {
    Deletion *deletion = exchange->state = ARENA_NEW(&exchange->arena, Deletion, 1);
    *deletion = (Deletion){exchange, {.forget = exchange->id, .done.run = on_deleted}};
    store_write(&deletion->write);
}
