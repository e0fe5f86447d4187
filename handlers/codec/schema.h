/* The part of JSON Schema that scenarios use (docs/contract.md), compiled once into plain structs. */
#ifndef HANDLERS_CODEC_SCHEMA_H
#define HANDLERS_CODEC_SCHEMA_H

#include "handlers/call.h"

enum {
    SCHEMA_NULL = 1,
    SCHEMA_BOOLEAN = 2,
    SCHEMA_INTEGER = 4,
    SCHEMA_NUMBER = 8,
    SCHEMA_STRING = 16,
    SCHEMA_ARRAY = 32,
    SCHEMA_OBJECT = 64,
    SCHEMA_ANY = 127,
};

typedef struct Schema Schema;

typedef struct {
    const char *name;
    Schema *schema;
    bool required;
} SchemaProperty;

struct Schema {
    unsigned types;         /* the SCHEMA_ bits that it allows */
    const json_t *choices;  /* `enum` */
    const json_t *fallback; /* `default` */
    const char *hint;       /* `x-hint` */
    bool is_limit;          /* `x-limit` */
    double low, high;       /* infinite where there is no bound */
    bool low_open, high_open;
    size_t min_length, max_length, min_items, max_items, min_members, max_members;
    bool unique;
    const Schema *items; /* NULL allows anything */
    SchemaProperty *properties;
    size_t property_count;
    const Schema *others; /* of members that are no property; NULL allows none, unless it has no properties either */
    const Schema *names;  /* `propertyNames` */
    const Schema **branches;
    size_t branch_count;
};

/* Compiles `node` of an OpenAPI document, which must outlive it. A keyword that we do not check is refused. */
Status schema_compile(Control *control, const json_t *document, const json_t *node, const Schema **schema);

/* The schema, or that branch of it, which allows one of `types`; NULL if none does. */
const Schema *schema_as(const Schema *schema, unsigned types);

/* The schema of an object's member, or of an array's elements if `key` is an index; NULL if it can have none. */
const Schema *schema_child(const Schema *schema, const char *key);

/* The property whose name is most like `key`; NULL if it has no properties. */
const char *schema_nearest(Arena *arena, const Schema *schema, const char *key);

/* Notes every fault of `call->scenario`, and fills in its defaults. STATUS_TOO_LARGE past an `x-limit`. */
Status schema_check(const Schema *schema, Call *call);

#endif
