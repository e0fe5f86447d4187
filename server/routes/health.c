/* What monitors ask. */
#include "server/http/http.h"
#include "server/metrics.h"
#include "server/routes/job_document.h"
#include "server/routes/routes.h"
#include "solvers/base/embedded.h"

#include <stdlib.h>
#include <time.h>
#include <unistd.h>

static void reply_state(Exchange *exchange, const char *state) {
    Value *document = value_object(&exchange->arena);
    put_string(document, "status", state);
    put_string(document, "software", software_version);
    put_string(document, "solver_version", solver_version);
    reply_value(exchange, 200, document);
}

void get_health(Exchange *exchange) {
    reply_state(exchange, "ok");
}

void get_readiness(Exchange *exchange) {
    const char *trouble = store_health().trouble;
    if (http_is_quiescing())
        reply_problem(exchange, "shutting_down", "The service is finishing its last requests.");
    else if (trouble)
        reply_storage_failure(exchange, trouble);
    else
        reply_state(exchange, "ready");
}

static double resident_bytes(void) {
    char line[128] = "";
    FILE *file = fopen("/proc/self/statm", "re");
    const char *second = file && fgets(line, sizeof line, file) ? strchr(line, ' ') : NULL;
    if (file)
        fclose(file);
    return second ? strtod(second, NULL) * (double)sysconf(_SC_PAGESIZE) : 0;
}

void get_metrics(Exchange *exchange) {
    const JobCounts jobs = jobs_count();
    const StoreHealth store = store_health();
    const Config *config = exchange->config;
    const struct {
        const char *name, *help;
        double value;
    } singles[] = {
        {"macroprud_jobs_queued", "Jobs that wait for a worker.", (double)jobs.queued},
        {"macroprud_jobs_running", "Jobs that are being solved or stored.", (double)jobs.running},
        {"macroprud_queue_limit", "The most jobs that may wait.", (double)config->queue},
        {"macroprud_workers", "Long solves that may run at once.", (double)config->workers},
        {"macroprud_waiting_requests", "Requests that wait for a job.", (double)jobs.waiters},
        {"macroprud_connections", "Open connections.", (double)http_connection_count()},
        {"macroprud_buffered_bytes", "Bodies, scenarios and answers in memory.", (double)budget_used()},
        {"macroprud_store_bytes", "The part of the database that is in use.", (double)store.bytes},
        {"macroprud_store_limit_bytes", "The store's budget.", (double)config->max_store},
        {"macroprud_store_writable", "1 unless the last write failed.", store.trouble == NULL},
        {"macroprud_store_evictions_total", "Jobs and results evicted.", (double)store.evictions},
        {"process_resident_memory_bytes", "Resident memory.", resident_bytes()},
        {"process_cpu_seconds_total", "Processor time.", (double)clock() / CLOCKS_PER_SEC},
    };
    Buffer *out = buffer_new(&exchange->arena);
    buffer_printf(out,
                  "# HELP macroprud_build_info The release and the solver's version.\n"
                  "# TYPE macroprud_build_info gauge\nmacroprud_build_info{software=\"%s\",solver_version=\"%s\"} 1\n",
                  software_version, solver_version);
    for (size_t i = 0; i < COUNT_OF(singles); i++)
        metrics_write_single(out, singles[i].name, strstr(singles[i].name, "_total") ? "counter" : "gauge",
                             singles[i].help, singles[i].value);
    metrics_write(out);
    reply_buffer(exchange, 200, "text/plain; version=0.0.4; charset=utf-8", out);
}
