/* The log: a JSON object per line, on standard error. It belongs to the network thread, allocates nothing, and is
 * written out whenever that thread is about to sleep. No scenario's data may go into it. */
#ifndef SERVER_BASE_LOG_H
#define SERVER_BASE_LOG_H

void log_begin(const char *event);

/* A NULL text is left out, and a long one is cut. */
void log_text(const char *key, const char *text);
void log_number(const char *key, double number);
void log_end(void);

void log_flush(void);

#endif
