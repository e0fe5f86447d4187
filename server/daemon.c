#include "server/daemon.h"

#include "server/base/complain.h"
#include "server/base/crash.h"
#include "server/base/json_pool.h"
#include "server/base/log.h"
#include "server/http/http.h"
#include "server/jobs/jobs.h"
#include "server/routes/routes.h"
#include "solvers/base/embedded.h"

#include <errno.h>
#include <malloc.h>
#include <math.h>
#include <signal.h>

/* Seconds between the checks of waiting requests, and of everything else. */
static const double short_tick = 0.02, long_tick = 0.5;

/* Seconds that clients get, after the drain, to take their replies. */
enum { LAST_WORDS = 5 };

static atomic_int stop_signals, reload_signals;

static void on_signal(int number) {
    const int saved = errno;
    atomic_fetch_add(number == SIGHUP ? &reload_signals : &stop_signals, 1);
    loop_wake();
    errno = saved;
}

static void take_signals(void) {
    const struct sigaction note = {.sa_handler = on_signal, .sa_flags = SA_RESTART}, ignore = {.sa_handler = SIG_IGN};
    sigaction(SIGTERM, &note, NULL);
    sigaction(SIGINT, &note, NULL);
    sigaction(SIGHUP, &note, NULL);
    sigaction(SIGPIPE, &ignore, NULL);
    sigaction(SIGXFSZ, &ignore, NULL);
}

static void reload_tokens(const Config *config) {
    char reason[1024];
    const bool loaded = tokens_load(config->token_file, reason, sizeof reason);
    log_begin(loaded ? "tokens_reloaded" : "tokens_kept");
    log_text("error", loaded ? NULL : reason);
    log_number("tokens", (double)tokens_count());
    log_end();
}

static void log_store_change(void) {
    static const char *logged;
    const char *trouble = store_health().trouble;
    if (trouble == logged)
        return;
    log_begin(trouble ? "store_failing" : "store_recovered");
    log_text("error", trouble);
    log_end();
    logged = trouble;
}

static void turn(const Config *config) {
    static double next_short, next_long;
    const double now = clock_seconds();
    if (atomic_exchange(&reload_signals, 0) && config->token_file)
        reload_tokens(config);
    if (now >= next_short) {
        next_short = now + short_tick;
        jobs_tick(now);
    }
    if (now >= next_long) {
        next_long = now + long_tick;
        http_tick(now);
        store_tick();
        chores_tick();
        log_store_change();
    }
    const double sleep = fmin(http_run(), (jobs_are_idle() ? next_long : next_short) - now);
    log_flush();
    loop_turn(sleep);
}

/* Turns the loop while any request is unanswered, until the time is up or one more signal comes. */
static void answer_requests(const Config *config, double seconds) {
    const double until = clock_seconds() + seconds;
    const int signals = atomic_load(&stop_signals);
    while (http_exchange_count() > 0 && clock_seconds() < until && atomic_load(&stop_signals) == signals)
        turn(config);
}

/* Requests get some time to finish. Those that still wait are then told where their jobs will be after the restart. */
static void drain(const Config *config) {
    log_begin("stopping");
    log_number("requests", (double)http_exchange_count());
    log_end();
    http_run();
    http_quiesce();
    answer_requests(config, config->drain);
    jobs_hurry();
    answer_requests(config, LAST_WORDS);
    while (http_exchange_count() > 0) {
        http_tick(INFINITY);
        turn(config);
    }
}

static bool start(const Config *config, Listener *listener) {
    char reason[2048];
    if ((config->token_file && !tokens_load(config->token_file, reason, sizeof reason)) ||
        !contract_load(reason, sizeof reason))
        return complain("%s", reason);
    if (!loop_open() || !pages_open())
        return complain("cannot start: %s", strerror(errno));
    take_signals();
    if (!listener_open(listener, config) || !store_open(config) || !store_start_writer())
        return false;
    crash_watch(config->database);
    if (!chores_start() || !jobs_open(config))
        return complain("cannot start the threads for %zu workers", config->workers);
    return http_start(config, listener, route_request) && jobs_restore(config->database);
}

static void stop(Listener *listener) {
    jobs_stop();
    do
        loop_turn(jobs_are_writing() ? short_tick : 0);
    while (jobs_are_writing());
    http_stop();
    store_stop_writer();
    chores_stop();
    loop_turn(0);
    jobs_close();
    store_close();
    listener_close(listener);
    pages_close();
    contract_unload();
    tokens_close();
    accounts_close();
    loop_close();
}

bool daemon_run(const Config *config) {
    /* Left alone, glibc raises these after a large request, and then keeps that memory for good. */
    mallopt(M_MMAP_THRESHOLD, HUGE_PAGES_FROM);
    mallopt(M_TRIM_THRESHOLD, 16 << 20);
    mallopt(M_TOP_PAD, 1 << 20);
    json_pool_install();
    solvers_init();
    budget_set(config->max_buffered);
    Listener listener = {.socket = -1};
    const bool started = start(config, &listener);
    if (started) {
        malloc_trim(0);
        log_begin("listening");
        log_text("url", listener.url);
        log_text("software", software_version);
        log_text("solver_version", solver_version);
        log_number("workers", (double)config->workers);
        log_end();
        while (!atomic_load(&stop_signals))
            turn(config);
        drain(config);
    }
    stop(&listener);
    if (started) {
        log_begin("stopped");
        log_end();
    }
    log_flush();
    return started;
}
