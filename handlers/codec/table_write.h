/* A result's table as CSV (RFC 4180). docs/contract.md says how `x-tables` describes one. */
#ifndef HANDLERS_CODEC_TABLE_WRITE_H
#define HANDLERS_CODEC_TABLE_WRITE_H

#include "handlers/codec/buffer.h"
#include "handlers/codec/value.h"

#include <jansson.h>

/* `table` is one member of `x-tables`. Text that a spreadsheet would run as a formula gets an apostrophe first. */
void table_write(Buffer *out, const json_t *table, const Value *result);

#endif
