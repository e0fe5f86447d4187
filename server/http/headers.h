/* Reading the request headers whose values are lists (RFC 9110, section 5.6). */
#ifndef SERVER_HTTP_HEADERS_H
#define SERVER_HTTP_HEADERS_H

#include "handlers/codec/text.h"

/* The first element's name, before any `=` or `;`: a media type without its parameters. */
Text header_word(const char *value);

bool header_word_is(Text word, const char *name);

/* Whether the list has this element, as `Cache-Control` may have `no-store`. */
bool header_has(const char *list, const char *name);

/* The number after `name=`, as in `wait=10`, or `absent` if there is none. */
double header_number(const char *list, const char *name, double absent);

/* How much an `Accept` list wants a media type: its `q`, and a little more if it names the type exactly. */
double header_quality(const char *list, const char *type);

/* Whether an `If-None-Match` list matches the tag, weakly compared. */
bool header_matches_tag(const char *list, const char *tag);

#endif
