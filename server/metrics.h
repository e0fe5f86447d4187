/* Counts for Prometheus. They belong to the network thread. Every label comes from a table of ours, never from a
 * client, so the number of series is bounded. */
#ifndef SERVER_METRICS_H
#define SERVER_METRICS_H

#include "handlers/codec/buffer.h"
#include "handlers/contract.h"

/* The strings must last for as long as the daemon. */
void metrics_note_request(const char *route, unsigned status, double seconds);
void metrics_note_lookup(const Operation *operation, bool hit);
void metrics_note_solve(const Operation *operation, const char *outcome, double seconds);
void metrics_note_refusal(const char *model, const char *code);

void metrics_write(Buffer *out);

/* One metric without labels. `type` is "gauge" or "counter". */
void metrics_write_single(Buffer *out, const char *name, const char *type, const char *help, double value);

#endif
