/* The routes. `route_request` picks one from a request's head; each of the others is a route's first step. */
#ifndef SERVER_ROUTES_ROUTES_H
#define SERVER_ROUTES_ROUTES_H

#include "server/http/exchange.h"

ExchangeStep route_request;

/* solve.c. The first sees only the head, and refuses what it can before the body is read. */
ExchangeStep solve_check_head, solve_scenario;

/* job_routes.c */
ExchangeStep get_job, cancel_job;

/* results.c */
ExchangeStep get_result, get_scenario, delete_result;

/* listing.c */
ExchangeStep list_jobs, list_results;

/* pages.c: what never changes while the daemon runs. */
ExchangeStep get_models, get_model, get_source, get_openapi_yaml, get_openapi_json, get_console, get_console_file;
bool pages_open(void);
void pages_close(void);

/* health.c */
ExchangeStep get_health, get_readiness, get_metrics;

#endif
