/* Compiling lays a node's `$ref`, then its `allOf` parts, then its own keywords over one struct. Nothing is shared
 * between two uses of a component, so a later layer may change what an earlier one made. */
#include "handlers/codec/schema.h"

#include "handlers/analysis.h"
#include "handlers/codec/pointer.h"
#include "solvers/base/names.h"

#include <math.h>
#include <stdint.h>
#include <string.h>

enum { MAX_NESTING = 32 };

static const Schema anything = {.types = SCHEMA_ANY,
                                .low = -INFINITY,
                                .high = INFINITY,
                                .max_length = SIZE_MAX,
                                .max_items = SIZE_MAX,
                                .max_members = SIZE_MAX};

typedef struct {
    Control *control;
    const json_t *document;
    int depth;
} Compiler;

static Status apply(Compiler compiler, const json_t *node, Schema *schema);

static Status reject(Compiler compiler, const char *what, const char *name) {
    return refuse(compiler.control, STATUS_INVALID_SCENARIO, "%s %s", what, name ? name : "(not a string)");
}

static Schema *copy_of(Compiler compiler, const Schema *schema) {
    return arena_copy(compiler.control->arena, schema ? schema : &anything, 1, sizeof *schema);
}

static Status apply_to_part(Compiler compiler, const json_t *node, const Schema **part) {
    Schema *schema = copy_of(compiler, *part);
    *part = schema;
    return apply(compiler, node, schema);
}

static Status apply_reference(Compiler compiler, const char *reference, Schema *schema) {
    const json_t *target = reference && reference[0] == '#' ? compiler.document : NULL;
    const char *pointer = target ? reference + 1 : "";
    for (PointerStep step; pointer_next(&pointer, &step);)
        target = json_object_get(target, pointer_step_key(compiler.control->arena, step));
    return target ? apply(compiler, target, schema) : reject(compiler, "nothing is at", reference);
}

static Status apply_types(Compiler compiler, const json_t *types, Schema *schema) {
    static const char *const names[] = {"null", "boolean", "integer", "number", "string", "array", "object"};
    schema->types = 0;
    for (size_t i = 0; i < (json_is_array(types) ? json_array_size(types) : 1); i++) {
        const char *name = json_string_value(json_is_array(types) ? json_array_get(types, i) : types);
        size_t bit = 0;
        while (bit < COUNT_OF(names) && (!name || strcmp(name, names[bit]) != 0))
            bit++;
        if (bit == COUNT_OF(names))
            return reject(compiler, "there is no type", name);
        schema->types |= 1U << bit;
    }
    return STATUS_OK;
}

static SchemaProperty *find_property(const Schema *schema, const char *name) {
    for (size_t i = 0; i < schema->property_count; i++)
        if (strcmp(schema->properties[i].name, name) == 0)
            return &schema->properties[i];
    return NULL;
}

static SchemaProperty *add_property(Compiler compiler, Schema *schema, const char *name) {
    SchemaProperty *known = find_property(schema, name);
    if (known)
        return known;
    SchemaProperty *properties = ARENA_NEW(compiler.control->arena, SchemaProperty, schema->property_count + 1);
    for (size_t i = 0; i < schema->property_count; i++)
        properties[i] = schema->properties[i];
    schema->properties = properties;
    properties[schema->property_count] = (SchemaProperty){name, copy_of(compiler, NULL), false};
    return &properties[schema->property_count++];
}

static Status apply_properties(Compiler compiler, json_t *properties, Schema *schema) {
    const char *name = NULL;
    json_t *node = NULL;
    json_object_foreach(properties, name, node) {
        TRY(apply(compiler, node, add_property(compiler, schema, name)->schema));
    }
    return STATUS_OK;
}

static Status apply_branches(Compiler compiler, const json_t *branches, Schema *schema) {
    schema->branch_count = json_array_size(branches);
    schema->branches = ARENA_NEW(compiler.control->arena, const Schema *, schema->branch_count);
    schema->types = 0;
    for (size_t i = 0; i < schema->branch_count; i++) {
        TRY(apply_to_part(compiler, json_array_get(branches, i), &schema->branches[i]));
        if (schema->types & schema->branches[i]->types)
            return reject(compiler, "the branches must differ in", "type");
        schema->types |= schema->branches[i]->types;
    }
    return STATUS_OK;
}

/* The keywords that hold a plain value; false for any other. */
static bool apply_setting(const char *keyword, const json_t *value, Schema *schema) {
    const struct {
        const char *keyword;
        size_t *size;
    } sizes[] = {{"minLength", &schema->min_length},      {"maxLength", &schema->max_length},
                 {"minItems", &schema->min_items},        {"maxItems", &schema->max_items},
                 {"minProperties", &schema->min_members}, {"maxProperties", &schema->max_members}};
    for (size_t i = 0; i < COUNT_OF(sizes); i++) {
        if (strcmp(keyword, sizes[i].keyword) == 0) {
            *sizes[i].size = (size_t)json_number_value(value);
            return true;
        }
    }
    if (strcmp(keyword, "minimum") == 0 || strcmp(keyword, "exclusiveMinimum") == 0) {
        schema->low = json_number_value(value);
        schema->low_open = keyword[0] == 'e';
    } else if (strcmp(keyword, "maximum") == 0 || strcmp(keyword, "exclusiveMaximum") == 0) {
        schema->high = json_number_value(value);
        schema->high_open = keyword[0] == 'e';
    } else if (strcmp(keyword, "enum") == 0) {
        schema->choices = value;
    } else if (strcmp(keyword, "default") == 0) {
        schema->fallback = value;
    } else if (strcmp(keyword, "uniqueItems") == 0) {
        schema->unique = json_is_true(value);
    } else if (strcmp(keyword, "x-hint") == 0) {
        schema->hint = json_string_value(value);
    } else if (strcmp(keyword, "x-limit") == 0) {
        schema->is_limit = json_is_true(value);
    } else {
        return false;
    }
    return true;
}

static bool needs_no_step(const char *keyword) {
    static const char *const keywords[] = {"$ref",       "allOf",    "title",  "description",
                                           "properties", "examples", "format", "contentMediaType"};
    for (size_t i = 0; i < COUNT_OF(keywords); i++)
        if (strcmp(keyword, keywords[i]) == 0)
            return true;
    return strncmp(keyword, "x-", 2) == 0;
}

static Status apply_keyword(Compiler compiler, const char *keyword, const json_t *value, Schema *schema) {
    if (apply_setting(keyword, value, schema) || needs_no_step(keyword))
        return STATUS_OK;
    if (strcmp(keyword, "type") == 0)
        return apply_types(compiler, value, schema);
    if (strcmp(keyword, "items") == 0)
        return apply_to_part(compiler, value, &schema->items);
    if (strcmp(keyword, "propertyNames") == 0)
        return apply_to_part(compiler, value, &schema->names);
    if (strcmp(keyword, "oneOf") == 0 || strcmp(keyword, "anyOf") == 0)
        return apply_branches(compiler, value, schema);
    if (strcmp(keyword, "additionalProperties") == 0 || strcmp(keyword, "unevaluatedProperties") == 0)
        return json_is_false(value) ? STATUS_OK : apply_to_part(compiler, value, &schema->others);
    if (strcmp(keyword, "required") != 0)
        return reject(compiler, "the daemon does not check the keyword", keyword);
    for (size_t i = 0; i < json_array_size(value); i++)
        add_property(compiler, schema, json_string_value(json_array_get(value, i)))->required = true;
    return STATUS_OK;
}

static Status apply(Compiler compiler, const json_t *node, Schema *schema) {
    if (++compiler.depth > MAX_NESTING)
        return reject(compiler, "a schema refers to", "itself");
    if (json_object_get(node, "$ref"))
        TRY(apply_reference(compiler, json_string_value(json_object_get(node, "$ref")), schema));
    const json_t *parts = json_object_get(node, "allOf");
    for (size_t i = 0; i < json_array_size(parts); i++)
        TRY(apply(compiler, json_array_get(parts, i), schema));
    TRY(apply_properties(compiler, json_object_get(node, "properties"), schema));
    const char *keyword = NULL;
    json_t *value = NULL;
    json_object_foreach((json_t *)node, keyword, value) {
        TRY(apply_keyword(compiler, keyword, value, schema));
    }
    return STATUS_OK;
}

Status schema_compile(Control *control, const json_t *document, const json_t *node, const Schema **schema) {
    *schema = NULL;
    return apply_to_part((Compiler){control, document, 0}, node, schema);
}

const Schema *schema_as(const Schema *schema, unsigned types) {
    for (size_t i = 0; i < schema->branch_count; i++)
        if (schema->branches[i]->types & types)
            return schema_as(schema->branches[i], types);
    return schema->types & types ? schema : NULL;
}

const Schema *schema_child(const Schema *schema, const char *key) {
    const Schema *array = schema_as(schema, SCHEMA_ARRAY), *object = schema_as(schema, SCHEMA_OBJECT);
    size_t index = 0;
    if (array && pointer_step_index((PointerStep){key, strlen(key)}, &index))
        return index >= array->max_items ? NULL : (array->items ? array->items : &anything);
    if (!object)
        return NULL;
    const SchemaProperty *property = find_property(object, key);
    if (property)
        return property->schema;
    return object->others || object->property_count ? object->others : &anything;
}

const char *schema_nearest(Arena *arena, const Schema *schema, const char *key) {
    const Schema *object = schema_as(schema, SCHEMA_OBJECT);
    const size_t count = object ? object->property_count : 0;
    const char **names = ARENA_NEW(arena, const char *, count);
    for (size_t i = 0; i < count; i++)
        names[i] = object->properties[i].name;
    return names_nearest(key, names, count);
}
